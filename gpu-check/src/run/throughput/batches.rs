//! The `batch` function that does the work of a WGSL function.

use std::hint::black_box;

use isoquat_math::{EulerRot, Frustum, Mat4, Quat, Sphere, Vec3, batch};

use crate::Value;

type Work = Box<dyn FnMut()>;
/// Lays the words of the cases out as the slices that `batch` takes, and returns the call to time.
pub(super) type Prepare = fn(&[u32]) -> Work;

fn cases<A: Value<Word = u32>>(words: &[u32]) -> impl Iterator<Item = A> {
    words.chunks_exact(A::WORDS).map(A::from_words)
}

fn work<R: Default + Clone + 'static>(results: usize, call: impl Fn(&mut [R]) + 'static) -> Work {
    let mut out = vec![R::default(); results];
    Box::new(move || call(black_box(&mut out)))
}

fn unary<A: Value<Word = u32>, R: Default + Clone + 'static>(
    words: &[u32],
    call: fn(&[A], &mut [R]),
) -> Work {
    let a: Vec<A> = cases(words).collect();
    work(a.len(), move |out| call(&a, out))
}

fn binary<A, B, R>(words: &[u32], call: fn(&[A], &[B], &mut [R])) -> Work
where
    A: Value<Word = u32>,
    B: Value<Word = u32>,
    R: Default + Clone + 'static,
{
    let (a, b): (Vec<A>, Vec<B>) = cases::<(A, B)>(words).unzip();
    work(a.len(), move |out| call(&a, &b, out))
}

type Blend = fn(&[Quat], &[Quat], &[f32], &mut [Quat]);

fn blend(words: &[u32], call: Blend) -> Work {
    let (from, to, t): (Vec<_>, Vec<_>, Vec<_>) = cases::<(Quat, Quat, f32)>(words).collect();
    work(t.len(), move |out| call(&from, &to, &t, out))
}

/// `batch` takes one matrix or frustum for all its items, where the shader loads one for each case.
pub(super) fn find(name: &str) -> Option<Prepare> {
    Some(match name {
        "vec3_normalize" => |words| unary(words, batch::normalize_vectors),
        "quat_mul_quat" => |words| binary(words, batch::mul_quats),
        "quat_mul_vec3" => |words| binary(words, batch::rotate_vectors_each),
        "quat_normalize" => |words| unary(words, batch::normalize_quats),
        "quat_nlerp" => |words| blend(words, batch::nlerp_each),
        "quat_slerp" => |words| blend(words, batch::slerp_each),
        "quat_from_euler_xyz" => |words| {
            unary(words, |angles, out| {
                batch::quats_from_euler(EulerRot::XYZ, angles, out)
            })
        },
        "quat_to_euler_xyz" => |words| {
            unary(words, |quats, out| {
                batch::quats_to_euler(EulerRot::XYZ, quats, out)
            })
        },
        "mat3_from_quat" => |words| unary(words, batch::quats_to_mat3),
        "mat4_mul_mat4" => |words| binary(words, batch::mul_mat4s),
        "mat4_inverse" => |words| unary(words, batch::invert_mat4s),
        "mat4_transform_point3" => |words| {
            binary::<Mat4, Vec3, _>(words, |matrices, points, out| {
                batch::transform_points(&matrices[0], points, out)
            })
        },
        "frustum_intersects_sphere" => |words| {
            binary::<Frustum, Sphere, _>(words, |frustums, spheres, out| {
                batch::cull_spheres(
                    &frustums[0],
                    spheres,
                    &mut out[..spheres.len().div_ceil(64)],
                );
            })
        },
        _ => return None,
    })
}
