//! Slices, indexed by cell.

use core::ops::{Index, IndexMut};

use crate::{Area, Error, GridCell};

/// A borrowed slice of row-major tiles, indexed by cell.
///
/// Cells wrap if the area does. Indexing with `[]` panics outside the area, and `get` does not.
///
/// ```
/// use isoquat_tiles::{Area, Hex, Stagger, TileMap};
///
/// let map = TileMap::new(Area::new(3, 2, Stagger::OddRows)?, b"..#.~.")?;
/// assert_eq!(map[Hex::new(1, 1)], b'~');
/// assert_eq!(map.get(Hex::new(3, 0)), None);
/// # Ok::<(), isoquat_tiles::Error>(())
/// ```
#[derive(Debug)]
pub struct TileMap<'a, C, T> {
    area: Area<C>,
    tiles: &'a [T],
}

/// A [`TileMap`] that can be changed.
///
/// ```
/// use isoquat_tiles::{Area, Iso, Stagger, TileMapMut};
///
/// let mut heights = [0; 6];
/// let mut map = TileMapMut::new(Area::new(3, 2, Stagger::None)?, &mut heights)?;
/// map[Iso::new(2, 0)] = 7;
/// assert_eq!(heights, [0, 0, 7, 0, 0, 0]);
/// # Ok::<(), isoquat_tiles::Error>(())
/// ```
#[derive(Debug)]
pub struct TileMapMut<'a, C, T> {
    area: Area<C>,
    tiles: &'a mut [T],
}

impl<C: Copy, T> Clone for TileMap<'_, C, T> {
    fn clone(&self) -> Self {
        *self
    }
}

impl<C: Copy, T> Copy for TileMap<'_, C, T> {}

impl<'a, C: GridCell, T> TileMap<'a, C, T> {
    /// A view of the first [`cell_count`](Area::cell_count) elements of `tiles`.
    ///
    /// # Errors
    /// [`Error::BufferTooSmall`].
    #[inline]
    pub const fn new(area: Area<C>, tiles: &'a [T]) -> Result<Self, Error> {
        let (needed, given) = (area.cell_count(), tiles.len());
        match tiles.split_at_checked(needed) {
            Some((tiles, _)) => Ok(Self { area, tiles }),
            None => Err(Error::BufferTooSmall { needed, given }),
        }
    }

    /// The map's extent.
    #[inline]
    pub const fn area(&self) -> Area<C> {
        self.area
    }

    /// The tiles, row by row.
    #[inline]
    pub const fn as_slice(&self) -> &'a [T] {
        self.tiles
    }

    /// The tile at `cell`, or `None` outside the area.
    #[inline]
    pub fn get(&self, cell: C) -> Option<&'a T> {
        self.tiles.get(self.area.index_of(cell)?)
    }

    /// Every cell with its tile, in storage order.
    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (C, &'a T)> + use<'a, C, T> {
        self.area.cells().zip(self.tiles)
    }
}

impl<'a, C: GridCell, T> TileMapMut<'a, C, T> {
    /// A view of the first [`cell_count`](Area::cell_count) elements of `tiles`.
    ///
    /// # Errors
    /// [`Error::BufferTooSmall`].
    #[inline]
    pub const fn new(area: Area<C>, tiles: &'a mut [T]) -> Result<Self, Error> {
        let (needed, given) = (area.cell_count(), tiles.len());
        match tiles.split_at_mut_checked(needed) {
            Some((tiles, _)) => Ok(Self { area, tiles }),
            None => Err(Error::BufferTooSmall { needed, given }),
        }
    }

    /// The map's extent.
    #[inline]
    pub const fn area(&self) -> Area<C> {
        self.area
    }

    /// A read-only view of the same tiles.
    #[inline]
    pub const fn as_map(&self) -> TileMap<'_, C, T> {
        TileMap {
            area: self.area,
            tiles: self.tiles,
        }
    }

    /// The tiles, row by row.
    #[inline]
    pub const fn as_mut_slice(&mut self) -> &mut [T] {
        self.tiles
    }

    /// The tile at `cell`, or `None` outside the area.
    #[inline]
    pub fn get(&self, cell: C) -> Option<&T> {
        self.as_map().get(cell)
    }

    /// The tile at `cell`, or `None` outside the area.
    #[inline]
    pub fn get_mut(&mut self, cell: C) -> Option<&mut T> {
        self.tiles.get_mut(self.area.index_of(cell)?)
    }

    /// Every cell with its tile, in storage order.
    #[inline]
    pub fn iter_mut(&mut self) -> impl ExactSizeIterator<Item = (C, &mut T)> {
        self.area.cells().zip(self.tiles.iter_mut())
    }
}

#[inline]
#[track_caller]
fn expect_inside<C: GridCell, T>(tile: Option<T>, cell: C) -> T {
    match tile {
        Some(tile) => tile,
        None => refuse(cell),
    }
}

/// Out of line, so that a closure that indexes a map stays small enough to inline into a search.
#[cold]
#[inline(never)]
#[track_caller]
fn refuse<C: GridCell>(cell: C) -> ! {
    panic!("{cell:?} is outside the map")
}

impl<C: GridCell, T> Index<C> for TileMap<'_, C, T> {
    type Output = T;

    #[inline]
    fn index(&self, cell: C) -> &T {
        expect_inside(self.get(cell), cell)
    }
}

impl<C: GridCell, T> Index<C> for TileMapMut<'_, C, T> {
    type Output = T;

    #[inline]
    fn index(&self, cell: C) -> &T {
        expect_inside(self.get(cell), cell)
    }
}

impl<C: GridCell, T> IndexMut<C> for TileMapMut<'_, C, T> {
    #[inline]
    fn index_mut(&mut self, cell: C) -> &mut T {
        expect_inside(self.get_mut(cell), cell)
    }
}
