//! Field of view by shadowcasting, in exact fractions.
//!
//! Within a sector, the ring at `depth` is a straight row of cells `0..=depth`, and a ray is a
//! slope from 0 to 1. Cell `j` is the nearest to the rays within half a cell of `j / depth`. A beam
//! is a closed interval of rays that nothing has blocked yet.

use super::{SearchError, error::borrow};
use crate::GridCell;

/// Keeps the parts of a slope within 16 bits, and their products within 32.
const MAX_RADIUS: u32 = 32_767;

/// The ray that is `half_cells / 2` along the row at `depth`.
#[derive(Clone, Copy, Debug, Default)]
struct Slope {
    half_cells: u16,
    depth: u16,
}

impl Slope {
    #[inline]
    const fn new(half_cells: u32, depth: u32) -> Self {
        Self {
            half_cells: half_cells as u16,
            depth: depth as u16,
        }
    }

    /// Where the ray crosses the row at `depth`: a cell, and how far past its centre as a
    /// numerator over `2 * self.depth`.
    #[inline]
    fn crossing(self, depth: u32) -> (u32, u32) {
        let (along, cell_width) = (
            depth * u32::from(self.half_cells),
            2 * u32::from(self.depth).max(1),
        );
        (along / cell_width, along % cell_width)
    }
}

/// 10 bytes of scratch memory for [`field_of_view`], which needs one per unit of radius.
///
/// Beams never need clearing.
///
/// ```
/// use isoquat_tiles::Beam;
///
/// let for_radius_20 = [Beam::EMPTY; 20];
/// assert_eq!(size_of_val(&for_radius_20), 200);
/// ```
#[derive(Clone, Copy, Debug, Default)]
pub struct Beam {
    low: Slope,
    high: Slope,
    /// The next row that the beam meets.
    depth: u16,
}

impl Beam {
    /// A beam to fill an array with. Its bits are all zero.
    pub const EMPTY: Self = Self {
        low: Slope::new(0, 0),
        high: Slope::new(0, 0),
        depth: 0,
    };
}

/// Calls `visit` once for each cell within `radius` that `origin` can see, starting with `origin`.
///
/// A cell is seen exactly when [`line_of_sight`](crate::line_of_sight) says so, which makes sight
/// symmetric. Opaque cells are seen too, so if the map's outside is opaque, `visit` gets some cells
/// just outside it. `scratch` needs `radius` beams. There is no recursion.
/// [`Sight`](crate::Sight) has more options.
///
/// ```
/// use isoquat_tiles::{Beam, Hex, field_of_view};
///
/// let pillar = |cell| cell == Hex::new(1, 0);
/// let mut seen = Vec::new();
/// field_of_view(&mut [Beam::EMPTY; 2], Hex::ZERO, 2, pillar, |cell| seen.push(cell))?;
/// assert_eq!(seen.len(), 18);
/// assert!(!seen.contains(&Hex::new(2, 0)));
/// # Ok::<(), isoquat_tiles::SearchError>(())
/// ```
///
/// # Errors
/// [`SearchError::ScratchTooSmall`], or [`SearchError::TooLarge`] for a radius over 32,767. Nothing
/// has been visited then.
pub fn field_of_view<C: GridCell>(
    scratch: &mut [Beam],
    origin: C,
    radius: u32,
    mut is_opaque: impl FnMut(C) -> bool,
    mut visit: impl FnMut(C),
) -> Result<(), SearchError> {
    if radius > MAX_RADIUS {
        return Err(SearchError::TooLarge);
    }
    // Waiting beams are parted by shadows more than `1 / radius` wide, so no more than this fit.
    let stack = borrow(scratch, radius as usize)?;
    visit(origin);
    if radius == 0 {
        return Ok(());
    }
    for sector in 0..C::LATTICE.sides() {
        let outward = C::from(C::LATTICE.step(sector));
        let sideways = C::from(C::LATTICE.step(sector + 1)) - outward;
        stack[0] = Beam {
            low: Slope::new(0, 1),
            high: Slope::new(2, 1),
            depth: 1,
        };
        let mut waiting = 1;
        while waiting > 0 {
            waiting -= 1;
            let beam = stack[waiting];
            let depth = u32::from(beam.depth);
            let row_start = origin + outward * depth as i32;
            let cell = |column: u32| row_start + sideways * column as i32;
            let (seen, touched) = beam.columns();
            seen.for_each(|column| visit(cell(column)));
            if depth < radius {
                beam.split(
                    touched,
                    |column| is_opaque(cell(column)),
                    |part| {
                        stack[waiting] = part;
                        waiting += 1;
                    },
                );
            }
        }
    }
    Ok(())
}

type Columns = core::ops::Range<u32>;

impl Beam {
    /// The cells of the next row whose centres are in the beam, and those that it touches at all.
    #[inline]
    fn columns(self) -> (Columns, Columns) {
        let depth = u32::from(self.depth);
        let ((low, past_low), (high, past_high)) =
            (self.low.crossing(depth), self.high.crossing(depth));
        // The row's last cell is the next sector's first, and is reported there.
        let seen = low + u32::from(past_low > 0)..(high + 1).min(depth);
        let first = low + u32::from(past_low > self.low.depth.into());
        let last = high + u32::from(past_high >= self.high.depth.into());
        (seen, first..last + 1)
    }

    /// Passes on the part of the beam that gets through each run of clear cells.
    #[inline]
    fn split(
        self,
        touched: Columns,
        mut is_opaque: impl FnMut(u32) -> bool,
        mut pass: impl FnMut(Self),
    ) {
        let depth = self.depth + 1;
        let edge_before = |column: u32| Slope::new(2 * column - 1, self.depth.into());
        let (first, mut run_start) = (touched.start, None);
        for column in touched {
            match (is_opaque(column), run_start) {
                (true, Some(low)) => {
                    pass(Self {
                        low,
                        high: edge_before(column),
                        depth,
                    });
                    run_start = None;
                }
                (false, None) if column == first => run_start = Some(self.low),
                (false, None) => run_start = Some(edge_before(column)),
                (true, None) | (false, Some(_)) => {}
            }
        }
        if let Some(low) = run_start {
            pass(Self {
                low,
                high: self.high,
                depth,
            });
        }
    }
}
