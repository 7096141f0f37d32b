//! Standard output, and the progress bar.

use std::io::{self, Write};
use std::ops::ControlFlow;
use std::path::Path;
use std::sync::atomic::Ordering;

use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use isoquat_gpu_check::{Error, Progress};

use crate::process::stop_flag;

/// Writes to standard output. A reader that has had enough, as `head` has, is no error.
pub fn write(bytes: &[u8]) -> io::Result<()> {
    let mut out = io::stdout();
    match out.write_all(bytes).and_then(|()| out.flush()) {
        Err(error) if error.kind() != io::ErrorKind::BrokenPipe => Err(error),
        _ => Ok(()),
    }
}

/// `text` as whole lines, with nothing that a terminal would obey.
fn lines(text: impl std::fmt::Display) -> String {
    let is_command = |c: char| c.is_control() && !matches!(c, '\n' | '\t');
    text.to_string().trim_end().replace(is_command, "\u{fffd}") + "\n"
}

pub fn print(text: impl std::fmt::Display) -> Result<(), Error> {
    write(lines(text).as_bytes()).map_err(|error| Error::Input(format!("cannot print: {error}")))
}

/// Prints on standard error, whose own failure there is nowhere to report.
pub fn print_aside(text: impl std::fmt::Display) {
    let _ = io::stderr().write_all(lines(text).as_bytes());
}

/// Prints text that is already safe, and may hold colours.
pub fn print_styled(text: &str, is_aside: bool) -> Result<(), Error> {
    let written = if is_aside {
        io::stderr().write_all(text.as_bytes())
    } else {
        write(text.as_bytes())
    };
    written.map_err(|error| Error::Input(format!("cannot print: {error}")))
}

/// A path on one line.
pub fn shown(path: &Path) -> String {
    path.display()
        .to_string()
        .replace(char::is_control, "\u{fffd}")
}

/// Shows progress on standard error if that is a terminal, and clears it when dropped. Ctrl-C makes it `Break`.
pub fn progress_bar() -> impl FnMut(Progress) -> ControlFlow<()> {
    let mut bar = progress_bar_of_shares();
    move |progress| bar(progress.name, progress.share)
}

/// The same, given a name and the share that is done.
pub fn progress_bar_of_shares() -> impl FnMut(&str, f64) -> ControlFlow<()> + Send {
    const STEPS: f64 = 1000.0;
    let style = ProgressStyle::with_template("{bar:30} {percent:>3}% {elapsed:>4} {wide_msg}")
        .expect("it is valid");
    let bar = ProgressBar::new(STEPS as u64)
        .with_style(style)
        .with_finish(ProgressFinish::AndClear);
    let should_stop = stop_flag();
    move |name, share| {
        bar.set_message(name.to_string());
        bar.set_position((share * STEPS) as u64);
        if should_stop.load(Ordering::Relaxed) {
            ControlFlow::Break(())
        } else {
            ControlFlow::Continue(())
        }
    }
}
