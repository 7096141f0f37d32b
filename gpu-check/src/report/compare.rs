//! Sets reports side by side.

use std::collections::{HashMap, HashSet};
use std::fmt;

use super::text::{per_second, small, table, wrap};
use crate::error::printable;
use crate::{Finding, Precision, Report, Row, Verdict};

/// Reports side by side, each measured against the first. `Display` gives the table.
///
/// A *regression* is a check that fails in a later report but did not fail in the first, a formula that stops
/// being safe in half precision, or a later run that ended early where the first did not. Speeds are shown and
/// never judged, since they differ by device and by load. The text also says what a later report lacks or adds,
/// and which probes newly break WGSL's rules.
///
/// ```
/// use isoquat_gpu_check::{Comparison, Report};
///
/// fn no_worse(before: &Report, after: &Report) -> bool {
///     Comparison::new(&[("before", before), ("after", after)]).regressions().is_empty()
/// }
/// ```
#[derive(Debug)]
pub struct Comparison<'a> {
    columns: Vec<Column<'a>>,
}

#[derive(Debug)]
struct Column<'a> {
    label: &'a str,
    report: &'a Report,
    rows: HashMap<&'a str, &'a Row>,
}

/// The names of the checks, the probes and the timings.
fn contents(report: &Report) -> [(&'static str, Vec<&str>); 3] {
    [
        ("checks", report.rows.iter().map(|row| &*row.name).collect()),
        (
            "probes",
            report.probes.iter().map(|probe| &*probe.name).collect(),
        ),
        (
            "timings",
            report.throughput.iter().map(|timed| &*timed.name).collect(),
        ),
    ]
}

fn without<'a>(names: &[&'a str], others: &[&str]) -> Vec<&'a str> {
    let others: HashSet<_> = others.iter().collect();
    names
        .iter()
        .copied()
        .filter(|name| !others.contains(name))
        .collect()
}

fn listed(names: &[&str]) -> String {
    const MOST: usize = 8;
    match names.split_at_checked(MOST) {
        Some((some, rest @ [_, ..])) => format!("{} and {} more", some.join(", "), rest.len()),
        _ => names.join(", "),
    }
}

impl Column<'_> {
    fn shares_nothing_with(&self, first: &Report) -> bool {
        let mut kinds = contents(first).into_iter().zip(contents(self.report));
        kinds.all(|((_, before), (_, after))| without(&before, &after).len() == before.len())
    }

    /// A sentence for each difference from `first` that is no regression, but that a reader must not miss.
    fn remarks(&self, first: &Report) -> Vec<String> {
        let (label, mut remarks) = (self.label, Vec::new());
        for ((kind, before), (_, after)) in contents(first).into_iter().zip(contents(self.report)) {
            let (missing, new) = (without(&before, &after), without(&after, &before));
            if !missing.is_empty() {
                let (count, all, names) = (missing.len(), before.len(), listed(&missing));
                remarks.push(format!(
                    "{label} lacks {count} of the first report's {all} {kind}: {names}."
                ));
            }
            if !new.is_empty() {
                remarks.push(format!("{label} has new {kind}: {}.", listed(&new)));
            }
        }
        let is_half = |report: &Report| report.options.precision == Precision::F16;
        if is_half(first) != is_half(self.report) {
            remarks.push(format!(
                "{label} was run at another precision than the first report."
            ));
        }
        let before: HashMap<_, _> = first
            .probes
            .iter()
            .map(|probe| (&probe.name, probe.finding))
            .collect();
        for probe in &self.report.probes {
            let before = before.get(&probe.name).copied().unwrap_or(Finding::NotRun);
            if probe.finding == Finding::Violation && before != Finding::Violation {
                let (name, before) = (&probe.name, before.label());
                remarks.push(format!(
                    "{label} has a new violation: the probe {name} went from {before} to VIOLATION."
                ));
            }
        }
        remarks
    }
}

impl<'a> Comparison<'a> {
    /// Compares reports, each with a label such as its file name.
    pub fn new(reports: &[(&'a str, &'a Report)]) -> Self {
        let column = |&(label, report): &(&'a str, &'a Report)| Column {
            label,
            report,
            rows: report
                .rows
                .iter()
                .map(|row| (row.name.as_str(), row))
                .collect(),
        };
        Self {
            columns: reports.iter().map(column).collect(),
        }
    }

    /// A sentence for each regression.
    pub fn regressions(&self) -> Vec<String> {
        let Some((first, later)) = self.columns.split_first() else {
            return Vec::new();
        };
        let mut found = Vec::new();
        for Column { label, report, .. } in later {
            for row in &report.rows {
                let before = first.rows.get(row.name.as_str()).map(|row| row.verdict);
                let lost_safety =
                    before == Some(Verdict::SafeInF16) && row.verdict == Verdict::UnsafeInF16;
                if lost_safety
                    || (row.verdict.is_failure() && !before.is_some_and(Verdict::is_failure))
                {
                    let before = before.map_or("not run", Verdict::label);
                    found.push(format!(
                        "{label}: {} went from {before} to {}",
                        row.name,
                        row.verdict.label()
                    ));
                }
            }
            if let (None, Some(why)) = (&first.report.stopped, &report.stopped) {
                found.push(format!("{label}: stopped {why}"));
            }
        }
        found
    }

    /// A table with a line for each name that any report has, and `width` cells for each report.
    fn side_by_side(
        &self,
        headings: &[&str],
        items: impl Fn(&'a Report) -> Vec<(&'a str, Vec<String>)>,
    ) -> String {
        let items: Vec<_> = self
            .columns
            .iter()
            .map(|column| items(column.report))
            .collect();
        let lookups: Vec<HashMap<_, _>> = items
            .iter()
            .map(|items| items.iter().map(|(k, v)| (*k, v)).collect())
            .collect();
        let mut header = vec![headings[0].to_string()];
        for number in 1..=self.columns.len() {
            header.extend(
                headings[1..]
                    .iter()
                    .map(|heading| format!("{number}: {heading}")),
            );
        }
        let absent = vec!["-".to_string(); headings.len() - 1];
        let mut lines = vec![header];
        let mut seen = HashSet::new();
        for (name, _) in items
            .iter()
            .flatten()
            .filter(|(name, _)| seen.insert(*name))
        {
            let cells = lookups
                .iter()
                .flat_map(|lookup| lookup.get(name).copied().unwrap_or(&absent));
            lines.push(
                std::iter::once(name.to_string())
                    .chain(cells.cloned())
                    .collect(),
            );
        }
        if lines.len() == 1 {
            String::new()
        } else {
            table(1, &lines) + "\n"
        }
    }
}

impl fmt::Display for Comparison<'_> {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut text = String::new();
        for (Column { label, report, .. }, number) in self.columns.iter().zip(1..) {
            text += &format!(
                "{number}: {label}\n   {}\n",
                report.preamble().join("\n   ")
            );
        }
        text += "\n";
        text += &self.side_by_side(&["check", "verdict", "worst diff", "GPU/s"], |report| {
            let cells = |row: &Row| {
                vec![
                    row.verdict.label().into(),
                    small(row.worst_difference),
                    per_second(row.gpu_per_second),
                ]
            };
            report
                .rows
                .iter()
                .map(|row| (row.name.as_str(), cells(row)))
                .collect()
        });
        text += &self.side_by_side(&["probe", "finding"], |report| {
            report
                .probes
                .iter()
                .map(|probe| (probe.name.as_str(), vec![probe.finding.label().into()]))
                .collect()
        });
        text += &self.side_by_side(&["timing", "kernel ns", "transfer ns"], |report| {
            report
                .throughput
                .iter()
                .map(|timing| (timing.name.as_str(), timing.cells()[3..5].to_vec()))
                .collect()
        });
        let (mut remarks, mut strangers) = (Vec::new(), Vec::new());
        if let [first, later @ ..] = &self.columns[..] {
            for column in later {
                remarks.extend(column.remarks(first.report));
                strangers.extend(
                    column
                        .shares_nothing_with(first.report)
                        .then_some(column.label),
                );
            }
        }
        text.extend(remarks.iter().map(|remark| wrap(remark)));
        text += &match (&self.regressions()[..], &strangers[..]) {
            ([], []) if remarks.is_empty() => "No regression from the first report.".into(),
            ([], []) => "No regression in the checks that the reports share, but they differ as listed above.".into(),
            ([], _) => format!("NOT COMPARED: the first report shares no check, probe or timing with {}.", listed(&strangers)),
            (found, _) => format!("REGRESSED:\n  {}", found.join("\n  ")),
        };
        f.write_str(&printable(&text))
    }
}
