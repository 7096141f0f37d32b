//! The two grids as plain geometry, written without the crate's own tables.

use std::f64::consts::{FRAC_1_SQRT_2, TAU};

use fastrand::Rng;
use isoquat_tiles::{
    Area, Direction, GridCell, Hex, Iso, IsoMoves, MAX_COORD, Offset, Search, Stagger, Wrap,
};

/// Runs each generic function as a test on both grids.
macro_rules! on_both_grids {
    ($($name:ident),* $(,)?) => {
        mod hex {
            $(#[test] fn $name() { super::$name::<isoquat_tiles::Hex>() })*
        }
        mod iso {
            $(#[test] fn $name() { super::$name::<isoquat_tiles::Iso>() })*
        }
    };
}

pub const EPSILON: f64 = 1e-9;

pub trait Grid: GridCell {
    const SIDES: u32;
    /// The outline of cell zero in cell coordinates times 6, clockwise.
    const OUTLINE: &[[i64; 2]];

    /// The sets of moves that differ on this grid, the default first.
    const MOVES: &[IsoMoves];

    /// A search with the least costs of an edge step and a corner step.
    fn search(area: Area<Self>, moves: IsoMoves, minimum: [u32; 2]) -> Search<Self>;

    /// The cell's centre on the ground, with x east, y south and edge neighbours 1 apart.
    fn ground(self) -> [f64; 2];

    /// The fewest steps from cell zero.
    fn steps(self) -> u32;

    fn length_squared(self) -> u64 {
        self.ground()
            .map(|length| length * length)
            .iter()
            .sum::<f64>()
            .round() as u64
    }

    fn xy(self) -> [i32; 2] {
        self.into()
    }

    /// The angle clockwise from east, in turn steps.
    fn heading(self) -> f64 {
        let [x, y] = self.ground();
        y.atan2(x).rem_euclid(TAU) / TAU * f64::from(Self::SIDES)
    }

    /// The angle between this vector and `dir`, in turn steps.
    fn angle_from(self, dir: Self::Dir) -> f64 {
        let apart = (self.heading() - f64::from(dir.index())).abs();
        apart.min(f64::from(Self::SIDES) - apart)
    }

    fn directions() -> impl Iterator<Item = Self::Dir> {
        (0..Self::SIDES as u8).map(Self::Dir::from_index)
    }
}

impl Grid for Hex {
    const SIDES: u32 = 6;
    const OUTLINE: &[[i64; 2]] = &[[2, 2], [-2, 4], [-4, 2], [-2, -2], [2, -4], [4, -2]];
    const MOVES: &[IsoMoves] = &[IsoMoves::Eight];

    fn search(area: Area<Self>, _: IsoMoves, [edge, _]: [u32; 2]) -> Search<Self> {
        Search::new(area).with_min_cost(edge)
    }

    fn ground(self) -> [f64; 2] {
        let (q, r) = (f64::from(self.q), f64::from(self.r));
        [q + r / 2.0, r * 0.75_f64.sqrt()]
    }

    fn steps(self) -> u32 {
        self.q.abs().max(self.r.abs()).max((self.q + self.r).abs()) as u32
    }
}

impl Grid for Iso {
    const SIDES: u32 = 8;
    const OUTLINE: &[[i64; 2]] = &[[3, 3], [-3, 3], [-3, -3], [3, -3]];
    const MOVES: &[IsoMoves] = &[
        IsoMoves::Eight,
        IsoMoves::Four,
        IsoMoves::EightCuttingCorners,
    ];

    fn search(area: Area<Self>, moves: IsoMoves, [edge, corner]: [u32; 2]) -> Search<Self> {
        Search::new(area)
            .with_moves(moves)
            .with_min_costs(edge, corner)
    }

    fn ground(self) -> [f64; 2] {
        [self.x - self.y, self.x + self.y].map(|halves| f64::from(halves) * FRAC_1_SQRT_2)
    }

    fn steps(self) -> u32 {
        self.x.abs().max(self.y.abs()) as u32
    }
}

/// Every pair with both components within `reach` of zero.
pub fn square<T: From<[i32; 2]>>(reach: i32) -> impl Iterator<Item = T> + Clone {
    (-reach..=reach).flat_map(move |y| (-reach..=reach).map(move |x| [x, y].into()))
}

/// The corners, edge midpoints and centre of the coordinate range.
pub fn extremes<C: Grid>() -> impl Iterator<Item = C> + Clone {
    square::<C>(1).map(|cell| cell * MAX_COORD)
}

pub fn random_pair<T: From<[i32; 2]>>(rng: &mut Rng, reach: i32) -> T {
    [rng.i32(-reach..=reach), rng.i32(-reach..=reach)].into()
}

/// A small area with any stagger, origin and wrapping.
pub fn random_area<C: Grid>(rng: &mut Rng, longest: u32) -> Area<C> {
    let stagger = Stagger::ALL[rng.usize(..5)];
    let origin: Offset = random_pair(rng, 9);
    let area = Area::new(rng.u32(1..=longest), rng.u32(1..=longest), stagger).unwrap();
    let area = area.with_origin(origin).unwrap();
    let wrap = [
        Wrap::None,
        Wrap::None,
        Wrap::Columns,
        Wrap::Rows,
        Wrap::Both,
    ][rng.usize(..5)];
    area.with_wrap(wrap).unwrap_or(area)
}

/// The cells `ring` steps from zero that are nearest to where the line to `end` crosses that ring.
pub fn nearest_on_line<C: Grid>(end: C, ring: u32) -> Vec<C> {
    let t = f64::from(ring) / f64::from(end.steps().max(1));
    let [x, y] = end.ground().map(|length| length * t);
    let miss = |cell: &C| (cell.ground()[0] - x).hypot(cell.ground()[1] - y);
    let close = C::from(end.xy().map(|length| (f64::from(length) * t) as i32));
    let mut cells: Vec<C> = square::<C>(1).map(|step| close + step).collect();
    cells.retain(|cell| cell.steps() == ring);
    let least = cells.iter().map(miss).fold(f64::MAX, f64::min);
    cells.retain(|cell| miss(cell) < least + EPSILON);
    cells
}

pub fn sorted<T: Ord>(items: impl IntoIterator<Item = T>) -> Vec<T> {
    let mut items: Vec<T> = items.into_iter().collect();
    items.sort();
    items
}
