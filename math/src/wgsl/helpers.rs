//! Private steps of the formulas, opened only so that `gpu-check` can record them. They may change.

use crate::geometry::frustum;
use crate::real::scalar;
use crate::{Matrix3, Plane, Quaternion, Real, Vector3, Vector4};

pub fn rescaling<T: Real>(largest: T) -> T {
    scalar::rescaling(largest)
}

pub fn rescaled<T: Real>(v: Vector3<T>) -> Vector3<T> {
    v.rescaled()
}

pub fn hypot<T: Real>(v: Vector3<T>) -> T {
    v.hypot()
}

pub fn direction_or<T: Real>(v: Vector3<T>, fallback: Vector3<T>) -> Vector3<T> {
    v.direction_or(fallback)
}

pub fn to_xyz<T: Real>(q: Quaternion<T>) -> (T, T, T) {
    q.to_xyz()
}

pub fn to_xyx<T: Real>(q: Quaternion<T>) -> (T, T, T) {
    q.to_xyx()
}

pub fn bounding_plane<T: Real>(equation: Vector4<T>, noise: T) -> Plane<T> {
    frustum::bounding_plane(equation, noise)
}

pub fn turn_to<T: Real>(a: Quaternion<T>, b: Quaternion<T>) -> Quaternion<T> {
    a.turn_to(b)
}

pub fn basis<T: Real>(z: Vector3<T>, up: Vector3<T>) -> Matrix3<T> {
    Matrix3::from_z_axis(z, up)
}
