//! Directions and turns, numbered clockwise from east.

use core::{fmt::Debug, hash::Hash, ops};

use crate::{Hex, Iso, lattice::Lattice, sealed};

/// What [`HexDir`] and [`IsoDir`] have in common, for code that works on both grids.
///
/// ```
/// use isoquat_tiles::{Direction, HexDir, IsoDir};
///
/// fn next<D: Direction>(dir: D) -> D {
///     D::from_index(dir.index() + 1)
/// }
/// assert_eq!(next(HexDir::NorthEast), HexDir::East);
/// assert_eq!(next(IsoDir::SouthEast), IsoDir::South);
/// ```
pub trait Direction: Copy + Eq + Hash + Debug + sealed::Sealed + 'static {
    /// The turns between these directions.
    type Turn: Copy + Eq + Hash + Debug;

    /// The number of directions: 6 or 8.
    const COUNT: u8;

    /// The direction `index` steps clockwise from east, modulo [`COUNT`](Self::COUNT).
    fn from_index(index: u8) -> Self;

    /// The number of steps clockwise from east.
    fn index(self) -> u8;

    /// The direction after making `turn`.
    #[must_use]
    fn turn(self, turn: Self::Turn) -> Self;

    /// The turn that leads from `self` to `target`.
    fn turn_to(self, target: Self) -> Self::Turn;
}

/// Defines an enum whose variants count clockwise steps from 0.
macro_rules! clockwise_enum {
    ($(#[$doc:meta])* $name:ident, $count:literal, { $($(#[$variant_doc:meta])* $variant:ident,)* }) => {
        $(#[$doc])*
        #[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
        #[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
        #[cfg_attr(feature = "bytemuck", derive(bytemuck::NoUninit, bytemuck::CheckedBitPattern))]
        #[cfg_attr(feature = "defmt", derive(defmt::Format))]
        #[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
        #[repr(u8)]
        pub enum $name {
            $($(#[$variant_doc])* $variant,)*
        }

        impl $name {
            /// Every value, in order of [`index`](Self::index).
            pub const ALL: [Self; $count] = [$(Self::$variant),*];

            #[doc = concat!("The value with this index, modulo ", $count, ".")]
            #[inline]
            pub const fn from_index(index: u8) -> Self {
                Self::ALL[(index % $count) as usize]
            }

            #[doc = concat!("The number of clockwise steps from the first value: under ", $count, ".")]
            #[inline]
            pub const fn index(self) -> u8 {
                self as u8
            }
        }
    };
}

clockwise_enum! {
    /// One of a hex's six directions, named as on a map of pointy hexes.
    ///
    /// On a map of flat hexes each points 30° further clockwise; the `FLAT_` constants name those.
    ///
    /// ```text
    ///    4   5            4
    ///  3   *   0       3     5
    ///    2   1            *
    ///                  2     0
    ///    pointy           1      flat
    /// ```
    ///
    /// ```
    /// use isoquat_tiles::{HexDir, HexTurn};
    ///
    /// assert_eq!(HexDir::East.turn(HexTurn::Left60), HexDir::NorthEast);
    /// assert_eq!(HexDir::East.turn_to(HexDir::NorthWest).steps(), -2);
    /// ```
    HexDir, 6, {
        /// Axial (1, 0).
        #[default]
        East,
        /// Axial (0, 1).
        SouthEast,
        /// Axial (-1, 1).
        SouthWest,
        /// Axial (-1, 0).
        West,
        /// Axial (0, -1).
        NorthWest,
        /// Axial (1, -1).
        NorthEast,
    }
}

clockwise_enum! {
    /// One of a rhombus's eight directions, named as they look on screen.
    ///
    /// The odd ones cross an edge of the tile, and the even ones a corner.
    ///
    /// ```text
    ///        6
    ///     5     7
    ///  4     *     0
    ///     3     1
    ///        2
    /// ```
    ///
    /// ```
    /// use isoquat_tiles::{IsoDir, IsoTurn};
    ///
    /// assert_eq!(IsoDir::North.turn(IsoTurn::Right90), IsoDir::East);
    /// assert_eq!(IsoDir::South.index(), 2);
    /// ```
    IsoDir, 8, {
        /// Diamond (1, -1).
        #[default]
        East,
        /// Diamond (1, 0).
        SouthEast,
        /// Diamond (1, 1).
        South,
        /// Diamond (0, 1).
        SouthWest,
        /// Diamond (-1, 1).
        West,
        /// Diamond (-1, 0).
        NorthWest,
        /// Diamond (-1, -1).
        North,
        /// Diamond (0, -1).
        NorthEast,
    }
}

clockwise_enum! {
    /// A turn by a multiple of 60°. Right is clockwise on a screen whose y points down.
    ///
    /// ```
    /// use isoquat_tiles::HexTurn;
    ///
    /// assert_eq!(HexTurn::Right60 + HexTurn::Right120, HexTurn::Around);
    /// assert_eq!(HexTurn::from_steps(-1), HexTurn::Left60);
    /// ```
    HexTurn, 6, {
        /// No turn.
        #[default]
        None,
        /// One step clockwise.
        Right60,
        /// Two steps clockwise.
        Right120,
        /// A half turn.
        Around,
        /// Two steps anticlockwise.
        Left120,
        /// One step anticlockwise.
        Left60,
    }
}

clockwise_enum! {
    /// A turn by a multiple of 45°. Right is clockwise on a screen whose y points down.
    ///
    /// ```
    /// use isoquat_tiles::IsoTurn;
    ///
    /// assert_eq!(-IsoTurn::Right45, IsoTurn::Left45);
    /// assert_eq!((IsoTurn::Left90.index(), IsoTurn::Left90.steps()), (6, -2));
    /// ```
    IsoTurn, 8, {
        /// No turn.
        #[default]
        None,
        /// One step clockwise.
        Right45,
        /// Two steps clockwise.
        Right90,
        /// Three steps clockwise.
        Right135,
        /// A half turn.
        Around,
        /// Three steps anticlockwise.
        Left135,
        /// Two steps anticlockwise.
        Left90,
        /// One step anticlockwise.
        Left45,
    }
}

macro_rules! turning {
    ($dir:ident, $turn:ident, $cell:ident, $lattice:expr, $count:literal) => {
        impl $dir {
            /// The direction after making `turn`.
            #[inline]
            #[must_use]
            pub const fn turn(self, turn: $turn) -> Self {
                Self::from_index(self.index() + turn.index())
            }

            /// The turn that leads from `self` to `target`. Its `steps` go the shortest way.
            #[inline]
            pub const fn turn_to(self, target: Self) -> $turn {
                $turn::from_index(target.index() + $count - self.index())
            }

            /// The direction that points the other way.
            #[inline]
            #[must_use]
            pub const fn opposite(self) -> Self {
                self.turn($turn::Around)
            }

            /// What one step in this direction adds to a cell.
            #[inline]
            pub const fn delta(self) -> $cell {
                $cell::from_array($lattice.step(self as u32))
            }
        }

        impl $turn {
            /// The turn by `steps` clockwise, or anticlockwise if negative.
            #[inline]
            pub const fn from_steps(steps: i32) -> Self {
                Self::from_index(steps.rem_euclid($count) as u8)
            }

            /// The steps of the shortest way round, negative to the left. A half turn goes right.
            #[inline]
            pub const fn steps(self) -> i32 {
                let index = self as i32;
                if index > $count / 2 {
                    index - $count
                } else {
                    index
                }
            }
        }

        impl ops::Add for $turn {
            type Output = Self;

            #[inline]
            fn add(self, other: Self) -> Self {
                Self::from_index(self.index() + other.index())
            }
        }

        impl ops::Neg for $turn {
            type Output = Self;

            #[inline]
            fn neg(self) -> Self {
                Self::from_index($count - self.index())
            }
        }

        impl sealed::Sealed for $dir {}

        impl Direction for $dir {
            type Turn = $turn;

            const COUNT: u8 = $count;

            #[inline]
            fn from_index(index: u8) -> Self {
                Self::from_index(index)
            }

            #[inline]
            fn index(self) -> u8 {
                self.index()
            }

            #[inline]
            fn turn(self, turn: $turn) -> Self {
                self.turn(turn)
            }

            #[inline]
            fn turn_to(self, target: Self) -> $turn {
                self.turn_to(target)
            }
        }
    };
}

turning!(HexDir, HexTurn, Hex, Lattice::Six, 6);
turning!(IsoDir, IsoTurn, Iso, Lattice::Eight, 8);

impl HexDir {
    /// South-east on a map of flat hexes.
    pub const FLAT_SOUTH_EAST: Self = Self::East;
    /// South on a map of flat hexes.
    pub const FLAT_SOUTH: Self = Self::SouthEast;
    /// South-west on a map of flat hexes.
    pub const FLAT_SOUTH_WEST: Self = Self::SouthWest;
    /// North-west on a map of flat hexes.
    pub const FLAT_NORTH_WEST: Self = Self::West;
    /// North on a map of flat hexes.
    pub const FLAT_NORTH: Self = Self::NorthWest;
    /// North-east on a map of flat hexes.
    pub const FLAT_NORTH_EAST: Self = Self::NorthEast;
}

impl IsoDir {
    /// Whether a step this way crosses a corner of the tile, and so is √2 long on the ground.
    ///
    /// True for east, south, west and north, which change both diamond coordinates.
    #[inline]
    pub const fn crosses_corner(self) -> bool {
        self.index().is_multiple_of(2)
    }
}
