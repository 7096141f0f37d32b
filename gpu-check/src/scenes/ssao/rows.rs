//! Checks of whole frames, on a small picture of the built-in scene from both cameras.

use std::time::Duration;

use super::frame::{Frame, Kernel};
use super::judge::FrameJudge;
use super::method::{Method, kernel};
use super::pictures::{fastest, render_on_cpu};
use crate::check::{Session, Subject};
use crate::run::rate;
use crate::scenes::gbuffer::{blank, judge_gbuffer};
use crate::scenes::model::Model;
use crate::scenes::raster::{Camera, Stage};
use crate::scenes::texture::Downloader;
use crate::verdict::Tally;
use crate::{Check, Error, Inputs, Row};

/// One side is odd, and neither is a multiple of a workgroup, so that every edge case of the passes is met.
const SIZE: [u32; 2] = [66, 47];
const PIXELS: usize = (SIZE[0] * SIZE[1]) as usize;
const CAMERAS: [Camera; 2] = [Camera::Perspective, Camera::Iso];

/// The rasteriser against the camera.
pub(crate) fn gbuffer_check() -> Check {
    let subject = Subject::Scene {
        entry: String::new(),
        run: Box::new(|session| Box::pin(check_gbuffers(session))),
    };
    Check::new("ssao_gbuffer", subject)
}

/// Every pass of `method` against the CPU.
pub(crate) fn frame_check((name, method): (&'static str, Method)) -> Check {
    let bodies: Vec<_> = method
        .passes()
        .into_iter()
        .map(|pass| method.body(pass))
        .collect();
    let subject = Subject::Scene {
        entry: kernel(&bodies.join("\n    "), true, None),
        run: Box::new(move |session| Box::pin(check_frames(session, name, method))),
    };
    Check::new(&format!("ssao_{name}"), subject)
}

fn is_blank(depths: &[f32]) -> bool {
    depths.iter().filter(|&&depth| depth < 1.0).count() < PIXELS / 4
}

async fn check_gbuffers(session: Session<'_>) -> Result<Row, Error> {
    let (model, downloader, mut tally) = (
        Model::built_in(),
        Downloader::new(session.gpu).await?,
        Tally::stated(),
    );
    for camera in CAMERAS {
        let stage = Stage::new(session.gpu, session, &model, camera, SIZE).await?;
        let buffers = stage.gbuffer().await?.download(&downloader).await?;
        if is_blank(&buffers.depths) {
            return Ok(blank());
        }
        judge_gbuffer(&mut tally, &stage.framing, SIZE, &buffers);
    }
    Ok(tally.finish())
}

async fn check_frames(session: Session<'_>, name: &str, mut method: Method) -> Result<Row, Error> {
    let gpu = session.gpu;
    method.settings.radius *= Inputs::new(session.options.seed, name, 0, false).uniform(0.8, 1.2);
    let (model, downloader, kernels) = (
        Model::built_in(),
        Downloader::new(gpu).await?,
        Kernel::all(session, &method).await?,
    );
    let (mut judge, mut gpu_time, mut cpu_time) =
        (FrameJudge::default(), Duration::ZERO, Duration::ZERO);
    for camera in CAMERAS {
        let stage = Stage::new(gpu, session, &model, camera, SIZE).await?;
        let (ssao, layers) = (method.prepare(&stage)?, stage.gbuffer().await?);
        let frame = Frame::new(gpu, &kernels, &method, &ssao, &layers).await?;
        gpu_time += fastest(async || frame.run().await).await?;
        let passes = frame.download(&downloader).await?;
        let buffers = layers.download(&downloader).await?;
        if is_blank(&buffers.depths) {
            return Ok(blank());
        }
        cpu_time += render_on_cpu(&ssao, &method, &buffers).await?.1;
        judge.add(&passes, &method, &ssao, &buffers, &mut || Ok(()))?;
    }
    let pixels = PIXELS * CAMERAS.len();
    Ok(Row {
        gpu_per_second: rate(pixels, gpu_time),
        cpu_per_second: rate(pixels, cpu_time),
        ..judge.finish()
    })
}
