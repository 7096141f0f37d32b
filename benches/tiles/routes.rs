//! Routes on square maps, beside a textbook A* and the path-finding crates.
//!
//! Every entrant lists the cells of its route, and their costs are compared before timing. Unless a
//! group says otherwise there are eight moves, and no corner may be cut.

use std::{cell::LazyCell, hint::black_box, iter};

use criterion::{Criterion, SamplingMode, Throughput};
use isoquat_tiles::{Area, Iso, IsoMoves, Search, Slot, Stagger};

#[cfg(feature = "peers")]
use crate::crates;
use crate::{
    maps::{Generator, KINDS, Map, Trip, rooms, scattered},
    textbook::Textbook,
};

/// Finds a route, and gives its cost.
pub type Router<'a> = Box<dyn FnMut(Trip) -> Option<u32> + 'a>;
type Entrant = (&'static str, for<'a> fn(&'a Course) -> Router<'a>);

/// Sides of maps, each with the trips that one sample makes.
const SIZES: [(usize, usize); 3] = [(64, 64), (512, 6), (2048, 2)];
const SMALL_COSTS: [u32; 2] = [10, 14];
/// About the greatest with which the longest route still fits in 32 bits.
const LARGE_COSTS: [u32; 2] = [2378, 3363];

struct Course {
    map: Map,
    costs: [u32; 2],
    search: Search<Iso>,
    regions: Vec<u32>,
    trips: Vec<Trip>,
}

impl Course {
    fn new(map: Map, costs: [u32; 2], moves: IsoMoves) -> Self {
        let area = Area::new(map.side as u32, map.side as u32, Stagger::None).unwrap();
        let search = black_box(
            Search::new(area)
                .with_moves(moves)
                .with_min_costs(costs[0], costs[1]),
        );
        let mut regions = vec![0; area.cell_count()];
        search
            .label_regions(&mut regions, |cell| map.weight(cell.into()).is_some())
            .unwrap();
        Self {
            map,
            costs,
            search,
            regions,
            trips: Vec::new(),
        }
    }

    fn connects(&self, [start, goal]: Trip) -> bool {
        self.search
            .connects(&self.regions, start.into(), goal.into())
            .unwrap()
    }

    fn with_trips(mut self, count: usize) -> Self {
        self.trips = self
            .map
            .trips()
            .filter(|&trip| self.connects(trip))
            .take(count)
            .collect();
        self
    }

    fn scratch(&self) -> Vec<Slot> {
        vec![Slot::EMPTY; self.search.scratch_len()]
    }
}

fn keep(route: &mut Vec<Iso>, cells: impl Iterator<Item = Iso>) {
    route.clear();
    route.extend(cells);
    black_box(route);
}

fn path(course: &Course) -> Router<'_> {
    let (mut scratch, mut route) = (course.scratch(), Vec::new());
    Box::new(move |[start, goal]| {
        let walking = course
            .search
            .weighted(|cell| course.map.weight(cell.into()));
        let path = course
            .search
            .path(&mut scratch, start.into(), goal.into(), walking)
            .ok()?;
        keep(&mut route, path.clone());
        Some(path.cost())
    })
}

fn jump_path(course: &Course) -> Router<'_> {
    let (mut scratch, mut route, map) = (course.scratch(), Vec::new(), &course.map);
    Box::new(move |[start, goal]| {
        let is_open = |cell: Iso| map.weight(cell.into()).is_some();
        let path = course
            .search
            .jump_path(&mut scratch, start.into(), goal.into(), is_open)
            .ok()?;
        keep(&mut route, path.clone());
        Some(path.cost())
    })
}

fn regions_first(course: &Course) -> Router<'_> {
    let mut path = path(course);
    Box::new(move |trip| course.connects(trip).then(|| path(trip))?)
}

/// One field for the goal of every trip, which is made again when the first trip comes round.
fn flow(course: &Course) -> Router<'_> {
    let (mut scratch, mut route) = (course.scratch(), Vec::new());
    let mut costs = Vec::new().into_iter();
    Box::new(move |[_, goal]| {
        if costs.len() == 0 {
            let walking = course
                .search
                .weighted(|cell| course.map.weight(cell.into()));
            let flow = course
                .search
                .flow(&mut scratch, [goal.into()], u32::MAX, walking)
                .unwrap();
            let walk = |&[start, _]: &Trip| {
                let next = |&cell: &Iso| Some(cell.neighbor(flow.direction(cell)?));
                keep(&mut route, iter::successors(Some(start.into()), next));
                flow.cost_from(start.into())
            };
            costs = Vec::from_iter(course.trips.iter().map(walk)).into_iter();
        }
        costs.next()?
    })
}

fn textbook<const TIES: bool>(course: &Course) -> Router<'_> {
    let (mut textbook, mut route) = (Textbook::<TIES>::new(&course.map, course.costs), Vec::new());
    Box::new(move |trip| textbook.path(trip, black_box(&mut route)))
}

const TEXTBOOKS: [Entrant; 2] = [
    ("textbook", textbook::<false>),
    ("textbook_ties", textbook::<true>),
];
const PATHFINDING: &[Entrant] = &[
    #[cfg(feature = "peers")]
    ("pathfinding", |course| {
        crates::pathfinding(&course.map, course.costs)
    }),
];
const GRID_PATHFINDING: &[Entrant] = &[
    #[cfg(feature = "peers")]
    ("grid_pathfinding", |course| {
        crates::grid_pathfinding(&course.map)
    }),
];

/// Times `ours` and each of `peers` over a course, which is made only if one of them is to run.
fn compare(
    criterion: &mut Criterion,
    (name, trips): (String, usize),
    ours: fn(&Course) -> Router<'_>,
    peers: &[Entrant],
    course: impl FnOnce() -> Course,
) {
    let course = LazyCell::new(course);
    let run =
        |router: &mut Router<'_>| Vec::from_iter(course.trips.iter().map(|&trip| router(trip)));
    let mut group = criterion.benchmark_group(name);
    group
        .throughput(Throughput::Elements(trips as u64))
        .sampling_mode(SamplingMode::Flat)
        .sample_size(10);
    let mut agreed = None;
    for (name, make) in [("isoquat", ours)].iter().chain(peers) {
        let mut router = None;
        group.bench_function(*name, |bencher| {
            let router = router.get_or_insert_with(|| {
                let mut router = make(&course);
                let costs = run(&mut router);
                let least = agreed.get_or_insert(costs.clone());
                // Its pruning now and then misses the cheapest route.
                let may_be_dearer = *name == "grid_pathfinding";
                for (least, cost) in iter::zip(least, costs) {
                    assert!(
                        cost == *least || (may_be_dearer && least.is_some() && cost > *least),
                        "{name}"
                    );
                }
                router
            });
            bencher.iter(|| run(router));
        });
    }
    group.finish();
}

fn race_on(
    criterion: &mut Criterion,
    (kind, generate): (&str, Generator),
    (side, trips): (usize, usize),
) {
    let course = |costs, moves| {
        move || Course::new(Map::new(generate, side), costs, moves).with_trips(trips)
    };
    let group = |family: &str| (format!("{family}/{kind}_{side}"), trips);
    let a_stars = [&TEXTBOOKS, PATHFINDING].concat();
    compare(
        criterion,
        group("path"),
        path,
        &a_stars,
        course(SMALL_COSTS, IsoMoves::Eight),
    );
    compare(
        criterion,
        group("path_large_costs"),
        path,
        &a_stars,
        course(LARGE_COSTS, IsoMoves::Eight),
    );
    if kind != "terrain" {
        compare(
            criterion,
            group("jump_path"),
            jump_path,
            &TEXTBOOKS,
            course(SMALL_COSTS, IsoMoves::Eight),
        );
        let cutting = course([70, 99], IsoMoves::EightCuttingCorners);
        compare(
            criterion,
            group("jump_path_cutting"),
            jump_path,
            GRID_PATHFINDING,
            cutting,
        );
    }
}

pub fn race(criterion: &mut Criterion) {
    // An unoptimised run only shows that the benchmarks work, and small maps do that.
    let sizes = if cfg!(debug_assertions) {
        &SIZES[..1]
    } else {
        &SIZES
    };
    for kind in KINDS {
        for &size in sizes {
            race_on(criterion, kind, size);
        }
    }

    let side = sizes[sizes.len() / 2].0;
    let group = (format!("crowds/unreachable_{side}"), 2);
    compare(
        criterion,
        group,
        regions_first,
        &[&TEXTBOOKS, GRID_PATHFINDING].concat(),
        || {
            let mut map = Map::new(scattered, side);
            map.weights[side * side / 2..][..side].fill(0);
            let mut course = Course::new(map, SMALL_COSTS, IsoMoves::Eight);
            let crosses =
                |&[start, goal]: &Trip| (start[1] < side as i32 / 2) != (goal[1] < side as i32 / 2);
            course.trips = course.map.trips().filter(crosses).take(2).collect();
            course
        },
    );
    compare(
        criterion,
        (format!("crowds/200_units_{side}"), 200),
        flow,
        &TEXTBOOKS,
        || {
            let mut course =
                Course::new(Map::new(rooms, side), SMALL_COSTS, IsoMoves::Eight).with_trips(1);
            let [_, goal] = course.trips[0];
            let trips = course.map.trips().map(|[start, _]| [start, goal]);
            course.trips = trips
                .filter(|&trip| course.connects(trip))
                .take(200)
                .collect();
            course
        },
    );
}
