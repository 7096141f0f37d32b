//! Solves the routes of a Moving AI benchmark on the diamond grid, and counts the optimal ones.
//!
//! Diagonal steps cost √2 and may not cut corners. The exit status is 0 if every route is optimal.
//!
//! ```text
//! cargo run --example movingai -- arena.map arena.map.scen
//! ```

mod support {
    pub mod movingai_files;
    pub mod text;
}

use std::{
    env,
    f64::consts::SQRT_2,
    path::{Path, PathBuf},
    process::ExitCode,
};

use isoquat_tiles::{Iso, IsoMoves, Search, SearchError, Slot, Step, TileMap};
use support::{
    movingai_files::{Map, Scenario, parse_map, parse_scenarios},
    text,
};

/// Whole costs whose ratio is within 1e-9 of √2. A route of 90,000 steps still fits in 32 bits.
const EDGE: u32 = 33_461;
const CORNER: u32 = 47_321;

fn main() -> ExitCode {
    let arguments: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    let [map, scenarios] = &arguments[..] else {
        eprintln!(
            "usage: movingai MAP SCEN\nSolves the routes in SCEN on MAP, and counts the optimal ones."
        );
        return ExitCode::from(2);
    };
    match load(map, scenarios) {
        Ok((map, scenarios)) => {
            let misses = misses(&map, &scenarios);
            misses.iter().for_each(|miss| println!("{miss}"));
            println!(
                "{}/{} optimal",
                scenarios.len() - misses.len(),
                scenarios.len()
            );
            ExitCode::from(u8::from(!misses.is_empty()))
        }
        Err(error) => {
            eprintln!("error: {error}");
            ExitCode::FAILURE
        }
    }
}

fn load(map: &Path, scenarios: &Path) -> Result<(Map, Vec<Scenario>), String> {
    fn read<T>(path: &Path, parse: impl Fn(&str) -> Result<T, String>) -> Result<T, String> {
        let text = text::read_text(path).map_err(|error| error.to_string());
        text.and_then(|text| parse(&text))
            .map_err(|cause| format!("{}: {cause}", path.display()))
    }
    let map = read(map, parse_map)?;
    let scenarios = read(scenarios, |text| parse_scenarios(text, map.area))?;
    Ok((map, scenarios))
}

/// A line about each route whose length is not the known one.
fn misses(map: &Map, scenarios: &[Scenario]) -> Vec<String> {
    let terrain = TileMap::new(map.area, &map.letters).expect("the parser checks the size");
    let search = Search::new(map.area)
        .with_moves(IsoMoves::Eight)
        .with_min_costs(EDGE, CORNER);
    let mut scratch = vec![Slot::EMPTY; search.scratch_len()];
    let step_cost = |step: Step<Iso>| {
        // Water can be crossed, but not entered from land.
        let open = matches!(
            (terrain[step.from], terrain[step.to]),
            (_, b'.' | b'G' | b'S') | (b'W', b'W')
        );
        open.then_some(if step.dir.crosses_corner() {
            CORNER
        } else {
            EDGE
        })
    };
    let mut length_of = |route: &Scenario| -> Result<f64, SearchError> {
        let path = search.path(&mut scratch, route.start, route.goal, step_cost)?;
        let steps = path.clone().zip(path.skip(1));
        Ok(steps
            .map(|(from, to)| {
                if from.manhattan_distance(to) == 2 {
                    SQRT_2
                } else {
                    1.0
                }
            })
            .sum())
    };
    let miss = |route: &Scenario| {
        let found = match length_of(route) {
            Ok(length) if (length - route.length).abs() <= route.rounding => return None,
            Ok(length) => format!("found {length:.5}"),
            Err(error) => error.to_string(),
        };
        Some(format!(
            "line {}: expected {}, but {found}",
            route.line, route.length
        ))
    };
    scenarios.iter().filter_map(miss).collect()
}

#[cfg(test)]
mod tests {
    use super::*;

    const MAP: &str = "type octile\nheight 3\nwidth 4\nmap\n..T.\n...T\nT...\n";

    fn run(map: &str, scenarios: &str) -> Result<Vec<String>, String> {
        let map = parse_map(map)?;
        Ok(misses(&map, &parse_scenarios(scenarios, map.area)?))
    }

    #[test]
    fn wrong_and_impossible_routes_are_listed() {
        let routes = "version 1\n0 a b.map 4 3 0 0 2 2 2.82843\n0 m 4 3 1 0 2 1 1.41421\n0 m 4 3 0 0 3 0 3\n";
        let expected = [
            "line 3: expected 1.41421, but found 2.00000",
            "line 4: expected 3, but no route leads to the goal",
        ];
        assert_eq!(run(MAP, routes).unwrap(), expected);
    }

    #[test]
    fn files_saved_on_windows_are_read() {
        let text = format!("\u{feff}{}", MAP.replace('\n', "\r\n"));
        let utf16: Vec<u8> = text.encode_utf16().flat_map(u16::to_le_bytes).collect();
        for bytes in [text.as_bytes(), &utf16] {
            assert_eq!(
                parse_map(&text::decode(bytes)).unwrap().letters,
                b"..T....TT..."
            );
        }
    }

    #[test]
    fn bad_input_names_its_cause() {
        for (map, routes, cause) in [
            (&MAP[..MAP.len() - 5], "", "has 2 rows"),
            (&MAP[..MAP.len() - 2], "", "line 7: the row has 3 cells"),
            (
                &MAP.replace("T.\n", "x.\n"),
                "",
                "line 5: 'x' is not a terrain",
            ),
            (MAP, "version 1", "no routes"),
            (MAP, "0 m 4 3 0 0 1 1", "line 1: expected 9 fields"),
            (MAP, "0 m 9 9 0 0 1 1 1", "a map of 9x9"),
            (MAP, "0 m 4 3 0 0 4 0 4", "(4, 0) is outside"),
            (MAP, "0 m 4 3 0 0 1 1 NaN", "`NaN` is not a length"),
        ] {
            let error = run(map, routes).unwrap_err();
            assert!(error.contains(cause), "{error}");
        }
    }

    #[test]
    #[ignore = "needs the outside data"]
    fn every_arena_route_is_optimal() {
        let [map, scenarios] =
            ["movingai/arena.map", "movingai/arena.map.scen"].map(text::outside_data);
        let (map, scenarios) = load(&map, &scenarios).unwrap();
        assert_eq!((misses(&map, &scenarios), scenarios.len()), (vec![], 160));
    }
}
