//! Line of sight and field of view against a line drawn on the ground.

use std::collections::HashSet;

use fastrand::Rng;
use isoquat_tiles::{Beam, Iso, SearchError, Sight, field_of_view, line_of_sight};

use crate::grid::{Grid, extremes, nearest_on_line, sorted, square};

on_both_grids!(
    sight_follows_the_line_and_goes_both_ways,
    every_mix_of_options_follows_its_definition,
    one_beam_per_unit_of_radius_serves_the_finest_fence,
    a_bad_radius_is_refused_before_any_visit,
    the_longest_corridor_is_seen_to_its_end,
);

fn seen_from<C: Grid>(origin: C, radius: u32, is_opaque: impl Fn(C) -> bool) -> Vec<C> {
    let (mut beams, mut seen) = (vec![Beam::EMPTY; radius as usize], Vec::new());
    field_of_view(&mut beams, origin, radius, is_opaque, |cell| {
        seen.push(cell)
    })
    .unwrap();
    sorted(seen)
}

fn sight_follows_the_line_and_goes_both_ways<C: Grid>() {
    let mut rng = Rng::with_seed(9);
    for origin in extremes::<C>().cycle().take(120) {
        let (radius, density) = (rng.u32(..=12), rng.f32() * 0.4);
        let walls: HashSet<C> = square(12).filter(|_| rng.f32() < density).collect();
        let is_opaque = |cell| walls.contains(&(cell - origin));
        let mut expected = Vec::new();
        for end in square::<C>(12).filter(|cell| cell.steps() <= radius) {
            let clear = (1..end.steps()).all(|ring| {
                nearest_on_line(end, ring)
                    .iter()
                    .any(|cell| !walls.contains(cell))
            });
            assert_eq!(line_of_sight(origin, origin + end, is_opaque), clear);
            assert_eq!(line_of_sight(origin + end, origin, is_opaque), clear);
            expected.extend(clear.then_some(origin + end));
        }
        assert_eq!(seen_from(origin, radius, is_opaque), sorted(expected));
    }
}

fn seen_with<C: Grid>(sight: Sight, origin: C, is_opaque: impl Fn(C) -> bool) -> Vec<C> {
    let (mut beams, mut seen) = (vec![Beam::EMPTY; sight.scratch_len::<C>()], Vec::new());
    sight
        .field_of_view(&mut beams, origin, is_opaque, |cell| seen.push(cell))
        .unwrap();
    sorted(seen)
}

/// Whether a chain of clear cells follows the line to `end`, if need be with no squeeze in it.
fn has_chain<C: Grid>(end: C, is_sealed: bool, walls: &HashSet<C>) -> bool {
    let squeezes = |from: C, to: C| {
        let ([a, b], [x, y]) = (from.xy(), to.xy());
        C::SIDES == 8
            && a != x
            && b != y
            && walls.contains(&[a, y].into())
            && walls.contains(&[x, b].into())
    };
    let mut reached = vec![C::ZERO];
    for ring in 1..=end.steps() {
        let mut cells = nearest_on_line(end, ring);
        cells.retain(|cell| *cell == end || !walls.contains(cell));
        cells.retain(|&to| {
            reached
                .iter()
                .any(|&from| !(is_sealed && squeezes(from, to)))
        });
        reached = cells;
    }
    !reached.is_empty()
}

fn every_mix_of_options_follows_its_definition<C: Grid>() {
    let mut rng = Rng::with_seed(15);
    for (options, origin) in (0..160).zip(extremes::<C>().cycle()) {
        let [is_round, is_sealed, is_lit] = [1, 2, 4].map(|bit| options & bit != 0);
        let (radius, density) = (rng.u32(..=9), rng.f32() * 0.4);
        let mut sight = Sight::new(radius);
        sight = if is_round {
            sight.with_round_radius()
        } else {
            sight
        };
        sight = if is_sealed {
            sight.with_sealed_corners()
        } else {
            sight
        };
        sight = if is_lit {
            sight.with_lit_walls()
        } else {
            sight
        };
        let walls: HashSet<C> = square(12).filter(|_| rng.f32() < density).collect();
        let is_opaque = |cell| walls.contains(&(cell - origin));

        let in_radius = |cell: &C| match cell.ground() {
            [x, y] if is_round => x.hypot(y) <= f64::from(radius) + 0.5,
            _ => cell.steps() <= radius,
        };
        let direct: HashSet<C> = square(12)
            .filter(in_radius)
            .filter(|&end| has_chain(end, is_sealed, &walls))
            .collect();
        let is_seen_floor = |cell| direct.contains(&cell) && !walls.contains(&cell);
        let mut expected = Vec::new();
        for end in square::<C>(12) {
            let is_lit_wall =
                is_lit && in_radius(&end) && walls.contains(&end) && end.ring(1).any(is_seen_floor);
            let is_seen = direct.contains(&end) || is_lit_wall;
            assert_eq!(
                sight.sees(origin, origin + end, is_opaque),
                is_seen,
                "{sight:?} {end:?}"
            );
            if !walls.contains(&end) && !walls.contains(&C::ZERO) {
                assert_eq!(sight.sees(origin + end, origin, is_opaque), is_seen);
            }
            expected.extend(is_seen.then_some(origin + end));
        }
        assert_eq!(
            seen_with(sight, origin, is_opaque),
            sorted(expected),
            "{sight:?}"
        );
    }
}

#[test]
fn corridors_and_rooms_can_show_all_of_their_walls() {
    let corridor = seen_with(Sight::new(8).with_lit_walls(), Iso::ZERO, |cell| {
        cell.y != 0
    });
    assert_eq!(
        corridor
            .iter()
            .filter(|cell| cell.y == 1 && cell.x >= 0)
            .count(),
        9
    );
    let is_wall = |cell: Iso| !((0..9).contains(&cell.x) && (0..7).contains(&cell.y));
    for sight in [Sight::new(12), Sight::new(12).with_sealed_corners()] {
        let room = seen_with(sight.with_lit_walls(), Iso::ZERO, is_wall);
        assert_eq!(room.into_iter().filter(|&cell| is_wall(cell)).count(), 36);
    }
}

fn one_beam_per_unit_of_radius_serves_the_finest_fence<C: Grid>() {
    for radius in 2..24 {
        for parity in 0..2 {
            let fence: HashSet<C> = C::ZERO.ring(radius - 1).skip(parity).step_by(2).collect();
            let is_opaque = |cell| fence.contains(&cell);
            let expected = C::ZERO
                .range(radius)
                .filter(|&cell| line_of_sight(C::ZERO, cell, is_opaque));
            assert_eq!(seen_from(C::ZERO, radius, is_opaque), sorted(expected));
        }
    }
}

fn a_bad_radius_is_refused_before_any_visit<C: Grid>() {
    let look = |radius| {
        field_of_view(
            &mut [Beam::EMPTY; 4],
            C::ZERO,
            radius,
            |_| false,
            |_| panic!("visited"),
        )
    };
    assert_eq!(
        look(5),
        Err(SearchError::ScratchTooSmall {
            needed: 5,
            given: 4
        })
    );
    assert_eq!(look(32_768), Err(SearchError::TooLarge));
}

fn the_longest_corridor_is_seen_to_its_end<C: Grid>() {
    let seen = seen_from(C::ZERO, 32_767, |cell| cell.xy()[1] != 0);
    assert_eq!(
        seen.iter().filter(|cell| cell.xy()[1] == 0).count(),
        2 * 32_767 + 1
    );
}
