//! Refuses text that would overflow a parser's stack or keep it busy for ever, before any parser sees it.

use rustc_hash::FxHashMap;

use super::comments::{Token, tokens};
use super::dialects::error_at;
use super::files::File;
use crate::error::Error;
use crate::limits::{CHAIN, MEMBERS, NESTING};
use crate::source::Sources;

/// Parsers recurse on what this counts.
pub(super) fn refuse_long_chains(file: &File) -> Result<(), Error> {
    // The operators so far of each expression that is open. A bracket's count goes on from the one around it.
    let (mut operators, mut branches) = (vec![0], 0);
    let mut braces = 0_usize;
    for token in tokens(&file.text) {
        braces = (braces + usize::from(token.text == "{"))
            .saturating_sub(usize::from(token.text == "}"));
        if braces > NESTING {
            return Err(error_at(
                file,
                token,
                &format!("blocks are nested over {NESTING} deep, which is the limit"),
            ));
        }
        let open = operators.len() - 1;
        match token.text {
            "(" | "[" => {
                operators[open] += 1;
                operators.push(operators[open]);
            }
            ")" | "]" if open > 0 => drop(operators.pop()),
            "," if open > 0 => operators[open] = operators[open - 1],
            ";" | "{" | "}" | "," => operators = vec![0],
            "+" | "-" | "*" | "/" | "%" | "&" | "|" | "^" | "." | "!" | "~" | "<" => {
                operators[open] += 1
            }
            "fn" => branches = 0,
            "else" => branches += 1,
            _ => {}
        }
        if operators.last().max(Some(&branches)) > Some(&CHAIN) {
            let message =
                format!("more than {CHAIN} operators or `else` branches follow each other");
            return Err(error_at(file, token, &message)
                .note("that is the limit; split the expression or function"));
        }
    }
    Ok(())
}

/// The words inside each `struct` and `alias`, apart from the names of members.
type Declarations<'a> = FxHashMap<&'a str, Vec<&'a str>>;

/// How many types a walk through this one meets. `known` ends a cycle, which naga then reports.
fn expanded<'a>(
    name: &'a str,
    all: &Declarations<'a>,
    known: &mut FxHashMap<&'a str, usize>,
) -> usize {
    let Some(words) = all.get(name).filter(|_| !known.contains_key(name)) else {
        return known.get(name).copied().unwrap_or(0);
    };
    known.insert(name, 0);
    let own = |word| usize::from(word == ":") + expanded(word, all, known);
    let count = words
        .iter()
        .copied()
        .map(own)
        .sum::<usize>()
        .min(MEMBERS + 1);
    known.insert(name, count);
    count
}

/// naga walks every member of a type afresh, so structs that double at each of 40 levels would never be read.
pub(super) fn refuse_vast_types(sources: &Sources) -> Result<(), Error> {
    let code: Vec<Token> = tokens(&sources.text)
        .filter(|token| !token.is_comment())
        .collect();
    let (mut all, mut names) = (Declarations::default(), Vec::new());
    for part in code.split(|token| matches!(token.text, "}" | ";")) {
        let is_type = |token: &Token| matches!(token.text, "struct" | "alias");
        if let Some([_, name, body @ ..]) = part.iter().position(is_type).map(|at| &part[at..]) {
            let is_used = |&at: &usize| body.get(at + 1).is_none_or(|next| next.text != ":");
            let words = (0..body.len()).filter(is_used).map(|at| body[at].text);
            all.insert(name.text, words.collect());
            names.push(name);
        }
    }
    let known = &mut FxHashMap::default();
    match names
        .iter()
        .find(|name| expanded(name.text, &all, known) > MEMBERS)
    {
        None => Ok(()),
        Some(name) => {
            let message = format!(
                "with its structs written out, this is larger than the limit of {MEMBERS} members"
            );
            Err(Error::new(message).at(sources.place(&name.span())))
        }
    }
}
