//! Whole frames of SSAO.

use isoquat_math::ssao::{Directions, Preset, Settings};
use isoquat_scene::EYE_DISTANCE;

use crate::Check;
use crate::scenes::ssao::{Method, Pass, frame_check, gbuffer_check};

/// Long enough for taps to leave their own pixel, and the picture.
const RADIUS: f32 = 0.3;

pub(super) fn checks() -> Vec<Check> {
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
    detail.settings.depth_bits = Some(8);
    let mut coarse = preset(Preset::Mobile);
    coarse.settings.depth_bits = Some(8);
    let mut half = Method {
        upsampling: Pass::UpsamplePixels,
        ..preset(Preset::Low)
    };
    (half.settings.half_resolution, half.settings.range) = (true, f32::INFINITY);
    half.settings.directions = Directions::Fixed(6);

    let presets = Preset::ALL.iter().map(|&each| (each.name(), preset(each)));
    let methods = presets.chain([
        ("level_of_detail", detail),
        ("half_resolution", half),
        ("depth_bits", coarse),
    ]);
    [gbuffer_check()]
        .into_iter()
        .chain(methods.map(frame_check))
        .collect()
}
