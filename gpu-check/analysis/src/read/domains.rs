//! The domains that comments state: `@range(name, low, high)` and `@unit(name)`.

use naga::{Expression, Handle, Literal, Module, TypeInner};
use rustc_hash::FxHashMap;

use super::comments::{DomainComment, Owner};
use super::inputs::texel_type;
use super::types::Types;
use crate::error::Error;
use crate::number::Format;
use crate::program::{Basis, Domain, Field};
use crate::source::Sources;
use crate::types::{Kind, Type};

#[derive(Clone, Debug)]
pub(super) struct Statement {
    pub owner: Owner,
    /// Whether the path starts at a parameter, and not at a variable of the module.
    is_parameter: bool,
    /// Names joined by dots, with no indices.
    path: String,
    /// Those of a vector, if it names only some.
    components: Option<Vec<usize>>,
    /// `None` for a unit vector.
    range: Option<[f64; 2]>,
}

const FORMS: &str = "write it as `// @range(name, low, high)` or `// @unit(name)`";

/// A WGSL literal or the name of a constant, with or without a sign.
fn number(text: &str, module: &Module) -> Option<f64> {
    let (sign, digits) = match text.strip_prefix(['-', '−']) {
        Some(digits) => (-1.0, digits.trim_start()),
        None => (1.0, text),
    };
    let constant = module
        .constants
        .iter()
        .find(|(_, constant)| constant.name.as_deref() == Some(digits));
    let size = match constant.map(|(_, constant)| &module.global_expressions[constant.init]) {
        Some(Expression::Literal(Literal::F32(value))) => f64::from(*value),
        Some(Expression::Literal(Literal::I32(value))) => f64::from(*value),
        Some(Expression::Literal(Literal::U32(value))) => f64::from(*value),
        _ => match digits.strip_prefix("0x") {
            Some(hex) => u32::from_str_radix(hex.trim_end_matches(['u', 'i']), 16)
                .ok()?
                .into(),
            None => digits.trim_end_matches(['f', 'h', 'u', 'i']).parse().ok()?,
        },
    };
    Some(sign * size).filter(|value: &f64| value.is_finite())
}

/// A path with every `[…]` left out.
fn without_indices(path: &str) -> String {
    path.split(['[', ']']).step_by(2).collect()
}

/// What a domain above `owner` may name, each with whether it is a parameter.
fn candidates<'a>(module: &'a Module, owner: &Owner) -> Vec<(&'a str, Handle<naga::Type>, bool)> {
    let globals = module
        .global_variables
        .iter()
        .map(|(_, global)| (&global.name, global.ty, false));
    let globals = globals.chain(
        module
            .overrides
            .iter()
            .map(|(_, each)| (&each.name, each.ty, false)),
    );
    let all: Vec<_> = match owner {
        Owner::Variable(own) => globals
            .filter(|(name, ..)| name.as_ref() == Some(own))
            .collect(),
        Owner::Function(own) => {
            let functions = module.functions.iter().map(|(_, function)| function);
            let functions =
                functions.chain(module.entry_points.iter().map(|entry| &entry.function));
            let parameters = functions
                .filter(|function| function.name.as_ref() == Some(own))
                .flat_map(|function| &function.arguments);
            parameters
                .map(|parameter| (&parameter.name, parameter.ty, true))
                .chain(globals)
                .collect()
        }
    };
    all.into_iter()
        .filter_map(|(name, ty, is_parameter)| Some((name.as_deref()?, ty, is_parameter)))
        .collect()
}

/// The type of the numbers that a variable holds, through pointers and textures.
fn held_type(module: &Module, types: &Types, handle: Handle<naga::Type>) -> Type {
    match module.types[handle].inner {
        TypeInner::Pointer { base, .. } | TypeInner::BindingArray { base, .. } => {
            held_type(module, types, base)
        }
        TypeInner::Image { class, .. } => texel_type(class, Kind::F32).unwrap_or(Type::Opaque),
        _ => types.get(handle, Kind::F32).unwrap_or(Type::Opaque),
    }
}

fn element_of(mut ty: Type) -> Type {
    while let Type::Array(element, _) = ty {
        ty = (*element).clone();
    }
    ty
}

fn listed<'a>(names: impl Iterator<Item = &'a str>) -> String {
    names
        .take(12)
        .map(|name| format!("`{name}`"))
        .collect::<Vec<_>>()
        .join(", ")
}

/// Reads every domain of a shader.
pub(super) fn parse_all(
    comments: &[DomainComment],
    module: &Module,
    types: &Types,
    sources: &Sources,
) -> Result<Vec<Statement>, Error> {
    let (mut statements, mut ranges) = (Vec::new(), FxHashMap::default());
    for comment in comments {
        let statement = parse(comment, module, types, sources)?;
        let Statement {
            owner,
            path,
            components,
            range,
            ..
        } = statement.clone();
        if range
            .is_some_and(|range| *ranges.entry((owner, path, components)).or_insert(range) != range)
        {
            let error = Error::new(format!("`{}` already has another range", statement.path));
            return Err(error.at(sources.place(&comment.span)));
        }
        statements.push(statement);
    }
    Ok(statements)
}

fn parse(
    comment: &DomainComment,
    module: &Module,
    types: &Types,
    sources: &Sources,
) -> Result<Statement, Error> {
    let fail = |message: String| Error::new(message).at(sources.place(&comment.span));
    let malformed = || fail("this domain is malformed".into()).note(FORMS);
    let text = &sources.text[comment.span.clone()];
    let (word, inside) = text
        .strip_suffix(')')
        .and_then(|text| text.split_once('('))
        .ok_or_else(malformed)?;
    let parts: Vec<_> = inside.split(',').map(str::trim).collect();
    let end = |text| {
        number(text, module)
            .ok_or_else(|| fail(format!("`{text}` is not a finite number")).note(FORMS))
    };
    let range = match (word.trim_end(), &parts[..]) {
        (_, ["", ..]) => return Err(malformed()),
        ("@unit", [_]) => None,
        ("@range", [_, low, high]) => Some([end(low)?, end(high)?]),
        _ => return Err(malformed()),
    };
    if parts[0].replace("[]", "").contains(['[', ']']) {
        return Err(fail("a domain cannot name one element or column".into())
            .note("leave the index out, and it covers them all"));
    }

    let written = without_indices(parts[0]);
    let mut names = written.split('.');
    let mut path = String::from(names.next().unwrap_or_default());
    let known = candidates(module, &comment.owner);
    let Some(&(_, handle, is_parameter)) = known.iter().find(|(name, ..)| *name == path) else {
        let error = fail(format!(
            "this domain names nothing: there is no `{path}` here"
        ));
        return Err(match listed(known.iter().map(|(name, ..)| *name)) {
            none if none.is_empty() => error.note("the function has no parameters"),
            some => error.note(format!("it may name {some}")),
        });
    };
    let (mut ty, mut components) = (element_of(held_type(module, types, handle)), None);
    for name in names {
        let missing = || {
            fail(format!(
                "this domain names nothing: `{path}` has no `{name}`"
            ))
        };
        ty = match &ty {
            Type::Struct(_, members) => {
                let member = members.iter().find(|(member, _)| member == name);
                let all = || {
                    format!(
                        "it has {}",
                        listed(members.iter().map(|(name, _)| name.as_str()))
                    )
                };
                let member = member.ok_or_else(|| missing().note(all()))?.1.clone();
                path = format!("{path}.{name}");
                element_of(member)
            }
            &Type::Vector(kind, size) if components.is_none() && !name.is_empty() => {
                let axis = |letter| {
                    "xyzw"
                        .find(letter)
                        .or("rgba".find(letter))
                        .filter(|&axis| axis < size)
                };
                components = Some(
                    name.chars()
                        .map(axis)
                        .collect::<Option<Vec<_>>>()
                        .ok_or_else(missing)?,
                );
                if name.len() == 1 {
                    Type::Scalar(kind)
                } else {
                    Type::Vector(kind, name.len())
                }
            }
            _ => return Err(missing()),
        };
    }

    match (range, &ty) {
        (None, Type::Vector(kind, _)) if kind.is_float() => {}
        (None, _) => {
            return Err(fail(format!(
                "`{written}` is not a vector of floats, so it has no unit length"
            )));
        }
        (Some(_), Type::Opaque) => return Err(fail(format!("`{written}` holds no numbers"))),
        (Some([low, high]), _) if low > high => {
            return Err(fail(format!(
                "this domain is empty: {} is above {}",
                parts[1], parts[2]
            )));
        }
        (Some(range), _) => {
            if let Some(kind) = ty.kind().filter(|&kind| held_by(kind, range).is_none()) {
                return Err(fail(format!(
                    "this domain is empty: no `{kind}` lies from {} to {}",
                    parts[1], parts[2]
                )));
            }
        }
    }
    Ok(Statement {
        owner: comment.owner.clone(),
        is_parameter,
        path,
        components,
        range,
    })
}

/// The values of a kind that a range stands for, if there are any.
fn held_by(kind: Kind, [low, high]: [f64; 2]) -> Option<[f64; 2]> {
    let [least, greatest] = kind.limits();
    let [low, high] = if kind.is_float() {
        [low, high].map(|end| Format::of(kind).nearest(end))
    } else {
        [low.ceil(), high.floor()]
    };
    let (low, high) = (low.max(least), high.min(greatest));
    (low <= high).then_some([low, high])
}

/// Where a field is named from.
#[derive(Clone, Copy)]
pub(super) struct Scope<'a> {
    pub function: &'a str,
    pub is_parameter: bool,
}

/// The statements about a field, with those that should win last.
pub(super) fn about<'a>(
    statements: &'a [Statement],
    name: &str,
    scope: Scope,
) -> Vec<&'a Statement> {
    let name = without_indices(name);
    let applies = |statement: &&Statement| {
        statement.is_parameter == scope.is_parameter
            && !matches!(&statement.owner, Owner::Function(function) if function != scope.function)
            && name
                .strip_prefix(&statement.path)
                .is_some_and(|rest| rest.is_empty() || rest.starts_with('.'))
    };
    let mut found: Vec<_> = statements.iter().filter(applies).collect();
    found.sort_by_key(|each| {
        (
            matches!(each.owner, Owner::Function(_)),
            each.path.len(),
            each.components.is_some(),
        )
    });
    found
}

impl Statement {
    /// The largest size of number that it allows.
    pub(super) fn magnitude(&self) -> f64 {
        self.range
            .map_or(1.0, |[low, high]| low.abs().max(high.abs()))
    }

    pub(super) fn apply(&self, field: &mut Field) {
        let Some([low, high]) = held_by(field.kind, self.range.unwrap_or([-1.0, 1.0])) else {
            return;
        };
        let covers = |index: &usize| {
            self.components
                .as_ref()
                .is_none_or(|components| components.contains(index))
        };
        if self.range.is_none() {
            // What is left of an earlier unit vector that this one overlaps has no known length.
            let overlapped = Vec::from_iter(
                (0..field.domains.len())
                    .filter(covers)
                    .map(|index| field.domains[index].unit),
            );
            for domain in &mut field.domains {
                domain
                    .unit
                    .take_if(|unit| overlapped.contains(&Some(*unit)));
            }
        }
        for (index, domain) in field.domains.iter_mut().enumerate() {
            if covers(&index) {
                // A range on part of a unit vector narrows it, as `@range(normal.z, 0, 1)` does.
                let first = self.components.iter().flatten().copied().min().unwrap_or(0);
                let unit = self.range.map_or(Some(first), |_| domain.unit);
                let (low, high) = match (self.range, domain.basis) {
                    (None, Basis::Stated) => {
                        (domain.low.clamp(low, high), domain.high.clamp(low, high))
                    }
                    _ if unit.is_some() => (low.clamp(-1.0, 1.0), high.clamp(-1.0, 1.0)),
                    _ => (low, high),
                };
                *domain = Domain {
                    low,
                    high,
                    ordinary: [low, high],
                    basis: Basis::Stated,
                    unit,
                };
            }
        }
    }
}
