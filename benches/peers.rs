//! The batch functions beside ultraviolet and nalgebra.
#![allow(missing_docs, reason = "criterion's macros make public functions")]

#[allow(dead_code, reason = "the math benchmark uses the rest")]
#[path = "math/inputs.rs"]
mod inputs;
#[allow(dead_code, reason = "the math benchmark uses the rest")]
#[path = "math/race.rs"]
mod race;

use std::hint::black_box;

use criterion::Criterion;
use isoquat_math::{Mat4, Quat, batch};
use nalgebra::{Matrix4, Point3, Quaternion, UnitQuaternion};
use ultraviolet::{Bivec3x8, Rotor3, Rotor3x8, Slerp, f32x8};

use inputs::{IN_CACHE, Inputs};
use race::{Output, Race, map, map2};

/// ultraviolet gets its own layout, and pays for no conversion to it or from it.
fn ultraviolet(criterion: &mut Criterion) {
    fn widen(quats: &[Quat]) -> Vec<Rotor3x8> {
        let wide = |quats: &[Quat; 8]| {
            let rotors = quats.map(|quat| Rotor3::from_quaternion_array(quat.to_array()));
            let lanes = |part: fn(Rotor3) -> f32| f32x8::from(rotors.map(part));
            Rotor3x8::new(
                lanes(|r| r.s),
                Bivec3x8::new(lanes(|r| r.bv.xy), lanes(|r| r.bv.xz), lanes(|r| r.bv.yz)),
            )
        };
        quats.as_chunks().0.iter().map(wide).collect()
    }

    let mut inputs = Inputs::new(IN_CACHE);
    let (from, to, t) = (
        inputs.list(Inputs::quat),
        inputs.list(Inputs::quat),
        black_box(0.3),
    );
    let (wide_from, wide_to, wide_t) = (widen(&from), widen(&to), f32x8::splat(t));
    let mut wide_out = wide_from.clone();
    // Its wide slerp does not look for the shorter arc, so the results differ.
    Race::new(criterion, "ultraviolet", "slerp", IN_CACHE)
        .enter("isoquat", |out| batch::slerp(&from, &to, t, out))
        .enter_unchecked("ultraviolet", &mut || {
            map2(
                &wide_from,
                &wide_to,
                black_box(&mut wide_out),
                move |from, to| from.slerp(to, wide_t),
            );
        });
}

macro_rules! output {
    ($($name:ty, |$value:ident| $numbers:expr;)+) => {$(
        impl Output for $name {
            fn numbers(&self) -> Vec<f64> {
                let $value = self;
                $numbers.iter().map(|&number| f64::from(number)).collect()
            }
        }
    )+};
}

output! {
    UnitQuaternion<f32>, |quat| quat.coords;
    Point3<f32>, |point| point.coords;
    Matrix4<f32>, |matrix| matrix;
}

fn nalgebra(criterion: &mut Criterion) {
    fn convert<A: Copy, B>(list: &[A], item: impl Fn(A) -> B) -> Vec<B> {
        list.iter().copied().map(item).collect()
    }
    let quat = |q: Quat| UnitQuaternion::new_unchecked(Quaternion::from(q.to_array()));
    let matrix = |m: Mat4| Matrix4::from(m.to_cols_array_2d());

    let mut inputs = Inputs::new(IN_CACHE);
    let (from, to, t) = (
        inputs.list(Inputs::quat),
        inputs.list(Inputs::quat),
        black_box(0.3),
    );
    let (left, right) = (
        inputs.list(Inputs::transform),
        inputs.list(Inputs::transform),
    );
    let points = inputs.list(Inputs::point);
    let (their_from, their_to) = (convert(&from, quat), convert(&to, quat));
    let (their_left, their_right) = (convert(&left, matrix), convert(&right, matrix));
    let their_points = convert(&points, |point| Point3::from(point.to_array()));
    let affine = nalgebra::Affine3::from_matrix_unchecked(their_left[0]);

    Race::new(criterion, "nalgebra", "slerp", IN_CACHE)
        .enter("isoquat", |out| batch::slerp(&from, &to, t, out))
        .enter("nalgebra", |out| {
            map2(&their_from, &their_to, out, move |from, to| {
                from.slerp(&to, t)
            })
        });
    Race::new(criterion, "nalgebra", "quat_product", IN_CACHE)
        .enter("isoquat", |out| batch::mul_quats(&from, &to, out))
        .enter("nalgebra", |out| {
            map2(&their_from, &their_to, out, |from, to| from * to)
        });
    Race::new(criterion, "nalgebra", "transform_points", IN_CACHE)
        .enter("isoquat", |out| {
            batch::transform_points(&left[0], &points, out)
        })
        .enter("nalgebra", |out| {
            map(&their_points, out, move |point| affine * point)
        });
    Race::new(criterion, "nalgebra", "mat4_product", IN_CACHE)
        .enter("isoquat", |out| batch::mul_mat4s(&left, &right, out))
        .enter("nalgebra", |out| {
            map2(&their_left, &their_right, out, |left, right| left * right)
        });
    Race::new(criterion, "nalgebra", "mat4_inverse", IN_CACHE)
        .enter("isoquat", |out| batch::invert_mat4s(&left, out))
        .enter("nalgebra", |out| {
            map(&their_left, out, |matrix| {
                matrix.try_inverse().unwrap_or_default()
            })
        });
}

criterion::criterion_group!(peers, ultraviolet, nalgebra);
criterion::criterion_main!(peers);
