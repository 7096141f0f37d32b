//! The texture combiners of OpenGL ES 1.1.

use crate::{Real, Vector3, Vector4};

/// `a`, times a `scale` of 1, 2 or 4, and clamped to `[0, 1]`. Every combiner ends with this.
#[inline(always)]
pub fn combine_replace<T: Real>(a: Vector4<T>, scale: T) -> Vector4<T> {
    announce!("shading_combine_replace");
    (a * scale).saturate()
}

/// `a * b`, scaled and clamped.
#[inline]
pub fn combine_modulate<T: Real>(a: Vector4<T>, b: Vector4<T>, scale: T) -> Vector4<T> {
    announce!("shading_combine_modulate");
    combine_replace(a * b, scale)
}

/// `a + b`, scaled and clamped.
#[inline]
pub fn combine_add<T: Real>(a: Vector4<T>, b: Vector4<T>, scale: T) -> Vector4<T> {
    announce!("shading_combine_add");
    combine_replace(a + b, scale)
}

/// `a + b - 0.5`, scaled and clamped.
#[inline]
pub fn combine_add_signed<T: Real>(a: Vector4<T>, b: Vector4<T>, scale: T) -> Vector4<T> {
    announce!("shading_combine_add_signed");
    combine_replace(a + b - Vector4::splat(T::HALF), scale)
}

/// `a - b`, scaled and clamped.
#[inline]
pub fn combine_subtract<T: Real>(a: Vector4<T>, b: Vector4<T>, scale: T) -> Vector4<T> {
    announce!("shading_combine_subtract");
    combine_replace(a - b, scale)
}

/// `a * c + b * (1 - c)`, scaled and clamped.
#[inline]
pub fn combine_interpolate<T: Real>(
    a: Vector4<T>,
    b: Vector4<T>,
    c: Vector4<T>,
    scale: T,
) -> Vector4<T> {
    announce!("shading_combine_interpolate");
    combine_replace(a * c + b * (Vector4::ONE - c), scale)
}

/// `4 * dot(a.rgb - 0.5, b.rgb - 0.5)` in all four channels, scaled and clamped.
#[inline]
pub fn combine_dot3<T: Real>(a: Vector4<T>, b: Vector4<T>, scale: T) -> Vector4<T> {
    announce!("shading_combine_dot3");
    let middle = Vector3::splat(T::HALF);
    let dot = (a.truncate() - middle).dot(b.truncate() - middle) * T::from_f32(4.0);
    combine_replace(Vector4::splat(dot), scale)
}
