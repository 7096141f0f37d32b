//! Moves a group of items between memory and lanes.

use super::{Lanes, pick};
use crate::item::{Item, from_parts, numbers, numbers_mut, parts, parts_mut};
use crate::width::Order;

#[inline(always)]
pub(super) fn transpose<L: Lanes>([a, b, c, d]: [L; 4]) -> [L; 4] {
    let (ab_low, ab_high) = a.zip(b);
    let (cd_low, cd_high) = c.zip(d);
    [
        ab_low.shuffle::<{ pick(0, 1, 0, 1) }>(cd_low),
        ab_low.shuffle::<{ pick(2, 3, 2, 3) }>(cd_low),
        ab_high.shuffle::<{ pick(0, 1, 0, 1) }>(cd_high),
        ab_high.shuffle::<{ pick(2, 3, 2, 3) }>(cd_high),
    ]
}

/// The item in this lane, in [`Order::Dealt`].
#[inline(always)]
const fn dealt_to<L: Lanes>(lane: usize) -> usize {
    lane % 4 * L::BLOCKS + lane / 4
}

/// Runs `$body` for each four numbers of a longer item. The last four may overlap those before.
///
/// The compiler would not unroll a loop of this size, and the value would then stay in memory.
macro_rules! for_each_four {
    ($item:ident, |$offset:ident| $body:block) => {
        const { assert!($item::COUNT <= 24) };
        for_each_four!($item, $offset, $body, 0 4 8 12 16 20)
    };
    ($item:ident, $offset:ident, $body:block, $($start:literal)+) => {{$(
        if const { $item::COUNT > $start } {
            let $offset = usize::min($start, $item::COUNT - 4);
            $body
        }
    )+}};
}

#[inline(always)]
pub(super) fn load<L: Lanes, I: Item>(group: &[I], order: Order) -> I::Of<L> {
    let numbers = numbers(group);
    let mut value = from_parts::<I, L>(
        #[inline(always)]
        |_| L::ZERO,
    );
    let parts = parts_mut::<I, L>(&mut value);
    if const { I::COUNT == 1 } {
        parts[0] = load_ones(numbers, order);
    } else if const { I::COUNT == 2 } {
        let (a, b) = (L::load_blocks(numbers, 8), L::load_blocks(&numbers[4..], 8));
        parts[0] = a.shuffle::<{ pick(0, 2, 0, 2) }>(b);
        parts[1] = a.shuffle::<{ pick(1, 3, 1, 3) }>(b);
    } else if const { I::COUNT == 3 } {
        [parts[0], parts[1], parts[2]] = L::load_threes(numbers);
    } else if const { I::COUNT == 4 } && (order == Order::Dealt || L::BLOCKS == 1) {
        [parts[0], parts[1], parts[2], parts[3]] = L::load_fours(numbers);
    } else {
        for_each_four!(I, |at| {
            [parts[at], parts[at + 1], parts[at + 2], parts[at + 3]] =
                load_spaced(&numbers[at..], I::COUNT);
        });
    }
    value
}

#[inline(always)]
pub(super) fn store<L: Lanes, I: Item>(value: I::Of<L>, group: &mut [I], order: Order) {
    let (numbers, parts) = (numbers_mut(group), parts::<I, L>(&value));
    if const { I::COUNT == 1 } {
        store_ones(parts[0], numbers, order);
    } else if const { I::COUNT == 2 } {
        let (a, b) = parts[0].zip(parts[1]);
        a.store_blocks(numbers, 8);
        b.store_blocks(&mut numbers[4..], 8);
    } else if const { I::COUNT == 3 } {
        L::store_threes([parts[0], parts[1], parts[2]], numbers);
    } else if const { I::COUNT == 4 } && (order == Order::Dealt || L::BLOCKS == 1) {
        L::store_fours([parts[0], parts[1], parts[2], parts[3]], numbers);
    } else {
        for_each_four!(I, |at| {
            let four = [parts[at], parts[at + 1], parts[at + 2], parts[at + 3]];
            store_spaced(four, &mut numbers[at..], I::COUNT);
        });
    }
}

#[inline(always)]
fn load_ones<L: Lanes>(numbers: &[f32], order: Order) -> L {
    if order == Order::Rising {
        return L::load(numbers);
    }
    let mut dealt = [0.0; 16];
    for lane in 0..L::LEN {
        dealt[lane] = numbers[dealt_to::<L>(lane)];
    }
    L::load(&dealt)
}

#[inline(always)]
fn store_ones<L: Lanes>(lanes: L, numbers: &mut [f32], order: Order) {
    if order == Order::Rising {
        return lanes.store(numbers);
    }
    let (mut dealt, mut rising) = ([0.0; 16], [0.0; 16]);
    lanes.store(&mut dealt);
    for lane in 0..L::LEN {
        rising[dealt_to::<L>(lane)] = dealt[lane];
    }
    L::load(&rising).store(numbers);
}

#[inline(always)]
pub(super) fn load_threes<L: Lanes>(numbers: &[f32]) -> [L; 3] {
    // Three blocks hold four vectors: `x y z x`, `y z x y` and `z x y z`.
    let a = L::load_blocks(numbers, 12);
    let b = L::load_blocks(&numbers[4..], 12);
    let c = L::load_blocks(&numbers[8..], 12);
    let late_xy = b.shuffle::<{ pick(2, 3, 1, 2) }>(c);
    let early_yz = a.shuffle::<{ pick(1, 2, 0, 1) }>(b);
    [
        a.shuffle::<{ pick(0, 3, 0, 2) }>(late_xy),
        early_yz.shuffle::<{ pick(0, 2, 1, 3) }>(late_xy),
        early_yz.shuffle::<{ pick(1, 3, 0, 3) }>(c),
    ]
}

#[inline(always)]
pub(super) fn store_threes<L: Lanes>([x, y, z]: [L; 3], numbers: &mut [f32]) {
    let xy = x.shuffle::<{ pick(0, 2, 0, 2) }>(y);
    let yz = y.shuffle::<{ pick(1, 3, 1, 3) }>(z);
    let zx = z.shuffle::<{ pick(0, 2, 1, 3) }>(x);
    xy.shuffle::<{ pick(0, 2, 0, 2) }>(zx)
        .store_blocks(numbers, 12);
    yz.shuffle::<{ pick(0, 2, 1, 3) }>(xy)
        .store_blocks(&mut numbers[4..], 12);
    zx.shuffle::<{ pick(1, 3, 1, 3) }>(yz)
        .store_blocks(&mut numbers[8..], 12);
}

#[inline(always)]
pub(super) fn load_fours<L: Lanes>(numbers: &[f32]) -> [L; 4] {
    transpose([
        L::load(numbers),
        L::load(&numbers[L::LEN..]),
        L::load(&numbers[2 * L::LEN..]),
        L::load(&numbers[3 * L::LEN..]),
    ])
}

#[inline(always)]
pub(super) fn store_fours<L: Lanes>(four: [L; 4], numbers: &mut [f32]) {
    let [a, b, c, d] = transpose(four);
    a.store(numbers);
    b.store(&mut numbers[L::LEN..]);
    c.store(&mut numbers[2 * L::LEN..]);
    d.store(&mut numbers[3 * L::LEN..]);
}

/// The first four of each `spacing` numbers, in rising order.
#[inline(always)]
fn load_spaced<L: Lanes>(numbers: &[f32], spacing: usize) -> [L; 4] {
    transpose([
        L::load_blocks(numbers, 4 * spacing),
        L::load_blocks(&numbers[spacing..], 4 * spacing),
        L::load_blocks(&numbers[2 * spacing..], 4 * spacing),
        L::load_blocks(&numbers[3 * spacing..], 4 * spacing),
    ])
}

#[inline(always)]
fn store_spaced<L: Lanes>(four: [L; 4], numbers: &mut [f32], spacing: usize) {
    let [a, b, c, d] = transpose(four);
    a.store_blocks(numbers, 4 * spacing);
    b.store_blocks(&mut numbers[spacing..], 4 * spacing);
    c.store_blocks(&mut numbers[2 * spacing..], 4 * spacing);
    d.store_blocks(&mut numbers[3 * spacing..], 4 * spacing);
}
