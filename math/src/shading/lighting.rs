//! Diffuse light, highlights and toon bands.

use crate::real::scalar;
use crate::{Matrix4, Real, Vector3};

/// The direction from a model-space `position` to a `light` that is already in view space.
///
/// It is zero if the light is on the surface.
#[inline]
pub fn light_direction<T: Real>(
    model_view: &Matrix4<T>,
    position: Vector3<T>,
    light: Vector3<T>,
) -> Vector3<T> {
    announce!("shading_light_direction");
    (light - model_view.transform_point3(position)).normalize_or_zero()
}

/// Lambert's term, `clamp(n·l, 0, 1)`.
#[inline(always)]
pub fn diffuse<T: Real>(normal: Vector3<T>, to_light: Vector3<T>) -> T {
    announce!("shading_diffuse");
    normal.dot(to_light).clamp(T::ZERO, T::ONE)
}

/// `texel * vertex_color * diffuse * light + specular * light + ambient`, unclamped.
#[inline]
pub fn point_light<T: Real>(
    texel: Vector3<T>,
    vertex_color: Vector3<T>,
    normal: Vector3<T>,
    to_light: Vector3<T>,
    light: Vector3<T>,
    specular: T,
    ambient: Vector3<T>,
) -> Vector3<T> {
    announce!("shading_point_light");
    let diffuse = diffuse(normal, to_light);
    (texel * vertex_color * diffuse + Vector3::splat(specular)) * light + ambient
}

/// The ambient light that reaches a pixel with this [occlusion](crate::ssao): `ambient * (1 - occlusion)`.
#[inline(always)]
pub fn occluded_ambient<T: Real>(ambient: Vector3<T>, occlusion: T) -> Vector3<T> {
    announce!("shading_occluded_ambient");
    ambient * (T::ONE - occlusion)
}

#[inline(always)]
fn highlight<T: Real>(facing: T, cosine: T, shininess: T, factor: T) -> T {
    forbid!(
        shininess.cmplt(T::ZERO),
        "shading",
        "`shininess` must not be negative"
    );
    // Where the power underflows, the error that WGSL allows `exp2` reaches below zero.
    let power = scalar::powf(cosine.clamp(T::ZERO, T::ONE), shininess).max(T::ZERO);
    T::select(facing.cmpgt(T::ZERO), power * factor, T::ZERO)
}

/// Phong's highlight: the cosine between the mirrored light and the eye, to the power `shininess`.
///
/// `factor` is the value of the specular map, or 1. A surface that faces away from the light has no highlight.
#[inline]
pub fn phong<T: Real>(
    normal: Vector3<T>,
    to_light: Vector3<T>,
    to_eye: Vector3<T>,
    shininess: T,
    factor: T,
) -> T {
    announce!("shading_phong");
    let facing = normal.dot(to_light);
    let mirrored = normal * (facing * T::TWO) - to_light;
    name!(facing, mirrored);
    highlight(facing, mirrored.dot(to_eye), shininess, factor)
}

/// Blinn's highlight: as [`phong`], with the cosine between the normal and the half vector.
///
/// The half vector of opposite directions counts as zero.
#[inline]
pub fn blinn_phong<T: Real>(
    normal: Vector3<T>,
    to_light: Vector3<T>,
    to_eye: Vector3<T>,
    shininess: T,
    factor: T,
) -> T {
    announce!("shading_blinn_phong");
    let halfway = (to_light + to_eye).normalize_or_zero();
    name!(halfway);
    highlight(normal.dot(to_light), normal.dot(halfway), shininess, factor)
}

/// A highlight that ignores the eye: as [`phong`], with the cosine between the normal and the light.
#[inline]
pub fn cheap_specular<T: Real>(
    normal: Vector3<T>,
    to_light: Vector3<T>,
    shininess: T,
    factor: T,
) -> T {
    announce!("shading_cheap_specular");
    let facing = normal.dot(to_light);
    name!(facing);
    highlight(facing, facing, shininess, factor)
}

/// The classic toon bands: 1 above 0.75, 0.75 above 0.5, and else 0.5.
#[inline]
pub fn toon<T: Real>(diffuse: T) -> T {
    announce!("shading_toon");
    let three_quarters = T::from_f32(0.75);
    toon_bands(
        diffuse,
        [T::HALF, three_quarters],
        [three_quarters, T::ONE],
        T::HALF,
    )
}

/// The level of the last of the rising `edges` that `diffuse` is above, or `darkest`. WGSL takes four bands.
#[inline]
pub fn toon_bands<T: Real, const N: usize>(
    diffuse: T,
    edges: [T; N],
    levels: [T; N],
    darkest: T,
) -> T {
    announce!("shading_toon_bands");
    let bands = edges.into_iter().zip(levels);
    bands.fold(darkest, |below, (edge, level)| {
        T::select(diffuse.cmpgt(edge), level, below)
    })
}
