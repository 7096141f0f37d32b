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
        parts::<Hex>,
        parts::<Iso>,
        rectangles,
        drawing_order,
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

/// Windows, chunks, views, footprints and masks.
fn parts<C: GridCell>(input: &mut Input) {
    let area = Area::<C>::new(
        1 + input.below(9),
        1 + input.below(9),
        input.one_of(&Stagger::ALL),
    )
    .unwrap();
    let area = area.with_origin(pair(input, MAX_COORD)).unwrap_or(area);
    let area = area
        .with_wrap(input.one_of(&[Wrap::None, Wrap::Columns, Wrap::Rows, Wrap::Both]))
        .unwrap_or(area);
    let (cell, radius): (C, _) = (
        pair(input, MAX_COORD),
        input.integer(i32::MAX).unsigned_abs() * 2,
    );
    if let Ok(window) = area.window(cell, radius) {
        assert!(window.cells().all(|part| area.contains(part)));
        assert!(
            cell.range(radius.min(3))
                .all(|near| window.contains(near) == area.contains(near))
        );
    }
    let (chunk, index) = area.chunk_of(cell);
    assert!(
        area.chunk(chunk)
            .ok()
            .is_none_or(|cells| cells.cell_at(index) == Some(cell))
    );

    let [pivot, cell]: [C; 2] = [(); 2].map(|()| pair(input, MAX_COORD / 8));
    let (view, dir) = (
        View::new(pivot, input.integer(i32::MAX)),
        Direction::from_index(input.byte()),
    );
    let shown = view.to_screen(cell);
    assert_eq!(
        (view.to_map(shown), shown.distance(pivot)),
        (cell, cell.distance(pivot))
    );
    assert_eq!(
        view.to_screen(cell.neighbor(dir)),
        shown.neighbor(view.facing(dir))
    );

    let size = 1 + input.below(6);
    let widest = cell
        .footprint(size)
        .flat_map(|a| cell.footprint(size).map(move |b| a.distance(b)))
        .max();
    assert_eq!(widest, Some(size - 1));
    assert_eq!(
        cell.neighbor_mask(|other| other == cell.neighbor(dir)),
        1 << dir.index()
    );
}

fn rectangles(input: &mut Input) {
    let [a, b] = [(); 2].map(|()| {
        let [x, y, width, height] = [(); 4].map(|()| input.integer(i32::MAX));
        Rect::new(x, y, width.unsigned_abs(), height.unsigned_abs())
    });
    let (pixel, union): (Pixel, _) = (pair(input, i32::MAX), a.union(b));
    assert_eq!(
        a.intersection(b).is_some_and(|both| both.contains(pixel)),
        a.contains(pixel) && b.contains(pixel)
    );
    assert!(union.contains(pixel) || !(a.contains(pixel) || b.contains(pixel)));

    let layout = SquareLayout::new(size(input), size(input))
        .and_then(|layout| layout.translated(pair(input, i32::MAX)));
    if let Ok(layout) = layout {
        let pixel: Pixel = pair(input, MAX_PIXEL);
        let (cell, [width, height]) = (layout.pick(pixel), layout.tile_size());
        let Pixel { x, y } = layout.top_left(cell);
        assert!(Rect::new(x, y, width, height).contains(pixel));
        assert!(
            layout
                .visible(Rect::new(pixel.x, pixel.y, 1, 1), 0)
                .eq([cell])
        );
    }

    let joined = input.byte();
    let joins = |cell| {
        Iso::ZERO
            .direction_to(cell)
            .is_some_and(|dir| joined >> dir.index() & 1 == 1)
    };
    let shown = Iso::BLOB_MASKS[Iso::ZERO.blob_index(joins)];
    assert_eq!((shown & !joined, shown & 0xaa), (0, joined & 0xaa));
}

/// Whatever is straight behind a building on screen is drawn before it.
fn drawing_order(input: &mut Input) {
    let (base, mut owners): (Iso, _) = (pair(input, MAX_COORD - 16), [[None; 12]; 12]);
    let mut things = Vec::new();
    for name in 0..input.below(32) {
        let [x, y, across, down] = [8, 8, 5, 5].map(|count| input.below(count) as usize);
        if owners[y..=y + down]
            .iter()
            .all(|row| row[x..=x + across].iter().all(Option::is_none))
        {
            owners[y..=y + down]
                .iter_mut()
                .for_each(|row| row[x..=x + across].fill(Some(name)));
            let [near, far] =
                [[x, y], [x + across, y + down]].map(|at| base + at.map(|n| n as i32).into());
            things.push((name, Plot::new(near).extended_to(far)));
        }
    }
    IsoLayout::diamond(2, 2)
        .unwrap()
        .sort_back_to_front(&mut things, |thing| thing.1);
    let turn = |at: Iso| {
        let name = (*owners.get(at.y as usize)?.get(at.x as usize)?)?;
        things.iter().position(|thing| thing.0 == name)
    };
    // A strip of the screen half a tile wide crosses a staircase of cells.
    for strip in -12..12 {
        assert!(
            (0..24)
                .filter_map(|step| turn(Iso::new(strip + (step + 1) / 2, step / 2)))
                .is_sorted()
        );
    }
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
    // Tiled draws an isometric tile of an odd size up to a pixel off its outline.
    let margin = i32::from(outline.is_none());
    let spot = Rect::new(pixel.x, pixel.y, 1 + margin as u32, 1 + margin as u32);
    assert!(
        pixel.x.max(pixel.y) + margin > MAX_PIXEL
            || layout.visible(spot, 0).any(|seen| seen == cell),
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
