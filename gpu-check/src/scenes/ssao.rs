//! SSAO on a device, judged pixel by pixel.

mod frame;
mod judge;
mod method;
mod options;
mod pictures;
mod rows;
mod texels;

pub use frame::Frame;
pub(crate) use method::{Method, Pass};
pub use options::Options;
pub use pictures::Pictures;
pub(crate) use pictures::{built_in_frame, built_in_picture, draw};
pub(crate) use rows::{frame_check, gbuffer_check};
