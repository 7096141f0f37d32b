//! The cases for `isoquat-tiles`.

mod buffers;
mod cells;
mod screen;
mod values;

use isoquat_tiles::{Hex, Iso};

use crate::suite::Suite;

pub fn coordinates(suite: &mut Suite) {
    cells::cells(suite);
    cells::areas::<Hex>(suite, "Area<Hex>");
    cells::areas::<Iso>(suite, "Area<Iso>");
    screen::layouts::<Hex>(suite, "HexLayout");
    screen::layouts::<Iso>(suite, "IsoLayout");
    screen::float_layouts::<Hex>(suite, "FloatLayout<Hex>");
    screen::float_layouts::<Iso>(suite, "FloatLayout<Iso>");
    screen::outlines(suite);
    screen::views::<Hex>(suite, "View<Hex>");
    screen::views::<Iso>(suite, "View<Iso>");
    screen::rectangles(suite);
}

pub fn buffers(suite: &mut Suite) {
    buffers::searches::<Hex>(suite, "Search<Hex>");
    buffers::searches::<Iso>(suite, "Search<Iso>");
    buffers::jumps(suite);
    buffers::maps::<Hex>(suite, "Hex");
    buffers::maps::<Iso>(suite, "Iso");
    buffers::drawing(suite);
}
