//! [`Real`] for `f32` and `f64`.

use core::fmt::Display;
use core::ops::Rem;

use super::{Real, exponential, far_angle};

/// `f32` or `f64`: a [`Real`] whose comparisons are plain `bool`s.
///
/// Functions that return an `Option` or a `Result` need this bound, since a shader has neither.
///
/// ```
/// use isoquat_math::Float;
///
/// fn checked_sqrt<T: Float>(x: T) -> Option<T> {
///     (x >= T::ZERO).then(|| x.sqrt())
/// }
///
/// assert_eq!(checked_sqrt(9.0f32), Some(3.0));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not `f32` or `f64`",
    note = "a function that returns an `Option` cannot run in a shader: bound `T` by `Float`, or call the `_or` form"
)]
pub trait Float:
    Real<Mask = bool> + Rem<Output = Self> + PartialOrd + Default + Display + sealed::Sealed + 'static
{
    /// The most negative finite number.
    const MIN: Self;
    /// Positive infinity.
    const INFINITY: Self;
    /// Negative infinity.
    const NEG_INFINITY: Self;
    /// Not a number.
    const NAN: Self;
}

mod sealed {
    pub trait Sealed {
        fn sign_bit(self) -> bool;
    }
}

macro_rules! float {
    ($float:ident $(with $twins:ident)? { $($own:item)* }) => {
        impl sealed::Sealed for $float {
            #[inline(always)]
            fn sign_bit(self) -> bool {
                self.is_sign_negative()
            }
        }

        impl Float for $float {
            const MIN: Self = $float::MIN;
            const INFINITY: Self = $float::INFINITY;
            const NEG_INFINITY: Self = $float::NEG_INFINITY;
            const NAN: Self = $float::NAN;
        }

        impl Real for $float {
            type Mask = bool;

            const ZERO: Self = 0.0;
            const HALF: Self = 0.5;
            const ONE: Self = 1.0;
            const NEG_ONE: Self = -1.0;
            const TWO: Self = 2.0;
            const FRAC_PI_2: Self = core::$float::consts::FRAC_PI_2;
            const PI: Self = core::$float::consts::PI;
            const EPSILON: Self = $float::EPSILON;
            const MIN_POSITIVE: Self = $float::MIN_POSITIVE;
            const MAX: Self = $float::MAX;
            const CHECKS_PRECONDITIONS: bool = true;
            const KEEPS_ORDER: bool = true;
            const IS_DOUBLE: bool = size_of::<$float>() == 8;

            #[inline(always)]
            fn from_f32(value: f32) -> Self {
                value.into()
            }

            #[inline(always)]
            fn abs(self) -> Self {
                $float::abs(self)
            }

            // The standard `min` and `max` may return either zero, and do so by platform.
            #[inline(always)]
            fn min(self, other: Self) -> Self {
                if other < self { other } else { self }
            }

            #[inline(always)]
            fn max(self, other: Self) -> Self {
                if other > self { other } else { self }
            }

            #[inline(always)]
            fn floor(self) -> Self {
                // From here up every number is an integer, so adding this rounds to one.
                const WHOLE: $float = 1.0 / $float::EPSILON;
                let size = $float::abs(self);
                let nearest = if size < WHOLE { (size + WHOLE - WHOLE).copysign(self) } else { self };
                if nearest > self { nearest - 1.0 } else { nearest }
            }

            #[inline(always)]
            fn round_small(self) -> Self {
                const SHIFT: $float = 1.5 / $float::EPSILON;
                self + SHIFT - SHIFT
            }

            #[inline(always)]
            fn cmplt(self, other: Self) -> bool {
                self < other
            }

            #[inline(always)]
            fn cmple(self, other: Self) -> bool {
                self <= other
            }

            #[inline(always)]
            fn cmpeq(self, other: Self) -> bool {
                self == other
            }

            #[inline(always)]
            fn select(mask: bool, if_true: Self, if_false: Self) -> Self {
                if mask { if_true } else { if_false }
            }

            $(#[inline(always)] $own)*
            $($twins!();)?
        }
    };
}

float!(f32 with twins {
    fn sqrt(self) -> Self {
        #[cfg(feature = "std")]
        return f32::sqrt(self);
        #[cfg(not(feature = "std"))]
        return super::bare_metal::sqrt(self);
    }

    fn exp2(self) -> Self {
        exponential::exp2(self)
    }

    fn log2(self) -> Self {
        exponential::log2(self)
    }

    fn sin_cos(self) -> (Self, Self) {
        far_angle::sin_cos(self)
    }
});

float!(f64 {
    fn from_f64(value: f64) -> Self {
        value
    }

    fn sqrt(self) -> Self {
        #[cfg(feature = "std")]
        return f64::sqrt(self);
        #[cfg(not(feature = "std"))]
        return libm::sqrt(self);
    }

    fn exp2(self) -> Self {
        libm::exp2(self)
    }

    fn log2(self) -> Self {
        libm::log2(self)
    }

    fn sin_cos(self) -> (Self, Self) {
        libm::sincos(self)
    }

    fn atan2(self, x: Self) -> Self {
        // Adding zero turns -0 into +0.
        libm::atan2(self + 0.0, x + 0.0)
    }
});
