//! The error of constructors and of drawing.

use core::fmt;

use crate::{MAX_COORD, MAX_PIXEL, MAX_TILE_SIZE};

/// Why a layout, area, map or image could not be made.
///
/// ```
/// use isoquat_tiles::{Error, IsoLayout};
///
/// assert_eq!(IsoLayout::diamond(0, 32), Err(Error::TileSize { width: 0, height: 32 }));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Error {
    /// A tile's width or height is under 2 or over [`MAX_TILE_SIZE`].
    TileSize {
        /// The width that was given.
        width: u32,
        /// The height that was given.
        height: u32,
    },
    /// A hex's straight side is longer than the tile.
    HexSide {
        /// The side length that was given.
        side: u32,
        /// The tile's size along that side.
        max: u32,
    },
    /// A pixel-art rhombus does not have an even width and an odd height.
    PixelArtSize {
        /// The width that was given.
        width: u32,
        /// The height that was given.
        height: u32,
    },
    /// A float size or zoom is not positive, or a size or position is not finite.
    FloatGeometry,
    /// A layout's origin is further than [`MAX_PIXEL`] from zero.
    PixelRange,
    /// An area has no cells, or more than 2²⁸.
    AreaSize {
        /// The number of columns that was given.
        cols: u32,
        /// The number of rows that was given.
        rows: u32,
    },
    /// An area has cells further than [`MAX_COORD`] from zero.
    CoordinateRange,
    /// An area wraps across an odd number of staggered rows or columns, so its ends do not mesh.
    OddWrap,
    /// A slice has too few elements.
    BufferTooSmall {
        /// The least length that works.
        needed: usize,
        /// The slice's length.
        given: usize,
    },
    /// An image is wider than its stride, or is wider or higher than [`MAX_PIXEL`].
    ImageSize,
    /// A tile and its mask differ in size.
    MaskMismatch,
    /// A mouse map's mask reaches more than about three tiles beyond its own.
    MaskTooLarge,
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match *self {
            Self::TileSize { width, height } => write!(
                f,
                "a tile of {width}x{height} pixels is impossible: each side must be 2 to {MAX_TILE_SIZE}"
            ),
            Self::HexSide { side, max } => {
                write!(
                    f,
                    "a hex side of {side} pixels does not fit in a tile of {max}"
                )
            }
            Self::PixelArtSize { width, height } => write!(
                f,
                "a pixel-art rhombus needs an even width and an odd height, not {width}x{height}"
            ),
            Self::FloatGeometry => {
                f.write_str("sizes and zooms must be positive and finite, and positions finite")
            }
            Self::PixelRange => {
                write!(
                    f,
                    "the layout's origin is more than {MAX_PIXEL} pixels from zero"
                )
            }
            Self::AreaSize { cols, rows } => {
                write!(f, "an area must have 1 to 2^28 cells, not {cols}x{rows}")
            }
            Self::CoordinateRange => write!(f, "the area has coordinates beyond {MAX_COORD}"),
            Self::OddWrap => f.write_str(
                "wrapping across staggered rows or columns needs an even number of them",
            ),
            Self::BufferTooSmall { needed, given } => {
                write!(
                    f,
                    "the buffer has {given} elements, but {needed} are needed"
                )
            }
            Self::ImageSize => write!(
                f,
                "an image must be no wider than its stride, and at most {MAX_PIXEL} pixels each way"
            ),
            Self::MaskMismatch => f.write_str("the tile and its mask differ in size"),
            Self::MaskTooLarge => f.write_str("the mask reaches too far beyond its own tile"),
        }
    }
}

impl core::error::Error for Error {}
