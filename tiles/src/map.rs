//! Finite maps: their extent, and views of their storage.

mod area;
mod parts;
mod view;

pub use area::{Area, Cells, Wrap};
pub use view::{TileMap, TileMapMut};
