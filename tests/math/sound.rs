//! Positional sound, against figures measured from OpenAL Soft 1.19.1.

use isoquat_math::Vec3;
use isoquat_math::sound::DistanceModel::*;
use isoquat_math::sound::{Attenuation, Cone, DistanceModel, Doppler, Heard, Listener, Source};

use crate::assert_near;

fn hear(source: Source, model: DistanceModel) -> Heard {
    Listener::default().hear(&source, model, Doppler::default())
}

#[test]
fn gain_by_distance() {
    let attenuation = Attenuation {
        reference_distance: 2.0,
        max_distance: 20.0,
        rolloff: 0.5,
    };
    let gain = |model, distance| {
        hear(
            Source {
                attenuation,
                ..Source::at(Vec3::X * distance)
            },
            model,
        )
        .gain
    };
    for (plain, clamped, [at_6, at_36, clamped_at_36]) in [
        (Inverse, InverseClamped, [0.5, 0.1053, 0.1818]),
        (Linear, LinearClamped, [0.8889, 0.0556, 0.5]),
        (Exponent, ExponentClamped, [0.5774, 0.2357, 0.3162]),
        (None, None, [1.0; 3]),
    ] {
        for model in [plain, clamped] {
            assert_eq!([gain(model, 0.0), gain(model, 1.0)], [1.0; 2]);
            assert_near!(gain(model, 6.0), at_6, 5e-5);
        }
        assert_near!(gain(plain, 36.0), at_36, 5e-5);
        assert_near!(gain(clamped, 36.0), clamped_at_36, 5e-5);
    }
    assert_eq!(gain(Linear, 100.0), 0.0);
}

#[test]
fn gain_off_the_axis() {
    let cone = Cone {
        inner_angle: 60f32.to_radians(),
        outer_angle: 180f32.to_radians(),
        outer_gain: 0.2,
    };
    for (degrees, gain) in [(20f32, 1.0), (45.0, 0.8), (70.0, 0.4667), (95.0, 0.2)] {
        let direction = Vec3::Z.rotate_y(degrees.to_radians()) * 3.0;
        assert_near!(
            hear(
                Source {
                    cone,
                    direction,
                    ..Source::at(Vec3::NEG_Z)
                },
                None
            )
            .gain,
            gain,
            5e-5
        );
    }
}

#[test]
fn pitch_on_approach() {
    let source = Source::at(Vec3::X * 10.0);
    assert_near!(
        hear(
            Source {
                velocity: Vec3::NEG_X * 30.0,
                ..source
            },
            None
        )
        .pitch,
        1.095,
        1e-3
    );
    let listener = Listener {
        velocity: Vec3::X * 30.0,
        ..Listener::default()
    };
    assert_near!(
        listener.hear(&source, None, Doppler::default()).pitch,
        1.087,
        1e-3
    );
    assert_eq!(
        hear(
            Source {
                velocity: Vec3::Y * 30.0,
                ..source
            },
            None
        )
        .pitch,
        1.0
    );
}

#[test]
fn degenerate_sources_give_usable_numbers() {
    let heard = hear(
        Source {
            velocity: Vec3::X,
            direction: Vec3::X,
            ..Source::at(Vec3::ZERO)
        },
        Inverse,
    );
    assert_eq!(
        (heard.gain, heard.pitch, heard.direction),
        (1.0, 1.0, Vec3::ZERO)
    );
    assert_near!(
        hear(
            Source {
                velocity: Vec3::NEG_X * 1000.0,
                ..Source::at(Vec3::X)
            },
            None
        )
        .pitch,
        100.0,
        1e-4
    );
    for model in [
        Inverse,
        InverseClamped,
        Linear,
        LinearClamped,
        Exponent,
        ExponentClamped,
    ] {
        for bits in 0..16 {
            let [reference_distance, max_distance, rolloff, distance] =
                [0, 1, 2, 3].map(|bit| [0.0, 3.0f32][bits >> bit & 1]);
            let attenuation = Attenuation {
                reference_distance,
                max_distance,
                rolloff,
            };
            assert!(
                (0.0..=1.0).contains(&attenuation.gain(model, distance)),
                "{model:?} {attenuation:?} {distance}"
            );
        }
    }
}

#[test]
fn gain_near_the_source_and_with_no_reference_distance() {
    let models = [
        Inverse,
        InverseClamped,
        Linear,
        LinearClamped,
        Exponent,
        ExponentClamped,
    ];
    // The reference, the maximum, the roll-off, the distance, and the gain behind the cone.
    for (
        [
            reference_distance,
            max_distance,
            rolloff,
            distance,
            outer_gain,
        ],
        gains,
    ) in [
        ([0.0, 20.0, 1.0, 1.0, 1.0], [1.0, 1.0, 0.95, 0.95, 1.0, 1.0]),
        ([0.0, 20.0, 1.0, 30.0, 1.0], [1.0, 1.0, 0.0, 0.0, 1.0, 1.0]),
        (
            [2.0, 20.0, 1.0, 1.0, 0.25],
            [0.5, 0.25, 0.2639, 0.25, 0.5, 0.25],
        ),
        (
            [2.0, 20.0, 0.5, 1.0, 0.25],
            [0.3333, 0.25, 0.2569, 0.25, 0.3536, 0.25],
        ),
        (
            [2.0, 20.0, 1.0, 0.25, 0.25],
            [1.0, 0.25, 0.2743, 0.25, 1.0, 0.25],
        ),
        (
            [2.0, 20.0, 3.0, 1.0, 0.25],
            [0.25, 0.25, 0.2917, 0.25, 1.0, 0.25],
        ),
        (
            [2.0, 20.0, 3.0, 1.5, 0.125],
            [0.5, 0.125, 0.1354, 0.125, 0.2963, 0.125],
        ),
        (
            [4.0, 2.0, 1.0, 6.0, 1.0],
            [0.6667, 1.0, 1.0, 1.0, 0.6667, 1.0],
        ),
        (
            [2.0, 2.0, 1.0, 1.0, 0.25],
            [0.5, 0.25, 0.25, 0.25, 0.5, 0.25],
        ),
    ] {
        let source = Source {
            attenuation: Attenuation {
                reference_distance,
                max_distance,
                rolloff,
            },
            cone: Cone {
                inner_angle: 0.5,
                outer_angle: 1.0,
                outer_gain,
            },
            direction: Vec3::NEG_Z,
            ..Source::at(Vec3::NEG_Z * distance)
        };
        for (model, gain) in models.into_iter().zip(gains) {
            let heard = hear(source, model).gain;
            assert!((heard - gain).abs() < 5e-5, "{model:?} {source:?}: {heard}");
        }
    }
}
