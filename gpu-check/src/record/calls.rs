//! Finds the calls in a recording.
//!
//! The recorder sees only operations. A call to another formula leaves exactly that formula's steps, in one
//! unbroken run, so it can be found again without any hook in the formula itself.

use super::tape::{Operand, Tape};
use crate::value::Signature;

/// A recorded function that others may call.
#[derive(Clone, Copy)]
pub(crate) struct Callee<'a> {
    pub signature: &'a Signature,
    pub tape: &'a Tape,
}

/// A run of steps that a call can replace.
pub(super) struct Call<'a> {
    pub callee: Callee<'a>,
    pub start: usize,
    /// One for each input of the callee. `None` where it never reads that input.
    pub arguments: Vec<Option<Operand>>,
}

impl Call<'_> {
    pub(super) fn length(&self) -> usize {
        self.callee.tape.steps.len()
    }

    /// The callee's results, as operands of the caller. `None` for an unread input that it passes through.
    pub(super) fn results(&self) -> Vec<Option<Operand>> {
        let translate = |&output| match output {
            Operand::Input(index) => self.arguments[index],
            Operand::Step(index) => Some(Operand::Step(self.start + index)),
            constant => Some(constant),
        };
        self.callee.tape.outputs.iter().map(translate).collect()
    }
}

/// For each step, the last step that reads it. An output counts as read after the end.
pub(super) fn last_uses(tape: &Tape) -> Vec<usize> {
    let mut last = vec![0; tape.steps.len()];
    let readers = tape
        .steps
        .iter()
        .map(|step| step.used_operands())
        .chain([&tape.outputs[..]]);
    for (reader, operands) in readers.enumerate() {
        for operand in operands {
            if let Operand::Step(index) = *operand {
                last[index] = reader;
            }
        }
    }
    last
}

/// The call to `callee` that begins at step `start`, if there is one.
pub(super) fn call_at<'a>(
    tape: &Tape,
    last_uses: &[usize],
    start: usize,
    callee: Callee<'a>,
) -> Option<Call<'a>> {
    let end = start + callee.tape.steps.len();
    let run = tape.steps.get(start..end)?;
    if !run
        .iter()
        .zip(&callee.tape.steps)
        .all(|(ours, theirs)| ours.op == theirs.op)
    {
        return None;
    }
    let mut arguments = vec![None; callee.tape.inputs];
    for (ours, theirs) in run.iter().zip(&callee.tape.steps) {
        for (&actual, &formal) in ours.used_operands().iter().zip(theirs.used_operands()) {
            let fits = match formal {
                Operand::Constant(_) => actual == formal,
                Operand::Step(index) => actual == Operand::Step(start + index),
                Operand::Input(index) => {
                    let inside = matches!(actual, Operand::Step(step) if step >= start);
                    !inside && *arguments[index].get_or_insert(actual) == actual
                }
            };
            if !fits {
                return None;
            }
        }
    }
    let escapes = |step| {
        last_uses[step] >= end && !callee.tape.outputs.contains(&Operand::Step(step - start))
    };
    (!(start..end).any(escapes)).then_some(Call {
        callee,
        start,
        arguments,
    })
}
