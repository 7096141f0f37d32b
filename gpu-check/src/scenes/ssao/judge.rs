//! Judges a frame pixel by pixel, by the text of its passes.

use isoquat_math::Vec2;
use isoquat_math::ssao::Ssao;
use isoquat_wgsl_check::{Arithmetic, Precision, Program, Shader};

use super::frame::{Stored, UNWRITTEN};
use super::method::{Method, Pass, refused};
use super::texels::Texels;
use crate::library::Library;
use crate::scenes::gbuffer::format;
use crate::scenes::raster::Buffers;
use crate::verdict::{Interval, Standing, Tally, Ways};
use crate::{Error, Failure, Row};

/// Adds frames to a row. Each pixel of each pass is a case.
#[derive(Default)]
pub(super) struct FrameJudge {
    /// A pixel this close to the CPU passes without its bounds, which take long to derive for a large picture.
    pub shortcut: Option<f64>,
    tally: Tally,
    cases: u64,
}

/// The function `name` of [`Method::pixel_functions`], from the shipped text, whatever is injected.
fn program(method: &Method, pass: Pass, name: &str) -> Result<Program, Error> {
    let text = Library::shipped().link(&method.pixel_functions(pass));
    Ok(Shader::parse("ssao", &text)?.program(name, Precision::F32)?)
}

/// The settings, and then room for a pixel's place.
fn arguments_of(ssao: &Ssao) -> Vec<f64> {
    ssao.uniform()
        .as_flattened()
        .iter()
        .map(|&number| number.into())
        .chain([0.0; 2])
        .collect()
}

fn set_pixel(arguments: &mut [f64], at: usize, width: usize) {
    if let [.., x, y] = arguments {
        (*x, *y) = ((at % width) as f64, (at / width) as f64);
    }
}

/// `computed` with the depths that the CPU has, which may differ from the GPU's by rounding.
fn with_cpu_depths(method: &Method, ssao: &Ssao, mut texels: Texels) -> Result<Vec<Vec2>, Error> {
    let (program, mut arguments) = (program(method, Pass::Blur, "depth")?, arguments_of(ssao));
    let (mut evaluator, (computed, width)) = (program.evaluator(Arithmetic::Ieee), texels.computed);
    let replace = |(at, texel): (usize, &Vec2)| {
        set_pixel(&mut arguments, at, width);
        Ok(texel.with_y(evaluator.run(&arguments, &mut texels)?.numbers[0] as f32))
    };
    computed.iter().enumerate().map(replace).collect()
}

/// One pass of one frame.
struct Pictures<'a> {
    pass: Pass,
    width: usize,
    /// Whether it hands the depth of each pixel to a later pass.
    has_depth: bool,
    cpu: &'a [f32],
    gpu: &'a [Vec2],
}

impl FrameJudge {
    /// A later pass is given the GPU's own earlier result, so that a legal difference does not spread. `go_on` is
    /// asked before each row.
    pub(super) fn add(
        &mut self,
        passes: &[Stored],
        method: &Method,
        ssao: &Ssao,
        buffers: &Buffers,
        go_on: &mut dyn FnMut() -> Result<(), Error>,
    ) -> Result<(), Error> {
        let (gbuffer, mut before) = (method.gbuffer(buffers), &[][..] as &[Vec2]);
        for (number, step) in passes.iter().enumerate() {
            let (gpu, width) = (&step.texels[..], step.width);
            let height = gpu.len() / width;
            let (mut cpu, occlusion) = (
                vec![0.0; gpu.len()],
                Vec::from_iter(before.iter().map(|texel| texel.x)),
            );
            match step.pass {
                Pass::Occlusion => ssao.occlusion_rows(&gbuffer, 0..height, &mut cpu),
                Pass::Blur => ssao.blur_rows(&gbuffer, &occlusion, 0..height, &mut cpu),
                _ => ssao.upsample_rows(&gbuffer, &occlusion, 0..height, &mut cpu),
            }
            .map_err(refused)?;
            let computed = (before, ssao.working_size().0);
            let texels = Texels {
                buffers,
                width: passes[passes.len() - 1].width,
                reads_depth: method.reads_depth,
                computed,
            };
            let pictures = Pictures {
                pass: step.pass,
                width,
                has_depth: number + 1 < passes.len(),
                cpu: &cpu,
                gpu,
            };
            self.add_pass(method, ssao, texels, &pictures, go_on)?;
            before = gpu;
        }
        Ok(())
    }

    fn add_pass(
        &mut self,
        method: &Method,
        ssao: &Ssao,
        mut texels: Texels,
        pictures: &Pictures,
        go_on: &mut dyn FnMut() -> Result<(), Error>,
    ) -> Result<(), Error> {
        let (program, mut arguments) =
            (program(method, pictures.pass, "pixel")?, arguments_of(ssao));
        let (mut bounds, mut allowed) = (program.bounds(), Vec::new());
        let as_on_cpu = with_cpu_depths(method, ssao, texels)?;
        let mut cpu_texels = Texels {
            computed: (&as_on_cpu, texels.computed.1),
            ..texels
        };
        for (at, (&cpu, gpu)) in pictures.cpu.iter().zip(pictures.gpu).enumerate() {
            if at % pictures.width == 0 {
                go_on()?;
            }
            set_pixel(&mut arguments, at, pictures.width);
            let (cpu, is_unwritten) = ([f64::from(cpu)], gpu.x == UNWRITTEN);
            let gpu = &gpu.to_array().map(f64::from)[..1 + usize::from(pictures.has_depth)];
            let mut standing = match self.shortcut {
                Some(near) if (gpu[0] - cpu[0]).abs() <= near => {
                    allowed = vec![Interval::around(cpu[0], near)];
                    Standing::Agrees
                }
                _ => Ways {
                    bounds: &mut bounds,
                    arguments: &arguments,
                    bindings: &mut texels,
                }
                .judge(&cpu, gpu, &mut allowed)?,
            };
            if standing == Standing::WRONG_ON_CPU
                && (Ways {
                    bounds: &mut bounds,
                    arguments: &arguments,
                    bindings: &mut cpu_texels,
                })
                .allow(&cpu)?
            {
                standing = Standing::OtherSide;
            }
            if is_unwritten {
                standing = Standing::Wrong("the GPU never wrote this pixel");
            }
            let describe = |cause: &str| Failure {
                case: self.cases,
                cause: cause.into(),
                input: format!(
                    "{} at ({}, {})",
                    pictures.pass.function(),
                    at % pictures.width,
                    at / pictures.width
                ),
                cpu: format!("{:?}", cpu[0] as f32),
                gpu: gpu
                    .iter()
                    .map(|&number| format!("{:?}", number as f32))
                    .collect::<Vec<_>>()
                    .join(", at depth "),
                interval: allowed
                    .iter()
                    .take(gpu.len())
                    .map(|&interval| format(interval))
                    .collect::<Vec<_>>()
                    .join(", at depth "),
                replay: String::new(),
            };
            self.tally
                .add(standing, false, [&cpu, gpu], &allowed[..1], describe);
            self.cases += 1;
        }
        Ok(())
    }

    pub(super) fn finish(self) -> Row {
        let row = self.tally.finish();
        let note = format!(
            "Pixels on the other side of a close decision, such as a tap on a texel boundary: {}.",
            row.other_side
        );
        Row { note, ..row }
    }
}

#[cfg(test)]
mod tests {
    use isoquat_math::ssao::{Preset, Settings};
    use isoquat_math::{Clip, Mat4, Vec3};

    use super::*;

    #[test]
    fn a_tap_on_a_boundary_may_read_either_texel_and_nothing_between() {
        // A row of texels one unit wide, with a post at the sixth.
        let projection = Mat4::orthographic(0.0, 16.0, 0.0, 1.0, 0.0, 8.0, Clip::WEBGPU);
        let positions = (0..16)
            .map(|x| Vec3::new(x as f32, 0.0, if x == 5 { -1.0 } else { -4.0 }))
            .collect();
        let buffers = Buffers {
            positions,
            normals: vec![Vec3::Z; 16],
            depths: vec![],
            back_positions: vec![Vec3::ZERO; 16],
            back_depths: vec![],
            slopes: vec![],
        };
        // The first pixel's noise is at π/256, so with this radius its tap at 0.75 lands at x = 5.5.
        let radius = (5.5 / 0.75 / (std::f64::consts::PI / 128.0).cos()) as f32;
        let prepare = |radius| {
            let method = Method::new(Preset::Low, Settings::new(Preset::Low, radius));
            (
                Ssao::new(&method.settings, &projection, Clip::WEBGPU, 16, 1).unwrap(),
                method,
            )
        };
        let [short, long] = [1.0 - 3e-7, 1.0 + 3e-7].map(|nudge| {
            let ((ssao, method), mut image) = (prepare(radius * nudge), [0.0; 16]);
            ssao.render(&method.gbuffer(&buffers), &mut [], &mut image)
                .unwrap();
            f64::from(image[0])
        });
        let (ssao, method) = prepare(radius);
        let program = program(&method, Pass::Occlusion, "pixel").unwrap();
        let bindings = &mut Texels {
            buffers: &buffers,
            width: 16,
            reads_depth: false,
            computed: (&[], 0),
        };
        let mut ways = Ways {
            bounds: &mut program.bounds(),
            arguments: &arguments_of(&ssao),
            bindings,
        };
        let allowed =
            [short, short.midpoint(long), long].map(|value| ways.allow(&[value]).unwrap());
        assert_eq!(allowed, [true, false, true]);
    }
}
