//! Draws a model with SSAO on an adapter, and checks every pixel against the CPU.
//!
//! ```
//! use isoquat_gpu_check::Gpu;
//! use isoquat_gpu_check::ssao::{Model, Options};
//!
//! let gpu = pollster::block_on(Gpu::open(None))?;
//! let mut options = Options::default();
//! (options.width, options.height) = (90, 65);
//! let pictures = pollster::block_on(gpu.ssao(&Model::built_in(), &options))?;
//! assert!(pictures.report.agrees(), "{}", pictures.report);
//! assert_eq!(pictures.lit.len(), 90 * 65 * 4);
//! # Ok::<(), isoquat_gpu_check::Error>(())
//! ```

mod allowed;
pub(crate) mod blend_unit;
mod frame;
mod hex_scene;
mod judge;
mod mesh;
mod method;
mod model;
mod options;
mod pictures;
mod raster;
#[cfg(feature = "cli")]
mod read;
pub(crate) mod rows;
mod texture;

#[doc(hidden)]
pub use frame::Frame;
pub use isoquat_math::ssao::Preset;
pub use model::Model;
pub use options::{Camera, Options};
pub use pictures::Pictures;
#[cfg(feature = "cli")]
pub use read::Format;
