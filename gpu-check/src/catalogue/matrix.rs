//! Matrices and affine transforms.

use isoquat_math::{
    Affine, Affine3, Mat2, Mat3, Mat4, Matrix2, Matrix3, Matrix4, Quaternion, Vector2, Vector3,
    Vector4,
};

use crate::{Check, Inputs};

/// `inverse` asserts in a debug build that the determinant is not zero.
fn invertible<M: Copy>(
    inputs: &mut Inputs,
    draw: fn(&mut Inputs) -> M,
    determinant: fn(&M) -> f32,
) -> M {
    loop {
        let matrix = draw(inputs);
        if determinant(&matrix).abs() > 1e-30 {
            return matrix;
        }
    }
}

/// Hard: a column that is a multiple of another, but for rounding.
fn maybe_singular(inputs: &mut Inputs) -> Mat4 {
    let mut matrix = inputs.mat4();
    if inputs.leans_hard() {
        matrix.y_axis = matrix.x_axis * inputs.range(-2.0, 2.0);
    }
    matrix
}

fn affine(inputs: &mut Inputs) -> Affine3 {
    Affine3::from_mat4(inputs.transform())
}

fn small() -> Vec<Check> {
    formulas! { i =>
        /// The matrix times a column vector.
        mat2_mul_vec2(m: Matrix2<T>, v: Vector2<T>) = m.mul_vec2(v), (i.mat2(), i.vec2());
        /// The product: `b`, then `a`.
        mat2_mul_mat2(a: Matrix2<T>, b: Matrix2<T>) = a.mul_mat2(&b), (i.mat2(), i.mat2());
        /// An anticlockwise turn.
        mat2_from_angle(angle: T) = Matrix2::from_angle(angle), i.angle();
        /// The determinant. The built-in has no error bound.
        mat2_determinant(m: Matrix2<T>) = m.determinant(), i.mat2();
        /// The inverse of a matrix that has one.
        mat2_inverse(m: Matrix2<T>) = m.inverse(), invertible(i, Inputs::mat2, Mat2::determinant);
        /// The matrix times a column vector.
        mat3_mul_vec3(m: Matrix3<T>, v: Vector3<T>) = m.mul_vec3(v), (i.mat3(), i.vec3());
        /// The product: `b`, then `a`.
        mat3_mul_mat3(a: Matrix3<T>, b: Matrix3<T>) = a.mul_mat3(&b), (i.mat3(), i.mat3());
        /// The rotation of a unit quaternion.
        mat3_from_quat(q: Quaternion<T>) = Matrix3::from_quat(q), i.rotation();
        /// A turn of `angle` about `axis`. A zero axis gives the identity.
        mat3_from_axis_angle(axis: Vector3<T>, angle: T) = Matrix3::from_axis_angle(axis, angle), (i.direction(), i.angle());
        /// The determinant. The built-in has no error bound.
        mat3_determinant(m: Matrix3<T>) = m.determinant(), i.mat3();
        /// The inverse of a matrix that has one.
        mat3_inverse(m: Matrix3<T>) = m.inverse(), invertible(i, Inputs::mat3, Mat3::determinant);
        /// The inverse, or `fallback` if `m` is too badly conditioned to have a useful one.
        mat3_inverse_or(m: Matrix3<T>, fallback: Matrix3<T>) = m.inverse_or(fallback), (Mat3::from_mat4(maybe_singular(i)), i.mat3());
        /// The scale and the rotation. A mirror shows as a negative x scale.
        mat3_to_scale_rotation(m: Matrix3<T>) -> (scale, rotation) = m.to_scale_rotation(), Mat3::from_mat4(i.transform());
    }
}

fn transforms() -> Vec<Check> {
    formulas! { i =>
        /// The matrix times a column vector.
        mat4_mul_vec4(m: Matrix4<T>, v: Vector4<T>) = m.mul_vec4(v), (i.mat4(), i.vec4());
        /// The product: `b`, then `a`.
        mat4_mul_mat4(a: Matrix4<T>, b: Matrix4<T>) = a.mul_mat4(&b), (i.mat4(), i.mat4());
        /// The transpose.
        mat4_transpose(m: Matrix4<T>) = m.transpose(), i.mat4();
        /// The determinant. The built-in has no error bound.
        mat4_determinant(m: Matrix4<T>) = m.determinant(), i.mat4();
        /// The inverse of a matrix that has one.
        mat4_inverse(m: Matrix4<T>) = m.inverse(), invertible(i, Inputs::mat4, Mat4::determinant);
        /// The inverse, or `fallback` if `m` is too badly conditioned to have a useful one.
        mat4_inverse_or(m: Matrix4<T>, fallback: Matrix4<T>) = m.inverse_or(fallback), (maybe_singular(i), i.mat4());
        /// The inverse of a matrix whose last row is 0, 0, 0, 1.
        mat4_inverse_affine(m: Matrix4<T>) = m.inverse_affine(), i.transform();
        /// The inverse transpose of the upper 3×3, which transforms normals.
        mat4_normal_matrix(m: Matrix4<T>) = m.normal_matrix(), i.transform();
        /// A point through an affine matrix.
        mat4_transform_point3(m: Matrix4<T>, point: Vector3<T>) = m.transform_point3(point), (i.transform(), i.vec3());
        /// A direction through an affine matrix, with no translation.
        mat4_transform_vector3(m: Matrix4<T>, v: Vector3<T>) = m.transform_vector3(v), (i.transform(), i.vec3());
        /// A point through any matrix, divided by its w.
        mat4_project_point3(m: Matrix4<T>, point: Vector3<T>) = m.project_point3(point), (i.mat4(), i.vec3());
        /// The rotation of a unit quaternion.
        mat4_from_quat(q: Quaternion<T>) = Matrix4::from_quat(q), i.rotation();
        /// A scale, then a rotation, then a translation.
        mat4_from_scale_rotation_translation(scale: Vector3<T>, rotation: Quaternion<T>, translation: Vector3<T>) =
            Matrix4::from_scale_rotation_translation(scale, rotation, translation), (i.scale(), i.rotation(), i.vec3());
        /// The parts of an affine matrix with no shear. A mirror shows as a negative x scale.
        mat4_to_scale_rotation_translation(m: Matrix4<T>) -> (scale, rotation, translation) =
            m.to_scale_rotation_translation(), i.transform();
        /// A point through a transform.
        affine3_transform_point3(a: Affine<T>, point: Vector3<T>) = a.transform_point3(point), (affine(i), i.vec3());
        /// The product: `b`, then `a`.
        affine3_mul(a: Affine<T>, b: Affine<T>) = a * b, (affine(i), affine(i));
        /// The inverse of a transform that has one.
        affine3_inverse(a: Affine<T>) = a.inverse(), affine(i);
    }
}

pub(super) fn checks() -> Vec<Check> {
    small().into_iter().chain(transforms()).collect()
}
