//! The path-finding crates, each in its fastest ordinary set-up.

use grid_pathfinding::PathingGrid;
use grid_util::{grid::ValueGrid, point::Point};

use crate::{maps::Map, routes::Router};

/// A* of the `pathfinding` crate, on the indices of a padded array.
pub fn pathfinding(map: &Map, [edge, corner]: [u32; 2]) -> Router<'_> {
    let (width, weights) = (map.side as i32 + 2, map.padded());
    Box::new(move |ends| {
        let [start, goal] = ends.map(|[x, y]| (y + 1) * width + x + 1);
        let weight = |at: i32| u32::from(weights[at as usize]);
        let successors = |&at: &i32| {
            crate::textbook::STEPS
                .into_iter()
                .filter_map(move |[dx, dy]| {
                    let (next, is_corner) = (at + dy * width + dx, dx != 0 && dy != 0);
                    let clips = is_corner && (weight(at + dx) == 0 || weight(at + dy * width) == 0);
                    (weight(next) > 0 && !clips)
                        .then(|| (next, weight(next) * if is_corner { corner } else { edge }))
                })
        };
        let (goal_x, goal_y) = (goal % width, goal / width);
        let estimate = |&at: &i32| {
            let (a, b) = (goal_x.abs_diff(at % width), goal_y.abs_diff(at / width));
            a.max(b) * edge + a.min(b) * (corner - edge)
        };
        let found = pathfinding::prelude::astar(&start, successors, estimate, |&at| at == goal);
        Some(std::hint::black_box(found?).1)
    })
}

/// Jump point search of `grid_pathfinding`, with its tables and regions made beforehand. It always
/// cuts corners, and its steps cost 70 and 99.
pub fn grid_pathfinding(map: &Map) -> Router<'_> {
    let mut grid = PathingGrid::new(map.side, map.side, false);
    for (index, _) in map
        .weights
        .iter()
        .enumerate()
        .filter(|&(_, &weight)| weight == 0)
    {
        grid.set((index % map.side) as i32, (index / map.side) as i32, true);
    }
    grid.generate_components();
    Box::new(move |ends| {
        let [start, goal] = ends.map(|[x, y]| Point::new(x, y));
        let route = grid.get_path_single_goal(start, goal, false)?;
        let cost = |step: &[Point]| {
            if step[0].x != step[1].x && step[0].y != step[1].y {
                99
            } else {
                70
            }
        };
        Some(route.windows(2).map(cost).sum())
    })
}
