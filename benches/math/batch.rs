//! The batch functions beside loops over glam, and over isoquat's own single-value calls.

use std::hint::black_box;

use glam::Vec3A;
use isoquat_math::batch::{self, Level};
use isoquat_math::{Aabb, Affine3, Clip, EulerRot, Frustum, Mat4, Quat, Sphere, Vec3, Vec4};

use crate::inputs::{Inputs, ToGlam};
use crate::race::{Race, map, map2, map3};
use crate::timer::Timer;

/// Which races to run, and at what size.
#[derive(Clone, Copy)]
struct Family {
    name: &'static str,
    len: usize,
    against_glam: bool,
    against_own_loop: bool,
}

pub fn benchmarks(timer: &Timer) {
    let full = Family {
        name: "batch",
        len: timer.items(),
        against_glam: true,
        against_own_loop: false,
    };
    full.run(timer);
    Family {
        name: "small",
        len: 8,
        against_glam: false,
        against_own_loop: true,
    }
    .run(timer);

    let best = Level::current();
    if best == Level::Avx2 {
        Level::Simd128.force();
        Family {
            name: "simd128",
            ..full
        }
        .run(timer);
        best.force();
    }
}

/// Enters a batch call, and then the loops that the family asks for.
macro_rules! race {
    ($family:ident, $timer:ident, $work:literal, $out:ident => $batch:expr,
     $map:ident, |$($list:ident),+| $ours:expr, $theirs:expr) => {{
        let mut race = Race::new($timer, $family.name, $work, $family.len);
        race.enter("isoquat", |$out| $batch);
        if $family.against_own_loop {
            race.enter("loop", |out| $map($(&$list,)+ out, move |$($list),+| $ours));
        }
        if $family.against_glam {
            $(let $list = $list.to_glam();)+
            race.enter("glam", |out| $map($(&$list,)+ out, move |$($list),+| $theirs));
        }
        race
    }};
    ($family:ident, $timer:ident, $work:literal, $out:ident => $batch:expr,
     $map:ident, |$($list:ident),+| $both:expr) => {
        race!($family, $timer, $work, $out => $batch, $map, |$($list),+| $both, $both)
    };
}

impl Family {
    fn run(self, timer: &Timer) {
        if !timer.runs_family(self.name) {
            return;
        }
        self.rotations(timer);
        self.vectors(timer);
        self.matrices(timer);
        self.skinning(timer);
        self.culling(timer);
    }

    fn rotations(self, timer: &Timer) {
        let mut inputs = Inputs::new(self.len);
        let (from, to) = (inputs.list(Inputs::quat), inputs.list(Inputs::quat));
        let (times, angles) = (inputs.list(Inputs::fraction), inputs.list(Inputs::angles));
        let blends = inputs.list(|inputs| inputs.quat() * (inputs.fraction() + 0.5));
        let t = black_box(0.3);

        race!(self, timer, "slerp", out => batch::slerp(&from, &to, t, out),
            map2, |from, to| from.slerp(to, t));
        race!(self, timer, "slerp_each", out => batch::slerp_each(&from, &to, &times, out),
            map3, |from, to, times| from.slerp(to, times));
        race!(self, timer, "nlerp", out => batch::nlerp(&from, &to, t, out),
            map2, |from, to| from.lerp(to, t));
        race!(self, timer, "quat_product", out => batch::mul_quats(&from, &to, out),
            map2, |from, to| from * to);
        race!(self, timer, "normalize_quats", out => batch::normalize_quats(&blends, out),
            map, |blends| blends.normalize());
        race!(self, timer, "from_euler", out => batch::quats_from_euler(EulerRot::YXZ, &angles, out),
            map, |angles| Quat::from_euler(EulerRot::YXZ, angles.x, angles.y, angles.z),
            glam::Quat::from_euler(glam::EulerRot::YXZ, angles.x, angles.y, angles.z));
        race!(self, timer, "to_euler", out => batch::quats_to_euler(EulerRot::YXZ, &from, out),
            map, |from| Vec3::from(from.to_euler(EulerRot::YXZ)),
            glam::Vec3::from(from.to_euler(glam::EulerRot::YXZ)));
        race!(self, timer, "quat_to_matrix", out => batch::quats_to_mat4(&from, out),
            map, |from| Mat4::from_quat(from), glam::Mat4::from_quat(from));
    }

    fn vectors(self, timer: &Timer) {
        let mut inputs = Inputs::new(self.len);
        let (points, rotations) = (inputs.list(Inputs::point), inputs.list(Inputs::quat));
        let (matrix, rotation) = (inputs.transform(), inputs.quat());
        let (glam_matrix, glam_rotation) = (matrix.to_glam(), rotation.to_glam());
        let padded: Vec<Vec3A> = points.iter().map(|point| point.to_glam().into()).collect();
        let against_padded = self.name == "batch";

        let mut race = race!(self, timer, "transform_points", out => batch::transform_points(&matrix, &points, out),
            map, |points| matrix.transform_point3(points), glam_matrix.transform_point3(points));
        if against_padded {
            race.enter("glam_vec3a", |out| {
                map(&padded, out, move |point| {
                    glam_matrix.transform_point3a(point)
                })
            });
        }
        drop(race);
        let mut race = race!(self, timer, "rotate_vectors", out => batch::rotate_vectors(rotation, &points, out),
            map, |points| rotation * points, glam_rotation * points);
        if against_padded {
            race.enter("glam_vec3a", |out| {
                map(&padded, out, move |point| glam_rotation * point)
            });
        }
        drop(race);
        race!(self, timer, "rotate_vectors_each", out => batch::rotate_vectors_each(&rotations, &points, out),
            map2, |rotations, points| rotations * points);
        race!(self, timer, "project_points", out => batch::project_points(&matrix, &points, out),
            map, |points| matrix.project_point3(points), glam_matrix.project_point3(points));
        race!(self, timer, "normalize_vectors", out => batch::normalize_vectors(&points, out),
            map, |points| points.normalize());
    }

    fn matrices(self, timer: &Timer) {
        let mut inputs = Inputs::new(self.len);
        let (left, right) = (
            inputs.list(Inputs::transform),
            inputs.list(Inputs::transform),
        );
        let affine = |inputs: &mut Inputs| Affine3::from_mat4(inputs.transform());
        let (parents, children) = (inputs.list(affine), inputs.list(affine));
        let (scales, turns, places) = (
            inputs.list(Inputs::scale),
            inputs.list(Inputs::quat),
            inputs.list(Inputs::point),
        );
        let camera = inputs.transform();
        let glam_camera = camera.to_glam();

        race!(self, timer, "mat4_product", out => batch::mul_mat4s(&left, &right, out),
            map2, |left, right| left * right);
        race!(self, timer, "mat4_premultiply", out => batch::premul_mat4s(&camera, &right, out),
            map, |right| camera * right, glam_camera * right);
        race!(self, timer, "mat4_inverse", out => batch::invert_mat4s(&left, out),
            map, |left| left.inverse());
        race!(self, timer, "affine_product", out => batch::mul_affines(&parents, &children, out),
            map2, |parents, children| parents * children);
        race!(self, timer, "compose", out => batch::compose_transforms(&scales, &turns, &places, out),
            map3, |scales, turns, places| Mat4::from_scale_rotation_translation(scales, turns, places),
            glam::Mat4::from_scale_rotation_translation(scales, turns, places));
    }

    fn skinning(self, timer: &Timer) {
        const JOINTS: u16 = 64;
        let ours = Inputs::new(JOINTS.into()).list(Inputs::transform);
        let theirs = ours.to_glam();
        let (palette, glam_palette) = (ours.as_slice(), theirs.as_slice());
        let mut inputs = Inputs::new(self.len);
        let joints = inputs.list(|inputs| inputs.joints(JOINTS));
        let (weights, points) = (inputs.list(Inputs::weights), inputs.list(Inputs::point));

        macro_rules! blend {
            ($palette:ident, $joints:ident, $weights:ident) => {
                $palette[usize::from($joints[0])] * $weights.x
                    + $palette[usize::from($joints[1])] * $weights.y
                    + $palette[usize::from($joints[2])] * $weights.z
                    + $palette[usize::from($joints[3])] * $weights.w
            };
        }
        race!(self, timer, "skinning", out => batch::skin_points(palette, &joints, &weights, &points, out),
            map3, |joints, weights, points| blend!(palette, joints, weights).transform_point3(points),
            blend!(glam_palette, joints, weights).transform_point3(points));
    }

    fn culling(self, timer: &Timer) {
        let mut inputs = Inputs::new(self.len);
        // About half of the shapes are in view.
        let view = Mat4::look_at_rh(Vec3::new(3.0, 2.0, 11.0), Vec3::ZERO, Vec3::Y);
        let projection = Mat4::perspective(1.0, 1.5, 0.1, 100.0, Clip::WEBGPU);
        let frustum = black_box(Frustum::from_matrix(&(projection * view), Clip::WEBGPU));
        let spheres = inputs.list(|inputs| Sphere::new(inputs.point(), inputs.fraction()));
        let boxes =
            inputs.list(|inputs| Aabb::from_center_half_size(inputs.point(), inputs.scale()));
        let planes = frustum.planes.map(|plane| plane.to_vec4().to_glam());

        let mut race = Race::new(timer, self.name, "cull_spheres", self.len);
        race.enter("isoquat", |out| {
            batch::cull_spheres(&frustum, &spheres, out)
        });
        if self.against_own_loop {
            race.enter("loop", |out| {
                mask(&spheres, out, move |sphere| {
                    frustum.intersects_sphere(sphere)
                })
            });
        }
        if self.against_glam {
            let spheres: Vec<Vec4> = spheres
                .iter()
                .map(|sphere| sphere.center.extend(sphere.radius))
                .collect();
            let spheres = spheres.to_glam();
            let is_inside =
                |plane: &glam::Vec4, sphere: glam::Vec4| plane.dot(sphere.with_w(1.0)) >= -sphere.w;
            race.enter("glam", |out| {
                mask(&spheres, out, move |sphere| {
                    planes.iter().all(|plane| is_inside(plane, sphere))
                });
            });
            race.enter("glam_branchless", |out| {
                mask(&spheres, out, move |sphere| {
                    planes
                        .iter()
                        .fold(true, |all, plane| all & is_inside(plane, sphere))
                });
            });
        }
        drop(race);

        let mut race = Race::new(timer, self.name, "cull_boxes", self.len);
        race.enter("isoquat", |out| batch::cull_aabbs(&frustum, &boxes, out));
        if self.against_own_loop {
            race.enter("loop", |out| {
                mask(&boxes, out, move |aabb| frustum.intersects_aabb(aabb))
            });
        }
        if self.against_glam {
            let padded = |v: Vec3| Vec3A::from(v.to_glam());
            let boxes: Vec<_> = boxes
                .iter()
                .map(|aabb| (padded(aabb.center()), padded(aabb.size() * 0.5)))
                .collect();
            race.enter("glam", |out| {
                mask(&boxes, out, move |(center, half)| {
                    planes.iter().all(|&plane| {
                        plane.dot(center.extend(1.0)) >= -Vec3A::from_vec4(plane).abs().dot(half)
                    })
                });
            });
        }
    }
}

#[inline(never)]
fn mask<T: Copy>(shapes: &[T], out: &mut [u64], is_visible: impl Fn(T) -> bool) {
    for (shapes, word) in shapes.chunks(64).zip(out) {
        *word = shapes
            .iter()
            .rev()
            .fold(0, |word, &shape| word << 1 | u64::from(is_visible(shape)));
    }
}
