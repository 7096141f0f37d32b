//! Bounds that hold for a chain of sums, or of products and quotients, in any order.

use super::format::grain;
use super::interval::{greater, lesser};
use super::{Bound, Format, Interval};
use crate::program::{Code, Op};
use crate::rules::DIVISION_ULPS;

/// The terms of a chain of additions.
#[derive(Clone, Copy, Debug)]
struct Terms {
    exact: Interval,
    /// No partial sum, in any order, lies outside this.
    reach: Interval,
    /// Every term is a multiple of this. Zero unless every term is a single number.
    grain: f64,
    count: u32,
}

/// The factors of a chain of multiplications. A divisor counts as its reciprocal.
#[derive(Clone, Copy, Debug)]
struct Factors {
    exact: Interval,
    /// Those that are not powers of two, and so can cause a rounding.
    count: u32,
    divisions: u32,
}

/// What a compiler could still reorder if another operation continues the chain.
#[derive(Clone, Copy, Debug)]
enum History {
    Leaf,
    Sum(Terms),
    Product(Factors),
}

/// The results allowed for a formula as it is written, but for the order within each chain.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Chain {
    interval: Interval,
    history: History,
}

impl Bound for Chain {
    #[inline(always)]
    fn leaf(interval: Interval) -> Self {
        Self {
            interval,
            history: History::Leaf,
        }
    }

    #[inline(always)]
    fn interval(&self) -> Interval {
        self.interval
    }

    #[inline(always)]
    fn arithmetic(op: &Op, a: &Self, b: &Self) -> Self {
        let format = Format::of(op.kind);
        match op.code {
            Code::Negate => a.negate(),
            Code::Add => a.add(b, format),
            Code::Subtract => a.add(&b.negate(), format),
            Code::Multiply if op.operands[0] == op.operands[1] => a.square(format),
            Code::Multiply => a.multiply(b, format),
            _ => a.divide(b, format),
        }
    }
}

impl Chain {
    #[inline(always)]
    fn terms(&self) -> Terms {
        match self.history {
            History::Sum(terms) => terms,
            _ => Terms {
                exact: self.interval,
                reach: Interval::new(
                    lesser(self.interval.low, 0.0),
                    greater(self.interval.high, 0.0),
                ),
                grain: if self.interval.is_point() {
                    grain(self.interval.low)
                } else {
                    0.0
                },
                count: u32::from(self.interval.magnitude() != 0.0),
            },
        }
    }

    #[inline(always)]
    fn factors(&self) -> Factors {
        match self.history {
            History::Product(factors) => factors,
            _ => {
                let Interval { low, high } = self.interval;
                let only_scales = low == high && grain(low) >= low.abs();
                Factors {
                    exact: self.interval,
                    count: u32::from(!only_scales),
                    divisions: 0,
                }
            }
        }
    }

    #[inline(always)]
    fn negate(&self) -> Self {
        let history = match self.history {
            History::Leaf => History::Leaf,
            History::Sum(terms) => History::Sum(Terms {
                exact: terms.exact.negate(),
                reach: terms.reach.negate(),
                ..terms
            }),
            History::Product(factors) => History::Product(Factors {
                exact: factors.exact.negate(),
                ..factors
            }),
        };
        Self {
            interval: self.interval.negate(),
            history,
        }
    }

    #[inline(always)]
    fn add(&self, other: &Self, format: Format) -> Self {
        let (a, b) = (self.terms(), other.terms());
        if a.count == 0 || b.count == 0 {
            return if a.count == 0 { *other } else { *self };
        }
        let terms = Terms {
            exact: a.exact.plus(b.exact),
            reach: a.reach.zip(b.reach, |a, b| a + b),
            grain: lesser(a.grain, b.grain),
            count: a.count.saturating_add(b.count),
        };
        let mut interval = terms.exact;
        if terms.count > 2 {
            let reach = terms.reach.magnitude() * (1.0 + f64::from(terms.count) * format.epsilon);
            if reach > format.largest {
                return Self::leaf(Interval::UNSPECIFIED);
            }
            // Each partial sum may round by a unit of the largest one, or be flushed.
            let rounding = if reach * format.epsilon < terms.grain * 2.0 {
                0.0
            } else {
                format.ulp(reach)
            };
            let flush = if terms.grain < format.smallest_normal {
                format.smallest_normal
            } else {
                0.0
            };
            interval = interval.widen(f64::from(terms.count - 2) * greater(rounding, flush));
            // Terms of one sign cannot round to a sum of the other.
            if terms.reach.low == 0.0 {
                interval.low = greater(interval.low, 0.0);
            }
            if terms.reach.high == 0.0 {
                interval.high = lesser(interval.high, 0.0);
            }
        }
        Self {
            interval: interval.round(format),
            history: History::Sum(terms),
        }
    }

    #[inline(always)]
    fn multiply(&self, other: &Self, format: Format) -> Self {
        let (a, b) = (self.factors(), other.factors());
        Self::product(a.exact.times(b.exact), a, b, format)
    }

    #[inline(always)]
    fn square(&self, format: Format) -> Self {
        let factors = self.factors();
        let size = factors.exact.abs();
        Self::product(size.times(size), factors, factors, format)
    }

    fn divide(&self, other: &Self, format: Format) -> Self {
        if !other.interval.is_divisor(format) {
            return Self::leaf(Interval::UNSPECIFIED);
        }
        let (a, b) = (self.factors(), other.factors());
        let reciprocal = Factors {
            divisions: b.divisions.saturating_add(1),
            ..b
        };
        let mut quotient = Self::product(
            a.exact.corners(b.exact, |a, b| a / b),
            a,
            reciprocal,
            format,
        );
        // A lone division has no other order.
        if !matches!(self.history, History::Product(_))
            && !matches!(other.history, History::Product(_))
        {
            quotient.interval = self.interval.divide(other.interval, format);
        }
        quotient
    }

    /// The error is relative, so it is the same in any order. The result also holds the unrounded product, which a
    /// fused multiply-add uses.
    #[inline(always)]
    fn product(exact: Interval, a: Factors, b: Factors, format: Format) -> Self {
        let (count, divisions) = (
            a.count.saturating_add(b.count),
            a.divisions.saturating_add(b.divisions),
        );
        let rounded = exact.round(format);
        // If the whole product fits the format, so does any part of it.
        let interval = if divisions == 0 && (count <= 2 || rounded.is_point()) {
            rounded
        } else {
            let ulps = f64::from(count.saturating_sub(1)) + f64::from(divisions) * DIVISION_ULPS;
            exact.widen_share(ulps, format).settle(format)
        };
        // Among subnormals the error is no longer relative.
        let stays_normal = interval.abs().low >= format.smallest_normal;
        let history = if stays_normal {
            History::Product(Factors {
                exact,
                count,
                divisions,
            })
        } else {
            History::Leaf
        };
        Self { interval, history }
    }
}
