//! Vectors of four numbers.

use super::element::{Bits, Element, Primitive, Signed};
use super::{Vector2, Vector3};
use crate::real::scalar;
use crate::{Float, Mask, Real, Select};

/// A vector of four numbers. Use it as [`Vec4`], [`DVec4`], [`IVec4`] or [`UVec4`].
///
/// ```
/// use isoquat_math::{Vec3, Vec4};
///
/// let clip = Vec4::new(2.0, 4.0, 1.0, 2.0);
/// assert_eq!(clip.project(), Vec3::new(1.0, 2.0, 0.5));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(C)]
#[must_use]
pub struct Vector4<T> {
    /// The first element.
    pub x: T,
    /// The second element.
    pub y: T,
    /// The third element.
    pub z: T,
    /// The fourth element.
    pub w: T,
}

/// A [`Vector4`] of `f32`.
pub type Vec4 = Vector4<f32>;

/// A [`Vector4`] of `f64`.
pub type DVec4 = Vector4<f64>;

/// A [`Vector4`] of `i32`.
pub type IVec4 = Vector4<i32>;

/// A [`Vector4`] of `u32`.
pub type UVec4 = Vector4<u32>;

/// glam's name for the result of comparing two [`Vec4`].
pub type BVec4A = BVec4;

shorthands!(new(x, y, z, w): vec4 -> Vec4 of f32, dvec4 -> DVec4 of f64);
shorthands!(new(x, y, z, w): ivec4 -> IVec4 of i32, uvec4 -> UVec4 of u32);
shorthands!(new(x, y, z, w): bvec4 -> BVec4 of bool, bvec4a -> BVec4A of bool);
vector_storage!(Vector4, 4, (T, T, T, T), 0 x with_x, 1 y with_y, 2 z with_z, 3 w with_w);
vector_arithmetic!(Vector4 { x X NEG_X, y Y NEG_Y, z Z NEG_Z, w W NEG_W }, 4, "vec4");
vector_elementwise!(Vector4 { x, y, z, w }, "vec4");
vector_mask!(Vector4 { x, y, z, w }, 4, BVec4);
vector_metric!(Vector4, "vec4");
precision_casts!(Vector4, as_dvec4, as_vec4, numbers x, y, z, w);
swizzles!(Vector4: xy -> Vector2(x, y), zw -> Vector2(z, w), xyz -> Vector3(x, y, z));
swizzles!(Vector4: xz -> Vector2(x, z), yz -> Vector2(y, z), xyw -> Vector3(x, y, w));
swizzles!(Vector4: zyxw -> Vector4(z, y, x, w), wzyx -> Vector4(w, z, y, x));

impl<T: Element> Vector4<T> {
    /// The sum of the elements, rounded at each step.
    #[inline(always)]
    pub fn element_sum(self) -> T {
        (self.x + self.z) + (self.y + self.w)
    }

    /// This vector without `w`.
    #[inline(always)]
    pub const fn truncate(self) -> Vector3<T> {
        self.xyz()
    }
}

impl<T: Real> Vector4<T> {
    /// `xyz / w`: the point that these homogeneous coordinates stand for. Not finite if `w` is zero.
    #[inline(always)]
    pub fn project(self) -> Vector3<T> {
        self.xyz() / self.w
    }
}

impl<T> From<(Vector3<T>, T)> for Vector4<T> {
    #[inline]
    fn from((Vector3 { x, y, z }, w): (Vector3<T>, T)) -> Self {
        Self { x, y, z, w }
    }
}

impl<T> From<(Vector2<T>, T, T)> for Vector4<T> {
    #[inline]
    fn from((Vector2 { x, y }, z, w): (Vector2<T>, T, T)) -> Self {
        Self { x, y, z, w }
    }
}

impl<T> From<(Vector2<T>, Vector2<T>)> for Vector4<T> {
    #[inline]
    fn from((Vector2 { x, y }, Vector2 { x: z, y: w }): (Vector2<T>, Vector2<T>)) -> Self {
        Self { x, y, z, w }
    }
}

impl<T> From<(T, Vector3<T>)> for Vector4<T> {
    #[inline]
    fn from((x, Vector3 { x: y, y: z, z: w }): (T, Vector3<T>)) -> Self {
        Self { x, y, z, w }
    }
}
