//! Making, binding and reading back textures.

use isoquat_math::Vec4;
use wgpu::util::DeviceExt;
use wgpu::{BindingResource, BufferUsages, TextureFormat, TextureUsages, TextureView};

use crate::Error;
use crate::device::Device;

/// The side of the square workgroups of every image kernel.
pub(super) const WORKGROUP_SIDE: u32 = 8;

/// OpenGL ES cannot copy a depth texture to a buffer, but a shader can read any texture.
const DOWNLOAD: &str = "
@group(0) @binding(0) var image: texture_2d<f32>;
@group(0) @binding(1) var<storage, read_write> texels: array<vec4f>;

@compute @workgroup_size(8, 8)
fn main(@builtin(global_invocation_id) id: vec3u) {
    let size = textureDimensions(image);
    if all(id.xy < size) {
        texels[id.y * size.x + id.x] = textureLoad(image, id.xy, 0);
    }
}";

const AS_FLOATS: &str = "
@group(0) @binding(0) var bits: texture_2d<u32>;
@group(0) @binding(1) var floats: texture_storage_2d<rgba32float, write>;

@compute @workgroup_size(8, 8)
fn main(@builtin(global_invocation_id) id: vec3u) {
    if all(id.xy < textureDimensions(bits)) {
        textureStore(floats, id.xy, bitcast<vec4f>(textureLoad(bits, id.xy, 0)));
    }
}";

pub(super) fn size_of_view(view: &TextureView) -> [u32; 2] {
    [view.texture().width(), view.texture().height()]
}

pub(super) fn new(
    device: &wgpu::Device,
    [width, height]: [u32; 2],
    format: TextureFormat,
    usage: TextureUsages,
    sample_count: u32,
) -> TextureView {
    let descriptor = wgpu::TextureDescriptor {
        label: None,
        size: wgpu::Extent3d {
            width,
            height,
            depth_or_array_layers: 1,
        },
        mip_level_count: 1,
        sample_count,
        dimension: wgpu::TextureDimension::D2,
        format,
        usage: if sample_count == 1 {
            usage | TextureUsages::TEXTURE_BINDING
        } else {
            usage
        },
        view_formats: &[],
        texture_binding_view_dimension: None,
    };
    device
        .create_texture(&descriptor)
        .create_view(&Default::default())
}

/// Replaces every texel.
pub(super) fn write(queue: &wgpu::Queue, view: &TextureView, bytes: &[u8]) {
    let texture = view.texture();
    let layout = wgpu::TexelCopyBufferLayout {
        bytes_per_row: Some(bytes.len() as u32 / texture.height()),
        ..Default::default()
    };
    queue.write_texture(texture.as_image_copy(), bytes, layout, texture.size());
}

pub(super) fn buffer_of(
    device: &wgpu::Device,
    contents: &[u8],
    usage: BufferUsages,
) -> wgpu::Buffer {
    device.create_buffer_init(&wgpu::util::BufferInitDescriptor {
        label: None,
        contents,
        usage,
    })
}

pub(super) fn bind<'a>(
    device: &wgpu::Device,
    layout: &wgpu::BindGroupLayout,
    resources: impl IntoIterator<Item = (u32, BindingResource<'a>)>,
) -> wgpu::BindGroup {
    let entries: Vec<_> = resources
        .into_iter()
        .map(|(binding, resource)| wgpu::BindGroupEntry { binding, resource })
        .collect();
    device.create_bind_group(&wgpu::BindGroupDescriptor {
        label: None,
        layout,
        entries: &entries,
    })
}

/// Runs one invocation for each of `width` by `height` pixels.
pub(super) fn dispatch(
    encoder: &mut wgpu::CommandEncoder,
    pipeline: &wgpu::ComputePipeline,
    bind_group: &wgpu::BindGroup,
    [width, height]: [u32; 2],
) {
    let mut pass = encoder.begin_compute_pass(&Default::default());
    pass.set_pipeline(pipeline);
    pass.set_bind_group(0, bind_group, &[]);
    pass.dispatch_workgroups(
        width.div_ceil(WORKGROUP_SIDE),
        height.div_ceil(WORKGROUP_SIDE),
        1,
    );
}

/// Float textures with the same bits as these integer ones.
pub(super) async fn as_floats<const N: usize>(
    gpu: &Device,
    sources: [TextureView; N],
) -> Result<[TextureView; N], Error> {
    let pipeline = gpu.compute_pipeline("as floats", AS_FLOATS).await?;
    let like = |source| {
        new(
            &gpu.raw,
            size_of_view(source),
            TextureFormat::Rgba32Float,
            TextureUsages::STORAGE_BINDING,
            1,
        )
    };
    let copies = gpu.attempt(|_| sources.each_ref().map(like)).await?;
    let record = |encoder: &mut wgpu::CommandEncoder| {
        for (source, copy) in sources.iter().zip(&copies) {
            let resources = (0..).zip([source, copy].map(BindingResource::TextureView));
            let bind_group = bind(&gpu.raw, &pipeline.get_bind_group_layout(0), resources);
            dispatch(encoder, &pipeline, &bind_group, size_of_view(source));
        }
    };
    gpu.submit(record).await?;
    Ok(copies)
}

/// Reads textures of any format back as floats.
pub(super) struct Downloader<'a> {
    gpu: &'a Device,
    pipeline: wgpu::ComputePipeline,
}

impl<'a> Downloader<'a> {
    pub(super) async fn new(gpu: &'a Device) -> Result<Self, Error> {
        Ok(Self {
            gpu,
            pipeline: gpu.compute_pipeline("download", DOWNLOAD).await?,
        })
    }

    /// What `keep` makes of each texel, row after row.
    pub(super) async fn read<V>(
        &self,
        view: &TextureView,
        keep: impl Fn(Vec4) -> V,
    ) -> Result<Vec<V>, Error> {
        let device = &self.gpu.raw;
        let size = size_of_view(view);
        let words = (size[0] * size[1] * 4) as usize;
        let buffer = |usage| {
            device.create_buffer(&wgpu::BufferDescriptor {
                label: None,
                size: words as u64 * 4,
                usage,
                mapped_at_creation: false,
            })
        };
        let readback = self
            .gpu
            .attempt(|_| buffer(BufferUsages::MAP_READ | BufferUsages::COPY_DST))
            .await?;
        let record = |encoder: &mut wgpu::CommandEncoder| {
            let texels = buffer(BufferUsages::STORAGE | BufferUsages::COPY_SRC);
            let resources = [
                (0, BindingResource::TextureView(view)),
                (1, texels.as_entire_binding()),
            ];
            dispatch(
                encoder,
                &self.pipeline,
                &bind(device, &self.pipeline.get_bind_group_layout(0), resources),
                size,
            );
            encoder.copy_buffer_to_buffer(&texels, 0, &readback, 0, None);
        };
        self.gpu.submit(record).await?;
        let words = self.gpu.read(&readback, words).await?;
        Ok(bytemuck::cast_slice(&words)
            .iter()
            .copied()
            .map(keep)
            .collect())
    }
}

/// The nearest byte to a fraction.
pub(super) fn to_byte(fraction: f32) -> u8 {
    (fraction * 255.0).round() as u8
}
