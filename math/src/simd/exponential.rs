//! The twins of `f32`'s `exp2` and `log2`, which choose with masks and keep exponents as floats.

use super::Register;
use crate::real::exponential::{exp2_of_rest, log2_of_mantissa, split};

/// 2 to the power of a whole number from -126 to 127.
#[inline(always)]
fn power_of_two<L: Register>(exponent: L) -> L {
    // The sum has the biased exponent in its lowest bits.
    (exponent + L::from_f32(8_388_608.0 + 127.0)).each_lane(|x| f32::from_bits(x.to_bits() << 23))
}

#[inline(always)]
pub(super) fn exp2<L: Register>(x: L) -> L {
    let x = x.clamp(L::from_f32(-152.0), L::from_f32(129.0));
    let whole = x.round_small();
    let half = (whole * L::HALF - L::from_f32(0.25)).round_small();
    exp2_of_rest(x - whole) * power_of_two(half) * power_of_two(whole - half)
}

#[inline(always)]
pub(super) fn log2<L: Register>(x: L) -> L {
    let is_tiny = x.cmplt(L::MIN_POSITIVE);
    let boosted = L::select(is_tiny, x * L::from_f32(16_777_216.0), x);
    let exponent =
        boosted.each_lane(|x| split(x).0 as f32) - L::select(is_tiny, L::from_f32(24.0), L::ZERO);
    let ordinary = exponent + log2_of_mantissa(boosted.each_lane(|x| split(x).1));
    let not_positive = L::select(
        x.cmpeq(L::ZERO),
        L::from_f32(f32::NEG_INFINITY),
        L::from_f32(f32::NAN),
    );
    L::select(
        x.cmpgt(L::ZERO),
        L::select(x.cmple(L::MAX), ordinary, x),
        not_positive,
    )
}
