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
        path_to = {
            let (search, start, goal) = search::<C>(s);
            search.reach(&mut [Slot::EMPTY; 64], start, 99, step_cost(s.theme))
                .map(|mut reach| reach.path_to(goal).map(route))
        };
        approach = {
            let (search, start, goal) = search::<C>(s);
            let (goals, range) = ([goal, goal + s.within(9)], s.below(3));
            search.with_limit(s.below(40)).approach(&mut [Slot::EMPTY; 64], start, &goals, range, step_cost(s.theme))
                .map(|path| (path.shortfall().is_some(), route(path)))
        };
        weighted = {
            // Dear steps, which reach the upper levels of the queue.
            let ((search, start, goal), theme) = (search::<C>(s), s.theme);
            let search = search.with_min_cost(s.integer(1 << 27).unsigned_abs());
            let walking = search.weighted(|cell| Some(terrain(theme, cell)).filter(|&weight| weight > 0));
            search.path(&mut [Slot::EMPTY; 64], start, goal, walking).map(route)
        };
        waypoints = {
            let ((search, start, goal), theme) = (search::<C>(s), s.theme);
            let is_clear = |from: C, to| from.cover_to(to).all(|cell| terrain(theme, cell) > 0);
            search.path(&mut [Slot::EMPTY; 64], start, goal, step_cost(theme)).map(|path| {
                (Digest::of_first(64, path.clone().corners()), Digest::of_first(64, path.waypoints(is_clear)))
            })
        };
        flow = {
            let (search, first, second) = search::<C>(s);
            search.flow(&mut [Slot::EMPTY; 64], [first, second], s.below(9), step_cost(s.theme)).map(|flow| {
                let way = |cell| (flow.cost_from(cell), flow.direction(cell).map(Direction::index));
                Digest::of_first(64, first.spiral(3).map(way))
            })
        };
        label_regions = {
            let ((search, start, goal), theme, mut labels) = (search::<C>(s), s.theme, [0; 64]);
            let count = search.label_regions(&mut labels, |cell| terrain(theme, cell) > 2);
            (count, labels, search.connects(&labels, start, goal))
        };
    });
}

fn route<C: Grid>(path: Path<'_, C>) -> (u32, u64) {
    (path.cost(), Digest::of_first(usize::MAX, path))
}

pub fn jumps(suite: &mut Suite) {
    cases!(suite, s, "Search<Iso>", Search {
        jump_path = {
            let theme = s.theme;
            let area = Area::new(16, 16, s.stagger()).expect("the size is in range");
            let (start, goal) = (s.cell_near(area, 0), s.cell_near(area, 0));
            Iso::search(s, area).with_min_costs(10, 10 + s.below(12))
                .jump_path(&mut [Slot::EMPTY; 256], start, goal, |cell| terrain(theme, cell) > 0)
                .map(route)
        };
    });
}

fn sight(s: &mut Source) -> Sight {
    let options = [
        Sight::with_round_radius,
        Sight::with_sealed_corners,
        Sight::with_lit_walls,
    ];
    let plain = Sight::new(s.below(9));
    options.iter().fold(
        plain,
        |sight, with| if s.flip() { with(sight) } else { sight },
    )
}

/// Many plots are equal or overlap, so that the order of ties is in the digest.
fn drawing_order<C: Grid>(s: &mut Source) -> Result<[usize; 24], Error> {
    let mut things: [_; 24] = core::array::from_fn(|name| {
        let plot = Plot::<C>::new(s.within(3));
        let plot = if s.flip() {
            plot.extended_to(s.within(3))
        } else {
            plot
        };
        (name, plot.moved(s.within(1), s.below(4), s.below(4)))
    });
    s.layout::<C>()?
        .sort_back_to_front(&mut things, |thing| thing.1);
    Ok(things.map(|thing| thing.0))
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
        sight = {
            let (origin, theme, mut seen) = (s.within::<C>(MAX_COORD / 2), s.theme, Digest::new());
            let (sight, is_opaque) = (sight(s), |cell| terrain(theme, cell) < 2);
            let result = sight.field_of_view(&mut [Beam::EMPTY; 8], origin, is_opaque, |cell| cell.absorb(&mut seen));
            (result, seen.finish(), sight.sees(origin, origin + s.within(5), is_opaque))
        };
        sort_back_to_front = drawing_order::<C>(s);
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
