//! The iterators behind lines, rings, ranges, spirals, wedges, areas and viewports.
//!
//! [`GridCell`](crate::GridCell) and [`Pose::wedge`](crate::Pose::wedge) make most. A radius may be
//! up to [`MAX_COORD`](crate::MAX_COORD). As for the standard ranges, `len` panics if the count
//! exceeds `usize`, which takes a radius over 32,767 on a 32-bit CPU.

pub(crate) mod line;
mod range;
mod ring;

pub use crate::{map::Cells, screen::Visible};
pub use line::{Cover, Line};
pub use range::Range;
pub use ring::{Ring, Spiral, Wedge};

/// The `size_hint` of an iterator with exactly `count` items.
#[inline]
fn exact_hint(count: u64) -> (usize, Option<usize>) {
    let count = usize::try_from(count).ok();
    (count.unwrap_or(usize::MAX), count)
}

/// The number of cells within `radius` on a lattice with `sides` steps.
#[inline]
fn cells_within(sides: u32, radius: u32) -> u64 {
    let radius = u64::from(radius);
    1 + u64::from(sides / 2) * radius * (radius + 1)
}
