//! SIMD lanes as a number type, and the shuffle-based twins of a few hot formulas.

#[macro_use]
mod lanes;
#[cfg_attr(target_feature = "sse2", path = "x86.rs")]
#[cfg_attr(target_arch = "aarch64", path = "neon.rs")]
#[cfg_attr(target_arch = "wasm32", path = "wasm.rs")]
mod arch;
mod columns;
mod exponential;
mod group;
mod pair;
mod slerp;
#[macro_use]
pub(crate) mod twins;

pub(crate) use arch::Lanes4 as Narrow;
#[cfg(target_feature = "sse2")]
pub(crate) use arch::{Lanes8 as Wide, has_avx2, with_avx2};
pub(crate) use columns::{Columns, mul_affines, skin};
pub(crate) use slerp::slerp;
pub(crate) use twins::transposed;

use crate::batch::Level;
use arch::Lanes4;
use lanes::{Lanes, Register, pick};

#[cfg(not(target_feature = "sse2"))]
pub(crate) type Wide = Narrow;

/// Runs `$body` with `$lanes` as the widest lane type that the CPU has.
///
/// The body returns how many items it did, and the caller loops over the rest. With no lanes, that is all.
macro_rules! in_lanes {
    (|$lanes:ident| $body:block) => {
        match $crate::simd::with_avx2(
            &mut (),
            #[inline(always)]
            |()| {
                type $lanes = $crate::simd::Wide;
                $body
            },
        ) {
            Some(done) => done,
            None if $crate::batch::Level::Simd128.is_allowed() => {
                type $lanes = $crate::simd::Narrow;
                $body
            }
            None => 0,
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

#[cfg(not(target_feature = "sse2"))]
#[inline(always)]
pub(crate) fn with_avx2<S, R>(_: &mut S, _work: impl FnOnce(&mut S) -> R) -> Option<R> {
    None
}

#[inline]
pub(crate) fn best_level() -> Level {
    #[cfg(target_feature = "sse2")]
    if has_avx2() {
        return Level::Avx2;
    }
    Level::Simd128
}
