//! Making, binding and reading back textures.

use isoquat_math::Vec4;
use wgpu::{BindingResource, BufferUsages, TextureFormat, TextureUsages, TextureView};

use crate::Error;
use crate::device::{Device, ensure_room, with_capacity};

/// The side of the square workgroups of every image kernel.
pub(super) const WORKGROUP_SIDE: u32 = 8;

/// Large things travel in pieces of about this size, so that no second copy of the whole is ever needed.
pub(super) const PIECE_BYTES: usize = 4 << 20;

/// OpenGL ES cannot copy a depth texture to a buffer, but a shader can read any texture.
const DOWNLOAD: &str = "
@group(0) @binding(0) var image: texture_2d<f32>;
@group(0) @binding(1) var<storage, read_write> texels: array<vec4f>;
// The first row, and how many there are.
@group(0) @binding(2) var<uniform> band: vec4u;

@compute @workgroup_size(8, 8)
fn main(@builtin(global_invocation_id) id: vec3u) {
    let width = textureDimensions(image).x;
    if id.x < width && id.y < band.y {
        texels[id.y * width + id.x] = textureLoad(image, vec2u(id.x, id.y + band.x), 0);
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

/// The first row and the height of each piece of a texture with the widest texels.
fn bands([width, height]: [u32; 2]) -> impl Iterator<Item = [u32; 2]> {
    let rows = (PIECE_BYTES / size_of::<Vec4>()) as u32 / width;
    (0..height)
        .step_by(rows as usize)
        .map(move |first| [first, rows.min(height - first)])
}

/// Replaces `rows` whole rows, from `first` on.
pub(super) fn write(
    queue: &wgpu::Queue,
    view: &TextureView,
    [first, rows]: [u32; 2],
    bytes: &[u8],
) {
    let (mut target, mut size) = (view.texture().as_image_copy(), view.texture().size());
    (target.origin.y, size.height) = (first, rows);
    let layout = wgpu::TexelCopyBufferLayout {
        bytes_per_row: Some(bytes.len() as u32 / rows),
        ..Default::default()
    };
    queue.write_texture(target, bytes, layout, size);
}

/// Sets every channel of a texture of 32-bit floats.
pub(super) async fn fill(gpu: &Device, view: &TextureView, value: f32) -> Result<(), Error> {
    let (size, channels) = (
        size_of_view(view),
        u32::from(view.texture().format().components()),
    );
    for band in bands(size) {
        let values = vec![value; (size[0] * band[1] * channels) as usize];
        gpu.submit(|_| write(&gpu.queue, view, band, bytemuck::cast_slice(&values)))
            .await?;
        gpu.finish().await?;
    }
    Ok(())
}

pub(super) fn buffer(device: &wgpu::Device, bytes: usize, usage: BufferUsages) -> wgpu::Buffer {
    device.create_buffer(&wgpu::BufferDescriptor {
        label: None,
        size: bytes as u64,
        usage,
        mapped_at_creation: false,
    })
}

/// wgpu's own `create_buffer_init` panics if memory has run out, or the device is lost.
pub(super) fn uniform(gpu: &Device, contents: &[u8]) -> wgpu::Buffer {
    let buffer = buffer(
        &gpu.raw,
        contents.len(),
        BufferUsages::UNIFORM | BufferUsages::COPY_DST,
    );
    gpu.queue.write_buffer(&buffer, 0, contents);
    buffer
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

/// Turns integer textures into float ones with the same bits.
pub(super) struct Caster<'a> {
    gpu: &'a Device,
    pipeline: wgpu::ComputePipeline,
}

impl<'a> Caster<'a> {
    pub(super) async fn new(gpu: &'a Device) -> Result<Self, Error> {
        let pipeline = gpu.compute_pipeline("as floats", AS_FLOATS, "main").await?;
        Ok(Self { gpu, pipeline })
    }

    /// It waits for the copy, so that the memory of `source` is free for the next.
    pub(super) async fn cast(&self, source: TextureView) -> Result<TextureView, Error> {
        let (gpu, size) = (self.gpu, size_of_view(&source));
        let usage = TextureUsages::STORAGE_BINDING;
        let copy = gpu
            .attempt(|device| new(device, size, TextureFormat::Rgba32Float, usage, 1))
            .await?;
        let record = |encoder: &mut wgpu::CommandEncoder| {
            let resources = (0..).zip([&source, &copy].map(BindingResource::TextureView));
            let bind_group = bind(&gpu.raw, &self.pipeline.get_bind_group_layout(0), resources);
            dispatch(encoder, &self.pipeline, &bind_group, size);
        };
        gpu.submit(record).await?;
        gpu.finish().await?;
        Ok(copy)
    }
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
            pipeline: gpu.compute_pipeline("download", DOWNLOAD, "main").await?,
        })
    }

    /// What `keep` makes of each texel, row after row.
    pub(super) async fn read<V>(
        &self,
        view: &TextureView,
        keep: impl Fn(Vec4) -> V,
    ) -> Result<Vec<V>, Error> {
        let (gpu, size @ [width, height]) = (self.gpu, size_of_view(view));
        let mut values = with_capacity((width * height) as usize)?;
        // For the pieces on their way, and whatever else is small.
        ensure_room(8 * PIECE_BYTES)?;
        for [first, rows] in bands(size) {
            let bytes = (width * rows) as usize * size_of::<Vec4>();
            let usage = BufferUsages::MAP_READ | BufferUsages::COPY_DST;
            let readback = gpu.attempt(|device| buffer(device, bytes, usage)).await?;
            let record = |encoder: &mut wgpu::CommandEncoder| {
                let texels = buffer(
                    &gpu.raw,
                    bytes,
                    BufferUsages::STORAGE | BufferUsages::COPY_SRC,
                );
                let band = uniform(gpu, bytemuck::cast_slice(&[first, rows, 0, 0]));
                let resources = [
                    (0, BindingResource::TextureView(view)),
                    (1, texels.as_entire_binding()),
                    (2, band.as_entire_binding()),
                ];
                let bind_group = bind(&gpu.raw, &self.pipeline.get_bind_group_layout(0), resources);
                dispatch(encoder, &self.pipeline, &bind_group, [width, rows]);
                encoder.copy_buffer_to_buffer(&texels, 0, &readback, 0, None);
            };
            gpu.submit(record).await?;
            let words = gpu.read(&readback, bytes / 4).await?;
            values.extend(bytemuck::cast_slice(&words).iter().copied().map(&keep));
        }
        Ok(values)
    }
}

/// The nearest byte to a fraction.
pub(super) fn to_byte(fraction: f32) -> u8 {
    (fraction * 255.0).round() as u8
}
