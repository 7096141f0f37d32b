// Recorded from the Rust formulas by scripts/record-wgsl. Edit those, not this.

// The matrix times a column vector.
fn mat2_mul_vec2(m: mat2x2f, v: vec2f) -> vec2f {
    return m[0] * v.x + m[1] * v.y;
}

// The product: `b`, then `a`.
fn mat2_mul_mat2(a: mat2x2f, b: mat2x2f) -> mat2x2f {
    return mat2x2f(mat2_mul_vec2(a, b[0]), mat2_mul_vec2(a, b[1]));
}

// An anticlockwise turn.
fn mat2_from_angle(angle: f32) -> mat2x2f {
    let sin_cos_1 = real_sin_cos(angle);
    return mat2x2f(sin_cos_1.yx, vec2f(-sin_cos_1.x, sin_cos_1.y));
}

// The determinant. The built-in has no error bound.
fn mat2_determinant(m: mat2x2f) -> f32 {
    return vec2_perp_dot(m[0], m[1]);
}

// The inverse of a matrix that has one.
fn mat2_inverse(m: mat2x2f) -> mat2x2f {
    let s_1 = 1.0f / vec2_perp_dot(m[0], m[1]);
    return mat2x2f(vec2f(m[1].y * s_1, -m[0].y * s_1), vec2f(-m[1].x * s_1, m[0].x * s_1));
}

// The matrix times a column vector.
fn mat3_mul_vec3(m: mat3x3f, v: vec3f) -> vec3f {
    let v_1 = vec4f(m[0], m[1].x) * v.xxxy;
    let v_2 = m[2] * v.z;
    let v_3 = v_1.yz + m[1].yz * v.y + v_2.yz;
    return vec3f(v_1.x + v_1.w + v_2.x, v_3.x, v_3.y);
}

// The product: `b`, then `a`.
fn mat3_mul_mat3(a: mat3x3f, b: mat3x3f) -> mat3x3f {
    return mat3x3f(mat3_mul_vec3(a, b[0]), mat3_mul_vec3(a, b[1]), mat3_mul_vec3(a, b[2]));
}

// The rotation of a unit quaternion.
fn mat3_from_quat(q: vec4f) -> mat3x3f {
    let v_1 = q.xyz + q.xyz;
    let v_2 = q.xyzx * v_1.xyzy;
    let v_3 = q.xyww * v_1.zzxy;
    let s_1 = q.w * v_1.z;
    let v_4 = v_3.yx + v_3.zw;
    return mat3x3f(
        vec3f(1.0f - (v_2.y + v_2.z), v_2.w + s_1, v_3.x - v_3.w),
        vec3f(v_2.w - s_1, 1.0f - (v_2.x + v_2.z), v_4.x),
        vec3f(v_4.y, v_3.y - v_3.z, 1.0f - (v_2.x + v_2.y)),
    );
}

// A turn of `angle` about `axis`. A zero axis gives the identity.
fn mat3_from_axis_angle(axis: vec3f, angle: f32) -> mat3x3f {
    return mat3_from_quat(quat_from_axis_angle(axis, angle));
}

// The determinant. The built-in has no error bound.
fn mat3_determinant(m: mat3x3f) -> f32 {
    return vec3_dot(vec3_cross(m[0], m[1]), m[2]);
}

// The inverse of a matrix that has one.
fn mat3_inverse(m: mat3x3f) -> mat3x3f {
    let cross_1 = vec3_cross(m[1], m[2]);
    let cross_2 = vec3_cross(m[2], m[0]);
    let cross_3 = vec3_cross(m[0], m[1]);
    let s_1 = 1.0f / vec3_dot(cross_3, m[2]);
    return mat3x3f(
        vec3f(cross_1.x * s_1, cross_2.x * s_1, cross_3.x * s_1),
        vec3f(cross_1.y * s_1, cross_2.y * s_1, cross_3.y * s_1),
        vec3f(cross_1.z * s_1, cross_2.z * s_1, cross_3.z * s_1),
    );
}

// The inverse, or `fallback` if `m` is too badly conditioned to have a useful one.
fn mat3_inverse_or(m: mat3x3f, fallback: mat3x3f) -> mat3x3f {
    let s_1 = max(max(max(1.1754944e-38f, abs(m[0].x)), abs(m[0].y)), abs(m[0].z));
    let s_2 = 1.0f / s_1;
    let s_3 = max(max(max(1.1754944e-38f, abs(m[1].x)), abs(m[1].y)), abs(m[1].z));
    let s_4 = 1.0f / s_3;
    let s_5 = max(max(1.1754944e-38f, abs(m[0].x) * s_2), abs(m[1].x) * s_4);
    let s_6 = max(max(1.1754944e-38f, abs(m[0].y) * s_2), abs(m[1].y) * s_4);
    let s_7 = max(max(1.1754944e-38f, abs(m[0].z) * s_2), abs(m[1].z) * s_4);
    let s_8 = max(max(max(1.1754944e-38f, abs(m[2].x)), abs(m[2].y)), abs(m[2].z));
    let s_9 = 1.0f / s_8;
    let s_10 = 1.0f / max(s_5, abs(m[2].x) * s_9);
    let s_11 = 1.0f / max(s_6, abs(m[2].y) * s_9);
    let s_12 = 1.0f / max(s_7, abs(m[2].z) * s_9);
    let s_13 = max(abs(m[1].y) * s_4 * s_11 * (abs(m[2].z) * s_9 * s_12), abs(m[1].z) * s_4 * s_12 * (abs(m[2].y) * s_9 * s_11));
    let s_14 = abs(m[0].x) * s_2 * s_10 * max(s_13, 7.888609e-31f);
    let s_15 = max(abs(m[1].z) * s_4 * s_12 * (abs(m[2].x) * s_9 * s_10), abs(m[1].x) * s_4 * s_10 * (abs(m[2].z) * s_9 * s_12));
    let s_16 = abs(m[0].y) * s_2 * s_11 * max(s_15, 7.888609e-31f);
    let s_17 = max(abs(m[1].x) * s_4 * s_10 * (abs(m[2].y) * s_9 * s_11), abs(m[1].y) * s_4 * s_11 * (abs(m[2].x) * s_9 * s_10));
    let s_18 = abs(m[0].z) * s_2 * s_12 * max(s_17, 7.888609e-31f);
    let is_1 = s_14 < s_16;
    let v_1 = select(vec4f(s_14, s_16, s_10, s_11), vec4f(s_16, s_14, s_11, s_10), is_1);
    let v_2 = select(m[0].xy, m[0].yx, is_1);
    let v_3 = select(vec2f(1.0f, 0.0f), vec2f(0.0f, 1.0f), is_1);
    let v_4 = select(m[1].xy, m[1].yx, is_1);
    let v_5 = select(vec2f(0.0f, 1.0f), vec2f(1.0f, 0.0f), is_1);
    let v_6 = select(m[2].xy, m[2].yx, is_1);
    let v_7 = select(vec2f(0.0f), vec2f(0.0f), is_1);
    let is_2 = v_1.x < s_18;
    let v_8 = select(vec4f(v_1.x, s_18, v_1.z, s_12), vec4f(s_18, v_1.x, s_12, v_1.z), is_2);
    let v_9 = select(vec4f(v_2.x, m[0].z, v_3.x, 0.0f), vec4f(m[0].z, v_2.x, 0.0f, v_3.x), is_2);
    let v_10 = select(vec4f(v_4.x, m[1].z, v_5.x, 0.0f), vec4f(m[1].z, v_4.x, 0.0f, v_5.x), is_2);
    let v_11 = select(vec4f(v_6.x, m[2].z, v_7.x, 1.0f), vec4f(m[2].z, v_6.x, 1.0f, v_7.x), is_2);
    let s_19 = abs(v_9.x);
    let s_20 = select(v_9.x, 1.0f, s_19 < 1.1754944e-38f);
    let s_21 = v_9.z / s_20;
    let s_22 = v_3.y - v_2.y * s_21;
    let s_23 = v_9.w - v_9.y * s_21;
    let s_24 = v_10.x / s_20;
    let s_25 = v_4.y - v_2.y * s_24;
    let s_26 = v_10.y - v_9.y * s_24;
    let s_27 = v_10.z / s_20;
    let s_28 = v_5.y - v_2.y * s_27;
    let s_29 = v_10.w - v_9.y * s_27;
    let s_30 = v_11.x / s_20;
    let s_31 = v_6.y - v_2.y * s_30;
    let s_32 = v_11.y - v_9.y * s_30;
    let s_33 = v_11.z / s_20;
    let s_34 = v_7.y - v_2.y * s_33;
    let s_35 = v_11.w - v_9.y * s_33;
    let s_36 = abs(s_25) * s_4 * v_1.w * max(abs(s_32) * s_9 * v_8.w, 7.888609e-31f);
    let s_37 = abs(s_26) * s_4 * v_8.w * max(abs(s_31) * s_9 * v_1.w, 7.888609e-31f);
    let is_3 = s_36 < s_37;
    let v_12 = select(vec4f(s_22, s_23, s_25, s_26), vec4f(s_23, s_22, s_26, s_25), is_3);
    let v_13 = select(vec4f(s_28, s_29, s_31, s_32), vec4f(s_29, s_28, s_32, s_31), is_3);
    let v_14 = select(vec2f(s_34, s_35), vec2f(s_35, s_34), is_3);
    let s_38 = abs(v_12.z);
    let s_39 = select(v_12.z, 1.0f, s_38 < 1.1754944e-38f);
    let s_40 = v_12.x / s_39;
    let s_41 = v_13.x / s_39;
    let s_42 = v_13.z / s_39;
    let s_43 = s_30 - s_24 * s_42;
    let s_44 = v_13.w - v_12.w * s_42;
    let s_45 = v_14.x / s_39;
    let s_46 = abs(s_44);
    let s_47 = select(s_44, 1.0f, s_46 < 1.1754944e-38f);
    let s_48 = (v_12.y - v_12.w * s_40) / s_47;
    let s_49 = s_21 - s_24 * s_40 - s_43 * s_48;
    let s_50 = s_40 - s_42 * s_48;
    let s_51 = (v_13.y - v_12.w * s_41) / s_47;
    let s_52 = s_27 - s_24 * s_41 - s_43 * s_51;
    let s_53 = s_41 - s_42 * s_51;
    let s_54 = (v_14.y - v_12.w * s_45) / s_47;
    let s_55 = s_33 - s_24 * s_45 - s_43 * s_54;
    let s_56 = s_45 - s_42 * s_54;
    let s_57 = 0.0f + abs(m[0].x * s_49) + abs(m[0].y * s_52) + abs(m[0].z * s_55);
    let s_58 = s_57 + abs(m[1].x * s_50) + abs(m[1].y * s_53) + abs(m[1].z * s_56);
    let s_59 = s_58 + abs(m[2].x * s_48) + abs(m[2].y * s_51) + abs(m[2].z * s_54);
    let is_4 = 1.1754944e-38f <= min(min(min(3.4028234663852886e38f, s_19), s_38), s_46);
    let is_5 = (!(m[1].y == 0.0f) && !(m[2].z == 0.0f)) || (!(m[1].z == 0.0f) && !(m[2].y == 0.0f));
    let is_6 = (!(m[1].z == 0.0f) && !(m[2].x == 0.0f)) || (!(m[1].x == 0.0f) && !(m[2].z == 0.0f));
    let is_7 = (!(m[0].x == 0.0f) && is_5) || (!(m[0].y == 0.0f) && is_6);
    let is_8 = (!(m[1].x == 0.0f) && !(m[2].y == 0.0f)) || (!(m[1].y == 0.0f) && !(m[2].x == 0.0f));
    let is_9 = s_59 * 1.1920929e-7f < 0.0625f && (is_4 && (is_7 || (!(m[0].z == 0.0f) && is_8)));
    let v_15 = select(vec4f(fallback[0], fallback[1].x), vec4f(s_49, s_50, s_48, s_52), is_9);
    let v_16 = select(fallback[1].yz, vec2f(s_53, s_51), is_9);
    return mat3x3f(
        v_15.xyz,
        vec3f(v_15.w, v_16.x, v_16.y),
        select(fallback[2], vec3f(s_55, s_56, s_54), is_9),
    );
}

struct Mat3ToScaleRotationResult {
    scale: vec3f,
    rotation: vec4f,
}

// The scale and the rotation. A mirror shows as a negative x scale.
fn mat3_to_scale_rotation(m: mat3x3f) -> Mat3ToScaleRotationResult {
    let rescaled_1 = helper_rescaled(m[0]);
    let s_1 = sqrt(max(vec3_dot(rescaled_1, rescaled_1), 1.1754944e-38f));
    let v_1 = select(
        rescaled_1 * (1.0f / s_1),
        vec3f(0.0f),
        (m[0].x == 0.0f && m[0].y == 0.0f) && m[0].z == 0.0f,
    );
    let rescaled_2 = helper_rescaled(m[1]);
    let s_2 = sqrt(max(vec3_dot(rescaled_2, rescaled_2), 1.1754944e-38f));
    let v_2 = select(
        rescaled_2 * (1.0f / s_2),
        vec3f(0.0f),
        (m[1].x == 0.0f && m[1].y == 0.0f) && m[1].z == 0.0f,
    );
    let rescaled_3 = helper_rescaled(m[2]);
    let s_3 = sqrt(max(vec3_dot(rescaled_3, rescaled_3), 1.1754944e-38f));
    let v_3 = select(
        rescaled_3 * (1.0f / s_3),
        vec3f(0.0f),
        (m[2].x == 0.0f && m[2].y == 0.0f) && m[2].z == 0.0f,
    );
    let determinant_1 = mat3_determinant(mat3x3f(v_1, v_2, v_3));
    let s_4 = select(1.0f, -1.0f, determinant_1 < 0.0f);
    let v_4 = v_1 * s_4;
    let is_1 = determinant_1 == 0.0f;
    let normalize_or_1 = vec3_normalize_or(
        vec3_any_orthogonal_vector(v_2 + v_3),
        vec3f(1.0f, 0.0f, 0.0f),
    );
    let normalize_or_2 = vec3_normalize_or(
        v_4,
        vec3_normalize_or(vec3_cross(v_2, v_3), normalize_or_1),
    );
    let normalize_or_3 = vec3_normalize_or(
        vec3_cross(v_3, normalize_or_2),
        vec3_any_orthonormal_pair(normalize_or_2)[1],
    );
    let normalize_or_4 = vec3_normalize_or(v_2, normalize_or_3);
    let normalize_or_5 = vec3_normalize_or(
        vec3_cross(normalize_or_2, normalize_or_4),
        vec3f(0.0f, 0.0f, 1.0f),
    );
    let v_5 = select(vec4f(v_4, v_2.x), vec4f(normalize_or_2, normalize_or_4.x), is_1);
    let v_6 = select(v_2.yz, normalize_or_4.yz, is_1);
    let from_rotation_axes_1 = quat_from_rotation_axes(
        v_5.xyz,
        vec3f(v_5.w, v_6.x, v_6.y),
        select(v_3, normalize_or_5, is_1),
    );
    return Mat3ToScaleRotationResult(
        vec3f(helper_hypot(m[0]) * s_4, helper_hypot(m[1]), helper_hypot(m[2])),
        from_rotation_axes_1,
    );
}

// The matrix times a column vector.
fn mat4_mul_vec4(m: mat4x4f, v: vec4f) -> vec4f {
    return shading_blend(m[0], m[1], v.xxxx, v.yyyy) + m[2] * v.z + m[3] * v.w;
}

// The product: `b`, then `a`.
fn mat4_mul_mat4(a: mat4x4f, b: mat4x4f) -> mat4x4f {
    return mat4x4f(
        mat4_mul_vec4(a, b[0]),
        mat4_mul_vec4(a, b[1]),
        mat4_mul_vec4(a, b[2]),
        mat4_mul_vec4(a, b[3]),
    );
}

// The transpose.
fn mat4_transpose(m: mat4x4f) -> mat4x4f {
    return mat4x4f(
        vec4f(m[0].x, m[1].x, m[2].x, m[3].x),
        vec4f(m[0].y, m[1].y, m[2].y, m[3].y),
        vec4f(m[0].z, m[1].z, m[2].z, m[3].z),
        vec4f(m[0].w, m[1].w, m[2].w, m[3].w),
    );
}

// The determinant. The built-in has no error bound.
fn mat4_determinant(m: mat4x4f) -> f32 {
    let perp_dot_1 = vec2_perp_dot(m[2].xy, m[3].xy);
    let v_1 = m[2].xz * m[3].zx;
    let s_1 = v_1.x - v_1.y;
    let v_2 = m[2].xw * m[3].wx;
    let s_2 = v_2.x - v_2.y;
    let perp_dot_2 = vec2_perp_dot(m[2].yz, m[3].yz);
    let v_3 = m[2].yw * m[3].wy;
    let s_3 = v_3.x - v_3.y;
    let perp_dot_3 = vec2_perp_dot(m[2].zw, m[3].zw);
    let s_4 = m[0].x * (m[1].y * perp_dot_3 - m[1].z * s_3 + m[1].w * perp_dot_2);
    let s_5 = m[0].y * (m[1].z * s_2 - m[1].x * perp_dot_3 - m[1].w * s_1);
    let s_6 = m[0].z * (m[1].x * s_3 - m[1].y * s_2 + m[1].w * perp_dot_1);
    let s_7 = m[0].w * (m[1].y * s_1 - m[1].x * perp_dot_2 - m[1].z * perp_dot_1);
    return s_4 + s_6 + (s_5 + s_7);
}

// The inverse of a matrix that has one.
fn mat4_inverse(m: mat4x4f) -> mat4x4f {
    let perp_dot_1 = vec2_perp_dot(m[0].xy, m[1].xy);
    let v_1 = m[0].xz * m[1].zx;
    let s_1 = v_1.x - v_1.y;
    let v_2 = m[0].xw * m[1].wx;
    let s_2 = v_2.x - v_2.y;
    let perp_dot_2 = vec2_perp_dot(m[0].yz, m[1].yz);
    let v_3 = m[0].yw * m[1].wy;
    let s_3 = v_3.x - v_3.y;
    let perp_dot_3 = vec2_perp_dot(m[0].zw, m[1].zw);
    let perp_dot_4 = vec2_perp_dot(m[2].xy, m[3].xy);
    let v_4 = m[2].xz * m[3].zx;
    let s_4 = v_4.x - v_4.y;
    let v_5 = m[2].xw * m[3].wx;
    let s_5 = v_5.x - v_5.y;
    let perp_dot_5 = vec2_perp_dot(m[2].yz, m[3].yz);
    let v_6 = m[2].yw * m[3].wy;
    let s_6 = v_6.x - v_6.y;
    let perp_dot_6 = vec2_perp_dot(m[2].zw, m[3].zw);
    let s_7 = m[1].y * perp_dot_6 - m[1].z * s_6 + m[1].w * perp_dot_5;
    let s_8 = m[1].z * s_5 - m[1].x * perp_dot_6 - m[1].w * s_4;
    let s_9 = m[1].x * s_6 - m[1].y * s_5 + m[1].w * perp_dot_4;
    let s_10 = m[1].y * s_4 - m[1].x * perp_dot_5 - m[1].z * perp_dot_4;
    let s_11 = m[0].x * s_7 + m[0].z * s_9 + (m[0].y * s_8 + m[0].w * s_10);
    let s_12 = 1.0f / s_11;
    let s_13 = -s_12;
    let s_14 = (m[0].y * perp_dot_6 - m[0].z * s_6 + m[0].w * perp_dot_5) * s_13;
    let s_15 = (m[0].z * s_5 - m[0].x * perp_dot_6 - m[0].w * s_4) * s_13;
    let s_16 = (m[0].x * s_6 - m[0].y * s_5 + m[0].w * perp_dot_4) * s_13;
    let s_17 = (m[0].y * s_4 - m[0].x * perp_dot_5 - m[0].z * perp_dot_4) * s_13;
    let s_18 = (m[3].y * perp_dot_3 - m[3].z * s_3 + m[3].w * perp_dot_2) * s_12;
    let s_19 = (m[3].z * s_2 - m[3].x * perp_dot_3 - m[3].w * s_1) * s_12;
    let s_20 = (m[3].x * s_3 - m[3].y * s_2 + m[3].w * perp_dot_1) * s_12;
    let s_21 = (m[3].y * s_1 - m[3].x * perp_dot_2 - m[3].z * perp_dot_1) * s_12;
    let s_22 = -s_12;
    let s_23 = (m[2].y * perp_dot_3 - m[2].z * s_3 + m[2].w * perp_dot_2) * s_22;
    let s_24 = (m[2].z * s_2 - m[2].x * perp_dot_3 - m[2].w * s_1) * s_22;
    let s_25 = (m[2].x * s_3 - m[2].y * s_2 + m[2].w * perp_dot_1) * s_22;
    let s_26 = (m[2].y * s_1 - m[2].x * perp_dot_2 - m[2].z * perp_dot_1) * s_22;
    return mat4x4f(
        vec4f(s_7 * s_12, s_14, s_18, s_23),
        vec4f(s_8 * s_12, s_15, s_19, s_24),
        vec4f(s_9 * s_12, s_16, s_20, s_25),
        vec4f(s_10 * s_12, s_17, s_21, s_26),
    );
}

// The inverse, or `fallback` if `m` is too badly conditioned to have a useful one.
fn mat4_inverse_or(m: mat4x4f, fallback: mat4x4f) -> mat4x4f {
    let s_1 = max(max(max(1.1754944e-38f, abs(m[0].x)), abs(m[0].y)), abs(m[0].z));
    let s_2 = 1.0f / max(s_1, abs(m[0].w));
    let s_3 = max(max(max(1.1754944e-38f, abs(m[1].x)), abs(m[1].y)), abs(m[1].z));
    let s_4 = 1.0f / max(s_3, abs(m[1].w));
    let s_5 = max(max(1.1754944e-38f, abs(m[0].x) * s_2), abs(m[1].x) * s_4);
    let s_6 = max(max(1.1754944e-38f, abs(m[0].y) * s_2), abs(m[1].y) * s_4);
    let s_7 = max(max(1.1754944e-38f, abs(m[0].z) * s_2), abs(m[1].z) * s_4);
    let s_8 = max(max(1.1754944e-38f, abs(m[0].w) * s_2), abs(m[1].w) * s_4);
    let s_9 = max(max(max(1.1754944e-38f, abs(m[2].x)), abs(m[2].y)), abs(m[2].z));
    let s_10 = 1.0f / max(s_9, abs(m[2].w));
    let s_11 = max(max(max(1.1754944e-38f, abs(m[3].x)), abs(m[3].y)), abs(m[3].z));
    let s_12 = 1.0f / max(s_11, abs(m[3].w));
    let s_13 = 1.0f / max(max(s_5, abs(m[2].x) * s_10), abs(m[3].x) * s_12);
    let s_14 = 1.0f / max(max(s_6, abs(m[2].y) * s_10), abs(m[3].y) * s_12);
    let s_15 = 1.0f / max(max(s_7, abs(m[2].z) * s_10), abs(m[3].z) * s_12);
    let s_16 = 1.0f / max(max(s_8, abs(m[2].w) * s_10), abs(m[3].w) * s_12);
    let s_17 = max(abs(m[2].z) * s_10 * s_15 * (abs(m[3].w) * s_12 * s_16), abs(m[2].w) * s_10 * s_16 * (abs(m[3].z) * s_12 * s_15));
    let s_18 = max(abs(m[2].y) * s_10 * s_14 * (abs(m[3].w) * s_12 * s_16), abs(m[2].w) * s_10 * s_16 * (abs(m[3].y) * s_12 * s_14));
    let s_19 = max(abs(m[1].y) * s_4 * s_14 * s_17, abs(m[1].z) * s_4 * s_15 * s_18);
    let s_20 = max(abs(m[2].y) * s_10 * s_14 * (abs(m[3].z) * s_12 * s_15), abs(m[2].z) * s_10 * s_15 * (abs(m[3].y) * s_12 * s_14));
    let s_21 = max(max(s_19, abs(m[1].w) * s_4 * s_16 * s_20), 7.888609e-31f);
    let s_22 = abs(m[0].x) * s_2 * s_13 * s_21;
    let s_23 = max(abs(m[2].w) * s_10 * s_16 * (abs(m[3].x) * s_12 * s_13), abs(m[2].x) * s_10 * s_13 * (abs(m[3].w) * s_12 * s_16));
    let s_24 = max(abs(m[2].z) * s_10 * s_15 * (abs(m[3].x) * s_12 * s_13), abs(m[2].x) * s_10 * s_13 * (abs(m[3].z) * s_12 * s_15));
    let s_25 = max(abs(m[1].z) * s_4 * s_15 * s_23, abs(m[1].w) * s_4 * s_16 * s_24);
    let s_26 = max(abs(m[2].z) * s_10 * s_15 * (abs(m[3].w) * s_12 * s_16), abs(m[2].w) * s_10 * s_16 * (abs(m[3].z) * s_12 * s_15));
    let s_27 = max(max(s_25, abs(m[1].x) * s_4 * s_13 * s_26), 7.888609e-31f);
    let s_28 = abs(m[0].y) * s_2 * s_14 * s_27;
    let s_29 = max(abs(m[2].x) * s_10 * s_13 * (abs(m[3].y) * s_12 * s_14), abs(m[2].y) * s_10 * s_14 * (abs(m[3].x) * s_12 * s_13));
    let s_30 = max(abs(m[2].w) * s_10 * s_16 * (abs(m[3].y) * s_12 * s_14), abs(m[2].y) * s_10 * s_14 * (abs(m[3].w) * s_12 * s_16));
    let s_31 = max(abs(m[1].w) * s_4 * s_16 * s_29, abs(m[1].x) * s_4 * s_13 * s_30);
    let s_32 = max(abs(m[2].w) * s_10 * s_16 * (abs(m[3].x) * s_12 * s_13), abs(m[2].x) * s_10 * s_13 * (abs(m[3].w) * s_12 * s_16));
    let s_33 = max(max(s_31, abs(m[1].y) * s_4 * s_14 * s_32), 7.888609e-31f);
    let s_34 = abs(m[0].z) * s_2 * s_15 * s_33;
    let s_35 = max(abs(m[2].y) * s_10 * s_14 * (abs(m[3].z) * s_12 * s_15), abs(m[2].z) * s_10 * s_15 * (abs(m[3].y) * s_12 * s_14));
    let s_36 = max(abs(m[2].x) * s_10 * s_13 * (abs(m[3].z) * s_12 * s_15), abs(m[2].z) * s_10 * s_15 * (abs(m[3].x) * s_12 * s_13));
    let s_37 = max(abs(m[1].x) * s_4 * s_13 * s_35, abs(m[1].y) * s_4 * s_14 * s_36);
    let s_38 = max(abs(m[2].x) * s_10 * s_13 * (abs(m[3].y) * s_12 * s_14), abs(m[2].y) * s_10 * s_14 * (abs(m[3].x) * s_12 * s_13));
    let s_39 = max(max(s_37, abs(m[1].z) * s_4 * s_15 * s_38), 7.888609e-31f);
    let s_40 = abs(m[0].w) * s_2 * s_16 * s_39;
    let is_1 = s_22 < s_28;
    let v_1 = select(vec4f(s_22, s_28, s_13, s_14), vec4f(s_28, s_22, s_14, s_13), is_1);
    let v_2 = select(m[0].xy, m[0].yx, is_1);
    let v_3 = select(vec2f(1.0f, 0.0f), vec2f(0.0f, 1.0f), is_1);
    let v_4 = select(m[1].xy, m[1].yx, is_1);
    let v_5 = select(vec2f(0.0f, 1.0f), vec2f(1.0f, 0.0f), is_1);
    let v_6 = select(m[2].xy, m[2].yx, is_1);
    let v_7 = select(vec2f(0.0f), vec2f(0.0f), is_1);
    let v_8 = select(m[3].xy, m[3].yx, is_1);
    let v_9 = select(vec2f(0.0f), vec2f(0.0f), is_1);
    let is_2 = v_1.x < s_34;
    let v_10 = select(vec4f(v_1.x, s_34, v_1.z, s_15), vec4f(s_34, v_1.x, s_15, v_1.z), is_2);
    let v_11 = select(vec4f(v_2.x, m[0].z, v_3.x, 0.0f), vec4f(m[0].z, v_2.x, 0.0f, v_3.x), is_2);
    let v_12 = select(vec4f(v_4.x, m[1].z, v_5.x, 0.0f), vec4f(m[1].z, v_4.x, 0.0f, v_5.x), is_2);
    let v_13 = select(vec4f(v_6.x, m[2].z, v_7.x, 1.0f), vec4f(m[2].z, v_6.x, 1.0f, v_7.x), is_2);
    let v_14 = select(vec4f(v_8.x, m[3].z, v_9.x, 0.0f), vec4f(m[3].z, v_8.x, 0.0f, v_9.x), is_2);
    let is_3 = v_10.x < s_40;
    let v_15 = select(vec4f(v_10.x, s_40, v_10.z, s_16), vec4f(s_40, v_10.x, s_16, v_10.z), is_3);
    let v_16 = select(
        vec4f(v_11.x, m[0].w, v_11.z, 0.0f),
        vec4f(m[0].w, v_11.x, 0.0f, v_11.z),
        is_3,
    );
    let v_17 = select(
        vec4f(v_12.x, m[1].w, v_12.z, 0.0f),
        vec4f(m[1].w, v_12.x, 0.0f, v_12.z),
        is_3,
    );
    let v_18 = select(
        vec4f(v_13.x, m[2].w, v_13.z, 0.0f),
        vec4f(m[2].w, v_13.x, 0.0f, v_13.z),
        is_3,
    );
    let v_19 = select(
        vec4f(v_14.x, m[3].w, v_14.z, 1.0f),
        vec4f(m[3].w, v_14.x, 1.0f, v_14.z),
        is_3,
    );
    let s_41 = abs(v_16.x);
    let s_42 = select(v_16.x, 1.0f, s_41 < 1.1754944e-38f);
    let s_43 = v_16.z / s_42;
    let s_44 = v_3.y - v_2.y * s_43;
    let s_45 = v_11.w - v_11.y * s_43;
    let s_46 = v_16.w - v_16.y * s_43;
    let s_47 = v_17.x / s_42;
    let s_48 = v_4.y - v_2.y * s_47;
    let s_49 = v_12.y - v_11.y * s_47;
    let s_50 = v_17.y - v_16.y * s_47;
    let s_51 = v_17.z / s_42;
    let s_52 = v_5.y - v_2.y * s_51;
    let s_53 = v_12.w - v_11.y * s_51;
    let s_54 = v_17.w - v_16.y * s_51;
    let s_55 = v_18.x / s_42;
    let s_56 = v_6.y - v_2.y * s_55;
    let s_57 = v_13.y - v_11.y * s_55;
    let s_58 = v_18.y - v_16.y * s_55;
    let s_59 = v_18.z / s_42;
    let s_60 = v_7.y - v_2.y * s_59;
    let s_61 = v_13.w - v_11.y * s_59;
    let s_62 = v_18.w - v_16.y * s_59;
    let s_63 = v_19.x / s_42;
    let s_64 = v_8.y - v_2.y * s_63;
    let s_65 = v_14.y - v_11.y * s_63;
    let s_66 = v_19.y - v_16.y * s_63;
    let s_67 = v_19.z / s_42;
    let s_68 = v_9.y - v_2.y * s_67;
    let s_69 = v_14.w - v_11.y * s_67;
    let s_70 = v_19.w - v_16.y * s_67;
    let s_71 = max(abs(s_57) * s_10 * v_10.w * (abs(s_66) * s_12 * v_15.w), abs(s_58) * s_10 * v_15.w * (abs(s_65) * s_12 * v_10.w));
    let s_72 = abs(s_48) * s_4 * v_1.w * max(s_71, 7.888609e-31f);
    let s_73 = max(abs(s_58) * s_10 * v_15.w * (abs(s_64) * s_12 * v_1.w), abs(s_56) * s_10 * v_1.w * (abs(s_66) * s_12 * v_15.w));
    let s_74 = abs(s_49) * s_4 * v_10.w * max(s_73, 7.888609e-31f);
    let s_75 = max(abs(s_56) * s_10 * v_1.w * (abs(s_65) * s_12 * v_10.w), abs(s_57) * s_10 * v_10.w * (abs(s_64) * s_12 * v_1.w));
    let s_76 = abs(s_50) * s_4 * v_15.w * max(s_75, 7.888609e-31f);
    let is_4 = s_72 < s_74;
    let v_20 = select(vec4f(s_72, s_74, v_1.w, v_10.w), vec4f(s_74, s_72, v_10.w, v_1.w), is_4);
    let v_21 = select(vec4f(s_44, s_45, s_48, s_49), vec4f(s_45, s_44, s_49, s_48), is_4);
    let v_22 = select(vec4f(s_52, s_53, s_56, s_57), vec4f(s_53, s_52, s_57, s_56), is_4);
    let v_23 = select(vec4f(s_60, s_61, s_64, s_65), vec4f(s_61, s_60, s_65, s_64), is_4);
    let v_24 = select(vec2f(s_68, s_69), vec2f(s_69, s_68), is_4);
    let is_5 = v_20.x < s_76;
    let v_25 = select(
        vec4f(v_20.x, s_76, v_20.z, v_15.w),
        vec4f(s_76, v_20.x, v_15.w, v_20.z),
        is_5,
    );
    let v_26 = select(vec4f(v_21.x, s_46, v_21.z, s_50), vec4f(s_46, v_21.x, s_50, v_21.z), is_5);
    let v_27 = select(vec4f(v_22.x, s_54, v_22.z, s_58), vec4f(s_54, v_22.x, s_58, v_22.z), is_5);
    let v_28 = select(vec4f(v_23.x, s_62, v_23.z, s_66), vec4f(s_62, v_23.x, s_66, v_23.z), is_5);
    let v_29 = select(vec2f(v_24.x, s_70), vec2f(s_70, v_24.x), is_5);
    let s_77 = abs(v_26.z);
    let s_78 = select(v_26.z, 1.0f, s_77 < 1.1754944e-38f);
    let s_79 = v_26.x / s_78;
    let s_80 = v_21.y - v_21.w * s_79;
    let s_81 = v_26.y - v_26.w * s_79;
    let s_82 = v_27.x / s_78;
    let s_83 = v_22.y - v_21.w * s_82;
    let s_84 = v_27.y - v_26.w * s_82;
    let s_85 = v_27.z / s_78;
    let s_86 = s_55 - s_47 * s_85;
    let s_87 = v_22.w - v_21.w * s_85;
    let s_88 = v_27.w - v_26.w * s_85;
    let s_89 = v_28.x / s_78;
    let s_90 = v_23.y - v_21.w * s_89;
    let s_91 = v_28.y - v_26.w * s_89;
    let s_92 = v_28.z / s_78;
    let s_93 = v_23.w - v_21.w * s_92;
    let s_94 = v_28.w - v_26.w * s_92;
    let s_95 = v_29.x / s_78;
    let s_96 = v_24.y - v_21.w * s_95;
    let s_97 = v_29.y - v_26.w * s_95;
    let s_98 = abs(s_87) * s_10 * v_20.w * max(abs(s_94) * s_12 * v_25.w, 7.888609e-31f);
    let s_99 = abs(s_88) * s_10 * v_25.w * max(abs(s_93) * s_12 * v_20.w, 7.888609e-31f);
    let is_6 = s_98 < s_99;
    let v_30 = select(vec4f(s_80, s_81, s_83, s_84), vec4f(s_81, s_80, s_84, s_83), is_6);
    let v_31 = select(vec4f(s_87, s_88, s_90, s_91), vec4f(s_88, s_87, s_91, s_90), is_6);
    let v_32 = select(vec4f(s_93, s_94, s_96, s_97), vec4f(s_94, s_93, s_97, s_96), is_6);
    let s_100 = abs(v_31.x);
    let s_101 = select(v_31.x, 1.0f, s_100 < 1.1754944e-38f);
    let s_102 = v_30.x / s_101;
    let s_103 = v_30.z / s_101;
    let s_104 = v_31.z / s_101;
    let s_105 = v_32.x / s_101;
    let s_106 = s_63 - s_47 * s_92 - s_86 * s_105;
    let s_107 = s_92 - s_85 * s_105;
    let s_108 = v_32.y - v_31.y * s_105;
    let s_109 = v_32.z / s_101;
    let s_110 = abs(s_108);
    let s_111 = min(min(min(min(3.4028234663852886e38f, s_41), s_77), s_100), s_110);
    let s_112 = select(s_108, 1.0f, s_110 < 1.1754944e-38f);
    let s_113 = (v_30.y - v_31.y * s_102) / s_112;
    let s_114 = s_43 - s_47 * s_79 - s_86 * s_102 - s_106 * s_113;
    let s_115 = s_79 - s_85 * s_102 - s_107 * s_113;
    let s_116 = s_102 - s_105 * s_113;
    let s_117 = (v_30.w - v_31.y * s_103) / s_112;
    let s_118 = s_51 - s_47 * s_82 - s_86 * s_103 - s_106 * s_117;
    let s_119 = s_82 - s_85 * s_103 - s_107 * s_117;
    let s_120 = s_103 - s_105 * s_117;
    let s_121 = (v_31.w - v_31.y * s_104) / s_112;
    let s_122 = s_59 - s_47 * s_89 - s_86 * s_104 - s_106 * s_121;
    let s_123 = s_89 - s_85 * s_104 - s_107 * s_121;
    let s_124 = s_104 - s_105 * s_121;
    let s_125 = (v_32.w - v_31.y * s_109) / s_112;
    let s_126 = s_67 - s_47 * s_95 - s_86 * s_109 - s_106 * s_125;
    let s_127 = s_95 - s_85 * s_109 - s_107 * s_125;
    let s_128 = s_109 - s_105 * s_125;
    let s_129 = 0.0f + abs(m[0].x * s_114) + abs(m[0].y * s_118) + abs(m[0].z * s_122);
    let s_130 = s_129 + abs(m[0].w * s_126) + abs(m[1].x * s_115) + abs(m[1].y * s_119);
    let s_131 = s_130 + abs(m[1].z * s_123) + abs(m[1].w * s_127) + abs(m[2].x * s_116);
    let s_132 = s_131 + abs(m[2].y * s_120) + abs(m[2].z * s_124) + abs(m[2].w * s_128);
    let s_133 = s_132 + abs(m[3].x * s_113) + abs(m[3].y * s_117) + abs(m[3].z * s_121);
    let is_7 = (!(m[0].x == 0.0f) && !(m[1].y == 0.0f)) || (!(m[0].y == 0.0f) && !(m[1].x == 0.0f));
    let is_8 = (!(m[2].z == 0.0f) && !(m[3].w == 0.0f)) || (!(m[2].w == 0.0f) && !(m[3].z == 0.0f));
    let is_9 = (!(m[0].z == 0.0f) && !(m[1].w == 0.0f)) || (!(m[0].w == 0.0f) && !(m[1].z == 0.0f));
    let is_10 = (!(m[2].x == 0.0f) && !(m[3].y == 0.0f)) || (!(m[2].y == 0.0f) && !(m[3].x == 0.0f));
    let is_11 = (!(m[0].x == 0.0f) && !(m[1].z == 0.0f)) || (!(m[0].z == 0.0f) && !(m[1].x == 0.0f));
    let is_12 = (!(m[2].y == 0.0f) && !(m[3].w == 0.0f)) || (!(m[2].w == 0.0f) && !(m[3].y == 0.0f));
    let is_13 = (!(m[0].y == 0.0f) && !(m[1].w == 0.0f)) || (!(m[0].w == 0.0f) && !(m[1].y == 0.0f));
    let is_14 = (!(m[2].x == 0.0f) && !(m[3].z == 0.0f)) || (!(m[2].z == 0.0f) && !(m[3].x == 0.0f));
    let is_15 = ((is_7 && is_8) || (is_9 && is_10)) || ((is_11 && is_12) || (is_13 && is_14));
    let is_16 = (!(m[0].x == 0.0f) && !(m[1].w == 0.0f)) || (!(m[0].w == 0.0f) && !(m[1].x == 0.0f));
    let is_17 = (!(m[2].y == 0.0f) && !(m[3].z == 0.0f)) || (!(m[2].z == 0.0f) && !(m[3].y == 0.0f));
    let is_18 = (!(m[0].y == 0.0f) && !(m[1].z == 0.0f)) || (!(m[0].z == 0.0f) && !(m[1].y == 0.0f));
    let is_19 = (!(m[2].x == 0.0f) && !(m[3].w == 0.0f)) || (!(m[2].w == 0.0f) && !(m[3].x == 0.0f));
    let is_20 = 1.1754944e-38f <= s_111 && (is_15 || ((is_16 && is_17) || (is_18 && is_19)));
    let is_21 = (s_133 + abs(m[3].w * s_125)) * 1.1920929e-7f < 0.0625f && is_20;
    let v_33 = select(fallback[0], vec4f(s_114, s_115, s_116, s_113), is_21);
    let v_34 = select(fallback[1], vec4f(s_118, s_119, s_120, s_117), is_21);
    let v_35 = select(fallback[2], vec4f(s_122, s_123, s_124, s_121), is_21);
    let v_36 = select(fallback[3], vec4f(s_126, s_127, s_128, s_125), is_21);
    return mat4x4f(v_33, v_34, v_35, v_36);
}

// The inverse of a matrix whose last row is 0, 0, 0, 1.
fn mat4_inverse_affine(m: mat4x4f) -> mat4x4f {
    let inverse_1 = mat3_inverse(mat3x3f(m[0].xyz, m[1].xyz, m[2].xyz));
    return mat4x4f(
        vec4f(inverse_1[0], 0.0f),
        vec4f(inverse_1[1], 0.0f),
        vec4f(inverse_1[2], 0.0f),
        vec4f(-mat3_mul_vec3(inverse_1, m[3].xyz), 1.0f),
    );
}

// The inverse transpose of the upper 3×3, which transforms normals.
fn mat4_normal_matrix(m: mat4x4f) -> mat3x3f {
    let inverse_1 = mat3_inverse(mat3x3f(m[0].xyz, m[1].xyz, m[2].xyz));
    return mat3x3f(
        vec3f(inverse_1[0].x, inverse_1[1].x, inverse_1[2].x),
        vec3f(inverse_1[0].y, inverse_1[1].y, inverse_1[2].y),
        vec3f(inverse_1[0].z, inverse_1[1].z, inverse_1[2].z),
    );
}

// A point through an affine matrix.
fn mat4_transform_point3(m: mat4x4f, point: vec3f) -> vec3f {
    let mul_vec3_1 = mat3_mul_vec3(mat3x3f(m[0].xyz, m[1].xyz, m[2].xyz), point);
    return mul_vec3_1 + m[3].xyz;
}

// A direction through an affine matrix, with no translation.
fn mat4_transform_vector3(m: mat4x4f, v: vec3f) -> vec3f {
    return mat3_mul_vec3(mat3x3f(m[0].xyz, m[1].xyz, m[2].xyz), v);
}

// A point through any matrix, divided by its w.
fn mat4_project_point3(m: mat4x4f, point: vec3f) -> vec3f {
    let v_1 = shading_blend(m[0], m[1], point.xxxx, point.yyyy) + m[2] * point.z;
    let v_2 = v_1 + m[3];
    return v_2.xyz / v_2.w;
}

// The rotation of a unit quaternion.
fn mat4_from_quat(q: vec4f) -> mat4x4f {
    let from_quat_1 = mat3_from_quat(q);
    return mat4x4f(
        vec4f(from_quat_1[0], 0.0f),
        vec4f(from_quat_1[1], 0.0f),
        vec4f(from_quat_1[2], 0.0f),
        vec4f(0.0f, 0.0f, 0.0f, 1.0f),
    );
}

// A scale, then a rotation, then a translation.
fn mat4_from_scale_rotation_translation(scale: vec3f, rotation: vec4f, translation: vec3f) -> mat4x4f {
    let from_quat_1 = mat3_from_quat(rotation);
    let v_1 = vec4f(from_quat_1[0], from_quat_1[1].x) * scale.xxxy;
    let v_2 = from_quat_1[1].yz * scale.y;
    return mat4x4f(
        vec4f(v_1.xyz, 0.0f),
        vec4f(v_1.w, v_2.x, v_2.y, 0.0f),
        vec4f(from_quat_1[2] * scale.z, 0.0f),
        vec4f(translation, 1.0f),
    );
}

struct Mat4ToScaleRotationTranslationResult {
    scale: vec3f,
    rotation: vec4f,
    translation: vec3f,
}

// The parts of an affine matrix with no shear. A mirror shows as a negative x scale.
fn mat4_to_scale_rotation_translation(m: mat4x4f) -> Mat4ToScaleRotationTranslationResult {
    let to_scale_rotation_1 = mat3_to_scale_rotation(mat3x3f(m[0].xyz, m[1].xyz, m[2].xyz));
    return Mat4ToScaleRotationTranslationResult(
        to_scale_rotation_1.scale,
        to_scale_rotation_1.rotation,
        m[3].xyz,
    );
}

// A point through a transform.
fn affine3_transform_point3(a: mat4x3f, point: vec3f) -> vec3f {
    return mat4_transform_point3(mat4x4f(a[0].xyzx, a[1].xyzx, a[2].xyzx, a[3].xyzx), point);
}

// The product: `b`, then `a`.
fn affine3_mul(a: mat4x3f, b: mat4x3f) -> mat4x3f {
    let mul_mat3_1 = mat3_mul_mat3(mat3x3f(a[0], a[1], a[2]), mat3x3f(b[0], b[1], b[2]));
    return mat4x3f(mul_mat3_1[0], mul_mat3_1[1], mul_mat3_1[2], affine3_transform_point3(a, b[3]));
}

// The inverse of a transform that has one.
fn affine3_inverse(a: mat4x3f) -> mat4x3f {
    let inverse_affine_1 = mat4_inverse_affine(
        mat4x4f(a[0].xyzx, a[1].xyzx, a[2].xyzx, a[3].xyzx),
    );
    return mat4x3f(
        inverse_affine_1[0].xyz,
        inverse_affine_1[1].xyz,
        inverse_affine_1[2].xyz,
        inverse_affine_1[3].xyz,
    );
}
