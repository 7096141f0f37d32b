//! Prints expressions as WGSL, in exactly the recorded order of operations.

use super::tape::Op;

#[derive(Clone)]
pub(super) enum Expression {
    Literal(f32),
    /// A binding, and the WGSL that selects a part of it.
    Part(usize, String),
    /// A function or a constructor.
    Call(String, Vec<Expression>),
    Operation(Op, Vec<Expression>),
}

#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub(super) enum Precedence {
    Logic,
    Comparison,
    Sum,
    Product,
    Prefix,
    Atom,
}

pub(super) type Text = (String, Precedence);

fn bracket((text, precedence): Text, needed: impl Fn(Precedence) -> bool) -> String {
    if needed(precedence) {
        format!("({text})")
    } else {
        text
    }
}

/// `texts` holds what stands for each binding.
pub(super) fn print(expression: &Expression, texts: &[Text]) -> Text {
    let call = |name: &str, arguments: &mut dyn Iterator<Item = &Expression>| {
        let arguments: Vec<_> = arguments.map(|argument| print(argument, texts).0).collect();
        (
            format!("{name}({})", arguments.join(", ")),
            Precedence::Atom,
        )
    };
    let (op, operands) = match expression {
        Expression::Literal(value) => {
            let precedence = if value.is_sign_negative() {
                Precedence::Prefix
            } else {
                Precedence::Atom
            };
            return (literal(*value), precedence);
        }
        Expression::Part(binding, part) if part.is_empty() => return texts[*binding].clone(),
        Expression::Part(binding, part) => {
            return (
                bracket(texts[*binding].clone(), |inner| inner < Precedence::Atom) + part,
                Precedence::Atom,
            );
        }
        Expression::Call(name, arguments) => return call(name, &mut arguments.iter()),
        Expression::Operation(op, operands) => (*op, operands),
    };
    let prefix = |sign: &str| {
        let operand = bracket(print(&operands[0], texts), |inner| inner < Precedence::Atom);
        (format!("{sign}{operand}"), Precedence::Prefix)
    };
    let infix = |sign: &str, outer: Precedence| {
        // WGSL has no precedence between `&&` and `||`.
        let left = bracket(print(&operands[0], texts), |inner| {
            inner < outer || inner == Precedence::Logic
        });
        let right = bracket(print(&operands[1], texts), |inner| inner <= outer);
        (format!("{left} {sign} {right}"), outer)
    };
    let built_in = |name: &str| call(name, &mut operands.iter());
    match op {
        // Adding a negative constant and subtracting its opposite give the same bits.
        Op::Add => match operands[1] {
            Expression::Literal(value) if value < 0.0 => print(
                &Expression::Operation(
                    Op::Sub,
                    vec![operands[0].clone(), Expression::Literal(-value)],
                ),
                texts,
            ),
            _ => infix("+", Precedence::Sum),
        },
        Op::Sub => infix("-", Precedence::Sum),
        Op::Mul => infix("*", Precedence::Product),
        Op::Div => infix("/", Precedence::Product),
        Op::Less => infix("<", Precedence::Comparison),
        Op::LessEqual => infix("<=", Precedence::Comparison),
        Op::Equal => infix("==", Precedence::Comparison),
        Op::And => infix("&&", Precedence::Logic),
        Op::Or => infix("||", Precedence::Logic),
        Op::Neg => prefix("-"),
        Op::Not => prefix("!"),
        Op::Abs => built_in("abs"),
        Op::Sqrt => built_in("sqrt"),
        Op::Min => built_in("min"),
        Op::Max => built_in("max"),
        Op::Floor => built_in("floor"),
        Op::Round => built_in("round"),
        Op::Exp2 => built_in("exp2"),
        Op::Log2 => built_in("log2"),
        Op::Select => call("select", &mut operands.iter().rev()),
    }
}

fn literal(value: f32) -> String {
    if value.abs() == f32::MAX {
        // Its shortest decimal lies above the largest f32, which Tint refuses.
        format!("{:e}f", f64::from(value))
    } else if value.abs() >= 1e7 {
        format!("{value:e}f")
    } else {
        format!("{value:?}f")
    }
}
