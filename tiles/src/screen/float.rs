//! Layouts in floating point, for smooth cameras and 3D worlds.

use core::marker::PhantomData;

use super::layout::{owner, swap_if};
use crate::{Error, GridCell, Hex, Iso, Layout, Orientation};

/// A layout in `f32`, which can zoom and scroll by fractions of a pixel or stand for a 3D ground
/// plane. Like [`Layout`], it picks by outline.
///
/// Points are `[x, y]`, or anything that converts to that. Results have the same bits on every CPU.
/// Their error is a few units in the last place of the coordinates, so a point that close to an
/// outline may be picked for either side.
///
/// ```
/// use isoquat_tiles::{Iso, IsoLayout};
///
/// let camera = IsoLayout::diamond(64, 32)?.to_float().scaled(1.5)?.translated([0.25, -8.0])?;
/// assert_eq!(camera.center(Iso::new(1, 0)), [96.25, 40.0]);
/// assert_eq!(camera.pick([100.0, 45.5]), Iso::new(1, 0));
/// # Ok::<(), isoquat_tiles::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct FloatLayout<C> {
    pub(crate) half_width: f32,
    pub(crate) row_step: f32,
    /// The height of the slanted edges, as a fraction of `row_step`.
    pub(crate) slant: f32,
    pub(crate) flat: bool,
    /// The centre of cell zero.
    pub(crate) origin: [f32; 2],
    pub(crate) grid: PhantomData<C>,
}

impl<C: GridCell> Layout<C> {
    /// The same layout in `f32`. Pixel (x, y) is the square from `[x, y]` to `[x + 1, y + 1]`.
    /// Nothing is rounded to pixels, so a centre can be a pixel from that of a tile of an odd size.
    #[inline]
    pub const fn to_float(&self) -> FloatLayout<C> {
        let ([x, y], [width, height]) = (self.origin, self.tile_size());
        FloatLayout {
            half_width: self.half_width.get() as f32 * 0.5,
            row_step: self.row_step.get() as f32 * 0.5,
            slant: self.slant as f32 / self.row_step.get() as f32,
            flat: self.is_flat(),
            origin: [
                (x + width as i32) as f32 * 0.5,
                (y + height as i32) as f32 * 0.5,
            ],
            grid: PhantomData,
        }
    }
}

impl FloatLayout<Hex> {
    /// Regular hexagons whose corners are `radius` from their centres, with cell zero centred on
    /// the origin.
    ///
    /// # Errors
    /// [`Error::FloatGeometry`] unless `radius` is positive and finite.
    #[inline]
    pub const fn hex(orientation: Orientation, radius: f32) -> Result<Self, Error> {
        const HALF_SQRT_3: f32 = 0.866_025_4;
        Self::centered(
            radius * HALF_SQRT_3,
            radius * 1.5,
            1.0 / 3.0,
            orientation.is_flat(),
        )
    }

    /// The tile's corners, in the order of [`Hex::corners`].
    #[inline]
    pub fn outline(&self, cell: Hex) -> [[f32; 2]; 6] {
        let ([x, y], half_width) = (self.center(cell), self.half_width);
        let (tip, shoulder) = (self.half_height(), self.row_step - self.half_height());
        let half = if self.flat {
            [[shoulder, half_width], [-shoulder, half_width], [-tip, 0.0]]
        } else {
            [[half_width, shoulder], [0.0, tip], [-half_width, shoulder]]
        };
        let [a, b, c] = half.map(|[dx, dy]| [x + dx, y + dy]);
        let [d, e, f] = half.map(|[dx, dy]| [x - dx, y - dy]);
        [a, b, c, d, e, f]
    }
}

impl FloatLayout<Iso> {
    /// Rhombi of this size, with cell zero centred on the origin.
    ///
    /// # Errors
    /// [`Error::FloatGeometry`] unless both sizes are positive and finite.
    #[inline]
    pub const fn iso(width: f32, height: f32) -> Result<Self, Error> {
        Self::centered(width * 0.5, height * 0.5, 1.0, false)
    }

    /// The tile's east, south, west and north corners.
    #[inline]
    pub fn outline(&self, cell: Iso) -> [[f32; 2]; 4] {
        let ([x, y], dx, dy) = (self.center(cell), self.half_width, self.half_height());
        [[x + dx, y], [x, y + dy], [x - dx, y], [x, y - dy]]
    }
}

/// How many rows or half tiles from cell zero a point can be picked.
const MAX_BLOCKS: f32 = 4_194_304.0;

/// The nearest whole number and the rest, cut off at `MAX_BLOCKS`. NaN counts as too low.
#[inline]
fn split(value: f32) -> (i32, f32) {
    // Adding this rounds to a whole number and leaves it in the low bits. Unlike a saturating cast
    // it vectorises, and `core` has no `round`.
    const ROUNDER: f32 = 3.0 * MAX_BLOCKS;
    let value = if value > -MAX_BLOCKS {
        value
    } else {
        -MAX_BLOCKS
    };
    let value = if value < MAX_BLOCKS {
        value
    } else {
        MAX_BLOCKS
    };
    let rounded = value + ROUNDER;
    let nearest = rounded.to_bits() as i32 - ROUNDER.to_bits() as i32;
    (nearest, value - (rounded - ROUNDER))
}

impl<C: GridCell> FloatLayout<C> {
    #[inline]
    const fn centered(
        half_width: f32,
        row_step: f32,
        slant: f32,
        flat: bool,
    ) -> Result<Self, Error> {
        Self {
            half_width,
            row_step,
            slant,
            flat,
            origin: [0.0; 2],
            grid: PhantomData,
        }
        .validated()
    }

    #[inline]
    pub(crate) const fn validated(self) -> Result<Self, Error> {
        let positive = self.half_width > 0.0 && self.row_step > 0.0;
        let sizes = self.half_width.is_normal() && self.row_step.is_normal();
        let origin = self.origin[0].is_finite() && self.origin[1].is_finite();
        if positive && sizes && origin {
            Ok(self)
        } else {
            Err(Error::FloatGeometry)
        }
    }

    #[inline]
    const fn half_height(&self) -> f32 {
        self.row_step * (0.5 + 0.5 * self.slant)
    }

    /// The layout with every position and size multiplied by `zoom`.
    ///
    /// # Errors
    /// [`Error::FloatGeometry`] unless the sizes stay positive and everything stays finite.
    #[inline]
    pub const fn scaled(mut self, zoom: f32) -> Result<Self, Error> {
        self.half_width *= zoom;
        self.row_step *= zoom;
        self.origin = [self.origin[0] * zoom, self.origin[1] * zoom];
        self.validated()
    }

    /// The layout with every tile moved by `by`.
    ///
    /// # Errors
    /// [`Error::FloatGeometry`] unless the origin stays finite.
    #[inline]
    pub fn translated(mut self, by: impl Into<[f32; 2]>) -> Result<Self, Error> {
        let [x, y] = by.into();
        self.origin = [self.origin[0] + x, self.origin[1] + y];
        self.validated()
    }

    /// The width and height of the box around one tile's outline.
    #[inline]
    pub const fn tile_size(&self) -> [f32; 2] {
        swap_if(self.flat, [2.0 * self.half_width, 2.0 * self.half_height()])
    }

    /// The centre of the tile. Interpolate between two of these to move a unit smoothly.
    #[inline]
    pub fn center(&self, cell: C) -> [f32; 2] {
        let [u, v] = C::LATTICE.to_doubled(cell.into(), self.flat);
        let [step_x, step_y] = swap_if(self.flat, [self.half_width, self.row_step]);
        [
            u as f32 * step_x + self.origin[0],
            v as f32 * step_y + self.origin[1],
        ]
    }

    /// The top-left corner of the box around the tile's outline.
    #[inline]
    pub fn top_left(&self, cell: C) -> [f32; 2] {
        let ([x, y], [width, height]) = (self.center(cell), self.tile_size());
        [x - 0.5 * width, y - 0.5 * height]
    }

    /// `point` in half widths along the rows and in row steps across them. The middles of the
    /// slanted edges are at whole numbers.
    #[inline]
    fn in_blocks(&self, [x, y]: [f32; 2]) -> [f32; 2] {
        let [along, across] = swap_if(self.flat, [x - self.origin[0], y - self.origin[1]]);
        [along / self.half_width + 0.5, across / self.row_step + 0.5]
    }

    /// The cell whose outline contains `point`.
    ///
    /// Where [`checked_pick`](Self::checked_pick) gives `None`, this gives some cell in range.
    #[inline]
    pub fn pick(&self, point: impl Into<[f32; 2]>) -> C {
        let [along, across] = self.in_blocks(point.into());
        let ((half, x), (row, y)) = (split(along), split(across));
        // The edge falls to the right over a tile's right half, and rises over its left half.
        let left_half = !(half ^ row) & 1;
        let from_middle = f32::from_bits(x.to_bits() ^ (left_half as u32) << 31);
        owner([half, row], y < from_middle * self.slant, self.flat)
    }

    /// As [`pick`](Self::pick), or `None` if `point` is not finite, or is 2²² or more rows or half
    /// tiles from cell zero, where `f32` cannot follow an outline.
    #[inline]
    pub fn checked_pick(&self, point: impl Into<[f32; 2]>) -> Option<C> {
        let point = point.into();
        let resolved = self
            .in_blocks(point)
            .iter()
            .all(|blocks| blocks.abs() < MAX_BLOCKS);
        resolved.then(|| self.pick(point))
    }
}
