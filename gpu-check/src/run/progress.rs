//! Tells the caller how far a run has come, and lets it stop the run.

use std::ops::ControlFlow;

use crate::Error;

/// How far a run has come.
///
/// ```
/// use std::ops::ControlFlow;
///
/// fn show(progress: isoquat_gpu_check::Progress) -> ControlFlow<()> {
///     eprintln!("{:3.0}% {}", progress.share * 100.0, progress.name);
///     ControlFlow::Continue(())
/// }
/// ```
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Progress<'a> {
    /// What is running.
    pub name: &'a str,
    /// The share of the run that is done, from 0 to 1.
    pub share: f64,
}

/// Passes `progress` on, and turns a request to stop into an error.
pub(crate) fn announce(
    progress: &mut impl FnMut(Progress) -> ControlFlow<()>,
    name: &str,
    share: f64,
) -> Result<(), Error> {
    progress(Progress { name, share })
        .continue_value()
        .ok_or(Error::Cancelled)
}
