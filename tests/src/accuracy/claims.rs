//! The claims, a module to a family. A trial that takes the operation as an argument also measures the peers.

pub mod cameras;
pub mod geometry;
pub mod interpolation;
pub mod matrices;
pub mod rotations;
pub mod scalars;
pub mod sound;
pub mod vectors;

use super::exact::{Exact, Vector};
use super::wide::Wide;
use super::{Claim, Number, Trial};

const ABSOLUTE: &str = "absolute";
const RELATIVE: &str = "relative";
const RADIANS: &str = "rad";
const OF_INPUT: &str = "of the input's size";

fn claim<T>(
    name: &'static str,
    single_bound: f64,
    unit: &'static str,
    trial: Trial<T>,
) -> Claim<T> {
    Claim {
        name,
        unit,
        single_bound,
        trial,
    }
}

fn epsilon<T: Number>() -> f64 {
    T::EPSILON.into()
}

fn absolute<T: Number>(result: T, truth: Wide) -> f64 {
    (result.exact() - truth).size()
}

fn relative<T: Number>(result: T, truth: Wide) -> f64 {
    share(absolute(result, truth), truth.size())
}

fn distance<const N: usize>(result: impl Exact<Twin = Vector<N>>, truth: Vector<N>) -> f64 {
    (result.exact() - truth).size()
}

/// `error / size`, where no error in nothing is none.
fn share(error: f64, size: f64) -> f64 {
    if error == 0.0 { 0.0 } else { error / size }
}
