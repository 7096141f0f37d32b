//! Projection matrices.

use super::clip::{ClipSpace, Convention};
use crate::real::scalar::power_of_two;
use crate::{Float, Matrix4, Real, Vector2, Vector4};

/// Projections. `near` and `far` are distances in front of the camera, in either handedness.
///
/// The relative `f32` error of each element is at most 1e-6. An empty volume gives a matrix that is not
/// finite; the `try_` forms refuse it.
impl<T: Real> Matrix4<T> {
    /// A perspective projection through a window on the near plane, as `glFrustum` makes.
    ///
    /// `near` and `far` must be positive and differ. `far` may be infinite; in a shader, pass 1e38.
    #[inline]
    pub fn frustum(
        left: T,
        right: T,
        bottom: T,
        top: T,
        near: T,
        far: T,
        clip: impl ClipSpace<T>,
    ) -> Self {
        announce!("mat4_frustum");
        forbid!(
            left.cmpeq(right) | bottom.cmpeq(top) | is_bad_depth(near, far),
            "Matrix4::frustum",
            "opposite sides must differ, and `near` and `far` must be positive"
        );
        let size = Vector2::new(right - left, top - bottom);
        let shift = Vector2::new(right + left, top + bottom) / size;
        name!(size, shift);
        let clip = Convention::of(clip);
        let mut matrix =
            Self::centred_perspective(Vector2::splat(near + near) / size, near, far, clip);
        matrix.z_axis.x = -shift.x * clip.forward;
        matrix.z_axis.y = -shift.y * clip.forward * clip.top;
        matrix
    }

    /// A perspective projection with a vertical field of view in `(0, π)`, and a width over height.
    ///
    /// `near` and `far` must be positive and differ. `far` may be infinite; in a shader, pass 1e38.
    #[inline]
    pub fn perspective(
        fov_y: T,
        aspect_ratio: T,
        near: T,
        far: T,
        clip: impl ClipSpace<T>,
    ) -> Self {
        announce!("mat4_perspective");
        forbid!(
            is_bad_lens(fov_y, aspect_ratio),
            "Matrix4::perspective",
            "`fov_y` must be in radians, between 0 and π, and `aspect_ratio` must be positive"
        );
        forbid!(
            is_bad_depth(near, far),
            "Matrix4::perspective",
            "`near` and `far` must be positive and differ"
        );
        let (sin, cos) = (fov_y * T::HALF).sin_cos();
        let zoom = cos / sin;
        name!(zoom);
        Self::centred_perspective(
            Vector2::new(zoom / aspect_ratio, zoom),
            near,
            far,
            Convention::of(clip),
        )
    }

    /// [`perspective`](Self::perspective) with no far plane.
    #[inline]
    pub fn perspective_infinite(
        fov_y: T,
        aspect_ratio: T,
        near: T,
        clip: impl ClipSpace<T>,
    ) -> Self {
        announce!("mat4_perspective_infinite");
        Self::perspective(fov_y, aspect_ratio, near, endless(), clip)
    }

    #[inline(always)]
    fn centred_perspective(zoom: Vector2<T>, near: T, far: T, clip: Convention<T>) -> Self {
        // `1 + near_share` is `far_share`, but cancels when `near` is beyond `far`.
        let far = far.min(endless());
        let is_endless = far.cmpge(endless());
        let near_share = T::select(is_endless, T::ZERO, near / (far - near));
        let far_share = T::select(is_endless, T::ONE, far / (far - near));
        let span = clip.far_depth - clip.near_depth;
        name!(far, is_endless, near_share, far_share, span);
        Self::from_cols(
            Vector4::ZERO.with_x(zoom.x),
            Vector4::ZERO.with_y(zoom.y * clip.top),
            Vector4::new(
                T::ZERO,
                T::ZERO,
                (clip.far_depth * far_share - clip.near_depth * near_share) * clip.forward,
                clip.forward,
            ),
            Vector4::ZERO.with_z(-span * near * far_share),
        )
    }

    /// A parallel projection of a box, as `glOrtho` makes. Opposite sides must be finite and differ.
    #[inline]
    pub fn orthographic(
        left: T,
        right: T,
        bottom: T,
        top: T,
        near: T,
        far: T,
        clip: impl ClipSpace<T>,
    ) -> Self {
        announce!("mat4_orthographic");
        forbid!(
            left.cmpeq(right) | bottom.cmpeq(top) | near.cmpeq(far) | far.abs().cmpgt(T::MAX),
            "Matrix4::orthographic",
            "opposite sides must be finite and differ"
        );
        let clip = Convention::of(clip);
        let (width, height, depth) = (right - left, (top - bottom) * clip.top, far - near);
        name!(width, height, depth);
        Self::from_cols(
            Vector4::ZERO.with_x(T::TWO / width),
            Vector4::ZERO.with_y(T::TWO / height),
            Vector4::ZERO.with_z((clip.far_depth - clip.near_depth) * clip.forward / depth),
            Vector4::new(
                -(right + left) / width,
                -(top + bottom) / height,
                (clip.near_depth * far - clip.far_depth * near) / depth,
                T::ONE,
            ),
        )
    }
}

impl<T: Float> Matrix4<T> {
    /// [`frustum`](Self::frustum), or `None` for input outside its domain.
    #[inline]
    pub fn try_frustum(
        left: T,
        right: T,
        bottom: T,
        top: T,
        near: T,
        far: T,
        clip: impl ClipSpace<T>,
    ) -> Option<Self> {
        if left == right || bottom == top || is_bad_depth(near, far) {
            return None;
        }
        Self::frustum(left, right, bottom, top, near, far, clip).if_usable()
    }

    /// [`perspective`](Self::perspective), or `None` for input outside its domain, such as the aspect
    /// ratio of a minimised window.
    #[inline]
    pub fn try_perspective(
        fov_y: T,
        aspect_ratio: T,
        near: T,
        far: T,
        clip: impl ClipSpace<T>,
    ) -> Option<Self> {
        if is_bad_lens(fov_y, aspect_ratio) || is_bad_depth(near, far) {
            return None;
        }
        Self::perspective(fov_y, aspect_ratio, near, far, clip).if_usable()
    }

    /// [`orthographic`](Self::orthographic), or `None` for input outside its domain.
    #[inline]
    pub fn try_orthographic(
        left: T,
        right: T,
        bottom: T,
        top: T,
        near: T,
        far: T,
        clip: impl ClipSpace<T>,
    ) -> Option<Self> {
        if left == right || bottom == top || near == far || far.abs() > T::MAX {
            return None;
        }
        Self::orthographic(left, right, bottom, top, near, far, clip).if_usable()
    }

    #[inline]
    fn if_usable(self) -> Option<Self> {
        (self.is_finite() && self.x_axis.x != T::ZERO && self.y_axis.y != T::ZERO).then_some(self)
    }
}

/// From here on a far plane counts as infinite. It is the largest number that a GPU divides by well.
#[inline(always)]
fn endless<T: Real>() -> T {
    power_of_two!(126, 1022)
}

#[inline(always)]
fn is_bad_depth<T: Real>(near: T, far: T) -> T::Mask {
    near.cmple(T::ZERO) | far.cmple(T::ZERO) | near.cmpeq(far)
}

#[inline(always)]
fn is_bad_lens<T: Real>(fov_y: T, aspect_ratio: T) -> T::Mask {
    fov_y.cmple(T::ZERO) | fov_y.cmpge(T::PI) | aspect_ratio.cmple(T::ZERO)
}
