//! [proptest](mod@proptest) strategies, for your own property tests.
//!
//! Each mixes ordinary values with those where formulas tend to break: axes, tiny angles, half turns,
//! and nearly parallel or opposite pairs. Values are made in `f64` and rounded once to `T`.
//!
//! ```
//! use isoquat_math::strategy;
//! use proptest::prelude::*;
//!
//! proptest!(|(q in strategy::rotation::<f32>(), v in strategy::unit_vec3())| {
//!     prop_assert!(((q * v).length() - 1.0).abs() < 1e-5);
//! });
//! ```

use core::f64::consts::{FRAC_PI_2, PI};

use proptest::prelude::*;
use proptest::sample::select;

use crate::{Clip, DMat3, DMat4, DQuat, DVec2, DVec3, EulerRot, Float, Real};
use crate::{Matrix3, Matrix4, Quaternion, Vector2, Vector3};

/// An angle in `[-π, π]`, often on or very near a multiple of a quarter turn.
pub fn angle<T: Float>() -> impl Strategy<Value = T> + Clone {
    let near_a_quarter = (-2..=2, offset()).prop_map(|(quarters, offset)| {
        let angle = f64::from(quarters) * FRAC_PI_2;
        if (angle + offset).abs() > PI {
            angle - offset
        } else {
            angle + offset
        }
    });
    prop_oneof![-PI..=PI, near_a_quarter].prop_map(T::from_f64)
}

/// A unit vector in the plane, often on or very near an axis.
pub fn unit_vec2<T: Float>() -> impl Strategy<Value = Vector2<T>> + Clone {
    angle().prop_map(|angle| DVec2::from_angle(angle).map(T::from_f64))
}

/// A unit vector, often on or very near an axis, a diagonal, or a plane of two axes.
pub fn unit_vec3<T: Float>() -> impl Strategy<Value = Vector3<T>> + Clone {
    let even = (-1.0..=1.0, -PI..=PI).prop_map(|(z, angle): (f64, f64)| {
        (DVec2::from_angle(angle) * Real::sqrt(1.0 - z * z)).extend(z)
    });
    let element = (-1..=1, offset()).prop_map(|(whole, offset)| f64::from(whole) + offset);
    let aligned =
        proptest::array::uniform3(element).prop_map(|v| DVec3::from(v).normalize_or(DVec3::X));
    prop_oneof![even, aligned].prop_map(|v| v.map(T::from_f64))
}

/// Two unit vectors, often nearly or exactly parallel, perpendicular or opposite.
pub fn unit_vec3_pair<T: Float>() -> impl Strategy<Value = (Vector3<T>, Vector3<T>)> + Clone {
    (unit_vec3::<f64>(), angle(), angle()).prop_map(|(from, heading, apart)| {
        let (a, b) = from.any_orthonormal_pair();
        let (heading, apart) = (DVec2::from_angle(heading), DVec2::from_angle(apart));
        let to = from * apart.x + (a * heading.x + b * heading.y) * apart.y;
        (from.map(T::from_f64), to.normalize().map(T::from_f64))
    })
}

/// A vector that is zero, or has a length from a millionth of `max_length` up to that.
pub fn vec3<T: Float>(max_length: f64) -> impl Strategy<Value = Vector3<T>> + Clone {
    let fraction =
        prop_oneof![1 => Just(0.0), 10 => 1e-6..=1.0, 5 => (-19.9..0.0).prop_map(Real::exp2)];
    (unit_vec3::<f64>(), fraction)
        .prop_map(move |(v, fraction)| (v * (fraction * max_length)).map(T::from_f64))
}

/// A unit quaternion of either sign, often near the identity, a quarter turn or a half turn.
pub fn rotation<T: Float>() -> impl Strategy<Value = Quaternion<T>> + Clone {
    (unit_vec3(), angle(), any::<bool>()).prop_map(|(axis, angle, negate)| {
        let q = DQuat::from_axis_angle(axis, angle);
        narrow(if negate { -q } else { q })
    })
}

/// Two unit quaternions, often nearly equal, nearly negations of each other, or a half turn apart.
pub fn rotation_pair<T: Float>() -> impl Strategy<Value = (Quaternion<T>, Quaternion<T>)> + Clone {
    (rotation::<f64>(), rotation::<f64>())
        .prop_map(|(from, turn)| (narrow(from), narrow((from * turn).normalize())))
}

/// One of the 24 Euler orders.
pub fn euler_rot() -> impl Strategy<Value = EulerRot> + Clone {
    select(&EulerRot::ALL[..])
}

/// One of the clip conventions, in either handedness and either direction of depth.
pub fn clip() -> impl Strategy<Value = Clip> + Clone {
    (
        select(&[Clip::OPENGL, Clip::WEBGPU, Clip::VULKAN][..]),
        any::<[bool; 2]>(),
    )
        .prop_map(|(clip, [left, reversed])| {
            let clip = if left { clip.left_handed() } else { clip };
            if reversed {
                clip.reversed_depth()
            } else {
                clip
            }
        })
}

/// A rotation matrix, from the same rotations as [`rotation`].
pub fn rotation_mat3<T: Float>() -> impl Strategy<Value = Matrix3<T>> + Clone {
    rotation().prop_map(|q| {
        Matrix3::from_cols_array(&DMat3::from_quat(q).to_cols_array().map(T::from_f64))
    })
}

/// An affine matrix: a scale from 1/1000 to 1000 of either sign on each axis, a rotation, and a
/// translation of up to 1000.
pub fn transform<T: Float>() -> impl Strategy<Value = Matrix4<T>> + Clone {
    let factor = prop_oneof![2 => Just(1.0), 1 => Just(-1.0)];
    let size = prop_oneof![Just(0.0), -9.9..9.9].prop_map(Real::exp2);
    let scale =
        proptest::array::uniform3((factor, size).prop_map(|(sign, size): (f64, f64)| sign * size));
    (scale, rotation(), vec3(1000.0)).prop_map(|(scale, rotation, translation)| {
        let matrix = DMat4::from_scale_rotation_translation(scale.into(), rotation, translation);
        Matrix4::from_cols_array(&matrix.to_cols_array().map(T::from_f64))
    })
}

/// A general matrix with elements in `[-1, 1]`, some of them zero. It may be singular.
pub fn mat4<T: Float>() -> impl Strategy<Value = Matrix4<T>> + Clone {
    let element = prop_oneof![1 => Just(0.0), 7 => -1.0..=1.0].prop_map(T::from_f64);
    proptest::array::uniform16(element).prop_map(|elements| Matrix4::from_cols_array(&elements))
}

/// Zero, or a number of either sign with a size from 1e-17 to 1/2, mostly above `f32` rounding.
fn offset() -> impl Strategy<Value = f64> + Clone {
    let size = prop_oneof![4 => -27.0..-1.0, 1 => -56.0..-27.0].prop_map(Real::exp2);
    (size, -2..=2).prop_map(|(size, sign): (f64, i32)| size * f64::from(sign.signum()))
}

fn narrow<T: Float>(q: DQuat) -> Quaternion<T> {
    Quaternion::from_vec4(q.to_vec4().map(T::from_f64))
}
