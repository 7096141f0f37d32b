//! Finds the conditions that a missing name is declared under.

use std::cmp::Reverse;

use crate::read::comments::tokens;
use crate::read::files::File;

/// The tokens up to the end of the declaration, member or block that they start with.
fn node<'a>(words: &'a [&'a str]) -> &'a [&'a str] {
    let mut depth = 0;
    let ends = |&word: &&str| {
        depth += i32::from(matches!(word, "(" | "{")) - i32::from(matches!(word, ")" | "}"));
        depth < 0 || (depth == 0 && matches!(word, ";" | "}"))
    };
    let node = &words[..words.iter().position(ends).unwrap_or(words.len())];
    // A member or a parameter ends with its name, as far as names go.
    let is_keyword = |word: &&str| matches!(*word, "fn" | "struct" | "import" | "{");
    match node
        .iter()
        .position(|word| *word == ":" || is_keyword(word))
    {
        Some(colon) if node[colon] == ":" && node.get(colon + 1) != Some(&":") => &node[..=colon],
        _ => node,
    }
}

fn declares(node: &[&str], name: &str) -> bool {
    let is_import = node.first() == Some(&"import") && node.contains(&name);
    let is_declared = |pair: &[&str]| match pair {
        ["fn" | "struct" | "alias" | "const" | "let" | "var", word] | [word, ":"] => *word == name,
        _ => false,
    };
    is_import || node.windows(2).any(is_declared)
}

/// For each `@if` that holds a declaration of `name`, the conditions that its first alternative wants to be true.
fn guarding(name: &str, text: &str) -> Vec<Vec<String>> {
    let words: Vec<_> = tokens(text)
        .filter(|token| !token.is_comment())
        .map(|token| token.text)
        .collect();
    let guard = |at: usize| {
        let rest = words[at..]
            .strip_prefix(&["@", "if"])
            .or(words[at..].strip_prefix(&["@", "elif"]))?;
        let mut depth = 0;
        let end = rest.iter().position(|&word| {
            depth += i32::from(word == "(") - i32::from(word == ")");
            depth == 0
        })?;
        let first = rest[..end].split(|&word| word == "|").next()?;
        let wanted = first
            .windows(2)
            .filter(|pair| pair[0] != "!" && pair[1].starts_with(char::is_alphabetic));
        declares(node(&rest[end + 1..]), name)
            .then(|| wanted.map(|pair| pair[1].to_string()).collect())
    };
    (0..words.len()).filter_map(guard).collect()
}

/// The unset conditions that bring in the most of the `missing` names, and one of those names.
pub(super) fn most_useful<'a>(
    missing: &'a [String],
    files: &[File],
    is_unset: impl Fn(&String) -> bool,
) -> Option<(Vec<String>, &'a str)> {
    let mut options = Vec::new();
    for name in missing {
        let holders = files.iter().filter(|file| file.text.contains(name));
        for mut wanted in holders.flat_map(|file| guarding(name, &file.text)) {
            wanted.retain(&is_unset);
            let option = (wanted, name.as_str());
            if !option.0.is_empty() && !options.contains(&option) {
                options.push(option);
            }
        }
    }
    let uses = |wanted: &Vec<String>| options.iter().filter(|(other, _)| other == wanted).count();
    options
        .iter()
        .min_by_key(|(wanted, _)| Reverse(uses(wanted)))
        .cloned()
}
