//! The isometric grid.

use super::common::cell_methods;
use crate::{
    Doubled, IsoDir, IsoTurn, MAX_COORD, Offset, Stagger,
    lattice::{self, Lattice},
    shapes::{Range, Ring},
};

/// An isometric cell in diamond coordinates, or the difference of two.
///
/// These are the coordinates of a square grid on the ground, so the type serves square maps too.
/// Lines, rings and ranges are on [`GridCell`](crate::GridCell).
///
/// ```text
///         0,0
///     0,1     1,0
/// 0,2     1,1     2,0
/// ```
///
/// ```
/// use isoquat_tiles::{Iso, IsoDir, Offset, Stagger};
///
/// // On a staggered map, south is two rows down.
/// let cell = Iso::from_offset(Offset::new(3, 1), Stagger::OddRows);
/// let south = cell.neighbor(IsoDir::South);
/// assert_eq!(south.to_offset(Stagger::OddRows), Offset::new(3, 3));
/// assert_eq!((cell.distance(south), cell.manhattan_distance(south)), (1, 2));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "bytemuck", derive(bytemuck::Pod, bytemuck::Zeroable))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Iso {
    /// Grows to the south-east on screen.
    pub x: i32,
    /// Grows to the south-west on screen.
    pub y: i32,
}

cell_methods!(Iso { x, y }, IsoDir, IsoTurn, Lattice::Eight, 8);

impl Iso {
    /// The cell with these doubled coordinates.
    #[inline]
    pub const fn from_doubled(doubled: Doubled) -> Self {
        Self::from_array(Lattice::Eight.undouble(doubled.0, false))
    }

    /// The cell's place on screen in half tiles. Sorting by its row gives back-to-front order.
    #[inline]
    pub const fn to_doubled(self) -> Doubled {
        Doubled(Lattice::Eight.to_doubled(self.to_array(), false))
    }

    /// The four neighbours that share an edge, clockwise from south-east.
    #[inline]
    pub const fn edge_neighbors(self) -> [Self; 4] {
        let [_, south_east, _, south_west, _, north_west, _, north_east] = self.neighbors();
        [south_east, south_west, north_west, north_east]
    }

    /// The fewest steps from `self` to `other` that cross only edges.
    #[inline]
    pub const fn manhattan_distance(self, other: Self) -> u32 {
        Lattice::Four.length(lattice::sub(other.to_array(), self.to_array()))
    }

    /// The exact Manhattan distance between any two cells, or `None` if it exceeds `u32::MAX`.
    #[inline]
    pub const fn checked_manhattan_distance(self, other: Self) -> Option<u32> {
        Lattice::Four.checked_distance(self.to_array(), other.to_array())
    }

    /// The cells at Manhattan distance `radius`, clockwise from south-east.
    #[inline]
    pub fn manhattan_ring(self, radius: u32) -> Ring<Self> {
        Ring::new(Lattice::Four, self, radius)
    }

    /// The cells within Manhattan distance `radius`, in order of `y` and then `x`.
    #[inline]
    pub fn manhattan_range(self, radius: u32) -> Range<Self> {
        Range::new(Lattice::Four, self, radius)
    }
}
