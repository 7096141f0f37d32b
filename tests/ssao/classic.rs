//! The kernel against the method as it is usually written, in f64.

use std::f64::consts::{FRAC_PI_4, FRAC_PI_8, PI};

use glam::{DVec2, DVec3};
use isoquat_math::ssao::{self, Directions, Preset, Settings};
use isoquat_math::{Vec3, vec3};

use crate::stage::{Camera, Stage, assert_alike};

fn double(vector: Vec3) -> DVec3 {
    vector.to_array().map(f64::from).into()
}

fn textbook(stage: &Stage, settings: &Settings, radius: f32) -> Vec<f32> {
    let Camera {
        width,
        height,
        projection,
        ..
    } = stage.camera;
    let size = DVec2::new(width as f64, height as f64);
    let radius = f64::from(radius);
    let pixel_value = |at: usize| {
        let (position, normal) = (double(stage.positions[at]), double(stage.normals[at]));
        if position == DVec3::ZERO {
            return 0.0;
        }
        let (x, y) = (at % width, at / width);
        let noise = DVec2::from_angle((((36 * x + 21 * y) % 64) as f64 + 0.5) * PI / 128.0);
        let w = if projection.w_axis.w == 1.0 {
            1.0
        } else {
            -position.z
        };
        let reach = DVec2::new(projection.x_axis.x.into(), projection.y_axis.y.into()) * size / 2.0
            * radius
            / w;
        let sample = |layer: &[Vec3], offset: DVec2| {
            let texel = (DVec2::new(x as f64, y as f64) + 0.5 + offset * reach)
                .floor()
                .clamp(DVec2::ZERO, size - 1.0);
            let occluder = double(layer[texel.y as usize * width + texel.x as usize]);
            let v = occluder - position;
            if occluder == DVec3::ZERO {
                return 0.0;
            }
            let fade = (1.0 - (v.length() / radius / f64::from(settings.range)).powi(2)).max(0.0);
            (normal.dot(v.normalize_or_zero()) - f64::from(settings.bias)).max(0.0)
                / (1.0 + v.length() * f64::from(settings.scale))
                * fade
        };
        let count = match settings.directions {
            Directions::Fixed(count) => count as usize,
            Directions::ByDistance { far } => {
                (6.0 + 4.0 * position.z / f64::from(far)).round().max(2.0) as usize
            }
            _ => unreachable!(),
        };
        let between = DVec2::from_angle(FRAC_PI_8);
        let mut total = 0.0;
        for direction in &[
            DVec2::X,
            DVec2::NEG_X,
            DVec2::Y,
            DVec2::NEG_Y,
            between,
            -between,
        ][..count]
        {
            let a = direction.reflect(noise);
            let b = DVec2::from_angle(FRAC_PI_4).rotate(a);
            for offset in [0.25 * a, 0.5 * b, 0.75 * a, b] {
                total += sample(&stage.positions, offset) * f64::from(settings.intensity);
            }
            for offset in [0.375 * a, 0.625 * b, 0.875 * a, 1.125 * b]
                .into_iter()
                .filter(|_| settings.back_faces)
            {
                total += sample(&stage.back_positions, offset);
            }
        }
        (total / (4 * count) as f64).min(1.0) as f32
    };
    (0..width * height).map(pixel_value).collect()
}

fn unblurred(preset: Preset) -> Settings {
    let mut settings = Settings::new(preset, 0.7);
    (settings.blur, settings.intensity) = (false, 1.5);
    settings
}

#[test]
fn one_occluder_follows_the_formula() {
    let mut random = fastrand::Rng::with_seed(1);
    for _ in 0..20_000 {
        let mut direction =
            || (vec3(random.f32(), random.f32(), random.f32()) - Vec3::splat(0.5)).normalize();
        let (normal, along) = (direction(), direction());
        let offset = along * 10f32.powf(random.f32() * 27.0 - 18.0);
        let (intensity, scale, bias) = (random.f32() * 4.0, random.f32() * 4.0, random.f32() * 0.3);
        let v = double(offset);
        let expected = (double(normal).dot(v.normalize()) - f64::from(bias)).max(0.0)
            * f64::from(intensity)
            / (1.0 + v.length() * f64::from(scale));
        let error =
            (f64::from(ssao::occlusion(normal, offset, intensity, scale, bias)) - expected).abs();
        assert!(error <= 5e-7 * f64::from(intensity), "{error} at {offset}");
    }
    assert_eq!(ssao::occlusion(Vec3::Z, Vec3::ZERO, 1.0, 1.0, 0.0), 0.0);
}

#[test]
fn presets_match_the_textbook_with_and_without_the_fade() {
    for stage in Camera::both(75, 50).map(Stage::corner) {
        for (preset, range) in [Preset::Low, Preset::Medium, Preset::High]
            .into_iter()
            .flat_map(|preset| [(preset, f32::INFINITY), (preset, 1.5)])
        {
            let mut settings = unblurred(preset);
            settings.range = range;
            assert_alike(
                &stage.render(&settings, &stage.by_position()),
                &textbook(&stage, &settings, 0.7),
                2e-6,
            );
        }
    }
}

#[test]
fn level_of_detail_runs_from_six_directions_to_two() {
    let stage = Stage::corner(Camera::perspective(75, 50));
    let image = |directions| {
        let mut settings = unblurred(Preset::High);
        settings.directions = directions;
        let image = stage.render(&settings, &stage.by_position());
        assert_alike(&image, &textbook(&stage, &settings, 0.7), 2e-6);
        image
    };
    assert_eq!(
        image(Directions::ByDistance { far: 1000.0 }),
        image(Directions::Fixed(6))
    );
    assert_eq!(
        image(Directions::ByDistance { far: 0.1 }),
        image(Directions::Fixed(2))
    );
    assert_ne!(
        image(Directions::ByDistance { far: 8.0 }),
        image(Directions::Fixed(3))
    );
}

#[test]
fn several_radii_give_the_mean_of_their_passes() {
    let stage = Stage::corner(Camera::perspective(75, 50));
    let mut settings = unblurred(Preset::Medium);
    settings.extra_radii = [0.3, 0.0, 1.4];
    let [a, b, c] = [0.7, 0.3, 1.4].map(|radius| textbook(&stage, &settings, radius));
    let mean: Vec<_> = (0..a.len())
        .map(|at| (a[at] + b[at] + c[at]) / 3.0)
        .collect();
    assert_alike(&stage.render(&settings, &stage.by_position()), &mean, 2e-6);
}

/// A wall whose columns from 21 on are much nearer, under a row of sky.
fn step() -> Stage {
    let wall = |column| (DVec3::Z * if column < 21 { -20.0 } else { -5.0 }, DVec3::Z);
    Stage::new(Camera::orthographic(71, 9), |column, row| {
        if row == 0 { vec![] } else { vec![wall(column)] }
    })
}

#[test]
fn the_blur_is_a_box_that_stops_at_steps_and_sky() {
    let stage = step();
    let input: Vec<_> = (0..71 * 9)
        .map(|at| (at * 37 % 101) as f32 / 100.0)
        .collect();
    let mut out = vec![f32::NAN; input.len()];
    stage
        .camera
        .ssao(&Settings::new(Preset::High, 1.0))
        .blur_rows(&stage.by_depth(), &input, 0..9, &mut out)
        .unwrap();
    assert_eq!(out[..71], [0.0; 71]);
    for (at, value) in out.into_iter().enumerate().skip(71) {
        let (x, y) = (at % 71, at / 71);
        let around = [y - 1, y, (y + 1).min(8)]
            .into_iter()
            .flat_map(|row| [x.max(1) - 1, x, (x + 1).min(70)].map(|column| row * 71 + column));
        let alike: Vec<_> = around
            .filter(|&other| stage.depths[other] == stage.depths[at])
            .map(|other| input[other])
            .collect();
        let tolerance = if x == 20 || x == 21 { 1e-3 } else { 1e-6 };
        assert!(
            (value - alike.iter().sum::<f32>() / alike.len() as f32).abs() < tolerance,
            "({x}, {y})"
        );
    }
}

#[test]
fn upsampling_is_bilinear_and_stops_at_steps_and_sky() {
    let stage = step();
    let ramp = |x: usize, y: usize| x as f32 * 0.01 + y as f32 * 0.03;
    let input: Vec<_> = (0..36 * 5)
        .map(|at| ramp(at % 36 * 2, at / 36 * 2))
        .collect();
    let mut out = vec![f32::NAN; 71 * 9];
    stage
        .camera
        .ssao(&Settings::new(Preset::Mobile, 1.0))
        .upsample_rows(&stage.by_depth(), &input, 0..9, &mut out)
        .unwrap();
    assert_eq!(out[..71], [0.0; 71]);
    for (at, value) in out.into_iter().enumerate().skip(71) {
        let (x, y) = (at % 71, at / 71);
        let expected = ramp(if x == 21 { 22 } else { x }, y.max(2));
        assert!((value - expected).abs() < 3e-5, "({x}, {y})");
    }
}
