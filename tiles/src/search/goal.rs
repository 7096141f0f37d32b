//! Where a search may end, and the least that it costs to get there.

use super::{Search, SearchError, rules::Rates};
use crate::{GridCell, lattice::Lattice};

/// What steers a search.
pub(super) trait Guide<C: GridCell> {
    /// A lower bound on the cost from `cell`. No step lowers it by more than the step costs, so a
    /// closed node never needs reopening.
    fn estimate(&self, cell: C) -> u64;

    /// Refuses a step that is cheaper than the estimate takes for granted.
    fn check(&self, dir: C::Dir, cost: u32) -> Result<(), SearchError>;
}

/// No goal, which makes A* Dijkstra's algorithm.
pub(super) struct Everywhere;

impl<C: GridCell> Guide<C> for Everywhere {
    #[inline(always)]
    fn estimate(&self, _: C) -> u64 {
        0
    }

    #[inline(always)]
    fn check(&self, _: C::Dir, _: u32) -> Result<(), SearchError> {
        Ok(())
    }
}

/// Every cell within `range` moves of one of `cells`.
pub(super) struct Goal<'a, C> {
    rules: Search<C>,
    rates: Rates,
    cells: &'a [C],
    range: u32,
    /// The goal, if it is one cell on a flat map.
    only: Option<C>,
}

impl<'a, C: GridCell> Goal<'a, C> {
    #[inline]
    pub fn new(rules: &Search<C>, cells: &'a [C], range: u32) -> Self {
        let only = match cells {
            &[cell] if range == 0 && !rules.area.wraps() => Some(cell),
            _ => None,
        };
        Self {
            rules: *rules,
            rates: rules.rates(),
            cells,
            range,
            only,
        }
    }

    /// The least that `measure` gives for the way from `from` to any of the cells.
    #[inline]
    fn least<T: Ord>(&self, from: C, measure: impl Fn(C) -> T) -> Option<T> {
        let (area, cells) = (&self.rules.area, self.cells.iter());
        if area.wraps() {
            let copies = cells.flat_map(|&cell| area.copies_around(from, cell));
            copies.map(|copy| measure(copy - from)).min()
        } else {
            cells.map(|&cell| measure(cell - from)).min()
        }
    }

    /// The least that it can cost to come within range of the cell that is `way` away.
    #[inline]
    fn cost_into_range(&self, way: C) -> u64 {
        let (lattice, way) = (self.rules.lattice(), way.into());
        if lattice == Lattice::Eight {
            let short = way.map(|length| length.unsigned_abs().saturating_sub(self.range) as i32);
            self.rates.cost(C::from(short))
        } else {
            u64::from(lattice.length(way).saturating_sub(self.range)) * self.rates.straight
        }
    }

    /// The cell that the route from `start` would lead to over open ground.
    pub fn likeliest(&self, start: C) -> C {
        let way = self.least(start, |way| (self.cost_into_range(way), way));
        way.map_or(start, |(_, way)| start + way)
    }

    /// How far `cell` is from the nearest of the cells: in moves, and then as the crow flies.
    pub fn remoteness(&self, cell: C) -> Option<(u32, u64)> {
        self.least(cell, |way| {
            let moves = self.rules.lattice().length(way.into());
            (moves, C::LATTICE.length_squared(way.into()))
        })
    }

    pub fn contains(&self, cell: C) -> bool {
        self.remoteness(cell)
            .is_some_and(|(moves, _)| moves <= self.range)
    }

    #[inline(never)]
    fn estimate_any(&self, cell: C) -> u64 {
        self.least(cell, |way| self.cost_into_range(way))
            .unwrap_or(0)
    }
}

impl<C: GridCell> Guide<C> for Goal<'_, C> {
    #[inline(always)]
    fn estimate(&self, cell: C) -> u64 {
        match self.only {
            Some(only) => self.rates.cost(only - cell),
            None => self.estimate_any(cell),
        }
    }

    #[inline(always)]
    fn check(&self, dir: C::Dir, cost: u32) -> Result<(), SearchError> {
        let minimum = self.rules.min_cost(dir);
        if cost < minimum {
            return Err(SearchError::CostBelowMinimum { cost, minimum });
        }
        Ok(())
    }
}
