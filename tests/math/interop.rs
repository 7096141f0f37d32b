//! The optional features, each used as the other crate's users would.

use arbitrary::{Arbitrary, Unstructured};
use isoquat_math::{
    Aabb, Affine2, Affine3, Affine3A, Clip, DVec3, EulerRot, IVec3, Mat2, Mat3, Mat3A, Mat4,
    PaddedMat3, PaddedVec3, Quat, Vec3, Vec3A, strategy, vec3,
};
use proptest::prelude::*;
use proptest::strategy::ValueTree;
use proptest::test_runner::TestRunner;

fn counting<const N: usize>() -> [f32; N] {
    std::array::from_fn(|i| i as f32 + 1.0)
}

#[test]
fn bytemuck_sees_the_documented_layout() {
    let mut m = Mat4::from_cols_array(&counting());
    assert_eq!(bytemuck::cast::<_, [f32; 16]>(m), counting());
    assert_eq!(
        bytemuck::cast::<_, [f32; 12]>(Affine3::from_cols_array(&counting())),
        counting()
    );
    assert_eq!(
        bytemuck::cast::<_, [f32; 6]>([vec3(1.0, 2.0, 3.0), vec3(4.0, 5.0, 6.0)]),
        counting()
    );
    assert_eq!(
        bytemuck::cast::<_, Vec3A>(counting::<4>()),
        Vec3A::new(1.0, 2.0, 3.0)
    );
    m.as_mut()[13] = 0.5;
    assert_eq!((m.w_axis.y, m.as_ref()[1]), (0.5, 2.0));
}

#[test]
fn padded_types_have_wgsl_strides() {
    let m = PaddedMat3::from(Mat3::from_cols_array(&counting()));
    assert_eq!(
        bytemuck::cast::<_, [f32; 12]>(m),
        [1.0, 2.0, 3.0, 0.0, 4.0, 5.0, 6.0, 0.0, 7.0, 8.0, 9.0, 0.0]
    );
    assert_eq!(
        (align_of::<PaddedVec3>(), align_of::<PaddedMat3>()),
        (16, 16)
    );
    assert_eq!(
        bytemuck::cast::<_, PaddedVec3>([1.0, 0.0, 0.0, f32::NAN]),
        Vec3::X.into()
    );
}

#[test]
fn approx_looks_at_every_element() {
    approx::assert_relative_ne!(Vec3A::ONE, Vec3A::ONE.with_z(1.01));
    approx::assert_relative_eq!(Vec3A::ONE, Vec3A::ONE.with_z(1f32.next_up()));
    for index in 0..16 {
        let mut elements = counting();
        elements[index] = elements[index].next_up();
        let (m, close) = (
            Mat4::from_cols_array(&counting()),
            Mat4::from_cols_array(&elements),
        );
        approx::assert_relative_eq!(m, close);
        approx::assert_ulps_eq!(m, close);
        approx::assert_abs_diff_ne!(m, close, epsilon = 1e-8);
        elements[index] += 0.01;
        approx::assert_relative_ne!(m, Mat4::from_cols_array(&elements));
        approx::assert_ulps_ne!(m, Mat4::from_cols_array(&elements));
    }
}

#[test]
fn serde_reads_and_writes_what_glam_does() {
    macro_rules! same_text {
        ($($name:ident: $value:expr;)+) => {$(
            let text = serde_json::to_string(&glam::$name::from($value)).unwrap();
            assert_eq!(serde_json::to_string(&$value).unwrap(), text);
            assert_eq!(serde_json::from_str::<$name>(&text).unwrap(), $value);
        )+};
    }
    same_text! {
        Vec3: Vec3::from_array(counting());
        DVec3: DVec3::new(0.1, 0.2, 0.3);
        Quat: Quat::from_array(counting());
        Mat2: Mat2::from_cols_array(&counting());
        Mat3: Mat3::from_cols_array(&counting());
        Mat4: Mat4::from_cols_array(&counting());
        Affine3: Affine3::from_cols_array(&counting());
        Affine2: Affine2::from_cols_array(&counting());
        Vec3A: Vec3A::from_array(counting());
        Mat3A: Mat3A::from_cols_array(&counting());
        Affine3A: Affine3A::from_cols_array(&counting());
        IVec3: IVec3::new(-1, 2, 3);
    }
    assert_eq!(
        serde_json::to_string(&EulerRot::XYZEx).unwrap(),
        serde_json::to_string(&glam::EulerRot::XYZEx).unwrap()
    );
    assert_eq!(
        serde_json::from_str::<Aabb>(r#"{"min": [0, 0, 0], "max": [1, 1, 1]}"#).unwrap(),
        Aabb::new(Vec3::ZERO, Vec3::ONE)
    );
    let clip = Clip::VULKAN.reversed_depth();
    assert_eq!(
        serde_json::from_value::<Clip>(serde_json::to_value(clip).unwrap()).unwrap(),
        clip
    );
    assert!(
        serde_json::from_str::<Vec3>("[1, 2]")
            .unwrap_err()
            .to_string()
            .contains("invalid length 2")
    );
}

#[test]
fn mint_and_glam_keep_each_element_in_its_place() {
    let (q, m) = (
        Quat::from_array(counting()),
        Mat4::from_cols_array(&counting()),
    );
    let theirs = mint::Quaternion::from(q);
    assert_eq!((theirs.v.x, theirs.s, Quat::from(theirs)), (1.0, 4.0, q));
    let (columns, rows) = (mint::ColumnMatrix4::from(m), mint::RowMatrix4::from(m));
    assert_eq!(
        (columns.w.x, rows.x.w, Mat4::from(columns), Mat4::from(rows)),
        (13.0, 13.0, m, m)
    );
    assert_eq!(
        mint::ColumnMatrix2x3::from(Affine2::from_cols_array(&counting()))
            .z
            .y,
        6.0
    );
    assert_eq!(
        mint::RowMatrix3::from(Mat3A::from_cols_array(&counting()))
            .x
            .z,
        7.0
    );
    assert_eq!(
        mint::ColumnMatrix3x4::from(Affine3::from_translation(Vec3::Y))
            .w
            .y,
        1.0
    );
    assert_eq!(
        Vec3::from(mint::Point3 {
            x: 1.0,
            y: 2.0,
            z: 3.0
        }),
        vec3(1.0, 2.0, 3.0)
    );

    assert_eq!(
        (glam::Mat4::from(m).w_axis.x, glam::Quat::from(q).w),
        (13.0, 4.0)
    );
    assert_eq!(Vec3::from(glam::Vec3A::Y), Vec3::Y);
    assert_eq!(
        Affine3::from(glam::Affine3A::from_translation(glam::Vec3::Y)).translation,
        Vec3::Y
    );
}

#[test]
fn arbitrary_gives_the_fuzzer_every_bit() {
    let m = Mat3::arbitrary(&mut Unstructured::new(
        &counting::<9>().map(f32::to_le_bytes).concat(),
    ))
    .unwrap();
    assert_eq!(m.to_cols_array(), counting());
}

#[test]
fn strategies_are_valid_and_reach_the_hard_regions() {
    fn samples<V>(strategy: impl Strategy<Value = V>) -> Vec<V> {
        let mut runner = TestRunner::new(crate::seeded());
        (0..500)
            .map(|_| strategy.new_tree(&mut runner).unwrap().current())
            .collect()
    }
    let pairs = samples(strategy::unit_vec3_pair::<f32>());
    assert!(
        pairs
            .iter()
            .all(|(a, b)| a.is_normalized() && b.is_normalized())
    );
    for sign in [1.0, -1.0] {
        assert!(
            pairs
                .iter()
                .any(|&(a, b)| (1e-7..1e-3).contains(&a.distance(b * sign)))
        );
    }
    let rotations = samples(strategy::rotation::<f64>());
    assert!(rotations.iter().all(|q| (q.length() - 1.0).abs() < 1e-15));
    assert!(
        rotations.iter().any(|q| q.w.abs() < 1e-4) && rotations.iter().any(|q| q.w < -0.999_999)
    );
    assert!(
        samples(strategy::unit_vec2::<f32>())
            .iter()
            .all(|v| v.is_normalized())
    );
    assert!(
        samples(strategy::transform::<f32>())
            .iter()
            .any(|m| m.determinant() < 0.0)
    );
    assert_eq!(
        samples(strategy::clip())
            .into_iter()
            .collect::<std::collections::HashSet<_>>()
            .len(),
        12
    );
}
