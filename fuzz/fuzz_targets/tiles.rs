//! Tile coordinates against wide integers, and picking against the outline of the tile.
#![no_main]

use isoquat_fuzz::Input;
use isoquat_tiles::*;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let input = &mut Input(bytes);
    input.one_of(&[
        hexes,
        isos,
        shapes::<Hex>,
        shapes::<Iso>,
        hex_picking,
        iso_picking,
    ])(input);
});

fn pair<P: From<[i32; 2]>>(input: &mut Input, limit: i32) -> P {
    [input.integer(limit), input.integer(limit)].into()
}

fn wide(pair: impl Into<[i32; 2]>) -> [i64; 2] {
    pair.into().map(i64::from)
}

fn in_range<C: GridCell>(coordinates: [i64; 2]) -> Option<C> {
    coordinates
        .iter()
        .all(|c| c.abs() <= MAX_COORD.into())
        .then(|| coordinates.map(|c| c as i32).into())
}

macro_rules! coordinates {
    ($name:ident, $cell:ident, $dir:ident, $turn:ident, $length:expr) => {
        fn $name(input: &mut Input) {
            let length: fn(i64, i64) -> i64 = $length;
            let (a, b, factor): ($cell, $cell, _) = (
                pair(input, i32::MAX),
                pair(input, i32::MAX),
                input.integer(i32::MAX),
            );
            let ([ax, ay], [bx, by]) = (wide(a), wide(b));
            assert_eq!(a.checked_add(b), in_range([ax + bx, ay + by]));
            assert_eq!(a.checked_sub(b), in_range([ax - bx, ay - by]));
            assert_eq!(
                a.checked_mul(factor),
                in_range([ax, ay].map(|c| c * i64::from(factor)))
            );
            assert_eq!(
                a.checked_distance(b),
                length(ax - bx, ay - by).try_into().ok()
            );
            let (offset, stagger) = (pair(input, i32::MAX), input.one_of(&Stagger::ALL));
            if let Some(cell) = $cell::checked_from_offset(offset, stagger) {
                assert_eq!(cell.checked_to_offset(stagger), Some(offset));
            }

            let (a, b): ($cell, $cell) = (pair(input, MAX_COORD), pair(input, MAX_COORD));
            let [x, y] = wide(a - b);
            assert_eq!(i64::from(a.distance(b)), length(x, y));
            assert_eq!($cell::from_offset(a.to_offset(stagger), stagger), a);
            match a.direction_to(b) {
                Some(dir) => assert!(
                    a.neighbor(dir).distance(b) < a.distance(b),
                    "{a:?} to {b:?}"
                ),
                None => assert_eq!(a, b),
            }

            // Nearer, so that the turned cell is in range too.
            let (a, center): ($cell, $cell) =
                (pair(input, MAX_COORD / 8), pair(input, MAX_COORD / 8));
            let (turn, axis) = ($turn::from_steps(factor), $dir::from_index(input.byte()));
            let (turned, mirrored) = (
                a.rotate_around(center, turn),
                a.reflect_across(center, axis),
            );
            assert_eq!(
                [turned.distance(center), mirrored.distance(center)],
                [a.distance(center); 2]
            );
            assert_eq!(
                [
                    turned.rotate_around(center, -turn),
                    mirrored.reflect_across(center, axis)
                ],
                [a; 2]
            );
        }
    };
}

coordinates!(hexes, Hex, HexDir, HexTurn, |q, r| (q.abs()
    + r.abs()
    + (q + r).abs())
    / 2);
coordinates!(isos, Iso, IsoDir, IsoTurn, |x, y| x.abs().max(y.abs()));

fn sorted<C: Ord>(cells: impl Iterator<Item = C>) -> Vec<C> {
    let mut cells: Vec<C> = cells.collect();
    cells.sort();
    cells
}

fn shapes<C: GridCell>(input: &mut Input) {
    let (a, b): (C, C) = (pair(input, MAX_COORD), pair(input, MAX_COORD));
    let (distance, line) = (a.distance(b), a.line_to(b));
    assert_eq!(line.len(), distance as usize + 1);
    let cover: Vec<C> = a.cover_to(b).take(200).collect();
    for (steps, cell) in (0..40).zip(line) {
        assert_eq!(
            (a.distance(cell), cell.distance(b)),
            (steps, distance - steps),
            "{a:?} to {b:?}"
        );
        assert!(
            cover.contains(&cell),
            "the cover of {a:?} to {b:?} lacks {cell:?}"
        );
    }

    let (center, radius): (C, _) = (pair(input, MAX_COORD - 4), input.below(5));
    let square = (-4..=4).flat_map(|x| (-4..=4).map(move |y| center + C::from([x, y])));
    let disc = sorted(square.filter(|cell| cell.distance(center) <= radius));
    assert_eq!(sorted(center.range(radius)), disc);
    assert_eq!(sorted(center.spiral(radius)), disc);
    assert!(
        sorted(center.ring(radius))
            .iter()
            .eq(disc.iter().filter(|cell| cell.distance(center) == radius))
    );
    let (pose, width) = (
        Pose::new(center, Direction::from_index(input.byte())),
        input.below(10),
    );
    assert!(
        sorted(pose.wedge(radius, width))
            .iter()
            .eq(disc.iter().filter(|&&cell| pose.in_arc(cell, width)))
    );
}

fn size(input: &mut Input) -> u32 {
    input.integer(MAX_TILE_SIZE as i32 + 1).unsigned_abs()
}

fn hex_picking(input: &mut Input) {
    let (width, height, side, stagger) = (
        size(input),
        size(input),
        size(input),
        input.one_of(&Stagger::ALL),
    );
    let is_flat = stagger.orientation() == Orientation::Flat;
    if let Ok(layout) = HexLayout::new(width, height, side, stagger) {
        let is_even = (width | height | side) % 2 == 0;
        picking(input, layout, is_even.then_some((side, is_flat)));
    }
}

fn iso_picking(input: &mut Input) {
    let (width, height, stagger) = (size(input), size(input), input.one_of(&Stagger::ALL));
    let layout = match input.below(4) {
        0 => IsoLayout::diamond(width, height),
        1 => IsoLayout::isometric(width, height, input.word()),
        2 => IsoLayout::staggered(width, height, stagger),
        _ => IsoLayout::pixel_art(width, height, stagger),
    };
    if let Ok(layout) = layout {
        picking(
            input,
            layout,
            ((width | height) % 2 == 0).then_some((0, false)),
        );
    }
}

/// `outline` is the straight side and whether it is horizontal, for a tile whose corners are on whole pixels.
fn picking<C: GridCell>(input: &mut Input, layout: Layout<C>, outline: Option<(u32, bool)>) {
    let layout = layout.translated(pair(input, MAX_PIXEL)).unwrap_or(layout);
    let anywhere: Pixel = pair(input, i32::MAX);
    assert_eq!(
        layout.checked_pick(anywhere).is_some(),
        anywhere.is_in_range()
    );
    let any_cell: C = pair(input, i32::MAX);
    assert!(
        layout
            .checked_top_left(any_cell)
            .is_none_or(Pixel::is_in_range)
    );

    let pixel: Pixel = pair(input, MAX_PIXEL);
    let cell = layout.pick(pixel);
    let context = format_args!("{pixel:?} picks {cell:?} in {layout:?}");
    assert_eq!(layout.checked_pick(pixel), Some(cell), "{context}");
    assert_eq!(
        layout.pick_terrain(pixel, 0, |_| Some(0)),
        Some((cell, Face::Top)),
        "{context}"
    );
    assert!(
        layout
            .visible(Rect::new(pixel.x, pixel.y, 1, 1), 0)
            .any(|seen| seen == cell),
        "{context}, which is not visible"
    );

    let (Some(corner), Some((side, is_flat))) = (layout.checked_top_left(cell), outline) else {
        return;
    };
    // In half pixels from the tile's centre to the pixel's.
    let ([x, y], [width, height]) = (wide(pixel - corner), layout.tile_size().map(i64::from));
    let (x, y) = ((2 * x + 1 - width).abs(), (2 * y + 1 - height).abs());
    let (across, along, breadth, length) = if is_flat {
        (y, x, height, width)
    } else {
        (x, y, width, height)
    };
    let is_inside = across <= breadth
        && along * breadth + across * (length - i64::from(side)) <= length * breadth;
    assert!(is_inside, "{context}, whose outline it is outside");
}
