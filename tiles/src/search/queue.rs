//! The open nodes of a best-first search, in a queue that takes constant time for each.
//!
//! No key is ever below the last one taken, which allows a radix queue. A key has five digits: its
//! low byte, and four of six bits. It belongs to the level of the highest digit in which it differs
//! from that last key, and there to the bucket of its own digit. So a bucket of level 0 holds one
//! key. When that level runs out, the first bucket above it is spread over the levels below.
//!
//! A bucket is a stack of linked slots. Of equal keys the newest goes first, so a search crosses
//! open ground in a line instead of flooding it.

use core::mem::replace;

use super::nodes::Nodes;

const LEVEL_0: usize = 256;
const LEVEL: usize = 64;
pub(super) const BUCKETS: usize = LEVEL_0 + 4 * LEVEL;

/// Where a digit is in a key, and where its level is among the buckets.
#[derive(Clone, Copy)]
struct Digit {
    shift: u8,
    mask: u8,
    first_bucket: u16,
}

/// The digit that each bit of a key is in.
const DIGITS: [Digit; 32] = {
    let mut digits = [Digit {
        shift: 0,
        mask: u8::MAX,
        first_bucket: 0,
    }; 32];
    let mut bit = 8;
    while bit < 32 {
        let above = (bit - 8) / 6;
        digits[bit] = Digit {
            shift: (8 + 6 * above) as u8,
            mask: LEVEL as u8 - 1,
            first_bucket: (LEVEL_0 + LEVEL * above) as u16,
        };
        bit += 1;
    }
    digits
};

pub(super) struct Queue<'q> {
    /// The key of the node that was last taken.
    current: u32,
    /// Keys that differ from the current one by less than this take a short cut to level 0.
    near: u32,
    /// The search's start, which is never in a bucket and so can end one.
    end: u32,
    /// A bit for each bucket that may hold a node.
    used: [u64; BUCKETS / 64],
    /// Borrowed, since each move of them would take another 2 KB of a microcontroller's stack.
    tops: &'q mut [u32; BUCKETS],
}

impl<'q> Queue<'q> {
    /// A queue from which the start, which `tops` must be filled with, has just been taken with
    /// `key`. `step_cost` is a typical one.
    #[inline(always)]
    pub fn new(tops: &'q mut [u32; BUCKETS], key: u32, step_cost: u32) -> Self {
        Self {
            current: key,
            // The test pays only where it nearly always passes.
            near: if step_cost <= 16 { LEVEL_0 as u32 } else { 0 },
            end: tops[0],
            used: [0; BUCKETS / 64],
            tops,
        }
    }

    #[inline(always)]
    pub fn current_key(&self) -> u32 {
        self.current
    }

    #[inline(always)]
    fn bucket(&self, key: u32) -> usize {
        if key ^ self.current < self.near {
            return key as usize % LEVEL_0;
        }
        let digit = DIGITS[(key ^ self.current | 1).ilog2() as usize];
        (usize::from(digit.first_bucket) + usize::from((key >> digit.shift) as u8 & digit.mask))
            % BUCKETS
    }

    #[inline(always)]
    fn stack(&mut self, nodes: &mut Nodes<'_>, node: u32, bucket: usize) {
        self.used[bucket / 64] |= 1 << (bucket % 64);
        let below = replace(&mut self.tops[bucket], node);
        nodes[node].next = below;
        nodes[below].previous = node;
    }

    #[inline(always)]
    pub fn push(&mut self, nodes: &mut Nodes<'_>, node: u32, key: u32) {
        nodes[node].low_key = key as u8;
        self.stack(nodes, node, self.bucket(key));
    }

    /// Takes out a node that was pushed with `key`.
    #[inline(always)]
    pub fn remove(&mut self, nodes: &mut Nodes<'_>, node: u32, key: u32) {
        let (top, above, below) = (
            &mut self.tops[self.bucket(key)],
            nodes[node].previous,
            nodes[node].next,
        );
        // The `previous` of a bucket's top is not kept up to date.
        if *top == node {
            *top = below;
        } else {
            nodes[above].next = below;
            nodes[below].previous = above;
        }
    }

    /// Takes out a node with the current key, if one is left.
    #[inline(always)]
    pub fn pop_current(&mut self, nodes: &Nodes<'_>) -> Option<u32> {
        let top = &mut self.tops[self.current as usize % LEVEL_0];
        (*top != self.end).then(|| replace(top, nodes[*top].next))
    }

    /// Takes out the node with the least key. Slots have room for only the low byte of a key, so
    /// now and then `key_of` must work one out from a node and its cost.
    #[inline(always)]
    pub fn pop(&mut self, nodes: &mut Nodes<'_>, key_of: impl Fn(u32, u32) -> u32) -> Option<u32> {
        loop {
            if let Some(node) = self.pop_current(nodes) {
                return Some(node);
            }
            let bucket = self.current as usize % LEVEL_0;
            self.used[bucket / 64] &= !(1 << (bucket % 64));
            let first = self.first_used()?;
            if first < LEVEL_0 {
                self.current = self.current - bucket as u32 + first as u32;
            } else {
                self.used[first / 64] &= !(1 << (first % 64));
                let top = replace(&mut self.tops[first], self.end);
                if first < LEVEL_0 + LEVEL {
                    self.spread_level_1(nodes, top, (first - LEVEL_0) as u32);
                } else {
                    self.spread(nodes, top, &key_of);
                }
            }
        }
    }

    #[inline(always)]
    fn first_used(&self) -> Option<usize> {
        let word = self.used.iter().position(|&word| word != 0)?;
        Some(64 * word + self.used[word].trailing_zeros() as usize)
    }

    /// Moves the nodes from `top` down, whose second digit is `digit`, to level 0.
    #[inline(always)]
    fn spread_level_1(&mut self, nodes: &mut Nodes<'_>, top: u32, digit: u32) {
        let (mut node, mut least) = (top, u8::MAX);
        while node != self.end {
            let (low_key, next) = (nodes[node].low_key, nodes[node].next);
            self.stack(nodes, node, low_key.into());
            (node, least) = (next, least.min(low_key));
        }
        self.current = self.current >> 14 << 14 | digit << 8 | u32::from(least);
    }

    /// Moves on to the least key of the nodes from `top` down, and pushes them again.
    #[inline(never)]
    fn spread(&mut self, nodes: &mut Nodes<'_>, top: u32, key_of: &impl Fn(u32, u32) -> u32) {
        let (mut node, mut least) = (top, u32::MAX);
        while node != self.end {
            let slot = &mut nodes[node];
            slot.previous = key_of(node, slot.cost);
            (node, least) = (slot.next, least.min(slot.previous));
            self.current = least;
        }
        node = top;
        while node != self.end {
            let (key, next) = (nodes[node].previous, nodes[node].next);
            self.stack(nodes, node, self.bucket(key));
            node = next;
        }
    }
}
