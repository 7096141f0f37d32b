//! The CPU's loops over taps. Each inner loop runs across a block of pixels, so that it vectorises.

use super::formula::{self, BACK_STEPS, DIRECTIONS, FRONT_STEPS};
use super::gbuffer::{Layer, Texels, Vectors};
use super::{GBuffer, LANES, Ssao, lanes};
use crate::{Real, Vec2, Vec4};

/// Neighbouring computed pixels of one row.
struct Block<'a> {
    ssao: &'a Ssao,
    pixels: Texels,
    centres: Vectors,
    normals: Vectors,
    /// `None` where the positions and the normals are exact.
    doubts: Option<&'a Doubts>,
    directions: [f32; LANES],
}

/// What [`formula::raise`] takes, for each pixel of a block.
struct Doubts {
    depth: [f32; LANES],
    sides: [[f32; LANES]; 4],
}

/// The occlusion of the computed pixels from `(first, row)` on. Lanes past the end of the row mean nothing.
#[inline(always)]
pub(super) fn occlusion_block(
    ssao: &Ssao,
    gbuffer: &GBuffer,
    first: usize,
    row: usize,
) -> [f32; LANES] {
    let params = &ssao.params;
    let pixels = Texels::from_fn(
        ssao.width,
        #[inline(always)]
        |lane| {
            (Vec2::new((first + lane) as i32 as f32, row as f32) * params.image.z)
                .min(params.last())
        },
    );
    let centres = gbuffer.front.positions(params, &pixels);
    let depths: [f32; LANES] = lanes(
        #[inline(always)]
        |lane| formula::depth_of(params.view, centres.at(lane)),
    );
    let directions: [f32; LANES] = lanes(
        #[inline(always)]
        |lane| {
            let count = formula::direction_count(params.counts, depths[lane]);
            f32::select(formula::is_surface(params.view, depths[lane]), count, 0.0)
        },
    );
    let most_directions = directions.into_iter().fold(0.0, Real::max) as usize;
    if most_directions == 0 {
        return [0.0; LANES];
    }
    let back = gbuffer.back.filter(|_| ssao.back_faces);
    let (normals, doubts) = match gbuffer.normals {
        Some(normals) => {
            let normals = pixels.gather(normals);
            let reads_depth = matches!(
                (gbuffer.front, back),
                (Layer::Depths(_), _) | (_, Some(Layer::Depths(_)))
            );
            let doubts = (ssao.has_depth_steps && reads_depth).then(
                #[inline(always)]
                || Doubts {
                    depth: depth_doubts(ssao, &centres, &normals),
                    sides: [[0.0; LANES]; 4],
                },
            );
            (normals, doubts)
        }
        None => {
            let (normals, doubts) = derive_normals(ssao, gbuffer.front, &pixels, &centres);
            (normals, Some(doubts))
        }
    };
    let noise = Vectors::from_fn(
        #[inline(always)]
        |lane| {
            formula::noise(formula::noise_level((first + lane) as u32, row as u32) as f32)
                .extend(0.0)
        },
    );
    let texels_per_unit = Vectors::from_fn(
        #[inline(always)]
        |lane| formula::texels_per_unit(params.lens, params.view, depths[lane]).extend(0.0),
    );
    let block = Block {
        ssao,
        pixels,
        centres,
        normals,
        doubts: doubts.as_ref(),
        directions,
    };

    let mut totals = [0.0; LANES];
    for radius in params
        .radii
        .to_array()
        .into_iter()
        .take(params.counts.w as usize)
    {
        let (look, per_radius) = formula::look_in_radii(params.look, radius);
        let layers = [
            (Some(gbuffer.front), FRONT_STEPS, look),
            (back, BACK_STEPS, look.with_x(1.0)),
        ];
        for (number, direction) in DIRECTIONS.into_iter().enumerate().take(most_directions) {
            let mut arms = [[[0.0; LANES]; 2]; 2];
            let [[straight_x, straight_y], [turned_x, turned_y]] = &mut arms;
            for lane in 0..LANES {
                let reach = texels_per_unit.at(lane).truncate() * radius;
                let (straight, turned) =
                    formula::arms(direction.into(), noise.at(lane).truncate(), reach);
                [straight_x[lane], straight_y[lane]] = straight.to_array();
                [turned_x[lane], turned_y[lane]] = turned.to_array();
            }
            for (layer, steps, look) in layers {
                let Some(layer) = layer else { continue };
                for (tap, step) in steps.into_iter().enumerate() {
                    let tap = Tap {
                        layer,
                        arms: &arms[tap % 2],
                        step,
                        look,
                        per_radius,
                        direction: number as f32,
                    };
                    block.add(&tap, &mut totals);
                }
            }
        }
    }
    lanes(
        #[inline(always)]
        |lane| {
            let taps = directions[lane] * params.counts.w * 4.0;
            formula::mean(params.view, depths[lane], Vec2::new(totals[lane], taps))
        },
    )
}

/// One tap of every pixel in a block.
struct Tap<'a> {
    layer: Layer<'a>,
    arms: &'a [[f32; LANES]; 2],
    step: f32,
    look: Vec4,
    per_radius: f32,
    /// The number of its direction. Level of detail leaves it out of pixels that have fewer.
    direction: f32,
}

impl Block<'_> {
    #[inline(always)]
    fn add(&self, tap: &Tap, totals: &mut [f32; LANES]) {
        let params = &self.ssao.params;
        let texels = Texels::from_fn(
            self.ssao.width,
            #[inline(always)]
            |lane| {
                let arm = Vec2::new(tap.arms[0][lane], tap.arms[1][lane]);
                formula::texel(params.last(), self.pixels.at(lane), arm, tap.step)
            },
        );
        let occluders = tap.layer.positions(params, &texels);
        let raised;
        let centres = match self.doubts {
            None => &self.centres,
            Some(Doubts {
                depth,
                sides: [left, right, up, down],
            }) => {
                raised = Vectors::from_fn(
                    #[inline(always)]
                    |lane| {
                        formula::raise(
                            params.view,
                            depth[lane],
                            Vec4::new(left[lane], right[lane], up[lane], down[lane]),
                            self.centres.at(lane),
                            self.normals.at(lane),
                            occluders.at(lane),
                            texels.at(lane) - self.pixels.at(lane),
                        )
                    },
                );
                &raised
            }
        };
        for (lane, total) in totals.iter_mut().enumerate() {
            let (centre, normal) = (centres.at(lane), self.normals.at(lane));
            let apart = texels.at(lane) - self.pixels.at(lane);
            let amount = formula::tap(
                params.view,
                tap.look,
                tap.per_radius,
                centre,
                normal,
                occluders.at(lane),
                apart,
            );
            *total += f32::select(tap.direction < self.directions[lane], amount, 0.0);
        }
    }
}

#[inline(always)]
fn depth_doubts(ssao: &Ssao, centres: &Vectors, normals: &Vectors) -> [f32; LANES] {
    let params = &ssao.params;
    lanes(
        #[inline(always)]
        |lane| {
            formula::depth_doubt(
                params.depth_map,
                params.view,
                centres.at(lane),
                normals.at(lane),
            )
        },
    )
}

#[inline(always)]
fn derive_normals(
    ssao: &Ssao,
    front: Layer,
    pixels: &Texels,
    centres: &Vectors,
) -> (Vectors, Doubts) {
    let params = &ssao.params;
    let mut around = [*centres; 4];
    for (neighbours, side) in around
        .iter_mut()
        .zip([Vec2::NEG_X, Vec2::X, Vec2::NEG_Y, Vec2::Y])
    {
        let texels = Texels::from_fn(
            ssao.width,
            #[inline(always)]
            |lane| formula::texel(params.last(), pixels.at(lane), side, 1.0),
        );
        *neighbours = front.positions(params, &texels);
    }
    let [left, right, up, down] = &around;
    let normals = Vectors::from_fn(
        #[inline(always)]
        |lane| {
            let around = [left.at(lane), right.at(lane), up.at(lane), down.at(lane)];
            formula::normal(
                params.lens,
                params.view,
                params.last(),
                pixels.at(lane),
                centres.at(lane),
                around,
            )
        },
    );
    let depth = depth_doubts(ssao, centres, &normals);
    // Rounding tilts a derived normal too, by up to a step for each texel.
    let mut sides = [depth; 4];
    for (doubts, neighbours) in sides.iter_mut().zip(&around) {
        for (lane, doubt) in doubts.iter_mut().enumerate() {
            *doubt += formula::side_doubt(
                params.lens,
                params.view,
                centres.at(lane),
                normals.at(lane),
                neighbours.at(lane),
            );
        }
    }
    (normals, Doubts { depth, sides })
}
