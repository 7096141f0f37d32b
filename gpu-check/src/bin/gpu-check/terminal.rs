//! Standard output, and the progress bar.

use std::io::{self, Write};
use std::ops::ControlFlow;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use isoquat_gpu_check::{Error, Progress};

/// Prints `text` as whole lines. A reader that has had enough, as `head` has, is no error.
pub fn print(text: impl std::fmt::Display) -> Result<(), Error> {
    match writeln!(io::stdout(), "{}", text.to_string().trim_end()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => {
            Err(Error::Input(format!("cannot print: {error}")))
        }
        _ => Ok(()),
    }
}

/// Shows progress on standard error if that is a terminal, and clears it when dropped.
pub fn progress_bar() -> impl FnMut(Progress) -> ControlFlow<()> {
    const STEPS: f64 = 1000.0;
    let style = ProgressStyle::with_template("{bar:30} {percent:>3}% {elapsed:>4} {wide_msg}")
        .expect("it is valid");
    let bar = ProgressBar::new(STEPS as u64)
        .with_style(style)
        .with_finish(ProgressFinish::AndClear);
    move |progress| {
        bar.set_message(progress.name.to_string());
        bar.set_position((progress.share * STEPS) as u64);
        ControlFlow::Continue(())
    }
}
