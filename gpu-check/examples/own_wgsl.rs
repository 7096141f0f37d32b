//! Checks WGSL that you wrote against a Rust closure, with your own tolerance.

use isoquat_gpu_check::{Check, Gpu, Options, Tolerance};
use isoquat_math::Vec3;

const FOG: &str = "fn fog(color: vec3f, depth: f32) -> vec3f {
    return mix(vec3f(0.6), color, exp(-0.05 * depth));
}";

fn main() {
    let check = Check::handwritten(
        "fog",
        FOG,
        |i| {
            (
                Vec3::new(i.fraction(), i.fraction(), i.fraction()),
                i.range(0.0, 200.0),
            )
        },
        |(color, depth)| Vec3::splat(0.6).lerp(color, (-0.05 * depth).exp()),
        Tolerance::new(1e-5, 0.0),
    );
    let gpu = pollster::block_on(Gpu::open(None)).expect("an adapter");
    let report = pollster::block_on(gpu.check([&check], &Options::default()));
    println!("{report}");
    assert!(report.agrees());
}

#[test]
fn fog_agrees_on_the_gpu() {
    main();
}
