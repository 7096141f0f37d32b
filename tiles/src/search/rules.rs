//! What a search may do: its area, moves, least costs and limit.

use super::SearchError;
use crate::{Area, Direction, GridCell, Iso, lattice::Lattice};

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

impl<C: GridCell> Step<C> {
    /// The step from `from` in the direction with index `via`, where no seam is near.
    #[inline(always)]
    pub(super) fn new(from: C, via: u8) -> Self {
        let dir = C::Dir::from_index(via);
        let to = from.neighbor(dir);
        Self { from, to, dir }
    }
}

/// Finds cheapest routes, movement ranges and flow fields within an [`Area`].
///
/// The map is a closure that gives the cost of a [`Step`], or `None` if it is blocked. It may be
/// asked about a step more than once, and must give the same answer. The start is never tested.
/// Among equally cheap routes, the choice is the same on every CPU.
///
/// **A search is fast only if it knows what the cheapest steps cost.** State those costs once, and
/// let [`weighted`](Self::weighted) make the closure from them:
///
/// ```
/// use isoquat_tiles::{Area, Iso, Search, Slot, Stagger, TileMap};
///
/// let map = TileMap::new(Area::new(4, 2, Stagger::None)?, b".~......")?;
/// let search = Search::new(map.area()).with_min_costs(10, 14);
/// let walking = search.weighted(|cell| match map[cell] {
///     b'#' => None,
///     b'~' => Some(4),
///     _ => Some(1),
/// });
/// let mut scratch = [Slot::EMPTY; 8];
/// let path = search.path(&mut scratch, Iso::ZERO, Iso::new(2, 0), &walking)?;
/// assert_eq!(path.cost(), 28);
/// assert!(path.eq([[0, 0], [1, 1], [2, 0]].map(Iso::from)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Search<C> {
    pub(super) area: Area<C>,
    pub(super) limit: u32,
    pub(super) moves: IsoMoves,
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
    ///
    /// If the cheapest step costs more, say so with [`with_min_cost`](Self::with_min_cost) or
    /// [`with_min_costs`](Search::with_min_costs). Otherwise a search floods the map around its
    /// start, which takes many times as long.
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
    /// A* estimates the rest of a route from this, so the true minimum makes it fastest.
    ///
    /// **A minimum that is too high is not always caught.** It is an
    /// [error](SearchError::CostBelowMinimum) if the search comes to take a cheaper step. But the
    /// estimate may keep it away from the cheap ground altogether, and it then returns a route
    /// that is not the cheapest. Costs from [`weighted`](Self::weighted) cannot go wrong that way,
    /// unless a weight is 0.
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

    /// The slots that every search but [`pose_path`](Self::pose_path) needs: one per cell.
    pub const fn scratch_len(&self) -> usize {
        self.area.cell_count()
    }

    /// The slots that [`pose_path`](Self::pose_path) needs: one per cell and facing.
    pub const fn pose_scratch_len(&self) -> usize {
        self.area.cell_count() * C::Dir::COUNT as usize
    }

    /// The step costs of a map on which each cell has a weight, or `None` if it is blocked.
    ///
    /// A step costs its [minimum](Self::with_min_cost) times the weight of the cell that it enters.
    /// Give the easiest ground a weight of 1: the minimum is then the true one, and searches are
    /// as fast as they can be. A product over `u32::MAX` counts as that.
    #[inline]
    pub fn weighted<F: Fn(C) -> Option<u32>>(
        &self,
        weight_of: F,
    ) -> impl Fn(Step<C>) -> Option<u32> + use<C, F> {
        let rules = *self;
        move |step| {
            // Multiplying either way leaves no branch on whether the cell is blocked.
            let weight = weight_of(step.to);
            let cost = u64::from(weight.unwrap_or(0)) * u64::from(rules.min_cost(step.dir));
            weight.is_some().then_some(cost.min(u32::MAX.into()) as u32)
        }
    }

    /// The index of `cell`, and the copy of it that is inside the area.
    #[inline]
    pub(super) fn locate(&self, cell: C) -> Result<(C, u32), SearchError> {
        (self.area.checked_locate(cell)).ok_or(SearchError::OutsideArea)
    }

    /// The steps that a unit has.
    #[inline]
    pub(super) fn lattice(&self) -> Lattice {
        match self.moves {
            IsoMoves::Four => C::LATTICE.edges(),
            _ => C::LATTICE,
        }
    }

    #[inline]
    pub(super) fn min_cost(&self, dir: C::Dir) -> u32 {
        if C::LATTICE.crosses_corner(dir.index()) {
            self.min_corner_cost
        } else {
            self.min_edge_cost
        }
    }

    #[inline]
    pub(super) fn allows(&self, dir: C::Dir) -> bool {
        !C::LATTICE.crosses_corner(dir.index()) || self.moves != IsoMoves::Four
    }

    /// A bit for each direction that needs both ways round its corner to be open.
    #[inline]
    pub(super) fn corners_to_go_round(&self) -> u8 {
        if self.moves == IsoMoves::Eight {
            C::LATTICE.corner_steps()
        } else {
            0
        }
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
        if self.corners_to_go_round() >> step.dir.index() & 1 == 0 {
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

    #[inline]
    pub(super) fn rates(&self) -> Rates {
        let edge = u64::from(self.min_edge_cost);
        // Two edge steps can replace a corner step, and two corner steps two edge steps.
        let corner = match self.lattice() {
            Lattice::Eight => u64::from(self.min_corner_cost).min(2 * edge),
            Lattice::Four | Lattice::Six => 2 * edge,
        };
        let straight = edge.min(corner);
        Rates {
            straight,
            sideways: corner - straight,
        }
    }
}

/// The least that it costs to cross open ground.
#[derive(Clone, Copy)]
pub(super) struct Rates {
    /// For each step on hexes. On iso, for each cell along the longer axis.
    pub straight: u64,
    /// On iso, for each cell along the shorter axis.
    sideways: u64,
}

impl Rates {
    #[inline(always)]
    pub fn cost<C: GridCell>(self, way: C) -> u64 {
        let [x, y]: [i32; 2] = way.into();
        if C::LATTICE == Lattice::Six {
            return u64::from(C::LATTICE.length([x, y])) * self.straight;
        }
        let (x, y) = (x.unsigned_abs(), y.unsigned_abs());
        u64::from(x.max(y)) * self.straight + u64::from(x.min(y)) * self.sideways
    }
}
