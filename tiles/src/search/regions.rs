//! Connected regions, which tell at once whether a route exists.

use super::{IsoMoves, Search, SearchError, error::borrow};
use crate::{Direction, GridCell};

/// The label of a blocked cell.
const BLOCKED: u32 = 0;

/// The first cell of the region that `index` is in so far.
///
/// While regions are being joined, a label is 1 more than the index of an earlier cell of its
/// region, or of its own cell if that is the first.
#[inline]
fn first_of_region(labels: &mut [u32], mut index: u32) -> u32 {
    loop {
        let earlier = labels[index as usize] - 1;
        if earlier == index {
            return index;
        }
        labels[index as usize] = labels[earlier as usize];
        index = earlier;
    }
}

impl<C: GridCell> Search<C> {
    /// Numbers the regions that a unit cannot leave, from 1, and returns how many there are.
    ///
    /// `labels` needs an element for each cell, in the area's order, and need not be cleared. A
    /// blocked cell gets 0. Label again when a cell is opened or blocked.
    ///
    /// ```
    /// use isoquat_tiles::{Area, Hex, Search, Stagger};
    ///
    /// let search = Search::new(Area::new(5, 1, Stagger::None)?);
    /// let mut labels = [0; 5];
    /// assert_eq!(search.label_regions(&mut labels, |cell: Hex| cell.q != 2)?, 2);
    /// assert_eq!(labels, [1, 1, 0, 2, 2]);
    /// assert!(!search.connects(&labels, Hex::ZERO, Hex::new(4, 0))?);
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// [`SearchError::ScratchTooSmall`].
    pub fn label_regions(
        &self,
        labels: &mut [u32],
        mut is_open: impl FnMut(C) -> bool,
    ) -> Result<u32, SearchError> {
        let labels = borrow(labels, self.area.cell_count())?;
        for (index, cell) in (0..).zip(self.area.cells()) {
            labels[index as usize] = if is_open(cell) { index + 1 } else { BLOCKED };
        }
        for (index, cell) in (0..).zip(self.area.cells()) {
            if labels[index as usize] == BLOCKED {
                continue;
            }
            // The other half of the directions is covered from the other side.
            for next in self.joined_to(cell, C::Dir::COUNT / 2) {
                if labels[next as usize] != BLOCKED {
                    let [a, b] = [index, next].map(|end| first_of_region(labels, end));
                    labels[a.max(b) as usize] = a.min(b) + 1;
                }
            }
        }
        let mut count = 0;
        for index in 0..labels.len() {
            labels[index] = match labels[index].checked_sub(1) {
                None => BLOCKED,
                Some(earlier) if (earlier as usize) < index => labels[earlier as usize],
                Some(_) => {
                    count += 1;
                    count
                }
            };
        }
        Ok(count)
    }

    /// Whether a route leads from `start` to `goal`, by what
    /// [`label_regions`](Self::label_regions) wrote. It takes a few nanoseconds on any map.
    ///
    /// As in [`path`](Self::path), the start may be blocked. If the step costs also forbid some
    /// steps between open cells, only `false` is certain.
    ///
    /// # Errors
    /// [`SearchError::OutsideArea`] or [`SearchError::ScratchTooSmall`].
    #[inline]
    pub fn connects(&self, labels: &[u32], start: C, goal: C) -> Result<bool, SearchError> {
        let ((start, from), (_, to)) = (self.locate(start)?, self.locate(goal)?);
        let (needed, given) = (self.area.cell_count(), labels.len());
        if given < needed {
            return Err(SearchError::ScratchTooSmall { needed, given });
        }
        let label = |index: u32| labels[index as usize];
        Ok(match (label(from), label(to)) {
            (_, BLOCKED) => from == to,
            (BLOCKED, region) => {
                (self.joined_to(start, C::Dir::COUNT)).any(|next| label(next) == region)
            }
            (here, there) => here == there,
        })
    }

    /// The neighbours in the first `count` directions that are in `cell`'s region if they are open.
    #[inline]
    fn joined_to(&self, cell: C, count: u8) -> impl Iterator<Item = u32> {
        // A corner step that may not cut joins nothing that the ways round it do not.
        let cuts = self.moves == IsoMoves::EightCuttingCorners;
        let dirs = (0..count).filter(move |&index| cuts || !C::LATTICE.crosses_corner(index));
        dirs.filter_map(move |index| Some(self.step(cell, C::Dir::from_index(index))?.1))
    }
}
