//! The open and closed sets of a best-first search, in one slice that never needs clearing.
//!
//! The slice holds two arrays side by side. One has a record for each node. The other has entries:
//! a binary heap of open nodes that grows from the front, and a list of closed nodes that grows
//! from the back. A node is in at most one of them, so they cannot collide. A record counts only if
//! it points at a live entry that points back at it (Briggs and Torczon's sparse set), so whatever
//! an earlier search left behind is ignored.

use core::hint::select_unpredictable;

use super::{SearchError, error::borrow};

const POSITION_BITS: u32 = 28;
const POSITION_MASK: u32 = (1 << POSITION_BITS) - 1;

/// 16 bytes of scratch memory for a [`Search`](crate::Search): one per cell, or one per pose.
///
/// Reuse the same slots for any search on any map. They never need clearing, so a search takes time
/// only for the cells that it visits.
///
/// ```
/// use isoquat_tiles::Slot;
///
/// let scratch = [Slot::EMPTY; 32 * 32];
/// assert_eq!(size_of_val(&scratch), 16 * 1024);
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "bytemuck", derive(bytemuck::Pod, bytemuck::Zeroable))]
#[repr(C)]
pub struct Slot {
    /// From the top: 32 bits of priority, a tie-breaker, and the node.
    entry: u64,
    /// The cheapest known way to this slot's node.
    cost: u32,
    /// The move that led to the node, above the position of its entry.
    link: u32,
}

impl Slot {
    /// A slot to fill an array with. Its bits are all zero.
    pub const EMPTY: Self = Self {
        entry: 0,
        cost: 0,
        link: 0,
    };

    /// A node of the route that [`Frontier::write_route`] left in the slice.
    #[inline]
    pub(super) fn route_node(&self) -> u32 {
        (self.entry >> 32) as u32
    }
}

#[derive(Debug)]
pub(super) struct Frontier<'a> {
    slots: &'a mut [Slot],
    open: usize,
    first_closed: usize,
    node_bits: u32,
    node_mask: u32,
}

impl<'a> Frontier<'a> {
    /// A frontier over `nodes` nodes, with only `start` open.
    #[inline]
    pub fn new(scratch: &'a mut [Slot], nodes: usize, start: u32) -> Result<Self, SearchError> {
        if nodes > 1 << POSITION_BITS {
            return Err(SearchError::TooLarge);
        }
        let node_bits = 32 - (nodes as u32).leading_zeros();
        let slots = borrow(scratch, nodes)?;
        let node_mask = (1 << node_bits) - 1;
        let mut frontier = Self {
            slots,
            open: 0,
            first_closed: nodes,
            node_bits,
            node_mask,
        };
        frontier.offer(start, 0, 0, [0, 0]);
        Ok(frontier)
    }

    #[inline]
    fn node_of(&self, entry: u64) -> u32 {
        entry as u32 & self.node_mask
    }

    #[inline]
    fn position(&self, node: u32) -> usize {
        (self.slots[node as usize].link & POSITION_MASK) as usize
    }

    /// Whether `node` is open or closed. It has no branch, since the answer is hard to predict.
    #[inline(always)]
    pub fn is_known(&self, node: u32) -> bool {
        // A stale position may be past the end. Any other that is not the node's serves as well.
        let position = self.position(node).min(self.slots.len() - 1);
        let is_live = position.wrapping_sub(self.open) >= self.first_closed - self.open;
        is_live & (self.node_of(self.slots[position].entry) == node)
    }

    /// The cost of a node that is open or closed.
    #[inline(always)]
    pub fn cost(&self, node: u32) -> u32 {
        self.slots[node as usize].cost
    }

    /// The cost of `node`, or `otherwise` if it is neither open nor closed.
    #[inline(always)]
    pub fn cost_or(&self, node: u32, otherwise: u64) -> u64 {
        select_unpredictable(self.is_known(node), self.cost(node).into(), otherwise)
    }

    /// Opens `node`, or lowers the cost of an open one. `via`, under 16, tells `write_route` how it
    /// was reached. Nodes are closed in order of `rank`, whose second part may be cut short.
    #[inline(always)]
    pub fn offer(&mut self, node: u32, cost: u32, via: u8, rank: [u32; 2]) {
        let is_known = self.is_known(node);
        let hole = select_unpredictable(is_known, self.position(node), self.open);
        self.open += usize::from(!is_known);
        let record = &mut self.slots[node as usize];
        (record.cost, record.link) = (cost, u32::from(via) << POSITION_BITS);
        let tie = rank[1].min(u32::MAX >> self.node_bits) << self.node_bits;
        self.sift_up(hole, u64::from(rank[0]) << 32 | u64::from(tie | node));
    }

    /// Closes the best open node, and returns it.
    #[inline(always)]
    pub fn close_best(&mut self) -> Option<u32> {
        self.open = self.open.checked_sub(1)?;
        let (best, last) = (self.slots[0].entry, self.slots[self.open].entry);
        // The last entry nearly always belongs near the bottom, so go all the way down without
        // comparing against it, which needs no unpredictable branch, and then back up.
        let mut hole = 0;
        while 2 * hole + 1 < self.open {
            // If the right child is past the end, it is `last` itself, which does no harm.
            let left = 2 * hole + 1;
            let child = left + usize::from(self.slots[left + 1].entry < self.slots[left].entry);
            if child == self.open {
                break;
            }
            self.place(hole, self.slots[child].entry);
            hole = child;
        }
        self.sift_up(hole, last);
        self.first_closed -= 1;
        self.place(self.first_closed, best);
        Some(self.node_of(best))
    }

    #[inline(always)]
    fn sift_up(&mut self, mut hole: usize, entry: u64) {
        while hole > 0 {
            let parent = (hole - 1) / 2;
            let above = self.slots[parent].entry;
            if above <= entry {
                break;
            }
            self.place(hole, above);
            hole = parent;
        }
        self.place(hole, entry);
    }

    #[inline]
    fn place(&mut self, position: usize, entry: u64) {
        self.slots[position].entry = entry;
        let node = self.node_of(entry);
        let link = &mut self.slots[node as usize].link;
        *link = (*link & !POSITION_MASK) | position as u32;
    }

    #[inline]
    pub fn closed_count(&self) -> usize {
        self.slots.len() - self.first_closed
    }

    /// The closed nodes, in the order that they were closed.
    #[inline]
    pub fn closed(&self) -> impl ExactSizeIterator<Item = u32> + DoubleEndedIterator + Clone {
        self.slots[self.first_closed..]
            .iter()
            .rev()
            .map(|slot| self.node_of(slot.entry))
    }

    /// Lists the route from the closed node `goal` back to the start, and returns its length.
    ///
    /// The list overwrites priorities, so the search cannot go on, but its results stay readable.
    pub fn write_route(&mut self, goal: u32, previous: impl Fn(u32, u8) -> u32) -> usize {
        let start = self.closed().next().unwrap_or(goal);
        let (mut node, mut length) = (goal, 0);
        loop {
            let entry = &mut self.slots[length].entry;
            *entry = u64::from(node) << 32 | u64::from(*entry as u32);
            length += 1;
            if node == start {
                return length;
            }
            node = previous(
                node,
                (self.slots[node as usize].link >> POSITION_BITS) as u8,
            );
        }
    }

    #[inline]
    pub fn slots(&self) -> &[Slot] {
        self.slots
    }

    #[inline]
    pub fn into_slots(self) -> &'a [Slot] {
        self.slots
    }
}
