//! Breaks each shipped function in turn, and expects a check to notice.

use crate::check::{Session, Subject};
use crate::library::{Declaration, Library};
use crate::run::run_check;
use crate::{Check, Gpu, Options, Verdict, catalogue};

/// Words, numbers, line comments and single other characters. Together they are exactly `source`.
fn tokens(mut source: &str) -> impl Iterator<Item = &str> {
    std::iter::from_fn(move || {
        let first = source.chars().next()?;
        let in_word = |c: char| c.is_alphanumeric() || c == '_';
        let mut previous = first;
        let in_number = |c: char| {
            let exponent_sign =
                matches!(c, '+' | '-') && previous == 'e' && !source.starts_with("0x");
            previous = c;
            !(in_word(c) || c == '.' || exponent_sign)
        };
        let end = if source.starts_with("//") {
            source.find('\n')
        } else if first.is_ascii_digit() {
            source.find(in_number)
        } else if in_word(first) {
            source.find(|c| !in_word(c))
        } else {
            Some(first.len_utf8())
        };
        let (token, rest) = source.split_at(end.unwrap_or(source.len()));
        source = rest;
        Some(token)
    })
}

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
    let library = Library::shipped().with_text(&function.name, mutant);
    let options = Options {
        cases: 256,
        ..Options::default()
    };
    let session = Session {
        gpu: &gpu.device,
        options: &options,
        library: &library,
    };
    let mut rows = checks_of(&function.name)
        .into_iter()
        .map(|check| pollster::block_on(run_check(session, check, &mut |_| Ok(()))));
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
        .filter(|item| item.is_function);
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
        .filter(|item| item.is_function)
    {
        assert!(
            !mutants(function, wrong_operand).is_empty(),
            "{} has no operand to change",
            function.name
        );
    }
    assert_caught(wrong_operand);
}
