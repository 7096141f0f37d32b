//! Measures how much a formula loses in half precision.

use half::f16;

use super::judge::{Case, decode};
use super::spread::Spread;
use super::tally::scale_of;
use super::{Interval, Tally};
use crate::device::SENTINEL;
use crate::record::Tape;
use crate::value::{Kind, Signature};
use crate::{Row, Verdict};

/// A formula is safe if it keeps 7 of the 11 bits of `f16`...
const SAFE_ERROR: f64 = 16.0 * f16::EPSILON.to_f64_const() / 2.0;
/// ...on this share of ordinary inputs. The rest may fall on the other side of a decision.
const SAFE_SHARE: f64 = 0.99;

pub(crate) fn round_to_half(value: f32) -> f32 {
    f16::from_f32(value).to_f32()
}

/// A constant as the half-precision shader has it: one beyond the normal range stops at its end.
pub(crate) fn half_constant(value: f32) -> f32 {
    let size = value
        .abs()
        .clamp(f16::MIN_POSITIVE.to_f32(), f16::MAX.to_f32());
    if value == 0.0 {
        value
    } else {
        round_to_half(size).copysign(value)
    }
}

fn floats(kinds: &[Kind], words: &[u32]) -> Vec<f32> {
    decode(kinds, words).map(|value| value as f32).collect()
}

/// What an adapter with correctly rounded `f16` would return for these cases.
pub(crate) fn simulate_half(signature: &Signature, tape: &Tape, inputs: &[u32]) -> Vec<u32> {
    let (input_kinds, output_kinds) = (signature.input_kinds(), signature.output_kinds());
    let encode = |(value, kind): (f32, &Kind)| {
        if *kind == Kind::Float {
            value.to_bits()
        } else {
            value as u32
        }
    };
    let evaluate =
        |input| tape.evaluate(&floats(&input_kinds, input), half_constant, round_to_half);
    inputs
        .chunks_exact(tape.inputs)
        .flat_map(|input| evaluate(input).into_iter().zip(&output_kinds).map(encode))
        .collect()
}

/// Compares `f16` results with `f32` results for the same inputs, which are already rounded to `f16`.
pub(crate) struct HalfJudge<'a> {
    tape: &'a Tape,
    input_kinds: Vec<Kind>,
    output_kinds: Vec<Kind>,
    errors: Spread,
    not_finite: u64,
    unwritten: u64,
    tally: Tally,
}

impl<'a> HalfJudge<'a> {
    pub(crate) fn new(signature: &Signature, tape: &'a Tape) -> Self {
        let (input_kinds, output_kinds) = (signature.input_kinds(), signature.output_kinds());
        let (errors, tally) = Default::default();
        Self {
            tape,
            input_kinds,
            output_kinds,
            errors,
            not_finite: 0,
            unwritten: 0,
            tally,
        }
    }

    pub(crate) fn judge(&mut self, case: Case) {
        // The tape has no debug assertions, which rounded unit vectors would trip.
        let single = self
            .tape
            .evaluate(&floats(&self.input_kinds, case.input), |x| x, |x| x);
        let single: Vec<f64> = single.into_iter().map(f64::from).collect();
        let half: Vec<f64> = decode(&self.output_kinds, case.gpu).collect();
        self.unwritten += u64::from(case.gpu.contains(&SENTINEL));
        if !half.iter().chain(&single).all(|value| value.is_finite()) {
            self.not_finite += 1;
            return self.tally.unspecified(false);
        }
        let scale = scale_of(&single);
        self.errors.add(
            single
                .iter()
                .zip(&half)
                .map(|(a, b)| (a - b).abs() / scale)
                .fold(0.0, f64::max),
        );
        let allowed: Vec<_> = single
            .iter()
            .map(|&value| Interval::around(value, SAFE_ERROR * scale))
            .collect();
        self.tally.pass(&single, &half, &allowed);
    }

    pub(crate) fn finish(self) -> Row {
        let typical = self.errors.quantile(SAFE_SHARE);
        let mut note = format!("99% of errors are within {typical:.1e}");
        if self.not_finite > 0 {
            note += &format!("; {} results overflow or are NaN", self.not_finite);
        }
        let verdict = if self.unwritten > 0 {
            note = format!("the GPU never wrote {} results", self.unwritten);
            Verdict::Disagrees
        } else if self.not_finite == 0 && typical <= SAFE_ERROR {
            Verdict::SafeInF16
        } else {
            Verdict::UnsafeInF16
        };
        Row {
            verdict,
            note,
            failed: self.unwritten,
            ..self.tally.finish()
        }
    }
}
