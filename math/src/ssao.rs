//! Screen-space ambient occlusion, on borrowed buffers.
//!
//! The result has one value per pixel, from 0 (open) to 1 (closed in). Scale ambient light by `1 - value`.
//! Sky gives 0 and occludes nothing, and no input gives NaN.
//!
//! ```
//! use isoquat_math::ssao::{GBuffer, Preset, Settings, Ssao};
//! use isoquat_math::{Clip, Mat4};
//!
//! // A groove down the middle of a 32×32 depth buffer.
//! let depths: Vec<f32> = (0..32 * 32).map(|at| 0.75 - (at as f32 % 32.0 - 16.0).abs() / 32.0).collect();
//! let projection = Mat4::orthographic(-1.0, 1.0, -1.0, 1.0, 0.0, 2.0, Clip::WEBGPU);
//!
//! let ssao = Ssao::new(&Settings::new(Preset::Mobile, 0.4), &projection, Clip::WEBGPU, 32, 32)?;
//! let (mut scratch, mut occlusion) = (vec![0.0; ssao.scratch_len()], vec![0.0; 32 * 32]);
//! ssao.render(&GBuffer::from_depths(&depths), &mut scratch, &mut occlusion)?;
//! assert!(occlusion[16 * 32 + 16] > 0.2);
//! assert_eq!(occlusion[16 * 32 + 2], 0.0);
//! # Ok::<(), isoquat_math::ssao::Error>(())
//! ```

mod error;
mod filter;
#[doc(hidden)]
pub mod formula;
mod gbuffer;
mod params;
mod passes;
mod settings;
mod taps;

pub use error::Error;
pub use formula::occlusion;
pub use gbuffer::GBuffer;
pub use passes::Ssao;
pub use settings::{Directions, Preset, Settings};

/// Pixels that the loops take at a time: enough to keep vector units busy, in 2 KB of stack.
const LANES: usize = 32;

/// Fills an array in a loop that is sure to be inlined, and so compiled for the caller's SIMD level.
#[inline(always)]
fn lanes<const N: usize>(mut value: impl FnMut(usize) -> f32) -> [f32; N] {
    let mut values = [0.0; N];
    for (lane, slot) in values.iter_mut().enumerate() {
        *slot = value(lane);
    }
    values
}
