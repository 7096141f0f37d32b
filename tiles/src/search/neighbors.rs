//! Finding a cell's neighbours by addition, which works away from the area's edges.

use crate::{Area, Direction, GridCell, Offset};

/// The most neighbours that a cell has.
pub(super) const MOST: usize = 8;

/// How far apart a cell and its neighbours are in an area's storage.
pub(super) struct Strides {
    /// By the parity of the staggered row or column, and then by direction.
    strides: [[i32; MOST]; 2],
    /// The most columns and rows that one step crosses.
    margin: [u32; 2],
}

impl Strides {
    #[inline]
    pub fn new<C: GridCell>(area: &Area<C>) -> Self {
        let (mut strides, mut margin) = ([[0; MOST]; 2], [0; 2]);
        for (parity, strides) in (0..).zip(&mut strides) {
            let cell = C::from_offset(Offset::new(parity, parity), area.stagger());
            for (via, stride) in (0..C::Dir::COUNT).zip(strides) {
                let to = cell
                    .neighbor(C::Dir::from_index(via))
                    .to_offset(area.stagger());
                let (cols, rows) = (to.col - parity, to.row - parity);
                *stride = rows * area.cols() as i32 + cols;
                margin = [
                    cols.unsigned_abs().max(margin[0]),
                    rows.unsigned_abs().max(margin[1]),
                ];
            }
        }
        Self { strides, margin }
    }

    /// The cell at `index`, and its neighbours' indices unless it is near an edge of the area.
    #[inline(always)]
    pub fn around<C: GridCell>(&self, area: &Area<C>, index: u32) -> (C, Option<[u32; MOST]>) {
        let (at, origin) = (area.nth_offset(index), area.origin());
        let is_inner = |place: i32, size: u32, margin: u32| {
            (place as u32).wrapping_sub(margin) < size.saturating_sub(2 * margin)
        };
        let inner = is_inner(at.col - origin.col, area.cols(), self.margin[0])
            && is_inner(at.row - origin.row, area.rows(), self.margin[1]);
        let staggered = if area.stagger().shifts_columns() {
            at.col
        } else {
            at.row
        };
        let strides = self.strides[(staggered & 1) as usize];
        let neighbors = inner.then(|| strides.map(|stride| index.wrapping_add_signed(stride)));
        (C::from_offset(at, area.stagger()), neighbors)
    }
}
