// Recorded from the Rust formulas by `cargo regenerate wgsl`. Edit those, not this.

// A power of two that brings the square of `largest` into range.
fn helper_rescaling(largest: f32) -> f32 {
    let shrink = select(1.0f, 3.2311743e-27f, largest > 7.0368744e13f);
    return select(shrink, 1.2676506e30f, largest < 1.4210855e-14f);
}

// `v`, scaled exactly so that its square is in range.
fn helper_rescaled(v: vec3f) -> vec3f {
    return v * helper_rescaling(max(max(abs(v.x), abs(v.y)), abs(v.z)));
}

// The length, for any size of `v`.
fn helper_hypot(v: vec3f) -> f32 {
    let factor = helper_rescaling(max(max(abs(v.x), abs(v.y)), abs(v.z)));
    return vec3_length(v * factor) / factor;
}

// The unit vector along `v`, or `fallback` if `v` is exactly zero.
fn helper_direction_or(v: vec3f, fallback: vec3f) -> vec3f {
    let vector = helper_rescaled(v);
    let square = dot(vector, vector);
    return select(
        vector * (1.0f / sqrt(max(square, 1.1754944e-38f))),
        fallback,
        all(v == vec3f(0.0f)),
    );
}

// The angles about x, y and z. Every order of three different axes is this one with the axes swapped.
// @unit(q)
fn helper_to_xyz(q: vec4f) -> vec3f {
    let sum = min(q.wx + q.yz, vec2f(4.0f));
    let difference = min(q.wx - q.yz, vec2f(4.0f));
    let cos_squared = dot(sum, sum) * dot(difference, difference);
    let is_locked = cos_squared < 1.1368684e-13f;
    let sin_ = (q.w * q.y + q.x * q.z) * 2.0f;
    let longer = select(difference, sum, sin_ > 0.0f);
    let sum_2 = select(sum, longer, is_locked);
    let difference_2 = select(difference, longer, is_locked);
    let xx = sum_2.x * difference_2.x;
    let yy = sum_2.y * difference_2.y;
    let yx = sum_2.y * difference_2.x;
    let xy = sum_2.x * difference_2.y;
    let cos_ = sqrt(select(cos_squared, 0.0f, is_locked));
    return vec3f(
        real_atan2(yx + xy, xx - yy),
        real_atan2(sin_, cos_),
        real_atan2(yx - xy, xx + yy),
    );
}

// The angles about x, y and x. Every order that repeats an axis is this one with the axes swapped.
// @unit(q)
fn helper_to_xyx(q: vec4f) -> vec3f {
    let cos_ = vec2_length(q.wx);
    let sin_ = vec2_length(q.yz);
    let is_locked = min(cos_, sin_) < 8.6736174e-19f;
    let longer = select(q.yz, q.wx, sin_ < cos_);
    let sum = select(q.wx, longer, is_locked);
    let difference = select(q.yz, longer, is_locked);
    let xx = sum.x * difference.x;
    let yy = sum.y * difference.y;
    let yx = sum.y * difference.x;
    let xy = sum.x * difference.y;
    return vec3f(
        real_atan2(yx + xy, xx - yy),
        real_atan2(sin_, cos_) * 2.0f,
        real_atan2(yx - xy, xx + yy),
    );
}

// The plane of `equation` with a unit normal, or one that bounds nothing if its normal is within `noise`.
fn helper_bounding_plane(equation: vec4f, noise: f32) -> vec4f {
    let largest = max(max(abs(equation.x), abs(equation.y)), abs(equation.z));
    let factor = helper_rescaling(largest);
    let product = equation.xyz * factor;
    let length_ = max(vec3_length(product), 1.1754944e-38f);
    return select(
        vec4f(product / length_, equation.w / length_ * factor),
        vec4f(0.0f, 0.0f, 0.0f, 3.4028234663852886e38f),
        largest <= noise,
    );
}

// The rotation from `a` to `b` in the axes of `a`, accurate when they are close.
// @unit(a) @unit(b)
fn helper_turn_to(a: vec4f, b: vec4f) -> vec4f {
    let cos_ = vec4_dot(a, b);
    let offset = min(b - a * select(1.0f, -1.0f, cos_ < 0.0f), vec4f(4.0f));
    return vec4f(quat_mul_quat(quat_conjugate(a), offset).xyz, cos_);
}

// The orthonormal basis with its z axis along `z` and its y axis towards `up`.
fn helper_basis(z: vec3f, up: vec3f) -> mat3x3f {
    let x = cross(up, z);
    let x_squared = dot(x, x);
    let z_squared = dot(z, z);
    let up_squared = dot(up, up);
    let is_ordinary = z_squared * up_squared * 0.0625f < x_squared
        && min(x_squared, min(z_squared, up_squared)) > 2.019484e-28f;
    let z_2 = helper_direction_or(z, vec3f(0.0f, 0.0f, 1.0f));
    let x_2 = cross(helper_direction_or(up, vec3f(0.0f)), z_2);
    let is_lost = dot(x_2, x_2) <= 2.2737368e-13f;
    let stand_in = select(vec3f(0.0f, 1.0f, 0.0f), vec3f(1.0f, 0.0f, 0.0f), abs(z_2.x) < 0.75f);
    let chosen = select(x_2, stand_in, is_lost);
    let difference = chosen - z_2 * dot(chosen, z_2);
    let chosen_2 = select(
        difference * (1.0f / vec3_length(difference)),
        x * (1.0f / sqrt(x_squared)),
        is_ordinary,
    );
    let chosen_3 = select(z_2, z * (1.0f / sqrt(z_squared)), is_ordinary);
    return mat3x3f(chosen_2, cross(chosen_3, chosen_2), chosen_3);
}
