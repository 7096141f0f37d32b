//! Hex grids beside hexx.
//!
//! Both sides get the same inputs and read the same flat array through the same closure. Each keeps
//! its results in its own best way: hexx returns collections, and isoquat refills one `Vec`. Where
//! the two define the same result, it is compared before timing.
//!
//! hexx's searches use the standard hash maps by default. `--features hexx-bevy` gives them Bevy's.

use std::hint::black_box;

use criterion::{Criterion, Throughput};
use fastrand::Rng;
use hexx::algorithms::{a_star, field_of_movement, range_fov};
use isoquat_tiles::{
    Area, Beam, FloatLayout, GridCell, Hex, HexLayout, Orientation, Pixel, Search, Slot, Stagger,
    field_of_view,
};

const SIDE: i32 = 64;
const POINTS: usize = 1024;
const QUERIES: usize = 64;

/// A parallelogram of hexes. A fifth are walls, and the rest cost 1 to 3 to enter.
struct Terrain {
    costs: Vec<Option<u32>>,
    rng: Rng,
}

impl Terrain {
    fn new() -> Self {
        let mut rng = Rng::with_seed(7);
        let costs = (0..SIDE * SIDE)
            .map(|_| (rng.u8(..5) > 0).then(|| rng.u32(1..=3)))
            .collect();
        Self { costs, rng }
    }

    #[inline]
    fn cost(&self, [q, r]: [i32; 2]) -> Option<u32> {
        let inside = (0..SIDE).contains(&q) && (0..SIDE).contains(&r);
        if inside {
            self.costs[(r * SIDE + q) as usize]
        } else {
            None
        }
    }

    /// Cells that are not walls, at least `margin` from the edge.
    fn open_cells(&mut self, margin: i32) -> Vec<[i32; 2]> {
        let mut rng = self.rng.fork();
        let cells = std::iter::repeat_with(|| [(); 2].map(|()| rng.i32(margin..SIDE - margin)));
        cells
            .filter(|&cell| self.cost(cell).is_some())
            .take(QUERIES)
            .collect()
    }

    fn open_pairs(&mut self) -> Vec<([i32; 2], [i32; 2])> {
        self.open_cells(0)
            .into_iter()
            .zip(self.open_cells(0))
            .collect()
    }

    fn search(&self) -> (Search<Hex>, Vec<Slot>) {
        let search = Search::new(Area::new(SIDE as u32, SIDE as u32, Stagger::None).unwrap());
        (search, vec![Slot::EMPTY; search.scratch_len()])
    }
}

/// Times one pass of each side over `count` inputs.
fn compare(
    criterion: &mut Criterion,
    work: &str,
    count: usize,
    mut ours: impl FnMut(),
    mut theirs: impl FnMut(),
) {
    let mut group = criterion.benchmark_group(format!("tiles/{work}"));
    group.throughput(Throughput::Elements(count as u64));
    group.bench_function("isoquat", |bencher| bencher.iter(&mut ours));
    group.bench_function("hexx", |bencher| bencher.iter(&mut theirs));
    group.finish();
}

/// Stores `cells` in the room that `buffer` has.
#[inline]
fn store<T>(buffer: &mut Vec<T>, cells: impl Iterator<Item = T>) {
    buffer.clear();
    buffer.extend(cells);
    black_box(buffer);
}

fn picking(criterion: &mut Criterion) {
    let mut rng = Rng::with_seed(7);
    let pixels: Vec<Pixel> = (0..POINTS)
        .map(|_| Pixel::new(rng.i32(-2000..2000), rng.i32(-2000..2000)))
        .collect();
    let points: Vec<[f32; 2]> = pixels
        .iter()
        .map(|pixel| pixel.to_array().map(|n| n as f32))
        .collect();
    let whole = HexLayout::new(56, 64, 32, Stagger::OddRows).unwrap();
    let float = FloatLayout::hex(Orientation::Pointy, 32.0).unwrap();
    let peer = hexx::HexLayout::pointy().with_hex_size(32.0);

    let (mut ours, mut theirs) = (Vec::new(), Vec::new());
    let mut pick_with_hexx = || {
        let peer = black_box(&peer);
        store(
            &mut theirs,
            points
                .iter()
                .map(|&point| peer.world_pos_to_hex(point.into())),
        );
    };
    let pick_whole = || {
        let layout = black_box(whole);
        store(&mut ours, pixels.iter().map(|&pixel| layout.pick(pixel)));
    };
    compare(criterion, "pick", POINTS, pick_whole, &mut pick_with_hexx);
    let pick_float = || {
        let layout = black_box(float);
        store(&mut ours, points.iter().map(|&point| layout.pick(point)));
    };
    compare(criterion, "pick_float", POINTS, pick_float, pick_with_hexx);
}

/// Times a shape that each side makes from each of `inputs`.
fn shape<T: Copy, A: Iterator<Item = Hex>, B: Iterator<Item = hexx::Hex>>(
    criterion: &mut Criterion,
    work: &str,
    inputs: &[T],
    ours: impl Fn(T) -> A,
    theirs: impl Fn(T) -> B,
) {
    assert!(
        inputs
            .iter()
            .all(|&input| ours(input).count() == theirs(input).count())
    );
    let (mut our_cells, mut their_cells) = (Vec::new(), Vec::new());
    compare(
        criterion,
        work,
        inputs.len(),
        || {
            black_box(inputs)
                .iter()
                .for_each(|&input| store(&mut our_cells, ours(input)))
        },
        || {
            black_box(inputs)
                .iter()
                .for_each(|&input| store(&mut their_cells, theirs(input)))
        },
    );
}

fn shapes(criterion: &mut Criterion) {
    let mut terrain = Terrain::new();
    shape(
        criterion,
        "line",
        &terrain.open_pairs(),
        |(from, to)| Hex::from(from).line_to(to.into()),
        |(from, to)| hexx::Hex::from(from).line_to(to.into()),
    );
    let discs: Vec<([i32; 2], u32)> = terrain
        .open_cells(0)
        .into_iter()
        .zip((1..=16).cycle())
        .collect();
    shape(
        criterion,
        "ring",
        &discs,
        |(center, radius)| Hex::from(center).ring(radius),
        |(center, radius)| hexx::Hex::from(center).ring(radius),
    );
    shape(
        criterion,
        "range",
        &discs,
        |(center, radius)| Hex::from(center).range(radius),
        |(center, radius)| hexx::Hex::from(center).range(radius),
    );
}

fn sight(criterion: &mut Criterion) {
    const RADIUS: u32 = 12;
    let mut terrain = Terrain::new();
    let origins = terrain.open_cells(RADIUS as i32);
    let (mut beams, mut seen) = ([Beam::EMPTY; RADIUS as usize], Vec::new());
    let ours = || {
        for &origin in &origins {
            seen.clear();
            let is_wall = |cell: Hex| terrain.cost(cell.into()).is_none();
            field_of_view(
                &mut beams,
                origin.into(),
                black_box(RADIUS),
                is_wall,
                |cell| seen.push(cell),
            )
            .unwrap();
            black_box(&seen);
        }
    };
    let theirs = || {
        for &origin in &origins {
            let is_wall = |cell: hexx::Hex| terrain.cost(cell.to_array()).is_none();
            black_box(range_fov(origin.into(), black_box(RADIUS), is_wall));
        }
    };
    compare(criterion, "field_of_view", QUERIES, ours, theirs);
}

fn routes(criterion: &mut Criterion) {
    let mut terrain = Terrain::new();
    let trips = terrain.open_pairs();
    let (search, mut scratch) = terrain.search();
    let mut our_route = |(from, to): ([i32; 2], [i32; 2]), route: &mut Vec<Hex>| {
        let path = search
            .path(&mut scratch, from.into(), to.into(), |step| {
                terrain.cost(step.to.into())
            })
            .ok()?;
        let cost = path.cost();
        store(route, path);
        Some(cost)
    };
    let their_route = |(from, to): ([i32; 2], [i32; 2])| {
        a_star(from.into(), to.into(), |_, to| terrain.cost(to.to_array()))
    };

    let mut route = Vec::new();
    for &trip in &trips {
        let price = |route: Vec<hexx::Hex>| {
            route[1..]
                .iter()
                .map(|cell| terrain.cost(cell.to_array()))
                .sum()
        };
        assert_eq!(
            our_route(trip, &mut route),
            their_route(trip).and_then(price)
        );
    }
    compare(
        criterion,
        "a_star",
        QUERIES,
        || {
            trips
                .iter()
                .for_each(|&trip| _ = black_box(our_route(trip, &mut route)))
        },
        || {
            trips
                .iter()
                .for_each(|&trip| _ = black_box(their_route(trip)))
        },
    );
}

fn movement(criterion: &mut Criterion) {
    const BUDGET: u32 = 12;
    let mut terrain = Terrain::new();
    let starts = terrain.open_cells(BUDGET as i32);
    let (search, mut scratch) = terrain.search();
    let mut our_range = |start: [i32; 2], cells: &mut Vec<Hex>| {
        let reach = search.reach(&mut scratch, start.into(), black_box(BUDGET), |step| {
            terrain.cost(step.to.into())
        });
        store(cells, reach.unwrap().iter().map(|(cell, _)| cell));
    };
    // hexx adds 1 to the cost of each step.
    let their_range = |start: [i32; 2]| {
        field_of_movement(start.into(), black_box(BUDGET), |cell| {
            Some(terrain.cost(cell.to_array())? - 1)
        })
    };

    let mut cells = Vec::new();
    for &start in &starts {
        our_range(start, &mut cells);
        assert_eq!(
            their_range(start),
            cells.iter().map(|cell| cell.to_array().into()).collect()
        );
    }
    compare(
        criterion,
        "movement_range",
        QUERIES,
        || {
            starts
                .iter()
                .for_each(|&start| our_range(start, &mut cells))
        },
        || {
            starts
                .iter()
                .for_each(|&start| _ = black_box(their_range(start)))
        },
    );
}

pub fn race(criterion: &mut Criterion) {
    for family in [picking, shapes, sight, routes, movement] {
        family(criterion);
    }
}
