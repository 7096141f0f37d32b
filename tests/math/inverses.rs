//! Which matrices `try_inverse` takes, and which it refuses.

use isoquat_math::{Clip, Mat3, Mat4, Vec3, Vec4, strategy};
use proptest::prelude::*;

use crate::seeded;

fn camera(clip: Clip, eye: Vec3, ahead: Vec3, near: f32, far: f32) -> Mat4 {
    let is_left_handed = clip == clip.left_handed();
    let look_to = if is_left_handed {
        Mat4::look_to_lh
    } else {
        Mat4::look_to_rh
    };
    Mat4::perspective(1.0, 1.5, near, far, clip) * look_to(eye, ahead, Vec3::Y)
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn a_camera_far_from_the_origin_has_an_inverse(
        clip in strategy::clip(),
        (toward, ahead) in strategy::unit_vec3_pair::<f32>(),
        (distance, near) in prop::sample::select(&[(1e3, 0.1), (1e4, 0.1), (1e4, 0.01), (1e5, 0.1), (1e6, 1.0)][..]),
        far in prop::sample::select(&[1e3, 1e5, f32::INFINITY][..]),
    ) {
        let eye = toward * distance;
        let matrix = camera(clip, eye, ahead, near, far);
        let inverse = matrix.try_inverse().expect("a camera is not singular");
        assert_eq!(matrix.inverse_or_zero(), inverse);

        // What the matrix does to a point in view, in f64, the inverse undoes.
        let point = (eye + ahead * near * 4.0).as_dvec3();
        let back = inverse.as_dmat4().project_point3(matrix.as_dmat4().project_point3(point));
        let truth = glam::DMat4::from(matrix.as_dmat4()).inverse();
        let error = (glam::DMat4::from(inverse.as_dmat4()) - truth).abs().to_cols_array().into_iter().fold(0.0, f64::max);
        let size = truth.abs().to_cols_array().into_iter().fold(0.0, f64::max);
        assert!(error / size < 1e-6 * f64::from(distance / near), "{}", error / size);
        assert!(distance / near > 2e5 || back.distance(point) < 2e-6 * f64::from(distance) * 16.0, "{back} {point}");
    }

    #[test]
    fn a_camera_does_not_hide_a_flattening(clip in strategy::clip(), (normal, ahead) in strategy::unit_vec3_pair::<f32>(), eye in strategy::vec3(100.0), q in strategy::rotation()) {
        let matrix = camera(clip, eye, ahead, 0.1, 1000.0);
        let flat = Mat4::from_quat(q) * Mat4::from_scale(Vec3::ONE.with_y(0.0));
        assert_eq!((matrix * flat).try_inverse(), None);
        // The shadow of a light above a plane.
        let (plane, light) = (normal.extend(2.0), (normal * 3.0 + ahead).extend(1.0));
        let shadow = Mat4::from_cols_array_2d(&[0, 1, 2, 3].map(|i| (Vec4::AXES[i] * plane.dot(light) - light * plane[i]).into()));
        assert_eq!(shadow.try_inverse(), None);
        let mut no_near_plane = matrix;
        no_near_plane.set_row(2, matrix.row(3));
        assert_eq!(no_near_plane.try_inverse(), None);
    }

    #[test]
    fn noise_is_not_an_inverse_at_any_rank(a in strategy::vec3::<f32>(4.0), b in strategy::vec3::<f32>(4.0), c in strategy::vec3::<f32>(4.0)) {
        let (a4, b4, c4) = (a.extend(0.7), b.extend(-1.3), c.extend(0.3));
        assert_eq!(Mat3::from_cols(a * b.x, a * b.y, a * b.z).try_inverse(), None);
        let rank_two = Mat4::from_cols_array_2d(&[0, 1, 2, 3].map(|i| (a4 * b4[i] + c4 * a4[i]).into()));
        assert_eq!(rank_two.try_inverse(), None);
    }

    #[test]
    fn an_ordinary_transform_takes_the_cheap_inverse(q in strategy::rotation::<f32>(), scale in prop::array::uniform3(0.01f32..100.0), translation in strategy::vec3(1e6)) {
        let matrix = Mat4::from_scale_rotation_translation(scale.into(), q, translation);
        assert_eq!(matrix.try_inverse(), Some(matrix.inverse()));
    }
}

/// Such a matrix has the shape of a camera, which is allowed a worse condition number.
#[test]
fn proportional_rows_are_not_a_camera() {
    let mut random = fastrand::Rng::with_seed(1);
    let mut number = || random.f32() * 2.0 - 1.0;
    for case in 0..100_000 {
        let [x, y, z] = [(); 3].map(|()| Vec4::ONE.map(|_| number()));
        let z = z.with_w(z.w * [1.0, 1e3][case % 2]);
        let matrix = Mat4::from_rows(x, y, z * number(), z * [1.0, number()][case / 2 % 2]);
        assert_eq!(matrix.try_inverse(), None, "{matrix}");
    }
}
