//! Views and projections.

mod clip;
mod projection;
mod view;

pub use clip::{Clip, ClipSpace};
