//! The tile functions that work in a caller's buffer.

use isoquat_tiles::*;

use super::values::{Grid, terrain};
use crate::digest::{Absorb, Digest};
use crate::source::Source;
use crate::suite::Suite;

/// Few distinct costs, so that the choice among equal routes is in the digest.
fn step_cost<C: GridCell>(theme: u64) -> impl Fn(Step<C>) -> Option<u32> {
    move |step| Some(terrain(theme, step.to).div_ceil(5)).filter(|&cost| cost > 0)
}

fn search<C: Grid>(s: &mut Source) -> (Search<C>, C, C) {
    let area = s.area().expect("a small area near the origin is valid");
    (
        C::search(s, area),
        s.cell_near(area, 0),
        s.cell_near(area, 0),
    )
}

pub fn searches<C: Grid>(suite: &mut Suite, owner: &'static str)
where
    Pose<C>: Absorb,
{
    cases!(suite, s, owner, Search {
        path = {
            let (search, start, goal) = search::<C>(s);
            search.path(&mut [Slot::EMPTY; 64], start, goal, step_cost(s.theme))
                .map(|path| (path.cost(), Digest::of_first(usize::MAX, path)))
        };
        pose_path = {
            let (search, start, goal) = search::<C>(s);
            let (start, facing) = (Pose::new(start, s.direction()), s.flip().then(|| s.direction()));
            search.pose_path(&mut [Slot::EMPTY; 512], start, goal, facing, step_cost(s.theme), |_, _| Some(1))
                .map(|path| (path.cost(), Digest::of_first(usize::MAX, path)))
        };
        reach = {
            let (search, start, _) = search::<C>(s);
            search.reach(&mut [Slot::EMPTY; 64], start, s.below(9), step_cost(s.theme))
                .map(|reach| Digest::of_first(usize::MAX, reach.iter()))
        };
    });
}

fn noise<const N: usize>(s: &mut Source) -> [u8; N] {
    core::array::from_fn(|_| s.bits() as u8)
}

fn mouse_map<C: Grid>(s: &mut Source) -> Result<(bool, [C; 16]), Error> {
    let (width, height) = (4 + s.below(9), 4 + s.below(9));
    let (layout, mask, mut table) = (C::layout(s, width, height)?, noise::<144>(s), [0; 1024]);
    let map = MouseMap::new(
        layout,
        Image::new(&mask, width, height)?,
        |&texel| texel > 99,
        &mut table,
    )?;
    Ok((
        map.is_seamless(),
        core::array::from_fn(|_| map.pick(s.pixel())),
    ))
}

pub fn maps<C: Grid>(suite: &mut Suite, owner: &'static str) {
    cases!(suite, s, owner, C {
        field_of_view = {
            let (origin, theme, mut seen) = (s.within::<C>(MAX_COORD / 2), s.theme, Digest::new());
            let is_opaque = |cell| terrain(theme, cell) == 0;
            let result = field_of_view(&mut [Beam::EMPTY; 12], origin, s.below(14), is_opaque, |cell| cell.absorb(&mut seen));
            (result, seen.finish())
        };
        tile_map = s.area::<C>().and_then(|area| {
            let tiles = noise::<64>(s);
            Ok(TileMap::new(area, &tiles)?.get(s.cell_near(area, 2)).copied())
        });
        mouse_map = mouse_map::<C>(s);
    });
}

fn blitted(s: &mut Source) -> Result<[u8; 64], Error> {
    let (mut screen, tile, mask) = (noise(s), noise::<25>(s), noise::<25>(s));
    let mut framebuffer = Framebuffer::with_stride(&mut screen, 7, 8, 8)?;
    framebuffer.set_clip(Rect::new(
        s.between(-2, 2),
        s.between(-2, 2),
        s.below(12),
        s.below(12),
    ));
    framebuffer.blit_masked(
        s.within(6),
        Image::new(&tile, 5, 5)?,
        Image::new(&mask, 5, 5)?,
    )?;
    Ok(screen)
}

pub fn drawing(suite: &mut Suite) {
    cases!(suite, s, "Framebuffer", Framebuffer { blit_masked = blitted(s); });
}
