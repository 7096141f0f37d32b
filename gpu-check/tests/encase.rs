//! The `encase` feature of `isoquat-math`, through a real shader: WGSL finds each number where Rust put it.

use encase::{ShaderType, StorageBuffer, UniformBuffer};
use isoquat_math::prelude::*;
use wgpu::util::{BufferInitDescriptor, DeviceExt};

/// The lone numbers fall into the gaps that WGSL leaves, and push what follows out of line.
#[derive(Debug, PartialEq, ShaderType)]
struct Everything {
    first: f32,
    point: Vec3,
    in_the_gap: f32,
    size: UVec2,
    basis: Mat3,
    aligned: Vec3A,
    also_in_the_gap: u32,
    uv: Vec2,
    cell: IVec3,
    rotation: Quat,
    corners: [Vec3; 2],
    lanes: [Vec3A; 2],
    model: Mat4,
    color: Vec4,
    tile: IVec2,
    turn: Mat2,
    group: UVec3,
    joints: UVec4,
    offsets: IVec4,
}

/// A plain copy would hide a layout that is wrong in the same way in both directions, so it moves
/// every number.
const SHADER: &str = "
struct Everything {
    first: f32, point: vec3f, in_the_gap: f32, size: vec2u, basis: mat3x3f, aligned: vec3f,
    also_in_the_gap: u32, uv: vec2f, cell: vec3i, rotation: vec4f, corners: array<vec3f, 2>,
    lanes: array<vec3f, 2>, model: mat4x4f, color: vec4f, tile: vec2i, turn: mat2x2f, group: vec3u,
    joints: vec4u, offsets: vec4i,
}

@group(0) @binding(0) var<storage> stored: Everything;
@group(0) @binding(1) var<storage, read_write> out: Everything;
@group(0) @binding(2) var<uniform> camera: Camera;

struct Camera { exposure: f32, normal: mat3x3f, eye: vec3f, frame: u32, view: mat4x4f }

@compute @workgroup_size(1)
fn main() {
    let v = stored;
    out = Everything(
        v.in_the_gap + camera.exposure, v.point.zxy + camera.eye, v.first, v.size.yx,
        transpose(v.basis) + camera.normal, v.aligned.zxy, v.also_in_the_gap + camera.frame, v.uv.yx,
        v.cell.zxy, v.rotation.wxyz, array(v.lanes[1], v.corners[0]), array(v.corners[1], v.lanes[0]),
        transpose(v.model) + camera.view, v.color.wxyz, v.tile.yx, transpose(v.turn), v.group.zxy,
        v.joints.wxyz, v.offsets.wxyz,
    );
}";

#[derive(ShaderType)]
struct Camera {
    exposure: f32,
    normal: Mat3,
    eye: Vec3,
    frame: u32,
    view: Mat4,
}

fn from<const N: usize>(start: u16) -> [f32; N] {
    std::array::from_fn(|index| f32::from(start) + index as f32)
}

fn run(stored: &[u8], uniform: &[u8]) -> Vec<u8> {
    use wgpu::BufferUsages as Usage;

    let instance =
        wgpu::Instance::new(wgpu::InstanceDescriptor::new_without_display_handle().with_env());
    let adapter =
        pollster::block_on(instance.request_adapter(&Default::default())).expect("an adapter");
    let descriptor = wgpu::DeviceDescriptor {
        required_limits: adapter.limits(),
        ..Default::default()
    };
    let (device, queue) = pollster::block_on(adapter.request_device(&descriptor)).unwrap();
    let blank = vec![0; stored.len()];
    let [stored, out, uniform, copy] = [
        (stored, Usage::STORAGE),
        (&blank, Usage::STORAGE | Usage::COPY_SRC),
        (uniform, Usage::UNIFORM),
        (&blank, Usage::MAP_READ | Usage::COPY_DST),
    ]
    .map(|(contents, usage)| {
        device.create_buffer_init(&BufferInitDescriptor {
            label: None,
            contents,
            usage,
        })
    });
    let pipeline = device.create_compute_pipeline(&wgpu::ComputePipelineDescriptor {
        label: None,
        layout: None,
        module: &device.create_shader_module(wgpu::ShaderModuleDescriptor {
            label: None,
            source: wgpu::ShaderSource::Wgsl(SHADER.into()),
        }),
        entry_point: None,
        compilation_options: Default::default(),
        cache: None,
    });
    let bindings = device.create_bind_group(&wgpu::BindGroupDescriptor {
        label: None,
        layout: &pipeline.get_bind_group_layout(0),
        entries: &[(0, &stored), (1, &out), (2, &uniform)].map(|(binding, buffer)| {
            wgpu::BindGroupEntry {
                binding,
                resource: buffer.as_entire_binding(),
            }
        }),
    });

    let mut encoder = device.create_command_encoder(&Default::default());
    let mut pass = encoder.begin_compute_pass(&Default::default());
    pass.set_pipeline(&pipeline);
    pass.set_bind_group(0, &bindings, &[]);
    pass.dispatch_workgroups(1, 1, 1);
    drop(pass);
    encoder.copy_buffer_to_buffer(&out, 0, &copy, 0, None);
    queue.submit([encoder.finish()]);
    copy.map_async(wgpu::MapMode::Read, .., Result::unwrap);
    device.poll(wgpu::PollType::wait_indefinitely()).unwrap();
    copy.get_mapped_range(..).unwrap().to_vec()
}

#[test]
fn a_shader_reads_and_writes_every_type() {
    let v = Everything {
        first: 1.0,
        point: from(2).into(),
        in_the_gap: 5.0,
        size: uvec2(6, 7),
        basis: Mat3::from_cols_array(&from(10)),
        aligned: from(20).into(),
        also_in_the_gap: 23,
        uv: from(24).into(),
        cell: ivec3(-26, 27, -28),
        rotation: Quat::from_array(from(30)),
        corners: [from(34).into(), from(37).into()],
        lanes: [from(40).into(), from(43).into()],
        model: Mat4::from_cols_array(&from(50)),
        color: from(70).into(),
        tile: ivec2(-74, 75),
        turn: Mat2::from_cols_array(&from(80)),
        group: uvec3(84, 85, 86),
        joints: uvec4(90, 91, 92, 93),
        offsets: ivec4(94, -95, 96, -97),
    };
    let camera = Camera {
        exposure: 100.0,
        normal: Mat3::from_cols_array(&from(200)),
        eye: from(300).into(),
        frame: 400,
        view: Mat4::from_cols_array(&from(500)),
    };
    let (mut stored, mut uniform) = (
        StorageBuffer::new(Vec::new()),
        UniformBuffer::new(Vec::new()),
    );
    stored.write(&v).unwrap();
    uniform.write(&camera).unwrap();

    let expected = Everything {
        first: v.in_the_gap + camera.exposure,
        point: v.point.zxy() + camera.eye,
        in_the_gap: v.first,
        size: v.size.yx(),
        basis: v.basis.transpose() + camera.normal,
        aligned: v.aligned.zxy(),
        also_in_the_gap: v.also_in_the_gap + camera.frame,
        uv: v.uv.yx(),
        cell: v.cell.zxy(),
        rotation: Quat::from_vec4(v.rotation.to_vec4().wxyz()),
        corners: [v.lanes[1].into(), v.corners[0]],
        lanes: [v.corners[1].into(), v.lanes[0]],
        model: v.model.transpose() + camera.view,
        color: v.color.wxyz(),
        tile: v.tile.yx(),
        turn: v.turn.transpose(),
        group: v.group.zxy(),
        joints: v.joints.wxyz(),
        offsets: v.offsets.wxyz(),
    };
    let out = StorageBuffer::new(run(stored.as_ref(), uniform.as_ref()));
    assert_eq!(out.create::<Everything>().unwrap(), expected);
    let mut overwritten = v;
    out.read(&mut overwritten).unwrap();
    assert_eq!(overwritten, expected);
}
