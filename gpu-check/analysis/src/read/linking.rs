//! Links a WESL file with what it imports, into one text whose places lead back to the files.

mod conditions;
mod modules;
mod names;

use wesl::pass::{Module, Visit, strip_visibility};
use wesl::syntax::{
    Expression, ExpressionNode, GlobalDeclaration, GlobalDeclarationNode, StatementNode,
    TranslationUnit,
};
use wesl::{CompileOptions, ManglerKind};

use super::Shader;
use super::comments::{Token, tokens};
use super::files::{File, Imports};
use crate::error::Error;
use crate::program::Span;
use crate::source::Sources;
use modules::Modules;

/// Each round links everything again.
const MOST_ROUNDS: usize = 16;

/// Links a file, and gives the text to `read`. A name that is missing turns on the conditions that it is declared under.
pub(super) fn link(
    main: &File,
    imports: &Imports,
    read: fn(Sources) -> Result<Shader, Error>,
) -> Result<Shader, Error> {
    let (mut modules, mut assumed, mut first_error) =
        (Modules::new(main, imports), Vec::new(), None);
    let mut defines = imports.defines.clone();
    for _ in 0..MOST_ROUNDS {
        let error = match sources(&mut modules, &defines).and_then(read) {
            Ok(shader) => {
                return Ok(Shader {
                    assumptions: [assumed, modules.assumptions()].concat(),
                    ..shader
                });
            }
            Err(error) => error,
        };
        let mut missing = modules.take_missing();
        if let (true, Some(place)) = (missing.is_empty(), &error.place) {
            missing.extend(
                tokens(place.split()[1])
                    .last()
                    .map(|token| token.text.into()),
            );
        }
        let is_unset = |name: &String| defines.iter().all(|(set, _)| set != name);
        let (wanted, needed) =
            conditions::most_useful(&missing, &modules.files(), is_unset).unzip();
        for name in wanted.iter().flatten() {
            assumed.push(format!(
                "`{name}` is taken to be true in {}, which needs `{}`",
                main.name,
                needed.unwrap_or_default()
            ));
            defines.push((name.clone(), "true".into()));
        }
        first_error.get_or_insert(error);
        if wanted.is_none() {
            break;
        }
    }
    let error = first_error.expect("there is at least one round");
    let has_conditions = modules.files().iter().any(|file| file.text.contains("@if"));
    Err(if has_conditions {
        error.note("a condition is false unless `--define NAME` sets it")
    } else {
        error
    })
}

fn sources(modules: &mut Modules, defines: &[(String, String)]) -> Result<Sources, Error> {
    let mut options = CompileOptions {
        // As in Bevy, whose packages mark nothing as public.
        visibility: false,
        // naga validates the result, and gives a place.
        validate: false,
        sourcemap: false,
        mangler: ManglerKind::None,
        keep_main: true,
        ..CompileOptions::default()
    };
    for (name, value) in defines {
        options.features.set(name, value != "false");
    }
    let mut compiled = loop {
        match wesl::compile(&modules.main, &options, &*modules) {
            Ok(compiled) => break compiled,
            Err(error) => modules
                .recover(error)
                .map_err(|error| modules.lack().unwrap_or(error))?,
        }
    };
    modules.lack().map_or(Ok(()), Err)?;
    // The linker's own order is that of a hash map.
    compiled.modules[1..].sort_by_key(|module| module.path.to_string());
    for Module { syntax, path, .. } in &mut compiled.modules {
        let is_used = |ident| compiled.used_items.get_ident(path, &ident).is_some();
        syntax
            .global_declarations
            .retain(|declaration| names::declared(declaration).is_none_or(is_used));
        strip_visibility(syntax);
    }
    names::make_unique(&compiled.modules);

    let mut sources = Sources::default();
    let directives = compiled
        .syntax
        .global_directives
        .iter()
        .map(|directive| format!("{directive}\n"));
    sources.text = directives
        .collect::<std::collections::BTreeSet<_>>()
        .into_iter()
        .collect();
    for module in &compiled.modules {
        let file = modules.file(&module.path);
        let (number, tokens) = (
            sources.add_file(&file.name, &file.text),
            Vec::from_iter(tokens(&file.text)),
        );
        for declaration in &module.syntax.global_declarations {
            append(&mut sources, number, &tokens, declaration);
        }
    }
    Ok(sources)
}

/// The spans of the statements and expressions of a declaration, in an order that its form alone decides.
fn spans(declaration: &GlobalDeclaration) -> Vec<Span> {
    fn descend(node: &ExpressionNode, spans: &mut Vec<Span>) {
        spans.push(node.span().range());
        let operands = match node.node() {
            Expression::Parenthesized(inner) => vec![&inner.expression],
            Expression::NamedComponent(member) => vec![&member.base],
            Expression::Indexing(element) => vec![&element.base, &element.index],
            Expression::Unary(unary) => vec![&unary.operand],
            Expression::Binary(binary) => vec![&binary.left, &binary.right],
            Expression::FunctionCall(call) => call.arguments.iter().collect(),
            Expression::Literal(_) | Expression::TypeOrIdentifier(_) => Vec::new(),
        };
        operands
            .into_iter()
            .for_each(|operand| descend(operand, spans));
    }
    fn enter(statement: &StatementNode, spans: &mut Vec<Span>) {
        if !statement.is_void() {
            spans.push(statement.span().range());
        }
        Visit::<StatementNode>::visit(statement.node()).for_each(|inner| enter(inner, spans));
    }
    let mut spans = Vec::new();
    Visit::<ExpressionNode>::visit(declaration).for_each(|node| descend(node, &mut spans));
    Visit::<StatementNode>::visit(declaration).for_each(|statement| enter(statement, &mut spans));
    spans
}

fn function_name(tokens: impl Iterator<Item = (bool, Span)>) -> Option<Span> {
    tokens
        .skip_while(|(is_fn, _)| !is_fn)
        .nth(1)
        .map(|(_, span)| span)
}

/// Appends a linked declaration, after the comments that may state its domains. `file` is the tokens of its file.
fn append(
    sources: &mut Sources,
    number: usize,
    file: &[Token],
    declaration: &GlobalDeclarationNode,
) {
    let span = declaration.span().range();
    let [first, last] =
        [span.start, span.end].map(|at| file.partition_point(|token| token.start < at));
    let above = file[..first]
        .iter()
        .rev()
        .take_while(|token| token.is_comment())
        .count();
    if declaration.is_function() || declaration.is_declaration() {
        let head = file[first - above..last]
            .iter()
            .take_while(|token| token.text != "{");
        for comment in head.filter(|token| token.is_comment() && token.text.contains('@')) {
            sources.append(number, comment.start, &format!("{}\n", comment.text));
        }
    }

    // Printing loses the spans, so the print is read again, and the two trees are walked side by side.
    let printed = format!("{declaration}\n");
    let reread = printed.parse::<TranslationUnit>().unwrap_or_default();
    let ours = reread
        .global_declarations
        .first()
        .map(|again| spans(again))
        .unwrap_or_default();
    let mut pairs = vec![(0..printed.len() - 1, span)];
    let mark = |token: Token| (token.text == "fn", token.span());
    pairs.extend(
        function_name(tokens(&printed).map(mark))
            .zip(function_name(file[first..last].iter().copied().map(mark))),
    );
    pairs.extend(ours.into_iter().zip(spans(declaration)));
    sources.append_rewritten(number, &printed, pairs);
}
