//! Placement and picking, pixel by pixel against drawn outlines around the origin.

use std::collections::HashMap;

use fastrand::Rng;
use isoquat_tiles::{
    Error, Face, FloatLayout, Hex, HexLayout, Image, Iso, IsoLayout, Layout, MAX_COORD, MAX_PIXEL,
    MouseMap, Offset, Orientation, Pixel, Rect, SquareLayout, Stagger,
};

use crate::{
    grid::{Grid, random_pair, square},
    outlines::{
        TILED_STAGGERS, Tile, isometric_tile, paint, pixel_art_bitmap, pixel_art_corner,
        staggered_tile,
    },
};

const DOWN: [i32; 2] = [0, 1];
const RIGHT: [i32; 2] = [1, 0];

/// Every size up to 7×7, where rounding and ties are dense, and some that games use.
fn sizes() -> impl Iterator<Item = [i32; 2]> {
    let small = (2..8).flat_map(|width| (2..8).map(move |height| [width, height]));
    small.chain([[64, 32], [40, 40], [33, 17], [12, 50]])
}

fn assert_picks<C: Grid>(layout: Layout<C>, canvas: &HashMap<Pixel, Offset>) {
    for (&pixel, &at) in canvas {
        assert_eq!(
            layout.pick(pixel).to_offset(layout.stagger()),
            at,
            "{pixel:?} in {layout:?}"
        );
    }
    // The picture has no gaps around cell zero.
    let (corner, [width, height]) = (layout.top_left(C::ZERO), layout.tile_size());
    for y in -1..=height as i32 {
        assert!((-1..=width as i32).all(|x| canvas.contains_key(&(corner + Pixel::new(x, y)))));
    }
}

fn assert_matches<C: Grid>(layout: Layout<C>, nudge: [i32; 2], tile_at: impl Fn(Offset) -> Tile) {
    for at in square(3) {
        let cell = C::from_offset(at, layout.stagger());
        assert_eq!(
            layout.top_left(cell),
            tile_at(at).top_left(),
            "{at:?} in {layout:?}"
        );
        assert_eq!(layout.checked_top_left(cell), Some(tile_at(at).top_left()));
    }
    let canvas = paint(3, |at| tile_at(at).pixels(nudge));
    assert_picks(layout, &canvas);

    // A 256th of a pixel breaks ties as the integers do, and is too little to cross an outline.
    let float = layout
        .to_float()
        .scaled(1.7)
        .unwrap()
        .translated([0.3, -0.6])
        .unwrap();
    for (pixel, &at) in &canvas {
        let [x, y] =
            [0, 1].map(|axis| pixel.to_array()[axis] as f32 + 0.5 + nudge[axis] as f32 / 256.0);
        assert_eq!(
            float
                .pick([x * 1.7 + 0.3, y * 1.7 - 0.6])
                .to_offset(layout.stagger()),
            at,
            "{pixel:?} in {layout:?}"
        );
    }
}

#[test]
fn staggered_layouts_match_their_outlines() {
    for size @ [width, height] in sizes() {
        for stagger in TILED_STAGGERS {
            let layout = IsoLayout::staggered(width as u32, height as u32, stagger).unwrap();
            assert_matches(layout, DOWN, |at| staggered_tile(size, 0, stagger, at));
        }
    }
}

#[test]
fn hexagonal_layouts_match_their_outlines() {
    for size @ [width, height] in sizes() {
        for stagger in TILED_STAGGERS {
            let flat = stagger.orientation() == Orientation::Flat;
            let (longest, nudge) = if flat { (width, RIGHT) } else { (height, DOWN) };
            for side in [0, 1, longest / 2, longest] {
                let layout =
                    HexLayout::new(width as u32, height as u32, side as u32, stagger).unwrap();
                assert_matches(layout, nudge, |at| staggered_tile(size, side, stagger, at));
            }
        }
    }
}

#[test]
fn isometric_layouts_match_their_outlines() {
    for size @ [width, height] in sizes() {
        let [width, height] = [width as u32, height as u32];
        assert_matches(IsoLayout::diamond(width, height).unwrap(), DOWN, |at| {
            let mut tile = isometric_tile(size, 2, at);
            tile.corner[0] -= size[0];
            tile
        });
        for rows in [4, 5] {
            let tiled = IsoLayout::isometric(width, height, rows as u32).unwrap();
            if (width | height) % 2 == 0 {
                assert_matches(tiled, DOWN, |at| isometric_tile(size, rows, at));
            }
            for (pixel, at) in paint(3, |at| isometric_tile(size, rows, at).pixels(DOWN)) {
                assert_eq!(
                    tiled.pick(pixel).to_array(),
                    at.to_array(),
                    "{pixel:?} in {tiled:?}"
                );
            }
        }
    }
}

/// The corners were measured with `tmxrasterizer` of Tiled 1.8.2.
#[test]
fn odd_isometric_tiles_sit_where_tiled_draws_them() {
    assert_eq!(
        IsoLayout::isometric(33, 17, 5)
            .unwrap()
            .pick(Pixel::new(69, 6)),
        Iso::ZERO
    );
    for ([width, height, rows], corners) in [
        (
            [33, 17, 5],
            [[66, 1], [82, 9], [99, 18], [49, 9], [66, 18], [82, 26]],
        ),
        (
            [33, 17, 4],
            [[50, 1], [66, 9], [83, 18], [33, 9], [50, 18], [66, 26]],
        ),
        (
            [33, 16, 3],
            [[33, 0], [49, 8], [66, 16], [16, 8], [33, 16], [49, 24]],
        ),
        (
            [32, 17, 3],
            [[32, 1], [48, 9], [64, 18], [16, 9], [32, 18], [48, 26]],
        ),
        (
            [35, 19, 2],
            [[18, 1], [35, 10], [53, 20], [0, 10], [18, 20], [35, 29]],
        ),
    ] {
        let layout = IsoLayout::isometric(width, height, rows).unwrap();
        for (index, corner) in (0..).zip(corners.map(Pixel::from)) {
            let cell = Iso::new(index % 3, index / 3);
            assert_eq!(
                (layout.top_left(cell), layout.checked_top_left(cell)),
                (corner, Some(corner))
            );
        }
    }
}

#[test]
fn square_tiles_are_the_rectangles_that_they_are_drawn_as() {
    let rng = &mut Rng::with_seed(16);
    for [width, height] in sizes() {
        let by: Pixel = random_pair(rng, 9);
        let layout = SquareLayout::new(width as u32, height as u32)
            .unwrap()
            .translated(by)
            .unwrap();
        let corner = |cell: Iso| by + Pixel::new(cell.x * width, cell.y * height);
        for cell in square::<Iso>(2) {
            assert_eq!(
                (layout.top_left(cell), layout.pick(layout.center(cell))),
                (corner(cell), cell)
            );
            assert!(
                (0..width * height)
                    .all(|i| layout.pick(corner(cell) + Pixel::new(i % width, i / width)) == cell)
            );
        }
        let ([x, y], overhang) = (random_pair(rng, 9), rng.i32(0..9));
        let view = Rect::new(x, y, rng.u32(..12), rng.u32(..12));
        let expected = square::<Iso>(30).filter(|&cell| {
            let Pixel { x: left, y: top } = corner(cell);
            left.max(x) < (left + width).min(x + view.width as i32)
                && (top - overhang).max(y) < (top + height).min(y + view.height as i32)
        });
        assert!(
            layout.visible(view, overhang as u32).eq(expected),
            "{view:?} in {layout:?}"
        );
    }
    let layout = SquareLayout::new(2, 2).unwrap();
    let first = layout
        .visible(Rect::new(i32::MIN, i32::MIN, u32::MAX, u32::MAX), 9)
        .next();
    assert_eq!(first, Some(Iso::new(-MAX_PIXEL / 2, -MAX_PIXEL / 2)));
    assert_eq!(
        layout.translated(Pixel::new(i32::MAX, 0)),
        Err(Error::PixelRange)
    );
    assert_eq!(
        SquareLayout::new(1, 9),
        Err(Error::TileSize {
            width: 1,
            height: 9
        })
    );
}

fn solid_pixels(bitmap: &[bool], width: i32, corner: Pixel) -> Vec<Pixel> {
    let solid = (0..).zip(bitmap).filter(|(_, solid)| **solid);
    solid
        .map(|(index, _)| corner + Pixel::new(index % width, index / width))
        .collect()
}

#[test]
fn the_pixel_art_rhombus_matches_its_bitmap() {
    let (layout, bitmap) = (
        IsoLayout::pixel_art(40, 21, Stagger::OddRows).unwrap(),
        pixel_art_bitmap(),
    );
    let canvas = paint(4, |at| solid_pixels(&bitmap, 40, pixel_art_corner(at)));
    assert_picks(layout, &canvas);
    for at in square(4) {
        assert_eq!(
            layout.image_top_left(Iso::from_offset(at, Stagger::OddRows), 40),
            pixel_art_corner(at)
        );
    }

    let mut table = vec![0xaa; layout.mouse_map_len()];
    let mouse_map = MouseMap::new(
        layout,
        Image::new(&bitmap, 40, 40).unwrap(),
        |&solid| solid,
        &mut table,
    )
    .unwrap();
    assert!(mouse_map.is_seamless());
    for (&pixel, &at) in &canvas {
        assert_eq!(mouse_map.pick(pixel).to_offset(Stagger::OddRows), at);
    }
}

fn on_varied_layouts(hex: impl Fn(HexLayout), iso: impl Fn(IsoLayout)) {
    let by = Pixel::new(-7, 3);
    for stagger in Stagger::ALL {
        hex(HexLayout::new(12, 10, 4, stagger)
            .unwrap()
            .translated(by)
            .unwrap());
        iso(IsoLayout::staggered(12, 6, stagger)
            .unwrap()
            .translated(by)
            .unwrap());
    }
    iso(IsoLayout::isometric(11, 7, 2).unwrap());
}

/// The cells around zero, in the order that a painter draws them.
fn back_to_front<C: Grid>(layout: Layout<C>) -> Vec<C> {
    let mut cells: Vec<C> = square(12).collect();
    cells.sort_by_key(|&cell| (layout.top_left(cell).y, layout.top_left(cell).x));
    cells
}

#[test]
fn a_mouse_map_picks_the_last_tile_drawn_with_any_mask() {
    fn check<C: Grid>(layout: Layout<C>) {
        let mut rng = Rng::with_seed(1);
        let bitmap: Vec<bool> = (0..14 * 15).map(|_| rng.u8(..4) == 0).collect();
        let mut canvas = HashMap::new();
        for cell in back_to_front(layout) {
            let pixels = solid_pixels(&bitmap, 14, layout.image_top_left(cell, 15));
            canvas.extend(pixels.into_iter().map(|pixel| (pixel, cell)));
        }
        let mut table = vec![0xff; layout.mouse_map_len()];
        let mouse_map = MouseMap::new(
            layout,
            Image::new(&bitmap, 14, 15).unwrap(),
            |&solid| solid,
            &mut table,
        )
        .unwrap();
        assert!(!mouse_map.is_seamless());
        for pixel in square::<Pixel>(14) {
            assert_eq!(
                mouse_map.pick(pixel),
                canvas.get(&pixel).copied().unwrap_or(layout.pick(pixel))
            );
        }
        assert_eq!(mouse_map.checked_pick(Pixel::new(i32::MIN, 0)), None);
    }
    on_varied_layouts(check, check);
}

#[test]
fn a_mouse_map_refuses_a_short_buffer_or_a_huge_mask() {
    let layout = IsoLayout::staggered(4, 2, Stagger::OddRows).unwrap();
    let build = |buffer: &mut [u8]| {
        MouseMap::new(
            layout,
            Image::new(&[1; 400], 4, 100).unwrap(),
            |_| true,
            buffer,
        )
        .err()
    };
    assert_eq!(
        build(&mut [0; 7]),
        Some(Error::BufferTooSmall {
            needed: 8,
            given: 7
        })
    );
    assert_eq!(build(&mut [0; 8]), Some(Error::MaskTooLarge));
}

#[test]
fn terrain_picking_matches_columns_drawn_back_to_front() {
    fn check<C: Grid>(layout: Layout<C>) {
        let mut rng = Rng::with_seed(2);
        let (mut heights, mut canvas) = (HashMap::new(), HashMap::new());
        for cell in back_to_front(layout) {
            if rng.u8(..6) == 0 {
                continue;
            }
            let height = rng.u16(..=12);
            heights.insert(cell, height);
            let around = square::<Pixel>(7).map(|step| layout.center(cell) + step);
            let ground: Vec<Pixel> = around.filter(|&pixel| layout.pick(pixel) == cell).collect();
            for level in 0..=height {
                let face = if level == height {
                    Face::Top
                } else {
                    Face::Side
                };
                canvas.extend(
                    ground
                        .iter()
                        .map(|&pixel| (pixel - Pixel::new(0, level.into()), (cell, face))),
                );
            }
        }
        for pixel in square::<Pixel>(12) {
            let hit = layout.pick_terrain(pixel, 12, |cell| heights.get(&cell).copied());
            assert_eq!(hit, canvas.get(&pixel).copied(), "{pixel:?} in {layout:?}");
        }
    }
    on_varied_layouts(check, check);
}

#[test]
fn picking_holds_to_the_edge_of_the_pixel_range() {
    fn check<C: Grid>(layout: Layout<C>) {
        let mut rng = Rng::with_seed(3);
        let [width, height] = layout.tile_size().map(|size| size as i32);
        let corners =
            square::<Pixel>(1).map(|Pixel { x, y }| Pixel::new(x * MAX_PIXEL, y * MAX_PIXEL));
        for pixel in corners.chain((0..500).map(|_| random_pair(&mut rng, MAX_PIXEL))) {
            let cell = layout.checked_pick(pixel).unwrap();
            assert!(cell.xy().iter().all(|value| value.abs() <= MAX_COORD));
            let inside = pixel - layout.top_left(cell);
            assert!((0..=width).contains(&inside.x) && (0..=height).contains(&inside.y));
            // Tiles repeat, so the same spot of cell zero must pick cell zero.
            assert_eq!(layout.pick(layout.top_left(C::ZERO) + inside), C::ZERO);
        }
        assert_eq!(layout.checked_pick(Pixel::new(0, MAX_PIXEL + 1)), None);
        assert_eq!(layout.checked_top_left([MAX_COORD, 0].into()), None);
        assert_eq!(layout.checked_top_left([i32::MIN, i32::MAX].into()), None);
    }
    let far = Pixel::new(-MAX_PIXEL, MAX_PIXEL - 8192);
    for stagger in Stagger::ALL {
        for size in [2, 30, 8192] {
            check(
                HexLayout::new(size, size, size / 2, stagger)
                    .unwrap()
                    .translated(far)
                    .unwrap(),
            );
            check(
                IsoLayout::staggered(size, size, stagger)
                    .unwrap()
                    .translated(far)
                    .unwrap(),
            );
        }
    }
}

#[test]
fn regular_float_hexes_pick_the_nearest_centre() {
    let mut rng = Rng::with_seed(4);
    for orientation in [Orientation::Pointy, Orientation::Flat] {
        let layout = FloatLayout::hex(orientation, 2.5).unwrap();
        for _ in 0..2000 {
            let point = [(); 2].map(|()| rng.f32() * 80.0 - 40.0);
            let miss = |cell: Hex| {
                (layout.center(cell)[0] - point[0]).hypot(layout.center(cell)[1] - point[1])
            };
            let cell = layout.pick(point);
            assert!(
                cell.neighbors()
                    .into_iter()
                    .all(|other| miss(cell) < miss(other) + 1e-4)
            );
        }
        let first_corner: f32 = if orientation == Orientation::Flat {
            60.0
        } else {
            30.0
        };
        for (index, [x, y]) in (0..).zip(layout.outline(Hex::ZERO)) {
            let (sin, cos) = (first_corner + 60.0 * index as f32).to_radians().sin_cos();
            assert!((x - 2.5 * cos).hypot(y - 2.5 * sin) < 1e-5);
        }
    }
}

#[test]
fn float_picking_survives_any_point() {
    let layout = FloatLayout::iso(2.0, 1.0).unwrap();
    assert_eq!(
        layout.outline(Iso::new(1, 0)),
        [[2.0, 0.5], [1.0, 1.0], [0.0, 0.5], [1.0, 0.0]]
    );
    assert_eq!(layout.top_left(Iso::new(1, 0)), [0.0, 0.0]);
    for bad in [f32::NAN, f32::INFINITY, f32::MIN, 3e9, -3e8] {
        for point in [[bad, 0.0], [0.0, bad], [bad, bad], [bad, -bad]] {
            assert!(layout.pick(point).is_in_range());
            assert_eq!(layout.checked_pick(point), None);
        }
    }
}

#[test]
fn impossible_sizes_are_refused() {
    for (width, height) in [(0, 32), (64, 0), (1, 1), (8193, 32), (64, u32::MAX)] {
        let error = Some(Error::TileSize { width, height });
        assert_eq!(IsoLayout::diamond(width, height).err(), error);
        assert_eq!(IsoLayout::isometric(width, height, 4).err(), error);
        assert_eq!(
            IsoLayout::staggered(width, height, Stagger::OddRows).err(),
            error
        );
        assert_eq!(
            IsoLayout::pixel_art(width, height, Stagger::OddRows).err(),
            error
        );
        assert_eq!(
            HexLayout::new(width, height, 0, Stagger::OddRows).err(),
            error
        );
    }
    assert_eq!(
        HexLayout::new(64, 32, 33, Stagger::OddRows),
        Err(Error::HexSide { side: 33, max: 32 })
    );
    assert_eq!(
        IsoLayout::pixel_art(40, 20, Stagger::OddRows),
        Err(Error::PixelArtSize {
            width: 40,
            height: 20
        })
    );
    assert_eq!(
        IsoLayout::isometric(64, 32, u32::MAX),
        Err(Error::PixelRange)
    );
    for size in [0.0, -1.0, f32::NAN, f32::INFINITY] {
        assert_eq!(
            FloatLayout::hex(Orientation::Flat, size),
            Err(Error::FloatGeometry)
        );
        assert_eq!(FloatLayout::iso(1.0, size), Err(Error::FloatGeometry));
        assert_eq!(
            FloatLayout::iso(1.0, 1.0).unwrap().scaled(size),
            Err(Error::FloatGeometry)
        );
    }
}
