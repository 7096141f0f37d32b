//! Row ranges, SIMD levels, and input that must be refused.

use isoquat_math::batch::Level;
use isoquat_math::ssao::{Directions, Error, GBuffer, Preset, Settings, Ssao};
use isoquat_math::{Clip, Mat4};

use crate::stage::{Camera, Stage};

#[test]
fn bands_of_rows_make_up_the_whole_frame_at_any_size() {
    for (width, height) in [(1, 1), (2, 3), (33, 1), (1, 9), (64, 8), (131, 21)] {
        let stage = Stage::corner(Camera::perspective(width, height));
        let (settings, gbuffer) = (Settings::new(Preset::Mobile, 0.7), stage.by_depth());
        let ssao = stage.camera.ssao(&settings);
        assert_eq!(ssao.working_size(), (width.div_ceil(2), height.div_ceil(2)));
        let in_bands = |(width, height): (usize, usize),
                        pass: &dyn Fn(_, &mut [f32]) -> Result<(), Error>| {
            let mut image = vec![f32::NAN; width * height];
            for (band, out) in image.chunks_mut(3 * width).enumerate() {
                pass(band * 3..height.min(band * 3 + 3), out).unwrap();
            }
            image
        };
        let raw = in_bands(ssao.working_size(), &|rows, out| {
            ssao.occlusion_rows(&gbuffer, rows, out)
        });
        let blurred = in_bands(ssao.working_size(), &|rows, out| {
            ssao.blur_rows(&gbuffer, &raw, rows, out)
        });
        let full = in_bands((width, height), &|rows, out| {
            ssao.upsample_rows(&gbuffer, &blurred, rows, out)
        });
        assert_eq!(full, stage.render(&settings, &gbuffer));
    }
}

#[test]
fn every_simd_level_gives_the_same_bits() {
    let stage = Stage::corner(Camera::perspective(75, 50));
    let images = |level: Level| {
        level.force();
        stage
            .every_image(0.7)
            .flat_map(|(_, image)| image)
            .map(f32::to_bits)
            .collect::<Vec<_>>()
    };
    let plain = images(Level::Plain);
    assert!(Level::available().all(|level| images(level) == plain));
}

#[test]
fn wrong_buffers_are_errors_and_nothing_is_written() {
    let stage = Stage::corner(Camera::perspective(8, 6));
    let ssao = stage.camera.ssao(&Settings::new(Preset::High, 0.7));
    let (good, mut scratch, mut out) = (stage.by_position(), [7.0; 48], [7.0; 48]);
    let length = |name, expected, found| {
        Err(Error::BufferLength {
            name,
            expected,
            found,
        })
    };
    for (gbuffer, error) in [
        (
            GBuffer::from_positions(&stage.positions[1..], &stage.normals),
            length("positions", 48, 47),
        ),
        (GBuffer::from_depths(&[]), length("depths", 48, 0)),
        (
            good.with_normals(&stage.normals[1..]),
            length("normals", 48, 47),
        ),
        (
            good.with_back_positions(&stage.positions[1..]),
            length("back positions", 48, 47),
        ),
        (
            good.with_back_depths(&[0.0; 49]),
            length("back depths", 48, 49),
        ),
        (GBuffer::from_depths(&stage.depths), Err(Error::NoBackFaces)),
    ] {
        assert_eq!(ssao.render(&gbuffer, &mut scratch, &mut out), error);
    }
    assert_eq!(
        ssao.render(&good, &mut scratch[1..], &mut out),
        length("scratch", 48, 47)
    );
    assert_eq!(
        ssao.render(&good, &mut scratch, &mut out[1..]),
        length("out", 48, 47)
    );
    assert_eq!(
        ssao.occlusion_rows(&good, 1..3, &mut out),
        length("out", 16, 48)
    );
    assert_eq!(ssao.occlusion_rows(&good, 1..7, &mut out), Err(Error::Rows));
    assert_eq!(
        ssao.blur_rows(&good, &[0.0; 8], 0..6, &mut out),
        length("input", 48, 8)
    );
    assert!(matches!(
        ssao.upsample_rows(&good, &[0.0; 48], 0..6, &mut out),
        Err(Error::Setting {
            name: "half_resolution",
            ..
        })
    ));
    assert_eq!((scratch, out), ([7.0; 48], [7.0; 48]));
    assert_eq!(ssao.occlusion_rows(&good, 6..6, &mut []), Ok(()));
}

#[test]
fn bad_settings_are_named() {
    type Change = fn(&mut Settings);
    let changes: [(&str, Change); 11] = [
        ("radius", |settings| settings.radius = 0.0),
        ("radius", |settings| settings.radius = f32::NAN),
        ("intensity", |settings| settings.intensity = -1.0),
        ("scale", |settings| settings.scale = f32::INFINITY),
        ("bias", |settings| settings.bias = 1.5),
        ("depth_bits", |settings| settings.depth_bits = Some(0)),
        ("depth_bits", |settings| settings.depth_bits = Some(33)),
        ("range", |settings| settings.range = 0.0),
        ("extra_radii", |settings| settings.extra_radii[2] = -1.0),
        ("directions", |settings| {
            settings.directions = Directions::Fixed(7)
        }),
        ("directions", |settings| {
            settings.directions = Directions::ByDistance { far: 0.0 }
        }),
    ];
    for (field, change) in changes {
        let mut settings = Settings::new(Preset::Low, 1.0);
        change(&mut settings);
        let error = Ssao::new(
            &settings,
            &Camera::perspective(4, 4).projection,
            Clip::WEBGPU,
            4,
            4,
        )
        .unwrap_err();
        assert!(
            error.to_string().starts_with(&format!("`{field}` must be")),
            "{error}"
        );
    }
}

#[test]
fn bad_cameras_and_sizes_are_refused() {
    let (settings, good) = (
        Settings::new(Preset::Low, 1.0),
        Camera::perspective(4, 4).projection,
    );
    for (projection, clip) in [
        (Mat4::ZERO, Clip::WEBGPU),
        (Mat4::NAN, Clip::WEBGPU),
        (good.transpose(), Clip::WEBGPU),
        (good * Mat4::from_rotation_y(0.1), Clip::WEBGPU),
        (good, Clip::WEBGPU.reversed_depth()),
        (good, Clip::WEBGPU.left_handed()),
    ] {
        assert_eq!(
            Ssao::new(&settings, &projection, clip, 4, 4),
            Err(Error::Projection)
        );
    }
    for (width, height) in [(0, 4), (4, 16_385), (usize::MAX, usize::MAX)] {
        assert_eq!(
            Ssao::new(&settings, &good, Clip::WEBGPU, width, height),
            Err(Error::ImageSize)
        );
    }
}
