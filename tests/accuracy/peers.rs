//! The same trials, on the same inputs, in glam and nalgebra.

use glam::Vec2Swizzles;
use isoquat_math::{EulerRot, Matrix4, Quaternion, Real, Vector3};
use isoquat_tests::accuracy::Trial;
use isoquat_tests::accuracy::claims::{
    cameras, interpolation, matrices, rotations, scalars, vectors,
};
use nalgebra::{Rotation3, UnitQuaternion};

/// An operation, and its trial in isoquat, glam and nalgebra.
pub struct Comparison<T> {
    pub name: &'static str,
    pub trials: [Trial<T>; 3],
}

/// One trial of each library's operation.
macro_rules! compare {
    ($name:literal, $trial:path, [$($operation:expr),+ $(,)?]) => {
        Comparison { name: $name, trials: [$(|inputs| $trial(inputs, $operation)),+] }
    };
}

macro_rules! comparisons {
    ($function:ident, $float:ident, $vec3:ident, $quat:ident, $mat3:ident, $mat4:ident, $camera:ident) => {
        pub fn $function() -> Vec<Comparison<$float>> {
            type Vector = Vector3<$float>;
            type Rotation = Quaternion<$float>;
            type Matrix = Matrix4<$float>;

            fn glam_v(v: Vector) -> glam::$vec3 {
                v.to_array().into()
            }
            fn glam_q(q: Rotation) -> glam::$quat {
                glam::$quat::from_array(q.to_array())
            }
            fn from_glam(q: glam::$quat) -> Rotation {
                Rotation::from_array(q.to_array())
            }
            fn na_v(v: Vector) -> nalgebra::Vector3<$float> {
                v.to_array().into()
            }
            fn na_q(q: Rotation) -> UnitQuaternion<$float> {
                UnitQuaternion::new_unchecked(q.to_array().into())
            }
            fn from_na(q: UnitQuaternion<$float>) -> Rotation {
                Rotation::from_array(q.coords.into())
            }
            // nalgebra's roll, pitch and yaw are this order.
            fn euler(
                inputs: &mut isoquat_tests::accuracy::Inputs<$float>,
                operation: fn(Rotation, EulerRot) -> Rotation,
            ) -> f64 {
                rotations::euler_round_trip(inputs, EulerRot::XYZEx, operation)
            }

            vec![
                compare!(
                    "Quaternion to Euler angles and back (rad)",
                    euler,
                    [
                        |q, order| {
                            let (a, b, c) = q.to_euler(order);
                            Rotation::from_euler(order, a, b, c)
                        },
                        |q, _| {
                            let (a, b, c) = glam_q(q).to_euler(glam::EulerRot::XYZEx);
                            from_glam(glam::$quat::from_euler(glam::EulerRot::XYZEx, a, b, c))
                        },
                        |q, _| {
                            let (a, b, c) = na_q(q).euler_angles();
                            from_na(UnitQuaternion::from_euler_angles(a, b, c))
                        },
                    ]
                ),
                compare!(
                    "Angle between quaternions (rad)",
                    rotations::angle_between,
                    [
                        Rotation::angle_between,
                        |a, b| glam_q(a).angle_between(glam_q(b)),
                        |a, b| na_q(a).angle_to(&na_q(b)),
                    ]
                ),
                compare!(
                    "Angle between vectors (rad)",
                    vectors::angle_between,
                    [
                        Vector::angle_between,
                        |a, b| glam_v(a).angle_between(glam_v(b)),
                        |a, b| na_v(a).angle(&na_v(b)),
                    ]
                ),
                compare!(
                    "Rotation arc (rad)",
                    rotations::arc,
                    [
                        Rotation::from_rotation_arc,
                        |a, b| from_glam(glam::$quat::from_rotation_arc(glam_v(a), glam_v(b))),
                        |a, b| {
                            let half_turn =
                                Rotation::from_vec4(a.any_orthonormal_vector().extend(0.0));
                            UnitQuaternion::rotation_between(&na_v(a), &na_v(b))
                                .map_or(half_turn, from_na)
                        },
                    ]
                ),
                compare!(
                    "Slerp (rad)",
                    interpolation::slerp,
                    [
                        Rotation::slerp,
                        |a, b, t| from_glam(glam_q(a).slerp(glam_q(b), t)),
                        |a, b, t| na_q(a)
                            .try_slerp(&na_q(b), t, $float::EPSILON)
                            .map_or(a, from_na),
                    ]
                ),
                compare!(
                    "Matrix to quaternion (rad)",
                    rotations::from_mat3,
                    [
                        Rotation::from_mat3,
                        |m| from_glam(glam::$quat::from_mat3(&glam::$mat3::from_cols_array(
                            &m.to_cols_array()
                        ))),
                        |m| from_na(
                            Rotation3::from_matrix_unchecked(m.to_cols_array_2d().into()).into()
                        ),
                    ]
                ),
                compare!(
                    "Quaternion to scaled axis and back (rad)",
                    rotations::round_trip,
                    [
                        |q| Rotation::from_scaled_axis(q.to_scaled_axis()),
                        |q| from_glam(glam::$quat::from_scaled_axis(glam_q(q).to_scaled_axis())),
                        |q| from_na(UnitQuaternion::from_scaled_axis(na_q(q).scaled_axis())),
                    ]
                ),
                compare!(
                    "Rotating a vector (relative)",
                    rotations::rotate,
                    [
                        Rotation::mul_vec3,
                        |q, v| (glam_q(q) * glam_v(v)).to_array().into(),
                        |q, v| Vector::from_array((na_q(q) * na_v(v)).into()),
                    ]
                ),
                compare!(
                    "Sine and cosine, up to 8192",
                    scalars::sin_cos,
                    [
                        Real::sin_cos,
                        |angle| glam::$mat3::from_angle(angle).x_axis.truncate().yx().into(),
                        nalgebra::ComplexField::sin_cos,
                    ]
                ),
                compare!(
                    "`try_normalize`, any finite length",
                    vectors::try_normalize,
                    [
                        Vector::try_normalize,
                        |v| glam_v(v).try_normalize().map(|unit| unit.to_array().into()),
                        |v| na_v(v)
                            .try_normalize(0.0)
                            .map(|unit| Vector::from_array(unit.into())),
                    ]
                ),
                compare!(
                    "`try_inverse`, scale from 1e-12 to 1e12 (relative)",
                    matrices::scaled_inverse,
                    [
                        Matrix::try_inverse,
                        |m| Some(Matrix::from_cols_array(
                            &glam::$mat4::from_cols_array(&m.to_cols_array())
                                .try_inverse()?
                                .to_cols_array()
                        )),
                        |m| Some(Matrix::from_cols_array_2d(
                            &nalgebra::Matrix4::from(m.to_cols_array_2d())
                                .try_inverse()?
                                .into()
                        )),
                    ]
                ),
                compare!(
                    "Look-at with any `up` (from orthonormal)",
                    cameras::look_to,
                    [
                        |ahead, up| Matrix::look_to_rh(Vector::ZERO, ahead, up),
                        |ahead, up| Matrix::from_cols_array(
                            &glam::$camera::rh::view::look_to_mat4(
                                glam::$vec3::ZERO,
                                glam_v(ahead),
                                glam_v(up)
                            )
                            .to_cols_array()
                        ),
                        |ahead, up| Matrix::from_cols_array_2d(
                            &Rotation3::look_at_rh(&na_v(ahead), &na_v(up))
                                .to_homogeneous()
                                .into()
                        ),
                    ]
                ),
            ]
        }
    };
}

comparisons!(single, f32, Vec3, Quat, Mat3, Mat4, camera);
comparisons!(double, f64, DVec3, DQuat, DMat3, DMat4, dcamera);
