//! Names that WGSL accepts, and names for values that have none in Rust.

use std::collections::HashSet;

use naga::keywords::wgsl::{BUILTIN_IDENTIFIERS, RESERVED};

use super::expression::Expression;
use super::tape::Op;
use crate::value::{Shape, Signature};

/// The predeclared names that shipped code, recorded code or the harness uses. A function of such a name would hide one from all of it.
const USED: &str = "abs all any array bitcast bool clamp cross dot exp2 f16 f32 floor i32 log2 max min \
    read read_write round select sqrt storage transpose u32";
/// A member hides nothing, but shaders already read these with an underscore.
const ESCAPED_MEMBERS: &str = "abs array exp2 floor log2 max min round select sqrt";

/// A Rust name as a WGSL one. It gains an underscore if it is reserved or `is_taken`.
fn escape(name: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let name = name.trim_start_matches("r#");
    let mut name = if name.starts_with("__") || name == "_" {
        format!("x{name}")
    } else {
        name.into()
    };
    while RESERVED.contains(&name.as_str()) || is_taken(&name) {
        name.push('_');
    }
    name
}

fn is_listed(list: &str, name: &str) -> bool {
    list.split_whitespace().any(|listed| listed == name)
}

/// Makes the names that callers see legal, changing as few as can be.
pub(crate) fn escape_signature(signature: &mut Signature) {
    let is_type = |name: &str| {
        BUILTIN_IDENTIFIERS.contains(&name) && (name.starts_with("vec") || name.starts_with("mat"))
    };
    signature.rename(&escape(&signature.name, |name| {
        is_listed(USED, name) || is_type(name)
    }));
    if let Shape::Struct(_, members) = &mut signature.result {
        let mut seen = HashSet::new();
        for (member, _) in members {
            *member = escape(member, |name| {
                is_listed(ESCAPED_MEMBERS, name) || seen.contains(name)
            });
            seen.insert(member.clone());
        }
    }
}

/// The names in use inside one function.
pub(super) struct Names(HashSet<String>);

impl Names {
    pub(super) fn avoiding<'a>(functions: impl Iterator<Item = &'a String>) -> Self {
        Self(functions.cloned().collect())
    }

    /// A name like `wanted` that hides nothing.
    pub(super) fn claim(&mut self, wanted: &str) -> String {
        let first = escape(wanted, |name| BUILTIN_IDENTIFIERS.contains(&name));
        let stem = first.trim_end_matches('_').to_string();
        let mut candidates =
            std::iter::once(first).chain((2..).map(|count| format!("{stem}_{count}")));
        let name = candidates
            .find(|name| !self.0.contains(name))
            .expect("the numbers do not run out");
        self.0.insert(name.clone());
        name
    }
}

/// What to call the result of a library function: `quat_from_axis_angle` gives a `quat`, and `vec3_normalize_or`
/// something `normalized`.
pub(super) fn role_of_call(function: &str) -> &str {
    let (family, operation) = function.split_once('_').unwrap_or((function, function));
    match operation.trim_end_matches("_zero").trim_end_matches("_or") {
        "dot" => "dot_product",
        "cross" => "cross_product",
        "normalize" => "normalized",
        "normalize_and_length" => "split",
        made if made.starts_with("from_") => match family {
            "quat" => "rotation",
            "vec2" => "direction",
            _ => "matrix",
        },
        product if product.starts_with("mul") => "product",
        other => other.trim_start_matches("to_"),
    }
}

/// What to call the result of an operation or a built-in.
pub(super) fn role_of(expression: &Expression) -> &'static str {
    let is = |operand: &Expression, value: f32| *operand == Expression::Literal(value.to_bits());
    let (op, operands) = match expression {
        Expression::Operation(op, operands) => (op, operands),
        Expression::Call(name, _) if name == "clamp" => return "clamped",
        _ => return "holds",
    };
    match op {
        Op::Div if is(&operands[0], 1.0) => "reciprocal",
        Op::Select if is(&operands[1], -1.0) && is(&operands[2], 1.0) => "side",
        Op::Equal if is(&operands[1], 0.0) => "is_zero",
        Op::Add => "sum",
        Op::Sub => "difference",
        Op::Mul => "product",
        Op::Div => "quotient",
        Op::Neg => "negated",
        Op::Abs => "magnitude",
        Op::Sqrt => "root",
        Op::Min => "least",
        Op::Max => "greatest",
        Op::Floor | Op::Round => "whole",
        Op::Exp2 => "power",
        Op::Log2 => "logarithm",
        Op::Less | Op::LessEqual => "is_below",
        Op::Equal => "is_equal",
        Op::And => "all_hold",
        Op::Or => "any_holds",
        Op::Not => "is_not",
        Op::Select => "chosen",
    }
}
