//! Dijkstra's algorithm: movement ranges out from a start, and flow fields in to goals.

use core::fmt;

use super::{
    Path, Search, SearchError, Slot, Step, batch::Batch, course::bits, goal::Everywhere,
    neighbors::Neighbors, nodes::Nodes, path::write_straight_route, queue::BUCKETS, run::Run,
};
use crate::{Area, Direction, GridCell};

impl<C: GridCell> Search<C> {
    /// The movement range: every cell that can be reached from `start` for `budget` or less.
    ///
    /// `scratch` needs [`scratch_len`](Self::scratch_len) slots. Steps may cost anything, even 0.
    ///
    /// # Errors
    /// [`SearchError::OutsideArea`], [`SearchError::ScratchTooSmall`], or
    /// [`SearchError::LimitReached`] if the range has more cells than the limit.
    pub fn reach<'a>(
        &self,
        scratch: &'a mut [Slot],
        start: C,
        budget: u32,
        step_cost: impl FnMut(Step<C>) -> Option<u32>,
    ) -> Result<Reach<'a, C>, SearchError> {
        self.flood(scratch, [start], budget, step_cost)
    }

    /// A flow field: from every cell that is `budget` or less from one of `goals`, the cost of the
    /// cheapest route to one, and its first step. Any number of units can share it.
    ///
    /// Steps are charged as a unit takes them, towards the goal, so the costs are those that
    /// [`path`](Self::path) gives. As there, a start is never tested: a blocked cell beside an open
    /// one has a way out. `scratch` needs [`scratch_len`](Self::scratch_len) slots.
    ///
    /// # Errors
    /// [`SearchError::NoPath`] if there are no goals, and otherwise as for [`reach`](Self::reach).
    pub fn flow<'a>(
        &self,
        scratch: &'a mut [Slot],
        goals: impl IntoIterator<Item = C>,
        budget: u32,
        mut step_cost: impl FnMut(Step<C>) -> Option<u32>,
    ) -> Result<Flow<'a, C>, SearchError> {
        let backward = |step: Step<C>| {
            step_cost(Step {
                from: step.to,
                to: step.from,
                dir: C::Dir::from_index(step.dir.index() + C::Dir::COUNT / 2),
            })
        };
        self.flood(scratch, goals, budget, backward).map(Flow)
    }

    /// Closes every cell within `budget` of one of `starts`.
    fn flood<'a>(
        &self,
        scratch: &'a mut [Slot],
        starts: impl IntoIterator<Item = C>,
        budget: u32,
        mut step_cost: impl FnMut(Step<C>) -> Option<u32>,
    ) -> Result<Reach<'a, C>, SearchError> {
        let mut starts = starts.into_iter();
        let (_, first) = self.locate(starts.next().ok_or(SearchError::NoPath)?)?;
        let tops = &mut [first; BUCKETS];
        let mut run = Run::new(self, (scratch, self.scratch_len()), tops, 0, budget)?;
        for start in starts {
            run.add_start(self.locate(start)?.1);
        }
        let (neighbors, mut last, mut count) = (Neighbors::new(self.area), first, 1);
        let batch = &mut Batch::new(&neighbors);
        loop {
            run.count_expansion()?;
            run.expand(batch, last, &Everywhere, &mut step_cost)?;
            let mut next = (!batch.is_full())
                .then(|| run.queue.pop_current(&run.nodes))
                .flatten();
            if next.is_none() {
                run.take_steps(batch, &Everywhere)?;
                next = run.close_best(|_| 0).ok();
            }
            let Some(next) = next else {
                break;
            };
            run.nodes[last].next ^= next;
            run.nodes[next].next = last;
            (last, count) = (next, count + 1);
        }
        Ok(Reach {
            rules: *self,
            nodes: run.nodes,
            first,
            last,
            count,
        })
    }
}

/// The nodes of a flood, in the order that they were closed.
///
/// A closed slot's `next` is the XOR of the nodes before and after it, so that one link serves both
/// ways and leaves the other free for routes.
#[derive(Clone)]
struct Closed<'a> {
    slots: &'a [Slot],
    /// At each end, the next node to give and the one that was given before it.
    ends: [[u32; 2]; 2],
    remaining: usize,
}

impl Closed<'_> {
    #[inline]
    fn take_from(&mut self, end: usize) -> Option<u32> {
        self.remaining = self.remaining.checked_sub(1)?;
        let [node, behind] = self.ends[end];
        self.ends[end] = [self.slots[node as usize].next ^ behind, node];
        Some(node)
    }
}

impl Iterator for Closed<'_> {
    type Item = u32;

    #[inline]
    fn next(&mut self) -> Option<u32> {
        self.take_from(0)
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        (self.remaining, Some(self.remaining))
    }
}

impl DoubleEndedIterator for Closed<'_> {
    #[inline]
    fn next_back(&mut self) -> Option<u32> {
        self.take_from(1)
    }
}

impl ExactSizeIterator for Closed<'_> {}

/// A movement range, with the cheapest route to each of its cells.
///
/// ```
/// use isoquat_tiles::{Area, Hex, Search, Slot};
///
/// let search = Search::new(Area::around(Hex::ZERO, 3)?);
/// let mut scratch = [Slot::EMPTY; 49];
/// let mut reach = search.reach(&mut scratch, Hex::ZERO, 5, |_| Some(2))?;
/// assert_eq!(reach.iter().len(), 19);
/// assert_eq!(reach.cost_to(Hex::new(1, 1)), Some(4));
/// assert!(reach.path_to(Hex::new(3, 0)).is_none());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Reach<'a, C> {
    rules: Search<C>,
    nodes: Nodes<'a>,
    first: u32,
    last: u32,
    count: usize,
}

impl<C: GridCell> Reach<'_, C> {
    #[inline]
    fn slot(&self, cell: C) -> Option<&Slot> {
        self.nodes.get(self.rules.area.index_of(cell)? as u32)
    }

    /// Each cell in range with its cost, cheapest first. The start is the first.
    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (C, u32)> + DoubleEndedIterator + Clone {
        let closed = Closed {
            slots: self.nodes.slots(),
            ends: [[self.first, 0], [self.last, 0]],
            remaining: self.count,
        };
        closed.map(|node| (self.rules.area.nth_cell(node), self.nodes[node].cost))
    }

    /// The least cost of reaching `cell`, or `None` if it is out of range.
    #[inline]
    pub fn cost_to(&self, cell: C) -> Option<u32> {
        Some(self.slot(cell)?.cost)
    }

    /// The cheapest route to `cell`, or `None` if it is out of range. No new search is needed.
    ///
    /// It keeps to the straight line as [`Search::path`] does, except among steps that cost 0.
    pub fn path_to(&mut self, cell: C) -> Option<Path<'_, C>> {
        let (area, cost) = (self.rules.area, self.cost_to(cell)?);
        let ends = [self.first, area.index_of(cell)? as u32];
        let length = write_straight_route(&self.rules, &mut self.nodes, ends);
        Some(Path::new(
            area,
            &self.nodes.slots()[..length],
            cost,
            Area::nth_cell,
        ))
    }
}

impl<C: GridCell> fmt::Debug for Reach<'_, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}

/// The way to the nearest goal from every cell, from [`Search::flow`].
///
/// It borrows the scratch. To free that, copy the directions, which take a byte each.
///
/// ```
/// use isoquat_tiles::{Area, Hex, HexDir, Search, Slot, Stagger};
///
/// let area = Area::new(9, 1, Stagger::None)?;
/// let (exits, mut scratch) = ([Hex::ZERO, Hex::new(8, 0)], [Slot::EMPTY; 9]);
/// let flow = Search::new(area).flow(&mut scratch, exits, u32::MAX, |_| Some(1))?;
/// assert_eq!(flow.direction(Hex::new(6, 0)), Some(HexDir::East));
/// assert_eq!(flow.cost_from(Hex::new(6, 0)), Some(2));
///
/// let kept: Vec<Option<HexDir>> = area.cells().map(|cell| flow.direction(cell)).collect();
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Flow<'a, C>(Reach<'a, C>);

impl<C: GridCell> Flow<'_, C> {
    /// The least cost from `cell` to a goal, or `None` if there is no route within the budget.
    #[inline]
    pub fn cost_from(&self, cell: C) -> Option<u32> {
        self.0.cost_to(cell)
    }

    /// The first step of a cheapest route from `cell`, or `None` on a goal and where there is no
    /// route. Of equally cheap steps, one across an edge goes before one across a corner.
    #[inline]
    pub fn direction(&self, cell: C) -> Option<C::Dir> {
        let ways = C::LATTICE.opposites(self.0.slot(cell)?.arrivals);
        let edges = ways & !C::LATTICE.corner_steps();
        let first = bits(if edges == 0 { ways } else { edges }).next();
        first.map(C::Dir::from_index)
    }
}

impl<C: GridCell> fmt::Debug for Flow<'_, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        self.0.fmt(f)
    }
}
