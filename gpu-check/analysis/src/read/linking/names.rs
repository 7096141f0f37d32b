//! Gives each linked declaration its own name where that is free, since findings quote it.

use rustc_hash::FxHashSet;
use wesl::pass::{Module, Visit};
use wesl::syntax::{GlobalDeclaration, Ident, TypeExpression};

use crate::read::comments::tokens;

pub(super) fn declared(declaration: &GlobalDeclaration) -> Option<Ident> {
    match declaration {
        GlobalDeclaration::Declaration(value) => Some(value.ident.clone()),
        GlobalDeclaration::TypeAlias(alias) => Some(alias.ident.clone()),
        GlobalDeclaration::Struct(structure) => Some(structure.ident.clone()),
        GlobalDeclaration::Function(function) => Some(function.ident.clone()),
        _ => None,
    }
}

/// The parameters and local values of a function.
fn locals(declaration: &GlobalDeclaration) -> FxHashSet<String> {
    let GlobalDeclaration::Function(function) = declaration else {
        return FxHashSet::default();
    };
    let body = function.body.to_string();
    let body: Vec<_> = tokens(&body).map(|token| token.text).collect();
    let values = body.windows(3).filter_map(|words| match words {
        ["let" | "var" | "const", name, _] | ["function", ">", name] => Some(name.to_string()),
        _ => None,
    });
    let parameters = function
        .parameters
        .iter()
        .map(|parameter| parameter.ident.to_string());
    values.chain(parameters).collect()
}

/// Puts its module's name in front of each name that is taken, or that a local would hide from one of its uses.
#[expect(
    clippy::mutable_key_type,
    reason = "an `Ident` is hashed by its address"
)]
pub(super) fn make_unique(modules: &[Module]) {
    let all = || {
        modules.iter().flat_map(|module| {
            module
                .syntax
                .global_declarations
                .iter()
                .map(move |declaration| (module, declaration.node()))
        })
    };
    let globals: FxHashSet<_> = all()
        .filter_map(|(_, declaration)| declared(declaration))
        .collect();
    let (mut taken, mut hidden, mut written) = (
        FxHashSet::default(),
        FxHashSet::default(),
        FxHashSet::default(),
    );
    for (_, declaration) in all() {
        let locals = locals(declaration);
        Visit::<TypeExpression>::visit_rec(declaration, &mut |used| {
            let name = used.ident.to_string();
            match (globals.contains(&used.ident), locals.contains(&name)) {
                (true, true) => drop(hidden.insert(used.ident.clone())),
                // A built-in.
                (false, false) => drop(taken.insert(name)),
                _ => {}
            }
        });
        written.extend(
            locals
                .into_iter()
                .chain(declared(declaration).map(|ident| ident.to_string())),
        );
    }
    for (module, mut ident) in
        all().filter_map(|(module, declaration)| Some((module, declared(declaration)?)))
    {
        let mut name = ident.to_string();
        if hidden.contains(&ident) || !taken.insert(name.clone()) {
            let prefix = module.path.last().unwrap_or("package");
            let prefix = prefix.replace(|c: char| !c.is_alphanumeric(), "_");
            name = format!(
                "{}_{name}",
                prefix.trim_start_matches(|c: char| !c.is_alphabetic())
            );
            while !written.insert(name.clone()) {
                name.push('_');
            }
            ident.rename(name);
        }
    }
}
