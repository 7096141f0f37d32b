//! The catalogue's checks of whole frames, on a small picture of the built-in scene from both cameras.

use std::time::Duration;

use isoquat_math::ssao::{Directions, Preset, Settings};

use super::frame::{Frame, Kernel};
use super::judge::{FrameJudge, judge_gbuffer};
use super::mesh::EYE_DISTANCE;
use super::method::{Method, Pass, kernel};
use super::pictures::{fastest, render_on_cpu};
use super::raster::Stage;
use super::texture::Downloader;
use super::{Camera, Model};
use crate::catalogue::Subject;
use crate::run::{Session, rate};
use crate::verdict::Tally;
use crate::{Check, Error, Inputs, Row, Verdict};

/// One side is odd, and neither is a multiple of a workgroup, so that every edge case of the passes is met.
const SIZE: [u32; 2] = [66, 47];
const PIXELS: usize = (SIZE[0] * SIZE[1]) as usize;
const CAMERAS: [Camera; 2] = [Camera::Perspective, Camera::Iso];
/// Long enough for taps to leave their own pixel, and the picture.
const RADIUS: f32 = 0.3;

pub(crate) fn checks() -> Vec<Check> {
    let preset = |preset| Method::new(preset, Settings::new(preset, RADIUS));
    let mut detail = Method {
        reads_depth: true,
        ..preset(Preset::High)
    };
    // The scene then has from five directions down to two.
    detail.settings.directions = Directions::ByDistance {
        far: EYE_DISTANCE * 1.4,
    };
    (detail.settings.extra_radii, detail.settings.blur) = ([0.0, RADIUS / 2.0, 0.0], false);
    let mut half = Method {
        upsampling: Pass::UpsamplePixels,
        ..preset(Preset::Low)
    };
    (half.settings.half_resolution, half.settings.range) = (true, f32::INFINITY);
    half.settings.directions = Directions::Fixed(6);

    let presets = Preset::ALL.iter().map(|&each| (each.name(), preset(each)));
    let methods = presets.chain([("level_of_detail", detail), ("half_resolution", half)]);
    let frames = methods.map(|(name, method)| {
        let bodies: Vec<_> = method
            .passes()
            .into_iter()
            .map(|pass| method.body(pass))
            .collect();
        let entry = kernel(&bodies.join("\n    "), true, None);
        Check::new(
            &format!("ssao_{name}"),
            Subject::Scene {
                entry,
                run: Box::new(move |session| Box::pin(check_frames(session, name, method))),
            },
        )
    });
    let gbuffer = Subject::Scene {
        entry: String::new(),
        run: Box::new(|session| Box::pin(check_gbuffers(session))),
    };
    [Check::new("ssao_gbuffer", gbuffer)]
        .into_iter()
        .chain(frames)
        .collect()
}

/// A blank picture agrees with anything, so it is a failure.
fn blank() -> Row {
    Row {
        verdict: Verdict::Disagrees,
        note: "The rasteriser left nearly all of the picture blank.".into(),
        ..Row::default()
    }
}

fn is_blank(depths: &[f32]) -> bool {
    depths.iter().filter(|&&depth| depth < 1.0).count() < PIXELS / 4
}

async fn check_gbuffers(session: Session<'_>) -> Result<Row, Error> {
    let (model, downloader, mut tally) = (
        Model::built_in(),
        Downloader::new(session.gpu).await?,
        Tally::default(),
    );
    for camera in CAMERAS {
        let stage = Stage::new(session.gpu, session, &model, camera, SIZE).await?;
        let buffers = stage.gbuffer().await?.download(&downloader).await?;
        if is_blank(&buffers.depths) {
            return Ok(blank());
        }
        judge_gbuffer(&mut tally, &stage, &buffers);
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
        let buffers = layers.download(&downloader).await?;
        if is_blank(&buffers.depths) {
            return Ok(blank());
        }
        let frame = Frame::new(gpu, &kernels, &method, &ssao, &layers).await?;
        gpu_time += fastest(async || frame.run().await).await?;
        cpu_time += render_on_cpu(&ssao, &method, &buffers).await?.1;
        judge
            .add(&frame, &method, &ssao, &buffers, &downloader)
            .await?;
    }
    let pixels = PIXELS * CAMERAS.len();
    Ok(Row {
        gpu_per_second: rate(pixels, gpu_time),
        cpu_per_second: rate(pixels, cpu_time),
        ..judge.finish()
    })
}
