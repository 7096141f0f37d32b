//! Reads WGSL, evaluates it, and finds the inputs that make it undefined or inaccurate. It needs no GPU.
//!
//! | To | Use |
//! | --- | --- |
//! | check a folder of shaders in a test | [`assert_no_errors`], [`check_paths`] |
//! | find faults in a shader, or prove that it has none | [`Shader::check`] |
//! | run a function in `f32`, `f16` or `f64` | [`Shader::program`], [`Program::evaluator`] |
//! | derive the results that WGSL allows | [`Program::bounds`] |
//!
//! A comment above a function or a binding states what its inputs may be:
//!
//! ```wgsl
//! // @unit(normal)
//! // @range(roughness, 0.0, 1.0)
//! ```

mod bounds;
mod check;
mod diagnostic;
mod error;
mod evaluate;
mod finding;
mod limits;
mod number;
mod program;
mod project;
mod prove;
mod read;
mod rules;
mod search;
mod source;
mod threads;
mod types;

pub use bounds::{Bounds, Latitude};
pub use check::Options;
pub use error::Error;
pub use evaluate::{Arithmetic, Bindings, Evaluator, Outcome};
pub use finding::{Finding, Function, Level, Proof, Replay, Report};
pub use number::Interval;
pub use program::Program;
pub use project::{assert_no_errors, check_paths};
pub use read::{File, Imports, Shader};
pub use source::Place;
pub use types::{Kind, Precision, Type};

#[cfg(doctest)]
#[doc = include_str!("../README.md")]
mod readme {}
