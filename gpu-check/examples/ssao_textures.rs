//! The `mobile` preset in a renderer of your own. It needs only wgpu, and `isoquat-math` with its `wgsl` feature.

use isoquat_math::ssao::{Preset, Settings, Ssao};
use isoquat_math::{Clip, Mat4};
use wgpu::util::DeviceExt;
use wgpu::{BindingResource::TextureView, BufferUsages, TextureFormat, TextureUsages};

const SHADER: &str = "
@group(0) @binding(0) var<uniform> params: SsaoParams;
@group(0) @binding(1) var depth: texture_2d<f32>;
@group(0) @binding(2) var computed: texture_2d<f32>;
@group(0) @binding(3) var half_size: texture_storage_2d<rgba16float, write>;
@group(0) @binding(4) var full_size: texture_storage_2d<r32float, write>;

@compute @workgroup_size(8, 8)
fn occlude(@builtin(global_invocation_id) id: vec3u) {
    textureStore(half_size, id.xy, ssao_pixel_mobile(params, depth, id.xy).xyxy);
}

@compute @workgroup_size(8, 8)
fn blur(@builtin(global_invocation_id) id: vec3u) {
    textureStore(half_size, id.xy, ssao_blur(params, computed, id.xy).xyxy);
}

// A game would call this in its lighting shader, and pass the result to `shading_occluded_ambient`.
@compute @workgroup_size(8, 8)
fn upsample(@builtin(global_invocation_id) id: vec3u) {
    textureStore(full_size, id.xy, vec4f(ssao_upsample(params, SSAO_DEPTH, depth, computed, id.xy)));
}";

/// Other sizes need a bounds check before each store, and padded rows for the copy back.
const SIDE: u32 = 64;

/// Stands in for your depth buffer: a floor with a square pit.
fn scene() -> (Vec<f32>, Ssao) {
    let in_pit = |at: u32| (20..44).contains(&(at % SIDE)) && (20..44).contains(&(at / SIDE));
    let depths = (0..SIDE * SIDE)
        .map(|at| if in_pit(at) { 0.6 } else { 0.5 })
        .collect();
    let projection = Mat4::orthographic(-1.0, 1.0, -1.0, 1.0, 0.0, 2.0, Clip::WEBGPU);
    let settings = Settings::new(Preset::Mobile, 0.3);
    (
        depths,
        Ssao::new(
            &settings,
            &projection,
            Clip::WEBGPU,
            SIDE as usize,
            SIDE as usize,
        )
        .unwrap(),
    )
}

async fn occlusion(depths: &[f32], ssao: &Ssao) -> Result<Vec<f32>, Box<dyn std::error::Error>> {
    let instance =
        wgpu::Instance::new(wgpu::InstanceDescriptor::new_without_display_handle_from_env());
    let adapter = instance.request_adapter(&Default::default()).await?;
    let descriptor = wgpu::DeviceDescriptor {
        required_limits: wgpu::Limits::downlevel_defaults(),
        ..Default::default()
    };
    let (device, queue) = adapter.request_device(&descriptor).await?;

    let texture = |side, format, bytes: &[u8]| {
        let descriptor = wgpu::TextureDescriptor {
            label: None,
            size: wgpu::Extent3d {
                width: side,
                height: side,
                depth_or_array_layers: 1,
            },
            mip_level_count: 1,
            sample_count: 1,
            dimension: wgpu::TextureDimension::D2,
            format,
            usage: TextureUsages::TEXTURE_BINDING
                | TextureUsages::STORAGE_BINDING
                | TextureUsages::COPY_SRC,
            view_formats: &[],
            texture_binding_view_dimension: None,
        };
        device
            .create_texture_with_data(&queue, &descriptor, Default::default(), bytes)
            .create_view(&Default::default())
    };
    let (blank, half) = (vec![0; depths.len() * 4], ssao.working_size().0 as u32);
    let [depth, result] = [bytemuck::cast_slice(depths), &blank]
        .map(|bytes| texture(SIDE, TextureFormat::R32Float, bytes));
    let [raw, blurred] = [(); 2].map(|()| texture(half, TextureFormat::Rgba16Float, &blank));
    let buffer = |contents, usage| {
        device.create_buffer_init(&wgpu::util::BufferInitDescriptor {
            label: None,
            contents,
            usage,
        })
    };
    let uniform = ssao.uniform();
    let params = buffer(bytemuck::cast_slice(&uniform), BufferUsages::UNIFORM);

    let source = wgpu::ShaderSource::Wgsl([isoquat_math::wgsl::SOURCE, SHADER].concat().into());
    let module = device.create_shader_module(wgpu::ShaderModuleDescriptor {
        label: None,
        source,
    });
    let mut encoder = device.create_command_encoder(&Default::default());
    for (entry_point, side, textures) in [
        ("occlude", half, vec![(1, &depth), (3, &raw)]),
        ("blur", half, vec![(2, &raw), (3, &blurred)]),
        (
            "upsample",
            SIDE,
            vec![(1, &depth), (2, &blurred), (4, &result)],
        ),
    ] {
        let pipeline = device.create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
            label: None,
            layout: None,
            module: &module,
            entry_point: Some(entry_point),
            compilation_options: Default::default(),
            cache: None,
        });
        let resources = textures
            .into_iter()
            .map(|(binding, view)| (binding, TextureView(view)))
            .chain([(0, params.as_entire_binding())]);
        let entries: Vec<_> = resources
            .map(|(binding, resource)| wgpu::BindGroupEntry { binding, resource })
            .collect();
        let layout = &pipeline.get_bind_group_layout(0);
        let mut pass = encoder.begin_compute_pass(&Default::default());
        pass.set_pipeline(&pipeline);
        pass.set_bind_group(
            0,
            &device.create_bind_group(&wgpu::BindGroupDescriptor {
                label: None,
                layout,
                entries: &entries,
            }),
            &[],
        );
        pass.dispatch_workgroups(side / 8, side / 8, 1);
    }

    let readback = buffer(&blank, BufferUsages::MAP_READ | BufferUsages::COPY_DST);
    let layout = wgpu::TexelCopyBufferLayout {
        bytes_per_row: Some(SIDE * 4),
        ..Default::default()
    };
    encoder.copy_texture_to_buffer(
        result.texture().as_image_copy(),
        wgpu::TexelCopyBufferInfo {
            buffer: &readback,
            layout,
        },
        result.texture().size(),
    );
    queue.submit([encoder.finish()]);
    readback.map_async(wgpu::MapMode::Read, .., Result::unwrap);
    device.poll(wgpu::PollType::wait_indefinitely())?;
    Ok(bytemuck::pod_collect_to_vec(
        &readback.get_mapped_range(..)?,
    ))
}

fn main() -> Result<(), Box<dyn std::error::Error>> {
    let (depths, ssao) = scene();
    for row in pollster::block_on(occlusion(&depths, &ssao))?
        .chunks(SIDE as usize)
        .step_by(2)
    {
        println!(
            "{}",
            row.iter()
                .map(|value| ['.', ':', '+', '*', '#'][(value * 4.0).round() as usize])
                .collect::<String>()
        );
    }
    Ok(())
}

#[test]
fn half_precision_textures_keep_the_cpus_picture() {
    let (depths, ssao) = scene();
    let (mut scratch, mut cpu) = (vec![0.0; ssao.scratch_len()], vec![0.0; depths.len()]);
    ssao.render(
        &isoquat_math::ssao::GBuffer::from_depths(&depths),
        &mut scratch,
        &mut cpu,
    )
    .unwrap();
    let gpu = pollster::block_on(occlusion(&depths, &ssao)).unwrap();
    assert!(cpu.iter().any(|&value| value > 0.5));
    assert!(
        cpu.iter()
            .zip(gpu)
            .all(|(cpu, gpu)| (cpu - gpu).abs() < 1.0 / 255.0)
    );
}
