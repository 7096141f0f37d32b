//! Products, inverses and decompositions.

use std::array::from_fn;

use isoquat_math::{Affine, Matrix2, Matrix3, Matrix4, Quaternion, Vector2, Vector3, Vector4};

use super::{absolute, claim, distance, epsilon, relative, share};
use crate::accuracy::exact::{Exact, Matrix, Vector};
use crate::accuracy::{Claim, Inputs, Number, largest};

const OF_TERMS: &str = "of the summed size of the terms";
const OF_ROW: &str = "of each row's size";
const OF_COLUMN: &str = "of each column's size";
const PER_CONDITION: &str = "relative, per unit of condition number";

type Inversion<T> = fn(&Matrix4<T>) -> Option<Matrix4<T>>;

/// The inverse of a rotation after a scale of up to 1e12 either way.
pub fn scaled_inverse<T: Number>(inputs: &mut Inputs<T>, operation: Inversion<T>) -> f64 {
    let size = inputs.magnitude(-36.0, 36.0);
    let [x, y, z] = inputs
        .scaled_rotation(4.0)
        .0
        .map(|axis| (axis * size).resize(0.0));
    let m = inputs.note(Matrix4::from_cols_array_2d(
        &Matrix([x, y, z, Vector::axis(3)]).round(),
    ));
    operation(&m).map_or(f64::INFINITY, |inverse| {
        row_error(inverse.exact(), m.exact().inverse())
    })
}

fn column_error<const N: usize>(result: Matrix<N>, truth: Matrix<N>) -> f64 {
    largest((0..N).map(|i| share((result.0[i] - truth.0[i]).size(), truth.0[i].size())))
}

fn row_error<const N: usize>(result: Matrix<N>, truth: Matrix<N>) -> f64 {
    column_error(result.transpose(), truth.transpose())
}

/// The error of each row of an affine inverse. That of its translation counts per unit of translation.
fn affine_inverse_error<T: Number>(m: Matrix4<T>, result: Matrix4<T>) -> f64 {
    let reach = 1.0 + m.w_axis.xyz().exact().size();
    let level = |Matrix([x, y, z, w]): Matrix<4>| Matrix([x, y, z, w * (1.0 / reach)]);
    row_error(level(result.exact()), level(m.exact().inverse()))
}

/// The error of `try_inverse`, which may refuse only a badly conditioned matrix.
fn checked_inverse_error<T: Number, const N: usize>(
    m: Matrix<N>,
    result: Option<Matrix<N>>,
) -> f64 {
    let truth = m.inverse();
    let condition = largest([m.size() * truth.size()]);
    match result {
        Some(inverse) => inverse.minus(truth).size() / truth.size() / condition,
        None if condition * epsilon::<T>() > 1.0 / 32.0 => 0.0,
        None => f64::INFINITY,
    }
}

fn general<T: Number, const N: usize>(inputs: &mut Inputs<T>) -> [[T; N]; N] {
    let matrix = inputs.raw_matrix();
    inputs.note(matrix.round())
}

fn determinant_error<T: Number, const N: usize>(result: T, m: Matrix<N>) -> f64 {
    // Products of four tiny elements underflow.
    absolute(result, m.determinant()) / m.determinant_terms().max(1e-30)
}

/// The claims of this family.
pub fn all<T: Number>() -> Vec<Claim<T>> {
    vec![
        claim(
            "`Mat4::mul_vec4`, `mul_mat4`, `transform_point3`",
            2.5e-7,
            OF_TERMS,
            |i| {
                let (m, v): (_, Vector4<T>) = (
                    Matrix4::from_cols_array_2d(&general(i)),
                    i.vector(-8.0, 8.0),
                );
                let error = |result: &[T], v: Vector4<T>| {
                    let (truth, terms) = (
                        m.exact().apply(v.exact()),
                        m.exact().abs().apply(v.exact().abs()),
                    );
                    largest(result.iter().enumerate().map(|(row, &x)| {
                        absolute(x, truth.0[row]) / terms.0[row].size().max(1e-30)
                    }))
                };
                largest([
                    error(&(m * v).to_array(), v),
                    error(&(m * m).z_axis.to_array(), m.z_axis),
                    error(&m.transform_point3(v.xyz()).to_array(), v.with_w(T::ONE)),
                ])
            },
        ),
        claim("`determinant`, each size", 5e-7, OF_TERMS, |i| {
            let a = Matrix2::<T>::from_cols_array_2d(&general(i));
            let b = Matrix3::<T>::from_cols_array_2d(&general(i));
            let c = Matrix4::<T>::from_cols_array_2d(&general(i));
            largest([
                determinant_error(a.determinant(), a.exact()),
                determinant_error(b.determinant(), b.exact()),
                determinant_error(c.determinant(), c.exact()),
            ])
        }),
        claim("`Mat2::inverse`, of a scaled rotation", 1e-6, OF_ROW, |i| {
            let m = Matrix2::<T>::from_scale_angle(
                Vector2::new(i.positive(-30.0, 30.0), i.positive(-30.0, 30.0)),
                i.angle(),
            );
            row_error(m.inverse().exact(), m.exact().inverse())
        }),
        claim(
            "`Mat3::inverse`, `normal_matrix`, of a scaled rotation",
            1e-6,
            OF_ROW,
            |i| {
                let m = i.scaled_rotation(30.0);
                let m = i.note(Matrix3::<T>::from_cols_array_2d(&m.round()));
                let truth = m.exact().inverse();
                largest([
                    row_error(m.inverse().exact(), truth),
                    row_error(m.normal_matrix().exact().transpose(), truth),
                ])
            },
        ),
        claim(
            "`Mat4::inverse`, `inverse_affine`, `try_inverse`, of a scaled and moved rotation",
            1e-6,
            OF_ROW,
            |i| {
                let linear = i.scaled_rotation(20.0);
                let m: Matrix4<T> = i.translated(linear);
                let results = [
                    m.inverse(),
                    m.inverse_affine(),
                    m.try_inverse().unwrap_or(Matrix4::NAN),
                ];
                largest(results.map(|result| affine_inverse_error(m, result)))
            },
        ),
        claim(
            "`Mat4::try_inverse`, scale from 1e-12 to 1e12",
            1e-6,
            OF_ROW,
            |i| scaled_inverse(i, Matrix4::try_inverse),
        ),
        claim(
            "`try_inverse`, each size, any matrix",
            2.5e-7,
            PER_CONDITION,
            |i| {
                let a = Matrix2::<T>::from_cols_array_2d(&general(i));
                let b = Matrix3::<T>::from_cols_array_2d(&general(i));
                let c = Matrix4::<T>::from_cols_array_2d(&general(i));
                largest([
                    checked_inverse_error::<T, 2>(a.exact(), a.try_inverse().map(Exact::exact)),
                    checked_inverse_error::<T, 3>(b.exact(), b.try_inverse().map(Exact::exact)),
                    checked_inverse_error::<T, 4>(c.exact(), c.try_inverse().map(Exact::exact)),
                ])
            },
        ),
        claim(
            "`Mat4::try_inverse`, any scale of rows and columns",
            2.5e-7,
            "the same, for the matrix without the scale",
            |i| {
                let plain = Matrix4::<T>::from_cols_array_2d(&general(i)).exact();
                let powers = [(); 2].map(|()| [(); 4].map(|()| i.between(-16.0, 16.0).round()));
                let [rows, columns] = i.note(powers);
                let scaled = |m: Matrix<4>, rows: [f64; 4], columns: [f64; 4]| {
                    Matrix(from_fn(|c| {
                        Vector(from_fn(|r| m.0[c].0[r].shifted(rows[r] + columns[c])))
                    }))
                };
                let inverse =
                    Matrix4::<T>::from_cols_array_2d(&scaled(plain, rows, columns).round())
                        .try_inverse();
                checked_inverse_error::<T, 4>(
                    plain,
                    inverse.map(|m| scaled(m.exact(), columns, rows)),
                )
            },
        ),
        claim("`from_scale_rotation_translation`", 1e-6, OF_COLUMN, |i| {
            let (scale, q): (Vector3<T>, Quaternion<T>) = (i.vector(-20.0, 20.0), i.rotation());
            let scale = scale + T::from_f64(1e-12);
            let result = Affine::from_scale_rotation_translation(scale, q, Vector3::ONE).matrix3;
            column_error(
                result.exact(),
                Matrix([0, 1, 2].map(|axis| q.exact().matrix().0[axis] * scale[axis].exact())),
            )
        }),
        claim(
            "`to_scale_rotation_translation`, any scale and mirror",
            1e-6,
            OF_COLUMN,
            |i| {
                let linear = i.scaled_rotation(90.0);
                let m: Matrix4<T> = i.translated(linear);
                let (scale, q, translation) = m.to_scale_rotation_translation();
                let composed =
                    Matrix([0, 1, 2].map(|axis| q.exact().matrix().0[axis] * scale[axis].exact()));
                largest([
                    column_error(composed, linear),
                    distance(translation, m.w_axis.xyz().exact()),
                ])
            },
        ),
        claim("`Mat2::to_scale_angle`", 1e-6, OF_COLUMN, |i| {
            let x_axis = i.direction::<2>();
            let y_axis = Vector([-x_axis.0[1], x_axis.0[0]]) * i.sign();
            let truth = Matrix([
                x_axis * i.magnitude(-90.0, 90.0),
                y_axis * i.magnitude(-90.0, 90.0),
            ]);
            let (scale, angle) = i
                .note(Matrix2::<T>::from_cols_array_2d(&truth.round()))
                .to_scale_angle();
            let (sin, cos) = angle.exact().sin_cos();
            let composed = Matrix([
                Vector([cos, sin]) * scale.x.exact(),
                Vector([-sin, cos]) * scale.y.exact(),
            ]);
            largest([
                column_error(composed, truth),
                relative(scale.y, truth.0[1].length()),
            ])
        }),
    ]
}
