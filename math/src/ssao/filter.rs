//! The CPU's loops for the blur and the upsampling.

use super::gbuffer::{Layer, fetch};
use super::{LANES, Ssao, formula, lanes};
use crate::Vec2;

/// A block of computed pixels, and one more on each side.
const WIDE: usize = LANES + 2;

/// The occlusion and depth of part of a row of computed pixels. The edge of the image repeats.
struct Samples {
    occlusion: [f32; WIDE],
    depths: [f32; WIDE],
}

impl Samples {
    #[inline(always)]
    fn read(ssao: &Ssao, front: Layer, input: &[f32], first: usize, row: usize) -> Self {
        let (width, height) = ssao.working_size();
        let row = row.min(height - 1);
        let column = |lane: usize| (first + lane).saturating_sub(1).min(width - 1);
        Self {
            occlusion: lanes(
                #[inline(always)]
                |lane| fetch(input, row * width + column(lane)),
            ),
            depths: front.depths(
                &ssao.params,
                #[inline(always)]
                |lane| (row * ssao.width + column(lane)) * ssao.stride,
            ),
        }
    }
}

/// The running sums of a filter over a block.
struct Filter<'a> {
    ssao: &'a Ssao,
    depths: [f32; LANES],
    sharpness: [f32; LANES],
    totals: [f32; LANES],
    weights: [f32; LANES],
}

impl<'a> Filter<'a> {
    #[inline(always)]
    fn new(ssao: &'a Ssao, depths: [f32; LANES]) -> Self {
        let params = &ssao.params;
        let sharpness = lanes(
            #[inline(always)]
            |lane| formula::sharpness(params.lens, params.view, params.image.z, depths[lane]),
        );
        Self {
            ssao,
            depths,
            sharpness,
            totals: [0.0; LANES],
            weights: [0.0; LANES],
        }
    }

    /// Adds the samples to the left (0), in the same column (1), or to the right (2).
    #[inline(always)]
    fn add<const COLUMN: usize>(&mut self, samples: &Samples) {
        for lane in 0..LANES {
            let sample = Vec2::new(
                samples.occlusion[lane + COLUMN],
                samples.depths[lane + COLUMN],
            );
            let weighed = formula::weigh(
                self.ssao.params.view,
                self.sharpness[lane],
                self.depths[lane],
                sample,
            );
            self.totals[lane] += weighed.x;
            self.weights[lane] += weighed.y;
        }
    }

    #[inline(always)]
    fn finish(&self) -> [f32; LANES] {
        lanes(
            #[inline(always)]
            |lane| {
                formula::mean(
                    self.ssao.params.view,
                    self.depths[lane],
                    Vec2::new(self.totals[lane], self.weights[lane]),
                )
            },
        )
    }
}

/// The blur of the computed pixels from `(first, row)` on.
#[inline(always)]
pub(super) fn blur_block(
    ssao: &Ssao,
    front: Layer,
    input: &[f32],
    first: usize,
    row: usize,
) -> [f32; LANES] {
    let above = Samples::read(ssao, front, input, first, row.saturating_sub(1));
    let level = Samples::read(ssao, front, input, first, row);
    let below = Samples::read(ssao, front, input, first, row + 1);
    let mut filter = Filter::new(
        ssao,
        lanes(
            #[inline(always)]
            |lane| level.depths[lane + 1],
        ),
    );
    for samples in [&above, &level, &below] {
        filter.add::<0>(samples);
        filter.add::<1>(samples);
        filter.add::<2>(samples);
    }
    filter.finish()
}

/// The full-resolution pixels from `(first, row)` on, each from the one, two or four computed pixels around it.
#[inline(always)]
pub(super) fn upsample_block(
    ssao: &Ssao,
    front: Layer,
    input: &[f32],
    first: usize,
    row: usize,
) -> [f32; 2 * LANES] {
    let index = |column: usize| row * ssao.width + (first + column).min(ssao.width - 1);
    let mut even = Filter::new(
        ssao,
        front.depths(
            &ssao.params,
            #[inline(always)]
            |lane| index(2 * lane),
        ),
    );
    let mut odd = Filter::new(
        ssao,
        front.depths(
            &ssao.params,
            #[inline(always)]
            |lane| index(2 * lane + 1),
        ),
    );
    for computed_row in row / 2..row.div_ceil(2) + 1 {
        let samples = Samples::read(ssao, front, input, first / 2, computed_row);
        even.add::<1>(&samples);
        odd.add::<1>(&samples);
        odd.add::<2>(&samples);
    }
    let columns = [even.finish(), odd.finish()];
    lanes(
        #[inline(always)]
        |column| columns[column % 2][column / 2],
    )
}
