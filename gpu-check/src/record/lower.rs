//! Turns a recording into a WGSL function, with its calls and vectors put back.

use std::cmp::Reverse;
use std::collections::HashMap;
use std::fmt::Write;

use super::body::{Binding, write_body};
use super::calls::{Call, Callee, call_at, last_uses};
use super::expression::Expression;
use super::tape::{Op, Operand, Step, Tape};
use crate::value::{Kind, Shape};

/// A function with fewer steps than this is as clear written out.
const SHORTEST_CALL: usize = 3;

/// A long run, or one with constants of its own, is a call wherever it occurs. Another can occur by chance, as
/// `a * b + c * d` does, so it counts only on whole vectors.
fn is_distinctive(tape: &Tape) -> bool {
    let mut constants = tape
        .steps
        .iter()
        .flat_map(Step::used_operands)
        .filter_map(|operand| operand.as_constant());
    tape.steps.len() >= 10
        || constants.any(|constant| ![0.0, 0.5, 1.0, 2.0].contains(&constant.abs()))
}

/// Whether a function only arranges a few results among constants, as `quat_from_rotation_x` does with a sine and
/// a cosine. Others that need those results do not mean to call it.
fn only_arranges(tape: &Tape) -> bool {
    let constants = tape
        .outputs
        .iter()
        .filter(|output| output.as_constant().is_some())
        .count();
    constants > 0 && tape.outputs.len() - constants <= 2
}

/// Writes `function`. It calls those of `library` that are shorter, or as long and listed earlier, so no two
/// functions can call each other.
pub(crate) fn write_function(function: Callee, library: &[Callee]) -> String {
    let Callee { signature, tape } = function;
    let rank = library
        .iter()
        .position(|other| other.signature.name == signature.name)
        .unwrap_or(usize::MAX);
    let callable = |&(index, other): &(usize, &Callee)| {
        let length = other.tape.steps.len();
        length >= SHORTEST_CALL
            && !only_arranges(other.tape)
            && (length, index) < (tape.steps.len(), rank)
    };
    let callees: Vec<Callee> = library
        .iter()
        .enumerate()
        .filter(callable)
        .map(|(_, other)| *other)
        .collect();

    let mut scope = Scope::default();
    let mut inputs = (0..).map(|index| Some(Operand::Input(index)));
    for (name, shape) in &signature.parameters {
        let parts: Vec<_> = inputs.by_ref().take(shape.words().len()).collect();
        scope.bind(name, None, shape, &parts);
    }
    scope.lower(tape, &callees);
    let outputs: Vec<_> = tape.outputs.iter().copied().map(Some).collect();
    let result = scope.gather(&signature.result, &outputs, &mut 0);

    let mut text = String::new();
    if let Shape::Struct(name, members) = &signature.result {
        let _ = writeln!(
            text,
            "struct {name} {{\n    {},\n}}\n",
            declarations(members).join(",\n    ")
        );
    }
    let parameters = declarations(&signature.parameters).join(", ");
    let _ = writeln!(
        text,
        "fn {}({parameters}) -> {} {{",
        signature.name,
        signature.result.type_name()
    );
    text + &write_body(&scope.bindings, &result) + "}\n"
}

/// Whether a vector's parts come in another order, as in `v.zx`.
fn is_shuffled(expression: &Expression) -> bool {
    match expression {
        Expression::Part(_, selector) => selector.rsplit_once('.').is_some_and(|(_, axes)| {
            axes.chars().all(|axis| "xyzw".contains(axis)) && !"xyzw".contains(axes)
        }),
        Expression::Call(_, members) => members.iter().any(is_shuffled),
        _ => false,
    }
}

fn declarations(items: &[(String, Shape)]) -> Vec<String> {
    items
        .iter()
        .map(|(name, shape)| format!("{name}: {}", shape.type_name()))
        .collect()
}

/// A value, or a member of one, that WGSL can name.
struct Place {
    shape: Shape,
    parts: Vec<Option<Operand>>,
    binding: usize,
    selector: String,
}

#[derive(Default)]
struct Scope {
    bindings: Vec<Binding>,
    places: Vec<Place>,
    /// Steps on constants alone, already computed.
    folded: HashMap<Operand, Operand>,
}

impl Scope {
    fn lower(&mut self, tape: &Tape, callees: &[Callee]) {
        let last_uses = last_uses(tape);
        let calls_at = |start| {
            callees
                .iter()
                .filter_map(|&c| call_at(tape, &last_uses, start, c))
                .collect()
        };
        let calls: Vec<Vec<Call>> = (0..tape.steps.len()).map(calls_at).collect();

        // The longest calls go first, so that a short one never cuts into a long one.
        let mut claimed = vec![0; tape.steps.len()];
        let mut long: Vec<_> = calls
            .iter()
            .flatten()
            .filter(|call| is_distinctive(call.callee.tape))
            .collect();
        long.sort_by_key(|call| Reverse(call.length()));
        for call in long {
            let run = &mut claimed[call.start..][..call.length()];
            if run.iter().all(|&length| length == 0) {
                run.fill(call.length());
            }
        }

        let mut at = 0;
        while at < tape.steps.len() {
            let free = claimed[at..]
                .iter()
                .take_while(|&&length| length == 0)
                .count();
            let scored = calls[at].iter().map(|call| (call, self.arguments(call)));
            let best = scored
                .filter(|(call, (_, loose))| {
                    let on_vectors = call
                        .callee
                        .signature
                        .parameters
                        .iter()
                        .any(|(_, s)| s.words().len() > 1);
                    call.length() == claimed[at]
                        || (call.length() <= free && on_vectors && *loose == 0)
                })
                .min_by_key(|(call, (_, loose))| (Reverse(call.length()), *loose));
            let steps = &tape.steps[at..at + free];
            let vectors =
                (2..=free.min(4)).filter_map(|size| Some((size, self.vector(&steps[..size])?)));
            let tidiest = vectors.min_by_key(|&(size, (_, loose))| (loose, Reverse(size)));
            let vector = tidiest.map(|(size, (expression, _))| (size, expression));
            at += match (best, vector) {
                (Some((call, (arguments, _))), vector)
                    if vector.as_ref().is_none_or(|v| v.0 < call.length()) =>
                {
                    let name = &call.callee.signature.name;
                    let hint = name.split_once('_').map_or(&name[..], |(_, rest)| rest);
                    let expression = Expression::Call(name.clone(), arguments);
                    self.bind(
                        hint,
                        Some(expression),
                        &call.callee.signature.result,
                        &call.results(),
                    );
                    call.length()
                }
                (_, Some((size, expression))) => {
                    let parts: Vec<_> = (at..at + size)
                        .map(|step| Some(Operand::Step(step)))
                        .collect();
                    self.bind(
                        "v",
                        Some(expression),
                        &Shape::Vector(Kind::Float, size),
                        &parts,
                    );
                    size
                }
                _ => {
                    self.scalar(at, &steps[0]);
                    1
                }
            };
        }
    }

    fn scalar(&mut self, index: usize, step: &Step) {
        let constants = step
            .operands
            .map(|operand| self.resolve(operand).as_constant());
        if let ([Some(a), Some(b), Some(c)], false) = (constants, step.op.gives_mask()) {
            self.folded.insert(
                Operand::Step(index),
                Operand::constant(step.op.apply([a, b, c])),
            );
            return;
        }
        let operands = step
            .used_operands()
            .iter()
            .map(|&operand| self.number(Some(operand)))
            .collect();
        let (hint, kind) = if step.op.gives_mask() {
            ("is", Kind::Bool)
        } else {
            ("s", Kind::Float)
        };
        let expression = Expression::Operation(step.op, operands);
        self.bind(
            hint,
            Some(expression),
            &Shape::Scalar(kind),
            &[Some(Operand::Step(index))],
        );
    }

    /// `steps` as one vector operation, if they do the same to the parts of a vector, and whether all of its
    /// operands had to be assembled from numbers.
    fn vector(&self, steps: &[Step]) -> Option<(Expression, bool)> {
        let op = steps[0].op;
        if op.gives_mask() || steps.iter().any(|step| step.op != op) {
            return None;
        }
        let shape = Shape::Vector(Kind::Float, steps.len());
        let (mut on_vector, mut all_loose) = (false, true);
        let mut operands = Vec::new();
        for position in 0..op.arity() {
            let parts: Vec<_> = steps
                .iter()
                .map(|step| Some(step.operands[position]))
                .collect();
            if !parts.iter().flatten().all(|&part| self.is_ready(part)) {
                return None;
            }
            let uniform = parts.iter().all(|part| *part == parts[0]);
            let is_mask = op == Op::Select && position == 0;
            if uniform && (is_mask || matches!(op, Op::Add | Op::Sub | Op::Mul | Op::Div)) {
                operands.push(self.number(parts[0]));
                continue;
            }
            let mut loose = 0;
            let operand = self.gather(&shape, &parts, &mut loose);
            if is_mask || (loose > 0 && op != Op::Select) {
                return None;
            }
            on_vector |= op == Op::Select || (!uniform && matches!(operand, Expression::Part(..)));
            all_loose &= loose > 0;
            operands.push(operand);
        }
        on_vector.then_some((Expression::Operation(op, operands), all_loose))
    }

    /// The arguments of a call, and how many vectors among them had to be assembled or shuffled.
    fn arguments(&self, call: &Call) -> (Vec<Expression>, usize) {
        let mut loose = 0;
        let shapes = call
            .callee
            .signature
            .parameters
            .iter()
            .map(|(_, shape)| shape);
        let arguments = self.gather_each(shapes, &call.arguments, &mut loose);
        loose += arguments
            .iter()
            .filter(|argument| is_shuffled(argument))
            .count();
        (arguments, loose)
    }

    fn bind(
        &mut self,
        name: &str,
        expression: Option<Expression>,
        shape: &Shape,
        parts: &[Option<Operand>],
    ) {
        self.bindings.push(Binding {
            name: name.into(),
            expression,
        });
        let parts: Vec<_> = parts
            .iter()
            .map(|part| part.map(|operand| self.resolve(operand)))
            .collect();
        self.add_places(shape, &parts, String::new());
    }

    fn add_places(&mut self, shape: &Shape, mut parts: &[Option<Operand>], selector: String) {
        let binding = self.bindings.len() - 1;
        self.places.push(Place {
            shape: shape.clone(),
            parts: parts.to_vec(),
            binding,
            selector: selector.clone(),
        });
        for (inner, member) in shape.members() {
            let (own, rest) = parts.split_at(member.words().len());
            self.add_places(&member, own, format!("{selector}{inner}"));
            parts = rest;
        }
    }

    fn resolve(&self, operand: Operand) -> Operand {
        self.folded.get(&operand).copied().unwrap_or(operand)
    }

    fn place_of(&self, operand: Operand) -> Option<&Place> {
        self.places
            .iter()
            .find(|place| matches!(place.shape, Shape::Scalar(_)) && place.parts == [Some(operand)])
    }

    fn is_ready(&self, operand: Operand) -> bool {
        self.resolve(operand).as_constant().is_some() || self.place_of(operand).is_some()
    }

    fn number(&self, operand: Option<Operand>) -> Expression {
        let operand = self.resolve(operand.unwrap_or(Operand::ZERO));
        if let Some(value) = operand.as_constant() {
            return Expression::Literal(value);
        }
        let place = self
            .place_of(operand)
            .expect("a step reads only earlier steps");
        Expression::Part(place.binding, place.selector.clone())
    }

    /// An existing value, or a swizzle of one, that holds `parts`. `None` parts may be anything.
    fn find(&self, shape: &Shape, parts: &[Option<Operand>]) -> Option<Expression> {
        let parts: Vec<_> = parts
            .iter()
            .map(|part| part.map(|operand| self.resolve(operand)))
            .collect();
        parts
            .iter()
            .flatten()
            .find(|operand| operand.as_constant().is_none())?;
        let fits =
            |wanted: &Option<Operand>, held: &Option<Operand>| wanted.is_none() || wanted == held;
        let same = |place: &&Place| {
            place.shape == *shape && parts.iter().zip(&place.parts).all(|(a, b)| fits(a, b))
        };
        if let Some(place) = self.places.iter().find(same) {
            return Some(Expression::Part(place.binding, place.selector.clone()));
        }
        self.places.iter().find_map(|place| {
            let (Shape::Vector(..), Shape::Vector(..)) = (shape, &place.shape) else {
                return None;
            };
            let axis = |part| {
                Some(['x', 'y', 'z', 'w'][place.parts.iter().position(|held| fits(part, held))?])
            };
            let swizzle: String = parts.iter().map(axis).collect::<Option<_>>()?;
            Some(Expression::Part(
                place.binding,
                format!("{}.{swizzle}", place.selector),
            ))
        })
    }

    /// An expression of type `shape` for `parts`. Counts in `loose` each vector made of single numbers.
    fn gather(&self, shape: &Shape, parts: &[Option<Operand>], loose: &mut usize) -> Expression {
        if let Shape::Scalar(_) = shape {
            return self.number(parts[0]);
        }
        if let Some(whole) = self.find(shape, parts) {
            return whole;
        }
        if let Shape::Vector(kind, size) = *shape {
            if parts.iter().all(|part| *part == parts[0]) {
                return Expression::Call(shape.type_name(), vec![self.number(parts[0])]);
            }
            let head = (size == 4)
                .then(|| self.find(&Shape::Vector(kind, 3), &parts[..3]))
                .flatten();
            if let Some(head) = head {
                return Expression::Call(shape.type_name(), vec![head, self.number(parts[3])]);
            }
            *loose += usize::from(
                parts
                    .iter()
                    .flatten()
                    .any(|&part| self.resolve(part).as_constant().is_none()),
            );
        }
        let members = shape.members();
        Expression::Call(
            shape.type_name(),
            self.gather_each(members.iter().map(|(_, m)| m), parts, loose),
        )
    }

    fn gather_each<'a>(
        &self,
        shapes: impl Iterator<Item = &'a Shape>,
        mut parts: &[Option<Operand>],
        loose: &mut usize,
    ) -> Vec<Expression> {
        let gather_next = |shape: &Shape| {
            let (own, rest) = parts.split_at(shape.words().len());
            parts = rest;
            self.gather(shape, own, loose)
        };
        shapes.map(gather_next).collect()
    }
}
