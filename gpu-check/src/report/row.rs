//! The outcome of one check.

use serde::{Deserialize, Serialize};

/// The outcome of one check.
///
/// Differences are relative to the largest CPU result of their case, or absolute where that is under 1.
///
/// ```
/// use isoquat_gpu_check::{Report, Row};
///
/// fn least_exact(report: &Report) -> Option<&Row> {
///     report.rows.iter().max_by(|a, b| a.worst_difference.total_cmp(&b.worst_difference))
/// }
/// ```
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Row {
    /// The check, which is usually a WGSL function.
    pub name: String,
    /// Its group.
    pub family: String,
    /// What the cases add up to.
    pub verdict: Verdict,
    /// All cases that ran.
    pub cases: u64,
    /// Cases with a result that is not allowed.
    pub failed: u64,
    /// Cases with no finite bound. They are not passes.
    pub unspecified: u64,
    /// Those among the unspecified that came from ordinary inputs.
    pub unspecified_ordinary: u64,
    /// Cases where the GPU legally took the other side of a close decision. No difference is measured there.
    pub other_side: u64,
    /// Cases that are allowed only if the compiler distributed or factored, as fast math does. They pass.
    #[serde(default)]
    pub rewritten: u64,
    /// Cases whose bound is wider than 1% either way, so that a pass says little.
    #[serde(default)]
    pub too_wide: u64,
    /// Cases with the CPU's bits.
    pub identical: u64,
    /// The largest difference from the CPU.
    pub worst_difference: f64,
    /// The difference that was allowed in that same case, or the median one if no case differs.
    pub allowed_difference: f64,
    /// The median, over cases, of half the widest interval.
    pub median_half_width: f64,
    /// Cases by difference: up to each of [`HISTOGRAM_EDGES`](Self::HISTOGRAM_EDGES), then beyond the last.
    pub histogram: Vec<u64>,
    /// Cases per second in the best chunk, transfer included. 0 if not measured.
    pub gpu_per_second: f64,
    /// Cases per second in a plain loop on one thread. 0 if not measured.
    pub cpu_per_second: f64,
    /// A driver's message, or a remark on the result.
    pub note: String,
    /// The first few failed cases.
    pub failures: Vec<Failure>,
}

impl Row {
    /// The upper ends of the bins of [`histogram`](Self::histogram).
    pub const HISTOGRAM_EDGES: [f64; 8] = [0.0, 1e-8, 1e-7, 1e-6, 1e-5, 1e-4, 1e-3, 1e-2];
}

/// What a row adds up to.
///
/// ```
/// use isoquat_gpu_check::Verdict;
///
/// assert!(Verdict::Disagrees.is_failure() && !Verdict::UnsafeInF16.is_failure());
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Verdict {
    /// Every case that has a bound is inside it.
    Agrees,
    /// Some case is not.
    Disagrees,
    /// Most cases had no bound, or one too wide to catch anything, so little was shown.
    #[default]
    Unspecified,
    /// The driver refused the shader.
    Error,
    /// In half precision nothing is undefined, and 99% of results keep 7 of their 11 bits.
    SafeInF16,
    /// In half precision it loses more than that. This is advice, not a failure.
    UnsafeInF16,
}

impl Verdict {
    /// Whether it makes the whole run fail.
    pub fn is_failure(self) -> bool {
        matches!(self, Self::Disagrees | Self::Unspecified | Self::Error)
    }

    pub(super) fn label(self) -> &'static str {
        match self {
            Self::Agrees => "agrees",
            Self::Disagrees => "DISAGREES",
            Self::Unspecified => "UNSPECIFIED",
            Self::Error => "ERROR",
            Self::SafeInF16 => "safe",
            Self::UnsafeInF16 => "unsafe",
        }
    }
}

/// One failed case. Values are written as WGSL.
///
/// ```
/// fn replays(row: &isoquat_gpu_check::Row) -> Vec<&str> {
///     row.failures.iter().map(|failure| failure.replay.as_str()).collect()
/// }
/// ```
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Failure {
    /// Its number.
    pub case: u64,
    /// What is wrong.
    pub cause: String,
    /// The call.
    pub input: String,
    /// The CPU's result.
    pub cpu: String,
    /// The GPU's result.
    pub gpu: String,
    /// The results allowed.
    pub interval: String,
    /// How to run just this again.
    pub replay: String,
}
