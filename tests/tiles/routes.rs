//! The look of routes: how straight they are, what they cost to find, and their waypoints.

use std::cell::Cell;

use fastrand::Rng;
use isoquat_tiles::{Area, Iso, IsoMoves, Search, Slot, Stagger, Step, Wrap};

use crate::{
    grid::{EPSILON, Grid, random_area, random_pair},
    world::World,
};

on_both_grids!(
    routes_over_even_ground_keep_to_the_line,
    open_ground_is_crossed_without_flooding_at_any_size,
    waypoints_are_the_cells_at_which_a_leg_has_to_end,
);

/// How far from the line between its ends a route strays, in cells.
fn stray<C: Grid>(area: Area<C>, route: impl Iterator<Item = C>) -> f64 {
    let mut cells: Vec<C> = route.collect();
    for index in 1..cells.len() {
        cells[index] = area.nearest_copy(cells[index - 1], cells[index]);
    }
    let [dx, dy] = (cells[cells.len() - 1] - cells[0]).ground();
    let miss = |&cell: &C| {
        let [x, y] = (cell - cells[0]).ground();
        (x * dy - y * dx).abs() / dx.hypot(dy).max(1.0)
    };
    cells.iter().map(miss).fold(0.0, f64::max)
}

fn even_cost<C: Grid>(costs: [u32; 2]) -> impl Fn(Step<C>) -> Option<u32> + Copy {
    move |step| Some(costs[usize::from(World::<C>::crosses_corner(step.dir))])
}

fn routes_over_even_ground_keep_to_the_line<C: Grid>() {
    let (rng, mut scratch) = (&mut Rng::with_seed(17), vec![Slot::EMPTY; 200 * 200]);
    let prices = [[1, 1], [10, 14], [5741, 8119], [1, 2], [2, 5]];
    for (round, costs) in prices.into_iter().cycle().take(600).enumerate() {
        let moves = *rng.choice(C::MOVES).unwrap();
        let (area, start, goal) = if round % 4 == 0 {
            let torus = Area::new(30, 24, Stagger::None)
                .unwrap()
                .with_wrap(Wrap::Both)
                .unwrap();
            (torus, random_pair::<C>(rng, 30), random_pair::<C>(rng, 30))
        } else {
            let around = Area::new(200, 200, Stagger::ALL[rng.usize(..5)]).unwrap();
            (
                around.with_origin([-100, -100].into()).unwrap(),
                random_pair(rng, 10),
                random_pair(rng, 12),
            )
        };
        for minimum in [costs, [costs[0]; 2], [1, 1], [0, 0]] {
            let route =
                C::search(area, moves, minimum).path(&mut scratch, start, goal, even_cost(costs));
            let route = route.unwrap();
            assert!(
                stray(area, route.clone()) <= 1.0 + EPSILON,
                "{costs:?} {minimum:?} {moves:?} {route:?}"
            );
        }
        let search = C::search(area, moves, [1, 1]);
        let budget = search
            .path(&mut scratch, start, goal, even_cost(costs))
            .unwrap()
            .cost();
        let mut reach = search
            .reach(&mut scratch, start, budget, even_cost(costs))
            .unwrap();
        let route = reach.path_to(goal).unwrap();
        assert!(
            stray(area, route.clone()) <= 1.0 + EPSILON,
            "{costs:?} {moves:?} {route:?}"
        );
    }
}

#[test]
fn a_row_is_walked_along_and_a_detour_does_not_zigzag() {
    let scratch = &mut [Slot::EMPTY; 21 * 9];
    let search = Search::new(Area::new(5, 3, Stagger::None).unwrap());
    let route = search.path(scratch, Iso::new(0, 2), Iso::new(4, 2), |_| Some(1));
    assert!(route.unwrap().all(|cell| cell.y == 2));

    // Two walls, each with a gap in the last row.
    let search = Search::new(Area::new(21, 9, Stagger::None).unwrap());
    let walking = search.weighted(|cell: Iso| (cell.x % 10 != 5 || cell.y == 8).then_some(1));
    let route = search
        .path(scratch, Iso::ZERO, Iso::new(20, 0), walking)
        .unwrap();
    assert!(
        route
            .filter(|cell| (5..=15).contains(&cell.x))
            .all(|cell| cell.y == 8)
    );
}

fn open_ground_is_crossed_without_flooding_at_any_size<C: Grid>() {
    let mut scratch = vec![Slot::EMPTY; 2049 * 2049];
    for (side, scale) in [(1001, 1), (2047, 1), (2048, 1), (2049, 1), (2048, 100_003)] {
        for &moves in C::MOVES {
            let (costs, calls) = ([10 * scale, 14 * scale], Cell::new(0));
            let area = Area::new(side, side, Stagger::None).unwrap();
            let counted = |step| {
                calls.set(calls.get() + 1);
                even_cost(costs)(step)
            };
            let route = C::search(area, moves, costs).path(
                &mut scratch,
                C::ZERO,
                [1000, 500].into(),
                counted,
            );
            let route = route.unwrap();
            // Eight neighbours, and two more steps round each of three corners.
            assert!(
                calls.get() <= 14 * route.len() + 8,
                "{} calls at {side}",
                calls.get()
            );
            assert!(stray(area, route) <= 1.0);
        }
    }
}

#[test]
fn jumps_leave_far_ground_alone() {
    let area = Area::new(2048, 2048, Stagger::None).unwrap();
    let search = Search::new(area)
        .with_min_costs(10, 14)
        .with_moves(IsoMoves::Eight);
    let mut scratch = vec![Slot::EMPTY; search.scratch_len()];
    let (start, goal) = (Iso::new(1000, 1000), Iso::new(1020, 1007));
    let straight = search
        .jump_path(&mut scratch, start, goal, |_| true)
        .unwrap();
    assert!(stray(area, straight) <= 1.0);
    let round_a_post = search.jump_path(&mut scratch, start, goal, |cell| {
        assert!(cell.distance(start) < 200);
        cell != Iso::new(1003, 1001)
    });
    assert_eq!(round_a_post.unwrap().cost(), 7 * 14 + 13 * 10);
}

fn waypoints_are_the_cells_at_which_a_leg_has_to_end<C: Grid>() {
    let (rng, mut scratch) = (&mut Rng::with_seed(18), [Slot::EMPTY; 400]);
    for _ in 0..400 {
        let area = random_area::<C>(rng, 20);
        let world = World::even(area, C::MOVES[0], [10, 14], |_| rng.u8(..8) > 0);
        let (start, goal) = (world.random_cell(rng), world.random_cell(rng));
        let Ok(route) = world
            .search()
            .path(&mut scratch, start, goal, |step| world.cost(step))
        else {
            continue;
        };
        let mut cells: Vec<C> = route.clone().collect();
        let last = cells.len() - 1;
        for index in 1..=last {
            cells[index] = area.nearest_copy(cells[index - 1], cells[index]);
        }
        let is_corner =
            |&i: &usize| i == 0 || i == last || cells[i] - cells[i - 1] != cells[i + 1] - cells[i];
        assert!(
            route
                .clone()
                .corners()
                .eq((0..=last).filter(is_corner).map(|i| cells[i]))
        );

        let is_clear = |from: C, to: C| {
            from.cover_to(to)
                .all(|cell| area.contains(cell) && world.is_open(cell))
        };
        let place = |stop| cells.iter().position(|&cell| cell == stop).unwrap();
        let stops: Vec<usize> = route.waypoints(is_clear).map(place).collect();
        assert_eq!((stops[0], stops[stops.len() - 1]), (0, last));
        for leg in stops.windows(2) {
            let (from, to) = (leg[0], leg[1]);
            assert!(to == from + 1 || (to > from && is_clear(cells[from], cells[to])));
            assert!(to == last || !is_clear(cells[from], cells[to + 1]));
        }
    }
}
