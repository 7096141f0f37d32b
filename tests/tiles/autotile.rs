//! Neighbour masks, on every pattern of neighbours.

use std::collections::HashMap;

use isoquat_tiles::Iso;

use crate::grid::{Grid, square};

on_both_grids!(a_mask_has_a_bit_for_each_direction);

fn a_mask_has_a_bit_for_each_direction<C: Grid>() {
    let cell = C::from([-7, 3]);
    for mask in 0..1_u32 << C::SIDES {
        let joins = |other: C| mask >> (other - cell).heading().round() as u32 & 1 == 1;
        assert_eq!(u32::from(cell.neighbor_mask(joins)), mask);
    }
}

/// A tile shows its four sides, and a corner only where all four cells round it are joined.
#[test]
fn patterns_share_a_tile_exactly_when_they_look_the_same() {
    let mut tiles = HashMap::new();
    for pattern in 0..1 << 9 {
        let joins = |cell: Iso| pattern >> (3 * cell.y + cell.x + 4) & 1 == 1;
        let shows = |cell: Iso| {
            let parts = [cell, Iso::new(cell.x, 0), Iso::new(0, cell.y)];
            parts
                .into_iter()
                .all(|part| part == Iso::ZERO || joins(part))
        };
        let (look, index) = (
            Vec::from_iter(square(1).map(shows)),
            Iso::ZERO.blob_index(joins),
        );
        assert_eq!(*tiles.entry(look).or_insert(index), index);
        assert_eq!(
            Iso::BLOB_MASKS[index],
            isoquat_tiles::GridCell::neighbor_mask(Iso::ZERO, shows)
        );

        let [right, down, left, up] =
            [[1, 0], [0, 1], [-1, 0], [0, -1]].map(|side| u8::from(joins(side.into())));
        assert_eq!(
            Iso::ZERO.edge_mask(joins),
            right + 2 * down + 4 * left + 8 * up
        );
    }
    assert_eq!(
        crate::grid::sorted(tiles.into_values()),
        Vec::from_iter(0..47)
    );
}
