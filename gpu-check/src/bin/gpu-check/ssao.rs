//! `gpu-check ssao`: pictures of a model, with the verdict and timings.

use std::path::PathBuf;

use clap::Args;
use clap::builder::{PossibleValuesParser, TypedValueParser};
use isoquat_gpu_check::ssao::{Camera, Model, Options, Preset};
use isoquat_gpu_check::{Error, Fault, Gpu, Report};

use crate::Outcome;
use crate::arguments::{ReportFiles, faults};
use crate::files::{about_file, write_atomically};
use crate::terminal::{progress_bar, shown};

const AFTER_HELP: &str = "\
Examples:
  gpu-check ssao --out pictures
  gpu-check ssao castle.obj --out pictures --preset mobile --camera iso --size 1280x720

A model may have 256 MiB and 2,000,000 triangles. Its materials and textures are not read.";

#[derive(Args)]
#[command(after_help = AFTER_HELP, allow_negative_numbers = true)]
pub struct SsaoArguments {
    /// An OBJ, glTF or GLB file, with +y up [default: a built-in scene of hex tiles]
    model: Option<PathBuf>,
    /// The folder for ao.png, cpu.png, diff.png and lit.png. It is made if need be
    #[arg(long, value_name = "DIR")]
    out: PathBuf,
    /// The trade of quality against cost
    #[arg(long, default_value = "high", value_parser = presets())]
    preset: Preset,
    /// The size of the pictures, up to 2048 a side
    #[arg(long, value_name = "WxH", default_value = "900x650", value_parser = size)]
    size: [u32; 2],
    /// The projection
    #[arg(long, default_value = "perspective", value_parser = ["perspective", "iso"])]
    camera: String,
    /// How far the taps reach, in the model's units [default: an eighth of the model's radius]
    #[arg(long, value_name = "LENGTH")]
    radius: Option<f64>,
    /// The factor on occlusion [default: 2.5 for high, else 3]
    #[arg(long, value_name = "FACTOR")]
    intensity: Option<f32>,
    /// How fast occlusion falls with distance, as 1 / (1 + distance * scale) [default: 0.5 / radius]
    #[arg(long, value_name = "RATE")]
    scale: Option<f64>,
    /// The sine of the angle above a surface below which nothing occludes [default: 0.05]
    #[arg(long, value_name = "SINE")]
    bias: Option<f32>,
    /// Put a fault into the shaders, to see that the comparison catches it
    #[arg(long, value_name = "FAULT", value_parser = faults())]
    inject: Option<Fault>,
    #[command(flatten)]
    files: ReportFiles,
}

fn presets() -> impl TypedValueParser<Value = Preset> {
    let by_name = |name: String| {
        Preset::ALL
            .iter()
            .copied()
            .find(|preset| preset.name() == name)
            .ok_or("no such preset")
    };
    PossibleValuesParser::new(Preset::ALL.iter().map(|preset| preset.name())).try_map(by_name)
}

fn size(text: &str) -> Result<[u32; 2], String> {
    let side = |side: &str| {
        side.trim()
            .parse()
            .ok()
            .filter(|side| (1..=Options::MAX_SIDE).contains(side))
    };
    let sides = text
        .split_once(['x', 'X', '×'])
        .and_then(|(width, height)| Some([side(width)?, side(height)?]));
    sides.ok_or_else(|| {
        format!(
            "give a width and height from 1 to {}, as in 900x650",
            Options::MAX_SIDE
        )
    })
}

fn to_png(pixels: &[u8], [width, height]: [u32; 2]) -> Result<Vec<u8>, png::EncodingError> {
    let pixels = pixels.as_chunks::<4>().0;
    let is_grey = pixels
        .iter()
        .all(|[red, green, blue, _]| red == green && green == blue);
    let (color, channels) = if is_grey {
        (png::ColorType::Grayscale, 1)
    } else {
        (png::ColorType::Rgb, 3)
    };
    let mut bytes = Vec::new();
    let mut encoder = png::Encoder::new(&mut bytes, width, height);
    encoder.set_color(color);
    let mut writer = encoder.write_header()?;
    writer.write_image_data(
        &pixels
            .iter()
            .flat_map(|pixel| &pixel[..channels])
            .copied()
            .collect::<Vec<_>>(),
    )?;
    writer.finish()?;
    Ok(bytes)
}

/// The report with its pictures. The CPU's and the difference matter only if they disagree.
fn page(
    report: &Report,
    [ao, cpu, diff, lit]: &[Result<Vec<u8>, png::EncodingError>; 4],
) -> String {
    let all = [
        ("The model, lit with the adapter's occlusion", lit),
        ("The adapter's occlusion: white is open", ao),
        ("The CPU's occlusion", cpu),
        ("Their difference, from black at 1e-6 to white at 1", diff),
    ];
    let shown = all.into_iter().take(if report.agrees() { 2 } else { 4 });
    let shown = shown.filter_map(|(caption, png)| Some((caption, png.as_deref().ok()?)));
    report.to_html_with(&shown.collect::<Vec<_>>())
}

impl SsaoArguments {
    fn options(&self) -> Options {
        let mut options = Options::default();
        [options.width, options.height] = self.size;
        options.camera = if self.camera == "iso" {
            Camera::Iso
        } else {
            Camera::Perspective
        };
        (options.preset, options.fault) = (self.preset, self.inject);
        (
            options.radius,
            options.intensity,
            options.scale,
            options.bias,
        ) = (self.radius, self.intensity, self.scale, self.bias);
        options
    }

    pub async fn run(&self, adapter: Option<&str>) -> Outcome {
        let (model, mut inputs) = match &self.model {
            Some(path) => Model::read_with_buffers(path)?,
            None => (Model::built_in(), Vec::new()),
        };
        inputs.extend(self.model.clone());
        std::fs::create_dir_all(&self.out)
            .map_err(|error| about_file(&self.out, format!("cannot make this folder: {error}")))?;
        let paths = ["ao.png", "cpu.png", "diff.png", "lit.png"].map(|name| self.out.join(name));
        self.files.check_writable(&paths, &inputs)?;
        let gpu = Gpu::open(adapter).await?;
        let mut report = gpu.blank_report();
        let drawn = gpu
            .ssao_with_progress(&model, &self.options(), &mut report, progress_bar())
            .await;
        if let Some(drawing) = &mut report.drawing {
            drawing.model = Some(
                self.model
                    .as_deref()
                    .map_or("the built-in scene".into(), shown),
            );
        }
        let pictures = match drawn {
            Ok(pictures) => pictures,
            Err(error @ Error::Input(_)) => return Err(error),
            // The report has the cause.
            Err(_) => {
                return self
                    .files
                    .tell(&report)
                    .and(self.files.write(&report))
                    .map(|()| false);
            }
        };

        let [gpu_ms, cpu_ms] =
            [pictures.gpu_time, pictures.cpu_time].map(|time| time.as_secs_f64() * 1000.0);
        let pngs = [&pictures.ao, &pictures.cpu, &pictures.diff, &pictures.lit]
            .map(|pixels| to_png(pixels, self.size));
        // One output that fails must not lose the others.
        let mut results = vec![
            self.files.tell(format_args!(
                "{report}\n\nThe model's radius is {:?}.\n\
                 A frame takes {gpu_ms:.2} ms on the GPU, and {cpu_ms:.2} ms on one CPU thread.",
                model.radius() as f32,
            )),
            self.files
                .write_forms([&|| report.to_json(), &|| report.to_junit(), &|| {
                    page(&report, &pngs)
                }]),
        ];
        for (path, png) in paths.iter().zip(pngs) {
            let png = png.map_err(|error| about_file(path, format!("cannot encode it: {error}")));
            results.push(png.and_then(|png| write_atomically(path, &png)));
        }
        results.into_iter().collect::<Result<(), _>>()?;
        let msaa = if pictures.samples > 1 {
            format!(" ({}× MSAA)", pictures.samples)
        } else {
            String::new()
        };
        self.files.tell(format_args!(
            "Wrote ao.png, cpu.png, diff.png and lit.png{msaa} to {}.",
            shown(&self.out)
        ))?;
        Ok(report.agrees())
    }
}
