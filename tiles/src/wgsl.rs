//! Placement, picking, neighbours, turning and distance as WGSL.
//!
//! [`SOURCE`] is plain functions with no bindings: put it in front of your own shader. Each equals
//! the Rust call below on every input in the [stated range](crate#ranges), negatives included.
//! Replace `hex` with `iso` for the same call on [`Iso`](crate::Iso).
//!
//! | WGSL | Rust |
//! | --- | --- |
//! | `hex_top_left(cell: vec2i, shape: vec4i, origin: vec2i) -> vec2i` | [`Layout::top_left`] |
//! | `hex_center(cell: vec2i, shape: vec4i, origin: vec2i) -> vec2i` | [`Layout::center`] |
//! | `hex_pick(pixel: vec2i, shape: vec4i, origin: vec2i) -> vec2i` | [`Layout::pick`] |
//! | `hex_to_offset(cell: vec2i, stagger: u32) -> vec2i` | [`Hex::to_offset`](crate::Hex::to_offset) |
//! | `hex_from_offset(offset: vec2i, stagger: u32) -> vec2i` | [`Hex::from_offset`](crate::Hex::from_offset) |
//! | `hex_neighbor(cell: vec2i, dir: u32) -> vec2i` | [`Hex::neighbor`](crate::Hex::neighbor) |
//! | `hex_distance(a: vec2i, b: vec2i) -> u32` | [`Hex::distance`](crate::Hex::distance) |
//! | `hex_turn(dir: u32, turn: u32) -> u32` | [`HexDir::turn`](crate::HexDir::turn) |
//! | `hex_turn_to(dir: u32, goal: u32) -> u32` | [`HexDir::turn_to`](crate::HexDir::turn_to) |
//!
//! These differ between the grids:
//!
//! | WGSL | Rust |
//! | --- | --- |
//! | `hex_to_doubled(cell: vec2i, flat_top: bool) -> vec2i` | [`Hex::to_doubled`](crate::Hex::to_doubled) |
//! | `hex_from_doubled(doubled: vec2i, flat_top: bool) -> vec2i` | [`Hex::from_doubled`](crate::Hex::from_doubled) |
//! | `iso_to_doubled(cell: vec2i) -> vec2i` | [`Iso::to_doubled`](crate::Iso::to_doubled) |
//! | `iso_from_doubled(doubled: vec2i) -> vec2i` | [`Iso::from_doubled`](crate::Iso::from_doubled) |
//! | `iso_manhattan_distance(a: vec2i, b: vec2i) -> u32` | [`Iso::manhattan_distance`](crate::Iso::manhattan_distance) |
//!
//! Cells, offsets and pixels are their `to_array()`. Directions and turns are their `index()`, and
//! any `u32` is taken modulo 6 or 8. `stagger` is a [`Stagger`](crate::Stagger) cast with `as u32`.
//! `shape` and `origin` come from [`LayoutParams`]. Names that start with `tile_` are helpers, and
//! may change.

use crate::{GridCell, Layout};

/// The WGSL functions for both grids.
pub const SOURCE: &str = include_str!("tiles.wgsl");

/// A [`Layout`] as the arguments of the WGSL functions.
///
/// Its 32 bytes match `struct { shape: vec4i, origin: vec2i, stagger: u32 }` in a uniform or
/// storage buffer.
///
/// ```
/// use isoquat_tiles::{IsoLayout, wgsl};
///
/// let params = wgsl::LayoutParams::new(&IsoLayout::diamond(64, 32)?);
/// let ([a, b, c, d], [x, y]) = (params.shape, params.origin);
/// let shader = format!(
///     "{}
///     fn cell_under(pixel: vec2i) -> vec2i {{
///         return iso_pick(pixel, vec4i({a}, {b}, {c}, {d}), vec2i({x}, {y}));
///     }}",
///     wgsl::SOURCE,
/// );
/// # Ok::<(), isoquat_tiles::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "bytemuck", derive(bytemuck::Pod, bytemuck::Zeroable))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(C)]
pub struct LayoutParams {
    /// The `shape` argument.
    pub shape: [i32; 4],
    /// The `origin` argument. It is in half pixels.
    pub origin: [i32; 2],
    /// The `stagger` argument.
    pub stagger: u32,
    padding: u32,
}

impl LayoutParams {
    /// The arguments that stand for `layout`.
    pub const fn new<C: GridCell>(layout: &Layout<C>) -> Self {
        Self {
            shape: [
                layout.half_width.get(),
                layout.row_step.get(),
                layout.slant,
                layout.is_flat() as i32 - layout.is_nudged as i32,
            ],
            origin: layout.origin,
            stagger: layout.stagger as u32,
            padding: 0,
        }
    }
}
