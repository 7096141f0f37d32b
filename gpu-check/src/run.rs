//! Runs checks, probes and timings on a device.

mod checks;
mod function;
mod half;
mod harness;
mod pace;
mod probe;
mod progress;
mod throughput;

#[cfg(test)]
pub(crate) use checks::run_check;
pub(crate) use checks::run_checks;
pub(crate) use pace::rate;
pub(crate) use probe::probe;
pub use progress::Progress;
pub(crate) use throughput::bench;
