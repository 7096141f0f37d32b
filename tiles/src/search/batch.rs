//! The steps that are worth taking from a few equally good cells.
//!
//! Which those are is hard to predict, and a wrong guess costs the CPU as much as testing several.
//! So they are gathered in a mask, with as few branches as can be, and then taken in one loop.

use core::{hint::select_unpredictable, iter, mem};

use super::{
    IsoMoves, Search, Slot, Step,
    neighbors::{MOST, Neighbors, Strides},
};
use crate::{Direction, GridCell, lattice::Lattice};

/// As many as fit in a mask.
const CELLS: usize = u64::BITS as usize / MOST;

/// The cost of a step that may not be taken.
const BLOCKED: u64 = 1 << 34;

/// A closed cell that is not near an edge of the area.
#[derive(Clone, Copy)]
pub(super) struct Origin<'n, C> {
    pub node: u32,
    pub spent: u32,
    pub cell: C,
    pub strides: &'n Strides,
}

impl<C> Origin<'_, C> {
    #[inline(always)]
    pub fn neighbor(&self, via: u8) -> u32 {
        self.node
            .wrapping_add_signed(self.strides[usize::from(via) % MOST])
    }
}

pub(super) struct Batch<'n, C> {
    pub neighbors: &'n Neighbors<C>,
    origins: [Origin<'n, C>; CELLS],
    costs: [[u32; MOST]; CELLS],
    /// A bit for each cell and direction.
    useful: u64,
    len: usize,
}

impl<'n, C: GridCell> Batch<'n, C> {
    #[inline]
    pub fn new(neighbors: &'n Neighbors<C>) -> Self {
        let unused = Origin {
            node: 0,
            spent: 0,
            cell: C::ZERO,
            strides: &[0; MOST],
        };
        Self {
            neighbors,
            origins: [unused; CELLS],
            costs: [[0; MOST]; CELLS],
            useful: 0,
            len: 0,
        }
    }

    #[inline(always)]
    pub fn is_full(&self) -> bool {
        self.len == CELLS
    }

    /// Adds the steps from `origin` that `rules` allow and that are no dearer than what `slots`
    /// know, and returns a bit for each. The batch must not be full.
    #[inline(always)]
    pub fn gather(
        &mut self,
        origin: Origin<'n, C>,
        rules: &Search<C>,
        slots: &[Slot],
        cost_of: &mut impl FnMut(Step<C>) -> Option<u32>,
    ) -> u8 {
        let bit_if_useful = |via: u8, cost: u64| {
            // A total that overflows must get through, so that the search can report it.
            let total = (u64::from(origin.spent) + cost) & !(1 << 32);
            u32::from(total <= slots[origin.neighbor(via) as usize].cost.into()) << via
        };
        let (cell, index) = (origin.cell, self.len % CELLS);
        let (kept, mut costs, mut useful) = (&mut self.costs[index], [BLOCKED; MOST], 0);
        for_each_edge::<C>(
            #[inline(always)]
            |via| {
                let cost = cost_of(Step::new(cell, via));
                let wide = select_unpredictable(cost.is_some(), cost.unwrap_or(0).into(), BLOCKED);
                (kept[usize::from(via)], costs[usize::from(via)]) = (wide as u32, wide);
            },
        );
        for_each_edge::<C>(
            #[inline(always)]
            |via| useful |= bit_if_useful(via, costs[usize::from(via)]),
        );
        if rules.lattice() == Lattice::Eight {
            let cuts = rules.moves == IsoMoves::EightCuttingCorners;
            let too_dear = if cuts { u64::MAX } else { BLOCKED };
            for_each_edge::<C>(
                #[inline(always)]
                |left| {
                    let (via, right) = ((left + 1) % 8, (left + 2) % 8);
                    if costs[usize::from(left)] | costs[usize::from(right)] < too_dear
                        && let Some(cost) = cost_of(Step::new(cell, via))
                    {
                        let aside = |via| cell.neighbor(C::Dir::from_index(via));
                        let bit = bit_if_useful(via, cost.into());
                        if bit == 0
                            || cuts
                            || (cost_of(Step::new(aside(left), right)).is_some()
                                && cost_of(Step::new(aside(right), left)).is_some())
                        {
                            kept[usize::from(via)] = cost;
                            useful |= bit;
                        }
                    }
                },
            );
        }
        self.origins[index] = origin;
        self.useful |= u64::from(useful) << (MOST * index);
        self.len += 1;
        useful as u8
    }

    /// Each step's origin, direction and cost. The batch is then empty.
    #[inline(always)]
    pub fn drain(&mut self) -> impl Iterator<Item = (&Origin<'n, C>, u8, u32)> {
        let mut useful = mem::take(&mut self.useful);
        self.len = 0;
        let (origins, costs) = (&self.origins, self.costs.as_flattened());
        iter::from_fn(move || {
            let bit = (useful != 0).then(|| useful.trailing_zeros() as usize)?;
            useful &= useful - 1;
            Some((&origins[bit / MOST], (bit % MOST) as u8, costs[bit]))
        })
    }
}

/// Visits the index of each direction that crosses an edge. Each is a constant in `visit`.
#[inline(always)]
fn for_each_edge<C: GridCell>(mut visit: impl FnMut(u8)) {
    visit(1);
    visit(3);
    visit(5);
    if C::LATTICE == Lattice::Six {
        visit(0);
        visit(2);
        visit(4);
    } else {
        visit(7);
    }
}
