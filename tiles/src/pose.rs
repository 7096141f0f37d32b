//! A cell together with a facing.

use crate::{Direction, GridCell, lattice::sub, shapes::Wedge};

/// Where a unit stands and which way it faces.
///
/// ```
/// use isoquat_tiles::{Hex, HexDir, HexTurn, Pose};
///
/// let tank = Pose::new(Hex::ZERO, HexDir::East).step().turn(HexTurn::Right60).step();
/// assert_eq!(tank, Pose::new(Hex::new(1, 1), HexDir::SouthEast));
/// assert!(tank.in_arc(Hex::new(1, 4), 1));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub struct Pose<C: GridCell> {
    /// The cell that the unit is on.
    pub cell: C,
    /// The direction that it faces.
    pub facing: C::Dir,
}

impl<C: GridCell> Pose<C> {
    /// The pose on `cell` that faces `facing`.
    #[inline]
    pub const fn new(cell: C, facing: C::Dir) -> Self {
        Self { cell, facing }
    }

    /// The pose one step forward.
    #[inline]
    #[must_use]
    pub fn step(self) -> Self {
        self.advance(1)
    }

    /// The pose `steps` forward, or backward if negative, still facing the same way.
    #[inline]
    #[must_use]
    pub fn advance(self, steps: i32) -> Self {
        Self::new(
            self.cell + C::ZERO.neighbor(self.facing) * steps,
            self.facing,
        )
    }

    /// The pose after making `turn` on the spot.
    #[inline]
    #[must_use]
    pub fn turn(self, turn: C::Turn) -> Self {
        Self::new(self.cell, self.facing.turn(turn))
    }

    /// The shortest turn after which the pose faces `target` as nearly as it can.
    ///
    /// A target midway between two directions gets the smaller turn, and one on the pose's own
    /// cell gets no turn.
    #[inline]
    pub fn turn_towards(self, target: C) -> C::Turn {
        let Some(dir) = self.cell.direction_to(target) else {
            return self.facing.turn_to(self.facing);
        };
        // `direction_to` breaks ties clockwise, which is the longer way on the right-hand side.
        let count = C::Dir::COUNT;
        let rightward = (dir.index() + count - self.facing.index()) % count;
        let earlier = C::Dir::from_index(dir.index() + count - 1);
        let tied = Self::new(self.cell, earlier).in_arc(target, 1);
        let shorter = tied && (1..=count / 2).contains(&rightward);
        self.facing.turn_to(if shorter { earlier } else { dir })
    }

    /// Whether `target` is in the firing arc that is centred on the facing and `width` turn steps
    /// wide: `width` × 60° on hexes, and `width` × 45° of ground on iso.
    ///
    /// **A target whose centre is exactly on an edge of the arc is inside**, and so is the pose's
    /// own cell. The test is exact, and the same for every facing and its mirror image. Width 0 is
    /// the ray straight ahead. For a side or rear arc, [`turn`](Self::turn) first.
    #[inline]
    pub fn in_arc(self, target: C, width: u32) -> bool {
        let delta = sub(target.into(), self.cell.into());
        C::LATTICE.in_arc(delta, self.facing.index().into(), width)
    }

    /// The cells within `radius` that are [in the arc](Self::in_arc), nearest first.
    #[inline]
    pub fn wedge(self, radius: u32, width: u32) -> Wedge<C> {
        Wedge::new(self, radius, width)
    }
}
