//! What a check found. It is plain data, and its serde form is the JSON report.

mod baseline;
mod sarif;
mod text;

use serde::{Deserialize, Serialize};

use crate::error::Error;
use crate::source::Place;
use crate::types::Precision;

/// How much a finding matters.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Level {
    /// It takes a particular value of an input that has no stated domain.
    Note,
    /// The result is defined but far from the exact one, or a float does not fit its integer.
    Warning,
    /// An undefined value reaches a result, a store or a branch, or a loop cannot end.
    Error,
}

/// One cause of trouble, with inputs that were replayed and show it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Finding {
    /// How much it matters.
    pub level: Level,
    /// Its kind: `zero`, `out-of-domain`, `overflow`, `endless-loop`, `not-finite`, `conversion` or `precision`.
    pub rule: String,
    /// What is wrong.
    pub message: String,
    /// The operation to blame.
    pub place: Place,
    /// The function that holds it.
    pub function: String,
    /// The value at that place.
    pub label: String,
    /// The calls that lead there, innermost first, each with the function that makes it.
    pub calls: Vec<(String, Place)>,
    /// The inputs that matter, each as a name and a value.
    pub inputs: Vec<(String, String)>,
    /// More about it, such as the rounding that it takes.
    pub notes: Vec<String>,
    /// A cure, where one is known.
    pub help: Option<String>,
    /// Why it is accepted, if it is. It then fails no check.
    pub accepted: Option<String>,
    /// How to try it on a GPU. An endless loop has none.
    pub replay: Option<Replay>,
    /// What a GPU gave, if one was asked. A driver is a witness, and not a judge.
    pub on_adapter: Option<String>,
    /// Other operations of the function that the same inputs break.
    pub(crate) echoes: Vec<Place>,
}

/// What a GPU should run to show a [`Finding`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Replay {
    /// The arguments of [`Finding::root`], if that is a pure function which was judged as it is written.
    pub arguments: Option<Vec<f64>>,
    /// The one operation as a WGSL expression in `x` and `y`, if it has such a form.
    pub operation: Option<String>,
    /// The values of `x` and `y`.
    pub operands: [f64; 2],
    /// Whether those are `f16`.
    pub is_half: bool,
}

impl Finding {
    /// The function that the check started from.
    pub fn root(&self) -> &str {
        self.calls
            .last()
            .map_or(&self.function, |(caller, _)| caller)
    }
}

/// How much was shown about a function.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Proof {
    /// Nothing undefined can happen, for any inputs in the stated domains and any finite values of the others.
    Proved,
    /// The same, while the inputs with no stated domain stay in their default ranges.
    InDefaultRanges,
    /// Only what the search showed.
    None,
}

/// A function that a check started from. The helpers that it calls are judged as part of it.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Function {
    /// Its name.
    pub name: String,
    /// Where it is declared.
    pub place: Place,
    /// The highest level among its findings that are not accepted.
    pub level: Option<Level>,
    /// How many of its findings are accepted.
    pub accepted: usize,
    /// The place of each of its findings, as `FILE:LINE:COLUMN`, and the level that it has from this function.
    pub(crate) blames: Vec<(String, Level)>,
    /// How much was proved.
    pub proof: Proof,
    /// How many inputs were tried.
    pub tries: u64,
    /// In half precision: the size that its float inputs must stay under, if their domains allow more. It is 0 if no
    /// size is small enough.
    pub largest_input: Option<f64>,
}

/// Everything that a check found. `Display` gives what the command prints.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    /// The version of the JSON form.
    pub format_version: u32,
    /// The width at which floats were judged.
    pub precision: Precision,
    /// The seed of the search.
    pub seed: u64,
    /// Errors first, then warnings and notes, each in the order of the source.
    pub findings: Vec<Finding>,
    /// In the order of the source.
    pub functions: Vec<Function>,
    /// What could not be read or checked.
    pub unchecked: Vec<Error>,
    /// What was made up so that a shader could be read, such as a constant that had no value.
    pub assumptions: Vec<String>,
}

impl Report {
    pub(crate) fn new(precision: Precision, seed: u64) -> Self {
        let (findings, functions, unchecked, assumptions) = Default::default();
        Self {
            format_version: 1,
            precision,
            seed,
            findings,
            functions,
            unchecked,
            assumptions,
        }
    }

    /// The highest level among the findings that are not accepted.
    pub fn level(&self) -> Option<Level> {
        self.findings
            .iter()
            .filter(|finding| finding.accepted.is_none())
            .map(|finding| finding.level)
            .max()
    }

    /// Adds the report on another shader. What both have from a file that they import stands once.
    pub fn merge(&mut self, other: Self) {
        // A shader that uses `f16` itself is judged as it is written, whatever was asked.
        if !other.functions.is_empty()
            && (self.functions.is_empty() || other.precision == Precision::F16)
        {
            self.precision = other.precision;
        }
        self.findings.extend(other.findings);
        for function in other.functions {
            if self
                .functions
                .iter()
                .all(|known| known.place != function.place)
            {
                self.functions.push(function);
            }
        }
        for error in other.unchecked {
            if !self.unchecked.contains(&error) {
                self.unchecked.push(error);
            }
        }
        self.assumptions.extend(other.assumptions);
        self.assumptions.sort();
        self.assumptions.dedup();
        self.sort();
    }

    /// Gives each function the level of its findings that are not accepted, and the number that are.
    pub(crate) fn count(&mut self) {
        let accepted = self
            .findings
            .iter()
            .filter(|finding| finding.accepted.is_some());
        let accepted: rustc_hash::FxHashSet<_> =
            accepted.map(|finding| finding.place.to_string()).collect();
        for function in &mut self.functions {
            let open = || {
                function
                    .blames
                    .iter()
                    .filter(|(place, _)| !accepted.contains(place))
            };
            (function.level, function.accepted) = (
                open().map(|&(_, level)| level).max(),
                function.blames.len() - open().count(),
            );
        }
    }

    /// Puts the findings in order, and keeps one for each place.
    pub(crate) fn sort(&mut self) {
        self.findings.sort_by(|a, b| {
            (&a.place, b.level, a.calls.len()).cmp(&(&b.place, a.level, b.calls.len()))
        });
        self.findings
            .dedup_by(|later, first| later.place == first.place);
        self.findings
            .sort_by_key(|finding| std::cmp::Reverse(finding.level));
    }
}
