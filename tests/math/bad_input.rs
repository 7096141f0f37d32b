//! Degenerate input has a `try_` form or one documented result, and debug builds name a broken precondition.

use isoquat_math::{Affine3, Clip, Mat2, Mat3, Mat4, Quat, Real, Vec2, Vec3, Vec4};

const NOT_FINITE: [f32; 3] = [f32::NAN, f32::INFINITY, f32::NEG_INFINITY];

#[test]
fn no_direction() {
    for v in NOT_FINITE
        .map(|x| Vec3::X.with_y(x))
        .into_iter()
        .chain([Vec3::ZERO])
    {
        assert_eq!(v.try_normalize(), None);
        assert_eq!(v.normalize_or(Vec3::Y), Vec3::Y);
        assert_eq!(v.normalize_and_length(), (Vec3::X, 0.0));
    }
    assert_eq!(Vec3::ZERO.angle_between(Vec3::NEG_ONE), 0.0);
    assert_eq!(Vec2::NEG_ONE.angle_to(Vec2::ZERO), 0.0);
    assert_eq!(Vec3::ZERO.clamp_length(1.0, 2.0), Vec3::ZERO);
    assert_eq!(Vec3::ONE.move_towards(Vec3::ONE, -1.0), Vec3::ONE);
    assert_eq!(Vec3::ZERO.slerp(Vec3::X, 0.25), Vec3::X * 0.25);
}

#[test]
fn no_axis() {
    assert_eq!(Quat::from_axis_angle(Vec3::ZERO, 1.0), Quat::IDENTITY);
    assert_eq!(Quat::from_scaled_axis(Vec3::ZERO), Quat::IDENTITY);
    assert_eq!(Quat::IDENTITY.to_axis_angle(), (Vec3::X, 0.0));
    assert_eq!(
        Quat::from_xyzw(1.0, 0.0, 0.0, 0.0)
            .to_swing_twist(Vec3::Y)
            .1,
        Quat::IDENTITY
    );
    assert_eq!(Quat::from_vec4(Vec4::ZERO).try_normalize(), None);
}

#[test]
fn no_line_of_sight_or_no_up() {
    assert_eq!(
        Mat3::from_mat4(Mat4::look_at_rh(Vec3::ONE, Vec3::ONE, Vec3::Y)),
        Mat3::IDENTITY
    );
    assert_eq!(
        Mat4::look_to_rh(Vec3::ZERO, Vec3::NEG_Z, Vec3::ZERO),
        Mat4::IDENTITY
    );
    assert_eq!(
        Mat4::look_to_rh(Vec3::ZERO, Vec3::X, Vec3::X).row(0),
        Vec4::Y
    );
}

#[test]
fn no_inverse() {
    assert_eq!(Mat2::ZERO.try_inverse(), None);
    assert_eq!(Mat3::from_diagonal(Vec3::splat(1e-45)).try_inverse(), None);
    assert_eq!(Affine3::from_scale(Vec3::X).try_inverse(), None);
    for x in NOT_FINITE {
        assert_eq!(Affine3::from_translation(Vec3::X * x).try_inverse(), None);
        for index in 0..16 {
            let mut elements = Mat4::IDENTITY.to_cols_array();
            elements[index] = x;
            assert_eq!(
                Mat4::from_cols_array(&elements).try_inverse(),
                None,
                "{x} at {index}"
            );
        }
    }
}

#[test]
fn no_volume() {
    let perspective = |[fov, aspect, near, far]: [f32; 4]| {
        Mat4::try_perspective(fov, aspect, near, far, Clip::WEBGPU)
    };
    let good = [1.0, 1.5, 0.1, 100.0];
    assert!(perspective(good).is_some() && perspective([1.0, 1.5, 0.1, f32::INFINITY]).is_some());
    assert_eq!(perspective([60.0, 1.5, 0.1, 100.0]), None);
    assert_eq!(perspective([1.0, f32::INFINITY, 0.1, 100.0]), None);
    assert_eq!(perspective([1.0, 1.5, 5.0, 5.0]), None);
    for index in 0..4 {
        for bad in [0.0, -1.0, f32::NAN] {
            let mut arguments = good;
            arguments[index] = bad;
            assert_eq!(perspective(arguments), None, "{arguments:?}");
        }
    }
    for [l, r, b, t, n, f] in [
        [1.0, 1.0, 0.0, 1.0, 1.0, 2.0],
        [0.0, 1.0, 1.0, 1.0, 1.0, 2.0],
        [0.0, 1.0, 0.0, 1.0, 2.0, 2.0],
        [0.0, f32::INFINITY, 0.0, 1.0, 1.0, 2.0],
    ] {
        assert_eq!(Mat4::try_frustum(l, r, b, t, n, f, Clip::OPENGL), None);
        assert_eq!(Mat4::try_orthographic(l, r, b, t, n, f, Clip::OPENGL), None);
    }
}

#[test]
fn nan_reaches_the_result() {
    let (nan, q) = (f32::NAN, Quat::from_rotation_x(1.0));
    let numbers = [
        Real::sin(nan),
        Real::atan2(nan, 1.0),
        Real::atan2(1.0, nan),
        Real::atan2(nan, 0.0),
        Real::atan2(0.0, nan),
        Real::acos(nan),
        Real::exp2(nan),
        Real::log2(nan),
        Vec3::NAN.angle_between(Vec3::X),
        q.angle_between(Quat::NAN),
    ];
    assert_eq!(numbers.map(f32::is_nan), [true; 10]);
    let rotations = [
        q.slerp(q, nan),
        q.slerp(Quat::NAN, 0.5),
        q.rotate_towards(Quat::NAN, 0.5),
        q.integrate(Vec3::NAN, 1.0),
        Quat::from_axis_angle(Vec3::NAN, 1.0),
        Quat::from_rotation_arc(Vec3::X, Vec3::NAN),
        Quat::from_mat3(&Mat3::NAN),
        Quat::look_rotation(Vec3::NAN, Vec3::Y),
        Quat::look_rotation(Vec3::X, Vec3::NAN),
        Mat4::NAN.to_scale_rotation_translation().1,
    ];
    assert_eq!(rotations.map(Quat::is_nan), [true; 10]);
    let vectors = [
        Vec3::NAN.normalize(),
        Vec3::X.move_towards(Vec3::NAN, 1.0),
        Vec3::NAN.slerp(Vec3::X, 0.5),
        Vec3::X.rotate_towards(Vec3::NAN, 0.5),
    ];
    assert_eq!(vectors.map(Vec3::is_nan), [true; 4]);
}

#[test]
fn every_finite_angle_is_accurate() {
    for bits in (8000f32.to_bits()..=f32::MAX.to_bits()).step_by(1009) {
        for angle in [f32::from_bits(bits), -f32::from_bits(bits)] {
            let ((sin, cos), truth) = (Real::sin_cos(angle), f64::from(angle).sin_cos());
            let error = (f64::from(sin) - truth.0)
                .abs()
                .max((f64::from(cos) - truth.1).abs());
            assert!(error <= 1.2e-7, "{angle}: {sin} {cos}");
        }
    }
    let far = isoquat_math::Vec2::from_angle(6e6);
    assert!(
        far.abs_diff_eq(isoquat_math::vec2(-0.5435, -0.8394), 5e-5),
        "{far}"
    );
    for angle in [f32::INFINITY, f32::NEG_INFINITY] {
        assert!(Real::sin(angle).is_nan() && Real::cos(angle).is_nan());
        assert!(Quat::from_euler(Default::default(), 0.0, angle, 0.0).is_nan());
    }
}

#[test]
fn a_debug_build_names_the_function_and_a_release_build_carries_on() {
    use isoquat_math::{Plane, Sphere, Viewport};
    use std::hint::black_box;

    macro_rules! faults {
        ($($name:literal: $call:expr;)+) => { [$(($name, (|| { let _ = black_box($call); }) as fn())),+] };
    }
    const LONG: Quat = Quat::from_xyzw(0.0, 0.0, 0.0, 2.0);
    const MINIMISED: Viewport = Viewport::from_size(Vec2::ZERO);
    let faults = faults! {
        "Vector3::normalize": Vec3::ZERO.normalize();
        "Vector2::reflect": Vec2::X.reflect(Vec2::ONE);
        "Vector3::reject_from": Vec3::X.reject_from(Vec3::ZERO);
        "Vector4::clamp": Vec4::X.clamp(Vec4::ONE, Vec4::ZERO);
        "Vector3::clamp_length": Vec3::X.clamp_length(2.0, 1.0);
        "Quaternion::mul_vec3": LONG * Vec3::X;
        "Quaternion::slerp": Quat::IDENTITY.slerp(LONG, 0.5);
        "Quaternion::to_euler": LONG.to_euler(Default::default());
        "Quaternion::from_rotation_arc": Quat::from_rotation_arc(Vec3::X, Vec3::ONE);
        "Quaternion::from_mat3": Quat::from_mat3(&-Mat3::IDENTITY);
        "Matrix3::from_quat": Mat3::from_quat(LONG);
        "Matrix4::inverse": Mat4::ZERO.inverse();
        "Matrix4::inverse_affine": (Mat4::IDENTITY * 2.0).inverse_affine();
        "Matrix4::perspective": Mat4::perspective(60.0, 1.0, 1.0, 2.0, Clip::OPENGL);
        "Matrix4::frustum": Mat4::frustum(0.0, 1.0, 0.0, 1.0, 1.0, 1.0, Clip::OPENGL);
        "Viewport::ray": MINIMISED.ray(Vec2::X, &Mat4::IDENTITY, &Mat4::IDENTITY, Clip::OPENGL);
        "Viewport::unproject": MINIMISED.unproject(Vec3::X, &Mat4::IDENTITY, &Mat4::IDENTITY, Clip::OPENGL);
        "Viewport::view_position": MINIMISED.view_position(Vec3::X, &Mat4::IDENTITY, Clip::OPENGL);
        "Plane::from_point_normal": Plane::from_point_normal(Vec3::X, Vec3::ZERO);
        "Sphere::contains_point": Sphere::new(Vec3::X, -1.0).contains_point(Vec3::X);
    };
    for (name, fault) in faults {
        let panic = std::panic::catch_unwind(fault).err();
        assert_eq!(panic.is_some(), cfg!(debug_assertions), "{name}");
        if let Some(panic) = panic {
            let message = panic
                .downcast_ref::<&str>()
                .map(|text| text.to_string())
                .or(panic.downcast_ref().cloned());
            assert!(
                message
                    .as_ref()
                    .is_some_and(|text| text.starts_with(&format!("{name}: "))),
                "{name}: {message:?}"
            );
        }
    }
}
