//! From rectangles to cells and back: map bounds and visible cells.

use core::{iter::FusedIterator, marker::PhantomData};

use super::layout::swap_if;
use crate::{Area, GridCell, Layout, MAX_PIXEL, Offset, Rect, divisor::Divisor};

impl<C: GridCell> Layout<C> {
    /// The smallest rectangle around the tiles of `area`, or `None` if one is beyond [`MAX_PIXEL`].
    ///
    /// ```
    /// use isoquat_tiles::{Area, IsoLayout, Rect, Stagger};
    ///
    /// let layout = IsoLayout::staggered(64, 32, Stagger::OddRows)?;
    /// let area = Area::new(10, 10, layout.stagger())?;
    /// assert_eq!(layout.bounds(area), Some(Rect::new(0, 0, 672, 176)));
    /// # Ok::<(), isoquat_tiles::Error>(())
    /// ```
    pub fn bounds(&self, area: Area<C>) -> Option<Rect> {
        // A shifted row or column can stick out, so take the outer two on each side.
        let outer = |first: i32, count: u32| {
            let last = first + count as i32 - 1;
            [first, last.min(first + 1), first.max(last - 1), last]
        };
        let [mut left, mut top, mut right, mut bottom] = [i32::MAX, i32::MAX, i32::MIN, i32::MIN];
        for row in outer(area.origin().row, area.rows()) {
            for col in outer(area.origin().col, area.cols()) {
                let corner =
                    self.checked_top_left(C::from_offset(Offset::new(col, row), area.stagger()))?;
                (left, right) = (left.min(corner.x), right.max(corner.x));
                (top, bottom) = (top.min(corner.y), bottom.max(corner.y));
            }
        }
        let [width, height] = self.tile_size();
        Some(Rect::new(
            left,
            top,
            right.abs_diff(left) + width,
            bottom.abs_diff(top) + height,
        ))
    }

    /// The cells whose tiles' boxes reach into `viewport`, from back to front.
    ///
    /// `overhang` is how far the tallest image rises above its tile's box. For images wider than a
    /// tile, widen the viewport. Cells come by screen row and then from left to right, whatever the
    /// stagger, and regardless of any map's extent. The viewport is cut off at [`MAX_PIXEL`].
    pub fn visible(&self, viewport: Rect, overhang: u32) -> Visible<C> {
        let [step_x, step_y] = swap_if(self.is_flat(), [self.half_width, self.row_step]);
        let [width, height] = self.tile_size();
        let [x, y] = self.drawn_origin();
        let reach = viewport.height.saturating_add(overhang);
        let [first_u, last_u] = span(viewport.x, viewport.width, width, step_x, x);
        let [first_v, last_v] = span(viewport.y, reach, height, step_y, y);
        let empty = viewport.height == 0 || first_u > last_u;
        Visible {
            first_u,
            last_u,
            last_v: if empty { first_v - 1 } else { last_v },
            u: first_in_row(first_u, first_v),
            v: first_v,
            flat: self.is_flat(),
            grid: PhantomData,
        }
    }
}

/// On one axis, the first and last doubled coordinate whose tile overlaps `length` pixels from
/// `start`.
fn span(start: i32, length: u32, tile: u32, step: Divisor, origin: i32) -> [i32; 2] {
    let end = start.saturating_add_unsigned(length).min(MAX_PIXEL + 1);
    let start = start.max(-MAX_PIXEL);
    if start >= end {
        return [0, -1];
    }
    let last_before = |pixel: i32| step.div_rem(2 * pixel - 1 - origin).0;
    [last_before(start - tile as i32 + 1) + 1, last_before(end)]
}

/// Only doubled coordinates with an even sum are cells.
#[inline]
const fn first_in_row(first_u: i32, v: i32) -> i32 {
    first_u + ((first_u ^ v) & 1)
}

/// The cells to draw, from back to front, from [`Layout::visible`].
///
/// ```
/// use isoquat_tiles::{Iso, IsoLayout, Rect};
///
/// let layout = IsoLayout::diamond(64, 32)?;
/// let (screen, below) = (Rect::new(0, 0, 64, 32), Iso::new(1, 1));
/// assert!(!layout.visible(screen, 0).any(|cell| cell == below));
/// assert!(layout.visible(screen, 16).any(|cell| cell == below));
/// # Ok::<(), isoquat_tiles::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Visible<C> {
    first_u: i32,
    last_u: i32,
    last_v: i32,
    u: i32,
    v: i32,
    flat: bool,
    grid: PhantomData<C>,
}

impl<C: GridCell> Iterator for Visible<C> {
    type Item = C;

    #[inline]
    fn next(&mut self) -> Option<C> {
        while self.v <= self.last_v {
            if self.u <= self.last_u {
                let cell = C::LATTICE.undouble([self.u, self.v], self.flat);
                self.u += 2;
                return Some(cell.into());
            }
            self.v += 1;
            self.u = first_in_row(self.first_u, self.v);
        }
        None
    }
}

impl<C: GridCell> FusedIterator for Visible<C> {}
