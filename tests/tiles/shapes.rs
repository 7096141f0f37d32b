//! Lines, covers, rings, ranges and spirals against their definitions.

use isoquat_tiles::{Iso, MAX_COORD};

use crate::grid::{Grid, extremes, nearest_on_line, sorted, square};

on_both_grids!(
    lines_take_the_nearest_cell_of_each_ring,
    lines_keep_their_cells_when_moved_or_reversed,
    covers_are_the_cells_that_the_segment_touches,
    rings_ranges_and_spirals_are_sets_by_distance,
    shapes_span_the_whole_range,
    footprints_are_the_cells_nearest_to_a_centre_or_a_corner,
);

fn footprints_are_the_cells_nearest_to_a_centre_or_a_corner<C: Grid>() {
    let at = C::from([5, -9]);
    let corner: Vec<C> = square::<C>(1)
        .filter(|cell| cell.steps() <= 1 && cell.xy().iter().all(|&n| n >= 0))
        .collect();
    assert_eq!(
        (at.footprint(0).count(), corner.len()),
        (0, C::SIDES as usize / 2)
    );
    for size in 1..9_u32 {
        let core = if size % 2 == 1 {
            &[C::ZERO][..]
        } else {
            &corner
        };
        let is_covered = |&cell: &C| {
            core.iter()
                .any(|&part| (cell - part).steps() <= (size - 1) / 2)
        };
        assert_eq!(
            sorted(at.footprint(size)),
            sorted(square(9).filter(is_covered).map(|cell| at + cell))
        );
    }
}

/// Collects by `next`, checking the length at each step, and again by `fold`.
fn collect_exact<C: Grid>(mut shape: impl ExactSizeIterator<Item = C> + Clone) -> Vec<C> {
    let mut cells = Vec::new();
    shape.clone().for_each(|cell| cells.push(cell));
    for (index, &cell) in cells.iter().enumerate() {
        assert_eq!(shape.len(), cells.len() - index);
        assert_eq!(shape.clone().fold(0, |count, _| count + 1), shape.len());
        assert_eq!(shape.next(), Some(cell));
    }
    assert_eq!((shape.next(), shape.next()), (None, None));
    assert_eq!(shape.count(), 0);
    cells
}

fn lines_take_the_nearest_cell_of_each_ring<C: Grid>() {
    for end in square::<C>(14) {
        let line = collect_exact(C::ZERO.line_to(end));
        assert_eq!(line.len() as u32, end.steps() + 1);
        assert!(line.windows(2).all(|pair| (pair[1] - pair[0]).steps() == 1));
        for (ring, cell) in (0..).zip(line) {
            assert!(
                nearest_on_line(end, ring).contains(&cell),
                "{cell:?} on the way to {end:?}"
            );
        }
    }
}

fn lines_keep_their_cells_when_moved_or_reversed<C: Grid>() {
    for end in square::<C>(14) {
        let line: Vec<C> = C::ZERO.line_to(end).collect();
        for by in square::<C>(1).map(|cell| cell * (MAX_COORD - 15)) {
            let moved = line.iter().map(|&cell| cell + by);
            assert!(by.line_to(end + by).eq(moved.clone()));
            assert!((end + by).line_to(by).eq(moved.rev()));
        }
    }
}

/// Whether the segment from zero to `end` meets the closed outline of `cell`: no axis parts them.
fn touches<C: Grid>(end: C, cell: C) -> bool {
    let [end, [x, y]] = [end, cell].map(|cell| cell.xy().map(|value| 6 * i64::from(value)));
    [end, [1, 0], [0, 1], [1, 1], [2, -1], [1, -2]]
        .into_iter()
        .all(|[dx, dy]| {
            let across = |[x, y]: [i64; 2]| x * dy - y * dx;
            let mut corners = C::OUTLINE.iter().map(|[u, v]| across([x + u, y + v]));
            corners.clone().any(|at| at >= across(end).min(0))
                && corners.any(|at| at <= across(end).max(0))
        })
}

fn covers_are_the_cells_that_the_segment_touches<C: Grid>() {
    let start = C::from([40, -7]);
    for end in square::<C>(9) {
        let cover = start.cover_to(start + end);
        let (least, most) = cover.size_hint();
        let cover: Vec<C> = cover.map(|cell| cell - start).collect();
        assert!((least..=most.unwrap()).contains(&cover.len()));
        assert_eq!((cover[0], cover[cover.len() - 1]), (C::ZERO, end));
        assert!(
            cover
                .windows(2)
                .all(|pair| (pair[1] - pair[0]).steps() == 1)
        );
        let touched = square::<C>(10).filter(|&cell| touches(end, cell));
        assert_eq!(sorted(cover), sorted(touched), "{end:?}");
    }
}

fn rings_ranges_and_spirals_are_sets_by_distance<C: Grid>() {
    let center = C::from([-5, 12]);
    let mut spiral = Vec::new();
    for radius in 0..8 {
        let within: Vec<C> = square::<C>(8)
            .filter(|cell| cell.steps() <= radius)
            .collect();
        let mut ring: Vec<C> = within
            .iter()
            .copied()
            .filter(|cell| cell.steps() == radius)
            .collect();
        ring.sort_by(|a, b| a.heading().total_cmp(&b.heading()));
        spiral.extend(&ring);
        let moved = |cells: &[C]| cells.iter().map(|&cell| cell + center).collect::<Vec<C>>();
        assert_eq!(collect_exact(center.ring(radius)), moved(&ring));
        assert_eq!(collect_exact(center.range(radius)), moved(&within));
        assert_eq!(collect_exact(center.spiral(radius)), moved(&spiral));
    }
}

#[test]
fn manhattan_shapes_count_edge_steps() {
    let steps = |cell: &Iso| cell.x.unsigned_abs() + cell.y.unsigned_abs();
    for radius in 0..8 {
        let ring = collect_exact(Iso::ZERO.manhattan_ring(radius));
        assert_eq!(
            sorted(ring),
            sorted(square(8).filter(|cell| steps(cell) == radius))
        );
        let range = collect_exact(Iso::ZERO.manhattan_range(radius));
        assert!(square(8).filter(|cell| steps(cell) <= radius).eq(range));
    }
    assert!(Iso::ZERO.manhattan_ring(1).eq(Iso::ZERO.edge_neighbors()));
}

fn shapes_span_the_whole_range<C: Grid>() {
    let radius = MAX_COORD as u32;
    for from in extremes::<C>() {
        assert!(
            from.ring(radius)
                .take(9)
                .all(|cell| (cell - from).steps() == radius)
        );
        assert!(
            from.range(radius)
                .take(9)
                .all(|cell| (cell - from).steps() == radius)
        );
        for to in extremes::<C>() {
            assert_eq!(from.line_to(to).len(), (to - from).steps() as usize + 1);
            for (ring, cell) in (0..9).zip(from.line_to(to)) {
                assert!(nearest_on_line(to - from, ring).contains(&(cell - from)));
                assert!(from.cover_to(to).take(40).any(|covered| covered == cell));
            }
        }
    }
}
