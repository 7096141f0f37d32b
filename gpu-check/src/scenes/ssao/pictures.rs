//! A whole run on one model: its pictures, verdict and timings.

use std::time::Duration;

use isoquat_math::ssao::Ssao;
use web_time::Instant;

use super::frame::{Frame, Kernel};
use super::judge::FrameJudge;
use super::method::{Method, Pass, refused};
use super::options::Options;
use crate::check::Session;
use crate::device::Device;
use crate::run::rate;
use crate::scenes::gbuffer::judge_gbuffer;
use crate::scenes::model::Model;
use crate::scenes::raster::{Buffers, Stage, Textures};
use crate::scenes::texture::{Downloader, to_byte};
use crate::verdict::Tally;
use crate::{Error, Report, Row};

/// A pixel this close to the CPU's is within a few roundings of it.
const ROUNDING: f64 = 1e-6;

/// What [`Gpu::ssao`](crate::Gpu::ssao) gives. Each picture is 8-bit RGBA, row after row from the top.
///
/// ```
/// fn speed_up(pictures: &isoquat_gpu_check::ssao::Pictures) -> f64 {
///     pictures.cpu_time.div_duration_f64(pictures.gpu_time)
/// }
/// ```
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Pictures {
    /// The adapter's occlusion: white is open, and black is closed in.
    pub ao: Vec<u8>,
    /// The CPU's, from the same G-buffer.
    pub cpu: Vec<u8>,
    /// Their difference on a logarithmic scale: black up to 1e-6, and white at 1.
    pub diff: Vec<u8>,
    /// The shaded model, with the adapter's occlusion applied.
    pub lit: Vec<u8>,
    /// The samples in a pixel of `lit`: 4 where the adapter has that MSAA, or else 1.
    pub samples: u32,
    /// A row for the rasterised G-buffer, and one for the SSAO passes.
    pub report: Report,
    /// The fastest of a few frames, from submitting the SSAO passes to their end.
    pub gpu_time: Duration,
    /// The same on one CPU thread.
    pub cpu_time: Duration,
}

/// A model's G-buffer with SSAO bound to it.
struct Setup<'a> {
    stage: Stage<'a>,
    method: Method,
    ssao: Ssao,
    layers: Textures,
    frame: Frame<'a>,
}

impl<'a> Setup<'a> {
    async fn new(
        gpu: &'a Device,
        model: &Model,
        options: &Options,
        rival: Option<&str>,
    ) -> Result<Self, Error> {
        let run_options = run_options(options);
        let session = Session::new(gpu, &run_options);
        let method = Method::new(options.preset, options.settings(model)?);
        let stage = Stage::new(
            gpu,
            session,
            model,
            options.camera,
            [options.width, options.height],
        )
        .await?;
        let (ssao, layers) = (method.prepare(&stage)?, stage.gbuffer().await?);
        let kernels = match rival {
            None => Kernel::all(session, &method).await?,
            Some(source) => {
                let body = "store(id.xy, vec2f(rival(params, front, normals, id.xy)));";
                vec![Kernel::new(session, Pass::Occlusion, body.into(), source, true).await?]
            }
        };
        let frame = Frame::new(gpu, &kernels, &method, &ssao, &layers).await?;
        Ok(Self {
            stage,
            method,
            ssao,
            layers,
            frame,
        })
    }

    async fn lit(&self, downloader: &Downloader<'_>) -> Result<Vec<u8>, Error> {
        let picture = self.stage.lit(self.frame.output()).await?;
        Ok(downloader
            .read(&picture, |color| color.to_array().map(to_byte))
            .await?
            .into_flattened())
    }
}

fn run_options(options: &Options) -> crate::Options {
    crate::Options {
        cases: 0,
        fault: options.fault,
        ..Default::default()
    }
}

/// The shortest of a few runs. The first may include compilation, so there are at least two.
pub(super) async fn fastest(
    mut work: impl AsyncFnMut() -> Result<(), Error>,
) -> Result<Duration, Error> {
    let (began, mut best) = (Instant::now(), Duration::MAX);
    for run in 0..8 {
        let start = Instant::now();
        work().await?;
        best = best.min(start.elapsed());
        if run > 0 && began.elapsed() > Duration::from_millis(500) {
            break;
        }
    }
    Ok(best)
}

pub(super) async fn render_on_cpu(
    ssao: &Ssao,
    method: &Method,
    buffers: &Buffers,
) -> Result<(Vec<f32>, Duration), Error> {
    let (mut scratch, mut image) = (
        vec![0.0; ssao.scratch_len()],
        vec![0.0; buffers.depths.len()],
    );
    let time = fastest(async || {
        ssao.render(&method.gbuffer(buffers), &mut scratch, &mut image)
            .map_err(refused)
    })
    .await?;
    Ok((image, time))
}

fn grey(levels: impl Iterator<Item = f32>) -> Vec<u8> {
    levels
        .map(to_byte)
        .flat_map(|level| [level, level, level, 255])
        .collect()
}

pub(crate) async fn built_in_picture(
    device: &Device,
    width: u32,
    height: u32,
) -> Result<Vec<u8>, Error> {
    let setup = Setup::new(
        device,
        &Model::built_in(),
        &Options {
            width,
            height,
            ..Options::default()
        },
        None,
    )
    .await?;
    setup.frame.run().await?;
    setup.lit(&Downloader::new(device).await?).await
}

pub(crate) async fn draw(
    device: &Device,
    model: &Model,
    options: &Options,
) -> Result<Pictures, Error> {
    let setup = Setup::new(device, model, options, None).await?;
    let Setup {
        stage,
        method,
        ssao,
        layers,
        frame,
    } = &setup;
    let gpu_time = fastest(async || frame.run().await).await?;
    let downloader = Downloader::new(device).await?;
    let (gpu, buffers) = (
        frame.occlusion().await?,
        layers.download(&downloader).await?,
    );
    let (cpu, cpu_time) = render_on_cpu(ssao, method, &buffers).await?;

    let (mut drawn, mut judge) = (Tally::stated(), FrameJudge::default());
    judge_gbuffer(&mut drawn, stage, &buffers);
    judge.shortcut = Some(ROUNDING);
    judge
        .add(frame, method, ssao, &buffers, &downloader)
        .await?;
    let passes = Row {
        gpu_per_second: rate(gpu.len(), gpu_time),
        cpu_per_second: rate(cpu.len(), cpu_time),
        ..judge.finish()
    };
    let mut report = Report::new(&device.adapter, &run_options(options));
    for (name, mut row) in [("gbuffer", drawn.finish()), (options.preset.name(), passes)] {
        for failure in &mut row.failures {
            failure.replay = "the same model and options".into();
        }
        report.rows.push(Row {
            name: format!("ssao_{name}"),
            family: "ssao".into(),
            ..row
        });
    }
    if stage.samples() == 1 {
        report
            .fallbacks
            .push("The adapter has no 4× MSAA, so the lit picture has none.".into());
    }

    let difference = |(gpu, cpu): (&f32, &f32)| 1.0 - (gpu - cpu).abs().log(ROUNDING as f32);
    Ok(Pictures {
        ao: grey(gpu.iter().map(|occlusion| 1.0 - occlusion)),
        cpu: grey(cpu.iter().map(|occlusion| 1.0 - occlusion)),
        diff: grey(gpu.iter().zip(&cpu).map(difference)),
        lit: setup.lit(&downloader).await?,
        samples: stage.samples(),
        report,
        gpu_time,
        cpu_time,
    })
}

pub(crate) async fn built_in_frame<'a>(
    device: &'a Device,
    options: &Options,
    rival: Option<&str>,
) -> Result<Frame<'a>, Error> {
    Ok(Setup::new(device, &Model::built_in(), options, rival)
        .await?
        .frame)
}
