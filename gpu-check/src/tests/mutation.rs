//! Breaks each shipped function in turn, and expects a check to notice.

use std::collections::HashMap;

use isoquat_wgsl_check::Arithmetic;

use super::Cases;
use crate::check::{Session, Subject};
use crate::library::{Declaration, Library};
use crate::run::run_check;
use crate::value::Kind;
use crate::verdict::Standing;
use crate::{Check, Gpu, Options, Row, Verdict, catalogue};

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

/// The sample has this many mutants of each kind for each function.
const SAMPLED: usize = 2;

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
        .step_by(all.len().div_ceil(SAMPLED).max(1))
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

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Fate {
    Invalid,
    /// It gives the same results, or is the same formula in another form.
    Unchanged,
    Survived,
    Caught,
}

/// What becomes of a mutant in the check of a function. It is evaluated as an IEEE GPU would run it.
fn fate_in_function(check: &Check, library: &Library) -> Option<Fate> {
    let (text, mut standings) = (check.wgsl_from(library), Vec::new());
    // Most mutants fall to the first few cases.
    let [few, all] = [32, Options::default().cases].map(|count| move || Cases::of(check, count));
    for cases in [few, all] {
        let cases = cases()?;
        let Some(results) = cases.evaluate(&text, Arithmetic::Ieee) else {
            return Some(Fate::Invalid);
        };
        standings.clear();
        let is_wrong = |standing| {
            standings.push(standing);
            matches!(standing, Standing::Wrong(_))
        };
        if results != cases.cpu && cases.judge(&results, is_wrong).failed > 0 {
            return Some(Fate::Caught);
        }
    }
    // Another form of the same formula rounds differently, so the two are compared in exact arithmetic.
    let cases = all()?;
    let [mutated, original] =
        [&text, &check.wgsl()].map(|text| cases.evaluate(text, Arithmetic::Wide).unwrap());
    let kinds = cases.function.signature.output_kinds();
    let differs = |(a, b): &(&[u32], &[u32])| {
        let pairs = || Kind::decode_all(&kinds, a).zip(Kind::decode_all(&kinds, b));
        let size = pairs().fold(1.0, |size, (_, b)| b.abs().max(size));
        pairs().any(|(a, b)| (a - b).abs() > size * 4.0 * f64::from(f32::EPSILON))
    };
    // Where WGSL promises nothing, there is no result to change.
    let mut results = mutated
        .chunks(kinds.len())
        .zip(original.chunks(kinds.len()))
        .zip(standings);
    let changed =
        results.find(|(pair, standing)| *standing != Standing::Unspecified && differs(pair));
    Some(
        changed
            .inspect(|changed| println!("{}: {changed:x?}", check.name))
            .map_or(Fate::Unchanged, |_| Fate::Survived),
    )
}

/// The row of a scene, without its timings.
fn scene_row(check: &Check, gpu: &Gpu, library: &Library) -> Option<Row> {
    let options = Options::default();
    let session = Session {
        library,
        ..Session::new(&gpu.device, &options)
    };
    let row = pollster::block_on(run_check(session, check, &mut |_| Ok(()))).ok()?;
    Some(Row {
        gpu_per_second: 0.0,
        cpu_per_second: 0.0,
        ..row
    })
}

fn assert_caught(mutation: Mutation) {
    let gpu = pollster::block_on(Gpu::open(None)).unwrap();
    let mut unmutated = HashMap::new();
    let mut fate_in = |check: &'static Check, library: &Library| {
        fate_in_function(check, library).unwrap_or_else(|| match scene_row(check, &gpu, library) {
            None => Fate::Invalid,
            Some(row) if row.verdict == Verdict::Disagrees => Fate::Caught,
            row if row
                == *unmutated
                    .entry(&check.name)
                    .or_insert_with(|| scene_row(check, &gpu, Library::shipped())) =>
            {
                Fate::Unchanged
            }
            _ => Fate::Survived,
        })
    };
    let (mut counts, mut survivors) = ([0; 4], Vec::new());
    for function in Library::shipped()
        .declarations
        .iter()
        .filter(|item| item.is_function)
    {
        for mutant in mutants(function, mutation) {
            let (library, mut fate) = (
                Library::shipped().with_text(&function.name, &mutant),
                Fate::Invalid,
            );
            for check in checks_of(&function.name) {
                fate = fate.max(fate_in(check, &library));
                if matches!(fate, Fate::Invalid | Fate::Caught) {
                    break;
                }
            }
            counts[fate as usize] += 1;
            let changed = mutant.lines().filter(|line| !function.text.contains(line));
            survivors.extend(
                changed
                    .filter(|_| fate == Fate::Survived)
                    .map(|line| format!("{}: {}", function.name, line.trim())),
            );
        }
    }
    let [invalid, unchanged, _, caught] = counts;
    println!(
        "{caught} mutants were caught, {unchanged} changed no result, and {invalid} were not valid."
    );
    assert!(
        survivors.is_empty(),
        "no check noticed these: {survivors:#?}"
    );
    assert!(caught > (unchanged + invalid) * 4, "{counts:?}");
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
