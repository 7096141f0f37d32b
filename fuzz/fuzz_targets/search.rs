//! Searches against Bellman-Ford, and fields of view against lines of sight.
#![no_main]

use std::array::from_fn;
use std::collections::BTreeSet;

use isoquat_fuzz::Input;
use isoquat_tiles::*;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let input = &mut Input(bytes);
    input.one_of(&[hex_routes, iso_routes, jumps, sight::<Hex>, sight::<Iso>])(input);
});

const CELLS: usize = 36;

/// A small map, and the rules for moving on it.
struct World<C> {
    area: Area<C>,
    entry_costs: [Option<u32>; CELLS],
    moves: Option<IsoMoves>,
}

/// A move between two numbered nodes, and its cost.
type Edge = (usize, usize, u64);

impl<C: GridCell> World<C> {
    fn new(input: &mut Input, moves: Option<IsoMoves>) -> Self {
        let area = Area::new(
            1 + input.below(6),
            1 + input.below(6),
            input.one_of(&Stagger::ALL),
        )
        .unwrap();
        let area = area
            .with_origin(Offset::new(
                input.integer(MAX_COORD),
                input.integer(MAX_COORD),
            ))
            .unwrap_or(area);
        let area = area
            .with_wrap(input.one_of(&[Wrap::None, Wrap::Columns, Wrap::Rows, Wrap::Both]))
            .unwrap_or(area);
        let least = input.one_of(&[0, 1, 10, 1 << 30]);
        let entry_costs = from_fn(|_| match input.byte() {
            cheap @ 0..160 => Some(least + u32::from(cheap % 8)),
            160..240 => None,
            _ => Some(input.word().max(least)),
        });
        Self {
            area,
            entry_costs,
            moves,
        }
    }

    fn index(&self, cell: C) -> usize {
        self.place(cell).expect("a search stays in its area")
    }

    /// The row-major index after wrapping, from the column and row alone.
    fn place(&self, cell: C) -> Option<usize> {
        let (area, wrap) = (self.area, self.area.wrapping());
        let along = |at: i32, count: u32, axis: Wrap| {
            let wraps = wrap == axis || wrap == Wrap::Both;
            let at = if wraps {
                at.rem_euclid(count as i32)
            } else {
                at
            };
            u32::try_from(at).ok().filter(|&at| at < count)
        };
        let Offset { col, row } = cell.to_offset(area.stagger());
        let col = along(col - area.origin().col, area.cols(), Wrap::Columns)?;
        let row = along(row - area.origin().row, area.rows(), Wrap::Rows)?;
        Some((row * area.cols() + col) as usize)
    }

    fn cell(&self, input: &mut Input) -> C {
        self.area
            .cell_at(input.below(self.area.cell_count() as u32) as usize)
            .unwrap()
    }

    fn entry_cost(&self, cell: C) -> Option<u32> {
        self.entry_costs[self.place(cell)?]
    }

    fn step(&self, from: C, dir: u8) -> Option<Edge> {
        let toward = |dir: u8| from.neighbor(Direction::from_index(dir));
        // On iso, the even directions cross a corner.
        let is_allowed = match self.moves {
            Some(IsoMoves::Four) => dir % 2 == 1,
            Some(IsoMoves::Eight) => {
                dir % 2 == 1
                    || [dir + 1, dir + 7]
                        .iter()
                        .all(|&side| self.entry_cost(toward(side)).is_some())
            }
            _ => true,
        };
        let cost = self.entry_cost(toward(dir)).filter(|_| is_allowed)?;
        Some((self.index(from), self.index(toward(dir)), cost.into()))
    }

    fn steps(&self) -> impl Iterator<Item = (u8, Edge)> {
        self.area.cells().flat_map(move |cell| {
            (0..C::Dir::COUNT).filter_map(move |dir| Some((dir, self.step(cell, dir)?)))
        })
    }
}

fn least_costs(edges: &[Edge], start: usize) -> [u64; CELLS * 8] {
    let mut costs = [u64::MAX; CELLS * 8];
    costs[start] = 0;
    let mut is_settled = false;
    while !std::mem::replace(&mut is_settled, true) {
        for &(from, to, cost) in edges {
            if costs[from].saturating_add(cost) < costs[to] {
                (costs[to], is_settled) = (costs[from] + cost, false);
            }
        }
    }
    costs
}

/// Checks that a search found a real route of the `least` cost, or gave the right reason for none.
fn judge(
    found: Result<(u32, Vec<usize>), SearchError>,
    edges: &[Edge],
    start: usize,
    least: u64,
) -> Option<usize> {
    match found {
        Ok((cost, nodes)) => {
            let edge_cost = |pair: &[usize]| {
                edges
                    .iter()
                    .filter(|edge| [edge.0, edge.1] == pair)
                    .map(|edge| edge.2)
                    .min()
            };
            let walked: Option<u64> = nodes.windows(2).map(edge_cost).sum();
            assert_eq!(
                (nodes[0], u64::from(cost), walked),
                (start, least, Some(least))
            );
            return nodes.last().copied();
        }
        Err(SearchError::NoPath) => assert_eq!(least, u64::MAX),
        Err(SearchError::CostOverflow) => assert!(least > u32::MAX.into()),
        Err(other) => panic!("{other}"),
    }
    None
}

fn hex_routes(input: &mut Input) {
    let world = World::<Hex>::new(input, None);
    routes(input, &world, Search::new(world.area));
}

fn iso_routes(input: &mut Input) {
    let moves = input.one_of(&[
        IsoMoves::Four,
        IsoMoves::Eight,
        IsoMoves::EightCuttingCorners,
    ]);
    let world = World::new(input, Some(moves));
    routes(input, &world, Search::new(world.area).with_moves(moves));
}

fn routes<C: GridCell>(input: &mut Input, world: &World<C>, search: Search<C>) {
    let search = search.with_min_cost(world.entry_costs.into_iter().flatten().min().unwrap_or(1));
    let step_cost = |step: Step<C>| world.entry_costs[world.index(step.to)];
    // Never cleared, as the documentation allows.
    let scratch = &mut [Slot::EMPTY; CELLS * 8];

    let (start, goal) = (world.cell(input), world.cell(input));
    let edges: Vec<Edge> = world.steps().map(|(_, edge)| edge).collect();
    let least = least_costs(&edges, world.index(start));
    let found = search
        .path(scratch, start, goal, step_cost)
        .map(|path| (path.cost(), path.map(|cell| world.index(cell)).collect()));
    let end = judge(found, &edges, world.index(start), least[world.index(goal)]);
    assert!(end.is_none_or(|end| end == world.index(goal)));

    let budget = input.integer(i32::MAX).unsigned_abs() * 2;
    let reach = search.reach(scratch, start, budget, step_cost).unwrap();
    for cell in world.area.cells() {
        assert_eq!(
            reach.cost_to(cell).map(u64::from),
            Some(least[world.index(cell)]).filter(|&cost| cost <= budget.into())
        );
    }
    assert!(reach.iter().is_sorted_by_key(|(_, cost)| cost));

    goals(input, world, search, scratch, &edges);

    let (facings, turn_cost) = (usize::from(C::Dir::COUNT), input.below(4));
    let node = |pose: Pose<C>| world.index(pose.cell) * 8 + usize::from(pose.facing.index());
    let mut edges: Vec<Edge> = world
        .steps()
        .map(|(dir, (from, to, cost))| {
            (from * 8 + usize::from(dir), to * 8 + usize::from(dir), cost)
        })
        .collect();
    for cell in 0..world.area.cell_count() {
        edges.extend((0..facings * facings).map(|pair| {
            (
                cell * 8 + pair / facings,
                cell * 8 + pair % facings,
                turn_cost.into(),
            )
        }));
    }
    let [start, goal] =
        from_fn(|_| Pose::new(world.cell(input), Direction::from_index(input.byte())));
    let found = search.pose_path(
        scratch,
        start,
        goal.cell,
        Some(goal.facing),
        step_cost,
        |_, _| Some(turn_cost),
    );
    let found = found.map(|path| (path.cost(), path.map(node).collect()));
    let end = judge(
        found,
        &edges,
        node(start),
        least_costs(&edges, node(start))[node(goal)],
    );
    assert!(end.is_none_or(|end| end == node(goal)));
}

/// Routes to the nearest of two goals, a flow to both, and the regions.
fn goals<C: GridCell>(
    input: &mut Input,
    world: &World<C>,
    search: Search<C>,
    scratch: &mut [Slot],
    edges: &[Edge],
) {
    let step_cost = |step: Step<C>| world.entry_cost(step.to);
    let [start, goals @ ..]: [C; 3] = from_fn(|_| world.cell(input));
    let least = least_costs(edges, world.index(start));
    let to_either = goals
        .map(|goal| least[world.index(goal)])
        .into_iter()
        .min()
        .unwrap();
    let affordable = u32::try_from(to_either).ok();

    match search.approach(scratch, start, &goals, 0, step_cost) {
        Ok(path) => {
            let (cost, cells) = (path.cost(), Vec::from_iter(path.clone()));
            assert_eq!(path.shortfall().is_none().then_some(cost), affordable);
            let nodes = Vec::from_iter(cells.iter().map(|&cell| world.index(cell)));
            let to_end = least[nodes[nodes.len() - 1]];
            judge(Ok((cost, nodes)), edges, world.index(start), to_end);
            // With no clear leg, every cell is a waypoint.
            assert!(
                path.clone()
                    .waypoints(|_, _| false)
                    .map(|cell| world.index(cell))
                    .eq(cells.iter().map(|&cell| world.index(cell)))
            );
            assert!(path.clone().corners().count() <= path.len());
        }
        Err(error) => assert_eq!((error, affordable), (SearchError::CostOverflow, None)),
    }

    let flow = search.flow(scratch, goals, u32::MAX, step_cost).unwrap();
    assert_eq!(flow.cost_from(start), affordable);
    let (mut cell, mut spent) = (start, 0);
    while let Some(dir) = flow.direction(cell) {
        spent += world.step(cell, dir.index()).expect("the step is legal").2;
        cell = world.area.cell_at(world.index(cell.neighbor(dir))).unwrap();
    }
    assert!(affordable.is_none() || (spent == to_either && goals.contains(&cell)));

    let labels = &mut [u32::MAX; CELLS];
    search
        .label_regions(labels, |cell| world.entry_cost(cell).is_some())
        .unwrap();
    for goal in world.area.cells() {
        assert_eq!(
            search.connects(labels, start, goal),
            Ok(least[world.index(goal)] < u64::MAX)
        );
    }
}

/// Jumps need more room than Bellman-Ford has time for, so `path` judges them.
fn jumps(input: &mut Input) {
    let area = Area::new(
        1 + input.below(16),
        1 + input.below(16),
        input.one_of(&Stagger::ALL),
    )
    .unwrap();
    let moves = input.one_of(&[
        IsoMoves::Four,
        IsoMoves::Eight,
        IsoMoves::EightCuttingCorners,
    ]);
    let scale = input.one_of(&[1, 1, 99_991, 1 << 26]);
    let search = Search::new(area)
        .with_moves(moves)
        .with_min_costs(input.below(6) * scale, input.below(12) * scale);
    let [start, goal] = from_fn(|_| {
        area.cell_at(input.below(area.cell_count() as u32) as usize)
            .unwrap()
    });
    let open: [bool; 256] = from_fn(|_| input.byte() < 192);
    let map = TileMap::new(area, &open).unwrap();
    let walking = search.weighted(|cell| map[cell].then_some(1));

    let scratch = &mut [Slot::EMPTY; 256];
    let least = search
        .path(scratch, start, goal, &walking)
        .ok()
        .map(|path| path.cost());
    let path = search
        .jump_path(scratch, start, goal, |cell| map[cell])
        .ok();
    assert_eq!(path.as_ref().map(Path::cost), least);
    if let Some(cells) = path.map(Vec::from_iter) {
        let step_cost = |pair: &[Iso]| {
            let (from, to) = (pair[0], pair[1]);
            let is_clear = [[from.x, to.y], [to.x, from.y]]
                .iter()
                .all(|&aside| Iso::from(aside) == from || map.get(aside.into()) == Some(&true));
            assert!(from.distance(to) == 1 && (is_clear || moves == IsoMoves::EightCuttingCorners));
            walking(Step {
                from,
                to,
                dir: from.direction_to(to)?,
            })
        };
        assert_eq!(cells.windows(2).map(step_cost).sum::<Option<u32>>(), least);
        assert_eq!([cells[0], cells[cells.len() - 1]], [start, goal]);
    }
}

fn sight<C: GridCell>(input: &mut Input) {
    let origin = C::from([input.integer(MAX_COORD - 8), input.integer(MAX_COORD - 8)]);
    let radius = input.below(9);
    let walls: BTreeSet<C> = origin
        .spiral(radius)
        .filter(|_| input.byte() >= 208)
        .collect();
    let is_opaque = |cell| walls.contains(&cell);

    let mut seen = BTreeSet::new();
    let scratch = &mut vec![Beam::EMPTY; radius as usize];
    field_of_view(scratch, origin, radius, is_opaque, |cell| {
        assert!(seen.insert(cell), "{cell:?} came twice")
    })
    .unwrap();
    for cell in origin.range(radius) {
        let is_seen = seen.remove(&cell);
        assert_eq!(
            [
                line_of_sight(origin, cell, is_opaque),
                line_of_sight(cell, origin, is_opaque)
            ],
            [is_seen; 2],
            "{cell:?}"
        );
    }
    assert!(seen.is_empty(), "{seen:?} are out of range");

    let options = [
        Sight::with_round_radius,
        Sight::with_sealed_corners,
        Sight::with_lit_walls,
    ];
    let sight = (options.iter()).fold(Sight::new(radius), |sight, with| {
        if input.flag() { with(sight) } else { sight }
    });
    let scratch = &mut vec![Beam::EMPTY; sight.scratch_len::<C>()];
    sight
        .field_of_view(scratch, origin, is_opaque, |cell| {
            assert!(seen.insert(cell), "{cell:?} came twice")
        })
        .unwrap();
    for cell in origin.range(radius + 2) {
        let is_seen = seen.remove(&cell);
        assert_eq!(sight.sees(origin, cell, is_opaque), is_seen, "{cell:?}");
        assert!(
            is_opaque(origin) || is_opaque(cell) || sight.sees(cell, origin, is_opaque) == is_seen
        );
    }
    assert!(seen.is_empty(), "{seen:?} are out of range");
}
