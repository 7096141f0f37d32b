//! Maps to search, and a plain Dijkstra to search them with.

use std::{
    cmp::Reverse,
    collections::{BinaryHeap, HashMap},
    hash::Hash,
};

use fastrand::Rng;
use isoquat_tiles::{Area, Direction, IsoMoves, Path, Search, Step};

use crate::grid::{Grid, random_area};

pub fn dijkstra<N: Copy + Ord + Hash>(
    start: N,
    moves: impl Fn(N) -> Vec<(N, u32)>,
) -> HashMap<N, u32> {
    let (mut costs, mut open) = (HashMap::new(), BinaryHeap::from([Reverse((0, start))]));
    while let Some(Reverse((cost, node))) = open.pop() {
        if costs.contains_key(&node) {
            continue;
        }
        costs.insert(node, cost);
        open.extend(
            moves(node)
                .into_iter()
                .map(|(next, step)| Reverse((cost + step, next))),
        );
    }
    costs
}

/// A map with walls, one-way steps, and a cost for each step and turn.
pub struct World<C> {
    pub area: Area<C>,
    pub moves: IsoMoves,
    /// The least costs of an edge step and a corner step.
    pub minimum: [u32; 2],
    steps: HashMap<(C, u8), u32>,
    pub turns: [Option<u32>; 8],
}

impl<C: Grid> World<C> {
    pub fn random(rng: &mut Rng, longest: u32, moves: IsoMoves) -> Self {
        let scale = [1, 1, 1, 977, 1_000_003][rng.usize(..5)];
        let (area, minimum) = (
            random_area::<C>(rng, longest),
            [rng.u32(..6), rng.u32(..12)].map(|least| least * scale),
        );
        let (density, spread) = (rng.f32() * 0.35, [0, 3, 1000, 3_000_000][rng.usize(..4)]);
        let mut steps = HashMap::new();
        for cell in area.cells() {
            let is_wall = rng.f32() < density;
            for dir in C::directions() {
                if !is_wall && rng.u8(..30) > 0 {
                    let least = minimum[usize::from(Self::crosses_corner(dir))];
                    steps.insert((cell, dir.index()), least + rng.u32(..=spread));
                }
            }
        }
        let turns = [(); 8].map(|()| (rng.u8(..4) > 0).then(|| rng.u32(..9)));
        Self {
            area,
            moves,
            minimum,
            steps,
            turns,
        }
    }

    /// A map on which each cell is open or a wall, and each step costs its minimum.
    pub fn even(
        area: Area<C>,
        moves: IsoMoves,
        minimum: [u32; 2],
        mut is_open: impl FnMut(C) -> bool,
    ) -> Self {
        let open = area.cells().filter(|&cell| is_open(cell));
        let steps = open.flat_map(|cell| {
            C::directions().map(move |dir| {
                (
                    (cell, dir.index()),
                    minimum[usize::from(Self::crosses_corner(dir))],
                )
            })
        });
        Self {
            area,
            moves,
            minimum,
            steps: steps.collect(),
            turns: [None; 8],
        }
    }

    pub fn search(&self) -> Search<C> {
        C::search(self.area, self.moves, self.minimum)
    }

    /// Whether the cell of an [`even`](Self::even) map is open. It must be inside the area.
    pub fn is_open(&self, cell: C) -> bool {
        self.steps.contains_key(&(self.area.wrap(cell).unwrap(), 0))
    }

    pub fn costs_from(&self, start: C) -> HashMap<C, u32> {
        dijkstra(start, |cell| self.cell_moves(cell))
    }

    /// The two ends of `route`, which must be legal and cost what it says.
    pub fn ends(&self, route: Path<'_, C>) -> [C; 2] {
        let (cost, cells) = (route.cost(), Vec::from_iter(route));
        assert_eq!(price(&cells, |cell| self.cell_moves(cell)), cost);
        [cells[0], cells[cells.len() - 1]]
    }

    pub fn crosses_corner(dir: C::Dir) -> bool {
        C::SIDES == 8 && dir.index().is_multiple_of(2)
    }

    pub fn random_cell(&self, rng: &mut Rng) -> C {
        self.area
            .cell_at(rng.usize(..self.area.cell_count()))
            .unwrap()
    }

    /// The closure that the search is given.
    pub fn cost(&self, step: Step<C>) -> Option<u32> {
        assert_eq!(self.area.wrap(step.from), Some(step.from));
        assert_eq!(self.area.wrap(step.from.neighbor(step.dir)), Some(step.to));
        self.steps.get(&(step.to, step.dir.index())).copied()
    }

    fn bare_step(&self, from: C, dir: u8) -> Option<(C, u32)> {
        let dir = C::Dir::from_index(dir);
        let to = self.area.wrap(from.neighbor(dir))?;
        Some((to, *self.steps.get(&(to, dir.index()))?))
    }

    /// The step, if the rules of movement allow it.
    pub fn step(&self, from: C, dir: u8) -> Option<(C, u32)> {
        let way_round =
            |first, second| self.bare_step(self.bare_step(from, dir + first)?.0, dir + second);
        let allowed = match self.moves {
            _ if !Self::crosses_corner(C::Dir::from_index(dir)) => true,
            IsoMoves::Four => false,
            IsoMoves::Eight => way_round(1, 7).is_some() && way_round(7, 1).is_some(),
            _ => true,
        };
        self.bare_step(from, dir).filter(|_| allowed)
    }

    pub fn cell_moves(&self, from: C) -> Vec<(C, u32)> {
        (0..C::SIDES as u8)
            .filter_map(|dir| self.step(from, dir))
            .collect()
    }

    pub fn pose_moves(&self, (cell, facing): (C, u8)) -> Vec<((C, u8), u32)> {
        let sides = C::SIDES as u8;
        let turns = (1..sides)
            .filter_map(|by| Some(((cell, (facing + by) % sides), self.turns[usize::from(by)]?)));
        turns
            .chain(
                self.step(cell, facing)
                    .map(|(ahead, cost)| ((ahead, facing), cost)),
            )
            .collect()
    }
}

/// The cost of following `route`, every move of which must be legal.
pub fn price<N: Copy + Eq>(route: &[N], moves: impl Fn(N) -> Vec<(N, u32)>) -> u32 {
    let cheapest = |pair: &[N]| {
        moves(pair[0])
            .into_iter()
            .filter(|(to, _)| *to == pair[1])
            .map(|(_, cost)| cost)
            .min()
    };
    route
        .windows(2)
        .map(|pair| cheapest(pair).expect("the route has an illegal move"))
        .sum()
}
