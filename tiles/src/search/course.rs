//! Which of several equally cheap steps looks straightest.

use super::Search;
use crate::{Area, Direction, GridCell};

/// The straight line between the two ends of a route.
pub(super) struct Course<C> {
    area: Area<C>,
    from: C,
    /// On a wrapping map, the copy of the end that is cheapest to reach.
    to: C,
}

impl<C: GridCell> Course<C> {
    pub fn new(rules: &Search<C>, from: C, to: C) -> Self {
        let area = rules.area;
        let to = if area.wraps() {
            let copies = area.copies_around(from, to).into_iter();
            let remoteness = |&copy: &C| (rules.rates().cost(copy - from), from.distance(copy));
            copies.min_by_key(remoteness).unwrap_or(to)
        } else {
            to
        };
        Self { area, from, to }
    }

    /// The same line, from its end to its start.
    pub fn reversed(&self) -> Self {
        Self {
            area: self.area,
            from: self.to,
            to: self.from,
        }
    }

    /// The best way on from `cell`, of the directions whose bits are set in `options`.
    ///
    /// Within a cell of the line, that is the nearest to it. Further off, a corner step is put off
    /// for as long as possible, so that a detour does not zigzag when such steps cost no more.
    #[inline]
    pub fn choose(&self, cell: C, options: u8) -> Option<u8> {
        if options & options.wrapping_sub(1) == 0 {
            bits(options).next()
        } else {
            self.choose_among_several(cell, options)
        }
    }

    fn choose_among_several(&self, mut cell: C, options: u8) -> Option<u8> {
        let line = (self.to - self.from).into();
        if self.area.wraps() {
            let middle = self.from + C::from(line.map(|length| length / 2));
            cell = self.area.nearest_copy(middle, cell);
        }
        // A step across the line changes the cross product with it by its length.
        let ([dx, dy], one_cell) = (line.map(i64::from), C::LATTICE.length(line).into());
        let rank = |&index: &u8| {
            let dir = C::Dir::from_index(index);
            let next = cell.neighbor(dir);
            let [x, y] = (next - self.from).into().map(i64::from);
            let miss = (x * dy - y * dx).unsigned_abs();
            let strays = miss > one_cell || next.distance(self.to) > cell.distance(self.to);
            (strays, strays && C::LATTICE.crosses_corner(index), miss)
        };
        bits(options).min_by_key(rank)
    }
}

/// The indices of the bits that are set.
#[inline(always)]
pub(super) fn bits(mut mask: u8) -> impl Iterator<Item = u8> {
    core::iter::from_fn(move || {
        let index = (mask != 0).then(|| mask.trailing_zeros() as u8);
        mask &= mask.wrapping_sub(1);
        index
    })
}
