//! The order in which to draw buildings of several cells, and units between cells.
//!
//! No sort key gives it: a long wall is in front of a unit at its near side and behind one at its
//! far side, wherever along it they stand. But of two convex plots that share a column of the
//! screen, one is in front all along, and a line of the grid between them says which. That relation
//! has no cycles, so things can be taken out one by one, each when nothing is left behind it.

use core::marker::PhantomData;

use crate::{GridCell, Layout, lattice::Lattice};

/// The width of a cell in a plot's bounds.
const CELL: i64 = 1 << 16;

/// The ground that a building or a unit stands on, for [`Layout::sort_back_to_front`].
///
/// On iso it is a rectangle of cells. On hexes it is the convex shape whose sides follow the six
/// directions, half a step outside the centres of its cells. Draw any other shape in parts.
///
/// ```
/// use isoquat_tiles::{Iso, IsoLayout, Plot};
///
/// let house = Plot::new(Iso::ZERO).extended_to(Iso::new(1, 2));
/// let walker = Plot::new(Iso::new(2, 0)).moved(Iso::new(0, 1), 1, 4);
/// let mut things = [("walker", walker), ("house", house)];
/// IsoLayout::diamond(64, 32)?.sort_back_to_front(&mut things, |thing| thing.1);
/// assert_eq!(things.map(|thing| thing.0), ["house", "walker"]);
/// # Ok::<(), isoquat_tiles::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub struct Plot<C> {
    /// Bounds on the two coordinates and on their sum, which only hexes use.
    low: [i64; 3],
    high: [i64; 3],
    grid: PhantomData<C>,
}

#[inline]
fn axes<C: GridCell>(cell: C) -> [i64; 3] {
    let [x, y] = cell.into().map(i64::from);
    [x, y, if C::LATTICE == Lattice::Six { x + y } else { 0 }]
}

impl<C: GridCell> Plot<C> {
    /// One cell.
    #[inline]
    pub fn new(cell: C) -> Self {
        Self {
            low: axes(cell).map(|at| at * CELL - CELL / 2),
            high: axes(cell).map(|at| at * CELL + CELL / 2),
            grid: PhantomData,
        }
    }

    /// The least plot that also holds `cell`. Give a building's opposite corners, or all of its cells.
    #[inline]
    #[must_use]
    pub fn extended_to(mut self, cell: C) -> Self {
        let other = Self::new(cell);
        for axis in 0..3 {
            self.low[axis] = self.low[axis].min(other.low[axis]);
            self.high[axis] = self.high[axis].max(other.high[axis]);
        }
        self
    }

    /// The plot `done / total` of the way along a move by `by`. From `total` on, it has arrived.
    #[inline]
    #[must_use]
    pub fn moved(mut self, by: C, done: u32, total: u32) -> Self {
        let part = if done < total {
            u64::from(done) * CELL as u64 / u64::from(total)
        } else {
            CELL as u64
        };
        for (axis, length) in axes(by).into_iter().enumerate() {
            self.low[axis] += length * part as i64;
            self.high[axis] += length * part as i64;
        }
        self
    }

    /// The least and the greatest x on screen, in units that depend on the layout.
    #[inline]
    fn columns(&self, flat: bool) -> [i64; 2] {
        let (low, high) = (self.low, self.high);
        match C::LATTICE {
            Lattice::Six if flat => [low[0], high[0]],
            Lattice::Six => [low[0] + low[2], high[0] + high[2]],
            Lattice::Eight | Lattice::Four => [low[0] - high[1], high[0] - low[1]],
        }
    }

    /// The same for y.
    #[inline]
    fn rows(&self, flat: bool) -> [i64; 2] {
        [self.low, self.high].map(|[x, y, sum]| match C::LATTICE {
            Lattice::Six if flat => y + sum,
            Lattice::Six => y,
            Lattice::Eight | Lattice::Four => x + y,
        })
    }

    /// Whether this has to be drawn before `other`.
    #[inline]
    fn is_behind(&self, other: &Self, flat: bool) -> bool {
        let ([left, right], [other_left, other_right]) = (self.columns(flat), other.columns(flat));
        // The axis with the widest gap decides, which also serves plots that overlap a little.
        let lead = |back: &Self, front: &Self| {
            let gap = |axis: usize| front.low[axis] - back.high[axis];
            match C::LATTICE {
                Lattice::Six if flat => gap(1).max(gap(2)),
                // On pointy hexes, q falls towards the viewer.
                Lattice::Six => gap(1).max(gap(2)).max(back.low[0] - front.high[0]),
                Lattice::Eight | Lattice::Four => gap(0).max(gap(1)),
            }
        };
        left < other_right && other_left < right && lead(self, other) > lead(other, self)
    }
}

impl<C: GridCell> Layout<C> {
    /// Puts `things` in the order to draw them, after the ground.
    ///
    /// The order is exact for things of any height that stand on level ground, keep within their
    /// plots, and share no ground. Plots that overlap a little are ordered as if they only touched.
    /// Where one holds another the order may be either, but is the same on every CPU.
    ///
    /// `plot_of` is called many times, so store the plots. Each thing is compared with those whose
    /// plots share its rows of the screen.
    pub fn sort_back_to_front<T>(&self, things: &mut [T], plot_of: impl Fn(&T) -> Plot<C>) {
        let flat = self.is_flat();
        heap_sort(things, |thing| {
            let plot = plot_of(thing);
            (plot.rows(flat), plot.columns(flat))
        });
        for done in 0..things.len() {
            // What is left stays sorted by its top row, so only the first few can be behind a plot.
            let rest = &mut things[done..];
            let first_behind = |index: usize| {
                let plot = plot_of(&rest[index]);
                let near = rest.iter().map(&plot_of);
                near.take_while(|other| other.rows(flat)[0] < plot.rows(flat)[1])
                    .position(|other| other.is_behind(&plot, flat))
            };
            // Plots that overlap can lead round in a circle, which Brent's method notices.
            let (mut next, mut mark, mut hops) = (0, 0, 0_usize);
            while let Some(behind) = first_behind(next).filter(|&behind| behind != mark) {
                (next, hops) = (behind, hops + 1);
                if hops.is_power_of_two() {
                    mark = next;
                }
            }
            rest[..=next].rotate_right(1);
        }
    }
}

/// `sort_unstable_by_key` may order equal items differently from one CPU or compiler to the next.
fn heap_sort<T, K: Ord>(items: &mut [T], key_of: impl Fn(&T) -> K) {
    let sink = |heap: &mut [T], mut parent: usize| {
        while 2 * parent + 1 < heap.len() {
            let left = 2 * parent + 1;
            let is_right_greater = heap
                .get(left + 1)
                .is_some_and(|right| key_of(right) > key_of(&heap[left]));
            let child = left + usize::from(is_right_greater);
            if key_of(&heap[child]) <= key_of(&heap[parent]) {
                break;
            }
            heap.swap(parent, child);
            parent = child;
        }
    };
    for parent in (0..items.len() / 2).rev() {
        sink(items, parent);
    }
    for last in (1..items.len()).rev() {
        items.swap(0, last);
        sink(&mut items[..last], 0);
    }
}
