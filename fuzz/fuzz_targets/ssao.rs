//! SSAO takes any buffers and settings: it refuses them untouched, or gives values from 0 to 1 that
//! do not depend on the scratch, the SIMD level or how the rows are split.
#![no_main]

use std::array::from_fn;

use isoquat_fuzz::Input;
use isoquat_math::batch::Level;
use isoquat_math::ssao::{Directions, GBuffer, Preset, Settings, Ssao};
use isoquat_math::{Clip, Mat4, Vec3};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| check(&mut Input(bytes)));

const UNWRITTEN: f32 = -7.0;

fn settings(input: &mut Input) -> Settings {
    let mut settings = Settings::new(input.one_of(Preset::ALL), 0.5);
    [
        settings.back_faces,
        settings.half_resolution,
        settings.blur,
        settings.bottom_up,
    ] = from_fn(|_| input.flag());
    for _ in 0..input.below(4) {
        let value = input.any();
        match input.below(9) {
            0 => settings.radius = value,
            1 => settings.intensity = value,
            2 => settings.scale = value,
            3 => settings.bias = value,
            4 => settings.range = value,
            5 => settings.extra_radii[input.below(3) as usize] = value,
            6 => settings.directions = Directions::ByDistance { far: value },
            7 => settings.depth_bits = Some(input.below(40)),
            _ => settings.directions = Directions::Fixed(input.below(8)),
        }
    }
    settings
}

fn projection(input: &mut Input, clip: Clip) -> Mat4 {
    let usual = Mat4::perspective(1.0, 1.5, 0.5, 20.0, clip);
    match input.below(4) {
        0 => usual,
        1 => input.mat4(Input::any),
        kind => {
            let build = if kind == 2 {
                Mat4::try_frustum
            } else {
                Mat4::try_orthographic
            };
            let [left, right, bottom, top, near, far] = from_fn(|_| input.any());
            build(left, right, bottom, top, near, far, clip).unwrap_or(usual)
        }
    }
}

fn check(input: &mut Input) {
    let (settings, clip) = (settings(input), input.clip());
    let (width, height) = (input.below(40) as usize, input.below(6) as usize);
    let Ok(ssao) = Ssao::new(&settings, &projection(input, clip), clip, width, height) else {
        return;
    };
    let pixels = width * height;

    let [has_positions, has_normals, has_back] = from_fn(|_| input.flag());
    let is_short = input.byte() == 255;
    // A few values, spread over the image, let a short input fill it.
    let some_depths: [f32; 8] = from_fn(|_| {
        if input.flag() {
            input.any()
        } else {
            input.fraction()
        }
    });
    let some_vectors: [Vec3; 8] = from_fn(|_| input.vec3(Input::any));
    let choices: Vec<usize> = (0..pixels - usize::from(is_short))
        .map(|at| usize::from(input.byte()) + at)
        .collect();
    let [depths, back] = [1, 8].map(|step| {
        choices
            .iter()
            .map(|choice| some_depths[choice / step % 8])
            .collect::<Vec<_>>()
    });
    let [positions, normals] = [1, 32].map(|step| {
        choices
            .iter()
            .map(|choice| some_vectors[choice / step % 8])
            .collect::<Vec<_>>()
    });
    let gbuffer = match (has_positions, has_normals) {
        (true, _) => GBuffer::from_positions(&positions, &normals),
        (false, true) => GBuffer::from_depths(&depths).with_normals(&normals),
        (false, false) => GBuffer::from_depths(&depths),
    };
    let gbuffer = if has_back {
        gbuffer.with_back_depths(&back)
    } else {
        gbuffer
    };

    let mut frames = Level::available()
        .zip([0.0, f32::NAN].into_iter().cycle())
        .map(|(level, litter)| {
            level.force();
            let mut out = vec![UNWRITTEN; pixels];
            (
                ssao.render(&gbuffer, &mut vec![litter; ssao.scratch_len()], &mut out),
                out,
            )
        });
    let (result, out) = frames.next().unwrap();
    assert_eq!(
        result.is_err(),
        is_short || settings.back_faces && !has_back,
        "{result:?}"
    );
    if result.is_err() {
        assert!(out.iter().all(|&value| value == UNWRITTEN));
        return;
    }
    assert!(
        out.iter().all(|value| (0.0..=1.0).contains(value)),
        "{out:?}"
    );
    assert!(
        frames.all(|(_, other)| other == out),
        "the level or the scratch changed the result"
    );
    if has_positions {
        let is_sky = |position: &Vec3| position.z.is_nan();
        assert!(
            positions
                .iter()
                .zip(&out)
                .all(|(position, &value)| !is_sky(position) || value == 0.0),
            "the sky is occluded"
        );
    }

    let (cols, rows) = ssao.working_size();
    let split = choices[0] % (rows + 1);
    let [mut whole, mut parts] = from_fn(|_| vec![UNWRITTEN; cols * rows]);
    ssao.occlusion_rows(&gbuffer, 0..rows, &mut whole).unwrap();
    ssao.occlusion_rows(&gbuffer, 0..split, &mut parts[..split * cols])
        .unwrap();
    ssao.occlusion_rows(&gbuffer, split..rows, &mut parts[split * cols..])
        .unwrap();
    assert_eq!(whole, parts, "split at row {split}");
}
