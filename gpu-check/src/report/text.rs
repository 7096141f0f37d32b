//! The wording of a report, and its form for a terminal.

use std::fmt::{self, Write};

use super::advice::PROBE_LEGEND;
use super::summary::FAMILY_HEADINGS;
use crate::error::printable;
use crate::{Failure, Precision, Probe, Report, Row, Throughput, Timing, Verdict};

/// The width that sentences are wrapped to.
const COLUMNS: usize = 100;
/// Up to this many rows fit a screen, and need no summary.
const FEW_ROWS: usize = 24;

pub(super) const ROW_HEADINGS: [&str; 8] = [
    "check",
    "verdict",
    "cases",
    "worst diff",
    "allowed",
    "median bound",
    "same bits",
    "unspecified",
];
pub(super) const PROBE_HEADINGS: [&str; 3] = ["probe", "finding", "observed"];
pub(super) const THROUGHPUT_HEADINGS: [&str; 7] = [
    "check",
    "CPU form",
    "cases",
    "kernel ns",
    "transfer ns",
    "CPU ns",
    "GPU wins from",
];
pub(super) const ROW_LEGEND: &str = "Differences are relative to a case's largest result, or absolute under 1. \
    \"Allowed\" is the limit in the case with the worst difference.";
pub(super) const THROUGHPUT_LEGEND: &str = "Nanoseconds per case: the median, ± half the interquartile range. \
    The GPU wins where kernel and transfer together beat one CPU thread, at sizes up to the one shown.";

pub(super) fn small(value: f64) -> String {
    match value {
        0.0 => "0".into(),
        _ if value >= f32::MAX.into() => "not finite".into(),
        _ => format!("{value:.1e}"),
    }
}

pub(super) fn per_second(rate: f64) -> String {
    match rate {
        1e9.. => format!("{:.1}G", rate / 1e9),
        1e6.. => format!("{:.1}M", rate / 1e6),
        1e3.. => format!("{:.1}k", rate / 1e3),
        0.0 => "-".into(),
        _ => format!("{rate:.0}"),
    }
}

pub(super) fn percent(count: u64, total: u64) -> String {
    // Rounding down keeps 100% for every case.
    format!("{}%", (100.0 * count as f64 / total.max(1) as f64).floor())
}

impl Row {
    pub(super) fn cells(&self) -> [String; 8] {
        [
            self.name.clone(),
            self.verdict.label().into(),
            self.cases.to_string(),
            small(self.worst_difference),
            small(self.allowed_difference),
            small(self.median_half_width),
            percent(self.identical, self.cases),
            self.unspecified.to_string(),
        ]
    }

    /// One line on why the row failed.
    pub(super) fn complaint(&self) -> String {
        match self.verdict {
            Verdict::Unspecified => format!(
                "of {} cases, {} have no bound and {} have one too wide to catch anything",
                self.cases, self.unspecified, self.too_wide
            ),
            Verdict::Disagrees if self.cases == 0 => "nothing was drawn".into(),
            Verdict::Disagrees => format!("{} of {} cases failed", self.failed, self.cases),
            _ => "it did not run".into(),
        }
    }

    /// The driver's message and the failed cases.
    pub(super) fn details(&self) -> String {
        let note = if self.note.is_empty() {
            String::new()
        } else {
            format!("{}\n", self.note)
        };
        self.failures
            .iter()
            .fold(note, |text, failure| text + &failure.lines())
    }
}

impl Failure {
    fn lines(&self) -> String {
        let Self {
            case,
            cause,
            input,
            cpu,
            gpu,
            interval,
            replay,
        } = self;
        format!(
            "case {case}: {cause}\n  input     {input}\n  CPU       {cpu}\n  GPU       {gpu}\n  interval  {interval}\n  replay    {replay}\n"
        )
    }
}

impl Throughput {
    pub(super) fn cells(&self) -> [String; 7] {
        let timing = |timing: Timing| format!("{:.2} ± {:.2}", timing.median_ns, timing.spread_ns);
        [
            self.name.clone(),
            if self.cpu_is_batch { "batch" } else { "loop" }.into(),
            self.cases.to_string(),
            timing(self.kernel),
            timing(self.transfer),
            timing(self.cpu),
            self.gpu_wins_from
                .map_or("never".into(), |cases| cases.to_string()),
        ]
    }
}

impl Report {
    /// What a reader must know before the figures.
    pub(super) fn preamble(&self) -> Vec<String> {
        let mut lines = vec![format!("Adapter: {}", self.adapter)];
        if self.adapter.software {
            lines.push("This is a software adapter. It tests the shaders, and its speed says nothing about a GPU.".into());
        }
        if !self.rows.is_empty() && self.options.cases > 0 {
            let half = if self.options.precision == Precision::F16 {
                ", in half precision"
            } else {
                ""
            };
            lines.push(format!(
                "Seed {}, {} cases for each function{half}.",
                self.options.seed, self.options.cases
            ));
        }
        lines.extend(self.drawing.iter().map(ToString::to_string));
        lines.extend(
            self.options
                .fault
                .map(|fault| format!("Injected fault: {}.", fault.name())),
        );
        lines.extend(
            self.fallbacks
                .iter()
                .map(|fallback| format!("Fallback: {fallback}")),
        );
        lines
    }

    fn sum(&self, count: fn(&Row) -> u64) -> u64 {
        self.rows.iter().map(count).fold(0, u64::saturating_add)
    }

    /// What the cases of a run that agrees add up to.
    pub(super) fn totals(&self) -> Option<String> {
        (self.agrees() && self.options.precision == Precision::F32).then(|| {
            format!(
                "Of {} cases, {} are bit-identical, {} took the other side of a close decision, {} pass as rewritten, and {} are \
                 unspecified ({} of them ordinary inputs).",
                self.sum(|row| row.cases),
                percent(self.sum(|row| row.identical), self.sum(|row| row.cases)),
                self.sum(|row| row.other_side), self.sum(|row| row.rewritten),
                self.sum(|row| row.unspecified),
                self.sum(|row| row.unspecified_ordinary),
            )
        })
    }

    /// The verdict in a sentence. A whole run of probes or timings alone has none.
    pub(super) fn conclusion(&self) -> Option<String> {
        let total = self.rows.len();
        let failed: Vec<_> = self.failed_rows().map(|row| row.name.as_str()).collect();
        let mut sentences = Vec::new();
        sentences.extend(
            self.stopped
                .iter()
                .map(|why| format!("STOPPED {why}. The results so far are kept.")),
        );
        if !failed.is_empty() {
            sentences.push(format!(
                "DISAGREES in {} of {total} checks: {}.",
                failed.len(),
                failed.join(", ")
            ));
        } else if self.agrees() && self.options.precision == Precision::F16 {
            let safe = self.sum(|row| u64::from(row.verdict == Verdict::SafeInF16));
            sentences.push(format!(
                "{safe} of {total} formulas are safe in half precision."
            ));
        } else if self.agrees() {
            sentences.push(format!("AGREES in all {total} checks."));
        }
        (!sentences.is_empty()).then(|| sentences.join(" "))
    }
}

/// Aligns columns: the first `left` to the left, and the rest to the right.
pub(super) fn table(left: usize, lines: &[Vec<String>]) -> String {
    // A damaged report can hold a cell too long to pad every other line to.
    const WIDEST: usize = 80;
    let width = |column: usize| {
        lines
            .iter()
            .map(|line| line[column].chars().count().min(WIDEST))
            .max()
    };
    let widths: Vec<_> = (0..lines[0].len()).filter_map(width).collect();
    let mut text = String::new();
    for line in lines {
        for (column, (cell, width)) in line.iter().zip(&widths).enumerate() {
            let _ = if column < left {
                write!(text, "{cell:<width$}  ")
            } else {
                write!(text, "{cell:>width$}  ")
            };
        }
        text.truncate(text.trim_end_matches(' ').len());
        text.push('\n');
    }
    text
}

fn headed<const N: usize>(
    headings: [&str; N],
    left: usize,
    rows: impl Iterator<Item = [String; N]>,
) -> String {
    let lines: Vec<_> = std::iter::once(headings.map(String::from))
        .chain(rows)
        .map(Vec::from)
        .collect();
    table(left, &lines)
}

/// `text` as lines that fit, broken after a comma where one is near the end.
pub(super) fn wrap(text: &str) -> String {
    let (mut lines, mut rest) = (String::new(), text);
    while let Some((end, _)) = rest.char_indices().nth(COLUMNS) {
        let comma = rest[..end]
            .rfind(", ")
            .map(|at| at + 1)
            .filter(|&at| at > COLUMNS * 2 / 3);
        let Some(space) = comma.or_else(|| rest[..end].rfind(' ')) else {
            break;
        };
        lines.extend([&rest[..space], "\n"]);
        rest = &rest[space + 1..];
    }
    lines + rest + "\n"
}

impl Report {
    /// The table of every check, and the remarks on those that passed.
    fn row_blocks(&self) -> [String; 2] {
        let remarks = (self.rows.iter())
            .filter(|row| !row.verdict.is_failure() && !row.note.is_empty())
            .map(|row| wrap(&format!("{}: {}", row.name, row.note)));
        [
            headed(ROW_HEADINGS, 2, self.rows.iter().map(Row::cells)) + &wrap(ROW_LEGEND),
            remarks.collect(),
        ]
    }

    /// The table of families, and then only the checks that need a look.
    fn family_blocks(&self) -> Vec<String> {
        let mut blocks =
            vec![headed(FAMILY_HEADINGS, 2, self.family_cells().into_iter()) + &wrap(ROW_LEGEND)];
        blocks.extend(self.cautions().iter().map(|sentence| wrap(sentence)));
        if self.failed_rows().next().is_some() {
            blocks.push(headed(ROW_HEADINGS, 2, self.failed_rows().map(Row::cells)));
        }
        blocks
    }
}

impl fmt::Display for Report {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let mut blocks: Vec<String> = vec![self.preamble().iter().map(|line| wrap(line)).collect()];
        match self.rows.len() {
            0 => {}
            count if count <= FEW_ROWS || f.alternate() => blocks.extend(self.row_blocks()),
            _ => blocks.extend(self.family_blocks()),
        }
        if !self.probes.is_empty() {
            let cells = self
                .probes
                .iter()
                .map(|p| [p.name.clone(), p.finding.label().into(), p.observed.clone()]);
            blocks.push(headed(PROBE_HEADINGS, 3, cells) + &wrap(PROBE_LEGEND));
            blocks.push(
                self.probes
                    .iter()
                    .filter_map(Probe::advice)
                    .map(|advice| wrap(&advice))
                    .collect(),
            );
        }
        if !self.throughput.is_empty() {
            let cells = self.throughput.iter().map(Throughput::cells);
            blocks.push(headed(THROUGHPUT_HEADINGS, 2, cells) + &wrap(THROUGHPUT_LEGEND));
        }
        for row in self.failed_rows() {
            let first = Row {
                failures: row.failures.iter().take(1).cloned().collect(),
                ..row.clone()
            };
            blocks.push(format!(
                "{}: {}\n{}",
                row.name,
                row.complaint(),
                first.details()
            ));
        }
        // The verdict stays on one line, the last, for scripts to read.
        let totals = self.totals().as_deref().map(wrap);
        blocks.push(totals.into_iter().chain(self.conclusion()).collect());
        blocks.retain(|block| !block.is_empty());
        f.write_str(printable(&blocks.join("\n")).trim_end())
    }
}
