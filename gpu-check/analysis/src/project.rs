//! Checks files and folders.

use std::path::{Path, PathBuf};

use walkdir::{DirEntry, WalkDir};

use crate::check::Options;
use crate::error::Error;
use crate::finding::{Level, Report};
use crate::read::{File, Shader};

/// Checks a file, or every shader under a folder, and prints the findings. It is meant for a test.
///
/// ```no_run
/// #[test]
/// fn shaders() { isoquat_wgsl_check::assert_no_errors("assets/shaders"); }
/// ```
///
/// # Panics
///
/// If it finds an error, no shader, or something that it cannot check. [`check_paths`] takes options, and leaves the
/// decision to you.
#[track_caller]
pub fn assert_no_errors(path: impl AsRef<Path>) {
    let report = check_paths(&[path], &Options::default());
    println!("{report}");
    let passes = report.unchecked.is_empty() && report.level() < Some(Level::Error);
    assert!(passes, "the shader check failed: {}", report.summary());
}

/// Checks each shader of [`Shader::all_at`]. One that cannot be read does not stop the others.
pub fn check_paths(paths: &[impl AsRef<Path>], options: &Options) -> Report {
    let mut report = Report::empty(options);
    for shader in Shader::all_at(paths, options) {
        report.merge(shader.map_or_else(
            |error| Report::unread(error, options),
            |shader| shader.check(options),
        ));
    }
    report
}

/// Hidden folders, and those that tools fill, hold no shaders of the project's own.
fn is_searched(entry: &DirEntry) -> bool {
    let name = entry.file_name().to_string_lossy();
    let is_generated = name == "node_modules" || entry.path().join("CACHEDIR.TAG").is_file();
    entry.depth() == 0 || !(name.starts_with('.') || is_generated)
}

fn shaders_under(folder: &Path) -> Vec<Result<PathBuf, Error>> {
    let is_shader = |entry: &DirEntry| {
        let ending = entry.path().extension().unwrap_or_default();
        entry.file_type().is_file()
            && ["wgsl", "wesl"]
                .iter()
                .any(|known| ending.eq_ignore_ascii_case(known))
    };
    let walk = WalkDir::new(folder).follow_links(true).sort_by_file_name();
    let (mut found, mut seen) = (Vec::new(), rustc_hash::FxHashSet::default());
    for entry in walk.into_iter().filter_entry(is_searched) {
        match entry {
            Ok(entry) if is_shader(&entry) && seen.insert(entry.path().canonicalize().ok()) => {
                found.push(Ok(entry.into_path()))
            }
            Ok(_) => {}
            Err(error) if error.loop_ancestor().is_some() => {}
            Err(error) => found.push(Err(Error::new(error.to_string()))),
        }
    }
    if found.is_empty() {
        found.push(Err(Error::new(format!(
            "there is no .wgsl or .wesl file under {}",
            folder.display()
        ))));
    }
    found
}

fn open(path: &Path) -> Result<File, Error> {
    if path.as_os_str() == "-" {
        File::read("<stdin>", std::io::stdin())
    } else {
        File::open(path)
    }
}

impl Shader {
    /// Reads the shaders at some paths, one at a time.
    ///
    /// The WGSL files among them are read as one shader, and `-` is standard input. Each file with imports, and each
    /// `.wgsl` or `.wesl` file under a folder, is a shader of its own. If [`Options::function`] is set, shaders that
    /// lack it are left out, unless all do.
    pub fn all_at<'a>(
        paths: &[impl AsRef<Path>],
        options: &'a Options,
    ) -> impl Iterator<Item = Result<Self, Error>> + Send + 'a {
        let (folders, files): (Vec<_>, Vec<_>) = paths
            .iter()
            .map(AsRef::as_ref)
            .partition(|path| path.is_dir());
        let is_alone = |file: &Result<File, Error>| file.as_ref().is_ok_and(File::is_wesl);
        let (alone, joined): (Vec<_>, Vec<_>) = files.into_iter().map(open).partition(is_alone);
        let found: Vec<_> = folders.into_iter().flat_map(shaders_under).collect();
        let alone = alone
            .into_iter()
            .chain(found.into_iter().map(|path| File::open(path?)));
        let groups = Some(joined)
            .filter(|files| !files.is_empty())
            .into_iter()
            .chain(alone.map(|file| vec![file]));
        let mut shaders = groups.map(|files| {
            Self::read(
                &files.into_iter().collect::<Result<Vec<_>, _>>()?,
                &options.imports,
            )
        });

        let lacks = |shader: &Self| {
            options
                .function
                .as_deref()
                .is_some_and(|wanted| shader.functions().all(|name| name != wanted))
        };
        let (mut first_lacking, mut is_found) = (None, false);
        std::iter::from_fn(move || {
            for shader in shaders.by_ref() {
                match shader {
                    Ok(shader) if lacks(&shader) => drop(first_lacking.get_or_insert(shader)),
                    shader => {
                        is_found |= shader.is_ok();
                        return Some(shader);
                    }
                }
            }
            first_lacking.take().filter(|_| !is_found).map(Ok)
        })
    }
}
