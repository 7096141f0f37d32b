// Recorded from the Rust formulas by `cargo regenerate wgsl`. Edit those, not this.

// The sine and the cosine. The built-ins may be off by 2^-11, and by anything beyond ±π.
// @range(angle, -8192, 8192)
fn real_sin_cos(angle: f32) -> vec2f {
    let angle_2 = clamp(angle, -4194304.0f, 4194304.0f);
    let quarters = round(angle_2 * 0.63661975f);
    let coarse = min(angle_2 - quarters * 1.5703125f, 4096.0f);
    let fine = min(coarse - quarters * 0.0004837513f, 4.0f);
    let rest = fine - quarters * 7.54979e-8f;
    let square = rest * rest;
    let sin_ = rest
        + rest * square * ((-0.00019507846f * square + 0.008332106f) * square - 0.16666654f);
    let cos_ = 1.0f
        + square
            * (((2.4432102e-5f * square - 0.0013887308f) * square + 0.041666646f) * square - 0.5f);
    let quadrant = min(quarters - round(quarters * 0.25f) * 4.0f, 4.0f);
    let size = abs(quadrant);
    let turn_sin = quadrant * (2.0f - size);
    let turn_cos = 1.0f - size;
    return vec2f(sin_ * turn_cos + cos_ * turn_sin, cos_ * turn_cos - sin_ * turn_sin);
}

// The sine.
// @range(angle, -8192, 8192)
fn real_sin(angle: f32) -> f32 {
    return real_sin_cos(angle).x;
}

// The cosine.
// @range(angle, -8192, 8192)
fn real_cos(angle: f32) -> f32 {
    return real_sin_cos(angle).y;
}

// The tangent.
// @range(angle, -8192, 8192)
fn real_tan(angle: f32) -> f32 {
    let sin_cos = real_sin_cos(angle);
    return sin_cos.x / sin_cos.y;
}

// The angle of the point (x, y), from -π to π. It is defined on both axes, and is 0 at the origin.
fn real_atan2(y: f32, x: f32) -> f32 {
    let rise = abs(y);
    let run = abs(x);
    let long = max(run, rise);
    let slope = min(rise, run) / select(long, 1.0f, long == 0.0f);
    let square = slope * slope;
    let product = (
        (((0.0029203598f * square - 0.01636652f) * square + 0.043209426f) * square - 0.075519934f)
            * square
            + 0.10665893f
    )
        * square;
    let from_axis = slope
        + slope
            * square
            * (((product - 0.14211024f) * square + 0.19993769f) * square - 0.33333153f);
    let leftward = x < 0.0f;
    let signed = select(from_axis, -from_axis, leftward);
    let shallow = select(0.0f, 3.1415927f, leftward) + signed;
    let angle = select(shallow, 1.5707964f - signed, run < rise);
    return select(angle, -angle, y < 0.0f);
}

// The arcsine. Arguments beyond ±1 count as ±1.
fn real_asin(x: f32) -> f32 {
    let size = min(abs(x), 1.0f);
    return real_atan2(x, sqrt(min(1.0f - size, 2.0f) * (1.0f + size)));
}

// The arccosine. Arguments beyond ±1 count as ±1.
fn real_acos(x: f32) -> f32 {
    let size = min(abs(x), 1.0f);
    return real_atan2(sqrt(min(1.0f - size, 2.0f) * (1.0f + size)), x);
}
