//! Straight lines, in integers.

use core::iter::FusedIterator;

use super::exact_hint;
use crate::{
    GridCell,
    lattice::{Lattice, Sector},
};

/// Follows a segment across the rings around its start, one ring at a time.
///
/// The segment crosses the current ring `error / length` of the way from `cell` to `cell + side`.
#[derive(Clone, Debug)]
struct Walk<C> {
    cell: C,
    forward: C,
    side: C,
    error: u32,
    rise: u32,
    length: u32,
}

impl<C: GridCell> Walk<C> {
    #[inline]
    fn new(lattice: Lattice, start: C, sector: Sector) -> Self {
        let forward = C::from(lattice.step(sector.index));
        Self {
            cell: start,
            forward,
            side: C::from(lattice.step(sector.index + 1)) - forward,
            error: 0,
            rise: sector.second,
            length: sector.first + sector.second,
        }
    }

    #[inline]
    fn advance(&mut self) {
        self.error += self.rise;
        // A mask, because a branch here is mispredicted on most slopes.
        let carry = -i32::from(self.error >= self.length);
        self.error -= self.length & carry as u32;
        let [x, y] = self.side.into();
        self.cell = self.cell + self.forward + C::from([x & carry, y & carry]);
    }
}

/// The cells of a line, from [`GridCell::line_to`].
///
/// ```
/// use isoquat_tiles::{GridCell, Iso};
///
/// let line = Iso::ZERO.line_to(Iso::new(3, 1));
/// assert!(line.eq([[0, 0], [1, 0], [2, 1], [3, 1]].map(Iso::from)));
/// ```
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Line<C> {
    walk: Walk<C>,
    remaining: u32,
}

impl<C: GridCell> Line<C> {
    #[inline]
    pub(crate) fn new(start: C, end: C) -> Self {
        let sector = C::LATTICE.sector((end - start).into());
        let mut walk = Walk::new(C::LATTICE, start, sector);
        // Starting half a cell over rounds to the nearest cell. Opposite sectors have opposite
        // `side` vectors, so they round ties opposite ways to choose the same cell.
        let ties_down = sector.index >= C::LATTICE.sides() / 2;
        walk.error = (walk.length - u32::from(ties_down)) / 2;
        Self {
            remaining: walk.length + 1,
            walk,
        }
    }
}

impl<C: GridCell> Iterator for Line<C> {
    type Item = C;

    #[inline]
    fn next(&mut self) -> Option<C> {
        self.remaining = self.remaining.checked_sub(1)?;
        let cell = self.walk.cell;
        self.walk.advance();
        Some(cell)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        exact_hint(self.remaining.into())
    }
}

impl<C: GridCell> ExactSizeIterator for Line<C> {}
impl<C: GridCell> FusedIterator for Line<C> {}

/// Every cell that a line touches, from [`GridCell::cover_to`].
///
/// ```
/// use isoquat_tiles::{GridCell, Hex};
///
/// // This line runs along the edge between (1, 0) and (0, 1).
/// let cover = Hex::ZERO.cover_to(Hex::new(1, 1));
/// assert!(cover.eq([[0, 0], [1, 0], [0, 1], [1, 1]].map(Hex::from)));
/// ```
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Cover<C> {
    walk: Walk<C>,
    /// How far a cell's outline extends to either side of the line, in the units of `walk.error`.
    reach: u32,
    rings_left: u32,
    pending: Option<C>,
}

impl<C: GridCell> Cover<C> {
    #[inline]
    pub(crate) fn new(start: C, end: C) -> Self {
        let lattice = C::LATTICE.edges();
        let sector = lattice.sector((end - start).into());
        let walk = Walk::new(lattice, start, sector);
        // In sector coordinates a hex has corners (2, -1) / 3 and (-1, 2) / 3, and a rhombus
        // has (1, -1) / 2.
        let reach = match lattice {
            Lattice::Six => (walk.length + sector.first.max(sector.second)) / 3,
            Lattice::Four | Lattice::Eight => walk.length / 2,
        };
        Self {
            reach,
            rings_left: walk.length + 1,
            walk,
            pending: None,
        }
    }
}

impl<C: GridCell> Iterator for Cover<C> {
    type Item = C;

    #[inline]
    fn next(&mut self) -> Option<C> {
        if let Some(cell) = self.pending.take() {
            return Some(cell);
        }
        self.rings_left = self.rings_left.checked_sub(1)?;
        let Walk {
            cell,
            side,
            error,
            rise,
            length,
            ..
        } = self.walk;
        self.walk.advance();
        if error == 0 || length - error > self.reach {
            return Some(cell);
        }
        if error > self.reach {
            return Some(cell + side);
        }
        let drifts_to_side = rise >= length - rise;
        let (first, second) = if drifts_to_side {
            (cell, cell + side)
        } else {
            (cell + side, cell)
        };
        self.pending = Some(second);
        Some(first)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        let (rings, pending) = (
            u64::from(self.rings_left),
            u64::from(self.pending.is_some()),
        );
        (
            exact_hint(rings + pending).0,
            exact_hint(2 * rings + pending).1,
        )
    }
}

impl<C: GridCell> FusedIterator for Cover<C> {}

/// Whether `from` and `to` can see each other.
///
/// The line between their centres is blocked where its nearest cell is opaque. Where it runs
/// midway between two cells, both must be opaque to block it. The two ends are never tested, so
/// walls can be seen. On iso, sight passes between two walls that touch only at a corner. The
/// answer is the same in both directions, under every rotation and mirror of the map, and from
/// [`field_of_view`](crate::field_of_view).
///
/// ```
/// use isoquat_tiles::{Hex, line_of_sight};
///
/// let pillar = |cell| cell == Hex::new(1, 0);
/// assert!(!line_of_sight(Hex::ZERO, Hex::new(2, 0), pillar));
/// assert!(line_of_sight(Hex::ZERO, Hex::new(1, 1), pillar));
/// ```
#[inline]
pub fn line_of_sight<C: GridCell>(from: C, to: C, mut is_opaque: impl FnMut(C) -> bool) -> bool {
    let mut walk = Walk::new(C::LATTICE, from, C::LATTICE.sector((to - from).into()));
    (1..walk.length).all(|_| {
        walk.advance();
        let (behind, ahead) = (walk.error, walk.length - walk.error);
        (behind <= ahead && !is_opaque(walk.cell))
            || (ahead <= behind && !is_opaque(walk.cell + walk.side))
    })
}
