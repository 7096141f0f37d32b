//! Routes, written to and read from the scratch that they were found in.

use core::{
    fmt,
    iter::{self, FusedIterator},
    slice,
};

use super::{Search, SearchError, Slot, course::Course, nodes::Nodes};
use crate::{Area, Direction, GridCell};

/// Lists the nodes from `end` back to the start in the first slots, and returns how many there are.
/// `previous` gives the node before each, or `None` at the start.
///
/// The search cannot go on after that, but its results stay readable.
#[inline]
pub(super) fn write_route(
    nodes: &mut Nodes<'_>,
    end: u32,
    mut previous: impl FnMut(&Nodes<'_>, u32) -> Option<u32>,
) -> usize {
    let (mut next, mut length) = (Some(end), 0);
    while let Some(node) = next {
        nodes[length].previous = node;
        length += 1;
        next = previous(nodes, node);
    }
    length as usize
}

/// As [`write_route`], for cells, with the straightest of the cheapest ways back from each.
pub(super) fn write_straight_route<C: GridCell>(
    rules: &Search<C>,
    nodes: &mut Nodes<'_>,
    [start, end]: [u32; 2],
) -> usize {
    let area = &rules.area;
    let mut cell = area.nth_cell(end);
    let course = Course::new(rules, area.nth_cell(start), cell).reversed();
    write_route(nodes, end, |nodes, node| {
        let back = course.choose(cell, C::LATTICE.opposites(nodes[node].arrivals))?;
        let index;
        (cell, index) = area.locate(cell.neighbor(C::Dir::from_index(back)))?;
        Some(index)
    })
}

/// A route: an iterator over its cells or poses from start to goal, with both ends.
///
/// It borrows the scratch, so collect what you want to keep before the next search.
///
/// ```
/// use isoquat_tiles::{Area, Hex, Search, Slot};
///
/// let search = Search::new(Area::around(Hex::ZERO, 3)?);
/// let mut scratch = [Slot::EMPTY; 49];
/// let mut path = search.path(&mut scratch, Hex::ZERO, Hex::new(-3, 0), |_| Some(2))?;
/// assert_eq!((path.cost(), path.len()), (6, 4));
/// assert_eq!(path.nth(1), Some(Hex::new(-1, 0)));
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
#[derive(Clone)]
pub struct Path<'a, C, T = C> {
    area: Area<C>,
    from_goal: slice::Iter<'a, Slot>,
    cost: u32,
    shortfall: Option<SearchError>,
    decode: fn(&Area<C>, u32) -> T,
}

impl<'a, C, T> Path<'a, C, T> {
    pub(super) fn new(
        area: Area<C>,
        route: &'a [Slot],
        cost: u32,
        decode: fn(&Area<C>, u32) -> T,
    ) -> Self {
        Self {
            area,
            from_goal: route.iter(),
            cost,
            shortfall: None,
            decode,
        }
    }

    pub(super) fn cut_short(self, shortfall: Option<SearchError>) -> Self {
        Self { shortfall, ..self }
    }

    /// The cost of the whole route.
    pub const fn cost(&self) -> u32 {
        self.cost
    }

    /// Why a route from [`Search::approach`] stops short of its goals, or `None` if it arrives:
    /// [`SearchError::NoPath`], [`SearchError::LimitReached`] or [`SearchError::CostOverflow`].
    pub const fn shortfall(&self) -> Option<SearchError> {
        self.shortfall
    }
}

impl<C: GridCell> Path<'_, C> {
    /// The two ends of the route, and the cells at which it turns.
    ///
    /// On a wrapping map they carry on past the seam, as [`waypoints`](Self::waypoints) do.
    pub fn corners(self) -> impl Iterator<Item = C> {
        self.keep(|from, last, next| (next - last) * from.distance(last) as i32 == last - from)
    }

    /// The route pulled straight: its two ends, and the cells at which a unit has to change course.
    ///
    /// Each leg takes in cells of the route for as long as `is_clear(from, to)` allows. It is not
    /// asked about a leg of one step. On a wrapping map the cells carry on past the seam, so that
    /// every leg is a straight line; [`Area::wrap`] brings them back.
    ///
    /// ```
    /// use isoquat_tiles::{Area, GridCell, Iso, Search, Slot, Stagger};
    ///
    /// let search = Search::new(Area::new(9, 9, Stagger::None)?).with_min_costs(10, 14);
    /// let is_open = |cell: Iso| cell.x != 4 || cell.y == 8;
    /// let mut scratch = [Slot::EMPTY; 81];
    /// let route = search.jump_path(&mut scratch, Iso::ZERO, Iso::new(8, 8), is_open)?;
    /// // `cover_to` keeps a walker off every wall. `line_of_sight` lets it brush their corners.
    /// let stops = route.waypoints(|from, to| from.cover_to(to).all(is_open));
    /// assert!(stops.eq([[0, 0], [3, 8], [8, 8]].map(Iso::from)));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    pub fn waypoints(self, mut is_clear: impl FnMut(C, C) -> bool) -> impl Iterator<Item = C> {
        self.keep(move |from, _, next| is_clear(from, next))
    }

    /// The ends of legs, each of which grows while `extends(its start, its end, the next cell)`.
    fn keep(mut self, mut extends: impl FnMut(C, C, C) -> bool) -> impl Iterator<Item = C> {
        let (area, start) = (self.area, self.next());
        let unwrapped = self.scan(start.unwrap_or(C::ZERO), move |last, cell| {
            *last = area.nearest_copy(*last, cell);
            Some(*last)
        });
        let mut rest = unwrapped.peekable();
        iter::successors(start, move |&from| {
            let mut end = rest.next()?;
            while let Some(next) = rest.next_if(|&next| extends(from, end, next)) {
                end = next;
            }
            Some(end)
        })
    }
}

impl<C, T> Iterator for Path<'_, C, T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        Some((self.decode)(
            &self.area,
            self.from_goal.next_back()?.previous,
        ))
    }

    #[inline]
    fn size_hint(&self) -> (usize, Option<usize>) {
        self.from_goal.size_hint()
    }
}

impl<C, T> DoubleEndedIterator for Path<'_, C, T> {
    #[inline]
    fn next_back(&mut self) -> Option<T> {
        Some((self.decode)(&self.area, self.from_goal.next()?.previous))
    }
}

impl<C, T> ExactSizeIterator for Path<'_, C, T> {}
impl<C, T> FusedIterator for Path<'_, C, T> {}

impl<C: Clone, T: Clone + fmt::Debug> fmt::Debug for Path<'_, C, T> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        write!(f, "Path of cost {} ", self.cost)?;
        f.debug_list().entries(self.clone()).finish()
    }
}
