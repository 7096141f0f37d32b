//! What can go wrong, apart from a wrong result.

use std::time::Duration;

/// Why work could not start or go on.
///
/// ```
/// use isoquat_gpu_check::{Error, Report};
///
/// assert!(matches!(Report::from_json(b"not a report"), Err(Error::Input(_))));
/// ```
#[derive(Clone, Debug, thiserror::Error)]
#[non_exhaustive]
pub enum Error {
    /// No adapter can run compute shaders, or none has the wanted name. The text lists those found.
    #[error("no usable adapter: {0}")]
    NoAdapter(String),
    /// The driver refused a shader or a command. The text is the driver's.
    #[error("the driver refused the work: {0}")]
    Refused(String),
    /// The device is gone. The text is the driver's.
    #[error("the device was lost: {0}")]
    DeviceLost(String),
    /// A submission did not finish.
    #[error("the device did not answer within {0:?}")]
    TimedOut(Duration),
    /// The device or the process could get no more memory.
    #[error("memory ran out")]
    OutOfMemory,
    /// The progress callback asked to stop.
    #[error("cancelled")]
    Cancelled,
    /// A file, name or setting is not usable. The text names the cause.
    // It can quote a file, whose control characters must not reach a terminal.
    #[error("{}", printable(.0))]
    Input(String),
}

impl From<isoquat_wgsl_check::Error> for Error {
    fn from(error: isoquat_wgsl_check::Error) -> Self {
        Self::Input(error.to_string().trim_start_matches("error: ").into())
    }
}

/// Text from a driver or a file must not reach a terminal or an XML parser as control characters.
pub(crate) fn printable(text: &str) -> String {
    let is_unsafe = |c: char| (c.is_control() && c != '\n') || matches!(c, '\u{fffe}' | '\u{ffff}');
    text.replace(is_unsafe, "\u{fffd}")
}
