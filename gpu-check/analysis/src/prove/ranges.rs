//! Intervals that remember whether they may be undefined.

use super::branches::{self, Trail};
use super::narrow;
use crate::evaluate::{Flow, Machine, Run, Sink};
use crate::number::{Format, Interval, Unbounded, margins, range};
use crate::program::{Code, Label, Loop, Op, Program, Register, Step};
use crate::rules::Function;

#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Range {
    /// Holds the value wherever it is defined.
    pub interval: Interval,
    /// An operation that may have left it undefined.
    pub doubt: Option<Register>,
}

impl Range {
    pub(super) fn sure(interval: Interval) -> Self {
        Self {
            interval,
            doubt: None,
        }
    }
}

/// Why a pass shows nothing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Failure {
    /// What this operation gives may be undefined, and may matter.
    Undefined(Register),
    /// A loop was not followed to its end.
    Loop,
}

pub(super) struct Ranges<'a> {
    program: &'a Program,
    /// The interval of each number of each field, with all that the run has stored there.
    fields: Vec<Vec<Interval>>,
    pub trail: Trail,
    pub suspects: Vec<bool>,
    pub failure: Option<Failure>,
}

impl<'a> Ranges<'a> {
    pub(super) fn new(program: &'a Program) -> Self {
        Self {
            program,
            fields: Vec::new(),
            trail: Trail::default(),
            suspects: vec![false; program.ops.len()],
            failure: None,
        }
    }

    pub(super) fn begin(&mut self, fields: impl Iterator<Item = impl Iterator<Item = Interval>>) {
        self.fields = fields.map(Iterator::collect).collect();
        (self.trail, self.failure) = Default::default();
    }

    /// Whether `whole` is a `max` or a sum of squares that `part` goes into, and so is at least as large.
    fn covers(&self, whole: Register, part: Register, is_squared: bool, depth: u32) -> bool {
        let op = self.program.op(whole);
        let [a, b, _] = op.operands;
        let either = || {
            [a, b]
                .into_iter()
                .any(|side| self.covers(side, part, is_squared, depth + 1))
        };
        match (op.code, is_squared) {
            _ if depth > 6 => false,
            (Code::Abs, false) => a == part,
            (Code::Multiply, true) => a == part && b == part,
            (Code::Max, _) => either(),
            (Code::Add, true) => self.is_sum_of_squares(whole, depth) && either(),
            (Code::Call(Function::Sqrt), false) => self.covers(a, part, true, depth + 1),
            _ => false,
        }
    }

    fn is_sum_of_squares(&self, register: Register, depth: u32) -> bool {
        let op = self.program.op(register);
        match op.code {
            Code::Multiply => op.operands[0] == op.operands[1],
            Code::Add => {
                depth <= 6
                    && op
                        .used()
                        .iter()
                        .all(|&term| self.is_sum_of_squares(term, depth + 1))
            }
            _ => false,
        }
    }

    /// Whether an operation divides a number by a length or a maximum that it is part of, as `normalize` does.
    fn is_share(&self, op: &Op) -> bool {
        let [a, b, _] = op.operands;
        let scales = |part, factor| {
            let factor = self.program.op(factor);
            factor.code == Code::Call(Function::InverseSqrt)
                && self.covers(factor.operands[0], part, true, 0)
        };
        match op.code {
            Code::Divide => op.kind.is_float() && self.covers(b, a, false, 0),
            Code::Multiply => scales(a, b) || scales(b, a),
            _ => false,
        }
    }

    /// The result of an operation, and whether the operation itself may meet a hazard.
    pub(super) fn apply(&self, op: &Op, [a, b, c]: [&Range; 3]) -> (Range, bool) {
        let decides =
            |side: &Range| *side == Range::sure(Interval::point(f64::from(op.code == Code::Or)));
        let inherited = match op.code {
            Code::Select if a.interval.is_point() => a.doubt.or(if a.interval.low != 0.0 {
                b.doubt
            } else {
                c.doubt
            }),
            Code::And | Code::Or if decides(a) || decides(b) => None,
            _ => a.doubt.or(b.doubt).or(c.doubt),
        };
        let mut interval = range(
            op,
            [a.interval, b.interval, c.interval],
            Unbounded::Plausible,
        );
        let mut is_undefined = !interval.is_specified();
        if is_undefined {
            interval = Interval::all(op.kind);
        }
        if let Code::Call(
            Function::Sqrt | Function::InverseSqrt | Function::Exp | Function::Exp2 | Function::Pow,
        ) = op.code
        {
            interval = interval.map(|end| end.max(0.0));
        }
        if self.is_share(op) {
            let share = Interval::around(0.0, 1.0 + 12.0 * Format::of(op.kind).epsilon);
            interval = interval.meet(share).unwrap_or(share);
            is_undefined &= op.code == Code::Divide && b.interval.contains(0.0);
        }
        let mut is_suspect = is_undefined;
        if matches!(op.code, Code::Convert(_)) {
            for end in [a.interval.low, a.interval.high] {
                margins(op, end, 0.0, |margin| is_suspect |= margin.is_crossed());
            }
        }
        (
            Range {
                interval,
                doubt: inherited.or(is_undefined.then_some(op.out)),
            },
            is_suspect,
        )
    }
}

impl Machine for Ranges<'_> {
    type Value = Range;

    fn constant(&mut self, op: &Op, value: f64) -> Range {
        let point = Interval::point(value);
        Range::sure(if op.kind.is_float() {
            point
                .round(Format::of(op.kind))
                .meet(Interval::all(op.kind))
                .unwrap_or(point)
        } else {
            point
        })
    }

    fn compute(&mut self, op: &Op, operands: [&Range; 3]) -> Range {
        let (result, is_suspect) = self.apply(op, operands);
        self.suspects[op.out as usize] |= is_suspect;
        result
    }

    fn fetch(&mut self, field: u32, _: &[f64], out: &mut [Range]) -> bool {
        let kind = self.program.fields[field as usize].kind;
        for (range, &interval) in out.iter_mut().zip(&self.fields[field as usize]) {
            *range = Range::sure(if kind.is_float() {
                interval.settle(Format::of(kind))
            } else {
                interval
            });
        }
        true
    }

    fn span(range: &Range) -> Interval {
        range.interval
    }

    fn join(a: &Range, b: &Range) -> Range {
        Range {
            interval: a.interval.hull(b.interval),
            doubt: a.doubt.or(b.doubt),
        }
    }

    fn sink(run: &mut Run<Self>, register: Register, _: Sink) {
        let doubt = Self::assigned(run, register).doubt;
        run.machine.failure = run.machine.failure.or(doubt.map(Failure::Undefined));
    }

    fn assigned(run: &mut Run<Self>, register: Register) -> Range {
        let range = *run.get(register);
        if range.doubt.is_some() {
            narrow::refreshed(run, register)
        } else {
            range
        }
    }

    fn overwrite(&mut self, slot: Register, old: &Range) {
        self.trail.log(slot, *old);
    }

    fn absorbs_store(&mut self, field: u32, number: u32, range: &Range) -> bool {
        let held = &mut self.fields[field as usize][number as usize];
        *held = held.hull(range.interval);
        true
    }

    fn undecided_select(run: &mut Run<Self>, op: &Op) -> Range {
        branches::select(run, op)
    }

    fn undecided_branch(run: &mut Run<Self>, condition: Register, sides: [&[Step]; 2]) -> Flow {
        branches::both(run, condition, sides)
    }

    fn scope(run: &mut Run<Self>, label: Label, body: &[Step]) -> Flow {
        branches::scope(run, label, body)
    }

    fn repeat(run: &mut Run<Self>, repeated: &Loop) -> Flow {
        branches::repeat(run, repeated)
    }
}
