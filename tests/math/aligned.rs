//! The aligned types have glam's layout. `tests/batch` holds their bits to those of the plain types.

use isoquat_math::{Affine2, Affine3, Affine3A, Mat3A, Vec2, Vec3A, Vec4, vec3, vec3a};

#[test]
fn sizes_and_alignments_are_those_of_glam() {
    use std::alloc::Layout;

    assert_eq!(Layout::new::<Vec3A>(), Layout::new::<glam::Vec3A>());
    assert_eq!(Layout::new::<Mat3A>(), Layout::new::<glam::Mat3A>());
    assert_eq!(Layout::new::<Affine3A>(), Layout::new::<glam::Affine3A>());
}

#[test]
fn the_fourth_number_means_nothing() {
    let mut v = Vec3A::from_vec4(Vec4::new(1.0, 2.0, 9.0, f32::NAN));
    v.z = 2.0;
    assert_eq!(v, vec3a(1.0, 2.0, 2.0));
    assert!(v.is_finite() && v.cmpgt(Vec3A::ZERO).all());
    assert_eq!(
        (v.length(), v.max_element(), v.to_string()),
        (3.0, 2.0, "[1, 2, 2]".into())
    );
    assert_eq!(
        (v.zyx(), v.xy(), v[2]),
        (vec3a(2.0, 2.0, 1.0), Vec2::new(1.0, 2.0), 2.0)
    );
}

#[test]
fn the_columns_of_a_transform_are_fields() {
    let (mut plain, mut aligned, mut planar) =
        (Affine3::IDENTITY, Affine3A::IDENTITY, Affine2::IDENTITY);
    (plain.w_axis.y, plain.z_axis.x) = (5.0, 6.0);
    (aligned.w_axis.y, aligned.z_axis.x) = (5.0, 6.0);
    planar.z_axis.y = 5.0;
    assert_eq!(
        (plain.translation, plain.matrix3.z_axis),
        (vec3(0.0, 5.0, 0.0), vec3(6.0, 0.0, 1.0))
    );
    assert_eq!(aligned, plain.into());
    assert_eq!(planar, Affine2::from_translation(Vec2::Y * 5.0));
    assert_eq!(
        format!("{plain:.1}"),
        format!("{:.1}", glam::Affine3::from(plain))
    );
    assert_eq!(
        aligned.to_string(),
        glam::Affine3A::from(aligned).to_string()
    );
    assert_eq!(planar.to_string(), glam::Affine2::from(planar).to_string());
}
