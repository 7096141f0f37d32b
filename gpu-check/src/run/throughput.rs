//! Times functions on the GPU and on the CPU.

mod batches;

use std::hint::black_box;
use std::ops::ControlFlow;
use std::time::Duration;

use web_time::Instant;

use super::function::compile;
use super::pace::CHUNK_TIME;
use super::progress::{Progress, announce};
use crate::check::{Check, Function, Origin, Session, Subject};
use crate::device::{Device, Kernel};
use crate::{Error, Inputs, Options, Report, Throughput, Timing};

const FEWEST_CASES: usize = 64;
const MOST_CASES: usize = 1 << 18;
/// Distinct cases. Larger sizes repeat them.
const DISTINCT_CASES: u64 = 4096;
const SWEEP_REPEATS: usize = 3;
const REPEATS: usize = 11;
/// A browser's clock may tick only every 0.1 ms, so short CPU work repeats for at least this long.
const SHORTEST_SAMPLE: Duration = Duration::from_millis(2);

impl Check {
    /// Whether `isoquat_math::batch` has this function, for [`Gpu::bench`](crate::Gpu::bench) to set beside the GPU.
    pub fn has_batch_form(&self) -> bool {
        self.family.is_some() && batches::find(&self.name).is_some()
    }
}

pub(crate) async fn bench<'a>(
    gpu: &Device,
    mut report: Report,
    checks: impl IntoIterator<Item = &'a Check>,
    mut progress: impl FnMut(Progress) -> ControlFlow<()>,
) -> Report {
    let functions = checks.into_iter().filter_map(|check| match &check.subject {
        Subject::Function(function) => Some((check, function)),
        Subject::Scene { .. } => None,
    });
    let functions: Vec<_> = functions.collect();
    for (done, &(check, function)) in functions.iter().enumerate() {
        let mut advance = || {
            announce(
                &mut progress,
                &check.name,
                done as f64 / functions.len() as f64,
            )
        };
        match time(gpu, check, function, &mut advance).await {
            Ok(throughput) => report.throughput.push(throughput),
            Err(error) => {
                report = report.stop_at(&check.name, &error);
                break;
            }
        }
    }
    if report
        .throughput
        .iter()
        .any(|timing| !timing.from_timestamps)
    {
        let lack = if gpu.adapter.timestamps {
            "gave implausible timestamps"
        } else {
            "has no timestamp queries"
        };
        report.fallbacks.push(format!(
            "The adapter {lack}, so the wall clock timed kernels, submission included."
        ));
    }
    report
}

async fn time(
    gpu: &Device,
    check: &Check,
    function: &Function,
    advance: &mut dyn FnMut() -> Result<(), Error>,
) -> Result<Throughput, Error> {
    let options = Options::default();
    let [input_words, output_words] = function.words();
    let kernel = compile(Session::new(gpu, &options), check, function, MOST_CASES).await?;
    let mut distinct = Vec::new();
    for case in 0..DISTINCT_CASES {
        (function.generate)(&mut Inputs::new(1, &check.name, case, false), &mut distinct);
    }
    let batch = batches::find(&check.name).filter(|_| check.has_batch_form());

    let has_twin = !matches!(function.origin, Origin::Text { .. });

    let (mut cases, mut gpu_wins_from) = (FEWEST_CASES, None);
    loop {
        advance()?;
        let inputs: Vec<_> = distinct
            .iter()
            .copied()
            .cycle()
            .take(cases * input_words)
            .collect();
        let mut on_cpu: Box<dyn FnMut()> = match batch {
            Some(prepare) => prepare(&inputs),
            None if !has_twin => Box::new(|| ()),
            None => {
                let (inputs, mut outputs) = (&inputs, vec![0; cases * output_words]);
                Box::new(move || (function.compute)(inputs, black_box(&mut outputs)))
            }
        };
        on_cpu();
        kernel.round_trip(&inputs).await?;

        let mut trips = round_trips(&kernel, &inputs, SWEEP_REPEATS).await?;
        let is_last = cases == MOST_CASES || trips.iter().all(|&trip| trip * 4 > CHUNK_TIME);
        if is_last {
            trips = round_trips(&kernel, &inputs, REPEATS).await?;
        }
        let cpu = Timing::of(
            trips
                .iter()
                .map(|_| {
                    if has_twin {
                        time_cpu(&mut on_cpu)
                    } else {
                        Duration::ZERO
                    }
                })
                .collect(),
            cases,
        );
        let gpu_wins = Timing::of(trips.clone(), cases).median_ns < cpu.median_ns;
        gpu_wins_from = gpu_wins_from.or(Some(cases as u64)).filter(|_| gpu_wins);
        if !is_last {
            cases *= 4;
            continue;
        }

        let (kernel, from_timestamps) = time_kernel(gpu, &kernel, cases).await?;
        let trip = Timing::of(trips, cases);
        let transfer = Timing {
            median_ns: (trip.median_ns - kernel.median_ns).max(0.0),
            ..trip
        };
        let (name, cases, cpu_is_batch) = (check.name.clone(), cases as u64, batch.is_some());
        return Ok(Throughput {
            name,
            cases,
            kernel,
            transfer,
            cpu,
            cpu_is_batch,
            from_timestamps,
            gpu_wins_from,
        });
    }
}

async fn time_kernel(
    gpu: &Device,
    kernel: &Kernel<'_>,
    cases: usize,
) -> Result<(Timing, bool), Error> {
    let (mut stamped, mut wall) = (Vec::new(), Vec::new());
    for _ in 0..REPEATS {
        let began = Instant::now();
        if gpu.adapter.timestamps {
            let span = kernel.rerun_with_timestamps(cases).await?;
            // Some drivers offer the queries and then return zeros, or ticks of another length.
            stamped.extend((!span.is_zero() && span <= began.elapsed()).then_some(span));
        }
        let began = Instant::now();
        kernel.rerun(cases).await?;
        wall.push(began.elapsed());
    }
    let from_timestamps = stamped.len() == REPEATS;
    Ok((
        Timing::of(if from_timestamps { stamped } else { wall }, cases),
        from_timestamps,
    ))
}

async fn round_trips(
    kernel: &Kernel<'_>,
    inputs: &[u32],
    repeats: usize,
) -> Result<Vec<Duration>, Error> {
    let mut samples = Vec::new();
    for _ in 0..repeats {
        let began = Instant::now();
        kernel.round_trip(inputs).await?;
        samples.push(began.elapsed());
    }
    Ok(samples)
}

fn time_cpu(work: &mut dyn FnMut()) -> Duration {
    let (began, mut runs) = (Instant::now(), 0);
    while runs == 0 || began.elapsed() < SHORTEST_SAMPLE {
        // Doubling keeps the clock's own cost out of short runs.
        let more = runs.max(1);
        (0..more).for_each(|_| work());
        runs += more;
    }
    began.elapsed() / runs
}
