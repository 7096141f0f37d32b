//! Looking at a map from another side.

use crate::{Direction, GridCell, lattice::Lattice};

/// A map turned about one of its cells, in steps of 60° on hexes and 90° on iso.
///
/// It changes cells and nothing else, so it serves every layout. Place, sort and autotile the cells
/// that [`to_screen`](Self::to_screen) gives. Pass what a layout picks or lists through
/// [`to_map`](Self::to_map). The map, its routes and its saved games are never turned.
///
/// ```
/// use isoquat_tiles::{Iso, IsoDir, IsoLayout, View};
///
/// let (layout, view) = (IsoLayout::diamond(64, 32)?, View::new(Iso::new(4, 4), 1));
/// let house = Iso::new(6, 4);
/// let drawn_at = layout.center(view.to_screen(house));
/// assert_eq!(drawn_at, layout.center(Iso::new(4, 6)));
/// assert_eq!(view.to_map(layout.pick(drawn_at)), house);
/// assert_eq!(view.facing(IsoDir::North), IsoDir::East);
/// # Ok::<(), isoquat_tiles::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct View<C> {
    pivot: C,
    /// Under a full circle.
    steps: u32,
}

impl<C: GridCell> View<C> {
    /// Only a turn from one edge of a cell to another keeps the grid.
    const TURNS: Lattice = C::LATTICE.edges();

    /// The map turned clockwise by `steps` about `pivot`, or anticlockwise if that is negative.
    #[inline]
    pub const fn new(pivot: C, steps: i32) -> Self {
        let steps = steps.rem_euclid(Self::TURNS.sides() as i32) as u32;
        Self { pivot, steps }
    }

    #[inline]
    fn turn(&self, cell: C, steps: u32) -> C {
        self.pivot + Self::TURNS.rotate((cell - self.pivot).into(), steps).into()
    }

    /// The cell of a layout on which the map's `cell` shows.
    #[inline]
    pub fn to_screen(&self, cell: C) -> C {
        self.turn(cell, self.steps)
    }

    /// The map's cell that shows on `cell` of a layout.
    #[inline]
    pub fn to_map(&self, cell: C) -> C {
        self.turn(
            cell,
            (Self::TURNS.sides() - self.steps) % Self::TURNS.sides(),
        )
    }

    /// Where the map's direction `dir` points on screen, which says what sprite to draw.
    #[inline]
    pub fn facing(&self, dir: C::Dir) -> C::Dir {
        let per_step = C::LATTICE.sides() / Self::TURNS.sides();
        C::Dir::from_index(dir.index() + (per_step * self.steps) as u8)
    }
}
