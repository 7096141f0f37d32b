//! Views, projections, and the way from the world to the screen and back.
//!
//! [`rh`] and [`lh`] have the views and projections of [`Mat4`](crate::Mat4) under glam's names.
//!
//! ```
//! use isoquat_math::{Clip, Mat4, camera::rh};
//!
//! let projection = rh::proj::vulkan::perspective(1.0, 1.5, 0.1, 100.0);
//! assert_eq!(projection, Mat4::perspective(1.0, 1.5, 0.1, 100.0, Clip::VULKAN));
//! ```

mod clip;
mod free;
pub(crate) mod paths;
mod projection;
mod view;
mod viewport;

pub(crate) use clip::Convention;
pub use clip::{Clip, ClipSpace};
pub use free::FreeCamera;
pub use paths::single::{lh, rh};
pub use viewport::Viewport;
