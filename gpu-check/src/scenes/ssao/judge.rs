//! Judges a frame pixel by pixel.

use isoquat_math::Vec2;
use isoquat_math::ssao::Ssao;

use super::allowed::Allowed;
use super::frame::{Frame, UNWRITTEN};
use super::method::{Method, Pass, refused};
use crate::scenes::gbuffer::format;
use crate::scenes::raster::Buffers;
use crate::scenes::texture::{Downloader, size_of_view};
use crate::verdict::{Interval, Tally};
use crate::{Error, Failure, Row};

/// Adds frames to a row. Each pixel of each pass is a case.
#[derive(Default)]
pub(super) struct FrameJudge {
    /// A pixel this close to the CPU passes without its bounds, which take long to derive for a large picture.
    pub shortcut: Option<f64>,
    tally: Tally,
    cases: u64,
    boundary_taps: u64,
}

/// One pixel of one pass.
struct Pixel {
    pass: Pass,
    place: [usize; 2],
    cpu: f64,
    gpu: f64,
}

impl FrameJudge {
    /// A later pass is given the GPU's own earlier result, so that a legal difference does not spread.
    pub(super) async fn add(
        &mut self,
        frame: &Frame<'_>,
        method: &Method,
        ssao: &Ssao,
        buffers: &Buffers,
        downloader: &Downloader<'_>,
    ) -> Result<(), Error> {
        let size_of = |view| size_of_view(view).map(|side| side as usize);
        let mut allowed = Allowed::new(ssao, method, buffers, size_of(frame.output()));
        let (gbuffer, (working_width, working_height)) =
            (method.gbuffer(buffers), ssao.working_size());
        let stride = 1 + usize::from(method.settings.half_resolution);
        let mut before = Vec::new();
        for (number, step) in frame.steps.iter().enumerate() {
            let [width, height] = size_of(&step.output);
            let gpu = downloader
                .read(&step.output, |texel| Vec2::new(texel.x, texel.y))
                .await?;
            let mut cpu = vec![0.0; gpu.len()];
            match step.pass {
                Pass::Occlusion => ssao.occlusion_rows(&gbuffer, 0..height, &mut cpu),
                Pass::Blur => ssao.blur_rows(&gbuffer, &before, 0..height, &mut cpu),
                _ => ssao.upsample_rows(&gbuffer, &before, 0..height, &mut cpu),
            }
            .map_err(refused)?;

            let samples = |[left, right]: [usize; 2], [top, bottom]: [usize; 2], shift: usize| {
                let inside =
                    move |place: usize, size: usize| place.saturating_sub(shift).min(size - 1);
                let places = (top..=bottom).flat_map(move |y| {
                    (left..=right)
                        .map(move |x| [inside(x, working_width), inside(y, working_height)])
                });
                places.map(|[x, y]| (before[y * working_width + x], [x * stride, y * stride]))
            };
            for (at, (&cpu, gpu)) in cpu.iter().zip(&gpu).enumerate() {
                let (x, y) = (at % width, at / width);
                let pixel = Pixel {
                    pass: step.pass,
                    place: [x, y],
                    cpu: cpu.into(),
                    gpu: gpu.x.into(),
                };
                let texel = [x * stride, y * stride];
                let depth =
                    (number + 1 < frame.steps.len()).then(|| allowed.depth(texel).interval());
                self.cases += 1;
                if let Some(depth) =
                    depth.filter(|depth| gpu.x != UNWRITTEN && !depth.contains(gpu.y.into()))
                {
                    let pixel = Pixel {
                        cpu: depth.low.midpoint(depth.high),
                        gpu: gpu.y.into(),
                        ..pixel
                    };
                    self.fail(
                        &pixel,
                        &[depth],
                        "the depth that the GPU passed on is outside the allowed interval",
                    );
                    continue;
                }
                let ways = match (self.shortcut, step.pass) {
                    (Some(near), _) if (pixel.gpu - pixel.cpu).abs() <= near => {
                        vec![Interval::around(pixel.cpu, near)]
                    }
                    (_, Pass::Occlusion) => allowed.occlusion([x, y], texel),
                    (_, Pass::Blur) => {
                        vec![allowed.filter(texel, samples([x, x + 2], [y, y + 2], 1))]
                    }
                    _ => vec![allowed.filter(
                        [x, y],
                        samples([x / 2, x.div_ceil(2)], [y / 2, y.div_ceil(2)], 0),
                    )],
                };
                self.judge(&pixel, &ways);
            }
            before = gpu.iter().map(|texel| texel.x).collect();
        }
        self.boundary_taps += allowed.boundary_taps;
        Ok(())
    }

    fn judge(&mut self, pixel: &Pixel, ways: &[Interval]) {
        let any_holds = |value: f64| ways.iter().any(|way| way.contains(value));
        if pixel.gpu == f64::from(UNWRITTEN) {
            self.fail(pixel, ways, "the GPU never wrote this pixel");
        } else if let Some(&way) = ways
            .iter()
            .find(|way| way.contains(pixel.gpu) && way.contains(pixel.cpu))
        {
            self.tally.pass(&[pixel.cpu], &[pixel.gpu], &[way]);
        } else if !ways.iter().all(|way| way.is_specified()) {
            self.tally.unspecified(false);
        } else if !any_holds(pixel.gpu) {
            self.fail(
                pixel,
                ways,
                "the GPU's result is outside the allowed interval",
            );
        } else if !any_holds(pixel.cpu) {
            self.fail(
                pixel,
                ways,
                "the CPU's result is outside the allowed interval",
            );
        } else {
            self.tally.other_side();
        }
    }

    fn fail(
        &mut self,
        &Pixel {
            pass,
            place: [x, y],
            cpu,
            gpu,
        }: &Pixel,
        ways: &[Interval],
        cause: &str,
    ) {
        let function = match pass {
            Pass::Occlusion => "ssao_pixel",
            Pass::Blur => "ssao_blur",
            Pass::UpsamplePixels => "ssao_upsample",
            Pass::UpsampleBlocks => "ssao_upsample_block",
        };
        let describe = || Failure {
            case: self.cases - 1,
            cause: cause.into(),
            input: format!("{function} at ({x}, {y})"),
            cpu: format!("{:?}", cpu as f32),
            gpu: format!("{:?}", gpu as f32),
            interval: format(ways),
            replay: String::new(),
        };
        self.tally.fail(&[cpu], &[gpu], &ways[..1], describe);
    }

    pub(super) fn finish(self) -> Row {
        let row = self.tally.finish();
        let among = self
            .shortcut
            .map(|near| format!(" (counted where a pixel differs by over {near:e})"))
            .unwrap_or_default();
        let note = format!(
            "Taps on a texel boundary{among}: {}. Pixels that took the other texel: {}.",
            self.boundary_taps, row.other_side
        );
        Row { note, ..row }
    }
}
