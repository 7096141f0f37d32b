//! Measures the driver itself, apart from any formula of the library.

mod accuracy;
mod behaviour;

use std::ops::ControlFlow;

use super::harness::harness;
use super::progress::{Progress, announce};
use crate::device::{Device, Kernel};
use crate::value::{Signature, Value};
use crate::{Error, Finding, Probe, Report};

type Observation = Result<(Finding, String), Error>;
type Experiment =
    Box<dyn for<'a> Fn(&'a Device) -> std::pin::Pin<Box<dyn Future<Output = Observation> + 'a>>>;

pub(crate) async fn probe(
    gpu: &Device,
    mut report: Report,
    mut progress: impl FnMut(Progress) -> ControlFlow<()>,
) -> Report {
    let experiments: Vec<_> = accuracy::experiments()
        .chain(behaviour::experiments())
        .collect();
    for (done, (name, experiment)) in experiments.iter().enumerate() {
        let observe = async {
            announce(&mut progress, name, done as f64 / experiments.len() as f64)?;
            experiment(gpu).await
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

/// Calls the function `probe` of `source` on each case. Cases travel in a buffer, so no compiler can fold them.
async fn call<A, R>(gpu: &Device, source: &str, cases: &[A]) -> Result<Vec<R>, Error>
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
