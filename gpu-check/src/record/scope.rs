//! The values that a function has so far, and the WGSL that stands for any of their numbers.

use std::collections::HashMap;

use super::expression::Expression;
use super::tape::Operand;
use crate::value::{Kind, Shape};

/// The numbers of a value. `None` where any number will do.
pub(super) type Parts = [Option<Operand>];

/// A parameter, which has no expression, or an intermediate value.
pub(super) struct Binding {
    /// Its name in Rust, if it has one.
    pub name: Option<String>,
    /// What to call it otherwise.
    pub role: String,
    pub expression: Option<Expression>,
    parts: Vec<Option<Operand>>,
}

/// A vector or larger value that WGSL can name: a binding, or a member of one.
struct Place {
    shape: Shape,
    parts: Vec<Option<Operand>>,
    binding: usize,
    selector: String,
}

#[derive(Default)]
pub(super) struct Scope {
    pub bindings: Vec<Binding>,
    places: Vec<Place>,
    numbers: HashMap<Operand, Expression>,
    /// Steps that need no computing, with what each equals.
    aliases: HashMap<Operand, Operand>,
    computed: HashMap<Expression, usize>,
}

impl Scope {
    pub(super) fn add_parameter(&mut self, name: &str, shape: &Shape, parts: &Parts) {
        self.push(name, None, shape, parts);
    }

    /// Makes `expression` the source of `parts`, unless the same has been computed before.
    pub(super) fn bind(
        &mut self,
        role: &str,
        expression: Expression,
        shape: &Shape,
        parts: &Parts,
    ) {
        if let Some(&earlier) = self.computed.get(&expression) {
            let held = self.bindings[earlier].parts.clone();
            return self.alias(parts, &held);
        }
        self.computed
            .insert(expression.clone(), self.bindings.len());
        self.push(role, Some(expression), shape, parts);
    }

    fn push(&mut self, role: &str, expression: Option<Expression>, shape: &Shape, parts: &Parts) {
        let parts = self.resolve_all(parts);
        self.add_places(shape, &parts, String::new());
        self.bindings.push(Binding {
            name: None,
            role: role.into(),
            expression,
            parts,
        });
    }

    fn add_places(&mut self, shape: &Shape, mut parts: &Parts, selector: String) {
        let binding = self.bindings.len();
        if let Shape::Scalar(_) = shape {
            if let Some(operand) = parts[0] {
                self.numbers
                    .entry(operand)
                    .or_insert(Expression::Part(binding, selector));
            }
            return;
        }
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

    /// Records that each of `parts` is the same number as its partner in `equals`.
    pub(super) fn alias(&mut self, parts: &Parts, equals: &Parts) {
        for (part, equal) in self
            .resolve_all(parts)
            .into_iter()
            .zip(self.resolve_all(equals))
        {
            if let (Some(part), Some(equal)) = (part, equal)
                && !self.is_ready(part)
            {
                self.aliases.insert(part, equal);
            }
        }
    }

    /// Gives a value its Rust name. A vector of single numbers is put together first.
    pub(super) fn name(&mut self, name: &str, parts: &Parts) {
        let parts = self.resolve_all(parts);
        let shape = Shape::sequence(Shape::Scalar(Kind::Float), parts.len());
        let is_ready = |part: &Option<Operand>| part.is_some_and(|part| self.is_ready(part));
        if parts.len() > 1 && parts.iter().all(is_ready) && self.is_loose(&shape, &parts) {
            let expression = self.gather(&shape, &parts);
            // From here on they are read from the vector, so that they need no names of their own.
            for part in parts.iter().flatten() {
                if self
                    .numbers
                    .get(part)
                    .is_some_and(|number| self.is_anonymous(number))
                {
                    self.numbers.remove(part);
                }
            }
            self.push(name, Some(expression), &shape, &parts);
        }
        let is_it = |binding: &&mut Binding| binding.parts == parts && binding.expression.is_some();
        if let Some(binding) = self.bindings.iter_mut().rfind(is_it) {
            binding.name = Some(name.into());
        }
    }

    fn is_anonymous(&self, expression: &Expression) -> bool {
        matches!(expression, Expression::Part(at, selector) if selector.is_empty()
            && self.bindings[*at].name.is_none() && self.bindings[*at].expression.is_some())
    }

    /// What a whole binding is computed from.
    pub(super) fn definition(&self, expression: &Expression) -> Option<&Expression> {
        match expression {
            Expression::Part(at, selector) if selector.is_empty() => {
                self.bindings[*at].expression.as_ref()
            }
            _ => None,
        }
    }

    pub(super) fn resolve(&self, operand: Operand) -> Operand {
        self.aliases.get(&operand).copied().unwrap_or(operand)
    }

    pub(super) fn resolve_all(&self, parts: &Parts) -> Vec<Option<Operand>> {
        parts
            .iter()
            .map(|part| part.map(|operand| self.resolve(operand)))
            .collect()
    }

    pub(super) fn is_ready(&self, operand: Operand) -> bool {
        operand.as_constant().is_some() || self.numbers.contains_key(&operand)
    }

    pub(super) fn is_constant(&self, parts: &Parts) -> bool {
        (parts.iter().flatten()).all(|&part| self.resolve(part).as_constant().is_some())
    }

    /// Whether a vector would have to be assembled from computed numbers.
    pub(super) fn is_loose(&self, shape: &Shape, parts: &Parts) -> bool {
        !self.is_constant(parts) && self.find(shape, parts).is_none()
    }

    pub(super) fn number(&self, kind: Kind, operand: Option<Operand>) -> Expression {
        match self.resolve(operand.unwrap_or(Operand::ZERO)) {
            Operand::Constant(bits) if kind == Kind::Bool => Expression::Truth(bits != 0),
            Operand::Constant(bits) => Expression::Literal(bits),
            computed => self.numbers[&computed].clone(),
        }
    }

    /// The value that holds just `parts`, with all of its own.
    pub(super) fn whole(&self, shape: &Shape, parts: &Parts) -> Option<(Expression, &Parts)> {
        let parts = self.resolve_all(parts);
        let place = (self.places.iter()).find(|place| {
            place.shape == *shape && parts.iter().zip(&place.parts).all(|(a, b)| fits(a, b))
        });
        let place = place.filter(|_| !self.is_constant(&parts))?;
        Some((
            Expression::Part(place.binding, place.selector.clone()),
            &place.parts,
        ))
    }

    /// An existing value that holds `parts`, or a swizzle or the transpose of one.
    fn find(&self, shape: &Shape, parts: &Parts) -> Option<Expression> {
        if let Some((whole, _)) = self.whole(shape, parts) {
            return Some(whole);
        }
        let parts = self.resolve_all(parts);
        match *shape {
            Shape::Matrix(columns, rows) => {
                let flipped: Vec<_> = (0..parts.len())
                    .map(|at| parts[at % columns * rows + at / columns])
                    .collect();
                let (whole, _) = self.whole(&Shape::Matrix(rows, columns), &flipped)?;
                Some(Expression::Call("transpose".into(), vec![whole]))
            }
            Shape::Vector(..) if !self.is_constant(&parts) => {
                let mut vectors =
                    (self.places.iter()).filter(|place| matches!(place.shape, Shape::Vector(..)));
                vectors.find_map(|place| {
                    let axis = |(at, part): (usize, &Option<Operand>)| {
                        let mut order = std::iter::once(at).chain(0..4);
                        let found = order
                            .find(|&at| place.parts.get(at).is_some_and(|held| fits(part, held)))?;
                        Some(['x', 'y', 'z', 'w'][found])
                    };
                    let swizzle: String =
                        parts.iter().enumerate().map(axis).collect::<Option<_>>()?;
                    Some(Expression::Part(
                        place.binding,
                        format!("{}.{swizzle}", place.selector),
                    ))
                })
            }
            _ => None,
        }
    }

    /// An expression of type `shape` for `parts`.
    pub(super) fn gather(&self, shape: &Shape, parts: &Parts) -> Expression {
        if let Shape::Scalar(kind) = *shape {
            return self.number(kind, parts[0]);
        }
        let construct = |members| Expression::Call(shape.type_name(), members);
        let parts = self.resolve_all(parts);
        match (self.find(shape, &parts), shape) {
            (_, &Shape::Vector(kind, _)) if parts.iter().all(|part| *part == parts[0]) => {
                return construct(vec![self.number(kind, parts[0])]);
            }
            (Some(found), _) => return found,
            (None, &Shape::Vector(kind, size @ 3..)) => {
                let (head, last) = (Shape::Vector(kind, size - 1), parts[size - 1]);
                if let Some(head) = self.find(&head, &parts[..size - 1]) {
                    return construct(vec![head, self.number(kind, last)]);
                }
            }
            _ => {}
        }
        let mut rest = &parts[..];
        let gather_next = |(_, member): &(String, Shape)| {
            let own;
            (own, rest) = rest.split_at(member.words().len());
            self.gather(member, own)
        };
        construct(shape.members().iter().map(gather_next).collect())
    }
}

fn fits(wanted: &Option<Operand>, held: &Option<Operand>) -> bool {
    wanted.is_none() || wanted == held
}
