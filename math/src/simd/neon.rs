//! The lanes of NEON.
#![allow(unsafe_code)]

use core::arch::aarch64::*;

use super::{Lanes, Register};

// NEON's own `min` and `max` treat NaN and equal zeros otherwise than `Real` asks.
lanes! {
    /// Four lanes, which every CPU of this target has.
    Lanes4(float32x4_t; 4), Mask4(uint32x4_t);
    numbers: vdupq_n_f32, vaddq_f32, vsubq_f32, vmulq_f32, vdivq_f32, vsqrtq_f32;
    masks: vandq_u32, vorrq_u32;
    |a, b, m| {
        neg: vnegq_f32(a),
        abs: vabsq_f32(a),
        floor: vrndmq_f32(a),
        min: vbslq_f32(vcltq_f32(b, a), b, a),
        max: vbslq_f32(vcgtq_f32(b, a), b, a),
        lt: vcltq_f32(a, b),
        le: vcleq_f32(a, b),
        eq: vceqq_f32(a, b),
        not: vmvnq_u32(m),
        select: vbslq_f32(m, a, b),
        bits: vaddvq_u32(vandq_u32(m, vld1q_u32([1, 2, 4, 8].as_ptr()))),
    }
}

// NEON sorts numbers into lanes as it loads and stores them.
impl Lanes for Lanes4 {
    inline_in_release! {
        fn zip(self, other: Self) -> (Self, Self) {
            intrinsic!((Self(vzip1q_f32(self.0, other.0)), Self(vzip2q_f32(self.0, other.0))))
        }

        fn load_threes(numbers: &[f32]) -> [Self; 3] {
            // SAFETY: the slice holds the twelve numbers.
            let float32x4x3_t(x, y, z) = unsafe { vld3q_f32(numbers[..12].as_ptr()) };
            [Self(x), Self(y), Self(z)]
        }

        fn store_threes([x, y, z]: [Self; 3], numbers: &mut [f32]) {
            // SAFETY: the slice holds the twelve numbers.
            unsafe { vst3q_f32(numbers[..12].as_mut_ptr(), float32x4x3_t(x.0, y.0, z.0)) }
        }

        fn load_fours(numbers: &[f32]) -> [Self; 4] {
            // SAFETY: the slice holds the sixteen numbers.
            let float32x4x4_t(x, y, z, w) = unsafe { vld4q_f32(numbers[..16].as_ptr()) };
            [Self(x), Self(y), Self(z), Self(w)]
        }

        fn store_fours([x, y, z, w]: [Self; 4], numbers: &mut [f32]) {
            // SAFETY: the slice holds the sixteen numbers.
            unsafe { vst4q_f32(numbers[..16].as_mut_ptr(), float32x4x4_t(x.0, y.0, z.0, w.0)) }
        }
    }
}

impl Register for Lanes4 {}
