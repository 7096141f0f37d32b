//! A unit that steps forward and pays to turn, on a map that stays in flash.

use isoquat_tiles::{Area, Hex, HexDir, HexLayout, Pixel, Pose};
use isoquat_tiles::{Search, SearchError, Slot, Stagger, Step, TileMap};
use semihosting::println;

const COLS: u32 = 12;
const ROWS: u32 = 10;
const STAGGER: Stagger = Stagger::OddRows;

/// Grass is `.`, swamp is `~` and rock is `#`.
const TERRAIN: &[u8; (COLS * ROWS) as usize] = b"\
    .....#......\
    .....#......\
    ..~~.#..~~..\
    ..~~.#..~~..\
    .....#......\
    ....~~~.....\
    .....#......\
    .....#..##..\
    ........##..\
    ............";

// Built at compile time, so a bad size is a compile error.
const AREA: Area<Hex> = match Area::new(COLS, ROWS, STAGGER) {
    Ok(area) => area,
    Err(_) => panic!("the map has no cells"),
};
const LAYOUT: HexLayout = match HexLayout::new(20, 20, 10, STAGGER) {
    Ok(layout) => layout,
    Err(_) => panic!("the tile size is out of range"),
};

/// Moves the unit from the top left corner to the hex under `tap`, and prints each pose.
pub fn walk_to(tap: Pixel) -> Result<(), SearchError> {
    let map = TileMap::new(AREA, TERRAIN).expect("the terrain has a byte for each cell");
    let step_cost = |step: Step<Hex>| match map.get(step.to)? {
        b'.' => Some(2),
        b'~' => Some(5),
        _ => None,
    };

    // The only sizeable memory: 16 bytes for each cell and facing.
    let mut scratch = [Slot::EMPTY; TERRAIN.len() * HexDir::ALL.len()];
    let route = Search::new(AREA).with_min_cost(2).pose_path(
        &mut scratch,
        Pose::new(Hex::ZERO, HexDir::East),
        LAYOUT.pick(tap),
        None,
        step_cost,
        |_, turn| Some(turn.steps().unsigned_abs()),
    )?;

    println!("the route costs {}", route.cost());
    for Pose { cell, facing } in route {
        let ([col, row], Pixel { x, y }) =
            (cell.to_offset(STAGGER).to_array(), LAYOUT.center(cell));
        println!("column {col}, row {row}, facing {facing:?}: draw at {x}, {y}");
    }
    Ok(())
}
