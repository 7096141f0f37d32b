//! Routes and ranges against a plain Dijkstra on random maps.

use std::{
    cmp::Reverse,
    collections::{BinaryHeap, HashMap},
    hash::Hash,
};

use fastrand::Rng;
use isoquat_tiles::{
    Area, Direction, Hex, HexDir, Iso, IsoMoves, Pose, Search, SearchError, Slot, Stagger, Step,
};

use crate::grid::{Grid, random_area};

fn dijkstra<N: Copy + Ord + Hash>(start: N, moves: impl Fn(N) -> Vec<(N, u32)>) -> HashMap<N, u32> {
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
struct World<C> {
    area: Area<C>,
    moves: IsoMoves,
    /// The least costs of an edge step and a corner step.
    minimum: [u32; 2],
    steps: HashMap<(C, u8), u32>,
    turns: [Option<u32>; 8],
}

impl<C: Grid> World<C> {
    fn random(rng: &mut Rng, longest: u32, moves: IsoMoves) -> Self {
        let (area, minimum) = (
            random_area::<C>(rng, longest),
            [rng.u32(..6), rng.u32(..12)],
        );
        let (density, spread) = (rng.f32() * 0.35, [0, 3, 1000][rng.usize(..3)]);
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

    fn crosses_corner(dir: C::Dir) -> bool {
        C::SIDES == 8 && dir.index().is_multiple_of(2)
    }

    fn random_cell(&self, rng: &mut Rng) -> C {
        self.area
            .cell_at(rng.usize(..self.area.cell_count()))
            .unwrap()
    }

    /// The closure that the search is given.
    fn cost(&self, step: Step<C>) -> Option<u32> {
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
    fn step(&self, from: C, dir: u8) -> Option<(C, u32)> {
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

    fn cell_moves(&self, from: C) -> Vec<(C, u32)> {
        (0..C::SIDES as u8)
            .filter_map(|dir| self.step(from, dir))
            .collect()
    }

    fn pose_moves(&self, (cell, facing): (C, u8)) -> Vec<((C, u8), u32)> {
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
fn price<N: Copy + Eq>(route: &[N], moves: impl Fn(N) -> Vec<(N, u32)>) -> u32 {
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

fn check_path<C: Grid>(world: &World<C>, search: Search<C>, scratch: &mut [Slot], rng: &mut Rng) {
    let start = world.random_cell(rng);
    let costs = dijkstra(start, |cell| world.cell_moves(cell));
    for _ in 0..4 {
        let goal = world.random_cell(rng);
        let path = search.path(scratch, start, goal, |step| world.cost(step));
        assert_eq!(
            path.clone().map(|path| path.cost()),
            costs.get(&goal).copied().ok_or(SearchError::NoPath)
        );
        if let Ok(path) = path {
            let route: Vec<C> = path.clone().collect();
            assert_eq!((route[0], route[route.len() - 1]), (start, goal));
            assert_eq!(price(&route, |cell| world.cell_moves(cell)), path.cost());
            assert!(path.rev().eq(route.into_iter().rev()));
        }
    }
}

fn check_reach<C: Grid>(world: &World<C>, search: Search<C>, scratch: &mut [Slot], rng: &mut Rng) {
    let (start, budget) = (
        world.random_cell(rng),
        [0, 6, 25, 900, u32::MAX][rng.usize(..5)],
    );
    let mut costs = dijkstra(start, |cell| world.cell_moves(cell));
    costs.retain(|_, cost| *cost <= budget);
    let mut reach = search
        .reach(scratch, start, budget, |step| world.cost(step))
        .unwrap();
    for cell in world.area.cells() {
        assert_eq!(reach.cost_to(cell), costs.get(&cell).copied());
        let route = reach.path_to(cell).map(Vec::from_iter);
        let ends_and_price = route.map(|route| {
            (
                route[0],
                route[route.len() - 1],
                price(&route, |cell| world.cell_moves(cell)),
            )
        });
        assert_eq!(
            ends_and_price,
            costs.get(&cell).map(|&cost| (start, cell, cost))
        );
    }
    assert!(reach.iter().is_sorted_by_key(|(_, cost)| cost));
    assert_eq!(
        (reach.iter().len(), reach.iter().collect()),
        (costs.len(), costs)
    );
}

fn check_pose_path<C: Grid>(
    world: &World<C>,
    search: Search<C>,
    scratch: &mut [Slot],
    rng: &mut Rng,
) {
    let [facing, last_facing] = [(); 2].map(|()| C::Dir::from_index(rng.u8(..)));
    let (start, goal) = (
        Pose::new(world.random_cell(rng), facing),
        world.random_cell(rng),
    );
    let costs = dijkstra((start.cell, facing.index()), |pose| world.pose_moves(pose));
    for goal_facing in [None, Some(last_facing)] {
        let is_goal = |(cell, facing): (C, u8)| {
            cell == goal && goal_facing.is_none_or(|dir| dir.index() == facing)
        };
        let least = costs
            .iter()
            .filter(|(pose, _)| is_goal(**pose))
            .map(|(_, &cost)| cost)
            .min();
        let turn_cost =
            |_, turn| world.turns[usize::from(C::Dir::from_index(0).turn(turn).index())];
        let path = search.pose_path(
            scratch,
            start,
            goal,
            goal_facing,
            |step| world.cost(step),
            turn_cost,
        );
        assert_eq!(
            path.clone().map(|path| path.cost()),
            least.ok_or(SearchError::NoPath)
        );
        if let Ok(path) = path {
            let route: Vec<(C, u8)> = path.map(|pose| (pose.cell, pose.facing.index())).collect();
            assert!(route[0] == (start.cell, facing.index()) && is_goal(route[route.len() - 1]));
            assert_eq!(Some(price(&route, |pose| world.pose_moves(pose))), least);
        }
    }
}

/// Every search shares one scratch slice that is never cleared.
fn check_random_worlds<C: Grid>(moves: IsoMoves, search_of: impl Fn(&World<C>) -> Search<C>) {
    let (rng, mut scratch) = (&mut Rng::with_seed(10), vec![Slot::EMPTY; 14 * 14 * 8]);
    for _ in 0..300 {
        let world = World::random(rng, 14, moves);
        let search = search_of(&world);
        check_path(&world, search, &mut scratch[..search.scratch_len()], rng);
        check_pose_path(
            &world,
            search,
            &mut scratch[..search.pose_scratch_len()],
            rng,
        );
        check_reach(&world, search, &mut scratch, rng);
    }
}

#[test]
fn hex_searches_match_dijkstra() {
    check_random_worlds::<Hex>(IsoMoves::Eight, |world| {
        Search::new(world.area).with_min_cost(world.minimum[0])
    });
}

#[test]
fn iso_searches_match_dijkstra() {
    for moves in [
        IsoMoves::Four,
        IsoMoves::Eight,
        IsoMoves::EightCuttingCorners,
    ] {
        check_random_worlds::<Iso>(
            moves,
            |&World {
                 area,
                 minimum: [edge, corner],
                 ..
             }| {
                Search::new(area)
                    .with_moves(moves)
                    .with_min_costs(edge, corner)
            },
        );
    }
}

fn corridor() -> Search<Hex> {
    Search::new(Area::new(6, 1, Stagger::None).unwrap())
}

fn corridor_cost(search: Search<Hex>, goal: i32, step_cost: u32) -> Result<u32, SearchError> {
    let mut scratch = [Slot::EMPTY; 6];
    search
        .path(&mut scratch, Hex::ZERO, Hex::new(goal, 0), |_| {
            Some(step_cost)
        })
        .map(|path| path.cost())
}

#[test]
fn a_limit_counts_expanded_cells() {
    assert_eq!(corridor_cost(corridor().with_limit(5), 5, 1), Ok(5));
    assert_eq!(
        corridor_cost(corridor().with_limit(4), 5, 1),
        Err(SearchError::LimitReached)
    );
    let range = |limit| {
        corridor()
            .with_limit(limit)
            .reach(&mut [Slot::EMPTY; 6], Hex::ZERO, 2, |_| Some(1))
            .err()
    };
    assert_eq!(
        (range(3), range(2)),
        (None, Some(SearchError::LimitReached))
    );
}

#[test]
fn open_ground_is_crossed_without_flooding() {
    let search = Search::new(Area::around(Hex::ZERO, 60).unwrap())
        .with_min_cost(10)
        .with_limit(60);
    let mut scratch = vec![Slot::EMPTY; search.scratch_len()];
    assert_eq!(
        search
            .path(&mut scratch, Hex::ZERO, Hex::new(30, 30), |_| Some(10))
            .unwrap()
            .cost(),
        600
    );
}

#[test]
fn a_search_that_cannot_be_right_says_why() {
    assert_eq!(
        corridor_cost(corridor(), 6, 1),
        Err(SearchError::OutsideArea)
    );
    assert_eq!(
        corridor_cost(corridor(), i32::MAX, 1),
        Err(SearchError::OutsideArea)
    );
    assert_eq!(
        corridor_cost(corridor(), 2, 0),
        Err(SearchError::CostBelowMinimum {
            cost: 0,
            minimum: 1
        })
    );
    assert_eq!(corridor_cost(corridor(), 5, u32::MAX / 5), Ok(u32::MAX));
    assert_eq!(
        corridor_cost(corridor(), 5, u32::MAX / 5 + 1),
        Err(SearchError::CostOverflow)
    );
}

#[test]
fn scratch_is_16_bytes_a_cell_and_too_little_is_an_error() {
    assert_eq!(size_of::<Slot>() * corridor().scratch_len(), 16 * 6);
    let scratch = &mut [Slot::EMPTY; 5];
    let too_small = |needed| Some(SearchError::ScratchTooSmall { needed, given: 5 });
    assert_eq!(
        corridor()
            .path(scratch, Hex::ZERO, Hex::ZERO, |_| None)
            .err(),
        too_small(6)
    );
    assert_eq!(
        corridor().reach(scratch, Hex::ZERO, 0, |_| None).err(),
        too_small(6)
    );
    let start = Pose::new(Hex::ZERO, HexDir::East);
    let mut turning = |search: Search<Hex>| {
        search
            .pose_path(scratch, start, Hex::ZERO, None, |_| None, |_, _| None)
            .err()
    };
    assert_eq!(turning(corridor()), too_small(36));
    assert_eq!(
        turning(Search::new(Area::around(Hex::ZERO, 8191).unwrap())),
        Some(SearchError::TooLarge)
    );
}
