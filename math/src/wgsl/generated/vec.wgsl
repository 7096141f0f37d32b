// Recorded from the Rust formulas by scripts/record-wgsl. Edit those, not this.

// The dot product, summed in the CPU's order.
fn vec2_dot(a: vec2f, b: vec2f) -> f32 {
    let v_1 = a * b;
    return v_1.x + v_1.y;
}

// The length.
fn vec2_length(v: vec2f) -> f32 {
    return sqrt(vec2_dot(v, v));
}

// The unit vector along `v`, which must not be zero. Beyond a length of 1e19, use `normalize_or`.
fn vec2_normalize(v: vec2f) -> vec2f {
    let dot_1 = vec2_dot(v, v);
    let is_surface_1 = ssao_is_surface(vec4f(2.019484e-28f, 4.9517602e27f, 0.0f, 0.0f), dot_1);
    let v_1 = abs(v);
    let v_2 = v * helper_rescaling(max(v_1.x, v_1.y));
    let s_1 = 1.0f / sqrt(select(vec2_dot(v_2, v_2), dot_1, is_surface_1));
    return select(v_2, v, is_surface_1) * s_1;
}

// The unit vector along `v`, or `fallback` if `v` is zero.
fn vec2_normalize_or(v: vec2f, fallback: vec2f) -> vec2f {
    let v_1 = abs(v);
    let v_2 = v * helper_rescaling(max(v_1.x, v_1.y));
    let dot_1 = vec2_dot(v_2, v_2);
    return select(
        fallback,
        v_2 * (1.0f / sqrt(max(dot_1, 1.1754944e-38f))),
        0.0f < dot_1 && dot_1 <= 3.4028234663852886e38f,
    );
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
    let v_1 = abs(v);
    let v_2 = v * helper_rescaling(max(v_1.x, v_1.y));
    let dot_1 = vec2_dot(v_2, v_2);
    let v_3 = v_2 * (1.0f / sqrt(max(dot_1, 1.1754944e-38f)));
    let v_4 = abs(v);
    let rescaling_1 = helper_rescaling(max(v_4.x, v_4.y));
    let v_5 = select(
        vec3f(1.0f, 0.0f, 0.0f),
        vec3f(v_3.x, v_3.y, vec2_length(v * rescaling_1) / rescaling_1),
        0.0f < dot_1 && dot_1 <= 3.4028234663852886e38f,
    );
    return Vec2NormalizeAndLengthResult(v_5.xy, v_5.z);
}

// The distance between two points.
fn vec2_distance(a: vec2f, b: vec2f) -> f32 {
    return vec2_length(a - b);
}

// `a` at t = 0, and `b` at t = 1.
fn vec2_lerp(a: vec2f, b: vec2f, t: f32) -> vec2f {
    return a * (1.0f - t) + b * t;
}

// The part of `v` along `onto`, which must not be zero.
fn vec2_project_onto(v: vec2f, onto: vec2f) -> vec2f {
    let v_1 = abs(onto);
    let v_2 = onto * helper_rescaling(max(v_1.x, v_1.y));
    return v_2 * (vec2_dot(v, v_2) / vec2_dot(v_2, v_2));
}

// The part of `v` at right angles to `axis`, which must not be zero.
fn vec2_reject_from(v: vec2f, axis: vec2f) -> vec2f {
    return v - vec2_project_onto(v, axis);
}

// `v` mirrored in the surface with the unit `normal`.
fn vec2_reflect(v: vec2f, normal: vec2f) -> vec2f {
    return v - normal * (vec2_dot(v, normal) * 2.0f);
}

// The unit `v` bent at the unit `normal` by the ratio of indices `eta`. Total reflection gives zero.
fn vec2_refract(v: vec2f, normal: vec2f, eta: f32) -> vec2f {
    let dot_1 = vec2_dot(v, normal);
    let s_1 = 1.0f - eta * eta * (1.0f - dot_1 * dot_1);
    return select(
        v * eta - normal * (eta * dot_1 + sqrt(max(s_1, 0.0f))),
        vec2f(0.0f),
        s_1 < 0.0f,
    );
}

// `v` moved `step` towards `goal`, and no further than it.
fn vec2_move_towards(v: vec2f, goal: vec2f, step: f32) -> vec2f {
    let v_1 = goal - v;
    let v_2 = abs(v_1);
    let rescaling_1 = helper_rescaling(max(v_2.x, v_2.y));
    if vec2_length(v_1 * rescaling_1) / rescaling_1 <= step {
        return goal;
    }
    let v_3 = abs(v_1);
    let v_4 = v_1 * helper_rescaling(max(v_3.x, v_3.y));
    let v_5 = v_4 * (1.0f / sqrt(max(vec2_dot(v_4, v_4), 1.1754944e-38f)));
    let v_6 = select(v_5, vec2f(0.0f), v_1.x == 0.0f && v_1.y == 0.0f) * step;
    return v + v_6;
}

// `v` with its length brought between the limits.
fn vec2_clamp_length(v: vec2f, shortest: f32, longest: f32) -> vec2f {
    let v_1 = abs(v);
    let rescaling_1 = helper_rescaling(max(v_1.x, v_1.y));
    let s_1 = vec2_length(v * rescaling_1) / rescaling_1;
    let v_2 = vec2_normalize_or(v, v) * min(max(s_1, shortest), longest);
    return select(v, v_2, s_1 < shortest || longest < s_1);
}

// The z of the cross product.
fn vec2_perp_dot(a: vec2f, b: vec2f) -> f32 {
    let v_1 = a * b.yx;
    return v_1.x - v_1.y;
}

// `v` turned a quarter turn anticlockwise.
fn vec2_perp(v: vec2f) -> vec2f {
    return vec2f(-v.y, v.x);
}

// The unit vector at `angle` from the x axis.
fn vec2_from_angle(angle: f32) -> vec2f {
    return real_sin_cos(angle).yx;
}

// The angle from the x axis, from -π to π.
fn vec2_to_angle(v: vec2f) -> f32 {
    return real_atan2(v.y, v.x);
}

// The signed angle from `a` to `b`, from -π to π.
fn vec2_angle_to(a: vec2f, b: vec2f) -> f32 {
    let v_1 = abs(a);
    let v_2 = a * helper_rescaling(max(v_1.x, v_1.y));
    let v_3 = abs(b);
    let v_4 = b * helper_rescaling(max(v_3.x, v_3.y));
    let v_5 = v_4 - v_2;
    let v_6 = select(v_4, v_5, vec2_dot(v_5, v_5) < vec2_dot(v_4, v_4));
    return real_atan2(vec2_perp_dot(v_2, v_6), vec2_dot(v_2, v_4));
}

// The angle between two vectors, from 0 to π.
fn vec2_angle_between(a: vec2f, b: vec2f) -> f32 {
    return abs(vec2_angle_to(a, b));
}

// `v` turned by the angle of `turn` and scaled by its length.
fn vec2_rotate(turn: vec2f, v: vec2f) -> vec2f {
    let v_1 = turn * v;
    let v_2 = turn.yx * v;
    return vec2f(v_1.x - v_1.y, v_2.x + v_2.y);
}

// `v` turned anticlockwise by `angle`.
fn vec2_rotate_angle(v: vec2f, angle: f32) -> vec2f {
    let sin_cos_1 = real_sin_cos(angle);
    let v_1 = sin_cos_1.yx * v;
    return vec2f(v_1.x - v_1.y, vec2_dot(sin_cos_1, v));
}

// The dot product, summed in the CPU's order.
fn vec3_dot(a: vec3f, b: vec3f) -> f32 {
    let v_1 = a * b;
    return v_1.x + v_1.y + v_1.z;
}

// The length.
fn vec3_length(v: vec3f) -> f32 {
    return sqrt(vec3_dot(v, v));
}

// The unit vector along `v`, which must not be zero. Beyond a length of 1e19, use `normalize_or`.
fn vec3_normalize(v: vec3f) -> vec3f {
    let dot_1 = vec3_dot(v, v);
    let is_surface_1 = ssao_is_surface(vec4f(2.019484e-28f, 4.9517602e27f, 0.0f, 0.0f), dot_1);
    let rescaled_1 = helper_rescaled(v);
    let v_1 = select(
        vec4f(rescaled_1, vec3_dot(rescaled_1, rescaled_1)),
        vec4f(v, dot_1),
        is_surface_1,
    );
    return v_1.xyz * (1.0f / sqrt(v_1.w));
}

// The unit vector along `v`, or `fallback` if `v` is zero.
fn vec3_normalize_or(v: vec3f, fallback: vec3f) -> vec3f {
    let rescaled_1 = helper_rescaled(v);
    let dot_1 = vec3_dot(rescaled_1, rescaled_1);
    return select(
        fallback,
        rescaled_1 * (1.0f / sqrt(max(dot_1, 1.1754944e-38f))),
        0.0f < dot_1 && dot_1 <= 3.4028234663852886e38f,
    );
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
    let rescaled_1 = helper_rescaled(v);
    let dot_1 = vec3_dot(rescaled_1, rescaled_1);
    let v_1 = select(
        vec4f(1.0f, 0.0f, 0.0f, 0.0f),
        vec4f(rescaled_1 * (1.0f / sqrt(max(dot_1, 1.1754944e-38f))), helper_hypot(v)),
        0.0f < dot_1 && dot_1 <= 3.4028234663852886e38f,
    );
    return Vec3NormalizeAndLengthResult(v_1.xyz, v_1.w);
}

// The distance between two points.
fn vec3_distance(a: vec3f, b: vec3f) -> f32 {
    return vec3_length(a - b);
}

// `a` at t = 0, and `b` at t = 1.
fn vec3_lerp(a: vec3f, b: vec3f, t: f32) -> vec3f {
    return shading_occluded_ambient(a, t) + b * t;
}

// The part of `v` along `onto`, which must not be zero.
fn vec3_project_onto(v: vec3f, onto: vec3f) -> vec3f {
    let rescaled_1 = helper_rescaled(onto);
    let s_1 = vec3_dot(v, rescaled_1) / vec3_dot(rescaled_1, rescaled_1);
    return rescaled_1 * s_1;
}

// The part of `v` at right angles to `axis`, which must not be zero.
fn vec3_reject_from(v: vec3f, axis: vec3f) -> vec3f {
    return v - vec3_project_onto(v, axis);
}

// `v` mirrored in the surface with the unit `normal`.
fn vec3_reflect(v: vec3f, normal: vec3f) -> vec3f {
    return v - normal * (vec3_dot(v, normal) * 2.0f);
}

// The unit `v` bent at the unit `normal` by the ratio of indices `eta`. Total reflection gives zero.
fn vec3_refract(v: vec3f, normal: vec3f, eta: f32) -> vec3f {
    let dot_1 = vec3_dot(v, normal);
    let s_1 = 1.0f - eta * eta * (1.0f - dot_1 * dot_1);
    return select(
        v * eta - normal * (eta * dot_1 + sqrt(max(s_1, 0.0f))),
        vec3f(0.0f),
        s_1 < 0.0f,
    );
}

// `v` moved `step` towards `goal`, and no further than it.
fn vec3_move_towards(v: vec3f, goal: vec3f, step: f32) -> vec3f {
    let v_1 = goal - v;
    if helper_hypot(v_1) <= step {
        return goal;
    }
    let rescaled_1 = helper_rescaled(v_1);
    let s_1 = sqrt(max(vec3_dot(rescaled_1, rescaled_1), 1.1754944e-38f));
    let v_2 = select(
        rescaled_1 * (1.0f / s_1),
        vec3f(0.0f),
        (v_1.x == 0.0f && v_1.y == 0.0f) && v_1.z == 0.0f,
    );
    return v + v_2 * step;
}

// `v` with its length brought between the limits.
fn vec3_clamp_length(v: vec3f, shortest: f32, longest: f32) -> vec3f {
    let hypot_1 = helper_hypot(v);
    let v_1 = vec3_normalize_or(v, v) * min(max(hypot_1, shortest), longest);
    return select(v, v_1, hypot_1 < shortest || longest < hypot_1);
}

// The cross product.
fn vec3_cross(a: vec3f, b: vec3f) -> vec3f {
    let v_1 = a.zx * b.xz;
    return vec3f(vec2_perp_dot(a.yz, b.yz), v_1.x - v_1.y, vec2_perp_dot(a.xy, b.xy));
}

// The angle between two vectors, from 0 to π.
fn vec3_angle_between(a: vec3f, b: vec3f) -> f32 {
    let rescaled_1 = helper_rescaled(a);
    let rescaled_2 = helper_rescaled(b);
    let v_1 = rescaled_2 - rescaled_1;
    let v_2 = select(rescaled_2, v_1, vec3_dot(v_1, v_1) < vec3_dot(rescaled_2, rescaled_2));
    return real_atan2(helper_hypot(vec3_cross(rescaled_1, v_2)), vec3_dot(rescaled_1, rescaled_2));
}

// The signed angle from `a` to `b` about the unit `axis`.
fn vec3_angle_to(a: vec3f, b: vec3f, axis: vec3f) -> f32 {
    let rescaled_1 = helper_rescaled(a);
    let v_1 = rescaled_1 - axis * vec3_dot(rescaled_1, axis);
    let rescaled_2 = helper_rescaled(b);
    let v_2 = rescaled_2 - axis * vec3_dot(rescaled_2, axis);
    let v_3 = v_2 - v_1;
    let v_4 = select(v_2, v_3, vec3_dot(v_3, v_3) < vec3_dot(v_2, v_2));
    return real_atan2(mat3_determinant(mat3x3f(v_1, v_4, axis)), vec3_dot(v_1, v_2));
}

// Some vector at right angles to `v`.
fn vec3_any_orthogonal_vector(v: vec3f) -> vec3f {
    let v_1 = abs(v.xy);
    let v_2 = -v.zy;
    return select(vec3f(0.0f, v.z, v_2.y), vec3f(v_2.x, 0.0f, v.x), v_1.y < v_1.x);
}

// Two unit vectors that make an orthonormal basis with the unit `v`.
fn vec3_any_orthonormal_pair(v: vec3f) -> array<vec3f, 2> {
    let s_1 = select(1.0f, -1.0f, v.z < 0.0f);
    let s_2 = -1.0f / (s_1 + v.z);
    let s_3 = v.x * v.y * s_2;
    return array<vec3f, 2>(
        vec3f(1.0f + s_1 * v.x * v.x * s_2, s_1 * s_3, -s_1 * v.x),
        vec3f(s_3, s_1 + v.y * v.y * s_2, -v.y),
    );
}

// The dot product, summed in the CPU's order.
fn vec4_dot(a: vec4f, b: vec4f) -> f32 {
    let v_1 = a * b;
    let v_2 = v_1.xy + v_1.zw;
    return v_2.x + v_2.y;
}

// The length.
fn vec4_length(v: vec4f) -> f32 {
    return sqrt(vec4_dot(v, v));
}

// The unit vector along `v`, which must not be zero. Beyond a length of 1e19, use `normalize_or`.
fn vec4_normalize(v: vec4f) -> vec4f {
    let dot_1 = vec4_dot(v, v);
    let is_surface_1 = ssao_is_surface(vec4f(2.019484e-28f, 4.9517602e27f, 0.0f, 0.0f), dot_1);
    let v_1 = abs(v);
    let rescaling_1 = helper_rescaling(max(max(max(v_1.x, v_1.y), v_1.z), v_1.w));
    let v_2 = v * rescaling_1;
    let s_1 = 1.0f / sqrt(select(vec4_dot(v_2, v_2), dot_1, is_surface_1));
    return select(v_2, v, is_surface_1) * s_1;
}

// The unit vector along `v`, or `fallback` if `v` is zero.
fn vec4_normalize_or(v: vec4f, fallback: vec4f) -> vec4f {
    let v_1 = abs(v);
    let rescaling_1 = helper_rescaling(max(max(max(v_1.x, v_1.y), v_1.z), v_1.w));
    let v_2 = v * rescaling_1;
    let dot_1 = vec4_dot(v_2, v_2);
    return select(
        fallback,
        v_2 * (1.0f / sqrt(max(dot_1, 1.1754944e-38f))),
        0.0f < dot_1 && dot_1 <= 3.4028234663852886e38f,
    );
}

// The unit vector along `v`, or zero if `v` is zero. The built-in gives NaN there.
fn vec4_normalize_or_zero(v: vec4f) -> vec4f {
    return vec4_normalize_or(v, vec4f(0.0f));
}
