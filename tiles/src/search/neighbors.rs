//! Finding a cell's neighbours by addition, which works away from the area's edges.

use core::ops::RangeInclusive;

use crate::{Area, Direction, GridCell, Offset, Stagger};

/// The most neighbours that a cell has.
pub(super) const MOST: usize = 8;

/// How far a cell's neighbours are from it in an area's storage, by direction.
pub(super) type Strides = [i32; MOST];

pub(super) struct Neighbors<C> {
    area: Area<C>,
    /// By the parity of the staggered row or column.
    strides: [Strides; 2],
    steps: [C; MOST],
    /// The most columns and rows that one step crosses.
    margin: [i32; 2],
    /// How many columns and rows lie between the margins.
    inner: [u32; 2],
}

impl<C: GridCell> Neighbors<C> {
    pub fn new(area: Area<C>) -> Self {
        let (mut strides, mut steps, mut margin) = ([[0; MOST]; 2], [C::ZERO; MOST], [0; 2]);
        for via in 0..C::Dir::COUNT {
            let step = C::ZERO.neighbor(C::Dir::from_index(via));
            steps[usize::from(via)] = step;
            for (parity, strides) in (0..).zip(&mut strides) {
                let cell = C::from_offset(Offset::new(parity, parity), area.stagger());
                let to = (cell + step).to_offset(area.stagger());
                let (cols, rows) = (to.col - parity, to.row - parity);
                strides[usize::from(via)] = rows * area.cols() as i32 + cols;
                margin = [cols.abs().max(margin[0]), rows.abs().max(margin[1])];
            }
        }
        let inner = |size: u32, margin: i32| size.saturating_sub(2 * margin as u32);
        Self {
            area,
            strides,
            steps,
            margin,
            inner: [inner(area.cols(), margin[0]), inner(area.rows(), margin[1])],
        }
    }

    /// What a step in direction `via` adds to a cell.
    #[inline(always)]
    pub fn step(&self, via: u8) -> C {
        self.steps[usize::from(via) % MOST]
    }

    /// Runs of offsets in storage, which hold every stride.
    #[inline]
    pub fn offsets(&self) -> impl Iterator<Item = RangeInclusive<i32>> + use<C> {
        let ([cols, rows], width) = (self.margin, self.area.cols() as i32);
        (-rows..rows + 1).map(move |row| row * width - cols..=row * width + cols)
    }

    /// The cell at `index`, and its strides unless it is near an edge of the area.
    #[inline(always)]
    pub fn around(&self, index: u32) -> (C, Option<&Strides>) {
        let (at, origin) = (self.area.nth_offset(index), self.area.origin());
        let is_inner = (((at.col - origin.col - self.margin[0]) as u32) < self.inner[0])
            && (((at.row - origin.row - self.margin[1]) as u32) < self.inner[1]);
        let (cell, parity) = match self.area.stagger() {
            Stagger::None => (at.to_array().into(), 0),
            stagger if stagger.shifts_columns() => (C::from_offset(at, stagger), at.col & 1),
            stagger => (C::from_offset(at, stagger), at.row & 1),
        };
        (cell, is_inner.then_some(&self.strides[parity as usize]))
    }
}
