//! Beside ultraviolet's 8-wide types. It gets its own layout, and pays for no conversion to it or from it.

use std::hint::black_box;

use isoquat_math::{Quat, Vec3, batch};
use ultraviolet::{Bivec3x8, Mat3x8, Rotor3, Rotor3x8, Slerp, Vec3x8, f32x8};

use crate::formulas::{MISS, Packed};
use crate::race::{Output, Race, map, map2};
use crate::timer::Timer;

fn wide<A, B>(items: &[A], widen: impl Fn(&[A; 8]) -> B) -> Vec<B> {
    items.as_chunks().0.iter().map(widen).collect()
}

fn rotors(quats: &[Quat; 8]) -> Rotor3x8 {
    let rotors = quats.map(|quat| Rotor3::from_quaternion_array(quat.to_array()));
    let lanes = |part: fn(Rotor3) -> f32| f32x8::from(rotors.map(part));
    let plane = Bivec3x8::new(lanes(|r| r.bv.xy), lanes(|r| r.bv.xz), lanes(|r| r.bv.yz));
    Rotor3x8::new(lanes(|r| r.s), plane)
}

fn vectors(items: &[Vec3; 8]) -> Vec3x8 {
    items.map(|v| ultraviolet::Vec3::from(v.to_array())).into()
}

macro_rules! output {
    ($($name:ty, |$value:ident| $rows:expr;)+) => {$(
        impl Output for $name {
            const ITEMS: usize = 8;

            fn numbers(&self) -> Vec<f64> {
                let $value = *self;
                let rows = $rows.map(f32x8::to_array);
                (0..8).flat_map(|lane| rows.map(|row| f64::from(row[lane]))).collect()
            }
        }
    )+};
}

output! {
    f32x8, |number| [number];
    Vec3x8, |v| [v.x, v.y, v.z];
    Rotor3x8, |rotor| rotor.into_quaternion_array();
}

pub fn benchmarks(timer: &Timer) {
    if !timer.runs_family("ultraviolet") {
        return;
    }
    let inputs = Packed::new(timer.items());
    let [mut points_race, mut product_race, mut ray_race] = inputs.races(timer, "ultraviolet");

    // Its `Mat4x8::transform_point3` also divides by `w`.
    let column = |index| vectors(&[inputs.matrix.col(index).xyz(); 8]);
    let (linear, offset) = (Mat3x8::new(column(0), column(1), column(2)), column(3));
    let points = wide(&inputs.points, vectors);
    points_race.enter("ultraviolet", |out| {
        map(&points, out, move |point| linear * point + offset)
    });

    let (left, right) = (wide(&inputs.left, rotors), wide(&inputs.right, rotors));
    product_race.enter("ultraviolet", |out| map2(&left, &right, out, |a, b| a * b));

    let rays = wide(&inputs.rays, |rays| {
        (
            vectors(&rays.map(|ray| ray.origin)),
            vectors(&rays.map(|ray| ray.direction)),
        )
    });
    let (center, radius) = (
        vectors(&[inputs.sphere.center; 8]),
        f32x8::splat(inputs.sphere.radius),
    );
    ray_race.enter("ultraviolet", |out| {
        map(&rays, out, move |(origin, direction)| {
            use wide::CmpGt;
            let offset = center - origin;
            let along = offset.dot(direction);
            let root = along
                .mul_sub(along, offset.mag_sq() - radius * radius)
                .sqrt();
            let (near, far) = (along - root, along + root);
            let beyond = far.cmp_gt(f32x8::ZERO).blend(far, f32x8::splat(MISS));
            near.cmp_gt(f32x8::ZERO).blend(near, beyond)
        })
    });

    let t = black_box(0.3);
    let (wide_t, mut wide_out) = (f32x8::splat(t), left.clone());
    // Its wide slerp does not look for the shorter arc, so the results differ.
    Race::new(timer, "ultraviolet", "slerp", timer.items())
        .enter("isoquat", |out| {
            batch::slerp(&inputs.left, &inputs.right, t, out)
        })
        .enter_unchecked("ultraviolet", &mut || {
            map2(&left, &right, black_box(&mut wide_out), move |from, to| {
                from.slerp(to, wide_t)
            });
        });
}
