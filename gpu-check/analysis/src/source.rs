//! The files of a shader, joined into the one text that naga reads, and places in them.

use std::ops::Range;

use serde::{Deserialize, Serialize};

/// A line longer than this is shown in part.
const EXCERPT_CHARACTERS: usize = 160;

/// A stretch of one line of a file.
#[derive(Clone, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Place {
    /// The name that the file was given.
    pub file: String,
    /// From 1.
    pub line: usize,
    /// In characters, from 1.
    pub column: usize,
    /// In characters. It stops at the end of the line.
    pub length: usize,
    /// The line, or the part of a long one that holds the place. Control characters are replaced.
    pub excerpt: String,
    /// The column at which the excerpt begins.
    pub excerpt_column: usize,
}

impl Place {
    /// The excerpt in three parts: before the place, the place itself, and after it.
    pub fn split(&self) -> [&str; 3] {
        let byte = |count| {
            self.excerpt
                .char_indices()
                .nth(count)
                .map_or(self.excerpt.len(), |(at, _)| at)
        };
        let before = self.column.saturating_sub(self.excerpt_column);
        let (start, end) = (byte(before), byte(before.saturating_add(self.length)));
        [
            &self.excerpt[..start],
            &self.excerpt[start..end],
            &self.excerpt[end..],
        ]
    }
}

impl std::fmt::Display for Place {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        write!(f, "{}:{}:{}", printable(&self.file), self.line, self.column)
    }
}

/// Text with each character replaced that could move a terminal's cursor or reorder what it shows.
pub(crate) fn printable(text: &str) -> String {
    let is_hidden = |c: char| {
        (c.is_control() && c != '\t')
            || matches!(c, '\u{2028}'..='\u{202e}' | '\u{2066}'..='\u{2069}')
    };
    text.replace(is_hidden, "\u{fffd}")
}

/// UTF-8 or UTF-16, with or without a byte-order mark.
pub(crate) fn decode(bytes: &[u8]) -> String {
    let wide = |unit: fn([u8; 2]) -> u16| {
        let units: Vec<_> = bytes.as_chunks().0.iter().copied().map(unit).collect();
        String::from_utf16_lossy(&units)
    };
    let text = match bytes {
        [0xff, 0xfe, ..] | [1..=127, 0, ..] => wide(u16::from_le_bytes),
        [0xfe, 0xff, ..] | [0, 1..=127, ..] => wide(u16::from_be_bytes),
        _ => String::from_utf8_lossy(bytes).into(),
    };
    text.trim_start_matches('\u{feff}').into()
}

#[derive(Clone, Debug)]
struct File {
    name: String,
    text: String,
    line_starts: Vec<usize>,
}

/// A stretch of the joined text, up to the next one, that comes from `offset` in a file.
#[derive(Clone, Copy, Debug)]
struct Piece {
    start: usize,
    file: usize,
    offset: usize,
}

#[derive(Clone, Debug, Default)]
pub(crate) struct Sources {
    pub text: String,
    files: Vec<File>,
    pieces: Vec<Piece>,
    /// Where the text is not the file's own: the offset in the file at which each stretch ends.
    ends: rustc_hash::FxHashMap<usize, usize>,
}

impl Sources {
    /// Adds a file, but none of its text yet, and returns its number.
    pub(crate) fn add_file(&mut self, name: &str, text: &str) -> usize {
        let breaks = text.match_indices('\n').map(|(at, _)| at + 1);
        self.files.push(File {
            name: name.into(),
            text: text.into(),
            line_starts: std::iter::once(0).chain(breaks).collect(),
        });
        self.files.len() - 1
    }

    /// Appends `text`, which stands for what a file has from `offset` on.
    pub(crate) fn append(&mut self, file: usize, offset: usize, text: &str) {
        self.pieces.push(Piece {
            start: self.text.len(),
            file,
            offset,
        });
        self.text += text;
    }

    /// Appends another form of part of a file. Each pair is a span of `text`, and the span of the file that it stands for.
    #[cfg(feature = "wesl")]
    pub(crate) fn append_rewritten(
        &mut self,
        file: usize,
        text: &str,
        mut pairs: Vec<(Range<usize>, Range<usize>)>,
    ) {
        pairs.sort_by_key(|(ours, theirs)| (ours.start, theirs.start));
        for (ours, theirs) in pairs {
            self.pieces.push(Piece {
                start: self.text.len() + ours.start,
                file,
                offset: theirs.start,
            });
            self.ends.insert(self.text.len() + ours.end, theirs.end);
        }
        self.text += text;
    }

    pub(crate) fn is_rewritten(&self) -> bool {
        !self.ends.is_empty()
    }

    /// The text of each file, by its number.
    pub(crate) fn texts(&self) -> impl Iterator<Item = &str> {
        self.files.iter().map(|file| file.text.as_str())
    }

    /// The file and the bytes of it that some bytes of the joined text stand for.
    fn origin(&self, span: &Range<usize>) -> Option<(usize, Range<usize>)> {
        let after = self
            .pieces
            .partition_point(|piece| piece.start <= span.start);
        let piece = self.pieces.get(after.saturating_sub(1))?;
        let start = piece.offset + span.start.saturating_sub(piece.start);
        let end = self.ends.get(&span.end).copied();
        Some((piece.file, start..end.unwrap_or(start + span.len())))
    }

    /// The place of some bytes of the joined text.
    pub(crate) fn place(&self, span: &Range<usize>) -> Place {
        self.origin(span)
            .map_or_else(Place::default, |(file, span)| self.place_in(file, span))
    }

    /// The place of some bytes of one file.
    pub(crate) fn place_in(&self, file: usize, span: Range<usize>) -> Place {
        let File {
            name,
            text,
            line_starts,
        } = &self.files[file];
        let start = span.start.min(text.trim_end().len());
        let line = line_starts.partition_point(|&at| at <= start);
        let line_start = line_starts[line - 1];
        let whole = text[line_start..].lines().next().unwrap_or_default();
        let count_before = |end: usize| {
            let before = whole
                .char_indices()
                .take_while(|(at, _)| line_start + at < end);
            before.count()
        };
        let before = count_before(start);
        let is_short = whole.chars().nth(EXCERPT_CHARACTERS).is_none();
        let skipped = if is_short {
            0
        } else {
            before.saturating_sub(EXCERPT_CHARACTERS / 4)
        };
        let excerpt: String = whole
            .chars()
            .skip(skipped)
            .take(EXCERPT_CHARACTERS)
            .collect();
        Place {
            file: name.clone(),
            line,
            column: before + 1,
            length: count_before(span.end).saturating_sub(before).max(1),
            excerpt: printable(&excerpt),
            excerpt_column: skipped + 1,
        }
    }

    /// Source text for a message, on one line and of a limited length.
    pub(crate) fn quote(&self, span: &Range<usize>) -> String {
        let text = self
            .origin(span)
            .and_then(|(file, span)| self.files[file].text.get(span));
        let words: Vec<_> = text.unwrap_or_default().split_whitespace().collect();
        let text = words.join(" ");
        match text.char_indices().nth(60) {
            Some((end, _)) => printable(&text[..end]) + "…",
            None => printable(&text),
        }
    }
}
