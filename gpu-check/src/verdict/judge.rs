//! Judges each case of a function.

use isoquat_wgsl_check::{Bounds, Program};

use super::{Interval, Standing, Tally, Ways, standing};
use crate::check::{Function, Origin};
use crate::device::SENTINEL;
use crate::value::{Kind, Signature};
use crate::{Error, Failure, Row, Tolerance};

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
    Stated(Tolerance),
}

pub(crate) struct Judge<'a> {
    signature: &'a Signature,
    input_kinds: Vec<Kind>,
    output_kinds: Vec<Kind>,
    rule: Rule<'a>,
    /// The arguments, the CPU's result and the GPU's.
    numbers: [Vec<f64>; 3],
    nearest: Vec<Interval>,
    tally: Tally,
}

impl<'a> Judge<'a> {
    /// `program` is the function's text, unless it has a stated tolerance.
    pub(crate) fn new(function: &'a Function, program: Option<&'a Program>) -> Self {
        let signature = &function.signature;
        let (rule, tally) = match (program, &function.origin) {
            (Some(program), _) => (Rule::Derived(program.bounds()), Tally::default()),
            (None, Origin::Handwritten { tolerance, .. }) => {
                (Rule::Stated(*tolerance), Tally::stated())
            }
            (None, _) => (Rule::Stated(Tolerance::EXACT), Tally::stated()),
        };
        Self {
            signature,
            input_kinds: signature.input_kinds(),
            output_kinds: signature.output_kinds(),
            rule,
            numbers: Default::default(),
            nearest: Vec::new(),
            tally,
        }
    }

    pub(crate) fn judge(&mut self, case: Case) -> Result<Standing, Error> {
        let sources = [
            (&self.input_kinds, case.input),
            (&self.output_kinds, case.cpu),
            (&self.output_kinds, case.gpu),
        ];
        for (numbers, (kinds, words)) in self.numbers.iter_mut().zip(sources) {
            numbers.clear();
            numbers.extend(Kind::decode_all(kinds, words));
        }
        let ([arguments, cpu, gpu], nearest) = (&self.numbers, &mut self.nearest);
        let mut standing = match &mut self.rule {
            Rule::Derived(bounds) => Ways {
                bounds,
                arguments,
                bindings: &mut (),
            }
            .judge(cpu, gpu, nearest)?,
            Rule::Stated(tolerance) => {
                let around = |(&kind, &expected)| {
                    Interval::around(
                        expected,
                        if kind == Kind::Float {
                            tolerance.at(expected)
                        } else {
                            0.0
                        },
                    )
                };
                nearest.clear();
                nearest.extend(self.output_kinds.iter().zip(cpu).map(around));
                standing(nearest, cpu, gpu)
            }
        };
        if case
            .gpu
            .iter()
            .zip(case.cpu)
            .any(|(&gpu, &cpu)| gpu == SENTINEL && cpu != SENTINEL)
        {
            standing = Standing::Wrong("the GPU never wrote this result");
        }
        let describe = |cause: &str| describe(self.signature, case, nearest, cause);
        self.tally.argument_size = (arguments.iter().zip(&self.input_kinds))
            .filter(|&(&argument, &kind)| !case.is_hard && kind == Kind::Float && argument != 0.0)
            .map(|(argument, _)| argument.abs())
            .reduce(f64::max);
        self.tally
            .add(standing, case.is_hard, [cpu, gpu], nearest, describe);
        Ok(standing)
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
        Some(exact) if kind != Kind::Float && exact.low == exact.high => exact.low.to_string(),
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
