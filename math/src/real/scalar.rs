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

/// `value`, which must be below `limit`, in a form that a compiler cannot merge with the steps around it.
///
/// The limit must be modest: fast math drops a comparison with the largest number.
#[inline(always)]
pub(crate) fn fence<T: Real>(value: T, limit: f32) -> T {
    if T::KEEPS_ORDER {
        value
    } else {
        value.min(T::from_f32(limit))
    }
}

/// [`fence`] for the sum or difference of two elements of unit vectors.
#[inline(always)]
pub(crate) fn fence_unit<T: Real>(value: T) -> T {
    fence(value, 4.0)
}

/// Whether a sum of squares is far from both underflow and overflow.
#[inline(always)]
pub(crate) fn is_safe_square<T: Real>(square: T) -> T::Mask {
    if let Some(is_safe) = twin!(IsSafeSquare(square)) {
        return is_safe;
    }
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

/// [`powf`] for any base. A negative one needs a whole exponent, and gives NaN otherwise.
#[inline(always)]
pub(crate) fn signed_powf<T: Real>(base: T, exponent: T) -> T {
    let is_whole = exponent.floor().cmpeq(exponent);
    let is_odd = is_whole & (exponent * T::HALF).floor().cmplt(exponent * T::HALF);
    let size = T::select(is_whole, base.abs(), base);
    let power = T::choose(
        is_whole & exponent.cmpge(T::ONE) & exponent.cmple(T::from_f32(4.0)),
        // Unlike a logarithm, products are exact where the result can be.
        || {
            let factor = |count| T::select(exponent.cmpge(T::from_f32(count)), size, T::ONE);
            (size * factor(2.0)) * (factor(3.0) * factor(4.0))
        },
        || T::select(size.cmpeq(T::ONE), T::ONE, powf(size, exponent)),
    );
    negate_if(is_odd & base.cmplt(T::ZERO), power)
}
