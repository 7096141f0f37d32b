//! Rings, and the shapes that are made of them.

use core::iter::FusedIterator;

use super::{cells_within, exact_hint};
use crate::{
    Direction, GridCell, Pose,
    lattice::{Lattice, sub},
};

/// The cells at one distance, from [`GridCell::ring`].
///
/// ```
/// use isoquat_tiles::{GridCell, Hex};
///
/// assert!(Hex::ZERO.ring(1).eq(Hex::ZERO.neighbors()));
/// assert_eq!(Hex::ZERO.ring(4).len(), 24);
/// ```
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Ring<C> {
    lattice: Lattice,
    radius: u32,
    cell: C,
    sector: u32,
    step: C,
    left_in_sector: u32,
    remaining: u32,
}

/// The step along a ring within `sector`.
#[inline]
fn tangent<C: GridCell>(lattice: Lattice, sector: u32) -> C {
    sub(lattice.step(sector + 1), lattice.step(sector)).into()
}

impl<C: GridCell> Ring<C> {
    #[inline]
    pub(crate) fn new(lattice: Lattice, center: C, radius: u32) -> Self {
        Self::part(
            lattice,
            center,
            radius,
            0,
            0,
            (lattice.sides() * radius).max(1),
        )
    }

    /// `count` cells of a ring, starting `skip` cells into `sector`.
    #[inline]
    fn part(lattice: Lattice, center: C, radius: u32, sector: u32, skip: u32, count: u32) -> Self {
        let step: C = tangent(lattice, sector);
        let cell = center + C::from(lattice.step(sector)) * radius as i32 + step * skip as i32;
        let left_in_sector = radius.max(1) - skip;
        Self {
            lattice,
            radius,
            cell,
            sector,
            step,
            left_in_sector,
            remaining: count,
        }
    }
}

impl<C: GridCell> Iterator for Ring<C> {
    type Item = C;

    #[inline]
    fn next(&mut self) -> Option<C> {
        self.remaining = self.remaining.checked_sub(1)?;
        if self.left_in_sector == 0 {
            self.sector = if self.sector + 1 == self.lattice.sides() {
                0
            } else {
                self.sector + 1
            };
            self.step = tangent(self.lattice, self.sector);
            self.left_in_sector = self.radius;
        }
        self.left_in_sector -= 1;
        let cell = self.cell;
        self.cell = cell + self.step;
        Some(cell)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        exact_hint(self.remaining.into())
    }
}

impl<C: GridCell> ExactSizeIterator for Ring<C> {}
impl<C: GridCell> FusedIterator for Ring<C> {}

/// The cells within a radius, nearest first, from [`GridCell::spiral`].
///
/// ```
/// use isoquat_tiles::{GridCell, Hex};
///
/// let free = |cell: &Hex| cell.r < -1;
/// assert_eq!(Hex::ZERO.spiral(5).find(free), Some(Hex::new(0, -2)));
/// ```
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Spiral<C> {
    center: C,
    ring: Ring<C>,
    remaining: u64,
}

impl<C: GridCell> Spiral<C> {
    #[inline]
    pub(crate) fn new(center: C, radius: u32) -> Self {
        Self {
            center,
            ring: center.ring(0),
            remaining: cells_within(C::LATTICE.sides(), radius),
        }
    }
}

impl<C: GridCell> Iterator for Spiral<C> {
    type Item = C;

    #[inline]
    fn next(&mut self) -> Option<C> {
        self.remaining = self.remaining.checked_sub(1)?;
        if self.ring.remaining == 0 {
            self.ring = self.center.ring(self.ring.radius + 1);
        }
        self.ring.next()
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        exact_hint(self.remaining)
    }
}

impl<C: GridCell> ExactSizeIterator for Spiral<C> {}
impl<C: GridCell> FusedIterator for Spiral<C> {}

/// The cells of a firing arc, nearest first and then from left to right, from [`Pose::wedge`].
///
/// ```
/// use isoquat_tiles::{Hex, HexDir, Pose};
///
/// // 120° wide: 1, 3 and 5 cells at distances 0, 1 and 2.
/// assert_eq!(Pose::new(Hex::ZERO, HexDir::East).wedge(2, 2).count(), 9);
/// ```
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Wedge<C> {
    center: C,
    facing: u32,
    radius: u32,
    width: u32,
    /// The cells of the current ring that lie in the half sector at each edge of an odd width.
    fringe: u32,
    ring: Ring<C>,
}

impl<C: GridCell> Wedge<C> {
    #[inline]
    pub(crate) fn new(pose: Pose<C>, radius: u32, width: u32) -> Self {
        Self {
            center: pose.cell,
            facing: pose.facing.index().into(),
            radius,
            width: width.min(C::LATTICE.sides()),
            fringe: 0,
            ring: pose.cell.ring(0),
        }
    }

    fn start_ring(&mut self, radius: u32) {
        let (lattice, whole) = (C::LATTICE, self.width / 2);
        // The fringe grows by at most one cell per ring, so only that cell needs the exact test.
        let edge = self.facing + whole;
        let beyond = C::from(lattice.step(edge)) * radius as i32
            + tangent::<C>(lattice, edge) * (self.fringe + 1) as i32;
        if self.width % 2 == 1 && lattice.in_arc(beyond.into(), self.facing, self.width) {
            self.fringe += 1;
        }
        let count = (2 * (whole * radius + self.fringe) + 1).min(lattice.sides() * radius);
        let sector = (self.facing + lattice.sides() - whole - 1) % lattice.sides();
        self.ring = Ring::part(
            lattice,
            self.center,
            radius,
            sector,
            radius - self.fringe,
            count,
        );
    }
}

impl<C: GridCell> Iterator for Wedge<C> {
    type Item = C;

    #[inline]
    fn next(&mut self) -> Option<C> {
        if self.ring.remaining == 0 && self.ring.radius < self.radius {
            self.start_ring(self.ring.radius + 1);
        }
        self.ring.next()
    }
}

impl<C: GridCell> FusedIterator for Wedge<C> {}
