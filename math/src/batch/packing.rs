//! Whole slices to lane order, and back.

use super::lengths::require_slots;
use super::operand::{Argument, Output};
use super::pack::{self, Pack};
use super::sweep::{IN_STEP, run};
use crate::item::Item;

macro_rules! copy {
    ($from:ident => $to:ident) => {
        run::<IN_STEP, _>(
            ($from.as_batch_argument(), $to.as_batch_output()),
            &[stringify!($from), stringify!($to)],
            None,
            swapped,
            swapped,
            swapped,
        )
    };
}

#[inline(always)]
fn swapped<T>((value, ()): (T, ())) -> ((), T) {
    ((), value)
}

/// Copies `items` into lane order. Spare lanes get copies of the last item.
///
/// # Panics
///
/// Unless there are `items.len().div_ceil(8)` packs.
#[track_caller]
pub fn pack<I: Item>(items: &[I], packs: &mut [Pack<I>]) {
    require_slots("pack", "packs", packs.len(), pack::LEN, items.len());
    copy!(items => packs);
}

/// Undoes [`pack`](fn@pack).
///
/// # Panics
///
/// Unless there are `items.len().div_ceil(8)` packs.
#[track_caller]
pub fn unpack<I: Item>(packs: &[Pack<I>], items: &mut [I]) {
    require_slots("unpack", "packs", packs.len(), pack::LEN, items.len());
    copy!(packs => items);
}
