//! Drawing order against a depth buffer, from every side.

use std::collections::HashSet;

use fastrand::Rng;
use isoquat_tiles::{Direction, HexLayout, Iso, IsoLayout, Layout, Plot, Stagger, View};

use crate::grid::{EPSILON, Grid, random_pair, sorted, square};

on_both_grids!(a_view_turns_the_ground_and_turns_it_back);

const WIDTH: usize = 200;

/// A prism on the cells from one corner to the other, `done` eighths of the way along a step.
#[derive(Clone, Copy, Debug)]
struct Thing<C> {
    corners: [C; 2],
    step: C,
    done: u32,
    height: usize,
}

impl<C: Grid> Thing<C> {
    fn plot(&self) -> Plot<C> {
        Plot::new(self.corners[0])
            .extended_to(self.corners[1])
            .moved(self.step, self.done, 8)
    }

    /// Whether it stands on this point, in fractional cell coordinates.
    fn covers(&self, point: [f64; 2]) -> bool {
        let moved = self
            .step
            .xy()
            .map(|length| f64::from(length) * f64::from(self.done) / 8.0);
        let axes = [[1.0, 0.0], [0.0, 1.0], [1.0, 1.0]];
        axes[..if C::SIDES == 6 { 3 } else { 2 }]
            .iter()
            .all(|[a, b]| {
                let along = |[x, y]: [f64; 2]| a * x + b * y;
                let [first, second] = self.corners.map(|cell| along(cell.xy().map(f64::from)));
                let at = along(point) - along(moved);
                (at - first.midpoint(second)).abs() < (first - second).abs() / 2.0 + 0.5 - EPSILON
            })
    }
}

/// Buildings and walkers that share no ground.
fn town<C: Grid>(rng: &mut Rng) -> Vec<Thing<C>> {
    let (mut taken, mut things) = (HashSet::new(), Vec::new());
    for _ in 0..60 {
        let corner: C = random_pair(rng, 4);
        let (size, step) = match rng.bool() {
            true => (random_pair(rng, 3), C::ZERO),
            false => (C::ZERO, C::ZERO.neighbor(C::Dir::from_index(rng.u8(..)))),
        };
        let thing = Thing {
            corners: [corner, corner + size],
            step,
            done: rng.u32(..=8),
            height: rng.usize(1..30),
        };
        let swept = Thing {
            corners: [corner, corner + size + step],
            done: 0,
            ..thing
        };
        let cells: Vec<C> = square::<C>(8)
            .filter(|cell| swept.covers(cell.xy().map(f64::from)))
            .collect();
        if cells.iter().all(|cell| !taken.contains(cell)) {
            taken.extend(cells);
            things.push(thing);
        }
    }
    things
}

/// Whether painting `things` in order shows at each pixel the one whose ground is nearest.
fn paints_as_a_depth_buffer<C: Grid>(layout: Layout<C>, things: &[Thing<C>]) -> bool {
    let basis = |cell: [i32; 2]| {
        (layout.center(cell.into()) - layout.center(C::ZERO))
            .to_array()
            .map(f64::from)
    };
    let ([a, c], [b, d]) = (basis([1, 0]), basis([0, 1]));
    let (mut painted, mut nearest) = (vec![None; WIDTH * WIDTH], vec![None; WIDTH * WIDTH]);
    for (name, thing) in things.iter().enumerate() {
        for pixel in 30 * WIDTH..WIDTH * WIDTH {
            let [x, y] = [pixel % WIDTH, pixel / WIDTH].map(|at| at as f64 - 110.3);
            if thing.covers([d * x - b * y, a * y - c * x].map(|part| part / (a * d - b * c))) {
                for above in (0..thing.height).map(|rise| pixel - rise * WIDTH) {
                    painted[above] = Some(name);
                    nearest[above] = nearest[above].max(Some((pixel / WIDTH, name)));
                }
            }
        }
    }
    painted
        .into_iter()
        .eq(nearest.into_iter().map(|hit| Some(hit?.1)))
}

fn check_towns<C: Grid>(layout: Layout<C>) {
    let (rng, mut beyond_a_sort_key) = (&mut Rng::with_seed(19), 0);
    for steps in 0..24 {
        let view = View::new(C::ZERO, steps);
        let mut things = town::<C>(rng);
        for thing in &mut things {
            thing.corners = thing.corners.map(|cell| view.to_screen(cell));
            thing.step = view.to_screen(thing.step);
        }
        things.sort_by_key(|thing| {
            thing
                .corners
                .map(|cell| layout.center(cell).y)
                .into_iter()
                .max()
        });
        if beyond_a_sort_key == 0 {
            beyond_a_sort_key += u32::from(!paints_as_a_depth_buffer(layout, &things));
        }
        layout.sort_back_to_front(&mut things, Thing::plot);
        assert!(paints_as_a_depth_buffer(layout, &things), "{things:?}");
    }
    assert!(beyond_a_sort_key > 0);
}

#[test]
fn iso_towns_are_painted_as_a_depth_buffer_shows_them() {
    check_towns(IsoLayout::diamond(12, 6).unwrap());
}

#[test]
fn hex_towns_are_painted_as_a_depth_buffer_shows_them() {
    check_towns(HexLayout::new(10, 8, 4, Stagger::OddRows).unwrap());
    check_towns(HexLayout::new(12, 6, 6, Stagger::EvenColumns).unwrap());
}

#[test]
fn a_unit_is_in_front_of_a_building_on_its_near_sides_only() {
    let layout = IsoLayout::diamond(64, 32).unwrap();
    for far_corner in [Iso::new(1, 2), Iso::new(0, 3)] {
        let building = Plot::new(Iso::ZERO).extended_to(far_corner);
        for y in 0..=far_corner.y {
            for (x, is_in_front) in [(far_corner.x + 1, true), (-1, false)] {
                let mut plots = [Plot::new(Iso::new(x, y)), building];
                layout.sort_back_to_front(&mut plots, |&plot| plot);
                assert_eq!(plots[0] == building, is_in_front, "{x}, {y}");
            }
        }
    }
}

#[test]
fn plots_that_overlap_are_all_kept() {
    let (rng, layout) = (&mut Rng::with_seed(20), IsoLayout::diamond(64, 32).unwrap());
    for _ in 0..200 {
        let plot = |name| {
            (
                name,
                Plot::<Iso>::new(random_pair(rng, 4)).extended_to(random_pair(rng, 4)),
            )
        };
        let mut things: Vec<_> = (0..30).map(plot).collect();
        layout.sort_back_to_front(&mut things, |thing| thing.1);
        assert_eq!(
            sorted(things.iter().map(|thing| thing.0)),
            Vec::from_iter(0..30)
        );
    }
}

fn a_view_turns_the_ground_and_turns_it_back<C: Grid>() {
    let (pivot, degrees) = (C::from([3, -2]), if C::SIDES == 6 { 60 } else { 90 });
    for steps in -7..=7 {
        let view = View::new(pivot, steps);
        let (sin, cos) = f64::from(steps * degrees).to_radians().sin_cos();
        for arm in square::<C>(4) {
            let (shown, [x, y]) = (view.to_screen(pivot + arm), arm.ground());
            let [u, v] = (shown - pivot).ground();
            assert!((u - (x * cos - y * sin)).hypot(v - (x * sin + y * cos)) < EPSILON);
            assert_eq!(view.to_map(shown), pivot + arm);
        }
        for dir in C::directions() {
            assert_eq!(
                view.to_screen(pivot.neighbor(dir)),
                pivot.neighbor(view.facing(dir))
            );
        }
    }
}
