//! Wider bounds that also hold when a compiler distributes and factors.
//!
//! However a polynomial is rearranged, no part of it is larger than the whole is with every sign made positive. So
//! each rounding is taken at that size. Compilers multiply a sum out by a plain factor, but not by another sum, and
//! the hardware that they do it for rounds to nearest.

use super::format::grain;
use super::{Bound, Chain, Format, Interval};
use crate::program::{Code, Op};
use crate::rules::DIVISION_ULPS;

/// How much of an expression there is to rearrange.
#[derive(Clone, Copy, Debug, PartialEq)]
enum Form {
    Leaf,
    /// A product of two leaves of these sizes.
    Product([f64; 2]),
    /// A leaf plus a leaf, or plus a product that shares no factor with it. It has no other form by itself.
    Fixed,
    Free,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Rewritten {
    written: Chain,
    exact: Interval,
    /// The expression evaluated on magnitudes.
    size: f64,
    error: f64,
    /// Every part is a multiple of this. Zero unless every leaf is a single number.
    grain: f64,
    form: Form,
    has_sum: bool,
}

impl Bound for Rewritten {
    fn leaf(interval: Interval) -> Self {
        Self {
            written: Chain::leaf(interval),
            exact: interval,
            size: interval.magnitude(),
            error: 0.0,
            grain: if interval.is_point() {
                grain(interval.low)
            } else {
                0.0
            },
            form: Form::Leaf,
            has_sum: false,
        }
    }

    fn interval(&self) -> Interval {
        match self.form {
            Form::Free => self.written.interval().hull(self.exact.widen(self.error)),
            _ => self.written.interval(),
        }
    }

    fn arithmetic(op: &Op, a: &Self, b: &Self) -> Self {
        if op.code == Code::Multiply && a.has_sum && b.has_sum {
            return Self::arithmetic(op, &Self::leaf(a.interval()), &Self::leaf(b.interval()));
        }
        let (written, format) = (
            Chain::arithmetic(op, &a.written, &b.written),
            Format::of(op.kind),
        );
        let unrounded = match op.code {
            Code::Negate => {
                return Self {
                    written,
                    exact: a.exact.negate(),
                    ..*a
                };
            }
            Code::Add => a.sum(b, b.exact),
            Code::Subtract => a.sum(b, b.exact.negate()),
            Code::Multiply if op.operands[0] == op.operands[1] => Self {
                exact: a.exact.abs().times(a.exact.abs()),
                ..a.product(b)
            },
            Code::Multiply => a.product(b),
            _ if !b.interval().is_divisor(format) => return Self::leaf(Interval::UNSPECIFIED),
            _ => a.product(&Self::leaf(
                b.interval()
                    .map(f64::recip)
                    .widen_share(DIVISION_ULPS, format),
            )),
        };
        let is_exact =
            unrounded.size * format.epsilon < unrounded.grain * 2.0 || unrounded.size == 0.0;
        let rounding = if is_exact {
            0.0
        } else {
            (format.ulp(unrounded.size) / 2.0).max(format.smallest_normal)
        };
        Self {
            written,
            error: unrounded.error + rounding,
            ..unrounded
        }
    }
}

impl Rewritten {
    fn sum(&self, other: &Self, term: Interval) -> Self {
        let form = match (self.form, other.form) {
            (Form::Leaf, Form::Leaf) => Form::Fixed,
            (Form::Leaf, Form::Product(factors)) if !factors.contains(&self.size) => Form::Fixed,
            (Form::Product(factors), Form::Leaf) if !factors.contains(&other.size) => Form::Fixed,
            _ => Form::Free,
        };
        Self {
            exact: self.exact.plus(term),
            size: self.size + other.size,
            error: self.error + other.error,
            grain: self.grain.min(other.grain),
            form,
            has_sum: true,
            ..*self
        }
    }

    fn product(&self, other: &Self) -> Self {
        let is_plain = self.form == Form::Leaf && other.form == Form::Leaf;
        Self {
            exact: self.exact.times(other.exact),
            size: self.size * other.size,
            error: self.error * (other.size + other.error) + other.error * self.size,
            grain: if self.size * other.size == 0.0 {
                f64::INFINITY
            } else {
                self.grain * other.grain
            },
            form: if is_plain {
                Form::Product([self.size, other.size])
            } else {
                Form::Free
            },
            has_sum: self.has_sum || other.has_sum,
            ..*self
        }
    }
}
