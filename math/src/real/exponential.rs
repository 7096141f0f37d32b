//! `exp2` and `log2` for `f32`. `libm`'s `exp2f` computes in `f64`, which a microcontroller emulates.

use super::Real;
use super::coefficients::{EXP2, LOG2};
use super::trig::polynomial;

const MANTISSA_BITS: u32 = 23;
const EXPONENT_BIAS: i32 = 127;

#[inline]
fn power_of_two(exponent: i32) -> f32 {
    f32::from_bits(((exponent + EXPONENT_BIAS) as u32) << MANTISSA_BITS)
}

#[inline]
pub(super) fn exp2(x: f32) -> f32 {
    let x = Real::clamp(x, -152.0, 129.0);
    let whole = x.round_small();
    let rest = x - whole;
    // Two factors reach the subnormal and infinite results that one exponent field cannot hold.
    let half = whole as i32 >> 1;
    exp2_of_rest(rest) * power_of_two(half) * power_of_two(whole as i32 - half)
}

#[inline]
pub(super) fn log2(x: f32) -> f32 {
    if !(x > 0.0 && x < f32::INFINITY) {
        return match x {
            0.0 => f32::NEG_INFINITY,
            f32::INFINITY => x,
            _ => f32::NAN,
        };
    }
    let boost = if x < f32::MIN_POSITIVE { 24 } else { 0 };
    let (exponent, mantissa) = split(x * power_of_two(boost));
    (exponent - boost) as f32 + log2_of_mantissa(mantissa)
}

/// For `rest` from -1/2 to 1/2.
#[inline(always)]
pub(crate) fn exp2_of_rest<T: Real>(rest: T) -> T {
    T::ONE + rest * polynomial(rest, &EXP2)
}

/// The exponent and mantissa of a positive normal number.
#[inline(always)]
pub(crate) fn split(x: f32) -> (i32, f32) {
    let bits = x.to_bits() as i32;
    // A mantissa in [√½, √2) keeps the result's relative accuracy on both sides of 1.
    let exponent =
        bits.wrapping_sub(core::f32::consts::FRAC_1_SQRT_2.to_bits() as i32) >> MANTISSA_BITS;
    (
        exponent,
        f32::from_bits(bits.wrapping_sub(exponent << MANTISSA_BITS) as u32),
    )
}

#[inline(always)]
pub(crate) fn log2_of_mantissa<T: Real>(mantissa: T) -> T {
    let ratio = (mantissa - T::ONE) / (mantissa + T::ONE);
    ratio * polynomial(ratio * ratio, &LOG2)
}
