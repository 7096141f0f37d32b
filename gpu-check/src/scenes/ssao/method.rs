//! Which buffers SSAO reads and which passes it runs, and the WGSL of those passes.

use isoquat_math::ssao::{GBuffer, Preset, Settings, Ssao};
use isoquat_scene::CLIP;

use crate::scenes::raster::{Buffers, Stage};
use crate::scenes::texture::WORKGROUP_SIDE;
use crate::{Error, Fault};

#[derive(Clone, Copy, Debug)]
pub(crate) struct Method {
    pub settings: Settings,
    /// Whether front and back faces come from the depth buffers.
    pub reads_depth: bool,
    pub reads_normals: bool,
    /// Whether the first pass is the WGSL that is specialised for `mobile`.
    pub is_mobile: bool,
    pub upsampling: Pass,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) enum Pass {
    Occlusion,
    Blur,
    UpsamplePixels,
    UpsampleBlocks,
}

impl Method {
    /// `settings` on the input that `preset` is meant for.
    pub(crate) fn new(preset: Preset, settings: Settings) -> Self {
        let is_mobile = preset == Preset::Mobile;
        Self {
            settings,
            reads_depth: is_mobile,
            reads_normals: !is_mobile,
            is_mobile,
            upsampling: Pass::UpsampleBlocks,
        }
    }

    pub(super) fn passes(&self) -> Vec<Pass> {
        let later = [
            self.settings.blur.then_some(Pass::Blur),
            self.settings.half_resolution.then_some(self.upsampling),
        ];
        [Pass::Occlusion]
            .into_iter()
            .chain(later.into_iter().flatten())
            .collect()
    }

    pub(super) fn prepare(&self, stage: &Stage) -> Result<Ssao, Error> {
        let [width, height] = stage.size.map(|side| side as usize);
        Ssao::new(
            &self.settings,
            &stage.framing.projection,
            CLIP,
            width,
            height,
        )
        .map_err(refused)
    }

    pub(super) fn gbuffer<'a>(&self, buffers: &'a Buffers) -> GBuffer<'a> {
        if !self.reads_depth {
            return GBuffer::from_positions(&buffers.positions, &buffers.normals)
                .with_back_positions(&buffers.back_positions);
        }
        let gbuffer = GBuffer::from_depths(&buffers.depths).with_back_depths(&buffers.back_depths);
        if self.reads_normals {
            gbuffer.with_normals(&buffers.normals)
        } else {
            gbuffer
        }
    }

    /// What one invocation of `pass` computes.
    fn call(&self, pass: Pass) -> String {
        let kind = if self.reads_depth {
            "DEPTH"
        } else {
            "POSITIONS"
        };
        let (mut inputs, mut normals, mut back) = (format!("SSAO_{kind}"), "front", "front");
        if self.reads_normals {
            (inputs, normals) = (inputs + " | SSAO_NORMALS", "normals");
        }
        if self.settings.back_faces {
            (inputs, back) = (format!("{inputs} | SSAO_BACK_{kind}"), "back");
        }
        let arguments = match pass {
            Pass::Occlusion if self.is_mobile => {
                return "ssao_pixel_mobile(params, front, id.xy)".into();
            }
            Pass::Occlusion => format!("{inputs}, front, {normals}, {back}"),
            Pass::Blur => "computed".into(),
            Pass::UpsamplePixels | Pass::UpsampleBlocks => format!("{inputs}, front, computed"),
        };
        format!("{}(params, {arguments}, id.xy)", pass.function())
    }

    /// The statements of a [`kernel`] that does `pass`.
    pub(super) fn body(&self, pass: Pass) -> String {
        let call = self.call(pass);
        match pass {
            Pass::UpsampleBlocks => format!(
                "let block = {call};
    store(id.xy * 2u, block.xx);
    store(id.xy * 2u + vec2u(1u, 0u), block.yy);
    store(id.xy * 2u + vec2u(0u, 1u), block.zz);
    store(id.xy * 2u + vec2u(1u, 1u), block.ww);"
            ),
            _ => format!("store(id.xy, vec2f({call}));"),
        }
    }

    /// WGSL for the evaluator: `pixel` is what `pass` stores at a place, and `depth` is that of a computed pixel.
    pub(super) fn pixel_functions(&self, pass: Pass) -> String {
        let (id, part) = match pass {
            Pass::UpsampleBlocks => ("place / 2u", "[place.y % 2u * 2u + place.x % 2u]"),
            _ => ("place", ""),
        };
        format!(
            "{}
fn pixel(params: SsaoParams, place: vec2u) -> vec2f {{
    let id = {id};
    return vec2f({}{part});
}}

fn depth(params: SsaoParams, place: vec2u) -> f32 {{
    return ssao_fetch_depth(params, front, {}, vec2i(min(vec2f(place) * params.image.z, params.image.xy)));
}}
",
            textures(),
            self.call(pass),
            self.reads_depth,
        )
    }
}

impl Pass {
    pub(super) fn function(self) -> &'static str {
        match self {
            Self::Occlusion => "ssao_pixel",
            Self::Blur => "ssao_blur",
            Self::UpsamplePixels => "ssao_upsample",
            Self::UpsampleBlocks => "ssao_upsample_block",
        }
    }
}

pub(super) fn refused(error: isoquat_math::ssao::Error) -> Error {
    Error::Input(error.to_string())
}

/// The textures that a kernel may read, from binding 2 on.
pub(super) const TEXTURES: [&str; 4] = ["front", "normals", "back", "computed"];

fn textures() -> String {
    let declare =
        |(binding, name)| format!("@group(0) @binding({binding}) var {name}: texture_2d<f32>;\n");
    (2..).zip(TEXTURES).map(declare).collect()
}

/// An entry point around `body`. The last pass of a frame stores occlusion alone.
pub(super) fn kernel(body: &str, is_last: bool, fault: Option<Fault>) -> String {
    // The narrower two-channel formats are not storage formats on OpenGL ES.
    let format = if is_last { "r32float" } else { "rgba32float" };
    let value = match fault {
        Some(Fault::HalfPrecision) => "bitcast<vec2f>(bitcast<vec2u>(value) & vec2u(0xffffe000u))",
        _ => "value",
    };
    let skip = match fault {
        Some(Fault::Unwritten) => {
            format!("if all(id.xy % {WORKGROUP_SIDE}u == vec2u()) {{ return; }}\n    ")
        }
        _ => String::new(),
    };
    let textures = textures();
    format!(
        "@group(0) @binding(0) var<uniform> params: SsaoParams;
@group(0) @binding(1) var output: texture_storage_2d<{format}, write>;
{textures}
fn store(pixel: vec2u, value: vec2f) {{
    if all(pixel < textureDimensions(output)) {{
        textureStore(output, pixel, vec4f({value}, 0.0, 0.0));
    }}
}}

@compute @workgroup_size({WORKGROUP_SIDE}, {WORKGROUP_SIDE})
fn main(@builtin(global_invocation_id) id: vec3u) {{
    {skip}{body}
}}
"
    )
}
