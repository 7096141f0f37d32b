//! Numbers and vectors.

use isoquat_math::{FloatExt, Vector2, Vector3, Vector4};

use super::values::Number;
use crate::suite::Suite;

pub fn scalars<T: Number>(suite: &mut Suite) {
    cases!(suite, s, "Real", T {
        sqrt(s.any());
        abs(s.any());
        min(s.any(), s.any());
        max(s.any(), s.any());
        clamp(s.any(), s.any(), s.any());
        floor(s.any());
        exp2(s.any::<T>() * s.one_of([T::ONE, T::from_f32(40.0), T::from_f32(300.0)]));
        log2(s.any());
        sin_cos(s.any());
        sin(s.any());
        cos(s.any());
        tan(s.any());
        atan2(s.any(), s.any());
        asin(s.any::<T>() * T::HALF);
        acos(s.any::<T>() * T::HALF);
        lerp(s.any(), s.any(), s.any());
        inverse_lerp(-s.nonzero::<T>().abs(), s.any::<T>().abs(), s.any());
        remap(s.any(), -s.nonzero::<T>().abs(), s.any::<T>().abs(), s.any(), s.any());
        smoothstep(s.any(), -s.nonzero::<T>().abs(), s.any::<T>().abs());
        step(s.any(), s.any());
        saturate(s.any());
        fract_gl(s.any());
        move_towards(s.any(), s.any(), s.any());
        lerp_monotonic(s.any(), s.any(), s.any());
    });
}

macro_rules! any_size {
    ($suite:ident, $($vector:ident),+) => {$(
        cases!($suite, s, stringify!($vector), $vector<T> {
            operators = {
                let (a, b, k): ($vector<T>, $vector<T>, T) = (s.any(), s.any(), s.any());
                [a + b, a - b, a * b, a / b, a * k, a / k, -a]
            };
            comparisons = {
                let (a, b): ($vector<T>, $vector<T>) = (s.any(), s.any());
                ([a.cmpeq(b), a.cmpne(b), a.cmplt(b), a.cmple(b)], [a.is_finite(), a.is_nan(), a.is_normalized()])
            };
            abs_diff_eq(s.any(), s.any(), s.any());
            min(s.any(), s.any());
            max(s.any(), s.any());
            clamp(s.any(), -s.any::<$vector<T>>().abs(), s.any::<$vector<T>>().abs());
            saturate(s.any());
            min_element(s.any());
            max_element(s.any());
            min_position(s.any());
            max_position(s.any());
            element_sum(s.any());
            element_product(s.any());
            abs(s.any());
            signum(s.any());
            copysign(s.any(), s.any());
            floor(s.any());
            ceil(s.any());
            round(s.any());
            trunc(s.any());
            fract(s.any());
            fract_gl(s.any());
            recip(s.any());
            sqrt(s.any());
            step(s.any(), s.any());
            smoothstep(s.any(), -s.nonzero::<$vector<T>>().abs(), s.any::<$vector<T>>().abs());
            lerp(s.any(), s.any(), s.any());
            midpoint(s.any(), s.any());
            dot(s.any(), s.any());
            length(s.any());
            length_squared(s.any());
            length_recip(s.any());
            distance(s.any(), s.any());
            distance_squared(s.any(), s.any());
            normalize(s.nonzero());
            normalize_or(s.any(), s.any());
            normalize_or_zero(s.any());
            normalize_and_length(s.any());
            try_normalize(s.any());
            project_onto(s.any(), s.nonzero());
            reject_from(s.any(), s.nonzero());
            project_onto_normalized(s.any(), s.unit());
            reject_from_normalized(s.any(), s.unit());
            reflect(s.any(), s.unit());
            refract(s.unit(), s.unit(), s.any());
            move_towards(s.any(), s.any(), s.any());
            clamp_length(s.any(), s.fraction(), T::ONE + s.positive());
            clamp_length_min(s.any(), s.positive());
            clamp_length_max(s.any(), s.positive());
        });
    )+};
}

pub fn vectors<T: Number>(suite: &mut Suite) {
    any_size!(suite, Vector2, Vector3, Vector4);
    cases!(suite, s, "Vector2", Vector2<T> {
        // These apply one long scalar formula to each element, so one size stands for all.
        exp(s.any());
        ln(s.any());
        exp2(s.any());
        log2(s.any());
        sin_cos(s.any());
        mul_add(s.any(), s.any(), s.any());
        is_negative_bitmask(s.any());
        whole_powers = s.any::<Vector2<T>>().powf((s.tame::<T>() * T::TWO).floor());
        powf(s.any(), s.any());
        rem_euclid(s.any(), s.any());
        div_euclid(s.any(), s.any());
        from_angle(s.any());
        to_angle(s.any());
        angle_to(s.any(), s.any());
        angle_between(s.any(), s.any());
        perp(s.any());
        perp_dot(s.any(), s.any());
        rotate(s.any(), s.any());
        rotate_angle(s.any(), s.any());
        rotate_towards(s.any(), s.any(), s.any());
    });
    cases!(suite, s, "Vector3", Vector3<T> {
        from_homogeneous(s.any());
        cross(s.any(), s.any());
        angle_between(s.any(), s.any());
        angle_to(s.any(), s.any(), s.unit());
        any_orthogonal_vector(s.any());
        any_orthonormal_vector(s.unit());
        any_orthonormal_pair(s.unit());
        rotate_x(s.any(), s.any());
        rotate_y(s.any(), s.any());
        rotate_z(s.any(), s.any());
        rotate_axis(s.any(), s.unit(), s.any());
        rotate_towards(s.any(), s.any(), s.any());
        slerp(s.any(), s.any(), s.fraction());
    });
    cases!(suite, s, "Vector4", Vector4<T> { project(s.any()); });
}
