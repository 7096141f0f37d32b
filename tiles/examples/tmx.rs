//! Prints `column row x y` for each cell of a Tiled map: the top-left corner as Tiled places it.
//!
//! An infinite map is taken to be the smallest rectangle around its tiles.
//!
//! ```text
//! cargo run --example tmx -- MAP.tmx
//! ```

mod support {
    pub mod text;
}

use std::{
    env,
    error::Error,
    io::{self, BufWriter, Cursor, Write},
    path::{Path, PathBuf},
    process::ExitCode,
};

use isoquat_tiles::{Area, GridCell, HexLayout, IsoLayout, Layout, MAX_PIXEL, Offset, Stagger};
use support::text;
use tiled::{
    ChunkData, Layer, LayerType, Loader, Map, Orientation, StaggerAxis, StaggerIndex, TileLayer,
};

const USAGE: &str = "usage: tmx MAP.tmx\nPrints `column row x y` for each cell of an isometric, staggered or hexagonal Tiled map.";

type Result<T> = std::result::Result<T, Box<dyn Error>>;

fn main() -> ExitCode {
    let arguments: Vec<PathBuf> = env::args_os().skip(1).map(PathBuf::from).collect();
    let path = match &arguments[..] {
        [path] if !path.to_string_lossy().starts_with('-') => path,
        _ => {
            eprintln!("{USAGE}");
            return ExitCode::from(2);
        }
    };
    let Err(error) =
        load(path).and_then(|map| print_map(&map, BufWriter::new(io::stdout().lock())))
    else {
        return ExitCode::SUCCESS;
    };
    if error.downcast_ref().map(io::Error::kind) == Some(io::ErrorKind::BrokenPipe) {
        return ExitCode::SUCCESS;
    }
    eprintln!("error: {}: {error}", path.display());
    ExitCode::FAILURE
}

fn load(path: &Path) -> Result<Map> {
    let mut loader = Loader::with_reader(|path: &Path| text::read_text(path).map(Cursor::new));
    loader.load_tmx_map(path).map_err(|error| match error {
        tiled::Error::ResourceLoadingError { path: file, err } if file == path => err as _,
        tiled::Error::ResourceLoadingError { .. } => error.into(),
        _ => format!("not a valid TMX map: {error}").into(),
    })
}

fn print_map(map: &Map, out: impl Write) -> Result<()> {
    let (width, height) = (map.tile_width, map.tile_height);
    let stagger = match (map.stagger_axis, map.stagger_index) {
        (StaggerAxis::Y, StaggerIndex::Odd) => Stagger::OddRows,
        (StaggerAxis::Y, StaggerIndex::Even) => Stagger::EvenRows,
        (StaggerAxis::X, StaggerIndex::Odd) => Stagger::OddColumns,
        (StaggerAxis::X, StaggerIndex::Even) => Stagger::EvenColumns,
    };
    match map.orientation {
        Orientation::Isometric => {
            print_cells(map, IsoLayout::isometric(width, height, map.height)?, out)
        }
        Orientation::Staggered => {
            print_cells(map, IsoLayout::staggered(width, height, stagger)?, out)
        }
        Orientation::Hexagonal => {
            let side = u32::try_from(map.hex_side_length.unwrap_or(0))
                .or(Err("hexsidelength is negative"))?;
            print_cells(map, HexLayout::new(width, height, side, stagger)?, out)
        }
        other => Err(format!("the map is {other}, not isometric, staggered or hexagonal").into()),
    }
}

fn print_cells<C: GridCell>(map: &Map, layout: Layout<C>, mut out: impl Write) -> Result<()> {
    let stagger = layout.stagger();
    let area = if map.infinite() {
        let used: Vec<Offset> = map.layers().flat_map(used_cells).collect();
        area_around(&used, stagger)?
    } else {
        Area::new(map.width, map.height, stagger)?
    };
    if layout.bounds(area).is_none() {
        return Err(format!("the map reaches beyond {MAX_PIXEL} pixels").into());
    }
    for cell in area.cells() {
        // Tiled stands an image on the bottom of its tile, which an odd height leaves a pixel short.
        let (at, corner) = (
            cell.to_offset(stagger),
            layout.image_top_left(cell, map.tile_height),
        );
        writeln!(out, "{} {} {} {}", at.col, at.row, corner.x, corner.y)?;
    }
    Ok(out.flush()?)
}

/// Where a layer of an infinite map, or a group of them, has tiles.
fn used_cells(layer: Layer<'_>) -> Vec<Offset> {
    const WIDTH: i32 = ChunkData::WIDTH as i32;
    const HEIGHT: i32 = ChunkData::HEIGHT as i32;
    match layer.layer_type() {
        LayerType::Group(group) => group.layers().flat_map(used_cells).collect(),
        LayerType::Tiles(TileLayer::Infinite(tiles)) => tiles
            .chunks()
            .flat_map(|((x, y), _)| {
                (0..WIDTH * HEIGHT)
                    .map(move |i| Offset::new(x * WIDTH + i % WIDTH, y * HEIGHT + i / WIDTH))
            })
            .filter(|at| tiles.get_tile(at.col, at.row).is_some())
            .collect(),
        _ => Vec::new(),
    }
}

fn area_around<C: GridCell>(cells: &[Offset], stagger: Stagger) -> Result<Area<C>> {
    let span = |axis: usize| {
        let places = cells.iter().map(|at| at.to_array()[axis]);
        let (first, last) = (places.clone().min()?, places.max()?);
        Some((first, last.abs_diff(first).saturating_add(1)))
    };
    let ((col, cols), (row, rows)) = span(0)
        .zip(span(1))
        .ok_or("the infinite map has no tiles")?;
    Ok(Area::new(cols, rows, stagger)?.with_origin(Offset::new(col, row))?)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn printed(map: &Map) -> std::result::Result<String, String> {
        let mut out = Vec::new();
        print_map(map, &mut out).map_err(|error| error.to_string())?;
        Ok(String::from_utf8(out).unwrap())
    }

    fn map_with(attributes: &str, layers: &str) -> Map {
        let xml = format!(
            r#"<map version="1.8" width="2" height="2" tilewidth="64" tileheight="32" {attributes}>
            <tileset firstgid="1" name="t" tilewidth="64" tileheight="32" tilecount="1" columns="0"><tile id="0"/></tileset>
            {layers}</map>"#
        );
        let mut loader = Loader::with_reader(|_: &Path| io::Result::Ok(Cursor::new(xml.clone())));
        loader.load_tmx_map("map.tmx").unwrap()
    }

    #[test]
    fn prints_each_cell_row_by_row() {
        let map = map_with(
            r#"orientation="hexagonal" hexsidelength="16" staggeraxis="x" staggerindex="even""#,
            "",
        );
        assert_eq!(
            printed(&map).unwrap(),
            "0 0 0 16\n1 0 40 0\n0 1 0 48\n1 1 40 32\n"
        );
    }

    #[test]
    fn an_infinite_map_spans_its_tiles() {
        let layers = r#"<group><layer width="2" height="2"><data encoding="csv">
            <chunk x="-2" y="-1" width="3" height="1">0,1,1</chunk></data></layer></group>"#;
        let map = map_with(r#"orientation="staggered" infinite="1""#, layers);
        assert_eq!(printed(&map).unwrap(), "-1 -1 -32 -16\n0 -1 32 -16\n");
    }

    #[test]
    fn other_maps_are_refused_by_name() {
        assert!(
            printed(&map_with(r#"orientation="orthogonal""#, ""))
                .unwrap_err()
                .contains("is orthogonal")
        );
        let long_side = map_with(r#"orientation="hexagonal" hexsidelength="33""#, "");
        assert!(printed(&long_side).unwrap_err().contains("side of 33"));
    }

    #[test]
    #[ignore = "needs the outside data"]
    fn matches_what_tiled_draws() {
        let files = text::outside_data("tiled")
            .read_dir()
            .unwrap()
            .map(|entry| entry.unwrap().path());
        let maps: Vec<PathBuf> = files
            .filter(|path| path.extension() == Some("tmx".as_ref()))
            .collect();
        assert_eq!(maps.len(), 9);
        for path in maps {
            let measured = text::read_text(&path.with_extension("txt")).unwrap();
            assert_eq!(printed(&load(&path).unwrap()), Ok(measured), "{path:?}");
        }
    }
}
