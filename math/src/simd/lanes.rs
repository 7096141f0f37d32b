//! Registers of `f32` as a [`Real`], so that a formula runs on several values at once.

use core::ops::{
    Add, AddAssign, BitAnd, BitOr, Div, DivAssign, Mul, MulAssign, Neg, Not, Sub, SubAssign,
};

#[cfg(target_arch = "x86")]
use core::arch::x86 as arch;
#[cfg(target_arch = "x86_64")]
use core::arch::x86_64 as arch;
#[cfg(target_arch = "aarch64")]
use fearless_simd::Neon as Baseline;
#[cfg(target_arch = "wasm32")]
use fearless_simd::WasmSimd128 as Baseline;
use fearless_simd::prelude::*;
#[cfg(target_feature = "sse2")]
use fearless_simd::{Avx2, Sse2, Sse2 as Baseline, f32x8, mask32x8};
use fearless_simd::{f32x4, mask32x4};

use crate::real::trig;
use crate::{Mask, Real};

/// A register made of blocks of four lanes. Shuffles are cheap within a block, and dear between blocks.
pub(crate) trait Lanes: Real {
    const LEN: usize;
    const BLOCKS: usize = Self::LEN / 4;

    /// The first `LEN` numbers.
    fn load(numbers: &[f32]) -> Self;

    fn store(self, numbers: &mut [f32]);

    /// Block `n` from `numbers[n * stride..]`.
    fn load_blocks(numbers: &[f32], stride: usize) -> Self;

    /// Undoes `load_blocks`. Where blocks overlap, the later one wins.
    fn store_blocks(self, numbers: &mut [f32], stride: usize);

    /// In each block, two lanes of `self` and then two of `other`, as named by [`pick`].
    fn shuffle<const PICK: i32>(self, other: Self) -> Self;

    /// In each block, the lanes of the two in turn: from their first halves, and from their second.
    fn zip(self, other: Self) -> (Self, Self);

    /// Bit `n` is lane `n`.
    fn bits(mask: Self::Mask) -> u64;

    /// [`shuffle`](Self::shuffle) of one register.
    #[inline(always)]
    fn swizzle<const PICK: i32>(self) -> Self {
        self.shuffle::<PICK>(self)
    }
}

/// Lanes that are one register, of which a matrix fills a whole number.
pub(crate) trait Register: Lanes {
    /// From `BLOCKS` matrices laid end to end, their four columns, with one matrix to a block.
    fn columns_by_block(matrices: [Self; 4]) -> [Self; 4];
}

/// The argument of a shuffle that takes these lanes.
pub(crate) const fn pick(x: i32, y: i32, z: i32, w: i32) -> i32 {
    x | y << 2 | z << 4 | w << 6
}

#[cold]
#[inline(never)]
fn sin_cos_of_each<const N: usize>(angles: [f32; N]) -> ([f32; N], [f32; N]) {
    let pairs = angles.map(Real::sin_cos);
    (pairs.map(|pair| pair.0), pairs.map(|pair| pair.1))
}

/// Forced inlining would make a debug build several times slower to compile, and no faster to run.
macro_rules! inline_in_release {
    ($($function:item)*) => {$(
        #[cfg_attr(debug_assertions, inline)]
        #[cfg_attr(not(debug_assertions), inline(always))]
        $function
    )*};
}

macro_rules! binary {
    ($name:ident: $($trait:ident::$method:ident $(, $assign:ident::$assign_method:ident)?;)+) => {$(
        impl $trait for $name {
            type Output = Self;
            inline_in_release! { fn $method(self, rhs: Self) -> Self { Self(self.0.$method(rhs.0)) } }
        }
        $(impl $assign for $name {
            inline_in_release! { fn $assign_method(&mut self, rhs: Self) { self.0.$assign_method(rhs.0) } }
        })?
    )+};
}

macro_rules! lanes {
    ($(#[$doc:meta])* $name:ident($vector:ty; $len:literal), $mask_name:ident($mask:ty) { $($own:item)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub(crate) struct $name($vector);

        #[derive(Clone, Copy)]
        pub(crate) struct $mask_name($mask);

        impl $name {
            /// `fearless_simd` wants a token to make a vector, and the constants of `Real` have none.
            #[inline(always)]
            #[allow(unsafe_code)]
            const fn constant(value: f32) -> Self {
                // SAFETY: the vector is its lanes and an empty token, and any bits are valid lanes. The
                // token's promise holds because this type is used only where its doc comment allows.
                Self(unsafe { core::mem::transmute::<[f32; $len], $vector>([value; $len]) })
            }

            #[inline(always)]
            fn each_lane(self, function: fn(f32) -> f32) -> Self {
                Self::load(&self.0.to_array().map(function))
            }
        }

        binary!($name: Add::add, AddAssign::add_assign; Sub::sub, SubAssign::sub_assign;);
        binary!($name: Mul::mul, MulAssign::mul_assign; Div::div, DivAssign::div_assign;);
        binary!($mask_name: BitAnd::bitand; BitOr::bitor;);

        impl Neg for $name {
            type Output = Self;
            inline_in_release! { fn neg(self) -> Self { Self(-self.0) } }
        }

        impl Not for $mask_name {
            type Output = Self;
            inline_in_release! { fn not(self) -> Self { Self(!self.0) } }
        }

        impl Mask for $mask_name {
            inline_in_release! {
                fn known(self) -> Option<bool> {
                    if self.0.all_true() { Some(true) } else if self.0.any_true() { None } else { Some(false) }
                }
            }
        }

        impl Real for $name {
            type Mask = $mask_name;

            const ZERO: Self = Self::constant(f32::ZERO);
            const HALF: Self = Self::constant(f32::HALF);
            const ONE: Self = Self::constant(f32::ONE);
            const NEG_ONE: Self = Self::constant(f32::NEG_ONE);
            const TWO: Self = Self::constant(f32::TWO);
            const FRAC_PI_2: Self = Self::constant(f32::FRAC_PI_2);
            const PI: Self = Self::constant(f32::PI);
            const EPSILON: Self = Self::constant(f32::EPSILON);
            const MIN_POSITIVE: Self = Self::constant(f32::MIN_POSITIVE);
            const MAX: Self = Self::constant(f32::MAX);
            const CHECKS_PRECONDITIONS: bool = true;
            const KEEPS_ORDER: bool = true;

            inline_in_release! {
                fn from_f32(value: f32) -> Self { Self(<$vector>::splat(Self::ZERO.0.simd, value)) }
                fn sqrt(self) -> Self { Self(self.0.sqrt()) }
                fn abs(self) -> Self { Self(self.0.abs()) }
                fn min(self, other: Self) -> Self { self.lesser(other) }
                fn max(self, other: Self) -> Self { self.greater(other) }
                fn floor(self) -> Self { self.each_lane(Real::floor) }
                fn exp2(self) -> Self { self.each_lane(Real::exp2) }
                fn log2(self) -> Self { self.each_lane(Real::log2) }
                fn sin_cos(self) -> (Self, Self) {
                    if self.abs().cmpgt(Self::from_f32(trig::NEAR_ANGLE)).0.any_true() {
                        let (sin, cos) = sin_cos_of_each(self.0.to_array());
                        return (Self::load(&sin), Self::load(&cos));
                    }
                    trig::sin_cos_of_reduced(trig::reduce(self))
                }
                fn round_small(self) -> Self {
                    let shift = Self::from_f32(1.5 / f32::EPSILON);
                    self + shift - shift
                }
                fn cmplt(self, other: Self) -> $mask_name { $mask_name(self.0.simd_lt(other.0)) }
                fn cmple(self, other: Self) -> $mask_name { $mask_name(self.0.simd_le(other.0)) }
                fn cmpeq(self, other: Self) -> $mask_name { $mask_name(self.0.simd_eq(other.0)) }
                fn select(mask: $mask_name, if_true: Self, if_false: Self) -> Self {
                    Self(mask.0.select(if_true.0, if_false.0))
                }
            }
        }

        impl Lanes for $name {
            const LEN: usize = $len;

            inline_in_release! {
                fn load(numbers: &[f32]) -> Self { Self(<$vector>::from_slice(Self::ZERO.0.simd, &numbers[..$len])) }
                fn store(self, numbers: &mut [f32]) { self.0.store_slice(&mut numbers[..$len]) }
                fn bits(mask: $mask_name) -> u64 { mask.0.to_bitmask() }
                $($own)*
            }
        }
    };
}

lanes!(
    /// Four lanes, which every CPU of this target has.
    Lanes4(f32x4<Baseline>; 4), Mask4(mask32x4<Baseline>) {
    fn load_blocks(numbers: &[f32], _stride: usize) -> Self {
        Self::load(numbers)
    }

    fn store_blocks(self, numbers: &mut [f32], _stride: usize) {
        self.store(numbers);
    }

    #[cfg(target_feature = "sse2")]
    fn shuffle<const PICK: i32>(self, other: Self) -> Self {
        fearless_simd::kernel!(
            #[inline(always)]
            fn shuffle<const PICK: i32>(sse2: Sse2, a: f32x4<Sse2>, b: f32x4<Sse2>) -> f32x4<Sse2> {
                arch::_mm_shuffle_ps::<PICK>(a.into(), b.into()).simd_into(sse2)
            }
        );
        Self(shuffle::<PICK>(self.0.simd, self.0, other.0))
    }

    #[cfg(not(target_feature = "sse2"))]
    fn shuffle<const PICK: i32>(self, other: Self) -> Self {
        let lane = |place: i32| (PICK >> (2 * place) & 3) as usize;
        Self::load(&[self.0[lane(0)], self.0[lane(1)], other.0[lane(2)], other.0[lane(3)]])
    }

    fn zip(self, other: Self) -> (Self, Self) {
        (Self(self.0.zip_low(other.0)), Self(self.0.zip_high(other.0)))
    }
});

impl Register for Lanes4 {
    #[inline(always)]
    fn columns_by_block(matrices: [Self; 4]) -> [Self; 4] {
        matrices
    }
}

/// x86 gives its second operand on NaN and on equal zeros, as `Real` asks. Other CPUs do not.
macro_rules! extremes {
    ($name:ident($vector:ty), $token:ident: $($method:ident = $instruction:ident or $beats:ident),+) => {
        impl $name {$(
            inline_in_release! {
                #[cfg(target_feature = "sse2")]
                fn $method(self, other: Self) -> Self {
                    fearless_simd::kernel!(
                        #[inline(always)]
                        fn extreme(token: $token, a: $vector, b: $vector) -> $vector {
                            arch::$instruction(a.into(), b.into()).simd_into(token)
                        }
                    );
                    Self(extreme(self.0.simd, other.0, self.0))
                }

                #[cfg(not(target_feature = "sse2"))]
                fn $method(self, other: Self) -> Self {
                    Self::select(other.$beats(self), other, self)
                }
            }
        )+}
    };
}

extremes!(Lanes4(f32x4<Sse2>), Sse2: lesser = _mm_min_ps or cmplt, greater = _mm_max_ps or cmpgt);
#[cfg(target_feature = "sse2")]
extremes!(Lanes8(f32x8<Avx2>), Avx2: lesser = _mm256_min_ps or cmplt, greater = _mm256_max_ps or cmpgt);

impl Lanes4 {
    #[inline(always)]
    pub(crate) fn token() -> Baseline {
        Self::ZERO.0.simd
    }
}

#[cfg(target_feature = "sse2")]
lanes!(
    /// Eight lanes. Only `in_lanes!` may name this type, once it has found AVX2.
    Lanes8(f32x8<Avx2>; 8), Mask8(mask32x8<Avx2>) {
    fn load_blocks(numbers: &[f32], stride: usize) -> Self {
        let avx2 = Self::ZERO.0.simd;
        let low = f32x4::from_slice(avx2, &numbers[..4]);
        Self(low.combine(f32x4::from_slice(avx2, &numbers[stride..stride + 4])))
    }

    fn store_blocks(self, numbers: &mut [f32], stride: usize) {
        let (low, high) = self.0.split();
        low.store_slice(&mut numbers[..4]);
        high.store_slice(&mut numbers[stride..stride + 4]);
    }

    fn shuffle<const PICK: i32>(self, other: Self) -> Self {
        fearless_simd::kernel!(
            #[inline(always)]
            fn shuffle<const PICK: i32>(avx2: Avx2, a: f32x8<Avx2>, b: f32x8<Avx2>) -> f32x8<Avx2> {
                arch::_mm256_shuffle_ps::<PICK>(a.into(), b.into()).simd_into(avx2)
            }
        );
        Self(shuffle::<PICK>(self.0.simd, self.0, other.0))
    }

    fn zip(self, other: Self) -> (Self, Self) {
        fearless_simd::kernel!(
            #[inline(always)]
            fn zip(avx2: Avx2, a: f32x8<Avx2>, b: f32x8<Avx2>) -> (Lanes8, Lanes8) {
                let (a, b) = (a.into(), b.into());
                let (low, high) = (arch::_mm256_unpacklo_ps(a, b), arch::_mm256_unpackhi_ps(a, b));
                (Lanes8(low.simd_into(avx2)), Lanes8(high.simd_into(avx2)))
            }
        );
        zip(self.0.simd, self.0, other.0)
    }
});

#[cfg(target_feature = "sse2")]
impl Register for Lanes8 {
    #[inline(always)]
    fn columns_by_block([a, b, c, d]: [Self; 4]) -> [Self; 4] {
        let ((ax, ay), (az, aw)) = (a.0.split(), b.0.split());
        let ((bx, by), (bz, bw)) = (c.0.split(), d.0.split());
        [
            Self(ax.combine(bx)),
            Self(ay.combine(by)),
            Self(az.combine(bz)),
            Self(aw.combine(bw)),
        ]
    }
}
