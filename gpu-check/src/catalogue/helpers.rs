//! Private steps that many formulas share. Recording them makes the WGSL call them, and not repeat them.

use isoquat_math::wgsl::helpers;
use isoquat_math::{Quaternion, Vec3, Vector3, Vector4};

use crate::Check;

pub(super) fn checks() -> Vec<Check> {
    formulas! { i =>
        /// A power of two that brings the square of `largest` into range.
        helper_rescaling(largest: T) = helpers::rescaling(largest), i.logarithmic(1e-30, 1e30);
        /// `v`, scaled exactly so that its square is in range.
        helper_rescaled(v: Vector3<T>) = helpers::rescaled(v), Vec3::from_array(i.of_any_size());
        /// The length, for any size of `v`.
        helper_hypot(v: Vector3<T>) = helpers::hypot(v), Vec3::from_array(i.of_any_size());
        /// The unit vector along `v`, or `fallback` if `v` is exactly zero.
        helper_direction_or(v: Vector3<T>, fallback: Vector3<T>) = helpers::direction_or(v, fallback),
            (Vec3::from_array(i.of_any_size()) * i.mostly_one(), i.direction());
        /// The angles about x, y and z. Every order of three different axes is this one with the axes swapped.
        helper_to_xyz(q: Quaternion<T>) = helpers::to_xyz(q), i.rotation();
        /// The angles about x, y and x. Every order that repeats an axis is this one with the axes swapped.
        helper_to_xyx(q: Quaternion<T>) = helpers::to_xyx(q), i.rotation();
        /// The plane of `equation` with a unit normal, or one that bounds nothing if its normal is within `noise`.
        helper_bounding_plane(equation: Vector4<T>, noise: T) = helpers::bounding_plane(equation, noise),
            (i.vec4(), i.pick(&[0.0, 1.0, 8.0]));
        /// The rotation from `a` to `b` in the axes of `a`, accurate when they are close.
        helper_turn_to(a: Quaternion<T>, b: Quaternion<T>) = helpers::turn_to(a, b), i.rotation_pair();
        /// The orthonormal basis with its z axis along `z` and its y axis towards `up`.
        helper_basis(z: Vector3<T>, up: Vector3<T>) = helpers::basis(z, up), i.direction_pair();
    }
}
