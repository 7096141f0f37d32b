//! Whole frames of ambient occlusion.

use core::array::from_fn;

use isoquat_math::Vec3;
use isoquat_math::ssao::{Directions, Error, GBuffer, Preset, Settings, Ssao};

use crate::source::Source;
use crate::suite::Suite;

// Odd, and wider than a block of lanes.
const WIDTH: usize = 35;
const HEIGHT: usize = 7;
const PIXELS: usize = WIDTH * HEIGHT;

fn settings(s: &mut Source, preset: Preset) -> Settings {
    let mut settings = Settings::new(preset, s.positive());
    settings.bottom_up = s.flip();
    if s.below(4) == 0 {
        settings.extra_radii[0] = s.positive();
        settings.directions = Directions::ByDistance { far: s.positive() };
    }
    settings
}

/// A bump on a smooth surface, or now and then any number at all.
fn bump(s: &mut Source) -> f32 {
    if s.below(32) == 0 {
        s.any()
    } else {
        s.tame::<f32>() * 0.03
    }
}

fn frame(s: &mut Source, preset: Preset, depth_bits: Option<u32>) -> Result<[f32; PIXELS], Error> {
    let clip = s.clip();
    let mut settings = settings(s, preset);
    settings.depth_bits = depth_bits;
    let ssao = Ssao::new(&settings, &s.projection(clip), clip, WIDTH, HEIGHT)?;
    let depths: [f32; PIXELS] = from_fn(|_| 0.5 + bump(s));
    let back_depths: [f32; PIXELS] = from_fn(|at| depths[at] + bump(s));
    let normals: [Vec3; PIXELS] = from_fn(|_| s.unit());
    let z = s.one_of([-8.0, 8.0]);
    let positions: [Vec3; PIXELS] = from_fn(|at| {
        Vec3::new((at % WIDTH) as f32, (at / WIDTH) as f32, 0.0) * 0.1 + Vec3::Z * (z + bump(s))
    });
    let gbuffer = s.one_of([
        GBuffer::from_depths(&depths).with_back_depths(&back_depths),
        GBuffer::from_depths(&depths)
            .with_normals(&normals)
            .with_back_positions(&positions),
        GBuffer::from_positions(&positions, &normals).with_back_depths(&back_depths),
    ]);
    let mut out = [0.0; PIXELS];
    ssao.render(&gbuffer, &mut [0.0; 2 * PIXELS], &mut out)?;
    Ok(out)
}

/// An error would hash alike everywhere, and test nothing.
fn rendered(s: &mut Source, preset: Preset, depth_bits: Option<u32>) -> [f32; PIXELS] {
    frame(s, preset, depth_bits).expect("the settings and the projection are valid")
}

pub fn ssao(suite: &mut Suite) {
    cases!(suite, s, "Ssao", Ssao {
        render_mobile = rendered(s, Preset::Mobile, None);
        render_low = rendered(s, Preset::Low, None);
        render_medium = rendered(s, Preset::Medium, None);
        render_high = rendered(s, Preset::High, None);
        render_16_bit = rendered(s, Preset::High, Some(16));
    });
}
