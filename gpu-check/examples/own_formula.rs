//! Turns a formula of your own into WGSL, and checks it on an adapter with derived bounds.

use isoquat_gpu_check::{Gpu, Options, formula};
use isoquat_math::{Quaternion, Real, Vector3};

/// Wind on a blade of grass. Call it with `f32` in the game.
fn sway<T: Real>(tip: Vector3<T>, wind: Vector3<T>, time: T) -> Vector3<T> {
    let gust = (time + tip.x).sin() * T::from_f32(0.3);
    Quaternion::from_axis_angle(Vector3::Y.cross(wind), gust) * tip
}

fn main() {
    let check = formula!(sway(tip, wind, time), |i| (
        i.vec3(),
        i.direction(),
        i.angle()
    ));
    println!("{}", check.wgsl());

    let gpu = pollster::block_on(Gpu::open(None)).expect("an adapter");
    let report = pollster::block_on(gpu.check([&check], &Options::default()));
    println!("{report}");
    assert!(report.agrees());
}

#[test]
fn sway_agrees_on_the_gpu() {
    main();
}
