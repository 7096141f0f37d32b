//! SSAO on the best adapter, for the built-in scene at 900×650, beside a direct WGSL port of the 16-tap method.
#![allow(missing_docs, reason = "criterion's macros make public functions")]

use criterion::{Criterion, SamplingMode, Throughput, criterion_group, criterion_main};
use isoquat_gpu_check::Gpu;
use isoquat_gpu_check::ssao::{Frame, Options, Preset};
use pollster::block_on;

const PORT: &str = include_str!("ssao_direct.wgsl");

fn occlusion(frame: &Frame) -> Vec<f32> {
    block_on(frame.run()).unwrap();
    block_on(frame.occlusion()).unwrap()
}

fn frames(criterion: &mut Criterion) {
    let gpu = block_on(Gpu::open(None)).unwrap();
    eprintln!("Adapter: {}", gpu.adapter());
    let frame = |preset, rival: Option<&str>| {
        let mut options = Options::default();
        options.preset = preset;
        block_on(gpu.ssao_frame(&options, rival)).unwrap()
    };
    let direct = frame(Preset::Medium, Some(PORT));

    // With the fade of distant occluders, which the timed port goes without, it must draw what `medium` draws.
    let faded = PORT.replace("const FADES = false;", "const FADES = true;");
    let theirs = occlusion(&frame(Preset::Medium, Some(&faded)));
    let ours = occlusion(&frame(Preset::Medium, None));
    let apart: f32 = theirs.iter().zip(&ours).map(|(a, b)| (a - b).abs()).sum();
    let share = apart / ours.iter().sum::<f32>();
    eprintln!("The port differs from `medium` by {share:.1e} of the total occlusion.");
    assert!(share < 1e-3);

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
