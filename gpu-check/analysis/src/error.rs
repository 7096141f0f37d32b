//! Why a shader cannot be read or run.

use codespan_reporting::diagnostic::Severity;
use serde::{Deserialize, Serialize};

use crate::diagnostic::Diagnostic;
use crate::source::Place;

/// Bad input: a syntax error, a malformed domain, something that cannot be modelled, or a limit that was passed.
///
/// `Display` shows the line, as a compiler does.
#[derive(Clone, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Error {
    /// What is wrong.
    pub message: String,
    /// Where, if it has a place.
    pub place: Option<Box<Place>>,
    /// More about it, or what to do.
    pub notes: Vec<String>,
}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self {
            message: message.into(),
            place: None,
            notes: Vec::new(),
        }
    }

    pub(crate) fn at(self, place: Place) -> Self {
        Self {
            place: Some(place.into()),
            ..self
        }
    }

    pub(crate) fn render(&self, colour: bool) -> String {
        let message = self.message.clone();
        Diagnostic {
            severity: Severity::Error,
            message,
            place: self.place.as_deref(),
            label: "",
            notes: &self.notes,
        }
        .render(colour)
    }

    pub(crate) fn note(mut self, note: impl Into<String>) -> Self {
        self.notes.push(note.into());
        self
    }
}

impl std::fmt::Display for Error {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.write_str(self.render(false).trim_end())
    }
}

// `unwrap` in a test then shows the line too.
impl std::fmt::Debug for Error {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "\n{self}")
    }
}

impl std::error::Error for Error {}
