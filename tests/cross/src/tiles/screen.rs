//! Layouts and picking.

use isoquat_tiles::{Direction, Error, Hex, Iso, MAX_COORD, Rect, SquareLayout, View};

use super::values::{Grid, terrain};
use crate::digest::Digest;
use crate::source::Source;
use crate::suite::Suite;

/// Cells this near are within the pixel range at any tile size.
const ON_SCREEN: i32 = 4000;

pub fn layouts<C: Grid>(suite: &mut Suite, owner: &'static str) {
    cases!(suite, s, owner, Layout {
        top_left = s.layout::<C>().map(|layout| layout.top_left(s.within(ON_SCREEN)));
        checked_top_left = s.layout::<C>().map(|layout| layout.checked_top_left(s.unchecked()));
        image_top_left = s.layout::<C>().map(|layout| layout.image_top_left(s.within(ON_SCREEN), s.below(99)));
        image_rect = s.layout::<C>().map(|layout| layout.image_rect(s.within(ON_SCREEN), s.below(99)));
        center = s.layout::<C>().map(|layout| layout.center(s.within(ON_SCREEN)));
        pick = s.layout::<C>().map(|layout| layout.pick(s.pixel()));
        checked_pick = s.layout::<C>().map(|layout| layout.checked_pick(s.unchecked()));
        pick_terrain = s.layout::<C>().map(|layout| {
            let theme = s.theme;
            layout.pick_terrain(s.unchecked(), s.below(30) as u16, |cell| (terrain(theme, cell) as u16 * 5).checked_sub(5))
        });
        bounds = s.layout::<C>().and_then(|layout| Ok(layout.bounds(s.area()?)));
        visible = s.layout::<C>().map(|layout| {
            let viewport = Rect::new(s.integer(i32::MAX), s.integer(i32::MAX), s.below(200), s.below(200));
            Digest::of_first(24, layout.visible(viewport, s.below(50)))
        });
    });
}

pub fn float_layouts<C: Grid>(suite: &mut Suite, owner: &'static str) {
    cases!(suite, s, owner, FloatLayout {
        center = s.float_layout::<C>().map(|layout| layout.center(s.cell()));
        top_left = s.float_layout::<C>().map(|layout| layout.top_left(s.cell()));
        pick = s.float_layout::<C>().map(|layout| layout.pick([s.any::<f32>() * 64.0, s.any::<f32>() * 64.0]));
        checked_pick = s.float_layout::<C>().map(|layout| layout.checked_pick([s.any(), s.any()]));
    });
}

pub fn views<C: Grid>(suite: &mut Suite, owner: &'static str) {
    fn view<C: Grid>(s: &mut Source) -> View<C> {
        View::new(s.within(MAX_COORD / 8), s.integer(i32::MAX))
    }
    cases!(suite, s, owner, View {
        to_screen = view::<C>(s).to_screen(s.within(MAX_COORD / 8));
        to_map = view::<C>(s).to_map(s.within(MAX_COORD / 8));
        facing = view::<C>(s).facing(s.direction()).index();
    });
}

fn rect(s: &mut Source) -> Rect {
    let [x, y, width, height] = [(); 4].map(|()| s.integer(i32::MAX));
    Rect::new(x, y, width.unsigned_abs(), height as u32)
}

fn squares(s: &mut Source) -> Result<SquareLayout, Error> {
    SquareLayout::new(s.below(99), s.below(8200))?.translated(s.within(1000))
}

pub fn rectangles(suite: &mut Suite) {
    cases!(suite, s, "Rect", Rect {
        union(rect(s), rect(s));
        intersection(rect(s), rect(s));
    });
    cases!(suite, s, "SquareLayout", SquareLayout {
        center = squares(s).map(|layout| layout.center(s.within(ON_SCREEN)));
        pick = squares(s).map(|layout| layout.pick(s.pixel()));
        visible = squares(s).map(|layout| Digest::of_first(24, layout.visible(rect(s), s.below(50))));
    });
}

pub fn outlines(suite: &mut Suite) {
    cases!(suite, s, "FloatLayout<Hex>", FloatLayout {
        outline = s.float_layout::<Hex>().map(|layout| layout.outline(s.cell()));
    });
    cases!(suite, s, "FloatLayout<Iso>", FloatLayout {
        outline = s.float_layout::<Iso>().map(|layout| layout.outline(s.cell()));
    });
}
