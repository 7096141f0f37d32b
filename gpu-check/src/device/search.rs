//! Finds adapters and describes them.

use wgpu::{Backend, DeviceType, DownlevelFlags, Features};

use super::memory::{LOADING_ROOM, ensure_room};
use crate::{Adapter, Error};

pub(super) fn describe(adapter: &wgpu::Adapter) -> Adapter {
    let (info, limits, features) = (adapter.get_info(), adapter.limits(), adapter.features());
    let lower = format!("{} {}", info.name, info.driver_info).to_lowercase();
    let known_software = ["llvmpipe", "softpipe", "swiftshader"]
        .iter()
        .any(|name| lower.contains(name));
    let colour = adapter.get_texture_format_features(wgpu::TextureFormat::Rgba8Unorm);
    Adapter {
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

fn answers_to(adapter: &Adapter, wanted: &str) -> bool {
    // Mesa's software Vulkan driver is known as lavapipe, but calls itself llvmpipe.
    let alias = if adapter.backend == "vulkan" && adapter.name.contains("llvmpipe") {
        "lavapipe"
    } else {
        ""
    };
    format!("{adapter} {alias}")
        .to_lowercase()
        .contains(&wanted.to_lowercase())
}

/// Every adapter on the back ends that `WGPU_BACKEND` allows, best first.
pub async fn adapters() -> Vec<Adapter> {
    ranked()
        .await
        .unwrap_or_default()
        .into_iter()
        .map(|(description, _)| description)
        .collect()
}

async fn ranked() -> Result<Vec<(Adapter, wgpu::Adapter)>, Error> {
    ensure_room(LOADING_ROOM)?;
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
        .map(|adapter| (describe(&adapter), adapter))
        .collect();
    found.sort_by_key(|(description, adapter)| {
        let info = adapter.get_info();
        (
            description.software,
            info.backend == Backend::Gl,
            info.device_type != DeviceType::DiscreteGpu,
        )
    });
    Ok(found)
}

/// The adapters that can run the checks and that answer to `wanted`, best first. There is at least one.
pub(super) async fn candidates(wanted: Option<&str>) -> Result<Vec<wgpu::Adapter>, Error> {
    let (usable, others): (Vec<_>, Vec<_>) =
        ranked().await?.into_iter().partition(|(adapter, _)| {
            adapter.compute && wanted.is_none_or(|name| answers_to(adapter, name))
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
