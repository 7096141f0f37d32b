//! What WGSL promises about each primitive function: its accuracy, and where it is defined.
//!
//! `+`, `-`, `*` and conversions are correctly rounded, up or down. Other built-ins inherit from these primitives.

use crate::types::Kind;

/// The error of a division, in units in the last place.
pub(crate) const DIVISION_ULPS: f64 = 2.5;

/// A built-in that is not spelled out in other operations.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Function {
    Sqrt,
    InverseSqrt,
    Exp,
    Exp2,
    Log,
    Log2,
    Pow,
    Sin,
    Cos,
    Tan,
    Asin,
    Acos,
    Atan,
    Atan2,
    Sinh,
    Cosh,
    Tanh,
    Asinh,
    Acosh,
    Atanh,
}

/// How far a result may lie from the true one. Each pair is for `f32`, then `f16`.
#[derive(Clone, Copy, Debug)]
pub(crate) enum Accuracy {
    Ulps([f64; 2]),
    /// So many ULPs, and two more for each unit of the argument.
    Growing([f64; 2]),
    /// This absolute error from 0.5 to 2, and 3 ULPs elsewhere.
    Logarithmic([f64; 2]),
    /// This absolute error from -π to π, and no bound elsewhere.
    Periodic([f64; 2]),
    /// The error of the expression that defines it, or this absolute error if that is worse.
    Inherited([f64; 2]),
}

/// The arguments for which a result is defined.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Defined {
    Everywhere,
    From(f64),
    Positive,
    /// From -1 to 1.
    UpToOne,
    /// Between -1 and 1.
    UnderOne,
    /// Where neither `exp(x)` nor `exp(-x)` overflows.
    Exponential,
    /// Where `x + sqrt(x * x + 1)` neither overflows nor cancels to zero.
    Hyperbolic,
    /// A positive base, or zero to a positive power.
    Power,
    AwayFromOrigin,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Rule {
    pub exact: fn(f64, f64) -> f64,
    pub accuracy: Accuracy,
    pub defined: Defined,
}

const fn half_to_the(power: u32) -> f64 {
    1.0 / (1u32 << power) as f64
}

impl Function {
    #[rustfmt::skip]
    #[inline]
    pub(crate) fn rule(self) -> Rule {
        use Accuracy::*;
        use Defined::*;
        const AS_DEFINED: Accuracy = Inherited([0.0; 2]);
        const TRIGONOMETRIC: Accuracy = Periodic([half_to_the(11), half_to_the(7)]);
        const LOGARITHM: Accuracy = Logarithmic([half_to_the(21), half_to_the(7)]);
        let rule = |exact, accuracy, defined| Rule { exact, accuracy, defined };
        match self {
            Self::Sqrt        => rule(|x, _| x.sqrt(),         AS_DEFINED,                    From(0.0)),
            Self::InverseSqrt => rule(|x, _| x.sqrt().recip(), Ulps([2.0, 2.0]),              Positive),
            Self::Exp         => rule(|x, _| libm::exp(x),     Growing([3.0, 1.0]),           Everywhere),
            Self::Exp2        => rule(|x, _| libm::exp2(x),    Growing([3.0, 1.0]),           Everywhere),
            Self::Log         => rule(|x, _| libm::log(x),     LOGARITHM,                     Positive),
            Self::Log2        => rule(|x, _| libm::log2(x),    LOGARITHM,                     Positive),
            Self::Pow         => rule(libm::pow,               AS_DEFINED,                    Power),
            Self::Sin         => rule(|x, _| libm::sin(x),     TRIGONOMETRIC,                 Everywhere),
            Self::Cos         => rule(|x, _| libm::cos(x),     TRIGONOMETRIC,                 Everywhere),
            Self::Tan         => rule(|x, _| libm::tan(x),     AS_DEFINED,                    Everywhere),
            Self::Asin        => rule(|x, _| libm::asin(x),    Inherited([6.81e-5, 3.91e-3]), UpToOne),
            Self::Acos        => rule(|x, _| libm::acos(x),    Inherited([6.77e-5, 3.91e-3]), UpToOne),
            Self::Atan        => rule(|x, _| libm::atan(x),    Ulps([4096.0, 5.0]),           Everywhere),
            Self::Atan2       => rule(libm::atan2,             Ulps([4096.0, 5.0]),           AwayFromOrigin),
            Self::Sinh        => rule(|x, _| libm::sinh(x),    AS_DEFINED,                    Exponential),
            Self::Cosh        => rule(|x, _| libm::cosh(x),    AS_DEFINED,                    Exponential),
            Self::Tanh        => rule(|x, _| libm::tanh(x),    Inherited([1e-5, 1e-5]),       Exponential),
            Self::Asinh       => rule(|x, _| libm::asinh(x),   AS_DEFINED,                    Hyperbolic),
            Self::Acosh       => rule(|x, _| libm::acosh(x),   AS_DEFINED,                    From(1.0)),
            Self::Atanh       => rule(|x, _| libm::atanh(x),   AS_DEFINED,                    UnderOne),
        }
    }
}

/// The member of a pair of figures that applies to a kind of float.
pub(crate) fn for_kind(pair: [f64; 2], kind: Kind) -> f64 {
    pair[usize::from(kind == Kind::F16)]
}

/// A way for an operation to give no value that a shader can rely on.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) enum Hazard {
    /// A divisor, a logarithm's argument or the like is zero.
    Zero,
    /// An argument lies past the edge of the function's domain.
    Outside,
    Overflow,
    /// A loop whose state repeats.
    Endless,
    /// A float that its integer cannot hold. WGSL clamps it, so the value is defined.
    Misfit,
    /// Bits that are infinity or NaN, read as a float.
    NotFinite,
}

impl Defined {
    /// The ends of the domain of a function of one argument, and whether the ends belong to it.
    pub(crate) fn ends(self, kind: Kind) -> ([f64; 2], bool) {
        match self {
            Self::From(low) => ([low, f64::INFINITY], true),
            Self::Positive => ([0.0, f64::INFINITY], false),
            Self::UpToOne => ([-1.0, 1.0], true),
            Self::UnderOne => ([-1.0, 1.0], false),
            Self::Exponential => {
                let end = for_kind([88.72, 11.09], kind);
                ([-end, end], true)
            }
            Self::Hyperbolic => (
                [
                    for_kind([-4096.0, -64.0], kind),
                    for_kind([1.8e19, 255.0], kind),
                ],
                false,
            ),
            Self::Everywhere | Self::Power | Self::AwayFromOrigin => {
                ([f64::NEG_INFINITY, f64::INFINITY], true)
            }
        }
    }
}
