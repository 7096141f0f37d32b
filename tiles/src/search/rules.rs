//! What a search may do: its area, moves, least costs and limit.

use crate::{Area, Direction, GridCell, Iso, Wrap, lattice::Lattice};

/// The moves that a [`Search`] on iso may make.
///
/// ```
/// use isoquat_tiles::{Area, Iso, IsoMoves, Search, Slot, Stagger};
///
/// let search = Search::new(Area::new(3, 3, Stagger::None)?).with_moves(IsoMoves::Four);
/// let mut scratch = [Slot::EMPTY; 9];
/// assert_eq!(search.path(&mut scratch, Iso::ZERO, Iso::new(2, 2), |_| Some(1))?.cost(), 4);
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[non_exhaustive]
pub enum IsoMoves {
    /// Across edges only.
    Four,
    /// Across edges, and across a corner if both two-step ways around it are open.
    #[default]
    Eight,
    /// Across edges and corners, even between two walls.
    EightCuttingCorners,
}

/// A move to a neighbour, which a search asks the cost of. Both cells are inside its area.
///
/// ```
/// use isoquat_tiles::{Iso, Step};
///
/// fn walking(step: Step<Iso>) -> Option<u32> {
///     Some(if step.dir.crosses_corner() { 14 } else { 10 })
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Step<C: GridCell> {
    /// The cell that is left.
    pub from: C,
    /// The cell that is entered.
    pub to: C,
    /// The direction of the move.
    pub dir: C::Dir,
}

/// Finds cheapest routes and movement ranges within an [`Area`].
///
/// The map is a closure that gives the cost of a [`Step`], or `None` if it is blocked. It may be
/// asked about a step more than once, and must give the same answer. The start is never tested.
/// Among equally cheap routes, the choice is the same on every CPU.
///
/// ```
/// use isoquat_tiles::{Area, Hex, Search, Slot, Stagger, TileMap};
///
/// let area = Area::new(4, 2, Stagger::OddRows)?;
/// let map = TileMap::new(area, b".#......")?;
/// let mut scratch = [Slot::EMPTY; 8];
/// let path = Search::new(area).path(&mut scratch, Hex::ZERO, Hex::new(2, 0), |step| {
///     (map[step.to] == b'.').then_some(1)
/// })?;
/// assert_eq!(path.cost(), 3);
/// assert!(path.eq([[0, 0], [0, 1], [1, 1], [2, 0]].map(Hex::from)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Search<C> {
    pub(super) area: Area<C>,
    pub(super) limit: u32,
    moves: IsoMoves,
    min_edge_cost: u32,
    min_corner_cost: u32,
}

impl Search<Iso> {
    /// The search with these moves instead of [`IsoMoves::Eight`].
    #[must_use]
    pub const fn with_moves(mut self, moves: IsoMoves) -> Self {
        self.moves = moves;
        self
    }

    /// As [`with_min_cost`](Self::with_min_cost), for edge and corner steps separately.
    #[must_use]
    pub const fn with_min_costs(mut self, edge: u32, corner: u32) -> Self {
        (self.min_edge_cost, self.min_corner_cost) = (edge, corner);
        self
    }
}

impl<C: GridCell> Search<C> {
    /// A search of `area` with no limit, in which a step costs at least 1.
    pub const fn new(area: Area<C>) -> Self {
        Self {
            area,
            limit: u32::MAX,
            moves: IsoMoves::Eight,
            min_edge_cost: 1,
            min_corner_cost: 1,
        }
    }

    /// The search told that no step costs less than `cost`, which may be 0.
    ///
    /// A* estimates the rest of a route from this, so the true minimum makes it fastest. Meeting a
    /// cheaper step is an [error](crate::SearchError::CostBelowMinimum).
    #[must_use]
    pub const fn with_min_cost(mut self, cost: u32) -> Self {
        (self.min_edge_cost, self.min_corner_cost) = (cost, cost);
        self
    }

    /// The search made to give up rather than expand more than `limit` cells or poses.
    #[must_use]
    pub const fn with_limit(mut self, limit: u32) -> Self {
        self.limit = limit;
        self
    }

    /// The slots that [`path`](Self::path) and [`reach`](Self::reach) need: one per cell.
    pub const fn scratch_len(&self) -> usize {
        self.area.cell_count()
    }

    /// The slots that [`pose_path`](Self::pose_path) needs: one per cell and facing.
    pub const fn pose_scratch_len(&self) -> usize {
        self.area.cell_count() * C::Dir::COUNT as usize
    }

    #[inline]
    fn crosses_corner(dir: C::Dir) -> bool {
        C::LATTICE == Lattice::Eight && dir.index().is_multiple_of(2)
    }

    #[inline]
    pub(super) fn min_cost(&self, dir: C::Dir) -> u32 {
        if Self::crosses_corner(dir) {
            self.min_corner_cost
        } else {
            self.min_edge_cost
        }
    }

    #[inline]
    pub(super) fn allows(&self, dir: C::Dir) -> bool {
        !Self::crosses_corner(dir) || self.moves != IsoMoves::Four
    }

    /// The step from `from` in `dir` and the index that it arrives at, if there is such a move.
    #[inline]
    pub(super) fn step(&self, from: C, dir: C::Dir) -> Option<(Step<C>, u32)> {
        if !self.allows(dir) {
            return None;
        }
        let (to, index) = self.area.locate(from.neighbor(dir))?;
        Some((Step { from, to, dir }, index))
    }

    /// Whether `step` would clip a blocked corner that it may not cut.
    #[inline]
    pub(super) fn clips_corner(
        &self,
        step: Step<C>,
        cost: &mut impl FnMut(Step<C>) -> Option<u32>,
    ) -> bool {
        if !Self::crosses_corner(step.dir) || self.moves == IsoMoves::EightCuttingCorners {
            return false;
        }
        let [left, right] = [7, 1].map(|turn| C::Dir::from_index(step.dir.index() + turn));
        let mut way_round = |first, second| {
            let (aside, _) = self.step(step.from, first)?;
            cost(aside)?;
            cost(Step {
                from: aside.to,
                to: step.to,
                dir: second,
            })
        };
        way_round(left, right).is_none() || way_round(right, left).is_none()
    }

    /// A lower bound on the cost from `from` to `goal`. No step lowers it by more than the step
    /// costs, so a closed node never needs reopening.
    #[inline]
    pub(super) fn estimate(&self, from: C, goal: C) -> u64 {
        if self.area.wrapping() == Wrap::None {
            self.estimate_direct(from, goal)
        } else {
            self.estimate_wrapped(from, goal)
        }
    }

    #[inline(never)]
    fn estimate_wrapped(&self, from: C, goal: C) -> u64 {
        let copies = self.area.copies_around(from, goal);
        copies.into_iter().fold(u64::MAX, |least, copy| {
            least.min(self.estimate_direct(from, copy))
        })
    }

    #[inline]
    fn estimate_direct(&self, from: C, goal: C) -> u64 {
        let delta = (goal - from).into();
        let steps = u64::from(C::LATTICE.length(delta));
        let edge = u64::from(self.min_edge_cost);
        if C::LATTICE == Lattice::Six {
            return steps * edge;
        }
        let corner_steps = u64::from(Lattice::Four.length(delta)) - steps;
        // Two edge steps can replace a corner step, and two corner steps two edge steps.
        let corner = match self.moves {
            IsoMoves::Four => 2 * edge,
            _ => u64::from(self.min_corner_cost).min(2 * edge),
        };
        (steps - corner_steps) * edge.min(corner) + corner_steps * corner
    }

    /// An estimate as roughly a number of steps, which is small enough to break ties with.
    #[inline]
    pub(super) fn in_steps(&self, estimate: u32) -> u32 {
        estimate >> (self.min_edge_cost | 1).ilog2()
    }
}
