//! Takes checks through inputs, device and verdict to a report.

use std::ops::ControlFlow;
use std::time::Duration;

use serde::{Deserialize, Serialize};
use web_time::Instant;

use crate::catalogue::{Function, Origin, Subject};
use crate::device::{Kernel, half_precision, harness};
use crate::formula::Kind;
use crate::verdict::{Case, HalfJudge, Judge, round_to_half, simulate_half};
use crate::wgsl::Library;
use crate::{Check, Error, Fault, Gpu, Inputs, Report, Row, Verdict};

/// Phones kill a submission at about 500 ms, and a page must stay responsive. Chunks grow until one takes this
/// long from inputs to verdict.
pub(crate) const CHUNK_TIME: Duration = Duration::from_millis(100);
/// The first chunk is short enough for the slowest device, and absorbs any late compilation.
const FIRST_CHUNK: usize = 256;
const LARGEST_CHUNK: usize = 32_768;

/// The width of the floats that the shader computes with.
///
/// ```
/// use isoquat_gpu_check::{Options, Precision};
///
/// assert_eq!(Options::default().precision, Precision::F32);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Precision {
    /// The WGSL as it ships, judged by derived bounds.
    #[default]
    F32,
    /// Recorded formulas in half precision, on ordinary inputs. Each is rated safe or unsafe.
    F16,
}

/// The settings of a run.
///
/// ```
/// let mut options = isoquat_gpu_check::Options::default();
/// options.cases = 100_000;
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Options {
    /// Cases for each function. Every fourth comes from a hard region. The default is 4,096.
    pub cases: u64,
    /// The number of the first case. A case depends only on its number, the seed and the check's name.
    pub first_case: u64,
    /// The seed of the inputs. The default is 1.
    pub seed: u64,
    /// The width of floats in the shader.
    pub precision: Precision,
    /// A fault to put into the shaders.
    pub fault: Option<Fault>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            cases: 4096,
            first_case: 0,
            seed: 1,
            precision: Precision::F32,
            fault: None,
        }
    }
}

/// How far a run has come.
///
/// ```
/// use std::ops::ControlFlow;
///
/// fn show(progress: isoquat_gpu_check::Progress) -> ControlFlow<()> {
///     eprintln!("{:3.0}% {}", progress.share * 100.0, progress.name);
///     ControlFlow::Continue(())
/// }
/// ```
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress<'a> {
    /// What is running.
    pub name: &'a str,
    /// The share of the run that is done, from 0 to 1.
    pub share: f64,
}

/// Passes `progress` on, and turns a request to stop into an error.
pub(crate) fn announce(
    progress: &mut impl FnMut(Progress) -> ControlFlow<()>,
    name: &str,
    share: f64,
) -> Result<(), Error> {
    progress(Progress { name, share })
        .continue_value()
        .ok_or(Error::Cancelled)
}

/// What a check needs in order to run.
#[derive(Clone, Copy)]
pub(crate) struct Session<'a> {
    pub gpu: &'a Gpu,
    pub options: &'a Options,
    /// The shipped WGSL, unless a test has altered it.
    pub library: &'a Library,
}

impl Gpu {
    /// Runs `checks` and reports on each.
    ///
    /// A shader that does not compile gives a row with the driver's message. A lost device or a time-out ends
    /// the run, and the report keeps the rows so far. See the [crate] for an example.
    pub async fn check<'a>(
        &self,
        checks: impl IntoIterator<Item = &'a Check>,
        options: &Options,
    ) -> Report {
        self.check_with_progress(checks, options, |_| ControlFlow::Continue(()))
            .await
    }

    /// As [`check`](Self::check), calling `progress` before each chunk of work. `Break` ends the run.
    pub async fn check_with_progress<'a>(
        &self,
        checks: impl IntoIterator<Item = &'a Check>,
        options: &Options,
        mut progress: impl FnMut(Progress) -> ControlFlow<()>,
    ) -> Report {
        let session = Session {
            gpu: self,
            options,
            library: Library::shipped(),
        };
        let mut report = Report::new(self.adapter(), options);
        let mut checks: Vec<_> = checks.into_iter().collect();
        if options.precision == Precision::F16 {
            checks.retain(|check| check.callee().is_some());
            if !self.adapter().f16 {
                report.fallbacks.push(
                    "The adapter has no f16, so half precision was simulated on the CPU.".into(),
                );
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
            let row = match session.run(check, &mut advance).await {
                Ok(row) => row,
                Err(error @ Error::Refused(_)) => Row {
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
}

impl Session<'_> {
    pub(crate) async fn run(
        self,
        check: &Check,
        advance: &mut dyn FnMut(f64) -> Result<(), Error>,
    ) -> Result<Row, Error> {
        advance(0.0)?;
        let mut row = match &check.subject {
            Subject::Function(function) => self.run_function(check, function, advance).await?,
            Subject::Scene { run, .. } => run(self).await?,
        };
        for failure in row
            .failures
            .iter_mut()
            .filter(|failure| failure.replay.is_empty())
        {
            failure.replay = self.replay(check, failure.case);
        }
        Ok(row)
    }

    /// `entry` after the library functions that it calls, with the run's fault if that lies in one of them.
    pub(crate) fn shader(self, entry: &str) -> String {
        self.with_fault(self.library.prelude_for(entry)) + entry
    }

    fn with_fault(self, functions: String) -> String {
        match self.options.fault {
            Some(fault) => fault.alter_library(functions),
            None => functions,
        }
    }

    /// Compiles the function of `check` for up to `capacity` cases at a time.
    pub(crate) async fn kernel<'a>(
        self,
        check: &Check,
        function: &Function,
        capacity: usize,
    ) -> Result<Kernel<'a>, Error>
    where
        Self: 'a,
    {
        let half = self.options.precision == Precision::F16;
        let functions = self.with_fault(check.wgsl_from(self.library));
        let functions = if half {
            half_precision(&functions)
        } else {
            functions
        };
        let shader = functions + &harness(&function.signature, self.options.fault, half);
        Kernel::new(self.gpu, &check.name, &shader, function.words(), capacity).await
    }

    async fn run_function(
        self,
        check: &Check,
        function: &Function,
        advance: &mut dyn FnMut(f64) -> Result<(), Error>,
    ) -> Result<Row, Error> {
        let Options {
            cases,
            first_case,
            seed,
            precision,
            ..
        } = *self.options;
        let [input_words, output_words] = function.words();
        let half_tape = match &function.origin {
            Origin::Recorded(tape) if precision == Precision::F16 => Some(tape),
            _ => None,
        };
        let simulated = half_tape.filter(|_| !self.gpu.adapter().f16);
        let capacity = cases.clamp(1, LARGEST_CHUNK as u64) as usize;
        let kernel = if simulated.is_none() {
            Some(self.kernel(check, function, capacity).await?)
        } else {
            None
        };
        let mut judge = Judge::new(function);
        let mut half_judge = half_tape.map(|tape| HalfJudge::new(&function.signature, tape));

        let (mut done, mut chunk) = (0, FIRST_CHUNK);
        let (mut gpu_per_second, mut cpu_per_second) = (0.0, 0.0);
        while done < cases {
            advance(done as f64 / cases as f64)?;
            let began = Instant::now();
            let count = (cases - done).min(chunk as u64) as usize;
            let indices = (done..)
                .map(|offset| first_case.wrapping_add(offset))
                .take(count);
            let is_hard = |index| half_tape.is_none() && Inputs::is_hard_case(index);
            let mut inputs = Vec::with_capacity(count * input_words);
            for index in indices.clone() {
                (function.generate)(
                    &mut Inputs::new(seed, &check.name, index, is_hard(index)),
                    &mut inputs,
                );
            }

            let mut cpu = vec![0; count * output_words];
            let cpu_began = Instant::now();
            (function.compute)(&inputs, &mut cpu);
            cpu_per_second = rate(count, cpu_began.elapsed()).max(cpu_per_second);

            if half_tape.is_some() {
                let kinds = function.signature.input_kinds();
                for (word, _) in inputs
                    .iter_mut()
                    .zip(kinds.iter().cycle())
                    .filter(|(_, kind)| **kind == Kind::Float)
                {
                    *word = round_to_half(f32::from_bits(*word)).to_bits();
                }
            }
            let mut gpu = simulated
                .map(|tape| simulate_half(&function.signature, tape, &inputs))
                .unwrap_or_default();
            if let Some(kernel) = &kernel {
                let gpu_began = Instant::now();
                gpu = kernel.run(&inputs).await?;
                gpu_per_second = rate(count, gpu_began.elapsed()).max(gpu_per_second);
            }

            let results = cpu
                .chunks_exact(output_words)
                .zip(gpu.chunks_exact(output_words));
            for ((index, input), (cpu, gpu)) in
                indices.zip(inputs.chunks_exact(input_words)).zip(results)
            {
                let case = Case {
                    index,
                    is_hard: is_hard(index),
                    input,
                    cpu,
                    gpu,
                };
                match &mut half_judge {
                    Some(half_judge) => half_judge.judge(case),
                    None => judge.judge(case),
                }
            }
            done += count as u64;
            chunk = next_chunk(count, began.elapsed());
        }
        let row = half_judge.map_or_else(|| judge.finish(), HalfJudge::finish);
        Ok(Row {
            gpu_per_second,
            cpu_per_second,
            ..row
        })
    }

    fn replay(self, check: &Check, case: u64) -> String {
        let Options { seed, fault, .. } = self.options;
        if check.family.is_none() {
            return format!(
                "run it with the options seed = {seed}, first_case = {case} and cases = 1"
            );
        }
        let adapter = self.gpu.adapter();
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
}

/// Items per second, or 0 if the clock was too coarse to tell.
pub(crate) fn rate(items: usize, time: Duration) -> f64 {
    if time.is_zero() {
        0.0
    } else {
        items as f64 / time.as_secs_f64()
    }
}

/// The size of chunk that should take about [`CHUNK_TIME`], growing by a limited step.
fn next_chunk(last: usize, took: Duration) -> usize {
    let growth = CHUNK_TIME.div_duration_f64(took).min(32.0);
    ((last as f64 * growth) as usize).clamp(FIRST_CHUNK / 4, LARGEST_CHUNK)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn chunks_aim_at_the_watchdog_budget() {
        assert_eq!(next_chunk(1000, Duration::from_millis(50)), 2000);
        assert_eq!(next_chunk(1000, Duration::from_millis(400)), 250);
        assert_eq!(next_chunk(256, Duration::ZERO), 8192);
        assert_eq!(next_chunk(30_000, Duration::from_millis(1)), LARGEST_CHUNK);
    }
}
