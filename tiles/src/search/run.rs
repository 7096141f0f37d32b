//! A search in progress: how it goes from a cell to its neighbours.

use super::{
    Search, SearchError, Slot, Step,
    batch::{Batch, Origin},
    goal::Guide,
    nodes::Nodes,
    queue::{BUCKETS, Queue},
};
use crate::{Direction, GridCell};

pub(super) struct Run<'a, 'q, C> {
    rules: Search<C>,
    pub nodes: Nodes<'a>,
    pub queue: Queue<'q>,
    /// The greatest key that a node may have. A key is a cost plus an estimate of the rest.
    budget: u32,
    over_budget: bool,
    expansions_left: u32,
}

impl<'a, 'q, C: GridCell> Run<'a, 'q, C> {
    /// A search of `count` nodes, from the one that `tops` is filled with, which is to be expanded
    /// first.
    #[inline(always)]
    pub fn new(
        rules: &Search<C>,
        (scratch, count): (&'a mut [Slot], usize),
        tops: &'q mut [u32; BUCKETS],
        estimate: u64,
        budget: u32,
    ) -> Result<Self, SearchError> {
        let mut nodes = Nodes::new(scratch, count)?;
        let key = estimate.try_into().or(Err(SearchError::CostOverflow))?;
        let slot = nodes.prepare(tops[0]);
        (slot.cost, slot.next, slot.arrivals) = (0, 0, 0);
        Ok(Self {
            rules: *rules,
            nodes,
            queue: Queue::new(tops, key, rules.min_cost(C::Dir::from_index(1))),
            budget,
            over_budget: false,
            expansions_left: rules.limit,
        })
    }

    /// Opens another start, in a search with no estimate.
    pub fn add_start(&mut self, node: u32) {
        let slot = self.nodes.prepare(node);
        if !slot.is_met() {
            (slot.cost, slot.arrivals) = (0, 0);
            self.queue.push(&mut self.nodes, node, 0);
        }
    }

    /// Counts a node that is about to be expanded.
    #[inline(always)]
    pub fn count_expansion(&mut self) -> Result<(), SearchError> {
        self.expansions_left =
            (self.expansions_left.checked_sub(1)).ok_or(SearchError::LimitReached)?;
        Ok(())
    }

    /// Closes the best open node, or says why none is left.
    #[inline(always)]
    pub fn close_best(&mut self, estimate: impl Fn(u32) -> u64) -> Result<u32, SearchError> {
        let best = self
            .queue
            .pop(&mut self.nodes, |node, cost| cost + estimate(node) as u32);
        match best {
            Some(node) => Ok(node),
            None if self.over_budget => Err(SearchError::CostOverflow),
            None => Err(SearchError::NoPath),
        }
    }

    /// Notes that move `via` leads to the prepared `node` for `cost`, on top of what is `spent`.
    #[inline(always)]
    pub fn arrive(
        &mut self,
        (node, via): (u32, u8),
        [spent, cost]: [u64; 2],
        estimate: impl FnOnce() -> u64,
    ) {
        let (slot, total) = (&mut self.nodes[node], spent + cost);
        let (is_met, old) = (slot.is_met(), u64::from(slot.cost));
        if is_met & (total >= old) {
            // Ties among free moves could lead round in a circle.
            slot.arrivals |= u8::from((total == old) & (cost > 0)) << via;
            return;
        }
        let key = total + estimate();
        if key > self.budget.into() {
            self.over_budget = true;
            return;
        }
        (slot.cost, slot.arrivals) = (total as u32, 1 << via);
        if is_met {
            self.queue
                .remove(&mut self.nodes, node, (key + old - total) as u32);
        }
        self.queue.push(&mut self.nodes, node, key as u32);
    }

    /// Takes `step` to `node` if the rules allow it, and returns whether it was worth taking.
    #[inline]
    pub fn try_step(
        &mut self,
        spent: u32,
        (step, node): (Step<C>, u32),
        guide: &impl Guide<C>,
        cost_of: &mut impl FnMut(Step<C>) -> Option<u32>,
    ) -> Result<bool, SearchError> {
        let Some(cost) = cost_of(step) else {
            return Ok(false);
        };
        guide.check(step.dir, cost)?;
        let costs = [spent, cost].map(u64::from);
        let is_useful = spent.saturating_add(cost) <= self.nodes.prepare(node).cost
            && !self.rules.clips_corner(step, cost_of);
        if is_useful {
            self.arrive((node, step.dir.index()), costs, || guide.estimate(step.to));
        }
        Ok(is_useful)
    }

    #[inline(never)]
    fn expand_at_edge(
        &mut self,
        (cell, spent): (C, u32),
        guide: &impl Guide<C>,
        cost_of: &mut impl FnMut(Step<C>) -> Option<u32>,
    ) -> Result<u8, SearchError> {
        let mut useful = 0;
        for via in 0..C::Dir::COUNT {
            if let Some(step) = self.rules.step(cell, C::Dir::from_index(via)) {
                useful |= u8::from(self.try_step(spent, step, guide, cost_of)?) << via;
            }
        }
        Ok(useful)
    }

    /// Adds to `batch` the steps from the closed cell `node` that may be worth taking, and returns a
    /// bit for each. Near an edge of the area it takes them at once.
    #[inline(always)]
    pub fn expand<'n>(
        &mut self,
        batch: &mut Batch<'n, C>,
        node: u32,
        guide: &impl Guide<C>,
        cost_of: &mut impl FnMut(Step<C>) -> Option<u32>,
    ) -> Result<u8, SearchError> {
        let neighbors = batch.neighbors;
        let (spent, (cell, strides)) = (self.nodes[node].cost, neighbors.around(node));
        let Some(strides) = strides else {
            return self.expand_at_edge((cell, spent), guide, cost_of);
        };
        self.nodes.surround(node, || neighbors.offsets());
        let origin = Origin {
            node,
            spent,
            cell,
            strides,
        };
        Ok(batch.gather(origin, &self.rules, self.nodes.slots(), cost_of))
    }

    /// Takes the steps of `batch`, which is then empty.
    #[inline(always)]
    pub fn take_steps(
        &mut self,
        batch: &mut Batch<'_, C>,
        guide: &impl Guide<C>,
    ) -> Result<(), SearchError> {
        let neighbors = batch.neighbors;
        for (origin, via, cost) in batch.drain() {
            guide.check(C::Dir::from_index(via), cost)?;
            let estimate = || guide.estimate(origin.cell + neighbors.step(via));
            self.arrive(
                (origin.neighbor(via), via),
                [origin.spent, cost].map(u64::from),
                estimate,
            );
        }
        Ok(())
    }
}
