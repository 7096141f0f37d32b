#![doc = include_str!("../README.md")]
//!
//! ## Where to start
//!
//! | To | Use |
//! | --- | --- |
//! | name a cell | [`Hex`], [`Iso`], and [`Offset`] for its column and row |
//! | face, turn and aim | [`HexDir`], [`IsoDir`], [`Pose`] |
//! | list lines, rings and ranges | [`GridCell`] |
//! | place and pick tiles | [`HexLayout`], [`IsoLayout`], [`SquareLayout`], [`FloatLayout`], [`MouseMap`] |
//! | draw tiles | [`Layout::visible`], [`Framebuffer`] |
//! | draw buildings and units, from any side | [`Layout::sort_back_to_front`], [`View`] |
//! | store a map | [`Area`], [`TileMap`] |
//! | find routes, movement ranges and flow fields | [`Search`] |
//! | test sight | [`field_of_view`], [`line_of_sight`], [`Sight`] |
//!
//! ## Ranges
//!
//! | Quantity | Range | Outside it |
//! | --- | --- | --- |
//! | cell coordinates, radii | ±[`MAX_COORD`] = 2²⁸ | use the `checked_` methods |
//! | pixels, given or returned | ±[`MAX_PIXEL`] = 10⁸ | use `checked_pick` and `checked_top_left` |
//! | tile width and height | 2 to [`MAX_TILE_SIZE`] = 8192 | constructors return an [`Error`] |
//!
//! Inside these ranges nothing overflows. Outside them the unchecked methods behave like integer
//! arithmetic: they may panic in a debug build, and wrap in a release build.

#![no_std]
#![cfg_attr(docsrs, feature(doc_cfg))]

// The code that `derive(Arbitrary)` and proptest's macros generate names `std`.
#[cfg(any(feature = "arbitrary", feature = "proptest"))]
extern crate std;

mod cell;
mod direction;
mod divisor;
mod error;
mod interop;
mod lattice;
mod map;
mod pair;
mod pose;
mod screen;
mod search;
pub mod shapes;
#[cfg(feature = "proptest")]
pub mod strategy;
#[cfg(feature = "wgsl")]
pub mod wgsl;

pub use cell::{
    Cube, Doubled, GridCell, Hex, HexCorner, HexEdge, Iso, Offset, Orientation, Stagger,
};
pub use direction::{Direction, HexDir, HexTurn, IsoDir, IsoTurn};
pub use error::Error;
pub use map::{Area, TileMap, TileMapMut, Wrap};
pub use pose::Pose;
pub use screen::{
    Face, FloatLayout, Framebuffer, HexLayout, Image, IsoLayout, Layout, MouseMap, Pixel, Plot,
    Rect, SquareLayout, View,
};
pub use search::{
    Beam, Flow, IsoMoves, Path, Reach, Search, SearchError, Sight, Slot, Step, field_of_view,
};
pub use shapes::line::line_of_sight;

/// The largest magnitude of a [`Hex`] or [`Iso`] coordinate, and the largest radius.
pub const MAX_COORD: i32 = 1 << 28;

/// The largest magnitude of a pixel coordinate.
pub const MAX_PIXEL: i32 = 100_000_000;

/// The largest width or height of a tile, in pixels.
pub const MAX_TILE_SIZE: u32 = 8192;

mod sealed {
    pub trait Sealed {}

    pub trait OnLattice {
        const LATTICE: crate::lattice::Lattice;
    }
}
