//! From cells to the screen and back.

mod layout;
mod pixel;

pub use layout::{HexLayout, IsoLayout, Layout};
pub use pixel::{Pixel, Rect};
