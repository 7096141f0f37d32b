//! Routes and ranges, read from the scratch that they were found in.

use core::{fmt, iter::FusedIterator, slice};

use super::{Slot, frontier::Frontier, routes::previous_cell};
use crate::{Area, GridCell};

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
            decode,
        }
    }

    /// The cost of the whole route.
    pub const fn cost(&self) -> u32 {
        self.cost
    }
}

impl<C, T> Iterator for Path<'_, C, T> {
    type Item = T;

    #[inline]
    fn next(&mut self) -> Option<T> {
        Some((self.decode)(
            &self.area,
            self.from_goal.next_back()?.route_node(),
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
        Some((self.decode)(
            &self.area,
            self.from_goal.next()?.route_node(),
        ))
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

/// A movement range, with the cheapest route to each of its cells.
///
/// ```
/// use isoquat_tiles::{Area, Hex, Search, Slot};
///
/// let search = Search::new(Area::around(Hex::ZERO, 3)?);
/// let mut scratch = [Slot::EMPTY; 49];
/// let mut reach = search.reach(&mut scratch, Hex::ZERO, 5, |_| Some(2))?;
/// assert_eq!(reach.iter().len(), 19);
/// assert_eq!(reach.cost_to(Hex::new(1, 1)), Some(4));
/// assert!(reach.path_to(Hex::new(3, 0)).is_none());
/// # Ok::<(), Box<dyn std::error::Error>>(())
/// ```
pub struct Reach<'a, C> {
    area: Area<C>,
    frontier: Frontier<'a>,
}

impl<'a, C: GridCell> Reach<'a, C> {
    pub(super) fn new(area: Area<C>, frontier: Frontier<'a>) -> Self {
        Self { area, frontier }
    }

    /// Each cell in range with its cost, cheapest first. The start is the first.
    #[inline]
    pub fn iter(&self) -> impl ExactSizeIterator<Item = (C, u32)> + DoubleEndedIterator + Clone {
        self.frontier
            .closed()
            .map(|node| (self.area.nth_cell(node), self.frontier.cost(node)))
    }

    #[inline]
    fn node_in_range(&self, cell: C) -> Option<u32> {
        let (_, node) = self.area.checked_locate(cell)?;
        // The search ran until no node was open.
        self.frontier.is_known(node).then_some(node)
    }

    /// The least cost of reaching `cell`, or `None` if it is out of range.
    #[inline]
    pub fn cost_to(&self, cell: C) -> Option<u32> {
        self.node_in_range(cell)
            .map(|node| self.frontier.cost(node))
    }

    /// The cheapest route to `cell`, or `None` if it is out of range. No new search is needed.
    pub fn path_to(&mut self, cell: C) -> Option<Path<'_, C>> {
        let goal = self.node_in_range(cell)?;
        let length = self
            .frontier
            .write_route(goal, |node, via| previous_cell(&self.area, node, via));
        let route = &self.frontier.slots()[..length];
        Some(Path::new(
            self.area,
            route,
            self.frontier.cost(goal),
            Area::nth_cell,
        ))
    }
}

impl<C: GridCell> fmt::Debug for Reach<'_, C> {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_map().entries(self.iter()).finish()
    }
}
