//! Takes the cases of a function through the CPU and the device to a verdict.

use web_time::Instant;

use super::half::{half_precision, half_program};
use super::harness::harness;
use super::pace::{FIRST_CHUNK, LARGEST_CHUNK, next_chunk, rate};
use crate::check::{Check, Function, Session};
use crate::device::{Kernel, SENTINEL};
use crate::value::Kind;
use crate::verdict::{Case, HalfJudge, Judge, round_to_half};
use crate::{Error, Fault, Inputs, Options, Precision, Row};

/// Compiles the function of `check` for up to `capacity` cases at a time.
pub(super) async fn compile<'a>(
    session: Session<'a>,
    check: &Check,
    function: &Function,
    capacity: usize,
) -> Result<Kernel<'a>, Error> {
    let half = session.options.precision == Precision::F16;
    let functions = session.with_fault(check.wgsl_from(session.library));
    let functions = if half {
        half_precision(&functions)
    } else {
        functions
    };
    let shader = functions + &harness(&function.signature, session.options.fault, half);
    Kernel::new(
        session.gpu,
        &check.name,
        &shader,
        function.words(),
        capacity,
    )
    .await
}

pub(super) async fn run_function(
    session: Session<'_>,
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
    } = *session.options;
    let [input_words, output_words] = function.words();
    let program = check.program()?;
    let is_half = precision == Precision::F16;
    let is_rated = is_half && program.is_some();
    let half_program = is_rated
        .then(|| half_program(check, function))
        .transpose()?;
    let capacity = cases.clamp(1, LARGEST_CHUNK as u64) as usize;
    let kernel = if is_half && !session.gpu.adapter.f16 {
        None
    } else {
        Some(compile(session, check, function, capacity).await?)
    };
    let mut judge = Judge::new(function, program.as_deref());
    let mut half_judge = program
        .as_deref()
        .zip(half_program.as_ref())
        .map(|(single, half)| HalfJudge::new(function, single, half));

    let (mut done, mut chunk) = (0, FIRST_CHUNK);
    let (mut gpu_per_second, mut cpu_per_second) = (0.0, 0.0);
    while done < cases {
        advance(done as f64 / cases as f64)?;
        let began = Instant::now();
        let count = (cases - done).min(chunk as u64) as usize;
        let indices = (done..)
            .map(|offset| first_case.wrapping_add(offset))
            .take(count);
        let is_hard = Inputs::is_hard_case;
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

        if is_half {
            let kinds = function.signature.input_kinds();
            for (word, _) in inputs
                .iter_mut()
                .zip(kinds.iter().cycle())
                .filter(|(_, kind)| **kind == Kind::Float)
            {
                *word = round_to_half(f32::from_bits(*word)).to_bits();
            }
        }
        let gpu_began = Instant::now();
        let gpu = match (&kernel, &mut half_judge) {
            (Some(kernel), _) => {
                let results = kernel.run(&inputs).await?;
                gpu_per_second = rate(count, gpu_began.elapsed()).max(gpu_per_second);
                results
            }
            (None, judge) => {
                let mut results = judge
                    .as_mut()
                    .map_or(Ok(Vec::new()), |judge| judge.simulate(&inputs))?;
                if session.options.fault == Some(Fault::Unwritten) {
                    results[..output_words].fill(SENTINEL);
                }
                results
            }
        };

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
                Some(half_judge) => half_judge.judge(case)?,
                None => drop(judge.judge(case)?),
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
