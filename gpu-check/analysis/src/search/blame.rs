//! Finds the operation at which an error grows the most, by carrying the exact value beside each rounded one.

use super::genome::{Genome, Reader, Space};
use crate::evaluate::{Machine, Run, Sink, Supply};
use crate::number::{Format, Interval, exact};
use crate::program::{Code, Op, Program, Register};
use crate::rules::Function;

#[derive(Clone, Copy, Debug)]
pub(crate) struct Blame {
    pub register: Register,
    /// The operation that magnified the error. It is another where a large argument is at fault.
    pub magnifier: Code,
    pub value: f64,
    pub exact: f64,
    /// The relative error after the operation, over that before it.
    growth: f64,
    /// A jump that the rounded value landed on exactly. That is likelier to be what was meant than the exact one.
    is_tie: bool,
}

#[derive(Clone, Copy)]
struct Shadowed {
    value: f64,
    exact: f64,
    blame: Option<Blame>,
}

impl Shadowed {
    fn error(&self) -> f64 {
        (self.value - self.exact).abs()
    }

    fn relative_error(&self) -> f64 {
        self.error()
            / self
                .value
                .abs()
                .max(self.exact.abs())
                .max(f64::MIN_POSITIVE)
    }
}

struct Shadows<'a> {
    program: &'a Program,
    reader: Reader<'a>,
    /// The cause of the first branch that exact arithmetic would have taken the other way.
    parting: Option<Blame>,
}

impl Machine for Shadows<'_> {
    type Value = Shadowed;

    fn constant(&mut self, op: &Op, exact: f64) -> Shadowed {
        Shadowed {
            value: if op.kind.is_float() {
                Format::of(op.kind).nearest(exact)
            } else {
                exact
            },
            exact,
            blame: None,
        }
    }

    fn compute(&mut self, op: &Op, operands @ [a, b, c]: [&Shadowed; 3]) -> Shadowed {
        let mut result = self.constant(op, exact(op, operands.map(|operand| operand.value)));
        result.exact = exact(op, operands.map(|operand| operand.exact));
        let weight = |operand: &&Shadowed| {
            if matches!(op.code, Code::Add | Code::Subtract) {
                operand.error()
            } else {
                operand.relative_error()
            }
        };
        let main = match op.code {
            Code::Select if a.error() == 0.0 => {
                if a.value != 0.0 {
                    b
                } else {
                    c
                }
            }
            Code::Select | Code::After | Code::Either => a,
            _ => operands
                .into_iter()
                .max_by(|x, y| weight(x).total_cmp(&weight(y)))
                .unwrap_or(a),
        };
        let growth =
            result.relative_error() / main.relative_error().max(Format::of(op.kind).epsilon / 4.0);
        result.blame = main.blame;
        if result.error() > 0.0
            && op.code != Code::Select
            && main.blame.is_none_or(|blame| growth > blame.growth)
        {
            // A wave or a fraction only shows what its large argument has lost already.
            let is_periodic = matches!(
                op.code,
                Code::Fract | Code::Call(Function::Sin | Function::Cos | Function::Tan)
            );
            let (register, at) = if is_periodic && self.program.op(op.operands[0]).code.is_pure() {
                (op.operands[0], a)
            } else {
                (op.out, &result)
            };
            let jumps = matches!(
                op.code,
                Code::Floor | Code::Ceil | Code::Trunc | Code::Fract | Code::Convert(_)
            );
            let is_tie = if op.code.compares() {
                a.value == b.value
            } else {
                jumps && a.value.fract() == 0.0
            };
            let is_tie = is_tie
                && a.error().max(b.error()) < 1e-3
                && a.relative_error().max(b.relative_error()) < 1e-6;
            result.blame = Some(Blame {
                register,
                magnifier: op.code,
                value: at.value,
                exact: at.exact,
                growth,
                is_tie,
            });
        }
        result
    }

    fn fetch(&mut self, field: u32, keys: &[f64], out: &mut [Shadowed]) -> bool {
        let mut numbers = [0.0; 16];
        self.reader.read(field, keys, &mut numbers[..out.len()]);
        for (shadowed, value) in out.iter_mut().zip(numbers) {
            *shadowed = Shadowed {
                value,
                exact: value,
                blame: None,
            };
        }
        true
    }

    fn span(shadowed: &Shadowed) -> Interval {
        Interval::point(shadowed.value)
    }

    fn sink(run: &mut Run<Self>, register: Register, sink: Sink) {
        let condition = *run.get(register);
        if matches!(sink, Sink::Branch(_)) && condition.error() > 0.0 {
            run.machine.parting = run.machine.parting.or(condition.blame);
        }
    }
}

/// The cause of the error in one output of a run.
pub(super) fn blame(space: &Space, genome: &Genome, output: usize) -> Option<Blame> {
    let mut run = Run::new(
        space.program,
        Shadows {
            program: space.program,
            reader: Reader::new(space, genome.clone()),
            parting: None,
        },
    );
    run.run().ok()?;
    run.machine
        .parting
        .or(run.outputs.get(output)?.value.blame)
        .filter(|blame| !blame.is_tie)
}
