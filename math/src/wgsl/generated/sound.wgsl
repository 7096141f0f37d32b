// Recorded from the Rust formulas by `cargo regenerate wgsl`. Edit those, not this.

// The gain at `range` under the OpenAL distance model of this name.
// @range(reference_distance, 0, 1000000000) @range(max_distance, 0, 1000000000) @range(rolloff, 0, 1000)
// @range(range, 0, 1000000000)
fn sound_gain_inverse(reference_distance: f32, max_distance: f32, rolloff: f32, range: f32) -> f32 {
    let fade = max(range - reference_distance, 0.0f) * rolloff;
    let gain = reference_distance / max(reference_distance + fade, 1.1754944e-38f);
    return select(gain, 1.0f, fade == 0.0f || reference_distance < 1.1754944e-38f);
}

// The gain at `range` under the OpenAL distance model of this name.
// @range(reference_distance, 0, 1000000000) @range(max_distance, 0, 1000000000) @range(rolloff, 0, 1000)
// @range(range, 0, 1000000000)
fn sound_gain_inverse_clamped(
    reference_distance: f32,
    max_distance: f32,
    rolloff: f32,
    range: f32,
) -> f32 {
    let distance_ = min(range, max_distance);
    let fade = max(distance_ - reference_distance, 0.0f) * rolloff;
    let gain = reference_distance / max(reference_distance + fade, 1.1754944e-38f);
    return select(gain, 1.0f, fade == 0.0f || reference_distance < 1.1754944e-38f);
}

// The gain at `range` under the OpenAL distance model of this name.
// @range(reference_distance, 0, 1000000000) @range(max_distance, 0, 1000000000) @range(rolloff, 0, 1000)
// @range(range, 0, 1000000000)
fn sound_gain_linear(reference_distance: f32, max_distance: f32, rolloff: f32, range: f32) -> f32 {
    let fade = max(range - reference_distance, 0.0f) * rolloff;
    let range_2 = min(max_distance - reference_distance, 8.507059e37f);
    let has_range = range_2 >= 1.1754944e-38f;
    let loss = min(fade, range_2) / select(1.0f, range_2, has_range);
    let gain = select(1.0f, max(1.0f - loss, 0.0f), has_range);
    return select(gain, 1.0f, fade == 0.0f);
}

// The gain at `range` under the OpenAL distance model of this name.
// @range(reference_distance, 0, 1000000000) @range(max_distance, 0, 1000000000) @range(rolloff, 0, 1000)
// @range(range, 0, 1000000000)
fn sound_gain_linear_clamped(
    reference_distance: f32,
    max_distance: f32,
    rolloff: f32,
    range: f32,
) -> f32 {
    let distance_ = min(range, max_distance);
    let fade = max(distance_ - reference_distance, 0.0f) * rolloff;
    let range_2 = min(max_distance - reference_distance, 8.507059e37f);
    let has_range = range_2 >= 1.1754944e-38f;
    let loss = min(fade, range_2) / select(1.0f, range_2, has_range);
    let gain = select(1.0f, max(1.0f - loss, 0.0f), has_range);
    return select(gain, 1.0f, fade == 0.0f);
}

// The gain at `range` under the OpenAL distance model of this name.
// @range(reference_distance, 0, 1000000000) @range(max_distance, 0, 1000000000) @range(rolloff, 0, 1000)
// @range(range, 0, 1000000000)
fn sound_gain_exponent(
    reference_distance: f32,
    max_distance: f32,
    rolloff: f32,
    range: f32,
) -> f32 {
    let fade = max(range - reference_distance, 0.0f) * rolloff;
    if fade == 0.0f || reference_distance < 1.1754944e-38f {
        return 1.0f;
    }
    let quotient = reference_distance / max(max(range, reference_distance), 1.1754944e-38f);
    let vanishes = quotient == 0.0f && rolloff > 0.0f;
    let power = exp2(log2(select(quotient, 1.0f, vanishes || rolloff == 0.0f)) * rolloff);
    return select(power, 0.0f, vanishes);
}

// The gain at `range` under the OpenAL distance model of this name.
// @range(reference_distance, 0, 1000000000) @range(max_distance, 0, 1000000000) @range(rolloff, 0, 1000)
// @range(range, 0, 1000000000)
fn sound_gain_exponent_clamped(
    reference_distance: f32,
    max_distance: f32,
    rolloff: f32,
    range: f32,
) -> f32 {
    let distance_ = min(range, max_distance);
    let fade = max(distance_ - reference_distance, 0.0f) * rolloff;
    if fade == 0.0f || reference_distance < 1.1754944e-38f {
        return 1.0f;
    }
    let quotient = reference_distance / max(max(distance_, reference_distance), 1.1754944e-38f);
    let vanishes = quotient == 0.0f && rolloff > 0.0f;
    let power = exp2(log2(select(quotient, 1.0f, vanishes || rolloff == 0.0f)) * rolloff);
    return select(power, 0.0f, vanishes);
}

// The gain of a source that faces `direction`. The angles are the full widths of its cones.
// @range(inner_angle, 0, 6.3) @range(outer_angle, 0, 6.3) @range(outer_gain, 0, 1)
fn sound_cone_gain(
    inner_angle: f32,
    outer_angle: f32,
    outer_gain: f32,
    direction: vec3f,
    to_listener: vec3f,
) -> f32 {
    let past_inner = max(vec3_angle_between(direction, to_listener) * 2.0f - inner_angle, 0.0f);
    let width = max(outer_angle - inner_angle, 1.1754944e-38f);
    let outside = min(past_inner, width) / width;
    return 1.0f - outside + outer_gain * outside;
}

// The factor by which motion changes the pitch.
fn sound_doppler_pitch(
    speed_of_sound: f32,
    factor: f32,
    to_listener: vec3f,
    source_velocity: vec3f,
    listener_velocity: vec3f,
) -> f32 {
    let along = vec3_normalize_or_zero(to_listener) * factor;
    let arriving = max(speed_of_sound - dot(listener_velocity, along), 0.0f);
    return arriving / max(speed_of_sound - dot(source_velocity, along), speed_of_sound * 0.01f);
}

// The unit direction of `source` for a listener at `position`: x right, y up, -z ahead.
fn sound_direction_to(position: vec3f, forward: vec3f, up: vec3f, source: vec3f) -> vec3f {
    return transpose(helper_basis(-forward, up)) * vec3_normalize_or_zero(source - position);
}
