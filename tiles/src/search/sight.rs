//! Sight with options: a round radius, diagonal walls that seal, and walls that are always lit.

use super::{Beam, SearchError, field_of_view};
use crate::{Direction, GridCell, lattice::Lattice, line_of_sight};

/// How far a unit sees, and by which rules.
///
/// With no options it is [`field_of_view`] and [`line_of_sight`]. With any, two clear cells see
/// each other or neither does, and the two methods here agree.
///
/// ```
/// use isoquat_tiles::{Beam, Iso, Sight};
///
/// let torch = Sight::new(8).with_round_radius().with_sealed_corners().with_lit_walls();
/// let is_wall = |cell: Iso| cell.y != 0;
/// let mut walls = 0;
/// torch.field_of_view(&mut [Beam::EMPTY; 8], Iso::ZERO, is_wall, |cell| {
///     walls += u32::from(is_wall(cell));
/// })?;
/// assert_eq!(walls, 2 * 17);
/// assert!(!torch.sees(Iso::ZERO, Iso::new(9, 0), is_wall));
/// # Ok::<(), isoquat_tiles::SearchError>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Sight {
    radius: u32,
    is_round: bool,
    seals_corners: bool,
    lights_walls: bool,
}

impl Sight {
    /// Sight of every cell within `radius` steps.
    pub const fn new(radius: u32) -> Self {
        Self {
            radius,
            is_round: false,
            seals_corners: false,
            lights_walls: false,
        }
    }

    /// Sight of the cells whose centres are within the radius and a half, as the crow flies, in
    /// place of a square or a hexagon of them.
    #[must_use]
    pub const fn with_round_radius(mut self) -> Self {
        self.is_round = true;
        self
    }

    /// Sight that does not pass between two walls that touch at a corner. No two hexes do.
    #[must_use]
    pub const fn with_sealed_corners(mut self) -> Self {
        self.seals_corners = true;
        self
    }

    /// Sight that also takes in each opaque cell within the radius that has a clear neighbour in
    /// sight, so that rooms and corridors show all of their walls.
    ///
    /// It tests a few lines of sight for each such wall.
    #[must_use]
    pub const fn with_lit_walls(mut self) -> Self {
        self.lights_walls = true;
        self
    }

    /// The beams that [`field_of_view`](Self::field_of_view) needs: the radius or, for a round one
    /// on hexes, about a sixth more.
    pub const fn scratch_len<C: GridCell>(&self) -> usize {
        if self.is_round && matches!(C::LATTICE, Lattice::Six) {
            // The middle of a ring's side is only √3 / 2 as far away as its corners.
            (self.radius_squared().saturating_mul(4) / 3).isqrt() as usize
        } else {
            self.radius as usize
        }
    }

    /// The square of the round radius, rounded down.
    const fn radius_squared(&self) -> u64 {
        self.radius as u64 * (self.radius as u64 + 1)
    }

    #[inline]
    fn spans<C: GridCell>(&self, from: C, to: C) -> bool {
        if self.is_round {
            C::LATTICE.length_squared((to - from).into()) <= self.radius_squared()
        } else {
            from.distance(to) <= self.radius
        }
    }

    /// Whether `cell` is behind a sealed corner. A line from `from` can enter a cell only past the
    /// two neighbours that are nearer to it, or through the point where they touch.
    #[inline]
    fn is_sealed_off<C: GridCell>(&self, from: C, cell: C, is_opaque: &impl Fn(C) -> bool) -> bool {
        let [x, y]: [i32; 2] = (from - cell).into();
        self.seals_corners
            && C::LATTICE == Lattice::Eight
            && x != 0
            && y != 0
            && is_opaque(cell + [x.signum(), 0].into())
            && is_opaque(cell + [0, y.signum()].into())
    }

    fn has_line<C: GridCell>(&self, from: C, to: C, is_opaque: &impl Fn(C) -> bool) -> bool {
        self.spans(from, to)
            && !self.is_sealed_off(from, to, is_opaque)
            && line_of_sight(from, to, |cell| {
                is_opaque(cell) || self.is_sealed_off(from, cell, is_opaque)
            })
    }

    /// Whether a clear cell is in sight beside `wall`, in one of its first `count` directions.
    fn is_lit<C: GridCell>(
        &self,
        from: C,
        wall: C,
        count: u8,
        is_opaque: &impl Fn(C) -> bool,
    ) -> bool {
        let mut beside = (0..count).map(|index| wall.neighbor(C::Dir::from_index(index)));
        beside.any(|cell| !is_opaque(cell) && self.has_line(from, cell, is_opaque))
    }

    /// Whether a unit on `from` sees `to`.
    pub fn sees<C: GridCell>(&self, from: C, to: C, is_opaque: impl Fn(C) -> bool) -> bool {
        self.has_line(from, to, &is_opaque)
            || (self.lights_walls
                && self.spans(from, to)
                && is_opaque(to)
                && self.is_lit(from, to, C::Dir::COUNT, &is_opaque))
    }

    /// Calls `visit` once for each cell that `origin` [`sees`](Self::sees), starting with `origin`.
    ///
    /// `scratch` needs [`scratch_len`](Self::scratch_len) beams. `is_opaque` may be asked about
    /// cells just beyond the radius.
    ///
    /// # Errors
    /// As for [`field_of_view`]. Nothing has been visited then.
    pub fn field_of_view<C: GridCell>(
        &self,
        scratch: &mut [Beam],
        origin: C,
        is_opaque: impl Fn(C) -> bool,
        mut visit: impl FnMut(C),
    ) -> Result<(), SearchError> {
        let depth = u32::try_from(self.scratch_len::<C>()).or(Err(SearchError::TooLarge))?;
        let is_opaque = &is_opaque;
        let is_sealed_off = |cell| self.is_sealed_off(origin, cell, is_opaque);
        let blocks = |cell| is_opaque(cell) || is_sealed_off(cell);
        field_of_view(scratch, origin, depth, blocks, |cell| {
            if !self.spans(origin, cell) || is_sealed_off(cell) {
                return;
            }
            visit(cell);
            if !self.lights_walls || is_opaque(cell) {
                return;
            }
            // Nothing records what has been visited, so a wall that has no line of its own is left
            // to the first of its neighbours that lights it.
            for back in 0..C::Dir::COUNT {
                let wall = cell - C::ZERO.neighbor(C::Dir::from_index(back));
                if is_opaque(wall)
                    && self.spans(origin, wall)
                    && !self.is_lit(origin, wall, back, is_opaque)
                    && !self.has_line(origin, wall, is_opaque)
                {
                    visit(wall);
                }
            }
        })
    }
}
