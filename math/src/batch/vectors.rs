//! Slices of points and directions.

use crate::{Mat4, Matrix4, Quat, Quaternion, Vec3, Vector3};

/// `out[i] = rotation * vectors[i]`.
#[inline]
#[track_caller]
pub fn rotate_vectors(rotation: Quat, vectors: &[Vec3], out: &mut [Vec3]) {
    require_same_length!("rotate_vectors", vectors, out);
    each!(AHEAD: Quaternion::mul_vec3(rotation, vectors) => out);
}

/// `vectors[i] = rotation * vectors[i]`.
#[inline]
pub fn rotate_vectors_in_place(rotation: Quat, vectors: &mut [Vec3]) {
    each!(AHEAD: Quaternion::mul_vec3(rotation, &mut *vectors));
}

/// `out[i] = rotations[i] * vectors[i]`.
#[inline]
#[track_caller]
pub fn rotate_vectors_each(rotations: &[Quat], vectors: &[Vec3], out: &mut [Vec3]) {
    require_same_length!("rotate_vectors_each", rotations, vectors, out);
    each!(AHEAD: Quaternion::mul_vec3(rotations, vectors) => out);
}

/// `out[i] = matrix.transform_point3(points[i])`.
#[inline]
#[track_caller]
pub fn transform_points(matrix: &Mat4, points: &[Vec3], out: &mut [Vec3]) {
    require_same_length!("transform_points", points, out);
    each!(AHEAD: Matrix4::transform_point3(matrix, points) => out);
}

/// `points[i] = matrix.transform_point3(points[i])`.
#[inline]
pub fn transform_points_in_place(matrix: &Mat4, points: &mut [Vec3]) {
    each!(AHEAD: Matrix4::transform_point3(matrix, &mut *points));
}

/// `out[i] = matrix.transform_vector3(vectors[i])`.
#[inline]
#[track_caller]
pub fn transform_vectors(matrix: &Mat4, vectors: &[Vec3], out: &mut [Vec3]) {
    require_same_length!("transform_vectors", vectors, out);
    each!(AHEAD: Matrix4::transform_vector3(matrix, vectors) => out);
}

/// `vectors[i] = matrix.transform_vector3(vectors[i])`.
#[inline]
pub fn transform_vectors_in_place(matrix: &Mat4, vectors: &mut [Vec3]) {
    each!(AHEAD: Matrix4::transform_vector3(matrix, &mut *vectors));
}

/// `out[i] = matrix.project_point3(points[i])`.
#[inline]
#[track_caller]
pub fn project_points(matrix: &Mat4, points: &[Vec3], out: &mut [Vec3]) {
    require_same_length!("project_points", points, out);
    each!(AHEAD: Matrix4::project_point3(matrix, points) => out);
}

/// `points[i] = matrix.project_point3(points[i])`.
#[inline]
pub fn project_points_in_place(matrix: &Mat4, points: &mut [Vec3]) {
    each!(AHEAD: Matrix4::project_point3(matrix, &mut *points));
}

/// `out[i] = vectors[i].normalize()`.
#[inline]
#[track_caller]
pub fn normalize_vectors(vectors: &[Vec3], out: &mut [Vec3]) {
    require_same_length!("normalize_vectors", vectors, out);
    each!(AHEAD: Vector3::normalize(vectors) => out);
}

/// `vectors[i] = vectors[i].normalize()`.
#[inline]
pub fn normalize_vectors_in_place(vectors: &mut [Vec3]) {
    each!(AHEAD: Vector3::normalize(&mut *vectors));
}
