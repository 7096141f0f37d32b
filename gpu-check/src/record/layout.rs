//! Text that knows where it may break into lines.

const LINE_LIMIT: usize = 100;

#[derive(Clone)]
pub(super) enum Layout {
    Word(String),
    /// An opening, items with commas between, and a closing.
    List(String, Vec<Layout>, String),
    /// A first operand, and then each operator with its operand.
    Chain(Box<Layout>, Vec<(&'static str, Layout)>),
}

impl Layout {
    pub(super) fn bracketed(self) -> Self {
        Self::List("(".into(), vec![self], ")".into())
    }

    /// With text before and after it. A chain gains brackets.
    pub(super) fn between(self, before: &str, after: &str) -> Self {
        match self {
            Self::Word(word) => Self::Word(format!("{before}{word}{after}")),
            Self::List(open, items, close) => {
                Self::List(format!("{before}{open}"), items, close + after)
            }
            chain => chain.bracketed().between(before, after),
        }
    }

    pub(super) fn flat(&self) -> String {
        match self {
            Self::Word(word) => word.clone(),
            Self::List(open, items, close) => {
                format!(
                    "{open}{}{close}",
                    items.iter().map(Self::flat).collect::<Vec<_>>().join(", ")
                )
            }
            Self::Chain(first, rest) => (rest.iter())
                .fold(first.flat(), |text, (sign, operand)| {
                    format!("{text} {sign} {}", operand.flat())
                }),
        }
    }

    /// Whole lines at `depth`, as few as fit.
    pub(super) fn lines(&self, depth: usize, lead: &str, tail: &str) -> String {
        let indent = "    ".repeat(depth);
        let line = format!("{indent}{lead}{}{tail}\n", self.flat());
        match self {
            _ if line.len() <= LINE_LIMIT + 1 => line,
            Self::Word(_) => line,
            Self::List(open, items, close) => {
                let comma = if items.len() > 1 { "," } else { "" };
                let inside: String = items
                    .iter()
                    .map(|item| item.lines(depth + 1, "", comma))
                    .collect();
                format!("{indent}{lead}{open}\n{inside}{indent}{close}{tail}\n")
            }
            Self::Chain(first, rest) => {
                let mut text = first.lines(depth, lead, "");
                for (count, (sign, operand)) in (1..).zip(rest) {
                    let tail = if count == rest.len() { tail } else { "" };
                    text += &operand.lines(depth + 1, &format!("{sign} "), tail);
                }
                text
            }
        }
    }
}
