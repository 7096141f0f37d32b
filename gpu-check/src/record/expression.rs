//! Prints expressions as WGSL, in exactly the recorded order of operations.

use super::layout::Layout;
use super::tape::Op;

#[derive(Clone, PartialEq, Eq, Hash)]
pub(super) enum Expression {
    /// The bits of an `f32`.
    Literal(u32),
    Truth(bool),
    /// A binding, and the WGSL that selects a part of it.
    Part(usize, String),
    /// A function or a constructor.
    Call(String, Vec<Expression>),
    Operation(Op, Vec<Expression>),
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Precedence {
    Or,
    And,
    Comparison,
    Sum,
    Product,
    Prefix,
    Atom,
}

pub(super) type Text = (Layout, Precedence);

pub(super) fn word(text: &str) -> Text {
    (Layout::Word(text.into()), Precedence::Atom)
}

fn atom((layout, precedence): Text) -> Layout {
    if precedence < Precedence::Atom {
        layout.bracketed()
    } else {
        layout
    }
}

fn call(name: &str, arguments: Vec<Text>) -> Text {
    // WGSL would read `a < b, c > d` as a template.
    let is_condition = |(_, precedence): &Text| *precedence <= Precedence::Comparison;
    let is_ambiguous = arguments.iter().filter(|text| is_condition(text)).count() > 1;
    let item = |text: Text| {
        if is_ambiguous && is_condition(&text) {
            text.0.bracketed()
        } else {
            text.0
        }
    };
    let items = arguments.into_iter().map(item).collect();
    (
        Layout::List(format!("{name}("), items, ")".into()),
        Precedence::Atom,
    )
}

fn infix(left: Text, sign: &'static str, right: Text, outer: Precedence) -> Text {
    // WGSL has no precedence between `&&` and `||`.
    let operand = |(layout, inner): Text| {
        if inner <= outer || inner == Precedence::And {
            layout.bracketed()
        } else {
            layout
        }
    };
    let (first, mut rest) = match left {
        (Layout::Chain(first, rest), inner) if inner == outer => (first, rest),
        other => (Box::new(operand(other)), Vec::new()),
    };
    rest.push((sign, operand(right)));
    (Layout::Chain(first, rest), outer)
}

/// `texts` holds what stands for each binding.
pub(super) fn print(expression: &Expression, texts: &[Text]) -> Text {
    let print_all = |items: &[Expression]| {
        items
            .iter()
            .map(|item| print(item, texts))
            .collect::<Vec<_>>()
    };
    let (op, operands) = match expression {
        Expression::Literal(bits) => return literal(f32::from_bits(*bits)),
        Expression::Truth(truth) => return word(&truth.to_string()),
        Expression::Part(binding, part) if part.is_empty() => return texts[*binding].clone(),
        Expression::Part(binding, part) => {
            return (
                atom(texts[*binding].clone()).between("", part),
                Precedence::Atom,
            );
        }
        Expression::Call(name, arguments) => return call(name, print_all(arguments)),
        Expression::Operation(op, operands) => (*op, &operands[..]),
    };
    let operand = |at: usize| print(&operands[at], texts);
    let prefix = |sign| (atom(operand(0)).between(sign, ""), Precedence::Prefix);
    let binary = |sign, outer| infix(operand(0), sign, operand(1), outer);
    // Rust's `x > 0` is recorded as `0 < x`.
    let compare = |sign, mirrored| match operands[0] {
        Expression::Literal(_) => infix(operand(1), mirrored, operand(0), Precedence::Comparison),
        _ => binary(sign, Precedence::Comparison),
    };
    let built_in = |name| call(name, print_all(operands));
    match op {
        Op::Add => match operands[1] {
            // Adding a negative constant and subtracting its opposite give the same bits.
            Expression::Literal(bits) if f32::from_bits(bits) < 0.0 => infix(
                operand(0),
                "-",
                literal(-f32::from_bits(bits)),
                Precedence::Sum,
            ),
            _ => binary("+", Precedence::Sum),
        },
        Op::Sub => binary("-", Precedence::Sum),
        Op::Mul => binary("*", Precedence::Product),
        Op::Div => binary("/", Precedence::Product),
        Op::Less => compare("<", ">"),
        Op::LessEqual => compare("<=", ">="),
        Op::Equal => compare("==", "=="),
        Op::And => binary("&&", Precedence::And),
        Op::Or => binary("||", Precedence::Or),
        Op::Neg => prefix("-"),
        Op::Not => match operand(0) {
            (Layout::Chain(first, mut rest), Precedence::Comparison) if rest[0].0 == "==" => {
                rest[0].0 = "!=";
                (Layout::Chain(first, rest), Precedence::Comparison)
            }
            _ => prefix("!"),
        },
        Op::Abs => built_in("abs"),
        Op::Sqrt => built_in("sqrt"),
        Op::Min => built_in("min"),
        Op::Max => built_in("max"),
        Op::Floor => built_in("floor"),
        Op::Round => built_in("round"),
        Op::Exp2 => built_in("exp2"),
        Op::Log2 => built_in("log2"),
        Op::Select => call("select", [2, 1, 0].map(operand).into()),
    }
}

fn literal(value: f32) -> Text {
    let text = if value.abs() == f32::MAX {
        // Its shortest decimal lies above the largest f32, which Tint refuses.
        format!("{:e}f", f64::from(value))
    } else if value.abs() >= 1e7 {
        format!("{value:e}f")
    } else {
        format!("{value:?}f")
    };
    let precedence = if value.is_sign_negative() {
        Precedence::Prefix
    } else {
        Precedence::Atom
    };
    (Layout::Word(text), precedence)
}
