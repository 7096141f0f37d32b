//! Vectors of four numbers.

use super::{Vector2, Vector3};
use crate::real::scalar;
use crate::{Float, Mask, Real, Select};

/// A vector of four numbers. Use it as [`Vec4`] or [`DVec4`].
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

/// Short for [`Vec4::new`].
#[inline(always)]
pub const fn vec4(x: f32, y: f32, z: f32, w: f32) -> Vec4 {
    Vec4::new(x, y, z, w)
}

/// A [`Vector4`] of `f64`.
pub type DVec4 = Vector4<f64>;

/// Short for [`DVec4::new`].
#[inline(always)]
pub const fn dvec4(x: f64, y: f64, z: f64, w: f64) -> DVec4 {
    DVec4::new(x, y, z, w)
}

vector_storage!(Vector4, 4, (T, T, T, T), 0 x with_x, 1 y with_y, 2 z with_z, 3 w with_w);
vector_elementwise!(Vector4 { x, y, z, w }, "vec4");
vector_mask!(Vector4 { x, y, z, w }, BVec4);
vector_remainder!(Vector4 { x, y, z, w });
vector_metric!(Vector4, "vec4");
precision_casts!(Vector4, as_dvec4, as_vec4, numbers x, y, z, w);
swizzles!(Vector4: xy -> Vector2(x, y), zw -> Vector2(z, w), xyz -> Vector3(x, y, z));
swizzles!(Vector4: xz -> Vector2(x, z), yz -> Vector2(y, z), xyw -> Vector3(x, y, w));
swizzles!(Vector4: zyxw -> Vector4(z, y, x, w), wzyx -> Vector4(w, z, y, x));

impl<T: Real> Vector4<T> {
    /// The unit vector along +x.
    pub const X: Self = Self::ZERO.with_x(T::ONE);
    /// The unit vector along +y.
    pub const Y: Self = Self::ZERO.with_y(T::ONE);
    /// The unit vector along +z.
    pub const Z: Self = Self::ZERO.with_z(T::ONE);
    /// The unit vector along +w.
    pub const W: Self = Self::ZERO.with_w(T::ONE);
    /// The unit vector along -x.
    pub const NEG_X: Self = Self::ZERO.with_x(T::NEG_ONE);
    /// The unit vector along -y.
    pub const NEG_Y: Self = Self::ZERO.with_y(T::NEG_ONE);
    /// The unit vector along -z.
    pub const NEG_Z: Self = Self::ZERO.with_z(T::NEG_ONE);
    /// The unit vector along -w.
    pub const NEG_W: Self = Self::ZERO.with_w(T::NEG_ONE);
    /// The unit vectors along the axes.
    pub const AXES: [Self; 4] = [Self::X, Self::Y, Self::Z, Self::W];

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
