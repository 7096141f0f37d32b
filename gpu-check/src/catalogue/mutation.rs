//! Breaks each shipped function in turn, and expects a check to notice.

use super::{Check, SHIPPED_WGSL, Subject, catalogue};
use crate::run::Session;
use crate::wgsl::{Declaration, Library, tokens};
use crate::{Gpu, Options, Verdict};

/// Some mutants change nothing, as a sign under `abs` does, or do not compile. Then the next one is tried.
const TRIES: usize = 12;

/// A token of a function's body.
struct Site<'a> {
    token: &'a str,
    next: &'a str,
    /// Its type, if it names a parameter.
    parameter: Option<&'a str>,
    /// The type that the function returns.
    result: &'a str,
}

type Mutation = fn(Site) -> Option<String>;

fn wrong_sign(
    Site {
        token,
        next,
        result,
        ..
    }: Site,
) -> Option<String> {
    Some(String::from(match (token, next) {
        ("+", _) => "-",
        ("-", " ") => "+",
        ("-", _) => "",
        ("return", _) if result == "f32" || result.ends_with(['f', 'i']) => "return -1 *",
        _ => return None,
    }))
}

fn wrong_operand(
    Site {
        token, parameter, ..
    }: Site,
) -> Option<String> {
    Some(match (token, parameter) {
        (_, Some("bool")) => format!("(!{token})"),
        (_, Some(matrix)) if matrix.starts_with("mat") => format!("({token} + {token})"),
        (_, Some(_)) => format!("({token} + 1)"),
        ("x", _) => "y".into(),
        ("y" | "z" | "w", _) => "x".into(),
        _ if token.starts_with(|c: char| c.is_ascii_digit()) => format!("({token} * 3 + 1)"),
        _ => return None,
    })
}

/// Versions of `function` with one token of its body changed, starting nearest to its result.
fn mutants(function: &Declaration, mutation: Mutation) -> Vec<String> {
    let parts: Vec<_> = tokens(&function.text).collect();
    let body = parts.iter().position(|&token| token == "{").unwrap();
    let type_of = |name| {
        parts[..body]
            .windows(4)
            .find(|run| run[..2] == [name, ":"])
            .map(|run| run[3])
    };
    let mutate = |at: usize| {
        let replacement = mutation(Site {
            token: parts[at],
            next: parts[at + 1],
            parameter: type_of(parts[at]),
            result: parts[body - 2],
        })?;
        Some(parts[..at].concat() + &replacement + &parts[at + 1..].concat())
    };
    let all: Vec<_> = (body..parts.len() - 1).rev().filter_map(mutate).collect();
    // Spread over the body: its end may be all a rare path.
    all.iter()
        .step_by(all.len().div_ceil(TRIES).max(1))
        .cloned()
        .collect()
}

fn checks_of(name: &str) -> Vec<&'static Check> {
    if let Some(own) = catalogue().iter().find(|check| check.name == name) {
        return vec![own];
    }
    let reaches = |check: &&Check| {
        let user = if let Subject::Scene { entry, .. } = &check.subject {
            entry
        } else {
            &check.name
        };
        Library::shipped()
            .needed_by(user)
            .iter()
            .any(|item| item.name == name)
    };
    catalogue().iter().filter(reaches).collect()
}

fn is_caught(gpu: &Gpu, function: &Declaration, mutant: &str) -> bool {
    static LIBRARY: std::sync::LazyLock<String> =
        std::sync::LazyLock::new(|| SHIPPED_WGSL.join("\n"));
    let mutated = LIBRARY.replacen(&function.text, mutant, 1);
    assert_ne!(mutated, *LIBRARY);
    let (library, options) = (
        Library::parse(&mutated),
        Options {
            cases: 256,
            ..Options::default()
        },
    );
    let session = Session {
        gpu,
        options: &options,
        library: &library,
    };
    let mut rows = checks_of(&function.name)
        .into_iter()
        .map(|check| pollster::block_on(session.run(check, &mut |_| Ok(()))));
    rows.by_ref()
        .map_while(Result::ok)
        .any(|row| row.verdict == Verdict::Disagrees)
}

fn assert_caught(mutation: Mutation) {
    let gpu = pollster::block_on(Gpu::open(None)).unwrap();
    let survives = |function: &&Declaration| {
        let mutants = mutants(function, mutation);
        !mutants.is_empty()
            && !mutants
                .iter()
                .any(|mutant| is_caught(&gpu, function, mutant))
    };
    let functions = Library::shipped()
        .declarations
        .iter()
        .filter(|item| item.is_function());
    let survivors: Vec<_> = functions
        .filter(survives)
        .map(|function| &function.name)
        .collect();
    assert!(
        survivors.is_empty(),
        "no check noticed a change to {survivors:?}"
    );
}

#[test]
fn a_wrong_sign_in_any_function_is_caught() {
    assert_caught(wrong_sign);
}

#[test]
fn a_wrong_operand_in_any_function_is_caught() {
    for function in Library::shipped()
        .declarations
        .iter()
        .filter(|item| item.is_function())
    {
        assert!(
            !mutants(function, wrong_operand).is_empty(),
            "{} has no operand to change",
            function.name
        );
    }
    assert_caught(wrong_operand);
}
