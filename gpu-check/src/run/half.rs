//! Recorded WGSL in half precision.

use half::f16;
use isoquat_wgsl_check::{Precision, Program, Shader};

use crate::Error;
use crate::check::{Check, Function};

/// Converts each word of `text`. Recorded WGSL has a space on each side of a binary operator.
fn map_words(text: &str, convert: impl Fn(&str) -> String) -> String {
    const BREAKS: [char; 8] = [' ', '\n', ',', ';', '(', ')', '<', '>'];
    let piece = |piece: &str| {
        let word = piece.trim_end_matches(BREAKS);
        convert(word) + &piece[word.len()..]
    };
    text.split_inclusive(BREAKS).map(piece).collect()
}

fn half_type(word: &str) -> String {
    let name = word.trim_start_matches('-');
    let is_composite = (name.starts_with("vec") && name.len() == 5)
        || (name.starts_with("mat") && name.len() == 7);
    match word.strip_suffix('f') {
        Some(stem) if is_composite && stem.ends_with(['2', '3', '4']) => format!("{stem}h"),
        _ => word.into(),
    }
}

/// `text` with every vector and matrix of floats in `f16`.
pub(super) fn in_half_types(text: &str) -> String {
    map_words(text, half_type)
}

/// Recorded functions with every type and literal in `f16`. A literal that is too large for it stops at its end.
pub(super) fn half_precision(functions: &str) -> String {
    let convert = |word: &str| {
        let literal = word
            .strip_suffix('f')
            .filter(|digits| digits.ends_with(|c: char| c.is_ascii_digit()));
        match literal.and_then(|digits| digits.parse().ok()) {
            Some(value) => format!(
                "{:e}h",
                f16::from_f32(value).clamp(f16::MIN, f16::MAX).to_f64()
            ),
            None if word == "f32" => "f16".into(),
            None => half_type(word),
        }
    };
    format!("enable f16;\n{}", map_words(functions, convert))
}

/// The function of a recorded check, from the very text that an adapter gets.
pub(crate) fn half_program(check: &Check, function: &Function) -> Result<Program, Error> {
    let shader = Shader::parse(&check.name, &half_precision(&check.wgsl()))?;
    Ok(shader.program(&function.signature.name, Precision::F32)?)
}
