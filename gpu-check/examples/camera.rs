//! A free camera whose matrices feed a wgpu render pipeline. It draws a cube, and prints the picture as text.

use std::error::Error;

use isoquat_math::{Clip, FreeCamera, Mat4, PaddedMat3, PaddedVec3, Quat, Vec3};
use wgpu::util::DeviceExt;

/// A row of 64 RGBA pixels meets wgpu's alignment for copies.
const SIZE: wgpu::Extent3d = wgpu::Extent3d {
    width: 64,
    height: 28,
    depth_or_array_layers: 1,
};
const FORMAT: wgpu::TextureFormat = wgpu::TextureFormat::Rgba8Unorm;

/// `Mat4` has WGSL's layout as it is. `Mat3` and `Vec3` need their padded forms.
#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
struct Uniforms {
    clip_from_model: Mat4,
    normal_matrix: PaddedMat3,
    to_light: PaddedVec3,
}

const SHADER: &str = "
struct Uniforms { clip_from_model: mat4x4f, normal_matrix: mat3x3f, to_light: vec3f }
@group(0) @binding(0) var<uniform> uniforms: Uniforms;

struct Corner { @builtin(position) position: vec4f, @location(0) normal: vec3f }

// Each instance is a face, and each vertex a corner of it.
@vertex fn corner(@builtin(vertex_index) index: u32, @builtin(instance_index) face: u32) -> Corner {
    let side = select(1.0, -1.0, face >= 3u);
    let axis = vec3f(vec3u(face % 3u) == vec3u(0u, 1u, 2u));
    let across = vec2f(vec2u(index & 1u, index >> 1u)) * 2.0 - 1.0;
    let point = (axis + axis.zxy * across.x) * side + axis.yzx * across.y;
    return Corner(uniforms.clip_from_model * vec4f(point, 1.0), uniforms.normal_matrix * axis * side);
}

@fragment fn light(corner: Corner) -> @location(0) vec4f {
    // This function comes from isoquat's WGSL.
    let normal = vec3_normalize_or_zero(corner.normal);
    return vec4f(0.15 + 0.85 * saturate(dot(normal, uniforms.to_light)));
}";

fn uniforms() -> Uniforms {
    let mut camera = FreeCamera::looking_at(Vec3::new(3.0, 3.0, 5.0), Vec3::ZERO, Vec3::Y);
    camera.roll(0.1);
    camera.move_local(Vec3::NEG_Z);
    // A character is about twice as high as it is wide.
    let aspect_ratio = SIZE.width as f32 / (2.0 * SIZE.height as f32);
    let projection = Mat4::perspective(0.8, aspect_ratio, 0.1, 100.0, Clip::WEBGPU);
    let model = Mat4::from_scale_rotation_translation(
        Vec3::new(1.4, 1.0, 1.0),
        Quat::from_rotation_y(-0.2),
        Vec3::ZERO,
    );
    Uniforms {
        clip_from_model: projection * camera.view() * model,
        normal_matrix: model.normal_matrix().into(),
        to_light: Vec3::new(0.1, 1.0, 0.5).normalize().into(),
    }
}

fn pipeline(device: &wgpu::Device) -> wgpu::RenderPipeline {
    let source = wgpu::ShaderSource::Wgsl(format!("{}{SHADER}", isoquat_math::wgsl::SOURCE).into());
    let module = &device.create_shader_module(wgpu::ShaderModuleDescriptor {
        label: None,
        source,
    });
    device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
        label: None,
        layout: None,
        vertex: wgpu::VertexState {
            module,
            entry_point: None,
            compilation_options: Default::default(),
            buffers: &[],
        },
        primitive: wgpu::PrimitiveState {
            topology: wgpu::PrimitiveTopology::TriangleStrip,
            cull_mode: Some(wgpu::Face::Back),
            ..Default::default()
        },
        depth_stencil: None,
        multisample: Default::default(),
        fragment: Some(wgpu::FragmentState {
            module,
            entry_point: None,
            compilation_options: Default::default(),
            targets: &[Some(FORMAT.into())],
        }),
        multiview_mask: None,
        cache: None,
    })
}

fn draw(device: &wgpu::Device, encoder: &mut wgpu::CommandEncoder, target: &wgpu::Texture) {
    let pipeline = pipeline(device);
    let buffer = device.create_buffer_init(&wgpu::util::BufferInitDescriptor {
        label: None,
        contents: bytemuck::bytes_of(&uniforms()),
        usage: wgpu::BufferUsages::UNIFORM,
    });
    let bind_group = device.create_bind_group(&wgpu::BindGroupDescriptor {
        label: None,
        layout: &pipeline.get_bind_group_layout(0),
        entries: &[wgpu::BindGroupEntry {
            binding: 0,
            resource: buffer.as_entire_binding(),
        }],
    });
    let view = &target.create_view(&Default::default());
    let attachment = wgpu::RenderPassColorAttachment {
        view,
        depth_slice: None,
        resolve_target: None,
        ops: Default::default(),
    };
    let mut pass = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
        color_attachments: &[Some(attachment)],
        ..Default::default()
    });
    pass.set_pipeline(&pipeline);
    pass.set_bind_group(0, &bind_group, &[]);
    pass.draw(0..4, 0..6);
}

fn main() -> Result<(), Box<dyn Error>> {
    let instance =
        wgpu::Instance::new(wgpu::InstanceDescriptor::new_without_display_handle().with_env());
    let adapter = pollster::block_on(instance.request_adapter(&Default::default()))?;
    let (device, queue) = pollster::block_on(adapter.request_device(&Default::default()))?;
    let target = device.create_texture(&wgpu::TextureDescriptor {
        label: None,
        size: SIZE,
        mip_level_count: 1,
        sample_count: 1,
        dimension: wgpu::TextureDimension::D2,
        format: FORMAT,
        usage: wgpu::TextureUsages::RENDER_ATTACHMENT | wgpu::TextureUsages::COPY_SRC,
        view_formats: &[],
        texture_binding_view_dimension: None,
    });
    let row_bytes = 4 * SIZE.width;
    let buffer = &device.create_buffer(&wgpu::BufferDescriptor {
        label: None,
        size: (row_bytes * SIZE.height).into(),
        usage: wgpu::BufferUsages::COPY_DST | wgpu::BufferUsages::MAP_READ,
        mapped_at_creation: false,
    });

    let mut encoder = device.create_command_encoder(&Default::default());
    draw(&device, &mut encoder, &target);
    let layout = wgpu::TexelCopyBufferLayout {
        bytes_per_row: Some(row_bytes),
        ..Default::default()
    };
    encoder.copy_texture_to_buffer(
        target.as_image_copy(),
        wgpu::TexelCopyBufferInfo { buffer, layout },
        SIZE,
    );
    queue.submit([encoder.finish()]);
    buffer.map_async(wgpu::MapMode::Read, .., drop);
    device.poll(wgpu::PollType::wait_indefinitely())?;

    for row in buffer.get_mapped_range(..)?.chunks(row_bytes as usize) {
        let shade = |pixel: &[u8]| char::from(b" .:-=+*#"[usize::from(pixel[0] / 32)]);
        println!(
            "{}",
            row.chunks(4).map(shade).collect::<String>().trim_end()
        );
    }
    Ok(())
}
