//! Quaternions.

use isoquat_math::{Affine, Quaternion};

use super::values::Number;
use crate::suite::Suite;

pub fn quaternions<T: Number>(suite: &mut Suite) {
    cases!(suite, s, "Quaternion", Quaternion<T> {
        operators = {
            let (a, b, k): (Quaternion<T>, Quaternion<T>, T) = (s.any(), s.any(), s.any());
            [a + b, a - b, a * b, a * k, a / k, -a]
        };
        is_near_identity(s.unit());
        conjugate(s.any());
        inverse(s.unit());
        dot(s.any(), s.any());
        length(s.any());
        length_squared(s.any());
        length_recip(s.any());
        normalize(s.nonzero());
        normalize_or(s.any(), s.any());
        try_normalize(s.any());
        mul_quat(s.any(), s.any());
        mul_vec3(s.unit(), s.any());
        angle_between(s.unit(), s.unit());
        to_swing_twist(s.unit(), s.unit());
        integrate(s.unit(), s.any(), s.fraction());
        integrate_local(s.unit(), s.any(), s.fraction());
        from_axis_angle(s.any(), s.any());
        to_axis_angle(s.unit());
        from_scaled_axis(s.any());
        to_scaled_axis(s.unit());
        from_rotation_x(s.any());
        from_rotation_y(s.any());
        from_rotation_z(s.any());
        from_rotation_arc(s.unit(), s.unit());
        from_rotation_arc_colinear(s.unit(), s.unit());
        from_rotation_arc_2d(s.any(), s.any());
        look_rotation(s.any(), s.any());
        from_rotation_axes = {
            let basis = s.basis::<T>(false);
            Quaternion::from_rotation_axes(basis.x_axis, basis.y_axis, basis.z_axis)
        };
        from_mat3(&s.basis(true));
        from_mat4(&s.transform());
        from_affine3(&Affine::from_mat4(s.transform()));
        from_euler(s.order(), s.any(), s.any(), s.any());
        to_euler(s.unit(), s.order());
        nlerp(s.unit(), s.unit(), s.fraction());
        lerp(s.unit(), s.unit(), s.fraction());
        slerp(s.unit(), s.unit(), if s.flip() { s.fraction() } else { s.any() });
        slerp_long(s.unit(), s.unit(), s.tame());
        rotate_towards(s.unit(), s.unit(), s.any());
        squad(s.unit(), s.unit(), s.unit(), s.unit(), s.fraction());
        squad_control(s.unit(), s.unit(), s.unit());
        ln(s.nonzero());
        exp(s.any());
        powf(s.unit(), s.any());
    });
}
