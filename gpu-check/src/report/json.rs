//! The JSON form, which every later release must be able to read.

use serde::Deserialize;
use serde::de::IgnoredAny;

use crate::{Error, Report};

/// Raise this when an older release could not read a new report, as with a new enum variant. A new field takes
/// `#[serde(default)]` and needs no new version.
pub(super) const FORMAT_VERSION: u32 = 1;

impl Report {
    /// The size of the largest report that [`from_json`](Self::from_json) reads: 64 MB.
    pub const MAX_JSON_BYTES: usize = 64_000_000;

    /// The report as JSON, with its format version.
    pub fn to_json(&self) -> String {
        serde_json::to_string_pretty(self).expect("a report has only string keys") + "\n"
    }

    /// Reads a report of this or any earlier release. It may be UTF-8, or UTF-16 with a byte-order mark.
    ///
    /// # Errors
    ///
    /// [`Error::Input`] if it is damaged, too large, or from a release with a newer format.
    pub fn from_json(bytes: &[u8]) -> Result<Self, Error> {
        #[derive(Deserialize)]
        struct Header {
            format_version: Option<u64>,
            findings: Option<IgnoredAny>,
        }

        let refuse = |cause: String| Err(Error::Input(cause));
        if bytes.len() > Self::MAX_JSON_BYTES {
            return refuse("the file is over 64 MB, which is the limit for a report".into());
        }
        let text = decode(bytes)
            .map_err(|cause| Error::Input(format!("the report is damaged: {cause}")))?;
        if !text.trim_start().starts_with('{') {
            let cause = if text.trim().is_empty() {
                "it is empty"
            } else if text.starts_with("version https://git-lfs.") {
                "it is a Git LFS pointer"
            } else if text.trim_start().starts_with('<') {
                "it is XML or a web page, and only the JSON form is read"
            } else {
                "it is not a JSON object"
            };
            return refuse(format!("this is not a gpu-check report: {cause}"));
        }
        let damaged = |error| Error::Input(format!("the report is damaged: {error}"));
        let header: Header = serde_json::from_str(&text).map_err(damaged)?;
        match header.format_version {
            Some(_) if header.findings.is_some() => {
                refuse("this is the report of a shader, not of an adapter".into())
            }
            None | Some(0) => {
                refuse("this is not a gpu-check report: it has no format_version".into())
            }
            Some(newer) if newer > FORMAT_VERSION.into() => refuse(format!(
                "the report has format version {newer}, and this gpu-check reads up to {FORMAT_VERSION}: upgrade it"
            )),
            Some(_) => serde_json::from_str(&text).map_err(damaged),
        }
    }
}

/// PowerShell's redirection and Notepad's "Unicode" write UTF-16.
fn decode(bytes: &[u8]) -> Result<String, String> {
    let (units, unit): (_, fn([u8; 2]) -> u16) = match bytes {
        [0xff, 0xfe, rest @ ..] => (rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => (rest, u16::from_be_bytes),
        _ => {
            let text =
                str::from_utf8(bytes).map_err(|error| format!("it is not UTF-8: {error}"))?;
            return Ok(text.trim_start_matches('\u{feff}').into());
        }
    };
    let units: Vec<u16> = units.as_chunks().0.iter().copied().map(unit).collect();
    String::from_utf16(&units).map_err(|error| error.to_string())
}

#[cfg(test)]
mod tests {
    use crate::Report;

    #[test]
    fn a_message_that_quotes_a_file_has_no_control_characters() {
        let json = br#"{"format_version": 1, "rows": [{"verdict": "\u001b[2J"}]}"#;
        let message = Report::from_json(json).unwrap_err().to_string();
        assert!(message.contains("\u{fffd}[2J"), "{message:?}");
    }
}
