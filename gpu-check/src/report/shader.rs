//! The report of a shader check, and its forms.

use std::fmt::Write;

use isoquat_wgsl_check::{self as wgsl, Finding, Level, Place};
use maud::{Markup, html};
use serde::{Deserialize, Serialize};

use super::html::page;
use super::junit::{TestCase, suite};
use crate::error::printable;
use crate::{Report, Verdict};

/// What `gpu-check shader` found, and what an adapter made of the shader's pure functions.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct ShaderReport {
    /// The findings. They need no adapter.
    #[serde(flatten)]
    pub analysis: wgsl::Report,
    /// Whether a warning fails it too.
    pub strict: bool,
    /// From [`Gpu::run_shader`](crate::Gpu::run_shader).
    pub run: Option<Report>,
}

/// A function whose results have no bound is no fault of the adapter, and the analysis speaks for the text.
fn is_wrong(verdict: Verdict) -> bool {
    matches!(verdict, Verdict::Disagrees | Verdict::Error)
}

impl ShaderReport {
    /// A report with no run yet.
    pub fn new(analysis: wgsl::Report, strict: bool) -> Self {
        Self {
            analysis,
            strict,
            run: None,
        }
    }

    /// Adds the run of one more shader.
    pub fn add_run(&mut self, run: Report) {
        let Some(all) = &mut self.run else {
            self.run = Some(run);
            return;
        };
        all.rows.extend(run.rows);
        all.throughput.extend(run.throughput);
        all.stopped = all.stopped.take().or(run.stopped);
    }

    fn fails(&self, level: Option<Level>) -> bool {
        level
            >= Some(if self.strict {
                Level::Warning
            } else {
                Level::Error
            })
    }

    /// Whether everything was checked, no finding fails it, and the adapter gave nothing that WGSL forbids.
    pub fn passes(&self) -> bool {
        let fails = |run: &Report| {
            run.stopped.is_some() || run.rows.iter().any(|row| is_wrong(row.verdict))
        };
        self.analysis.unchecked.is_empty()
            && !self.fails(self.analysis.level())
            && !self.run.as_ref().is_some_and(fails)
    }

    /// A line for each function that ran, with the failed cases under it.
    fn run_lines(run: &Report) -> String {
        let mut text = run.preamble().join("\n") + "\n";
        // Several files may each have a function of one name. Timings are in the order of the rows.
        let mut timings = run.throughput.iter().peekable();
        for row in &run.rows {
            let outcome = match row.verdict {
                Verdict::Agrees => format!("agrees in {} cases", row.cases - row.unspecified),
                verdict => format!("{}: {}", verdict.label(), row.complaint()),
            };
            let timed =
                timings.next_if(|timed| timed.name == row.name && row.verdict != Verdict::Error);
            let speed = timed.map(|timed| {
                format!(
                    "; {:.2} ns a case, and {:.2} ns to transfer it",
                    timed.kernel.median_ns, timed.transfer.median_ns
                )
            });
            let _ = write!(
                text,
                "  `{}` {outcome}{}\n{}",
                row.name,
                speed.unwrap_or_default(),
                row.details()
            );
        }
        if run.rows.is_empty() && run.stopped.is_none() {
            text += "There is no pure function to run: one that turns plain arguments into a result, and reads no binding.\n";
        }
        printable(
            &(text
                + &run
                    .stopped
                    .iter()
                    .map(|why| format!("STOPPED {why}\n"))
                    .collect::<String>()),
        )
    }

    /// The text for a terminal, with or without colour.
    pub fn render(&self, colour: bool) -> String {
        self.run
            .iter()
            .fold(self.analysis.render(colour), |text, run| {
                text + "\n" + &Self::run_lines(run)
            })
    }

    /// The report as JSON.
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).expect("it has only strings as keys") + "\n"
    }

    /// The report as JUnit XML, with a test for each function and for each finding.
    pub fn to_junit(&self) -> String {
        let wgsl::Report {
            functions,
            findings,
            unchecked,
            precision,
            ..
        } = &self.analysis;
        let mut cases = Vec::new();
        for function in functions
            .iter()
            .filter(|function| !self.fails(function.level))
        {
            cases.push(
                TestCase::new(&function.place.file, &function.name)
                    .with_output(function.outcome(*precision)),
            );
        }
        for finding in findings {
            let case = TestCase::new(
                &finding.place.file,
                &format!("{} at {}", finding.rule, finding.place),
            );
            let is_failure = finding.accepted.is_none() && self.fails(Some(finding.level));
            cases.push(if is_failure {
                case.with_problem("failure", finding.message.clone(), finding.to_string())
            } else {
                case.with_output(finding.to_string())
            });
        }
        for error in unchecked {
            let case = TestCase::new(
                error.place.as_ref().map_or("shader", |place| &place.file),
                "can_be_checked",
            );
            cases.push(case.with_problem("error", error.message.clone(), error.to_string()));
        }
        cases.extend(self.run.iter().flat_map(|run| run.test_cases(is_wrong)));
        suite(&cases, &self.analysis.summary())
    }

    /// The report as one page that needs no other file and runs no script.
    pub fn to_html(&self) -> String {
        page("gpu-check shader", self.sections())
    }

    /// The report without the page around it.
    pub(crate) fn sections(&self) -> Markup {
        let analysis = &self.analysis;
        html! {
            p.verdict.good[self.passes()].bad[!self.passes()] { (analysis.summary()) }
            @for error in &analysis.unchecked {
                article.finding {
                    h3 { span.bad { "cannot check: " } (printable(&error.message)) }
                    @if let Some(place) = &error.place { (excerpt(place, "")) }
                    ul { @for note in &error.notes { li { (printable(note)) } } }
                }
            }
            @for line in &analysis.assumptions { p.legend { (printable(line)) } }
            @for finding in &analysis.findings { (card(finding)) }
            @if !analysis.functions.is_empty() {
                h2 { "Functions" }
                table { tbody { @for function in &analysis.functions {
                    tr { td { code { (function.name) } } td { (function.outcome(analysis.precision)) } }
                } } }
            }
            @if let Some(run) = &self.run { h2 { "On the adapter" } pre { (Self::run_lines(run)) } }
        }
    }
}

fn excerpt(place: &Place, label: &str) -> Markup {
    let [before, marked, after] = place.split();
    html! {
        small { (place) }
        pre { (before.trim_start()) mark { (marked) } (after) @if !label.is_empty() { small { (label) } } }
    }
}

fn card(finding: &Finding) -> Markup {
    let is_open = finding.accepted.is_none();
    html! {
        article.finding data-line=(finding.place.line) {
            h3 {
                span.bad[is_open && finding.level == Level::Error].warn[is_open && finding.level == Level::Warning] { (finding.level) ": " }
                (printable(&finding.message))
            }
            (excerpt(&finding.place, &finding.label))
            ul {
                @for line in finding.details() { li { (printable(&line)) } }
                @if let Some(reason) = &finding.accepted { li { "accepted: " (printable(reason)) } }
            }
        }
    }
}
