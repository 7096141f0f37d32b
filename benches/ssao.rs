//! One thread of SSAO on the built-in scene at 900×650, beside a direct scalar port of the 16-tap method to glam.
#![allow(missing_docs, reason = "criterion's macros make public functions")]

use std::f32::consts::FRAC_1_SQRT_2;
use std::hint::black_box;

use criterion::{Criterion, SamplingMode, Throughput, criterion_group, criterion_main};
use glam::{Vec2, Vec3};
use isoquat_math::ssao::{GBuffer, Preset, Settings, Ssao, formula};
use isoquat_scene::raycast::{Buffers, Node};
use isoquat_scene::{CLIP, DEFAULT_RADIUS, Framing, hex_scene};

const WIDTH: usize = 900;
const HEIGHT: usize = 650;

/// The baseline. It skips sky, as the library does, and reads the same texels.
struct DirectPort {
    positions: Vec<Vec3>,
    normals: Vec<Vec3>,
    noise: Vec<Vec2>,
    settings: Settings,
    /// The radius in pixels at a depth of 1.
    radius: f32,
}

impl DirectPort {
    fn tap(&self, place: Vec2, position: Vec3, normal: Vec3) -> f32 {
        let (x, y) = (
            (place.x as usize).min(WIDTH - 1),
            (place.y as usize).min(HEIGHT - 1),
        );
        let occluder = self.positions[y * WIDTH + x];
        if occluder.z == 0.0 {
            return 0.0;
        }
        let offset = occluder - position;
        let Settings {
            intensity,
            scale,
            bias,
            ..
        } = self.settings;
        (normal.dot(offset.normalize_or_zero()) - bias).max(0.0) * intensity
            / (1.0 + offset.length() * scale)
    }

    fn render(&self, out: &mut [f32]) {
        for (y, row) in out.chunks_exact_mut(WIDTH).enumerate() {
            for (x, value) in row.iter_mut().enumerate() {
                let (position, normal) =
                    (self.positions[y * WIDTH + x], self.normals[y * WIDTH + x]);
                let mut total = 0.0;
                if position.z != 0.0 {
                    let (pixel, noise) = (
                        Vec2::new(x as f32, y as f32) + 0.5,
                        self.noise[y % 64 * 64 + x % 64],
                    );
                    let radius = self.radius / -position.z;
                    for direction in [Vec2::X, Vec2::NEG_X, Vec2::Y, Vec2::NEG_Y] {
                        let a = direction.reflect(noise) * radius;
                        let b = Vec2::new(a.x - a.y, a.x + a.y) * FRAC_1_SQRT_2;
                        for offset in [a * 0.25, b * 0.5, a * 0.75, b] {
                            total += self.tap(pixel + offset, position, normal);
                        }
                    }
                }
                *value = (total / 16.0).min(1.0);
            }
        }
    }
}

fn frames(criterion: &mut Criterion) {
    let triangles = hex_scene();
    let framing = Framing::new(&triangles, true, WIDTH as f32 / HEIGHT as f32);
    let scene = Node::new(&triangles, &framing);
    let [front, back] =
        [false, true].map(|back| Buffers::trace(&scene, &framing, [WIDTH, HEIGHT], back));
    let by_position = GBuffer::from_positions(&front.positions, &front.normals)
        .with_back_positions(&back.positions);
    let prepare = |settings: &Settings| {
        Ssao::new(settings, &framing.projection, CLIP, WIDTH, HEIGHT).unwrap()
    };
    let (mut scratch, mut out) = (vec![0.0; WIDTH * HEIGHT], vec![0.0; WIDTH * HEIGHT]);

    let to_glam = |vectors: &[isoquat_math::Vec3]| {
        vectors
            .iter()
            .map(|vector| vector.to_array().into())
            .collect()
    };
    let mut classic = Settings::new(Preset::Medium, DEFAULT_RADIUS);
    classic.range = f32::INFINITY;
    let port = DirectPort {
        positions: to_glam(&front.positions),
        normals: to_glam(&front.normals),
        noise: (0..64 * 64)
            .map(|at| {
                formula::noise(formula::noise_level(at % 64, at / 64) as f32)
                    .to_array()
                    .into()
            })
            .collect(),
        settings: classic,
        radius: DEFAULT_RADIUS * framing.projection.y_axis.y * HEIGHT as f32 / 2.0,
    };
    // The race is fair only if both draw the same picture.
    port.render(&mut scratch);
    prepare(&classic)
        .render(&by_position, &mut [], &mut out)
        .unwrap();
    assert!(
        out.iter()
            .zip(&scratch)
            .filter(|&(a, b)| (a - b).abs() > 1e-5)
            .count()
            < out.len() / 1000
    );

    for &preset in Preset::ALL {
        let ssao = prepare(&Settings::new(preset, DEFAULT_RADIUS));
        let gbuffer = if preset == Preset::Mobile {
            GBuffer::from_depths(&front.depths)
        } else {
            by_position
        };
        let mut group = criterion.benchmark_group(format!("ssao/{}", preset.name()));
        group
            .sample_size(20)
            .sampling_mode(SamplingMode::Flat)
            .throughput(Throughput::Elements((WIDTH * HEIGHT) as u64));
        group.bench_function("isoquat", |bencher| {
            bencher.iter(|| ssao.render(black_box(&gbuffer), &mut scratch, black_box(&mut out)))
        });
        if preset == Preset::Medium {
            group.bench_function("glam", |bencher| {
                bencher.iter(|| black_box(&port).render(black_box(&mut out)))
            });
        }
        group.finish();
    }
}

criterion_group!(benches, frames);
criterion_main!(benches);
