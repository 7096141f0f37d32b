//! The twin of batch slerp. Only the weights need one quaternion to a lane, so the quaternions stay
//! as they lie in memory, and the registers stay free for the long chain of the weights.

use core::mem;

use super::pair::Pair;
use super::{Lanes, pick};
use crate::item::{numbers, numbers_mut};
use crate::width::{Order, Width};
use crate::{Quat, Quaternion, Real};

/// One `t` for all items, or one for each.
pub(crate) trait Fractions: Copy {
    /// For the `L::LEN` items from `start` on.
    fn lanes<L: Lanes>(self, start: usize) -> L;
}

impl Fractions for f32 {
    #[inline(always)]
    fn lanes<L: Lanes>(self, _start: usize) -> L {
        L::from_f32(self)
    }
}

impl Fractions for &[f32] {
    #[inline(always)]
    fn lanes<L: Lanes>(self, start: usize) -> L {
        L::load_items(&self[start..][..L::LEN], Order::Dealt)
    }
}

/// `slerp_within` of every whole group. Returns how many items that is. With no `from`, it reads `out`.
#[inline(always)]
pub(crate) fn slerp<L: Lanes>(
    from: Option<&[Quat]>,
    to: &[Quat],
    t: impl Fractions,
    out: &mut [Quat],
) -> usize {
    let (len, step) = (out.len(), Pair::<L>::LEN);
    let mut start = 0;
    if len >= step {
        // Weights are found one step early, so that the CPU has other work while it waits for them.
        let mut ahead = weights::<Pair<L>>(from.unwrap_or(out), to, t, 0);
        while start + 2 * step <= len {
            let next = weights(from.unwrap_or(out), to, t, start + step);
            blend(from, to, mem::replace(&mut ahead, next), out, start);
            start += step;
        }
        blend(from, to, ahead, out, start);
        start += step;
    }
    if start + L::LEN <= len {
        blend(
            from,
            to,
            weights::<L>(from.unwrap_or(out), to, t, start),
            out,
            start,
        );
        start += L::LEN;
    }
    start
}

/// The weights of the group at `start`, in [`Order::Dealt`].
#[inline(always)]
fn weights<L: Lanes>(from: &[Quat], to: &[Quat], t: impl Fractions, start: usize) -> (L, L) {
    let (from, to) = (&from[start..][..L::LEN], &to[start..][..L::LEN]);
    if cfg!(debug_assertions) {
        for (&from, &to) in from.iter().zip(to) {
            require_unit_ends(from, to);
        }
    }
    let mut products = [L::ZERO; 4];
    for (row, product) in products.iter_mut().enumerate() {
        *product = L::load(&numbers(from)[row * L::LEN..]) * L::load(&numbers(to)[row * L::LEN..]);
    }
    let (early, late) = (products[0].zip(products[1]), products[2].zip(products[3]));
    // `x + z` of two quaternions, and then their `y + w`.
    let (early, late) = (early.0 + early.1, late.0 + late.1);
    let dot =
        early.shuffle::<{ pick(0, 1, 0, 1) }>(late) + early.shuffle::<{ pick(2, 3, 2, 3) }>(late);
    Quaternion::slerp_weights(dot, t.lanes(start))
}

#[inline]
fn require_unit_ends<T: Real>(from: Quaternion<T>, to: Quaternion<T>) {
    require_unit!("Quaternion::slerp", from, to);
}

#[inline(always)]
fn blend<L: Lanes>(
    from: Option<&[Quat]>,
    to: &[Quat],
    weights: (L, L),
    out: &mut [Quat],
    start: usize,
) {
    let from = numbers(&from.unwrap_or(out)[start..][..L::LEN]);
    let to = numbers(&to[start..][..L::LEN]);
    let (from_weights, to_weights) = (spread(weights.0), spread(weights.1));
    let mut rows = [L::ZERO; 4];
    for (row, blended) in rows.iter_mut().enumerate() {
        let at = row * L::LEN;
        *blended = L::load(&from[at..]) * from_weights[row] + L::load(&to[at..]) * to_weights[row];
    }
    let out = numbers_mut(&mut out[start..][..L::LEN]);
    for (row, blended) in rows.iter().enumerate() {
        blended.store(&mut out[row * L::LEN..]);
    }
}

/// Each lane in turn, filling its block.
#[inline(always)]
fn spread<L: Lanes>(lanes: L) -> [L; 4] {
    [
        lanes.swizzle::<{ pick(0, 0, 0, 0) }>(),
        lanes.swizzle::<{ pick(1, 1, 1, 1) }>(),
        lanes.swizzle::<{ pick(2, 2, 2, 2) }>(),
        lanes.swizzle::<{ pick(3, 3, 3, 3) }>(),
    ]
}
