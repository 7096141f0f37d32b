//! The rows of a report, added up by family.

use std::collections::BTreeMap;

use super::text::{percent, small};
use super::{Report, Row, Verdict};

pub(super) const FAMILY_HEADINGS: [&str; 8] = [
    "family",
    "verdict",
    "checks",
    "worst diff",
    "allowed",
    "median bound",
    "same bits",
    "unspecified",
];

/// Whether a reader need not look at the row.
fn is_plain(verdict: Verdict) -> bool {
    matches!(verdict, Verdict::Agrees | Verdict::SafeInF16)
}

impl Report {
    /// A line for each family, in the order of their first rows.
    pub(super) fn family_cells(&self) -> Vec<[String; 8]> {
        let mut families: BTreeMap<&str, (usize, Vec<&Row>)> = BTreeMap::new();
        for (at, row) in self.rows.iter().enumerate() {
            families
                .entry(&row.family)
                .or_insert((at, Vec::new()))
                .1
                .push(row);
        }
        let mut families: Vec<_> = families.into_values().collect();
        families.sort_by_key(|(first, _)| *first);
        families.iter().map(|(_, rows)| cells(rows)).collect()
    }

    /// For each verdict that neither passes plainly nor fails the run, a sentence that names its rows.
    pub(super) fn cautions(&self) -> Vec<String> {
        let mut names: BTreeMap<_, Vec<&str>> = BTreeMap::new();
        for row in
            (self.rows.iter()).filter(|row| !is_plain(row.verdict) && !row.verdict.is_failure())
        {
            names
                .entry(row.verdict.label())
                .or_default()
                .push(&row.name);
        }
        (names
            .iter()
            .map(|(label, names)| format!("Rated {label}: {}.", names.join(", "))))
        .collect()
    }
}

/// `rows` is not empty.
fn cells(rows: &[&Row]) -> [String; 8] {
    let sum = |count: fn(&Row) -> u64| {
        rows.iter()
            .map(|row| count(row))
            .fold(0, u64::saturating_add)
    };
    let verdicts = || rows.iter().map(|row| row.verdict);
    let gravest = verdicts()
        .max_by_key(|&verdict| (verdict.is_failure(), !is_plain(verdict)))
        .unwrap_or_default();
    let verdict = match verdicts().filter(|&verdict| verdict == gravest).count() {
        all if all == rows.len() => gravest.label().into(),
        some => format!("{} in {some}", gravest.label()),
    };
    let worst = rows
        .iter()
        .max_by(|a, b| a.worst_difference.total_cmp(&b.worst_difference))
        .unwrap_or(&rows[0]);
    let mut bounds: Vec<_> = rows.iter().map(|row| row.median_half_width).collect();
    bounds.sort_by(f64::total_cmp);
    [
        worst.family.clone(),
        verdict,
        rows.len().to_string(),
        small(worst.worst_difference),
        small(worst.allowed_difference),
        small(bounds[bounds.len() / 2]),
        percent(sum(|row| row.identical), sum(|row| row.cases)),
        sum(|row| row.unspecified).to_string(),
    ]
}
