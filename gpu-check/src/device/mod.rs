//! Adapters, and running compute shaders on them.

mod adapter;
mod fault;
mod gpu;
mod harness;
mod kernel;
#[cfg(test)]
mod tests;

pub use adapter::{Adapter, adapters};
pub use fault::Fault;
pub use gpu::Gpu;
pub(crate) use harness::{SENTINEL, half_precision, harness};
pub(crate) use kernel::Kernel;
