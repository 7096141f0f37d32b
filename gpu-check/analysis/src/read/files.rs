//! Files as people save them, joined into one text.

use std::io::Read;
use std::path::Path;

use super::comments::{Token, tokens};
use crate::error::Error;
use crate::limits::SOURCE_BYTES;
use crate::source::Sources;

/// The text of one file of a shader, and its name for messages.
#[derive(Clone, Debug)]
pub struct File {
    pub(crate) name: String,
    pub(crate) text: String,
}

fn too_large(what: &str) -> Error {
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
            text: text.replace("\r\n", "\n").replace('\r', "\n"),
        }
    }

    /// Reads a file, as [`read`](Self::read) does.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        let name = path.as_ref().display().to_string();
        let file = std::fs::File::open(path)
            .map_err(|error| Error::new(format!("cannot read {name}: {error}")))?;
        Self::read(&name, file)
    }

    /// Reads UTF-8 or UTF-16, with or without a byte-order mark. Stray bytes of another encoding may stand in comments.
    pub fn read(name: &str, reader: impl Read) -> Result<Self, Error> {
        let mut bytes = Vec::new();
        let read = reader.take(SOURCE_BYTES as u64 + 1).read_to_end(&mut bytes);
        if read.map_err(|error| Error::new(format!("cannot read {name}: {error}")))? > SOURCE_BYTES
        {
            return Err(too_large(name));
        }
        let wide = |unit: fn([u8; 2]) -> u16| {
            let units: Vec<_> = bytes.as_chunks().0.iter().copied().map(unit).collect();
            String::from_utf16_lossy(&units)
        };
        let text = match bytes[..] {
            [0xff, 0xfe, ..] | [1..=127, 0, ..] => wide(u16::from_le_bytes),
            [0xfe, 0xff, ..] | [0, 1..=127, ..] => wide(u16::from_be_bytes),
            _ => String::from_utf8_lossy(&bytes).into(),
        };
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

pub(super) fn join(files: &[File]) -> Result<Sources, Error> {
    if files.iter().map(|file| file.text.len()).sum::<usize>() > SOURCE_BYTES {
        return Err(too_large("the shader"));
    }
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
    Ok(sources)
}
