//! Measures how much a formula loses in half precision.

use half::f16;
use isoquat_wgsl_check::{Arithmetic, Evaluator, Program};

use super::spread::Spread;
use super::{Case, Interval, Standing, Tally};
use crate::check::Function;
use crate::device::SENTINEL;
use crate::value::Kind;
use crate::{Error, Failure, Inputs, Row, Verdict};

/// A formula is safe if it keeps 7 of the 11 bits of `f16`...
const SAFE_ERROR: f64 = 16.0 * f16::EPSILON.to_f64_const() / 2.0;
/// ...on this share of ordinary inputs. The rest may fall on the other side of a decision.
const SAFE_SHARE: f64 = 0.99;
/// The ordinary cases from which typical sizes are taken.
const SURVEYED: u64 = 128;

pub(crate) fn round_to_half(value: f32) -> f32 {
    f16::from_f32(value).to_f32()
}

fn size_of_all(numbers: &[f64]) -> f64 {
    numbers
        .iter()
        .fold(0.0, |size, number| size.max(number.abs()))
}

/// Compares `f16` results with `f32` results for the same inputs, which are already rounded to `f16`.
///
/// The adapter is only one witness. The text is also evaluated with subnormals kept and with them flushed, where an
/// overflow shows even if a later step hides it.
pub(crate) struct HalfJudge<'a> {
    single: Evaluator<'a>,
    halves: [Evaluator<'a>; 2],
    input_kinds: Vec<Kind>,
    output_kinds: Vec<Kind>,
    /// An error is relative to its result, or to this where the result is nearer to zero.
    typical_result: f64,
    /// A hard case with a larger argument is about size, which no formula survives in `f16`.
    largest_argument: f64,
    errors: Spread,
    measured: u64,
    undefined: u64,
    unwritten: u64,
    tally: Tally,
}

impl<'a> HalfJudge<'a> {
    pub(crate) fn new(function: &Function, single: &'a Program, half: &'a Program) -> Self {
        let signature = &function.signature;
        let (input_kinds, output_kinds) = (signature.input_kinds(), signature.output_kinds());
        let (mut inputs, mut results) =
            (Vec::new(), vec![0; SURVEYED as usize * output_kinds.len()]);
        for case in 0..SURVEYED {
            (function.generate)(
                &mut Inputs::new(0, &signature.name, case, false),
                &mut inputs,
            );
        }
        (function.compute)(&inputs, &mut results);
        let spread_of = |kinds: &[Kind], words: &[u32]| {
            let mut sizes = Spread::default();
            for case in words.chunks_exact(kinds.len()) {
                sizes.add(size_of_all(&Vec::from_iter(Kind::decode_all(kinds, case))));
            }
            sizes
        };
        Self {
            single: single.evaluator(Arithmetic::Ieee),
            halves: [Arithmetic::Ieee, Arithmetic::Flushing]
                .map(|arithmetic| half.evaluator(arithmetic)),
            typical_result: spread_of(&output_kinds, &results)
                .quantile(0.75)
                .max(f64::MIN_POSITIVE),
            largest_argument: spread_of(&input_kinds, &inputs).quantile(1.0),
            input_kinds,
            output_kinds,
            errors: Spread::default(),
            measured: 0,
            undefined: 0,
            unwritten: 0,
            tally: Tally::stated(),
        }
    }

    /// What an adapter with correctly rounded `f16` would return for these cases.
    pub(crate) fn simulate(&mut self, inputs: &[u32]) -> Result<Vec<u32>, Error> {
        let mut results = Vec::new();
        for input in inputs.chunks_exact(self.input_kinds.len()) {
            let outcome = self.halves[0].run(
                &Vec::from_iter(Kind::decode_all(&self.input_kinds, input)),
                &mut (),
            )?;
            results.extend(Kind::encode_all(&self.output_kinds, outcome.numbers));
        }
        Ok(results)
    }

    pub(crate) fn judge(&mut self, case: Case) -> Result<(), Error> {
        self.unwritten += u64::from(case.gpu.contains(&SENTINEL));
        let arguments: Vec<_> = Kind::decode_all(&self.input_kinds, case.input).collect();
        let gpu: Vec<_> = Kind::decode_all(&self.output_kinds, case.gpu).collect();
        let outcome = self.single.run(&arguments, &mut ())?;
        let single = outcome.numbers;
        let mut is_defined = gpu.iter().all(|number| number.is_finite());
        let scale = size_of_all(single).max(self.typical_result);
        let error_of = |half: &[f64]| {
            single
                .iter()
                .zip(half)
                .map(|(a, b)| (a - b).abs() / scale)
                .fold(0.0, f64::max)
        };
        let mut error = error_of(&gpu);
        for evaluator in &mut self.halves {
            let half = evaluator.run(&arguments, &mut ())?;
            (is_defined, error) = (
                is_defined && !half.is_undefined,
                error.max(error_of(half.numbers)),
            );
        }

        // Hard cases reach the guards. They say nothing of accuracy, or where `f32` fails too.
        let is_fair = !case.is_hard
            || (!outcome.is_undefined && size_of_all(&arguments) <= self.largest_argument);
        self.undefined += u64::from(is_fair && !is_defined);
        let is_measured = is_defined && !case.is_hard;
        if is_measured {
            self.errors.add(error);
            self.measured += 1;
        }
        let allowed: Vec<_> = single
            .iter()
            .map(|&value| Interval::around(value, SAFE_ERROR * scale))
            .collect();
        let standing = match (is_measured, is_fair && is_defined) {
            (true, _) => Standing::Agrees,
            (_, true) => Standing::OtherSide,
            _ => Standing::Unspecified,
        };
        self.tally
            .add(standing, case.is_hard, [single, &gpu], &allowed, |_| {
                Failure::default()
            });
        Ok(())
    }

    pub(crate) fn finish(self) -> Row {
        let typical = self.errors.quantile(SAFE_SHARE);
        let mut note = match self.measured {
            0 => "no ordinary result is defined".into(),
            _ => format!("99% of errors are within {typical:.1e}"),
        };
        if self.undefined > 0 {
            note += &format!("; {} results overflow or are undefined", self.undefined);
        }
        let verdict = if self.unwritten > 0 {
            note = format!("the GPU never wrote {} results", self.unwritten);
            Verdict::Disagrees
        } else if self.undefined == 0 && self.measured > 0 && typical <= SAFE_ERROR {
            Verdict::SafeInF16
        } else {
            Verdict::UnsafeInF16
        };
        Row {
            verdict,
            note,
            failed: self.unwritten,
            other_side: 0,
            ..self.tally.finish()
        }
    }
}
