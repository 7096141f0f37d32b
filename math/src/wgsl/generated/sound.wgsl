// Recorded from the Rust formulas by scripts/record-wgsl. Edit those, not this.

// The gain at `range` under the OpenAL distance model of this name.
fn sound_gain_inverse(reference_distance: f32, max_distance: f32, rolloff: f32, range: f32) -> f32 {
    let s_1 = max(range - reference_distance, 0.0f) * rolloff;
    let s_2 = reference_distance / max(reference_distance + s_1, 1.1754944e-38f);
    return select(s_2, 1.0f, s_1 == 0.0f);
}

// The gain at `range` under the OpenAL distance model of this name.
fn sound_gain_inverse_clamped(reference_distance: f32, max_distance: f32, rolloff: f32, range: f32) -> f32 {
    return sound_gain_inverse(reference_distance, 0.0f, rolloff, min(range, max_distance));
}

// The gain at `range` under the OpenAL distance model of this name.
fn sound_gain_linear(reference_distance: f32, max_distance: f32, rolloff: f32, range: f32) -> f32 {
    let s_1 = max(range - reference_distance, 0.0f) * rolloff;
    let s_2 = min(max_distance - reference_distance, 8.507059e37f);
    let is_1 = 1.1754944e-38f <= s_2;
    let s_3 = select(1.0f, max(1.0f - s_1 / select(1.0f, s_2, is_1), 0.0f), is_1);
    return select(s_3, 1.0f, s_1 == 0.0f);
}

// The gain at `range` under the OpenAL distance model of this name.
fn sound_gain_linear_clamped(reference_distance: f32, max_distance: f32, rolloff: f32, range: f32) -> f32 {
    return sound_gain_linear(reference_distance, max_distance, rolloff, min(range, max_distance));
}

// The gain at `range` under the OpenAL distance model of this name.
fn sound_gain_exponent(reference_distance: f32, max_distance: f32, rolloff: f32, range: f32) -> f32 {
    if max(range - reference_distance, 0.0f) * rolloff == 0.0f {
        return 1.0f;
    }
    let s_1 = reference_distance / max(max(range, reference_distance), 1.1754944e-38f);
    let is_1 = s_1 == 0.0f && 0.0f < rolloff;
    let s_2 = log2(select(s_1, 1.0f, is_1 || rolloff == 0.0f)) * rolloff;
    return select(exp2(s_2), 0.0f, is_1);
}

// The gain at `range` under the OpenAL distance model of this name.
fn sound_gain_exponent_clamped(reference_distance: f32, max_distance: f32, rolloff: f32, range: f32) -> f32 {
    return sound_gain_exponent(reference_distance, 0.0f, rolloff, min(range, max_distance));
}

// The gain of a source that faces `direction`. The angles are the full widths of its cones.
fn sound_cone_gain(inner_angle: f32, outer_angle: f32, outer_gain: f32, direction: vec3f, to_listener: vec3f) -> f32 {
    let s_1 = vec3_angle_between(direction, to_listener) * 2.0f - inner_angle;
    let s_2 = max(outer_angle - inner_angle, 1.1754944e-38f);
    let s_3 = min(max(s_1, 0.0f), s_2) / s_2;
    return 1.0f - s_3 + outer_gain * s_3;
}

// The factor by which motion changes the pitch.
fn sound_doppler_pitch(speed_of_sound: f32, factor: f32, to_listener: vec3f, source_velocity: vec3f, listener_velocity: vec3f) -> f32 {
    let v_1 = vec3_normalize_or(to_listener, vec3f(0.0f)) * factor;
    let s_1 = max(speed_of_sound - vec3_dot(listener_velocity, v_1), 0.0f);
    let s_2 = max(speed_of_sound - vec3_dot(source_velocity, v_1), speed_of_sound * 0.01f);
    return s_1 / s_2;
}

// The unit direction of `source` for a listener at `position`: x right, y up, -z ahead.
fn sound_direction_to(position: vec3f, forward: vec3f, up: vec3f, source: vec3f) -> vec3f {
    let basis_1 = helper_basis(-forward, up);
    return mat3_mul_vec3(
        mat3x3f(vec3f(basis_1[0].x, basis_1[1].x, basis_1[2].x), vec3f(basis_1[0].y, basis_1[1].y, basis_1[2].y), vec3f(basis_1[0].z, basis_1[1].z, basis_1[2].z)),
        vec3_normalize_or(source - position, vec3f(0.0f)),
    );
}
