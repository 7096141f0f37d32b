//! Takes checks to the rows of a report.

use std::ops::ControlFlow;

use super::function::run_function;
use super::progress::{Progress, announce};
use crate::check::{Check, Session, Subject};
use crate::{Error, Options, Precision, Report, Row, Verdict};

pub(crate) async fn run_checks<'a>(
    session: Session<'_>,
    checks: impl IntoIterator<Item = &'a Check>,
    mut progress: impl FnMut(Progress) -> ControlFlow<()>,
) -> Report {
    let options = session.options;
    let mut report = Report::new(&session.gpu.adapter, options);
    if let Some(why) = options.idle_fault() {
        return report.stop_at("the start", &Error::Input(why));
    }
    let mut checks: Vec<_> = checks.into_iter().collect();
    if options.precision == Precision::F16 {
        checks.retain(|check| check.callee().is_some());
        if !session.gpu.adapter.f16 {
            report
                .fallbacks
                .push("The adapter has no f16, so half precision was simulated on the CPU.".into());
        }
    }
    for (done, check) in checks.iter().enumerate() {
        let mut advance = |share| {
            announce(
                &mut progress,
                &check.name,
                (done as f64 + share) / checks.len() as f64,
            )
        };
        let row = match run_check(session, check, &mut advance).await {
            Ok(row) => row,
            Err(error @ (Error::Refused(_) | Error::Input(_))) => Row {
                verdict: Verdict::Error,
                note: error.to_string(),
                ..Row::default()
            },
            Err(error) => return report.stop_at(&check.name, &error),
        };
        report.rows.push(Row {
            name: check.name.clone(),
            family: check.family().into(),
            ..row
        });
    }
    report
}

pub(crate) async fn run_check(
    session: Session<'_>,
    check: &Check,
    advance: &mut dyn FnMut(f64) -> Result<(), Error>,
) -> Result<Row, Error> {
    advance(0.0)?;
    let mut row = match &check.subject {
        Subject::Function(function) => run_function(session, check, function, advance).await?,
        Subject::Scene { run, .. } => run(session).await?,
    };
    for failure in row
        .failures
        .iter_mut()
        .filter(|failure| failure.replay.is_empty())
    {
        failure.replay = replay(session, check, failure.case);
    }
    Ok(row)
}

fn replay(session: Session<'_>, check: &Check, case: u64) -> String {
    let Options { seed, fault, .. } = session.options;
    if check.family.is_none() {
        return format!("run it with the options seed = {seed}, first_case = {case} and cases = 1");
    }
    let adapter = &session.gpu.adapter;
    let mut command = format!("gpu-check --filter {} --seed {seed}", check.name);
    if matches!(check.subject, Subject::Function(_)) {
        command += &format!(" --case {case}");
    }
    if let Some(fault) = fault {
        command += &format!(" --inject {}", fault.name());
    }
    if adapter.backend == "webgpu" {
        return command;
    }
    format!(
        "WGPU_BACKEND={} {command} --adapter '{}'",
        adapter.backend,
        adapter.name.replace('\'', r"'\''")
    )
}
