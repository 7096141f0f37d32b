//! The loop of `map!` and of most batch functions.
#![allow(unsafe_code, reason = "bounds checks slow a short formula")]

use core::mem;

use super::operand::{Extent, Operand};
use super::watch::Watch;
use super::{Level, lengths};
use crate::simd::{self, Narrow, Wide};
use crate::width::{Order, Width};

/// When each group is read: just before its formula.
pub const IN_STEP: u8 = 0;
/// One step early, which helps a short formula that has registers to spare.
pub const AHEAD: u8 = 1;
/// Between the formula and the store of the group before, which needs fewer registers.
pub const JUST_AHEAD: u8 = 2;

/// Runs a formula on every item. A closure has one type, so the formula comes once for each width.
///
/// `names` are those of the operands. A formula that is known to be inlined needs no `watch`.
#[inline(always)]
#[track_caller]
pub fn run<const READ: u8, O: Operand>(
    mut operands: O,
    names: &[&str],
    watch: Option<&Watch>,
    single: impl Fn(O::In<f32>) -> O::Out<f32>,
    narrow: impl Fn(O::In<Narrow>) -> O::Out<Narrow>,
    wide: impl Fn(O::In<Wide>) -> O::Out<Wide>,
) {
    let len = common_len(&operands, names);
    let mut done = 0;
    if const { Narrow::LEN > 1 } {
        if cfg!(debug_assertions) && Level::Simd128.is_allowed() {
            // Lanes check no preconditions. An optimised build keeps nothing else of this.
            for index in 0..len {
                // SAFETY: every operand holds `len` items.
                single(unsafe { operands.read::<f32>(index, Order::Rising) });
            }
        }
        if const { Wide::LEN > Narrow::LEN } && len >= Wide::LEN {
            let eight_at_a_time = match watch {
                // SAFETY: every operand holds `len` items.
                None => simd::with_avx2(
                    &mut operands,
                    #[inline(always)]
                    |operands| unsafe { sweep::<READ, Wide, O>(operands, 0, len, None, &wide) },
                ),
                // SAFETY: as above.
                Some(watch) if watch.allows(len) => simd::with_avx2(
                    &mut operands,
                    #[inline(always)]
                    |operands| unsafe {
                        sweep::<READ, Wide, O>(operands, 0, len, Some(watch), &wide)
                    },
                ),
                Some(_) => None,
            };
            done = eight_at_a_time.unwrap_or(0);
        }
    }
    if done < len {
        // SAFETY: every operand holds `len` items.
        unsafe { finish::<READ, O>(&mut operands, done, len, single, narrow) };
    }
    operands.pad(len);
}

/// The items from `done` on, four at a time and then singly.
///
/// # Safety
///
/// Every operand must hold `len` items.
#[inline]
unsafe fn finish<const READ: u8, O: Operand>(
    operands: &mut O,
    mut done: usize,
    len: usize,
    single: impl Fn(O::In<f32>) -> O::Out<f32>,
    narrow: impl Fn(O::In<Narrow>) -> O::Out<Narrow>,
) {
    // SAFETY: by the caller's promise.
    unsafe {
        if const { Narrow::LEN > 1 } && Level::Simd128.is_allowed() {
            done = sweep::<READ, Narrow, O>(operands, done, len, None, &narrow);
        }
        sweep::<IN_STEP, f32, O>(operands, done, len, None, &single);
    }
}

/// Does the whole groups from item `done`, which starts one, and returns the first item that is left.
///
/// # Safety
///
/// Every operand must hold `len` items.
#[inline(always)]
unsafe fn sweep<const READ: u8, L: Width, O: Operand>(
    operands: &mut O,
    done: usize,
    len: usize,
    watch: Option<&Watch>,
    formula: &impl Fn(O::In<L>) -> O::Out<L>,
) -> usize {
    let is_dealt = O::ALLOWS_DEALT && O::PREFERS_DEALT;
    let order = if is_dealt {
        Order::Dealt
    } else {
        Order::Rising
    };
    let (first, end) = (done / L::LEN, len / L::LEN);
    if first == end {
        return done;
    }
    if let Some(watch) = watch {
        watch.start();
    }
    // SAFETY: each group is below `end`, and so within `len`.
    unsafe {
        if const { READ == IN_STEP } {
            for group in first..end {
                let results = (*formula)(operands.read::<L>(group, order));
                operands.write::<L>(group, order, results);
                if let Some(watch) = watch
                    && watch.has_seen_call()
                {
                    return (group + 1) * L::LEN;
                }
            }
        } else {
            let mut next = operands.read::<L>(first, order);
            for group in first..end {
                let after = (group + 1).min(end - 1);
                let results;
                if const { READ == AHEAD } {
                    results = (*formula)(mem::replace(&mut next, operands.read::<L>(after, order)));
                } else {
                    results = (*formula)(next);
                    next = operands.read::<L>(after, order);
                }
                operands.write::<L>(group, order, results);
            }
        }
    }
    end * L::LEN
}

/// The number of items, by the first of the slices that count them most finely. Panics unless all agree.
#[inline(always)]
#[track_caller]
fn common_len(operands: &impl Operand, names: &[&str]) -> usize {
    let mut finest = Extent {
        slots: 0,
        per_slot: usize::MAX,
    };
    let (mut place, mut finest_place) = (0, 0);
    operands.extents(&mut |extent| {
        if let Some(extent) = extent.filter(|extent| extent.per_slot < finest.per_slot) {
            (finest, finest_place) = (extent, place);
        }
        place += 1;
    });
    // Only a mask on a 32-bit CPU could overflow, and its length then disagrees below.
    let len = finest.slots.wrapping_mul(finest.per_slot);
    let (mut place, mut misfit) = (0, None);
    operands.extents(&mut |extent| {
        if let Some(extent) = extent.filter(|extent| extent.slots != len.div_ceil(extent.per_slot))
        {
            misfit = misfit.or(Some((extent, place)));
        }
        place += 1;
    });
    match misfit {
        None => len,
        Some((Extent { slots, per_slot: 1 }, place)) => {
            lengths::differ(&["map!", names[finest_place], names[place]], len, slots)
        }
        Some((Extent { slots, per_slot }, place)) => {
            lengths::wrong_slots("map!", names[place], slots, per_slot, len)
        }
    }
}
