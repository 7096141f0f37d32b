//! The arithmetic of SSAO, which the CPU's loops and the WGSL's loops share.
//!
//! Arguments called `lens`, `depth_map`, `view`, `image`, `look` and `counts` are the fields of [`Params`].
//! The module is public only so that `isoquat-gpu-check` can record it.

use core::f32::consts::{FRAC_1_SQRT_2, PI};

pub use super::params::Params;
use crate::real::scalar::{self, power_of_two};
use crate::{Real, Select, Vector2, Vector3, Vector4};

/// The classic four directions, and two between them for level of detail.
pub const DIRECTIONS: [[f32; 2]; 6] = [
    [1.0, 0.0],
    [-1.0, 0.0],
    [0.0, 1.0],
    [0.0, -1.0],
    [0.923_879_5, 0.382_683_43],
    [-0.923_879_5, -0.382_683_43],
];
/// The lengths of a direction's taps, in radii. The second and fourth are turned by 45°.
pub const FRONT_STEPS: [f32; 4] = [0.25, 0.5, 0.75, 1.0];
/// The same for back faces.
pub const BACK_STEPS: [f32; 4] = [0.375, 0.625, 0.875, 1.125];

/// The 64×64 noise tile, as a number below 64. Any 3×3 block holds nine evenly spread values, so the blur
/// removes nearly all of the pattern.
#[inline(always)]
pub const fn noise_level(x: u32, y: u32) -> u32 {
    (x * 36 + y * 21) & 63
}

/// The unit vector of a [`noise_level`].
#[inline(always)]
pub fn noise<T: Real>(level: T) -> Vector2<T> {
    announce!("ssao_noise");
    let (sin, cos) = ((level + T::HALF) * T::from_f32(PI / 128.0)).sin_cos();
    Vector2::new(cos, sin)
}

/// The occlusion from one point at `offset` from a surface with the unit `normal`:
/// `max(0, normal·normalize(offset) - bias) * intensity / (1 + |offset| * scale)`.
///
/// A zero offset gives 0. For lengths from 1e-18 to 1e9 the `f32` error is at most `5e-7 * intensity`.
///
/// ```
/// use isoquat_math::{Vec3, ssao};
///
/// assert_eq!(ssao::occlusion(Vec3::Z, Vec3::Z * 2.0, 3.0, 1.0, 0.25), 0.75);
/// ```
#[inline(always)]
pub fn occlusion<T: Real>(
    normal: Vector3<T>,
    offset: Vector3<T>,
    intensity: T,
    scale: T,
    bias: T,
) -> T {
    announce!("ssao_occlusion");
    // Over a common denominator there is one division, and no vector to normalise.
    let length = offset.length_squared().max(T::MIN_POSITIVE).sqrt();
    let rise = T::ZERO.max(normal.dot(offset) - bias * length);
    name!(length, rise);
    rise * intensity / (length * (T::ONE + length * scale))
}

/// Whether a view depth lies between the near and far planes. Anything else is sky.
#[inline(always)]
pub fn is_surface<T: Real>(view: Vector4<T>, depth: T) -> T::Mask {
    announce!("ssao_is_surface");
    depth.cmpgt(view.x) & depth.cmplt(view.y)
}

/// The distance of a position ahead of the camera.
#[inline(always)]
pub fn depth_of<T: Real>(view: Vector4<T>, position: Vector3<T>) -> T {
    announce!("ssao_depth_of");
    position.z * view.z
}

/// The view depth of a value in a depth buffer.
#[inline(always)]
pub fn linear_depth<T: Real>(
    depth_map: Vector4<T>,
    view: Vector4<T>,
    image: Vector4<T>,
    stored: T,
) -> T {
    announce!("ssao_linear_depth");
    let divisor = (depth_map.z * stored + depth_map.w).max(power_of_two!(-80, -80));
    let depth = (depth_map.x * stored + depth_map.y) / divisor;
    // Well short of the near plane, so that it is still sky after rounding to a narrow format.
    let sky = (view.x * T::TWO).min(T::ZERO);
    name!(divisor, depth, sky);
    T::select(stored.cmpeq(image.w), sky, depth)
}

/// How much wider the view is at `depth` than the lens says.
#[inline(always)]
fn spread<T: Real>(view: Vector4<T>, depth: T) -> T {
    T::select(view.w.cmpgt(T::ZERO), depth, T::ONE)
}

/// The view-space position at the centre of a texel.
#[inline(always)]
pub fn position<T: Real>(
    lens: Vector4<T>,
    view: Vector4<T>,
    texel: Vector2<T>,
    depth: T,
) -> Vector3<T> {
    announce!("ssao_position");
    let across = texel * Vector2::new(lens.x, lens.y) + Vector2::new(lens.z, lens.w);
    name!(across);
    (across * spread(view, depth)).extend(depth * view.z)
}

/// The texels that a unit of length covers at `depth`, along x and y.
#[inline(always)]
pub fn texels_per_unit<T: Real>(lens: Vector4<T>, view: Vector4<T>, depth: T) -> Vector2<T> {
    announce!("ssao_texels_per_unit");
    let size = (Vector2::new(lens.x, lens.y) * spread(view, depth)).abs();
    name!(size);
    size.max(Vector2::splat(power_of_two!(-80, -80))).recip()
}

/// The step along the surface from `centre` to the next texel on one axis, or zero if neither neighbour is
/// on a surface. `place` is the pixel's coordinate on that axis, and the last one.
#[inline(always)]
pub fn tangent<T: Real>(
    view: Vector4<T>,
    place: Vector2<T>,
    before: Vector3<T>,
    centre: Vector3<T>,
    after: Vector3<T>,
) -> Vector3<T> {
    announce!("ssao_tangent");
    let has_before = place.x.cmpgt(T::ZERO) & is_surface(view, depth_of(view, before));
    let has_after = place.x.cmplt(place.y) & is_surface(view, depth_of(view, after));
    let (backward, forward) = (centre - before, after - centre);
    // The neighbour that is nearer in depth is the likelier to be on the same surface.
    let prefers_after = !has_before | forward.z.abs().cmple(backward.z.abs());
    name!(has_before, has_after, backward, forward, prefers_after);
    let otherwise = Vector3::select_parts(has_before, backward, Vector3::ZERO);
    Vector3::select_parts(has_after & prefers_after, forward, otherwise)
}

/// The unit normal at `pixel`, from the positions of its left, right, upper and lower neighbours.
///
/// It is zero, which nothing occludes, if there is only sky along an axis. A guess would darken flat planes.
#[inline(always)]
pub fn normal<T: Real>(
    lens: Vector4<T>,
    view: Vector4<T>,
    last: Vector2<T>,
    pixel: Vector2<T>,
    centre: Vector3<T>,
    [left, right, up, down]: [Vector3<T>; 4],
) -> Vector3<T> {
    announce!("ssao_normal");
    let depth = depth_of(view, centre);
    let along_x = tangent(view, Vector2::new(pixel.x, last.x), left, centre, right);
    let along_y = tangent(view, Vector2::new(pixel.y, last.y), up, centre, down);
    // In units of a texel the square below is safe at any scale. The signs turn the normal to the camera.
    let unit = texels_per_unit(lens, view, depth);
    let across = (along_x * (unit.x * scalar::sign(lens.x)))
        .cross(along_y * (unit.y * scalar::sign(lens.y)));
    name!(depth, along_x, along_y, unit, across);
    across * (-view.z / across.length_squared().max(T::MIN_POSITIVE).sqrt())
}

/// How far above its plane a point may seem to lie because the depth buffer rounds.
///
/// Every doubt is a height along the normal. In perspective it is per unit of the point's depth, which makes it
/// linear across the screen.
#[inline(always)]
pub fn depth_doubt<T: Real>(
    depth_map: Vector4<T>,
    view: Vector4<T>,
    centre: Vector3<T>,
    normal: Vector3<T>,
) -> T {
    announce!("helper_ssao_depth_doubt");
    let rounding = T::select(view.w.abs().cmplt(T::ONE), view.w.abs(), T::ZERO);
    // The projection makes one of these zero.
    let in_parallel = (normal.z * depth_map.x).abs();
    let in_perspective =
        (normal.dot(centre) * depth_map.z).abs() / depth_map.y.abs().max(power_of_two!(-80, -80));
    name!(rounding, in_parallel, in_perspective);
    (in_parallel + in_perspective) * rounding
}

/// How much faster than the plane of a derived `normal` the surface may rise, for each texel away from `neighbour`.
///
/// On a convex edge the neighbours may lie on different faces, and the plane then cuts through the object. But
/// a convex surface rises on one side no faster than it falls on the other. Sky sets no such limit.
#[inline(always)]
pub fn side_doubt<T: Real>(
    lens: Vector4<T>,
    view: Vector4<T>,
    centre: Vector3<T>,
    normal: Vector3<T>,
    neighbour: Vector3<T>,
) -> T {
    announce!("helper_ssao_side_doubt");
    let depth = depth_of(view, neighbour);
    let fall = T::ZERO.max(normal.dot(centre - neighbour))
        / spread(view, depth).max(power_of_two!(-80, -80));
    let cliff = lens.x.abs() * T::from_f32(4096.0);
    name!(depth, fall, cliff);
    T::select(is_surface(view, depth), fall, cliff)
}

/// `centre`, raised along its normal by all that is in doubt at `occluder`, which lies `apart` texels from it.
///
/// `sides` has the doubts from the left, right, upper and lower neighbours.
#[inline(always)]
pub fn raise<T: Real>(
    view: Vector4<T>,
    depth_doubt: T,
    sides: Vector4<T>,
    centre: Vector3<T>,
    normal: Vector3<T>,
    occluder: Vector3<T>,
    apart: Vector2<T>,
) -> Vector3<T> {
    announce!("helper_ssao_raise");
    let along_x = (apart.x * sides.x).max(-apart.x * sides.y);
    let along_y = (apart.y * sides.z).max(-apart.y * sides.w);
    let height = (depth_doubt + along_x + along_y) * spread(view, depth_of(view, occluder));
    name!(along_x, along_y, height);
    centre + normal * height
}

/// The number of directions at `depth`.
#[inline(always)]
pub fn direction_count<T: Real>(counts: Vector4<T>, depth: T) -> T {
    announce!("ssao_direction_count");
    counts
        .z
        .max(counts.x - depth * counts.y)
        .min(counts.x)
        .round_small()
}

/// `direction` reflected about `noise`, and that turned by 45°, each as long as `reach` texels.
#[inline(always)]
pub fn arms<T: Real>(
    direction: Vector2<T>,
    noise: Vector2<T>,
    reach: Vector2<T>,
) -> (Vector2<T>, Vector2<T>) {
    announce!("ssao_arms");
    let straight = direction - noise * (direction.dot(noise) * T::TWO);
    let turned =
        Vector2::new(straight.x - straight.y, straight.x + straight.y) * T::from_f32(FRAC_1_SQRT_2);
    name!(straight, turned);
    (straight * reach, turned * reach)
}

/// The texel of the image that is nearest to `pixel + arm * step`.
#[inline(always)]
pub fn texel<T: Real>(last: Vector2<T>, pixel: Vector2<T>, arm: Vector2<T>, step: T) -> Vector2<T> {
    announce!("ssao_texel");
    let inside = Vector2::ZERO.max(pixel + arm * step).min(last);
    name!(inside);
    Vector2::new(inside.x.round_small(), inside.y.round_small())
}

/// What a pass with this `radius` gives to [`tap`], which measures in radii.
#[inline(always)]
pub fn look_in_radii<T: Real>(look: Vector4<T>, radius: T) -> (Vector4<T>, T) {
    announce!("ssao_look_in_radii");
    (look.with_y(look.y * radius), T::ONE / radius)
}

/// The occlusion of `centre` by `occluder`, which lies `apart` texels from it.
#[inline(always)]
pub fn tap<T: Real>(
    view: Vector4<T>,
    look: Vector4<T>,
    per_radius: T,
    centre: Vector3<T>,
    normal: Vector3<T>,
    occluder: Vector3<T>,
    apart: Vector2<T>,
) -> T {
    announce!("ssao_tap");
    // In radii, the square of any offset that counts fits even half precision.
    let offset = (occluder - centre) * per_radius;
    let square = offset.length_squared();
    let fade = T::ZERO.max(T::ONE - square * look.w);
    let amount = occlusion(normal, offset, look.x, look.y, look.z) * fade;
    // A pixel's own position, unprojected twice, may differ by a rounding error that points anywhere.
    let is_other = !apart.cmpeq(Vector2::ZERO).all();
    let counts =
        is_other & is_surface(view, depth_of(view, occluder)) & square.cmplt(power_of_two!(15, 15));
    name!(offset, square, fade, amount, is_other, counts);
    T::select(counts, amount, T::ZERO)
}

/// The reciprocal of the step in depth at which filters stop: the width of four computed pixels.
#[inline(always)]
pub fn sharpness<T: Real>(lens: Vector4<T>, view: Vector4<T>, stride: T, depth: T) -> T {
    announce!("ssao_sharpness");
    let width = (lens.x * spread(view, depth)).abs() * (stride * T::from_f32(4.0));
    name!(width);
    T::ONE / width.max(power_of_two!(-80, -80))
}

/// The weighted occlusion and the weight that a `sample` of occlusion and depth adds to a filter at `depth`.
#[inline(always)]
pub fn weigh<T: Real>(view: Vector4<T>, sharpness: T, depth: T, sample: Vector2<T>) -> Vector2<T> {
    announce!("ssao_weigh");
    // The floor gives a value to a sliver that lies between the computed pixels.
    let likeness = T::from_f32(1.0 / 1024.0).max(T::ONE - (sample.y - depth).abs() * sharpness);
    let weight = T::select(is_surface(view, sample.y), likeness, T::ZERO);
    name!(likeness, weight);
    Vector2::new(sample.x * weight, weight)
}

/// A `total` of occlusion over its total weight, within `[0, 1]`. It is 0 for sky and for NaN.
#[inline(always)]
pub fn mean<T: Real>(view: Vector4<T>, depth: T, total: Vector2<T>) -> T {
    announce!("ssao_mean");
    let mean = total.x / total.y.max(T::from_f32(1.0 / 1024.0));
    name!(mean);
    T::select(
        is_surface(view, depth),
        T::ZERO.max(mean).min(T::ONE),
        T::ZERO,
    )
}
