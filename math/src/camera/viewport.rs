//! Between the world and the pixels of a window.

use super::{ClipSpace, Convention};
use crate::{Float, Matrix4, Ray, Real, Select, Vector2, Vector3, Vector4};

/// The rectangle of a window that a camera draws into.
///
/// Window coordinates are the same for every [`Clip`](crate::Clip). `x` and `y` are pixels from the top
/// left, as a mouse gives them, with pixel centres at halves. `z` is the value in the depth buffer,
/// in `[0, 1]`. To count `y` from the bottom, as OpenGL does, put `origin.y` at the top edge and negate
/// `size.y`. To work in texture coordinates, use a size of 1.
///
/// ```
/// use isoquat_math::{Clip, Mat4, Plane, Vec2, Vec3, Viewport};
///
/// let viewport = Viewport::from_size(Vec2::new(800.0, 600.0));
/// let view = Mat4::look_at_rh(Vec3::new(0.0, 10.0, 10.0), Vec3::ZERO, Vec3::Y);
/// let projection = Mat4::perspective(1.0, viewport.aspect_ratio(), 0.1, 100.0, Clip::WEBGPU);
///
/// let ray = viewport.ray(Vec2::new(400.0, 300.0), &view, &projection, Clip::WEBGPU);
/// let distance = ray.intersect_plane(Plane::new(Vec3::Y, 0.0)).unwrap();
/// assert!(ray.at(distance).length() < 1e-5);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Viewport<T = f32> {
    /// The top left corner, in pixels.
    pub origin: Vector2<T>,
    /// The width and height, in pixels. Neither may be zero.
    pub size: Vector2<T>,
}

impl<T: Real> Viewport<T> {
    /// The rectangle of `size` with its top left corner at `origin`.
    #[inline]
    pub const fn new(origin: Vector2<T>, size: Vector2<T>) -> Self {
        Self { origin, size }
    }

    /// The whole of a window of this size.
    #[inline]
    pub const fn from_size(size: Vector2<T>) -> Self {
        Self::new(Vector2::ZERO, size)
    }

    /// The width over the height.
    #[inline]
    pub fn aspect_ratio(&self) -> T {
        (self.size.x / self.size.y).abs()
    }

    /// The window coordinates of a point in the world, as `gluProject` gives them.
    ///
    /// The point must be in front of the eye: one behind it comes out mirrored. See
    /// [`try_project`](Self::try_project). The `f32` error is that of the two matrix products.
    #[inline]
    pub fn project(
        &self,
        point: Vector3<T>,
        view: &Matrix4<T>,
        projection: &Matrix4<T>,
        clip: impl ClipSpace<T>,
    ) -> Vector3<T> {
        announce!("viewport_project");
        let clip = Convention::of(clip);
        let device = projection.project_point3(view.transform_point3(point));
        let fraction = Vector2::new(T::ONE + device.x, T::ONE - device.y * clip.top) * T::HALF;
        let lowest = clip.near_depth.min(clip.far_depth);
        name!(device, fraction, lowest);
        (self.origin + fraction * self.size).extend((device.z - lowest) / (T::ONE - lowest))
    }

    /// The point in the world at these window coordinates, as `gluUnProject` gives it.
    ///
    /// `view` must be affine, and both matrices invertible. The depth of an infinite far plane has no
    /// finite point. Depth limits the accuracy: in view space the relative `f32` error is at most
    /// `1e-6 * distance / near` under perspective, and 1e-6 with a reversed depth from 1 to 0. That is for a
    /// viewport at the origin. Past 90° of view it grows with the tangent of half the wider angle.
    #[inline]
    pub fn unproject(
        &self,
        window: Vector3<T>,
        view: &Matrix4<T>,
        projection: &Matrix4<T>,
        clip: impl ClipSpace<T>,
    ) -> Vector3<T> {
        announce!("viewport_unproject");
        forbid!(
            self.is_empty(),
            "Viewport::unproject",
            "the size must not be zero"
        );
        // Inverting the product instead would lose the depth in the camera's translation.
        let device = self.device_point(window, Convention::of(clip));
        name!(device);
        view.inverse_affine()
            .transform_point3(projection.inverse().project_point3(device))
    }

    /// The position in view space of a pixel with this depth, without inverting a matrix.
    ///
    /// `projection` must come from [`Matrix4::frustum`], `perspective` or `orthographic`. The error is
    /// that of [`unproject`](Self::unproject).
    #[inline]
    pub fn view_position(
        &self,
        window: Vector3<T>,
        projection: &Matrix4<T>,
        clip: impl ClipSpace<T>,
    ) -> Vector3<T> {
        announce!("viewport_view_position");
        forbid!(
            self.is_empty(),
            "Viewport::view_position",
            "the size must not be zero"
        );
        let device = self.device_point(window, Convention::of(clip));
        let Matrix4 {
            x_axis,
            y_axis,
            z_axis,
            w_axis,
        } = *projection;
        let z = (w_axis.z - device.z * w_axis.w) / (device.z * z_axis.w - z_axis.z);
        let on_axis = z_axis * z + w_axis;
        name!(device, z, on_axis);
        ((device.xy() * on_axis.w - on_axis.xy()) / Vector2::new(x_axis.x, y_axis.y)).extend(z)
    }

    /// The picking ray through a pixel: from the near plane, away from the camera, with a unit direction.
    ///
    /// It works for any invertible projection, infinite and orthographic ones included, and an affine
    /// `view`. If `near` and `far` were swapped to reverse the depth, it starts from the nearer.
    ///
    /// Wherever the camera is, the `f32` error of the direction is at most 2e-6, for a pixel of a viewport
    /// at the origin, a view with no scale, and a window that the line of sight passes through. Past 90°
    /// of view it grows with the tangent of half the wider angle.
    #[inline]
    pub fn ray(
        &self,
        pixel: Vector2<T>,
        view: &Matrix4<T>,
        projection: &Matrix4<T>,
        clip: impl ClipSpace<T>,
    ) -> Ray<T> {
        announce!("viewport_ray");
        forbid!(
            self.is_empty(),
            "Viewport::ray",
            "the size must not be zero"
        );
        let clip = Convention::of(clip);
        let device = self.device_point(pixel.extend(T::ZERO), clip);
        let (to_view, to_world) = (projection.inverse(), view.inverse_affine());
        // The derivative along depth needs no point on the far plane, which may not have one.
        let deeper = to_view.z_axis * (clip.far_depth - clip.near_depth);
        // Under perspective `w` is one over the distance, so it must fall.
        let is_parallel = deeper.xyw().cmpeq(Vector3::ZERO).all();
        let is_swapped =
            deeper.w.cmpgt(T::ZERO) | (is_parallel & (deeper.z * clip.forward).cmplt(T::ZERO));
        let depth = T::select(is_swapped, clip.far_depth, clip.near_depth);
        let deeper = Vector4::select_parts(is_swapped, -deeper, deeper);
        let near = to_view * Vector4::new(device.x, device.y, depth, T::ONE);
        let direction = deeper.xyz() * near.w - near.xyz() * deeper.w;
        name!(is_parallel, is_swapped, depth, deeper, near, direction);
        Ray::new(
            to_world.transform_point3(near.project()),
            to_world.transform_vector3(direction).normalize(),
        )
    }

    #[inline]
    fn is_empty(&self) -> T::Mask {
        self.size.cmpeq(Vector2::ZERO).any()
    }

    #[inline]
    fn device_point(&self, window: Vector3<T>, clip: Convention<T>) -> Vector3<T> {
        let centred = (window.xy() - self.origin) / self.size * T::TWO - T::ONE;
        let lowest = clip.near_depth.min(clip.far_depth);
        name!(centred, lowest);
        Vector3::new(
            centred.x,
            -centred.y * clip.top,
            lowest + window.z * (T::ONE - lowest),
        )
    }
}

impl<T: Float> Viewport<T> {
    /// [`project`](Self::project), or `None` for a point that is not in front of a perspective camera's
    /// eye, or a result that is not finite. The point may still be off screen.
    #[inline]
    pub fn try_project(
        &self,
        point: Vector3<T>,
        view: &Matrix4<T>,
        projection: &Matrix4<T>,
        clip: impl ClipSpace<T>,
    ) -> Option<Vector3<T>> {
        let w = projection
            .row(3)
            .dot(view.transform_point3(point).extend(T::ONE));
        let window = self.project(point, view, projection, clip);
        (w > T::ZERO && window.is_finite()).then_some(window)
    }
}
