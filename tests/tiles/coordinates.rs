//! Conversions, symmetries, checked forms, and hex edges and corners.

use std::f64::consts::TAU;

use isoquat_tiles::{
    Cube, Direction, Doubled, Hex, HexCorner, HexDir, HexEdge, HexTurn, Iso, IsoDir, IsoTurn,
    MAX_COORD, Offset, Orientation, Stagger,
};

use crate::grid::{EPSILON, Grid, extremes, sorted, square};

on_both_grids!(offsets_convert_without_loss, distance_counts_steps);

fn offsets_convert_without_loss<C: Grid>() {
    for stagger in Stagger::ALL {
        for cell in square::<C>(9).chain(extremes()) {
            assert_eq!(C::from_offset(cell.to_offset(stagger), stagger), cell);
        }
        for offset in square::<Offset>(9) {
            assert_eq!(C::from_offset(offset, stagger).to_offset(stagger), offset);
        }
    }
}

fn distance_counts_steps<C: Grid>() {
    for from in square::<C>(3).chain(extremes()) {
        for to in square::<C>(3).chain(extremes()) {
            assert_eq!(from.distance(to), (to - from).steps());
        }
    }
}

#[test]
fn hex_offsets_follow_the_textbook() {
    for hex @ Hex { q, r } in square(9) {
        for (stagger, offset) in [
            (Stagger::OddRows, [q + (r - (r & 1)) / 2, r]),
            (Stagger::EvenRows, [q + (r + (r & 1)) / 2, r]),
            (Stagger::OddColumns, [q, r + (q - (q & 1)) / 2]),
            (Stagger::EvenColumns, [q, r + (q + (q & 1)) / 2]),
        ] {
            assert_eq!(hex.to_offset(stagger), offset.into());
        }
    }
}

#[test]
fn neighbours_follow_the_classic_odd_row_table() {
    // Iso index, hex index, dy, then dx on an even and an odd row.
    for (iso, hex, dy, dx) in [
        (0, Some(0), 0, [1, 1]),
        (1, Some(1), 1, [0, 1]),
        (2, None, 2, [0, 0]),
        (3, Some(2), 1, [-1, 0]),
        (4, Some(3), 0, [-1, -1]),
        (5, Some(4), -1, [-1, 0]),
        (6, None, -2, [0, 0]),
        (7, Some(5), -1, [0, 1]),
    ] {
        fn step<C: Grid>(from: Offset, index: u8) -> Offset {
            let cell = C::from_offset(from, Stagger::OddRows);
            cell.neighbor(C::Dir::from_index(index))
                .to_offset(Stagger::OddRows)
        }
        for from in square::<Offset>(3) {
            let to = Offset::new(from.col + dx[(from.row & 1) as usize], from.row + dy);
            assert_eq!(step::<Iso>(from, iso), to);
            assert!(hex.is_none_or(|hex| step::<Hex>(from, hex) == to));
        }
    }
}

#[test]
fn cube_and_doubled_convert_without_loss() {
    for hex @ Hex { q, r } in square(5).chain(extremes()) {
        assert_eq!(hex.to_cube().to_array(), [q, r, -q - r]);
        assert_eq!(Cube::new(q, r, -q - r).map(Hex::from), Some(hex));
        for (orientation, [col, row]) in [
            (Orientation::Pointy, [2 * q + r, r]),
            (Orientation::Flat, [q, 2 * r + q]),
        ] {
            assert_eq!(hex.to_doubled(orientation).to_array(), [col, row]);
            assert_eq!(
                Hex::from_doubled(Doubled::new(col, row).unwrap(), orientation),
                hex
            );
        }
        assert_eq!(Iso::new(q, r).to_doubled().to_array(), [q - r, q + r]);
        assert_eq!(
            Iso::from_doubled(Iso::new(q, r).to_doubled()),
            Iso::new(q, r)
        );
    }
    assert_eq!(Cube::new(i32::MAX, i32::MAX, 2), None);
}

fn assert_at<C: Grid>(cell: C, arm: C, heading: f64) {
    let length = arm.ground()[0].hypot(arm.ground()[1]);
    let (sin, cos) = (heading * TAU / f64::from(C::SIDES)).sin_cos();
    let [x, y] = cell.ground();
    assert!(
        (x - length * cos).hypot(y - length * sin) <= EPSILON * length,
        "{arm:?} to {cell:?}"
    );
}

#[test]
fn hexes_rotate_and_reflect_as_on_the_ground() {
    let center = Hex::new(-4, 11);
    for arm in square::<Hex>(6).chain(extremes()) {
        for index in 0..6 {
            let turned = (center + arm).rotate_around(center, HexTurn::from_index(index));
            assert_at(turned - center, arm, arm.heading() + f64::from(index));
            let mirrored = (center + arm).reflect_across(center, HexDir::from_index(index));
            assert_at(mirrored - center, arm, f64::from(2 * index) - arm.heading());
        }
    }
}

#[test]
fn iso_cells_rotate_and_reflect_as_on_the_ground() {
    let center = Iso::new(7, -2);
    for arm in square::<Iso>(6).chain(extremes()) {
        let cell = center + arm;
        for index in 0..8 {
            let turn = IsoTurn::from_index(index);
            let turned = cell.rotate_around(center, turn);
            if index % 2 == 0 {
                assert_at(turned - center, arm, arm.heading() + f64::from(index));
            }
            assert_eq!(turned.distance(center), arm.steps());
            assert_eq!(
                turned.rotate_around(center, IsoTurn::Right45),
                cell.rotate_around(center, turn + IsoTurn::Right45)
            );
            let mirrored = cell.reflect_across(center, IsoDir::from_index(index));
            assert_at(mirrored - center, arm, f64::from(2 * index) - arm.heading());
        }
    }
}

#[test]
fn symmetries_hold_between_any_cells_in_range() {
    for (cell, center) in extremes::<Hex>().flat_map(|a| extremes::<Hex>().map(move |b| (a, b))) {
        for (turn, axis) in HexTurn::ALL.into_iter().zip(HexDir::ALL) {
            let distance = Some(cell.distance(center));
            assert_eq!(
                cell.rotate_around(center, turn).checked_distance(center),
                distance
            );
            assert_eq!(
                cell.reflect_across(center, axis).checked_distance(center),
                distance
            );
        }
    }
}

#[test]
fn checked_forms_take_any_integers() {
    let values = [
        i32::MIN,
        -MAX_COORD - 1,
        -MAX_COORD,
        -1,
        0,
        1,
        MAX_COORD,
        MAX_COORD + 1,
        i32::MAX,
    ];
    let pairs = || values.into_iter().flat_map(|x| values.map(|y| [x, y]));
    let in_range = |wide: [i64; 2]| {
        let fits = wide.iter().all(|value| value.abs() <= MAX_COORD.into());
        fits.then(|| Hex::from(wide.map(|value| value as i32)))
    };
    for a in pairs() {
        let (hex, iso, [x, y]) = (Hex::from(a), Iso::from(a), a.map(i64::from));
        assert_eq!(
            hex.checked_neighbor(HexDir::NorthEast),
            in_range([x + 1, y - 1])
        );
        assert_eq!(hex.checked_mul(-3), in_range([-3 * x, -3 * y]));
        assert_eq!(
            hex.checked_to_offset(Stagger::OddRows).is_some(),
            in_range([x, y]).is_some()
        );
        assert_eq!(
            Hex::checked_from_offset(a.into(), Stagger::OddRows),
            in_range([x - (y >> 1), y])
        );
        for b in pairs() {
            let [u, v] = b.map(i64::from);
            assert_eq!(hex.checked_add(b.into()), in_range([x + u, y + v]));
            assert_eq!(hex.checked_sub(b.into()), in_range([x - u, y - v]));
            let (dx, dy, dz) = ((u - x).abs(), (v - y).abs(), (u - x + v - y).abs());
            assert_eq!(
                hex.checked_distance(b.into()),
                dx.max(dy).max(dz).try_into().ok()
            );
            assert_eq!(iso.checked_distance(b.into()), dx.max(dy).try_into().ok());
            assert_eq!(
                iso.checked_manhattan_distance(b.into()),
                (dx + dy).try_into().ok()
            );
        }
    }
}

#[test]
fn edges_and_corners_are_the_cells_that_share_them() {
    for cell in square::<Hex>(2) {
        for dir in HexDir::ALL {
            let (ahead, right) = (
                cell.neighbor(dir),
                cell.neighbor(dir.turn(HexTurn::Right60)),
            );
            let (edge, corner) = (HexEdge::new(cell, dir), HexCorner::new(cell, dir));
            assert_eq!(edge, HexEdge::new(ahead, dir.opposite()));
            assert_eq!(sorted(edge.cells()), sorted([cell, ahead]));
            assert_eq!(sorted(corner.cells()), sorted([cell, ahead, right]));
            assert!(ahead.corners().contains(&corner) && right.corners().contains(&corner));
            assert!(cell.edges().contains(&edge) && edge.corners().contains(&corner));
            for (edge, far_end) in corner.edges().into_iter().zip(corner.neighbors()) {
                assert_eq!(sorted(edge.corners()), sorted([corner, far_end]));
            }
        }
    }
}
