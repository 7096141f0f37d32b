//! Small functions of one number that the formulas share.

use super::Real;

/// A constant that depends on the range or precision of `T`.
#[inline(always)]
pub(crate) fn by_precision<T: Real>(single: f32, double: f64) -> T {
    if T::IS_DOUBLE {
        T::from_f64(double)
    } else {
        T::from_f32(single)
    }
}

/// `2^single` or `2^double`, by the precision of `T`.
macro_rules! power_of_two {
    ($single:literal, $double:literal) => {
        $crate::real::scalar::by_precision::<T>(
            const { f32::from_bits(((127 + $single) as u32) << 23) },
            const { f64::from_bits(((1023 + $double) as u64) << 52) },
        )
    };
}
pub(crate) use power_of_two;

/// Marks the branch that calls it as rare, so that the compiler keeps it out of the usual path.
#[cold]
#[inline]
pub(crate) fn rarely() {}

/// Whether a sum of squares is far from both underflow and overflow.
#[inline(always)]
pub(crate) fn is_safe_square<T: Real>(square: T) -> T::Mask {
    square.cmpgt(power_of_two!(-92, -700)) & square.cmplt(power_of_two!(92, 700))
}

/// A power of two that brings `size` to where its square is safe. It is 1 for ordinary sizes.
#[inline(always)]
pub(crate) fn rescaling<T: Real>(size: T) -> T {
    announce!("helper_rescaling");
    let shrink = T::select(
        size.cmpgt(power_of_two!(46, 350)),
        power_of_two!(-88, -690),
        T::ONE,
    );
    name!(shrink);
    T::select(
        size.cmplt(power_of_two!(-46, -350)),
        power_of_two!(100, 710),
        shrink,
    )
}

/// `value`, negated where `mask` holds.
#[inline(always)]
pub(crate) fn negate_if<T: Real>(mask: T::Mask, value: T) -> T {
    T::select(mask, -value, value)
}

/// -1 below zero, else 1.
#[inline(always)]
pub(crate) fn sign<T: Real>(x: T) -> T {
    T::select(x.cmplt(T::ZERO), T::NEG_ONE, T::ONE)
}

#[inline(always)]
pub(crate) fn is_finite<T: Real>(x: T) -> T::Mask {
    x.abs().cmple(T::MAX)
}

#[inline(always)]
pub(crate) fn trunc<T: Real>(x: T) -> T {
    negate_if(x.cmplt(T::ZERO), x.abs().floor())
}

/// The nearest integer, with ties away from zero.
#[inline(always)]
pub(crate) fn round<T: Real>(x: T) -> T {
    // Adding a half first would round 0.49999997 up.
    let whole = x.abs().floor();
    let nearest = T::select((x.abs() - whole).cmpge(T::HALF), whole + T::ONE, whole);
    negate_if(x.cmplt(T::ZERO), nearest)
}

#[inline(always)]
pub(crate) fn exp<T: Real>(x: T) -> T {
    (x * T::from_f64(core::f64::consts::LOG2_E)).exp2()
}

#[inline(always)]
pub(crate) fn ln<T: Real>(x: T) -> T {
    x.log2() * T::from_f64(core::f64::consts::LN_2)
}

/// `base` to the power `exponent`, for a base that is not negative. Anything to the power 0 is 1.
#[inline(always)]
pub(crate) fn powf<T: Real>(base: T, exponent: T) -> T {
    // A GPU has no logarithm of zero.
    let vanishes = base.cmpeq(T::ZERO) & exponent.cmpgt(T::ZERO);
    let is_one = exponent.cmpeq(T::ZERO);
    let power = (T::select(vanishes | is_one, T::ONE, base).log2() * exponent).exp2();
    name!(vanishes, power);
    T::select(vanishes, T::ZERO, power)
}
