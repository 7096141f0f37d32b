//! Areas made from another: a window on it, and its copies that tile an endless map.

use crate::{
    Area, Error, GridCell, MAX_COORD, Offset, Stagger, Wrap,
    lattice::{Lattice, within},
};

impl<C: GridCell> Area<C> {
    /// The columns and rows of this area that hold its cells within `radius` of `center`.
    ///
    /// Search in one to keep the scratch small on a large map. Unlike [`around`](Self::around), it
    /// has no cell that the map lacks. It has at most `(2 * radius + 1)²` cells, or twice that on a
    /// staggered iso map. Across a seam it carries on with copies of the cells, which a
    /// [`TileMap`](crate::TileMap) wraps: aim at [`nearest_copy`](Self::nearest_copy)`(center, goal)`.
    ///
    /// ```
    /// use isoquat_tiles::{Area, Iso, Stagger};
    ///
    /// let window = Area::new(8, 8, Stagger::None)?.window(Iso::ZERO, 2)?;
    /// assert_eq!((window.cols(), window.rows()), (3, 3));
    /// # Ok::<(), isoquat_tiles::Error>(())
    /// ```
    ///
    /// # Errors
    /// [`Error::AreaSize`] if `center` is so far outside that no cell is left, or
    /// [`Error::CoordinateRange`].
    pub fn window(&self, center: C, radius: u32) -> Result<Self, Error> {
        if !within(center.into(), MAX_COORD) {
            return Err(Error::CoordinateRange);
        }
        // On a staggered iso map, a step across a corner skips a row or a column.
        let [col_step, row_step] = match self.stagger() {
            _ if C::LATTICE == Lattice::Six => [1, 1],
            Stagger::None => [1, 1],
            Stagger::OddRows | Stagger::EvenRows => [1, 2],
            Stagger::OddColumns | Stagger::EvenColumns => [2, 1],
        };
        let clip = |middle: i32, step: i64, first: i32, count: u32, wraps: bool| {
            let reach = step * i64::from(radius);
            let (low, end) = (i64::from(middle) - reach, i64::from(middle) + reach + 1);
            if !wraps {
                let (low, end) = (
                    low.max(first.into()),
                    end.min(i64::from(first) + i64::from(count)),
                );
                (low as i32, (end - low).max(0) as u32, false)
            } else if end - low < count.into() {
                (low as i32, (end - low) as u32, false)
            } else {
                (first, count, true)
            }
        };
        let (at, origin) = (center.to_offset(self.stagger()), self.origin());
        let [cols_wrap, rows_wrap] = self.wrapping().axes();
        let (col, cols, cols_wrap) = clip(at.col, col_step, origin.col, self.cols(), cols_wrap);
        let (row, rows, rows_wrap) = clip(at.row, row_step, origin.row, self.rows(), rows_wrap);
        let wrap = match (cols_wrap, rows_wrap) {
            (false, false) => Wrap::None,
            (true, false) => Wrap::Columns,
            (false, true) => Wrap::Rows,
            (true, true) => Wrap::Both,
        };
        Self::new(cols, rows, self.stagger())?
            .with_origin(Offset::new(col, row))?
            .with_wrap(wrap)
    }

    /// On an endless map made of chunks like this area: the chunk that `cell` is in, and its index
    /// there. This area is chunk (0, 0), and its wrapping is ignored.
    ///
    /// ```
    /// use isoquat_tiles::{Area, Iso, Offset, Stagger};
    ///
    /// let chunks = Area::new(16, 16, Stagger::None)?;
    /// let (chunk, index) = chunks.chunk_of(Iso::new(-1, 16));
    /// assert_eq!((chunk, index), (Offset::new(-1, 1), 15));
    /// assert_eq!(chunks.chunk(chunk)?.cell_at(index), Some(Iso::new(-1, 16)));
    /// # Ok::<(), isoquat_tiles::Error>(())
    /// ```
    #[inline]
    pub fn chunk_of(&self, cell: C) -> (Offset, usize) {
        let (at, origin) = (cell.to_offset(self.stagger()), self.origin());
        let (across, col) = self.cols.div_rem(at.col - origin.col);
        let (down, row) = self.rows.div_rem(at.row - origin.row);
        (
            Offset::new(across, down),
            (row * self.cols.get() + col) as usize,
        )
    }

    /// The cells of a chunk that [`chunk_of`](Self::chunk_of) names.
    ///
    /// # Errors
    /// [`Error::CoordinateRange`] if one is beyond [`MAX_COORD`].
    #[inline]
    pub fn chunk(&self, chunk: Offset) -> Result<Self, Error> {
        let first = |origin: i32, index: i32, size: u32| {
            i32::try_from(i64::from(origin) + i64::from(index) * i64::from(size))
                .or(Err(Error::CoordinateRange))
        };
        let col = first(self.origin().col, chunk.col, self.cols())?;
        let row = first(self.origin().row, chunk.row, self.rows())?;
        self.with_wrap(Wrap::None)?
            .with_origin(Offset::new(col, row))
    }
}
