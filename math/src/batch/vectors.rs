//! Slices of points and directions.

use crate::{Mat4, Quat, Vec3};

/// `out[i] = rotation * vectors[i]`.
#[track_caller]
pub fn rotate_vectors(rotation: Quat, vectors: &[Vec3], out: &mut [Vec3]) {
    require_same_length!("rotate_vectors", vectors, out);
    rotate(rotation, Some(vectors), out);
}

/// `vectors[i] = rotation * vectors[i]`.
pub fn rotate_vectors_in_place(rotation: Quat, vectors: &mut [Vec3]) {
    rotate(rotation, None, vectors);
}

fn rotate(rotation: Quat, vectors: Option<&[Vec3]>, out: &mut [Vec3]) {
    each!(or_out vectors, [] shared [rotation], ahead => out = rotation * vectors);
}

/// `out[i] = rotations[i] * vectors[i]`.
#[track_caller]
pub fn rotate_vectors_each(rotations: &[Quat], vectors: &[Vec3], out: &mut [Vec3]) {
    require_same_length!("rotate_vectors_each", rotations, vectors, out);
    each!([rotations, vectors], ahead => out = rotations * vectors);
}

/// `out[i] = matrix.transform_point3(points[i])`.
#[track_caller]
pub fn transform_points(matrix: &Mat4, points: &[Vec3], out: &mut [Vec3]) {
    require_same_length!("transform_points", points, out);
    transform(matrix, Some(points), out);
}

/// `points[i] = matrix.transform_point3(points[i])`.
pub fn transform_points_in_place(matrix: &Mat4, points: &mut [Vec3]) {
    transform(matrix, None, points);
}

fn transform(matrix: &Mat4, points: Option<&[Vec3]>, out: &mut [Vec3]) {
    each!(or_out points, [] shared [matrix], ahead => out = matrix.transform_point3(points));
}

/// `out[i] = matrix.transform_vector3(vectors[i])`.
#[track_caller]
pub fn transform_vectors(matrix: &Mat4, vectors: &[Vec3], out: &mut [Vec3]) {
    require_same_length!("transform_vectors", vectors, out);
    transform_linearly(matrix, Some(vectors), out);
}

/// `vectors[i] = matrix.transform_vector3(vectors[i])`.
pub fn transform_vectors_in_place(matrix: &Mat4, vectors: &mut [Vec3]) {
    transform_linearly(matrix, None, vectors);
}

fn transform_linearly(matrix: &Mat4, vectors: Option<&[Vec3]>, out: &mut [Vec3]) {
    each!(or_out vectors, [] shared [matrix], ahead => out = matrix.transform_vector3(vectors));
}

/// `out[i] = matrix.project_point3(points[i])`.
#[track_caller]
pub fn project_points(matrix: &Mat4, points: &[Vec3], out: &mut [Vec3]) {
    require_same_length!("project_points", points, out);
    project(matrix, Some(points), out);
}

/// `points[i] = matrix.project_point3(points[i])`.
pub fn project_points_in_place(matrix: &Mat4, points: &mut [Vec3]) {
    project(matrix, None, points);
}

fn project(matrix: &Mat4, points: Option<&[Vec3]>, out: &mut [Vec3]) {
    each!(or_out points, [] shared [matrix], ahead => out = matrix.project_point3(points));
}

/// `out[i] = vectors[i].normalize()`.
#[track_caller]
pub fn normalize_vectors(vectors: &[Vec3], out: &mut [Vec3]) {
    require_same_length!("normalize_vectors", vectors, out);
    normalize(Some(vectors), out);
}

/// `vectors[i] = vectors[i].normalize()`.
pub fn normalize_vectors_in_place(vectors: &mut [Vec3]) {
    normalize(None, vectors);
}

fn normalize(vectors: Option<&[Vec3]>, out: &mut [Vec3]) {
    each!(or_out vectors, [], ahead => out = vectors.normalize());
}
