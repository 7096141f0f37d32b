//! Measures the driver itself, apart from any formula of the library.

mod accuracy;
mod behaviour;

use std::ops::ControlFlow;

use serde::{Deserialize, Serialize};

use crate::device::{Kernel, harness};
use crate::formula::{Signature, Value};
use crate::run::announce;
use crate::{Error, Gpu, Progress, Report};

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

    fn unless(self, is_sound: bool) -> Self {
        if is_sound { Self::Sound } else { self }
    }
}

type Observation = Result<(Finding, String), Error>;
type Experiment =
    Box<dyn for<'a> Fn(&'a Gpu) -> std::pin::Pin<Box<dyn Future<Output = Observation> + 'a>>>;

impl Gpu {
    /// A report with nothing in it yet, for [`probe`](Self::probe) or [`bench`](Self::bench) to add to.
    pub fn blank_report(&self) -> Report {
        Report::new(self.adapter(), &Default::default())
    }

    /// Adds to `report` what the driver's built-ins do: their error against what WGSL allows, flushing, fusing,
    /// reassociation, and faults known from real devices. No finding changes [`Report::agrees`].
    pub async fn probe(
        &self,
        mut report: Report,
        mut progress: impl FnMut(Progress) -> ControlFlow<()>,
    ) -> Report {
        let experiments: Vec<_> = accuracy::experiments()
            .chain(behaviour::experiments())
            .collect();
        for (done, (name, experiment)) in experiments.iter().enumerate() {
            let observe = async {
                announce(&mut progress, name, done as f64 / experiments.len() as f64)?;
                experiment(self).await
            };
            let (finding, observed) = match observe.await {
                Ok(observation) => observation,
                Err(error @ Error::Refused(_)) => (Finding::NotRun, error.to_string()),
                Err(error) => return report.stop_at(name, &error),
            };
            report.probes.push(Probe {
                name: name.to_string(),
                finding,
                observed,
            });
        }
        report
    }
}

/// Calls the function `probe` of `source` on each case. Cases travel in a buffer, so no compiler can fold them.
pub(crate) async fn call<A, R>(gpu: &Gpu, source: &str, cases: &[A]) -> Result<Vec<R>, Error>
where
    A: Value<Word = u32> + Copy,
    R: Value<Word = u32>,
{
    let signature = Signature::new("probe", &[], A::shape(), &[], R::shape());
    let shader = format!("{source}\n{}", harness(&signature, None, false));
    let kernel = Kernel::new(gpu, "probe", &shader, [A::WORDS, R::WORDS], cases.len()).await?;
    let mut words = Vec::new();
    for case in cases {
        case.write(&mut |word| words.push(word));
    }
    Ok(kernel
        .run(&words)
        .await?
        .chunks_exact(R::WORDS)
        .map(R::from_words)
        .collect())
}
