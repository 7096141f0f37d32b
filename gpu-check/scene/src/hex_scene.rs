//! The built-in scene: a terraced island of hex tiles, with a keep, houses and trees.

use std::f32::consts::TAU;

use isoquat_math::{Vec2, Vec3};
use isoquat_tiles::{GridCell, Hex, HexLayout, Stagger};

use super::mesh::Triangle;

const RINGS: u32 = 4;
/// Scene lengths are in tile radii. This many of them reach the unit sphere.
const SCENE_RADIUS: f32 = 8.0;
/// A tile of 97×112 pixels is regular to within 1e-4.
const TILE_RADIUS_IN_PIXELS: f32 = 56.0;

const WATER: [u8; 3] = [120, 178, 214];
const SAND: [u8; 3] = [232, 214, 166];
const GRASS: [u8; 3] = [156, 196, 112];
const LEAVES: [u8; 3] = [84, 156, 104];
const STONE: [u8; 3] = [208, 206, 200];
const PLASTER: [u8; 3] = [244, 234, 214];
const ROOF: [u8; 3] = [212, 108, 84];
const WOOD: [u8; 3] = [150, 110, 80];

/// The triangles of the scene, in the unit sphere.
pub fn hex_scene() -> Vec<Triangle> {
    let layout =
        HexLayout::new(97 * 2, 112 * 2, 112, Stagger::OddRows).expect("the tile size is valid");
    let origin = layout.center(Hex::ZERO);
    let summit = Hex::new(0, -1);
    let mut scene = Builder::default();
    for cell in Hex::ZERO.range(RINGS) {
        let pixel = layout.center(cell);
        let centre = Vec2::new((pixel.x - origin.x) as f32, (pixel.y - origin.y) as f32)
            / (2.0 * TILE_RADIUS_IN_PIXELS);
        let [q, r] = cell.to_array();
        let chance = (q * 7 + r * 13 + q * r * 5).rem_euclid(6);
        let level = (5 - cell.distance(summit) as i32 - i32::from(chance == 1)).max(0);
        let height = 0.4 + 0.42 * level as f32;
        let color = [WATER, SAND, GRASS, GRASS, GRASS, STONE][level as usize];
        scene.solid(
            Vec3::new(centre.x, 0.0, centre.y),
            6,
            color,
            &[(1.0, 0.0), (1.0, height - 0.07), (0.92, height)],
        );
        let top = Vec3::new(centre.x, height, centre.y);
        match (level, chance) {
            _ if cell == summit => scene.keep(top),
            (2..=4, 0 | 3) => scene.house(top),
            (2..=4, 2 | 5) => scene.grove(top),
            (1, 4) => scene.gate(top),
            (0 | 1, 2) => scene.solid(top, 5, STONE, &[(0.35, 0.0), (0.45, 0.25), (0.2, 0.5)]),
            _ => {}
        }
    }
    scene.triangles
}

#[derive(Default)]
struct Builder {
    triangles: Vec<Triangle>,
}

impl Builder {
    /// A closed solid with `sides` sides, through rings of a radius and a height above `base`.
    fn solid(&mut self, base: Vec3, sides: u32, color: [u8; 3], rings: &[(f32, f32)]) {
        let corner = |(radius, height): (f32, f32), side: u32| {
            let around = Vec2::from_angle(
                (side % sides) as f32 * TAU / sides as f32 + if sides == 4 { 0.5 } else { 0.0 },
            ) * radius;
            (base + Vec3::new(around.y, height - 1.0, around.x)) / SCENE_RADIUS
        };
        let caps = [(0.0, rings[0].1), (0.0, rings[rings.len() - 1].1)];
        for band in [&caps[..1], rings, &caps[1..]].concat().windows(2) {
            for side in 0..sides {
                let [a, b, c, d] = [(0, side), (0, side + 1), (1, side + 1), (1, side)]
                    .map(|(ring, side)| corner(band[ring], side));
                self.triangles.extend(
                    [[a, b, c], [a, c, d]]
                        .into_iter()
                        .filter_map(|corners| Triangle::flat(corners, color)),
                );
            }
        }
    }

    fn house(&mut self, ground: Vec3) {
        self.solid(ground, 4, PLASTER, &[(0.62, 0.0), (0.62, 0.7)]);
        self.solid(ground, 4, ROOF, &[(0.85, 0.7), (0.0, 1.35)]);
        self.solid(
            ground + Vec3::new(0.25, 0.8, -0.1),
            4,
            STONE,
            &[(0.12, 0.0), (0.12, 0.55)],
        );
    }

    fn grove(&mut self, ground: Vec3) {
        for (x, z, size) in [(-0.4, 0.2, 1.0), (0.4, 0.25, 0.75), (0.05, -0.4, 1.2)] {
            let foot = ground + Vec3::new(x, 0.0, z);
            let crown = [(0.4, 0.25), (0.16, 0.7), (0.3, 0.7), (0.0, 1.3)]
                .map(|(radius, height)| (radius * size, height * size));
            self.solid(foot, 5, WOOD, &[(0.08, 0.0), (0.08, 0.25 * size)]);
            self.solid(foot, 7, LEAVES, &crown);
        }
    }

    fn gate(&mut self, ground: Vec3) {
        for (x, z) in [(-0.45, 0.25), (0.45, 0.25), (0.0, -0.5)] {
            self.solid(
                ground + Vec3::new(x, 0.0, z),
                6,
                WOOD,
                &[(0.09, 0.0), (0.09, 0.8)],
            );
        }
        self.solid(ground, 6, ROOF, &[(0.75, 0.8), (0.0, 1.2)]);
    }

    fn keep(&mut self, ground: Vec3) {
        self.solid(
            ground,
            12,
            STONE,
            &[
                (0.7, 0.0),
                (0.58, 0.3),
                (0.58, 1.4),
                (0.82, 1.6),
                (0.82, 1.75),
            ],
        );
        for merlon in 0..8 {
            let around = Vec2::from_angle(merlon as f32 * TAU / 8.0) * 0.68;
            self.solid(
                ground + Vec3::new(around.x, 1.75, around.y),
                4,
                STONE,
                &[(0.15, 0.0), (0.15, 0.25)],
            );
        }
        self.solid(ground, 12, PLASTER, &[(0.33, 1.75), (0.33, 2.4)]);
        self.solid(ground, 12, ROOF, &[(0.5, 2.4), (0.0, 3.2)]);
    }
}
