//! The settings of a run.

mod fault;

use serde::{Deserialize, Serialize};

pub use fault::Fault;

/// The width of the floats that the shader computes with.
///
/// ```
/// use isoquat_gpu_check::{Options, Precision};
///
/// assert_eq!(Options::default().precision, Precision::F32);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Precision {
    /// The WGSL as it ships, judged by derived bounds.
    #[default]
    F32,
    /// Recorded formulas in half precision. Each is rated safe or unsafe.
    F16,
}

/// The settings of a run.
///
/// ```
/// let mut options = isoquat_gpu_check::Options::default();
/// options.cases = 100_000;
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Options {
    /// Cases for each function. Every fourth comes from a hard region. The default is 4,096.
    pub cases: u64,
    /// The number of the first case. A case depends only on its number, the seed and the check's name.
    pub first_case: u64,
    /// The seed of the inputs. The default is 1.
    pub seed: u64,
    /// The width of floats in the shader.
    pub precision: Precision,
    /// A fault to put into the shaders.
    pub fault: Option<Fault>,
}

impl Options {
    /// Why the fault could not fail the run, so that a pass would mislead.
    #[doc(hidden)]
    pub fn idle_fault(&self) -> Option<String> {
        let fault = self.fault.filter(|_| self.precision == Precision::F16)?;
        let why = match fault {
            Fault::HalfPrecision => "the floats already have just those bits",
            Fault::SloppyTrig | Fault::Transposed => "a wrong value changes only a rating there",
            _ => return None,
        };
        Some(format!(
            "the fault {} means nothing in half precision: {why}",
            fault.name()
        ))
    }
}

impl Default for Options {
    fn default() -> Self {
        Self {
            cases: 4096,
            first_case: 0,
            seed: 1,
            precision: Precision::F32,
            fault: None,
        }
    }
}
