//! Plain square tiles, seen from above.

use super::layout::check_size;
use crate::{Error, Iso, MAX_PIXEL, Pixel, Rect, divisor::Divisor};

/// Tiled's orthogonal layout: [`Iso`] cells as rectangles, with x to the right and y down.
///
/// Its methods mean what those of a [`Layout`](crate::Layout) do, and the map's stagger is
/// [`None`](crate::Stagger::None). Directions keep their iso names, so `SouthEast` is to the right.
///
/// ```
/// use isoquat_tiles::{Iso, Pixel, SquareLayout};
///
/// let layout = SquareLayout::new(16, 16)?;
/// assert_eq!(layout.pick(Pixel::new(-1, 40)), Iso::new(-1, 2));
/// assert_eq!(layout.top_left(Iso::new(-1, 2)), Pixel::new(-16, 32));
/// # Ok::<(), isoquat_tiles::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct SquareLayout {
    width: Divisor,
    height: Divisor,
    origin: Pixel,
}

impl SquareLayout {
    /// Tiles of this size, with the top-left corner of cell (0, 0) at the origin.
    ///
    /// # Errors
    /// [`Error::TileSize`].
    #[inline]
    pub const fn new(width: u32, height: u32) -> Result<Self, Error> {
        if let Err(error) = check_size(width, height) {
            return Err(error);
        }
        Ok(Self {
            width: Divisor::new(width),
            height: Divisor::new(height),
            origin: Pixel::ZERO,
        })
    }

    /// The layout with every tile moved by `by`.
    ///
    /// # Errors
    /// [`Error::PixelRange`] if that takes cell zero beyond [`MAX_PIXEL`].
    #[inline]
    pub const fn translated(mut self, by: Pixel) -> Result<Self, Error> {
        self.origin = Pixel::new(
            self.origin.x.saturating_add(by.x),
            self.origin.y.saturating_add(by.y),
        );
        if self.origin.is_in_range() {
            Ok(self)
        } else {
            Err(Error::PixelRange)
        }
    }

    /// The width and height of a tile.
    #[inline]
    pub const fn tile_size(&self) -> [u32; 2] {
        [self.width.get() as u32, self.height.get() as u32]
    }

    /// The tile's top-left corner, which must lie within [`MAX_PIXEL`] of zero.
    #[inline]
    pub fn top_left(&self, cell: Iso) -> Pixel {
        self.origin + Pixel::new(cell.x * self.width.get(), cell.y * self.height.get())
    }

    /// The pixel in the middle of the tile: its corner plus half its size, rounded down.
    #[inline]
    pub fn center(&self, cell: Iso) -> Pixel {
        self.top_left(cell) + Pixel::new(self.width.get() / 2, self.height.get() / 2)
    }

    /// The cell that `pixel` belongs to. It must be within [`MAX_PIXEL`] of zero.
    #[inline]
    pub fn pick(&self, pixel: Pixel) -> Iso {
        let Pixel { x, y } = pixel - self.origin;
        Iso::new(self.width.div_rem(x).0, self.height.div_rem(y).0)
    }

    /// The cells whose tiles reach into `viewport`, row by row, which is from back to front.
    ///
    /// `overhang` is how far the tallest image rises above its tile. The viewport is cut off at
    /// [`MAX_PIXEL`].
    pub fn visible(
        &self,
        viewport: Rect,
        overhang: u32,
    ) -> impl Iterator<Item = Iso> + Clone + use<> {
        const SIDE: u32 = 2 * MAX_PIXEL as u32 + 1;
        let height = viewport.height.saturating_add(overhang);
        let reach =
            Rect { height, ..viewport }.intersection(Rect::new(-MAX_PIXEL, -MAX_PIXEL, SIDE, SIDE));
        let (xs, ys) = reach
            .filter(|_| viewport.height > 0)
            .map_or((0..0, 0..0), |reach| {
                let corner = Pixel::new(reach.x, reach.y);
                let across = Pixel::new(reach.width as i32 - 1, reach.height as i32 - 1);
                let (first, last) = (self.pick(corner), self.pick(corner + across));
                (first.x..last.x + 1, first.y..last.y + 1)
            });
        ys.flat_map(move |y| xs.clone().map(move |x| Iso::new(x, y)))
    }
}
