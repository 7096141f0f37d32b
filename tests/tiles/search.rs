//! Routes, ranges, flow fields and regions against a plain Dijkstra on random maps.

use fastrand::Rng;
use isoquat_tiles::{
    Area, Direction, Hex, HexDir, Iso, IsoMoves, Pose, Search, SearchError, Slot, Stagger, Step,
    TileMap,
};

use crate::{
    grid::{Grid, random_area, random_pair, square},
    world::{World, dijkstra, price},
};

on_both_grids!(
    searches_match_dijkstra,
    searches_of_wide_maps_match_dijkstra,
    regions_connect_what_routes_do,
    a_window_holds_every_route_within_its_radius,
);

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

fn check_approach<C: Grid>(
    world: &World<C>,
    search: Search<C>,
    scratch: &mut [Slot],
    rng: &mut Rng,
) {
    let (start, range) = (world.random_cell(rng), rng.u32(..4));
    let goals: Vec<C> = (0..rng.u8(1..4))
        .map(|_| world.random_cell(rng) + random_pair(rng, 2))
        .collect();
    let [cols, rows] = [world.area.cols(), world.area.rows()].map(|size| size as i32);
    let remoteness = |cell: C| {
        let copies = goals.iter().flat_map(|&goal| {
            let at = goal.to_offset(world.area.stagger());
            let laps = square::<[i32; 2]>(if world.area.wrapping() == Default::default() {
                0
            } else {
                5
            });
            laps.map(move |[x, y]| {
                (
                    C::from_offset(
                        [at.col + x * cols, at.row + y * rows].into(),
                        world.area.stagger(),
                    ),
                    x,
                    y,
                )
            })
        });
        // A lap leads to a copy only along an axis that wraps.
        let wraps = |x, y| {
            let [col, row] = world.area.origin().to_array();
            world.area.contains(C::from_offset(
                [col + x * cols, row + y * rows].into(),
                world.area.stagger(),
            ))
        };
        let moves = |way: C| match world.moves {
            IsoMoves::Four => way.xy()[0].unsigned_abs() + way.xy()[1].unsigned_abs(),
            _ => way.steps(),
        };
        let ways = copies
            .filter(|&(_, x, y)| wraps(x, y))
            .map(|(copy, ..)| copy - cell);
        ways.map(|way| (moves(way), way.length_squared()))
            .min()
            .unwrap()
    };
    let ranked: Vec<_> = world
        .costs_from(start)
        .into_iter()
        .map(|(cell, cost)| (remoteness(cell), cost))
        .collect();
    let in_range = ranked.iter().filter(|((moves, _), _)| *moves <= range);

    let route = search
        .approach(scratch, start, &goals, range, |step| world.cost(step))
        .unwrap();
    let (cost, shortfall, [first, last]) = (route.cost(), route.shortfall(), world.ends(route));
    assert_eq!(first, start);
    match in_range.map(|&(_, cost)| cost).min() {
        Some(least) => assert!(cost == least && shortfall.is_none() && remoteness(last).0 <= range),
        None => assert_eq!(
            (Some(&(remoteness(last), cost)), shortfall),
            (ranked.iter().min(), Some(SearchError::NoPath))
        ),
    }
}

fn check_flow<C: Grid>(world: &World<C>, search: Search<C>, scratch: &mut [Slot], rng: &mut Rng) {
    let goals: Vec<C> = (0..rng.u8(1..4)).map(|_| world.random_cell(rng)).collect();
    let budget = [9, 900, u32::MAX][rng.usize(..3)];
    let flow = search
        .flow(scratch, goals.iter().copied(), budget, |step| {
            world.cost(step)
        })
        .unwrap();
    for _ in 0..3 {
        let start = world.random_cell(rng);
        let costs = world.costs_from(start);
        let least = goals
            .iter()
            .filter_map(|goal| costs.get(goal))
            .min()
            .copied();
        assert_eq!(
            flow.cost_from(start),
            least.filter(|&least| least <= budget)
        );
        let (mut cell, mut spent) = (start, 0);
        for _ in 0..world.area.cell_count() {
            if let Some(dir) = flow.direction(cell) {
                let (next, cost) = world.step(cell, dir.index()).expect("the step is legal");
                (cell, spent) = (next, spent + cost);
            }
        }
        assert_eq!(
            goals.contains(&cell).then_some(spent),
            flow.cost_from(start)
        );
    }
}

/// Every search shares one scratch slice that is never cleared.
fn searches_match_dijkstra<C: Grid>() {
    let (rng, mut scratch) = (&mut Rng::with_seed(10), vec![Slot::EMPTY; 14 * 14 * 8]);
    for &moves in C::MOVES {
        for _ in 0..300 {
            let world = World::<C>::random(rng, 14, moves);
            let search = world.search();
            check_path(&world, search, &mut scratch[..search.scratch_len()], rng);
            check_pose_path(
                &world,
                search,
                &mut scratch[..search.pose_scratch_len()],
                rng,
            );
            check_reach(&world, search, &mut scratch, rng);
            check_approach(&world, search, &mut scratch[rng.usize(..40)..], rng);
            check_flow(&world, search, &mut scratch, rng);
        }
    }
}

/// These have too many cells to be wiped in one go, and so show what an earlier search left.
fn searches_of_wide_maps_match_dijkstra<C: Grid>() {
    let (rng, mut scratch) = (&mut Rng::with_seed(11), vec![Slot::EMPTY; 200 * 200]);
    for stagger in Stagger::ALL.into_iter().cycle().take(60) {
        let area = Area::<C>::new(rng.u32(130..200), rng.u32(130..200), stagger).unwrap();
        let start = area.cell_at(rng.usize(..area.cell_count())).unwrap();
        let is_open = |cell| start.distance(cell) < 12 && rng.u8(..5) > 0;
        let world = World::even(area, C::MOVES[0], [10, 14], is_open);
        let reach = world
            .search()
            .reach(&mut scratch, start, u32::MAX, |step| world.cost(step))
            .unwrap();
        let costs = world.costs_from(start);
        assert!(
            start
                .range(14)
                .all(|cell| reach.cost_to(cell) == costs.get(&cell).copied())
        );
        assert!(
            reach
                .iter()
                .rev()
                .eq(Vec::from_iter(reach.iter()).into_iter().rev())
        );
    }
}

fn random_even_world<C: Grid>(rng: &mut Rng, area: Area<C>, minimum: [u32; 2]) -> World<C> {
    let (moves, density) = (*rng.choice(C::MOVES).unwrap(), rng.f32() * 0.45);
    World::even(area, moves, minimum, |_| rng.f32() >= density)
}

#[test]
fn jumps_match_dijkstra() {
    let (rng, mut scratch) = (&mut Rng::with_seed(12), vec![Slot::EMPTY; 900]);
    let costs = [
        [1, 1],
        [10, 14],
        [2, 3],
        [70_000, 98_995],
        [10, 19],
        [1, 2],
        [3, 2],
        [2, 9],
        [0, 0],
    ];
    for (round, minimum) in costs.into_iter().cycle().take(1350).enumerate() {
        let area = match round % 16 {
            // Longer than a scan.
            0 => Area::new(300, 3, Stagger::None).unwrap(),
            1..8 => Area::new(16, 16, Stagger::None).unwrap(),
            _ => random_area(rng, 16),
        };
        let world = match round % 16 {
            0 => World::even(area, Iso::MOVES[round % 3], minimum, |_| rng.u8(..) > 1),
            _ => random_even_world::<Iso>(rng, area, minimum),
        };
        let start = world.random_cell(rng);
        let costs = world.costs_from(start);
        for _ in 0..12 {
            let goal = world.random_cell(rng);
            let route = world
                .search()
                .jump_path(&mut scratch, start, goal, |cell| world.is_open(cell));
            let expected = costs.get(&goal).map(|&cost| (cost, [start, goal]));
            assert_eq!(
                route.map(|route| (route.cost(), world.ends(route))),
                expected.ok_or(SearchError::NoPath)
            );
        }
    }
}

fn regions_connect_what_routes_do<C: Grid>() {
    let (rng, mut labels) = (&mut Rng::with_seed(13), [u32::MAX; 144]);
    for _ in 0..300 {
        let area = random_area::<C>(rng, 12);
        let world = random_even_world(rng, area, [1, 1]);
        let search = world.search();
        let count = search
            .label_regions(&mut labels, |cell| world.is_open(cell))
            .unwrap();
        let used = &labels[..area.cell_count()];
        assert!(
            (1..=count).all(|label| used.contains(&label))
                && used.iter().all(|&label| label <= count)
        );
        let start = world.random_cell(rng);
        let costs = world.costs_from(start);
        for (goal, &label) in area.cells().zip(used) {
            assert_eq!(label != 0, world.is_open(goal));
            assert_eq!(
                search.connects(&labels, start, goal),
                Ok(costs.contains_key(&goal))
            );
        }
    }
}

fn a_window_holds_every_route_within_its_radius<C: Grid>() {
    let (rng, mut scratch) = (&mut Rng::with_seed(14), [Slot::EMPTY; 144]);
    for _ in 0..400 {
        let area = random_area::<C>(rng, 12);
        let (map, world) = (
            TileMap::new(area, &[1; 144]).unwrap(),
            World::even(area, C::MOVES[0], [1, 1], |_| true),
        );
        let (center, radius) = (world.random_cell(rng), rng.u32(..5));
        let window = area.window(center, radius).unwrap();
        assert!(window.cells().all(|cell| area.contains(cell)));
        assert!(
            center
                .range(radius)
                .all(|cell| window.contains(cell) == area.contains(cell))
        );
        assert!(window.cell_count() <= 2 * (2 * radius as usize + 1).pow(2));
        let search = Search::new(window);
        let reach = search
            .reach(&mut scratch, center, radius, |step| Some(map[step.to]))
            .unwrap();
        let near = world
            .costs_from(center)
            .into_values()
            .filter(|&cost| cost <= radius);
        assert_eq!(reach.iter().len(), near.count());
    }
}

#[test]
fn a_flow_charges_steps_the_way_that_units_take_them() {
    let (search, scratch) = (
        Search::new(Area::new(2, 1, Stagger::None).unwrap()),
        &mut [Slot::EMPTY; 2],
    );
    let walking = search.weighted(|cell: Iso| Some([1, 5][cell.x as usize]));
    let flow = search
        .flow(scratch, [Iso::new(1, 0)], u32::MAX, walking)
        .unwrap();
    assert_eq!(flow.cost_from(Iso::ZERO), Some(5));
}

#[test]
fn a_minimum_that_is_too_high_is_caught_only_on_a_step_that_is_taken() {
    let search = Search::new(Area::new(5, 3, Stagger::None).unwrap()).with_moves(IsoMoves::Four);
    let road = |step: Step<Iso>| Some(if step.to.y == 2 { 1 } else { 10 });
    let cost = |least, row| {
        let search = search.with_min_cost(least);
        search
            .path(
                &mut [Slot::EMPTY; 15],
                Iso::new(0, row),
                Iso::new(4, row),
                road,
            )
            .map(|path| path.cost())
    };
    assert_eq!((cost(1, 0), cost(10, 0)), (Ok(35), Ok(40)));
    assert_eq!(
        cost(10, 1),
        Err(SearchError::CostBelowMinimum {
            cost: 1,
            minimum: 10
        })
    );
}

#[test]
fn an_approach_that_is_cut_short_says_why() {
    let scratch = &mut [Slot::EMPTY; 6];
    let mut approach = |search: Search<Hex>, goals: &[Hex], cost| {
        let mut route = search.approach(scratch, Hex::ZERO, goals, 0, |_| Some(cost))?;
        Ok((route.shortfall(), route.next_back().unwrap().q))
    };
    let far = [Hex::new(5, 0)];
    assert_eq!(
        approach(corridor().with_limit(2), &far, 1),
        Ok((Some(SearchError::LimitReached), 2))
    );
    assert_eq!(
        approach(corridor(), &far, 1 << 30),
        Ok((Some(SearchError::CostOverflow), 3))
    );
    assert_eq!(approach(corridor(), &[], 1), Err(SearchError::NoPath));
    assert_eq!(
        approach(corridor(), &[Hex::new(i32::MIN, 0)], 1),
        Err(SearchError::OutsideArea)
    );
}

#[test]
fn an_overflow_is_noticed_away_from_the_edges_too() {
    let search = Search::new(Area::around(Iso::ZERO, 9).unwrap());
    for cost in [u32::MAX / 2 + 1, u32::MAX] {
        let scratch = &mut [Slot::EMPTY; 19 * 19];
        let route = search.path(scratch, Iso::ZERO, Iso::new(2, 0), |_| Some(cost));
        assert_eq!(route.err(), Some(SearchError::CostOverflow));
        assert_eq!(
            search
                .reach(scratch, Iso::ZERO, u32::MAX, |_| Some(cost))
                .unwrap()
                .iter()
                .len(),
            9
        );
    }
}

#[test]
fn an_overflow_is_noticed_in_scratch_that_has_been_used() {
    let search = Search::new(Area::new(32, 1, Stagger::None).unwrap());
    let (scratch, goal) = (&mut [Slot::EMPTY; 32], Hex::new(31, 0));
    assert!(search.path(scratch, Hex::ZERO, goal, |_| Some(1)).is_ok());
    let steep = |step: Step<Hex>| Some(if step.to.q == 1 { u32::MAX - 1 } else { 2 });
    assert_eq!(
        search.path(scratch, Hex::ZERO, goal, steep).err(),
        Some(SearchError::CostOverflow)
    );
}

#[test]
fn a_clear_line_is_within_any_limit_on_jumps() {
    let search = Search::new(Area::new(64, 3, Stagger::None).unwrap())
        .with_min_costs(10, 14)
        .with_limit(10);
    let scratch = &mut [Slot::EMPTY; 64 * 3];
    let route = search.jump_path(scratch, Iso::new(0, 1), Iso::new(63, 1), |_| true);
    assert_eq!(route.map(|route| route.cost()), Ok(630));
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
    assert_eq!(
        corridor().flow(scratch, [Hex::ZERO], 0, |_| None).err(),
        too_small(6)
    );
    assert_eq!(
        corridor().label_regions(&mut [0; 5], |_| true).err(),
        too_small(6)
    );
    assert_eq!(
        corridor().connects(&[0; 5], Hex::ZERO, Hex::ZERO).err(),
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

#[test]
fn an_approach_that_arrives_on_its_last_expansion_is_not_cut_short() {
    let search = Search::new(Area::new(2, 2, Stagger::None).unwrap()).with_limit(1);
    let weights = search.weighted(|cell: Iso| Some([3, 2, 1, 3][(cell.y * 2 + cell.x) as usize]));
    let (scratch, goal) = (&mut [Slot::EMPTY; 4], Iso::new(1, 0));
    let mut route = search
        .approach(scratch, Iso::ZERO, &[goal], 0, weights)
        .unwrap();
    assert_eq!((route.shortfall(), route.next_back()), (None, Some(goal)));
}
