//! Intervals that hold every result which WGSL's accuracy rules allow for one `f32` operation.

/// One unit in the last place is at most this share of a normal number.
const ULP: f64 = f32::EPSILON as f64;
const SMALLEST_NORMAL: f64 = f32::MIN_POSITIVE as f64;
const DIVISION_ULPS: f64 = 2.5;
const INVERSE_SQRT_ULPS: f64 = 2.0;

/// Two `f64` ends. Both are NaN where WGSL promises nothing.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Interval {
    pub low: f64,
    pub high: f64,
}

impl Interval {
    pub(crate) const UNSPECIFIED: Self = Self::point(f64::NAN);

    pub(crate) const fn point(value: f64) -> Self {
        Self {
            low: value,
            high: value,
        }
    }

    pub(crate) fn around(centre: f64, radius: f64) -> Self {
        Self::point(centre).widen(radius)
    }

    pub(crate) fn is_specified(self) -> bool {
        self.low <= self.high
    }

    pub(crate) fn is_point(self) -> bool {
        self.low == self.high
    }

    pub(crate) fn contains(self, value: f64) -> bool {
        self.low <= value && value <= self.high
    }

    pub(crate) fn half_width(self) -> f64 {
        (self.high - self.low) / 2.0
    }

    pub(crate) fn magnitude(self) -> f64 {
        self.low.abs().max(self.high.abs())
    }

    fn spanning([a, b, c, d]: [f64; 4]) -> Self {
        Self {
            low: a.min(b).min(c.min(d)),
            high: a.max(b).max(c.max(d)),
        }
    }

    fn widen(self, radius: f64) -> Self {
        Self {
            low: self.low - radius,
            high: self.high + radius,
        }
    }

    fn widen_ulps(self, ulps: f64) -> Self {
        // The second factor covers errors that compound, and the rounding of the `f64` ends.
        let share = ulps * ULP * (1.0 + ulps * ULP);
        Self {
            low: self.low - self.low.abs() * share,
            high: self.high + self.high.abs() * share,
        }
    }

    /// Allows for subnormals, which may be flushed, and for overflow, after which anything may happen.
    pub(super) fn settle(self) -> Self {
        if !(self.is_specified() && self.magnitude() <= f32::MAX.into()) {
            return Self::UNSPECIFIED;
        }
        let upward = |end: f64| match end {
            _ if end.abs() >= SMALLEST_NORMAL => end,
            _ if end > 0.0 => SMALLEST_NORMAL,
            _ => 0.0,
        };
        Self {
            low: -upward(-self.low),
            high: upward(self.high),
        }
    }

    pub(super) fn negate(self) -> Self {
        Self {
            low: -self.high,
            high: -self.low,
        }
    }

    pub(super) fn abs(self) -> Self {
        Self {
            low: self.low.max(-self.high).max(0.0),
            high: self.magnitude(),
        }
    }

    /// The image under a function that never decreases.
    pub(super) fn map(self, rising: impl Fn(f64) -> f64) -> Self {
        Self {
            low: rising(self.low),
            high: rising(self.high),
        }
    }

    pub(super) fn zip(self, other: Self, rising: impl Fn(f64, f64) -> f64) -> Self {
        Self {
            low: rising(self.low, other.low),
            high: rising(self.high, other.high),
        }
    }

    pub(super) fn divide(self, by: Self) -> Self {
        let size = by.abs();
        if size.low < SMALLEST_NORMAL || size.high > 1.0 / SMALLEST_NORMAL {
            return Self::UNSPECIFIED;
        }
        let ends = [
            self.low / by.low,
            self.low / by.high,
            self.high / by.low,
            self.high / by.high,
        ];
        Self::spanning(ends).widen_ulps(DIVISION_ULPS)
    }

    /// As `1 / inverseSqrt(x)`, except that the root of zero is taken to be zero.
    pub(super) fn sqrt(self) -> Self {
        let exact = self.map(f64::sqrt);
        let widest = exact.widen_ulps(INVERSE_SQRT_ULPS + DIVISION_ULPS);
        if widest.low <= 0.0 {
            return widest;
        }
        // Where a root's unit is a large share of it, its reciprocal's is a small one.
        let inverse = Self {
            low: exact.high.recip(),
            high: exact.low.recip(),
        };
        let inverse = inverse.widen(INVERSE_SQRT_ULPS * ulp_at(inverse.high));
        let root = Self {
            low: inverse.high.recip(),
            high: inverse.low.recip(),
        };
        let narrow = root.widen(DIVISION_ULPS * ulp_at(root.high));
        if inverse.low > 0.0 {
            Self {
                low: narrow.low.max(widest.low),
                high: narrow.high.min(widest.high),
            }
        } else {
            widest
        }
    }

    pub(super) fn exp2(self) -> Self {
        // Everything below this is flushed or subnormal, however many ULPs are allowed there.
        let exponent = self.map(|x| x.max(-200.0));
        let power = exponent
            .map(f64::exp2)
            .widen_ulps(3.0 + 2.0 * exponent.magnitude());
        // Among subnormals, that many ULPs can reach below zero.
        let low = if power.low < SMALLEST_NORMAL {
            -SMALLEST_NORMAL
        } else {
            power.low
        };
        Self { low, ..power }
    }

    pub(super) fn log2(self) -> Self {
        let exact = self.map(f64::log2);
        let relative = exact.widen_ulps(3.0);
        if self.high < 0.5 || self.low > 2.0 {
            return relative;
        }
        let absolute = exact.widen(4.0 * ULP);
        Self {
            low: relative.low.min(absolute.low),
            high: relative.high.max(absolute.high),
        }
    }
}

/// The spacing of `f32` values at a magnitude, and at least the error of flushing a subnormal.
fn ulp_at(magnitude: f64) -> f64 {
    (f64::from_bits(magnitude.to_bits() & f64::INFINITY.to_bits()) * ULP).max(SMALLEST_NORMAL)
}

/// The largest power of two that divides `value`.
fn grain(value: f64) -> f64 {
    let size = value.abs();
    let bits = size.to_bits();
    match bits.trailing_zeros() {
        64 => f64::INFINITY,
        52.. => size,
        _ => size - f64::from_bits(bits & (bits - 1)),
    }
}

/// The first `f32` above `value`.
fn above(value: f64) -> f64 {
    let nearest = value as f32;
    f64::from(if f64::from(nearest) > value {
        nearest
    } else {
        nearest.next_up()
    })
}

/// The terms of a chain of additions, which a compiler may add in any order.
#[derive(Clone, Copy, Debug)]
struct Terms {
    exact: Interval,
    /// No partial sum, in any order, lies outside this.
    reach: Interval,
    count: u32,
    /// Every term is a multiple of this. Zero unless every term is a single number.
    grain: f64,
}

/// A value's interval, and what a compiler could still rearrange if another operation continues its chain.
#[derive(Clone, Copy, Debug)]
pub(super) struct Bound {
    pub interval: Interval,
    terms: Terms,
    /// Multiplications that were exact as written, but might round in another order.
    exact_products: u32,
}

impl From<Interval> for Bound {
    fn from(interval: Interval) -> Self {
        let interval = interval.settle();
        let terms = Terms {
            exact: interval,
            reach: Interval {
                low: interval.low.min(0.0),
                high: interval.high.max(0.0),
            },
            count: u32::from(interval.magnitude() != 0.0),
            grain: if interval.is_point() {
                grain(interval.low)
            } else {
                0.0
            },
        };
        Self {
            interval,
            terms,
            exact_products: 0,
        }
    }
}

impl Bound {
    pub(super) fn negate(self) -> Self {
        let terms = Terms {
            exact: self.terms.exact.negate(),
            reach: self.terms.reach.negate(),
            ..self.terms
        };
        Self {
            interval: self.interval.negate(),
            terms,
            ..self
        }
    }

    pub(super) fn add(self, other: Self) -> Self {
        let (a, b) = (self.terms, other.terms);
        if a.count == 0 || b.count == 0 {
            return if a.count == 0 { other } else { self };
        }
        let terms = Terms {
            exact: a.exact.zip(b.exact, |a, b| a + b),
            reach: a.reach.zip(b.reach, |a, b| a + b),
            count: a.count + b.count,
            grain: a.grain.min(b.grain),
        };
        let reach = terms.reach.widen_ulps(terms.count.into()).magnitude();
        let mut interval = terms.exact;
        if reach > f32::MAX.into() {
            interval = Interval::UNSPECIFIED;
        } else if reach >= terms.grain * 2.0 / ULP {
            // Each partial sum may round by a unit of the largest one. The last rounding is of the result.
            interval = interval.widen(f64::from(terms.count - 2) * ulp_at(reach));
            interval = Interval {
                low: -above(-interval.low),
                high: above(interval.high),
            };
            // Terms of one sign cannot round to a sum of the other.
            interval.low = if terms.reach.low == 0.0 {
                interval.low.max(0.0)
            } else {
                interval.low
            };
            interval.high = if terms.reach.high == 0.0 {
                interval.high.min(0.0)
            } else {
                interval.high
            };
        }
        Self {
            interval: interval.settle(),
            terms,
            exact_products: 0,
        }
    }

    /// The error is relative, so the bound is the same in any order. It also holds the unrounded product, which
    /// a fused multiply-add uses.
    pub(super) fn multiply(self, other: Self) -> Self {
        let (a, b) = (self.interval, other.interval);
        let exact = Interval::spanning([
            a.low * b.low,
            a.low * b.high,
            a.high * b.low,
            a.high * b.high,
        ]);
        let carried = self.exact_products + other.exact_products;
        let only_scales =
            |factor: Interval| factor.is_point() && grain(factor.low) >= factor.low.abs();
        if only_scales(a) || only_scales(b) {
            Self {
                exact_products: carried,
                ..exact.into()
            }
        } else if exact.is_point() && f64::from(exact.low as f32) == exact.low {
            Self {
                exact_products: carried + 1,
                ..exact.into()
            }
        } else {
            exact.widen_ulps((carried + 1).into()).into()
        }
    }

    pub(super) fn square(self) -> Self {
        let size = Self {
            interval: self.interval.abs(),
            ..self
        };
        size.multiply(size)
    }
}
