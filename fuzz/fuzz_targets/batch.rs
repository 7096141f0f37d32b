//! Each batch function gives the bits of its single-value call, at every length and SIMD level.
#![no_main]

use std::array::from_fn;
use std::fmt::Debug;

use isoquat_fuzz::Input;
use isoquat_math::batch::{self, Level};
use isoquat_math::{Aabb, Affine3, EulerRot, Frustum, Mat3, Mat4, Plane, Quat, Sphere, Vec3, Vec4};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let input = &mut Input(bytes);
    let len = input.below(71) as usize;
    input.one_of(&[
        blends,
        quaternions,
        conversions,
        vectors,
        matrices,
        culling,
        skinning,
    ])(input, len);
});

/// The bits of each number, with every NaN alike.
trait Bits: Copy + Debug + Default {
    fn bits(self) -> impl Iterator<Item = Option<u32>>;
}

macro_rules! bits {
    ($($type:ty: $numbers:ident),+) => {$(
        impl Bits for $type {
            fn bits(self) -> impl Iterator<Item = Option<u32>> {
                self.$numbers().into_iter().map(|number| (!number.is_nan()).then(|| number.to_bits()))
            }
        }
    )+};
}

bits!(Vec3: to_array, Quat: to_array, Mat3: to_cols_array, Mat4: to_cols_array, Affine3: to_cols_array);

/// Runs `many` on a copy of `start` at each level, and compares each item with `single`.
#[track_caller]
fn agree_from<V: Bits>(start: &[V], many: &dyn Fn(&mut [V]), single: &dyn Fn(usize) -> V) {
    let expected: Vec<V> = (0..start.len()).map(single).collect();
    for level in Level::available() {
        level.force();
        let mut out = start.to_vec();
        many(&mut out);
        for (index, (found, expected)) in out.iter().zip(&expected).enumerate() {
            assert!(
                found.bits().eq(expected.bits()),
                "item {index} at {level:?}: {found:?} is not {expected:?}"
            );
        }
    }
}

#[track_caller]
fn agree<V: Bits>(len: usize, many: &dyn Fn(&mut [V]), single: &dyn Fn(usize) -> V) {
    agree_from(&vec![V::default(); len], many, single);
}

fn list<V>(len: usize, item: impl FnMut() -> V) -> Vec<V> {
    std::iter::repeat_with(item).take(len).collect()
}

fn any_vectors(input: &mut Input, len: usize) -> Vec<Vec3> {
    list(len, || input.vec3(Input::any))
}

fn blends(input: &mut Input, len: usize) {
    let amount = |input: &mut Input| {
        if input.below(8) == 7 {
            input.any()
        } else {
            input.fraction()
        }
    };
    let (t, a) = (amount(input), list(len, || input.rotation()));
    let b: Vec<Quat> = a.iter().map(|&a| input.rotation_near(a)).collect();
    let each = list(len, || amount(input));
    agree(len, &|out| batch::slerp(&a, &b, t, out), &|i| {
        a[i].slerp(b[i], t)
    });
    agree(len, &|out| batch::slerp_each(&a, &b, &each, out), &|i| {
        a[i].slerp(b[i], each[i])
    });
    agree_from(&a, &|out| batch::slerp_in_place(out, &b, t), &|i| {
        a[i].slerp(b[i], t)
    });
    agree(len, &|out| batch::nlerp(&a, &b, t, out), &|i| {
        a[i].nlerp(b[i], t)
    });
    agree(len, &|out| batch::nlerp_each(&a, &b, &each, out), &|i| {
        a[i].nlerp(b[i], each[i])
    });
    agree_from(&a, &|out| batch::nlerp_in_place(out, &b, t), &|i| {
        a[i].nlerp(b[i], t)
    });
}

fn quaternions(input: &mut Input, len: usize) {
    let mut not_zero = || {
        let parts = Some(from_fn(|_| input.any())).filter(|&parts| parts != [0.0; 4]);
        parts.map_or(Quat::IDENTITY, Quat::from_array)
    };
    let (a, b) = (list(len, &mut not_zero), list(len, &mut not_zero));
    agree(len, &|out| batch::mul_quats(&a, &b, out), &|i| a[i] * b[i]);
    agree_from(&a, &|out| batch::mul_quats_in_place(out, &b), &|i| {
        a[i] * b[i]
    });
    agree(len, &|out| batch::normalize_quats(&a, out), &|i| {
        a[i].normalize()
    });
    agree_from(&a, &batch::normalize_quats_in_place, &|i| a[i].normalize());
}

fn conversions(input: &mut Input, len: usize) {
    let order = input.one_of(&EulerRot::ALL);
    let (q, u, v) = (
        list(len, || input.rotation()),
        any_vectors(input, len),
        any_vectors(input, len),
    );
    agree(len, &|out| batch::quats_from_euler(order, &u, out), &|i| {
        Quat::from_euler(order, u[i].x, u[i].y, u[i].z)
    });
    agree(len, &|out| batch::quats_to_euler(order, &q, out), &|i| {
        q[i].to_euler(order).into()
    });
    agree(len, &|out| batch::quats_to_mat3(&q, out), &|i| {
        Mat3::from_quat(q[i])
    });
    agree(len, &|out| batch::quats_to_mat4(&q, out), &|i| {
        Mat4::from_quat(q[i])
    });
    agree(len, &|out| batch::rotate_vectors_each(&q, &u, out), &|i| {
        q[i] * u[i]
    });
    agree(
        len,
        &|out| batch::compose_transforms(&u, &q, &v, out),
        &|i| Mat4::from_scale_rotation_translation(u[i], q[i], v[i]),
    );
}

fn vectors(input: &mut Input, len: usize) {
    let (q, m, mut v) = (
        input.rotation(),
        input.mat4(Input::any),
        any_vectors(input, len),
    );
    agree(len, &|out| batch::rotate_vectors(q, &v, out), &|i| q * v[i]);
    agree_from(&v, &|out| batch::rotate_vectors_in_place(q, out), &|i| {
        q * v[i]
    });
    agree(len, &|out| batch::transform_points(&m, &v, out), &|i| {
        m.transform_point3(v[i])
    });
    agree_from(&v, &|out| batch::transform_points_in_place(&m, out), &|i| {
        m.transform_point3(v[i])
    });
    agree(len, &|out| batch::transform_vectors(&m, &v, out), &|i| {
        m.transform_vector3(v[i])
    });
    agree_from(
        &v,
        &|out| batch::transform_vectors_in_place(&m, out),
        &|i| m.transform_vector3(v[i]),
    );
    agree(len, &|out| batch::project_points(&m, &v, out), &|i| {
        m.project_point3(v[i])
    });
    agree_from(&v, &|out| batch::project_points_in_place(&m, out), &|i| {
        m.project_point3(v[i])
    });
    v.retain(|&vector| vector != Vec3::ZERO);
    agree(v.len(), &|out| batch::normalize_vectors(&v, out), &|i| {
        v[i].normalize()
    });
    agree_from(&v, &batch::normalize_vectors_in_place, &|i| {
        v[i].normalize()
    });
}

fn matrices(input: &mut Input, len: usize) {
    let m = input.mat4(Input::any);
    let (mut a, b) = (
        list(len, || input.mat4(Input::any)),
        list(len, || input.mat4(Input::any)),
    );
    agree(len, &|out| batch::mul_mat4s(&a, &b, out), &|i| a[i] * b[i]);
    agree(len, &|out| batch::premul_mat4s(&m, &a, out), &|i| m * a[i]);
    agree_from(&a, &|out| batch::premul_mat4s_in_place(&m, out), &|i| {
        m * a[i]
    });
    let [c, d] = [&a, &b].map(|matrices| {
        matrices
            .iter()
            .map(|&matrix| Affine3::from_mat4(matrix))
            .collect::<Vec<_>>()
    });
    agree(len, &|out| batch::mul_affines(&c, &d, out), &|i| {
        c[i] * d[i]
    });
    a.retain(|matrix| matrix.determinant() != 0.0);
    agree(a.len(), &|out| batch::invert_mat4s(&a, out), &|i| {
        a[i].inverse()
    });
    agree_from(&a, &batch::invert_mat4s_in_place, &|i| a[i].inverse());
}

fn culling(input: &mut Input, len: usize) {
    let frustum = Frustum {
        planes: from_fn(|_| Plane::new(input.direction(), input.any())),
    };
    let spheres = list(len, || {
        Sphere::new(input.vec3(Input::any), input.any().abs())
    });
    let boxes = list(len, || {
        Aabb::new(input.vec3(Input::any), input.vec3(Input::any))
    });
    for level in Level::available() {
        level.force();
        let [mut of_spheres, mut of_boxes] = from_fn(|_| vec![u64::MAX; len.div_ceil(64)]);
        batch::cull_spheres(&frustum, &spheres, &mut of_spheres);
        batch::cull_aabbs(&frustum, &boxes, &mut of_boxes);
        for i in 0..len.next_multiple_of(64) {
            let found = [&of_spheres, &of_boxes].map(|words| words[i / 64] >> (i % 64) & 1 == 1);
            let expected = [
                i < len && frustum.intersects_sphere(spheres[i]),
                i < len && frustum.intersects_aabb(boxes[i]),
            ];
            assert_eq!(found, expected, "item {i} at {level:?}");
        }
    }
}

fn skinning(input: &mut Input, len: usize) {
    let palette = list(3, || input.mat4(Input::any));
    let joints: Vec<[u16; 4]> = list(len, || from_fn(|_| input.below(3) as u16));
    let weights = list(len, || Vec4::from_array(from_fn(|_| input.any())));
    let (points, normals) = (any_vectors(input, len), any_vectors(input, len));
    let blend = |i: usize| {
        let ([a, b, c, d], w) = (
            joints[i].map(|joint| palette[usize::from(joint)]),
            weights[i],
        );
        a * w.x + b * w.y + c * w.z + d * w.w
    };
    let both = |moved: &mut [Vec3], turned: &mut [Vec3]| {
        batch::skin_vertices(
            &palette, &joints, &weights, &points, &normals, moved, turned,
        )
    };
    let point = |i: usize| blend(i).transform_point3(points[i]);
    agree(
        len,
        &|out| batch::skin_points(&palette, &joints, &weights, &points, out),
        &point,
    );
    agree(len, &|out| both(out, &mut points.clone()), &point);
    agree(len, &|out| both(&mut points.clone(), out), &|i| {
        blend(i).transform_vector3(normals[i])
    });
}
