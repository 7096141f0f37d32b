// Recorded from the Rust formulas by scripts/record-wgsl. Edit those, not this.

// The sine and the cosine. The built-ins may be off by 2^-11, and by anything beyond ±π.
fn real_sin_cos(angle: f32) -> vec2f {
    let s_1 = min(max(angle, -4194304.0f), 4194304.0f);
    let s_2 = round(s_1 * 0.63661975f);
    let s_3 = s_1 - s_2 * 1.5703125f - s_2 * 0.0004837513f - s_2 * 7.54979e-8f;
    let s_4 = s_3 * s_3;
    let s_5 = (-0.00019507846f * s_4 + 0.008332106f) * s_4 - 0.16666654f;
    let s_6 = s_3 + s_3 * s_4 * s_5;
    let s_7 = (2.4432102e-5f * s_4 - 0.0013887308f) * s_4 + 0.041666646f;
    let s_8 = 1.0f + s_4 * (s_7 * s_4 - 0.5f);
    let s_9 = s_2 - round(s_2 * 0.25f) * 4.0f;
    let s_10 = abs(s_9);
    let s_11 = s_9 * (2.0f - s_10);
    let s_12 = 1.0f - s_10;
    return vec2f(s_6 * s_12 + s_8 * s_11, s_8 * s_12 - s_6 * s_11);
}

// The sine.
fn real_sin(angle: f32) -> f32 {
    return real_sin_cos(angle).x;
}

// The cosine.
fn real_cos(angle: f32) -> f32 {
    return real_sin_cos(angle).y;
}

// The tangent.
fn real_tan(angle: f32) -> f32 {
    let sin_cos_1 = real_sin_cos(angle);
    return sin_cos_1.x / sin_cos_1.y;
}

// The angle of the point (x, y), from -π to π. It is defined on both axes, and is 0 at the origin.
fn real_atan2(y: f32, x: f32) -> f32 {
    let s_1 = abs(y);
    let s_2 = abs(x);
    let s_3 = max(s_2, s_1);
    let s_4 = min(s_1, s_2) / select(s_3, 1.0f, s_3 == 0.0f);
    let s_5 = s_4 * s_4;
    let s_6 = ((0.0029203598f * s_5 - 0.01636652f) * s_5 + 0.043209426f) * s_5;
    let s_7 = ((s_6 - 0.075519934f) * s_5 + 0.10665893f) * s_5 - 0.14211024f;
    let s_8 = s_4 * s_5 * ((s_7 * s_5 + 0.19993769f) * s_5 - 0.33333153f);
    let s_9 = s_4 + s_8;
    let v_1 = select(vec2f(s_9, 0.0f), vec2f(-s_9, 3.1415927f), x < 0.0f);
    let s_10 = select(v_1.y + v_1.x, 1.5707964f - v_1.x, s_2 < s_1);
    return select(s_10, -s_10, y < 0.0f);
}

// The arcsine. Arguments beyond ±1 count as ±1.
fn real_asin(x: f32) -> f32 {
    return real_atan2(x, sqrt(max((1.0f - x) * (1.0f + x), 0.0f)));
}

// The arccosine. Arguments beyond ±1 count as ±1.
fn real_acos(x: f32) -> f32 {
    return real_atan2(sqrt(max((1.0f - x) * (1.0f + x), 0.0f)), x);
}
