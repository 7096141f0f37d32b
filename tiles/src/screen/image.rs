//! Borrowed bitmaps, and drawing one onto another.

use core::ops::{BitAnd, BitOr, Range};

use crate::{Error, MAX_PIXEL, Pixel, Rect};

/// Where a bitmap's rows are in its slice.
#[derive(Clone, Copy, Debug)]
struct Rows {
    width: u32,
    height: u32,
    stride: usize,
}

impl Rows {
    const fn new(width: u32, height: u32, stride: usize, given: usize) -> Result<Self, Error> {
        if width > MAX_PIXEL as u32 || height > MAX_PIXEL as u32 || width as usize > stride {
            return Err(Error::ImageSize);
        }
        // The last row needs no padding.
        let needed = match height.checked_sub(1) {
            Some(before_last) => stride
                .saturating_mul(before_last as usize)
                .saturating_add(width as usize),
            None => 0,
        };
        if given < needed {
            return Err(Error::BufferTooSmall { needed, given });
        }
        Ok(Self {
            width,
            height,
            stride,
        })
    }

    #[inline]
    fn run(self, x: u32, y: u32, length: u32) -> Range<usize> {
        let start = y as usize * self.stride + x as usize;
        start..start + length as usize
    }
}

/// A borrowed bitmap of any pixel type: a tile, a mask or a whole sheet of them.
///
/// ```
/// use isoquat_tiles::{Image, Rect};
///
/// let sheet = Image::new(&[1, 2, 3, 4, 5, 6, 7, 8], 4, 2)?;
/// let second_tile = sheet.crop(Rect::new(2, 0, 2, 2)).unwrap();
/// assert_eq!(second_tile.row(1), Some(&[7, 8][..]));
/// # Ok::<(), isoquat_tiles::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Image<'a, T> {
    pixels: &'a [T],
    rows: Rows,
}

impl<'a, T> Image<'a, T> {
    /// An image whose rows follow each other with no gap.
    ///
    /// # Errors
    /// [`Error::BufferTooSmall`] or [`Error::ImageSize`].
    pub const fn new(pixels: &'a [T], width: u32, height: u32) -> Result<Self, Error> {
        Self::with_stride(pixels, width, height, width as usize)
    }

    /// An image whose rows start `stride` elements apart.
    ///
    /// # Errors
    /// [`Error::BufferTooSmall`] or [`Error::ImageSize`].
    pub const fn with_stride(
        pixels: &'a [T],
        width: u32,
        height: u32,
        stride: usize,
    ) -> Result<Self, Error> {
        match Rows::new(width, height, stride, pixels.len()) {
            Ok(rows) => Ok(Self { pixels, rows }),
            Err(error) => Err(error),
        }
    }

    /// The width and height.
    pub const fn size(&self) -> [u32; 2] {
        [self.rows.width, self.rows.height]
    }

    /// Row `y`, or `None` past the last one.
    pub fn row(&self, y: u32) -> Option<&'a [T]> {
        (y < self.rows.height).then(|| &self.pixels[self.rows.run(0, y, self.rows.width)])
    }

    /// The part inside `rect`, or `None` if `rect` is empty or sticks out.
    pub fn crop(&self, rect: Rect) -> Option<Self> {
        let Rect {
            x,
            y,
            width,
            height,
        } = rect
            .intersection(Rect::new(0, 0, self.rows.width, self.rows.height))
            .filter(|&part| part == rect)?;
        let pixels = &self.pixels[self.rows.run(x as u32, y as u32, 0).start..];
        Some(Self {
            pixels,
            rows: Rows {
                width,
                height,
                ..self.rows
            },
        })
    }
}

/// A borrowed bitmap to draw on. Drawing is clipped, so an image may be placed anywhere.
///
/// ```
/// use isoquat_tiles::{Framebuffer, Image, Pixel};
///
/// let tile = Image::new(&[0, 0xf800_u16, 0], 3, 1)?;
/// let mask = Image::new(&[0xffff, 0, 0xffff], 3, 1)?;
/// let mut pixels = [0x001f; 3];
/// Framebuffer::new(&mut pixels, 3, 1)?.blit_masked(Pixel::new(-1, 0), tile, mask)?;
/// assert_eq!(pixels, [0xf800, 0x001f, 0x001f]);
/// # Ok::<(), isoquat_tiles::Error>(())
/// ```
#[derive(Debug)]
pub struct Framebuffer<'a, T> {
    pixels: &'a mut [T],
    rows: Rows,
    clip: Rect,
}

impl<'a, T> Framebuffer<'a, T> {
    /// A framebuffer whose rows follow each other with no gap.
    ///
    /// # Errors
    /// [`Error::BufferTooSmall`] or [`Error::ImageSize`].
    pub const fn new(pixels: &'a mut [T], width: u32, height: u32) -> Result<Self, Error> {
        Self::with_stride(pixels, width, height, width as usize)
    }

    /// A framebuffer whose rows start `stride` elements apart.
    ///
    /// # Errors
    /// [`Error::BufferTooSmall`] or [`Error::ImageSize`].
    pub const fn with_stride(
        pixels: &'a mut [T],
        width: u32,
        height: u32,
        stride: usize,
    ) -> Result<Self, Error> {
        match Rows::new(width, height, stride, pixels.len()) {
            Ok(rows) => Ok(Self {
                pixels,
                rows,
                clip: Rect::new(0, 0, width, height),
            }),
            Err(error) => Err(error),
        }
    }

    /// The rectangle that drawing is confined to. At first it is the whole framebuffer.
    pub const fn clip(&self) -> Rect {
        self.clip
    }

    /// Confines drawing to the part of `rect` that is on the framebuffer.
    pub fn set_clip(&mut self, rect: Rect) {
        let whole = Rect::new(0, 0, self.rows.width, self.rows.height);
        self.clip = rect.intersection(whole).unwrap_or_default();
    }

    /// Draws `tile` with its top-left corner at `at`: ANDs in the mask, then ORs in the tile.
    ///
    /// Where the tile is transparent, the mask must be all ones and the tile zero. Where it is
    /// solid, the mask must be zero.
    ///
    /// # Errors
    /// [`Error::MaskMismatch`] if the two differ in size. Nothing is drawn.
    pub fn blit_masked(
        &mut self,
        at: Pixel,
        tile: Image<'_, T>,
        mask: Image<'_, T>,
    ) -> Result<(), Error>
    where
        T: Copy + BitAnd<Output = T> + BitOr<Output = T>,
    {
        if tile.size() != mask.size() {
            return Err(Error::MaskMismatch);
        }
        self.for_each_run(at, tile.size(), |target, x, y| {
            let length = target.len() as u32;
            let colors = &tile.pixels[tile.rows.run(x, y, length)];
            let keeps = &mask.pixels[mask.rows.run(x, y, length)];
            for ((pixel, &color), &keep) in target.iter_mut().zip(colors).zip(keeps) {
                *pixel = (*pixel & keep) | color;
            }
        });
        Ok(())
    }

    /// Draws `image` with its top-left corner at `at`, by calling `blend(target, source)` for each
    /// pixel that is not clipped. Use it for colour keys, palettes and alpha.
    pub fn blit_with<S>(
        &mut self,
        at: Pixel,
        image: Image<'_, S>,
        mut blend: impl FnMut(&mut T, &S),
    ) {
        self.for_each_run(at, image.size(), |target, x, y| {
            let sources = &image.pixels[image.rows.run(x, y, target.len() as u32)];
            for (pixel, source) in target.iter_mut().zip(sources) {
                blend(pixel, source);
            }
        });
    }

    /// Gives `draw` each clipped row under an image, and where in the image that row starts.
    fn for_each_run(
        &mut self,
        at: Pixel,
        [width, height]: [u32; 2],
        mut draw: impl FnMut(&mut [T], u32, u32),
    ) {
        let Some(shown) = Rect::new(at.x, at.y, width, height).intersection(self.clip) else {
            return;
        };
        for y in shown.y..shown.y + shown.height as i32 {
            let target = &mut self.pixels[self.rows.run(shown.x as u32, y as u32, shown.width)];
            draw(target, shown.x.abs_diff(at.x), y.abs_diff(at.y));
        }
    }
}
