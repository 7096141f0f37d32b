//! Other ways to write a cell's coordinates.

use crate::Hex;

/// Which rows or columns of a map's 2D array are shifted by half a tile.
///
/// The first four are Tiled's stagger axis and index, and apply to both grids.
///
/// ```
/// use isoquat_tiles::{Hex, Offset, Stagger};
///
/// let cell = Hex::new(0, 1);
/// assert_eq!(cell.to_offset(Stagger::OddRows), Offset::new(0, 1));
/// assert_eq!(cell.to_offset(Stagger::EvenRows), Offset::new(1, 1));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(u8)]
pub enum Stagger {
    /// Odd rows are shifted right. Hexes are pointy.
    OddRows = 0,
    /// Even rows are shifted right. Hexes are pointy.
    EvenRows = 1,
    /// Odd columns are shifted down. Hexes are flat.
    OddColumns = 2,
    /// Even columns are shifted down. Hexes are flat.
    EvenColumns = 3,
    /// Column and row are the cell's own coordinates, so the map is a diamond or a parallelogram.
    /// Hexes are pointy.
    None = 4,
}

impl Stagger {
    /// Every value, in order of discriminant.
    pub const ALL: [Self; 5] = [
        Self::OddRows,
        Self::EvenRows,
        Self::OddColumns,
        Self::EvenColumns,
        Self::None,
    ];

    /// How hexes stand on a map with this stagger.
    #[inline]
    pub const fn orientation(self) -> Orientation {
        if self.shifts_columns() {
            Orientation::Flat
        } else {
            Orientation::Pointy
        }
    }

    #[inline]
    pub(crate) const fn shifts_columns(self) -> bool {
        matches!(self, Self::OddColumns | Self::EvenColumns)
    }

    #[inline]
    pub(crate) const fn shifts_even(self) -> bool {
        matches!(self, Self::EvenRows | Self::EvenColumns)
    }
}

/// Whether a hex has a corner or an edge at the top.
///
/// ```
/// use isoquat_tiles::{Orientation, Stagger};
///
/// assert_eq!(Stagger::OddColumns.orientation(), Orientation::Flat);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Orientation {
    /// A corner at the top. Hexes form straight rows.
    Pointy,
    /// An edge at the top. Hexes form straight columns.
    Flat,
}

impl Orientation {
    #[inline]
    pub(crate) const fn is_flat(self) -> bool {
        matches!(self, Self::Flat)
    }
}

/// A column and row in a map's 2D array: offset coordinates on hexes, staggered ones on iso.
///
/// It has no arithmetic, because a step's effect depends on the row. Convert it to a cell first.
///
/// ```
/// use isoquat_tiles::{Hex, HexDir, Offset, Stagger};
///
/// let cell = Hex::from_offset(Offset::new(4, 1), Stagger::OddRows);
/// let below = cell.neighbor(HexDir::SouthEast).to_offset(Stagger::OddRows);
/// assert_eq!(below, Offset::new(5, 2));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "bytemuck", derive(bytemuck::Pod, bytemuck::Zeroable))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Offset {
    /// The column.
    pub col: i32,
    /// The row.
    pub row: i32,
}

impl Offset {
    /// The position with this column and row.
    #[inline]
    pub const fn new(col: i32, row: i32) -> Self {
        Self { col, row }
    }

    /// The position `[col, row]`.
    #[inline]
    pub const fn from_array([col, row]: [i32; 2]) -> Self {
        Self { col, row }
    }

    /// `[col, row]`.
    #[inline]
    pub const fn to_array(self) -> [i32; 2] {
        [self.col, self.row]
    }
}

crate::pair::array_conversions!(Offset);

/// A hex's three cube coordinates, which sum to zero.
///
/// ```
/// use isoquat_tiles::{Cube, Hex};
///
/// assert_eq!(Hex::new(2, -3).to_cube().to_array(), [2, -3, 1]);
/// assert_eq!(Cube::new(1, 1, 1), None);
/// ```
#[derive(Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Cube(pub(crate) Hex);

impl Cube {
    /// The coordinates, or `None` unless they sum to zero.
    #[inline]
    pub const fn new(q: i32, r: i32, s: i32) -> Option<Self> {
        if q as i64 + r as i64 + s as i64 == 0 {
            Some(Self(Hex::new(q, r)))
        } else {
            None
        }
    }

    /// The first coordinate, the same as axial `q`.
    #[inline]
    pub const fn q(self) -> i32 {
        self.0.q
    }

    /// The second coordinate, the same as axial `r`.
    #[inline]
    pub const fn r(self) -> i32 {
        self.0.r
    }

    /// The third coordinate, `-q - r`.
    #[inline]
    pub const fn s(self) -> i32 {
        // `q + r` alone overflows when `s` is `i32::MIN`.
        self.0.q.wrapping_add(self.0.r).wrapping_neg()
    }

    /// `[q, r, s]`.
    #[inline]
    pub const fn to_array(self) -> [i32; 3] {
        [self.q(), self.r(), self.s()]
    }
}

impl core::fmt::Debug for Cube {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_tuple("Cube")
            .field(&self.q())
            .field(&self.r())
            .field(&self.s())
            .finish()
    }
}

/// A column and row that count half tiles along the shifted axis, so their sum is always even.
///
/// ```
/// use isoquat_tiles::{Doubled, Hex, Orientation};
///
/// let doubled = Doubled::new(3, 1).unwrap();
/// assert_eq!(Hex::from_doubled(doubled, Orientation::Pointy), Hex::new(1, 1));
/// assert_eq!(Doubled::new(2, 1), None);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Doubled(pub(crate) [i32; 2]);

impl Doubled {
    /// The coordinates, or `None` if their sum is odd.
    #[inline]
    pub const fn new(col: i32, row: i32) -> Option<Self> {
        if (col ^ row) & 1 == 0 {
            Some(Self([col, row]))
        } else {
            None
        }
    }

    /// The column.
    #[inline]
    pub const fn col(self) -> i32 {
        self.0[0]
    }

    /// The row.
    #[inline]
    pub const fn row(self) -> i32 {
        self.0[1]
    }

    /// `[col, row]`.
    #[inline]
    pub const fn to_array(self) -> [i32; 2] {
        self.0
    }
}
