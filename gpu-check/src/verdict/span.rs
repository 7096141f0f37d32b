//! Intervals as a number type, for image kernels, whose loops and fetches no tape can hold.
//!
//! A close decision gives an interval around both sides. The caller tries both sides of those that matter.

use std::f32::consts;
use std::ops;

use isoquat_math::{Mask, Real};

use super::interval::{Bound, Interval};

/// Every value that WGSL allows a number to have.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Span(Source);

#[derive(Clone, Copy, Debug)]
enum Source {
    Exact(f32),
    Derived(Bound),
}

/// The outcomes that WGSL allows a comparison to have.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Outcomes {
    holds: bool,
    fails: bool,
}

impl Span {
    const fn exact(value: f32) -> Self {
        Self(Source::Exact(value))
    }

    fn bound(self) -> Bound {
        match self.0 {
            Source::Exact(value) => Interval::point(value.into()).into(),
            Source::Derived(bound) => bound,
        }
    }

    pub(crate) fn interval(self) -> Interval {
        self.bound().interval
    }

    /// The whole numbers that a rounded value may be.
    pub(crate) fn integers(self) -> ops::RangeInclusive<usize> {
        let Interval { low, high } = self.interval();
        low as usize..=high as usize
    }

    pub(crate) fn overlaps(self, other: Self) -> bool {
        self.cmpeq(other).holds
    }

    /// A span that holds both.
    pub(crate) fn hull(self, other: Self) -> Self {
        self.combine(other, |a, b| {
            Interval {
                low: a.low.min(b.low),
                high: a.high.max(b.high),
            }
            .into()
        })
    }

    fn combine(self, other: Self, operation: impl FnOnce(Interval, Interval) -> Bound) -> Self {
        let (a, b) = (self.interval(), other.interval());
        let is_specified = a.is_specified() && b.is_specified();
        Self(Source::Derived(if is_specified {
            operation(a, b)
        } else {
            Interval::UNSPECIFIED.into()
        }))
    }

    fn apply(self, operation: impl FnOnce(Interval) -> Interval) -> Self {
        self.combine(self, |interval, _| operation(interval).into())
    }
}

macro_rules! operators {
    ($($trait:ident::$method:ident, $assign:ident::$assign_method:ident = $operation:expr;)+) => {$(
        impl ops::$trait for Span {
            type Output = Self;
            fn $method(self, other: Self) -> Self {
                self.combine(other, |_, _| $operation(self.bound(), other.bound()))
            }
        }

        impl ops::$assign for Span {
            fn $assign_method(&mut self, other: Self) {
                *self = ops::$trait::$method(*self, other);
            }
        }
    )+};
}

operators! {
    Add::add, AddAssign::add_assign = Bound::add;
    Sub::sub, SubAssign::sub_assign = |a: Bound, b: Bound| a.add(b.negate());
    Mul::mul, MulAssign::mul_assign = Bound::multiply;
    Div::div, DivAssign::div_assign = |a: Bound, b: Bound| a.interval.divide(b.interval).into();
}

impl ops::Neg for Span {
    type Output = Self;
    fn neg(self) -> Self {
        Self(Source::Derived(self.bound().negate()))
    }
}

impl ops::Not for Outcomes {
    type Output = Self;
    fn not(self) -> Self {
        Self {
            holds: self.fails,
            fails: self.holds,
        }
    }
}

impl ops::BitAnd for Outcomes {
    type Output = Self;
    fn bitand(self, other: Self) -> Self {
        Self {
            holds: self.holds && other.holds,
            fails: self.fails || other.fails,
        }
    }
}

impl ops::BitOr for Outcomes {
    type Output = Self;
    fn bitor(self, other: Self) -> Self {
        !(!self & !other)
    }
}

impl Mask for Outcomes {
    fn known(self) -> Option<bool> {
        (self.holds != self.fails).then_some(self.holds)
    }
}

impl Real for Span {
    type Mask = Outcomes;

    const ZERO: Self = Self::exact(0.0);
    const HALF: Self = Self::exact(0.5);
    const ONE: Self = Self::exact(1.0);
    const NEG_ONE: Self = Self::exact(-1.0);
    const TWO: Self = Self::exact(2.0);
    const FRAC_PI_2: Self = Self::exact(consts::FRAC_PI_2);
    const PI: Self = Self::exact(consts::PI);
    const EPSILON: Self = Self::exact(f32::EPSILON);
    const MIN_POSITIVE: Self = Self::exact(f32::MIN_POSITIVE);
    const MAX: Self = Self::exact(f32::MAX);

    fn from_f32(value: f32) -> Self {
        Self::exact(value)
    }

    fn sqrt(self) -> Self {
        self.apply(Interval::sqrt)
    }

    fn abs(self) -> Self {
        self.apply(Interval::abs)
    }

    fn min(self, other: Self) -> Self {
        self.combine(other, |a, b| a.zip(b, f64::min).into())
    }

    fn max(self, other: Self) -> Self {
        self.combine(other, |a, b| a.zip(b, f64::max).into())
    }

    fn floor(self) -> Self {
        self.apply(|interval| interval.map(f64::floor))
    }

    fn round_small(self) -> Self {
        self.apply(|interval| interval.map(f64::round_ties_even))
    }

    fn exp2(self) -> Self {
        self.apply(Interval::exp2)
    }

    fn log2(self) -> Self {
        self.apply(Interval::log2)
    }

    fn cmplt(self, other: Self) -> Outcomes {
        let (a, b) = (self.interval(), other.interval());
        let is_open = !(a.is_specified() && b.is_specified());
        Outcomes {
            holds: is_open || a.low < b.high,
            fails: is_open || a.high >= b.low,
        }
    }

    fn cmple(self, other: Self) -> Outcomes {
        !other.cmplt(self)
    }

    fn cmpeq(self, other: Self) -> Outcomes {
        self.cmple(other) & other.cmple(self)
    }

    fn select(mask: Outcomes, if_true: Self, if_false: Self) -> Self {
        match mask.known() {
            Some(true) => if_true,
            Some(false) => if_false,
            None => if_true.hull(if_false),
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn only_a_close_decision_has_both_outcomes() {
        let half = Span::exact(1.5) / Span::exact(3.0);
        assert_eq!(half.cmplt(Span::HALF).known(), None);
        assert_eq!(half.cmplt(Span::exact(0.500_001)).known(), Some(true));
        assert_eq!(Span::HALF.cmpeq(Span::HALF).known(), Some(true));
        assert_eq!((half + Span::TWO).round_small().integers(), 2..=3);
        let either = Span::select(half.cmplt(Span::HALF), Span::ONE, Span::TWO).interval();
        assert_eq!((either.low, either.high), (1.0, 2.0));
        assert!(
            !(Span::ONE / (half - Span::HALF))
                .max(Span::ONE)
                .interval()
                .is_specified()
        );
    }
}
