//! The lanes of WebAssembly's SIMD128.
#![allow(unsafe_code)]

use core::arch::wasm32::*;

use super::{Lanes, Register};

lanes! {
    /// Four lanes, which every engine that loads this module has.
    Lanes4(v128; 4), Mask4(v128);
    numbers: f32x4_splat, f32x4_add, f32x4_sub, f32x4_mul, f32x4_div, f32x4_sqrt;
    masks: v128_and, v128_or;
    |a, b, m| {
        neg: f32x4_neg(a),
        abs: f32x4_abs(a),
        floor: f32x4_floor(a),
        min: f32x4_pmin(a, b),
        max: f32x4_pmax(a, b),
        lt: f32x4_lt(a, b),
        le: f32x4_le(a, b),
        eq: f32x4_eq(a, b),
        not: v128_not(m),
        select: v128_bitselect(a, b, m),
        bits: i32x4_bitmask(m),
    }
}

/// The intrinsic takes each lane as a constant of its own, and those cannot be computed from `PICK`.
macro_rules! shuffle {
    ($a:expr, $b:expr, [$x:tt $y:tt $z:tt $w:tt]) => {
        i32x4_shuffle::<$x, $y, { $z + 4 }, { $w + 4 }>($a, $b)
    };
    ($a:expr, $b:expr, [$($lane:tt)*] $shift:tt $($later:tt)*) => {
        match const { PICK >> $shift & 3 } {
            0 => shuffle!($a, $b, [$($lane)* 0] $($later)*),
            1 => shuffle!($a, $b, [$($lane)* 1] $($later)*),
            2 => shuffle!($a, $b, [$($lane)* 2] $($later)*),
            _ => shuffle!($a, $b, [$($lane)* 3] $($later)*),
        }
    };
}

impl Lanes for Lanes4 {
    inline_in_release! {
        // Left to the compiler, a transpose becomes four times as many instructions.
        fn shuffle<const PICK: i32>(self, other: Self) -> Self {
            Self(shuffle!(self.0, other.0, [] 0 2 4 6))
        }

        fn zip(self, other: Self) -> (Self, Self) {
            let (a, b) = (self.0, other.0);
            (Self(i32x4_shuffle::<0, 4, 1, 5>(a, b)), Self(i32x4_shuffle::<2, 6, 3, 7>(a, b)))
        }
    }
}

impl Register for Lanes4 {}
