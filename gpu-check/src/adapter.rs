//! The description of an adapter.

use std::fmt;

use serde::{Deserialize, Serialize};
use wgpu::Limits;

/// What OpenGL ES 3.1 and Vulkan 1.0 both promise. Nothing here asks for more.
pub(crate) fn mobile_limits() -> Limits {
    Limits {
        max_compute_invocations_per_workgroup: 128,
        max_compute_workgroup_size_x: 128,
        max_compute_workgroup_size_y: 128,
        ..Limits::downlevel_defaults()
    }
}

/// An adapter's identity and abilities.
///
/// ```
/// for adapter in pollster::block_on(isoquat_gpu_check::adapters()) {
///     println!("{adapter}: f16 {}", adapter.f16);
/// }
/// ```
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Adapter {
    /// The name that the driver gives.
    pub name: String,
    /// The driver and its version.
    pub driver: String,
    /// `vulkan`, `gl`, `metal`, `dx12` or `webgpu`.
    pub backend: String,
    /// Whether it runs on the CPU. Its speed then says nothing about a GPU.
    pub software: bool,
    /// Whether it has compute shaders.
    pub compute: bool,
    /// Whether it has half-precision arithmetic.
    pub f16: bool,
    /// Whether it has timestamp queries.
    pub timestamps: bool,
    /// The sample counts of an 8-bit RGBA target.
    pub msaa: Vec<u32>,
    /// Invocations in a workgroup. The mobile floor is 128.
    pub invocations: u32,
    /// Storage buffers in a stage. The mobile floor is 4.
    pub storage_buffers: u32,
    /// Bytes in a storage binding. The mobile floor is 128 MiB.
    pub binding_bytes: u64,
    /// Workgroups in a dimension. The mobile floor is 65,535.
    pub workgroups: u32,
}

impl Adapter {
    /// Whether it offers all that OpenGL ES 3.1 and Vulkan 1.0 promise for compute shaders.
    pub fn meets_mobile_floor(&self) -> bool {
        let floor = mobile_limits();
        self.compute
            && self.invocations >= floor.max_compute_invocations_per_workgroup
            && self.storage_buffers >= floor.max_storage_buffers_per_shader_stage
            && self.binding_bytes >= floor.max_storage_buffer_binding_size
            && self.workgroups >= floor.max_compute_workgroups_per_dimension
    }
}

impl fmt::Display for Adapter {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(
            f,
            "{}",
            if self.name.is_empty() {
                "unnamed adapter"
            } else {
                &self.name
            }
        )?;
        if !self.driver.is_empty() {
            write!(f, ", driver {}", self.driver)?;
        }
        write!(
            f,
            ", back end {}{}",
            self.backend,
            if self.software { ", software" } else { "" }
        )
    }
}
