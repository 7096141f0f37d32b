//! The lanes of SSE2 and AVX2.
#![allow(unsafe_code)]

#[cfg(target_arch = "x86")]
use core::arch::x86::*;
#[cfg(target_arch = "x86_64")]
use core::arch::x86_64::*;

use super::{Lanes, Register};
use crate::Real;
use crate::batch::Level;
use crate::width::Width;

/// Whether the CPU has AVX2, or without `std` whether the build assumes so.
#[inline]
pub(crate) fn has_avx2() -> bool {
    #[cfg(feature = "std")]
    return std::is_x86_feature_detected!("avx2");
    #[cfg(not(feature = "std"))]
    return cfg!(target_feature = "avx2");
}

/// Runs `work`, which must be inlined here to be fast, if the level in use is AVX2.
///
/// As a parameter, `state` is known to overlap nothing that `work` writes, and so can stay in registers.
#[inline(always)]
pub(crate) fn with_avx2<S, R>(state: &mut S, work: impl FnOnce(&mut S) -> R) -> Option<R> {
    #[inline]
    #[target_feature(enable = "avx2")]
    fn enabled<S, R>(state: &mut S, work: impl FnOnce(&mut S) -> R) -> R {
        work(state)
    }

    if has_avx2() && Level::Avx2.is_allowed() {
        // SAFETY: the CPU has AVX2.
        Some(unsafe { enabled(state, work) })
    } else {
        None
    }
}

// `min` and `max` give their second operand on NaN and on equal zeros.
lanes! {
    /// Four lanes, which every CPU of this target has.
    Lanes4(__m128; 4), Mask4(__m128);
    numbers: _mm_set1_ps, _mm_add_ps, _mm_sub_ps, _mm_mul_ps, _mm_div_ps, _mm_sqrt_ps;
    masks: _mm_and_ps, _mm_or_ps;
    |a, b, m| {
        neg: _mm_xor_ps(a, _mm_set1_ps(-0.0)),
        abs: _mm_andnot_ps(_mm_set1_ps(-0.0), a),
        floor: Lanes4(a).each_lane(Real::floor).0,
        min: _mm_min_ps(b, a),
        max: _mm_max_ps(b, a),
        lt: _mm_cmplt_ps(a, b),
        le: _mm_cmple_ps(a, b),
        eq: _mm_cmpeq_ps(a, b),
        not: _mm_xor_ps(m, _mm_castsi128_ps(_mm_set1_epi32(-1))),
        select: _mm_or_ps(_mm_and_ps(m, a), _mm_andnot_ps(m, b)),
        bits: _mm_movemask_ps(m),
    }
}

impl Lanes for Lanes4 {
    inline_in_release! {
        fn shuffle<const PICK: i32>(self, other: Self) -> Self {
            Self(intrinsic!(_mm_shuffle_ps::<PICK>(self.0, other.0)))
        }

        fn zip(self, other: Self) -> (Self, Self) {
            intrinsic!((Self(_mm_unpacklo_ps(self.0, other.0)), Self(_mm_unpackhi_ps(self.0, other.0))))
        }
    }
}

impl Register for Lanes4 {}

lanes! {
    /// Eight lanes. Only work that is given to [`with_avx2`] may compute with this type.
    Lanes8(__m256; 8), Mask8(__m256);
    numbers: _mm256_set1_ps, _mm256_add_ps, _mm256_sub_ps, _mm256_mul_ps, _mm256_div_ps, _mm256_sqrt_ps;
    masks: _mm256_and_ps, _mm256_or_ps;
    |a, b, m| {
        neg: _mm256_xor_ps(a, _mm256_set1_ps(-0.0)),
        abs: _mm256_andnot_ps(_mm256_set1_ps(-0.0), a),
        floor: _mm256_floor_ps(a),
        min: _mm256_min_ps(b, a),
        max: _mm256_max_ps(b, a),
        lt: _mm256_cmp_ps::<_CMP_LT_OQ>(a, b),
        le: _mm256_cmp_ps::<_CMP_LE_OQ>(a, b),
        eq: _mm256_cmp_ps::<_CMP_EQ_OQ>(a, b),
        not: _mm256_xor_ps(m, _mm256_castsi256_ps(_mm256_set1_epi32(-1))),
        select: _mm256_blendv_ps(b, a, m),
        bits: _mm256_movemask_ps(m),
    }
}

impl Lanes for Lanes8 {
    inline_in_release! {
        fn load_blocks(numbers: &[f32], stride: usize) -> Self {
            let (low, high) = (Lanes4::load(numbers), Lanes4::load(&numbers[stride..]));
            Self(intrinsic!(_mm256_set_m128(high.0, low.0)))
        }

        fn store_blocks(self, numbers: &mut [f32], stride: usize) {
            Lanes4(intrinsic!(_mm256_castps256_ps128(self.0))).store(numbers);
            Lanes4(intrinsic!(_mm256_extractf128_ps::<1>(self.0))).store(&mut numbers[stride..]);
        }

        fn shuffle<const PICK: i32>(self, other: Self) -> Self {
            Self(intrinsic!(_mm256_shuffle_ps::<PICK>(self.0, other.0)))
        }

        fn zip(self, other: Self) -> (Self, Self) {
            intrinsic!((Self(_mm256_unpacklo_ps(self.0, other.0)), Self(_mm256_unpackhi_ps(self.0, other.0))))
        }
    }
}

impl Register for Lanes8 {
    inline_in_release! {
        fn columns_by_block([a, b, c, d]: [Self; 4]) -> [Self; 4] {
            intrinsic!([
                Self(_mm256_permute2f128_ps::<0x20>(a.0, c.0)),
                Self(_mm256_permute2f128_ps::<0x31>(a.0, c.0)),
                Self(_mm256_permute2f128_ps::<0x20>(b.0, d.0)),
                Self(_mm256_permute2f128_ps::<0x31>(b.0, d.0)),
            ])
        }
    }
}
