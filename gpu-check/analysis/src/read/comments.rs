//! Finds what naga throws away: the comments that state domains and accept findings.

use crate::error::Error;
use crate::program::Span;
use crate::source::{Place, Sources};

const TOKENS_PER_LINE: usize = 8;

/// A comment, a word, or one character of punctuation.
#[derive(Clone, Copy)]
pub(super) struct Token<'a> {
    pub start: usize,
    pub text: &'a str,
}

impl Token<'_> {
    pub(super) fn is_comment(&self) -> bool {
        self.text.starts_with("//") || self.text.starts_with("/*")
    }

    pub(super) fn span(&self) -> Span {
        self.start..self.start + self.text.len()
    }
}

fn is_in_word(c: char) -> bool {
    c == '_' || c.is_ascii_alphanumeric() || !(c.is_ascii() || c.is_whitespace())
}

/// The length of the block comment that `text` starts with. They nest.
fn block_length(text: &str) -> usize {
    let (mut depth, mut at) = (0, 0);
    while let Some(pair) = text.as_bytes().get(at..at + 2) {
        let change = i32::from(pair == b"/*") - i32::from(pair == b"*/");
        (depth, at) = (depth + change, at + 1 + change.unsigned_abs() as usize);
        if depth == 0 {
            return at;
        }
    }
    text.len()
}

pub(super) fn tokens(text: &str) -> impl Iterator<Item = Token<'_>> {
    let mut rest = text;
    std::iter::from_fn(move || {
        rest = rest.trim_start();
        let first = rest.chars().next()?;
        let length = match rest.get(..2) {
            Some("//") => rest.find('\n').unwrap_or(rest.len()),
            Some("/*") => block_length(rest),
            _ if is_in_word(first) => rest.find(|c| !is_in_word(c)).unwrap_or(rest.len()),
            _ => first.len_utf8(),
        };
        let token = Token {
            start: text.len() - rest.len(),
            text: &rest[..length],
        };
        rest = &rest[length..];
        Some(token)
    })
}

/// The declaration that a domain stands above.
#[derive(Clone, Debug, PartialEq, Eq, Hash)]
pub(super) enum Owner {
    Function(String),
    Variable(String),
}

/// One `@range(…)` or `@unit(…)`.
pub(super) struct DomainComment {
    pub owner: Owner,
    pub span: Span,
}

#[derive(Default)]
pub(super) struct Comments {
    pub domains: Vec<DomainComment>,
    /// The length of the code, in typical lines.
    pub lines: usize,
    pub functions: Vec<(String, Span)>,
}

/// From `@word` to its closing bracket, or to the end of the line if it has none.
fn annotation(line: &str) -> &str {
    let mut depth = 0;
    let closes = |c| {
        depth += i32::from(c == '(') - i32::from(c == ')');
        c == ')' && depth == 0
    };
    line.find(closes)
        .map_or(line.trim_end(), |end| &line[..=end])
}

fn starts_with_word(text: &str, word: &str) -> bool {
    text.strip_prefix(word)
        .is_some_and(|rest| !rest.starts_with(is_in_word))
}

/// The domains that the lines of a comment begin with. Prose may follow them.
fn domains_in(comment: Token) -> Vec<Span> {
    let (mut found, mut end) = (Vec::new(), comment.start);
    for line in comment.text.split_inclusive('\n') {
        end += line.len();
        let mut rest = line.trim_start_matches(['/', '*', '!', ' ', '\t', '\u{a0}']);
        while starts_with_word(rest, "@range") || starts_with_word(rest, "@unit") {
            let (start, length) = (end - rest.len(), annotation(rest).len());
            found.push(start..start + length);
            rest = rest[length..].trim_start_matches([' ', '\t', ',', ';']);
        }
    }
    found
}

/// The reason of the `@allow(…)` in a comment.
fn reason_in(comment: Token, file: usize, sources: &Sources) -> Result<Option<String>, Error> {
    let Some(at) = comment
        .text
        .find("@allow")
        .filter(|&at| starts_with_word(&comment.text[at..], "@allow"))
    else {
        return Ok(None);
    };
    let text = annotation(comment.text[at..].lines().next().unwrap_or_default());
    let inside = text["@allow".len()..]
        .trim_start()
        .strip_prefix('(')
        .and_then(|rest| rest.strip_suffix(')'));
    match inside.map(str::trim).filter(|reason| !reason.is_empty()) {
        Some(reason) => Ok(Some(reason.into())),
        None => {
            let start = comment.start + at;
            let error = Error::new("`@allow` needs a reason")
                .at(sources.place_in(file, start..start + text.len()));
            Err(error.note("write it as `// @allow(the caller never passes 0)`"))
        }
    }
}

/// The lines whose findings are accepted, each with the reason.
pub(super) fn allowed(sources: &Sources) -> Result<Vec<(Place, String)>, Error> {
    let mut allowed = Vec::new();
    for (file, text) in sources.texts().enumerate() {
        let (mut waiting, mut last_code) = (Vec::new(), None::<Token>);
        let at = |token: Token| sources.place_in(file, token.span());
        for token in tokens(text) {
            if !token.is_comment() {
                last_code = Some(token);
                allowed.extend(waiting.drain(..).map(|reason| (at(token), reason)));
            } else if let Some(reason) = reason_in(token, file, sources)? {
                match last_code.filter(|code| !text[code.start..token.start].contains('\n')) {
                    Some(code) => allowed.push((at(code), reason)),
                    None => waiting.push(reason),
                }
            }
        }
    }
    Ok(allowed)
}

pub(super) fn scan(sources: &Sources) -> Result<Comments, Error> {
    let all: Vec<_> = tokens(&sources.text).collect();
    let misplaced = |span: &Span| {
        let error = Error::new("this domain belongs to nothing").at(sources.place(span));
        Err(error
            .note("a domain is a comment above a function, a `var` of the module or an `override`"))
    };
    // Counted in tokens, so that comments and layout do not change how far the search goes.
    let lines = all.iter().filter(|token| !token.is_comment()).count() / TOKENS_PER_LINE;
    let mut comments = Comments {
        lines,
        ..Comments::default()
    };
    let (mut waiting, mut braces) = (Vec::new(), 0);
    // The function whose parameters are being read, which may have domains among them.
    let mut signature = None;
    for (index, &token) in all.iter().enumerate() {
        if token.is_comment() {
            waiting.extend(domains_in(token));
            continue;
        }
        let mut after = all[index + 1..].iter().filter(|token| !token.is_comment());
        let owner = match token.text {
            "fn" if braces == 0 => {
                let name = after.next().copied().unwrap_or(token);
                comments.functions.push((name.text.into(), name.span()));
                signature = Some(Owner::Function(name.text.into()));
                signature.clone()
            }
            "var" | "override" if braces == 0 && !waiting.is_empty() => {
                let name = after
                    .take_while(|token| !matches!(token.text, ":" | "=" | ";"))
                    .last();
                name.map(|name| Owner::Variable(name.text.into()))
            }
            "{" => {
                braces += 1;
                signature.take()
            }
            "}" | ";" => {
                braces -= i32::from(token.text == "}");
                None
            }
            _ => continue,
        };
        for span in waiting.drain(..) {
            let Some(owner) = owner.clone() else {
                return misplaced(&span);
            };
            comments.domains.push(DomainComment { owner, span });
        }
    }
    waiting.first().map_or(Ok(comments), misplaced)
}
