//! SSAO against ray-traced occlusion on the built-in scene. `--nocapture` shows the figures.

use glam::Vec3;
use isoquat_math::ssao::{GBuffer, Preset, Settings, Ssao};
use isoquat_scene::raycast::{Buffers, Node};
use isoquat_scene::{CLIP, DEFAULT_RADIUS, Framing, hex_scene};

use crate::stage::render;

const SIZE: [usize; 2] = [450, 325];
const RAYS: usize = 128;
/// Rays are cast from one pixel in this many.
const SPACING: usize = 17;

/// The share of cosine-weighted rays that meet something within the radius.
fn traced_occlusion(scene: &Node, position: Vec3, normal: Vec3) -> f64 {
    let (tangent, bitangent) = normal.any_orthonormal_pair();
    let is_blocked = |&ray: &usize| {
        let area = (ray as f32 + 0.5) / RAYS as f32;
        let (sin, cos) = (ray as f32 * 2.399_963).sin_cos();
        let direction =
            (tangent * cos + bitangent * sin) * area.sqrt() + normal * (1.0 - area).sqrt();
        scene
            .hit(position + normal * 1e-4, direction, DEFAULT_RADIUS, false)
            .is_some()
    };
    (0..RAYS).filter(is_blocked).count() as f64 / RAYS as f64
}

fn mean(values: impl ExactSizeIterator<Item = f64>) -> f64 {
    let count = values.len() as f64;
    values.sum::<f64>() / count
}

fn covariance(a: &[f64], b: &[f64]) -> f64 {
    mean(a.iter().zip(b).map(|(a, b)| a * b)) - mean(a.iter().copied()) * mean(b.iter().copied())
}

/// `published` is the correlation and the mean error of each preset, as `docs/ssao.md` has them.
fn compare_with_rays(camera: &str, published: [(f64, f64); 4]) {
    let triangles = hex_scene();
    let framing = Framing::new(
        &triangles,
        camera == "perspective",
        SIZE[0] as f32 / SIZE[1] as f32,
    );
    let scene = Node::new(&triangles, &framing);
    let [front, back] = [false, true].map(|back| Buffers::trace(&scene, &framing, SIZE, back));
    let probes: Vec<_> = (0..front.depths.len())
        .step_by(SPACING)
        .filter(|&at| front.depths[at] < 1.0)
        .collect();
    let trace = |&at: &usize| {
        traced_occlusion(
            &scene,
            front.positions[at].to_array().into(),
            front.normals[at].to_array().into(),
        )
    };
    let truth: Vec<_> = probes.iter().map(trace).collect();

    for (&preset, (their_correlation, their_error)) in Preset::ALL.iter().zip(published) {
        let gbuffer = match preset {
            Preset::Mobile => GBuffer::from_depths(&front.depths),
            _ => GBuffer::from_positions(&front.positions, &front.normals)
                .with_back_positions(&back.positions),
        };
        let ssao = Ssao::new(
            &Settings::new(preset, DEFAULT_RADIUS),
            &framing.projection,
            CLIP,
            SIZE[0],
            SIZE[1],
        )
        .unwrap();
        let image = render(&ssao, &gbuffer, front.depths.len());
        let ours: Vec<_> = probes.iter().map(|&at| f64::from(image[at])).collect();
        let correlation = covariance(&ours, &truth)
            / (covariance(&ours, &ours) * covariance(&truth, &truth)).sqrt();
        let error = mean(
            ours.iter()
                .zip(&truth)
                .map(|(ours, truth)| (ours - truth).abs()),
        );
        println!(
            "{camera} {}: correlation {correlation:.3}, mean error {error:.3}, mean {:.3} against {:.3}, {} pixels",
            preset.name(),
            mean(ours.iter().copied()),
            mean(truth.iter().copied()),
            probes.len()
        );
        assert!(
            (correlation - their_correlation).abs() < 0.003 && (error - their_error).abs() < 0.002,
            "{camera} {preset:?}"
        );
    }
}

#[test]
fn follows_ray_traced_occlusion_in_perspective() {
    compare_with_rays(
        "perspective",
        [
            (0.888, 0.057),
            (0.784, 0.088),
            (0.896, 0.053),
            (0.919, 0.047),
        ],
    );
}

#[test]
fn follows_ray_traced_occlusion_in_an_isometric_view() {
    compare_with_rays(
        "iso",
        [
            (0.882, 0.062),
            (0.765, 0.095),
            (0.882, 0.059),
            (0.915, 0.052),
        ],
    );
}
