//! Range reduction for `f32` angles of any size, after Payne and Hanek (1983).
//!
//! It is all integer arithmetic, so a microcontroller needs no `f64` routine for it.

use super::trig::{self, NEAR_ANGLE};

/// 2/π in fixed point, with the point after the first word.
const TWO_OVER_PI: [u32; 8] = [
    0,
    0xa2f9_836e,
    0x4e44_1529,
    0xfc27_57d1,
    0xf534_ddc0,
    0xdb62_9599,
    0x3c43_9041,
    0xfe51_63ab,
];

/// π/2 times 2^62.
const QUARTER_TURN: i128 = 0x6487_ed51_10b4_611a;

/// The sine and cosine of any angle.
#[inline(always)]
pub(super) fn sin_cos(angle: f32) -> (f32, f32) {
    trig::sin_cos_of_reduced(if angle.abs() > NEAR_ANGLE {
        reduce(angle)
    } else {
        trig::reduce(angle)
    })
}

/// [`trig::reduce`] for an angle beyond [`NEAR_ANGLE`], with whole turns left out.
#[cold]
#[inline(never)]
fn reduce(angle: f32) -> (f32, f32) {
    if angle.is_infinite() {
        return (0.0, f32::NAN);
    }
    let bits = angle.to_bits();
    let mantissa = bits & 0x7f_ffff | 0x80_0000;
    // Bits of 2/π before this one add only whole turns.
    let first = (bits >> 23 & 0xff).wrapping_sub(120) as usize;
    let words = (0..4).map(|place| TWO_OVER_PI[(first / 32 + place) % 8]);
    let window =
        words.fold(0, |window, word| window << 32 | u128::from(word)) << (first % 32) >> 32;

    // In units of 2^-62 of a quarter turn, wrapping at a whole turn.
    let phase = ((window * u128::from(mantissa)) >> 32) as u64;
    let quarters = (phase.wrapping_add(1 << 61) >> 62) as u32 as f32;
    let fraction = i128::from((phase << 2) as i64);
    let rest = ((fraction * QUARTER_TURN) >> 64) as i64 as f32 / (1u64 << 62) as f32;
    if angle < 0.0 {
        (-quarters, -rest)
    } else {
        (quarters, rest)
    }
}
