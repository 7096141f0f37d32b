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

/// How a number goes into one that is at least as large.
#[derive(Clone, Copy)]
struct Cover {
    is_squared: bool,
    has_max: bool,
}

pub(super) struct Ranges<'a> {
    program: &'a Program,
    /// The interval of each number of each field, with all that the run has stored there.
    fields: Vec<Vec<Interval>>,
    pub trail: Trail,
    pub suspects: Vec<bool>,
    /// For each register, whether it is a product that goes into a sum.
    pub may_fuse: Vec<bool>,
    pub failure: Option<Failure>,
}

impl<'a> Ranges<'a> {
    pub(super) fn new(program: &'a Program) -> Self {
        let mut may_fuse = vec![false; program.ops.len()];
        let is_sum = |op: &&Op| op.kind.is_float() && matches!(op.code, Code::Add | Code::Subtract);
        for &term in program.ops.iter().filter(is_sum).flat_map(Op::used) {
            let mut term = program.op(term);
            while term.code == Code::Negate {
                term = program.op(term.operands[0]);
            }
            may_fuse[term.out as usize] = term.code == Code::Multiply;
        }
        Self {
            program,
            may_fuse,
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

    /// How `part` goes into `whole`, if that is a `max` or a sum of squares.
    fn cover(
        &self,
        whole: Register,
        part: Register,
        is_squared: bool,
        depth: u32,
    ) -> Option<Cover> {
        let op = self.program.op(whole);
        let [a, b, _] = op.operands;
        let either = || {
            [a, b]
                .into_iter()
                .find_map(|side| self.cover(side, part, is_squared, depth + 1))
        };
        let direct = Cover {
            is_squared,
            has_max: false,
        };
        match (op.code, is_squared) {
            _ if depth > 6 => None,
            (Code::Abs, false) if a == part => Some(direct),
            (Code::Multiply, true) if a == part && b == part => Some(direct),
            (Code::Max, _) => either().map(|cover| Cover {
                has_max: true,
                ..cover
            }),
            (Code::Add, true) if self.is_sum_of_squares(whole, depth) => either(),
            (Code::Call(Function::Sqrt), false) => self.cover(a, part, true, depth + 1),
            _ => None,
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

    /// The largest result of an operation that divides a number by a length or a maximum that it is part of, as
    /// `normalize` does.
    fn largest_share(&self, op: &Op, operands: [Interval; 2]) -> Option<f64> {
        let scaled = |factor: usize| {
            let root = self.program.op(op.operands[factor]);
            (root.code == Code::Call(Function::InverseSqrt)).then_some(())?;
            let cover = self.cover(root.operands[0], op.operands[1 - factor], true, 0)?;
            Some((cover, 1.0 / operands[factor].magnitude()))
        };
        let (cover, least_divisor) = match op.code {
            Code::Divide if op.kind.is_float() => (
                self.cover(op.operands[1], op.operands[0], false, 0)?,
                operands[1].abs().low,
            ),
            Code::Multiply => scaled(0).or_else(|| scaled(1))?,
            _ => return None,
        };
        // The square of a number under this loses digits or vanishes, and so no longer covers it.
        let format = Format::of(op.kind);
        let excess = format.smallest_normal.sqrt() / least_divisor;
        let share = match cover {
            _ if !cover.is_squared || excess <= 1.0 => 1.0,
            Cover { has_max: true, .. } => excess,
            _ => std::f64::consts::SQRT_2,
        };
        Some(share * (1.0 + 12.0 * format.epsilon)).filter(|&share| share < format.largest)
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
        if let Some(largest) = self.largest_share(op, [a.interval, b.interval]) {
            let share = Interval::around(0.0, largest);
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
