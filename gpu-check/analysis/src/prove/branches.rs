//! Follows both sides of a branch, and joins them where they meet.
//!
//! Each change to a register that already has a value is logged, so a side costs only as much as it changes.

use rustc_hash::FxHashMap;

use super::narrow::{assume, refreshed};
use super::ranges::{Failure, Range, Ranges};
use crate::evaluate::{Flow, Machine, Run};
use crate::number::Interval;
use crate::program::{Label, Loop, Op, Register, Step};

/// A loop is followed for this many rounds.
const MOST_ROUNDS: u32 = 1024;

/// The registers that differ from some earlier state, over all the ways that have reached a place. `None` if none has.
type Arrivals = Option<FxHashMap<Register, Range>>;

struct OpenScope {
    label: Label,
    mark: usize,
    arrivals: Arrivals,
}

#[derive(Default)]
pub(super) struct Trail {
    /// Registers with what they held before.
    changes: Vec<(Register, Range)>,
    scopes: Vec<OpenScope>,
}

impl Trail {
    pub(super) fn log(&mut self, register: Register, old: Range) {
        self.changes.push((register, old));
    }
}

fn mark(run: &Run<Ranges>) -> usize {
    run.machine.trail.changes.len()
}

fn undo(run: &mut Run<Ranges>, mark: usize) {
    for (register, old) in run.machine.trail.changes.drain(mark..).rev() {
        run.registers[register as usize] = old;
    }
}

/// Adds the present state to those that have reached a place, which all began at `mark`.
fn arrive(run: &mut Run<Ranges>, mark: usize, arrivals: Arrivals) -> Arrivals {
    let (is_first, mut joined) = (arrivals.is_none(), arrivals.unwrap_or_default());
    let changes = &run.machine.trail.changes[mark..];
    for &(register, original) in changes {
        joined.entry(register).or_insert(if is_first {
            *run.get(register)
        } else {
            original
        });
    }
    joined
        .iter_mut()
        .for_each(|(&register, range)| *range = Ranges::join(range, run.get(register)));
    run.steps += (changes.len() + joined.len()) as u64;
    Some(joined)
}

/// Ends a way that began at `mark`. One that leaves a scope is kept there, and one that goes on joins `here`.
fn finish(run: &mut Run<Ranges>, flow: Flow, mark: usize, here: &mut Arrivals) -> Result<(), Flow> {
    match flow {
        Flow::Next => *here = arrive(run, mark, here.take()),
        Flow::Exit(label) => {
            if let Some(at) = run
                .machine
                .trail
                .scopes
                .iter()
                .rposition(|scope| scope.label == label)
            {
                let scope = &mut run.machine.trail.scopes[at];
                let (mark, arrivals) = (scope.mark, scope.arrivals.take());
                run.machine.trail.scopes[at].arrivals = arrive(run, mark, arrivals);
            }
        }
        Flow::Dead => {}
        Flow::Stop(_) => return Err(flow),
    }
    undo(run, mark);
    Ok(())
}

fn resume(run: &mut Run<Ranges>, arrivals: Arrivals) -> Flow {
    let Some(changed) = arrivals else {
        return Flow::Dead;
    };
    changed
        .into_iter()
        .for_each(|(register, range)| run.assign(register, range));
    Flow::Next
}

pub(super) fn both(run: &mut Run<Ranges>, condition: Register, sides: [&[Step]; 2]) -> Flow {
    let (start, mut here) = (mark(run), None);
    for (holds, side) in [true, false].into_iter().zip(sides) {
        let flow = if assume(run, condition, holds) {
            run.block(side)
        } else {
            Flow::Dead
        };
        if let Err(stop) = finish(run, flow, start, &mut here) {
            return stop;
        }
    }
    resume(run, here)
}

pub(super) fn select(run: &mut Run<Ranges>, op: &Op) -> Range {
    let ([condition, accept, reject], start) = (op.operands, mark(run));
    let sides = [(true, accept), (false, reject)].map(|(holds, side)| {
        let range = assume(run, condition, holds).then(|| refreshed(run, side));
        undo(run, start);
        range
    });
    let joined = sides
        .into_iter()
        .flatten()
        .reduce(|a, b| Ranges::join(&a, &b))
        .unwrap_or(*run.get(accept));
    Range {
        doubt: run.get(condition).doubt.or(joined.doubt),
        ..joined
    }
}

pub(super) fn scope(run: &mut Run<Ranges>, label: Label, body: &[Step]) -> Flow {
    let start = mark(run);
    run.machine.trail.scopes.push(OpenScope {
        label,
        mark: start,
        arrivals: None,
    });
    let flow = match run.block(body) {
        Flow::Exit(left) if left == label => Flow::Next,
        flow => flow,
    };
    let mut here = run
        .machine
        .trail
        .scopes
        .pop()
        .and_then(|scope| scope.arrivals);
    if here.is_none() {
        return flow;
    }
    finish(run, flow, start, &mut here).map_or_else(|stop| stop, |()| resume(run, here))
}

/// A loop that is not seen to end spoils the proof. Its variables may then be anything, which still tells which
/// operations are safe.
pub(super) fn repeat(run: &mut Run<Ranges>, repeated: &Loop) -> Flow {
    for _ in 0..MOST_ROUNDS {
        match run.block(&repeated.body) {
            Flow::Next if run.steps < run.step_limit => {}
            Flow::Next => break,
            flow => return flow,
        }
    }
    run.machine.failure = Some(Failure::Loop);
    if run.steps > 2 * run.step_limit {
        return Flow::Stop(crate::evaluate::Stop::TooLong(repeated.site));
    }
    for &slot in &repeated.assigned {
        run.assign(slot, Range::sure(Interval::all(run.program.op(slot).kind)));
    }
    match run.block(&repeated.body) {
        Flow::Next => Flow::Dead,
        flow => flow,
    }
}
