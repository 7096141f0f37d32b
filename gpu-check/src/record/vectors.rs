//! Finds the runs of steps that are one vector operation.
//!
//! A recording has only numbers. A vector operation leaves the same step two to four times in a row, but so can
//! chance, so a run counts only if something uses its results as a vector.

use std::collections::BTreeSet;

use super::calls::Outline;
use super::tape::{Op, Operand, Tape};
use crate::value::Shape;

pub(super) struct Runs<'a> {
    tape: &'a Tape,
    /// The first step and the size of each.
    wanted: BTreeSet<(usize, usize)>,
}

impl<'a> Runs<'a> {
    pub(super) fn new(tape: &'a Tape, result: &Shape, outline: &Outline) -> Self {
        let mut runs = Self {
            tape,
            wanted: BTreeSet::new(),
        };
        let known = |parts: &[Operand]| parts.iter().copied().map(Some).collect::<Vec<_>>();
        runs.want_each(&[(String::new(), result.clone())], &known(&tape.outputs));
        for call in &outline.calls {
            let parameters = &call.callee.signature.parameters;
            runs.want_each(parameters, &call.arguments);
        }
        for (_, parts) in &outline.names {
            runs.want(&known(parts));
        }
        for index in 0..tape.steps.len() {
            runs.want(&known(&joined_masks(tape, index)));
        }
        runs
    }

    fn want_each(&mut self, members: &[(String, Shape)], mut parts: &[Option<Operand>]) {
        for (_, shape) in members {
            let (own, rest) = parts.split_at(shape.words().len());
            match shape {
                Shape::Vector(..) => self.want(own),
                _ => self.want_each(&shape.members(), own),
            }
            parts = rest;
        }
    }

    /// The run that gives `parts`, or all but the last of them, and then what that reads.
    fn want(&mut self, parts: &[Option<Operand>]) {
        let Some(&Some(Operand::Step(start))) = parts.first() else {
            return;
        };
        let in_order = |size| (0..size).all(|at| parts[at] == Some(Operand::Step(start + at)));
        let size = ((parts.len() - 1).max(2)..=parts.len().min(4))
            .rfind(|&size| in_order(size) && self.is_run(start, size));
        if let Some(size) = size.filter(|&size| self.wanted.insert((start, size))) {
            for operand in self.operands(start, size) {
                self.want(&operand);
            }
        }
    }

    /// Whether these steps do the same thing, and none reads another.
    pub(super) fn is_run(&self, start: usize, size: usize) -> bool {
        let is_earlier =
            |operand: &Operand| !matches!(*operand, Operand::Step(index) if index >= start);
        self.tape
            .steps
            .get(start..start + size)
            .is_some_and(|steps| {
                // `&&` and `||` take no vectors.
                !matches!(steps[0].op, Op::And | Op::Or)
                    && (steps.iter()).all(|step| {
                        step.op == steps[0].op && step.used_operands().iter().all(is_earlier)
                    })
            })
    }

    /// The parts of each operand of a run.
    pub(super) fn operands(&self, start: usize, size: usize) -> Vec<Vec<Option<Operand>>> {
        let steps = &self.tape.steps[start..start + size];
        let parts = |position| {
            steps
                .iter()
                .map(|step| Some(step.operands[position]))
                .collect()
        };
        (0..steps[0].op.arity()).map(parts).collect()
    }

    /// The largest size in which the run from `start` is used.
    pub(super) fn wanted_at(&self, start: usize) -> Option<usize> {
        self.wanted
            .range((start, 0)..(start + 1, 0))
            .next_back()
            .map(|&(_, size)| size)
    }
}

/// The masks that a chain of `&&`, or of `||`, joins in ending at this step. None if there are too many for a vector.
pub(super) fn joined_masks(tape: &Tape, mut index: usize) -> Vec<Operand> {
    let (op, mut masks) = (tape.steps[index].op, Vec::new());
    while matches!(op, Op::And | Op::Or) && masks.len() < 3 {
        let [left, right, _] = tape.steps[index].operands;
        masks.insert(0, right);
        match left {
            Operand::Step(before) if tape.steps[before].op == op => index = before,
            _ => return [&[left], &masks[..]].concat(),
        }
    }
    Vec::new()
}
