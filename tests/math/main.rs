//! `isoquat-math` against closed forms, glam, and the cases that break other libraries.

mod accuracy;
mod aligned;
mod bad_input;
mod boxes;
mod cameras;
mod geometry;
mod hard_cases;
mod integers;
mod interop;
mod inverses;
mod like_glam;
mod masks_and_swizzles;
mod rays;
mod rotations;
mod sound;
mod stack;

use proptest::test_runner::{Config, RngAlgorithm, RngSeed};

fn seeded() -> Config {
    Config {
        rng_algorithm: RngAlgorithm::XorShift,
        rng_seed: RngSeed::Fixed(1),
        failure_persistence: None,
        ..Config::with_cases(500)
    }
}

/// Asserts that two vectors, matrices or quaternions differ by at most `tolerance` in each element.
macro_rules! assert_near {
    ($result:expr, $truth:expr, $tolerance:expr) => {
        approx::assert_abs_diff_eq!($result, $truth, epsilon = $tolerance)
    };
}
use assert_near;

/// Asserts that two quaternions are the same rotation, to within `radians`.
#[track_caller]
fn assert_same_rotation(result: isoquat_math::Quat, truth: impl Into<glam::DQuat>, radians: f64) {
    let (a, b) = (
        glam::DQuat::from(result.as_dquat()),
        truth.into().normalize(),
    );
    let turn = a.normalize().conjugate() * b;
    let error = 2.0 * turn.xyz().length().atan2(turn.w.abs());
    assert!(
        error <= radians && (a.length() - 1.0).abs() <= radians,
        "{a} is {error:e} from {b}"
    );
}
