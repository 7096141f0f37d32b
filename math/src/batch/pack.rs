//! Storage in lane order.

use core::{array, fmt, slice};

use crate::item::{Item, from_parts, itself, numbers, parts, parts_mut};

pub(super) const LEN: usize = 8;

/// Eight items in lane order: every `x`, then every `y`, and so on.
///
/// [`map!`](super::map) takes a slice of packs wherever it takes a slice of items, and then has no
/// numbers to sort into lanes. That pays for data that stays in packs from frame to frame. The layout
/// is the same on every CPU.
///
/// `n` items take `n.div_ceil(8)` packs. Formulas also run on the spare lanes of the last one, so those
/// must meet their preconditions. [`pack`](super::pack) and `map!` fill them with copies of the last item.
/// A `map!` with no plain slice cannot know `n`: every lane is then an item, with its own bit in a mask.
///
/// ```
/// use isoquat_math::batch::{self, Pack};
/// use isoquat_math::{Real, Vec3, Vector3};
///
/// #[inline(always)]
/// fn advance<T: Real>(place: Vector3<T>, velocity: Vector3<T>, dt: T) -> Vector3<T> {
///     place + velocity * dt
/// }
///
/// let mut places = [Pack::splat(Vec3::ZERO); 13];
/// let mut velocities = places;
/// batch::pack(&[Vec3::X; 100], &mut velocities);
/// batch::map!(advance(&mut places, &velocities, 0.5));
/// assert_eq!(places[99 / 8].get(99 % 8), Vec3::X * 0.5);
/// ```
#[derive(Clone, Copy)]
#[repr(C, align(32))]
pub struct Pack<I: Item>(pub(super) I::Of<[f32; LEN]>);

impl<I: Item> Pack<I> {
    /// How many items a pack holds.
    pub const LEN: usize = LEN;

    /// Eight copies of an item.
    #[inline]
    pub fn splat(item: I) -> Self {
        Self::from([item; LEN])
    }

    /// The item in a lane.
    ///
    /// # Panics
    ///
    /// Unless `lane` is below 8.
    #[inline]
    pub fn get(&self, lane: usize) -> I {
        let rows = parts::<I, _>(&self.0);
        itself(from_parts::<I, _>(|part| rows[part][lane]))
    }

    /// Replaces the item in a lane.
    ///
    /// # Panics
    ///
    /// Unless `lane` is below 8.
    #[inline]
    pub fn set(&mut self, lane: usize, item: I) {
        let rows = parts_mut::<I, _>(&mut self.0);
        for (row, &number) in rows.iter_mut().zip(numbers(slice::from_ref(&item))) {
            row[lane] = number;
        }
    }
}

impl<I: Item> From<[I; LEN]> for Pack<I> {
    #[inline]
    fn from(items: [I; LEN]) -> Self {
        let numbers = numbers(&items);
        Self(from_parts::<I, _>(|part| {
            array::from_fn(|lane| numbers[lane * I::COUNT + part])
        }))
    }
}

impl<I: Item> From<Pack<I>> for [I; LEN] {
    #[inline]
    fn from(pack: Pack<I>) -> Self {
        array::from_fn(|lane| pack.get(lane))
    }
}

impl<I: Item + Default> Default for Pack<I> {
    #[inline]
    fn default() -> Self {
        Self::splat(I::default())
    }
}

impl<I: Item + PartialEq> PartialEq for Pack<I> {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        parts::<I, _>(&self.0) == parts::<I, _>(&other.0)
    }
}

impl<I: Item + fmt::Debug> fmt::Debug for Pack<I> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        <[I; LEN]>::from(*self).fmt(f)
    }
}
