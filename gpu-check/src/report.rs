//! The results of a run, and the forms that they are written in.

mod advice;
mod compare;
mod drawing;
mod html;
mod json;
mod junit;
mod probe;
mod row;
mod shader;
mod summary;
mod text;
mod throughput;

use serde::{Deserialize, Serialize};

pub use compare::Comparison;
pub use drawing::Drawing;
pub use probe::{Finding, Probe};
pub use row::{Failure, Row, Verdict};
pub use shader::ShaderReport;
pub use throughput::{Throughput, Timing};

use crate::{Adapter, Error, Options};

/// Everything that a run found.
///
/// `Display` gives what the command prints: a line for each family, or for each check if there are only a few.
/// `{:#}` always gives a line for each check.
///
/// ```
/// use isoquat_gpu_check::{Gpu, Options, Report, catalogue};
///
/// let gpu = pollster::block_on(Gpu::open(None))?;
/// let report = pollster::block_on(gpu.check(&catalogue()[..1], &Options::default()));
/// assert!(report.agrees(), "{report}");
/// assert_eq!(Report::from_json(report.to_json().as_bytes())?, report);
/// # Ok::<(), isoquat_gpu_check::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Report {
    /// The version of the JSON form.
    pub format_version: u32,
    /// The version of the crate that made it.
    pub tool_version: String,
    /// Where it ran.
    pub adapter: Adapter,
    /// How it ran.
    pub options: Options,
    /// What was done in place of each optional feature that the adapter lacks.
    pub fallbacks: Vec<String>,
    /// Why it ended early, if it did.
    pub stopped: Option<String>,
    /// One for each check.
    pub rows: Vec<Row>,
    /// What the driver's own built-ins do.
    pub probes: Vec<Probe>,
    /// Repeated timings.
    pub throughput: Vec<Throughput>,
    /// What was drawn, in a run of SSAO on a model.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub drawing: Option<Drawing>,
}

impl Report {
    pub(crate) fn new(adapter: &Adapter, options: &Options) -> Self {
        Self {
            format_version: json::FORMAT_VERSION,
            tool_version: env!("CARGO_PKG_VERSION").into(),
            adapter: adapter.clone(),
            options: options.clone(),
            fallbacks: Vec::new(),
            stopped: None,
            rows: Vec::new(),
            probes: Vec::new(),
            throughput: Vec::new(),
            drawing: None,
        }
    }

    pub(crate) fn stop_at(self, name: &str, error: &Error) -> Self {
        Self {
            stopped: Some(format!("at {name}: {error}")),
            ..self
        }
    }

    /// Whether the run checked something, reached its end and has no failed row. Probes do not count.
    pub fn agrees(&self) -> bool {
        !self.rows.is_empty() && self.stopped.is_none() && self.failed_rows().next().is_none()
    }

    fn failed_rows(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| row.verdict.is_failure())
    }
}
