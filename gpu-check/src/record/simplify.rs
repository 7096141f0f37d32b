//! Operations that need not be written. Each rule keeps the exact bits of the result.

use super::expression::Expression;
use super::tape::{Op, Operand};

/// What a step equals without being computed. A constant mask is 0 or 1.
pub(super) fn shortcut(op: Op, operands @ [a, b, c]: [Operand; 3]) -> Option<Operand> {
    const ONE: Operand = Operand::constant(1.0);
    if let [Some(a), Some(b), Some(c)] = operands.map(Operand::as_constant) {
        return Some(Operand::constant(op.apply([a, b, c])));
    }
    match (op, a, b) {
        (Op::Select, ONE, _) => Some(b),
        (Op::Select, Operand::ZERO, _) => Some(c),
        (Op::Select, ..) if b == c => Some(b),
        (Op::And | Op::Or, ..) if a == b => Some(a),
        (Op::Mul | Op::Div | Op::And, other, ONE) | (Op::Mul | Op::And, ONE, other) => Some(other),
        (Op::Or, other, Operand::ZERO) | (Op::Or, Operand::ZERO, other) => Some(other),
        (Op::And, _, Operand::ZERO) | (Op::And, Operand::ZERO, _) => Some(Operand::ZERO),
        (Op::Or, _, ONE) | (Op::Or, ONE, _) => Some(ONE),
        _ => None,
    }
}

/// `min(inner, high)` as a `clamp`. WGSL defines that only where the limits are in order, so they must be constants.
pub(super) fn as_clamp(inner: &Expression, high: &Expression) -> Option<Expression> {
    let Expression::Operation(Op::Max, operands) = inner else {
        return None;
    };
    (constant(&operands[1])? <= constant(high)?).then(|| {
        Expression::Call(
            "clamp".into(),
            [&operands[..], std::slice::from_ref(high)].concat(),
        )
    })
}

/// A literal, or the one in every part of a vector.
fn constant(expression: &Expression) -> Option<f32> {
    match expression {
        Expression::Literal(bits) => Some(f32::from_bits(*bits)),
        Expression::Call(name, parts) if name.starts_with("vec") && parts.len() == 1 => {
            constant(&parts[0])
        }
        _ => None,
    }
}
