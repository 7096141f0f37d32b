//! Quaternions as rotations.

mod convert;
mod euler;
mod interpolate;

pub use euler::EulerRot;

use crate::real::scalar;
use crate::{Float, Real, Select, Vector3, Vector4};

/// A rotation, when it is unit length. Use it as [`Quat`] or [`DQuat`].
///
/// `a * b` turns by `b` and then by `a`, and `q` and `-q` are the same rotation. Errors are stated as
/// the angle, in radians, between the result and the true rotation.
///
/// ```
/// use isoquat_math::{Quat, Vec3};
///
/// let quarter = Quat::from_rotation_z(90f32.to_radians());
/// assert!((quarter * Vec3::X).abs_diff_eq(Vec3::Y, 1e-6));
///
/// let eighth = Quat::IDENTITY.slerp(quarter, 0.5);
/// assert!((eighth * eighth).angle_between(quarter) < 1e-6);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[repr(C)]
#[must_use]
pub struct Quaternion<T> {
    /// The axis's x, times the sine of half the angle.
    pub x: T,
    /// The axis's y, times the sine of half the angle.
    pub y: T,
    /// The axis's z, times the sine of half the angle.
    pub z: T,
    /// The cosine of half the angle.
    pub w: T,
}

/// A [`Quaternion`] of `f32`.
pub type Quat = Quaternion<f32>;

/// A [`Quaternion`] of `f64`.
pub type DQuat = Quaternion<f64>;

shorthands!(from_xyzw(x, y, z, w): quat -> Quat of f32, dquat -> DQuat of f64);

impl<T: Copy> Quaternion<T> {
    /// A quaternion of these elements, as they are.
    #[inline(always)]
    pub const fn from_xyzw(x: T, y: T, z: T, w: T) -> Self {
        Self { x, y, z, w }
    }

    /// A quaternion of the elements `[x, y, z, w]`, as they are.
    #[inline(always)]
    pub const fn from_array([x, y, z, w]: [T; 4]) -> Self {
        Self { x, y, z, w }
    }

    /// The elements `[x, y, z, w]`.
    #[inline(always)]
    pub const fn to_array(&self) -> [T; 4] {
        [self.x, self.y, self.z, self.w]
    }

    /// A quaternion of the vector's elements, as they are.
    #[inline(always)]
    pub const fn from_vec4(v: Vector4<T>) -> Self {
        Self::from_xyzw(v.x, v.y, v.z, v.w)
    }

    /// The elements as a vector, which is how a shader holds them.
    #[inline(always)]
    pub const fn to_vec4(self) -> Vector4<T> {
        Vector4::new(self.x, self.y, self.z, self.w)
    }

    /// A quaternion of the slice's first four elements.
    ///
    /// # Panics
    ///
    /// If the slice is too short.
    #[inline]
    pub const fn from_slice(slice: &[T]) -> Self {
        Self::from_vec4(Vector4::from_slice(slice))
    }

    /// Writes the elements to the start of the slice.
    ///
    /// # Panics
    ///
    /// If the slice is too short.
    #[inline]
    pub fn write_to_slice(self, slice: &mut [T]) {
        self.to_vec4().write_to_slice(slice);
    }

    /// The vector part.
    #[inline(always)]
    pub const fn xyz(self) -> Vector3<T> {
        Vector3::new(self.x, self.y, self.z)
    }

    #[inline(always)]
    const fn from_parts(vector: Vector3<T>, w: T) -> Self {
        Self::from_xyzw(vector.x, vector.y, vector.z, w)
    }
}

impl<T: Real> Quaternion<T> {
    /// No rotation.
    pub const IDENTITY: Self = Self::from_vec4(Vector4::W);

    /// The quaternion with its vector part negated.
    #[inline(always)]
    pub fn conjugate(self) -> Self {
        announce!("quat_conjugate");
        Self::from_parts(-self.xyz(), self.w)
    }

    /// The opposite rotation, exactly. `self` must be unit length.
    #[inline(always)]
    pub fn inverse(self) -> Self {
        require_unit!("Quaternion::inverse", self);
        self.conjugate()
    }

    /// As [`Vector4::dot`].
    #[inline(always)]
    pub fn dot(self, rhs: Self) -> T {
        self.to_vec4().dot(rhs.to_vec4())
    }

    /// As [`Vector4::length`].
    #[inline(always)]
    pub fn length(self) -> T {
        self.to_vec4().length()
    }

    /// As [`Vector4::length_squared`].
    #[inline(always)]
    pub fn length_squared(self) -> T {
        self.to_vec4().length_squared()
    }

    /// As [`Vector4::length_recip`].
    #[inline(always)]
    pub fn length_recip(self) -> T {
        self.to_vec4().length_recip()
    }

    /// The unit quaternion of the same rotation. `self` must be finite and not zero, or it is NaN.
    #[inline(always)]
    pub fn normalize(self) -> Self {
        announce!("quat_normalize");
        forbid!(
            self.to_vec4().cmpeq(Vector4::ZERO).all(),
            "Quaternion::normalize",
            "the quaternion must not be zero; see `try_normalize`"
        );
        Self::from_vec4(self.to_vec4().normalize())
    }

    /// [`normalize`](Self::normalize), or `fallback` if `self` is zero or not finite.
    #[inline(always)]
    pub fn normalize_or(self, fallback: Self) -> Self {
        Self::from_vec4(self.to_vec4().normalize_or(fallback.to_vec4()))
    }

    /// `normalize` for a quaternion whose length is known to be safe to square.
    #[inline(always)]
    fn renormalize(self) -> Self {
        self * self.length_recip()
    }

    /// Whether the length is within 1e-4 of 1, which is what debug builds ask of a rotation.
    #[inline]
    pub fn is_normalized(self) -> T::Mask {
        self.to_vec4().is_normalized()
    }

    /// Whether this unit quaternion turns by under about 3e-3 radians, or 3e-7 in `f64`, as in glam.
    #[inline]
    pub fn is_near_identity(self) -> T::Mask {
        self.w
            .abs()
            .cmpgt(scalar::by_precision(1.0 - 1e-6, 1.0 - 1e-14))
    }

    /// Whether no element is infinite or NaN.
    #[inline]
    pub fn is_finite(self) -> T::Mask {
        self.to_vec4().is_finite()
    }

    /// Whether some element is NaN.
    #[inline]
    pub fn is_nan(self) -> T::Mask {
        self.to_vec4().is_nan()
    }

    /// Whether every element is within `max_abs_diff` of its counterpart.
    ///
    /// This tells `q` from `-q`. To compare rotations, use [`angle_between`](Self::angle_between).
    #[inline]
    pub fn abs_diff_eq(self, rhs: Self, max_abs_diff: T) -> T::Mask {
        self.to_vec4().abs_diff_eq(rhs.to_vec4(), max_abs_diff)
    }

    /// The Hamilton product, `self * rhs`, for any lengths. The `f32` error is at most 4e-7.
    ///
    /// The length drifts over a long chain of products, so normalize now and then.
    #[inline(always)]
    pub fn mul_quat(self, rhs: Self) -> Self {
        announce!("quat_mul_quat");
        // Elsewhere the compiler finds these shuffles itself.
        if cfg!(target_family = "wasm")
            && let Some(product) = twin!(MulQuat(self, rhs))
        {
            return product;
        }
        let (a, b) = (self, rhs);
        Self::from_xyzw(
            (a.w * b.x + a.x * b.w) + (a.y * b.z - a.z * b.y),
            (a.w * b.y + a.y * b.w) + (a.z * b.x - a.x * b.z),
            (a.w * b.z + a.z * b.w) + (a.x * b.y - a.y * b.x),
            (a.w * b.w - a.x * b.x) - (a.y * b.y + a.z * b.z),
        )
    }

    /// `rhs` turned by this unit quaternion. The `f32` error is at most 1e-6 of its length.
    #[inline(always)]
    pub fn mul_vec3(self, rhs: Vector3<T>) -> Vector3<T> {
        announce!("quat_mul_vec3");
        require_unit!("Quaternion::mul_vec3", self);
        let half = self.xyz().cross(rhs);
        let twice = half + half;
        name!(half, twice);
        rhs + twice * self.w + self.xyz().cross(twice)
    }

    /// `other` or `-other`, whichever is nearer to `self`.
    #[inline(always)]
    fn nearer(self, other: Self) -> Self {
        other * scalar::sign(self.dot(other))
    }

    /// `self.conjugate() * other`, with a vector part that keeps its relative accuracy.
    #[inline(always)]
    pub(crate) fn turn_to(self, other: Self) -> Self {
        announce!("helper_turn_to");
        // Taking away a multiple of `self` leaves the vector part alone, and is exact when they are close.
        let cos = self.dot(other);
        let offset = (other - self * scalar::sign(cos)).to_vec4();
        let offset = Self::from_vec4(offset.map(scalar::fence_unit));
        name!(cos, offset);
        Self::from_parts((self.conjugate() * offset).xyz(), cos)
    }

    /// The angle in radians, in `[0, π]`, of the shortest rotation from `self` to `other`.
    ///
    /// Both must be unit length. The `f32` error is at most 1e-6, and small angles keep their
    /// relative accuracy.
    #[inline(always)]
    pub fn angle_between(self, other: Self) -> T {
        announce!("quat_angle_between");
        require_unit!("Quaternion::angle_between", self, other);
        // `acos` of the dot product cannot resolve angles under about 1e-3.
        let turn = self.turn_to(other);
        name!(turn);
        turn.xyz().hypot().atan2(turn.w.abs()) * T::TWO
    }

    /// Splits this unit quaternion into `(swing, twist)`, so that it equals `swing * twist`.
    ///
    /// The twist is about the unit `axis`, and the swing is about an axis at right angles to it. A
    /// swing of a half turn leaves the twist open, and it is then the identity. The `f32` error of the
    /// product is at most 1e-6.
    #[inline]
    pub fn to_swing_twist(self, axis: Vector3<T>) -> (Self, Self) {
        announce!("quat_to_swing_twist");
        require_unit!("Quaternion::to_swing_twist", self, axis);
        let along = Self::from_parts(self.xyz().project_onto_normalized(axis), self.w);
        let is_defined = along.length_squared().cmpgt(T::EPSILON * T::EPSILON);
        let twist = Self::select_parts(is_defined, along, Self::IDENTITY).renormalize();
        name!(along, is_defined, twist);
        (self * twist.conjugate(), twist)
    }

    /// This orientation after it spins for `dt` at `angular_velocity`, in radians about the world's axes.
    ///
    /// The step is exact for a constant velocity, and the result is normalized. The `f32` error is at
    /// most 1e-6 for a step of up to a radian.
    #[inline(always)]
    pub fn integrate(self, angular_velocity: Vector3<T>, dt: T) -> Self {
        announce!("quat_integrate");
        require_unit!("Quaternion::integrate", self);
        (Self::from_scaled_axis(angular_velocity * dt) * self).renormalize()
    }

    /// [`integrate`](Self::integrate) for a velocity about the body's own axes, as a gyroscope gives it.
    #[inline(always)]
    pub fn integrate_local(self, angular_velocity: Vector3<T>, dt: T) -> Self {
        announce!("quat_integrate_local");
        require_unit!("Quaternion::integrate_local", self);
        (self * Self::from_scaled_axis(angular_velocity * dt)).renormalize()
    }
}

impl<T: Float> Quaternion<T> {
    /// All NaN.
    pub const NAN: Self = Self::from_vec4(Vector4::NAN);

    /// [`normalize`](Self::normalize), or `None` if `self` is zero or not finite.
    #[inline]
    pub fn try_normalize(self) -> Option<Self> {
        self.to_vec4().try_normalize().map(Self::from_vec4)
    }
}

impl<T: Real> Default for Quaternion<T> {
    #[inline]
    fn default() -> Self {
        Self::IDENTITY
    }
}

impl<T: Copy> From<Quaternion<T>> for Vector4<T> {
    #[inline]
    fn from(q: Quaternion<T>) -> Self {
        q.to_vec4()
    }
}

impl<T: Copy> From<Quaternion<T>> for [T; 4] {
    #[inline]
    fn from(q: Quaternion<T>) -> Self {
        q.to_array()
    }
}

impl<T> From<Quaternion<T>> for (T, T, T, T) {
    #[inline]
    fn from(q: Quaternion<T>) -> Self {
        (q.x, q.y, q.z, q.w)
    }
}

unary_operator!([T: Real] Neg::neg, |q: Quaternion<T>| Self::from_vec4(-q.to_vec4()));
operator!(
    Add::add,
    AddAssign::add_assign,
    |a: Quaternion<T>, b: Quaternion<T>| { Quaternion::from_vec4(a.to_vec4() + b.to_vec4()) }
);
operator!(
    Sub::sub,
    SubAssign::sub_assign,
    |a: Quaternion<T>, b: Quaternion<T>| { Quaternion::from_vec4(a.to_vec4() - b.to_vec4()) }
);
operator!(Mul::mul, MulAssign::mul_assign, |a: Quaternion<T>, b: T| {
    Quaternion::from_vec4(a.to_vec4() * b)
});
operator!(Div::div, DivAssign::div_assign, |a: Quaternion<T>, b: T| {
    Quaternion::from_vec4(a.to_vec4() / b)
});
operator!(
    Mul::mul,
    MulAssign::mul_assign,
    |a: Quaternion<T>, b: Quaternion<T>| a.mul_quat(b)
);
operator!(Mul::mul, |a: Quaternion<T>, b: Vector3<T>| -> Vector3<T> {
    a.mul_vec3(b)
});
fold!(Sum::sum for Quaternion, Self::from_vec4(Vector4::ZERO), +);
fold!(Product::product for Quaternion, Self::IDENTITY, *);
select_fields!(Quaternion { x, y, z, w });
display_fields!(Quaternion { x, y, z, w });
precision_casts!(Quaternion, as_dquat, as_quat, numbers x, y, z, w);
