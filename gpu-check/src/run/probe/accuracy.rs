//! The error of each built-in against the accuracy that WGSL gives it.

use std::f32::consts::PI;

use super::{Experiment, Finding, Observation, call};
use crate::Inputs;
use crate::device::Device;

const CASES: u64 = 8192;
const TRIG_ERROR: f64 = 1.0 / 2048.0;
const LOG_ERROR: f64 = 1.0 / 2_097_152.0;

struct BuiltIn {
    /// WGSL in `x` and `y`. It is also the probe's name.
    expression: &'static str,
    draw: fn(&mut Inputs) -> (f32, f32),
    exact: fn(f64, f64) -> f64,
    /// The absolute error allowed, given `x`, `y` and the exact result.
    allowed: fn(f64, f64, f64) -> f64,
}

fn ulps(count: f64, value: f64) -> f64 {
    let size = (value as f32).abs();
    count * f64::from(size.next_up() - size)
}

fn log_error(x: f64, _: f64, exact: f64) -> f64 {
    if (0.5..=2.0).contains(&x) {
        LOG_ERROR
    } else {
        ulps(3.0, exact)
    }
}

fn exp_error(x: f64, _: f64, exact: f64) -> f64 {
    ulps(3.0 + 2.0 * x.abs(), exact)
}

fn positive(inputs: &mut Inputs) -> (f32, f32) {
    (inputs.logarithmic(1e-3, 1e3), inputs.logarithmic(1e-3, 1e3))
}

fn within(inputs: &mut Inputs, limit: f32) -> (f32, f32) {
    (inputs.uniform(-limit, limit), inputs.uniform(-limit, limit))
}

#[rustfmt::skip]
const BUILT_INS: &[BuiltIn] = &[
    BuiltIn { expression: "x + y", draw: positive, exact: |x, y| x + y, allowed: |_, _, r| ulps(1.0, r) },
    BuiltIn { expression: "x * y", draw: positive, exact: |x, y| x * y, allowed: |_, _, r| ulps(1.0, r) },
    BuiltIn { expression: "x / y", draw: positive, exact: |x, y| x / y, allowed: |_, _, r| ulps(2.5, r) },
    BuiltIn { expression: "inverseSqrt(x)", draw: positive, exact: |x, _| x.sqrt().recip(), allowed: |_, _, r| ulps(2.0, r) },
    // Inherited from `1 / inverseSqrt(x)`.
    BuiltIn { expression: "sqrt(x)", draw: positive, exact: |x, _| x.sqrt(), allowed: |_, _, r| ulps(2.5, r) + r * r * ulps(2.0, 1.0 / r) },
    BuiltIn { expression: "sin(x)", draw: |i| within(i, PI), exact: |x, _| x.sin(), allowed: |_, _, _| TRIG_ERROR },
    BuiltIn { expression: "cos(x)", draw: |i| within(i, PI), exact: |x, _| x.cos(), allowed: |_, _, _| TRIG_ERROR },
    // Inherited from `sin(x) / cos(x)`.
    BuiltIn { expression: "tan(x)", draw: |i| within(i, 1.5), exact: |x, _| x.tan(), allowed: |x, _, r| TRIG_ERROR * (1.0 + r.abs()) / (x.cos() - TRIG_ERROR) + ulps(2.5, r) },
    // The worse of an absolute error and that of `atan2`. The domain stops where `1 - x * x` starts to cancel.
    BuiltIn { expression: "asin(x)", draw: |i| within(i, 0.999), exact: |x, _| x.asin(), allowed: |_, _, r| ulps(4096.0, r).max(6.81e-5) },
    BuiltIn { expression: "acos(x)", draw: |i| within(i, 0.999), exact: |x, _| x.acos(), allowed: |_, _, r| ulps(4096.0, r).max(6.77e-5) },
    BuiltIn { expression: "atan(x)", draw: positive, exact: |x, _| x.atan(), allowed: |_, _, r| ulps(4096.0, r) },
    BuiltIn { expression: "atan2(y, x)", draw: |i| within(i, 10.0), exact: |x, y| y.atan2(x), allowed: |_, _, r| ulps(4096.0, r) },
    BuiltIn { expression: "exp(x)", draw: |i| within(i, 20.0), exact: |x, _| x.exp(), allowed: exp_error },
    BuiltIn { expression: "exp2(x)", draw: |i| within(i, 20.0), exact: |x, _| x.exp2(), allowed: exp_error },
    BuiltIn { expression: "log(x)", draw: positive, exact: |x, _| x.ln(), allowed: log_error },
    BuiltIn { expression: "log2(x)", draw: positive, exact: |x, _| x.log2(), allowed: log_error },
    BuiltIn { expression: "pow(x, y)", draw: |i| (positive(i).0, i.uniform(-4.0, 4.0)), exact: f64::powf, allowed: pow_error },
];

/// Inherited from `exp2(y * log2(x))`.
fn pow_error(x: f64, y: f64, exact: f64) -> f64 {
    let exponent = y * x.log2();
    let slip = y.abs() * log_error(x, 0.0, x.log2()) + ulps(1.0, exponent);
    exact * (slip.exp2() - 1.0) + exp_error(exponent, 0.0, exact)
}

pub(super) fn experiments() -> impl Iterator<Item = (&'static str, Experiment)> {
    BUILT_INS.iter().map(|built_in| {
        let experiment: Experiment = Box::new(|gpu| Box::pin(measure(built_in, gpu)));
        (built_in.expression, experiment)
    })
}

async fn measure(built_in: &BuiltIn, gpu: &Device) -> Observation {
    let draw = |case| (built_in.draw)(&mut Inputs::new(1, built_in.expression, case, false));
    let cases: Vec<_> = (0..CASES).map(draw).collect();
    let source = format!(
        "fn probe(x: f32, y: f32) -> f32 {{ return {}; }}",
        built_in.expression
    );
    let results: Vec<f32> = call(gpu, &source, &cases).await?;
    let errors = cases.iter().zip(results).map(|(&(x, y), result)| {
        let exact = (built_in.exact)(x.into(), y.into());
        let error = (f64::from(result) - exact).abs();
        (
            error / (built_in.allowed)(x.into(), y.into(), exact),
            error,
            exact,
        )
    });
    let (share, error, exact) = errors
        .max_by(|a, b| a.0.abs().total_cmp(&b.0.abs()))
        .unwrap_or_default();
    let observed = format!(
        "{:.0}% of the allowed error: {error:.1e}, or {:.1} ULP",
        share * 100.0,
        error / ulps(1.0, exact)
    );
    Ok((Finding::Violation.unless(share <= 1.0), observed))
}
