//! Findings as a terminal shows them.

use std::fmt::{self, Write};

use codespan_reporting::diagnostic::Severity;

use super::{Finding, Function, Level, Proof, Report};
use crate::diagnostic::Diagnostic;
use crate::source::{Place, printable};
use crate::types::{Precision, short};

impl fmt::Display for Level {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(["note", "warning", "error"][*self as usize])
    }
}

/// With a comma between each three digits.
fn grouped(count: u64) -> String {
    match count {
        ..1000 => count.to_string(),
        _ => format!("{},{:03}", grouped(count / 1000), count % 1000),
    }
}

fn counted(count: usize, noun: &str) -> String {
    format!("{count} {noun}{}", if count == 1 { "" } else { "s" })
}

impl Finding {
    /// The lines that go under the source: the calls and inputs, the notes, and the cure.
    pub fn details(&self) -> Vec<String> {
        let call = |(caller, place): &(String, Place)| match place.file == self.place.file {
            true => format!("`{caller}`, line {}", place.line),
            false => format!("`{caller}`, {}:{}", place.file, place.line),
        };
        let calls: Vec<_> = self.calls.iter().map(call).collect();
        let runs = self.inputs.chunk_by(|a, b| a.1 == b.1 && a.1.contains('('));
        let inputs: Vec<_> = runs
            .map(|run| {
                run.iter().rfold(run[0].1.clone(), |text, (name, _)| {
                    format!("{name} = {text}")
                })
            })
            .collect();
        let calls = (!calls.is_empty()).then(|| format!("called from {}", calls.join(", from ")));
        let inputs = (!inputs.is_empty()).then(|| format!("with {}", inputs.join(", ")));
        let first = calls
            .into_iter()
            .chain(inputs)
            .reduce(|calls, inputs| format!("{calls}, {inputs}"));
        first
            .into_iter()
            .chain(self.notes.iter().chain(&self.on_adapter).cloned())
            .chain(self.help.iter().map(|help| format!("help: {help}")))
            .collect()
    }

    fn render(&self, colour: bool) -> String {
        let severity = match self.level {
            Level::Note => {
                let witness = self.on_adapter.as_ref().map(|witness| {
                    format!("; {}", witness.replace(" for this operation alone", ""))
                });
                return printable(&format!(
                    "note: {}: {}{}",
                    self.place,
                    self.message,
                    witness.unwrap_or_default()
                )) + "\n";
            }
            Level::Warning => Severity::Warning,
            Level::Error => Severity::Error,
        };
        Diagnostic {
            severity,
            message: self.message.clone(),
            place: Some(&self.place),
            label: &self.label,
            notes: &self.details(),
        }
        .render(colour)
    }
}

impl fmt::Display for Finding {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.render(false).trim_end())
    }
}

impl Function {
    /// What was shown of it, in a few words. In half precision that is whether it survives.
    pub fn outcome(&self, precision: Precision) -> String {
        let is_harmed = self.level >= Some(Level::Warning);
        match (precision, self.largest_input) {
            (Precision::F32, _) => self.phrase(1).trim_start_matches("with ").into(),
            (_, Some(size)) if size > 0.0 => format!(
                "survives {}while its inputs stay under {}",
                if is_harmed { "only " } else { "" },
                short(size)
            ),
            (_, size) if is_harmed || size.is_some() => "does not survive".into(),
            _ => "survives at every size of input that was tried".into(),
        }
    }

    /// Its group in the summary, which has `count` members.
    fn phrase(&self, count: usize) -> String {
        match (self.level, self.proof) {
            (Some(Level::Error), _) => "with an error".into(),
            (Some(Level::Warning), _) => "with a warning".into(),
            (Some(Level::Note), _) => "with a note".into(),
            (None, _) if self.accepted > 0 => "with only accepted findings".into(),
            (None, Proof::Proved) => "proved safe".into(),
            (None, Proof::InDefaultRanges) => "proved safe within the default ranges".into(),
            (None, Proof::None) if count == 1 => {
                format!("with nothing found in {} tries", grouped(self.tries))
            }
            (None, Proof::None) => format!(
                "with nothing found in {} tries or more each",
                grouped(self.tries)
            ),
        }
    }
}

impl Report {
    /// One line that counts the functions by what was shown of them.
    pub fn summary(&self) -> String {
        let group = |function: &Function| {
            (
                std::cmp::Reverse(function.level),
                function
                    .level
                    .is_none()
                    .then_some(if function.accepted > 0 {
                        0
                    } else {
                        1 + function.proof as u8
                    }),
            )
        };
        let mut functions: Vec<_> = self.functions.iter().collect();
        functions.sort_by_key(|function| (group(function), function.tries));
        let groups = functions.chunk_by(|a, b| group(a) == group(b));
        let groups: Vec<_> = groups
            .map(|members| format!("{} {}", members.len(), members[0].phrase(members.len())))
            .collect();
        let mut text = counted(functions.len(), "function");
        if !groups.is_empty() {
            text += &format!(": {}", groups.join(", "));
        }
        let accepted = self
            .findings
            .iter()
            .filter(|finding| finding.accepted.is_some())
            .count();
        for (count, noun, fate) in [
            (accepted, "finding", "accepted"),
            (
                self.unchecked.len(),
                "problem",
                "kept more from being checked",
            ),
        ] {
            if count > 0 {
                text += &format!("; {} {fate}", counted(count, noun));
            }
        }
        text
    }

    /// The text for a terminal, with or without colour. Errors come first, and notes last, at a line each.
    pub fn render(&self, colour: bool) -> String {
        let mut text: String = self
            .unchecked
            .iter()
            .map(|error| error.render(colour))
            .collect();
        text.extend(
            self.findings
                .iter()
                .filter(|finding| finding.accepted.is_none())
                .map(|finding| finding.render(colour)),
        );
        text.extend(
            self.assumptions
                .iter()
                .map(|line| printable(&format!("note: {line}")) + "\n"),
        );
        if self.functions.is_empty() && !self.unchecked.is_empty() {
            return text.trim_end().to_string() + "\n";
        }
        if !text.is_empty() && !text.ends_with("\n\n") {
            text.push('\n');
        }
        if self.precision == Precision::F16 && !self.functions.is_empty() {
            text += "In half precision:\n";
            for function in &self.functions {
                let _ = writeln!(
                    text,
                    "  `{}` {}",
                    printable(&function.name),
                    function.outcome(self.precision)
                );
            }
            text.push('\n');
        }
        text + &self.summary() + "\n"
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.render(false).trim_end())
    }
}
