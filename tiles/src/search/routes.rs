//! A* over cells and poses, and Dijkstra's algorithm for movement range.

use super::{
    Path, Reach, Search, SearchError, Slot, Step,
    frontier::Frontier,
    neighbors::{MOST, Strides},
};
use crate::{Area, Direction, GridCell, Pose};

/// The move that a pose was reached by, when it is not a turn from the facing with that index.
const FORWARD: u8 = 8;

/// More than any route and step cost together.
const BLOCKED: u64 = 1 << 40;

/// One search in progress.
struct Run<'a, 's, C> {
    rules: &'s Search<C>,
    frontier: Frontier<'a>,
    /// With no goal there is no estimate, and A* becomes Dijkstra's algorithm.
    goal: Option<C>,
    budget: u32,
    over_budget: bool,
}

impl<'a, 's, C: GridCell> Run<'a, 's, C> {
    #[inline]
    fn new(rules: &'s Search<C>, frontier: Frontier<'a>, goal: Option<C>, budget: u32) -> Self {
        Self {
            rules,
            frontier,
            goal,
            budget,
            over_budget: false,
        }
    }

    /// Expands nodes, best first, until one is a goal or none is left.
    #[inline]
    fn until(
        &mut self,
        is_goal: impl Fn(u32) -> bool,
        mut expand: impl FnMut(&mut Self, u32) -> Result<(), SearchError>,
    ) -> Result<Option<u32>, SearchError> {
        while let Some(node) = self.frontier.close_best() {
            if is_goal(node) {
                return Ok(Some(node));
            }
            if self.frontier.closed_count() as u32 > self.rules.limit {
                return Err(SearchError::LimitReached);
            }
            expand(self, node)?;
        }
        Ok(None)
    }

    /// Whether `cost` is the best yet for `node`. The estimate is consistent, so this is never true
    /// of a closed node.
    #[inline(always)]
    fn improves(&self, node: u32, cost: u64) -> bool {
        cost < self.frontier.cost_or(node, BLOCKED)
    }

    /// Opens or improves `node`, which is on `cell`, if the budget allows.
    #[inline(always)]
    fn open(&mut self, node: u32, cell: C, cost: u64, via: u8) {
        let estimate = self.goal.map_or(0, |goal| self.rules.estimate(cell, goal));
        if cost + estimate > self.budget.into() {
            self.over_budget = true;
            return;
        }
        // Of equally good nodes, the one nearest the goal goes first. That crosses open ground
        // in a line instead of flooding it.
        let rank = [
            (cost + estimate) as u32,
            self.rules.in_steps(estimate as u32),
        ];
        self.frontier.offer(node, cost as u32, via, rank);
    }

    /// Takes `step` to `node` at a cost of `cost`, having spent `spent`, if the rules allow it.
    #[inline(always)]
    fn take_step(
        &mut self,
        step: Step<C>,
        [spent, cost]: [u32; 2],
        (node, via): (u32, u8),
        cost_of: &mut impl FnMut(Step<C>) -> Option<u32>,
    ) -> Result<(), SearchError> {
        let minimum = self.rules.min_cost(step.dir);
        if self.goal.is_some() && cost < minimum {
            return Err(SearchError::CostBelowMinimum { cost, minimum });
        }
        let total = u64::from(spent) + u64::from(cost);
        if self.improves(node, total) && !self.rules.clips_corner(step, cost_of) {
            self.open(node, step.to, total, via);
        }
        Ok(())
    }

    #[inline(never)]
    fn expand_edge_cell(
        &mut self,
        from: C,
        spent: u32,
        cost_of: &mut impl FnMut(Step<C>) -> Option<u32>,
    ) -> Result<(), SearchError> {
        for via in 0..C::Dir::COUNT {
            if let Some((step, next)) = self.rules.step(from, C::Dir::from_index(via))
                && let Some(cost) = cost_of(step)
            {
                self.take_step(step, [spent, cost], (next, via), cost_of)?;
            }
        }
        Ok(())
    }

    #[inline(always)]
    fn expand_cell(
        &mut self,
        strides: &Strides,
        node: u32,
        cost_of: &mut impl FnMut(Step<C>) -> Option<u32>,
    ) -> Result<(), SearchError> {
        let (from, neighbors) = strides.around(&self.rules.area, node);
        let spent = self.frontier.cost(node);
        let Some(neighbors) = neighbors else {
            return self.expand_edge_cell(from, spent, cost_of);
        };
        let step = |via: usize| {
            let dir = C::Dir::from_index(via as u8);
            Step {
                from,
                to: from.neighbor(dir),
                dir,
            }
        };
        // A route that is too dear must reach `open`, which notes it. A range just ends there.
        let ceiling = if self.goal.is_some() {
            BLOCKED
        } else {
            u64::from(self.budget) + 1
        };
        // Which steps improve on what is known is hard to predict, so gather them with no branch.
        let (mut costs, mut better) = ([0; MOST], 0_u32);
        for via in 0..C::Dir::COUNT.into() {
            if self.rules.allows(step(via).dir) {
                let cost = cost_of(step(via)).map_or(BLOCKED, u64::from);
                let to_beat = self.frontier.cost_or(neighbors[via], ceiling);
                costs[via] = cost as u32;
                better |= u32::from(u64::from(spent) + cost < to_beat) << via;
            }
        }
        while better != 0 {
            let via = better.trailing_zeros() as usize % MOST;
            better &= better - 1;
            self.take_step(
                step(via),
                [spent, costs[via]],
                (neighbors[via], via as u8),
                cost_of,
            )?;
        }
        Ok(())
    }

    /// The route to `found`, or why there is none.
    fn into_path<T>(
        mut self,
        found: Option<u32>,
        previous: fn(&Area<C>, u32, u8) -> u32,
        decode: fn(&Area<C>, u32) -> T,
    ) -> Result<Path<'a, C, T>, SearchError> {
        let goal = found.ok_or(if self.over_budget {
            SearchError::CostOverflow
        } else {
            SearchError::NoPath
        })?;
        let (area, cost) = (self.rules.area, self.frontier.cost(goal));
        let length = self
            .frontier
            .write_route(goal, |node, via| previous(&area, node, via));
        Ok(Path::new(
            area,
            &self.frontier.into_slots()[..length],
            cost,
            decode,
        ))
    }
}

/// The cell from which a step in direction `via` leads to cell `index`.
pub(super) fn previous_cell<C: GridCell>(area: &Area<C>, index: u32, via: u8) -> u32 {
    let behind = area.nth_cell(index) - C::ZERO.neighbor(C::Dir::from_index(via));
    area.locate(behind)
        .expect("a search steps only from cells of its area")
        .1
}

#[inline]
fn pose_node<C: GridCell>(index: u32, facing: u8) -> u32 {
    index * u32::from(C::Dir::COUNT) + u32::from(facing)
}

/// Undoes `pose_node`.
#[inline]
fn split_pose_node<C: GridCell>(node: u32) -> (u32, u8) {
    (
        node / u32::from(C::Dir::COUNT),
        (node % u32::from(C::Dir::COUNT)) as u8,
    )
}

fn nth_pose<C: GridCell>(area: &Area<C>, node: u32) -> Pose<C> {
    let (index, facing) = split_pose_node::<C>(node);
    Pose::new(area.nth_cell(index), C::Dir::from_index(facing))
}

fn previous_pose<C: GridCell>(area: &Area<C>, node: u32, via: u8) -> u32 {
    let (index, facing) = split_pose_node::<C>(node);
    match via {
        FORWARD => pose_node::<C>(previous_cell(area, index, facing), facing),
        turned_from => pose_node::<C>(index, turned_from),
    }
}

impl<C: GridCell> Search<C> {
    fn locate(&self, cell: C) -> Result<(C, u32), SearchError> {
        self.area
            .checked_locate(cell)
            .ok_or(SearchError::OutsideArea)
    }

    /// The cheapest route from `start` to `goal`, with both ends.
    ///
    /// `scratch` needs [`scratch_len`](Self::scratch_len) slots, which is 16 bytes per cell. The
    /// route is kept there too.
    ///
    /// # Errors
    /// [`SearchError::NoPath`] if the goal cannot be reached, or the [`SearchError`] that says why
    /// the search could not finish.
    pub fn path<'a>(
        &self,
        scratch: &'a mut [Slot],
        start: C,
        goal: C,
        mut step_cost: impl FnMut(Step<C>) -> Option<u32>,
    ) -> Result<Path<'a, C>, SearchError> {
        let ((_, start), (goal, goal_node)) = (self.locate(start)?, self.locate(goal)?);
        let frontier = Frontier::new(scratch, self.scratch_len(), start)?;
        let mut run = Run::new(self, frontier, Some(goal), u32::MAX);
        let strides = Strides::new(&self.area);
        let found = run.until(
            |node| node == goal_node,
            |run, node| run.expand_cell(&strides, node, &mut step_cost),
        )?;
        run.into_path(found, previous_cell, Area::nth_cell)
    }

    /// The cheapest route for a unit that only steps forward and pays to turn.
    ///
    /// It ends on `goal`, facing `goal_facing` if that is given. Each pose follows from the one
    /// before by one step or one turn. `turn_cost` is asked about every turn but `None`, and may
    /// forbid some or make them free. `scratch` needs [`pose_scratch_len`](Self::pose_scratch_len)
    /// slots, which is 96 bytes per hex and 128 per iso cell.
    ///
    /// ```
    /// use isoquat_tiles::{Area, Hex, HexDir, Pose, Search, Slot, Stagger};
    ///
    /// let search = Search::new(Area::new(4, 4, Stagger::OddRows)?);
    /// let mut scratch = vec![Slot::EMPTY; search.pose_scratch_len()];
    /// let tank = Pose::new(Hex::ZERO, HexDir::West);
    /// let route = search.pose_path(
    ///     &mut scratch,
    ///     tank,
    ///     Hex::new(2, 0),
    ///     None,
    ///     |_step| Some(1),
    ///     |_pose, turn| Some(5 * turn.steps().unsigned_abs()),
    /// )?;
    /// assert_eq!(route.cost(), 17);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// As for [`path`](Self::path).
    pub fn pose_path<'a>(
        &self,
        scratch: &'a mut [Slot],
        start: Pose<C>,
        goal: C,
        goal_facing: Option<C::Dir>,
        mut step_cost: impl FnMut(Step<C>) -> Option<u32>,
        mut turn_cost: impl FnMut(Pose<C>, C::Turn) -> Option<u32>,
    ) -> Result<Path<'a, C, Pose<C>>, SearchError> {
        let ((_, start_index), (goal, goal_index)) = (self.locate(start.cell)?, self.locate(goal)?);
        let start = pose_node::<C>(start_index, start.facing.index());
        let frontier = Frontier::new(scratch, self.pose_scratch_len(), start)?;
        let mut run = Run::new(self, frontier, Some(goal), u32::MAX);
        let is_goal = |node| {
            let (index, facing) = split_pose_node::<C>(node);
            index == goal_index && goal_facing.is_none_or(|wanted| wanted.index() == facing)
        };
        let found = run.until(is_goal, |run, node| {
            let (index, facing) = split_pose_node::<C>(node);
            let (pose, spent) = (nth_pose(&self.area, node), run.frontier.cost(node));
            for turned in (0..C::Dir::COUNT).filter(|&turned| turned != facing) {
                if let Some(cost) = turn_cost(pose, pose.facing.turn_to(C::Dir::from_index(turned)))
                {
                    let next = pose_node::<C>(index, turned);
                    let total = u64::from(spent) + u64::from(cost);
                    if run.improves(next, total) {
                        run.open(next, pose.cell, total, facing);
                    }
                }
            }
            if let Some((step, ahead)) = self.step(pose.cell, pose.facing)
                && let Some(cost) = step_cost(step)
            {
                let next = pose_node::<C>(ahead, facing);
                run.take_step(step, [spent, cost], (next, FORWARD), &mut step_cost)?;
            }
            Ok(())
        })?;
        run.into_path(found, previous_pose, nth_pose)
    }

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
        mut step_cost: impl FnMut(Step<C>) -> Option<u32>,
    ) -> Result<Reach<'a, C>, SearchError> {
        let frontier = Frontier::new(scratch, self.scratch_len(), self.locate(start)?.1)?;
        let mut run = Run::new(self, frontier, None, budget);
        let strides = Strides::new(&self.area);
        run.until(
            |_| false,
            |run, node| run.expand_cell(&strides, node, &mut step_cost),
        )?;
        Ok(Reach::new(self.area, run.frontier))
    }
}
