//! An orientation from a gyroscope, with z up and x forward.

use core::iter::repeat_n;

use isoquat_math::{EulerRot, Quat, Vec3};

const SAMPLES_PER_SECOND: usize = 500;

/// Stands in for the sensor: a second each of yaw, pitch and roll, in radians a second.
pub fn gyro_samples() -> impl Iterator<Item = Vec3> {
    [Vec3::Z * 90.0, Vec3::Y * 30.0, Vec3::X * -45.0]
        .into_iter()
        .flat_map(|degrees| repeat_n(degrees * 1.0f32.to_radians(), SAMPLES_PER_SECOND))
}

/// The orientation after these rates about the body's own axes.
pub fn track(rates: impl Iterator<Item = Vec3>) -> Quat {
    let dt = 1.0 / SAMPLES_PER_SECOND as f32;
    rates.fold(Quat::IDENTITY, |orientation, rate| {
        orientation.integrate_local(rate, dt)
    })
}

/// Yaw, pitch and roll as integers, which keeps the float formatter out of flash.
pub fn degrees(orientation: Quat) -> [i32; 3] {
    let radians = Vec3::from(orientation.to_euler(EulerRot::ZYX));
    (radians * 1.0f32.to_degrees())
        .round()
        .to_array()
        .map(|angle| angle as i32)
}
