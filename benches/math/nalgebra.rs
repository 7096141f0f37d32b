//! The batch functions beside nalgebra.

use std::hint::black_box;

use isoquat_math::{Mat4, Quat, batch};
use nalgebra::{Matrix4, Point3, Quaternion, UnitQuaternion};

use crate::inputs::Inputs;
use crate::race::{Output, Race, map, map2};
use crate::timer::Timer;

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

pub fn benchmarks(timer: &Timer) {
    if !timer.runs_family("nalgebra") {
        return;
    }
    fn convert<A: Copy, B>(list: &[A], item: impl Fn(A) -> B) -> Vec<B> {
        list.iter().copied().map(item).collect()
    }
    let quat = |q: Quat| UnitQuaternion::new_unchecked(Quaternion::from(q.to_array()));
    let matrix = |m: Mat4| Matrix4::from(m.to_cols_array_2d());

    let mut inputs = Inputs::new(timer.items());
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

    Race::new(timer, "nalgebra", "slerp", timer.items())
        .enter("isoquat", |out| batch::slerp(&from, &to, t, out))
        .enter("nalgebra", |out| {
            map2(&their_from, &their_to, out, move |from, to| {
                from.slerp(&to, t)
            })
        });
    Race::new(timer, "nalgebra", "quat_product", timer.items())
        .enter("isoquat", |out| batch::mul_quats(&from, &to, out))
        .enter("nalgebra", |out| {
            map2(&their_from, &their_to, out, |from, to| from * to)
        });
    Race::new(timer, "nalgebra", "transform_points", timer.items())
        .enter("isoquat", |out| {
            batch::transform_points(&left[0], &points, out)
        })
        .enter("nalgebra", |out| {
            map(&their_points, out, move |point| affine * point)
        });
    Race::new(timer, "nalgebra", "mat4_product", timer.items())
        .enter("isoquat", |out| batch::mul_mat4s(&left, &right, out))
        .enter("nalgebra", |out| {
            map2(&their_left, &their_right, out, |left, right| left * right)
        });
    Race::new(timer, "nalgebra", "mat4_inverse", timer.items())
        .enter("isoquat", |out| batch::invert_mat4s(&left, out))
        .enter("nalgebra", |out| {
            map(&their_left, out, |matrix| {
                matrix.try_inverse().unwrap_or_default()
            })
        });
}
