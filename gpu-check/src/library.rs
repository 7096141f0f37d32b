//! The shipped WGSL as declarations, so that a shader can hold just the ones that it needs.

use std::collections::HashMap;
use std::ops::Range;
use std::sync::LazyLock;

use naga::front::wgsl::{ParseError, parse_str};

/// The text under test, exactly as users get it.
pub(crate) const SHIPPED_WGSL: &[&str] = &[isoquat_math::wgsl::SOURCE, isoquat_tiles::wgsl::SOURCE];

/// The first line of each recorded file. It speaks to maintainers, so an extract leaves it out.
pub(crate) const RECORDED_HEADER: &str =
    "// Recorded from the Rust formulas by `cargo regenerate wgsl`. Edit those, not this.\n";

/// Everything in `text` that could be a name.
pub(crate) fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphanumeric() && c != '_')
        .filter(|word| !word.is_empty())
}

/// A top-level function, struct or constant.
#[derive(Clone)]
pub(crate) struct Declaration {
    pub name: String,
    /// With the comment directly above it.
    pub text: String,
    #[cfg_attr(not(test), expect(dead_code, reason = "only tests ask"))]
    pub is_function: bool,
    /// The last free-standing comment before it, which speaks of all that follows.
    preface: String,
    /// The declarations that it names.
    uses: Vec<usize>,
}

impl Declaration {
    /// It on one line, without its comment or body.
    pub(crate) fn heading(&self) -> String {
        let code: Vec<_> = self
            .text
            .lines()
            .skip_while(|line| line.starts_with("//"))
            .map(str::trim)
            .collect();
        let code = code.join(" ").replace("( ", "(").replace(", )", ")");
        code.split(['{', '='])
            .next()
            .unwrap_or_default()
            .trim_end()
            .into()
    }
}

/// WGSL declarations by name.
#[derive(Clone)]
pub(crate) struct Library {
    pub declarations: Vec<Declaration>,
    index: HashMap<String, usize>,
}

impl Library {
    /// The text that `isoquat-math` and `isoquat-tiles` ship.
    pub(crate) fn shipped() -> &'static Library {
        static SHIPPED: LazyLock<Library> = LazyLock::new(|| {
            let source = SHIPPED_WGSL.join("\n");
            Library::parse(&source)
                .unwrap_or_else(|error| panic!("{}", error.emit_to_string(&source)))
        });
        &SHIPPED
    }

    /// `source` must start each declaration on a new line, and keep a constant to one.
    fn parse(source: &str) -> Result<Self, ParseError> {
        let module = parse_str(source)?;
        let functions = (module.functions.iter())
            .map(|(handle, item)| (module.functions.get_span(handle), &item.name, true));
        let structs = (module.types.iter())
            .map(|(handle, item)| (module.types.get_span(handle), &item.name, false));
        let spans: HashMap<usize, _> = (functions.chain(structs))
            .filter_map(|(span, name, is_function)| {
                let Range { start, end } = span.to_range()?;
                Some((start, (name.as_deref()?, end, is_function)))
            })
            .collect();

        let (mut declarations, mut codes) = (Vec::new(), Vec::new());
        let (mut preface, mut comment, mut at) = ("", 0, 0);
        while let Some(line) = source[at..].split_inclusive('\n').next() {
            // naga folds constants into their uses, and keeps no trace of an abstract one.
            let constant = || {
                Some((
                    words(line.strip_prefix("const ")?).next()?,
                    at + line.trim_end().len(),
                    false,
                ))
            };
            if let Some((name, end, is_function)) = spans.get(&at).copied().or_else(constant) {
                codes.push(&source[at..end]);
                declarations.push(Declaration {
                    name: name.into(),
                    text: format!("{}\n", &source[comment..end]),
                    is_function,
                    preface: preface.replace(RECORDED_HEADER, ""),
                    uses: Vec::new(),
                });
                (comment, at) = (end, end);
                continue;
            }
            if line.trim().is_empty() {
                if comment < at {
                    preface = &source[comment..at];
                }
                comment = at + line.len();
            }
            at += line.len();
        }

        let names = declarations.iter().map(|item| item.name.clone());
        let mut library = Self {
            index: names.zip(0..).collect(),
            declarations,
        };
        for (at, code) in codes.into_iter().enumerate() {
            let lines = code.lines().flat_map(|line| line.split("//").next());
            library.declarations[at].uses = library.find(lines.flat_map(words));
        }
        Ok(library)
    }

    /// A copy in which one declaration has other text, which names nothing new.
    #[cfg(test)]
    pub(crate) fn with_text(&self, name: &str, text: &str) -> Self {
        let mut altered = self.clone();
        altered.declarations[self.index[name]].text = text.into();
        altered
    }

    fn find<'a>(&self, names: impl Iterator<Item = &'a str>) -> Vec<usize> {
        names
            .filter_map(|name| self.index.get(name).copied())
            .collect()
    }

    /// `pending` and all that they use, in library order, without going through the names in `except`.
    fn closure(&self, mut pending: Vec<usize>, except: &[String]) -> Vec<&Declaration> {
        let mut needed = vec![false; self.declarations.len()];
        while let Some(at) = pending.pop() {
            let item = &self.declarations[at];
            if !except.contains(&item.name) && !std::mem::replace(&mut needed[at], true) {
                pending.extend(&item.uses);
            }
        }
        (self.declarations.iter().zip(needed))
            .filter_map(|(item, needed)| needed.then_some(item))
            .collect()
    }

    /// Every declaration that `user` names, directly or through another. Names that `user` declares for itself
    /// are left out. If it does not parse, the driver is left to say why.
    pub(crate) fn needed_by(&self, user: &str) -> Vec<&Declaration> {
        let (named, mut own) = (self.find(words(user)), Vec::new());
        loop {
            let needed = self.closure(named.clone(), &own);
            if needed.is_empty() {
                return needed;
            }
            // naga looks for a name that is declared twice before it looks at any use, so stubs will do.
            let stubs: String = (needed
                .iter()
                .map(|item| format!("\nalias {} = f32;", item.name)))
            .collect();
            let both = format!("{user}{stubs}");
            let error = parse_str(&both)
                .err()
                .filter(|error| error.message().starts_with("redefinition"));
            let clash = error.and_then(|error| error.labels().next()?.0.to_range());
            match clash.filter(|clash| clash.start > user.len()) {
                Some(clash) => own.push(both[clash].into()),
                None => return needed,
            }
        }
    }

    /// `user` with what it [needs](Self::needed_by).
    pub(crate) fn link(&self, user: &str) -> String {
        let needed = print(&self.needed_by(user));
        // A directive must come before every declaration.
        if words(user).any(|word| ["enable", "requires", "diagnostic"].contains(&word)) {
            format!("{user}\n{needed}")
        } else {
            needed + user
        }
    }

    /// The declarations of these names, with what they use.
    pub(crate) fn extract(&self, names: &[&str]) -> String {
        print(&self.closure(self.find(names.iter().copied()), &[]))
    }
}

/// Puts a blank line after each declaration, and each preface before the first that it speaks of.
fn print(declarations: &[&Declaration]) -> String {
    let (mut text, mut preface) = (String::new(), "");
    for item in declarations {
        if std::mem::replace(&mut preface, &item.preface) != item.preface && !preface.is_empty() {
            text.extend([preface, "\n"]);
        }
        text.extend([&item.text, "\n"]);
    }
    text
}

#[cfg(test)]
mod tests {
    use super::*;

    fn names(user: &str) -> Vec<&'static str> {
        let needed = Library::shipped().needed_by(user);
        needed.iter().map(|item| item.name.as_str()).collect()
    }

    #[test]
    fn no_shipped_line_is_lost() {
        let library = Library::shipped();
        let all = print(&library.declarations.iter().collect::<Vec<_>>());
        let shipped = SHIPPED_WGSL.join("\n").replace(RECORDED_HEADER, "");
        let lines = |text| str::lines(text).filter(|line| !line.is_empty());
        assert!(lines(&all).eq(lines(&shipped)));
    }

    #[test]
    fn a_users_own_declaration_replaces_the_librarys() {
        let call = "fn f() -> f32 { return real_sin(CLIP_WEBGPU.x); }";
        assert_eq!(names(call), ["real_sin_cos", "real_sin", "CLIP_WEBGPU"]);
        for (own, left) in [
            (
                "fn real_sin(x: f32) -> f32 { return x; }",
                &["CLIP_WEBGPU"][..],
            ),
            (
                "const CLIP_WEBGPU = vec2(1.0); @must_use fn real_sin_cos(x: f32) -> vec2f { return vec2f(x); }",
                &["real_sin"],
            ),
            (
                "/* fn real_sin() { */",
                &["real_sin_cos", "real_sin", "CLIP_WEBGPU"],
            ),
        ] {
            let user = format!("{own} {call}");
            assert_eq!(names(&user), left);
            parse_str(&Library::shipped().link(&user)).unwrap();
        }
    }

    #[test]
    fn a_directive_stays_first() {
        let user = "enable f16; fn f(x: f16) -> f32 { return real_sin(f32(x)); }";
        parse_str(&Library::shipped().link(user)).unwrap();
    }

    #[test]
    fn source_that_does_not_parse_keeps_its_own_error() {
        for (user, cause) in [
            ("fn f() -> f32 { return real_sin(missing); }", "`missing`"),
            ("fn f() { real_sin(1.0) } }", "expected"),
            (
                "fn f() { _ = real_sin(1.0); } fn f() {}",
                "redefinition of `f`",
            ),
        ] {
            let error = parse_str(&Library::shipped().link(user)).unwrap_err();
            assert!(error.message().contains(cause), "{error}");
        }
    }
}
