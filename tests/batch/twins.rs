//! Each single-value twin against its formula.

use isoquat_math::{EulerRot, Mat3, Mat4, Matrix3, Matrix4, Quat, Quaternion, Vec3};

use crate::formula::Formula;
use crate::support::{Values, assert_same_bits};

fn every_case(test: impl Fn(&mut Values)) {
    let mut values = Values::new(1);
    (0..20_000).for_each(|_| test(&mut values));
}

fn plain(matrix: Mat4) -> Matrix4<Formula> {
    Matrix4::from_cols_array(&matrix.to_cols_array().map(Formula))
}

#[track_caller]
fn assert_twin<const N: usize>(twin: [f32; N], formula: [Formula; N], input: impl std::fmt::Debug) {
    assert_same_bits(&twin, &formula.map(|number| number.0), input);
}

#[test]
fn products() {
    every_case(|values| {
        let (a, b, v) = (values.mat4(), values.mat4(), values.vec4());
        assert_twin(
            (a * b).to_cols_array(),
            (plain(a) * plain(b)).to_cols_array(),
            (a, b),
        );
        let plain_v = isoquat_math::Vector4::from_array(v.to_array().map(Formula));
        assert_twin((a * v).to_array(), (plain(a) * plain_v).to_array(), (a, v));
    });
}

#[test]
fn the_range_in_which_normalize_rescales() {
    // Lengths on both sides of each limit, with an element whose square underflows if it is not rescaled.
    for exponent in -149..128 {
        for step in [-1, 0, 1] {
            let length = f32::from_bits(
                (2f64.powi(exponent) as f32)
                    .to_bits()
                    .wrapping_add_signed(step),
            );
            let v = [length, length * 1e-4, 1e-45];
            let formula = isoquat_math::Vector3::from_array(v.map(Formula)).normalize();
            assert_twin(
                Vec3::from_array(v).normalize().to_array(),
                formula.to_array(),
                v,
            );
        }
    }
}

#[test]
fn inverse() {
    every_case(|values| {
        let m = values.invertible();
        assert_twin(
            m.inverse().to_cols_array(),
            plain(m).inverse().to_cols_array(),
            m,
        );
    });
}

#[test]
fn checked_inverse() {
    every_case(|values| {
        let m = values.mat4();
        let formula = plain(m).inverse_or_zero();
        assert_twin(
            m.inverse_or_zero().to_cols_array(),
            formula.to_cols_array(),
            m,
        );
    });
}

#[test]
fn quaternion_from_matrix() {
    every_case(|values| {
        // One axis is sometimes scaled, by an amount on either side of the tolerance.
        let mut scale = Vec3::ONE;
        if values.0.bool() {
            scale[values.0.usize(..3)] = [1.0 + 4e-7, 1.0 - 5e-7, 1.0001, 3.0][values.0.usize(..4)];
        }
        let Mat3 {
            x_axis,
            y_axis,
            z_axis,
        } = Mat3::from_quat(values.rotation());
        let mut m = Mat3::from_cols(x_axis * scale.x, y_axis * scale.y, z_axis * scale.z);
        // So is a shear.
        let (axis, shear) = (
            values.0.usize(..3),
            [0.0, 0.0, 8e-7, 1e-4][values.0.usize(..4)],
        );
        let lean = m.col((axis + 1) % 3) * shear;
        *m.col_mut(axis) += lean;
        let formula =
            Quaternion::from_mat3(&Matrix3::from_cols_array(&m.to_cols_array().map(Formula)));
        assert_twin(Quat::from_mat3(&m).to_array(), formula.to_array(), m);
    });
}

#[test]
fn euler_angles() {
    every_case(|values| {
        let (q, v, order) = (
            values.rotation(),
            values.vec3(),
            EulerRot::ALL[values.0.usize(..24)],
        );
        // The formula alone does not reduce far angles.
        let v = v.map(|angle| angle % 16_384.0);
        let formula = Quaternion::from_euler(order, Formula(v.x), Formula(v.y), Formula(v.z));
        assert_twin(
            Quat::from_euler(order, v.x, v.y, v.z).to_array(),
            formula.to_array(),
            (order, v),
        );
        let formula = Quaternion::from_array(q.to_array().map(Formula)).to_euler(order);
        assert_twin::<3>(q.to_euler(order).into(), formula.into(), (order, q));
    });
}
