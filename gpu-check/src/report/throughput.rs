//! Repeated timings.

use std::time::Duration;

use serde::{Deserialize, Serialize};

/// The speed of one function, at the largest size that keeps a submission short.
///
/// ```
/// fn gpu_nanoseconds(timing: &isoquat_gpu_check::Throughput) -> f64 {
///     timing.kernel.median_ns + timing.transfer.median_ns
/// }
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Throughput {
    /// The function.
    pub name: String,
    /// Cases in each timed submission.
    pub cases: u64,
    /// The dispatch alone, on data that is already on the device.
    pub kernel: Timing,
    /// The rest of a round trip: upload, submission and download.
    pub transfer: Timing,
    /// One CPU thread.
    pub cpu: Timing,
    /// Whether the CPU ran `isoquat_math::batch`, and not a plain loop.
    pub cpu_is_batch: bool,
    /// Whether timestamp queries timed the kernel, and not the wall clock.
    pub from_timestamps: bool,
    /// The smallest size tried from which a round trip always beat the CPU. Sizes step by a factor of 4.
    pub gpu_wins_from: Option<u64>,
}

/// Nanoseconds per case, over repeated runs. [`Throughput`] has an example.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Timing {
    /// The median.
    pub median_ns: f64,
    /// Half the interquartile range.
    pub spread_ns: f64,
}

impl Timing {
    pub(crate) fn of(mut samples: Vec<Duration>, cases: usize) -> Self {
        samples.sort();
        let quartile = |n: usize| samples[samples.len() * n / 4].as_nanos() as f64 / cases as f64;
        Self {
            median_ns: quartile(2),
            spread_ns: (quartile(3) - quartile(1)) / 2.0,
        }
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_outlier_moves_neither_median_nor_spread() {
        let samples = [9000, 10, 50, 30, 20, 60, 40]
            .map(Duration::from_nanos)
            .to_vec();
        assert_eq!(
            Timing::of(samples, 10),
            Timing {
                median_ns: 4.0,
                spread_ns: 2.0
            }
        );
    }
}
