//! The town's map, and where everyone in it is going. Nothing here knows of the screen.

use std::{collections::HashSet, iter};

use isoquat_tiles::{Area, Beam, GridCell, Iso, Search, Sight, Slot, Stagger, TileMap};

use super::picture::Result;

pub const SIDE: u32 = 16;

/// `=` is road, `~` water and `+` a market. The cells of a building share a letter.
const PLAN: &[u8] = b"\
    .......=........\
    .aa....=..bbb...\
    .aa....=..bbb.e.\
    .aa..c.=......e.\
    .....c.=......e.\
    .....c.=..+...e.\
    .....c.=..=.....\
    ================\
    .......=........\
    ..~~~~.=..dd....\
    .~~~~~.=..dd.ff.\
    .~~.~~.=.....ff.\
    .~~~~~.=====+...\
    ..~~...=........\
    .......=..g.....\
    .......=........";

const PEOPLE: [[i32; 2]; 9] = [
    [0, 1],
    [4, 2],
    [6, 4],
    [15, 1],
    [0, 8],
    [7, 15],
    [15, 13],
    [9, 0],
    [3, 14],
];
const ISLAND: Iso = Iso::new(3, 11);
const WATCHMAN: Iso = Iso::new(12, 8);
const LANTERN: Sight = Sight::new(4)
    .with_round_radius()
    .with_sealed_corners()
    .with_lit_walls();

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    Shopper,
    Angler,
    Watchman,
    Cart,
}

pub struct Unit {
    pub role: Role,
    /// How many cells it is across.
    pub size: u32,
    /// It goes from each of these to the next in a straight line.
    pub stops: Vec<Iso>,
}

/// Ticks that a unit takes to cross a cell.
pub const PACE: u32 = 8;

impl Unit {
    /// The leg that the unit is on at `tick`, and the ticks of it that are done and that it takes.
    pub fn leg(&self, mut tick: u32) -> ([Iso; 2], [u32; 2]) {
        for leg in self.stops.windows(2) {
            let ticks = PACE * leg[0].distance(leg[1]);
            if tick < ticks {
                return ([leg[0], leg[1]], [tick, ticks]);
            }
            tick -= ticks;
        }
        ([self.stops[self.stops.len() - 1]; 2], [1, 1])
    }
}

pub struct Town {
    pub map: TileMap<'static, Iso, u8>,
    pub units: Vec<Unit>,
    /// What the watchman sees.
    pub lit: HashSet<Iso>,
}

impl Town {
    pub fn new() -> Result<Self> {
        let map = TileMap::new(Area::new(SIDE, SIDE, Stagger::None)?, PLAN)?;
        let search = Search::new(map.area()).with_min_costs(10, 14);
        let mut scratch = vec![Slot::EMPTY; search.scratch_len()];
        let weight = |cell| match map.get(cell)? {
            b'=' | b'+' => Some(1),
            b'.' => Some(2),
            _ => None,
        };
        let (walking, is_open) = (search.weighted(weight), |cell| weight(cell).is_some());
        let mut units = Vec::new();
        let mut add = |role, size, stops| units.push(Unit { role, size, stops });

        // One field takes any number of people to whichever market is nearer.
        let markets = map
            .iter()
            .filter(|&(_, &tile)| tile == b'+')
            .map(|(cell, _)| cell);
        let flow = search.flow(&mut scratch, markets, u32::MAX, &walking)?;
        for home in PEOPLE.map(Iso::from) {
            let stops = iter::successors(Some(home), |&cell| {
                Some(cell.neighbor(flow.direction(cell)?))
            });
            add(Role::Shopper, 1, stops.collect());
        }

        // The regions say at once that the island is cut off, so the angler settles for the bank.
        let (mut regions, home) = (vec![0; map.area().cell_count()], Iso::new(9, 13));
        search.label_regions(&mut regions, is_open)?;
        let casting_range = if search.connects(&regions, home, ISLAND)? {
            0
        } else {
            3
        };
        let route = search.approach(&mut scratch, home, &[ISLAND], casting_range, &walking)?;
        add(Role::Angler, 1, route.corners().collect());

        let fits = |cell: Iso| cell.footprint(2).all(is_open);
        let route = search.jump_path(&mut scratch, Iso::new(3, 0), Iso::new(14, 14), fits)?;
        let stops = route.waypoints(|from, to| from.cover_to(to).all(fits));
        add(Role::Cart, 2, stops.collect());

        add(Role::Watchman, 1, vec![WATCHMAN]);
        let mut lit = HashSet::new();
        let is_opaque = |cell| map.get(cell).is_some_and(u8::is_ascii_lowercase);
        LANTERN.field_of_view(&mut [Beam::EMPTY; 4], WATCHMAN, is_opaque, |cell| {
            lit.insert(cell);
        })?;
        Ok(Self { map, units, lit })
    }

    /// The letter and the two opposite corners of each building.
    pub fn buildings(&self) -> impl Iterator<Item = (u8, [Iso; 2])> {
        (b'a'..=b'z').filter_map(|letter| {
            let mut cells = self
                .map
                .iter()
                .filter(|&(_, &tile)| tile == letter)
                .map(|(cell, _)| cell);
            let first = cells.next()?;
            Some((letter, [first, cells.last().unwrap_or(first)]))
        })
    }
}
