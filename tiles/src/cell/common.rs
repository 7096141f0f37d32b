//! The methods that both cell types have. They are inherent, since trait methods cannot be `const`.

macro_rules! cell_methods {
    ($cell:ident { $x:ident, $y:ident }, $dir:ident, $turn:ident, $lattice:expr, $count:literal) => {
        impl $cell {
            /// The cell at the origin.
            pub const ZERO: Self = Self::new(0, 0);

            /// The cell with these coordinates.
            #[inline]
            pub const fn new($x: i32, $y: i32) -> Self {
                Self { $x, $y }
            }

            #[doc = concat!("The cell `[", stringify!($x), ", ", stringify!($y), "]`.")]
            #[inline]
            pub const fn from_array([$x, $y]: [i32; 2]) -> Self {
                Self { $x, $y }
            }

            #[doc = concat!("`[", stringify!($x), ", ", stringify!($y), "]`.")]
            #[inline]
            pub const fn to_array(self) -> [i32; 2] {
                [self.$x, self.$y]
            }

            /// The cell at `offset` in a map's 2D array.
            #[inline]
            pub const fn from_offset(offset: Offset, stagger: Stagger) -> Self {
                Self::from_array($lattice.cell_at(offset.to_array(), stagger))
            }

            /// The cell's column and row in a map's 2D array.
            #[inline]
            pub const fn to_offset(self, stagger: Stagger) -> Offset {
                Offset::from_array($lattice.to_offset(self.to_array(), stagger))
            }

            /// The cell one step away in `dir`.
            #[inline]
            #[must_use]
            pub const fn neighbor(self, dir: $dir) -> Self {
                Self::from_array(lattice::add(self.to_array(), dir.delta().to_array()))
            }

            /// All neighbours, in order of direction.
            #[inline]
            pub const fn neighbors(self) -> [Self; $count] {
                let (mut cells, mut index) = ([self; $count], 0);
                while index < $count {
                    cells[index] = self.neighbor($dir::ALL[index]);
                    index += 1;
                }
                cells
            }

            #[doc = concat!("The fewest steps from `self` to `other`, in ", $count, " directions.")]
            #[inline]
            pub const fn distance(self, other: Self) -> u32 {
                $lattice.length(lattice::sub(other.to_array(), self.to_array()))
            }

            /// The direction nearest in angle to `target`, or `None` for the cell itself.
            ///
            /// A target midway between two directions, which happens only on hexes, gets the
            /// clockwise one.
            #[inline]
            pub const fn direction_to(self, target: Self) -> Option<$dir> {
                match lattice::sub(target.to_array(), self.to_array()) {
                    [0, 0] => None,
                    delta => Some($dir::from_index((($lattice.bearing(delta) + 2) / 4) as u8)),
                }
            }

            /// The cell turned about `center`, at the same distance from it.
            ///
            /// A square grid has no 45° symmetry, so there an odd number of steps slides the cell
            /// along its ring by that many eighths. Such turns still add up and can be undone.
            #[inline]
            #[must_use]
            pub const fn rotate_around(self, center: Self, turn: $turn) -> Self {
                let arm = lattice::sub(self.to_array(), center.to_array());
                Self::from_array(lattice::add(
                    center.to_array(),
                    $lattice.rotate(arm, turn as u32),
                ))
            }

            /// The cell's mirror image in the line that runs through `center` along `axis`.
            ///
            /// For the line at right angles to that one, also rotate by a half turn.
            #[inline]
            #[must_use]
            pub const fn reflect_across(self, center: Self, axis: $dir) -> Self {
                let arm = lattice::sub(self.to_array(), center.to_array());
                Self::from_array(lattice::add(
                    center.to_array(),
                    $lattice.reflect(arm, axis as u32),
                ))
            }

            /// Whether both coordinates are within [`MAX_COORD`] of zero.
            #[inline]
            pub const fn is_in_range(self) -> bool {
                lattice::within(self.to_array(), MAX_COORD)
            }

            #[inline]
            const fn checked($x: Option<i32>, $y: Option<i32>) -> Option<Self> {
                match ($x, $y) {
                    (Some($x), Some($y)) if Self::new($x, $y).is_in_range() => {
                        Some(Self::new($x, $y))
                    }
                    _ => None,
                }
            }

            /// `self + other`, or `None` if that is outside the coordinate range.
            #[inline]
            pub const fn checked_add(self, other: Self) -> Option<Self> {
                Self::checked(self.$x.checked_add(other.$x), self.$y.checked_add(other.$y))
            }

            /// `self - other`, or `None` if that is outside the coordinate range.
            #[inline]
            pub const fn checked_sub(self, other: Self) -> Option<Self> {
                Self::checked(self.$x.checked_sub(other.$x), self.$y.checked_sub(other.$y))
            }

            /// `self * factor`, or `None` if that is outside the coordinate range.
            #[inline]
            pub const fn checked_mul(self, factor: i32) -> Option<Self> {
                Self::checked(self.$x.checked_mul(factor), self.$y.checked_mul(factor))
            }

            /// The neighbour in `dir`, or `None` if that is outside the coordinate range.
            #[inline]
            pub const fn checked_neighbor(self, dir: $dir) -> Option<Self> {
                self.checked_add(dir.delta())
            }

            /// The exact distance between any two cells, or `None` if it exceeds `u32::MAX`.
            #[inline]
            pub const fn checked_distance(self, other: Self) -> Option<u32> {
                $lattice.checked_distance(self.to_array(), other.to_array())
            }

            /// The cell at any `offset`, or `None` if it is outside the coordinate range.
            #[inline]
            pub const fn checked_from_offset(offset: Offset, stagger: Stagger) -> Option<Self> {
                match $lattice.checked_cell_at(offset.to_array(), stagger) {
                    Some(cell) => Some(Self::from_array(cell)),
                    None => None,
                }
            }

            /// The cell's column and row, or `None` if the cell is outside the coordinate range.
            #[inline]
            pub const fn checked_to_offset(self, stagger: Stagger) -> Option<Offset> {
                if self.is_in_range() {
                    Some(self.to_offset(stagger))
                } else {
                    None
                }
            }
        }

        impl crate::sealed::OnLattice for $cell {
            const LATTICE: Lattice = $lattice;
        }

        impl crate::GridCell for $cell {
            type Dir = $dir;
            type Turn = $turn;

            const ZERO: Self = Self::ZERO;

            #[inline]
            fn from_offset(offset: Offset, stagger: Stagger) -> Self {
                Self::from_offset(offset, stagger)
            }

            #[inline]
            fn to_offset(self, stagger: Stagger) -> Offset {
                self.to_offset(stagger)
            }

            #[inline]
            fn neighbor(self, dir: $dir) -> Self {
                self.neighbor(dir)
            }

            #[inline]
            fn distance(self, other: Self) -> u32 {
                self.distance(other)
            }

            #[inline]
            fn direction_to(self, target: Self) -> Option<$dir> {
                self.direction_to(target)
            }
        }

        impl core::ops::Neg for $cell {
            type Output = Self;

            #[inline]
            fn neg(self) -> Self {
                Self::new(-self.$x, -self.$y)
            }
        }

        impl core::ops::Mul<i32> for $cell {
            type Output = Self;

            #[inline]
            fn mul(self, factor: i32) -> Self {
                Self::from_array(lattice::scale(self.to_array(), factor))
            }
        }

        crate::pair::array_conversions!($cell);
        crate::pair::addition!($cell);
    };
}

pub(super) use cell_methods;
