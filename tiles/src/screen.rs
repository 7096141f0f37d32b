//! From cells to the screen and back.

mod elevation;
mod float;
mod image;
mod layout;
mod mouse_map;
mod pixel;
mod viewport;

pub use elevation::Face;
pub use float::FloatLayout;
pub use image::{Framebuffer, Image};
pub use layout::{HexLayout, IsoLayout, Layout};
pub use mouse_map::MouseMap;
pub use pixel::{Pixel, Rect};
pub use viewport::Visible;
