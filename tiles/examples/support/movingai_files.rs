//! The map and scenario formats of the Moving AI benchmarks.

use isoquat_tiles::{Area, Iso, Stagger};

/// A grid of terrain letters.
pub struct Map {
    pub area: Area<Iso>,
    pub letters: Vec<u8>,
}

/// A route whose shortest length is known.
pub struct Scenario {
    pub line: usize,
    pub start: Iso,
    pub goal: Iso,
    pub length: f64,
    /// How far the file's rounding may have moved `length`.
    pub rounding: f64,
}

/// The lines that are not blank, trimmed, with their numbers.
fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let lines = text.lines().flat_map(|line| line.trim_end().split('\r'));
    (1..)
        .zip(lines.map(str::trim))
        .filter(|(_, line)| !line.is_empty())
}

pub fn parse_map(text: &str) -> Result<Map, String> {
    let (mut lines, mut width, mut height) = (lines(text), None, None);
    loop {
        let (number, line) = lines.next().ok_or("there is no `map` line")?;
        let size = |word: &str| {
            word.parse::<u32>()
                .map_err(|_| format!("line {number}: `{word}` is not a size"))
        };
        match line.split_whitespace().collect::<Vec<&str>>()[..] {
            ["type", "octile"] => {}
            ["width", word] => width = Some(size(word)?),
            ["height", word] => height = Some(size(word)?),
            ["map"] => break,
            _ => {
                return Err(format!(
                    "line {number}: expected `type octile`, `height N`, `width N` or `map`"
                ));
            }
        }
    }
    let (width, height) = width
        .zip(height)
        .ok_or("the header needs a width and a height")?;
    let area = Area::new(width, height, Stagger::None).map_err(|error| error.to_string())?;
    let mut letters = Vec::new();
    for (number, row) in lines {
        if let Some(letter) = row.chars().find(|&letter| !".GSW@OT".contains(letter)) {
            return Err(format!(
                "line {number}: {letter:?} is not a terrain: use one of . G S W @ O T"
            ));
        }
        if row.len() != width as usize {
            return Err(format!(
                "line {number}: the row has {} cells, but the width is {width}",
                row.len()
            ));
        }
        letters.extend(row.bytes());
    }
    if letters.len() != area.cell_count() {
        return Err(format!(
            "the map has {} rows, but the height is {height}",
            letters.len() / width as usize
        ));
    }
    Ok(Map { area, letters })
}

pub fn parse_scenarios(text: &str, area: Area<Iso>) -> Result<Vec<Scenario>, String> {
    let scenarios = lines(text)
        .filter(|(_, line)| !line.starts_with("version"))
        .map(|(number, line)| {
            parse_scenario(number, line, area).map_err(|cause| format!("line {number}: {cause}"))
        })
        .collect::<Result<Vec<Scenario>, String>>()?;
    if scenarios.is_empty() {
        return Err("there are no routes".into());
    }
    Ok(scenarios)
}

fn parse_scenario(line: usize, text: &str, area: Area<Iso>) -> Result<Scenario, String> {
    // Counted from the end, since the map's name may hold spaces.
    let [_bucket, _name, .., width, height, x0, y0, x1, y1, length] =
        text.split_whitespace().collect::<Vec<&str>>()[..]
    else {
        return Err(
            "expected 9 fields: bucket, map, width, height, start x and y, goal x and y, length"
                .into(),
        );
    };
    let whole = |word: &str| {
        word.parse::<i32>()
            .map_err(|_| format!("`{word}` is not a whole number"))
    };
    let (cols, rows) = (area.cols(), area.rows());
    if [whole(width)?, whole(height)?] != [cols as i32, rows as i32] {
        return Err(format!(
            "the route is for a map of {width}x{height}, but this one is {cols}x{rows}"
        ));
    }
    let cell = |x, y| {
        area.wrap(Iso::new(whole(x)?, whole(y)?))
            .ok_or_else(|| format!("({x}, {y}) is outside the map"))
    };
    // Files round to six digits, or to two decimals or more. They may drop trailing zeros.
    let decimals = length
        .split_once('.')
        .map_or(0, |(_, decimals)| decimals.len());
    let length: f64 = length
        .parse()
        .ok()
        .filter(|length| (0.0..f64::INFINITY).contains(length))
        .ok_or_else(|| format!("`{length}` is not a length"))?;
    Ok(Scenario {
        line,
        start: cell(x0, y0)?,
        goal: cell(x1, y1)?,
        length,
        rounding: (5e-6 * length).max(if decimals == 2 { 0.005 } else { 0.0 }),
    })
}
