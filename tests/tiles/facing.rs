//! Directions, turns and arcs against angles on the ground.

use isoquat_tiles::{Direction, HexDir, HexTurn, IsoDir, IsoTurn, Pose};

use crate::grid::{EPSILON, Grid, extremes, sorted, square};

on_both_grids!(
    poses_step_along_their_facing,
    direction_is_nearest_in_angle_and_clockwise_on_ties,
    turning_towards_takes_the_smaller_turn_on_ties,
    arcs_are_closed_angles,
    wedges_list_their_arc_nearest_first,
);

fn targets<C: Grid>() -> impl Iterator<Item = C> {
    square::<C>(13)
        .chain(extremes())
        .filter(|&cell| cell != C::ZERO)
}

fn poses_step_along_their_facing<C: Grid>() {
    let cell = C::from([5, -8]);
    for facing in C::directions() {
        let pose = Pose::new(cell, facing);
        let step = pose.step().cell - cell;
        assert!(step.steps() == 1 && step.angle_from(facing) < EPSILON);
        assert_eq!(pose.advance(-3), Pose::new(cell - step * 3, facing));
        for goal in C::directions() {
            assert_eq!(pose.turn(facing.turn_to(goal)), Pose::new(cell, goal));
        }
    }
}

fn direction_is_nearest_in_angle_and_clockwise_on_ties<C: Grid>() {
    let from = C::from([-3, 2]);
    assert_eq!(from.direction_to(from), None);
    for delta in targets::<C>() {
        let nearest = C::Dir::from_index((delta.heading() + 0.5 + EPSILON) as u8);
        assert_eq!(from.direction_to(from + delta), Some(nearest), "{delta:?}");
    }
}

fn turning_towards_takes_the_smaller_turn_on_ties<C: Grid>() {
    for facing in C::directions() {
        let pose = Pose::new(C::ZERO, facing);
        assert_eq!(pose.turn(pose.turn_towards(C::ZERO)), pose);
        for target in targets::<C>() {
            let best = C::directions()
                .filter(|&dir| target.angle_from(dir) < 0.5 + EPSILON)
                .min_by_key(|&dir| C::ZERO.neighbor(dir).angle_from(facing).round() as u8);
            assert_eq!(
                Some(pose.turn(pose.turn_towards(target)).facing),
                best,
                "{pose:?} {target:?}"
            );
        }
    }
}

fn arcs_are_closed_angles<C: Grid>() {
    for facing in C::directions() {
        let pose = Pose::new(C::from([2, -9]), facing);
        for width in (0..=C::SIDES).chain([u32::MAX]) {
            assert!(pose.in_arc(pose.cell, width));
            for delta in targets::<C>() {
                let inside = delta.angle_from(facing) < f64::from(width) / 2.0 + EPSILON;
                assert_eq!(
                    pose.in_arc(pose.cell + delta, width),
                    inside,
                    "{pose:?} {delta:?} {width}"
                );
            }
        }
        // The longest vectors that the range allows.
        for corner in extremes::<C>().filter(|&cell| cell != C::ZERO) {
            let inside = corner.angle_from(facing) < 1.5 + EPSILON;
            assert_eq!(Pose::new(-corner, facing).in_arc(corner, 3), inside);
        }
    }
}

fn wedges_list_their_arc_nearest_first<C: Grid>() {
    for facing in C::directions() {
        let pose = Pose::new(C::from([-6, 1]), facing);
        for (radius, width) in
            (0..=C::SIDES + 1).flat_map(|width| [0, 1, 30].map(|radius| (radius, width)))
        {
            let wedge: Vec<C> = pose
                .wedge(radius, width)
                .map(|cell| cell - pose.cell)
                .collect();
            assert!(wedge.is_sorted_by_key(|cell| cell.steps()));
            let expected = square::<C>(radius as i32).filter(|&cell| {
                let in_angle = cell.angle_from(facing) < f64::from(width) / 2.0 + EPSILON;
                cell == C::ZERO || (cell.steps() <= radius && in_angle)
            });
            assert_eq!(sorted(wedge), sorted(expected), "{pose:?} {radius} {width}");
        }
    }
}

#[test]
fn turns_are_clockwise_counts_that_fit_in_a_byte() {
    assert_eq!(HexTurn::ALL.map(HexTurn::steps), [0, 1, 2, 3, -2, -1]);
    assert_eq!(
        IsoTurn::ALL.map(IsoTurn::steps),
        [0, 1, 2, 3, 4, -3, -2, -1]
    );
    for steps in (-20..20).chain([i32::MIN, i32::MAX]) {
        let (hex, iso) = (HexTurn::from_steps(steps), IsoTurn::from_steps(steps));
        assert_eq!(
            i32::from(HexDir::East.turn(hex).index()),
            steps.rem_euclid(6)
        );
        assert_eq!(
            i32::from(IsoDir::East.turn(iso).index()),
            steps.rem_euclid(8)
        );
        assert_eq!((hex + -hex, iso + -iso), (HexTurn::None, IsoTurn::None));
    }
    assert_eq!(size_of::<(HexDir, IsoDir)>(), 2);
}
