//! A user's own formulas through `batch::map!`, on plain slices and on packs.

use std::hint::black_box;

use glam::Vec3A;
use isoquat_math::batch::{self, Pack};
use isoquat_math::{Matrix4, Quat, Quaternion, Ray, Real, Sphere, Vec3, Vector3};

use crate::inputs::{Inputs, ToGlam, packed};
use crate::race::{Race, map, map2, map3};
use crate::timer::Timer;

/// The distance that stands for a miss.
pub const MISS: f32 = 1e9;

#[inline(always)]
fn aim<T: Real>(pose: Quaternion<T>, turn: Vector3<T>, forward: Vector3<T>) -> Vector3<T> {
    (Quaternion::from_scaled_axis(turn) * pose).normalize() * forward
}

/// The worst that forgetting `#[inline(always)]` can do.
#[inline(never)]
fn aim_out_of_line<T: Real>(
    pose: Quaternion<T>,
    turn: Vector3<T>,
    forward: Vector3<T>,
) -> Vector3<T> {
    aim(pose, turn, forward)
}

/// The textbook test, for a unit direction. Every entrant runs this one.
#[inline(always)]
fn distance_to<T: Real>(sphere: Sphere<T>, ray: Ray<T>) -> T {
    let offset = sphere.center - ray.origin;
    let along = offset.dot(ray.direction);
    let square = along * along - (offset.length_squared() - sphere.radius * sphere.radius);
    // The root of a negative number fails both comparisons.
    let (near, far) = (along - square.sqrt(), along + square.sqrt());
    let beyond = T::select(far.cmpgt(T::ZERO), far, T::from_f32(MISS));
    T::select(near.cmpgt(T::ZERO), near, beyond)
}

/// The inputs of the races in lane order.
pub struct Packed {
    pub matrix: isoquat_math::Mat4,
    pub points: Vec<Vec3>,
    pub left: Vec<Quat>,
    pub right: Vec<Quat>,
    pub sphere: Sphere,
    pub rays: Vec<Ray>,
}

impl Packed {
    pub fn new(len: usize) -> Self {
        let mut inputs = Inputs::new(len);
        // About half of the rays hit.
        let ray = |inputs: &mut Inputs| {
            let origin = inputs.point();
            Ray::new(origin, (inputs.point() * 0.5 - origin).normalize())
        };
        black_box(Self {
            matrix: inputs.transform(),
            points: inputs.list(Inputs::point),
            left: inputs.list(Inputs::quat),
            right: inputs.list(Inputs::quat),
            sphere: Sphere::new(Vec3::new(0.5, 0.25, -0.5), 3.5),
            rays: inputs.list(ray),
        })
    }

    /// The races of points, quaternion products and rays, with isoquat entered in each.
    pub fn races<'a>(&self, timer: &'a Timer, family: &str) -> [Race<'a>; 3] {
        let mut races = ["points", "quat_product", "ray_sphere"]
            .map(|work| Race::new(timer, family, work, self.points.len()));
        let (points, left, right) = (
            packed(&self.points),
            packed(&self.left),
            packed(&self.right),
        );
        let rays = packed(&self.rays);
        races[0].enter("isoquat", |out: &mut [Pack<Vec3>]| {
            batch::map!(Matrix4::transform_point3(&self.matrix, &points) => out)
        });
        races[1].enter(
            "isoquat",
            |out: &mut [Pack<Quat>]| batch::map!(Quaternion::mul_quat(&left, &right) => out),
        );
        races[2].enter(
            "isoquat",
            |out: &mut [Pack<f32>]| batch::map!(distance_to(self.sphere, &rays) => out),
        );
        races
    }
}

pub fn benchmarks(timer: &Timer) {
    if timer.runs_family("formula") {
        on_slices(timer);
    }
    if timer.runs_family("packed") {
        on_packs(timer);
    }
}

fn on_slices(timer: &Timer) {
    let mut inputs = Inputs::new(timer.items());
    let (poses, forwards) = (inputs.list(Inputs::quat), inputs.list(Inputs::point));
    let turns = inputs.list(|inputs| inputs.angles() * 0.1);
    let (glam_poses, glam_turns, glam_forwards) =
        (poses.to_glam(), turns.to_glam(), forwards.to_glam());
    let padded: Vec<Vec3A> = glam_forwards
        .iter()
        .map(|&forward| forward.into())
        .collect();
    let turned = |pose, turn| (glam::Quat::from_scaled_axis(turn) * pose as glam::Quat).normalize();

    Race::new(timer, "formula", "aim", timer.items())
        .enter(
            "isoquat",
            |out: &mut [Vec3]| batch::map!(aim(&poses, &turns, &forwards) => out),
        )
        .enter("glam", |out| {
            map3(
                &glam_poses,
                &glam_turns,
                &glam_forwards,
                out,
                |pose, turn, forward| turned(pose, turn) * forward,
            )
        })
        .enter("glam_aligned", |out| {
            map3(
                &glam_poses,
                &glam_turns,
                &padded,
                out,
                |pose, turn, forward| turned(pose, turn) * forward,
            )
        });
    Race::new(timer, "formula", "aim_out_of_line", timer.items())
        .enter(
            "isoquat",
            |out: &mut [Vec3]| batch::map!(aim_out_of_line(&poses, &turns, &forwards) => out),
        )
        .enter("loop", |out| map3(&poses, &turns, &forwards, out, aim));
}

fn on_packs(timer: &Timer) {
    let inputs = Packed::new(timer.items());
    let [mut points_race, mut product_race, mut ray_race] = inputs.races(timer, "packed");

    let (matrix, points) = (inputs.matrix.to_glam(), inputs.points.to_glam());
    let padded: Vec<Vec3A> = points.iter().map(|&point| point.into()).collect();
    points_race
        .enter("glam", |out| {
            map(&points, out, move |point| matrix.transform_point3(point))
        })
        .enter("glam_vec3a", |out| {
            map(&padded, out, move |point| matrix.transform_point3a(point))
        });

    let (left, right) = (inputs.left.to_glam(), inputs.right.to_glam());
    product_race.enter("glam", |out| map2(&left, &right, out, |a, b| a * b));

    // Half as many fit in a first-level cache of 32 KB.
    let half = timer.items() / 16 * 8;
    let (our_left, our_right) = (packed(&inputs.left[..half]), packed(&inputs.right[..half]));
    Race::new(timer, "packed", "quat_product_half", half)
        .enter("isoquat", |out: &mut [Pack<Quat>]| {
            batch::map!(Quaternion::mul_quat(&our_left, &our_right) => out)
        })
        .enter("glam", |out| map2(&left, &right, out, |a, b| a * b));

    macro_rules! enter_rays {
        ($name:literal, $vector:ty) => {
            let theirs = |v: Vec3| <$vector>::from(v.to_array());
            let (center, radius) = (theirs(inputs.sphere.center), inputs.sphere.radius);
            let rays = inputs
                .rays
                .iter()
                .map(|ray| (theirs(ray.origin), theirs(ray.direction)));
            let rays: Vec<_> = rays.collect();
            ray_race.enter($name, |out| {
                map(&rays, out, move |(origin, direction)| {
                    let offset = center - origin;
                    let along = offset.dot(direction);
                    let root = (along * along - (offset.length_squared() - radius * radius)).sqrt();
                    let beyond = if along + root > 0.0 {
                        along + root
                    } else {
                        MISS
                    };
                    if along - root > 0.0 {
                        along - root
                    } else {
                        beyond
                    }
                })
            });
        };
    }
    enter_rays!("glam", glam::Vec3);
    enter_rays!("glam_aligned", Vec3A);
}
