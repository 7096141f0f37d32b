//! Batch work and SSAO spread over threads with rayon. The crate starts none itself: hand each thread a chunk.
//!
//! Run it with `--release`. It prints how much the threads gain, and checks that they change no bit.

use std::time::{Duration, Instant};

use isoquat_math::ssao::{Error, GBuffer, Preset, Settings, Ssao};
use isoquat_math::{Clip, Mat4, Quat, Vec3, batch};
use rayon::prelude::*;

const POSES: usize = 200_000;
/// Enough work that handing it out costs little.
const CHUNK: usize = 4096;
const WIDTH: usize = 900;
const HEIGHT: usize = 650;
const BAND_ROWS: usize = 16;

fn slerp_in_chunks(from: &[Quat], to: &[Quat], t: f32, out: &mut [Quat]) {
    let inputs = from.par_chunks(CHUNK).zip(to.par_chunks(CHUNK));
    let chunks = inputs.zip(out.par_chunks_mut(CHUNK));
    chunks.for_each(|((from, to), out)| batch::slerp(from, to, t, out));
}

/// Runs one pass of SSAO at full resolution, which gets a band's rows and their pixels.
fn in_bands(
    out: &mut [f32],
    pass: impl Fn(std::ops::Range<usize>, &mut [f32]) -> Result<(), Error> + Sync,
) -> Result<(), Error> {
    let bands = out.par_chunks_mut(BAND_ROWS * WIDTH).enumerate();
    bands.try_for_each(|(band, pixels)| {
        let first = band * BAND_ROWS;
        pass(first..first + pixels.len() / WIDTH, pixels)
    })
}

/// The fastest of ten runs.
fn time(mut work: impl FnMut()) -> Duration {
    let once = |_| {
        let start = Instant::now();
        work();
        start.elapsed()
    };
    (0..10).map(once).min().unwrap_or_default()
}

fn print_gain(work: &str, alone: Duration, shared: Duration) {
    let (threads, gain) = (rayon::current_num_threads(), alone.div_duration_f64(shared));
    println!(
        "{work}: {alone:.1?} alone, {shared:.1?} on {threads} threads, {gain:.2} times as fast"
    );
}

fn blend_poses() {
    let turns = |axis| (0..POSES).map(move |i| Quat::from_axis_angle(axis, i as f32 * 1e-5));
    let (from, to) = (
        Vec::from_iter(turns(Vec3::X)),
        Vec::from_iter(turns(Vec3::Y)),
    );
    let (mut plain, mut threaded) = (from.clone(), from.clone());
    let alone = time(|| batch::slerp(&from, &to, 0.25, &mut plain));
    let shared = time(|| slerp_in_chunks(&from, &to, 0.25, &mut threaded));
    assert!(plain == threaded);
    print_gain("slerp", alone, shared);
}

fn shade_frame() -> Result<(), Error> {
    let projection = Mat4::perspective(1.0, WIDTH as f32 / HEIGHT as f32, 0.1, 100.0, Clip::WEBGPU);
    // A wall of blocks, of which every other one stands out.
    let depth = |pixel: usize| {
        let steps_out = (pixel % WIDTH / 50 + pixel / WIDTH / 50) % 2;
        let distance = 5.0 - 0.2 * steps_out as f32;
        projection.project_point3(Vec3::NEG_Z * distance).z
    };
    let depths = Vec::from_iter((0..WIDTH * HEIGHT).map(depth));
    let gbuffer = GBuffer::from_depths(&depths);
    let mut settings = Settings::new(Preset::Medium, 0.3);
    settings.blur = true;
    let ssao = Ssao::new(&settings, &projection, Clip::WEBGPU, WIDTH, HEIGHT)?;

    let mut scratch = vec![0.0; ssao.scratch_len()];
    let [mut plain, mut grainy, mut threaded] = [(); 3].map(|()| vec![0.0; WIDTH * HEIGHT]);
    let (mut one, mut many) = (Ok(()), Ok(()));
    let alone = time(|| one = ssao.render(&gbuffer, &mut scratch, &mut plain));
    let shared = time(|| {
        // The blur reads the rows of other bands, so the first pass must be whole.
        many = in_bands(&mut grainy, |rows, out| {
            ssao.occlusion_rows(&gbuffer, rows, out)
        })
        .and_then(|()| {
            in_bands(&mut threaded, |rows, out| {
                ssao.blur_rows(&gbuffer, &grainy, rows, out)
            })
        });
    });
    one.and(many)?;
    assert!(plain == threaded && plain.iter().any(|&value| value > 0.1));
    print_gain("SSAO", alone, shared);
    Ok(())
}

fn main() -> Result<(), Error> {
    blend_poses();
    shade_frame()
}
