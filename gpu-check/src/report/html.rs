//! The HTML form. `maud` escapes every value, so text from a driver or a file stays text.

use maud::{DOCTYPE, Markup, PreEscaped, html};

use super::advice::PROBE_LEGEND;
use super::text::{
    PROBE_HEADINGS, ROW_HEADINGS, ROW_LEGEND, THROUGHPUT_HEADINGS, THROUGHPUT_LEGEND, per_second,
    small,
};
use crate::{Finding, Report, Row, Verdict};

const STYLE: &str = include_str!("report.css");

pub(super) fn page(title: &str, sections: Markup) -> String {
    let page = html! {
        (DOCTYPE)
        html lang="en" {
            head {
                meta charset="utf-8";
                meta name="viewport" content="width=device-width, initial-scale=1";
                title { (title) }
                style { (PreEscaped(STYLE)) }
            }
            body { main { h1 { "gpu-check" } (sections) } }
        }
    };
    page.into_string() + "\n"
}

impl Report {
    /// The report as one page that needs no other file and runs no script.
    pub fn to_html(&self) -> String {
        page(
            &format!("gpu-check: {}", self.adapter.name),
            self.sections(),
        )
    }

    /// As [`to_html`](Self::to_html), with PNG files and their captions inside the page.
    #[cfg(feature = "cli")]
    #[doc(hidden)]
    pub fn to_html_with(&self, pictures: &[(&str, &[u8])]) -> String {
        use base64::prelude::{BASE64_STANDARD, Engine};

        let sections = html! {
            (self.sections())
            @if !pictures.is_empty() { h2 { "Pictures" } }
            @for (caption, png) in pictures {
                figure {
                    img alt=(caption) src={ "data:image/png;base64," (BASE64_STANDARD.encode(png)) };
                    figcaption.legend { (caption) }
                }
            }
        };
        page(&format!("gpu-check: {}", self.adapter.name), sections)
    }

    /// The report without the page around it.
    pub(crate) fn sections(&self) -> Markup {
        html! {
            @if let Some(conclusion) = self.conclusion() {
                p.verdict.good[self.agrees()].bad[!self.agrees()] { (conclusion) }
            }
            @if let Some(totals) = self.totals() { p.fact { (totals) } }
            @for line in self.preamble() { p.fact { (line) } }
            @if self.failed_rows().next().is_some() {
                h2 { "Failures" }
                @for (index, row) in self.failed_rows().enumerate() {
                    details open[index == 0] {
                        summary { code { (row.name) } span.bad { (row.complaint()) } }
                        pre { (row.details()) }
                    }
                }
            }
            @if !self.rows.is_empty() { (self.checks()) }
            @if !self.probes.is_empty() { (self.probes()) }
            @if !self.throughput.is_empty() { (self.timings()) }
        }
    }

    fn checks(&self) -> Markup {
        html! {
            h2 { "Checks" }
            p.legend {
                (ROW_LEGEND) " GPU/s includes transfer."
                " A histogram counts cases by difference: none, up to 1e-8, then a decade a bar, to over 1e-2."
            }
            @for rows in self.rows.chunk_by(|a, b| a.family == b.family) {
                @let failed = rows.iter().filter(|row| row.verdict.is_failure()).count();
                details open[failed > 0 || rows.len() == self.rows.len()] {
                    summary {
                        strong { (rows[0].family) }
                        @if failed > 0 {
                            span.bad { (failed) " of " (rows.len()) " failed" }
                        } @else {
                            span.good { (rows.len()) " checked" }
                        }
                        (histogram(rows))
                    }
                    div.scroll { table {
                        thead { tr {
                            @for heading in &ROW_HEADINGS[..2] { th { (heading) } }
                            th { "differences" }
                            @for heading in &ROW_HEADINGS[2..] { th.number { (heading) } }
                            th { "cases per second" }
                        } }
                        tbody { @for row in rows { (table_row(row)) } }
                    } }
                }
            }
        }
    }

    fn probes(&self) -> Markup {
        html! {
            h2 { "The driver's own built-ins" }
            p.legend { (PROBE_LEGEND) }
            table.probes {
                thead { tr { @for heading in PROBE_HEADINGS { th { (heading) } } } }
                tbody { @for probe in &self.probes { tr {
                    td { (probe.name) }
                    td class=(match probe.finding {
                        Finding::Sound => "good",
                        Finding::Quirk | Finding::NotRun => "warn",
                        Finding::Violation => "bad",
                    }) { (probe.finding.label()) }
                    td { (probe.observed) @if let Some(advice) = probe.advice() { small { (advice) } } }
                } } }
            }
        }
    }

    fn timings(&self) -> Markup {
        html! {
            h2 { "Throughput" }
            p.legend { (THROUGHPUT_LEGEND) }
            div.scroll { table {
                thead { tr {
                    th { (THROUGHPUT_HEADINGS[0]) }
                    th { "cases per second" }
                    @for heading in &THROUGHPUT_HEADINGS[1..] { th.number { (heading) } }
                } }
                tbody { @for timing in &self.throughput {
                    @let rate = |nanoseconds: f64| if nanoseconds > 0.0 { 1e9 / nanoseconds } else { 0.0 };
                    tr {
                        td { code { (timing.name) } }
                        td { (bars(&[
                            ("kernel", rate(timing.kernel.median_ns)),
                            ("GPU", rate(timing.kernel.median_ns + timing.transfer.median_ns)),
                            ("CPU", rate(timing.cpu.median_ns)),
                        ])) }
                        @for cell in &timing.cells()[1..] { td.number { (cell) } }
                    }
                } }
            } }
        }
    }
}

fn table_row(row: &Row) -> Markup {
    let class = match row.verdict {
        verdict if verdict.is_failure() => "bad",
        Verdict::UnsafeInF16 => "warn",
        _ => "good",
    };
    html! {
        tr {
            td { code { (row.name) } @if !row.verdict.is_failure() && !row.note.is_empty() { small { (row.note) } } }
            td class=(class) { (row.verdict.label()) }
            td { (histogram(std::slice::from_ref(row))) }
            @for cell in &row.cells()[2..] { td.number { (cell) } }
            td { (bars(&[("GPU", row.gpu_per_second), ("CPU", row.cpu_per_second)])) }
        }
    }
}

fn histogram(rows: &[Row]) -> Markup {
    let edges = Row::HISTOGRAM_EDGES;
    let count = |bin| {
        rows.iter()
            .filter_map(|row| row.histogram.get(bin))
            .map(|&cases| cases as f64)
            .sum()
    };
    let counts: Vec<f64> = (0..=edges.len()).map(count).collect();
    let tallest = counts.iter().copied().fold(1.0, f64::max);
    html! {
        span.histogram role="img" aria-label="Cases by difference from the CPU" {
            @for (bin, count) in counts.iter().enumerate() {
                @let range = edges.get(bin).map_or("over 1e-2".into(), |&edge| format!("up to {}", small(edge)));
                // The root keeps a few outliers visible beside thousands of cases.
                @let height = if *count > 0.0 { 10.0 + 90.0 * (count / tallest).sqrt() } else { 0.0 };
                i style=(format!("height:{height:.0}%")) title=(format!("{range}: {count}")) {}
            }
        }
    }
}

fn bars(rates: &[(&str, f64)]) -> Markup {
    let fastest = rates.iter().map(|(_, rate)| *rate).fold(1.0, f64::max);
    html! {
        @for (label, rate) in rates {
            span.bar {
                span { (label) }
                b { (per_second(*rate)) }
                i class=(label) style=(format!("width:{:.1}em", 6.0 * rate / fastest)) {}
            }
        }
    }
}
