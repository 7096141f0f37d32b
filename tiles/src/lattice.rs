//! The geometry that all grids share, on bare coordinate pairs.
//!
//! A grid is a fan of unit steps. Two consecutive steps span a *sector*, and every cell in it is a
//! sum of whole multiples of the two. Lines, rings, arcs, rotation and sight all work in sector
//! coordinates, which is why each is written once.

use crate::{MAX_COORD, Stagger};

pub(crate) type Pair = [i32; 2];

#[inline]
pub(crate) const fn add(a: Pair, b: Pair) -> Pair {
    [a[0] + b[0], a[1] + b[1]]
}

#[inline]
pub(crate) const fn sub(a: Pair, b: Pair) -> Pair {
    [a[0] - b[0], a[1] - b[1]]
}

#[inline]
pub(crate) const fn scale(a: Pair, factor: i32) -> Pair {
    [a[0] * factor, a[1] * factor]
}

/// Positive when `b` is clockwise of `a`.
#[inline]
const fn cross(a: Pair, b: Pair) -> i32 {
    a[0] * b[1] - a[1] * b[0]
}

/// Whether both components are in `-limit..=limit`.
#[inline]
pub(crate) const fn within(a: Pair, limit: i32) -> bool {
    a[0].unsigned_abs() <= limit as u32 && a[1].unsigned_abs() <= limit as u32
}

/// A fan of unit steps in clockwise order.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Lattice {
    /// The six neighbours of a hex.
    Six,
    /// The eight neighbours of a rhombus.
    Eight,
    /// The four neighbours that share an edge with a rhombus.
    Four,
}

/// A vector as `first * step(index) + second * step(index + 1)`.
///
/// `first` is zero only for the zero vector, so each other vector has exactly one form.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Sector {
    pub index: u32,
    pub first: u32,
    pub second: u32,
}

/// Packs one component of 16 consecutive steps, two bits each, so that a look-up needs neither
/// memory nor a bounds check.
const fn pack(components: &[i32]) -> u32 {
    let (mut bits, mut index) = (0, 0);
    while index < 16 {
        bits |= ((components[index % components.len()] + 1) as u32) << (2 * index);
        index += 1;
    }
    bits
}

impl Lattice {
    #[inline]
    pub(crate) const fn sides(self) -> u32 {
        match self {
            Self::Six => 6,
            Self::Eight => 8,
            Self::Four => 4,
        }
    }

    /// The steps that cross an edge, and not just a corner.
    #[inline]
    pub(crate) const fn edges(self) -> Self {
        match self {
            Self::Six => Self::Six,
            Self::Eight | Self::Four => Self::Four,
        }
    }

    /// Whether step `index` crosses only a corner.
    #[inline]
    pub(crate) const fn crosses_corner(self, index: u8) -> bool {
        matches!(self, Self::Eight) && index.is_multiple_of(2)
    }

    /// A bit for each step that crosses only a corner.
    #[inline]
    pub(crate) const fn corner_steps(self) -> u8 {
        if matches!(self, Self::Eight) {
            0b0101_0101
        } else {
            0
        }
    }

    /// The bits of the steps that undo those whose bits are set.
    #[inline]
    pub(crate) const fn opposites(self, steps: u8) -> u8 {
        let half = self.sides() / 2;
        steps >> half | (steps & ((1 << half) - 1)) << half
    }

    /// Unit step `index`, which may run past a full circle up to 15.
    #[inline]
    pub(crate) const fn step(self, index: u32) -> Pair {
        let [xs, ys] = match self {
            Self::Six => const { [pack(&[1, 0, -1, -1, 0, 1]), pack(&[0, 1, 1, 0, -1, -1])] },
            Self::Eight => {
                const {
                    [
                        pack(&[1, 1, 1, 0, -1, -1, -1, 0]),
                        pack(&[-1, 0, 1, 1, 1, 0, -1, -1]),
                    ]
                }
            }
            Self::Four => const { [pack(&[1, 0, -1, 0]), pack(&[0, 1, 0, -1])] },
        };
        let shift = (index & 15) * 2;
        [
            ((xs >> shift) & 3) as i32 - 1,
            ((ys >> shift) & 3) as i32 - 1,
        ]
    }

    /// The fewest steps that add up to `v`.
    #[inline]
    pub(crate) const fn length(self, v: Pair) -> u32 {
        let (x, y) = (v[0].unsigned_abs(), v[1].unsigned_abs());
        match self {
            Self::Six => (x + y + (v[0] + v[1]).unsigned_abs()) / 2,
            Self::Eight if x > y => x,
            Self::Eight => y,
            Self::Four => x + y,
        }
    }

    /// The square of the length of `v` on the ground, where a step across an edge is 1 long.
    #[inline]
    pub(crate) const fn length_squared(self, v: Pair) -> u64 {
        let (x, y) = (v[0] as i64, v[1] as i64);
        let slant = if matches!(self, Self::Six) { x * y } else { 0 };
        (x * x + slant + y * y) as u64
    }

    /// The distance between any two pairs, or `None` if it exceeds `u32::MAX`.
    #[inline]
    pub(crate) const fn checked_distance(self, a: Pair, b: Pair) -> Option<u32> {
        let (x, y) = (a[0].abs_diff(b[0]), a[1].abs_diff(b[1]));
        let steps_add_up = match self {
            Self::Six => (a[0] < b[0]) == (a[1] < b[1]),
            Self::Eight => false,
            Self::Four => true,
        };
        if steps_add_up {
            x.checked_add(y)
        } else {
            Some(if x > y { x } else { y })
        }
    }

    #[inline]
    pub(crate) const fn sector(self, v: Pair) -> Sector {
        let half = self.sides() / 2;
        let side = cross(self.step(0), v);
        let behind = (side < 0) | ((side == 0) & (cross(self.step(1), v) > 0));
        let ahead = if behind { scale(v, -1) } else { v };
        let mut index = if behind { half } else { 0 };
        let mut step = 1;
        while step < half {
            index += (cross(self.step(step), ahead) >= 0) as u32;
            step += 1;
        }
        Sector {
            index,
            first: cross(v, self.step(index + 1)) as u32,
            second: cross(self.step(index), v) as u32,
        }
    }

    #[inline]
    const fn combine(self, sector: Sector, first_step: u32, second_step: u32) -> Pair {
        add(
            scale(self.step(first_step), sector.first as i32),
            scale(self.step(second_step), sector.second as i32),
        )
    }

    /// Moves `v` clockwise by `steps` sectors, where `steps` is under a full circle.
    #[inline]
    pub(crate) const fn rotate(self, v: Pair, steps: u32) -> Pair {
        let sector = self.sector(v);
        self.combine(sector, sector.index + steps, sector.index + steps + 1)
    }

    /// Mirrors `v` in the line along step `axis`.
    #[inline]
    pub(crate) const fn reflect(self, v: Pair, axis: u32) -> Pair {
        let sector = self.sector(v);
        let second = (2 * axis + self.sides() - 1 - sector.index) % self.sides();
        self.combine(sector, second + 1, second)
    }

    /// The angle of a non-zero `v`, exact enough to compare with any multiple of half a sector:
    /// `4k` along step `k`, `4k + 2` midway to the next step, and the odd numbers in between.
    #[inline]
    pub(crate) const fn bearing(self, v: Pair) -> u32 {
        let Sector {
            index,
            first,
            second,
        } = self.sector(v);
        // A corner step is √2 times as long as an edge step, so compare squared lengths.
        let corner_first = index.is_multiple_of(2);
        let (first, second) = (first as u64, second as u64);
        let (first, second) = match self {
            Self::Eight if corner_first => (2 * first * first, second * second),
            Self::Eight => (first * first, 2 * second * second),
            Self::Six | Self::Four => (first, second),
        };
        4 * index + (second > 0) as u32 + (second >= first) as u32 + (second > first) as u32
    }

    /// Whether `v` is in the closed arc, `width` sectors wide, that is centred on step `facing`.
    #[inline]
    pub(crate) const fn in_arc(self, v: Pair, facing: u32, width: u32) -> bool {
        if (v[0] == 0 && v[1] == 0) || width >= self.sides() {
            return true;
        }
        let apart = self.bearing(v).abs_diff(4 * facing);
        apart <= 2 * width || 4 * self.sides() - apart <= 2 * width
    }

    /// The screen position of a cell, counted in the least steps by which tiles differ in x and y.
    #[inline]
    pub(crate) const fn to_doubled(self, [x, y]: Pair, columns: bool) -> Pair {
        match self {
            Self::Six if columns => [x, 2 * y + x],
            Self::Six => [2 * x + y, y],
            Self::Eight | Self::Four => [x - y, x + y],
        }
    }

    /// Undoes `to_doubled`. The sum of the two components must be even.
    #[inline]
    pub(crate) const fn undouble(self, [u, v]: Pair, columns: bool) -> Pair {
        match self {
            Self::Six if columns => [u, (v - u) >> 1],
            Self::Six => [(u - v) >> 1, v],
            Self::Eight | Self::Four => [(u + v) >> 1, (v - u) >> 1],
        }
    }

    #[inline]
    pub(crate) const fn to_offset(self, cell: Pair, stagger: Stagger) -> Pair {
        let even = stagger.shifts_even() as i32;
        match stagger {
            Stagger::None => cell,
            Stagger::OddRows | Stagger::EvenRows => {
                let [u, v] = self.to_doubled(cell, false);
                [(u + even) >> 1, v]
            }
            Stagger::OddColumns | Stagger::EvenColumns => {
                let [u, v] = self.to_doubled(cell, true);
                [u, (v + even) >> 1]
            }
        }
    }

    #[inline]
    pub(crate) const fn cell_at(self, [col, row]: Pair, stagger: Stagger) -> Pair {
        let shift = if stagger.shifts_even() { -1 } else { 1 };
        match stagger {
            Stagger::None => [col, row],
            Stagger::OddRows | Stagger::EvenRows => {
                self.undouble([2 * col + shift * (row & 1), row], false)
            }
            Stagger::OddColumns | Stagger::EvenColumns => {
                self.undouble([col, 2 * row + shift * (col & 1)], true)
            }
        }
    }

    /// As `cell_at`, for any offset. `None` if the cell is outside the coordinate range.
    #[inline]
    pub(crate) const fn checked_cell_at(self, offset: Pair, stagger: Stagger) -> Option<Pair> {
        if !within(offset, 2 * MAX_COORD) {
            return None;
        }
        let cell = self.cell_at(offset, stagger);
        if within(cell, MAX_COORD) {
            Some(cell)
        } else {
            None
        }
    }
}
