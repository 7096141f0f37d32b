//! Where tiles are drawn, and which tile a pixel belongs to.
//!
//! Every layout is rows of hexagons, with x and y swapped for flat hexes. A rhombus is a
//! hexagon whose straight sides have no length. Lengths are in half pixels, which makes whole
//! numbers of pixel centres and of the positions of odd-sized diamond tiles.
//!
//! ```text
//!      |<- half_width ->|
//!      .               _-_               -+-        -+-
//!      .        _--''       ''--_         | slant    |
//!      |-''                        ''-|  -+-         | row_step
//!      |                              |              |
//!      |-._                        _.-|  ------------+-
//!           ''--_             _--''
//! ```

use core::marker::PhantomData;

use crate::{
    Error, GridCell, Hex, Iso, MAX_COORD, MAX_PIXEL, MAX_TILE_SIZE, Pixel, Rect, Stagger,
    divisor::Divisor,
    lattice::{Lattice, Pair, within},
};

/// The size and arrangement of tiles in pixels. Use it as [`HexLayout`] or [`IsoLayout`].
///
/// Tiles go where the Tiled editor draws them. A pixel belongs to the tile whose outline contains
/// the pixel's centre. A centre exactly on an outline goes to the lower tile, or to the right-hand
/// one among flat hexes, so every pixel belongs to exactly one tile.
///
/// ```
/// use isoquat_tiles::{IsoLayout, Offset, Pixel, Stagger};
///
/// let layout = IsoLayout::staggered(64, 32, Stagger::OddRows)?;
/// let cell = layout.pick(Pixel::new(5, 5));
/// assert_eq!(cell.to_offset(layout.stagger()), Offset::new(-1, -1));
/// assert_eq!(layout.top_left(cell), Pixel::new(-32, -16));
/// # Ok::<(), isoquat_tiles::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Layout<C> {
    pub(crate) half_width: Divisor,
    pub(crate) row_step: Divisor,
    pub(crate) slant: i32,
    pub(crate) stagger: Stagger,
    /// The top-left corner of cell zero, in half pixels.
    pub(crate) origin: Pair,
    /// Whether tiles of an odd size are drawn where Tiled's isometric renderer rounds them to.
    pub(crate) is_nudged: bool,
    grid: PhantomData<C>,
}

/// A [`Layout`] of hexagons.
///
/// ```
/// use isoquat_tiles::{Hex, HexLayout, Pixel, Stagger};
///
/// let layout = HexLayout::new(40, 40, 20, Stagger::OddRows)?;
/// assert_eq!(layout.top_left(Hex::new(0, 1)), Pixel::new(20, 30));
/// # Ok::<(), isoquat_tiles::Error>(())
/// ```
pub type HexLayout = Layout<Hex>;

/// A [`Layout`] of rhombi.
///
/// ```
/// use isoquat_tiles::{Iso, IsoLayout, Pixel};
///
/// let layout = IsoLayout::diamond(64, 32)?;
/// assert_eq!(layout.pick(Pixel::new(64, 32)), Iso::new(1, 0));
/// # Ok::<(), isoquat_tiles::Error>(())
/// ```
pub type IsoLayout = Layout<Iso>;

/// `?` for `const fn`.
macro_rules! tri {
    ($result:expr) => {
        match $result {
            Ok(value) => value,
            Err(error) => return Err(error),
        }
    };
}

#[inline]
pub(super) const fn check_size(width: u32, height: u32) -> Result<(), Error> {
    if width < 2 || height < 2 || width > MAX_TILE_SIZE || height > MAX_TILE_SIZE {
        return Err(Error::TileSize { width, height });
    }
    Ok(())
}

/// Converts between screen axes and (along a row, across rows).
#[inline]
pub(crate) const fn swap_if<T: Copy>(flat: bool, [x, y]: [T; 2]) -> [T; 2] {
    if flat { [y, x] } else { [x, y] }
}

/// The cell that owns a point of the block at `half` half widths and `row` row steps.
///
/// Each block holds the left or right half of a tile and, above that tile's slanted edge, a corner
/// of a tile in the row before.
#[inline]
pub(super) fn owner<C: GridCell>([half, row]: Pair, above_slant: bool, flat: bool) -> C {
    let (right_half, above) = ((half ^ row) & 1, i32::from(above_slant));
    let cell = C::LATTICE.undouble([half - (right_half ^ above), row - above], false);
    // Flat axial coordinates are pointy ones mirrored in the diagonal, like their pixels.
    swap_if(flat, cell).into()
}

impl Layout<Hex> {
    /// Tiled's hexagonal layout.
    ///
    /// `side` is the length of the two straight sides: the vertical ones of a pointy hex, and the
    /// horizontal ones of a flat hex. The classic 40×40 tile with a row step of 30 has side 20. As
    /// in Tiled 1.10.1 and later, a size that cannot be halved evenly loses a pixel. Earlier versions
    /// place hexes with an odd side differently.
    ///
    /// # Errors
    /// [`Error::TileSize`], or [`Error::HexSide`] if the side is longer than the tile.
    #[inline]
    pub const fn new(width: u32, height: u32, side: u32, stagger: Stagger) -> Result<Self, Error> {
        tri!(check_size(width, height));
        let [along, across] = swap_if(stagger.shifts_columns(), [width, height]);
        if side > across {
            return Err(Error::HexSide { side, max: across });
        }
        let slant = (across - side) & !1;
        Ok(Self::from_half_pixels(
            along & !1,
            slant + 2 * side,
            slant,
            stagger,
        ))
    }
}

impl Layout<Iso> {
    /// Tiled's staggered isometric layout. As in Tiled, an odd size loses a pixel.
    ///
    /// # Errors
    /// [`Error::TileSize`].
    #[inline]
    pub const fn staggered(width: u32, height: u32, stagger: Stagger) -> Result<Self, Error> {
        tri!(check_size(width, height));
        Ok(Self::from_half_pixels(
            width & !1,
            height & !1,
            height & !1,
            stagger,
        ))
    }

    /// A diamond-shaped map with the top-left corner of cell (0, 0) at the origin.
    ///
    /// An odd size puts every other tile on a half pixel.
    ///
    /// # Errors
    /// [`Error::TileSize`].
    #[inline]
    pub const fn diamond(width: u32, height: u32) -> Result<Self, Error> {
        tri!(check_size(width, height));
        Ok(Self::from_half_pixels(width, height, height, Stagger::None))
    }

    /// Tiled's isometric layout: [`diamond`](Self::diamond), moved right so that the left corner
    /// of a map with `map_rows` rows is at x = 0.
    ///
    /// Odd sizes follow Tiled 1.8.2, which picks by the exact outlines but draws up to a pixel off
    /// them: [`top_left`](Self::top_left) is rounded to the right for an odd width, and is the next
    /// whole pixel down for an odd height.
    ///
    /// # Errors
    /// [`Error::TileSize`], or [`Error::PixelRange`] if the map is too large.
    #[inline]
    pub const fn isometric(width: u32, height: u32, map_rows: u32) -> Result<Self, Error> {
        let mut layout = tri!(Self::diamond(width, height));
        layout.is_nudged = (width | height) % 2 == 1;
        // The map's top corner is on a whole pixel.
        layout.with_origin([((map_rows as i64 * width as i64) & !1) - width as i64, 0])
    }

    /// The pixel-art rhombus, which has one full-width row in the middle.
    ///
    /// At 40×21 its rows are 2, 6, … 38, 40, 38, … 2 pixels wide, and map rows are 11 apart. Draw
    /// the usual 40×40 bitmaps at [`image_top_left(cell, 40)`](Self::image_top_left).
    ///
    /// # Errors
    /// [`Error::TileSize`], or [`Error::PixelArtSize`] unless the width is even and the height odd.
    #[inline]
    pub const fn pixel_art(width: u32, height: u32, stagger: Stagger) -> Result<Self, Error> {
        tri!(check_size(width, height));
        if width % 2 == 1 || height.is_multiple_of(2) {
            return Err(Error::PixelArtSize { width, height });
        }
        Ok(Self::from_half_pixels(
            width,
            height + 1,
            height - 1,
            stagger,
        ))
    }
}

impl<C: GridCell> Layout<C> {
    #[inline]
    pub(crate) const fn from_half_pixels(
        half_width: u32,
        row_step: u32,
        slant: u32,
        stagger: Stagger,
    ) -> Self {
        let mut layout = Self {
            half_width: Divisor::new(half_width),
            row_step: Divisor::new(row_step),
            slant: slant as i32,
            stagger,
            origin: [0, 0],
            is_nudged: false,
            grid: PhantomData,
        };
        match stagger {
            Stagger::EvenRows => layout.origin[0] = layout.steps()[0],
            Stagger::EvenColumns => layout.origin[1] = layout.steps()[1],
            _ => {}
        }
        layout
    }

    #[inline]
    pub(crate) const fn with_origin(mut self, [x, y]: [i64; 2]) -> Result<Self, Error> {
        let limit = 2 * MAX_PIXEL as u64;
        if x.unsigned_abs() > limit || y.unsigned_abs() > limit {
            return Err(Error::PixelRange);
        }
        self.origin = [x as i32, y as i32];
        Ok(self)
    }

    /// Whether this is a layout of flat hexes.
    #[inline]
    pub(crate) const fn is_flat(&self) -> bool {
        matches!(C::LATTICE, Lattice::Six) && self.stagger.shifts_columns()
    }

    /// The half pixels in x and y of one step in doubled coordinates.
    #[inline]
    pub(crate) const fn steps(&self) -> Pair {
        swap_if(self.is_flat(), [self.half_width.get(), self.row_step.get()])
    }

    /// The origin that tiles are drawn from, in half pixels.
    #[inline]
    pub(crate) const fn drawn_origin(&self) -> Pair {
        let ([width, height], nudge) = (self.steps(), self.is_nudged as i32);
        [
            self.origin[0] + (width & nudge),
            self.origin[1] + 2 * (height & nudge),
        ]
    }

    /// The layout with every tile moved by `by`.
    ///
    /// # Errors
    /// [`Error::PixelRange`] if that takes cell zero beyond [`MAX_PIXEL`].
    #[inline]
    pub const fn translated(self, by: Pixel) -> Result<Self, Error> {
        let [x, y] = self.origin;
        self.with_origin([x as i64 + 2 * by.x as i64, y as i64 + 2 * by.y as i64])
    }

    /// How cells map to the columns and rows of the map's array.
    #[inline]
    pub const fn stagger(&self) -> Stagger {
        self.stagger
    }

    /// The width and height of the box around one tile's outline.
    #[inline]
    pub const fn tile_size(&self) -> [u32; 2] {
        let across = (self.row_step.get() + self.slant) / 2;
        swap_if(
            self.is_flat(),
            [self.half_width.get() as u32, across as u32],
        )
    }

    /// The top-left corner of the box around the tile's outline. A half pixel is rounded down,
    /// except by [`isometric`](Layout::isometric).
    ///
    /// The tile must lie within [`MAX_PIXEL`] of zero; [`checked_top_left`](Self::checked_top_left)
    /// takes any cell.
    #[inline]
    pub fn top_left(&self, cell: C) -> Pixel {
        self.place_doubled(C::LATTICE.to_doubled(cell.into(), self.is_flat()))
    }

    #[inline]
    pub(crate) const fn place_doubled(&self, [u, v]: Pair) -> Pixel {
        let ([step_x, step_y], [x, y]) = (self.steps(), self.drawn_origin());
        Pixel::new((u * step_x + x) >> 1, (v * step_y + y) >> 1)
    }

    /// As [`top_left`](Self::top_left), or `None` if the corner is beyond [`MAX_PIXEL`].
    #[inline]
    pub fn checked_top_left(&self, cell: C) -> Option<Pixel> {
        if !within(cell.into(), MAX_COORD) {
            return None;
        }
        let [u, v] = C::LATTICE.to_doubled(cell.into(), self.is_flat());
        let ([step_x, step_y], [x, y]) = (self.steps(), self.drawn_origin());
        let x = u.checked_mul(step_x)?.checked_add(x)?;
        let y = v.checked_mul(step_y)?.checked_add(y)?;
        Some(Pixel::new(x >> 1, y >> 1)).filter(|corner| corner.is_in_range())
    }

    /// Where to draw an image `height` pixels high, so that its bottom edge is the tile's.
    #[inline]
    pub fn image_top_left(&self, cell: C, height: u32) -> Pixel {
        self.top_left(cell) + Pixel::new(0, self.tile_size()[1] as i32 - height as i32)
    }

    /// The pixels under an image as wide as the tile and `height` high, which is drawn at
    /// [`image_top_left`](Self::image_top_left). Draw them again when the cell changes.
    #[inline]
    pub fn image_rect(&self, cell: C, height: u32) -> Rect {
        let Pixel { x, y } = self.image_top_left(cell, height);
        Rect::new(x, y, self.tile_size()[0], height)
    }

    /// The pixel in the middle of the tile: its corner plus half its size, rounded down.
    #[inline]
    pub fn center(&self, cell: C) -> Pixel {
        let [width, height] = self.tile_size();
        self.top_left(cell) + Pixel::new(width as i32 / 2, height as i32 / 2)
    }

    /// The cell that `pixel` belongs to.
    ///
    /// The pixel must be within [`MAX_PIXEL`] of zero; [`checked_pick`](Self::checked_pick) takes
    /// any pixel.
    #[inline]
    pub fn pick(&self, pixel: Pixel) -> C {
        let flat = self.is_flat();
        let center = [
            2 * pixel.x + 1 - self.origin[0],
            2 * pixel.y + 1 - self.origin[1],
        ];
        let [along, across] = swap_if(flat, center);
        let (half, into_half) = self.half_width.div_rem(along);
        let (row, into_row) = self.row_step.div_rem(across);
        let half_width = self.half_width.get();
        let right_half = (half ^ row) & 1;
        let from_tip = if right_half == 1 {
            into_half
        } else {
            half_width - into_half
        };
        owner(
            [half, row],
            into_row * half_width < from_tip * self.slant,
            flat,
        )
    }

    /// As [`pick`](Self::pick), or `None` if `pixel` is beyond [`MAX_PIXEL`].
    #[inline]
    pub fn checked_pick(&self, pixel: Pixel) -> Option<C> {
        pixel.is_in_range().then(|| self.pick(pixel))
    }
}
