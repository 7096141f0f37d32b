//! Splits WGSL into declarations, so that a shader can hold just the ones that it needs.

use std::collections::HashMap;
use std::sync::LazyLock;

/// Words, numbers, line comments and single other characters. Together they are exactly `source`.
pub(crate) fn tokens(mut source: &str) -> impl Iterator<Item = &str> {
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

/// A top-level function, struct or constant, with the comment directly above it.
pub(crate) struct Declaration {
    pub name: String,
    pub text: String,
}

#[cfg(test)]
impl Declaration {
    pub(crate) fn is_function(&self) -> bool {
        tokens(&self.text).any(|token| token == "fn")
    }
}

/// WGSL declarations by name.
pub(crate) struct Library {
    pub declarations: Vec<Declaration>,
    index: HashMap<String, usize>,
}

impl Library {
    /// The text that `isoquat-math` and `isoquat-tiles` ship.
    pub(crate) fn shipped() -> &'static Library {
        static SHIPPED: LazyLock<Library> =
            LazyLock::new(|| Library::parse(&crate::catalogue::SHIPPED_WGSL.join("\n")));
        &SHIPPED
    }

    pub(crate) fn parse(source: &str) -> Self {
        let mut declarations = Vec::new();
        let (mut text, mut keyword, mut name, mut depth) = (String::new(), "", "", 0);
        for token in tokens(source) {
            text.push_str(token);
            match token {
                "fn" | "struct" | "const" | "alias" if keyword.is_empty() => keyword = token,
                // A blank line detaches a comment from what follows.
                "\n" if keyword.is_empty()
                    && (text.ends_with("\n\n") || text.ends_with("\n\r\n")) =>
                {
                    text.clear()
                }
                "{" => depth += 1,
                "}" => depth -= 1,
                _ if !keyword.is_empty() && name.is_empty() && !token.trim().is_empty() => {
                    name = token
                }
                _ => {}
            }
            if depth == 0 && matches!(token, "}" | ";") {
                declarations.push(Declaration {
                    name: name.into(),
                    text: format!("{}\n", text.trim()),
                });
                (text, keyword, name) = (String::new(), "", "");
            }
        }
        let index = declarations
            .iter()
            .enumerate()
            .map(|(at, item)| (item.name.clone(), at))
            .collect();
        Self {
            declarations,
            index,
        }
    }

    pub(crate) fn contains(&self, name: &str) -> bool {
        self.index.contains_key(name)
    }

    /// Every declaration that `user` names, directly or through another, in library order. Names that `user`
    /// declares for itself are left out.
    pub(crate) fn needed_by(&self, user: &str) -> Vec<&Declaration> {
        let own = Library::parse(user);
        let mut needed = vec![false; self.declarations.len()];
        let mut pending = vec![user];
        while let Some(text) = pending.pop() {
            for &at in tokens(text)
                .filter(|name| !own.contains(name))
                .filter_map(|name| self.index.get(name))
            {
                if !std::mem::replace(&mut needed[at], true) {
                    pending.push(&self.declarations[at].text);
                }
            }
        }
        self.declarations
            .iter()
            .zip(needed)
            .filter_map(|(item, needed)| needed.then_some(item))
            .collect()
    }

    /// The text of [`needed_by`](Self::needed_by), with a blank line after each declaration.
    pub(crate) fn prelude_for(&self, user: &str) -> String {
        self.needed_by(user)
            .iter()
            .flat_map(|item| [&item.text, "\n"])
            .collect()
    }
}
