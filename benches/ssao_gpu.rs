//! SSAO on the best adapter, for the built-in scene at 900×650, beside a direct WGSL port of the 16-tap method.
#![allow(missing_docs, reason = "criterion's macros make public functions")]

use criterion::{Criterion, SamplingMode, Throughput, criterion_group, criterion_main};
use isoquat_gpu_check::Gpu;
use isoquat_gpu_check::ssao::{Frame, Options, Preset};
use pollster::block_on;

fn occlusion(frame: &Frame) -> Vec<f32> {
    block_on(frame.run()).unwrap();
    block_on(frame.occlusion()).unwrap()
}

fn frames(criterion: &mut Criterion) {
    let gpu = block_on(Gpu::open(None)).unwrap();
    eprintln!("Adapter: {}", gpu.adapter());
    let frame = |preset, rival| {
        let mut options = Options::default();
        options.preset = preset;
        block_on(gpu.ssao_frame(&options, rival)).unwrap()
    };
    let direct = frame(Preset::Medium, Some(include_str!("ssao_direct.wgsl")));

    // The port must draw what `medium` draws, but for the fade of distant occluders, which it lacks.
    let (theirs, ours) = (occlusion(&direct), occlusion(&frame(Preset::Medium, None)));
    let apart: f32 = theirs.iter().zip(&ours).map(|(a, b)| (a - b).abs()).sum();
    assert!(apart < 0.5 * ours.iter().sum::<f32>());

    for &preset in Preset::ALL {
        let ours = frame(preset, None);
        let mut group = criterion.benchmark_group(format!("ssao_gpu/{}", preset.name()));
        group
            .sample_size(20)
            .sampling_mode(SamplingMode::Flat)
            .throughput(Throughput::Elements(theirs.len() as u64));
        group.bench_function("isoquat", |bencher| {
            bencher.iter(|| block_on(ours.run()).unwrap())
        });
        if preset == Preset::Mobile {
            group.bench_function("direct", |bencher| {
                bencher.iter(|| block_on(direct.run()).unwrap())
            });
        }
        group.finish();
    }
}

criterion_group!(benches, frames);
criterion_main!(benches);
