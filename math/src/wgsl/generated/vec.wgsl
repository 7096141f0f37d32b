// Recorded from the Rust formulas by `cargo regenerate wgsl`. Edit those, not this.

// The dot product.
fn vec2_dot(a: vec2f, b: vec2f) -> f32 {
    return dot(a, b);
}

// The length.
fn vec2_length(v: vec2f) -> f32 {
    return sqrt(dot(v, v));
}

// The unit vector along `v`, which must not be zero. Beyond a length of 1e19, use `normalize_or`.
fn vec2_normalize(v: vec2f) -> vec2f {
    let square = dot(v, v);
    let all_hold = square > 2.019484e-28f && square < 4.9517602e27f;
    let product = v * helper_rescaling(max(abs(v.x), abs(v.y)));
    let vector = select(product, v, all_hold);
    let square_2 = select(dot(product, product), square, all_hold);
    return vector * (1.0f / sqrt(square_2));
}

// The unit vector along `v`, or `fallback` if `v` is zero.
fn vec2_normalize_or(v: vec2f, fallback: vec2f) -> vec2f {
    let vector = v * helper_rescaling(max(abs(v.x), abs(v.y)));
    let square = dot(vector, vector);
    let exists = square > 0.0f && square <= 3.4028234663852886e38f;
    return select(fallback, vector * (1.0f / sqrt(max(square, 1.1754944e-38f))), exists);
}

// The unit vector along `v`, or zero if `v` is zero. The built-in gives NaN there.
fn vec2_normalize_or_zero(v: vec2f) -> vec2f {
    return vec2_normalize_or(v, vec2f(0.0f));
}

struct Vec2NormalizeAndLengthResult {
    unit: vec2f,
    length: f32,
}

// The unit vector along `v`, and the length. Zero gives the x axis and 0.
fn vec2_normalize_and_length(v: vec2f) -> Vec2NormalizeAndLengthResult {
    let factor = helper_rescaling(max(abs(v.x), abs(v.y)));
    let vector = v * factor;
    let square = dot(vector, vector);
    let exists = square > 0.0f && square <= 3.4028234663852886e38f;
    return Vec2NormalizeAndLengthResult(
        select(vec2f(1.0f, 0.0f), vector * (1.0f / sqrt(max(square, 1.1754944e-38f))), exists),
        select(0.0f, vec2_length(vector) / factor, exists),
    );
}

// The distance between two points.
fn vec2_distance(a: vec2f, b: vec2f) -> f32 {
    return vec2_length(a - b);
}

// `a` at t = 0, and `b` at t = 1.
// @range(t, -1, 2)
fn vec2_lerp(a: vec2f, b: vec2f, t: f32) -> vec2f {
    return a * (1.0f - t) + b * t;
}

// The part of `v` along `onto`, which must not be zero.
fn vec2_project_onto(v: vec2f, onto: vec2f) -> vec2f {
    let along = onto * helper_rescaling(max(abs(onto.x), abs(onto.y)));
    return along * (dot(v, along) / dot(along, along));
}

// The part of `v` at right angles to `axis`, which must not be zero.
fn vec2_reject_from(v: vec2f, axis: vec2f) -> vec2f {
    return v - vec2_project_onto(v, axis);
}

// `v` mirrored in the surface with the unit `normal`.
// @unit(normal)
fn vec2_reflect(v: vec2f, normal: vec2f) -> vec2f {
    return v - normal * (dot(v, normal) * 2.0f);
}

// The unit `v` bent at the unit `normal` by the ratio of indices `eta`. Total reflection gives zero.
// @unit(v) @unit(normal)
fn vec2_refract(v: vec2f, normal: vec2f, eta: f32) -> vec2f {
    let cos_in = dot(v, normal);
    let cos_out_squared = 1.0f - eta * eta * (1.0f - cos_in * cos_in);
    let bent = v * eta - normal * (eta * cos_in + sqrt(max(cos_out_squared, 0.0f)));
    return select(bent, vec2f(0.0f), cos_out_squared < 0.0f);
}

// `v` moved `step` towards `goal`, and no further than it.
fn vec2_move_towards(v: vec2f, goal: vec2f, step_: f32) -> vec2f {
    let offset = goal - v;
    let factor = helper_rescaling(max(abs(offset.x), abs(offset.y)));
    let vector = offset * factor;
    let square = dot(vector, vector);
    let moved = v
        + select(
            vector * (1.0f / sqrt(max(square, 1.1754944e-38f))),
            vec2f(0.0f),
            all(offset == vec2f(0.0f)),
        )
            * step_;
    return select(moved, goal, vec2_length(vector) / factor <= step_);
}

// `v` with its length brought between the limits.
fn vec2_clamp_length(v: vec2f, shortest: f32, longest: f32) -> vec2f {
    let factor = helper_rescaling(max(abs(v.x), abs(v.y)));
    let length_ = vec2_length(v * factor) / factor;
    let resized = vec2_normalize_or(v, v) * min(max(length_, shortest), longest);
    return select(v, resized, length_ < shortest || longest < length_);
}

// The z of the cross product.
fn vec2_perp_dot(a: vec2f, b: vec2f) -> f32 {
    return a.x * b.y - a.y * b.x;
}

// `v` turned a quarter turn anticlockwise.
fn vec2_perp(v: vec2f) -> vec2f {
    return vec2f(-v.y, v.x);
}

// The unit vector at `angle` from the x axis.
// @range(angle, -8192, 8192)
fn vec2_from_angle(angle: f32) -> vec2f {
    return real_sin_cos(angle).yx;
}

// The angle from the x axis, from -π to π.
fn vec2_to_angle(v: vec2f) -> f32 {
    return real_atan2(v.y, v.x);
}

// The signed angle from `a` to `b`, from -π to π.
fn vec2_angle_to(a: vec2f, b: vec2f) -> f32 {
    let from_ = a * helper_rescaling(max(abs(a.x), abs(a.y)));
    let to = b * helper_rescaling(max(abs(b.x), abs(b.y)));
    let difference = to - from_;
    let is_close = dot(difference, difference) < dot(to, to);
    return real_atan2(vec2_perp_dot(from_, select(to, difference, is_close)), dot(from_, to));
}

// The angle between two vectors, from 0 to π.
fn vec2_angle_between(a: vec2f, b: vec2f) -> f32 {
    return abs(vec2_angle_to(a, b));
}

// `v` turned by the angle of `turn` and scaled by its length.
fn vec2_rotate(turn: vec2f, v: vec2f) -> vec2f {
    return vec2f(turn.x * v.x - turn.y * v.y, turn.y * v.x + turn.x * v.y);
}

// `v` turned anticlockwise by `angle`.
// @range(angle, -8192, 8192)
fn vec2_rotate_angle(v: vec2f, angle: f32) -> vec2f {
    return vec2_rotate(vec2_from_angle(angle), v);
}

// The dot product.
fn vec3_dot(a: vec3f, b: vec3f) -> f32 {
    return dot(a, b);
}

// The length.
fn vec3_length(v: vec3f) -> f32 {
    return sqrt(dot(v, v));
}

// The unit vector along `v`, which must not be zero. Beyond a length of 1e19, use `normalize_or`.
fn vec3_normalize(v: vec3f) -> vec3f {
    let square = dot(v, v);
    let all_hold = square > 2.019484e-28f && square < 4.9517602e27f;
    let rescaled = helper_rescaled(v);
    let vector = select(rescaled, v, all_hold);
    let square_2 = select(dot(rescaled, rescaled), square, all_hold);
    return vector * (1.0f / sqrt(square_2));
}

// The unit vector along `v`, or `fallback` if `v` is zero.
fn vec3_normalize_or(v: vec3f, fallback: vec3f) -> vec3f {
    let vector = helper_rescaled(v);
    let square = dot(vector, vector);
    let exists = square > 0.0f && square <= 3.4028234663852886e38f;
    return select(fallback, vector * (1.0f / sqrt(max(square, 1.1754944e-38f))), exists);
}

// The unit vector along `v`, or zero if `v` is zero. The built-in gives NaN there.
fn vec3_normalize_or_zero(v: vec3f) -> vec3f {
    return vec3_normalize_or(v, vec3f(0.0f));
}

struct Vec3NormalizeAndLengthResult {
    unit: vec3f,
    length: f32,
}

// The unit vector along `v`, and the length. Zero gives the x axis and 0.
fn vec3_normalize_and_length(v: vec3f) -> Vec3NormalizeAndLengthResult {
    let vector = helper_rescaled(v);
    let square = dot(vector, vector);
    let exists = square > 0.0f && square <= 3.4028234663852886e38f;
    return Vec3NormalizeAndLengthResult(
        select(
            vec3f(1.0f, 0.0f, 0.0f),
            vector * (1.0f / sqrt(max(square, 1.1754944e-38f))),
            exists,
        ),
        select(0.0f, helper_hypot(v), exists),
    );
}

// The distance between two points.
fn vec3_distance(a: vec3f, b: vec3f) -> f32 {
    return vec3_length(a - b);
}

// `a` at t = 0, and `b` at t = 1.
// @range(t, -1, 2)
fn vec3_lerp(a: vec3f, b: vec3f, t: f32) -> vec3f {
    return a * (1.0f - t) + b * t;
}

// The part of `v` along `onto`, which must not be zero.
fn vec3_project_onto(v: vec3f, onto: vec3f) -> vec3f {
    let along = helper_rescaled(onto);
    return along * (dot(v, along) / dot(along, along));
}

// The part of `v` at right angles to `axis`, which must not be zero.
fn vec3_reject_from(v: vec3f, axis: vec3f) -> vec3f {
    return v - vec3_project_onto(v, axis);
}

// `v` mirrored in the surface with the unit `normal`.
// @unit(normal)
fn vec3_reflect(v: vec3f, normal: vec3f) -> vec3f {
    return v - normal * (dot(v, normal) * 2.0f);
}

// The unit `v` bent at the unit `normal` by the ratio of indices `eta`. Total reflection gives zero.
// @unit(v) @unit(normal)
fn vec3_refract(v: vec3f, normal: vec3f, eta: f32) -> vec3f {
    let cos_in = dot(v, normal);
    let cos_out_squared = 1.0f - eta * eta * (1.0f - cos_in * cos_in);
    let bent = v * eta - normal * (eta * cos_in + sqrt(max(cos_out_squared, 0.0f)));
    return select(bent, vec3f(0.0f), cos_out_squared < 0.0f);
}

// `v` moved `step` towards `goal`, and no further than it.
fn vec3_move_towards(v: vec3f, goal: vec3f, step_: f32) -> vec3f {
    let offset = goal - v;
    let moved = v + helper_direction_or(offset, vec3f(0.0f)) * step_;
    return select(moved, goal, helper_hypot(offset) <= step_);
}

// `v` with its length brought between the limits.
fn vec3_clamp_length(v: vec3f, shortest: f32, longest: f32) -> vec3f {
    let length_ = helper_hypot(v);
    let resized = vec3_normalize_or(v, v) * min(max(length_, shortest), longest);
    return select(v, resized, length_ < shortest || longest < length_);
}

// The cross product.
fn vec3_cross(a: vec3f, b: vec3f) -> vec3f {
    return cross(a, b);
}

// The angle between two vectors, from 0 to π.
fn vec3_angle_between(a: vec3f, b: vec3f) -> f32 {
    let from_ = helper_rescaled(a);
    let to = helper_rescaled(b);
    let difference = to - from_;
    let is_close = dot(difference, difference) < dot(to, to);
    return real_atan2(helper_hypot(cross(from_, select(to, difference, is_close))), dot(from_, to));
}

// The signed angle from `a` to `b` about the unit `axis`.
// @unit(axis)
fn vec3_angle_to(a: vec3f, b: vec3f, axis: vec3f) -> f32 {
    let rescaled = helper_rescaled(a);
    let from_ = rescaled - axis * dot(rescaled, axis);
    let rescaled_2 = helper_rescaled(b);
    let to = rescaled_2 - axis * dot(rescaled_2, axis);
    let difference = to - from_;
    let is_close = dot(difference, difference) < dot(to, to);
    return real_atan2(dot(cross(from_, select(to, difference, is_close)), axis), dot(from_, to));
}

// Some vector at right angles to `v`.
fn vec3_any_orthogonal_vector(v: vec3f) -> vec3f {
    return select(vec3f(0.0f, v.z, -v.y), vec3f(-v.z, 0.0f, v.x), abs(v.y) < abs(v.x));
}

// Two unit vectors that make an orthonormal basis with the unit `v`.
// @unit(v)
fn vec3_any_orthonormal_pair(v: vec3f) -> array<vec3f, 2> {
    let sign_ = select(1.0f, -1.0f, v.z < 0.0f);
    let scale = -1.0f / (sign_ + v.z);
    let shared_ = v.x * v.y * scale;
    return array<vec3f, 2>(
        vec3f(1.0f + sign_ * v.x * v.x * scale, sign_ * shared_, -sign_ * v.x),
        vec3f(shared_, sign_ + v.y * v.y * scale, -v.y),
    );
}

// The dot product.
fn vec4_dot(a: vec4f, b: vec4f) -> f32 {
    return a.x * b.x + a.z * b.z + (a.y * b.y + a.w * b.w);
}

// The length.
fn vec4_length(v: vec4f) -> f32 {
    return sqrt(vec4_dot(v, v));
}

// The unit vector along `v`, which must not be zero. Beyond a length of 1e19, use `normalize_or`.
fn vec4_normalize(v: vec4f) -> vec4f {
    let square = vec4_dot(v, v);
    let all_hold = square > 2.019484e-28f && square < 4.9517602e27f;
    let product = v * helper_rescaling(max(max(max(abs(v.x), abs(v.y)), abs(v.z)), abs(v.w)));
    let vector = select(product, v, all_hold);
    let square_2 = select(vec4_dot(product, product), square, all_hold);
    return vector * (1.0f / sqrt(square_2));
}

// The unit vector along `v`, or `fallback` if `v` is zero.
fn vec4_normalize_or(v: vec4f, fallback: vec4f) -> vec4f {
    let vector = v * helper_rescaling(max(max(max(abs(v.x), abs(v.y)), abs(v.z)), abs(v.w)));
    let square = vec4_dot(vector, vector);
    let exists = square > 0.0f && square <= 3.4028234663852886e38f;
    return select(fallback, vector * (1.0f / sqrt(max(square, 1.1754944e-38f))), exists);
}

// The unit vector along `v`, or zero if `v` is zero. The built-in gives NaN there.
fn vec4_normalize_or_zero(v: vec4f) -> vec4f {
    return vec4_normalize_or(v, vec4f(0.0f));
}
