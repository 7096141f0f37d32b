//! Filled shapes, row by row.

use core::iter::FusedIterator;

use super::{cells_within, exact_hint};
use crate::{GridCell, lattice::Lattice};

/// The cells within a radius, from [`GridCell::range`].
///
/// ```
/// use isoquat_tiles::{GridCell, Hex};
///
/// assert_eq!(Hex::ZERO.range(1).len(), 7);
/// assert!(Hex::ZERO.range(3).all(|cell| cell.distance(Hex::ZERO) <= 3));
/// ```
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Range<C> {
    lattice: Lattice,
    center: C,
    radius: i32,
    /// The current row and what is left of it, relative to the centre.
    y: i32,
    xs: core::ops::Range<i32>,
    remaining: u64,
}

impl<C: GridCell> Range<C> {
    #[inline]
    pub(crate) fn new(lattice: Lattice, center: C, radius: u32) -> Self {
        let remaining = cells_within(lattice.sides(), radius);
        let radius = radius as i32;
        Self {
            lattice,
            center,
            radius,
            y: -radius,
            xs: row(lattice, radius, -radius),
            remaining,
        }
    }
}

#[inline]
fn row(lattice: Lattice, radius: i32, y: i32) -> core::ops::Range<i32> {
    let (left_cut, right_cut) = match lattice {
        Lattice::Six => ((-y).max(0), y.max(0)),
        Lattice::Eight => (0, 0),
        Lattice::Four => (y.abs(), y.abs()),
    };
    left_cut - radius..radius - right_cut + 1
}

impl<C: GridCell> Iterator for Range<C> {
    type Item = C;

    #[inline]
    fn next(&mut self) -> Option<C> {
        self.remaining = self.remaining.checked_sub(1)?;
        if self.xs.is_empty() {
            self.y += 1;
            self.xs = row(self.lattice, self.radius, self.y);
        }
        let x = self.xs.start;
        self.xs.start += 1;
        Some(self.center + C::from([x, self.y]))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        exact_hint(self.remaining)
    }

    // Nested loops vectorise, where repeated calls of `next` do not.
    #[inline]
    fn fold<B, F: FnMut(B, C) -> B>(mut self, mut state: B, mut f: F) -> B {
        while self.y <= self.radius {
            for x in self.xs {
                state = f(state, self.center + C::from([x, self.y]));
            }
            self.y += 1;
            self.xs = row(self.lattice, self.radius, self.y);
        }
        state
    }
}

impl<C: GridCell> ExactSizeIterator for Range<C> {}
impl<C: GridCell> FusedIterator for Range<C> {}
