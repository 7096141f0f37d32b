//! Tiles placed by Tiled's own formulas and drawn as polygons, with no help from the crate.

use std::collections::HashMap;

use isoquat_tiles::{Offset, Pixel, Stagger};

use crate::grid::square;

pub const TILED_STAGGERS: [Stagger; 4] = [
    Stagger::OddRows,
    Stagger::EvenRows,
    Stagger::OddColumns,
    Stagger::EvenColumns,
];

/// A tile in half pixels: its box's top-left corner, and its outline clockwise from there.
pub struct Tile {
    pub corner: [i32; 2],
    pub outline: Vec<[i32; 2]>,
}

/// A tile of a staggered or hexagonal map.
pub fn staggered_tile([width, height]: [i32; 2], side: i32, stagger: Stagger, at: Offset) -> Tile {
    let columns = matches!(stagger, Stagger::OddColumns | Stagger::EvenColumns);
    let even = matches!(stagger, Stagger::EvenRows | Stagger::EvenColumns);
    let (sx, sy) = if columns { (side, 0) } else { (0, side) };
    let (ox, oy) = ((width - sx) / 2, (height - sy) / 2);
    let shifted = |index: i32| (index & 1) ^ i32::from(even);
    let corner = if columns {
        [
            at.col * (ox + sx),
            at.row * (2 * oy + sy) + shifted(at.col) * (oy + sy),
        ]
    } else {
        [
            at.col * (2 * ox + sx) + shifted(at.row) * (ox + sx),
            at.row * (oy + sy),
        ]
    };
    let (right, bottom) = (2 * ox + sx, 2 * oy + sy);
    let outline = [
        [0, oy],
        [ox, 0],
        [ox + sx, 0],
        [right, oy],
        [right, oy + sy],
        [ox + sx, bottom],
        [ox, bottom],
        [0, oy + sy],
    ];
    Tile {
        corner: corner.map(|n| 2 * n),
        outline: outline.map(|point| point.map(|n| 2 * n)).into(),
    }
}

/// A tile of an isometric map with `rows` rows, whose top corner is on a whole pixel.
pub fn isometric_tile([width, height]: [i32; 2], rows: i32, at: Offset) -> Tile {
    Tile {
        corner: [
            (at.col - at.row - 1) * width + rows * width / 2 * 2,
            (at.col + at.row) * height,
        ],
        outline: vec![
            [width, 0],
            [2 * width, height],
            [width, 2 * height],
            [0, height],
        ],
    }
}

impl Tile {
    pub fn top_left(&self) -> Pixel {
        self.corner.map(|n| n.div_euclid(2)).into()
    }

    /// The pixels whose centres are inside, after the slightest move along `nudge`.
    pub fn pixels(&self, nudge: [i32; 2]) -> Vec<Pixel> {
        let extent = |axis: usize| {
            self.outline
                .iter()
                .map(|point| point[axis] / 2 + 1)
                .max()
                .unwrap()
        };
        let edges = self.outline.iter().zip(self.outline.iter().cycle().skip(1));
        let inside = |pixel: &Pixel| {
            let [x, y] = [
                2 * pixel.x + 1 - self.corner[0],
                2 * pixel.y + 1 - self.corner[1],
            ];
            edges.clone().all(|(a, b)| {
                let inward = |[x, y]: [i32; 2]| (b[0] - a[0]) * y - (b[1] - a[1]) * x;
                (inward([x - a[0], y - a[1]]), inward(nudge)) >= (0, 0)
            })
        };
        let (width, height) = (extent(0), extent(1));
        (0..height)
            .flat_map(|y| (0..width).map(move |x| self.top_left() + Pixel::new(x, y)))
            .filter(inside)
            .collect()
    }
}

/// Paints the tiles within `reach` of the origin, and checks that none overlap.
pub fn paint(reach: i32, pixels_of: impl Fn(Offset) -> Vec<Pixel>) -> HashMap<Pixel, Offset> {
    let mut canvas = HashMap::new();
    for at in square(reach) {
        for pixel in pixels_of(at) {
            assert_eq!(canvas.insert(pixel, at), None, "{pixel:?} is painted twice");
        }
    }
    canvas
}

/// The rhombus at the bottom of a 40×40 pixel-art bitmap.
pub fn pixel_art_bitmap() -> Vec<bool> {
    let widths = (2..=38).step_by(4);
    let rows = [0; 19]
        .into_iter()
        .chain(widths.clone())
        .chain([40])
        .chain(widths.collect::<Vec<_>>().into_iter().rev());
    rows.flat_map(|width: i32| (0..40).map(move |x| (20 - width / 2..20 + width / 2).contains(&x)))
        .collect()
}

/// Where the classic formula plots a 40×40 pixel-art bitmap.
pub fn pixel_art_corner(at: Offset) -> Pixel {
    Pixel::new(at.col * 40 + (at.row & 1) * 20, at.row * 11 - 19)
}
