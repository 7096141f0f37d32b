//! Jump point search (Harabor and Grastien, 2011), for iso maps on which all open ground is alike.
//!
//! Of routes that differ only in the order of their steps, it follows the one that takes *major*
//! steps as early as it can: those across a corner or, with four moves, those along y. Such a route
//! leaves a line of *minor* steps only just past a wall. So the search scans along lines, and opens
//! a cell only where one may have to be left.

use core::ops::Range;

use super::{
    IsoMoves, Path, Search, SearchError, Slot, course::bits, nodes::Nodes, path::write_route,
    queue::BUCKETS, run::Run,
};
use crate::{Area, GridCell, Iso, IsoDir, Stagger};

/// A scan stops after this many cells, so that open ground far from the route is left alone.
const LONGEST_SCAN: i32 = 128;

/// The bit of the direction that is `turn` steps clockwise of `dir`.
#[inline(always)]
const fn turned(dir: IsoDir, turn: u8) -> u8 {
    1 << ((dir.index() + turn) % 8)
}

struct Scanner<F> {
    area: Area<Iso>,
    is_open: F,
    moves: IsoMoves,
    goal: Iso,
}

impl<F: FnMut(Iso) -> bool> Scanner<F> {
    #[inline(always)]
    fn is_open(&mut self, cell: Iso, dir: IsoDir, turn: u8) -> bool {
        let cell = cell.neighbor(IsoDir::from_index(dir.index() + turn));
        self.area.contains(cell) && (self.is_open)(cell)
    }

    #[inline(always)]
    fn is_major(&self, dir: IsoDir) -> bool {
        dir.crosses_corner() || (self.moves == IsoMoves::Four && dir.delta().y != 0)
    }

    /// The turns from a major direction to the two minor ones that branch off it.
    #[inline(always)]
    fn branches(&self) -> [u8; 2] {
        if self.moves == IsoMoves::Four {
            [2, 6]
        } else {
            [1, 7]
        }
    }

    /// The directions that a wall makes worth trying, for a route that enters `cell` along `dir`.
    #[inline(always)]
    fn forced(&mut self, cell: Iso, dir: IsoDir) -> u8 {
        let mut forced = 0;
        for [ahead, beside, behind] in [[1, 2, 3], [7, 6, 5]] {
            let (wall, gap) = match (self.moves, self.is_major(dir)) {
                (IsoMoves::EightCuttingCorners, true) => (behind, beside),
                (IsoMoves::EightCuttingCorners, false) => (beside, ahead),
                (_, true) => continue,
                (_, false) => (behind, beside),
            };
            if !self.is_open(cell, dir, wall) && self.is_open(cell, dir, gap) {
                forced |= turned(dir, gap);
                if self.moves == IsoMoves::Eight {
                    forced |= turned(dir, ahead);
                }
            }
        }
        forced
    }

    /// Every direction that is worth trying, for a route that enters `cell` along `dir`.
    fn onward(&mut self, cell: Iso, dir: IsoDir) -> u8 {
        let [right, left] = self.branches().map(|turn| turned(dir, turn));
        let branches = if self.is_major(dir) { right | left } else { 0 };
        turned(dir, 0) | branches | self.forced(cell, dir)
    }

    /// How many steps it is from `from` to the next cell along `dir` that has to be opened.
    fn jump(&mut self, from: Iso, dir: IsoDir) -> Option<i32> {
        if self.is_major(dir) {
            self.scan_major(from, dir)
        } else {
            self.scan_minor(from, dir)
        }
    }

    fn scan_major(&mut self, mut cell: Iso, dir: IsoDir) -> Option<i32> {
        let branches = self
            .branches()
            .map(|turn| IsoDir::from_index(dir.index() + turn));
        for steps in 1..=LONGEST_SCAN {
            let clips = self.moves == IsoMoves::Eight
                && !(self.is_open(cell, dir, 1) && self.is_open(cell, dir, 7));
            if clips || !self.is_open(cell, dir, 0) {
                return None;
            }
            cell = cell.neighbor(dir);
            if cell == self.goal
                || self.forced(cell, dir) != 0
                || branches
                    .iter()
                    .any(|&branch| self.scan_minor(cell, branch).is_some())
            {
                return Some(steps);
            }
        }
        Some(LONGEST_SCAN)
    }

    /// Nearly all of the time goes here, so each direction gets a loop of its own.
    #[inline]
    fn scan_minor(&mut self, from: Iso, dir: IsoDir) -> Option<i32> {
        match dir {
            IsoDir::SouthEast => self.scan_along::<1, 0>(from),
            IsoDir::SouthWest => self.scan_along::<0, 1>(from),
            IsoDir::NorthWest => self.scan_along::<-1, 0>(from),
            _ => self.scan_along::<0, -1>(from),
        }
    }

    /// Scans for the goal, or for a cell at which [`forced`](Self::forced) gives a direction.
    #[inline(never)]
    fn scan_along<const X: i32, const Y: i32>(&mut self, from: Iso) -> Option<i32> {
        let (step, to_goal) = (Iso::new(X, Y), self.goal - from);
        let length = match to_goal.x * X + to_goal.y * Y {
            steps @ 1..LONGEST_SCAN if to_goal == step * steps => steps,
            _ => LONGEST_SCAN,
        };
        // A route that cuts corners turns one cell sooner, so its sides are watched one cell ahead.
        let lead = i32::from(self.moves == IsoMoves::EightCuttingCorners);
        let (area, is_open) = (&self.area, &mut self.is_open);
        let inside = (room_ahead(area, from, step) - lead).clamp(0, length);
        let checked = |is_open: &mut F, cell| area.contains(cell) && is_open(cell);
        let stop = scan_lane(from, [step, step * lead], 0..inside, &mut *is_open).or_else(|| {
            scan_lane(from, [step, step * lead], inside..length, |cell| {
                checked(is_open, cell)
            })
        });
        match stop {
            Some(Stop::Wall) => None,
            Some(Stop::Gap(steps)) => Some(steps),
            None => Some(length),
        }
    }
}

/// A number of steps for which `from` and the cells on both sides of it surely stay in `area`.
#[inline(always)]
fn room_ahead(area: &Area<Iso>, from: Iso, step: Iso) -> i32 {
    let (left, top) = (from.x - area.origin().col, from.y - area.origin().row);
    let (right, bottom) = (area.cols() as i32 - 1 - left, area.rows() as i32 - 1 - top);
    let (ahead, beside) = match step.to_array() {
        [1, 0] => (right, top.min(bottom)),
        [-1, 0] => (left, top.min(bottom)),
        [0, 1] => (bottom, left.min(right)),
        _ => (top, left.min(right)),
    };
    if beside > 0 && area.stagger() == Stagger::None {
        ahead
    } else {
        0
    }
}

enum Stop {
    Wall,
    /// A wall at one side ends after this many steps.
    Gap(i32),
}

/// Takes the steps from `from` that follow each count in `taken`, and watches the cells at both
/// sides of the one that is `lead` further on.
#[inline(always)]
fn scan_lane(
    from: Iso,
    [step, lead]: [Iso; 2],
    taken: Range<i32>,
    mut is_open: impl FnMut(Iso) -> bool,
) -> Option<Stop> {
    if taken.is_empty() {
        return None;
    }
    let (mut cell, side) = (from + step * taken.start, Iso::new(step.y, step.x));
    let (mut left, mut right) = (is_open(cell + lead + side), is_open(cell + lead - side));
    for steps in taken {
        cell += step;
        if !is_open(cell) {
            return Some(Stop::Wall);
        }
        let sides = (is_open(cell + lead + side), is_open(cell + lead - side));
        if sides != (left, right) {
            if (sides.0 && !left) || (sides.1 && !right) {
                return Some(Stop::Gap(steps + 1));
            }
            (left, right) = sides;
        }
    }
    None
}

impl Search<Iso> {
    /// The cheapest route where every open cell is alike, by jump point search.
    ///
    /// Steps cost what [`with_min_costs`](Self::with_min_costs) says. The route costs the same as
    /// that of [`path`](Self::path), gives every cell, and needs the same scratch and no set-up. It
    /// is found many times faster among rooms and wide corridors, and about as fast among scattered
    /// walls or in a narrow maze. It keeps to the straight line only if that is clear. `is_open` is
    /// asked only about cells of the area.
    ///
    /// Jumps need a flat map, and a corner step that costs from one edge step to under two. Other
    /// searches are passed on to `path`. A [limit](Self::with_limit) counts the cells jumped to.
    ///
    /// ```
    /// use isoquat_tiles::{Area, Iso, Search, Slot, Stagger, TileMap};
    ///
    /// let map = TileMap::new(Area::new(4, 3, Stagger::None)?, b".#...#......")?;
    /// let search = Search::new(map.area()).with_min_costs(10, 14);
    /// let mut scratch = [Slot::EMPTY; 12];
    /// let route = search.jump_path(&mut scratch, Iso::ZERO, Iso::new(3, 0), |cell| map[cell] == b'.')?;
    /// assert_eq!((route.cost(), route.len()), (64, 7));
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    /// As for [`path`](Self::path).
    pub fn jump_path<'a>(
        &self,
        scratch: &'a mut [Slot],
        start: Iso,
        goal: Iso,
        mut is_open: impl FnMut(Iso) -> bool,
    ) -> Result<Path<'a, Iso>, SearchError> {
        let (area, ((start, _), (goal, _))) =
            (self.area, (self.locate(start)?, self.locate(goal)?));
        let mut line = start.cover_to(goal).skip(1);
        let search = if !self.suits_jumps() {
            *self
        } else if line.all(|cell| area.contains(cell) && is_open(cell)) {
            // The limit is on jumps, of which this takes none.
            self.with_limit(u32::MAX)
        } else {
            return self.jump(scratch, start, goal, is_open);
        };
        search.path(scratch, start, goal, |step| {
            is_open(step.to).then(|| self.min_cost(step.dir))
        })
    }

    /// Whether no cheapest route needs steps in an order that the jumps skip.
    fn suits_jumps(&self) -> bool {
        let [edge, corner] =
            [IsoDir::SouthEast, IsoDir::South].map(|dir| u64::from(self.min_cost(dir)));
        let in_proportion = match self.moves {
            IsoMoves::Four => edge > 0,
            _ => (edge..2 * edge).contains(&corner),
        };
        in_proportion && !self.area.wraps()
    }

    fn jump<'a>(
        &self,
        scratch: &'a mut [Slot],
        start: Iso,
        goal: Iso,
        is_open: impl FnMut(Iso) -> bool,
    ) -> Result<Path<'a, Iso>, SearchError> {
        let moves = self.moves;
        let mut scanner = Scanner {
            area: self.area,
            is_open,
            moves,
            goal,
        };
        let (area, rates, (_, mut best)) = (self.area, self.rates(), self.locate(start)?);
        let estimate = |cell| rates.cost(goal - cell);
        let tops = &mut [best; BUCKETS];
        let mut run = Run::new(
            self,
            (scratch, self.scratch_len()),
            tops,
            estimate(start),
            u32::MAX,
        )?;
        let mut cell = start;
        while cell != goal {
            run.count_expansion()?;
            let Slot {
                cost: spent,
                arrivals,
                ..
            } = run.nodes[best];
            let onward = bits(arrivals)
                .map(|via| scanner.onward(cell, IsoDir::from_index(via)))
                .reduce(|a, b| a | b);
            for dir in bits(onward.unwrap_or(u8::MAX)).map(IsoDir::from_index) {
                if self.allows(dir)
                    && let Some(steps) = scanner.jump(cell, dir)
                    && let Some((to, node)) = area.locate(cell + dir.delta() * steps)
                {
                    let cost = u64::from(self.min_cost(dir)) * steps as u64;
                    run.nodes.prepare(node);
                    run.arrive((node, dir.index()), [spent.into(), cost], || estimate(to));
                }
            }
            best = run.close_best(|node| estimate(area.nth_cell(node)))?;
            cell = area.nth_cell(best);
        }
        let cost = run.nodes[best].cost;
        let length = self.write_jumps(&mut run.nodes, best);
        Ok(Path::new(
            area,
            &run.nodes.into_slots()[..length],
            cost,
            Area::nth_cell,
        ))
    }

    /// Lists every cell from `end` back to the start, and returns how many there are.
    fn write_jumps(&self, nodes: &mut Nodes<'_>, end: u32) -> usize {
        let (mut cell, mut spent, mut arrivals) = (self.area.nth_cell(end), nodes[end].cost, 0);
        write_route(nodes, end, |nodes, node| {
            // A jump may also pass over cells that were opened by a dearer route.
            if let Some(slot) = nodes.get(node).filter(|slot| slot.cost == spent) {
                arrivals = slot.arrivals;
            }
            let dir = IsoDir::from_index(bits(arrivals).next()?);
            (cell, spent) = (cell - dir.delta(), spent - self.min_cost(dir));
            Some(self.area.locate(cell)?.1)
        })
    }
}
