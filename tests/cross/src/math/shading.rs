//! Lighting, colour and blending.

use isoquat_math::shading::*;
use isoquat_math::ssao::occlusion;

use super::values::Number;
use crate::suite::Suite;

macro_rules! functions {
    ($suite:ident, $s:ident, $owner:literal { $($name:ident($($argument:expr),+);)+ }) => {
        cases!($suite, $s, $owner, T { $($name = $name::<T>($($argument),+);)+ })
    };
}

pub fn shading<T: Number>(suite: &mut Suite) {
    functions!(suite, s, "shading" {
        blend(s.any(), s.any(), s.any(), s.any());
        blend_factor(T::from_f32(s.below(16) as f32), s.any(), s.any(), s.any());
        blend_replace(s.any(), s.any());
        blend_alpha(s.any(), s.any());
        blend_premultiplied(s.any(), s.any());
        blend_additive(s.any(), s.any());
        srgb_to_linear(s.any());
        linear_to_srgb(s.any());
        mask_tint(s.any(), s.any(), s.any());
        mask_tint_split(s.any(), s.any());
        mask_tint_apply(s.any(), s.any(), s.any());
        combine_replace(s.any(), s.fraction());
        combine_modulate(s.any(), s.any(), s.fraction());
        combine_add(s.any(), s.any(), s.fraction());
        combine_add_signed(s.any(), s.any(), s.fraction());
        combine_subtract(s.any(), s.any(), s.fraction());
        combine_interpolate(s.any(), s.any(), s.any(), s.fraction());
        combine_dot3(s.any(), s.any(), s.fraction());
        light_direction(&s.any(), s.any(), s.any());
        diffuse(s.unit(), s.unit());
        point_light(s.any(), s.any(), s.unit(), s.unit(), s.any(), s.any(), s.any());
        occluded_ambient(s.any(), s.any());
        phong(s.unit(), s.unit(), s.unit(), s.positive(), s.any());
        blinn_phong(s.unit(), s.unit(), s.unit(), s.positive(), s.any());
        cheap_specular(s.unit(), s.unit(), s.positive(), s.any());
        toon(s.any());
        decode_normal(s.any());
        object_space_normal(s.any(), &s.any());
        tangent_space_normal(s.any(), s.any(), s.any());
    });
    cases!(suite, s, "shading", T {
        toon_bands = toon_bands::<T, 2>(s.any(), [T::HALF, T::ONE], [s.any(), s.any()], s.any());
    });
    functions!(suite, s, "ssao" { occlusion(s.unit(), s.any(), s.positive(), s.positive(), s.fraction()); });
}
