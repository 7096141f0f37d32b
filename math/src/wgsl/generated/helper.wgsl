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
    let dot_3 = vec3_dot(up, up);
    let is_1 = dot_2 * dot_3 * 0.0625f < dot_1 && 2.019484e-28f < min(dot_1, min(dot_2, dot_3));
    let v_1 = z * (1.0f / sqrt(dot_2));
    let rescaled_1 = helper_rescaled(z);
    let s_1 = sqrt(max(vec3_dot(rescaled_1, rescaled_1), 1.1754944e-38f));
    let v_2 = select(
        rescaled_1 * (1.0f / s_1),
        vec3f(0.0f, 0.0f, 1.0f),
        (z.x == 0.0f && z.y == 0.0f) && z.z == 0.0f,
    );
    let rescaled_2 = helper_rescaled(up);
    let s_2 = sqrt(max(vec3_dot(rescaled_2, rescaled_2), 1.1754944e-38f));
    let v_3 = select(
        rescaled_2 * (1.0f / s_2),
        vec3f(0.0f),
        (up.x == 0.0f && up.y == 0.0f) && up.z == 0.0f,
    );
    let cross_2 = vec3_cross(v_3, v_2);
    let v_4 = select(vec3f(0.0f, 1.0f, 0.0f), vec3f(1.0f, 0.0f, 0.0f), abs(v_2.x) < 0.75f);
    let v_5 = select(cross_2, v_4, vec3_dot(cross_2, cross_2) <= 2.2737368e-13f);
    let v_6 = v_5 - v_2 * vec3_dot(v_5, v_2);
    let v_7 = select(
        vec4f(v_6 * (1.0f / vec3_length(v_6)), v_2.x),
        vec4f(cross_1 * (1.0f / sqrt(dot_1)), v_1.x),
        is_1,
    );
    let v_8 = select(v_2.yz, v_1.yz, is_1);
    return mat3x3f(
        v_7.xyz,
        vec3f(vec2_perp_dot(v_8, v_7.yz), v_8.y * v_7.x - v_7.w * v_7.z, v_7.w * v_7.y - v_8.x * v_7.x),
        vec3f(v_7.w, v_8.x, v_8.y),
    );
}
