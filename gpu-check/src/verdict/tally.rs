//! Adds up the outcomes of cases into a row of the report.

use super::Interval;
use super::spread::Spread;
use crate::{Failure, Row, Verdict};

/// A row keeps this many failures in full.
const KEPT_FAILURES: usize = 3;

/// Counts cases. Differences are relative to a case's largest CPU result, or absolute where that is under 1.
#[derive(Default)]
pub(crate) struct Tally {
    row: Row,
    half_widths: Spread,
}

/// What the differences of a case are divided by.
pub(super) fn scale_of(cpu: &[f64]) -> f64 {
    cpu.iter()
        .filter(|value| value.is_finite())
        .fold(1.0, |scale, value| scale.max(value.abs()))
}

impl Tally {
    /// A case whose result is allowed. `allowed` has an interval for each number.
    pub(crate) fn pass(&mut self, cpu: &[f64], gpu: &[f64], allowed: &[Interval]) {
        self.measure(cpu, gpu, allowed);
        let half_width = allowed
            .iter()
            .map(|interval| interval.half_width())
            .fold(0.0, f64::max);
        self.half_widths.add(half_width / scale_of(cpu));
    }

    /// A case whose result is allowed, but lies on the other side of a close decision from the CPU's.
    pub(crate) fn other_side(&mut self) {
        self.row.cases += 1;
        self.row.other_side += 1;
    }

    /// A case about which WGSL promises too little to judge.
    pub(crate) fn unspecified(&mut self, is_hard: bool) {
        self.row.cases += 1;
        self.row.unspecified += 1;
        self.row.unspecified_ordinary += u64::from(!is_hard);
    }

    pub(crate) fn fail(
        &mut self,
        cpu: &[f64],
        gpu: &[f64],
        allowed: &[Interval],
        describe: impl FnOnce() -> Failure,
    ) {
        self.measure(cpu, gpu, allowed);
        self.row.failed += 1;
        if self.row.failures.len() < KEPT_FAILURES {
            self.row.failures.push(describe());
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
        row.cases += 1;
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
                cases, unspecified, ..
            } if cases == unspecified => Verdict::Unspecified,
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
