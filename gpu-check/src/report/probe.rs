//! What the probes of a driver found.

use serde::{Deserialize, Serialize};

/// One observation of a driver.
///
/// ```
/// use isoquat_gpu_check::{Finding, Report};
///
/// fn broken_built_ins(report: &Report) -> Vec<&str> {
///     let broken = report.probes.iter().filter(|probe| probe.finding == Finding::Violation);
///     broken.map(|probe| probe.name.as_str()).collect()
/// }
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Probe {
    /// What was tried.
    pub name: String,
    /// How it compares with WGSL's rules.
    pub finding: Finding,
    /// What happened.
    pub observed: String,
}

/// How a driver's behaviour compares with WGSL's rules. [`Probe`] has an example.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Finding {
    /// Within the rules, and no surprise to a CPU programmer.
    Sound,
    /// Within the rules, but not what a CPU does.
    Quirk,
    /// Outside the rules.
    Violation,
    /// The adapter could not run the probe.
    NotRun,
}

impl Finding {
    pub(crate) fn label(self) -> &'static str {
        match self {
            Self::Sound => "sound",
            Self::Quirk => "quirk",
            Self::Violation => "VIOLATION",
            Self::NotRun => "not run",
        }
    }

    pub(crate) fn unless(self, is_sound: bool) -> Self {
        if is_sound { Self::Sound } else { self }
    }
}
