//! Sends seeded and edge inputs through `math` and `tiles`, and gives a digest for each function.
//!
//! `scripts/cross` compares the digests between targets, and `digests.txt` holds them between
//! releases. The link-time proofs in `tests/bare-metal` cover the same lists of functions.
#![no_std]

#[macro_use]
mod suite;

mod digest;
mod math;
mod source;
mod tiles;

use isoquat_math::batch::Level;

pub use suite::Line;
use suite::Suite;

/// Reports every function. Those that choose a SIMD level are reported once for each level.
pub fn run(report: &mut dyn FnMut(Line)) {
    single_f32(report);
    single_f64(report);
    tile_coordinates(report);
    tile_buffers(report);
    for level in Level::available() {
        level.force();
        slices(level, report);
    }
}

/// The `f32` and integer functions of single values.
pub fn single_f32(report: &mut dyn FnMut(Line)) {
    math::single::<f32>(&mut Suite::new(report).with_number("f32"));
    math::aligned_and_integers(&mut Suite::new(report));
}

/// The `f64` functions of single values, and the conversions to and from `f32`.
pub fn single_f64(report: &mut dyn FnMut(Line)) {
    math::single::<f64>(&mut Suite::new(report).with_number("f64"));
    math::casts(&mut Suite::new(report));
}

/// Cells, directions, shapes, areas and picking: the tile functions that take no buffer.
pub fn tile_coordinates(report: &mut dyn FnMut(Line)) {
    tiles::coordinates(&mut Suite::new(report));
}

/// Searches, fields of view, mouse maps and drawing.
pub fn tile_buffers(report: &mut dyn FnMut(Line)) {
    tiles::buffers(&mut Suite::new(report).with_samples(48));
}

/// `batch` and SSAO, labelled with the level that is in force.
pub fn slices(level: Level, report: &mut dyn FnMut(Line)) {
    math::slices(&mut Suite::new(report).with_samples(48).with_level(level.name()));
}
