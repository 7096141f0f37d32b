//! A* over poses, for units that pay to turn.
//!
//! A pose's arrivals have a bit for each facing that it was turned from. The bit of its own facing
//! stands for the step forward.

use super::{
    Path, Search, SearchError, Slot, Step,
    course::bits,
    goal::{Goal, Guide},
    path::write_route,
    queue::BUCKETS,
    run::Run,
};
use crate::{Area, Direction, GridCell, Pose};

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

fn previous_pose<C: GridCell>(area: &Area<C>, node: u32, arrivals: u8) -> Option<u32> {
    let (index, facing) = split_pose_node::<C>(node);
    if arrivals >> facing & 1 == 0 {
        return Some(pose_node::<C>(index, bits(arrivals).next()?));
    }
    let behind = area.nth_cell(index) - C::ZERO.neighbor(C::Dir::from_index(facing));
    Some(pose_node::<C>(area.locate(behind)?.1, facing))
}

impl<C: GridCell> Search<C> {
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
        let ((cell, index), (goal, goal_index)) = (self.locate(start.cell)?, self.locate(goal)?);
        let goal = Goal::new(self, core::slice::from_ref(&goal), 0);
        let estimate = |node| goal.estimate(nth_pose(&self.area, node).cell);
        let mut best = pose_node::<C>(index, start.facing.index());
        let tops = &mut [best; BUCKETS];
        let mut run = Run::new(
            self,
            (scratch, self.pose_scratch_len()),
            tops,
            goal.estimate(cell),
            u32::MAX,
        )?;
        loop {
            let (index, facing) = split_pose_node::<C>(best);
            let (pose, spent) = (nth_pose(&self.area, best), run.nodes[best].cost);
            if index == goal_index && goal_facing.is_none_or(|wanted| wanted == pose.facing) {
                break;
            }
            run.count_expansion()?;
            let rest = run.queue.current_key() - spent;
            for turned in (0..C::Dir::COUNT).filter(|&turned| turned != facing) {
                if let Some(cost) = turn_cost(pose, pose.facing.turn_to(C::Dir::from_index(turned)))
                {
                    let next = pose_node::<C>(index, turned);
                    run.nodes.prepare(next);
                    run.arrive((next, facing), [spent, cost].map(u64::from), || rest.into());
                }
            }
            if let Some((step, ahead)) = self.step(pose.cell, pose.facing) {
                let step = (step, pose_node::<C>(ahead, facing));
                run.try_step(spent, step, &goal, &mut step_cost)?;
            }
            best = run.close_best(estimate)?;
        }
        let cost = run.nodes[best].cost;
        let length = write_route(&mut run.nodes, best, |nodes, node| {
            previous_pose(&self.area, node, nodes[node].arrivals)
        });
        Ok(Path::new(
            self.area,
            &run.nodes.into_slots()[..length],
            cost,
            nth_pose,
        ))
    }
}
