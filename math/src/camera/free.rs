//! A camera that can face any way.

use crate::{Matrix3, Matrix4, Quaternion, Real, Vector3};

/// A camera that turns about its own axes, and so has no gimbal lock.
///
/// It is right-handed: it looks along its -z axis, with +y up. Each turn renormalizes the orientation,
/// which therefore stays unit length for ever, and adds an `f32` error of at most 1e-6.
///
/// ```
/// use isoquat_math::{FreeCamera, Vec3};
///
/// let mut camera = FreeCamera::default();
/// camera.yaw(90f32.to_radians());
/// camera.move_local(Vec3::NEG_Z * 2.0);
/// assert!(camera.position.abs_diff_eq(Vec3::new(-2.0, 0.0, 0.0), 1e-6));
/// assert!(camera.view().transform_point3(camera.position).length() < 1e-6);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct FreeCamera<T = f32> {
    /// Where the eye is.
    pub position: Vector3<T>,
    /// The unit quaternion that takes the camera's axes to the world.
    pub orientation: Quaternion<T>,
}

impl<T: Real> FreeCamera<T> {
    /// A camera at `position` with a unit `orientation`.
    #[inline]
    pub const fn new(position: Vector3<T>, orientation: Quaternion<T>) -> Self {
        Self {
            position,
            orientation,
        }
    }

    /// The camera whose view is [`Matrix4::look_at_rh`].
    #[inline]
    pub fn looking_at(eye: Vector3<T>, target: Vector3<T>, up: Vector3<T>) -> Self {
        Self::new(eye, Quaternion::look_rotation(target - eye, up))
    }

    /// Turns by a unit quaternion that is given in the camera's own axes.
    #[inline]
    pub fn turn(&mut self, turn: Quaternion<T>) {
        require_unit!("FreeCamera::turn", turn);
        self.orientation = (self.orientation * turn).normalize();
    }

    /// Turns to the left by `angle` radians.
    #[inline]
    pub fn yaw(&mut self, angle: T) {
        self.turn(Quaternion::from_rotation_y(angle));
    }

    /// Turns upwards by `angle` radians.
    #[inline]
    pub fn pitch(&mut self, angle: T) {
        self.turn(Quaternion::from_rotation_x(angle));
    }

    /// Leans to the left by `angle` radians.
    #[inline]
    pub fn roll(&mut self, angle: T) {
        self.turn(Quaternion::from_rotation_z(angle));
    }

    /// Moves by an offset in the camera's own axes: +x is right, +y is up and -z is forward.
    #[inline]
    pub fn move_local(&mut self, offset: Vector3<T>) {
        self.position += self.orientation * offset;
    }

    /// The unit direction in which the camera looks.
    #[inline]
    pub fn forward(&self) -> Vector3<T> {
        -Matrix3::from_quat(self.orientation).z_axis
    }

    /// The unit direction of the right of the view.
    #[inline]
    pub fn right(&self) -> Vector3<T> {
        Matrix3::from_quat(self.orientation).x_axis
    }

    /// The unit direction of the top of the view.
    #[inline]
    pub fn up(&self) -> Vector3<T> {
        Matrix3::from_quat(self.orientation).y_axis
    }

    /// The view matrix, from world space to the camera's.
    #[inline]
    pub fn view(&self) -> Matrix4<T> {
        let rotation = Matrix3::from_quat(self.orientation).transpose();
        Matrix4::from_mat3_translation(rotation, -(rotation * self.position))
    }
}

// For `f32` alone, so that `FreeCamera::default()` needs no type annotation.
impl Default for FreeCamera<f32> {
    /// At the origin, looking along -z.
    #[inline]
    fn default() -> Self {
        Self::new(Vector3::ZERO, Quaternion::IDENTITY)
    }
}
