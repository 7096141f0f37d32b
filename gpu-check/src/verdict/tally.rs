//! Adds up the outcomes of cases into a row of the report.

use super::spread::Spread;
use super::{Interval, Standing};
use crate::{Failure, Row, Verdict};

/// A row keeps this many failures in full.
const KEPT_FAILURES: usize = 3;
/// A derived bound whose half-width is over this would let a plainly wrong result pass.
const TOO_WIDE: f64 = 0.01;

/// Counts cases. Differences are relative to a case's largest CPU result, or absolute where that is under 1.
#[derive(Default)]
pub(crate) struct Tally {
    row: Row,
    half_widths: Spread,
    /// Whoever states a tolerance has chosen its width.
    is_stated: bool,
    /// The size of the largest float argument of the case in hand, if that case is ordinary.
    pub argument_size: Option<f64>,
}

/// What the differences of a case are divided by.
fn scale_of(cpu: &[f64]) -> f64 {
    cpu.iter()
        .filter(|value| value.is_finite())
        .fold(1.0, |scale, value| scale.max(value.abs()))
}

impl Tally {
    /// For intervals that were stated, and not derived.
    pub(crate) fn stated() -> Self {
        Self {
            is_stated: true,
            ..Self::default()
        }
    }

    /// Counts a case, given the CPU's result and the GPU's, and an interval for each number.
    pub(crate) fn add(
        &mut self,
        standing: Standing,
        is_hard: bool,
        [cpu, gpu]: [&[f64]; 2],
        allowed: &[Interval],
        describe: impl FnOnce(&str) -> Failure,
    ) {
        let row = &mut self.row;
        row.cases += 1;
        match standing {
            Standing::Unspecified => {
                row.unspecified += 1;
                row.unspecified_ordinary += u64::from(!is_hard);
                return;
            }
            Standing::Wrong(cause) => {
                row.failed += 1;
                if row.failures.len() < KEPT_FAILURES {
                    row.failures.push(describe(cause));
                }
            }
            Standing::OtherSide => row.other_side += 1,
            Standing::Rewritten => row.rewritten += 1,
            Standing::Agrees => {}
        }
        let half_widths = allowed
            .iter()
            .map(|interval| (interval.high - interval.low) / 2.0);
        let half_width = half_widths.fold(0.0, f64::max) / scale_of(cpu);
        self.half_widths.add(half_width);
        // Where arguments and results are all small, a bound must be small too.
        let size = cpu
            .iter()
            .fold(self.argument_size.unwrap_or(1.0), |size, value| {
                size.max(value.abs())
            });
        row.too_wide += u64::from(half_width > TOO_WIDE * size.min(1.0) && !self.is_stated);
        if standing != Standing::OtherSide {
            self.measure(cpu, gpu, allowed);
        }
    }

    fn measure(&mut self, cpu: &[f64], gpu: &[f64], allowed: &[Interval]) {
        let scale = scale_of(cpu);
        let (mut difference, mut room) = (0.0, 0.0);
        for ((&cpu, &gpu), interval) in cpu
            .iter()
            .zip(gpu)
            .zip(allowed)
            .filter(|(_, i)| i.is_specified())
        {
            // JSON has no NaN or infinity, so the largest `f32` stands for both.
            let apart = ((gpu - cpu).abs() / scale).min(f32::MAX.into());
            if apart >= difference {
                difference = apart;
                room = (if gpu < cpu {
                    cpu - interval.low
                } else {
                    interval.high - cpu
                } / scale)
                    .max(0.0);
            }
        }
        let row = &mut self.row;
        if difference > row.worst_difference {
            (row.worst_difference, row.allowed_difference) =
                (difference, room.min(f32::MAX.into()));
        }
        row.identical += u64::from(
            cpu.iter()
                .zip(gpu)
                .all(|(cpu, gpu)| cpu.to_bits() == gpu.to_bits()),
        );
        row.histogram.resize(Row::HISTOGRAM_EDGES.len() + 1, 0);
        row.histogram[Row::HISTOGRAM_EDGES
            .iter()
            .take_while(|&&edge| difference > edge)
            .count()] += 1;
    }

    /// The row, without its name or speeds.
    pub(crate) fn finish(self) -> Row {
        let verdict = match self.row {
            Row { failed: 1.., .. } => Verdict::Disagrees,
            Row {
                cases,
                unspecified,
                too_wide,
                ..
            } if cases == 0 || (unspecified + too_wide) * 2 > cases => Verdict::Unspecified,
            _ => Verdict::Agrees,
        };
        let median_half_width = self.half_widths.quantile(0.5);
        let has_worst_case = self.row.worst_difference > 0.0;
        let allowed_difference = if has_worst_case {
            self.row.allowed_difference
        } else {
            median_half_width
        };
        Row {
            verdict,
            median_half_width,
            allowed_difference,
            ..self.row
        }
    }
}
