//! Viewports, fixed views and the free camera.

use isoquat_math::{
    Clip, ClipSpace, DMat4, DVec2, DVec3, FreeCamera, Mat4, Vec2, Vec3, Viewport, dvec2, dvec3,
    strategy, vec2, vec3,
};
use proptest::prelude::*;

use crate::{assert_near, seeded};

fn forward(clip: Clip) -> f64 {
    ClipSpace::<f64>::to_vec4(clip).w
}

fn projections(clip: Clip) -> [DMat4; 4] {
    [
        DMat4::perspective(1.0, 1.5, 0.5, 200.0, clip),
        DMat4::perspective_infinite(1.0, 1.5, 0.5, clip),
        DMat4::frustum(-0.1, 0.4, -0.3, 0.2, 0.5, 200.0, clip),
        DMat4::orthographic(-1.0, 4.0, -3.0, 2.0, 0.5, 200.0, clip),
    ]
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn the_window_is_the_same_in_every_convention(clip in strategy::clip()) {
        let viewport = Viewport::new(dvec2(10.0, 20.0), dvec2(800.0, 600.0));
        let projection = DMat4::frustum(-1.0, 3.0, -2.0, 1.0, 2.0, 20.0, clip);
        let near_depth = f64::from(clip == clip.reversed_depth());
        let project = |x, y, ahead: f64| viewport.project(dvec3(x, y, ahead * forward(clip)), &DMat4::IDENTITY, &projection, clip);
        assert_near!(project(-1.0, 1.0, 2.0), dvec3(10.0, 20.0, near_depth), 1e-12);
        assert_near!(project(30.0, -20.0, 20.0), dvec3(810.0, 620.0, 1.0 - near_depth), 1e-12);
    }

    #[test]
    fn a_point_comes_back_from_the_window(clip in strategy::clip(), q in strategy::rotation(), eye in strategy::vec3(100.0), across in strategy::vec3::<f64>(2.0), ahead in 1.0..100.0) {
        let viewport = Viewport::new(dvec2(10.0, 620.0), dvec2(800.0, -600.0));
        let in_view = across.with_z(ahead * forward(clip));
        let (view, point) = (FreeCamera::new(eye, q).view(), eye + q * in_view);
        for projection in projections(clip) {
            let window = viewport.try_project(point, &view, &projection, clip).unwrap();
            assert_near!(viewport.unproject(window, &view, &projection, clip), point, 1e-9);
            assert_near!(viewport.view_position(window, &projection, clip), in_view, 1e-9);
            let ray = viewport.ray(window.xy(), &view, &projection, clip);
            assert_near!(ray.at(ray.origin.distance(point)), point, 1e-9);
            assert_near!(view.transform_point3(ray.origin).z, 0.5 * forward(clip), 1e-9);
        }
    }

    #[test]
    fn isometric_axes_are_equal_and_dimetric_tiles_are_two_by_one(clip in strategy::clip(), target in strategy::vec3(100.0)) {
        let (isometric, dimetric) = (DMat4::isometric_view(target, 50.0, clip), DMat4::dimetric_view(target, 50.0, clip));
        for view in [isometric, dimetric] {
            assert_near!(view.transform_point3(target), DVec3::Z * 50.0 * forward(clip), 1e-12);
        }
        let length = (2.0f64 / 3.0).sqrt();
        assert_near!(isometric.y_axis.xy(), DVec2::Y * length, 1e-15);
        assert_near!(isometric.x_axis.xy(), DVec2::from_angle(-30f64.to_radians()) * length, 1e-15);
        assert_near!(isometric.z_axis.xy().length(), length, 1e-15);
        assert_near!(dimetric.x_axis.xy(), dvec2(1.0, -0.5) * 0.5f64.sqrt(), 1e-15);
        assert_near!(dimetric.z_axis.xy().abs(), dimetric.x_axis.xy().abs(), 1e-15);
    }
}

#[test]
fn a_point_behind_the_eye_has_no_pixel() {
    let projection = Mat4::perspective(1.0, 1.0, 0.1, 10.0, Clip::OPENGL);
    for point in [Vec3::Z, Vec3::X, Vec3::NAN] {
        assert_eq!(
            Viewport::from_size(Vec2::ONE).try_project(
                point,
                &Mat4::IDENTITY,
                &projection,
                Clip::OPENGL
            ),
            None
        );
    }
    assert_eq!(Viewport::from_size(vec2(300.0, -200.0)).aspect_ratio(), 1.5);
}

#[test]
fn a_free_camera_turns_about_its_own_axes() {
    let quarter = 90f32.to_radians();
    let mut camera = FreeCamera::default();
    camera.pitch(quarter);
    assert_near!(camera.forward(), Vec3::Y, 1e-6);
    camera.yaw(quarter);
    assert_near!(camera.forward(), Vec3::NEG_X, 1e-6);
    assert_near!(camera.up(), Vec3::Z, 1e-6);
    camera.roll(quarter);
    assert_near!(camera.right(), Vec3::Z, 1e-6);

    let (eye, target) = (vec3(1.0, 2.0, 3.0), vec3(-2.0, 0.5, 1.0));
    let truth = glam::camera::rh::view::look_at_mat4(eye.into(), target.into(), glam::Vec3::Y);
    assert_near!(
        FreeCamera::looking_at(eye, target, Vec3::Y).view(),
        truth.into(),
        2e-6
    );
}

#[test]
fn a_free_camera_stays_unit_length_over_millions_of_turns() {
    let mut camera = FreeCamera::<f32>::default();
    for _ in 0..1_000_000 {
        camera.yaw(0.013);
        camera.pitch(-0.007);
        camera.roll(1e-5);
    }
    assert_near!(camera.orientation.as_dquat().length(), 1.0, 2.5e-7);
}
