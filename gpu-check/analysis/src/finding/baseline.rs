//! Findings that a project has accepted, in a form that outlives moved lines.

use std::path::{Component, Path};

use serde::{Deserialize, Serialize};

use super::{Finding, Level, Report};
use crate::error::Error;
use crate::source::Place;

/// The reason that a finding of a baseline is accepted with.
pub(super) const REASON: &str = "it is in the baseline";
const LARGEST_BYTES: u64 = 64 << 20;

#[derive(Serialize, Deserialize)]
struct Baseline {
    format_version: u32,
    accepted: Vec<Entry>,
}

/// It accepts one operation, at its level or a lower one.
#[derive(PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
struct Entry {
    /// From the baseline's folder.
    file: String,
    function: String,
    code: String,
    level: Level,
}

/// The text to blame, without its spacing.
pub(super) fn code(place: &Place) -> String {
    let marked = place.split()[1];
    let before_comment = marked.split("//").next().unwrap_or(marked);
    before_comment.split_whitespace().collect()
}

/// The way from a folder to a file, the same on every system.
fn relative(file: &str, folder: &Path) -> String {
    let (Ok(file), Ok(folder)) = (
        Path::new(file).canonicalize(),
        folder.join(".").canonicalize(),
    ) else {
        return file.into();
    };
    let shared = file
        .components()
        .zip(folder.components())
        .take_while(|(a, b)| a == b)
        .count();
    let up = folder
        .components()
        .skip(shared)
        .map(|_| Component::ParentDir);
    let steps = up.chain(file.components().skip(shared));
    Vec::from_iter(steps.map(|step| step.as_os_str().to_string_lossy())).join("/")
}

/// One for each operation that the finding stands for.
fn entries(finding: &Finding, baseline: &Path) -> Vec<Entry> {
    let file = relative(&finding.place.file, baseline.parent().unwrap_or(baseline));
    let entry = |place| Entry {
        file: file.clone(),
        function: finding.function.clone(),
        code: code(place),
        level: finding.level,
    };
    let places = std::iter::once(&finding.place).chain(&finding.echoes);
    places.map(entry).collect()
}

fn read(path: &Path) -> Result<Baseline, String> {
    let file = std::fs::File::open(path).map_err(|error| error.to_string())?;
    let mut bytes = Vec::new();
    std::io::Read::read_to_end(&mut std::io::Read::take(file, LARGEST_BYTES), &mut bytes)
        .map_err(|error| error.to_string())?;
    let baseline: Baseline =
        serde_json::from_str(&crate::source::decode(&bytes)).map_err(|error| error.to_string())?;
    match baseline.format_version {
        1 => Ok(baseline),
        other => Err(format!(
            "its format_version is {other}, and this version reads 1"
        )),
    }
}

impl Report {
    /// Accepts every finding, and returns the text of a baseline that lists them, to be saved at `path`.
    pub fn accept_all(&mut self, path: impl AsRef<Path>) -> String {
        let mut accepted = Vec::new();
        for finding in &mut self.findings {
            if finding.accepted.get_or_insert_with(|| REASON.into()) == REASON {
                accepted.extend(entries(finding, path.as_ref()));
            }
        }
        self.count();
        accepted.sort();
        let baseline = Baseline {
            format_version: 1,
            accepted,
        };
        serde_json::to_string_pretty(&baseline).expect("it has only strings as keys") + "\n"
    }

    /// Accepts each finding that the baseline at `path` lists: the same code, in the same function and file, at no
    /// higher level. It fails if that file cannot be read.
    pub fn accept_baseline(&mut self, path: impl AsRef<Path>) -> Result<(), Error> {
        let path = path.as_ref();
        let unreadable = |cause| {
            Error::new(format!(
                "cannot read the baseline {}: {cause}",
                path.display()
            ))
        };
        let mut left = read(path).map_err(unreadable)?.accepted;
        left.sort();
        for finding in self
            .findings
            .iter_mut()
            .filter(|finding| finding.accepted.is_none())
        {
            let take = |ours: Entry| {
                let at = left.partition_point(|theirs| *theirs < ours);
                let is_listed = left.get(at).is_some_and(|theirs| {
                    (&theirs.file, &theirs.function, &theirs.code)
                        == (&ours.file, &ours.function, &ours.code)
                });
                is_listed.then(|| left.remove(at)).is_some()
            };
            if entries(finding, path).into_iter().all(take) {
                finding.accepted = Some(REASON.into());
            }
        }
        self.count();
        Ok(())
    }
}
