//! Private steps that many formulas share. Recording them makes the WGSL call them, and not repeat them.

use isoquat_math::wgsl::helpers;
use isoquat_math::{Quaternion, Vec3, Vector3};

use crate::Check;

pub(super) fn checks() -> Vec<Check> {
    formulas! { i =>
        /// A power of two that brings the square of `largest` into range.
        helper_rescaling(largest: T) = helpers::rescaling(largest), i.logarithmic(1e-30, 1e30);
        /// `v`, scaled exactly so that its square is in range.
        helper_rescaled(v: Vector3<T>) = helpers::rescaled(v), Vec3::from_array(i.of_any_size());
        /// The length, for any size of `v`.
        helper_hypot(v: Vector3<T>) = helpers::hypot(v), Vec3::from_array(i.of_any_size());
        /// The rotation from `a` to `b` in the axes of `a`, accurate when they are close.
        helper_turn_to(a: Quaternion<T>, b: Quaternion<T>) = helpers::turn_to(a, b), i.rotation_pair();
        /// The orthonormal basis with its z axis along `z` and its y axis towards `up`.
        helper_basis(z: Vector3<T>, up: Vector3<T>) = helpers::basis(z, up), i.direction_pair();
    }
}
