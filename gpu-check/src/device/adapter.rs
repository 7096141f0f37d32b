//! Finds adapters and describes them.

use std::fmt;

use serde::{Deserialize, Serialize};
use wgpu::{Backend, DeviceType, DownlevelFlags, Features, Limits};

use crate::Error;

/// What OpenGL ES 3.1 and Vulkan 1.0 both promise. Nothing here asks for more.
pub(super) fn mobile_limits() -> Limits {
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
    pub(super) fn describe(adapter: &wgpu::Adapter) -> Self {
        let (info, limits, features) = (adapter.get_info(), adapter.limits(), adapter.features());
        let lower = format!("{} {}", info.name, info.driver_info).to_lowercase();
        let known_software = ["llvmpipe", "softpipe", "swiftshader"]
            .iter()
            .any(|name| lower.contains(name));
        let colour = adapter.get_texture_format_features(wgpu::TextureFormat::Rgba8Unorm);
        Self {
            driver: format!("{} {}", info.driver, info.driver_info)
                .trim()
                .into(),
            backend: info.backend.to_str().into(),
            software: info.device_type == DeviceType::Cpu || known_software,
            compute: adapter
                .get_downlevel_capabilities()
                .flags
                .contains(DownlevelFlags::COMPUTE_SHADERS),
            f16: features.contains(Features::SHADER_F16),
            timestamps: features.contains(Features::TIMESTAMP_QUERY),
            msaa: colour.flags.supported_sample_counts(),
            invocations: limits.max_compute_invocations_per_workgroup,
            storage_buffers: limits.max_storage_buffers_per_shader_stage,
            binding_bytes: limits.max_storage_buffer_binding_size,
            workgroups: limits.max_compute_workgroups_per_dimension,
            name: info.name,
        }
    }

    /// Whether it offers all that OpenGL ES 3.1 and Vulkan 1.0 promise for compute shaders.
    pub fn meets_mobile_floor(&self) -> bool {
        let floor = mobile_limits();
        self.compute
            && self.invocations >= floor.max_compute_invocations_per_workgroup
            && self.storage_buffers >= floor.max_storage_buffers_per_shader_stage
            && self.binding_bytes >= floor.max_storage_buffer_binding_size
            && self.workgroups >= floor.max_compute_workgroups_per_dimension
    }

    fn answers_to(&self, wanted: &str) -> bool {
        // Mesa's software Vulkan driver is known as lavapipe, but calls itself llvmpipe.
        let alias = if self.backend == "vulkan" && self.name.contains("llvmpipe") {
            "lavapipe"
        } else {
            ""
        };
        format!("{self} {alias}")
            .to_lowercase()
            .contains(&wanted.to_lowercase())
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

/// Every adapter on the back ends that `WGPU_BACKEND` allows, best first.
pub async fn adapters() -> Vec<Adapter> {
    ranked()
        .await
        .into_iter()
        .map(|(description, _)| description)
        .collect()
}

async fn ranked() -> Vec<(Adapter, wgpu::Adapter)> {
    let plain = wgpu::InstanceDescriptor::new_without_display_handle();
    // A debug build would otherwise ask for validation layers and debug shaders, and test another pipeline.
    let descriptor = wgpu::InstanceDescriptor {
        flags: wgpu::InstanceFlags::empty(),
        ..plain
    }
    .with_env();
    let found = wgpu::Instance::new(descriptor)
        .enumerate_adapters(wgpu::Backends::all())
        .await;
    let mut found: Vec<_> = found
        .into_iter()
        .map(|adapter| (Adapter::describe(&adapter), adapter))
        .collect();
    found.sort_by_key(|(description, adapter)| {
        let info = adapter.get_info();
        (
            description.software,
            info.backend == Backend::Gl,
            info.device_type != DeviceType::DiscreteGpu,
        )
    });
    found
}

/// The adapters that can run the checks and that answer to `wanted`, best first. There is at least one.
pub(super) async fn candidates(wanted: Option<&str>) -> Result<Vec<wgpu::Adapter>, Error> {
    let (usable, others): (Vec<_>, Vec<_>) =
        ranked().await.into_iter().partition(|(adapter, _)| {
            adapter.compute && wanted.is_none_or(|name| adapter.answers_to(name))
        });
    if !usable.is_empty() {
        return Ok(usable.into_iter().map(|(_, adapter)| adapter).collect());
    }
    let mut message = match wanted {
        _ if others.is_empty() => "none was found.".into(),
        Some(name) => format!("none with compute shaders matches {name:?}. Found:"),
        None => "none has compute shaders. Found:".into(),
    };
    for (adapter, _) in others {
        message += &format!("\n  {adapter}");
    }
    if let Ok(backend) = std::env::var("WGPU_BACKEND") {
        message += &format!(
            "\nWGPU_BACKEND limits the search to {backend:?}. It can be vulkan, gl, metal or dx12."
        );
    }
    message += "\nInstall your GPU's driver, or Mesa's software one. On Debian or Ubuntu:\n  \
                apt-get install mesa-vulkan-drivers libvulkan1 libegl1 libgl1-mesa-dri";
    Err(Error::NoAdapter(message))
}
