//! Runs WGSL on a GPU adapter and judges the results by WGSL's own accuracy rules.
//!
//! Write a formula once, generic over [`Real`](isoquat_math::Real). This crate records it as WGSL, runs that as a
//! compute shader, and checks each result against the interval that the specification allows.
//!
//! ```
//! use isoquat_gpu_check::{Gpu, Options, formula};
//! use isoquat_math::{Real, Vector3};
//!
//! fn bounce<T: Real>(velocity: Vector3<T>, normal: Vector3<T>) -> Vector3<T> {
//!     velocity.reflect(normal) * T::from_f32(0.8)
//! }
//!
//! let check = formula!(bounce(velocity, normal), |i| (i.vec3(), i.direction()));
//! let gpu = pollster::block_on(Gpu::open(None))?;
//! let report = pollster::block_on(gpu.check([&check], &Options::default()));
//! assert!(report.agrees(), "{report}");
//! println!("{}", check.wgsl());
//! # Ok::<(), isoquat_gpu_check::Error>(())
//! ```
//!
//! | To | Use |
//! | --- | --- |
//! | check a generic formula, with derived bounds | [`formula!`] |
//! | check WGSL that you wrote, with your own tolerance | [`Check::handwritten`] |
//! | check isoquat's own WGSL | [`catalogue()`], [`catalogue_matching`] |
//! | take library functions for a shader | [`library_wgsl`], [`library_list`] |
//! | measure a driver, or its speed | [`Gpu::probe`], [`Gpu::bench`] |
//! | draw a model with SSAO, and check each pixel | [`ssao`], [`Gpu::ssao_picture`] |
//! | store and compare results | [`Report`], [`Comparison`] |
//!
//! The library is async and prints nothing. The default `cli` feature adds the `gpu-check` command and model files.

// `tests/layers.rs` gives the order of these, and holds every import to it.
mod adapter;
mod catalogue;
mod check;
mod device;
mod error;
mod formula;
mod generate;
mod gpu;
mod inputs;
mod library;
mod options;
mod record;
mod report;
mod run;
mod scenes;
mod select;
pub mod ssao;
#[cfg(test)]
mod tests;
mod value;
mod verdict;
#[cfg(all(feature = "web", target_family = "wasm"))]
mod web;

pub use adapter::Adapter;
pub use catalogue::catalogue;
pub use check::{Check, Tolerance};
pub use device::adapters;
pub use error::Error;
#[doc(hidden)]
pub use generate::recorded_files;
pub use gpu::Gpu;
pub use inputs::Inputs;
pub use options::{Fault, Options, Precision};
#[doc(hidden)]
pub use record::Symbol;
pub use report::{
    Comparison, Drawing, Failure, Finding, Probe, Report, Row, ShaderReport, Throughput, Timing,
    Verdict,
};
pub use run::Progress;
pub use select::{catalogue_matching, library_list, library_wgsl};
pub use value::Value;

/// The pages whose Rust snippets run as doctests.
#[cfg(doctest)]
mod pages {
    #[doc = include_str!("../MANUAL.md")]
    mod manual {}
    #[doc = include_str!("../../docs/getting-started.md")]
    mod getting_started {}
    #[doc = include_str!("../../docs/shader-check.md")]
    mod shader_check {}
    #[doc = include_str!("../../docs/wgsl.md")]
    mod wgsl {}
    #[doc = include_str!("../README.md")]
    mod readme {}
}
