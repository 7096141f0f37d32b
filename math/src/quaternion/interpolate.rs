//! Rotations between rotations, and the powers that they are made of.

use super::Quaternion;
use crate::real::{scalar, trig};
use crate::{Real, Select, Vector3};

impl<T: Real> Quaternion<T> {
    /// A blend of two unit quaternions along the shorter arc, normalized.
    ///
    /// It follows the path of [`slerp`](Self::slerp) at an uneven speed. The `f32` error is at most 1e-6
    /// for `t` in `[0, 1]`.
    #[inline(always)]
    pub fn nlerp(self, end: Self, t: T) -> Self {
        announce!("quat_nlerp");
        require_unit!("Quaternion::nlerp", self, end);
        let end_weight = scalar::negate_if(self.dot(end).cmplt(T::ZERO), t);
        name!(end_weight);
        (self * (T::ONE - t) + end * end_weight).renormalize()
    }

    /// [`nlerp`](Self::nlerp), under glam's name.
    #[inline(always)]
    pub fn lerp(self, end: Self, t: T) -> Self {
        self.nlerp(end, t)
    }

    /// The rotation a fraction `t` of the way to `end`, at a steady speed along the shorter arc.
    ///
    /// Both must be unit length. At 0 it is exactly `self`, and at 1 exactly `end` or `-end`, whichever
    /// is nearer. The `f32` error is at most 1e-6 for `t` in `[0, 1]`. Other `t`
    /// extrapolate, more slowly and with an error of at most `1e-6 * (1 + |t|)`.
    #[inline(always)]
    pub fn slerp(self, end: Self, t: T) -> Self {
        announce!("quat_slerp");
        require_unit!("Quaternion::slerp", self, end);
        if T::IS_DOUBLE {
            return self.slerp_anywhere(end, t);
        }
        T::choose(
            Self::is_within_arc(t),
            #[inline(always)]
            || self.slerp_within(end, t),
            || self.slerp_anywhere(end, t),
        )
    }

    #[inline(always)]
    pub(crate) fn is_within_arc(t: T) -> T::Mask {
        (t + t - T::ONE).abs().cmple(T::ONE)
    }

    /// Single-precision slerp, for `t` from 0 to 1.
    #[inline(always)]
    pub(crate) fn slerp_within(self, end: Self, t: T) -> Self {
        require_unit!("Quaternion::slerp", self, end);
        let (weight, end_weight) = Self::slerp_weights(self.dot(end), t);
        name!(weight, end_weight);
        self * weight + end * end_weight
    }

    /// What `slerp_within` multiplies its two quaternions by, from their dot product.
    #[inline(always)]
    pub(crate) fn slerp_weights(dot: T, t: T) -> (T, T) {
        let from_middle = t + t - T::ONE;
        // Measured from the middle of the arc no angle passes π/4, so nothing needs range reduction.
        // With `h` half the arc and `x = from_middle * h`, the result is
        // `((self + end) cos x + (end - self) sin x / tan h) / (2 cos h)`. Each factor is a smooth
        // function of `tan² h`, so close rotations need no threshold.
        let cos = dot.abs();
        let reciprocal = T::ONE / (T::ONE + cos);
        let tan_squared = (T::ONE - cos) * reciprocal;
        let x_over_tan = from_middle * trig::atan_ratio(tan_squared);
        name!(from_middle, cos, reciprocal, tan_squared, x_over_tan);
        let x_squared = x_over_tan * x_over_tan * tan_squared;
        let along = x_over_tan * trig::sin_ratio(x_squared);
        let middle = trig::cos_of_square(x_squared);
        let scale = (reciprocal * T::HALF).sqrt();
        name!(x_squared, along, middle, scale);
        let is_end = from_middle.abs().cmpeq(T::ONE);
        name!(is_end);
        let end_weight = T::select(is_end, t, (middle + along) * scale);
        (
            T::select(is_end, T::ONE - t, (middle - along) * scale),
            scalar::negate_if(dot.cmplt(T::ZERO), end_weight),
        )
    }

    #[inline]
    fn slerp_anywhere(self, end: Self, t: T) -> Self {
        self.slerp_long(self.nearer(end), t)
    }

    /// [`slerp`](Self::slerp) that keeps the sign of `end`, and so goes the long way if `dot` is negative.
    ///
    /// From `q` to `-q` it makes a full turn about the x axis of `q`. The `f32` error is at most 2e-6
    /// for `t` in `[0, 1]`.
    #[inline]
    pub fn slerp_long(self, end: Self, t: T) -> Self {
        announce!("quat_slerp_long");
        require_unit!("Quaternion::slerp_long", self, end);
        Self::select_parts(t.cmpeq(T::ONE), end, self * self.turn_to(end).unit_power(t))
    }

    /// This rotation turned towards `target` by at most `max_angle`, or exactly `target` if within reach.
    ///
    /// Both must be unit length. A negative angle turns away, as far as a half turn from `target`.
    /// The `f32` error is at most 1e-6.
    #[inline]
    pub fn rotate_towards(self, target: Self, max_angle: T) -> Self {
        announce!("quat_rotate_towards");
        require_unit!("Quaternion::rotate_towards", self, target);
        let angle = self.angle_between(target);
        let axis = self
            .turn_to(self.nearer(target))
            .xyz()
            .direction_or(Vector3::X);
        let step = Self::from_axis_angle(axis, max_angle.clamp(angle - T::PI, angle));
        name!(angle, axis, step);
        Self::select_parts(angle.cmple(max_angle), target, (self * step).renormalize())
    }

    /// Shoemake's spherical cubic from `self` to `end`, shaped by a control rotation at each.
    ///
    /// With controls from [`squad_control`](Self::squad_control), a chain of segments has a continuous
    /// angular velocity. All must be unit length. The `f32` error is at most 2e-6 for `t` in `[0, 1]`,
    /// with keys up to a quarter turn apart, and each control within an eighth of a turn of its key.
    #[inline]
    pub fn squad(self, control: Self, end_control: Self, end: Self, t: T) -> Self {
        announce!("quat_squad");
        require_unit!("Quaternion::squad", self, control, end_control, end);
        // Signs are settled once, at the keys. Choosing the shorter arc at each `t` would jump.
        let end = self.nearer(end);
        let inner = self.nearer(control).slerp_long(end.nearer(end_control), t);
        name!(end, inner);
        self.slerp(end, t).slerp_long(inner, (t + t) * (T::ONE - t))
    }

    /// The control for [`squad`](Self::squad) at this key, between evenly timed neighbours.
    ///
    /// All must be unit length, with any signs. The `f32` error is at most 1e-6, for neighbours under a
    /// half turn away.
    #[inline]
    pub fn squad_control(self, previous: Self, next: Self) -> Self {
        announce!("quat_squad_control");
        require_unit!("Quaternion::squad_control", self, previous, next);
        let bend = self.turn_to(previous).to_scaled_axis() + self.turn_to(next).to_scaled_axis();
        name!(bend);
        self * Self::from_scaled_axis(bend * T::from_f32(-0.25))
    }

    /// The natural logarithm of a quaternion that is not zero.
    ///
    /// For a rotation, `w` is 0 and the vector part is the axis times half the angle. A negative real
    /// quaternion takes the x axis. The `f32` error is at most 1e-6 for unit length.
    #[inline]
    #[doc(alias = "log")]
    pub fn ln(self) -> Self {
        announce!("quat_ln");
        let length = self.to_vec4().hypot();
        forbid!(
            length.cmpeq(T::ZERO),
            "Quaternion::ln",
            "the quaternion must not be zero"
        );
        let half_angle = self.xyz().hypot().atan2(self.w);
        name!(length, half_angle);
        Self::from_parts(
            self.xyz().normalize_or(Vector3::X) * half_angle,
            scalar::ln(length),
        )
    }

    /// The exponential, which undoes [`ln`](Self::ln).
    ///
    /// The `f32` error of each element is at most 1e-6 for `w` = 0 and a vector part up to π long.
    #[inline]
    pub fn exp(self) -> Self {
        announce!("quat_exp");
        Self::from_scaled_axis(self.xyz() * T::TWO) * scalar::exp(self.w)
    }

    /// This unit quaternion to the power `n`: the same axis, and `n` times the angle in `[0, 2π]`.
    ///
    /// The `f32` error is at most `1e-6 * (1 + |n|)`.
    #[inline]
    pub fn powf(self, n: T) -> Self {
        announce!("quat_powf");
        require_unit!("Quaternion::powf", self);
        self.unit_power(n)
    }

    #[inline]
    fn unit_power(self, n: T) -> Self {
        let (sin, cos) = (self.xyz().hypot().atan2(self.w) * n).sin_cos();
        Self::from_parts(self.xyz().normalize_or(Vector3::X) * sin, cos)
    }
}
