//! Inputs that tile libraries often get wrong.

use isoquat_tiles::{
    Area, Beam, GridCell, Hex, HexDir, HexLayout, HexTurn, Iso, IsoDir, IsoLayout, IsoTurn,
    MAX_COORD, Offset, Pixel, Pose, Rect, Search, Slot, Stagger, field_of_view, line_of_sight,
};

fn staggered() -> IsoLayout {
    IsoLayout::staggered(64, 32, Stagger::OddRows).unwrap()
}

#[test]
fn staggered_picking_holds_below_zero() {
    for (pixel, offset) in [
        ([10, 16], [0, 0]),
        ([5, 5], [-1, -1]),
        ([1, 20], [-1, 1]),
        ([64, 32], [0, 1]),
        ([32, -16], [0, -2]),
    ] {
        let cell = staggered().pick(pixel.into());
        assert_eq!(cell.to_offset(Stagger::OddRows), offset.into(), "{pixel:?}");
    }
}

#[test]
fn staggered_placement_and_map_size() {
    let corner =
        |offset: [i32; 2]| staggered().top_left(Iso::from_offset(offset.into(), Stagger::OddRows));
    assert_eq!(corner([0, 1]), Pixel::new(32, 16));
    assert_eq!(corner([-1, -1]), Pixel::new(-32, -16));
    let area = Area::new(10, 10, Stagger::OddRows).unwrap();
    assert_eq!(staggered().bounds(area), Some(Rect::new(0, 0, 672, 176)));
}

#[test]
fn a_negative_odd_row_rounds_down() {
    assert_eq!(
        Hex::new(0, -1).to_offset(Stagger::OddRows),
        Offset::new(-1, -1)
    );
}

#[test]
fn a_line_to_itself_is_one_cell() {
    let (hex, iso) = (Hex::new(3, -7), Iso::new(3, -7));
    assert!(hex.line_to(hex).eq([hex]) && hex.cover_to(hex).eq([hex]));
    assert!(iso.line_to(iso).eq([iso]) && iso.cover_to(iso).eq([iso]));
}

#[test]
fn an_edge_running_line_keeps_its_cells_when_moved_or_reversed() {
    let (end, by) = (Hex::new(4, 4), Hex::new(-100_000_001, 77));
    let line: Vec<Hex> = Hex::ZERO.line_to(end).collect();
    assert!(by.line_to(end + by).eq(line.iter().map(|&cell| cell + by)));
    assert!(end.line_to(Hex::ZERO).eq(line.into_iter().rev()));
}

#[test]
fn the_cover_of_an_edge_running_line_has_both_sides() {
    let cover: Vec<Hex> = Hex::ZERO.cover_to(Hex::new(1, 1)).collect();
    assert!(cover.contains(&Hex::new(0, 1)) && cover.contains(&Hex::new(1, 0)));
}

#[test]
fn distance_across_the_whole_range_is_exact() {
    let (hex, iso) = (
        Hex::new(MAX_COORD, MAX_COORD),
        Iso::new(MAX_COORD, MAX_COORD),
    );
    assert_eq!(hex.distance(-hex), 1 << 30);
    assert_eq!(iso.distance(-iso), 1 << 29);
    assert_eq!(iso.manhattan_distance(-iso), 1 << 30);
}

#[test]
fn a_cheap_detour_beats_a_dear_direct_step() {
    let (start, goal) = (Hex::ZERO, Hex::new(1, 0));
    let mut scratch = [Slot::EMPTY; 25];
    let path = Search::new(Area::around(start, 2).unwrap())
        .path(&mut scratch, start, goal, |step| {
            Some(if (step.from, step.to) == (start, goal) {
                1000
            } else {
                100
            })
        })
        .unwrap();
    assert_eq!((path.cost(), path.len()), (200, 3));
}

#[test]
fn sight_along_the_edge_of_a_pillar_goes_both_ways() {
    let (a, b) = (Hex::ZERO, Hex::new(1, 1));
    for pillar in [Hex::new(1, 0), Hex::new(0, 1)] {
        for (from, to) in [(a, b), (b, a)] {
            assert!(line_of_sight(from, to, |cell| cell == pillar));
            let mut seen = false;
            field_of_view(
                &mut [Beam::EMPTY; 2],
                from,
                2,
                |cell| cell == pillar,
                |cell| seen |= cell == to,
            )
            .unwrap();
            assert!(seen);
        }
    }
}

#[test]
fn the_edge_of_an_arc_is_inside_for_every_facing_and_its_mirror_image() {
    for (facing, turn) in HexDir::ALL.into_iter().zip(HexTurn::ALL) {
        let edge = Hex::new(5, 5).rotate_around(Hex::ZERO, turn);
        let pose = Pose::new(Hex::ZERO, facing);
        assert!(pose.in_arc(edge, 1) && pose.in_arc(edge.reflect_across(Hex::ZERO, facing), 1));
    }
    for facing in IsoDir::ALL {
        for turn in [IsoTurn::Left45, IsoTurn::Right45] {
            assert!(Pose::new(Iso::ZERO, facing).in_arc(facing.turn(turn).delta() * 5, 2));
        }
    }
}

#[test]
fn unshifted_columns_are_drawn_before_shifted_ones() {
    fn first_row<C: GridCell>(layout: isoquat_tiles::Layout<C>) -> Vec<i32> {
        let cells = layout.visible(Rect::new(-99, -99, 999, 999), 0);
        let offsets = cells.map(|cell| cell.to_offset(layout.stagger()));
        offsets
            .filter(|at| at.row == 0 && (0..4).contains(&at.col))
            .map(|at| at.col)
            .collect()
    }
    for (stagger, order) in [
        (Stagger::OddColumns, [0, 2, 1, 3]),
        (Stagger::EvenColumns, [1, 3, 0, 2]),
    ] {
        assert_eq!(
            first_row(IsoLayout::staggered(64, 32, stagger).unwrap()),
            order
        );
        assert_eq!(
            first_row(HexLayout::new(64, 32, 16, stagger).unwrap()),
            order
        );
    }
}

#[test]
fn a_tall_tile_just_off_screen_is_visible() {
    let below = Iso::from_offset(Offset::new(1, 8), Stagger::OddRows);
    let shows = |overhang| {
        staggered()
            .visible(Rect::new(0, 0, 320, 128), overhang)
            .any(|cell| cell == below)
    };
    assert!(!shows(0) && shows(1));
}
