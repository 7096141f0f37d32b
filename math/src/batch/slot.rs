//! What the slices of `map!` can hold, and how a group of lanes is read from them and written to them.
#![allow(unsafe_code, reason = "bounds checks slow a short formula")]

use super::pack::{self, Pack};
use crate::item::{Item, from_parts, parts, parts_mut};
use crate::width::{Order, Width};

/// An element of a slice, which holds one item or several. Group `n` is the `L::LEN` items from `n * L::LEN` on.
#[diagnostic::on_unimplemented(
    message = "`batch::map!` cannot take a slice of `{Self}`",
    note = "slices hold `f32`, isoquat's plain `f32` types, a `Pack` of one, or masks as `bool` or `u64`"
)]
pub trait Slot: Copy {
    /// What the formula sees.
    type Value<L: Width>: Copy;

    const ITEMS: usize = 1;
    const ALLOWS_DEALT: bool = false;
    const PREFERS_DEALT: bool = false;

    /// # Safety
    ///
    /// The slots must hold the whole group.
    unsafe fn read<L: Width>(slots: &[Self], group: usize, order: Order) -> Self::Value<L>;

    /// # Safety
    ///
    /// As for `read`.
    unsafe fn write<L: Width>(
        slots: &mut [Self],
        group: usize,
        order: Order,
        value: Self::Value<L>,
    );

    /// Fills the room after the last of `len` items.
    #[inline(always)]
    fn pad(_slots: &mut [Self], _len: usize) {}
}

impl<I: Item> Slot for I {
    type Value<L: Width> = I::Of<L>;

    const ALLOWS_DEALT: bool = matches!(I::COUNT, 1 | 4);
    const PREFERS_DEALT: bool = I::COUNT == 4;

    #[inline(always)]
    unsafe fn read<L: Width>(slots: &[I], group: usize, order: Order) -> I::Of<L> {
        // SAFETY: by the caller's promise.
        let items = unsafe {
            slots
                .get_unchecked(group * L::LEN..)
                .get_unchecked(..L::LEN)
        };
        L::load_items(items, order)
    }

    #[inline(always)]
    unsafe fn write<L: Width>(slots: &mut [I], group: usize, order: Order, value: I::Of<L>) {
        // SAFETY: by the caller's promise.
        let items = unsafe {
            slots
                .get_unchecked_mut(group * L::LEN..)
                .get_unchecked_mut(..L::LEN)
        };
        L::store_items(value, items, order);
    }
}

/// The slot of `items` items that has this group, and the group's first place in it.
#[inline(always)]
const fn place_of<L: Width>(group: usize, items: usize) -> (usize, usize) {
    let groups = items / L::LEN;
    (group / groups, group % groups * L::LEN)
}

impl<I: Item> Slot for Pack<I> {
    type Value<L: Width> = I::Of<L>;

    const ITEMS: usize = pack::LEN;

    #[inline(always)]
    unsafe fn read<L: Width>(slots: &[Self], group: usize, _: Order) -> I::Of<L> {
        let (slot, lane) = place_of::<L>(group, pack::LEN);
        // SAFETY: by the caller's promise.
        let rows = parts::<I, _>(unsafe { &slots.get_unchecked(slot).0 });
        from_parts::<I, L>(
            #[inline(always)]
            |part| L::load(&rows[part][lane..]),
        )
    }

    #[inline(always)]
    unsafe fn write<L: Width>(slots: &mut [Self], group: usize, _: Order, value: I::Of<L>) {
        let (slot, lane) = place_of::<L>(group, pack::LEN);
        // SAFETY: by the caller's promise.
        let rows = parts_mut::<I, _>(unsafe { &mut slots.get_unchecked_mut(slot).0 });
        let parts = parts::<I, L>(&value);
        for part in 0..I::COUNT {
            parts[part].store(&mut rows[part][lane..]);
        }
    }

    #[inline(always)]
    fn pad(slots: &mut [Self], len: usize) {
        if let (Some(last), used @ 1..) = (slots.last_mut(), len % pack::LEN) {
            let item = last.get(used - 1);
            (used..pack::LEN).for_each(|lane| last.set(lane, item));
        }
    }
}

/// The mask whose lane `n` is `holds(n)`.
#[inline(always)]
fn mask_of<L: Width>(holds: impl Fn(usize) -> bool) -> L::Mask {
    let mut lanes = [0.0; 8];
    for (index, lane) in lanes[..L::LEN].iter_mut().enumerate() {
        *lane = if holds(index) { 1.0 } else { 0.0 };
    }
    L::load(&lanes).cmpeq(L::ONE)
}

impl Slot for bool {
    type Value<L: Width> = L::Mask;

    #[inline(always)]
    unsafe fn read<L: Width>(slots: &[bool], group: usize, _: Order) -> L::Mask {
        let flags = &slots[group * L::LEN..][..L::LEN];
        mask_of::<L>(|lane| flags[lane])
    }

    #[inline(always)]
    unsafe fn write<L: Width>(slots: &mut [bool], group: usize, _: Order, mask: L::Mask) {
        const SPREAD: [[bool; 8]; 256] = {
            let (mut table, mut index) = ([[false; 8]; 256], 0);
            while index < 256 * 8 {
                table[index / 8][index % 8] = (index / 8) >> (index % 8) & 1 == 1;
                index += 1;
            }
            table
        };
        let bits = L::bits(mask);
        if L::LEN == 1 {
            slots[group] = bits == 1;
        } else {
            let table: &[[bool; 8]; 256] = &SPREAD;
            slots[group * L::LEN..][..L::LEN]
                .copy_from_slice(&table[bits as u8 as usize][..L::LEN]);
        }
    }
}

/// Item `n` is bit `n % 64` of word `n / 64`.
impl Slot for u64 {
    type Value<L: Width> = L::Mask;

    const ITEMS: usize = 64;
    const ALLOWS_DEALT: bool = true;

    #[inline(always)]
    unsafe fn read<L: Width>(slots: &[u64], group: usize, order: Order) -> L::Mask {
        let (slot, first) = place_of::<L>(group, 64);
        let bits = (slots[slot] >> first) as u32;
        let is_dealt = order == Order::Dealt && L::LEN == 8;
        mask_of::<L>(|lane| {
            bits & 1
                << if is_dealt {
                    lane % 4 * 2 + lane / 4
                } else {
                    lane
                }
                != 0
        })
    }

    #[inline(always)]
    unsafe fn write<L: Width>(slots: &mut [u64], group: usize, order: Order, mask: L::Mask) {
        /// Each byte with its halves interleaved.
        const UNDEALT: [u8; 256] = {
            let (mut table, mut index) = ([0; 256], 0);
            while index < 256 * 8 {
                let (byte, lane) = (index / 8, index % 8);
                table[byte] |= (byte as u8 >> lane & 1) << (lane % 4 * 2 + lane / 4);
                index += 1;
            }
            table
        };
        let bits = L::bits(mask);
        if const { L::LEN == 8 && cfg!(target_endian = "little") } {
            let table: &[u8; 256] = &UNDEALT;
            let byte = match order {
                Order::Rising => bits as u8,
                Order::Dealt => table[bits as u8 as usize],
            };
            // SAFETY: group `n` is byte `n`, which the slots hold by the caller's promise.
            unsafe { slots.as_mut_ptr().cast::<u8>().add(group).write(byte) };
        } else {
            let (slot, first) = place_of::<L>(group, 64);
            slots[slot] = slots[slot] & !(((1 << L::LEN) - 1) << first) | bits << first;
        }
    }

    #[inline(always)]
    fn pad(slots: &mut [u64], len: usize) {
        if let (Some(last), used @ 1..) = (slots.last_mut(), len % 64) {
            *last &= (1 << used) - 1;
        }
    }
}
