//! Cells of the two grids, and the other ways to write their coordinates.

mod boundary;
mod common;
mod coordinates;
mod hex;
mod iso;

use core::{fmt::Debug, hash::Hash, ops};

pub use boundary::{HexCorner, HexEdge};
pub use coordinates::{Cube, Doubled, Offset, Orientation, Stagger};
pub use hex::Hex;
pub use iso::Iso;

use crate::{
    Direction, sealed,
    shapes::{Cover, Line, Range, Ring, Spiral},
};

/// A cell of either grid: [`Hex`] or [`Iso`]. Every algorithm in the crate is generic over it.
///
/// Import it to use the shapes. Distances on iso count eight neighbours, so its rings are squares
/// on the ground; [`Iso`] has `manhattan_` methods for four.
///
/// ```
/// use isoquat_tiles::{GridCell, Hex, Iso};
///
/// fn blast<C: GridCell>(center: C) -> usize {
///     center.range(2).len()
/// }
/// assert_eq!((blast(Hex::ZERO), blast(Iso::ZERO)), (19, 25));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a cell: expected `Hex` or `Iso`",
    note = "for a column and row, use `Hex::from_offset` or `Iso::from_offset`"
)]
pub trait GridCell:
    Copy
    + Ord
    + Hash
    + Debug
    + From<[i32; 2]>
    + Into<[i32; 2]>
    + ops::Add<Output = Self>
    + ops::Sub<Output = Self>
    + ops::Neg<Output = Self>
    + ops::Mul<i32, Output = Self>
    + sealed::OnLattice
    + 'static
{
    /// The directions to a cell's neighbours.
    type Dir: Direction<Turn = Self::Turn>;

    /// The turns between those directions.
    type Turn: Copy + Eq + Hash + Debug;

    /// The cell at the origin.
    const ZERO: Self;

    /// The cell at `offset` in a map's 2D array.
    fn from_offset(offset: Offset, stagger: Stagger) -> Self;

    /// The cell's column and row in a map's 2D array.
    fn to_offset(self, stagger: Stagger) -> Offset;

    /// The cell one step away in `dir`.
    #[must_use]
    fn neighbor(self, dir: Self::Dir) -> Self;

    /// The fewest steps from `self` to `other`.
    fn distance(self, other: Self) -> u32;

    /// The direction nearest in angle to `target`, or `None` for the cell itself.
    ///
    /// A target midway between two directions, which happens only on hexes, gets the clockwise one.
    fn direction_to(self, target: Self) -> Option<Self::Dir>;

    /// A shortest chain of neighbours along the straight line to `end`, with both ends.
    ///
    /// A line keeps its cells when it is moved or reversed: where it runs midway between two
    /// cells, the choice depends on the line's slope alone.
    #[inline]
    fn line_to(self, end: Self) -> Line<Self> {
        Line::new(self, end)
    }

    /// Every cell that the straight line to `end` touches, even at an edge or corner, in order.
    #[inline]
    fn cover_to(self, end: Self) -> Cover<Self> {
        Cover::new(self, end)
    }

    /// The cells at distance `radius`, clockwise from the first direction.
    ///
    /// Radius 0 gives the cell itself.
    #[inline]
    fn ring(self, radius: u32) -> Ring<Self> {
        Ring::new(Self::LATTICE, self, radius)
    }

    /// The cells within `radius`, in order of the second coordinate and then the first.
    #[inline]
    fn range(self, radius: u32) -> Range<Self> {
        Range::new(Self::LATTICE, self, radius)
    }

    /// The cells within `radius`, ring by ring from the centre outward.
    #[inline]
    fn spiral(self, radius: u32) -> Spiral<Self> {
        Spiral::new(self, radius)
    }
}
