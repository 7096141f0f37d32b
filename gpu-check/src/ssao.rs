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

pub use isoquat_math::ssao::Preset;

#[cfg(feature = "cli")]
pub use crate::scenes::model::Format;
pub use crate::scenes::model::Model;
pub use crate::scenes::raster::Camera;
#[doc(hidden)]
pub use crate::scenes::ssao::Frame;
pub use crate::scenes::ssao::{Options, Pictures};
