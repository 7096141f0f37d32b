//! Gain, pitch and direction, against the formulas of OpenAL 1.1.

use isoquat_math::Vector3;
use isoquat_math::sound::{Attenuation, Cone, DistanceModel, Doppler, Listener};

use super::{ABSOLUTE, RELATIVE, absolute, claim, distance, relative};
use crate::accuracy::exact::{Exact, Vector};
use crate::accuracy::wide::Wide;
use crate::accuracy::{Claim, Number, largest};

fn saturate(x: Wide) -> Wide {
    if x < Wide::ZERO {
        Wide::ZERO
    } else if x > Wide::ONE {
        Wide::ONE
    } else {
        x
    }
}

/// The claims of this family.
pub fn all<T: Number>() -> Vec<Claim<T>> {
    vec![
        claim(
            "`Attenuation::gain`, roll-off up to 8",
            1e-6,
            ABSOLUTE,
            |i| {
                let reference: T = i.positive(-20.0, 20.0);
                let [max_distance, range] =
                    [(); 2].map(|()| reference * (T::ONE + i.positive(-20.0, 30.0)));
                let attenuation = Attenuation {
                    reference_distance: reference,
                    max_distance,
                    rolloff: i.positive(-12.0, 3.0),
                };
                let [reference, max, rolloff, d] =
                    [reference, max_distance, attenuation.rolloff, range].map(T::exact);
                let truths = [
                    (
                        DistanceModel::Inverse,
                        reference / (reference + rolloff * (d - reference)),
                    ),
                    (
                        DistanceModel::Linear,
                        Wide::ONE - rolloff * (d - reference) / (max - reference),
                    ),
                    (
                        DistanceModel::Exponent,
                        (-rolloff * (d / reference).ln()).exp(),
                    ),
                ];
                largest(truths.map(|(model, truth)| {
                    absolute(attenuation.gain(model, range), saturate(truth))
                }))
            },
        ),
        claim(
            "`Cone::gain`",
            2e-6,
            "absolute, times the difference of the angles",
            |i| {
                let ((axis, to_listener), inner_angle): ((Vector3<T>, _), T) =
                    (i.unit_vectors(), i.within(0.0, 4.0));
                let cone = Cone {
                    inner_angle,
                    outer_angle: inner_angle + i.within(0.01, 2.28),
                    outer_gain: i.fraction(),
                };
                let width = cone.outer_angle.exact() - inner_angle.exact();
                let outside = saturate(
                    (axis.exact().angle(to_listener.exact()) * 2.0 - inner_angle.exact()) / width,
                );
                absolute(
                    cone.gain(axis, to_listener),
                    Wide::ONE + (cone.outer_gain.exact() - 1.0) * outside,
                ) * width.size()
            },
        ),
        claim(
            "`Doppler::pitch`, up to half the speed of sound",
            1e-6,
            RELATIVE,
            |i| {
                let doppler = Doppler::<T> {
                    speed_of_sound: i.within(256.0, 400.0),
                    factor: i.fraction(),
                };
                let [offset, source, listener]: [Vector3<T>; 3] =
                    [(); 3].map(|()| i.vector(3.0, 7.0));
                let closing = |v: Vector3<T>| {
                    doppler.speed_of_sound.exact()
                        - v.exact().dot(offset.exact().unit()) * doppler.factor.exact()
                };
                relative(
                    doppler.pitch(offset, source, listener),
                    closing(listener) / closing(source),
                )
            },
        ),
        claim(
            "`Listener::direction_to`, `up` at least 30° away",
            1e-6,
            ABSOLUTE,
            |i| {
                let (head, tilt) = (i.raw_rotation(), Wide::PI * i.between(-60.0, 60.0) / 180.0);
                let (forward, up) = (
                    i.rounded(head.rotate(-Vector::axis(2))),
                    i.rounded(
                        head.times(Vector::axis(0).turn(tilt))
                            .rotate(Vector::axis(1)),
                    ),
                );
                let listener = Listener::<T> {
                    position: i.vector(-4.0, 8.0),
                    forward,
                    up,
                    ..Listener::default()
                };
                let source: Vector3<T> = i.vector(-4.0, 8.0);
                distance(
                    listener.direction_to(source),
                    head.conjugate()
                        .rotate((source.exact() - listener.position.exact()).unit()),
                )
            },
        ),
    ]
}
