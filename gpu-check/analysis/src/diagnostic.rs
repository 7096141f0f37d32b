//! A message with its line of source, as a compiler shows it.

use std::ops::Range;

use codespan_reporting::diagnostic::{self, Label, Severity};
use codespan_reporting::files::{self, Files};
use codespan_reporting::term::{self, termcolor::Buffer};

use crate::source::{Place, printable};

pub(crate) struct Diagnostic<'a> {
    pub severity: Severity,
    pub message: String,
    pub place: Option<&'a Place>,
    /// Written beside the marked text.
    pub label: &'a str,
    pub notes: &'a [String],
}

impl Diagnostic<'_> {
    pub(crate) fn render(&self, colour: bool) -> String {
        let nowhere = Place::default();
        let excerpt = Excerpt(self.place.unwrap_or(&nowhere));
        let label = Label::primary((), excerpt.marked()).with_message(printable(self.label));
        let diagnostic = diagnostic::Diagnostic::new(self.severity)
            .with_message(printable(&self.message))
            .with_labels_iter(self.place.map(|_| label))
            .with_notes_iter(self.notes.iter().map(|note| printable(note)));
        let mut buffer = if colour {
            Buffer::ansi()
        } else {
            Buffer::no_color()
        };
        match term::emit_to_write_style(
            &mut buffer,
            &term::Config::default(),
            &excerpt,
            &diagnostic,
        ) {
            Ok(()) => String::from_utf8_lossy(buffer.as_slice()).into(),
            Err(_) => printable(&self.message) + "\n",
        }
    }
}

/// The excerpt of a place, as a file of one line that has the true line and column numbers.
struct Excerpt<'a>(&'a Place);

impl Excerpt<'_> {
    fn marked(&self) -> Range<usize> {
        let [before, marked, _] = self.0.split();
        before.len()..before.len() + marked.len()
    }
}

impl<'a> Files<'a> for Excerpt<'a> {
    type FileId = ();
    type Name = String;
    type Source = &'a str;

    fn name(&self, (): ()) -> Result<String, files::Error> {
        Ok(printable(&self.0.file))
    }

    fn source(&self, (): ()) -> Result<&'a str, files::Error> {
        Ok(&self.0.excerpt)
    }

    fn line_index(&self, (): (), _: usize) -> Result<usize, files::Error> {
        Ok(0)
    }

    fn line_number(&self, (): (), _: usize) -> Result<usize, files::Error> {
        Ok(self.0.line)
    }

    fn column_number(&self, (): (), _: usize, _: usize) -> Result<usize, files::Error> {
        Ok(self.0.column)
    }

    fn line_range(&self, (): (), index: usize) -> Result<Range<usize>, files::Error> {
        match index {
            0 => Ok(0..self.0.excerpt.len()),
            given => Err(files::Error::LineTooLarge { given, max: 0 }),
        }
    }
}
