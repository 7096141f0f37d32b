//! The hexagonal grid.

use super::common::cell_methods;
use crate::{
    Cube, Doubled, HexDir, HexTurn, MAX_COORD, Offset, Orientation, Stagger,
    lattice::{self, Lattice},
};

/// A hexagonal cell in axial coordinates, or the difference of two.
///
/// Lines, rings and ranges are on [`GridCell`](crate::GridCell).
///
/// ```text
///     0,-1   1,-1
/// -1,0    0,0    1,0       pointy; flat is this turned 30° clockwise
///    -1,1    0,1
/// ```
///
/// ```
/// use isoquat_tiles::{Hex, HexDir, Offset, Stagger};
///
/// let cell = Hex::ZERO.neighbor(HexDir::NorthWest);
/// assert_eq!(cell.to_offset(Stagger::OddRows), Offset::new(-1, -1));
/// assert_eq!(cell.distance(Hex::new(2, 1)), 4);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "bytemuck", derive(bytemuck::Pod, bytemuck::Zeroable))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Hex {
    /// Grows to the east on pointy hexes, and to the south-east on flat ones.
    pub q: i32,
    /// Grows to the south-east on pointy hexes, and to the south on flat ones.
    pub r: i32,
}

cell_methods!(Hex { q, r }, HexDir, HexTurn, Lattice::Six, 6);

impl Hex {
    /// The cell with these cube coordinates.
    #[inline]
    pub const fn from_cube(cube: Cube) -> Self {
        cube.0
    }

    /// The cell's cube coordinates.
    #[inline]
    pub const fn to_cube(self) -> Cube {
        Cube(self)
    }

    /// The cell with these doubled coordinates.
    #[inline]
    pub const fn from_doubled(doubled: Doubled, orientation: Orientation) -> Self {
        Self::from_array(Lattice::Six.undouble(doubled.0, orientation.is_flat()))
    }

    /// The cell's doubled coordinates: columns are doubled if pointy, and rows if flat.
    #[inline]
    pub const fn to_doubled(self, orientation: Orientation) -> Doubled {
        Doubled(Lattice::Six.to_doubled(self.to_array(), orientation.is_flat()))
    }
}

impl From<Cube> for Hex {
    #[inline]
    fn from(cube: Cube) -> Self {
        Self::from_cube(cube)
    }
}

impl From<Hex> for Cube {
    #[inline]
    fn from(hex: Hex) -> Self {
        hex.to_cube()
    }
}
