//! The edges and corners between hexes, for walls, rivers, roads and settlements.

use crate::{Hex, HexDir, HexTurn};

/// The edge between two hexes. It is the same value whichever of them names it.
///
/// ```
/// use isoquat_tiles::{Hex, HexDir, HexEdge};
///
/// let wall = HexEdge::new(Hex::ZERO, HexDir::East);
/// assert_eq!(wall, HexEdge::new(Hex::new(1, 0), HexDir::West));
/// assert_eq!(wall.cells(), [Hex::ZERO, Hex::new(1, 0)]);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct HexEdge {
    cell: Hex,
    dir: HexDir,
}

impl HexEdge {
    /// The edge that a step from `cell` in `dir` crosses.
    #[inline]
    pub const fn new(cell: Hex, dir: HexDir) -> Self {
        if dir.index() < 3 {
            Self { cell, dir }
        } else {
            Self {
                cell: cell.neighbor(dir),
                dir: dir.opposite(),
            }
        }
    }

    /// The cell that owns this edge. Each cell owns three, so they can be stored with it.
    #[inline]
    pub const fn cell(self) -> Hex {
        self.cell
    }

    /// The edge's direction from its owner, with index 0, 1 or 2.
    #[inline]
    pub const fn dir(self) -> HexDir {
        self.dir
    }

    /// The cells on its two sides, the owner first.
    #[inline]
    pub const fn cells(self) -> [Hex; 2] {
        [self.cell, self.cell.neighbor(self.dir)]
    }

    /// Its two ends, in clockwise order around the owner.
    #[inline]
    pub const fn corners(self) -> [HexCorner; 2] {
        [
            HexCorner::new(self.cell, self.dir.turn(HexTurn::Left60)),
            HexCorner::new(self.cell, self.dir),
        ]
    }
}

/// The corner where three hexes meet. It is the same value whichever of them names it.
///
/// ```
/// use isoquat_tiles::{Hex, HexCorner, HexDir};
///
/// let town = HexCorner::new(Hex::ZERO, HexDir::East);
/// assert_eq!(town.cells(), [Hex::ZERO, Hex::new(1, 0), Hex::new(0, 1)]);
/// assert_eq!(town, HexCorner::new(Hex::new(1, 0), HexDir::SouthWest));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct HexCorner {
    cell: Hex,
    dir: HexDir,
}

impl HexCorner {
    /// The corner of `cell` between `dir` and the next direction clockwise.
    #[inline]
    pub const fn new(cell: Hex, dir: HexDir) -> Self {
        let next = dir.turn(HexTurn::Right60);
        match dir.index() {
            0 | 1 => Self { cell, dir },
            2 | 3 => Self {
                cell: cell.neighbor(next),
                dir: dir.turn(HexTurn::Left120),
            },
            _ => Self {
                cell: cell.neighbor(dir),
                dir: dir.turn(HexTurn::Right120),
            },
        }
    }

    /// The cell that owns this corner. Each cell owns two, so they can be stored with it.
    #[inline]
    pub const fn cell(self) -> Hex {
        self.cell
    }

    /// The direction from its owner that the corner follows clockwise, with index 0 or 1.
    #[inline]
    pub const fn dir(self) -> HexDir {
        self.dir
    }

    /// The three cells that meet here, clockwise from the owner.
    #[inline]
    pub const fn cells(self) -> [Hex; 3] {
        let next = self.dir.turn(HexTurn::Right60);
        [
            self.cell,
            self.cell.neighbor(self.dir),
            self.cell.neighbor(next),
        ]
    }

    /// The three edges that meet here, clockwise.
    #[inline]
    pub const fn edges(self) -> [HexEdge; 3] {
        [
            HexEdge::new(self.cell, self.dir),
            HexEdge::new(
                self.cell.neighbor(self.dir),
                self.dir.turn(HexTurn::Right120),
            ),
            HexEdge::new(self.cell, self.dir.turn(HexTurn::Right60)),
        ]
    }

    /// The corners at the far ends of its [`edges`](Self::edges), in the same order.
    #[inline]
    pub const fn neighbors(self) -> [Self; 3] {
        let next = self.dir.turn(HexTurn::Right60);
        [
            Self::new(self.cell, self.dir.turn(HexTurn::Left60)),
            Self::new(self.cell.neighbor(self.dir), next),
            Self::new(self.cell, next),
        ]
    }
}

impl Hex {
    /// The cell's six edges, in order of direction.
    #[inline]
    pub fn edges(self) -> [HexEdge; 6] {
        HexDir::ALL.map(|dir| HexEdge::new(self, dir))
    }

    /// The cell's six corners. Corner `i` lies between directions `i` and `i + 1`.
    #[inline]
    pub fn corners(self) -> [HexCorner; 6] {
        HexDir::ALL.map(|dir| HexCorner::new(self, dir))
    }
}
