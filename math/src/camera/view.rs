//! View matrices, which take world space to the camera's space.

use super::{ClipSpace, Convention};
use crate::real::scalar;
use crate::{Affine, Matrix3, Matrix4, Real, Select, Vector3};

impl<T: Real> Matrix3<T> {
    /// The rotation whose z axis is along `z`, and whose y axis is towards `up`, for any finite input.
    #[inline(always)]
    pub(crate) fn from_z_axis(z: Vector3<T>, up: Vector3<T>) -> Self {
        announce!("helper_basis");
        let x = up.cross(z);
        let (x_squared, z_squared) = (x.length_squared(), z.length_squared());
        let up_squared = up.length_squared();
        // Within 14° of `up` the cross product starts to cancel, and needs straightening.
        let is_ordinary = x_squared.cmpgt(z_squared * up_squared * T::from_f32(1.0 / 16.0))
            & x_squared
                .min(z_squared.min(up_squared))
                .cmpgt(scalar::power_of_two!(-92, -700));
        name!(x, x_squared, z_squared, up_squared, is_ordinary);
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

#[cold]
fn careful_axes<T: Real>(z: Vector3<T>, up: Vector3<T>) -> (Vector3<T>, Vector3<T>) {
    let z = z.direction_or(Vector3::Z);
    let x = up.direction_or(Vector3::ZERO).cross(z);
    let is_lost = x
        .length_squared()
        .cmple(T::EPSILON * T::EPSILON * T::from_f32(16.0));
    let stand_in =
        Vector3::select_parts(z.x.abs().cmplt(T::from_f32(0.75)), Vector3::X, Vector3::Y);
    name!(z, x, is_lost, stand_in);
    let x = Vector3::select_parts(is_lost, stand_in, x).reject_from_normalized(z);
    (x * x.length_recip(), z)
}

macro_rules! views {
    ($name:ident, $wgsl:literal) => {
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
                announce!($wgsl, "_look_to_rh");
                Self::look_to_lh(eye, -direction, up)
            }

            /// The view from `eye` along `direction`, which becomes +z.
            #[inline(always)]
            pub fn look_to_lh(eye: Vector3<T>, direction: Vector3<T>, up: Vector3<T>) -> Self {
                announce!($wgsl, "_look_to_lh");
                let rotation = Matrix3::from_z_axis(direction, up).transpose();
                Self::from_mat3_translation(rotation, -(rotation * eye))
            }

            /// The view from `eye` with `target` on its -z axis, as `gluLookAt` makes.
            #[inline(always)]
            #[doc(alias = "look_at")]
            pub fn look_at_rh(eye: Vector3<T>, target: Vector3<T>, up: Vector3<T>) -> Self {
                announce!($wgsl, "_look_at_rh");
                Self::look_to_lh(eye, eye - target, up)
            }

            /// The view from `eye` with `target` on its +z axis.
            #[inline(always)]
            pub fn look_at_lh(eye: Vector3<T>, target: Vector3<T>, up: Vector3<T>) -> Self {
                announce!($wgsl, "_look_at_lh");
                Self::look_to_lh(eye, target - eye, up)
            }
        }
    };
}

views!(Matrix4, "mat4");
views!(Affine, "affine3");

/// Views for an [`orthographic`](Self::orthographic) projection, with +y up.
///
/// The eye is `distance` from `target`, above the corner between +x and +z (-z if `clip` is
/// left-handed). So +x runs down the screen to the right. The `f32` error is that of a look-at.
impl<T: Real> Matrix4<T> {
    /// The true isometric view, from 35.26° up, in which all three axes have the same length.
    #[inline]
    pub fn isometric_view(target: Vector3<T>, distance: T, clip: impl ClipSpace<T>) -> Self {
        announce!("mat4_isometric_view");
        let third = T::from_f64(0.577_350_269_189_625_7);
        Self::corner_view(target, distance, third, third, Convention::of(clip))
    }

    /// The view of pixel-art "isometric" games, from 30° up, in which a floor tile is 2 wide and 1 high.
    #[inline]
    pub fn dimetric_view(target: Vector3<T>, distance: T, clip: impl ClipSpace<T>) -> Self {
        announce!("mat4_dimetric_view");
        // cos 30° · cos 45°
        let across = T::from_f64(0.612_372_435_695_794_5);
        Self::corner_view(target, distance, across, T::HALF, Convention::of(clip))
    }

    #[inline]
    fn corner_view(
        target: Vector3<T>,
        distance: T,
        across: T,
        height: T,
        clip: Convention<T>,
    ) -> Self {
        let to_eye = Vector3::new(across, height, across * -clip.forward);
        name!(to_eye);
        Self::look_to_lh(
            target + to_eye * distance,
            to_eye * -clip.forward,
            Vector3::Y,
        )
    }
}
