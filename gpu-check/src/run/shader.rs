//! Runs the pure functions of anyone's shader, as the catalogue's are run.

use std::ops::ControlFlow;

use isoquat_wgsl_check::Shader;

use super::checks::run_checks;
use super::progress::Progress;
use super::throughput::bench;
use crate::check::{Check, Session};
use crate::device::Device;
use crate::{Options, Report, Verdict};

pub(crate) async fn run_functions<'a>(
    gpu: &Device,
    shader: &Shader,
    names: impl IntoIterator<Item = &'a str>,
    options: &Options,
    mut progress: impl FnMut(Progress) -> ControlFlow<()>,
) -> Report {
    let checks: Vec<_> = names
        .into_iter()
        .filter_map(|name| Check::of_text(shader, name, options.seed))
        .collect();
    let report = run_checks(Session::new(gpu, options), &checks, &mut progress).await;
    if report.stopped.is_some() {
        return report;
    }
    let compiled = checks
        .iter()
        .zip(&report.rows)
        .filter(|(_, row)| row.verdict != Verdict::Error);
    let compiled: Vec<_> = compiled.map(|(check, _)| check).collect();
    bench(gpu, report, compiled, progress).await
}
