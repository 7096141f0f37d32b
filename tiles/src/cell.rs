//! Cells of the two grids, and the other ways to write their coordinates.

mod autotile;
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
    Direction,
    lattice::Lattice,
    sealed,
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

    /// The cells that a unit `size` cells across covers when it stands on this one.
    ///
    /// On iso that is a square. On hexes it is 1, 3, 7, 12 or more cells, as round as can be. An
    /// odd size is centred on the cell, and an even one on its corner where both coordinates grow.
    /// To find routes for such a unit, call a cell open if its whole footprint is:
    ///
    /// ```
    /// use isoquat_tiles::{Area, GridCell, Iso, Search, Slot, Stagger, TileMap};
    ///
    /// let map = TileMap::new(Area::new(5, 4, Stagger::None)?, b".......#............")?;
    /// let fits = |cell: Iso| cell.footprint(2).all(|part| map.get(part) == Some(&b'.'));
    /// let mut scratch = [Slot::EMPTY; 20];
    /// let cart = Search::new(map.area()).jump_path(&mut scratch, Iso::ZERO, Iso::new(3, 0), fits)?;
    /// assert_eq!(cart.cost(), 7);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    #[inline]
    fn footprint(self, size: u32) -> impl Iterator<Item = Self> + Clone {
        let low = -((size.saturating_sub(1) / 2) as i32);
        let end = low + size as i32;
        (low..end).flat_map(move |y| {
            // On hexes the sum of the coordinates has the same bounds as each of them.
            let cut = if Self::LATTICE == Lattice::Six { y } else { 0 };
            (low - cut.min(0)..end - cut.max(0)).map(move |x| self + [x, y].into())
        })
    }

    /// A bit for each neighbour that `joins` this cell, by the index of its direction.
    ///
    /// It chooses among 64 hex tiles, or 256 iso ones. [`Iso::edge_mask`] and [`Iso::blob_index`]
    /// serve the usual sets of 16 and 47.
    #[inline]
    fn neighbor_mask(self, mut joins: impl FnMut(Self) -> bool) -> u8 {
        (0..Self::Dir::COUNT).fold(0, |mask, index| {
            mask | u8::from(joins(self.neighbor(Self::Dir::from_index(index)))) << index
        })
    }
}
