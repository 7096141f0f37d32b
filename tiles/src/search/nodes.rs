//! What a search knows of each node, in one slice that never needs clearing.
//!
//! The slots are wiped a block at a time, as the search comes near them. Which blocks have been is
//! kept in the slots' tags, as Briggs and Torczon's sparse set: a list of those blocks, and for
//! each block its place in the list. A place counts only if the list names that block there, so
//! whatever an earlier search left behind is ignored.

use core::ops::RangeInclusive;

use super::{SearchError, error::borrow};

const MOST_NODES: usize = 1 << 28;
const BLOCK: usize = 32;

/// Up to this many slots stay in the cache. Once a search has wiped a sixteenth of them, it saves
/// time by wiping the rest in one go.
const FEW_NODES: usize = 1 << 14;

/// The slots of a block whose tags say whether its neighbours have been wiped too, and hold its
/// place in the list and one entry of the list.
const SURROUNDED: usize = 0;
const PLACE: usize = 1;
const ENTRY: usize = 3;

/// The `next` of a node that has not been met.
const UNMET: u32 = u32::MAX;

/// 16 bytes of scratch memory for a [`Search`](crate::Search): one per cell, or one per pose.
///
/// Reuse the same slots for any search on any map. They never need clearing, so a search takes time
/// only for the cells that it comes near.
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
    /// The cheapest known way to the node, or `u32::MAX` if it has not been met.
    pub(super) cost: u32,
    /// The links of an open node's queue. Results use them afterwards.
    pub(super) next: u32,
    pub(super) previous: u32,
    /// A bit for each move that reaches the node at its cost. A start has none.
    pub(super) arrivals: u8,
    pub(super) low_key: u8,
    /// About the slot's block, not its node.
    tag: u16,
    /// Programs cast buffers of `u64` to slots and back.
    alignment: [u64; 0],
}

impl Slot {
    /// A slot to fill an array with. Its bits are all zero.
    pub const EMPTY: Self = Self {
        cost: 0,
        next: 0,
        previous: 0,
        arrivals: 0,
        low_key: 0,
        tag: 0,
        alignment: [],
    };

    #[inline(always)]
    pub(super) fn is_met(&self) -> bool {
        self.next != UNMET
    }
}

/// A slot for each node. Index it only with nodes that have been prepared.
pub(super) struct Nodes<'a> {
    slots: &'a mut [Slot],
    /// The length of the list of wiped blocks.
    wiped: usize,
    is_all_wiped: bool,
}

impl<'a> Nodes<'a> {
    /// Room for `count` nodes, of which none has been met.
    #[inline]
    pub fn new(scratch: &'a mut [Slot], count: usize) -> Result<Self, SearchError> {
        if count > MOST_NODES {
            return Err(SearchError::TooLarge);
        }
        let slots = borrow(scratch, count)?;
        // A last, short block may have no room for tags, so it is wiped now and never listed.
        slots.as_chunks_mut::<BLOCK>().1.fill(Slot {
            cost: u32::MAX,
            next: UNMET,
            ..Slot::EMPTY
        });
        Ok(Self {
            slots,
            wiped: 0,
            is_all_wiped: false,
        })
    }

    #[inline(always)]
    fn tag(&self, block: usize, first: usize) -> Option<usize> {
        let block = self.slots.as_chunks::<BLOCK>().0.get(block)?;
        Some(usize::from(block[first].tag) | usize::from(block[first + 1].tag) << 16)
    }

    #[inline(always)]
    fn set_tag(&mut self, block: usize, first: usize, value: usize) {
        let block = &mut self.slots.as_chunks_mut::<BLOCK>().0[block];
        (block[first].tag, block[first + 1].tag) = (value as u16, (value >> 16) as u16);
    }

    #[inline(always)]
    fn is_wiped(&self, block: usize) -> bool {
        let is_listed = |place| place < self.wiped && self.tag(place, ENTRY) == Some(block);
        self.tag(block, PLACE).is_none_or(is_listed)
    }

    #[inline]
    fn prepare_block(&mut self, block: usize) {
        if !self.is_wiped(block) {
            self.set_tag(block, PLACE, self.wiped);
            self.set_tag(self.wiped, ENTRY, block);
            self.wiped += 1;
            let slots = &mut self.slots.as_chunks_mut::<BLOCK>().0[block];
            slots[SURROUNDED].tag = 0;
            for slot in slots {
                (slot.cost, slot.next) = (u32::MAX, UNMET);
            }
        }
    }

    /// The slot of any node.
    #[inline]
    pub fn prepare(&mut self, node: u32) -> &mut Slot {
        if !self.is_all_wiped {
            self.prepare_block(node as usize / BLOCK);
        }
        &mut self[node]
    }

    /// Prepares the nodes that are any of the `offsets` from `node`. They must be the same for every
    /// node of a search.
    #[inline(always)]
    pub fn surround<I>(&mut self, node: u32, offsets: impl FnOnce() -> I)
    where
        I: Iterator<Item = RangeInclusive<i32>>,
    {
        let first = node as usize / BLOCK * BLOCK;
        if !self.is_all_wiped && self.slots[first + SURROUNDED].tag == 0 {
            self.surround_block(first, offsets());
        }
    }

    #[inline(never)]
    fn surround_block(&mut self, first: usize, offsets: impl Iterator<Item = RangeInclusive<i32>>) {
        if self.slots.len() <= FEW_NODES.min(16 * BLOCK * self.wiped) {
            for block in 0..self.slots.len() / BLOCK {
                self.prepare_block(block);
            }
            self.is_all_wiped = true;
            return;
        }
        for offsets in offsets {
            let block =
                |node: usize, offset: i32| node.saturating_add_signed(offset as isize) / BLOCK;
            for block in
                block(first, *offsets.start())..block(first + BLOCK - 1, *offsets.end()) + 1
            {
                self.prepare_block(block);
            }
        }
        self.slots[first + SURROUNDED].tag = 1;
    }

    /// The slot of any node, if it has been met.
    #[inline]
    pub fn get(&self, node: u32) -> Option<&Slot> {
        Some(&self[node]).filter(|slot| self.is_wiped(node as usize / BLOCK) && slot.is_met())
    }

    /// Every node that has been met.
    pub fn met(&self) -> impl Iterator<Item = u32> {
        let listed = (0..self.wiped).filter_map(|place| self.tag(place, ENTRY));
        let blocks = listed.chain([self.slots.len() / BLOCK]);
        let nodes =
            blocks.flat_map(|block| block * BLOCK..self.slots.len().min((block + 1) * BLOCK));
        nodes
            .map(|node| node as u32)
            .filter(|&node| self[node].is_met())
    }

    /// Every slot, prepared or not.
    #[inline]
    pub fn slots(&self) -> &[Slot] {
        self.slots
    }

    /// As [`slots`](Self::slots), for as long as the scratch is lent.
    #[inline]
    pub fn into_slots(self) -> &'a [Slot] {
        self.slots
    }
}

impl core::ops::Index<u32> for Nodes<'_> {
    type Output = Slot;

    #[inline(always)]
    fn index(&self, node: u32) -> &Slot {
        &self.slots[node as usize]
    }
}

impl core::ops::IndexMut<u32> for Nodes<'_> {
    #[inline(always)]
    fn index_mut(&mut self, node: u32) -> &mut Slot {
        &mut self.slots[node as usize]
    }
}
