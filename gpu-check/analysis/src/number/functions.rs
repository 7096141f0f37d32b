//! The results that WGSL allows the primitive functions.

use std::f64::consts::{FRAC_PI_2, PI, TAU};

use super::{Format, Interval, Unbounded};
use crate::rules::{Accuracy, Defined, Function, for_kind};
use crate::types::Kind;

const ONE: Interval = Interval::point(1.0);
const HALF: Interval = Interval::point(0.5);

/// Arithmetic on intervals in one float format. Whatever is unspecified stays so.
#[derive(Clone, Copy)]
pub(super) struct Floats {
    pub kind: Kind,
    pub unbounded: Unbounded,
}

impl Floats {
    fn format(self) -> Format {
        Format::of(self.kind)
    }

    fn add(self, a: Interval, b: Interval) -> Interval {
        a.plus(b).round(self.format())
    }

    fn multiply(self, a: Interval, b: Interval) -> Interval {
        if !(a.is_specified() && b.is_specified()) {
            return Interval::UNSPECIFIED;
        }
        a.times(b).round(self.format())
    }

    fn square(self, x: Interval) -> Interval {
        self.multiply(x.abs(), x.abs())
    }

    pub(super) fn divide(self, a: Interval, b: Interval) -> Interval {
        let quotient = a.divide(b, self.format());
        if b.is_divisor(self.format()) {
            quotient
        } else {
            // The reciprocal of a huge divisor may be flushed.
            self.unbounded.of(quotient.hull(Interval::point(0.0)))
        }
    }

    fn one(self, function: Function, x: Interval) -> Interval {
        self.call(function, x, Interval::point(0.0))
    }

    pub(super) fn call(self, function: Function, x: Interval, y: Interval) -> Interval {
        let (rule, format) = (function.rule(), self.format());
        if !(x.is_specified() && y.is_specified() && self.is_defined(rule.defined, x, y)) {
            return Interval::UNSPECIFIED;
        }
        let exact = image(function, x, y);
        let figure = |pair| for_kind(pair, self.kind);
        let allowed = match rule.accuracy {
            Accuracy::Ulps(ulps) => exact.widen_ulps(figure(ulps), format),
            Accuracy::Growing(ulps) => {
                let end = |exponent: f64| {
                    // Far enough down, all is subnormal or flushed, however many ULPs are allowed there.
                    let ulps = figure(ulps) + 2.0 * exponent.abs().min(200.0);
                    let power = (rule.exact)(exponent, 0.0);
                    Interval::around(
                        power,
                        ulps * format.ulp(power * (1.0 + 2.0 * ulps * format.epsilon)),
                    )
                };
                end(x.low).hull(end(x.high))
            }
            Accuracy::Logarithmic(error) => match x.meet(Interval::new(0.5, 2.0)) {
                Some(near_one) if near_one == x => exact.widen(figure(error)),
                Some(near_one) => exact
                    .widen_ulps(3.0, format)
                    .hull(image(function, near_one, y).widen(figure(error))),
                None => exact.widen_ulps(3.0, format),
            },
            Accuracy::Periodic(error) => exact.widen(figure(error)),
            Accuracy::Inherited(error) => exact
                .widen(figure(error))
                .hull(self.inherited(function, x, y)),
        };
        let has_bound = match function {
            Function::Sin | Function::Cos => x.magnitude() <= PI,
            Function::Atan2 => y.is_divisor(format) && x.abs().low >= format.smallest_normal,
            _ => true,
        };
        let allowed = allowed.settle(format);
        if has_bound {
            allowed
        } else {
            self.unbounded.of(allowed)
        }
    }

    fn is_defined(self, defined: Defined, x: Interval, y: Interval) -> bool {
        match defined {
            Defined::Power => x.low > 0.0 || (x.low == 0.0 && y.low > 0.0),
            Defined::AwayFromOrigin => !(x.contains(0.0) && y.contains(0.0)),
            _ => match defined.ends(self.kind) {
                ([low, high], true) => low <= x.low && x.high <= high,
                ([low, high], false) => low < x.low && x.high < high,
            },
        }
    }

    /// The expression by which WGSL defines the accuracy of a function.
    fn inherited(self, function: Function, x: Interval, y: Interval) -> Interval {
        use Function::*;
        let leg = |sign: f64, offset: f64| {
            let square = self.square(x).map(|square| square * sign);
            self.one(Sqrt, self.add(square, Interval::point(offset)))
        };
        let exponentials = |sign: f64| {
            let falling = self.one(Exp, x.negate()).map(|power| power * sign);
            self.multiply(self.add(self.one(Exp, x), falling), HALF)
        };
        // A proof needs only the range, which the expressions lose over a wide interval of arguments.
        if self.unbounded == Unbounded::Plausible && matches!(function, Tanh | Asinh) {
            return image(function, x, y)
                .widen(16.0 * self.format().epsilon)
                .widen_share(16.0, self.format());
        }
        match function {
            Sqrt => self.zero_or(x, |x| self.divide(ONE, self.one(InverseSqrt, x))),
            Pow => self.zero_or(x, |x| self.one(Exp2, self.multiply(y, self.one(Log2, x)))),
            Tan => self.divide(self.one(Sin, x), self.one(Cos, x)),
            Asin => self.inverse_circular(x, leg(-1.0, 1.0), image(Asin, x, y)),
            Acos => self.inverse_circular(leg(-1.0, 1.0), x, image(Acos, x, y)),
            Sinh => exponentials(-1.0),
            Cosh => exponentials(1.0),
            Tanh => self.divide(exponentials(-1.0), exponentials(1.0)),
            Asinh => self.one(Log, self.add(x, leg(1.0, 1.0))),
            Acosh => self.one(Log, self.add(x, leg(1.0, -1.0))),
            Atanh => {
                let ratio = self.divide(self.add(ONE, x), self.add(ONE, x.negate()));
                self.multiply(self.one(Log, ratio), HALF)
            }
            _ => unreachable!("{function:?} has an accuracy of its own"),
        }
    }

    /// `atan2(y, x)`. Over a wide interval the two lose their link, and may both seem to be zero.
    fn inverse_circular(self, y: Interval, x: Interval, exact: Interval) -> Interval {
        if x.contains(0.0) && y.contains(0.0) {
            return self
                .unbounded
                .of(exact.widen_share(8192.0, Format::of(Kind::F32)));
        }
        self.call(Function::Atan2, y, x)
    }

    /// A function that gives zero at zero, although the expression that defines it has no value there.
    fn zero_or(self, x: Interval, positive: impl Fn(Interval) -> Interval) -> Interval {
        match (x.low, x.high) {
            (_, 0.0) => Interval::point(0.0),
            (0.0, high) => positive(Interval::new(high.min(self.format().smallest_normal), high))
                .hull(Interval::point(0.0)),
            _ => positive(x),
        }
    }
}

/// The true values of a function over intervals on which it is defined.
fn image(function: Function, x: Interval, y: Interval) -> Interval {
    let exact = function.rule().exact;
    let at_ends = |x: Interval| {
        if x.is_point() {
            Interval::point(exact(x.low, 0.0))
        } else {
            x.map(|x| exact(x, 0.0))
        }
    };
    let holds_some =
        |phase: f64, period: f64| ((x.low - phase) / period).ceil() * period + phase <= x.high;
    let wave = |crest: f64| {
        let ends = at_ends(x);
        Interval::new(
            if holds_some(crest + PI, TAU) {
                -1.0
            } else {
                ends.low
            },
            if holds_some(crest, TAU) {
                1.0
            } else {
                ends.high
            },
        )
    };
    match function {
        Function::Sin => wave(FRAC_PI_2),
        Function::Cos => wave(0.0),
        Function::Tan if holds_some(FRAC_PI_2, PI) => Interval::UNSPECIFIED,
        Function::Cosh => at_ends(x.abs()),
        // Across the negative x axis the angle jumps, and there the sign of a zero may be ignored.
        Function::Atan2 if x.contains(0.0) && y.low < 0.0 => Interval::new(-PI, PI),
        Function::Atan2 | Function::Pow => x.corners(y, exact),
        _ => at_ends(x),
    }
}
