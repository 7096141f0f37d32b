//! Each batch function against a loop over its single-value call.

use isoquat_math::batch::{self, Level};
use isoquat_math::{Aabb, Affine3, Clip, EulerRot, Frustum, Mat3, Mat4, Quat, Sphere, Vec3};

use crate::support::{Values, assert_same_bits, at_every_level, lengths};

struct Case {
    level: Level,
    len: usize,
}

fn every_case(test: impl Fn(Case, &mut Values)) {
    at_every_level(|level| {
        lengths().for_each(|len| test(Case { level, len }, &mut Values::new(len)))
    });
}

impl Case {
    /// Runs `batch` on a slice that starts as `before`, at an alignment that varies with the length.
    #[track_caller]
    fn check_from<T: bytemuck::Pod + std::fmt::Debug>(
        &self,
        before: &[T],
        batch: impl FnOnce(&mut [T]),
        single: impl Fn(usize) -> T,
    ) {
        let mut numbers = vec![0.0f32; self.len % 7];
        numbers.extend(bytemuck::cast_slice(before));
        numbers.push(UNTOUCHED);
        let (guard, numbers) = numbers.split_last_mut().unwrap();
        let out = bytemuck::cast_slice_mut(&mut numbers[self.len % 7..]);
        batch(out);
        let expected: Vec<T> = (0..self.len).map(single).collect();
        assert_same_bits(out, &expected, (self.level, self.len));
        assert_eq!(*guard, UNTOUCHED);
    }

    #[track_caller]
    fn check<T: bytemuck::Pod + std::fmt::Debug>(
        &self,
        batch: impl FnOnce(&mut [T]),
        single: impl Fn(usize) -> T,
    ) {
        let blank = vec![UNTOUCHED; self.len * size_of::<T>() / 4];
        self.check_from(bytemuck::cast_slice(&blank), batch, single);
    }

    #[track_caller]
    fn check_mask(&self, batch: impl FnOnce(&mut [u64]), single: impl Fn(usize) -> bool) {
        let mut words = vec![u64::MAX; self.len.div_ceil(64)];
        batch(&mut words);
        let found: Vec<bool> = words
            .iter()
            .flat_map(|word| (0..64).map(move |bit| word >> bit & 1 == 1))
            .collect();
        let expected: Vec<bool> = (0..found.len())
            .map(|index| index < self.len && single(index))
            .collect();
        assert_eq!(found, expected, "{:?}, {}", self.level, self.len);
        let visible = found.iter().filter(|&&bit| bit).count();
        assert!(
            self.len < 100 || (self.len / 10..self.len * 9 / 10).contains(&visible),
            "the scene is one-sided"
        );
    }
}

const UNTOUCHED: f32 = 12345.0;

#[test]
fn every_level_of_this_cpu_is_available() {
    let mut expected = vec![Level::Plain];
    if cfg!(any(target_arch = "x86_64", target_arch = "aarch64")) {
        expected.push(Level::Simd128);
    }
    #[cfg(target_arch = "x86_64")]
    if is_x86_feature_detected!("avx2") {
        expected.push(Level::Avx2);
    }
    assert_eq!(Level::available().collect::<Vec<_>>(), expected);
}

#[test]
fn quaternion_products_and_lengths() {
    every_case(|case, values| {
        let (a, b) = (
            values.list(case.len, Values::any_quat),
            values.list(case.len, Values::any_quat),
        );
        case.check(|out| batch::mul_quats(&a, &b, out), |i| a[i] * b[i]);
        case.check_from(&a, |a| batch::mul_quats_in_place(a, &b), |i| a[i] * b[i]);
        case.check(|out| batch::normalize_quats(&a, out), |i| a[i].normalize());
        case.check_from(&a, batch::normalize_quats_in_place, |i| a[i].normalize());
    });
}

#[test]
fn interpolation() {
    every_case(|case, values| {
        let a = values.list(case.len, Values::rotation);
        let b: Vec<Quat> = a.iter().map(|&start| values.partner(start)).collect();
        for t in [0.0, values.0.f32(), 1.0, -0.5, 1.25, f32::NAN] {
            case.check(|out| batch::slerp(&a, &b, t, out), |i| a[i].slerp(b[i], t));
            case.check_from(
                &a,
                |a| batch::slerp_in_place(a, &b, t),
                |i| a[i].slerp(b[i], t),
            );
            case.check(|out| batch::nlerp(&a, &b, t, out), |i| a[i].nlerp(b[i], t));
            case.check_from(
                &a,
                |a| batch::nlerp_in_place(a, &b, t),
                |i| a[i].nlerp(b[i], t),
            );
        }
        let t = values.list(case.len, Values::fraction);
        case.check(
            |out| batch::slerp_each(&a, &b, &t, out),
            |i| a[i].slerp(b[i], t[i]),
        );
        case.check(
            |out| batch::nlerp_each(&a, &b, &t, out),
            |i| a[i].nlerp(b[i], t[i]),
        );
    });
}

#[test]
fn conversions() {
    every_case(|case, values| {
        let (quats, angles) = (
            values.list(case.len, Values::rotation),
            values.list(case.len, Values::vec3),
        );
        case.check(
            |out| batch::quats_to_mat3(&quats, out),
            |i| Mat3::from_quat(quats[i]),
        );
        case.check(
            |out| batch::quats_to_mat4(&quats, out),
            |i| Mat4::from_quat(quats[i]),
        );
        for order in EulerRot::ALL {
            let from_euler =
                |i: usize| Quat::from_euler(order, angles[i].x, angles[i].y, angles[i].z);
            case.check(
                |out| batch::quats_from_euler(order, &angles, out),
                from_euler,
            );
            case.check(
                |out| batch::quats_to_euler(order, &quats, out),
                |i| quats[i].to_euler(order).into(),
            );
            // A whole group in gimbal lock takes a path of its own.
            let locked =
                vec![Quat::from_euler(order, 0.3, std::f32::consts::FRAC_PI_2, 0.1); case.len];
            case.check(
                |out| batch::quats_to_euler(order, &locked, out),
                |i| locked[i].to_euler(order).into(),
            );
        }
    });
}

#[test]
fn vectors() {
    every_case(|case, values| {
        let v = values.list(case.len, |values| {
            values.such_that(Values::vec3, |v| v != Vec3::ZERO)
        });
        let (each, q, m) = (
            values.list(case.len, Values::rotation),
            values.rotation(),
            values.mat4(),
        );
        case.check(|out| batch::rotate_vectors(q, &v, out), |i| q * v[i]);
        case.check_from(&v, |v| batch::rotate_vectors_in_place(q, v), |i| q * v[i]);
        case.check(
            |out| batch::rotate_vectors_each(&each, &v, out),
            |i| each[i] * v[i],
        );
        case.check(
            |out| batch::transform_points(&m, &v, out),
            |i| m.transform_point3(v[i]),
        );
        case.check_from(
            &v,
            |v| batch::transform_points_in_place(&m, v),
            |i| m.transform_point3(v[i]),
        );
        case.check(
            |out| batch::transform_vectors(&m, &v, out),
            |i| m.transform_vector3(v[i]),
        );
        case.check_from(
            &v,
            |v| batch::transform_vectors_in_place(&m, v),
            |i| m.transform_vector3(v[i]),
        );
        case.check(
            |out| batch::project_points(&m, &v, out),
            |i| m.project_point3(v[i]),
        );
        case.check_from(
            &v,
            |v| batch::project_points_in_place(&m, v),
            |i| m.project_point3(v[i]),
        );
        case.check(
            |out| batch::normalize_vectors(&v, out),
            |i| v[i].normalize(),
        );
        case.check_from(&v, batch::normalize_vectors_in_place, |i| v[i].normalize());
        let tiny = vec![Vec3::new(3e-30, 0.0, -4e-30); case.len];
        case.check(
            |out| batch::normalize_vectors(&tiny, out),
            |i| tiny[i].normalize(),
        );
    });
}

#[test]
fn matrices() {
    every_case(|case, values| {
        let (a, b, m) = (
            values.list(case.len, Values::invertible),
            values.list(case.len, Values::mat4),
            values.mat4(),
        );
        case.check(|out| batch::mul_mat4s(&a, &b, out), |i| a[i] * b[i]);
        case.check(|out| batch::premul_mat4s(&m, &b, out), |i| m * b[i]);
        case.check_from(&b, |b| batch::premul_mat4s_in_place(&m, b), |i| m * b[i]);
        case.check(|out| batch::invert_mat4s(&a, out), |i| a[i].inverse());
        case.check_from(&a, batch::invert_mat4s_in_place, |i| a[i].inverse());

        let [a, b] =
            [a, b].map(|list| list.into_iter().map(Affine3::from_mat4).collect::<Vec<_>>());
        case.check(|out| batch::mul_affines(&a, &b, out), |i| a[i] * b[i]);

        let (s, t) = (
            values.list(case.len, Values::vec3),
            values.list(case.len, Values::vec3),
        );
        let r = values.list(case.len, Values::rotation);
        let compose = |i| Mat4::from_scale_rotation_translation(s[i], r[i], t[i]);
        case.check(|out| batch::compose_transforms(&s, &r, &t, out), compose);
    });
}

#[test]
fn skinning() {
    every_case(|case, values| {
        // The longest case reaches the last joint that `u16` can name.
        let last = if case.len > 1000 {
            u16::MAX
        } else {
            case.len as u16
        };
        let palette = values.list(usize::from(last) + 1, Values::mat4);
        let joints = values.list(case.len, |values| [(); 4].map(|()| values.0.u16(..=last)));
        let weights = values.list(case.len, Values::vec4);
        let (points, normals) = (
            values.list(case.len, Values::vec3),
            values.list(case.len, Values::vec3),
        );
        let matrix = |i: usize| {
            let ([a, b, c, d], w) = (
                joints[i].map(|joint| palette[usize::from(joint)]),
                weights[i],
            );
            a * w.x + b * w.y + c * w.z + d * w.w
        };
        let point = |i| matrix(i).transform_point3(points[i]);
        case.check(
            |out| batch::skin_points(&palette, &joints, &weights, &points, out),
            point,
        );
        let both = |out_points: &mut [Vec3]| {
            case.check(
                |out| {
                    batch::skin_vertices(
                        &palette, &joints, &weights, &points, &normals, out_points, out,
                    )
                },
                |i| matrix(i).transform_vector3(normals[i]),
            );
        };
        case.check(both, point);
    });
}

#[test]
fn culling() {
    let view = Mat4::look_at_rh(Vec3::new(3.0, 2.0, 6.0), Vec3::ZERO, Vec3::Y);
    let projections = [
        Mat4::perspective(1.0, 1.5, 0.1, 12.0, Clip::WEBGPU),
        Mat4::perspective_infinite(1.0, 1.5, 0.1, Clip::WEBGPU),
    ];
    every_case(|case, values| {
        let spheres = values.list(case.len, |values| {
            Sphere::new(values.vec3(), values.fraction().abs())
        });
        let boxes = values.list(case.len, |values| {
            Aabb::from_center_half_size(values.vec3(), values.vec3().abs() * 0.1)
        });
        for projection in projections {
            let frustum = Frustum::from_matrix(&(projection * view), Clip::WEBGPU);
            case.check_mask(
                |out| batch::cull_spheres(&frustum, &spheres, out),
                |i| frustum.intersects_sphere(spheres[i]),
            );
            case.check_mask(
                |out| batch::cull_aabbs(&frustum, &boxes, out),
                |i| frustum.intersects_aabb(boxes[i]),
            );
        }
    });
}
