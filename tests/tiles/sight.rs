//! Line of sight and field of view against a line drawn on the ground.

use std::collections::HashSet;

use fastrand::Rng;
use isoquat_tiles::{Beam, SearchError, field_of_view, line_of_sight};

use crate::grid::{Grid, extremes, nearest_on_line, sorted, square};

on_both_grids!(
    sight_follows_the_line_and_goes_both_ways,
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
