//! A* over cells.

use super::{
    Path, Search, SearchError, Slot, Step,
    batch::Batch,
    course::{Course, bits},
    goal::{Goal, Guide},
    neighbors::Neighbors,
    path::write_straight_route,
    queue::BUCKETS,
    run::Run,
};
use crate::{Area, Direction, GridCell, MAX_COORD, lattice::within};

/// What to do when a search cannot reach its goal.
#[derive(Clone, Copy, PartialEq)]
enum Short {
    Fail,
    GoNearest,
}

impl<C: GridCell> Search<C> {
    /// The cheapest route from `start` to `goal`, with both ends.
    ///
    /// Of equally cheap routes it takes one that keeps to the straight line where it can: over even
    /// ground, within a cell of it.
    ///
    /// `scratch` needs [`scratch_len`](Self::scratch_len) slots, which is 16 bytes per cell. The
    /// route is kept there too.
    ///
    /// # Errors
    /// [`SearchError::NoPath`] if the goal cannot be reached, or the [`SearchError`] that says why
    /// the search could not finish. To find that out, it visits every cell that can be reached:
    /// [`connects`](Self::connects) answers at once.
    pub fn path<'a>(
        &self,
        scratch: &'a mut [Slot],
        start: C,
        goal: C,
        step_cost: impl FnMut(Step<C>) -> Option<u32>,
    ) -> Result<Path<'a, C>, SearchError> {
        let (goal, _) = self.locate(goal)?;
        let goal = Goal::new(self, core::slice::from_ref(&goal), 0);
        self.seek(scratch, start, &goal, Short::Fail, step_cost)
    }

    /// The cheapest route from `start` to any cell within `range` moves of any of `goals`. If there
    /// is none, the route that ends nearest to one, and [`Path::shortfall`] says why.
    ///
    /// The range counts moves over open ground, so walls do not shorten it. A goal may be blocked,
    /// or outside the area. The nearest cell is the one that is the fewest such moves from a goal,
    /// then nearest as the crow flies, then cheapest. Under a [limit](Self::with_limit) it is the
    /// nearest so far. Each step takes time for each goal: for many, use a [`flow`](Self::flow).
    ///
    /// ```
    /// use isoquat_tiles::{Area, Hex, Search, SearchError, Slot, Stagger};
    ///
    /// let search = Search::new(Area::new(9, 1, Stagger::None)?);
    /// let walking = search.weighted(|cell: Hex| (cell.q != 6).then_some(1));
    /// let (scratch, enemies) = (&mut [Slot::EMPTY; 9], [Hex::new(8, 0)]);
    ///
    /// let mut archer = search.approach(scratch, Hex::ZERO, &enemies, 4, &walking)?;
    /// assert_eq!((archer.shortfall(), archer.next_back()), (None, Some(Hex::new(4, 0))));
    /// let mut knight = search.approach(scratch, Hex::ZERO, &enemies, 1, &walking)?;
    /// assert_eq!(knight.shortfall(), Some(SearchError::NoPath));
    /// assert_eq!(knight.next_back(), Some(Hex::new(5, 0)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// [`SearchError::NoPath`] if there are no goals, [`SearchError::OutsideArea`] if the start is
    /// outside the area or a goal outside the coordinate range, or the [`SearchError`] that says
    /// why the search could not start or be trusted.
    pub fn approach<'a>(
        &self,
        scratch: &'a mut [Slot],
        start: C,
        goals: &[C],
        range: u32,
        step_cost: impl FnMut(Step<C>) -> Option<u32>,
    ) -> Result<Path<'a, C>, SearchError> {
        if goals.is_empty() {
            return Err(SearchError::NoPath);
        }
        if !goals.iter().all(|&goal| within(goal.into(), MAX_COORD)) {
            return Err(SearchError::OutsideArea);
        }
        let goal = Goal::new(self, goals, range);
        self.seek(scratch, start, &goal, Short::GoNearest, step_cost)
    }

    /// Expands cells, best first, until one is in `goal` or the search has to stop.
    fn seek<'a>(
        &self,
        scratch: &'a mut [Slot],
        start: C,
        goal: &Goal<'_, C>,
        short: Short,
        mut step_cost: impl FnMut(Step<C>) -> Option<u32>,
    ) -> Result<Path<'a, C>, SearchError> {
        let (area, (start, first)) = (self.area, self.locate(start)?);
        let tops = &mut [first; BUCKETS];
        let mut run = Run::new(
            self,
            (scratch, self.scratch_len()),
            tops,
            goal.estimate(start),
            u32::MAX,
        )?;
        let neighbors = Neighbors::new(area);
        let course = Course::new(self, start, goal.likeliest(start));
        let (mut best, mut least_rest) = (first, u32::MAX);
        let batch = &mut Batch::new(&neighbors);
        let shortfall = loop {
            let rest = run.queue.current_key() - run.nodes[best].cost;
            if rest == 0 && goal.contains(area.nth_cell(best)) {
                break None;
            }
            if let Err(why) = run.count_expansion() {
                break Some(why);
            }
            let steps = run.expand(batch, best, goal, &mut step_cost)?;
            // On the last stretch only one of the equally good cells is ever expanded, so it must
            // be the straightest. A cell that is the nearest yet may be on that stretch.
            let is_nearest_yet = rest <= least_rest;
            if !is_nearest_yet
                && !batch.is_full()
                && let Some(next) = run.queue.pop_current(&run.nodes)
            {
                best = next;
                continue;
            }
            run.take_steps(batch, goal)?;
            if is_nearest_yet {
                least_rest = rest;
                self.steer(&mut run, goal, &course, best, steps);
            }
            match run.close_best(|node| goal.estimate(area.nth_cell(node))) {
                Ok(next) => best = next,
                Err(why) => break Some(why),
            }
        };
        let end = match shortfall {
            None => best,
            Some(why) if short == Short::Fail => return Err(why),
            Some(_) => self.nearest(&run, goal).unwrap_or(first),
        };
        // The last expansion that was allowed may have reached the goal.
        let shortfall = shortfall.filter(|_| !goal.contains(area.nth_cell(end)));
        let cost = run.nodes[end].cost;
        let length = write_straight_route(self, &mut run.nodes, [first, end]);
        let route = &run.nodes.into_slots()[..length];
        Ok(Path::new(area, route, cost, Area::nth_cell).cut_short(shortfall))
    }

    /// Makes the search go on from the straightest of the best cells that `steps` from `node` opened.
    #[inline(never)]
    fn steer(
        &self,
        run: &mut Run<'_, '_, C>,
        goal: &Goal<'_, C>,
        course: &Course<C>,
        node: u32,
        steps: u8,
    ) {
        let (cell, key) = (self.area.nth_cell(node), run.queue.current_key());
        let neighbor = |via| self.area.locate(cell.neighbor(C::Dir::from_index(via)));
        let is_best = |&via: &u8| {
            neighbor(via).is_some_and(|(to, next)| {
                // A step whose cost overflowed leaves its slot as an earlier search did.
                let slot @ Slot { cost, arrivals, .. } = &run.nodes[next];
                slot.is_met()
                    && *arrivals == 1 << via
                    && u64::from(*cost) + goal.estimate(to) == key.into()
            })
        };
        let options = bits(steps)
            .filter(is_best)
            .fold(0, |options, via| options | 1 << via);
        if let Some((_, next)) = course.choose(cell, options).and_then(neighbor) {
            run.queue.remove(&mut run.nodes, next, key);
            run.queue.push(&mut run.nodes, next, key);
        }
    }

    /// The node nearest to `goal`, of those whose cost is final.
    fn nearest(&self, run: &Run<'_, '_, C>, goal: &Goal<'_, C>) -> Option<u32> {
        let ranked = run.nodes.met().filter_map(|node| {
            let (cell, cost) = (self.area.nth_cell(node), run.nodes[node].cost);
            let is_final = u64::from(cost) + goal.estimate(cell) <= run.queue.current_key().into();
            is_final.then(|| (goal.remoteness(cell), cost, node))
        });
        ranked.min().map(|(.., node)| node)
    }
}
