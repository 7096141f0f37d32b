//! Files as people save them, joined into one text.

use std::io::Read;
use std::path::{Path, PathBuf};

use super::comments::{Token, tokens};
use super::guards::refuse_long_chains;
use super::{Shader, dialects};
use crate::error::Error;
use crate::limits::SOURCE_BYTES;
use crate::source::{Sources, decode};

/// The text of one file of a shader, and its name for messages.
#[derive(Clone, Debug)]
pub struct File {
    pub(crate) name: String,
    pub(crate) text: String,
    #[cfg_attr(not(feature = "wesl"), allow(dead_code))]
    pub(crate) path: Option<PathBuf>,
}

/// What a WESL file is linked with. It takes the `wesl` feature.
#[derive(Clone, Debug, Default)]
#[non_exhaustive]
pub struct Imports {
    /// Each package's name and folder. A crate's folder means its `src`. `package` is the file's own package, which is
    /// otherwise the listed one that holds it, or the nearest folder above it that has what it imports.
    pub packages: Vec<(String, PathBuf)>,
    /// Names and values. Each is a value of the module `constants`, and a condition that holds unless it is `false`.
    /// Other conditions are false, unless a name that is used is declared under them. Other constants are 1. The report
    /// says what was assumed.
    pub defines: Vec<(String, String)>,
}

pub(super) fn too_large(what: &str) -> Error {
    Error::new(format!(
        "{what} is larger than the limit of {} MiB",
        SOURCE_BYTES >> 20
    ))
}

impl File {
    /// Text that is already in memory.
    pub fn new(name: &str, text: &str) -> Self {
        let text = text.strip_prefix('\u{feff}').unwrap_or(text);
        // A lone carriage return ends a line in WGSL too.
        Self {
            name: name.into(),
            path: None,
            text: text.replace("\r\n", "\n").replace('\r', "\n"),
        }
    }

    /// Reads a file, as [`read`](Self::read) does.
    pub(crate) fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        let name = path.as_ref().display().to_string();
        let file = std::fs::File::open(&path)
            .map_err(|error| Error::new(format!("cannot read {name}: {error}")))?;
        let path = Some(path.as_ref().into());
        Ok(Self {
            path,
            ..Self::read(&name, file)?
        })
    }

    pub(crate) fn is_wesl(&self) -> bool {
        self.name.ends_with(".wesl") || dialects::wesl_in(self).is_some()
    }

    /// Reads UTF-8 or UTF-16, with or without a byte-order mark. Stray bytes of another encoding may stand in comments.
    pub fn read(name: &str, reader: impl Read) -> Result<Self, Error> {
        let mut bytes = Vec::new();
        let read = reader.take(SOURCE_BYTES as u64 + 1).read_to_end(&mut bytes);
        if read.map_err(|error| Error::new(format!("cannot read {name}: {error}")))? > SOURCE_BYTES
        {
            return Err(too_large(name));
        }
        let text = decode(&bytes);
        if text.contains('\0') {
            let error = Error::new(format!("{name} is not text"));
            return Err(error.note("give the WGSL source, and not SPIR-V or another compiled form"));
        }
        Ok(Self::new(name, &text))
    }
}

/// How many bytes at the start of a file are directives, which WGSL wants before every declaration.
fn directives_end(text: &str) -> usize {
    let mut code = tokens(text).filter(|token| !token.is_comment());
    let mut end = 0;
    while code
        .next()
        .is_some_and(|token| matches!(token.text, "enable" | "requires" | "diagnostic"))
    {
        end = code
            .find(|token| token.text == ";")
            .map_or(end, |Token { start, .. }| start + 1);
    }
    end
}

/// Makes one text of some files, and gives it to `read`.
#[cfg_attr(not(feature = "wesl"), allow(unused_variables))]
pub(super) fn combine(
    files: &[File],
    imports: &Imports,
    read: fn(Sources) -> Result<Shader, Error>,
) -> Result<Shader, Error> {
    if files.iter().map(|file| file.text.len()).sum::<usize>() > SOURCE_BYTES {
        return Err(too_large("the shader"));
    }
    for file in files {
        dialects::refuse_others(file)?;
        refuse_long_chains(file)?;
        let Some(token) = dialects::wesl_in(file) else {
            continue;
        };
        #[cfg(feature = "wesl")]
        if files.len() == 1 {
            return super::linking::link(file, imports, read);
        }
        let error = dialects::error_at(
            file,
            token,
            "this is WESL, whose imports and conditions must be resolved",
        );
        return Err(error.note(match cfg!(feature = "wesl") {
            true => "read the file alone, and it brings in what it imports",
            false => "build with `--features wesl`, and with `--ignore-rust-version` before Rust 1.97.1; or check the WGSL that the `wesl` command makes of it",
        }));
    }
    read(join(files))
}

fn join(files: &[File]) -> Sources {
    let mut sources = Sources::default();
    let ends: Vec<_> = files
        .iter()
        .map(|file| directives_end(&file.text))
        .collect();
    for (file, &end) in files.iter().zip(&ends) {
        let number = sources.add_file(&file.name, &file.text);
        sources.append(number, 0, &file.text[..end]);
    }
    for (number, (file, &end)) in files.iter().zip(&ends).enumerate() {
        sources.append(number, end, &file.text[end..]);
        sources.text.push('\n');
    }
    sources
}
