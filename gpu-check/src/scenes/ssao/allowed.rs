//! The values that WGSL allows a pixel to have: the shared formulas, run on intervals.

use isoquat_math::ssao::Ssao;
use isoquat_math::ssao::formula::{self, BACK_STEPS, DIRECTIONS, FRONT_STEPS, Params};
use isoquat_math::{Mask, Real, Vector2, Vector3};

use super::method::Method;
use crate::scenes::raster::Buffers;
use crate::verdict::{Interval, Span};

/// With more ways than this through a pixel's boundary taps, everything between them is allowed too.
const MOST_WAYS: usize = 64;

pub(super) struct Allowed<'a> {
    params: Params<Span>,
    method: &'a Method,
    buffers: &'a Buffers,
    size: [usize; 2],
    /// Taps so far that may legally have read either of two texels.
    pub boundary_taps: u64,
}

fn span_of(texel: [usize; 2]) -> Vector2<Span> {
    texel
        .map(|coordinate| Span::from_f32(coordinate as f32))
        .into()
}

/// Adds a way, or widens one that it overlaps.
fn include(ways: &mut Vec<Span>, way: Span) {
    match ways.iter_mut().find(|known| known.overlaps(way)) {
        Some(known) => *known = known.hull(way),
        None => ways.push(way),
    }
}

impl<'a> Allowed<'a> {
    pub(super) fn new(
        ssao: &Ssao,
        method: &'a Method,
        buffers: &'a Buffers,
        size: [usize; 2],
    ) -> Self {
        Self {
            params: Params::from_uniform(ssao.uniform()),
            method,
            buffers,
            size,
            boundary_taps: 0,
        }
    }

    fn position(&self, [x, y]: [usize; 2], is_back: bool) -> Vector3<Span> {
        let Params {
            lens,
            depth_map,
            view,
            image,
            ..
        } = self.params;
        let (buffers, at) = (self.buffers, y * self.size[0] + x);
        if !self.method.reads_depth {
            return if is_back {
                buffers.back_positions[at]
            } else {
                buffers.positions[at]
            }
            .map(Span::from_f32);
        }
        let stored = if is_back {
            buffers.back_depths[at]
        } else {
            buffers.depths[at]
        };
        formula::position(
            lens,
            view,
            span_of([x, y]),
            formula::linear_depth(depth_map, view, image, Span::from_f32(stored)),
        )
    }

    pub(super) fn depth(&self, texel: [usize; 2]) -> Span {
        formula::depth_of(self.params.view, self.position(texel, false))
    }

    fn normal(&self, [x, y]: [usize; 2], centre: Vector3<Span>) -> Vector3<Span> {
        let ([width, height], params) = (self.size, &self.params);
        if self.method.reads_normals {
            return self.buffers.normals[y * width + x].map(Span::from_f32);
        }
        let around = [
            [x.saturating_sub(1), y],
            [(x + 1).min(width - 1), y],
            [x, y.saturating_sub(1)],
            [x, (y + 1).min(height - 1)],
        ];
        formula::normal(
            params.lens,
            params.view,
            params.last(),
            span_of([x, y]),
            centre,
            around.map(|texel| self.position(texel, false)),
        )
    }

    /// An interval for each way through the first pass, for the computed `pixel` that lies on `texel`.
    pub(super) fn occlusion(&mut self, pixel: [usize; 2], texel: [usize; 2]) -> Vec<Interval> {
        let (params, depth) = (self.params, self.depth(texel));
        if formula::is_surface(params.view, depth).known() == Some(false) {
            return vec![Interval::point(0.0)];
        }
        let mut ways = Vec::new();
        for directions in formula::direction_count(params.counts, depth).integers() {
            let taps = Span::from_f32(directions as f32 * 4.0) * params.counts.w;
            let mean =
                |total| formula::mean(params.view, depth, Vector2::new(total, taps)).interval();
            ways.extend(self.totals(pixel, texel, directions).into_iter().map(mean));
        }
        ways
    }

    fn totals(&mut self, [x, y]: [usize; 2], texel: [usize; 2], directions: usize) -> Vec<Span> {
        let (params, place, centre) = (self.params, span_of(texel), self.position(texel, false));
        let normal = self.normal(texel, centre);
        let noise = formula::noise(Span::from_f32(
            formula::noise_level(x as u32, y as u32) as f32
        ));
        let texels_per_unit = formula::texels_per_unit(params.lens, params.view, self.depth(texel));
        let layers = &[(false, FRONT_STEPS), (true, BACK_STEPS)]
            [..1 + usize::from(self.method.settings.back_faces)];
        let mut totals = vec![Span::ZERO];
        for radius in params
            .radii
            .to_array()
            .into_iter()
            .take(*params.counts.w.integers().end())
        {
            let (look, per_radius) = formula::look_in_radii(params.look, radius);
            for direction in DIRECTIONS.into_iter().take(directions) {
                let (straight, turned) = formula::arms(
                    direction.map(Span::from_f32).into(),
                    noise,
                    texels_per_unit * radius,
                );
                for &(is_back, steps) in layers {
                    let look = if is_back {
                        look.with_x(Span::ONE)
                    } else {
                        look
                    };
                    for (arm, step) in [straight, turned, straight, turned].into_iter().zip(steps) {
                        let landing =
                            formula::texel(params.last(), place, arm, Span::from_f32(step));
                        let amount = |occluder, apart| {
                            formula::tap(
                                params.view,
                                look,
                                per_radius,
                                centre,
                                normal,
                                occluder,
                                apart,
                            )
                        };
                        self.add_tap(&mut totals, landing, |allowed, read| {
                            amount(allowed.position(read, is_back), span_of(read) - place)
                        });
                    }
                }
            }
        }
        totals
    }

    /// Continues each of `totals` with each texel that a tap may land on.
    fn add_tap(
        &mut self,
        totals: &mut Vec<Span>,
        landing: Vector2<Span>,
        amount: impl Fn(&Self, [usize; 2]) -> Span,
    ) {
        let (columns, rows) = (landing.x.integers(), landing.y.integers());
        if columns.start() == columns.end() && rows.start() == rows.end() {
            let amount = amount(self, [*columns.start(), *rows.start()]);
            return totals.iter_mut().for_each(|total| *total += amount);
        }
        self.boundary_taps += 1;
        let before = std::mem::take(totals);
        for read in rows.flat_map(|y| columns.clone().map(move |x| [x, y])) {
            let amount = amount(self, read);
            before
                .iter()
                .for_each(|&total| include(totals, total + amount));
        }
        if totals.len() > MOST_WAYS {
            *totals = totals.drain(..).reduce(Span::hull).into_iter().collect();
        }
    }

    /// What a filter may give at `texel`, from samples of occlusion with the texels that they lie on.
    pub(super) fn filter(
        &self,
        texel: [usize; 2],
        samples: impl Iterator<Item = (f32, [usize; 2])>,
    ) -> Interval {
        let (
            Params {
                lens, view, image, ..
            },
            depth,
        ) = (self.params, self.depth(texel));
        let sharpness = formula::sharpness(lens, view, image.z, depth);
        let weigh = |(occlusion, texel)| {
            formula::weigh(
                view,
                sharpness,
                depth,
                Vector2::new(Span::from_f32(occlusion), self.depth(texel)),
            )
        };
        formula::mean(
            view,
            depth,
            samples
                .map(weigh)
                .fold(Vector2::ZERO, |total, sample| total + sample),
        )
        .interval()
    }
}

#[cfg(test)]
mod tests {
    use isoquat_math::ssao::{Preset, Settings};
    use isoquat_math::{Clip, Mat4, Vec3};

    use super::*;

    #[test]
    fn a_tap_on_a_boundary_may_read_either_texel_and_nothing_between() {
        // A row of texels one unit wide, with a post at the sixth.
        let projection = Mat4::orthographic(0.0, 16.0, 0.0, 1.0, 0.0, 8.0, Clip::WEBGPU);
        let positions = (0..16)
            .map(|x| Vec3::new(x as f32, 0.0, if x == 5 { -1.0 } else { -4.0 }))
            .collect();
        let buffers = Buffers {
            positions,
            normals: vec![Vec3::Z; 16],
            depths: vec![],
            back_positions: vec![Vec3::ZERO; 16],
            back_depths: vec![],
            slopes: vec![],
        };
        // The first pixel's noise is at π/256, so with this radius its tap at 0.75 lands at x = 5.5.
        let radius = (5.5 / 0.75 / (std::f64::consts::PI / 128.0).cos()) as f32;
        let prepare = |radius| {
            let method = Method::new(Preset::Low, Settings::new(Preset::Low, radius));
            (
                Ssao::new(&method.settings, &projection, Clip::WEBGPU, 16, 1).unwrap(),
                method,
            )
        };
        let [short, long] = [1.0 - 3e-7, 1.0 + 3e-7].map(|nudge| {
            let ((ssao, method), mut image) = (prepare(radius * nudge), [0.0; 16]);
            ssao.render(&method.gbuffer(&buffers), &mut [], &mut image)
                .unwrap();
            f64::from(image[0])
        });
        let (ssao, method) = prepare(radius);
        let mut allowed = Allowed::new(&ssao, &method, &buffers, [16, 1]);
        let ways = allowed.occlusion([0, 0], [0, 0]);
        let is_allowed = |value| ways.iter().any(|way| way.contains(value));
        assert_eq!(
            [short, short.midpoint(long), long].map(is_allowed),
            [true, false, true]
        );
        assert_eq!(allowed.boundary_taps, 1);
    }
}
