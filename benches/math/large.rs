//! A million values, which no core's cache holds, beside a plain copy.

use std::hint::black_box;

use isoquat_math::{Quat, Vec3, batch};

use crate::inputs::{Inputs, ToGlam};
use crate::race::{Race, map, map2};
use crate::timer::Timer;

const LEN: usize = 1_000_000;

/// Enters a copy that reads and writes as many bytes, in all, as the work does.
fn enter_copy(race: &mut Race, bytes_per_item: usize) {
    let source = vec![1u8; LEN * bytes_per_item / 2];
    let mut copy = vec![2u8; source.len()];
    race.enter_unchecked("copy", &mut || {
        black_box(&mut copy).copy_from_slice(black_box(&source))
    });
}

pub fn benchmarks(timer: &Timer) {
    if !timer.runs_family("large") {
        return;
    }
    let mut inputs = Inputs::new(LEN);
    let (from, to, points) = (
        inputs.list(Inputs::quat),
        inputs.list(Inputs::quat),
        inputs.list(Inputs::point),
    );
    let (t, matrix) = (black_box(0.3), inputs.transform());
    let (glam_from, glam_to) = (from.to_glam(), to.to_glam());
    let (glam_points, glam_matrix) = (points.to_glam(), matrix.to_glam());

    enter_copy(
        Race::new(timer, "large", "slerp", LEN)
            .enter("isoquat", |out| batch::slerp(&from, &to, t, out))
            .enter("glam", |out| {
                map2(&glam_from, &glam_to, out, move |from, to| from.slerp(to, t))
            }),
        3 * size_of::<Quat>(),
    );
    enter_copy(
        Race::new(timer, "large", "quat_product", LEN)
            .enter("isoquat", |out| batch::mul_quats(&from, &to, out))
            .enter("glam", |out| {
                map2(&glam_from, &glam_to, out, |from, to| from * to)
            }),
        3 * size_of::<Quat>(),
    );
    enter_copy(
        Race::new(timer, "large", "transform_points", LEN)
            .enter("isoquat", |out| {
                batch::transform_points(&matrix, &points, out)
            })
            .enter("glam", |out| {
                map(&glam_points, out, move |point| {
                    glam_matrix.transform_point3(point)
                })
            }),
        2 * size_of::<Vec3>(),
    );
}
