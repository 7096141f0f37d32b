//! Operations on single numbers: the true result before rounding, and how near it is to being undefined.

use half::f16;

use super::Format;
use crate::program::{Code, Op};
use crate::rules::{Defined, Hazard};
use crate::types::Kind;

/// The low 32 bits of an integer.
fn word(value: f64) -> u32 {
    value as i64 as u32
}

fn integer(kind: Kind, word: u32) -> f64 {
    if kind == Kind::I32 {
        word.cast_signed().into()
    } else {
        word.into()
    }
}

/// The result of a pure operation, before any rounding.
#[inline(always)]
pub(crate) fn exact(op: &Op, [a, b, c]: [f64; 3]) -> f64 {
    let is_float = op.kind.is_float();
    let min = |a: f64, b: f64| if b < a { b } else { a };
    let max = |a: f64, b: f64| if a < b { b } else { a };
    match op.code {
        Code::Add if is_float => a + b,
        Code::Subtract if is_float => a - b,
        Code::Multiply if is_float => a * b,
        Code::Divide if is_float => a / b,
        Code::Negate if is_float => -a,
        Code::Abs if is_float => a.abs(),
        Code::After | Code::Either | Code::Unbounded => a,
        Code::Select => {
            if a != 0.0 {
                b
            } else {
                c
            }
        }
        Code::Min => min(a, b),
        Code::Max => max(a, b),
        Code::Clamp => min(max(a, b), c),
        Code::Less => f64::from(a < b),
        Code::LessEqual => f64::from(a <= b),
        Code::Equal => f64::from(a == b),
        Code::And => min(a, b),
        Code::Or => max(a, b),
        Code::Not => 1.0 - a,
        Code::Index => a.clamp(0.0, b - 1.0),
        _ => uncommon(op, a, b),
    }
}

fn uncommon(op: &Op, a: f64, b: f64) -> f64 {
    match op.code {
        Code::Call(function) => (function.rule().exact)(a, b),
        Code::Sign => f64::from(a > 0.0) - f64::from(a < 0.0),
        Code::Floor => a.floor(),
        Code::Ceil => a.ceil(),
        Code::Trunc => a.trunc(),
        Code::Round => a.round_ties_even(),
        Code::Fract => a - a.floor(),
        Code::Ldexp => libm::ldexp(a, b.clamp(-400.0, 400.0) as i32),
        Code::Mantissa => libm::frexp(a).0,
        Code::Exponent => libm::frexp(a).1.into(),
        Code::Convert(from) => convert(from, op.kind, a),
        Code::Bitcast(from) => bitcast(from, op.kind, a),
        _ => integer(op.kind, integer_operation(op, word(a), word(b))),
    }
}

fn convert(from: Kind, to: Kind, value: f64) -> f64 {
    match to {
        Kind::Bool => f64::from(value != 0.0),
        Kind::F32 | Kind::F16 => value,
        _ if value.is_nan() => 0.0,
        _ if from.is_float() => {
            // The ends are those that both types hold.
            let [low, high] = to.limits();
            let high = Format::of(Kind::F32).round(high, super::Rounding::Down);
            value.trunc().clamp(low, high) + 0.0
        }
        _ => integer(to, word(value)),
    }
}

fn bitcast(from: Kind, to: Kind, value: f64) -> f64 {
    let bits = match from {
        Kind::F32 => (value as f32).to_bits(),
        Kind::F16 => f16::from_f64(value).to_bits().into(),
        _ => word(value),
    };
    match to {
        Kind::F32 => f32::from_bits(bits).into(),
        Kind::F16 => f16::from_bits(bits as u16).to_f64(),
        _ => integer(to, bits),
    }
}

fn integer_operation(op: &Op, a: u32, b: u32) -> u32 {
    let is_signed = op.kind == Kind::I32;
    let (signed_a, signed_b) = (a.cast_signed(), b.cast_signed());
    match op.code {
        Code::Add => a.wrapping_add(b),
        Code::Subtract => a.wrapping_sub(b),
        Code::Multiply => a.wrapping_mul(b),
        Code::Divide if is_signed => signed_a
            .checked_div(signed_b)
            .unwrap_or(signed_a)
            .cast_unsigned(),
        Code::Divide => a.checked_div(b).unwrap_or(a),
        Code::Remainder if is_signed => signed_a.checked_rem(signed_b).unwrap_or(0).cast_unsigned(),
        Code::Remainder => a.checked_rem(b).unwrap_or(0),
        Code::Negate => a.wrapping_neg(),
        Code::Abs if is_signed => signed_a.unsigned_abs(),
        Code::Abs => a,
        Code::BitAnd => a & b,
        Code::BitOr => a | b,
        Code::BitXor => a ^ b,
        Code::ShiftLeft => a.wrapping_shl(b),
        Code::ShiftRight if is_signed => signed_a.wrapping_shr(b).cast_unsigned(),
        Code::ShiftRight => a.wrapping_shr(b),
        Code::CountOnes => a.count_ones(),
        Code::LeadingZeros => a.leading_zeros(),
        Code::TrailingZeros => a.trailing_zeros(),
        Code::ReverseBits => a.reverse_bits(),
        code => unreachable!("{code:?} is not an operation on integers"),
    }
}

/// How far operands are from one hazard of an operation.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Margin {
    pub hazard: Hazard,
    /// It passes through zero at the hazard. [`Hazard::Zero`] lies at zero itself, and the others below it.
    pub distance: f64,
}

impl Margin {
    pub(crate) fn is_crossed(self) -> bool {
        match self.hazard {
            Hazard::Zero => self.distance == 0.0,
            _ => self.distance < 0.0,
        }
    }
}

/// Gives `each` the margin of every hazard of an operation, other than a result that overflows.
#[inline(always)]
pub(crate) fn margins(op: &Op, a: f64, b: f64, mut each: impl FnMut(Margin)) {
    let mut margin = |hazard, distance| each(Margin { hazard, distance });
    match op.code {
        Code::Divide if op.kind.is_float() => margin(Hazard::Zero, b),
        Code::Convert(from) if from.is_float() && matches!(op.kind, Kind::I32 | Kind::U32) => {
            let [low, high] = op.kind.limits();
            margin(
                Hazard::Misfit,
                (a - (low - 1.0).next_up()).min((high + 1.0).next_down() - a),
            );
        }
        Code::Call(function) => match function.rule().defined {
            Defined::Everywhere => {}
            Defined::AwayFromOrigin => margin(Hazard::Zero, a.abs() + b.abs()),
            Defined::Power => {
                margin(Hazard::Outside, a);
                margin(Hazard::Zero, a.abs() + b.max(0.0));
            }
            defined => {
                let ([low, high], has_ends) = defined.ends(op.kind);
                let inside = (a - low).min(high - a);
                if matches!(defined, Defined::Exponential | Defined::Hyperbolic) {
                    return margin(Hazard::Overflow, inside);
                }
                margin(Hazard::Outside, inside);
                if !has_ends {
                    margin(Hazard::Zero, inside);
                }
            }
        },
        _ => {}
    }
}
