//! Ranges of real numbers, and the ways in which a GPU widens them.

use super::{Format, Rounding};
use crate::rules::DIVISION_ULPS;
use crate::types::Kind;

/// Every number from `low` to `high`. Both are NaN where WGSL promises nothing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Interval {
    /// The least.
    pub low: f64,
    /// The greatest.
    pub high: f64,
}

// `f64::min` pays for handling NaN, which the callers here have ruled out.
#[inline(always)]
pub(super) fn lesser(a: f64, b: f64) -> f64 {
    if b < a { b } else { a }
}

#[inline(always)]
pub(super) fn greater(a: f64, b: f64) -> f64 {
    if a < b { b } else { a }
}

impl Interval {
    /// No promise at all.
    pub const UNSPECIFIED: Self = Self::point(f64::NAN);

    /// Every number within `radius` of `centre`.
    #[inline]
    pub fn around(centre: f64, radius: f64) -> Self {
        Self::point(centre).widen(radius)
    }

    /// Whether WGSL promises anything.
    #[inline]
    pub fn is_specified(self) -> bool {
        self.low <= self.high
    }

    /// Whether `value` lies in it. Nothing lies in an unspecified interval.
    #[inline]
    pub fn contains(self, value: f64) -> bool {
        self.low <= value && value <= self.high
    }

    pub(crate) const fn new(low: f64, high: f64) -> Self {
        Self { low, high }
    }

    pub(crate) const fn point(value: f64) -> Self {
        Self::new(value, value)
    }

    /// Every finite value of a kind.
    pub(crate) fn all(kind: Kind) -> Self {
        let [low, high] = kind.limits();
        Self { low, high }
    }

    #[inline]
    pub(crate) fn is_point(self) -> bool {
        self.low == self.high
    }

    #[inline]
    pub(crate) fn magnitude(self) -> f64 {
        greater(self.low.abs(), self.high.abs())
    }

    pub(crate) fn overlaps(self, other: Self) -> bool {
        self.low <= other.high && other.low <= self.high
    }

    pub(crate) fn hull(self, other: Self) -> Self {
        if !(self.is_specified() && other.is_specified()) {
            return Self::UNSPECIFIED;
        }
        Self::new(lesser(self.low, other.low), greater(self.high, other.high))
    }

    /// What both hold, if anything.
    pub(crate) fn meet(self, other: Self) -> Option<Self> {
        let common = Self::new(greater(self.low, other.low), lesser(self.high, other.high));
        common.is_specified().then_some(common)
    }

    #[inline]
    pub(crate) fn widen(self, radius: f64) -> Self {
        Self::new(self.low - radius, self.high + radius)
    }

    #[inline]
    pub(crate) fn negate(self) -> Self {
        Self::new(-self.high, -self.low)
    }

    #[inline]
    pub(crate) fn abs(self) -> Self {
        Self::new(
            greater(greater(self.low, -self.high), 0.0),
            self.magnitude(),
        )
    }

    /// The image under a function that never falls, or never rises.
    #[inline]
    pub(crate) fn map(self, monotonic: impl Fn(f64) -> f64) -> Self {
        let (a, b) = (monotonic(self.low), monotonic(self.high));
        if b < a {
            Self::new(b, a)
        } else {
            Self::new(a, b)
        }
    }

    /// The image under a function that never falls in either argument.
    #[inline]
    pub(crate) fn zip(self, other: Self, rising: impl Fn(f64, f64) -> f64) -> Self {
        Self::new(rising(self.low, other.low), rising(self.high, other.high))
    }

    /// The image under a function whose extremes lie at the corners.
    #[inline]
    pub(crate) fn corners(self, other: Self, function: impl Fn(f64, f64) -> f64) -> Self {
        let (a, b) = (
            function(self.low, other.low),
            function(self.low, other.high),
        );
        let (c, d) = (
            function(self.high, other.low),
            function(self.high, other.high),
        );
        Self::new(
            lesser(lesser(a, b), lesser(c, d)),
            greater(greater(a, b), greater(c, d)),
        )
    }

    /// The true sum. An end moves out where `f64` drops a tiny term, since a GPU may still round towards it.
    #[inline]
    pub(crate) fn plus(self, other: Self) -> Self {
        let with_error = |a: f64, b: f64| {
            let sum = a + b;
            let part = sum - a;
            (sum, (a - (sum - part)) + (b - part))
        };
        let (low, high) = (
            with_error(self.low, other.low),
            with_error(self.high, other.high),
        );
        Self::new(
            if low.1 < 0.0 {
                low.0.next_down()
            } else {
                low.0
            },
            if high.1 > 0.0 {
                high.0.next_up()
            } else {
                high.0
            },
        )
    }

    #[inline]
    pub(crate) fn times(self, other: Self) -> Self {
        self.corners(other, |a, b| a * b)
    }

    /// Adds a relative error of so many ULPs, however they compound.
    #[inline]
    pub(crate) fn widen_share(self, ulps: f64, format: Format) -> Self {
        let share = ulps * format.epsilon * (1.0 + ulps * format.epsilon);
        let error = |end: f64| {
            greater(
                end.abs() * share,
                if end == 0.0 {
                    0.0
                } else {
                    ulps * format.smallest()
                },
            )
        };
        Self::new(self.low - error(self.low), self.high + error(self.high))
    }

    /// Adds the error of one operation. A true zero stays zero.
    #[inline]
    pub(crate) fn widen_ulps(self, ulps: f64, format: Format) -> Self {
        // Just inside the interval, the next power of two may begin, where the unit doubles.
        let error = |end: f64, is_inner: bool| match end {
            0.0 => 0.0,
            _ if is_inner && !self.is_point() => {
                ulps * format.ulp(end * (1.0 + 2.0 * ulps * format.epsilon))
            }
            _ => ulps * format.ulp(end),
        };
        Self::new(
            self.low - error(self.low, self.low > 0.0),
            self.high + error(self.high, self.high < 0.0),
        )
    }

    /// What a correctly rounded operation may make of a true result.
    #[inline]
    pub(crate) fn round(self, format: Format) -> Self {
        if !self.is_specified() {
            return self;
        }
        Self::new(
            format.round(self.low, Rounding::Down),
            format.round(self.high, Rounding::Up),
        )
        .settle(format)
    }

    /// Allows for subnormals, which may be flushed, and for overflow, after which anything may happen.
    #[inline]
    pub(crate) fn settle(self, format: Format) -> Self {
        if !(self.is_specified() && self.magnitude() <= format.largest) {
            return Self::UNSPECIFIED;
        }
        let near = format.smallest_normal;
        Self::new(
            if self.low > 0.0 && self.low < near {
                0.0
            } else {
                self.low
            },
            if self.high < 0.0 && self.high > -near {
                0.0
            } else {
                self.high
            },
        )
    }

    /// Whether WGSL bounds the error of dividing by any number in it.
    #[inline]
    pub(crate) fn is_divisor(self, format: Format) -> bool {
        let size = self.abs();
        size.low >= format.smallest_normal && size.high * format.smallest_normal <= 1.0
    }

    pub(crate) fn divide(self, by: Self, format: Format) -> Self {
        if !(self.is_specified() && by.is_specified()) || by.contains(0.0) {
            return Self::UNSPECIFIED;
        }
        self.corners(by, |a, b| a / b)
            .widen_ulps(DIVISION_ULPS, format)
            .settle(format)
    }
}
