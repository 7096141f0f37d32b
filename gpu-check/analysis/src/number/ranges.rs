//! The results that WGSL allows one operation, taken by itself.

use super::functions::Floats;
use super::interval::{greater, lesser};
use super::{Format, Interval, exact};
use crate::program::{Code, Op};
use crate::types::Kind;

/// What to make of a result that is defined, but whose error WGSL does not bound, such as `sin(100.0)`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Unbounded {
    Unspecified,
    /// Take it to be about as accurate as where there is a bound.
    Plausible,
}

impl Unbounded {
    pub(super) fn of(self, plausible: Interval) -> Interval {
        match self {
            Self::Unspecified => Interval::UNSPECIFIED,
            Self::Plausible => plausible,
        }
    }
}

/// The results of a pure operation on specified intervals. It is unspecified if any of them may be undefined.
pub(crate) fn range(op: &Op, [a, b, c]: [Interval; 3], unbounded: Unbounded) -> Interval {
    let truth =
        |certain: bool, possible: bool| Interval::new(f64::from(certain), f64::from(possible));
    match op.code {
        Code::After => a,
        Code::Either => a.hull(b),
        Code::Unbounded => unbounded.of(a),
        Code::Index if a.low >= 0.0 && a.high < b.low => a,
        Code::Index => unbounded.of(Interval::new(0.0, b.low - 1.0)),
        Code::Select if a.is_point() => {
            if a.low != 0.0 {
                b
            } else {
                c
            }
        }
        Code::Select => b.hull(c),
        Code::Less => truth(a.high < b.low, a.low < b.high),
        Code::LessEqual => truth(a.high <= b.low, a.low <= b.high),
        Code::Equal => truth(a.is_point() && a == b, a.overlaps(b)),
        Code::Convert(_) if op.kind == Kind::Bool => truth(!a.contains(0.0), a.magnitude() != 0.0),
        Code::Not => a.map(|truth| 1.0 - truth),
        Code::And => a.zip(b, lesser),
        Code::Or => a.zip(b, greater),
        Code::Min => extreme(op.kind, a, b, lesser),
        Code::Max => extreme(op.kind, a, b, greater),
        Code::Clamp => {
            let clamped = extreme(op.kind, extreme(op.kind, a, b, greater), c, lesser);
            // Limits that cross may also give the median.
            let median = || {
                a.zip(b.zip(c, lesser), greater)
                    .zip(b.zip(c, greater), lesser)
            };
            if b.high > c.low {
                clamped.hull(median())
            } else {
                clamped
            }
        }
        Code::Sign => a.map(|end| exact(op, [end, 0.0, 0.0])),
        _ if op.kind.is_float() => float(op, a, b, unbounded),
        _ => integer(op, a, b),
    }
}

/// `min` or `max`, which may give either of two subnormals.
fn extreme(kind: Kind, a: Interval, b: Interval, pick: impl Fn(f64, f64) -> f64) -> Interval {
    let picked = a.zip(b, pick);
    let subnormal = Interval::around(0.0, Format::of(kind).smallest_normal.next_down());
    let is_zero = |x: Interval| x.magnitude() == 0.0;
    match (a.meet(subnormal), b.meet(subnormal)) {
        (Some(a), Some(b)) if kind.is_float() && !is_zero(a) && !is_zero(b) => {
            picked.hull(a).hull(b)
        }
        _ => picked,
    }
}

fn float(op: &Op, a: Interval, b: Interval, unbounded: Unbounded) -> Interval {
    let (floats, format) = (
        Floats {
            kind: op.kind,
            unbounded,
        },
        Format::of(op.kind),
    );
    let at = |end: f64| exact(op, [end, 0.0, 0.0]);
    let true_result = match op.code {
        Code::Call(function) => return floats.call(function, a, b),
        Code::Divide => return floats.divide(a, b),
        Code::Add => a.plus(b),
        Code::Subtract => a.plus(b.negate()),
        Code::Multiply if op.operands[0] == op.operands[1] => a.abs().times(a.abs()),
        Code::Multiply => a.times(b),
        Code::Abs => a.abs(),
        Code::Fract if a.low.floor() == a.high.floor() => a.plus(Interval::point(-a.low.floor())),
        Code::Fract => Interval::new(0.0, 1.0),
        Code::Ldexp => {
            let scaled = a.corners(b, |a, b| exact(op, [a, b, 0.0]));
            // The power of two may be flushed before it is used.
            let vanishes = libm::ldexp(1.0, b.low.max(-400.0) as i32) < format.smallest_normal;
            let is_too_large = libm::ldexp(0.25, b.high.min(400.0) as i32) * 2.0 > format.largest;
            match (vanishes, is_too_large) {
                (_, true) => Interval::UNSPECIFIED,
                (true, _) => scaled.hull(Interval::point(0.0)),
                _ => scaled,
            }
        }
        Code::Mantissa if has_one_exponent(a) => a.map(at),
        Code::Mantissa => Interval::new(-1.0, 1.0),
        Code::Bitcast(_) if a.is_point() => Interval::point(at(a.low)),
        // Within one sign, floats are in the order of their bits.
        Code::Bitcast(_)
            if at(a.low).is_finite()
                && at(a.high).is_finite()
                && a.low >= 0.0
                && at(a.high) > 0.0
                && a.high - a.low < sign_bit(op.kind) =>
        {
            a.map(at)
        }
        Code::Bitcast(_) => Interval::UNSPECIFIED,
        _ => a.map(at),
    };
    true_result.round(format)
}

fn sign_bit(kind: Kind) -> f64 {
    if kind == Kind::F16 {
        1.0
    } else {
        2_147_483_648.0
    }
}

fn has_one_exponent(x: Interval) -> bool {
    x.is_point() || (!x.contains(0.0) && libm::frexp(x.low).1 == libm::frexp(x.high).1)
}

fn integer(op: &Op, a: Interval, b: Interval) -> Interval {
    let all = Interval::all(op.kind);
    let at = |a: f64, b: f64| exact(op, [a, b, 0.0]);
    // The sign of a float's zero may be ignored, and that shows in its bits.
    let is_float_zero =
        matches!(op.code, Code::Bitcast(from) if from.is_float()) && a.contains(0.0);
    if a.is_point() && b.is_point() && !is_float_zero {
        return Interval::point(at(a.low, b.low));
    }
    let is_shift = b.low >= 0.0 && b.high < 32.0;
    let unwrapped = match op.code {
        Code::Add => a.zip(b, |a, b| a + b),
        Code::Subtract => a.zip(b.negate(), |a, b| a + b),
        Code::Multiply => a.times(b),
        Code::Negate => a.negate(),
        Code::Abs => a.abs(),
        Code::Divide if !b.contains(0.0) => a.corners(b, |a, b| (a / b).trunc()),
        Code::Divide if b.low >= 0.0 => a.hull(Interval::point(0.0)),
        Code::Remainder => {
            let reach = (b.magnitude() - 1.0).max(0.0);
            Interval::new(a.low.clamp(-reach, 0.0), a.high.clamp(0.0, reach))
        }
        Code::BitAnd if a.low >= 0.0 || b.low >= 0.0 => {
            let limit = |x: Interval| if x.low >= 0.0 { x.high } else { all.high };
            Interval::new(0.0, limit(a).min(limit(b)))
        }
        Code::BitOr | Code::BitXor if a.low >= 0.0 && b.low >= 0.0 => {
            let ones = (a.high.max(b.high) as u64 + 1).next_power_of_two() - 1;
            Interval::new(
                if op.code == Code::BitOr {
                    a.low.max(b.low)
                } else {
                    0.0
                },
                ones as f64,
            )
        }
        Code::ShiftLeft if is_shift => a.corners(b, |a, b| libm::ldexp(a, b as i32)),
        Code::ShiftRight if is_shift => a.corners(b, at),
        Code::ShiftRight => a.hull(Interval::point(0.0)),
        Code::CountOnes | Code::LeadingZeros | Code::TrailingZeros => Interval::new(0.0, 32.0),
        Code::Exponent if !a.contains(0.0) => a.map(|end| at(end, 0.0)),
        Code::Exponent => Interval::new(-148.0, 128.0),
        Code::Convert(from) if from.is_float() => a.map(|end| at(end, 0.0)),
        Code::Bitcast(from) if from.is_float() && a.low > 0.0 => a.map(|end| at(end, 0.0)),
        Code::Convert(from) | Code::Bitcast(from) if !from.is_float() => a,
        _ => all,
    };
    if all.contains(unwrapped.low) && all.contains(unwrapped.high) {
        unwrapped
    } else {
        all
    }
}
