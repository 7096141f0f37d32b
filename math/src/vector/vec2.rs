//! Vectors of two numbers.

use super::Vector3;
use super::element::{Bits, Element, Primitive, Signed};
use crate::real::scalar;
use crate::{Float, Mask, Real, Select};

/// A vector of two numbers. Use it as [`Vec2`], [`DVec2`], [`IVec2`] or [`UVec2`].
///
/// ```
/// use isoquat_math::Vec2;
///
/// let velocity = Vec2::new(3.0, 4.0);
/// assert_eq!(velocity.length(), 5.0);
/// assert_eq!(velocity.perp(), Vec2::new(-4.0, 3.0));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(C)]
#[must_use]
pub struct Vector2<T> {
    /// The first element.
    pub x: T,
    /// The second element.
    pub y: T,
}

/// A [`Vector2`] of `f32`.
pub type Vec2 = Vector2<f32>;

/// A [`Vector2`] of `f64`.
pub type DVec2 = Vector2<f64>;

/// A [`Vector2`] of `i32`.
pub type IVec2 = Vector2<i32>;

/// A [`Vector2`] of `u32`.
pub type UVec2 = Vector2<u32>;

shorthands!(new(x, y): vec2 -> Vec2 of f32, dvec2 -> DVec2 of f64);
shorthands!(new(x, y): ivec2 -> IVec2 of i32, uvec2 -> UVec2 of u32);
shorthands!(new(x, y): bvec2 -> BVec2 of bool);
vector_storage!(Vector2, 2, (T, T), 0 x with_x, 1 y with_y);
vector_arithmetic!(Vector2 { x X NEG_X, y Y NEG_Y }, 2, "vec2");
vector_elementwise!(Vector2 { x, y }, "vec2");
vector_mask!(Vector2 { x, y }, 2, BVec2);
vector_metric!(Vector2, "vec2");
precision_casts!(Vector2, as_dvec2, as_vec2, numbers x, y);
vector_difference!(Vector2);
swizzles!(Vector2: yx -> Vector2(y, x));

impl<T: Element> Vector2<T> {
    /// The sum of the elements, rounded at each step.
    #[inline(always)]
    pub fn element_sum(self) -> T {
        self.x + self.y
    }

    /// This vector with a third element.
    #[inline(always)]
    pub const fn extend(self, z: T) -> Vector3<T> {
        Vector3::new(self.x, self.y, z)
    }
}

impl<T: Signed> Vector2<T> {
    /// This vector after a quarter turn from +x towards +y.
    #[inline(always)]
    pub fn perp(self) -> Self {
        T::announce("vec2_perp");
        Self::new(-self.y, self.x)
    }

    /// The 2D cross product. The `f32` error is at most 2e-7 of the product of the lengths.
    #[inline(always)]
    pub fn perp_dot(self, rhs: Self) -> T {
        T::announce("vec2_perp_dot");
        self.x * rhs.y - self.y * rhs.x
    }

    /// `rhs` turned by the angle of `self` and scaled by its length: the complex product.
    ///
    /// The `f32` error is at most 2e-7 of the product of the lengths.
    #[inline(always)]
    pub fn rotate(self, rhs: Self) -> Self {
        T::announce("vec2_rotate");
        Self::new(
            self.x * rhs.x - self.y * rhs.y,
            self.y * rhs.x + self.x * rhs.y,
        )
    }
}

impl<T: Real> Vector2<T> {
    /// The unit vector `angle` radians from +x towards +y, as accurate as [`Real::sin_cos`].
    #[inline]
    pub fn from_angle(angle: T) -> Self {
        announce!("vec2_from_angle");
        let (sin, cos) = angle.sin_cos();
        Self::new(cos, sin)
    }

    /// The angle from +x, in `[-π, π]`, as in [`Real::atan2`]. Zero gives 0.
    #[inline]
    pub fn to_angle(self) -> T {
        announce!("vec2_to_angle");
        self.y.atan2(self.x)
    }

    /// The signed angle, in `[-π, π]`, that turns `self` to `rhs`. It is 0 if either is zero.
    ///
    /// Any finite lengths work. The `f32` error is at most 1e-6, and small angles between vectors of
    /// equal length keep their relative accuracy.
    #[inline]
    pub fn angle_to(self, rhs: Self) -> T {
        announce!("vec2_angle_to");
        let (from, to) = (self.rescaled(), rhs.rescaled());
        name!(from, to);
        from.perp_dot(from.cross_partner(to)).atan2(from.dot(to))
    }

    /// The magnitude of [`angle_to`](Self::angle_to), in `[0, π]`.
    #[inline]
    pub fn angle_between(self, rhs: Self) -> T {
        announce!("vec2_angle_between");
        self.angle_to(rhs).abs()
    }

    /// This vector turned by `angle` radians from +x towards +y.
    ///
    /// The `f32` error is at most 5e-7 of its length.
    #[inline]
    pub fn rotate_angle(self, angle: T) -> Self {
        announce!("vec2_rotate_angle");
        Self::from_angle(angle).rotate(self)
    }

    /// This vector turned towards `rhs` by at most `max_angle`, with its length kept.
    ///
    /// A negative angle turns away, as far as the opposite direction. The `f32` error is at most 1e-6.
    #[inline]
    pub fn rotate_towards(self, rhs: Self, max_angle: T) -> Self {
        let angle = self.angle_to(rhs);
        self.rotate_angle(max_angle.clamp(angle.abs() - T::PI, angle.abs()) * scalar::sign(angle))
    }
}
