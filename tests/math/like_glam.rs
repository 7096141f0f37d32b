//! Code written for glam means the same here: each expression runs in glam's `f64`, and in our `f32`.

use std::f64::consts::PI;

use isoquat_math::{self as ours, Clip, Mat4, strategy};
use isoquat_tests::accuracy::exact::repeats_an_axis;
use proptest::prelude::*;

use crate::{assert_near, assert_same_rotation, seeded};

/// A value of ours, as glam's `f64` type, which holds it exactly.
trait Widen {
    type Peer;
    fn widen(self) -> Self::Peer;
}

/// The numbers in a value of glam's.
trait Numbers {
    fn numbers(self) -> Vec<f64>;
}

macro_rules! pairs {
    ($($ours:ty => $peer:ty, |$a:ident| $widen:expr, |$b:ident| $numbers:expr;)+) => {$(
        impl Widen for $ours {
            type Peer = $peer;
            fn widen(self) -> $peer {
                let $a = self;
                $widen.into()
            }
        }
        impl Numbers for $peer {
            fn numbers(self) -> Vec<f64> {
                let $b = self;
                $numbers.into()
            }
        }
    )+};
}

pairs! {
    f32 => f64, |x| x, |x| [x];
    bool => bool, |x| x, |x| [f64::from(x)];
    usize => usize, |x| x, |x| [x as f64];
    ours::Vec2 => glam::DVec2, |v| v.as_dvec2(), |v| v.to_array();
    ours::Vec3 => glam::DVec3, |v| v.as_dvec3(), |v| v.to_array();
    ours::Vec4 => glam::DVec4, |v| v.as_dvec4(), |v| v.to_array();
    ours::Quat => glam::DQuat, |q| q.as_dquat(), |q| glam::DMat3::from_quat(q).to_cols_array();
    ours::Mat2 => glam::DMat2, |m| m.as_dmat2(), |m| m.to_cols_array();
    ours::Mat3 => glam::DMat3, |m| m.as_dmat3(), |m| m.to_cols_array();
    ours::Mat4 => glam::DMat4, |m| m.as_dmat4(), |m| m.to_cols_array();
    ours::Affine2 => glam::DAffine2, |m| m.as_daffine2(), |m| m.to_cols_array();
    ours::Affine3 => glam::DAffine3, |m| m.as_daffine3(), |m| m.to_cols_array();
}

#[track_caller]
fn assert_agree(results: Vec<f64>, truths: Vec<f64>, expression: &str) {
    let size = truths.iter().fold(1.0, |size, x| x.abs().max(size));
    let agrees = results
        .iter()
        .zip(&truths)
        .all(|(result, truth)| (result - truth).abs() <= 2e-5 * size);
    assert!(
        agrees,
        "{expression} gives {results:?}, and in glam {truths:?}"
    );
}

/// Runs each expression under both sets of imports, with the named variables widened for glam.
macro_rules! agree {
    ([$($input:ident),+] $($expression:expr;)+) => {{
        #[allow(unused_imports)]
        let results = {
            use ours::{Affine2, Affine3, EulerRot, FloatExt, Mat2, Mat3, Mat4, Quat, Vec2, Vec3, Vec4};
            [$($expression.widen().numbers()),+]
        };
        #[allow(unused_imports)]
        let truths = {
            use glam::DAffine2 as Affine2;
            use glam::swizzles::*;
            use glam::{DAffine3 as Affine3, DMat2 as Mat2, DMat3 as Mat3, DMat4 as Mat4, DQuat as Quat};
            use glam::{DVec2 as Vec2, DVec3 as Vec3, DVec4 as Vec4, EulerRot, FloatExt};
            $(let $input = $input.widen();)+
            [$($expression.numbers()),+]
        };
        for ((results, truths), expression) in results.into_iter().zip(truths).zip([$(stringify!($expression)),+]) {
            assert_agree(results, truths, expression);
        }
    }};
}

/// Away from the special cases, where glam is either inaccurate or has another rule.
fn ordinary() -> impl Strategy<Value = ours::Vec4> {
    let element =
        (0.25f32..4.0, any::<bool>()).prop_map(|(size, negate)| if negate { -size } else { size });
    prop::array::uniform4(element).prop_map(ours::Vec4::from)
}

fn peer_order(order: ours::EulerRot) -> glam::EulerRot {
    use glam::EulerRot::*;
    let all = [
        XYZ, XZY, YXZ, YZX, ZXY, ZYX, XYX, XZX, YXY, YZY, ZXZ, ZYZ, XYZEx, XZYEx, YXZEx, YZXEx,
        ZXYEx, ZYXEx, XYXEx, XZXEx, YXYEx, YZYEx, ZXZEx, ZYZEx,
    ];
    all.into_iter()
        .find(|peer| format!("{peer:?}") == format!("{order:?}"))
        .unwrap()
}

proptest! {
    #![proptest_config(seeded())]

    #[test]
    fn elements(a in ordinary(), b in ordinary(), t in 0f32..1.0) {
        agree! { [a, b, t]
            a + b; a - t; t - a; a * b; a / b; t / a; -a; a % b; a % 0.75; a.rem_euclid(b); a.div_euclid(b);
            a.min(b); a.max(b); a.clamp(-b.abs(), b.abs()); a.saturate(); a.abs(); a.signum(); a.copysign(b);
            a.floor(); a.ceil(); a.round(); a.trunc(); a.fract(); a.fract_gl(); a.recip(); (a * 2.0).floor().midpoint(b);
            ((a * 2.0).floor() * 0.5).round(); a.abs().sqrt(); a.exp(); a.abs().ln(); a.abs().powf(t); a.step(b);
            a.smoothstep(-b.abs(), b.abs()); a.lerp(b, t); a.min_element(); a.max_element(); a.min_position();
            a.max_position(); a.element_sum(); a.element_product(); a[2]; a.with_z(t); a.project();
            Vec4::select(a.cmplt(b) & !a.cmpge(Vec4::ZERO) | a.cmpeq(b), a, b); a.cmple(b).all(); a.cmpgt(b).any();
            a.abs_diff_eq(b, 4.0); [a, b, a].iter().sum::<Vec4>(); [a, b].into_iter().product::<Vec4>();
            a.wzyx(); a.zyxw(); a.xyw(); a.zw(); a.xyz().zxy(); a.xyz().zy(); a.truncate().truncate().yx().extend(t);
            Vec4::from((a.xy(), b.xz())); Vec4::from((a.yz(), t, 2.0)); a.xyz().to_homogeneous(); Vec3::from_homogeneous(a);
            FloatExt::lerp(a.x, a.y, t); t.remap(0.0, 2.0, a.x, a.y); t.smoothstep(0.25, 0.75); a.x.step(a.y);
            a.x.saturate(); a.x.fract_gl(); a.x.move_towards(a.y, t);
            a.exp2(); a.abs().log2(); a.sin(); a.cos(); a.sin_cos().0; a.sin_cos().1; a.powf(3.0); a.powf(-2.0);
            a.mul_add(b, a); a.lerp_monotonic(b, t); a.dot_into_vec(b); t % a; Vec4::from((t, a.xyz()));
            Vec4::from((a * 0.0).is_negative_mask()); a.is_finite_mask().test(1); a.is_nan_mask().any();
        }
    }

    #[test]
    fn directions(a in ordinary(), b in ordinary(), t in 0f32..1.0) {
        let (u, v, p, q) = (a.xyz(), b.xyz(), a.xy(), b.xy());
        prop_assume!(u.normalize().cross(v.normalize()).length() > 0.1);
        agree! { [a, b, u, v, p, q, t]
            a.dot(b); a.length(); a.length_recip(); a.distance(b); a.distance_squared(b); a.normalize();
            a.try_normalize().unwrap(); a.normalize_and_length().1; (a * 0.0).normalize_or_zero(); a.is_normalized();
            a.project_onto(b); a.reject_from(b); a.project_onto_normalized(b.normalize()); a.reflect(b.normalize());
            u.normalize().refract(v.normalize(), t * 0.9); Vec3::new(0.8, -0.6, 0.0).refract(Vec3::Y, 1.5 + t);
            a.move_towards(b, t * 8.0 - 1.0); a.clamp_length(3.0, 5.0); a.clamp_length_min(4.0); a.clamp_length_max(4.0);
            u.cross(v); u.angle_between(v); u.angle_to(v, u.cross(v).normalize()); u.angle_to(v, v.cross(u).normalize());
            u.any_orthogonal_vector(); u.normalize().any_orthonormal_vector(); u.normalize().any_orthonormal_pair().0;
            u.rotate_x(t); u.rotate_y(t); u.rotate_z(t); u.rotate_axis(v.normalize(), t);
            u.rotate_towards(v, t * 6.0 - 3.0); u.slerp(v, t);
            p.perp(); p.perp_dot(q); p.rotate(q); p.to_angle(); Vec2::from_angle(t); p.angle_to(q);
            p.rotate_angle(t); p.rotate_towards(q, t * 6.0 - 3.0);
        }
    }

    #[test]
    fn quaternions(a in ordinary(), b in ordinary(), t in 0f32..1.0) {
        let (p, q) = (ours::Quat::from_vec4(a.normalize()), ours::Quat::from_vec4(b.normalize()));
        let (u, v) = (a.xyz().normalize(), b.xyz().normalize());
        prop_assume!(p.dot(q).abs() < 0.99 && u.dot(v).abs() < 0.99);
        agree! { [p, q, u, v, t]
            p * q; p * u; p.inverse(); p.conjugate(); p.dot(q); (p + q * t).normalize(); p.angle_between(q);
            p.lerp(q, t); p.slerp(q, t); p.slerp(q, t * 3.0 - 1.0); p.slerp_long(q, t); p.rotate_towards(q, t * 6.0 - 3.0);
            p.to_axis_angle().0; p.to_axis_angle().1; (p * p.w.signum()).to_scaled_axis(); Quat::from_scaled_axis(u * t);
            Quat::from_axis_angle(u, t); Quat::from_rotation_x(t); Quat::from_rotation_y(t); Quat::from_rotation_z(t);
            Quat::from_rotation_arc(u, v); Quat::from_rotation_arc_colinear(u, v); [p, q, p].iter().product::<Quat>();
            Quat::from_rotation_arc_2d(Vec2::Y, u.xy().normalize()); p.is_near_identity(); (p * p.inverse()).normalize().is_near_identity();
            Quat::from_mat4(&Mat4::from_quat(p)); Quat::from_affine3(&Affine3::from_quat(p)); Quat::default();
            p.to_euler(EulerRot::default()).1;
        }
    }

    #[test]
    fn matrices(m in strategy::mat4::<f32>(), n in strategy::mat4::<f32>(), a in ordinary(), b in ordinary(), q in strategy::rotation::<f32>()) {
        let (u, v, t) = (a.xyz(), b.xyz(), a.w);
        let sound = m + Mat4::IDENTITY * 4.0;
        let model = Mat4::from_scale_rotation_translation(u, q, v);
        agree! { [m, n, a, u, v, t, q, sound, model]
            m * n; m * a; m + n; m - n; m * t; t * m; m / t; -m; m.transpose(); m.determinant(); m.row(1); m.col(2); m.abs();
            m.diagonal(); Mat4::from_rows_array(&m.to_cols_array()); Mat4::from_cols_array(&m.to_rows_array());
            sound.inverse(); sound.try_inverse().unwrap(); (m * 0.0).inverse_or_zero(); sound.project_point3(u * 0.1);
            Mat3::from_mat4(m) * Mat3::from_mat4(n); Mat3::from_mat4(sound).inverse(); Mat3::from_mat4(m).determinant();
            Mat2::from_mat3(Mat3::from_mat4(sound)).inverse(); Mat2::from_scale_angle(u.xy(), t) * v.xy();
            Mat4::from_scale_rotation_translation(u, q, v); Mat4::from_rotation_translation(q, v); Mat4::from_diagonal(a);
            Mat4::from_translation(u); Mat4::from_scale(u); Mat4::from_axis_angle(u.normalize(), t);
            Mat4::from_rotation_x(t); Mat4::from_rotation_y(t); Mat4::from_rotation_z(t); Mat4::from_euler(EulerRot::ZXY, u.x, u.y, u.z);
            model.transform_point3(u); model.transform_vector3(u); model.to_scale_rotation_translation().0;
            model.to_scale_rotation_translation().1; model.to_scale_rotation_translation().2;
            Mat3::from_scale_angle_translation(u.xy(), t, v.xy()).transform_point2(v.yz());
            (Mat3::from_translation(u.xy()) * Mat3::from_angle(t) * Mat3::from_scale(v.xy())).transform_vector2(u.yz());
            Affine3::from_mat4(model).inverse(); Affine3::from_mat4(model) * Affine3::from_rotation_translation(q, u);
            Affine3::from_mat4(model) * m; m * Affine3::from_mat4(model); Affine3::from_mat4(model).transform_point3(u);
            m.transpose_mul_vec4(a); m.mul_diagonal_scale(a); m.add_mat4(&n).sub_mat4(&sound).mul_scalar(t).div_scalar(2.0);
            (m.abs() + model.abs() + Mat4::from_cols(a, a, a, a).abs()).recip(); t / Mat4::from_cols(a, a, a, a);
            Mat3::from_mat4_minor(m, 1, 2); Mat2::from_mat3_minor(Mat3::from_mat4(m), 2, 0);
            Mat4::from_rows_slice(&m.to_cols_array()); { let mut m = m; m.set_row(1, a); m };
        }
        let planar = ours::Affine2::from_scale_angle_translation(u.xy(), t, v.xy());
        agree! { [m, u, v, t, planar]
            Affine2::from_scale_angle_translation(u.xy(), t, v.xy()); Affine2::from_angle_translation(t, u.xy());
            planar.inverse(); planar * Affine2::from_mat3(Mat3::from_mat4(m)); planar * Mat3::from_mat4(m);
            Mat3::from_mat4(m) * planar; planar.transform_point2(u.yz()); planar.transform_vector2(u.yz());
            planar.to_scale_angle_translation().0; Affine2::from_cols_slice(&m.to_cols_array()); planar.z_axis;
        }
    }

    #[test]
    fn euler_angles(order in strategy::euler_rot(), a in -3f32..3.0, b in 0.1f32..1.47, c in -3f32..3.0) {
        let truth = glam::DQuat::from_euler(peer_order(order), a.into(), b.into(), c.into());
        assert_same_rotation(ours::Quat::from_euler(order, a, b, c), truth, 1e-6);
        for q in [truth, truth.inverse()] {
            let angles = ours::DVec3::from(ours::DQuat::from(q).to_euler(order));
            let mut truth = ours::DVec3::from(q.to_euler(peer_order(order)));
            // In half of these orders glam gives the other solution, with a negative middle angle.
            if repeats_an_axis(order) && truth.y < 0.0 {
                truth = ours::dvec3(truth.x - PI.copysign(truth.x), -truth.y, truth.z - PI.copysign(truth.z));
            }
            assert_near!(angles, truth, 1e-11);
        }
    }

    #[test]
    fn conversions_in_the_hard_regions((p, q) in strategy::rotation_pair::<f32>(), m in strategy::rotation_mat3::<f32>()) {
        let (wide_p, wide_q) = (p.widen().normalize(), q.widen().normalize());
        assert_same_rotation(p * q, wide_p * wide_q, 1e-6);
        assert_same_rotation(ours::Quat::from_mat3(&m), glam::DQuat::from_mat3(&m.widen()), 1e-6);
        assert_near!(ours::Mat3::from_quat(p).as_dmat3(), glam::DMat3::from_quat(wide_p).into(), 1e-6);
        assert_same_rotation(p, glam::DQuat::from_scaled_axis(p.to_scaled_axis().widen()), 1e-6);
        if wide_p.dot(wide_q).abs() > 1e-6 {
            assert_same_rotation(p.slerp(q, 0.25), wide_p.slerp(wide_q, 0.25), 1e-6);
        }
    }

    #[test]
    fn cameras(a in ordinary(), b in ordinary(), near in 0.1f32..1.0) {
        use glam::dcamera::{lh, rh};
        let (eye, target, up) = (a.xyz(), b.xyz(), ours::Vec3::Y);
        prop_assume!((target - eye).xz().length() > 0.5);
        let [e, t, u] = [eye, target, up].map(Widen::widen);
        let (n, opengl, webgpu, vulkan) = (f64::from(near), Clip::OPENGL, Clip::WEBGPU, Clip::VULKAN);
        let look = Mat4::from_quat(ours::Quat::look_rotation(target - eye, up).inverse());
        for (row, (result, truth)) in [
            (Mat4::look_at_rh(eye, target, up), rh::view::look_at_mat4(e, t, u)),
            (Mat4::look_at_lh(eye, target, up), lh::view::look_at_mat4(e, t, u)),
            (Mat4::look_to_rh(eye, target, up), rh::view::look_to_mat4(e, t.normalize(), u)),
            (ours::Affine3::look_to_lh(eye, target, up).into(), lh::view::look_to_mat4(e, t.normalize(), u)),
            (look, glam::DMat4::from_quat(rh::view::look_at_quat(e, t, u))),
            (Mat4::perspective(1.0, 1.5, near, 50.0, opengl), rh::proj::opengl::perspective(1.0, 1.5, n, 50.0)),
            (Mat4::perspective(1.0, 1.5, near, 50.0, vulkan), rh::proj::vulkan::perspective(1.0, 1.5, n, 50.0)),
            (Mat4::perspective(1.0, 1.5, near, 50.0, webgpu.left_handed()), lh::proj::directx::perspective(1.0, 1.5, n, 50.0)),
            (Mat4::perspective_infinite(1.0, 1.5, near, webgpu), rh::proj::directx::perspective_infinite(1.0, 1.5, n)),
            (Mat4::perspective_infinite(1.0, 1.5, near, webgpu.reversed_depth()), rh::proj::directx::perspective_infinite_reverse(1.0, 1.5, n)),
            (Mat4::frustum(-1.0, 2.0, -3.0, 5.0, near, 50.0, opengl), rh::proj::opengl::frustum(-1.0, 2.0, -3.0, 5.0, n, 50.0)),
            (Mat4::orthographic(-1.0, 2.0, -3.0, 5.0, near, 50.0, webgpu), rh::proj::directx::orthographic(-1.0, 2.0, -3.0, 5.0, n, 50.0)),
        ].into_iter().enumerate() {
            assert_agree(result.widen().numbers(), truth.numbers(), &format!("camera {row}"));
        }
        macro_rules! same_paths {
            ($($($part:ident)::+($($ours:tt)+) $theirs:tt;)+) => {$(
                let (result, truth) = (ours::camera::$($part)::+($($ours)+), glam::dcamera::$($part)::+ $theirs);
                let double = ours::dcamera::$($part)::+ $theirs;
                assert_agree(result.widen().numbers(), truth.numbers(), stringify!($($part)+));
                assert_agree(glam::DMat4::from(double).numbers(), truth.numbers(), stringify!($($part)+));
            )+};
        }
        same_paths! {
            lh::proj::opengl::perspective(1.0, 1.5, near, 50.0) (1.0, 1.5, n, 50.0);
            rh::proj::vulkan::perspective_infinite(1.0, 1.5, near) (1.0, 1.5, n);
            lh::proj::directx::perspective_infinite_reverse(1.0, 1.5, near) (1.0, 1.5, n);
            rh::proj::directx::frustum(-1.0, 2.0, -3.0, 5.0, near, 50.0) (-1.0, 2.0, -3.0, 5.0, n, 50.0);
            lh::proj::opengl::orthographic(-1.0, 2.0, -3.0, 5.0, near, 50.0) (-1.0, 2.0, -3.0, 5.0, n, 50.0);
            rh::proj::vulkan::orthographic(-1.0, 1.0, -3.0, 3.0, near, 50.0) (-1.0, 1.0, -3.0, 3.0, n, 50.0);
        }
        let (lh_view, rh_view) = (ours::camera::lh::view::look_at_affine3a, ours::camera::rh::view::look_at_quat);
        assert_agree(Mat4::from(lh_view(eye, target, up)).widen().numbers(), lh::view::look_at_mat4(e, t, u).numbers(), "lh");
        assert_agree(rh_view(eye, target, up).widen().numbers(), rh::view::look_at_quat(e, t, u).numbers(), "rh");
    }
}

#[test]
fn display() {
    let (v, m) = (ours::vec3(1.0, -2.5, 1e-3), ours::Mat2::from_angle(1.0));
    assert_eq!(
        format!("{v} {m:.2}"),
        format!("{} {:.2}", glam::Vec3::from(v), glam::Mat2::from(m))
    );
    assert_eq!(
        ours::Quat::IDENTITY.to_string(),
        glam::Quat::IDENTITY.to_string()
    );
}

#[test]
fn rounding_is_exact_at_every_size() {
    let edges = [
        0.499_999_97,
        0.5,
        2.5,
        4_194_304.5,
        8_388_607.5,
        8_388_609.0,
        f32::MAX,
    ];
    let sweep = (0..f32::MAX.to_bits()).step_by(40_009).map(f32::from_bits);
    for x in edges.into_iter().chain(sweep) {
        let (v, peer) = (ours::vec2(x, -x), glam::vec2(x, -x));
        let truths = [
            peer.floor(),
            peer.ceil(),
            peer.round(),
            peer.trunc(),
            peer.rem_euclid(glam::Vec2::splat(0.3)),
        ];
        assert_eq!(
            [
                v.floor(),
                v.ceil(),
                v.round(),
                v.trunc(),
                v.rem_euclid(ours::Vec2::splat(0.3))
            ],
            truths.map(Into::<ours::Vec2>::into),
            "{x}"
        );
        if x < 1e6 {
            let truth = peer
                .as_dvec2()
                .div_euclid(glam::DVec2::splat(0.3f32.into()));
            assert_eq!(
                v.div_euclid(ours::Vec2::splat(0.3)).as_dvec2(),
                truth.into(),
                "{x}"
            );
        }
    }
}

/// The rows of docs/porting.md that no other test holds.
#[test]
fn deliberate_differences() {
    macro_rules! both {
        ($expression:expr => $theirs:expr, $ours:expr) => {{
            #[allow(unused_imports)]
            use ours::{Quat, Vec2, Vec3};
            assert_eq!(format!("{:.2}", $expression), $ours);
            {
                #[allow(unused_imports)]
                use glam::{Quat, Vec2, Vec3};
                assert_eq!(format!("{:.2}", $expression), $theirs);
            }
        }};
    }
    both!(Quat::from_rotation_arc(Vec3::X, -Vec3::X).xyz().abs() => "[0.00, 1.00, 0.00]", "[0.00, 0.00, 1.00]");
    both!((-Quat::IDENTITY).to_axis_angle().1 => "0.00", "6.28");
    both!((-Vec2::X).to_angle() => "-3.14", "3.14");
    both!(Vec2::new(-0.0, f32::NAN).min(Vec2::ZERO) => "[0.00, 0.00]", "[-0.00, NaN]");
    both!(Vec2::new(-0.0, f32::NAN).saturate() => "[0.00, 0.00]", "[-0.00, NaN]");
    both!(Vec2::new(1.0, f32::NAN).min_element() => "NaN", "1.00");
    both!(Vec2::new(f32::NAN, 1.0).min_element() => "1.00", "NaN");
    both!(Vec2::new(-0.0, -f32::NAN).is_negative_bitmask() => "3", "1");
    both!(Vec2::splat(4097.0).mul_add(Vec2::splat(4097.0), Vec2::splat(-16_785_408.0)).x => "1.00", "0.00");
}
