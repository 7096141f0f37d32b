//! Runs checks, probes and timings on a device.

mod checks;
mod function;
mod half;
mod harness;
mod pace;
mod probe;
mod progress;
mod shader;
mod throughput;
mod witness;

#[cfg(test)]
pub(crate) use checks::run_check;
pub(crate) use checks::run_checks;
#[cfg(test)]
pub(crate) use half::half_program;
#[cfg(test)]
pub(crate) use harness::harness;
pub(crate) use pace::rate;
pub(crate) use probe::probe;
pub use progress::Progress;
pub(crate) use progress::announce;
pub(crate) use shader::run_functions;
pub(crate) use throughput::bench;
pub(crate) use witness::witness;
