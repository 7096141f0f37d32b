//! Tile logic. It is written in WGSL directly, and must equal the CPU's on every input.

use isoquat_tiles::wgsl::LayoutParams;
use isoquat_tiles::{
    Doubled, GridCell, Hex, HexDir, HexLayout, HexTurn, Iso, IsoDir, IsoLayout, IsoTurn, Layout,
    MAX_COORD, MAX_PIXEL, MAX_TILE_SIZE, Offset, Orientation, Pixel, Stagger,
};

use crate::{Check, Inputs, Tolerance, Value};

type Pair = [i32; 2];

fn exact<A: Value<Word = u32>, R: Value<Word = u32>>(
    name: &str,
    inputs: impl Fn(&mut Inputs) -> A + Send + Sync + 'static,
    cpu: impl Fn(A) -> R + Send + Sync + 'static,
) -> Check {
    Check::handwritten(name, "", inputs, cpu, Tolerance::EXACT)
}

/// Near the origin, on either side of it, or anywhere up to `limit`.
fn pair(inputs: &mut Inputs, limit: i32) -> Pair {
    let limit = inputs.pick(&[200, limit]);
    [inputs.integer(-limit, limit), inputs.integer(-limit, limit)]
}

fn cell(inputs: &mut Inputs) -> Pair {
    pair(inputs, MAX_COORD)
}

fn doubled(inputs: &mut Inputs) -> Pair {
    let [col, row] = cell(inputs);
    [col ^ ((col ^ row) & 1), row]
}

fn as_doubled([col, row]: Pair) -> Doubled {
    Doubled::new(col, row).expect("both were drawn odd, or both even")
}

fn stagger(inputs: &mut Inputs) -> u32 {
    inputs.pick(&Stagger::ALL) as u32
}

fn as_stagger(word: u32) -> Stagger {
    Stagger::ALL
        .into_iter()
        .find(|&stagger| stagger as u32 == word)
        .expect("it was drawn from these")
}

fn orientation(flat_top: bool) -> Orientation {
    if flat_top {
        Orientation::Flat
    } else {
        Orientation::Pointy
    }
}

const LAYOUTS: usize = 128;

/// Layouts reach a shader as numbers, which cannot be turned back. So they come from a fixed list, each moved
/// sideways until its origin tells the CPU its place there.
fn slot(origin: Pair) -> usize {
    (origin[0] >> 1).rem_euclid(LAYOUTS as i32) as usize
}

fn layouts<C: GridCell>(
    make: fn(&mut Inputs, [u32; 2], Stagger) -> Option<Layout<C>>,
) -> Vec<Layout<C>> {
    let draw = |case| {
        let inputs = &mut Inputs::new(1, "layouts", case, Inputs::is_hard_case(case));
        let largest = inputs.pick(&[12, 128, MAX_TILE_SIZE.cast_signed()]);
        let size = [(); 2].map(|()| inputs.integer(1, largest).cast_unsigned());
        let stagger = inputs.pick(&Stagger::ALL);
        make(inputs, size, stagger)?
            .translated(Pixel::from_array(pair(inputs, 9999)))
            .ok()
    };
    let into_slot = |(layout, wanted): (Layout<C>, usize)| {
        let shift = wanted as i32 - slot(LayoutParams::new(&layout).origin) as i32;
        layout
            .translated(Pixel::new(shift, 0))
            .expect("it stays near the origin")
    };
    (0..)
        .filter_map(draw)
        .zip(0..LAYOUTS)
        .map(into_slot)
        .collect()
}

fn on_screen<C: GridCell + Send + Sync + 'static>(
    name: &str,
    layouts: &[Layout<C>],
    place: fn(&Layout<C>, Pixel) -> Pair,
    cpu: fn(&Layout<C>, Pair) -> Pair,
) -> Check {
    let (drawn, known) = (layouts.to_vec(), layouts.to_vec());
    let draw = move |inputs: &mut Inputs| {
        let layout = inputs.pick(&drawn);
        let LayoutParams { shape, origin, .. } = LayoutParams::new(&layout);
        (
            place(&layout, Pixel::from_array(pair(inputs, MAX_PIXEL - 20_000))),
            shape,
            origin,
        )
    };
    exact(name, draw, move |(at, _, origin)| {
        cpu(&known[slot(origin)], at)
    })
}

fn hex_layouts() -> Vec<HexLayout> {
    layouts(|inputs, [width, height], stagger| {
        let side = inputs.bits() % width.min(height);
        HexLayout::new(width, height, side, stagger).ok()
    })
}

fn iso_layouts() -> Vec<IsoLayout> {
    layouts(|inputs, [width, height], stagger| {
        let layout = match inputs.pick(&[0, 1, 2, 3, 4]) {
            0 => IsoLayout::diamond(width, height),
            1 => IsoLayout::pixel_art(40, 21, stagger),
            2 => IsoLayout::isometric(width, height, inputs.bits() % 8),
            _ => IsoLayout::staggered(width, height, stagger),
        };
        layout.ok()
    })
}

macro_rules! either_grid {
    ($prefix:literal, $cell:ident, $dir:ident, $turn:ident, $layouts:expr) => {{
        let layouts = $layouts;
        let under = |layout: &Layout<$cell>, pixel| layout.pick(pixel).to_array();
        let dir = |word: u32| $dir::ALL[word as usize % $dir::ALL.len()];
        let turn = |word: u32| $turn::ALL[word as usize % $turn::ALL.len()];
        vec![
            on_screen(
                concat!($prefix, "_top_left"),
                &layouts,
                under,
                |layout, cell| layout.top_left($cell::from_array(cell)).to_array(),
            ),
            on_screen(
                concat!($prefix, "_center"),
                &layouts,
                under,
                |layout, cell| layout.center($cell::from_array(cell)).to_array(),
            ),
            on_screen(
                concat!($prefix, "_pick"),
                &layouts,
                |_, pixel| pixel.to_array(),
                |layout, pixel| layout.pick(Pixel::from_array(pixel)).to_array(),
            ),
            exact(
                concat!($prefix, "_to_offset"),
                |i| (cell(i), stagger(i)),
                |(cell, stagger)| {
                    $cell::from_array(cell)
                        .to_offset(as_stagger(stagger))
                        .to_array()
                },
            ),
            exact(
                concat!($prefix, "_from_offset"),
                |i| (cell(i), stagger(i)),
                |(offset, stagger)| {
                    $cell::from_offset(Offset::from_array(offset), as_stagger(stagger)).to_array()
                },
            ),
            exact(
                concat!($prefix, "_neighbor"),
                |i| (cell(i), i.bits()),
                move |(cell, word)| $cell::from_array(cell).neighbor(dir(word)).to_array(),
            ),
            exact(
                concat!($prefix, "_distance"),
                |i| (cell(i), cell(i)),
                |(a, b)| $cell::from_array(a).distance($cell::from_array(b)),
            ),
            exact(
                concat!($prefix, "_turn"),
                |i| (i.bits(), i.bits()),
                move |(a, b)| u32::from(dir(a).turn(turn(b)).index()),
            ),
            exact(
                concat!($prefix, "_turn_to"),
                |i| (i.bits(), i.bits()),
                move |(a, b)| u32::from(dir(a).turn_to(dir(b)).index()),
            ),
        ]
    }};
}

pub(super) fn hex_checks() -> Vec<Check> {
    let mut checks = either_grid!("hex", Hex, HexDir, HexTurn, hex_layouts());
    checks.extend([
        exact(
            "hex_to_doubled",
            |i| (cell(i), i.pick(&[true, false])),
            |(cell, flat_top)| {
                Hex::from_array(cell)
                    .to_doubled(orientation(flat_top))
                    .to_array()
            },
        ),
        exact(
            "hex_from_doubled",
            |i| (doubled(i), i.pick(&[true, false])),
            |(doubled, flat_top)| {
                Hex::from_doubled(as_doubled(doubled), orientation(flat_top)).to_array()
            },
        ),
    ]);
    checks
}

pub(super) fn iso_checks() -> Vec<Check> {
    let mut checks = either_grid!("iso", Iso, IsoDir, IsoTurn, iso_layouts());
    checks.extend([
        exact("iso_to_doubled", cell, |cell| {
            Iso::from_array(cell).to_doubled().to_array()
        }),
        exact("iso_from_doubled", doubled, |doubled| {
            Iso::from_doubled(as_doubled(doubled)).to_array()
        }),
        exact(
            "iso_manhattan_distance",
            |i| (cell(i), cell(i)),
            |(a, b)| Iso::from_array(a).manhattan_distance(Iso::from_array(b)),
        ),
    ]);
    checks
}
