//! The blend formulas against the adapter's own blend unit.

use isoquat_math::Vec4;
use isoquat_math::shading::{self, BlendFactor};
use wgpu::{BindingResource, TextureFormat, TextureUsages, TextureView};

use super::texture::{self, Downloader};
use crate::check::{Check, Session, Subject};
use crate::verdict::{Interval, Tally, standing};
use crate::{Error, Failure, Fault, Inputs, Row};

const SHADER: &str = "
@group(0) @binding(0) var sources: texture_2d<f32>;

@vertex
fn vertex(@builtin(vertex_index) corner: u32) -> @builtin(position) vec4f {
    return vec4f(f32(corner & 1u) * 4.0 - 1.0, f32(corner & 2u) * 2.0 - 1.0, 0.0, 1.0);
}

@fragment
fn fragment(@builtin(position) place: vec4f) -> @location(0) vec4f {
    return textureLoad(sources, vec2i(place.xy), 0);
}
";

/// Pixels for each blend, which has one row of the target.
const WIDTH: u32 = 256;
/// A blend unit need only be as precise as its target. It may round both products, and their sum, to 8 bits.
const TOLERANCE: f64 = 1.5 / 255.0;

struct Blend {
    factors: [BlendFactor; 2],
    /// The library's own function for these factors, if it has one.
    named: Option<fn(Vec4, Vec4) -> Vec4>,
    constant: Vec4,
}

/// The named blends, and then each factor once for the source and once for the destination.
fn blends(inputs: &mut Inputs) -> Vec<Blend> {
    use BlendFactor::{One, OneMinusSrcAlpha, SrcAlpha, Zero};
    let named = |factors, function| Blend {
        factors,
        named: Some(function),
        constant: Vec4::ZERO,
    };
    let mut blends = vec![
        named([One, Zero], shading::blend_replace),
        named([SrcAlpha, OneMinusSrcAlpha], shading::blend_alpha),
        named([One, OneMinusSrcAlpha], shading::blend_premultiplied),
        named([One, One], shading::blend_additive),
    ];
    // The last factor is for the source only. The step keeps two that need the constant apart.
    let for_destination = BlendFactor::ALL[..BlendFactor::ALL.len() - 1]
        .iter()
        .cycle()
        .skip(5);
    for (&source, &destination) in BlendFactor::ALL.iter().zip(for_destination) {
        blends.push(Blend {
            factors: [source, destination],
            named: None,
            constant: to_color(draw_texel(inputs)),
        });
    }
    blends
}

fn draw_texel(inputs: &mut Inputs) -> [u8; 4] {
    [(); 4].map(|()| inputs.integer(0, 255) as u8)
}

fn to_color(texel: [u8; 4]) -> Vec4 {
    texel.map(|byte| f32::from(byte) / 255.0).into()
}

impl Blend {
    fn expected(&self, source: Vec4, destination: Vec4) -> Vec4 {
        let [first, second] = self
            .factors
            .map(|factor| factor.weights(source, destination, self.constant));
        self.named
            .map_or_else(
                || shading::blend(source, destination, first, second),
                |named| named(source, destination),
            )
            .saturate()
    }

    /// WebGPU has no factor for the constant's alpha, so that goes into all four channels.
    fn constant_for_wgpu(&self) -> wgpu::Color {
        let needs_alpha = |factor: &BlendFactor| {
            matches!(
                factor,
                BlendFactor::ConstantAlpha | BlendFactor::OneMinusConstantAlpha
            )
        };
        let constant = if self.factors.iter().any(needs_alpha) {
            Vec4::splat(self.constant.w)
        } else {
            self.constant
        };
        let [r, g, b, a] = constant.to_array().map(f64::from);
        wgpu::Color { r, g, b, a }
    }

    fn pipeline(&self, device: &wgpu::Device, module: &wgpu::ShaderModule) -> wgpu::RenderPipeline {
        use wgpu::BlendFactor::*;
        let by_code = [
            Zero,
            One,
            Src,
            OneMinusSrc,
            SrcAlpha,
            OneMinusSrcAlpha,
            Dst,
            OneMinusDst,
            DstAlpha,
            OneMinusDstAlpha,
            Constant,
            OneMinusConstant,
            Constant,
            OneMinusConstant,
            SrcAlphaSaturated,
        ];
        let [src_factor, dst_factor] = self.factors.map(|factor| by_code[factor as usize]);
        let component = wgpu::BlendComponent {
            src_factor,
            dst_factor,
            operation: wgpu::BlendOperation::Add,
        };
        let target = wgpu::ColorTargetState {
            blend: Some(wgpu::BlendState {
                color: component,
                alpha: component,
            }),
            ..TextureFormat::Rgba8Unorm.into()
        };
        device.create_render_pipeline(&wgpu::RenderPipelineDescriptor {
            label: Some("blend"),
            layout: None,
            vertex: wgpu::VertexState {
                module,
                entry_point: None,
                compilation_options: Default::default(),
                buffers: &[],
            },
            primitive: Default::default(),
            depth_stencil: None,
            multisample: Default::default(),
            fragment: Some(wgpu::FragmentState {
                module,
                entry_point: None,
                compilation_options: Default::default(),
                targets: &[Some(target)],
            }),
            multiview_mask: None,
            cache: None,
        })
    }
}

async fn draw(
    session: Session<'_>,
    blends: &[Blend],
    sources: &[[u8; 4]],
    destinations: &[[u8; 4]],
) -> Result<TextureView, Error> {
    let gpu = session.gpu;
    let upload = |texels: &[[u8; 4]]| {
        let usage = TextureUsages::RENDER_ATTACHMENT | TextureUsages::COPY_DST;
        let view = texture::new(
            &gpu.raw,
            [WIDTH, blends.len() as u32],
            TextureFormat::Rgba8Unorm,
            usage,
            1,
        );
        texture::write(
            &gpu.queue,
            &view,
            [0, blends.len() as u32],
            texels.as_flattened(),
        );
        view
    };
    let module = gpu.shader_module("blend", SHADER).await?;
    let (sources, target) = gpu
        .attempt(|_| (upload(sources), upload(destinations)))
        .await?;
    let skipped = u32::from(session.options.fault == Some(Fault::Unwritten));
    let record = |encoder: &mut wgpu::CommandEncoder| {
        let ops = wgpu::Operations {
            load: wgpu::LoadOp::Load,
            store: wgpu::StoreOp::Store,
        };
        let color_attachments = &[Some(wgpu::RenderPassColorAttachment {
            view: &target,
            depth_slice: None,
            resolve_target: None,
            ops,
        })];
        let mut pass = encoder.begin_render_pass(&wgpu::RenderPassDescriptor {
            color_attachments,
            ..Default::default()
        });
        for (row, blend) in (0..).zip(blends) {
            let pipeline = blend.pipeline(&gpu.raw, &module);
            let resources = [(0, BindingResource::TextureView(&sources))];
            pass.set_pipeline(&pipeline);
            pass.set_bind_group(
                0,
                &texture::bind(&gpu.raw, &pipeline.get_bind_group_layout(0), resources),
                &[],
            );
            pass.set_blend_constant(blend.constant_for_wgpu());
            pass.set_scissor_rect(skipped, row, WIDTH - skipped, 1);
            pass.draw(0..3, 0..1);
        }
    };
    gpu.submit(record).await?;
    Ok(target)
}

pub(crate) fn check() -> Check {
    let subject = Subject::Scene {
        entry: SHADER.into(),
        run: Box::new(|session| Box::pin(run(session))),
    };
    Check::new("shading_blend_unit", subject)
}

async fn run(session: Session<'_>) -> Result<Row, Error> {
    let inputs =
        |name, case| Inputs::new(session.options.seed, name, case, Inputs::is_hard_case(case));
    let blends = blends(&mut inputs("constant", 0));
    let cases = 0..u64::from(WIDTH) * blends.len() as u64;
    let [sources, destinations] = ["source", "destination"].map(|name| {
        cases
            .clone()
            .map(|case| draw_texel(&mut inputs(name, case)))
            .collect::<Vec<_>>()
    });
    let target = draw(session, &blends, &sources, &destinations).await?;
    let results = Downloader::new(session.gpu)
        .await?
        .read(&target, |color| color)
        .await?;

    let mut tally = Tally::stated();
    for (at, result) in results.into_iter().enumerate() {
        let (blend, source, destination) = (
            &blends[at / WIDTH as usize],
            to_color(sources[at]),
            to_color(destinations[at]),
        );
        let expected = blend.expected(source, destination);
        let [cpu, gpu] = [expected, result].map(|color| color.to_array().map(f64::from));
        let allowed = cpu.map(|channel| Interval::around(channel, TOLERANCE));
        tally.add(
            standing(&allowed, &cpu, &gpu),
            false,
            [&cpu, &gpu],
            &allowed,
            |_| Failure {
                case: at as u64,
                cause: "the blend unit's result is outside the allowed interval".into(),
                input: format!(
                    "{:?} on {source} and {destination}, with the constant {}",
                    blend.factors, blend.constant
                ),
                cpu: expected.to_string(),
                gpu: result.to_string(),
                interval: format!("within {TOLERANCE:.4} of the CPU"),
                replay: String::new(),
            },
        );
    }
    Ok(tally.finish())
}
