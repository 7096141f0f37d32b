//! Adapters, and running compute shaders on them.

mod kernel;
mod memory;
mod open;
mod search;

pub(crate) use kernel::{Kernel, SENTINEL, WORKGROUP_SIZE};
pub(crate) use memory::{DRIVER_ROOM, ensure_room, with_capacity};
pub(crate) use open::Device;
pub use search::adapters;
