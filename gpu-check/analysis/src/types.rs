//! The types of WGSL values.

use std::fmt;
use std::sync::Arc;

/// The type of one number.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Kind {
    /// `f32`.
    F32,
    /// `f16`.
    F16,
    /// `i32`.
    I32,
    /// `u32`.
    U32,
    /// `bool`.
    Bool,
}

impl Kind {
    pub(crate) fn is_float(self) -> bool {
        matches!(self, Self::F32 | Self::F16)
    }

    /// The least and the greatest finite value.
    pub(crate) fn limits(self) -> [f64; 2] {
        match self {
            Self::F32 => [f32::MIN.into(), f32::MAX.into()],
            Self::F16 => [-65504.0, 65504.0],
            Self::I32 => [i32::MIN.into(), i32::MAX.into()],
            Self::U32 => [0.0, u32::MAX.into()],
            Self::Bool => [0.0, 1.0],
        }
    }

    /// The shortest text that gives the same value again.
    pub(crate) fn show(self, value: f64) -> String {
        match self {
            Self::F32 if (1e7..1e16).contains(&value.abs()) => format!("{value:?}"),
            Self::F32 => format!("{:?}", value as f32),
            Self::F16 => {
                let rounded = (0..5).filter_map(|digits| format!("{value:.digits$e}").parse().ok());
                let same = |short: &f64| half::f16::from_f64(*short) == half::f16::from_f64(value);
                format!("{:?}", rounded.into_iter().find(same).unwrap_or(value))
            }
            Self::Bool => (value != 0.0).to_string(),
            _ => value.to_string(),
        }
    }
}

/// Rounded to so many significant digits.
pub(crate) fn with_digits(value: f64, digits: usize) -> f64 {
    format!("{value:.*e}", digits - 1).parse().unwrap_or(value)
}

/// A number as a person would write it.
pub(crate) fn short(value: f64) -> String {
    let value = with_digits(value, 7) + 0.0;
    if value == 0.0 || (1e-3..1e7).contains(&value.abs()) {
        value.to_string()
    } else {
        format!("{value:e}")
    }
}

impl fmt::Display for Kind {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(["f32", "f16", "i32", "u32", "bool"][*self as usize])
    }
}

/// The type of a parameter or a result.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Type {
    /// One number.
    Scalar(Kind),
    /// Two to four numbers.
    Vector(Kind, usize),
    /// The number of columns, then of rows.
    Matrix(Kind, usize, usize),
    /// An element type and a length, which is `None` if the pipeline sets it.
    Array(Arc<Type>, Option<usize>),
    /// A name and the members.
    Struct(Arc<str>, Arc<[(String, Type)]>),
    /// A pointer, a texture or a sampler.
    Opaque,
}

impl Type {
    /// How many numbers a value holds. It stops at `usize::MAX`.
    pub(crate) fn count(&self) -> usize {
        match self {
            Self::Scalar(_) => 1,
            Self::Vector(_, size) => *size,
            Self::Matrix(_, columns, rows) => columns * rows,
            Self::Array(element, length) => element.count().saturating_mul(length.unwrap_or(0)),
            Self::Struct(_, members) => members
                .iter()
                .fold(0, |sum, (_, member)| sum.saturating_add(member.count())),
            Self::Opaque => 0,
        }
    }

    /// The kind of a scalar, vector or matrix.
    pub(crate) fn kind(&self) -> Option<Kind> {
        match self {
            Self::Scalar(kind) | Self::Vector(kind, _) | Self::Matrix(kind, ..) => Some(*kind),
            _ => None,
        }
    }

    /// The kind of each number.
    pub(crate) fn kinds(&self) -> Vec<Kind> {
        match self.kind() {
            Some(kind) => vec![kind; self.count()],
            None => (0..self.length().unwrap_or(0))
                .flat_map(|index| self.part(index).kinds())
                .collect(),
        }
    }

    pub(crate) fn is_plain(&self) -> bool {
        *self != Self::Opaque
    }

    /// How many direct parts it has.
    pub(crate) fn length(&self) -> Option<usize> {
        match self {
            Self::Vector(_, length) | Self::Matrix(_, length, _) => Some(*length),
            Self::Array(_, length) => *length,
            Self::Struct(_, members) => Some(members.len()),
            Self::Scalar(_) | Self::Opaque => None,
        }
    }

    pub(crate) fn part(&self, index: usize) -> Type {
        match self {
            Self::Vector(kind, _) => Self::Scalar(*kind),
            Self::Matrix(kind, _, rows) => Self::Vector(*kind, *rows),
            Self::Array(element, _) => (**element).clone(),
            Self::Struct(_, members) => members[index].1.clone(),
            Self::Scalar(_) | Self::Opaque => Self::Opaque,
        }
    }

    /// How many numbers come before a part.
    pub(crate) fn offset_of(&self, index: usize) -> usize {
        match self {
            Self::Struct(_, members) => members[..index].iter().map(|(_, ty)| ty.count()).sum(),
            _ => self.part(0).count() * index,
        }
    }

    /// A scalar, vector or matrix as text.
    pub(crate) fn show(&self, numbers: &[String]) -> String {
        match self {
            Self::Vector(_, size) => format!("vec{size}({})", numbers.join(", ")),
            Self::Matrix(_, columns, rows) => {
                format!("mat{columns}x{rows}({})", numbers.join(", "))
            }
            _ => numbers.join(", "),
        }
    }

    /// What selects one number of a scalar, vector or matrix.
    pub(crate) fn selector(&self, index: usize) -> String {
        match self {
            Self::Vector(..) => format!(".{}", &"xyzw"[index..=index]),
            Self::Matrix(_, _, rows) => format!("[{}][{}]", index / rows, index % rows),
            _ => String::new(),
        }
    }
}

/// The width at which floats are judged.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Precision {
    /// As the shader is written.
    #[default]
    F32,
    /// Every `f32` as an `f16`, as `mediump` may have it. A shader that uses `f16` itself stays as it is written.
    F16,
}
