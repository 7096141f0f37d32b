//! The extent of a map, and how its cells are numbered.

use core::{iter::FusedIterator, marker::PhantomData};

use crate::{
    Error, GridCell, MAX_COORD, Offset, Stagger,
    divisor::Divisor,
    lattice::{Pair, within},
};

const MAX_CELLS: u32 = 1 << 28;

/// Which edges of an [`Area`] join up.
///
/// ```
/// use isoquat_tiles::{Area, Hex, Stagger, Wrap};
///
/// let world = Area::new(10, 6, Stagger::OddRows)?.with_wrap(Wrap::Columns)?;
/// assert_eq!(world.wrap(Hex::new(-1, 0)), Some(Hex::new(9, 0)));
/// assert_eq!(world.wrap(Hex::new(0, -1)), None);
/// # Ok::<(), isoquat_tiles::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum Wrap {
    /// A flat map.
    #[default]
    None,
    /// A cylinder: the first column follows the last.
    Columns,
    /// A cylinder: the first row follows the last.
    Rows,
    /// A torus.
    Both,
}

impl Wrap {
    /// Whether columns wrap, and whether rows do.
    #[inline]
    pub(super) const fn axes(self) -> [bool; 2] {
        [
            matches!(self, Self::Columns | Self::Both),
            matches!(self, Self::Rows | Self::Both),
        ]
    }
}

/// The cells of a map: a rectangle of [`Offset`]s, numbered row by row.
///
/// It is the index of a [`TileMap`](crate::TileMap) and the extent of a [`Search`](crate::Search).
///
/// ```
/// use isoquat_tiles::{Area, Hex, Stagger};
///
/// let area = Area::new(8, 6, Stagger::OddRows)?;
/// assert_eq!(area.index_of(Hex::new(-1, 2)), Some(16));
/// assert_eq!(area.cell_at(16), Some(Hex::new(-1, 2)));
/// assert!(!area.contains(Hex::new(-1, 0)));
/// # Ok::<(), isoquat_tiles::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Area<C> {
    origin: Offset,
    pub(super) cols: Divisor,
    pub(super) rows: Divisor,
    stagger: Stagger,
    wrap: Wrap,
    grid: PhantomData<C>,
}

impl<C: GridCell> Area<C> {
    /// `cols` by `rows` cells, starting at column 0 and row 0.
    ///
    /// # Errors
    /// [`Error::AreaSize`] unless there are 1 to 2²⁸ cells.
    #[inline]
    pub const fn new(cols: u32, rows: u32, stagger: Stagger) -> Result<Self, Error> {
        if !matches!(cols.checked_mul(rows), Some(1..=MAX_CELLS)) {
            return Err(Error::AreaSize { cols, rows });
        }
        Ok(Self {
            origin: Offset::new(0, 0),
            cols: Divisor::new(cols),
            rows: Divisor::new(rows),
            stagger,
            wrap: Wrap::None,
            grid: PhantomData,
        })
    }

    /// A window of `(2 * radius + 1)²` cells that holds every cell within `radius` of `center`.
    ///
    /// Search in one to keep the scratch small on an endless map. On a map with edges it would stick
    /// out, so use [`window`](Self::window) there.
    ///
    /// # Errors
    /// [`Error::AreaSize`] for a radius over 8191, or [`Error::CoordinateRange`].
    #[inline]
    pub fn around(center: C, radius: u32) -> Result<Self, Error> {
        let side = radius.saturating_mul(2).saturating_add(1);
        let corner = center
            .into()
            .map(|middle: i32| middle.saturating_sub_unsigned(radius));
        Self::new(side, side, Stagger::None)?.with_origin(corner.into())
    }

    /// The area moved so that `origin` is its first column and row.
    ///
    /// # Errors
    /// [`Error::CoordinateRange`] if that takes a cell beyond [`MAX_COORD`].
    #[inline]
    pub const fn with_origin(mut self, origin: Offset) -> Result<Self, Error> {
        let mut corner = 0;
        while corner < 4 {
            let col = origin
                .col
                .saturating_add((corner & 1) * (self.cols.get() - 1));
            let row = origin
                .row
                .saturating_add((corner >> 1) * (self.rows.get() - 1));
            if C::LATTICE
                .checked_cell_at([col, row], self.stagger)
                .is_none()
            {
                return Err(Error::CoordinateRange);
            }
            corner += 1;
        }
        self.origin = origin;
        Ok(self)
    }

    /// The area as a cylinder or torus.
    ///
    /// # Errors
    /// [`Error::OddWrap`] if staggered rows or columns wrap and their number is odd.
    #[inline]
    pub const fn with_wrap(mut self, wrap: Wrap) -> Result<Self, Error> {
        let [cols_wrap, rows_wrap] = wrap.axes();
        let odd = match self.stagger {
            Stagger::OddRows | Stagger::EvenRows => rows_wrap && self.rows() % 2 == 1,
            Stagger::OddColumns | Stagger::EvenColumns => cols_wrap && self.cols() % 2 == 1,
            Stagger::None => false,
        };
        if odd {
            return Err(Error::OddWrap);
        }
        self.wrap = wrap;
        Ok(self)
    }

    /// The number of columns.
    #[inline]
    pub const fn cols(&self) -> u32 {
        self.cols.get() as u32
    }

    /// The number of rows.
    #[inline]
    pub const fn rows(&self) -> u32 {
        self.rows.get() as u32
    }

    /// The number of cells, which is never zero.
    #[inline]
    pub const fn cell_count(&self) -> usize {
        (self.cols() * self.rows()) as usize
    }

    /// The first column and row.
    #[inline]
    pub const fn origin(&self) -> Offset {
        self.origin
    }

    /// How cells map to columns and rows.
    #[inline]
    pub const fn stagger(&self) -> Stagger {
        self.stagger
    }

    /// Which edges join up.
    #[inline]
    pub const fn wrapping(&self) -> Wrap {
        self.wrap
    }

    #[inline]
    pub(crate) const fn wraps(&self) -> bool {
        !matches!(self.wrap, Wrap::None)
    }

    /// Whether `cell` is in the area, after wrapping. Any cell may be given.
    #[inline]
    pub fn contains(&self, cell: C) -> bool {
        self.index_of(cell).is_some()
    }

    /// The cell's place in row-major storage after wrapping, or `None` if it is outside.
    #[inline]
    pub fn index_of(&self, cell: C) -> Option<usize> {
        // Searches call this for every step, so the common cases are kept small enough to inline.
        let [col, row] = match self.stagger {
            Stagger::None => cell.into(),
            _ if within(cell.into(), MAX_COORD) => cell.to_offset(self.stagger).to_array(),
            _ => return None,
        };
        let place = [
            col.wrapping_sub(self.origin.col),
            row.wrapping_sub(self.origin.row),
        ];
        let index = self
            .index_inside(place)
            .or_else(|| self.wraps().then(|| self.index_outside(cell))?);
        index.map(|index| index as usize)
    }

    #[cold]
    #[inline(never)]
    fn index_outside(&self, cell: C) -> Option<u32> {
        self.checked_locate(cell).map(|(_, index)| index)
    }

    /// The cell inside the area that `cell` wraps to, or `None` if it is past an unjoined edge.
    #[inline]
    pub fn wrap(&self, cell: C) -> Option<C> {
        self.checked_locate(cell).map(|(cell, _)| cell)
    }

    /// The cell stored at `index`, or `None` past the last one.
    #[inline]
    pub fn cell_at(&self, index: usize) -> Option<C> {
        (index < self.cell_count()).then(|| self.nth_cell(index as u32))
    }

    /// Every cell, in storage order.
    #[inline]
    pub fn cells(&self) -> Cells<C> {
        Cells {
            area: *self,
            indices: 0..self.cols() * self.rows(),
        }
    }

    /// The copy of `to` that is nearest to `from` on a wrapping map. It may lie outside the area.
    ///
    /// Aim lines and arcs at it, and [`wrap`](Self::wrap) the cells that they give.
    #[inline]
    pub fn nearest_copy(&self, from: C, to: C) -> C {
        let copies = self.copies_around(from, to);
        copies
            .into_iter()
            .min_by_key(|&copy| from.distance(copy))
            .unwrap_or(to)
    }

    /// The fewest steps between two cells, which may cross joined edges.
    #[inline]
    pub fn distance(&self, from: C, to: C) -> u32 {
        from.distance(self.nearest_copy(from, to))
    }

    /// The copies of `to` on each side of `from`. One of them is nearest by any measure that grows
    /// with the number of columns and rows apart.
    #[inline]
    pub(crate) fn copies_around(&self, from: C, to: C) -> [C; 4] {
        let (from, to) = (from.to_offset(self.stagger), to.to_offset(self.stagger));
        let either_side = |wraps: bool, size: Divisor, from: i32, to: i32| {
            let after = from + size.div_rem(to - from).1;
            if wraps {
                [after, after - size.get()]
            } else {
                [to, to]
            }
        };
        let [cols_wrap, rows_wrap] = self.wrap.axes();
        let [right, left] = either_side(cols_wrap, self.cols, from.col, to.col);
        let [below, above] = either_side(rows_wrap, self.rows, from.row, to.row);
        [[right, below], [left, below], [right, above], [left, above]]
            .map(|offset| C::from_offset(offset.into(), self.stagger))
    }

    #[inline]
    pub(crate) fn checked_locate(&self, cell: C) -> Option<(C, u32)> {
        if within(cell.into(), MAX_COORD) {
            self.locate(cell)
        } else {
            None
        }
    }

    /// The wrapped cell and its index. `cell` may be at most a step outside the coordinate range.
    #[inline]
    pub(crate) fn locate(&self, cell: C) -> Option<(C, u32)> {
        let offset = cell.to_offset(self.stagger);
        let place = [offset.col - self.origin.col, offset.row - self.origin.row];
        match self.index_inside(place) {
            Some(index) => Some((cell, index)),
            None if self.wrap == Wrap::None => None,
            None => self.locate_wrapped(place),
        }
    }

    #[inline]
    fn index_inside(&self, [col, row]: Pair) -> Option<u32> {
        let (col, row) = (col as u32, row as u32);
        (col < self.cols() && row < self.rows()).then(|| row * self.cols() + col)
    }

    #[cold]
    fn locate_wrapped(&self, [col, row]: Pair) -> Option<(C, u32)> {
        let [cols_wrap, rows_wrap] = self.wrap.axes();
        let col = if cols_wrap {
            self.cols.div_rem(col).1
        } else {
            col
        };
        let row = if rows_wrap {
            self.rows.div_rem(row).1
        } else {
            row
        };
        self.index_inside([col, row])
            .map(|index| (self.nth_cell(index), index))
    }

    #[inline]
    pub(crate) fn nth_offset(&self, index: u32) -> Offset {
        let row = self.cols.div(index);
        let col = index - row * self.cols();
        Offset::new(self.origin.col + col as i32, self.origin.row + row as i32)
    }

    #[inline]
    pub(crate) fn nth_cell(&self, index: u32) -> C {
        C::from_offset(self.nth_offset(index), self.stagger)
    }
}

/// Every cell of an area, from [`Area::cells`].
///
/// ```
/// use isoquat_tiles::{Area, Iso, Stagger};
///
/// let cells = Area::<Iso>::new(2, 2, Stagger::None)?.cells();
/// assert!(cells.eq([[0, 0], [1, 0], [0, 1], [1, 1]].map(Iso::from)));
/// # Ok::<(), isoquat_tiles::Error>(())
/// ```
#[derive(Clone, Debug)]
#[must_use = "iterators are lazy"]
pub struct Cells<C> {
    area: Area<C>,
    indices: core::ops::Range<u32>,
}

impl<C: GridCell> Iterator for Cells<C> {
    type Item = C;

    #[inline]
    fn next(&mut self) -> Option<C> {
        self.indices.next().map(|index| self.area.nth_cell(index))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.indices.size_hint()
    }
}

impl<C: GridCell> ExactSizeIterator for Cells<C> {}
impl<C: GridCell> FusedIterator for Cells<C> {}
