//! The ways in which SSAO commonly goes wrong.

use glam::{DQuat, DVec3, EulerRot};
use isoquat_math::ssao::{GBuffer, Preset, Settings};
use isoquat_math::{Clip, Mat4, Vec3};

use crate::stage::{Camera, Stage, assert_alike, largest};

fn wall(depth: f64) -> (DVec3, DVec3) {
    (DVec3::Z * -depth, DVec3::Z)
}

#[test]
fn a_flat_plane_does_not_occlude_itself_at_any_tilt() {
    let mut worst = 0.0f32;
    for camera in Camera::both(48, 32) {
        for (tilt, turn) in [0.0f64, 15.0, 30.0, 45.0, 60.0, 75.0, 85.0, 89.0]
            .into_iter()
            .flat_map(|tilt| [0.0f64, 0.7, 1.57, 4.0].map(|turn| (tilt.to_radians(), turn)))
        {
            let normal = DVec3::new(tilt.sin() * turn.cos(), tilt.sin() * turn.sin(), tilt.cos());
            let stage = Stage::new(camera, |_, _| vec![(DVec3::Z * -6.0, normal)]);
            for (preset, image) in stage.every_image(0.7) {
                assert!(
                    largest(&image) < 0.005,
                    "{preset:?} gives {} for {normal} with {camera:?}",
                    largest(&image)
                );
                worst = worst.max(largest(&image));
            }
        }
    }
    println!("the most occlusion on any plane is {worst}");
}

#[test]
fn a_silhouette_has_no_halo_against_the_sky_or_a_distant_wall() {
    for camera in Camera::both(48, 32) {
        for behind in [vec![], vec![wall(9.0)]] {
            let is_disc = |column: usize, row: usize| {
                column.abs_diff(24).pow(2) + row.abs_diff(16).pow(2) < 90
            };
            let stage = Stage::new(camera, |column, row| {
                if is_disc(column, row) {
                    vec![wall(5.0)]
                } else {
                    behind.clone()
                }
            });
            for (preset, image) in stage.every_image(0.7) {
                assert_eq!(largest(&image), 0.0, "{preset:?}");
            }
        }
    }
}

#[test]
fn a_lone_convex_body_does_not_occlude_itself() {
    let mut random = fastrand::Rng::with_seed(3);
    for camera in Camera::both(96, 64) {
        for round in 0..24 {
            let [a, b, c] = [(); 3].map(|()| random.f64() * 6.3);
            let turn = DQuat::from_euler(EulerRot::XYZ, a, b, c);
            // A cube, whose corners are cut off in every other round.
            let axes = DVec3::AXES.map(|axis| (axis, 1.0));
            let cuts = [[1.0, 1.0], [1.0, -1.0], [-1.0, 1.0], [-1.0, -1.0]]
                .map(|[x, y]| (DVec3::new(x, y, 1.0).normalize(), 1.2));
            let faces: Vec<_> = (axes.iter().chain(&cuts[..round % 2 * 4]))
                .flat_map(|&(normal, size)| [(turn * normal, size), (turn * -normal, size)])
                .map(|(normal, size)| (DVec3::Z * -6.0 + normal * size, normal))
                .collect();
            let stage = Stage::convex(camera, &faces);
            assert!(stage.depths.iter().filter(|&&depth| depth < 1.0).count() > 500);
            for (preset, image) in stage.every_image(0.7) {
                assert_eq!(largest(&image), 0.0, "{preset:?} in round {round}");
            }
        }
    }
}

/// Rounds both depth buffers to `bits`.
fn coarsen(stage: &mut Stage, bits: u32) {
    let levels = f64::from((1 << bits) - 1);
    for depth in stage.depths.iter_mut().chain(&mut stage.back_depths) {
        *depth = ((f64::from(*depth) * levels).round() / levels) as f32;
    }
}

#[test]
fn the_steps_of_a_coarse_depth_buffer_are_not_occluders() {
    type Project = fn(Clip) -> Mat4;
    let projections: [(Project, u32); 2] = [
        (|clip| Mat4::perspective(1.0, 1.5, 0.1, 1000.0, clip), 16),
        (
            |clip| Mat4::orthographic(-18.0, 18.0, -12.0, 12.0, 0.1, 1000.0, clip),
            10,
        ),
    ];
    let clips = [
        Clip::WEBGPU,
        Clip::OPENGL,
        Clip::VULKAN.reversed_depth().left_handed(),
    ];
    // A level floor, and then one seen from above with the camera rolled.
    let floors = [DVec3::Y, DVec3::new(0.2, 0.9, 0.4).normalize()];
    let mut darkest_unaware = 0.0f32;
    for (project, bits) in projections {
        for (clip, normal) in clips
            .into_iter()
            .flat_map(|clip| floors.map(|floor| (clip, floor)))
        {
            let camera = Camera {
                projection: project(clip),
                clip,
                width: 150,
                height: 100,
            };
            let mut stage = Stage::new(camera, |_, _| vec![(normal * -10.0, normal)]);
            coarsen(&mut stage, bits);
            for &preset in Preset::ALL {
                let mut settings = Settings::new(preset, 2.0);
                darkest_unaware =
                    darkest_unaware.max(largest(&stage.render(&settings, &stage.by_depth())));
                settings.depth_bits = Some(bits);
                for gbuffer in [
                    stage.by_depth(),
                    stage.by_depth().with_normals(&stage.normals),
                ] {
                    let image = stage.render(&settings, &gbuffer);
                    assert_eq!(
                        largest(&image),
                        0.0,
                        "{preset:?} on {normal} with {camera:?}"
                    );
                }
            }
        }
    }
    assert!(darkest_unaware > 0.05);
}

#[test]
fn a_corner_stays_dark_in_a_coarse_depth_buffer() {
    let projection = Mat4::perspective(0.8, 1.5, 0.1, 1000.0, Clip::WEBGPU);
    let mut stage = Stage::corner(Camera {
        projection,
        ..Camera::perspective(90, 60)
    });
    let mut settings = Settings::new(Preset::Mobile, 0.7);
    let exact = stage.render(&settings, &stage.by_depth());
    let from_positions = stage.render(&settings, &stage.by_position());
    coarsen(&mut stage, 16);
    settings.depth_bits = Some(16);
    let coarse = stage.render(&settings, &stage.by_depth());
    let share = coarse.iter().sum::<f32>() / exact.iter().sum::<f32>();
    assert!((0.75..1.0).contains(&share), "{share}");
    assert_eq!(
        stage.render(&settings, &stage.by_position()),
        from_positions
    );
}

#[test]
fn taps_on_their_own_pixel_give_nothing() {
    let stage = Stage::corner(Camera::perspective(48, 32));
    assert!(
        stage
            .every_image(1e-3)
            .all(|(_, image)| largest(&image) == 0.0)
    );
}

#[test]
fn any_bits_give_values_from_zero_to_one() {
    let mut random = fastrand::Rng::with_seed(2);
    let odd = [
        f32::NAN,
        f32::INFINITY,
        f32::NEG_INFINITY,
        f32::MAX,
        f32::MIN,
        0.0,
        -0.0,
        1e-45,
        1e30,
        -1.0,
        2.0,
    ];
    for camera in Camera::both(37, 23) {
        let mut stage = Stage::corner(camera);
        let vectors = [
            &mut stage.positions,
            &mut stage.normals,
            &mut stage.back_positions,
        ]
        .into_iter()
        .flatten();
        let numbers = vectors
            .flat_map(|Vec3 { x, y, z }| [x, y, z])
            .chain(&mut stage.depths)
            .chain(&mut stage.back_depths);
        for number in numbers {
            *number = match random.u8(..10) {
                0 => odd[random.usize(..odd.len())],
                1 => f32::from_bits(random.u32(..)),
                _ => *number,
            };
        }
        for radius in [1e-12, 0.7, 1e12] {
            assert!(
                stage
                    .every_image(radius)
                    .all(|(_, image)| image.iter().all(|value| (0.0..=1.0).contains(value)))
            );
        }
    }
}

#[test]
fn every_convention_gives_the_same_picture_from_positions_and_from_depth() {
    type Project = fn(Clip) -> Mat4;
    let projections: [Project; 3] = [
        |clip| Mat4::frustum(-0.2, 0.4, -0.25, 0.15, 0.5, 50.0, clip),
        |clip| Mat4::perspective_infinite(0.8, 1.5, 0.5, clip),
        |clip| Mat4::orthographic(-2.0, 4.0, -2.5, 1.5, -3.0, 50.0, clip),
    ];
    let settings = Settings::new(Preset::High, 0.7);
    for project in projections {
        let stage = |clip| {
            Stage::corner(Camera {
                projection: project(clip),
                clip,
                width: 60,
                height: 40,
            })
        };
        let reference = stage(Clip::WEBGPU);
        let expected = reference.render(
            &settings,
            &reference.by_depth().with_normals(&reference.normals),
        );
        for clip in [Clip::OPENGL, Clip::WEBGPU, Clip::VULKAN] {
            for clip in [
                clip,
                clip.reversed_depth(),
                clip.left_handed(),
                clip.left_handed().reversed_depth(),
            ] {
                let mut stage = stage(clip);
                // With the near plane behind the camera, zero is a position like any other.
                for position in stage
                    .positions
                    .iter_mut()
                    .chain(&mut stage.back_positions)
                    .filter(|position| **position == Vec3::ZERO)
                {
                    *position = Vec3::NAN;
                }
                assert_alike(
                    &stage.render(&settings, &stage.by_position()),
                    &expected,
                    1e-4,
                );
                assert_alike(
                    &stage.render(&settings, &stage.by_depth().with_normals(&stage.normals)),
                    &expected,
                    1e-4,
                );
                assert_alike(
                    &stage.render(&settings, &stage.by_depth()),
                    &reference.render(&settings, &reference.by_depth()),
                    1e-3,
                );
            }
        }
    }
}

#[test]
fn normals_from_depth_are_right_away_from_creases() {
    for stage in Camera::both(90, 60).map(Stage::corner) {
        let settings = Settings::new(Preset::Medium, 0.7);
        let (derived, given) = (
            stage.render(&settings, &stage.by_depth()),
            stage.render(&settings, &stage.by_position()),
        );
        let is_inside = |&at: &usize| {
            [at - 1, at + 1, at - 90, at + 90]
                .iter()
                .all(|&other| stage.normals[other] == stage.normals[at])
        };
        let inside = |image: &[f32]| {
            (90..90 * 59)
                .filter(is_inside)
                .map(|at| image[at])
                .collect::<Vec<_>>()
        };
        assert_alike(&inside(&derived), &inside(&given), 1e-3);
    }
}

#[test]
fn rows_may_run_from_the_bottom() {
    let projection = Mat4::frustum(-0.2, 0.4, -0.25, 0.15, 0.5, 50.0, Clip::OPENGL);
    let mut stage = Stage::corner(Camera {
        projection,
        clip: Clip::OPENGL,
        width: 60,
        height: 40,
    });
    fn flip<V: Copy>(image: &[V]) -> Vec<V> {
        image.rchunks(60).flatten().copied().collect()
    }
    (stage.positions, stage.normals, stage.depths) = (
        flip(&stage.positions),
        flip(&stage.normals),
        flip(&stage.depths),
    );
    let mut settings = Settings::new(Preset::Medium, 0.7);
    settings.bottom_up = true;
    let from_depth = GBuffer::from_depths(&stage.depths).with_normals(&stage.normals);
    assert_alike(
        &stage.render(&settings, &from_depth),
        &stage.render(&settings, &stage.by_position()),
        1e-4,
    );
}

#[test]
fn an_orthographic_radius_ignores_depth_and_the_aspect_ratio() {
    for (width, height, depth) in [(160, 40, 3.0), (40, 40, 30.0), (40, 80, 3.0)] {
        // A view of 4×4 units, with a raised square of 1×1 in the middle.
        let projection = Mat4::orthographic(-2.0, 2.0, -2.0, 2.0, 0.0, 50.0, Clip::WEBGPU);
        let place =
            |index: usize, count: usize| ((index as f64 + 0.5) / count as f64 * 4.0 - 2.0).abs();
        let camera = Camera {
            projection,
            clip: Clip::WEBGPU,
            width,
            height,
        };
        let stage = Stage::new(camera, |column, row| {
            vec![wall(
                if place(column, width).max(place(row, height)) < 0.5 {
                    depth - 0.5
                } else {
                    depth
                },
            )]
        });
        let image = stage.render(&Settings::new(Preset::Medium, 1.0), &stage.by_position());
        let dark = || (0..image.len()).filter(|&at| image[at] > 0.0);
        for reach in [
            dark()
                .map(|at| place(at % width, width))
                .fold(0.0, f64::max),
            dark()
                .map(|at| place(at / width, height))
                .fold(0.0, f64::max),
        ] {
            assert!((reach - 1.5).abs() < 0.1, "{reach} at {width}×{height}");
        }
    }
}

#[test]
fn the_scale_of_the_scene_does_not_matter() {
    let mut stage = Stage::corner(Camera::perspective(60, 40));
    let expected: Vec<_> = stage.every_image(0.7).collect();
    let (positions, back_positions) = (stage.positions.clone(), stage.back_positions.clone());
    for scale in [2f32.powi(-30), 2f32.powi(30)] {
        stage.camera.projection =
            Mat4::perspective(0.8, 1.5, 0.5 * scale, 50.0 * scale, Clip::WEBGPU);
        stage.positions = positions.iter().map(|position| position * scale).collect();
        stage.back_positions = back_positions
            .iter()
            .map(|position| position * scale)
            .collect();
        assert!(stage.every_image(0.7 * scale).eq(expected.iter().cloned()));
    }
}
