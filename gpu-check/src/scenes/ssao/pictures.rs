//! A whole run on one model: its pictures, verdict and timings.

use std::ops::ControlFlow;
use std::time::Duration;

use isoquat_math::ssao::Ssao;
use web_time::Instant;

use super::frame::{Frame, Kernel};
use super::judge::FrameJudge;
use super::method::{Method, Pass, refused};
use super::options::Options;
use crate::check::Session;
use crate::device::{Device, ensure_room};
use crate::run::{announce, rate};
use crate::scenes::gbuffer::{blank, judge_gbuffer, must_show};
use crate::scenes::model::Model;
use crate::scenes::raster::{Buffers, Stage, Textures};
use crate::scenes::texture::{Downloader, PIECE_BYTES, to_byte};
use crate::verdict::Tally;
use crate::{Error, Progress, Report, Row};

/// A pixel this close to the CPU's is within a few roundings of it.
const ROUNDING: f64 = 1e-6;
/// The most that the CPU's render and the judge hold at once.
const CPU_BYTES_PER_PIXEL: usize = 24;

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
}

async fn lit(
    stage: Stage<'_>,
    occlusion: wgpu::TextureView,
    downloader: &Downloader<'_>,
) -> Result<Vec<u8>, Error> {
    let picture = stage.lit(&occlusion).await?;
    let pixels = downloader.read(&picture, |color| color.to_array().map(to_byte));
    Ok(pixels.await?.into_flattened())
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
    let pixel = |level| [level, level, level, 255];
    Vec::from_iter(levels.map(to_byte).map(pixel)).into_flattened()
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
    lit(
        setup.stage,
        setup.frame.output().clone(),
        &Downloader::new(device).await?,
    )
    .await
}

/// `report` gets the rows as they come, and the cause if the run ends early.
pub(crate) async fn draw(
    device: &Device,
    model: &Model,
    options: &Options,
    report: &mut Report,
    mut progress: impl FnMut(Progress) -> ControlFlow<()>,
) -> Result<Pictures, Error> {
    *report = Report::new(&device.adapter, &run_options(options));
    report.drawing = Some(options.describe(model)?);
    let mut reached = "";
    let advance = |name, share| {
        reached = name;
        announce(&mut progress, name, share)
    };
    let drawn = draw_in_steps(device, model, options, report, advance).await;
    drawn.inspect_err(|error| *report = report.clone().stop_at(reached, error))
}

fn add_row(report: &mut Report, name: &str, mut row: Row) {
    for failure in &mut row.failures {
        failure.replay = "the same model and options".into();
    }
    report.rows.push(Row {
        name: format!("ssao_{name}"),
        family: "ssao".into(),
        ..row
    });
}

async fn draw_in_steps(
    device: &Device,
    model: &Model,
    options: &Options,
    report: &mut Report,
    mut advance: impl FnMut(&'static str, f64) -> Result<(), Error>,
) -> Result<Pictures, Error> {
    advance("the G-buffer", 0.0)?;
    let Setup {
        stage,
        method,
        ssao,
        layers,
        frame,
    } = Setup::new(device, model, options, None).await?;
    let (framing, size, samples) = (stage.framing, stage.size, stage.samples());
    if samples == 1 {
        report
            .fallbacks
            .push("The adapter has no 4× MSAA, so the lit picture has none.".into());
    }
    advance("the SSAO passes", 0.15)?;
    let gpu_time = fastest(async || frame.run().await).await?;

    // Each step lets go of its textures before the next, so that a large picture fits in memory.
    advance("the download", 0.4)?;
    let (downloader, occlusion) = (Downloader::new(device).await?, frame.output().clone());
    let passes = frame.download(&downloader).await?;
    let buffers = layers.download(&downloader).await?;
    let gbuffer_row = if buffers.depths.iter().any(|&depth| depth < 1.0) {
        let mut tally = Tally::stated();
        judge_gbuffer(&mut tally, &framing, size, &buffers);
        tally.finish()
    } else if model
        .triangles
        .iter()
        .any(|triangle| must_show(triangle, &framing, size))
    {
        blank()
    } else {
        let [width, height] = size;
        return Err(Error::Input(format!(
            "nothing is visible: at {width}x{height} the model covers the centre of no pixel. It is seen edge-on, or \
             the picture is too small: turn the model, or choose another size"
        )));
    };
    add_row(report, "gbuffer", gbuffer_row);

    advance("the CPU's passes", 0.55)?;
    ensure_room(buffers.depths.len() * CPU_BYTES_PER_PIXEL + 4 * PIECE_BYTES)?;
    let (cpu, cpu_time) = render_on_cpu(&ssao, &method, &buffers).await?;
    let mut judge = FrameJudge::default();
    judge.shortcut = Some(ROUNDING);
    judge.add(&passes, &method, &ssao, &buffers, &mut || {
        advance("the comparison", 0.7)
    })?;
    let row = Row {
        gpu_per_second: rate(cpu.len(), gpu_time),
        cpu_per_second: rate(cpu.len(), cpu_time),
        ..judge.finish()
    };
    add_row(report, options.preset.name(), row);

    drop(buffers);
    advance("the lit picture", 0.9)?;
    let lit = lit(stage, occlusion, &downloader).await?;
    ensure_room(lit.len() * 4)?;
    let gpu = || passes[passes.len() - 1].texels.iter().map(|texel| texel.x);
    let difference = |(gpu, cpu): (f32, &f32)| 1.0 - (gpu - cpu).abs().log(ROUNDING as f32);
    Ok(Pictures {
        ao: grey(gpu().map(|occlusion| 1.0 - occlusion)),
        cpu: grey(cpu.iter().map(|occlusion| 1.0 - occlusion)),
        diff: grey(gpu().zip(&cpu).map(difference)),
        lit,
        samples,
        report: report.clone(),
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
