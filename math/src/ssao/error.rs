//! Why SSAO could not run.

use core::fmt;

/// A setting, camera or buffer that SSAO cannot use. Nothing has been written when one is returned.
///
/// ```
/// use isoquat_math::ssao::{Error, Preset, Settings, Ssao};
/// use isoquat_math::{Clip, Mat4};
///
/// let projection = Mat4::perspective(1.0, 1.0, 0.1, 100.0, Clip::WEBGPU);
/// let refused = Ssao::new(&Settings::new(Preset::Low, 0.5), &projection, Clip::WEBGPU, 0, 64);
/// assert_eq!(refused, Err(Error::ImageSize));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Error {
    /// A field of [`Settings`](super::Settings) is out of range.
    Setting {
        /// The field.
        name: &'static str,
        /// What it must be.
        rule: &'static str,
    },
    /// The matrix is not a perspective or orthographic projection in the given convention.
    Projection,
    /// A side of the image is zero, or above [`Ssao::MAX_SIDE`](super::Ssao::MAX_SIDE).
    ImageSize,
    /// A buffer has the wrong length.
    BufferLength {
        /// The buffer.
        name: &'static str,
        /// The length that it must have.
        expected: usize,
        /// The length that it has.
        found: usize,
    },
    /// The settings ask for back faces, and the G-buffer has none.
    NoBackFaces,
    /// The range of rows runs backwards, or past the image.
    Rows,
}

impl Error {
    pub(super) fn check_length(
        name: &'static str,
        expected: usize,
        found: usize,
    ) -> Result<(), Self> {
        if expected == found {
            Ok(())
        } else {
            Err(Self::BufferLength {
                name,
                expected,
                found,
            })
        }
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Setting { name, rule } => write!(f, "`{name}` must be {rule}"),
            Self::Projection => f.write_str("the matrix is not a perspective or orthographic projection in this clip convention"),
            Self::ImageSize => write!(f, "each side of the image must be from 1 to {}", super::Ssao::MAX_SIDE),
            Self::BufferLength { name, expected, found } => write!(f, "`{name}` has {found} values, and must have {expected}"),
            Self::NoBackFaces => f.write_str("the settings ask for back faces, and the G-buffer has none"),
            Self::Rows => f.write_str("the range of rows runs backwards, or past the image"),
        }
    }
}

impl core::error::Error for Error {}
