//! Isometric and hexagonal tile logic, in integers and with no heap.
//!
//! # Ranges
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

mod cell;
mod direction;
mod divisor;
mod error;
mod lattice;
mod pair;
mod pose;
mod screen;
pub mod shapes;
#[cfg(feature = "wgsl")]
pub mod wgsl;

pub use cell::{
    Cube, Doubled, GridCell, Hex, HexCorner, HexEdge, Iso, Offset, Orientation, Stagger,
};
pub use direction::{Direction, HexDir, HexTurn, IsoDir, IsoTurn};
pub use error::Error;
pub use pose::Pose;
pub use screen::{HexLayout, IsoLayout, Layout, Pixel, Rect};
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
