//! One value at a time, beside glam.

use std::hint::black_box;

use isoquat_math::{Affine3A, EulerRot, Mat3, Mat4, Quat, Vec3, Vec3A};

use crate::inputs::{Inputs, ToGlam};
use crate::race::{Race, map, map2};
use crate::timer::Timer;

/// Costs no instruction, and keeps the compiler from spreading a loop's items over SIMD lanes.
#[inline(always)]
fn alone<T>(result: T) -> T {
    black_box(());
    result
}

pub fn benchmarks(timer: &Timer) {
    if !timer.runs_family("single") {
        return;
    }
    let mut inputs = Inputs::new(timer.items());
    let (from, to) = (inputs.list(Inputs::quat), inputs.list(Inputs::quat));
    let (left, right) = (
        inputs.list(Inputs::transform),
        inputs.list(Inputs::transform),
    );
    let (points, targets) = (inputs.list(Inputs::point), inputs.list(Inputs::point));
    let (vectors, angles) = (inputs.list(Inputs::vec4), inputs.list(Inputs::angles));
    let rotations = inputs.list(|inputs| Mat3::from_quat(inputs.quat()));
    let blends = inputs.list(|inputs| inputs.quat() * (inputs.fraction() + 0.5));
    let padded = |inputs: &mut Inputs| Vec3A::from(inputs.point());
    let (first, second) = (inputs.list(padded), inputs.list(padded));
    let affine = |inputs: &mut Inputs| Affine3A::from_mat4(inputs.transform());
    let (parents, children) = (inputs.list(affine), inputs.list(affine));
    let (t, up) = black_box((0.3, Vec3::Y));
    let glam_up = up.to_glam();

    macro_rules! race {
        ($work:literal, $map:ident, |$($list:ident),+| $ours:expr, $theirs:expr) => {{
            let mut race = Race::new(timer, "single", $work, timer.items());
            race.enter("isoquat", |out| $map($(&$list,)+ out, move |$($list),+| alone($ours)));
            $(let $list = $list.to_glam();)+
            race.enter("glam", |out| $map($(&$list,)+ out, move |$($list),+| alone($theirs)));
        }};
        ($work:literal, $map:ident, |$($list:ident),+| $both:expr) => {
            race!($work, $map, |$($list),+| $both, $both)
        };
    }

    race!("mat4_product", map2, |left, right| left * right);
    race!("mat4_inverse", map, |left| left.inverse());
    race!("try_inverse", map, |left| left
        .try_inverse()
        .unwrap_or_default());
    race!("vec3a_cross", map2, |first, second| first.cross(second));
    race!("vec3a_dot", map2, |first, second| first.dot(second));
    race!("vec3a_normalize", map, |first| first.normalize());
    race!("vec3a_rotate", map2, |from, first| from * first);
    race!("affine3a_point", map2, |parents, first| parents
        .transform_point3a(first));
    race!("affine3a_product", map2, |parents, children| parents
        * children);
    race!("affine3a_inverse", map, |parents| parents.inverse());
    race!("mat4_times_vector", map2, |left, vectors| left * vectors);
    race!("quat_product", map2, |from, to| from * to);
    race!("rotate_vector", map2, |from, points| from * points);
    race!("slerp", map2, |from, to| from.slerp(to, t));
    race!(
        "from_euler",
        map,
        |angles| Quat::from_euler(EulerRot::YXZ, angles.x, angles.y, angles.z),
        glam::Quat::from_euler(glam::EulerRot::YXZ, angles.x, angles.y, angles.z)
    );
    race!(
        "to_euler",
        map,
        |from| Vec3::from(from.to_euler(EulerRot::YXZ)),
        glam::Vec3::from(from.to_euler(glam::EulerRot::YXZ))
    );
    race!(
        "quat_from_matrix",
        map,
        |rotations| Quat::from_mat3(&rotations),
        glam::Quat::from_mat3(&rotations)
    );
    race!(
        "quat_to_matrix",
        map,
        |from| Mat4::from_quat(from),
        glam::Mat4::from_quat(from)
    );
    race!("normalize_vector", map, |points| points.normalize());
    race!("normalize_quat", map, |blends| blends.normalize());
    race!(
        "look_at",
        map2,
        |points, targets| Mat4::look_at_rh(points, targets, up),
        glam::camera::rh::view::look_at_mat4(points, targets, glam_up)
    );
}
