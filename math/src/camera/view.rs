//! View matrices, which take world space to the camera's space.

use crate::real::scalar;
use crate::{Affine, Matrix3, Matrix4, Real, Select, Vector3};

impl<T: Real> Matrix3<T> {
    /// The rotation whose z axis is along `z`, and whose y axis is towards `up`, for any finite input.
    #[inline(always)]
    pub(crate) fn from_z_axis(z: Vector3<T>, up: Vector3<T>) -> Self {
        let x = up.cross(z);
        let (x_squared, z_squared) = (x.length_squared(), z.length_squared());
        // Within 14° of `up` the cross product starts to cancel, and needs straightening.
        let is_ordinary = x_squared
            .cmpgt(z_squared * up.length_squared() * T::from_f32(1.0 / 16.0))
            & x_squared
                .min(z_squared)
                .cmpgt(scalar::power_of_two!(-92, -700));
        let (x, z) = T::choose(
            is_ordinary,
            #[inline(always)]
            || {
                (
                    x * (T::ONE / x_squared.sqrt()),
                    z * (T::ONE / z_squared.sqrt()),
                )
            },
            || careful_axes(z, up),
        );
        Self::from_cols(x, z.cross(x), z)
    }
}

#[inline]
fn careful_axes<T: Real>(z: Vector3<T>, up: Vector3<T>) -> (Vector3<T>, Vector3<T>) {
    let z = z.normalize_or(Vector3::Z);
    let x = up.normalize_or_zero().cross(z);
    let is_defined = x
        .length_squared()
        .cmpgt(T::EPSILON * T::EPSILON * T::from_f32(16.0));
    let stand_in =
        Vector3::select_parts(z.x.abs().cmplt(T::from_f32(0.75)), Vector3::X, Vector3::Y);
    let x = Vector3::select_parts(is_defined, x, stand_in).reject_from_normalized(z);
    (x * x.length_recip(), z)
}

macro_rules! views {
    ($name:ident) => {
        /// Views. Directions may have any finite length, and the result is always orthonormal, to within
        /// 1e-6 in `f32`.
        ///
        /// If `up` is zero or along the line of sight, the right of the view is towards world +x, or
        /// towards +y when looking within 41° of the x axis. With no line of sight, the view's z axis is
        /// the world's.
        impl<T: Real> $name<T> {
            /// The view from `eye` along `direction`, which becomes -z.
            #[inline(always)]
            pub fn look_to_rh(eye: Vector3<T>, direction: Vector3<T>, up: Vector3<T>) -> Self {
                Self::look_to_lh(eye, -direction, up)
            }

            /// The view from `eye` along `direction`, which becomes +z.
            #[inline(always)]
            pub fn look_to_lh(eye: Vector3<T>, direction: Vector3<T>, up: Vector3<T>) -> Self {
                let rotation = Matrix3::from_z_axis(direction, up).transpose();
                Self::from_mat3_translation(rotation, -(rotation * eye))
            }

            /// The view from `eye` with `target` on its -z axis, as `gluLookAt` makes.
            #[inline(always)]
            #[doc(alias = "look_at")]
            pub fn look_at_rh(eye: Vector3<T>, target: Vector3<T>, up: Vector3<T>) -> Self {
                Self::look_to_lh(eye, eye - target, up)
            }

            /// The view from `eye` with `target` on its +z axis.
            #[inline(always)]
            pub fn look_at_lh(eye: Vector3<T>, target: Vector3<T>, up: Vector3<T>) -> Self {
                Self::look_to_lh(eye, target - eye, up)
            }
        }
    };
}

views!(Matrix4);
views!(Affine);
