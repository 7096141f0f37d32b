// Recorded from the Rust formulas by scripts/record-wgsl. Edit those, not this.

// A power of two that brings the square of `largest` into range.
fn helper_rescaling(largest: f32) -> f32 {
    return select(
        select(1.0f, 3.2311743e-27f, 7.0368744e13f < largest),
        1.2676506e30f,
        largest < 1.4210855e-14f,
    );
}

// `v`, scaled exactly so that its square is in range.
fn helper_rescaled(v: vec3f) -> vec3f {
    let v_1 = abs(v);
    return v * helper_rescaling(max(max(v_1.x, v_1.y), v_1.z));
}

// The length, for any size of `v`.
fn helper_hypot(v: vec3f) -> f32 {
    let v_1 = abs(v);
    let rescaling_1 = helper_rescaling(max(max(v_1.x, v_1.y), v_1.z));
    return vec3_length(v * rescaling_1) / rescaling_1;
}

// The rotation from `a` to `b` in the axes of `a`, accurate when they are close.
fn helper_turn_to(a: vec4f, b: vec4f) -> vec4f {
    let dot_1 = vec4_dot(a, b);
    let mul_quat_1 = quat_mul_quat(vec4f(-a.xyz, a.w), b - a * select(1.0f, -1.0f, dot_1 < 0.0f));
    return vec4f(mul_quat_1.xyz, dot_1);
}

// The orthonormal basis with its z axis along `z` and its y axis towards `up`.
fn helper_basis(z: vec3f, up: vec3f) -> mat3x3f {
    let cross_1 = vec3_cross(up, z);
    let dot_1 = vec3_dot(cross_1, cross_1);
    let dot_2 = vec3_dot(z, z);
    let is_1 = dot_2 * vec3_dot(up, up) * 0.0625f < dot_1 && 2.019484e-28f < min(dot_1, dot_2);
    let v_1 = z * (1.0f / sqrt(dot_2));
    let normalize_or_1 = vec3_normalize_or(z, vec3f(0.0f, 0.0f, 1.0f));
    let cross_2 = vec3_cross(vec3_normalize_or(up, vec3f(0.0f)), normalize_or_1);
    let v_2 = select(
        vec3f(0.0f, 1.0f, 0.0f),
        vec3f(1.0f, 0.0f, 0.0f),
        abs(normalize_or_1.x) < 0.75f,
    );
    let v_3 = select(v_2, cross_2, 2.2737368e-13f < vec3_dot(cross_2, cross_2));
    let v_4 = v_3 - normalize_or_1 * vec3_dot(v_3, normalize_or_1);
    let v_5 = select(
        vec4f(v_4 * (1.0f / vec3_length(v_4)), normalize_or_1.x),
        vec4f(cross_1 * (1.0f / sqrt(dot_1)), v_1.x),
        is_1,
    );
    let v_6 = select(normalize_or_1.yz, v_1.yz, is_1);
    return mat3x3f(
        v_5.xyz,
        vec3f(vec2_perp_dot(v_6, v_5.yz), v_6.y * v_5.x - v_5.w * v_5.z, v_5.w * v_5.y - v_6.x * v_5.x),
        vec3f(v_5.w, v_6.x, v_6.y),
    );
}
