//! A* as a good programmer writes it for one game: a padded array, stamps in place of clearing,
//! and the standard binary heap. It has eight moves and cuts no corner.

use std::{cmp::Reverse, collections::BinaryHeap};

use crate::maps::{Map, Trip};

pub const STEPS: [[i32; 2]; 8] = [
    [1, 0],
    [0, 1],
    [-1, 0],
    [0, -1],
    [1, 1],
    [-1, 1],
    [-1, -1],
    [1, -1],
];

#[derive(Clone, Copy, Default)]
struct Node {
    stamp: u32,
    cost: u32,
    parent: u32,
    is_closed: bool,
}

/// With `TIES`, the nearer to the goal of two equally good cells goes first. That saves work on some
/// maps, and only makes the heap slower on others.
pub struct Textbook<const TIES: bool> {
    width: i32,
    weights: Vec<u8>,
    nodes: Vec<Node>,
    stamp: u32,
    open: BinaryHeap<Reverse<u64>>,
    edge: u32,
    corner: u32,
}

/// Enough for a padded map of 2048 by 2048.
const INDEX_BITS: u32 = 23;

impl<const TIES: bool> Textbook<TIES> {
    pub fn new(map: &Map, [edge, corner]: [u32; 2]) -> Self {
        let weights = map.padded();
        Self {
            width: map.side as i32 + 2,
            nodes: vec![Node::default(); weights.len()],
            weights,
            stamp: 0,
            open: BinaryHeap::new(),
            edge,
            corner,
        }
    }

    /// Puts the cells of the cheapest route in `route`, and returns its cost.
    pub fn path(&mut self, ends: Trip, route: &mut Vec<[i32; 2]>) -> Option<u32> {
        let (width, edge, corner) = (self.width, self.edge, self.corner);
        let [start, goal] = ends.map(|[x, y]| (y + 1) * width + x + 1);
        let (goal_x, goal_y) = (goal % width, goal / width);
        self.stamp += 1;
        let stamp = self.stamp;
        self.nodes[start as usize] = Node {
            stamp,
            ..Node::default()
        };
        self.open.clear();
        self.open.push(Reverse(start as u64));
        while let Some(Reverse(entry)) = self.open.pop() {
            let mut at = (entry % (1 << INDEX_BITS)) as i32;
            let node = &mut self.nodes[at as usize];
            if std::mem::replace(&mut node.is_closed, true) {
                continue;
            }
            let spent = node.cost;
            if at == goal {
                route.clear();
                while at != 0 {
                    route.push([at % width - 1, at / width - 1]);
                    at = self.nodes[at as usize].parent as i32;
                }
                route.reverse();
                return Some(spent);
            }
            let (x, y) = (at % width, at / width);
            let weight =
                |dx: i32, dy: i32| u32::from(self.weights[(at + dy * width + dx) as usize]);
            for [dx, dy] in STEPS {
                let is_corner = dx != 0 && dy != 0;
                if weight(dx, dy) == 0 || (is_corner && (weight(dx, 0) == 0 || weight(0, dy) == 0))
                {
                    continue;
                }
                let cost = spent + weight(dx, dy) * if is_corner { corner } else { edge };
                let next = at + dy * width + dx;
                let node = &mut self.nodes[next as usize];
                if node.stamp == stamp && node.cost <= cost {
                    continue;
                }
                *node = Node {
                    stamp,
                    cost,
                    parent: at as u32,
                    is_closed: false,
                };
                let (a, b) = (goal_x.abs_diff(x + dx), goal_y.abs_diff(y + dy));
                let key = cost + a.max(b) * edge + a.min(b) * (corner - edge);
                let tie = if TIES { ((a + b) / 8) << INDEX_BITS } else { 0 };
                self.open
                    .push(Reverse(u64::from(key) << 32 | u64::from(tie | next as u32)));
            }
        }
        None
    }
}
