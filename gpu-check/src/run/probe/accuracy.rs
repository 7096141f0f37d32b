//! The error of each built-in against the accuracy that WGSL gives it.

use std::f32::consts::PI;
use std::ops::ControlFlow;

use isoquat_wgsl_check::{Arithmetic, Interval, Latitude, Precision, Shader};

use super::{Experiment, Observation, call};
use crate::device::Device;
use crate::{Finding, Inputs};

const CASES: u64 = 8192;

type Draw = fn(&mut Inputs) -> (f32, f32);

fn positive(inputs: &mut Inputs) -> (f32, f32) {
    (inputs.logarithmic(1e-3, 1e3), inputs.logarithmic(1e-3, 1e3))
}

fn within(inputs: &mut Inputs, limit: f32) -> (f32, f32) {
    (inputs.uniform(-limit, limit), inputs.uniform(-limit, limit))
}

/// WGSL in `x` and `y`, which is also the probe's name, and where to try it.
const BUILT_INS: &[(&str, Draw)] = &[
    ("x + y", positive),
    ("x * y", positive),
    ("x / y", positive),
    ("inverseSqrt(x)", positive),
    ("sqrt(x)", positive),
    ("sin(x)", |i| within(i, PI)),
    ("cos(x)", |i| within(i, PI)),
    ("tan(x)", |i| within(i, 1.5)),
    ("asin(x)", |i| within(i, 0.999)),
    ("acos(x)", |i| within(i, 0.999)),
    ("atan(x)", positive),
    ("atan2(y, x)", |i| within(i, 10.0)),
    ("exp(x)", |i| within(i, 20.0)),
    ("exp2(x)", |i| within(i, 20.0)),
    ("log(x)", positive),
    ("log2(x)", positive),
    ("pow(x, y)", |i| (positive(i).0, i.uniform(-4.0, 4.0))),
];

pub(super) fn experiments() -> impl Iterator<Item = (&'static str, Experiment)> {
    BUILT_INS.iter().map(|&(expression, draw)| {
        let experiment: Experiment = Box::new(move |gpu| Box::pin(measure(expression, draw, gpu)));
        (expression, experiment)
    })
}

async fn measure(expression: &str, draw: Draw, gpu: &Device) -> Observation {
    let cases: Vec<_> = (0..CASES)
        .map(|case| draw(&mut Inputs::new(1, expression, case, false)))
        .collect();
    let source = format!("fn probe(x: f32, y: f32) -> f32 {{ return {expression}; }}");
    let results: Vec<f32> = call(gpu, &source, &cases).await?;
    let program = Shader::parse("probe", &source)?.program("probe", Precision::F32)?;
    let (mut wide, mut bounds) = (program.evaluator(Arithmetic::Wide), program.bounds());
    let (mut share, mut error, mut ulps) = (0.0, 0.0, 0.0);
    for (&(x, y), result) in cases.iter().zip(results) {
        let (arguments, result, mut allowed) = (
            [x.into(), y.into()],
            f64::from(result),
            Interval::UNSPECIFIED,
        );
        let exact = wide.run(&arguments, &mut ())?.numbers[0];
        bounds.each_way(Latitude::AsWritten, &arguments, &mut (), &mut |way| {
            allowed = way[0];
            ControlFlow::Break(())
        })?;
        let room = if result < exact {
            exact - allowed.low
        } else {
            allowed.high - exact
        };
        let (apart, size) = ((result - exact).abs(), (exact as f32).abs());
        let taken = if result.is_finite() {
            apart / room
        } else {
            f64::INFINITY
        };
        if allowed.is_specified() && taken > share {
            (share, error, ulps) = (taken, apart, apart / f64::from(size.next_up() - size));
        }
    }
    let observed = format!(
        "{:.0}% of the allowed error: {error:.1e}, or {ulps:.1} ULP",
        share * 100.0
    );
    Ok((Finding::Violation.unless(share <= 1.0), observed))
}
