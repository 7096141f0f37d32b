//! Finds the calls in a recording.
//!
//! A shipped formula announces itself and then leaves its steps, in one unbroken run. Laying its own recording over
//! that run gives the arguments.

use super::tape::{Note, Operand, Tape};
use crate::value::Signature;

/// A recorded function that others may call.
#[derive(Clone, Copy)]
pub(crate) struct Callee<'a> {
    pub signature: &'a Signature,
    pub tape: &'a Tape,
}

impl Callee<'_> {
    /// Whether `note` announces this function, and not just something that it starts by calling.
    fn is_announced_by(&self, note: &Note) -> bool {
        let name = &self.signature.name;
        let is_ours = match note {
            Note::Call(function, None) => name == function,
            Note::Call(group, Some(_)) => name.starts_with(group),
            Note::Name(..) => false,
        };
        is_ours && self.tape.notes.first().is_some_and(|(_, own)| own == note)
    }
}

/// A run of steps that a call replaces.
pub(super) struct Call<'a> {
    pub callee: Callee<'a>,
    pub start: usize,
    /// One for each input of the callee. `None` where it never reads that input.
    pub arguments: Vec<Option<Operand>>,
}

impl Call<'_> {
    pub(super) fn end(&self) -> usize {
        self.start + self.callee.tape.steps.len()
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

/// What a function does itself, apart from what its callees do.
#[derive(Default)]
pub(super) struct Outline<'a> {
    /// In order.
    pub calls: Vec<Call<'a>>,
    pub names: Vec<(&'static str, &'a [Operand])>,
}

/// An announced formula that is not in `library`, such as another size of the same one, stays written out.
pub(super) fn outline<'a>(tape: &'a Tape, library: &[Callee<'a>]) -> Outline<'a> {
    let (last_uses, mut outline, mut next) = (last_uses(tape), Outline::default(), 0);
    while let Some((start, note)) = tape.notes.get(next) {
        let is_free = outline.calls.last().is_none_or(|call| call.end() <= *start);
        let call = (library.iter())
            .filter(|callee| is_free && callee.is_announced_by(note))
            .find_map(|&callee| call_at(tape, &last_uses, *start, callee));
        next += call.as_ref().map_or(1, |call| call.callee.tape.notes.len());
        outline.calls.extend(call);
        if let Note::Name(name, parts) = note {
            outline.names.push((name, parts));
        }
    }
    outline
}

/// For each step, the last step that reads it. An output counts as read after the end.
fn last_uses(tape: &Tape) -> Vec<usize> {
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
fn call_at<'a>(
    tape: &Tape,
    last_uses: &[usize],
    start: usize,
    callee: Callee<'a>,
) -> Option<Call<'a>> {
    let end = start + callee.tape.steps.len();
    let run = tape.steps.get(start..end).filter(|run| !run.is_empty())?;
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
