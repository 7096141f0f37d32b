//! Picking by table, for tiles of any shape.

use super::layout::swap_if;
use crate::{Error, GridCell, Image, Layout, Pixel, lattice::Pair};

/// A table entry that no tile covers. No owner encodes to it.
const GAP: u8 = 0;

/// Picks by the tile's own artwork, through a table of one byte per pixel of a repeating block.
///
/// Where tiles overlap, the one drawn last wins. Where they leave a gap, the layout's outline
/// decides. So every pixel belongs to exactly one tile.
///
/// ```
/// use isoquat_tiles::{Image, Iso, IsoLayout, MouseMap, Pixel, Stagger};
///
/// let layout = IsoLayout::staggered(4, 2, Stagger::OddRows)?;
/// let art = Image::new(b"####....", 4, 2)?;
/// let mut table = [0; 8];
/// let mouse_map = MouseMap::new(layout, art, |&pixel| pixel == b'#', &mut table)?;
/// assert!(mouse_map.is_seamless());
/// assert_eq!(mouse_map.pick(Pixel::new(2, 1)), Iso::new(1, 0));
/// # Ok::<(), isoquat_tiles::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct MouseMap<'a, C> {
    layout: Layout<C>,
    /// For each pixel of a block, its owner's doubled coordinates relative to the block's.
    table: &'a [u8],
    seamless: bool,
}

/// Packs an owner so that tiles that are drawn later compare greater.
fn encode([u, v]: Pair) -> Option<u8> {
    (u.abs() < 8 && v.abs() < 8).then(|| ((v + 8) << 4 | (u + 8)) as u8)
}

#[inline]
fn decode(entry: u8) -> Pair {
    [i32::from(entry & 15) - 8, i32::from(entry >> 4) - 8]
}

impl<C: GridCell> Layout<C> {
    /// The bytes that a [`MouseMap`] for this layout needs: about a tile's width times its height.
    pub const fn mouse_map_len(&self) -> usize {
        (self.half_width.get() * self.row_step.get()) as usize
    }

    /// The doubled coordinates of the block that `pixel` is in, and the pixel's index within it.
    #[inline]
    fn block_of(&self, pixel: Pixel) -> (Pair, usize) {
        // A block spans two steps, so its size in pixels is a step's size in half pixels.
        let [width, height] = swap_if(self.is_flat(), [self.half_width, self.row_step]);
        let from_zero = pixel - self.place_doubled([0, 0]);
        let ((block_x, x), (block_y, y)) =
            (width.div_rem(from_zero.x), height.div_rem(from_zero.y));
        ([2 * block_x, 2 * block_y], (y * width.get() + x) as usize)
    }
}

impl<'a, C: GridCell> MouseMap<'a, C> {
    /// Builds the table in `buffer` from the pixels of `mask` for which `is_solid` is true.
    ///
    /// The mask sits where [`Layout::image_top_left`] puts an image of its height. The buffer
    /// needs [`Layout::mouse_map_len`] bytes, and need not be cleared.
    ///
    /// # Errors
    /// [`Error::BufferTooSmall`] or [`Error::MaskTooLarge`].
    pub fn new<T>(
        layout: Layout<C>,
        mask: Image<'_, T>,
        mut is_solid: impl FnMut(&T) -> bool,
        buffer: &'a mut [u8],
    ) -> Result<Self, Error> {
        let (needed, given) = (layout.mouse_map_len(), buffer.len());
        let table = buffer
            .get_mut(..needed)
            .ok_or(Error::BufferTooSmall { needed, given })?;
        table.fill(GAP);
        let height = mask.size()[1];
        let rise = height as i32 - layout.tile_size()[1] as i32;
        let mut overlaps = false;
        // Every tile is one of these two, moved by whole blocks.
        for [u, v] in [[0, 0], [1, 1]] {
            let corner = layout.place_doubled([u, v]) - Pixel::new(0, rise);
            for y in 0..height {
                let row = mask.row(y).unwrap_or_default();
                for (x, _) in (0..).zip(row).filter(|(_, pixel)| is_solid(pixel)) {
                    let (block, index) = layout.block_of(corner + Pixel::new(x, y as i32));
                    let owner = encode([u - block[0], v - block[1]]).ok_or(Error::MaskTooLarge)?;
                    overlaps |= table[index] != GAP;
                    table[index] = table[index].max(owner);
                }
            }
        }
        let seamless = !overlaps && !table.contains(&GAP);
        Ok(Self {
            layout,
            table,
            seamless,
        })
    }

    /// Whether the mask covers the plane with no gap and no overlap. Use it to check artwork.
    pub const fn is_seamless(&self) -> bool {
        self.seamless
    }

    /// The cell that `pixel` belongs to. It must be within [`MAX_PIXEL`](crate::MAX_PIXEL) of zero.
    #[inline]
    pub fn pick(&self, pixel: Pixel) -> C {
        let (block, index) = self.layout.block_of(pixel);
        match self.table.get(index) {
            None | Some(&GAP) => self.layout.pick(pixel),
            Some(&entry) => {
                let doubled = crate::lattice::add(block, decode(entry));
                C::LATTICE.undouble(doubled, self.layout.is_flat()).into()
            }
        }
    }

    /// As [`pick`](Self::pick), or `None` if `pixel` is beyond [`MAX_PIXEL`](crate::MAX_PIXEL).
    #[inline]
    pub fn checked_pick(&self, pixel: Pixel) -> Option<C> {
        pixel.is_in_range().then(|| self.pick(pixel))
    }
}
