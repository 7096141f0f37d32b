//! The results that WGSL allows for given arguments.

use std::collections::VecDeque;
use std::marker::PhantomData;
use std::ops::ControlFlow;

use crate::error::Error;
use crate::evaluate::{Bindings, Machine, Memory, Run, Sink, Stop, Supplied, Supply};
use crate::number::{Bound, Chain, Format, Interval, Rewritten, Unbounded, exact, range};
use crate::program::{Code, Op, Program, Register};
use crate::types::{Kind, Type};

/// With more ways than this through the close decisions of one case, the rest are unspecified.
const MOST_WAYS: usize = 256;

/// How far a compiler is taken to rearrange arithmetic.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Latitude {
    /// It may reorder each chain of sums, and each chain of products and quotients, and fuse a product with a sum.
    AsWritten,
    /// It may also distribute and factor, as fast math does.
    Rewritten,
}

/// Derives the results that WGSL allows a [`Program`].
///
/// ```
/// use std::ops::ControlFlow;
/// use isoquat_wgsl_check::{Latitude, Precision, Shader};
///
/// let shader = Shader::parse("third.wgsl", "fn third(x: f32) -> f32 { return x / 3.0; }")?;
/// let program = shader.program("third", Precision::F32)?;
/// program.bounds().each_way(Latitude::AsWritten, &[1.0], &mut (), &mut |allowed| {
///     assert!(allowed[0].contains(0.3333333) && !allowed[0].contains(0.333333));
///     ControlFlow::Continue(())
/// })?;
/// # Ok::<(), isoquat_wgsl_check::Error>(())
/// ```
pub struct Bounds<'a> {
    program: &'a Program,
    results: usize,
    as_written: Option<Memory<Chain>>,
    rewritten: Option<Memory<Rewritten>>,
}

impl Program {
    /// Prepares to derive its bounds many times.
    pub fn bounds(&self) -> Bounds<'_> {
        Bounds {
            program: self,
            results: self.result.as_ref().map_or(0, Type::count),
            as_written: None,
            rewritten: None,
        }
    }
}

type Visit<'a> = &'a mut dyn FnMut(&[Interval]) -> ControlFlow<()>;

impl Bounds<'_> {
    /// Gives `visit` an interval for each number of the result, once for each way that close decisions can go, until
    /// it breaks. A legal result lies wholly inside one of the ways. The likeliest come first.
    ///
    /// It fails if an input is missing.
    pub fn each_way(
        &mut self,
        latitude: Latitude,
        arguments: &[f64],
        bindings: &mut dyn Bindings,
        visit: Visit,
    ) -> Result<(), Error> {
        let supplied = Supplied {
            program: self.program,
            arguments,
            bindings,
        };
        match latitude {
            Latitude::AsWritten => each_way(supplied, self.results, &mut self.as_written, visit),
            Latitude::Rewritten => each_way(supplied, self.results, &mut self.rewritten, visit),
        }
    }
}

fn each_way<B: Bound>(
    supplied: Supplied,
    results: usize,
    memory: &mut Option<Memory<B>>,
    visit: Visit,
) -> Result<(), Error> {
    let program = supplied.program;
    let machine = Ways {
        supplied,
        unlikely: Vec::new(),
        decisions: 0,
        bound: PhantomData,
    };
    let mut run = Run::resume(program, machine, memory.take());
    let (mut waiting, mut allowed) = (VecDeque::new(), Vec::with_capacity(results));
    for way in 0.. {
        allowed.clear();
        run.machine.decisions = 0;
        match if way < MOST_WAYS {
            run.run()
        } else {
            Err(Stop::Lost)
        } {
            Ok(()) => allowed.extend(run.results().map(B::interval)),
            Err(stop @ Stop::Missing(_)) => return Err(program.error_for(stop)),
            Err(_) => {}
        }
        allowed.resize(results, Interval::UNSPECIFIED);
        if visit(&allowed).is_break() || way == MOST_WAYS {
            break;
        }
        let Ways {
            unlikely,
            decisions,
            ..
        } = &mut run.machine;
        let later = unlikely.last().map_or(0, |last| last + 1)..*decisions;
        waiting.extend(
            later
                .take(MOST_WAYS.saturating_sub(way + waiting.len()))
                .map(|next| [&unlikely[..], &[next]].concat()),
        );
        let Some(next) = waiting.pop_front() else {
            break;
        };
        *unlikely = next;
    }
    *memory = Some(run.suspend());
    Ok(())
}

/// Follows one way through the close decisions of a run.
struct Ways<'a, B> {
    supplied: Supplied<'a>,
    /// The decisions, counted in the order met, that go against what exact arithmetic suggests.
    unlikely: Vec<usize>,
    decisions: usize,
    bound: PhantomData<B>,
}

fn middle(interval: Interval) -> f64 {
    interval.low.midpoint(interval.high)
}

impl<B: Bound> Ways<'_, B> {
    fn decide(&mut self, likely: bool) -> bool {
        self.decisions += 1;
        likely != self.unlikely.contains(&(self.decisions - 1))
    }

    /// Settles a condition for the rest of the run, through the comparisons that it is made of.
    fn resolve(run: &mut Run<Self>, condition: Register) -> Option<bool> {
        if run.span(condition) != Interval::new(0.0, 1.0) {
            return run.truth(condition);
        }
        let op = run.program.op(condition);
        let [a, b, _] = op.operands;
        let holds = match op.code {
            Code::Not => !Self::resolve(run, a)?,
            Code::And => Self::resolve(run, a)? && Self::resolve(run, b)?,
            Code::Or => Self::resolve(run, a)? || Self::resolve(run, b)?,
            code if code.compares() => {
                let likely = exact(op, [middle(run.span(a)), middle(run.span(b)), 0.0]) != 0.0;
                run.machine.decide(likely)
            }
            _ => run.machine.decide(true),
        };
        run.registers[condition as usize] = B::leaf(Interval::point(holds.into()));
        Some(holds)
    }

    /// Treats a choice between two neighbouring whole numbers as a decision.
    fn whole(&mut self, op: &Op, argument: Interval, wholes: Interval) -> Interval {
        if wholes.high - wholes.low != 1.0 {
            return wholes;
        }
        let is_high = self.decide(exact(op, [middle(argument), 0.0, 0.0]) == wholes.high);
        Interval::point(if is_high { wholes.high } else { wholes.low })
    }

    fn other(&mut self, op: &Op, operands @ [a, b, _]: [Interval; 3]) -> Interval {
        let deciding = Interval::point(f64::from(op.code == Code::Or));
        match op.code {
            Code::And | Code::Or if a == deciding || b == deciding => deciding,
            _ if !operands.iter().all(|operand| operand.is_specified()) => Interval::UNSPECIFIED,
            Code::Floor | Code::Ceil | Code::Trunc | Code::Round => {
                self.whole(op, a, range(op, operands, Unbounded::Unspecified))
            }
            Code::Convert(from) if from.is_float() && matches!(op.kind, Kind::I32 | Kind::U32) => {
                self.whole(op, a, range(op, operands, Unbounded::Unspecified))
            }
            Code::Fract => {
                let floor = self.whole(
                    &Op {
                        code: Code::Floor,
                        ..*op
                    },
                    a,
                    a.map(f64::floor),
                );
                let fraction = a.plus(floor.negate()).meet(Interval::new(0.0, 1.0));
                fraction.map_or(Interval::UNSPECIFIED, |fraction| {
                    fraction.round(Format::of(op.kind))
                })
            }
            _ => range(op, operands, Unbounded::Unspecified),
        }
    }
}

fn given<B: Bound>(kind: Kind, value: f64) -> B {
    let point = Interval::point(value);
    B::leaf(if kind.is_float() {
        point.round(Format::of(kind))
    } else {
        point
    })
}

impl<B: Bound> Machine for Ways<'_, B> {
    type Value = B;

    fn constant(&mut self, op: &Op, value: f64) -> B {
        given(op.kind, value)
    }

    #[inline(always)]
    fn compute(&mut self, op: &Op, [a, b, c]: [&B; 3]) -> B {
        match op.code {
            Code::Add | Code::Subtract | Code::Multiply | Code::Divide | Code::Negate
                if op.kind.is_float() =>
            {
                if a.interval().is_specified() && b.interval().is_specified() {
                    B::arithmetic(op, a, b)
                } else {
                    B::leaf(Interval::UNSPECIFIED)
                }
            }
            // A compiler can move arithmetic through these, so the history stays.
            Code::Select => {
                if a.interval().low != 0.0 {
                    *b
                } else {
                    *c
                }
            }
            Code::After if b.interval().is_specified() => *a,
            _ => B::leaf(self.other(op, [a.interval(), b.interval(), c.interval()])),
        }
    }

    fn fetch(&mut self, field: u32, keys: &[f64], out: &mut [B]) -> bool {
        let (mut numbers, kind) = (
            [f64::NAN; 16],
            self.supplied.program.fields[field as usize].kind,
        );
        let is_supplied = keys.iter().any(|key| key.is_nan())
            || self.supplied.read(field, keys, &mut numbers[..out.len()]);
        for (bound, value) in out.iter_mut().zip(numbers) {
            *bound = given(kind, value);
        }
        is_supplied
    }

    #[inline(always)]
    fn span(bound: &B) -> Interval {
        bound.interval()
    }

    fn join(a: &B, b: &B) -> B {
        B::leaf(a.interval().hull(b.interval()))
    }

    fn sink(run: &mut Run<Self>, register: Register, _: Sink) {
        if run.program.op(register).kind == Kind::Bool {
            Self::resolve(run, register);
        }
    }

    fn undecided_select(run: &mut Run<Self>, op: &Op) -> B {
        let [condition, accept, reject] = op.operands;
        // Where the sides meet, as at the joint of a continuous function, it matters little which is taken.
        if run.span(condition).is_specified() && run.span(accept).overlaps(run.span(reject)) {
            return Self::join(run.get(accept), run.get(reject));
        }
        match Self::resolve(run, condition) {
            Some(holds) => *run.get(if holds { accept } else { reject }),
            None => B::leaf(Interval::UNSPECIFIED),
        }
    }
}
