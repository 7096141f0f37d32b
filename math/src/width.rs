//! Number types that hold several `f32` at once, and `f32` as the one that holds one.

use crate::Real;
use crate::item::{Item, itself, of_f32};

/// Which item of a group goes in which lane.
#[derive(Clone, Copy, PartialEq)]
pub enum Order {
    /// Item `n` is in lane `n`.
    Rising,
    /// Items are dealt in turn to the blocks of four lanes. That spares items of four numbers all
    /// movement between blocks. Single numbers can follow suit, and other items cannot.
    Dealt,
}

/// A [`Real`] of `LEN` lanes. Each slice here holds at least `LEN` of its kind.
pub trait Width: Real {
    const LEN: usize;

    fn load(numbers: &[f32]) -> Self;

    fn store(self, numbers: &mut [f32]);

    /// Eight `Vec3` in memory become one `Vector3` of eight lanes.
    fn load_items<I: Item>(group: &[I], order: Order) -> I::Of<Self>;

    fn store_items<I: Item>(value: I::Of<Self>, group: &mut [I], order: Order);

    /// Bit `n` is lane `n`.
    fn bits(mask: Self::Mask) -> u64;
}

impl Width for f32 {
    const LEN: usize = 1;

    #[inline(always)]
    fn load(numbers: &[f32]) -> Self {
        numbers[0]
    }

    #[inline(always)]
    fn store(self, numbers: &mut [f32]) {
        numbers[0] = self;
    }

    #[inline(always)]
    fn load_items<I: Item>(group: &[I], _: Order) -> I::Of<f32> {
        of_f32(group[0])
    }

    #[inline(always)]
    fn store_items<I: Item>(value: I::Of<f32>, group: &mut [I], _: Order) {
        group[0] = itself(value);
    }

    #[inline(always)]
    fn bits(mask: bool) -> u64 {
        mask.into()
    }
}
