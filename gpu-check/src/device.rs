//! Adapters, and running compute shaders on them.

mod kernel;
mod open;
mod search;

pub(crate) use kernel::{Kernel, SENTINEL, WORKGROUP_SIZE};
pub(crate) use open::Device;
pub use search::adapters;
