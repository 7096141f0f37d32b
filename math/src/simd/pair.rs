//! Two registers in step. A CPU overlaps their work, which it cannot do far ahead in a long formula.

use core::ops::{
    Add, AddAssign, BitAnd, BitOr, Div, DivAssign, Mul, MulAssign, Neg, Not, Sub, SubAssign,
};

use super::{Lanes, group};
use crate::item::Item;
use crate::width::{Order, Width};
use crate::{Mask, Real};

/// Twice the lanes of `L`, or of its mask.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Pair<L>(L, L);

/// Methods that call themselves on both halves.
macro_rules! on_both {
    ($($method:ident($($other:ident)?) -> $output:ty;)+) => {$(
        #[inline(always)]
        fn $method(self $(, $other: Self)?) -> $output {
            Pair(self.0.$method($($other.0)?), self.1.$method($($other.1)?))
        }
    )+};
}

macro_rules! operators {
    ($bound:ident: $($trait:ident::$method:ident($($other:ident)?) $(, $assign:ident::$assign_method:ident)?;)+) => {$(
        impl<L: $bound> $trait for Pair<L> {
            type Output = Self;
            on_both! { $method($($other)?) -> Self; }
        }
        $(impl<L: Real> $assign for Pair<L> {
            #[inline(always)]
            fn $assign_method(&mut self, rhs: Self) {
                *self = self.$method(rhs);
            }
        })?
    )+};
}

operators!(Real: Add::add(rhs), AddAssign::add_assign; Sub::sub(rhs), SubAssign::sub_assign;);
operators!(Real: Mul::mul(rhs), MulAssign::mul_assign; Div::div(rhs), DivAssign::div_assign;);
operators!(Real: Neg::neg(););
operators!(Mask: BitAnd::bitand(rhs); BitOr::bitor(rhs); Not::not(););

impl<M: Mask> Mask for Pair<M> {
    #[inline(always)]
    fn known(self) -> Option<bool> {
        let first = self.0.known();
        if first == self.1.known() { first } else { None }
    }
}

macro_rules! constants {
    ($($name:ident),+) => { $(const $name: Self = Self(L::$name, L::$name);)+ };
}

impl<L: Lanes> Real for Pair<L> {
    type Mask = Pair<L::Mask>;

    constants!(
        ZERO,
        HALF,
        ONE,
        NEG_ONE,
        TWO,
        FRAC_PI_2,
        PI,
        EPSILON,
        MIN_POSITIVE,
        MAX
    );
    const KEEPS_ORDER: bool = true;

    on_both! {
        sqrt() -> Self;
        abs() -> Self;
        floor() -> Self;
        round_small() -> Self;
        exp2() -> Self;
        log2() -> Self;
        min(other) -> Self;
        max(other) -> Self;
        cmplt(other) -> Self::Mask;
        cmple(other) -> Self::Mask;
        cmpeq(other) -> Self::Mask;
    }

    #[inline(always)]
    fn from_f32(value: f32) -> Self {
        let half = L::from_f32(value);
        Self(half, half)
    }

    #[inline(always)]
    fn sin_cos(self) -> (Self, Self) {
        let (first, second) = (self.0.sin_cos(), self.1.sin_cos());
        (Self(first.0, second.0), Self(first.1, second.1))
    }

    #[inline(always)]
    fn select(mask: Self::Mask, if_true: Self, if_false: Self) -> Self {
        Self(
            L::select(mask.0, if_true.0, if_false.0),
            L::select(mask.1, if_true.1, if_false.1),
        )
    }
}

impl<L: Lanes> Width for Pair<L> {
    const LEN: usize = 2 * L::LEN;

    #[inline(always)]
    fn load(numbers: &[f32]) -> Self {
        Self(L::load(numbers), L::load(&numbers[L::LEN..]))
    }

    #[inline(always)]
    fn store(self, numbers: &mut [f32]) {
        self.0.store(numbers);
        self.1.store(&mut numbers[L::LEN..]);
    }

    #[inline(always)]
    fn load_items<I: Item>(group: &[I], order: Order) -> I::Of<Self> {
        group::load(group, order)
    }

    #[inline(always)]
    fn store_items<I: Item>(value: I::Of<Self>, group: &mut [I], order: Order) {
        group::store::<Self, I>(value, group, order);
    }

    #[inline(always)]
    fn bits(mask: Self::Mask) -> u64 {
        L::bits(mask.0) | L::bits(mask.1) << L::LEN
    }
}

impl<L: Lanes> Lanes for Pair<L> {
    #[inline(always)]
    fn load_blocks(numbers: &[f32], stride: usize) -> Self {
        Self(
            L::load_blocks(numbers, stride),
            L::load_blocks(&numbers[L::BLOCKS * stride..], stride),
        )
    }

    #[inline(always)]
    fn store_blocks(self, numbers: &mut [f32], stride: usize) {
        self.0.store_blocks(numbers, stride);
        self.1
            .store_blocks(&mut numbers[L::BLOCKS * stride..], stride);
    }

    #[inline(always)]
    fn shuffle<const PICK: i32>(self, other: Self) -> Self {
        Self(
            self.0.shuffle::<PICK>(other.0),
            self.1.shuffle::<PICK>(other.1),
        )
    }

    #[inline(always)]
    fn zip(self, other: Self) -> (Self, Self) {
        let (first, second) = (self.0.zip(other.0), self.1.zip(other.1));
        (Self(first.0, second.0), Self(first.1, second.1))
    }
}
