//! Turns a recording into a WGSL function, with its calls, vectors and names put back.

use std::fmt::Write;

use super::body::write_body;
use super::builtin::BuiltIn;
use super::calls::{Call, Callee, outline};
use super::expression::Expression;
use super::layout::Layout;
use super::names::{Names, role_of, role_of_call};
use super::scope::Scope;
use super::simplify::{as_clamp, shortcut};
use super::tape::{Op, Operand, Tape};
use super::vectors::{Runs, joined_masks};
use crate::value::{Kind, Shape};

/// Writes `function` under the lines of `comment`, and after the struct that it returns. It calls those of `library`
/// that its Rust calls.
pub(crate) fn write_function(function: Callee, comment: &str, library: &[Callee]) -> String {
    let Callee { signature, tape } = function;
    let callable =
        |other: &Callee| other.signature.name != signature.name || BuiltIn::of(*other).is_some();
    let library: Vec<_> = library.iter().copied().filter(callable).collect();
    let outline = outline(tape, &library);
    let mut names = Names::avoiding(outline.calls.iter().map(|call| &call.callee.signature.name));
    let mut lowering = Lowering {
        tape,
        runs: Runs::new(tape, &signature.result, &outline),
        scope: Scope::default(),
    };

    let (mut inputs, mut parameters) = ((0..).map(|index| Some(Operand::Input(index))), Vec::new());
    for (name, shape) in &signature.parameters {
        let (name, parts) = (
            names.claim(name),
            Vec::from_iter(inputs.by_ref().take(shape.words().len())),
        );
        lowering.scope.add_parameter(&name, shape, &parts);
        parameters.push(Layout::Word(format!("{name}: {}", shape.type_name())));
    }
    let (mut at, mut calls) = (0, outline.calls.iter().peekable());
    while at < tape.steps.len() {
        let end = match calls.next_if(|call| call.start == at) {
            Some(call) => lowering.call(call),
            None => {
                let room = calls.peek().map_or(tape.steps.len(), |call| call.start) - at;
                at + lowering
                    .vector(at, room)
                    .unwrap_or_else(|| lowering.scalar(at))
            }
        };
        for (name, parts) in &outline.names {
            if last_step(parts).is_some_and(|last| (at..end).contains(&last)) {
                lowering.scope.name(name, &known(parts));
            }
        }
        at = end;
    }
    let result = lowering
        .scope
        .gather(&signature.result, &known(&tape.outputs));

    let mut text = String::new();
    if let Shape::Struct(name, members) = &signature.result {
        let _ = writeln!(text, "struct {name} {{");
        for (member, shape) in members {
            let _ = writeln!(text, "    {member}: {},", shape.type_name());
        }
        text += "}\n\n";
    }
    for line in comment.lines() {
        let _ = writeln!(text, "//{line}");
    }
    let head = Layout::List(
        format!("fn {}(", signature.name),
        parameters,
        format!(") -> {}", signature.result.type_name()),
    );
    text + &head.lines(0, "", " {") + &write_body(&lowering.scope.bindings, &result, names) + "}\n"
}

fn known(parts: &[Operand]) -> Vec<Option<Operand>> {
    parts.iter().copied().map(Some).collect()
}

fn last_step(parts: &[Operand]) -> Option<usize> {
    let index = |part: &Operand| match *part {
        Operand::Step(index) => Some(index),
        _ => None,
    };
    parts.iter().filter_map(index).max()
}

fn result_kind(op: Op) -> Kind {
    if op.gives_mask() {
        Kind::Bool
    } else {
        Kind::Float
    }
}

fn operand_kind(op: Op, position: usize) -> Kind {
    match (op, position) {
        (Op::And | Op::Or | Op::Not, _) | (Op::Select, 0) => Kind::Bool,
        _ => Kind::Float,
    }
}

struct Lowering<'a> {
    tape: &'a Tape,
    runs: Runs<'a>,
    scope: Scope,
}

impl Lowering<'_> {
    /// Returns the step after it.
    fn call(&mut self, call: &Call) -> usize {
        let signature = call.callee.signature;
        let (mut arguments, mut passed) = (Vec::new(), Vec::new());
        for (_, shape) in &signature.parameters {
            let parts = &call.arguments[passed.len()..][..shape.words().len()];
            // A value that is passed whole also tells what the callee does not read, and may hand back.
            let (argument, parts) = (self.scope.whole(shape, parts))
                .unwrap_or_else(|| (self.scope.gather(shape, parts), parts));
            arguments.push(argument);
            passed.extend(parts);
        }
        let results = Call {
            arguments: passed,
            ..*call
        }
        .results();
        let expression = match BuiltIn::of(call.callee) {
            Some(built_in) => built_in.apply(arguments),
            None => Expression::Call(signature.name.clone(), arguments),
        };
        self.scope.bind(
            role_of_call(&signature.name),
            expression,
            &signature.result,
            &results,
        );
        call.end()
    }

    fn shortcut(&self, index: usize) -> Option<Operand> {
        let step = self.tape.steps[index];
        if let (Op::Neg | Op::Not, Operand::Step(inner)) = (step.op, step.operands[0])
            && self.tape.steps[inner].op == step.op
            && self
                .scope
                .is_ready(self.scope.resolve(self.tape.steps[inner].operands[0]))
        {
            return Some(self.tape.steps[inner].operands[0]);
        }
        shortcut(
            step.op,
            step.operands.map(|operand| self.scope.resolve(operand)),
        )
    }

    /// Lowers one step, and returns that count.
    fn scalar(&mut self, index: usize) -> usize {
        let (step, result) = (self.tape.steps[index], [Some(Operand::Step(index))]);
        if let Some(equal) = self.shortcut(index) {
            self.scope.alias(&result, &[Some(equal)]);
            return 1;
        }
        let masks = known(&joined_masks(self.tape, index));
        let expression = match self
            .scope
            .whole(&Shape::Vector(Kind::Bool, masks.len()), &masks)
        {
            Some((masks, _)) => Expression::Call(
                if step.op == Op::And { "all" } else { "any" }.into(),
                vec![masks],
            ),
            None => {
                let operand = |(position, &operand)| {
                    self.scope
                        .number(operand_kind(step.op, position), Some(operand))
                };
                self.operation(
                    step.op,
                    step.used_operands()
                        .iter()
                        .enumerate()
                        .map(operand)
                        .collect(),
                )
            }
        };
        self.scope.bind(
            role_of(&expression),
            expression,
            &Shape::Scalar(result_kind(step.op)),
            &result,
        );
        1
    }

    fn operation(&self, op: Op, operands: Vec<Expression>) -> Expression {
        let inner = self
            .scope
            .definition(&operands[0])
            .filter(|_| op == Op::Min);
        inner
            .and_then(|inner| as_clamp(inner, &operands[1]))
            .unwrap_or(Expression::Operation(op, operands))
    }

    /// Lowers up to `room` steps as one vector operation, if that is what they are, and returns their count.
    fn vector(&mut self, start: usize, room: usize) -> Option<usize> {
        let wanted = self.runs.wanted_at(start)?;
        // Only the start of a vector may be used as one, as in `v.xyz / v.w`.
        let is_on_whole = |&size: &usize| {
            let is_whole = |parts: &Vec<_>| {
                self.scope
                    .whole(&Shape::Vector(Kind::Float, size), parts)
                    .is_some()
            };
            self.runs.is_run(start, size) && self.runs.operands(start, size).iter().any(is_whole)
        };
        let widest = (wanted..=room.min(4)).rfind(is_on_whole).unwrap_or(wanted);
        // And the last part may have been added to a shorter vector.
        let shorter = (widest - 1).max(2);
        [widest, shorter]
            .into_iter()
            .find(|&size| size <= room && self.pack(start, size))
    }

    /// Lowers a run of steps as one vector operation, unless it is clearer as single numbers.
    fn pack(&mut self, start: usize, size: usize) -> bool {
        if (start..start + size).all(|index| self.shortcut(index).is_some()) {
            return false;
        }
        let op = self.tape.steps[start].op;
        let (mut operands, mut vectors, mut loose) = (Vec::new(), 0, 0);
        for (position, parts) in self.runs.operands(start, size).iter().enumerate() {
            let (kind, parts) = (operand_kind(op, position), self.scope.resolve_all(parts));
            let takes_number = matches!(
                (op, position),
                (Op::Add | Op::Sub | Op::Mul | Op::Div, _) | (Op::Select, 0)
            );
            let is_uniform = parts.iter().all(|part| *part == parts[0]);
            let shape = Shape::Vector(kind, size);
            vectors +=
                usize::from(!is_uniform && (!op.gives_mask() || !self.scope.is_constant(&parts)));
            loose += usize::from(!is_uniform && self.scope.is_loose(&shape, &parts));
            operands.push(match is_uniform && takes_number {
                true => self.scope.number(kind, parts[0]),
                false => self.scope.gather(&shape, &parts),
            });
        }
        // Assembling every operand is worth it only to name a common factor or condition once.
        if vectors == 0 || loose == op.arity() || (op.gives_mask() && loose > 0) {
            return false;
        }
        let results: Vec<_> = (start..start + size)
            .map(|index| Some(Operand::Step(index)))
            .collect();
        let expression = self.operation(op, operands);
        self.scope.bind(
            role_of(&expression),
            expression,
            &Shape::Vector(result_kind(op), size),
            &results,
        );
        true
    }
}
