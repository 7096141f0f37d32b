//! Matrices and affine transforms.

use isoquat_math::{Affine, Matrix2, Matrix3, Matrix4, PlanarAffine};

use super::values::Number;
use crate::suite::Suite;

macro_rules! any_size {
    ($suite:ident, $($matrix:ident $mul_vec:ident $mul_mat:ident $transpose_mul:ident),+) => {$(
        cases!($suite, s, stringify!($matrix), $matrix<T> {
            operators = {
                let (a, b, k): ($matrix<T>, $matrix<T>, T) = (s.any(), s.any(), s.any());
                [a + b, a - b, a * k, a / k, -a]
            };
            $mul_vec(&s.any(), s.any());
            $mul_mat(&s.any(), &s.any());
            $transpose_mul(&s.any(), s.any());
            mul_diagonal_scale(&s.any(), s.any());
            recip(&s.any());
            transpose(&s.any());
            determinant(&s.any());
            inverse = Some(s.any::<$matrix<T>>()).filter(|m| m.determinant() != T::ZERO).map(|m| m.inverse());
            try_inverse(&s.any());
            inverse_or_zero(&s.any());
        });
    )+};
}

pub fn matrices<T: Number>(suite: &mut Suite) {
    any_size!(suite, Matrix2 mul_vec2 mul_mat2 transpose_mul_vec2, Matrix3 mul_vec3 mul_mat3 transpose_mul_vec3, Matrix4 mul_vec4 mul_mat4 transpose_mul_vec4);
    cases!(suite, s, "Matrix2", Matrix2<T> {
        from_angle(s.any());
        from_scale_angle(s.any(), s.any());
        to_scale_angle(&s.any());
    });
    cases!(suite, s, "Matrix3", Matrix3<T> {
        to_euler(&s.basis(true), s.order());
        normal_matrix(&s.basis(true));
        to_scale_rotation(&(s.basis::<T>(true) * s.tame::<T>()));
        from_angle(s.any());
        from_scale_angle_translation(s.any(), s.any(), s.any());
        to_scale_angle_translation(&s.any());
        transform_point2(&s.any(), s.any());
        transform_vector2(&s.any(), s.any());
    });
}

macro_rules! rotating {
    ($suite:ident, $($matrix:ident),+) => {$(
        cases!($suite, s, stringify!($matrix), $matrix<T> {
            from_quat(s.unit());
            from_axis_angle(s.any(), s.any());
            from_euler(s.order(), s.any(), s.any(), s.any());
            from_rotation_x(s.any());
            from_rotation_y(s.any());
            from_rotation_z(s.any());
        });
    )+};
}

pub fn transforms<T: Number>(suite: &mut Suite) {
    rotating!(suite, Matrix3, Matrix4, Affine);
    cases!(suite, s, "Matrix4", Matrix4<T> {
        from_rotation_translation(s.unit(), s.any());
        from_scale_rotation_translation(s.any(), s.unit(), s.any());
        to_scale_rotation_translation(&(s.transform::<T>() * Matrix4::from_scale(s.tame())));
        to_euler(&s.transform(), s.order());
        transform_point3(&s.any(), s.any());
        transform_vector3(&s.any(), s.any());
        project_point3(&s.any(), s.any());
        inverse_affine(&s.transform());
        normal_matrix(&s.transform());
    });
    cases!(suite, s, "PlanarAffine", PlanarAffine<T> {
        operators = {
            let (a, b, m): (PlanarAffine<T>, PlanarAffine<T>, Matrix3<T>) = (s.any(), s.any(), s.any());
            (a * b, a * m, m * a)
        };
        from_scale_angle_translation(s.any(), s.any(), s.any());
        to_scale_angle_translation(&s.any());
        transform_point2(&s.any(), s.any());
        transform_vector2(&s.any(), s.any());
        inverse(&s.regular());
        try_inverse(&s.any());
    });
    cases!(suite, s, "Affine", Affine<T> {
        operators = {
            let (a, b, m): (Affine<T>, Affine<T>, Matrix4<T>) = (s.any(), s.any(), s.any());
            (a * b, a * m, m * a)
        };
        from_scale_rotation_translation(s.any(), s.unit(), s.any());
        to_scale_rotation_translation(&Affine::from_mat4(s.transform()));
        transform_point3(&s.any(), s.any());
        transform_vector3(&s.any(), s.any());
        inverse(&s.regular());
        try_inverse(&s.any());
    });
}
