//! Reads reports, and writes files so that none is ever left half written.

use std::fs::{self, File};
use std::io::{self, Read, Write};
use std::path::{Path, PathBuf};

use isoquat_gpu_check::{Error, Report};
use tempfile::NamedTempFile;

use crate::arguments::ReportFiles;
use crate::terminal::{self, shown};

pub fn about_file(path: &Path, cause: impl std::fmt::Display) -> Error {
    Error::Input(format!("{}: {cause}", shown(path)))
}

pub fn read_report(path: &Path) -> Result<Report, Error> {
    let mut bytes = Vec::new();
    let read = |file: File| {
        file.take(Report::MAX_JSON_BYTES as u64 + 1)
            .read_to_end(&mut bytes)
    };
    File::open(path)
        .and_then(read)
        .map_err(|error| about_file(path, error))?;
    Report::from_json(&bytes).map_err(|error| about_file(path, error))
}

/// The file behind any links, whether or not it exists yet.
fn resolve(path: &Path) -> io::Result<PathBuf> {
    if path.is_dir() || path.as_os_str().as_encoded_bytes().ends_with(b"/") {
        return Err(io::Error::other("it is a folder"));
    }
    fs::canonicalize(path).or_else(|error| {
        // A link to a file that is yet to be made stays a link.
        let target = fs::read_link(path)
            .ok()
            .filter(|_| error.kind() == io::ErrorKind::NotFound);
        if let (Some(target), Some(folder)) = (target, path.parent()) {
            return resolve(&folder.join(target));
        }
        let absolute = std::path::absolute(path)?;
        let (Some(folder), Some(name)) = (absolute.parent(), absolute.file_name()) else {
            return Err(error);
        };
        Ok(fs::canonicalize(folder)?.join(name))
    })
}

/// Whether the path means standard output: `-`, `/dev/stdout`, or the very file that it is redirected to.
pub fn is_standard_output(path: &Path) -> bool {
    #[cfg(unix)]
    let is_same_file = || {
        use std::os::fd::AsFd;
        use std::os::unix::fs::{FileTypeExt, MetadataExt};
        let ours = File::from(io::stdout().as_fd().try_clone_to_owned().ok()?)
            .metadata()
            .ok()?;
        let theirs = fs::metadata(path).ok()?;
        // Any number of reports may go to /dev/null.
        Some(
            (ours.dev(), ours.ino()) == (theirs.dev(), theirs.ino())
                && !ours.file_type().is_char_device(),
        )
    };
    #[cfg(not(unix))]
    let is_same_file = || None;
    path.as_os_str() == "-" || path == Path::new("/dev/stdout") || is_same_file() == Some(true)
}

/// A device, a pipe, or a file that the shell has opened, all of which must be written in place.
fn is_stream(path: &Path) -> bool {
    let is_descriptor = ["/dev/stderr", "/dev/fd", "/proc/self/fd"]
        .iter()
        .any(|start| path.starts_with(start));
    fs::metadata(path)
        .is_ok_and(|metadata| !metadata.is_dir() && (is_descriptor || !metadata.is_file()))
}

fn draft_of(file: &Path) -> io::Result<NamedTempFile> {
    let mut builder = tempfile::Builder::new();
    // A temporary file is private by default. The umask still applies to this.
    #[cfg(unix)]
    builder.permissions(std::os::unix::fs::PermissionsExt::from_mode(0o666));
    let draft = builder.tempfile_in(file.parent().unwrap_or(file))?;
    if let Ok(old) = fs::metadata(file) {
        draft.as_file().set_permissions(old.permissions())?;
    }
    Ok(draft)
}

pub fn write_atomically(path: &Path, bytes: &[u8]) -> Result<(), Error> {
    let replace = || {
        let file = resolve(path)?;
        let mut draft = draft_of(&file)?;
        draft.write_all(bytes)?;
        draft.as_file().sync_all()?;
        draft.persist(file)?;
        Ok(())
    };
    let written: io::Result<()> = if is_standard_output(path) {
        terminal::write(bytes)
    } else if is_stream(path) {
        File::options()
            .append(true)
            .open(path)
            .and_then(|mut stream| stream.write_all(bytes))
    } else {
        replace()
    };
    written.map_err(|error| about_file(path, format!("cannot write it: {error}")))
}

impl ReportFiles {
    fn paths(&self) -> [Option<&Path>; 3] {
        [&self.json, &self.junit, &self.html].map(Option::as_deref)
    }

    pub fn takes_standard_output(&self) -> bool {
        self.paths().into_iter().flatten().any(is_standard_output)
    }

    /// Finds a bad path, among these and the `others`, before the run, whose results it would otherwise lose. No two
    /// may be the same, and none may be among the `inputs`.
    pub fn check_writable(&self, others: &[PathBuf], inputs: &[PathBuf]) -> Result<(), Error> {
        let behind = |path: &PathBuf| match path.to_str() {
            Some("-") => fs::canonicalize("/dev/stdin"),
            _ => fs::canonicalize(path),
        };
        let inputs: Vec<_> = inputs
            .iter()
            .flat_map(behind)
            .filter(|file| file.is_file())
            .collect();
        let mut seen = Vec::new();
        for path in others
            .iter()
            .map(PathBuf::as_path)
            .chain(self.paths().into_iter().flatten())
        {
            let file = if is_standard_output(path) {
                PathBuf::from("-")
            } else if is_stream(path) {
                continue;
            } else {
                let file = resolve(path).and_then(|file| draft_of(&file).map(|_| file));
                file.map_err(|error| about_file(path, format!("cannot write it: {error}")))?
            };
            if fs::canonicalize(path).is_ok_and(|file| inputs.contains(&file)) {
                return Err(about_file(path, "it is an input, and would be overwritten"));
            }
            if seen.contains(&file) {
                return Err(about_file(path, "it is named for two outputs"));
            }
            seen.push(file);
        }
        Ok(())
    }

    /// Prints text for a person: on standard error, if a report has taken standard output.
    pub fn tell(&self, text: impl std::fmt::Display) -> Result<(), Error> {
        if self.takes_standard_output() {
            terminal::print_aside(text);
            return Ok(());
        }
        terminal::print(text)
    }

    /// Tries every file, and returns the first error. The forms are JSON, JUnit and HTML.
    pub fn write_forms(&self, forms: [&dyn Fn() -> String; 3]) -> Result<(), Error> {
        let wanted = self
            .paths()
            .into_iter()
            .zip(forms)
            .filter_map(|(path, form)| Some((path?, form)));
        let results: Vec<_> = wanted
            .map(|(path, form)| write_atomically(path, form().as_bytes()))
            .collect();
        results.into_iter().collect()
    }

    pub fn write(&self, report: &Report) -> Result<(), Error> {
        self.write_forms([&|| report.to_json(), &|| report.to_junit(), &|| {
            report.to_html()
        }])
    }
}
