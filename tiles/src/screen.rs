//! From cells to the screen and back.

mod elevation;
mod float;
mod image;
mod layout;
mod mouse_map;
mod order;
mod pixel;
mod square;
mod view;
mod viewport;

pub use elevation::Face;
pub use float::FloatLayout;
pub use image::{Framebuffer, Image};
pub use layout::{HexLayout, IsoLayout, Layout};
pub use mouse_map::MouseMap;
pub use order::Plot;
pub use pixel::{Pixel, Rect};
pub use square::SquareLayout;
pub use view::View;
pub use viewport::Visible;
