//! Registers of `f32` as a [`Real`], so that a formula runs on several values at once.

use super::group;
use crate::Real;
use crate::width::Width;

/// A register made of blocks of four lanes. Shuffles are cheap within a block, and dear between blocks.
pub(crate) trait Lanes: Width {
    const BLOCKS: usize = Self::LEN / 4;

    /// Block `n` from `numbers[n * stride..]`.
    #[inline(always)]
    fn load_blocks(numbers: &[f32], _stride: usize) -> Self {
        const { assert!(Self::BLOCKS == 1) };
        Self::load(numbers)
    }

    /// Undoes `load_blocks`. Where blocks overlap, the later one wins.
    #[inline(always)]
    fn store_blocks(self, numbers: &mut [f32], _stride: usize) {
        const { assert!(Self::BLOCKS == 1) };
        self.store(numbers);
    }

    /// In each block, two lanes of `self` and then two of `other`, as named by [`pick`].
    #[inline(always)]
    fn shuffle<const PICK: i32>(self, other: Self) -> Self {
        const { assert!(Self::BLOCKS == 1) };
        let (mut a, mut b) = ([0.0; 4], [0.0; 4]);
        self.store(&mut a);
        other.store(&mut b);
        let lane = |place: i32| (PICK >> (2 * place) & 3) as usize;
        Self::load(&[a[lane(0)], a[lane(1)], b[lane(2)], b[lane(3)]])
    }

    /// In each block, the lanes of the two in turn: from their first halves, and from their second.
    fn zip(self, other: Self) -> (Self, Self);

    /// [`shuffle`](Self::shuffle) of one register.
    #[inline(always)]
    fn swizzle<const PICK: i32>(self) -> Self {
        self.shuffle::<PICK>(self)
    }

    /// `LEN` items of three numbers, in rising order.
    #[inline(always)]
    fn load_threes(numbers: &[f32]) -> [Self; 3] {
        group::load_threes(numbers)
    }

    #[inline(always)]
    fn store_threes(three: [Self; 3], numbers: &mut [f32]) {
        group::store_threes(three, numbers);
    }

    /// `LEN` items of four numbers, dealt.
    #[inline(always)]
    fn load_fours(numbers: &[f32]) -> [Self; 4] {
        group::load_fours(numbers)
    }

    #[inline(always)]
    fn store_fours(four: [Self; 4], numbers: &mut [f32]) {
        group::store_fours(four, numbers);
    }
}

/// Lanes that are one register, of which a matrix fills a whole number.
pub(crate) trait Register: Lanes {
    /// From `BLOCKS` matrices laid end to end, their four columns, with one matrix to a block.
    #[inline(always)]
    fn columns_by_block(matrices: [Self; 4]) -> [Self; 4] {
        const { assert!(Self::BLOCKS == 1) };
        matrices
    }

    /// `function` of each lane. The compiler vectorises a short one.
    #[inline(always)]
    fn each_lane(self, function: impl Fn(f32) -> f32) -> Self {
        let mut lanes = [0.0; 8];
        self.store(&mut lanes);
        for lane in &mut lanes[..Self::LEN] {
            *lane = function(*lane);
        }
        Self::load(&lanes)
    }
}

/// The argument of a shuffle that takes these lanes.
pub(crate) const fn pick(x: i32, y: i32, z: i32, w: i32) -> i32 {
    x | y << 2 | z << 4 | w << 6
}

#[cold]
#[inline(never)]
pub(super) fn sin_cos_of_each<const N: usize>(angles: [f32; N]) -> ([f32; N], [f32; N]) {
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

/// An expression of intrinsics.
macro_rules! intrinsic {
    ($expression:expr) => {{
        #[allow(unused_unsafe, reason = "some targets' intrinsics are safe")]
        // SAFETY: a lane type runs only on a CPU that has its instructions, as its doc comment says.
        unsafe {
            $expression
        }
    }};
}

macro_rules! binary {
    ($name:ident: $($trait:ident::$method:ident = $instruction:ident $(, $assign:ident::$assign_method:ident)?;)+) => {$(
        impl core::ops::$trait for $name {
            type Output = Self;
            inline_in_release! { fn $method(self, rhs: Self) -> Self { Self(intrinsic!($instruction(self.0, rhs.0))) } }
        }
        $(impl core::ops::$assign for $name {
            inline_in_release! { fn $assign_method(&mut self, rhs: Self) { *self = core::ops::$trait::$method(*self, rhs) } }
        })?
    )+};
}

/// A lane type, from a CPU's instructions. Each must give the bits of the same method of `f32`.
macro_rules! lanes {
    ($(#[$doc:meta])* $name:ident($vector:ty; $len:literal), $mask_name:ident($mask:ty);
     numbers: $splat:ident, $add:ident, $sub:ident, $mul:ident, $div:ident, $sqrt:ident;
     masks: $and:ident, $or:ident;
     |$a:ident, $b:ident, $m:ident| {
        neg: $neg:expr, abs: $abs:expr, floor: $floor:expr, min: $min:expr, max: $max:expr,
        lt: $lt:expr, le: $le:expr, eq: $eq:expr, not: $not:expr, select: $select:expr, bits: $bits:expr,
     }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug)]
        pub struct $name($vector);

        #[derive(Clone, Copy)]
        pub struct $mask_name($mask);

        impl $name {
            #[inline(always)]
            const fn from_array(lanes: [f32; $len]) -> Self {
                // SAFETY: a register is its lanes, and any bits are valid for both.
                Self(unsafe { core::mem::transmute::<[f32; $len], $vector>(lanes) })
            }

            #[inline(always)]
            const fn to_array(self) -> [f32; $len] {
                // SAFETY: as in `from_array`.
                unsafe { core::mem::transmute::<$vector, [f32; $len]>(self.0) }
            }
        }

        binary!($name: Add::add = $add, AddAssign::add_assign; Sub::sub = $sub, SubAssign::sub_assign;);
        binary!($name: Mul::mul = $mul, MulAssign::mul_assign; Div::div = $div, DivAssign::div_assign;);
        binary!($mask_name: BitAnd::bitand = $and; BitOr::bitor = $or;);

        impl core::ops::Neg for $name {
            type Output = Self;
            inline_in_release! { fn neg(self) -> Self { let $a = self.0; Self(intrinsic!($neg)) } }
        }

        impl core::ops::Not for $mask_name {
            type Output = Self;
            inline_in_release! { fn not(self) -> Self { let $m = self.0; Self(intrinsic!($not)) } }
        }

        impl $crate::Mask for $mask_name {
            inline_in_release! {
                fn known(self) -> Option<bool> {
                    let bits = <$name as $crate::width::Width>::bits(self);
                    if bits == (1 << $len) - 1 { Some(true) } else if bits == 0 { Some(false) } else { None }
                }
            }
        }

        impl $crate::Real for $name {
            type Mask = $mask_name;

            lanes!(@constants $len: ZERO HALF ONE NEG_ONE TWO FRAC_PI_2 PI EPSILON MIN_POSITIVE MAX);
            // A lane also computes the side of a choice that it does not take, where a precondition need
            // not hold. So callers check them on single values.
            const CHECKS_PRECONDITIONS: bool = false;
            const KEEPS_ORDER: bool = true;

            inline_in_release! {
                fn from_f32(value: f32) -> Self { Self(intrinsic!($splat(value))) }
                fn sqrt(self) -> Self { Self(intrinsic!($sqrt(self.0))) }
                fn abs(self) -> Self { let $a = self.0; Self(intrinsic!($abs)) }
                fn floor(self) -> Self { let $a = self.0; Self(intrinsic!($floor)) }
                fn min(self, other: Self) -> Self { let ($a, $b) = (self.0, other.0); Self(intrinsic!($min)) }
                fn max(self, other: Self) -> Self { let ($a, $b) = (self.0, other.0); Self(intrinsic!($max)) }
                fn cmplt(self, other: Self) -> $mask_name { let ($a, $b) = (self.0, other.0); $mask_name(intrinsic!($lt)) }
                fn cmple(self, other: Self) -> $mask_name { let ($a, $b) = (self.0, other.0); $mask_name(intrinsic!($le)) }
                fn cmpeq(self, other: Self) -> $mask_name { let ($a, $b) = (self.0, other.0); $mask_name(intrinsic!($eq)) }
                fn select(mask: $mask_name, if_true: Self, if_false: Self) -> Self {
                    let ($m, $a, $b) = (mask.0, if_true.0, if_false.0);
                    Self(intrinsic!($select))
                }
                fn exp2(self) -> Self { super::exponential::exp2(self) }
                fn log2(self) -> Self { super::exponential::log2(self) }
                fn sin_cos(self) -> (Self, Self) {
                    use $crate::real::trig;
                    let is_far = self.abs().cmpgt(Self::from_f32(trig::NEAR_ANGLE));
                    if $crate::Mask::known(is_far) != Some(false) {
                        let (sin, cos) = super::lanes::sin_cos_of_each(self.to_array());
                        return (Self::from_array(sin), Self::from_array(cos));
                    }
                    trig::sin_cos_of_reduced(trig::reduce(self))
                }
                fn round_small(self) -> Self {
                    let shift = Self::from_f32(1.5 / f32::EPSILON);
                    self + shift - shift
                }
            }
        }

        impl $crate::width::Width for $name {
            const LEN: usize = $len;

            inline_in_release! {
                fn load(numbers: &[f32]) -> Self {
                    // SAFETY: the slice is as long as the register.
                    Self(unsafe { numbers[..$len].as_ptr().cast::<$vector>().read_unaligned() })
                }
                fn store(self, numbers: &mut [f32]) {
                    // SAFETY: as in `load`.
                    unsafe { numbers[..$len].as_mut_ptr().cast::<$vector>().write_unaligned(self.0) }
                }
                fn load_items<I: $crate::item::Item>(group: &[I], order: $crate::width::Order) -> I::Of<Self> {
                    super::group::load(group, order)
                }
                fn store_items<I: $crate::item::Item>(value: I::Of<Self>, group: &mut [I], order: $crate::width::Order) {
                    super::group::store::<Self, I>(value, group, order)
                }
                fn bits(mask: $mask_name) -> u64 { let $m = mask.0; intrinsic!($bits) as u64 }
            }
        }
    };
    (@constants $len:literal: $($constant:ident)+) => {
        $(const $constant: Self = Self::from_array([<f32 as $crate::Real>::$constant; $len]);)+
    };
}
