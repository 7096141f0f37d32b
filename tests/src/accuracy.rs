//! The error bounds that the documentation of `isoquat-math` states, and the means to measure them.
//!
//! The tests hold every [`Claim`] to its bound, and `cargo regenerate accuracy` prints the same measurements.

pub mod claims;
pub mod exact;
mod inputs;
pub mod wide;

pub use inputs::Inputs;
use isoquat_math::Float;

/// `f32` or `f64`.
pub trait Number: Float + Into<f64> {
    /// The bits of precision.
    const DIGITS: f64;
    /// Finite numbers are below 2 to this power.
    const MAX_EXPONENT: f64;
}

impl Number for f32 {
    const DIGITS: f64 = 24.0;
    const MAX_EXPONENT: f64 = 128.0;
}

impl Number for f64 {
    const DIGITS: f64 = 53.0;
    const MAX_EXPONENT: f64 = 1024.0;
}

/// Draws one input, and gives the error of some function on it.
pub type Trial<T> = fn(&mut Inputs<T>) -> f64;

/// A documented error bound.
pub struct Claim<T> {
    /// The function, and the part of its domain if that is not all of it.
    pub name: &'static str,
    /// What the error is measured in.
    pub unit: &'static str,
    /// The bound in `f32`.
    pub single_bound: f64,
    /// One measurement.
    pub trial: Trial<T>,
}

impl<T: Number> Claim<T> {
    /// The bound for `T`: the same multiple of its epsilon as in `f32`.
    fn bound(&self) -> f64 {
        self.single_bound * (24.0 - T::DIGITS).exp2()
    }

    /// The worst of `cases` trials, and what is wrong if that is not within the bound.
    pub fn judge(&self, cases: u64) -> (Worst, Option<String>) {
        let (worst, bound) = (measure(self.trial, cases), self.bound());
        let name = format!("{} in {}", self.name, std::any::type_name::<T>());
        let fault = if worst.error == 0.0 {
            Some(format!("{name} met no rounding, so it measures nothing"))
        } else {
            (worst.error > bound).then(|| {
                format!(
                    "{name}: {:.2e} is above {bound:.2e}, at {}",
                    worst.error, worst.inputs
                )
            })
        };
        (worst, fault)
    }
}

/// The worst of a run of trials.
pub struct Worst {
    /// The largest error. A result that is NaN counts as an infinite error.
    pub error: f64,
    /// The inputs that gave it.
    pub inputs: String,
}

/// Runs `cases` trials, on the same inputs every time.
pub fn measure<T: Number>(trial: Trial<T>, cases: u64) -> Worst {
    let (error, seed) = (0..cases)
        .map(|seed| (largest([trial(&mut Inputs::new(seed))]), seed))
        .max_by(|a, b| a.0.total_cmp(&b.0))
        .expect("there must be at least one case");
    let mut inputs = Inputs::recording(seed);
    trial(&mut inputs);
    Worst {
        error,
        inputs: inputs.record(),
    }
}

/// The largest error. Unlike `f64::max`, it does not overlook NaN.
pub fn largest(errors: impl IntoIterator<Item = f64>) -> f64 {
    errors
        .into_iter()
        .map(|error| if error.is_nan() { f64::INFINITY } else { error })
        .fold(0.0, f64::max)
}
