//! SIMD lanes as a number type, and the shuffle-based twins of a few hot formulas.

mod columns;
mod group;
mod lanes;
mod memory;
mod pair;
mod slerp;
#[macro_use]
pub(crate) mod twins;

pub(crate) use columns::{Columns, skin};
pub(crate) use group::{Load, Order, Store, Widen};
pub(crate) use lanes::*;
pub(crate) use slerp::slerp;

use crate::batch::Level;

/// Runs `$body` with `$lanes` as the widest lane type that the CPU has.
///
/// The body returns how many items it did, and the caller loops over the rest. With no lanes, that is all.
macro_rules! in_lanes {
    (|$lanes:ident| $body:block) => {
        'chosen: {
            use fearless_simd::Simd as _;
            #[allow(unused_imports)]
            use $crate::simd::Lanes as _;
            #[cfg(target_feature = "sse2")]
            if let Some(token) = $crate::simd::detect().as_avx2()
                && $crate::batch::Level::Avx2.is_allowed()
            {
                type $lanes = $crate::simd::Lanes8;
                break 'chosen token.vectorize(
                    #[inline(always)]
                    || $body,
                );
            }
            if !$crate::batch::Level::Simd128.is_allowed() {
                break 'chosen 0;
            }
            type $lanes = $crate::simd::Lanes4;
            $crate::simd::Lanes4::token().vectorize(
                #[inline(always)]
                || $body,
            )
        }
    };
}

/// The [`Vec4`](crate::Vec4) whose every element is `$body` of the same element of these vectors.
macro_rules! in_block {
    (|$($vector:ident),+| $body:expr) => {{
        $(let $vector = $crate::simd::twins::load(&$vector);)+
        $crate::simd::twins::unload($body)
    }};
}

/// What the CPU has, or without `std` what the build assumes of it.
#[cfg(target_feature = "sse2")]
#[inline]
pub(crate) fn detect() -> fearless_simd::Level {
    fearless_simd::Level::try_detect().unwrap_or(fearless_simd::Level::baseline())
}

pub(crate) fn best_level() -> Level {
    #[cfg(target_feature = "sse2")]
    if detect().as_avx2().is_some() {
        return Level::Avx2;
    }
    Level::Simd128
}
