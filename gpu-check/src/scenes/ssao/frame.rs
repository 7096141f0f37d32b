//! The SSAO passes of one frame, on the device.

use isoquat_math::Vec2;
use isoquat_math::ssao::Ssao;
use wgpu::{BindingResource, TextureFormat, TextureUsages, TextureView};

use super::method::{Method, Pass, TEXTURES, kernel};
use crate::Error;
use crate::check::Session;
use crate::device::{DRIVER_ROOM, Device, ensure_room};
use crate::library::words;
use crate::scenes::raster::Textures;
use crate::scenes::texture::{self, Downloader};

/// What a pixel holds until a kernel writes it.
pub(super) const UNWRITTEN: f32 = -1.0;

/// A compiled pass.
pub(super) struct Kernel {
    pass: Pass,
    body: String,
    pipeline: wgpu::ComputePipeline,
}

impl Kernel {
    /// `extra` is WGSL that `body` needs, beyond the library.
    pub(super) async fn new(
        session: Session<'_>,
        pass: Pass,
        body: String,
        extra: &str,
        is_last: bool,
    ) -> Result<Self, Error> {
        let source = session.shader(&(kernel(&body, is_last, session.options.fault) + extra));
        Ok(Self {
            pass,
            body,
            pipeline: session
                .gpu
                .compute_pipeline("ssao", &source, "main")
                .await?,
        })
    }

    pub(super) async fn all(session: Session<'_>, method: &Method) -> Result<Vec<Self>, Error> {
        let (passes, mut kernels) = (method.passes(), Vec::new());
        for pass in &passes {
            kernels.push(
                Self::new(
                    session,
                    *pass,
                    method.body(*pass),
                    "",
                    passes.last() == Some(pass),
                )
                .await?,
            );
        }
        Ok(kernels)
    }
}

#[derive(Debug)]
struct Step {
    pass: Pass,
    output: TextureView,
    pipeline: wgpu::ComputePipeline,
    bind_group: wgpu::BindGroup,
    invocations: [u32; 2],
}

/// Kernels bound to a G-buffer. It is public for the benchmark, and is not a stable API.
#[derive(Debug)]
pub struct Frame<'a> {
    gpu: &'a Device,
    steps: Vec<Step>,
}

/// What one pass stored: the occlusion of each pixel, and its depth unless the pass is the last.
pub(super) struct Stored {
    pub pass: Pass,
    pub width: usize,
    pub texels: Vec<Vec2>,
}

impl<'a> Frame<'a> {
    pub(super) async fn new(
        gpu: &'a Device,
        kernels: &[Kernel],
        method: &Method,
        ssao: &Ssao,
        layers: &Textures,
    ) -> Result<Self, Error> {
        let (front, back) = match method.reads_depth {
            true => (&layers.depths, &layers.back_depths),
            false => (&layers.positions, &layers.back_positions),
        };
        let full = texture::size_of_view(front);
        let working = <[usize; 2]>::from(ssao.working_size()).map(|side| side as u32);
        let frame = gpu
            .attempt(|device| {
                let params = texture::uniform(gpu, bytemuck::cast_slice(&ssao.uniform()));
                let mut steps: Vec<Step> = Vec::new();
                for Kernel {
                    pass,
                    body,
                    pipeline,
                } in kernels
                {
                    let (size, format) = match steps.len() + 1 == kernels.len() {
                        true => (full, TextureFormat::R32Float),
                        false => (working, TextureFormat::Rgba32Float),
                    };
                    let output = texture::new(
                        device,
                        size,
                        format,
                        TextureUsages::STORAGE_BINDING | TextureUsages::COPY_DST,
                        1,
                    );

                    // A derived layout has only the bindings that the entry point uses.
                    let views = [
                        front,
                        &layers.normals,
                        back,
                        steps.last().map_or(front, |step| &step.output),
                    ];
                    let used = (2..)
                        .zip(TEXTURES)
                        .zip(views)
                        .filter(|((_, name), _)| words(body).any(|word| word == *name));
                    let inputs = used
                        .map(|((binding, _), view)| (binding, BindingResource::TextureView(view)));
                    let resources = [
                        (0, params.as_entire_binding()),
                        (1, BindingResource::TextureView(&output)),
                    ];
                    let bind_group = texture::bind(
                        device,
                        &pipeline.get_bind_group_layout(0),
                        resources.into_iter().chain(inputs),
                    );
                    let invocations = if *pass == Pass::UpsamplePixels {
                        full
                    } else {
                        working
                    };
                    steps.push(Step {
                        pass: *pass,
                        output,
                        pipeline: pipeline.clone(),
                        bind_group,
                        invocations,
                    });
                }
                Self { gpu, steps }
            })
            .await?;
        ensure_room(DRIVER_ROOM)?;
        for step in &frame.steps {
            texture::fill(gpu, &step.output, UNWRITTEN).await?;
        }
        Ok(frame)
    }

    /// Runs every pass, and waits for the last.
    pub async fn run(&self) -> Result<(), Error> {
        let record = |encoder: &mut wgpu::CommandEncoder| {
            for step in &self.steps {
                texture::dispatch(encoder, &step.pipeline, &step.bind_group, step.invocations);
            }
        };
        self.gpu.submit(record).await?;
        self.gpu.finish().await
    }

    pub(super) fn output(&self) -> &TextureView {
        &self.steps.last().expect("a frame has a pass").output
    }

    /// What each pass stored in the last run.
    pub(super) async fn download(self, downloader: &Downloader<'_>) -> Result<Vec<Stored>, Error> {
        let mut stored = Vec::new();
        for Step { pass, output, .. } in self.steps {
            stored.push(Stored {
                pass,
                width: output.texture().width() as usize,
                texels: downloader
                    .read(&output, |texel| Vec2::new(texel.x, texel.y))
                    .await?,
            });
        }
        Ok(stored)
    }

    /// The occlusion of each pixel after a run.
    pub async fn occlusion(&self) -> Result<Vec<f32>, Error> {
        Downloader::new(self.gpu)
            .await?
            .read(self.output(), |texel| texel.x)
            .await
    }
}
