//! Draws a model with a render pipeline: its G-buffer, and the lit picture.

use isoquat_math::{Vec3, Vec4};
use isoquat_scene::Framing;
use wgpu::{BindingResource, BufferUsages, Color, TextureFormat, TextureUsages, TextureView};

use super::model::Model;
use super::texture::{self, Downloader};
use crate::check::Session;
use crate::device::Device;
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
    pub(super) async fn download(&self, downloader: &Downloader<'_>) -> Result<Buffers, Error> {
        Ok(Buffers {
            positions: downloader.read(&self.positions, Vec4::truncate).await?,
            normals: downloader.read(&self.normals, Vec4::truncate).await?,
            depths: downloader.read(&self.depths, |texel| texel.x).await?,
            back_positions: downloader
                .read(&self.back_positions, Vec4::truncate)
                .await?,
            back_depths: downloader.read(&self.back_depths, |texel| texel.x).await?,
            slopes: downloader.read(&self.slopes, |texel| texel.w).await?,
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
        let vertices: Vec<_> = (model.triangles.iter())
            .flat_map(|triangle| {
                let [red, green, blue] = triangle.color;
                [0, 1, 2].map(|at| Vertex {
                    position: triangle.corners[at],
                    normal: triangle.normals[at],
                    color: [red, green, blue, 255],
                })
            })
            .collect();
        let module = gpu.shader_module("raster", &session.shader(SHADER)).await?;
        gpu.attempt(|device| Self {
            gpu,
            size,
            framing,
            module,
            vertices: texture::buffer_of(
                device,
                bytemuck::cast_slice(&vertices),
                BufferUsages::VERTEX,
            ),
            camera: texture::buffer_of(
                device,
                bytemuck::cast_slice(&matrices),
                BufferUsages::UNIFORM,
            ),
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
        let targets = self
            .gpu
            .attempt(|_| [bits, bits, depth, bits, depth].map(|format| self.target(format, 1)));
        let [positions, normals, depths, back_positions, back_depths] = targets.await?;
        let front = Draw {
            fragment: "front",
            targets: &[&positions, &normals],
            depth: &depths,
            clear: Color::TRANSPARENT,
            cull: None,
            resolve: None,
            occlusion: None,
        };
        let back = Draw {
            fragment: "back",
            targets: &[&back_positions],
            depth: &back_depths,
            cull: Some(wgpu::Face::Front),
            ..front
        };
        for draw in [front, back] {
            self.gpu.submit(|encoder| self.draw(encoder, &draw)).await?;
        }
        let [positions, normals, back_positions] =
            texture::as_floats(self.gpu, [positions, normals, back_positions]).await?;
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
        let picture = self
            .gpu
            .attempt(|_| self.target(TextureFormat::Rgba8Unorm, 1))
            .await?;
        let record = |encoder: &mut wgpu::CommandEncoder| {
            let samples = self.samples();
            let multisampled =
                (samples > 1).then(|| self.target(TextureFormat::Rgba8Unorm, samples));
            let draw = Draw {
                fragment: "lit",
                targets: &[multisampled.as_ref().unwrap_or(&picture)],
                depth: &self.target(TextureFormat::Depth32Float, samples),
                clear: BACKGROUND,
                cull: None,
                resolve: multisampled.is_some().then_some(&picture),
                occlusion: Some(occlusion),
            };
            self.draw(encoder, &draw);
        };
        self.gpu.submit(record).await?;
        Ok(picture)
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
