//! Draws a model with a render pipeline: its G-buffer, and the lit picture.

use isoquat_math::{Vec3, Vec4};
use isoquat_scene::{Framing, Triangle};
use wgpu::{BindingResource, BufferUsages, Color, TextureFormat, TextureUsages, TextureView};

use super::model::Model;
use super::texture::{self, Caster, Downloader, PIECE_BYTES};
use crate::check::Session;
use crate::device::{DRIVER_ROOM, Device, ensure_room};
use crate::{Error, Fault};

const SHADER: &str = include_str!("raster.wgsl");
const BACKGROUND: Color = Color {
    r: 0.925,
    g: 0.94,
    b: 0.96,
    a: 1.0,
};

/// A way to look at a model. Both look down at 30° from the front right, with +y up.
///
/// ```
/// use isoquat_gpu_check::ssao::{Camera, Options};
///
/// assert_eq!(Options::default().camera, Camera::Perspective);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Camera {
    /// A perspective projection.
    Perspective,
    /// An orthographic one, as isometric games use.
    Iso,
}

#[derive(Clone, Copy, bytemuck::Pod, bytemuck::Zeroable)]
#[repr(C)]
struct Vertex {
    position: Vec3,
    normal: Vec3,
    color: [u8; 4],
}

fn vertices_of(triangle: &Triangle) -> [Vertex; 3] {
    let [red, green, blue] = triangle.color;
    [0, 1, 2].map(|at| Vertex {
        position: triangle.corners[at],
        normal: triangle.normals[at],
        color: [red, green, blue, 255],
    })
}

async fn upload(gpu: &Device, triangles: &[Triangle]) -> Result<wgpu::Buffer, Error> {
    const EACH: usize = size_of::<[Vertex; 3]>();
    let usage = BufferUsages::VERTEX | BufferUsages::COPY_DST;
    let buffer = gpu
        .attempt(|device| texture::buffer(device, triangles.len() * EACH, usage))
        .await?;
    ensure_room(DRIVER_ROOM)?;
    let mut offset = 0;
    for piece in triangles.chunks(PIECE_BYTES / EACH) {
        let vertices: Vec<_> = piece.iter().map(vertices_of).collect();
        gpu.submit(|_| {
            gpu.queue
                .write_buffer(&buffer, offset, bytemuck::cast_slice(&vertices))
        })
        .await?;
        gpu.finish().await?;
        offset += (piece.len() * EACH) as u64;
    }
    Ok(buffer)
}

/// A G-buffer, as textures or as the numbers read back from them.
pub(super) struct Layers<Vectors, Depths> {
    pub positions: Vectors,
    pub normals: Vectors,
    pub depths: Depths,
    pub back_positions: Vectors,
    pub back_depths: Depths,
    /// How much the stored depth changes across a pixel.
    pub slopes: Depths,
}

pub(super) type Textures = Layers<TextureView, TextureView>;
pub(super) type Buffers = Layers<Vec<Vec3>, Vec<f32>>;

impl Textures {
    /// Each texture is let go as soon as it is read, since a software adapter keeps them in the same memory.
    pub(super) async fn download(self, downloader: &Downloader<'_>) -> Result<Buffers, Error> {
        let vectors = async |view: TextureView| downloader.read(&view, Vec4::truncate).await;
        let channel =
            async |view: TextureView, at: usize| downloader.read(&view, |texel| texel[at]).await;
        Ok(Buffers {
            normals: vectors(self.normals).await?,
            back_positions: vectors(self.back_positions).await?,
            positions: vectors(self.positions).await?,
            slopes: channel(self.slopes, 3).await?,
            depths: channel(self.depths, 0).await?,
            back_depths: channel(self.back_depths, 0).await?,
        })
    }
}

/// A model and its camera, on the device.
pub(super) struct Stage<'a> {
    gpu: &'a Device,
    pub size: [u32; 2],
    pub framing: Framing,
    module: wgpu::ShaderModule,
    vertices: wgpu::Buffer,
    camera: wgpu::Buffer,
}

/// One pass over the model.
struct Draw<'a> {
    fragment: &'a str,
    targets: &'a [&'a TextureView],
    depth: &'a TextureView,
    clear: Color,
    cull: Option<wgpu::Face>,
    resolve: Option<&'a TextureView>,
    occlusion: Option<&'a TextureView>,
}

impl<'a> Stage<'a> {
    pub(super) async fn new(
        gpu: &'a Device,
        session: Session<'_>,
        model: &Model,
        camera: Camera,
        size: [u32; 2],
    ) -> Result<Self, Error> {
        let framing = Framing::new(
            &model.triangles,
            camera == Camera::Perspective,
            size[0] as f32 / size[1] as f32,
        );
        let is_transposed = session.options.fault == Some(Fault::Transposed);
        let matrices = [framing.view, framing.projection].map(|matrix| {
            if is_transposed {
                matrix.transpose()
            } else {
                matrix
            }
        });
        let module = gpu.shader_module("raster", &session.shader(SHADER)).await?;
        let vertices = upload(gpu, &model.triangles).await?;
        gpu.attempt(|_| Self {
            gpu,
            size,
            framing,
            module,
            vertices,
            camera: texture::uniform(gpu, bytemuck::cast_slice(&matrices)),
        })
        .await
    }

    fn target(&self, format: TextureFormat, samples: u32) -> TextureView {
        texture::new(
            &self.gpu.raw,
            self.size,
            format,
            TextureUsages::RENDER_ATTACHMENT,
            samples,
        )
    }

    pub(super) async fn gbuffer(&self) -> Result<Textures, Error> {
        let (bits, depth) = (TextureFormat::Rgba32Uint, TextureFormat::Depth32Float);
        let caster = Caster::new(self.gpu).await?;
        let targets = self
            .gpu
            .attempt(|_| [bits, bits, depth].map(|format| self.target(format, 1)));
        let [positions, normals, depths] = targets.await?;
        let front = Draw {
            fragment: "front",
            targets: &[&positions, &normals],
            depth: &depths,
            clear: Color::TRANSPARENT,
            cull: None,
            resolve: None,
            occlusion: None,
        };
        self.submit(&front).await?;
        let (positions, normals) = (caster.cast(positions).await?, caster.cast(normals).await?);

        let targets = self
            .gpu
            .attempt(|_| [bits, depth].map(|format| self.target(format, 1)));
        let [back_positions, back_depths] = targets.await?;
        let back = Draw {
            fragment: "back",
            targets: &[&back_positions],
            depth: &back_depths,
            clear: Color::TRANSPARENT,
            cull: Some(wgpu::Face::Front),
            resolve: None,
            occlusion: None,
        };
        self.submit(&back).await?;
        let back_positions = caster.cast(back_positions).await?;
        Ok(Textures {
            slopes: positions.clone(),
            positions,
            normals,
            depths,
            back_positions,
            back_depths,
        })
    }

    /// The samples that a pixel of the lit picture has.
    pub(super) fn samples(&self) -> u32 {
        if self.gpu.adapter.msaa.contains(&4) {
            4
        } else {
            1
        }
    }

    /// The shaded model in sRGB, with `occlusion` applied to its ambient light.
    pub(super) async fn lit(&self, occlusion: &TextureView) -> Result<TextureView, Error> {
        let (color, samples) = (TextureFormat::Rgba8Unorm, self.samples());
        let targets = self.gpu.attempt(|_| {
            let multisampled = (samples > 1).then(|| self.target(color, samples));
            (
                self.target(color, 1),
                multisampled,
                self.target(TextureFormat::Depth32Float, samples),
            )
        });
        let (picture, multisampled, depth) = targets.await?;
        let draw = Draw {
            fragment: "lit",
            targets: &[multisampled.as_ref().unwrap_or(&picture)],
            depth: &depth,
            clear: BACKGROUND,
            cull: None,
            resolve: multisampled.is_some().then_some(&picture),
            occlusion: Some(occlusion),
        };
        self.submit(&draw).await?;
        Ok(picture)
    }

    async fn submit(&self, draw: &Draw<'_>) -> Result<(), Error> {
        ensure_room(DRIVER_ROOM)?;
        self.gpu.submit(|encoder| self.draw(encoder, draw)).await?;
        self.gpu.finish().await
    }

    fn pipeline(&self, draw: &Draw) -> wgpu::RenderPipeline {
        let formats: Vec<_> = draw
            .targets
            .iter()
            .map(|target| Some(target.texture().format().into()))
            .collect();
        let vertices = wgpu::VertexBufferLayout {
            array_stride: size_of::<Vertex>() as u64,
            step_mode: wgpu::VertexStepMode::Vertex,
            attributes: &wgpu::vertex_attr_array![0 => Float32x3, 1 => Float32x3, 2 => Unorm8x4],
        };
        self.gpu
            .raw
            .create_render_pipeline(&wgpu::RenderPipelineDescriptor {
                label: Some(draw.fragment),
                layout: None,
                vertex: wgpu::VertexState {
                    module: &self.module,
                    entry_point: None,
                    compilation_options: Default::default(),
                    buffers: &[Some(vertices)],
                },
                primitive: wgpu::PrimitiveState {
                    cull_mode: draw.cull,
                    ..Default::default()
                },
                depth_stencil: Some(wgpu::DepthStencilState {
                    format: TextureFormat::Depth32Float,
                    depth_write_enabled: Some(true),
                    depth_compare: Some(wgpu::CompareFunction::Less),
                    stencil: Default::default(),
                    bias: Default::default(),
                }),
                multisample: wgpu::MultisampleState {
                    count: draw.depth.texture().sample_count(),
                    ..Default::default()
                },
                fragment: Some(wgpu::FragmentState {
                    module: &self.module,
                    entry_point: Some(draw.fragment),
                    compilation_options: Default::default(),
                    targets: &formats,
                }),
                multiview_mask: None,
                cache: None,
            })
    }

    fn draw(&self, encoder: &mut wgpu::CommandEncoder, draw: &Draw) {
        let pipeline = self.pipeline(draw);
        let occlusion = draw
            .occlusion
            .map(|view| (1, BindingResource::TextureView(view)));
        let resources = [(0, self.camera.as_entire_binding())]
            .into_iter()
            .chain(occlusion);
        let bind_group =
            texture::bind(&self.gpu.raw, &pipeline.get_bind_group_layout(0), resources);
        let ops = wgpu::Operations {
            load: wgpu::LoadOp::Clear(draw.clear),
            store: wgpu::StoreOp::Store,
        };
        let attach = |&view| {
            Some(wgpu::RenderPassColorAttachment {
                view,
                depth_slice: None,
                resolve_target: draw.resolve,
                ops,
            })
        };
        let mut pass = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
            color_attachments: &draw.targets.iter().map(attach).collect::<Vec<_>>(),
            depth_stencil_attachment: Some(wgpu::RenderPassDepthStencilAttachment {
                view: draw.depth,
                depth_ops: Some(wgpu::Operations {
                    load: wgpu::LoadOp::Clear(1.0),
                    store: wgpu::StoreOp::Store,
                }),
                stencil_ops: None,
            }),
            ..Default::default()
        });
        pass.set_pipeline(&pipeline);
        pass.set_bind_group(0, &bind_group, &[]);
        pass.set_vertex_buffer(0, self.vertices.slice(..));
        pass.draw(
            0..(self.vertices.size() / size_of::<Vertex>() as u64) as u32,
            0..1,
        );
    }
}
