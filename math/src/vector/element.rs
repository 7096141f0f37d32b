//! What a vector needs of its elements, so that integer and float vectors share their functions.
//!
//! The traits are not exported: their methods would clash with those of [`Real`] in users' code.

use core::ops::{Add, BitAnd, BitOr, Div, Mul, Neg, Not, Rem, Sub};

use crate::real::scalar;
use crate::{Float, Mask, Note, Real};

/// Any [`Real`], `i32` or `u32`.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number that isoquat can compute with",
    note = "use `f32`, `f64`, `i32` or `u32`"
)]
pub trait Element:
    Copy + Add<Output = Self> + Sub<Output = Self> + Mul<Output = Self> + Div<Output = Self>
{
    type Mask: Mask;

    const ZERO: Self;
    const ONE: Self;
    const MAX: Self;
    const CHECKS_PRECONDITIONS: bool;

    fn min(self, other: Self) -> Self;
    fn max(self, other: Self) -> Self;
    fn cmplt(self, other: Self) -> Self::Mask;
    fn cmple(self, other: Self) -> Self::Mask;
    fn cmpeq(self, other: Self) -> Self::Mask;
    fn select(mask: Self::Mask, if_true: Self, if_false: Self) -> Self;

    /// `announce!`, for a formula that integers share.
    #[inline(always)]
    fn announce(_function: &'static str) {}
}

/// Any [`Real`], or `i32`.
pub trait Signed: Element + Neg<Output = Self> {
    const NEG_ONE: Self;

    fn abs(self) -> Self;
    fn signum(self) -> Self;
}

/// `f32`, `f64`, `i32` or `u32`. Remainders are exact on every CPU, but not on GPUs, so they need this.
pub trait Primitive: Element<Mask = bool> + Rem<Output = Self> + PartialEq {
    const MIN: Self;

    fn rem_euclid(self, rhs: Self) -> Self;
    fn div_euclid(self, rhs: Self) -> Self;
    fn has_minus_sign(self) -> bool;
}

/// A [`Mask`] or an integer.
pub trait Bits: Copy + BitAnd<Output = Self> + BitOr<Output = Self> + Not<Output = Self> {}

impl<T: Copy + BitAnd<Output = T> + BitOr<Output = T> + Not<Output = T>> Bits for T {}

macro_rules! inline {
    ($($function:item)+) => { $(#[inline(always)] $function)+ };
}

impl<T: Real> Element for T {
    type Mask = <T as Real>::Mask;

    const ZERO: T = <T as Real>::ZERO;
    const ONE: T = <T as Real>::ONE;
    const MAX: T = <T as Real>::MAX;
    const CHECKS_PRECONDITIONS: bool = <T as Real>::CHECKS_PRECONDITIONS;

    inline! {
        fn min(self, other: T) -> T { Real::min(self, other) }
        fn max(self, other: T) -> T { Real::max(self, other) }
        fn cmplt(self, other: T) -> T::Mask { Real::cmplt(self, other) }
        fn cmple(self, other: T) -> T::Mask { Real::cmple(self, other) }
        fn cmpeq(self, other: T) -> T::Mask { Real::cmpeq(self, other) }
        fn select(mask: T::Mask, if_true: T, if_false: T) -> T { Real::select(mask, if_true, if_false) }
        fn announce(function: &'static str) { T::note(Note::Call(function, None)) }
    }
}

impl<T: Real> Signed for T {
    const NEG_ONE: T = <T as Real>::NEG_ONE;

    inline! {
        fn abs(self) -> T { Real::abs(self) }
        fn signum(self) -> T { Real::select(Real::cmpeq(self, self), scalar::sign(self), self) }
    }
}

impl<T: Float> Primitive for T {
    const MIN: T = <T as Float>::MIN;

    #[inline]
    fn rem_euclid(self, rhs: T) -> T {
        let rest = self % rhs;
        if rest < T::ZERO {
            rest + rhs.abs()
        } else {
            rest
        }
    }

    #[inline]
    fn div_euclid(self, rhs: T) -> T {
        // Truncating `self / rhs` would disagree with the remainder when it rounds up to an integer.
        let rest = self % rhs;
        let whole = scalar::round((self - rest) / rhs);
        if rest < T::ZERO {
            whole - rhs.signum()
        } else {
            whole
        }
    }

    #[inline]
    fn has_minus_sign(self) -> bool {
        // The sign of a NaN differs between CPUs.
        self.sign_bit() && self <= T::ZERO
    }
}

macro_rules! integer {
    ($($integer:ident),+) => {$(
        impl Element for $integer {
            type Mask = bool;

            const ZERO: Self = 0;
            const ONE: Self = 1;
            const MAX: Self = $integer::MAX;
            const CHECKS_PRECONDITIONS: bool = true;

            inline! {
                fn min(self, other: Self) -> Self { Ord::min(self, other) }
                fn max(self, other: Self) -> Self { Ord::max(self, other) }
                fn cmplt(self, other: Self) -> bool { self < other }
                fn cmple(self, other: Self) -> bool { self <= other }
                fn cmpeq(self, other: Self) -> bool { self == other }
                fn select(mask: bool, if_true: Self, if_false: Self) -> Self { if mask { if_true } else { if_false } }
            }
        }

        impl Primitive for $integer {
            const MIN: Self = $integer::MIN;

            inline! {
                fn rem_euclid(self, rhs: Self) -> Self { $integer::rem_euclid(self, rhs) }
                fn div_euclid(self, rhs: Self) -> Self { $integer::div_euclid(self, rhs) }
                fn has_minus_sign(self) -> bool { i64::from(self) < 0 }
            }
        }
    )+};
}

integer!(i32, u32);

impl Signed for i32 {
    const NEG_ONE: Self = -1;

    inline! {
        fn abs(self) -> Self { i32::abs(self) }
        fn signum(self) -> Self { i32::signum(self) }
    }
}
