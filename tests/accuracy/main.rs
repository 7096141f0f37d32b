//! Prints docs/accuracy.md, and exits with 1 if a documented bound does not hold. Run `cargo regenerate accuracy`.

mod peers;

use std::process::ExitCode;

use isoquat_tests::accuracy::{Claim, Number, claims, measure};

const CASES: u64 = 100_000;

/// Two digits, rounded up so that the figure is still a bound on what was seen.
fn figure(error: f64) -> String {
    if !error.is_finite() {
        return "fails".into();
    }
    let step = 10f64.powf(error.log10().floor() - 1.0);
    format!("{:.1e}", (error / step).ceil() * step)
}

fn comparison_table<T: Number>(comparisons: Vec<peers::Comparison<T>>) -> String {
    let rows = comparisons.into_iter().map(|row| {
        let errors = row.trials.map(|trial| figure(measure(trial, CASES).error));
        format!("| {} | {} |\n", row.name, errors.join(" | "))
    });
    format!(
        "| | isoquat | glam | nalgebra |\n| --- | --- | --- | --- |\n{}",
        rows.collect::<String>()
    )
}

/// The worst error. If it is above the bound, `broken` gets a line that says where.
fn worst<T: Number>(claim: &Claim<T>, broken: &mut Vec<String>) -> String {
    let (worst, fault) = claim.judge(CASES);
    broken.extend(fault);
    figure(worst.error)
}

fn claim_table(
    title: &str,
    single: Vec<Claim<f32>>,
    double: Vec<Claim<f64>>,
    broken: &mut Vec<String>,
) -> String {
    eprintln!("Measuring: {title}");
    let rows = single.iter().zip(&double).map(|(single, double)| {
        let (name, unit, bound) = (single.name, single.unit, single.single_bound);
        format!(
            "| {name} | {unit} | {bound:e} | {} | {} |\n",
            worst(single, broken),
            worst(double, broken)
        )
    });
    let head =
        "| Function | Error | `f32` bound | `f32` | `f64` |\n| --- | --- | --- | --- | --- |";
    format!("\n### {title}\n\n{head}\n{}", rows.collect::<String>())
}

fn main() -> ExitCode {
    let Some(setting) = std::env::args().nth(1) else {
        eprintln!(
            "The first argument must name the peers' versions and the machine. Run `cargo regenerate accuracy`."
        );
        return ExitCode::from(2);
    };
    let mut broken = Vec::new();
    macro_rules! tables {
        ($($title:literal $family:ident),+) => {
            [$(claim_table($title, claims::$family::all(), claims::$family::all(), &mut broken)),+].concat()
        };
    }
    let bounds = tables!(
        "Numbers" scalars, "Vectors" vectors, "Rotations" rotations, "Interpolation" interpolation,
        "Matrices" matrices, "Cameras" cameras, "Geometry" geometry, "Sound" sound
    );
    eprintln!("Measuring: glam and nalgebra");
    print!(
        include_str!("page.md"),
        cases = CASES,
        setting = setting,
        single = comparison_table(peers::single()),
        double = comparison_table(peers::double()),
        bounds = bounds,
    );
    for fault in &broken {
        eprintln!("{fault}");
    }
    ExitCode::from(u8::from(!broken.is_empty()))
}
