//! Judges each case of a function.

use super::bounds::Bounds;
use super::{Interval, Tally};
use crate::check::{Function, Origin};
use crate::device::SENTINEL;
use crate::value::{Kind, Signature};
use crate::{Failure, Row, Tolerance};

/// The words of one case.
#[derive(Clone, Copy)]
pub(crate) struct Case<'a> {
    pub index: u64,
    pub is_hard: bool,
    pub input: &'a [u32],
    pub cpu: &'a [u32],
    pub gpu: &'a [u32],
}

enum Rule<'a> {
    Derived(Bounds<'a>),
    Stated(Tolerance, Vec<Interval>),
}

pub(crate) struct Judge<'a> {
    signature: &'a Signature,
    input_kinds: Vec<Kind>,
    output_kinds: Vec<Kind>,
    rule: Rule<'a>,
    cpu: Vec<f64>,
    gpu: Vec<f64>,
    tally: Tally,
}

pub(crate) fn decode<'a>(kinds: &'a [Kind], words: &'a [u32]) -> impl Iterator<Item = f64> + 'a {
    kinds
        .iter()
        .zip(words)
        .map(|(kind, &word)| kind.decode(word))
}

/// How many of `values` lie outside their intervals.
pub(crate) fn misses(path: &[Interval], values: &[f64]) -> usize {
    path.iter()
        .zip(values)
        .filter(|&(interval, &value)| interval.is_specified() && !interval.contains(value))
        .count()
}

impl<'a> Judge<'a> {
    pub(crate) fn new(function: &'a Function) -> Self {
        let signature = &function.signature;
        Self {
            signature,
            input_kinds: signature.input_kinds(),
            output_kinds: signature.output_kinds(),
            rule: match &function.origin {
                Origin::Recorded(tape) => Rule::Derived(Bounds::new(tape)),
                Origin::Handwritten { tolerance, .. } => Rule::Stated(*tolerance, Vec::new()),
            },
            cpu: Vec::new(),
            gpu: Vec::new(),
            tally: Tally::default(),
        }
    }

    pub(crate) fn judge(&mut self, case: Case) {
        for (values, words) in [(&mut self.cpu, case.cpu), (&mut self.gpu, case.gpu)] {
            values.clear();
            values.extend(decode(&self.output_kinds, words));
        }
        let (cpu, gpu) = (&self.cpu[..], &self.gpu[..]);
        let paths = match &mut self.rule {
            Rule::Derived(bounds) => bounds.derive(decode(&self.input_kinds, case.input)),
            Rule::Stated(tolerance, path) => {
                path.clear();
                path.extend(self.output_kinds.iter().zip(cpu).map(|(&kind, &expected)| {
                    let radius = if kind == Kind::Float {
                        tolerance.at(expected)
                    } else {
                        0.0
                    };
                    Interval::around(expected, radius)
                }));
                path
            }
        };
        let paths = || paths.chunks_exact(cpu.len());
        let is_open = |path: &[Interval]| !path.iter().all(|interval| interval.is_specified());
        let nearest =
            paths().min_by_key(|path| (misses(path, gpu), is_open(path), misses(path, cpu)));
        let nearest = nearest.expect("there is always a path");

        let cause = if case
            .gpu
            .iter()
            .zip(case.cpu)
            .any(|(&gpu, &cpu)| gpu == SENTINEL && cpu != SENTINEL)
        {
            "the GPU never wrote this result"
        } else if misses(nearest, gpu) > 0 {
            "the GPU's result is outside the allowed interval"
        } else if paths().all(|path| misses(path, cpu) > 0) {
            "the CPU's result is outside the allowed interval"
        } else if is_open(nearest) {
            return self.tally.unspecified(case.is_hard);
        } else if misses(nearest, cpu) > 0 {
            return self.tally.other_side();
        } else {
            return self.tally.pass(cpu, gpu, nearest);
        };
        self.tally.fail(cpu, gpu, nearest, || {
            describe(self.signature, case, nearest, cause)
        });
    }

    pub(crate) fn finish(self) -> Row {
        self.tally.finish()
    }
}

fn describe(signature: &Signature, case: Case, path: &[Interval], cause: &str) -> Failure {
    let mut words = case.input.iter();
    let arguments: Vec<_> = signature
        .parameters
        .iter()
        .map(|(_, shape)| shape.format_words(&mut words))
        .collect();
    let mut intervals = path.iter();
    let interval = signature.result.format(&mut |kind| match intervals.next() {
        Some(exact) if kind != Kind::Float && exact.is_point() => exact.low.to_string(),
        Some(range) if range.is_specified() => {
            format!("[{:?}, {:?}]", range.low as f32, range.high as f32)
        }
        _ => "any".into(),
    });
    Failure {
        case: case.index,
        cause: cause.into(),
        input: format!("{}({})", signature.name, arguments.join(", ")),
        cpu: signature.result.format_words(&mut case.cpu.iter()),
        gpu: signature.result.format_words(&mut case.gpu.iter()),
        interval,
        replay: String::new(),
    }
}
