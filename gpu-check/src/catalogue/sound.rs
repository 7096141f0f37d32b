//! Positional sound, for games that mix many sources in a compute shader.

use std::f32::consts::PI;

use isoquat_math::sound::{Attenuation, Cone, DistanceModel, Doppler, Listener};
use isoquat_math::{Vec3, Vector3};

use crate::{Check, Inputs};

const MODELS: [(&str, DistanceModel); 6] = [
    ("inverse", DistanceModel::Inverse),
    ("inverse_clamped", DistanceModel::InverseClamped),
    ("linear", DistanceModel::Linear),
    ("linear_clamped", DistanceModel::LinearClamped),
    ("exponent", DistanceModel::Exponent),
    ("exponent_clamped", DistanceModel::ExponentClamped),
];

fn gain((name, model): (&str, DistanceModel)) -> Check {
    let mut checks = formulas! { i =>
        /// The gain at `range` under the OpenAL distance model of this name.
        gain(reference_distance: T, max_distance: T, rolloff: T, range: T) =
            Attenuation { reference_distance, max_distance, rolloff }.gain(model, range),
            (i.range(0.0, 5.0), i.range(5.0, 50.0), i.range(0.0, 2.0), i.range(0.0, 80.0));
    };
    checks.remove(0).named(&format!("sound_gain_{name}"))
}

fn velocity(inputs: &mut Inputs) -> Vec3 {
    let fastest = if inputs.is_hard() { 700.0 } else { 100.0 };
    inputs.direction() * inputs.range(0.0, fastest)
}

pub(super) fn checks() -> Vec<Check> {
    let others = formulas! { i =>
        /// The gain of a source that faces `direction`. The angles are the full widths of its cones.
        sound_cone_gain(inner_angle: T, outer_angle: T, outer_gain: T, direction: Vector3<T>, to_listener: Vector3<T>) =
            Cone { inner_angle, outer_angle, outer_gain }.gain(direction, to_listener),
            (i.range(0.0, PI), i.range(PI, 2.0 * PI), i.fraction(), i.direction(), i.vec3());
        /// The factor by which motion changes the pitch.
        sound_doppler_pitch(speed_of_sound: T, factor: T, to_listener: Vector3<T>, source_velocity: Vector3<T>, listener_velocity: Vector3<T>) =
            Doppler { speed_of_sound, factor }.pitch(to_listener, source_velocity, listener_velocity),
            (i.range(300.0, 400.0), i.range(0.0, 2.0), i.vec3(), velocity(i), velocity(i));
        /// The unit direction of `source` for a listener at `position`: x right, y up, -z ahead.
        sound_direction_to(position: Vector3<T>, forward: Vector3<T>, up: Vector3<T>, source: Vector3<T>) =
            Listener { position, forward, up, ..Listener::default() }.direction_to(source),
            (i.vec3(), i.direction(), i.direction(), i.vec3());
    };
    MODELS.into_iter().map(gain).chain(others).collect()
}
