//! The crate as its users see it.

mod bad_input;
mod bounds;
mod faults;
mod findings;
#[cfg(feature = "wesl")]
mod imports;
mod language;
mod project;
mod samples;

use isoquat_wgsl_check::{Options, Precision, Report, Shader};

fn check_in(precision: Precision, function: Option<&str>, text: &str) -> Report {
    let mut options = Options::default();
    (options.precision, options.function) = (precision, function.map(String::from));
    Shader::parse("test.wgsl", text).unwrap().check(&options)
}

fn check(text: &str) -> Report {
    check_in(Precision::F32, None, text)
}

/// A folder with these files in it.
fn folder(files: &[(&str, &str)]) -> tempfile::TempDir {
    let root = tempfile::tempdir().unwrap();
    for (name, text) in files {
        let path = root.path().join(name);
        std::fs::create_dir_all(path.parent().unwrap()).unwrap();
        std::fs::write(path, text).unwrap();
    }
    root
}

#[track_caller]
fn assert_says(said: impl ToString, phrases: &[&str]) {
    let said = said.to_string();
    for phrase in phrases {
        assert!(said.contains(phrase), "{phrase:?} is not in:\n{said}");
    }
}
