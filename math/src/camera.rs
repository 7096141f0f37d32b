//! Views, projections, and the way from the world to the screen and back.

mod clip;
mod free;
mod projection;
mod view;
mod viewport;

pub(crate) use clip::Convention;
pub use clip::{Clip, ClipSpace};
pub use free::FreeCamera;
pub use viewport::Viewport;
