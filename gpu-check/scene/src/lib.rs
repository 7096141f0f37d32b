//! The built-in scene of `isoquat-gpu-check`. It stands apart so that SSAO can be tested and timed without wgpu.
//!
//! This is not a stable API.

mod hex_scene;
mod mesh;
#[cfg(feature = "raycast")]
pub mod raycast;

pub use hex_scene::hex_scene;
pub use mesh::{CLIP, DEFAULT_RADIUS, EYE_DISTANCE, Framing, Triangle};
