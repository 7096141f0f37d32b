//! Cells, directions, poses, shapes and areas.

use isoquat_tiles::*;

use super::values::{Grid, terrain};
use crate::digest::Digest;
use crate::source::Source;
use crate::suite::Suite;

/// How many cells of a shape go into a digest.
const SHOWN: usize = 24;

fn radius(s: &mut Source) -> u32 {
    s.integer(1 << 14).unsigned_abs()
}

macro_rules! either_grid {
    ($suite:ident, $($cell:ident $dir:ident $turn:ident),+) => {$(
        cases!($suite, s, stringify!($cell), $cell {
            from_offset(s.cell(), s.stagger());
            to_offset(s.cell(), s.stagger());
            neighbor(s.cell(), s.direction());
            neighbors(s.cell());
            distance(s.cell(), s.cell());
            direction_to(s.cell(), s.cell());
            rotate_around(s.cell(), s.cell(), $turn::from_steps(s.integer(i32::MAX)));
            reflect_across(s.cell(), s.cell(), s.direction());
            is_in_range(s.unchecked());
            checked_add(s.unchecked(), s.unchecked());
            checked_sub(s.unchecked(), s.unchecked());
            checked_mul(s.unchecked(), s.integer(i32::MAX));
            checked_neighbor(s.unchecked(), s.direction());
            checked_distance(s.unchecked(), s.unchecked());
            checked_from_offset(s.unchecked(), s.stagger());
            checked_to_offset(s.unchecked(), s.stagger());
            line_to = Digest::of_first(SHOWN, s.cell::<$cell>().line_to(s.cell()));
            cover_to = Digest::of_first(SHOWN, s.cell::<$cell>().cover_to(s.cell()));
            ring = Digest::of_first(SHOWN, s.cell::<$cell>().ring(radius(s)));
            range = Digest::of_first(SHOWN, s.cell::<$cell>().range(radius(s)));
            spiral = Digest::of_first(SHOWN, s.cell::<$cell>().spiral(radius(s)));
            footprint = Digest::of_first(SHOWN, s.cell::<$cell>().footprint(radius(s)));
            neighbor_mask = s.cell::<$cell>().neighbor_mask(|cell| terrain(s.theme, cell) < 4);
            line_of_sight = {
                let (from, theme) = (s.within::<$cell>(MAX_COORD / 2), s.theme);
                line_of_sight(from, from + s.within(12), |cell| terrain(theme, cell) == 0)
            };
        });
        cases!($suite, s, stringify!($dir), $dir {
            turn(s.direction(), $turn::from_steps(s.integer(i32::MAX)));
            turn_to(s.direction(), s.direction());
            opposite(s.direction());
            delta(s.direction());
        });
        cases!($suite, s, concat!("Pose<", stringify!($cell), ">"), Pose<$cell> {
            step(s.pose());
            advance(s.pose(), s.integer(MAX_COORD / 2));
            turn_towards(s.pose(), s.cell());
            in_arc(s.pose(), s.cell(), s.below(10));
            wedge = Digest::of_first(SHOWN, s.pose::<$cell>().wedge(radius(s), s.below(10)));
        });
    )+};
}

pub fn cells(suite: &mut Suite) {
    either_grid!(suite, Hex HexDir HexTurn, Iso IsoDir IsoTurn);
    cases!(suite, s, "Hex", Hex {
        to_cube(s.cell());
        to_doubled(s.cell(), s.stagger().orientation());
        from_doubled = Doubled::new(s.integer(MAX_COORD), s.integer(MAX_COORD))
            .map(|doubled| Hex::from_doubled(doubled, s.stagger().orientation()));
        edges = s.cell::<Hex>().edges().map(|edge| (edge.cells(), edge.corners()));
        corners = s.cell::<Hex>().corners().map(|corner| (corner.cells(), corner.edges(), corner.neighbors()));
    });
    cases!(suite, s, "Iso", Iso {
        to_doubled(s.cell());
        from_doubled = Doubled::new(s.integer(MAX_COORD), s.integer(MAX_COORD)).map(Iso::from_doubled);
        edge_neighbors(s.cell());
        edge_mask = s.cell::<Iso>().edge_mask(|cell| terrain(s.theme, cell) < 4);
        blob_index = s.cell::<Iso>().blob_index(|cell| terrain(s.theme, cell) < 6);
        manhattan_distance(s.cell(), s.cell());
        checked_manhattan_distance(s.unchecked(), s.unchecked());
        manhattan_ring = Digest::of_first(SHOWN, s.cell::<Iso>().manhattan_ring(radius(s)));
        manhattan_range = Digest::of_first(SHOWN, s.cell::<Iso>().manhattan_range(radius(s)));
    });
}

pub fn areas<C: Grid>(suite: &mut Suite, owner: &'static str) {
    cases!(suite, s, owner, Area {
        around = Area::<C>::around(s.cell(), radius(s)).map(|area| (area.origin(), area.cell_count()));
        window = s.area::<C>().and_then(|area| area.window(s.cell_near(area, 3), s.below(5))).map(|area| (area.origin(), area.cols(), area.rows()));
        chunk_of = s.area::<C>().map(|area| area.chunk_of(s.cell()));
        chunk = s.area::<C>().and_then(|area| area.chunk(s.unchecked())).map(|area| area.origin());
        index_of = s.area::<C>().map(|area| [area.index_of(s.cell_near(area, 3)), area.index_of(s.unchecked())]);
        wrap = s.area::<C>().map(|area| area.wrap(s.cell_near(area, 20)));
        cell_at = s.area::<C>().map(|area| area.cell_at(s.below(40) as usize));
        cells = s.area::<C>().map(|area| Digest::of_first(SHOWN, area.cells()));
        nearest_copy = s.area::<C>().map(|area| area.nearest_copy(s.cell_near(area, 0), s.cell_near(area, 9)));
        distance = s.area::<C>().map(|area| area.distance(s.cell_near(area, 0), s.cell_near(area, 9)));
    });
}
