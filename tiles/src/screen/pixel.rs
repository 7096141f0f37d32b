//! Positions and rectangles on screen.

use crate::{MAX_PIXEL, lattice::within};

/// A pixel, with x to the right and y down, or the difference of two.
///
/// ```
/// use isoquat_tiles::Pixel;
///
/// let (mouse, scroll) = (Pixel::new(10, 20), Pixel::new(-64, 0));
/// assert_eq!(mouse + scroll, Pixel::new(-54, 20));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord, Hash)]
#[cfg_attr(feature = "bytemuck", derive(bytemuck::Pod, bytemuck::Zeroable))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Pixel {
    /// Grows to the right.
    pub x: i32,
    /// Grows downward.
    pub y: i32,
}

impl Pixel {
    /// The pixel at the origin.
    pub const ZERO: Self = Self::new(0, 0);

    /// The pixel with these coordinates.
    #[inline]
    pub const fn new(x: i32, y: i32) -> Self {
        Self { x, y }
    }

    /// The pixel `[x, y]`.
    #[inline]
    pub const fn from_array([x, y]: [i32; 2]) -> Self {
        Self { x, y }
    }

    /// `[x, y]`.
    #[inline]
    pub const fn to_array(self) -> [i32; 2] {
        [self.x, self.y]
    }

    /// Whether both coordinates are within [`MAX_PIXEL`] of zero.
    #[inline]
    pub const fn is_in_range(self) -> bool {
        within(self.to_array(), MAX_PIXEL)
    }
}

crate::pair::array_conversions!(Pixel);
crate::pair::addition!(Pixel);

/// A rectangle of pixels. It includes its left and top edges, but not its right and bottom ones.
///
/// ```
/// use isoquat_tiles::{Pixel, Rect};
///
/// let screen = Rect::new(0, 0, 320, 240);
/// assert!(screen.contains(Pixel::new(319, 0)) && !screen.contains(Pixel::new(320, 0)));
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "bytemuck", derive(bytemuck::Pod, bytemuck::Zeroable))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[repr(C)]
pub struct Rect {
    /// The left edge.
    pub x: i32,
    /// The top edge.
    pub y: i32,
    /// The number of pixels across.
    pub width: u32,
    /// The number of pixels down.
    pub height: u32,
}

impl Rect {
    /// The rectangle with this top-left corner and size.
    #[inline]
    pub const fn new(x: i32, y: i32, width: u32, height: u32) -> Self {
        Self {
            x,
            y,
            width,
            height,
        }
    }

    /// Whether `pixel` is inside.
    #[inline]
    pub const fn contains(self, pixel: Pixel) -> bool {
        pixel.x >= self.x
            && pixel.y >= self.y
            && pixel.x.abs_diff(self.x) < self.width
            && pixel.y.abs_diff(self.y) < self.height
    }

    #[inline]
    const fn is_empty(self) -> bool {
        self.width == 0 || self.height == 0
    }

    /// The pixels that both rectangles hold, or `None` if there are none.
    #[inline]
    pub fn intersection(self, other: Self) -> Option<Self> {
        let (x, y) = (self.x.max(other.x), self.y.max(other.y));
        let width = |rect: Self| rect.width.saturating_sub(x.abs_diff(rect.x));
        let height = |rect: Self| rect.height.saturating_sub(y.abs_diff(rect.y));
        let both = Self::new(
            x,
            y,
            width(self).min(width(other)),
            height(self).min(height(other)),
        );
        (!both.is_empty()).then_some(both)
    }

    /// The least rectangle that holds the pixels of both. A size over `u32::MAX` is cut to that.
    ///
    /// An empty rectangle adds nothing, so what has changed on screen can be gathered from
    /// `Rect::default()`. [`Layout::visible`](crate::Layout::visible) then lists the cells to draw
    /// again.
    #[inline]
    #[must_use]
    pub fn union(self, other: Self) -> Self {
        if self.is_empty() || other.is_empty() {
            return if other.is_empty() { self } else { other };
        }
        let (x, y) = (self.x.min(other.x), self.y.min(other.y));
        let width = |rect: Self| rect.width.saturating_add(x.abs_diff(rect.x));
        let height = |rect: Self| rect.height.saturating_add(y.abs_diff(rect.y));
        Self::new(
            x,
            y,
            width(self).max(width(other)),
            height(self).max(height(other)),
        )
    }
}
