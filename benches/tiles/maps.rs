//! Generated square maps, with trips across them.

use fastrand::Rng;

/// Makes the weight of each cell of a square of the given side.
pub type Generator = fn(usize, &mut Rng) -> Vec<u8>;

/// A start and a goal.
pub type Trip = [[i32; 2]; 2];

pub const KINDS: [(&str, Generator); 5] = [
    ("maze", |side, rng| maze(side, 1, rng)),
    ("wide_maze", |side, rng| maze(side, (side / 8).min(32), rng)),
    ("rooms", rooms),
    ("scattered", scattered),
    ("terrain", terrain),
];

pub struct Map {
    pub side: usize,
    /// Row by row: 0 for a wall, and otherwise what a step onto the cell is multiplied by.
    pub weights: Vec<u8>,
}

impl Map {
    pub fn new(generate: Generator, side: usize) -> Self {
        let weights = generate(side, &mut Rng::with_seed(7));
        Self { side, weights }
    }

    /// The weight of a cell that is on the map, or `None` for a wall.
    #[inline]
    pub fn weight(&self, [x, y]: [i32; 2]) -> Option<u32> {
        let weight = self.weights[y as usize * self.side + x as usize];
        (weight > 0).then_some(weight.into())
    }

    /// The weights with a border of walls.
    pub fn padded(&self) -> Vec<u8> {
        let width = self.side + 2;
        let mut weights = vec![0; width * width];
        for (y, row) in self.weights.chunks(self.side).enumerate() {
            weights[(y + 1) * width + 1..][..self.side].copy_from_slice(row);
        }
        weights
    }

    /// Endless random pairs of open cells.
    pub fn trips(&self) -> impl Iterator<Item = Trip> {
        let mut rng = Rng::with_seed(8);
        std::iter::repeat_with(move || [(); 4].map(|()| rng.i32(0..self.side as i32)))
            .map(|[a, b, c, d]| [[a, b], [c, d]])
            .filter(|ends| ends.iter().all(|&end| self.weight(end).is_some()))
    }
}

/// A maze with no loops, whose corridors are `width` wide.
fn maze(side: usize, width: usize, rng: &mut Rng) -> Vec<u8> {
    let (pitch, mut weights) = (width + 1, vec![0; side * side]);
    let count = side.div_ceil(pitch);
    let (mut trail, mut is_dug) = (vec![[0_usize, 0]], vec![false; count * count]);
    while let Some(&[x, y]) = trail.last() {
        is_dug[y * count + x] = true;
        let ways = [
            [x + 1, y],
            [x, y + 1],
            [x.wrapping_sub(1), y],
            [x, y.wrapping_sub(1)],
        ];
        let ways: Vec<_> = (ways.into_iter())
            .filter(|&[x, y]| x < count && y < count && !is_dug[y * count + x])
            .collect();
        let Some([to_x, to_y]) = rng.choice(ways) else {
            trail.pop();
            continue;
        };
        let span = |a: usize, b: usize| a.min(b) * pitch..(a.max(b) * pitch + width).min(side);
        for row in span(y, to_y) {
            weights[row * side..][span(x, to_x)].fill(1);
        }
        trail.push([to_x, to_y]);
    }
    weights
}

/// Rooms of 15 by 15 cells, with a door in four walls of five.
pub fn rooms(side: usize, rng: &mut Rng) -> Vec<u8> {
    const PITCH: usize = 16;
    let is_floor = |index: usize| {
        !(index % side).is_multiple_of(PITCH) && !(index / side).is_multiple_of(PITCH)
    };
    let mut weights: Vec<u8> = (0..side * side)
        .map(|index| is_floor(index).into())
        .collect();
    for y in (0..side).step_by(PITCH) {
        for x in (0..side).step_by(PITCH) {
            for along in [1, side] {
                weights[y * side + x + along * rng.usize(1..PITCH)] = (rng.u8(..5) > 0).into();
            }
        }
    }
    weights
}

/// A quarter of the cells are walls.
pub fn scattered(side: usize, rng: &mut Rng) -> Vec<u8> {
    (0..side * side).map(|_| (rng.u8(..4) > 0).into()).collect()
}

/// No walls, and patches of 4 by 4 cells with weights from 1 to 9.
fn terrain(side: usize, rng: &mut Rng) -> Vec<u8> {
    let patches: Vec<u8> = (0..side * side / 16).map(|_| rng.u8(1..=9)).collect();
    let patch_of = |index| index / side / 4 * (side / 4) + index % side / 4;
    (0..side * side)
        .map(|index| patches[patch_of(index)])
        .collect()
}
