//! The volume that a camera sees.

use crate::camera::Convention;
use crate::real::scalar;
use crate::{Aabb, ClipSpace, Matrix4, Plane, Real, Select, Sphere, Vector3, Vector4};

/// The six planes that bound a view, for culling.
///
/// The sphere and box tests are conservative. They keep everything that is in view, to within the
/// rounding of [`Plane::signed_distance`], and may keep something just outside an edge or a corner.
/// Anything with a NaN in the coordinates tested is culled.
///
/// ```
/// use isoquat_math::{Clip, Frustum, Mat4, Sphere, Vec3};
///
/// let projection = Mat4::perspective_infinite(1.0, 1.5, 0.1, Clip::WEBGPU);
/// let view = Mat4::look_at_rh(Vec3::ZERO, Vec3::X, Vec3::Y);
/// let frustum = Frustum::from_matrix(&(projection * view), Clip::WEBGPU);
///
/// assert!(frustum.intersects_sphere(Sphere::new(Vec3::X * 1e9, 1.0)));
/// assert!(!frustum.intersects_sphere(Sphere::new(Vec3::NEG_X * 5.0, 1.0)));
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Frustum<T = f32> {
    /// Left, right, bottom, top, near and far, all facing inwards.
    ///
    /// A plane at infinity has a zero normal and the largest `d`, so that everything is in front of it.
    pub planes: [Plane<T>; 6],
}

impl<T: Real> Frustum<T> {
    /// The volume that `matrix` maps into the clip space of `clip`.
    ///
    /// A projection gives planes in view space, and `projection * view` gives them in the world.
    /// Without a reversed depth from 1 to 0, a perspective matrix holds its far plane only to a relative
    /// `f32` error of `5e-7 * far / near`. From a ratio of about 250,000 that plane counts as infinite.
    /// The normals of the sides are right to 1e-6, if the line of sight passes through the window.
    #[inline]
    pub fn from_matrix(matrix: &Matrix4<T>, clip: impl ClipSpace<T>) -> Self {
        announce!("frustum_from_matrix");
        let clip = Convention::of(clip);
        let (x, y, z, w) = (
            matrix.row(0),
            matrix.row(1) * clip.top,
            matrix.row(2),
            matrix.row(3),
        );
        let deeper = scalar::sign(clip.far_depth - clip.near_depth);
        let (near, far) = (w * clip.near_depth, w * clip.far_depth);
        // The further plane, which is `near` if the two were swapped, is a difference of nearly equal
        // rows. Below this it is rounding noise.
        let noise =
            |row: Vector4<T>| row.xyz().abs().max_element() * (T::EPSILON * T::from_f32(32.0));
        name!(y, deeper, near, far);
        Self {
            planes: [
                bounding_plane(w + x, T::ZERO),
                bounding_plane(w - x, T::ZERO),
                bounding_plane(w + y, T::ZERO),
                bounding_plane(w - y, T::ZERO),
                bounding_plane((z - near) * deeper, noise(near)),
                bounding_plane((far - z) * deeper, noise(far)),
            ],
        }
    }

    /// Whether `point` is in view.
    #[inline(always)]
    pub fn contains_point(&self, point: Vector3<T>) -> T::Mask {
        announce!("frustum_contains_point");
        self.intersects_sphere(Sphere::new(point, T::ZERO))
    }

    /// Whether some of the ball may be in view.
    #[inline(always)]
    pub fn intersects_sphere(&self, sphere: Sphere<T>) -> T::Mask {
        announce!("frustum_intersects_sphere");
        // One comparison of the least distance is cheaper than six.
        let mut least = self.planes[0].signed_distance(sphere.center);
        for plane in &self.planes[1..] {
            least = least.min(plane.signed_distance(sphere.center));
        }
        least.cmpge(-sphere.radius)
    }

    /// Whether some of the box, which must not be empty, may be in view. It may be infinite.
    #[inline(always)]
    pub fn intersects_aabb(&self, aabb: Aabb<T>) -> T::Mask {
        announce!("frustum_intersects_aabb");
        // Infinity times a zero in a normal would be NaN, and from here no sum overflows.
        let limit = Vector3::<T>::splat(scalar::power_of_two!(126, 1022));
        let (min, max) = (aabb.min.max(-limit), aabb.max.min(limit));
        name!(min, max);
        self.every_plane(
            #[inline(always)]
            |plane| {
                let foremost = Vector3::select(plane.normal.cmplt(Vector3::ZERO), min, max);
                name!(foremost);
                plane.signed_distance(foremost).cmpge(T::ZERO)
            },
        )
    }

    #[inline(always)]
    fn every_plane(&self, test: impl Fn(Plane<T>) -> T::Mask) -> T::Mask {
        let [left, right, bottom, top, near, far] = self.planes;
        test(left) & test(right) & test(bottom) & test(top) & test(near) & test(far)
    }
}

/// The plane of an equation, or the plane at infinity if no element of its normal is above `noise`.
#[inline]
pub(crate) fn bounding_plane<T: Real>(equation: Vector4<T>, noise: T) -> Plane<T> {
    announce!("helper_bounding_plane");
    let largest = equation.xyz().abs().max_element();
    let factor = scalar::rescaling(largest);
    let length = (equation.xyz() * factor).length().max(T::MIN_POSITIVE);
    name!(largest, factor, length);
    let plane = Plane::new(
        equation.xyz() * factor / length,
        equation.w / length * factor,
    );
    Plane::select_parts(
        largest.cmple(noise),
        Plane::new(Vector3::ZERO, T::MAX),
        plane,
    )
}
