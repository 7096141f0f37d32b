//! Draws a small town from two sides, after its people have walked about for a while. Only what
//! moves is drawn again from one tick to the next.
//!
//! ```text
//! cargo run --example town -- [town.png]
//! ```

mod support {
    pub mod picture;
    pub mod town_art;
    pub mod town_life;
}

use std::process::ExitCode;

use isoquat_tiles::{
    Area, Framebuffer, GridCell, Iso, IsoDir, IsoLayout, Pixel, Plot, Rect, SquareLayout, Stagger,
    View,
};
use support::{
    picture::{self, Result, mix},
    town_art::{FINE, Solid, fill_rect},
    town_life::{PACE, Role, SIDE, Town, Unit},
};

const WIDTH: u32 = 1580;
const HEIGHT: u32 = 440;
const LAST_TICK: u32 = 2 * PACE + 4;

const NIGHT: u32 = 0x14_18_20;
const GRASS: u32 = 0x6c_9c_5c;
const ROAD: u32 = 0xc0_ac_84;
const WATER: u32 = 0x48_88_cc;
const MARKET: u32 = 0xe8_70_b0;
const PLASTER: u32 = 0xe4_dc_c8;
const LIGHT: u32 = 0xff_f0_80;
const ROOFS: [u32; 3] = [0xb0_50_3c, 0x70_68_78, 0x98_68_40];

fn color_of(role: Role) -> u32 {
    match role {
        Role::Shopper => 0xf0_48_48,
        Role::Angler => 0x50_e8_f0,
        Role::Watchman => 0x38_40_c8,
        Role::Cart => 0xe8_a0_30,
    }
}

/// The town from one side.
struct Scene<'a> {
    town: &'a Town,
    layout: IsoLayout,
    view: View<Iso>,
}

impl Scene<'_> {
    fn lit(&self, cell: Iso, color: u32) -> u32 {
        if self.town.lit.contains(&cell) {
            mix(color, LIGHT, 35)
        } else {
            color
        }
    }

    /// A box on the map's cells from one corner to the other, `inset` from their edges.
    fn stand(
        &self,
        corners: [Iso; 2],
        inset: i32,
        height: i32,
        [wall, top]: [u32; 2],
    ) -> (Plot<Iso>, Solid) {
        let [a, b] = corners.map(|cell| self.view.to_screen(cell));
        let margin = Iso::new(1, 1) * (FINE / 2 - inset);
        let back = Iso::new(a.x.min(b.x), a.y.min(b.y)) * FINE - margin;
        let front = Iso::new(a.x.max(b.x), a.y.max(b.y)) * FINE + margin;
        (
            Plot::new(a).extended_to(b),
            Solid {
                back,
                front,
                height,
                wall,
                top,
            },
        )
    }

    fn unit(&self, unit: &Unit, tick: u32) -> (Plot<Iso>, Solid) {
        let ([from, to], [done, total]) = unit.leg(tick);
        let corners = [from, from.footprint(unit.size).last().unwrap_or(from)];
        let (height, color) = (
            if unit.role == Role::Cart { 11 } else { 24 },
            color_of(unit.role),
        );
        let (plot, mut solid) =
            self.stand(corners, 15, height, [color, mix(color, 0xff_ff_ff, 35)]);
        let leg = self.view.to_screen(to) - self.view.to_screen(from);
        let walked = Iso::from(
            leg.to_array()
                .map(|cells| cells * FINE * done as i32 / total as i32),
        );
        (solid.back, solid.front) = (solid.back + walked, solid.front + walked);
        (plot.moved(leg, done, total), solid)
    }

    /// Draws a tile as nine patches, of which its neighbours on screen decide the outer eight.
    fn draw_ground(&self, screen: &mut Framebuffer<'_, u32>, shown: Iso, chunks: Area<Iso>) {
        let (cell, tile_at) = (self.view.to_map(shown), |shown| {
            self.town.map.get(self.view.to_map(shown))
        });
        let Some(&tile) = tile_at(shown) else { return };
        let mut patch = |step: Iso, half_width, color| {
            let center = shown * FINE + step * (FINE / 3);
            Solid::patch(center, half_width, self.lit(cell, color)).draw(screen, &self.layout);
        };
        let (chunk, _) = chunks.chunk_of(cell);
        patch(
            Iso::ZERO,
            FINE / 2,
            mix(GRASS, 0, 8 * ((chunk.col ^ chunk.row) & 1) as u32),
        );
        if tile == b'~' {
            let mask = Iso::BLOB_MASKS[shown.blob_index(|other| tile_at(other) == Some(&b'~'))];
            let joined = IsoDir::ALL
                .into_iter()
                .filter(|dir| mask >> dir.index() & 1 == 1);
            joined
                .map(IsoDir::delta)
                .chain([Iso::ZERO])
                .for_each(|step| patch(step, FINE / 6, WATER));
        } else if matches!(tile, b'=' | b'+') {
            let mask = shown.edge_mask(|other| matches!(tile_at(other), Some(b'=' | b'+')));
            let joined = (0..)
                .zip(Iso::ZERO.edge_neighbors())
                .filter(|(bit, _)| mask >> bit & 1 == 1);
            joined.for_each(|(_, step)| patch(step, FINE / 6, ROAD));
            patch(
                Iso::ZERO,
                FINE / 6,
                if tile == b'+' { MARKET } else { ROAD },
            );
        }
    }

    /// Draws everything that shows in `dirty`.
    fn draw(&self, screen: &mut Framebuffer<'_, u32>, dirty: Rect, tick: u32) -> Result<()> {
        screen.set_clip(dirty);
        fill_rect(screen, dirty, NIGHT);
        let chunks = Area::new(4, 4, Stagger::None)?;
        for shown in self.layout.visible(dirty, 0) {
            self.draw_ground(screen, shown, chunks);
        }
        let buildings = self.town.buildings().map(|(letter, corners)| {
            let (kind, wall) = (usize::from(letter) % 3, self.lit(corners[0], PLASTER));
            self.stand(corners, 2, [26, 34, 44][kind], [wall, ROOFS[kind]])
        });
        let units = self.town.units.iter().map(|unit| self.unit(unit, tick));
        let mut things: Vec<_> = buildings.chain(units).collect();
        self.layout.sort_back_to_front(&mut things, |thing| thing.0);
        for (_, solid) in things {
            if solid.rect(&self.layout).intersection(dirty).is_some() {
                solid.draw(screen, &self.layout);
            }
        }
        Ok(())
    }

    /// Brings the picture of the tick before up to date.
    fn redraw(&self, screen: &mut Framebuffer<'_, u32>, tick: u32) -> Result<()> {
        self.town.units.iter().try_for_each(|unit| {
            let [was, is] = [tick - 1, tick].map(|tick| self.unit(unit, tick).1.rect(&self.layout));
            self.draw(screen, was.union(is), tick)
        })
    }
}

fn draw_plan(screen: &mut Framebuffer<'_, u32>, town: &Town) -> Result<()> {
    let layout = SquareLayout::new(7, 7)?.translated(Pixel::new(734, 10))?;
    screen.set_clip(Rect::new(0, 0, WIDTH, HEIGHT));
    for (cell, tile) in town.map.iter() {
        let color = match tile {
            b'.' => GRASS,
            b'=' => ROAD,
            b'+' => MARKET,
            b'~' => WATER,
            _ => ROOFS[usize::from(*tile) % 3],
        };
        let Pixel { x, y } = layout.top_left(cell);
        fill_rect(screen, Rect::new(x, y, 7, 7), color);
    }
    for unit in town.units.iter().filter(|unit| unit.role != Role::Shopper) {
        for leg in unit.stops.windows(2) {
            let [from, to] = [leg[0], leg[1]].map(|stop| Iso::from(layout.center(stop).to_array()));
            from.line_to(to).for_each(|dot| {
                fill_rect(screen, Rect::new(dot.x, dot.y, 2, 2), color_of(unit.role))
            });
        }
    }
    Ok(())
}

/// Draws the town in full at `first_tick`, and then what changes until the last.
fn draw_from(first_tick: u32) -> Result<Vec<u32>> {
    let (town, mut pixels) = (Town::new()?, vec![NIGHT; (WIDTH * HEIGHT) as usize]);
    let screen = &mut Framebuffer::new(&mut pixels, WIDTH, HEIGHT)?;
    // A quarter turn about the middle cell moves a map with an even side by one cell.
    for (steps, left, corner) in [(0, 0, Pixel::new(10, 45)), (1, 790, Pixel::new(776, 33))] {
        let scene = Scene {
            town: &town,
            layout: IsoLayout::isometric(48, 24, SIDE)?.translated(corner)?,
            view: View::new(Iso::new(8, 8), steps),
        };
        scene.draw(screen, Rect::new(left, 0, WIDTH / 2, HEIGHT), first_tick)?;
        (first_tick + 1..=LAST_TICK).try_for_each(|tick| scene.redraw(screen, tick))?;
    }
    draw_plan(screen, &town)?;
    Ok(pixels)
}

fn main() -> ExitCode {
    picture::save("town", "a small town from two sides", WIDTH, || {
        draw_from(0)
    })
}

#[test]
fn drawing_what_moves_gives_the_whole_picture() {
    let pixels = draw_from(0).unwrap();
    assert!(pixels == draw_from(LAST_TICK).unwrap());
    for role in [Role::Shopper, Role::Angler, Role::Watchman, Role::Cart] {
        assert!(pixels.contains(&mix(color_of(role), 0xff_ff_ff, 35)));
    }
}
