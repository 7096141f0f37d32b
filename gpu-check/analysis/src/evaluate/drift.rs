//! Shows that a loop whose counters keep changing still cannot end, as with `i >= 0u` or a float that has stepped over
//! its `==`. Waiting for the counters to repeat would take thousands of millions of rounds.

use super::{Flow, Machine, Run, Stop};
use crate::number::{Format, Interval, Unbounded, range};
use crate::program::{Code, Loop, Op, Program, Register, Step, walk};

/// Intervals that hold the values of every later round.
struct Future<'a>(&'a Program);

impl Machine for Future<'_> {
    type Value = Interval;

    fn constant(&mut self, _: &Op, value: f64) -> Interval {
        Interval::point(value)
    }

    fn compute(&mut self, op: &Op, [&a, &b, &c]: [&Interval; 3]) -> Interval {
        // Rounded to nearest, a small step leaves the largest float where it is.
        let sum = |b: Interval| a.zip(b, |a, b| Format::of(op.kind).nearest(a + b));
        let result = match op.code {
            Code::Add if op.kind.is_float() => sum(b),
            Code::Subtract if op.kind.is_float() => sum(b.negate()),
            _ => range(op, [a, b, c], Unbounded::Plausible),
        };
        let all = Interval::all(op.kind);
        result.meet(all).filter(|&met| met == result).unwrap_or(all)
    }

    fn fetch(&mut self, field: u32, _: &[f64], out: &mut [Interval]) -> bool {
        out.fill(Interval::all(self.0.fields[field as usize].kind));
        true
    }

    fn span(interval: &Interval) -> Interval {
        *interval
    }

    fn join(a: &Interval, b: &Interval) -> Interval {
        a.hull(*b)
    }

    fn absorbs_store(&mut self, _: u32, _: u32, _: &Interval) -> bool {
        true
    }

    /// If neither side leads anywhere else, what they assign to may be anything.
    fn undecided_branch(run: &mut Run<Self>, _: Register, sides: [&[Step]; 2]) -> Flow {
        let (program, mut labels, mut is_closed) = (run.program, Vec::new(), true);
        let mut forget = |slot| run.assign(slot, Interval::all(program.op(slot).kind));
        for side in sides {
            walk(side, &mut |step| match step {
                Step::Scope(label, _) => labels.push(*label),
                Step::Exit(label) => is_closed &= labels.contains(label),
                Step::Assign { slot, .. } => forget(*slot),
                Step::Scatter { table, .. } => program.cells_of(*table).for_each(&mut forget),
                _ => {}
            });
        }
        if is_closed {
            Flow::Next
        } else {
            Flow::Stop(Stop::Lost)
        }
    }
}

/// Whether no later round can leave the loop. `earlier` is what the `steering` slots held some rounds ago.
pub(super) fn cannot_end<M: Machine>(
    run: &mut Run<M>,
    repeated: &Loop,
    steering: &[Register],
    earlier: &[Interval],
) -> bool {
    let program = run.program;
    let registers = run.registers.iter().map(M::span).collect();
    let memory = (registers, Vec::new(), Vec::new());
    let mut future = Run::resume(program, Future(program), Some(memory));
    future.step_limit = 4 * program.ops.len() as u64;
    let onward = |(&slot, before): (&Register, &Interval)| {
        let (now, kind) = (run.span(slot), program.op(slot).kind);
        match Interval::all(kind) {
            _ if now == *before => now,
            all if kind.is_float() && now.low > before.low => Interval::new(now.low, all.high),
            all if kind.is_float() => Interval::new(all.low, now.high),
            // An integer wraps.
            all => all,
        }
    };
    let reach = Vec::from_iter(steering.iter().zip(earlier).map(onward));
    let slots = || steering.iter().copied().zip(reach.iter().copied());
    slots().for_each(|(slot, values)| future.assign(slot, values));
    let goes_on = future.block(&repeated.body) == Flow::Next;
    run.steps += future.steps + program.ops.len() as u64;
    goes_on && slots().all(|(slot, values)| values.hull(future.span(slot)) == values)
}
