//! Draws one terrain as a hex map and as an iso map, each with a path, a field of view and a firing
//! arc. The same generic code does both.
//!
//! ```text
//! cargo run --example tactics -- [tactics.png]
//! ```

mod support {
    pub mod paint;
    pub mod picture;
}

use std::{collections::HashSet, process::ExitCode};

use isoquat_tiles::{
    Area, Beam, Framebuffer, GridCell, HexDir, HexLayout, IsoDir, IsoLayout, Layout, Offset, Pixel,
    Pose, Search, Slot, Stagger, Step, TileMap, field_of_view,
};
use support::{
    paint,
    picture::{self, Result, mix},
};

const WIDTH: u32 = 1240;
const HEIGHT: u32 = 420;

/// `#` blocks movement and sight. `~` is slow water.
const TERRAIN: &str = "\
    ............\
    ......#.....\
    ..#...#..#..\
    .........#..\
    .........#..\
    .....#......\
    .......~~...\
    ......~~~##.\
    .##...~~~...\
    .......~~...\
    ....#...~...\
    ....#.......";
const SIDE: u32 = 12;
const UNIT: Offset = Offset::new(2, 5);
const GOAL: Offset = Offset::new(10, 9);
const SIGHT: u32 = 7;
const GUN_RANGE: u32 = 5;

const NIGHT: u32 = 0x14_18_20;
const GRASS: u32 = 0x9c_c4_7a;
const WATER: u32 = 0x5a_a0_e0;
const STONE: u32 = 0xd8_d4_cc;
const FIRE: u32 = 0xf0_50_30;
const ROUTE: u32 = 0xff_e0_50;

/// What a unit can do from where it stands.
struct Plan<C> {
    route: Vec<C>,
    seen: HashSet<C>,
    in_line_of_fire: HashSet<C>,
}

fn plan<C: GridCell>(
    map: TileMap<'_, C, u8>,
    unit: Pose<C>,
    arc_width: u32,
    step_length: impl Fn(C::Dir) -> u32,
) -> Result<Plan<C>> {
    let search = Search::new(map.area()).with_min_cost(10);
    let mut scratch = vec![Slot::EMPTY; search.scratch_len()];
    let step_cost = |step: Step<C>| match map[step.to] {
        b'#' => None,
        b'~' => Some(4 * step_length(step.dir)),
        _ => Some(step_length(step.dir)),
    };
    let goal = C::from_offset(GOAL, map.area().stagger());
    let route = search
        .path(&mut scratch, unit.cell, goal, step_cost)?
        .collect();

    let mut seen = HashSet::new();
    let is_opaque = |cell| map.get(cell).is_none_or(|&letter| letter == b'#');
    field_of_view(
        &mut [Beam::EMPTY; SIGHT as usize],
        unit.cell,
        SIGHT,
        is_opaque,
        |cell| {
            seen.insert(cell);
        },
    )?;
    let in_line_of_fire = unit
        .wedge(GUN_RANGE, arc_width)
        .filter(|cell| seen.contains(cell))
        .collect();
    Ok(Plan {
        route,
        seen,
        in_line_of_fire,
    })
}

fn draw_map<C: GridCell>(
    screen: &mut Framebuffer<'_, u32>,
    layout: Layout<C>,
    facing: C::Dir,
    arc_width: u32,
    step_length: impl Fn(C::Dir) -> u32,
) -> Result<()> {
    const WALL_HEIGHT: u16 = 12;
    let map = TileMap::new(Area::new(SIDE, SIDE, layout.stagger())?, TERRAIN.as_bytes())?;
    let unit = Pose::new(C::from_offset(UNIT, layout.stagger()), facing);
    let plan = plan(map, unit, arc_width, step_length)?;

    for cell in layout.visible(screen.clip(), WALL_HEIGHT.into()) {
        let (mut color, rise) = match map.get(cell) {
            None => continue,
            Some(b'#') => (STONE, WALL_HEIGHT),
            Some(b'~') => (WATER, 0),
            Some(_) => (GRASS, 0),
        };
        if !plan.seen.contains(&cell) {
            color = mix(color, NIGHT, 60);
        } else if rise == 0 && plan.in_line_of_fire.contains(&cell) {
            color = mix(color, FIRE, 70);
        }
        paint::tile(screen, &layout, cell, rise, color)?;
    }

    let stops: Vec<Pixel> = plan.route.iter().map(|&cell| layout.center(cell)).collect();
    for leg in stops.windows(2) {
        paint::stroke(screen, leg[0], leg[1], 1, ROUTE)?;
        paint::stroke(screen, leg[1], leg[1], 4, ROUTE)?;
    }
    let (body, ahead) = (layout.center(unit.cell), layout.center(unit.step().cell));
    let muzzle = Pixel::new(body.x.midpoint(ahead.x), body.y.midpoint(ahead.y));
    paint::stroke(screen, body, muzzle, 3, NIGHT)?;
    Ok(paint::stroke(screen, body, body, 9, NIGHT)?)
}

fn draw() -> Result<Vec<u32>> {
    let mut pixels = vec![NIGHT; (WIDTH * HEIGHT) as usize];
    let mut screen = Framebuffer::new(&mut pixels, WIDTH, HEIGHT)?;
    let hexes = HexLayout::new(38, 42, 20, Stagger::OddRows)?.translated(Pixel::new(20, 19))?;
    draw_map(&mut screen, hexes, HexDir::East, 1, |_| 10)?;
    let rhombi = IsoLayout::isometric(58, 32, SIDE)?.translated(Pixel::new(524, 18))?;
    draw_map(&mut screen, rhombi, IsoDir::SouthEast, 2, |dir| {
        if dir.crosses_corner() { 14 } else { 10 }
    })?;
    Ok(pixels)
}

fn main() -> ExitCode {
    picture::save("tactics", "a hex map and an iso map", WIDTH, draw)
}

#[test]
fn both_maps_show_a_route_an_arc_and_a_shadow() {
    let pixels = draw().unwrap();
    for columns in [0..500, 520..WIDTH as usize] {
        let shown: HashSet<u32> = pixels
            .chunks(WIDTH as usize)
            .flat_map(|row| &row[columns.clone()])
            .copied()
            .collect();
        for color in [ROUTE, GRASS, mix(GRASS, FIRE, 70), mix(GRASS, NIGHT, 60)] {
            assert!(
                shown.contains(&color),
                "{color:06x} is missing from {columns:?}"
            );
        }
    }
}
