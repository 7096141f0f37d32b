//! Layouts and picking.

use isoquat_tiles::{Hex, Iso, Rect};

use super::values::{Grid, terrain};
use crate::digest::Digest;
use crate::suite::Suite;

/// Cells this near are within the pixel range at any tile size.
const ON_SCREEN: i32 = 4000;

pub fn layouts<C: Grid>(suite: &mut Suite, owner: &'static str) {
    cases!(suite, s, owner, Layout {
        top_left = s.layout::<C>().map(|layout| layout.top_left(s.within(ON_SCREEN)));
        checked_top_left = s.layout::<C>().map(|layout| layout.checked_top_left(s.unchecked()));
        image_top_left = s.layout::<C>().map(|layout| layout.image_top_left(s.within(ON_SCREEN), s.below(99)));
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

pub fn outlines(suite: &mut Suite) {
    cases!(suite, s, "FloatLayout<Hex>", FloatLayout {
        outline = s.float_layout::<Hex>().map(|layout| layout.outline(s.cell()));
    });
    cases!(suite, s, "FloatLayout<Iso>", FloatLayout {
        outline = s.float_layout::<Iso>().map(|layout| layout.outline(s.cell()));
    });
}
