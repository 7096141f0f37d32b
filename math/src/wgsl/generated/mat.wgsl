// Recorded from the Rust formulas by `cargo regenerate wgsl`. Edit those, not this.

// The matrix times a column vector.
fn mat2_mul_vec2(m: mat2x2f, v: vec2f) -> vec2f {
    return m * v;
}

// The product: `b`, then `a`.
fn mat2_mul_mat2(a: mat2x2f, b: mat2x2f) -> mat2x2f {
    return a * b;
}

// An anticlockwise turn.
// @range(angle, -8192, 8192)
fn mat2_from_angle(angle: f32) -> mat2x2f {
    let direction = vec2_from_angle(angle);
    return mat2x2f(direction, vec2_perp(direction));
}

// The determinant. The built-in has no error bound.
fn mat2_determinant(m: mat2x2f) -> f32 {
    return vec2_perp_dot(m[0], m[1]);
}

// The inverse of a matrix that has one.
fn mat2_inverse(m: mat2x2f) -> mat2x2f {
    let determinant_ = mat2_determinant(m);
    let reciprocal = 1.0f / determinant_;
    return mat2x2f(vec2f(m[1].y, -m[0].y) * reciprocal, vec2f(-m[1].x, m[0].x) * reciprocal);
}

// The matrix times a column vector.
fn mat3_mul_vec3(m: mat3x3f, v: vec3f) -> vec3f {
    return m * v;
}

// The product: `b`, then `a`.
fn mat3_mul_mat3(a: mat3x3f, b: mat3x3f) -> mat3x3f {
    return a * b;
}

// The rotation of a unit quaternion.
// @unit(q)
fn mat3_from_quat(q: vec4f) -> mat3x3f {
    let x2 = q.x + q.x;
    let y2 = q.y + q.y;
    let z2 = q.z + q.z;
    let xx = q.x * x2;
    let yy = q.y * y2;
    let zz = q.z * z2;
    let xy = q.x * y2;
    let xz = q.x * z2;
    let yz = q.y * z2;
    let wx = q.w * x2;
    let wy = q.w * y2;
    let wz = q.w * z2;
    return mat3x3f(
        vec3f(1.0f - (yy + zz), xy + wz, xz - wy),
        vec3f(xy - wz, 1.0f - (xx + zz), yz + wx),
        vec3f(xz + wy, yz - wx, 1.0f - (xx + yy)),
    );
}

// A turn of `angle` about `axis`. A zero axis gives the identity.
// @range(angle, -8192, 8192)
fn mat3_from_axis_angle(axis: vec3f, angle: f32) -> mat3x3f {
    return mat3_from_quat(quat_from_axis_angle(axis, angle));
}

// The determinant. The built-in has no error bound.
fn mat3_determinant(m: mat3x3f) -> f32 {
    return dot(cross(m[0], m[1]), m[2]);
}

// The inverse of a matrix that has one.
fn mat3_inverse(m: mat3x3f) -> mat3x3f {
    let cross_product = cross(m[1], m[2]);
    let cross_product_2 = cross(m[2], m[0]);
    let cross_product_3 = cross(m[0], m[1]);
    let determinant_ = dot(cross_product_3, m[2]);
    let reciprocal = 1.0f / determinant_;
    return mat3x3f(
        vec3f(cross_product.x, cross_product_2.x, cross_product_3.x) * reciprocal,
        vec3f(cross_product.y, cross_product_2.y, cross_product_3.y) * reciprocal,
        vec3f(cross_product.z, cross_product_2.z, cross_product_3.z) * reciprocal,
    );
}

// The inverse, or `fallback` if `m` is too badly conditioned to have a useful one.
fn mat3_inverse_or(m: mat3x3f, fallback: mat3x3f) -> mat3x3f {
    let abs_m0_x = abs(m[0].x);
    let abs_m0_y = abs(m[0].y);
    let sum = abs_m0_x + abs_m0_y;
    let abs_m1_x = abs(m[1].x);
    let abs_m1_y = abs(m[1].y);
    let sum_2 = abs_m1_x + abs_m1_y;
    let abs_m2_x = abs(m[2].x);
    let abs_m2_y = abs(m[2].y);
    let sum_3 = abs_m2_x + abs_m2_y;
    let abs_m0_z = abs(m[0].z);
    let abs_m1_z = abs(m[1].z);
    let abs_m2_z = abs(m[2].z);
    let fits = sum + abs_m0_z < 6.7108864e7f
        && sum_2 + abs_m1_z < 6.7108864e7f
        && sum_3 + abs_m2_z < 6.7108864e7f;
    let largest = max(
        max(abs_m0_z * (sum_2 * sum_3), abs_m1_z * (sum_3 * sum)),
        abs_m2_z * (sum * sum_2),
    );
    let is_accurate = select(0.0f, abs(mat3_determinant(m)) * 16.0f - largest, fits)
        > 1.4551915e-11f;
    let inverse = mat3_inverse(m);
    let reciprocal = 1.0f / max(max(max(1.1754944e-38f, abs_m0_x), abs_m0_y), abs_m0_z);
    let product = abs_m0_x * reciprocal;
    let product_2 = abs_m0_y * reciprocal;
    let product_3 = abs_m0_z * reciprocal;
    let reciprocal_2 = 1.0f / max(max(max(1.1754944e-38f, abs_m1_x), abs_m1_y), abs_m1_z);
    let product_4 = abs_m1_x * reciprocal_2;
    let product_5 = abs_m1_y * reciprocal_2;
    let product_6 = abs_m1_z * reciprocal_2;
    let reciprocal_3 = 1.0f / max(max(max(1.1754944e-38f, abs_m2_x), abs_m2_y), abs_m2_z);
    let product_7 = abs_m2_x * reciprocal_3;
    let product_8 = abs_m2_y * reciprocal_3;
    let product_9 = abs_m2_z * reciprocal_3;
    let reciprocal_4 = 1.0f / max(max(max(1.1754944e-38f, product), product_4), product_7);
    let reciprocal_5 = 1.0f / max(max(max(1.1754944e-38f, product_2), product_5), product_8);
    let reciprocal_6 = 1.0f / max(max(max(1.1754944e-38f, product_3), product_6), product_9);
    let product_10 = product_5 * reciprocal_5;
    let product_11 = product_9 * reciprocal_6;
    let product_12 = product_6 * reciprocal_6;
    let product_13 = product_8 * reciprocal_5;
    let product_14 = product
        * reciprocal_4
        * max(max(product_10 * product_11, product_12 * product_13), 7.888609e-31f);
    let product_15 = product_7 * reciprocal_4;
    let product_16 = product_4 * reciprocal_4;
    let product_17 = product_2
        * reciprocal_5
        * max(max(product_12 * product_15, product_16 * product_11), 7.888609e-31f);
    let is_better = product_14 < product_17;
    let chosen = select(reciprocal_5, reciprocal_4, is_better);
    let chosen_2 = select(m[0].x, m[0].y, is_better);
    let chosen_3 = select(m[0].y, m[0].x, is_better);
    let chosen_4 = select(1.0f, 0.0f, is_better);
    let chosen_5 = select(0.0f, 1.0f, is_better);
    let chosen_6 = select(m[1].x, m[1].y, is_better);
    let chosen_7 = select(m[2].x, m[2].y, is_better);
    let is_better_2 = select(product_14, product_17, is_better)
        < product_3
            * reciprocal_6
            * max(max(product_16 * product_13, product_10 * product_15), 7.888609e-31f);
    let chosen_8 = select(reciprocal_6, select(reciprocal_4, reciprocal_5, is_better), is_better_2);
    let chosen_9 = select(chosen_2, m[0].z, is_better_2);
    let chosen_10 = select(m[0].z, chosen_2, is_better_2);
    let size = abs(chosen_9);
    let pivot = select(chosen_9, 1.0f, size < 1.1754944e-38f);
    let scaled = select(chosen_4, 0.0f, is_better_2) / pivot;
    let difference = chosen_5 - chosen_3 * scaled;
    let difference_2 = select(0.0f, chosen_4, is_better_2) - chosen_10 * scaled;
    let scaled_2 = select(chosen_6, m[1].z, is_better_2) / pivot;
    let difference_3 = select(m[1].y, m[1].x, is_better) - chosen_3 * scaled_2;
    let difference_4 = select(m[1].z, chosen_6, is_better_2) - chosen_10 * scaled_2;
    let scaled_3 = select(chosen_5, 0.0f, is_better_2) / pivot;
    let difference_5 = chosen_4 - chosen_3 * scaled_3;
    let difference_6 = select(0.0f, chosen_5, is_better_2) - chosen_10 * scaled_3;
    let scaled_4 = select(chosen_7, m[2].z, is_better_2) / pivot;
    let difference_7 = select(m[2].y, m[2].x, is_better) - chosen_3 * scaled_4;
    let difference_8 = select(m[2].z, chosen_7, is_better_2) - chosen_10 * scaled_4;
    let scaled_5 = select(0.0f, 1.0f, is_better_2) / pivot;
    let difference_9 = 0.0f - chosen_3 * scaled_5;
    let difference_10 = select(1.0f, 0.0f, is_better_2) - chosen_10 * scaled_5;
    let is_better_3 = abs(difference_3)
        * reciprocal_2
        * chosen
        * max(abs(difference_8) * reciprocal_3 * chosen_8, 7.888609e-31f)
        < abs(difference_4)
            * reciprocal_2
            * chosen_8
            * max(abs(difference_7) * reciprocal_3 * chosen, 7.888609e-31f);
    let chosen_11 = select(difference_3, difference_4, is_better_3);
    let chosen_12 = select(difference_4, difference_3, is_better_3);
    let size_2 = abs(chosen_11);
    let pivot_2 = select(chosen_11, 1.0f, size_2 < 1.1754944e-38f);
    let scaled_6 = select(difference, difference_2, is_better_3) / pivot_2;
    let scaled_7 = select(difference_5, difference_6, is_better_3) / pivot_2;
    let scaled_8 = select(difference_7, difference_8, is_better_3) / pivot_2;
    let difference_11 = scaled_4 - scaled_2 * scaled_8;
    let difference_12 = select(difference_8, difference_7, is_better_3) - chosen_12 * scaled_8;
    let scaled_9 = select(difference_9, difference_10, is_better_3) / pivot_2;
    let size_3 = abs(difference_12);
    let pivot_3 = select(difference_12, 1.0f, size_3 < 1.1754944e-38f);
    let scaled_10 = (select(difference_2, difference, is_better_3) - chosen_12 * scaled_6)
        / pivot_3;
    let difference_13 = scaled - scaled_2 * scaled_6 - difference_11 * scaled_10;
    let difference_14 = scaled_6 - scaled_8 * scaled_10;
    let scaled_11 = (select(difference_6, difference_5, is_better_3) - chosen_12 * scaled_7)
        / pivot_3;
    let difference_15 = scaled_3 - scaled_2 * scaled_7 - difference_11 * scaled_11;
    let difference_16 = scaled_7 - scaled_8 * scaled_11;
    let scaled_12 = (select(difference_10, difference_9, is_better_3) - chosen_12 * scaled_9)
        / pivot_3;
    let difference_17 = scaled_5 - scaled_2 * scaled_9 - difference_11 * scaled_12;
    let difference_18 = scaled_9 - scaled_8 * scaled_12;
    let sum_4 = 0.0f
        + abs(m[0].x * difference_13)
        + abs(m[0].y * difference_15)
        + abs(m[0].z * difference_17)
        + abs(m[1].x * difference_14);
    let condition = sum_4
        + abs(m[1].y * difference_16)
        + abs(m[1].z * difference_18)
        + abs(m[2].x * scaled_10)
        + abs(m[2].y * scaled_11)
        + abs(m[2].z * scaled_12);
    let is_sound = condition * 1.1920929e-7f < 0.0625f;
    let is_not = m[1].y != 0.0f;
    let is_not_2 = m[2].z != 0.0f;
    let is_not_3 = m[1].z != 0.0f;
    let is_not_4 = m[2].y != 0.0f;
    let is_not_5 = m[2].x != 0.0f;
    let is_not_6 = m[1].x != 0.0f;
    let any_holds = (m[0].x != 0.0f && ((is_not && is_not_2) || (is_not_3 && is_not_4)))
        || (m[0].y != 0.0f && ((is_not_3 && is_not_5) || (is_not_6 && is_not_2)));
    let has_pivots = min(min(min(3.4028234663852886e38f, size), size_2), size_3) >= 1.1754944e-38f
        && (any_holds || (m[0].z != 0.0f && ((is_not_6 && is_not_4) || (is_not && is_not_5))));
    let exists = is_sound && has_pivots;
    return mat3x3f(
        select(
            select(fallback[0], vec3f(difference_13, difference_14, scaled_10), exists),
            inverse[0],
            is_accurate,
        ),
        select(
            select(fallback[1], vec3f(difference_15, difference_16, scaled_11), exists),
            inverse[1],
            is_accurate,
        ),
        select(
            select(fallback[2], vec3f(difference_17, difference_18, scaled_12), exists),
            inverse[2],
            is_accurate,
        ),
    );
}

struct Mat3ToScaleRotationResult {
    scale: vec3f,
    rotation: vec4f,
}

// The scale and the rotation. A mirror shows as a negative x scale.
fn mat3_to_scale_rotation(m: mat3x3f) -> Mat3ToScaleRotationResult {
    let x = helper_direction_or(m[0], vec3f(0.0f));
    let y = helper_direction_or(m[1], vec3f(0.0f));
    let z = helper_direction_or(m[2], vec3f(0.0f));
    let volume = dot(cross(x, y), z);
    let mirror = select(1.0f, -1.0f, volume < 0.0f);
    let product = x * mirror;
    let is_zero = volume == 0.0f;
    let beside_the_rest = vec3_normalize_or(
        vec3_any_orthogonal_vector(y + z),
        vec3f(1.0f, 0.0f, 0.0f),
    );
    let x_2 = vec3_normalize_or(product, vec3_normalize_or(cross(y, z), beside_the_rest));
    let y_2 = vec3_normalize_or(
        y,
        vec3_normalize_or(cross(z, x_2), vec3_any_orthonormal_pair(x_2)[1]),
    );
    let rotation = quat_from_rotation_axes(
        select(product, x_2, is_zero),
        select(y, y_2, is_zero),
        select(z, vec3_normalize_or(cross(x_2, y_2), vec3f(0.0f, 0.0f, 1.0f)), is_zero),
    );
    return Mat3ToScaleRotationResult(
        vec3f(helper_hypot(m[0]) * mirror, helper_hypot(m[1]), helper_hypot(m[2])),
        rotation,
    );
}

// The matrix times a column vector.
fn mat4_mul_vec4(m: mat4x4f, v: vec4f) -> vec4f {
    return m * v;
}

// The product: `b`, then `a`.
fn mat4_mul_mat4(a: mat4x4f, b: mat4x4f) -> mat4x4f {
    return a * b;
}

// The transpose.
fn mat4_transpose(m: mat4x4f) -> mat4x4f {
    return transpose(m);
}

// The determinant. The built-in has no error bound.
fn mat4_determinant(m: mat4x4f) -> f32 {
    let difference = m[2].x * m[3].y - m[2].y * m[3].x;
    let difference_2 = m[2].x * m[3].z - m[2].z * m[3].x;
    let difference_3 = m[2].x * m[3].w - m[2].w * m[3].x;
    let difference_4 = m[2].y * m[3].z - m[2].z * m[3].y;
    let difference_5 = m[2].y * m[3].w - m[2].w * m[3].y;
    let difference_6 = m[2].z * m[3].w - m[2].w * m[3].z;
    return vec4_dot(
        m[0],
        vec4f(
            m[1].y * difference_6 - m[1].z * difference_5 + m[1].w * difference_4,
            m[1].z * difference_3 - m[1].x * difference_6 - m[1].w * difference_2,
            m[1].x * difference_5 - m[1].y * difference_3 + m[1].w * difference,
            m[1].y * difference_2 - m[1].x * difference_4 - m[1].z * difference,
        ),
    );
}

// The inverse of a matrix that has one.
fn mat4_inverse(m: mat4x4f) -> mat4x4f {
    let difference = m[0].x * m[1].y - m[0].y * m[1].x;
    let difference_2 = m[0].x * m[1].z - m[0].z * m[1].x;
    let difference_3 = m[0].x * m[1].w - m[0].w * m[1].x;
    let difference_4 = m[0].y * m[1].z - m[0].z * m[1].y;
    let difference_5 = m[0].y * m[1].w - m[0].w * m[1].y;
    let difference_6 = m[0].z * m[1].w - m[0].w * m[1].z;
    let difference_7 = m[2].x * m[3].y - m[2].y * m[3].x;
    let difference_8 = m[2].x * m[3].z - m[2].z * m[3].x;
    let difference_9 = m[2].x * m[3].w - m[2].w * m[3].x;
    let difference_10 = m[2].y * m[3].z - m[2].z * m[3].y;
    let difference_11 = m[2].y * m[3].w - m[2].w * m[3].y;
    let difference_12 = m[2].z * m[3].w - m[2].w * m[3].z;
    let first = vec4f(
        m[1].y * difference_12 - m[1].z * difference_11 + m[1].w * difference_10,
        m[1].z * difference_9 - m[1].x * difference_12 - m[1].w * difference_8,
        m[1].x * difference_11 - m[1].y * difference_9 + m[1].w * difference_7,
        m[1].y * difference_8 - m[1].x * difference_10 - m[1].z * difference_7,
    );
    let scale = 1.0f / vec4_dot(m[0], first);
    let minus_scale = -scale;
    return mat4x4f(
        vec4f(
            first.x * scale,
            (m[0].y * difference_12 - m[0].z * difference_11 + m[0].w * difference_10)
                * minus_scale,
            (m[3].y * difference_6 - m[3].z * difference_5 + m[3].w * difference_4) * scale,
            (m[2].y * difference_6 - m[2].z * difference_5 + m[2].w * difference_4) * minus_scale,
        ),
        vec4f(
            first.y * scale,
            (m[0].z * difference_9 - m[0].x * difference_12 - m[0].w * difference_8) * minus_scale,
            (m[3].z * difference_3 - m[3].x * difference_6 - m[3].w * difference_2) * scale,
            (m[2].z * difference_3 - m[2].x * difference_6 - m[2].w * difference_2) * minus_scale,
        ),
        vec4f(
            first.z * scale,
            (m[0].x * difference_11 - m[0].y * difference_9 + m[0].w * difference_7) * minus_scale,
            (m[3].x * difference_5 - m[3].y * difference_3 + m[3].w * difference) * scale,
            (m[2].x * difference_5 - m[2].y * difference_3 + m[2].w * difference) * minus_scale,
        ),
        vec4f(
            first.w * scale,
            (m[0].y * difference_8 - m[0].x * difference_10 - m[0].z * difference_7) * minus_scale,
            (m[3].y * difference_2 - m[3].x * difference_4 - m[3].z * difference) * scale,
            (m[2].y * difference_2 - m[2].x * difference_4 - m[2].z * difference) * minus_scale,
        ),
    );
}

// The inverse, or `fallback` if `m` is too badly conditioned to have a useful one.
fn mat4_inverse_or(m: mat4x4f, fallback: mat4x4f) -> mat4x4f {
    let abs_m0_x = abs(m[0].x);
    let abs_m0_y = abs(m[0].y);
    let abs_m0_z = abs(m[0].z);
    let sum = abs_m0_x + abs_m0_y + abs_m0_z;
    let abs_m1_x = abs(m[1].x);
    let abs_m1_y = abs(m[1].y);
    let abs_m1_z = abs(m[1].z);
    let sum_2 = abs_m1_x + abs_m1_y + abs_m1_z;
    let abs_m2_x = abs(m[2].x);
    let abs_m2_y = abs(m[2].y);
    let abs_m2_z = abs(m[2].z);
    let sum_3 = abs_m2_x + abs_m2_y + abs_m2_z;
    let abs_m3_x = abs(m[3].x);
    let abs_m3_y = abs(m[3].y);
    let abs_m3_z = abs(m[3].z);
    let sum_4 = abs_m3_x + abs_m3_y + abs_m3_z;
    let abs_m0_w = abs(m[0].w);
    let abs_m1_w = abs(m[1].w);
    let abs_m2_w = abs(m[2].w);
    let abs_m3_w = abs(m[3].w);
    let fits = sum + abs_m0_w < 6.7108864e7f
        && sum_2 + abs_m1_w < 6.7108864e7f
        && sum_3 + abs_m2_w < 6.7108864e7f
        && sum_4 + abs_m3_w < 6.7108864e7f;
    let largest = max(
        max(
            max(abs_m0_w * (sum_2 * (sum_3 * sum_4)), abs_m1_w * (sum * (sum_4 * sum_3))),
            abs_m2_w * (sum_4 * (sum * sum_2)),
        ),
        abs_m3_w * (sum_3 * (sum_2 * sum)),
    );
    let is_accurate = select(0.0f, abs(mat4_determinant(m)) * 16.0f - largest, fits)
        > 1.4551915e-11f;
    let inverse = mat4_inverse(m);
    let reciprocal = 1.0f
        / max(max(max(max(1.1754944e-38f, abs_m0_x), abs_m0_y), abs_m0_z), abs_m0_w);
    let product = abs_m0_x * reciprocal;
    let product_2 = abs_m0_y * reciprocal;
    let product_3 = abs_m0_z * reciprocal;
    let product_4 = abs_m0_w * reciprocal;
    let reciprocal_2 = 1.0f
        / max(max(max(max(1.1754944e-38f, abs_m1_x), abs_m1_y), abs_m1_z), abs_m1_w);
    let product_5 = abs_m1_x * reciprocal_2;
    let product_6 = abs_m1_y * reciprocal_2;
    let product_7 = abs_m1_z * reciprocal_2;
    let product_8 = abs_m1_w * reciprocal_2;
    let reciprocal_3 = 1.0f
        / max(max(max(max(1.1754944e-38f, abs_m2_x), abs_m2_y), abs_m2_z), abs_m2_w);
    let product_9 = abs_m2_x * reciprocal_3;
    let product_10 = abs_m2_y * reciprocal_3;
    let product_11 = abs_m2_z * reciprocal_3;
    let product_12 = abs_m2_w * reciprocal_3;
    let reciprocal_4 = 1.0f
        / max(max(max(max(1.1754944e-38f, abs_m3_x), abs_m3_y), abs_m3_z), abs_m3_w);
    let product_13 = abs_m3_x * reciprocal_4;
    let product_14 = abs_m3_y * reciprocal_4;
    let product_15 = abs_m3_z * reciprocal_4;
    let product_16 = abs_m3_w * reciprocal_4;
    let reciprocal_5 = 1.0f
        / max(max(max(max(1.1754944e-38f, product), product_5), product_9), product_13);
    let reciprocal_6 = 1.0f
        / max(max(max(max(1.1754944e-38f, product_2), product_6), product_10), product_14);
    let reciprocal_7 = 1.0f
        / max(max(max(max(1.1754944e-38f, product_3), product_7), product_11), product_15);
    let reciprocal_8 = 1.0f
        / max(max(max(max(1.1754944e-38f, product_4), product_8), product_12), product_16);
    let product_17 = product_6 * reciprocal_6;
    let product_18 = product_11 * reciprocal_7;
    let product_19 = product_16 * reciprocal_8;
    let product_20 = product_12 * reciprocal_8;
    let product_21 = product_15 * reciprocal_7;
    let greatest = max(product_18 * product_19, product_20 * product_21);
    let product_22 = product_7 * reciprocal_7;
    let product_23 = product_10 * reciprocal_6;
    let product_24 = product_23 * product_19;
    let product_25 = product_14 * reciprocal_6;
    let product_26 = product_20 * product_25;
    let product_27 = product_8 * reciprocal_8;
    let greatest_2 = max(product_23 * product_21, product_18 * product_25);
    let product_28 = product
        * reciprocal_5
        * max(
            max(
                max(product_17 * greatest, product_22 * max(product_24, product_26)),
                product_27 * greatest_2,
            ),
            7.888609e-31f,
        );
    let product_29 = product_13 * reciprocal_5;
    let product_30 = product_9 * reciprocal_5;
    let greatest_3 = max(product_20 * product_29, product_30 * product_19);
    let product_31 = product_18 * product_29;
    let product_32 = product_30 * product_21;
    let product_33 = product_5 * reciprocal_5;
    let product_34 = product_2
        * reciprocal_6
        * max(
            max(
                max(product_22 * greatest_3, product_27 * max(product_31, product_32)),
                product_33 * greatest,
            ),
            7.888609e-31f,
        );
    let greatest_4 = max(product_30 * product_25, product_23 * product_29);
    let product_35 = product_3
        * reciprocal_7
        * max(
            max(
                max(product_27 * greatest_4, product_33 * max(product_26, product_24)),
                product_17 * greatest_3,
            ),
            7.888609e-31f,
        );
    let product_36 = product_4
        * reciprocal_8
        * max(
            max(
                max(product_33 * greatest_2, product_17 * max(product_32, product_31)),
                product_22 * greatest_4,
            ),
            7.888609e-31f,
        );
    let is_better = product_28 < product_34;
    let chosen = select(product_28, product_34, is_better);
    let chosen_2 = select(reciprocal_5, reciprocal_6, is_better);
    let chosen_3 = select(reciprocal_6, reciprocal_5, is_better);
    let chosen_4 = select(m[0].x, m[0].y, is_better);
    let chosen_5 = select(m[0].y, m[0].x, is_better);
    let chosen_6 = select(1.0f, 0.0f, is_better);
    let chosen_7 = select(0.0f, 1.0f, is_better);
    let chosen_8 = select(m[1].x, m[1].y, is_better);
    let chosen_9 = select(m[2].x, m[2].y, is_better);
    let chosen_10 = select(m[3].x, m[3].y, is_better);
    let is_better_2 = chosen < product_35;
    let chosen_11 = select(reciprocal_7, chosen_2, is_better_2);
    let chosen_12 = select(chosen_4, m[0].z, is_better_2);
    let chosen_13 = select(m[0].z, chosen_4, is_better_2);
    let chosen_14 = select(chosen_6, 0.0f, is_better_2);
    let chosen_15 = select(chosen_8, m[1].z, is_better_2);
    let chosen_16 = select(chosen_7, 0.0f, is_better_2);
    let chosen_17 = select(chosen_9, m[2].z, is_better_2);
    let chosen_18 = select(0.0f, 1.0f, is_better_2);
    let chosen_19 = select(chosen_10, m[3].z, is_better_2);
    let is_better_3 = select(chosen, product_35, is_better_2) < product_36;
    let chosen_20 = select(reciprocal_8, select(chosen_2, reciprocal_7, is_better_2), is_better_3);
    let chosen_21 = select(chosen_12, m[0].w, is_better_3);
    let chosen_22 = select(m[0].w, chosen_12, is_better_3);
    let size = abs(chosen_21);
    let pivot = select(chosen_21, 1.0f, size < 1.1754944e-38f);
    let scaled = select(chosen_14, 0.0f, is_better_3) / pivot;
    let difference = chosen_7 - chosen_5 * scaled;
    let difference_2 = select(0.0f, chosen_6, is_better_2) - chosen_13 * scaled;
    let difference_3 = select(0.0f, chosen_14, is_better_3) - chosen_22 * scaled;
    let scaled_2 = select(chosen_15, m[1].w, is_better_3) / pivot;
    let difference_4 = select(m[1].y, m[1].x, is_better) - chosen_5 * scaled_2;
    let difference_5 = select(m[1].z, chosen_8, is_better_2) - chosen_13 * scaled_2;
    let difference_6 = select(m[1].w, chosen_15, is_better_3) - chosen_22 * scaled_2;
    let scaled_3 = select(chosen_16, 0.0f, is_better_3) / pivot;
    let difference_7 = chosen_6 - chosen_5 * scaled_3;
    let difference_8 = select(0.0f, chosen_7, is_better_2) - chosen_13 * scaled_3;
    let difference_9 = select(0.0f, chosen_16, is_better_3) - chosen_22 * scaled_3;
    let scaled_4 = select(chosen_17, m[2].w, is_better_3) / pivot;
    let difference_10 = select(m[2].y, m[2].x, is_better) - chosen_5 * scaled_4;
    let difference_11 = select(m[2].z, chosen_9, is_better_2) - chosen_13 * scaled_4;
    let difference_12 = select(m[2].w, chosen_17, is_better_3) - chosen_22 * scaled_4;
    let scaled_5 = select(chosen_18, 0.0f, is_better_3) / pivot;
    let difference_13 = 0.0f - chosen_5 * scaled_5;
    let difference_14 = select(1.0f, 0.0f, is_better_2) - chosen_13 * scaled_5;
    let difference_15 = select(0.0f, chosen_18, is_better_3) - chosen_22 * scaled_5;
    let scaled_6 = select(chosen_19, m[3].w, is_better_3) / pivot;
    let difference_16 = select(m[3].y, m[3].x, is_better) - chosen_5 * scaled_6;
    let difference_17 = select(m[3].z, chosen_10, is_better_2) - chosen_13 * scaled_6;
    let difference_18 = select(m[3].w, chosen_19, is_better_3) - chosen_22 * scaled_6;
    let scaled_7 = select(0.0f, 1.0f, is_better_3) / pivot;
    let difference_19 = 0.0f - chosen_5 * scaled_7;
    let difference_20 = 0.0f - chosen_13 * scaled_7;
    let difference_21 = select(1.0f, 0.0f, is_better_3) - chosen_22 * scaled_7;
    let product_37 = abs(difference_11) * reciprocal_3 * chosen_11;
    let product_38 = abs(difference_18) * reciprocal_4 * chosen_20;
    let product_39 = abs(difference_12) * reciprocal_3 * chosen_20;
    let product_40 = abs(difference_17) * reciprocal_4 * chosen_11;
    let product_41 = abs(difference_4)
        * reciprocal_2
        * chosen_3
        * max(max(product_37 * product_38, product_39 * product_40), 7.888609e-31f);
    let product_42 = abs(difference_16) * reciprocal_4 * chosen_3;
    let product_43 = abs(difference_10) * reciprocal_3 * chosen_3;
    let product_44 = abs(difference_5)
        * reciprocal_2
        * chosen_11
        * max(max(product_39 * product_42, product_43 * product_38), 7.888609e-31f);
    let is_better_4 = product_41 < product_44;
    let chosen_23 = select(chosen_11, chosen_3, is_better_4);
    let chosen_24 = select(difference, difference_2, is_better_4);
    let chosen_25 = select(difference_4, difference_5, is_better_4);
    let chosen_26 = select(difference_5, difference_4, is_better_4);
    let chosen_27 = select(difference_7, difference_8, is_better_4);
    let chosen_28 = select(difference_10, difference_11, is_better_4);
    let chosen_29 = select(difference_13, difference_14, is_better_4);
    let chosen_30 = select(difference_16, difference_17, is_better_4);
    let chosen_31 = select(difference_19, difference_20, is_better_4);
    let is_better_5 = select(product_41, product_44, is_better_4)
        < abs(difference_6)
            * reciprocal_2
            * chosen_20
            * max(max(product_43 * product_40, product_37 * product_42), 7.888609e-31f);
    let chosen_32 = select(chosen_20, select(chosen_3, chosen_11, is_better_4), is_better_5);
    let chosen_33 = select(chosen_25, difference_6, is_better_5);
    let chosen_34 = select(difference_6, chosen_25, is_better_5);
    let size_2 = abs(chosen_33);
    let pivot_2 = select(chosen_33, 1.0f, size_2 < 1.1754944e-38f);
    let scaled_8 = select(chosen_24, difference_3, is_better_5) / pivot_2;
    let difference_22 = select(difference_2, difference, is_better_4) - chosen_26 * scaled_8;
    let difference_23 = select(difference_3, chosen_24, is_better_5) - chosen_34 * scaled_8;
    let scaled_9 = select(chosen_27, difference_9, is_better_5) / pivot_2;
    let difference_24 = select(difference_8, difference_7, is_better_4) - chosen_26 * scaled_9;
    let difference_25 = select(difference_9, chosen_27, is_better_5) - chosen_34 * scaled_9;
    let scaled_10 = select(chosen_28, difference_12, is_better_5) / pivot_2;
    let difference_26 = scaled_4 - scaled_2 * scaled_10;
    let difference_27 = select(difference_11, difference_10, is_better_4) - chosen_26 * scaled_10;
    let difference_28 = select(difference_12, chosen_28, is_better_5) - chosen_34 * scaled_10;
    let scaled_11 = select(chosen_29, difference_15, is_better_5) / pivot_2;
    let difference_29 = select(difference_14, difference_13, is_better_4) - chosen_26 * scaled_11;
    let difference_30 = select(difference_15, chosen_29, is_better_5) - chosen_34 * scaled_11;
    let scaled_12 = select(chosen_30, difference_18, is_better_5) / pivot_2;
    let difference_31 = select(difference_17, difference_16, is_better_4) - chosen_26 * scaled_12;
    let difference_32 = select(difference_18, chosen_30, is_better_5) - chosen_34 * scaled_12;
    let scaled_13 = select(chosen_31, difference_21, is_better_5) / pivot_2;
    let difference_33 = select(difference_20, difference_19, is_better_4) - chosen_26 * scaled_13;
    let difference_34 = select(difference_21, chosen_31, is_better_5) - chosen_34 * scaled_13;
    let is_better_6 = abs(difference_27)
        * reciprocal_3
        * chosen_23
        * max(abs(difference_32) * reciprocal_4 * chosen_32, 7.888609e-31f)
        < abs(difference_28)
            * reciprocal_3
            * chosen_32
            * max(abs(difference_31) * reciprocal_4 * chosen_23, 7.888609e-31f);
    let chosen_35 = select(difference_27, difference_28, is_better_6);
    let chosen_36 = select(difference_28, difference_27, is_better_6);
    let size_3 = abs(chosen_35);
    let pivot_3 = select(chosen_35, 1.0f, size_3 < 1.1754944e-38f);
    let scaled_14 = select(difference_22, difference_23, is_better_6) / pivot_3;
    let scaled_15 = select(difference_24, difference_25, is_better_6) / pivot_3;
    let scaled_16 = select(difference_29, difference_30, is_better_6) / pivot_3;
    let scaled_17 = select(difference_31, difference_32, is_better_6) / pivot_3;
    let difference_35 = scaled_6 - scaled_2 * scaled_12 - difference_26 * scaled_17;
    let difference_36 = scaled_12 - scaled_10 * scaled_17;
    let difference_37 = select(difference_32, difference_31, is_better_6) - chosen_36 * scaled_17;
    let scaled_18 = select(difference_33, difference_34, is_better_6) / pivot_3;
    let size_4 = abs(difference_37);
    let pivot_4 = select(difference_37, 1.0f, size_4 < 1.1754944e-38f);
    let scaled_19 = (select(difference_23, difference_22, is_better_6) - chosen_36 * scaled_14)
        / pivot_4;
    let difference_38 = scaled
        - scaled_2 * scaled_8
        - difference_26 * scaled_14
        - difference_35 * scaled_19;
    let difference_39 = scaled_8 - scaled_10 * scaled_14 - difference_36 * scaled_19;
    let difference_40 = scaled_14 - scaled_17 * scaled_19;
    let scaled_20 = (select(difference_25, difference_24, is_better_6) - chosen_36 * scaled_15)
        / pivot_4;
    let difference_41 = scaled_3
        - scaled_2 * scaled_9
        - difference_26 * scaled_15
        - difference_35 * scaled_20;
    let difference_42 = scaled_9 - scaled_10 * scaled_15 - difference_36 * scaled_20;
    let difference_43 = scaled_15 - scaled_17 * scaled_20;
    let scaled_21 = (select(difference_30, difference_29, is_better_6) - chosen_36 * scaled_16)
        / pivot_4;
    let difference_44 = scaled_5
        - scaled_2 * scaled_11
        - difference_26 * scaled_16
        - difference_35 * scaled_21;
    let difference_45 = scaled_11 - scaled_10 * scaled_16 - difference_36 * scaled_21;
    let difference_46 = scaled_16 - scaled_17 * scaled_21;
    let scaled_22 = (select(difference_34, difference_33, is_better_6) - chosen_36 * scaled_18)
        / pivot_4;
    let difference_47 = scaled_7
        - scaled_2 * scaled_13
        - difference_26 * scaled_18
        - difference_35 * scaled_22;
    let difference_48 = scaled_13 - scaled_10 * scaled_18 - difference_36 * scaled_22;
    let difference_49 = scaled_18 - scaled_17 * scaled_22;
    let sum_5 = 0.0f
        + abs(m[0].x * difference_38)
        + abs(m[0].y * difference_41)
        + abs(m[0].z * difference_44)
        + abs(m[0].w * difference_47);
    let sum_6 = sum_5
        + abs(m[1].x * difference_39)
        + abs(m[1].y * difference_42)
        + abs(m[1].z * difference_45)
        + abs(m[1].w * difference_48);
    let sum_7 = sum_6
        + abs(m[2].x * difference_40)
        + abs(m[2].y * difference_43)
        + abs(m[2].z * difference_46)
        + abs(m[2].w * difference_49);
    let condition = sum_7
        + abs(m[3].x * scaled_19)
        + abs(m[3].y * scaled_20)
        + abs(m[3].z * scaled_21)
        + abs(m[3].w * scaled_22);
    let right = vec3_normalize_or_zero(vec3f(m[0].x, m[1].x, m[2].x));
    let up = vec3_normalize_or_zero(vec3f(m[0].y, m[1].y, m[2].y));
    let deeper = vec3_normalize_or_zero(vec3f(m[0].z, m[1].z, m[2].z));
    let forward = vec3_normalize_or_zero(vec3f(m[0].w, m[1].w, m[2].w));
    let cross_product = cross(deeper, forward);
    let all_hold = max(max(abs(cross_product.x), abs(cross_product.y)), abs(cross_product.z))
        <= 9.536743e-7f
        && abs(dot(cross(right, up), forward)) > 0.015625f;
    let is_sound = condition * 1.1920929e-7f < select(0.0625f, 0.625f, all_hold);
    let is_not = m[0].x != 0.0f;
    let is_not_2 = m[1].y != 0.0f;
    let is_not_3 = m[0].y != 0.0f;
    let is_not_4 = m[1].x != 0.0f;
    let is_not_5 = m[2].z != 0.0f;
    let is_not_6 = m[3].w != 0.0f;
    let is_not_7 = m[2].w != 0.0f;
    let is_not_8 = m[3].z != 0.0f;
    let is_not_9 = m[0].z != 0.0f;
    let is_not_10 = m[1].w != 0.0f;
    let is_not_11 = m[0].w != 0.0f;
    let is_not_12 = m[1].z != 0.0f;
    let is_not_13 = m[2].x != 0.0f;
    let is_not_14 = m[3].y != 0.0f;
    let is_not_15 = m[2].y != 0.0f;
    let is_not_16 = m[3].x != 0.0f;
    let any_holds = (
        ((is_not && is_not_2) || (is_not_3 && is_not_4))
            && ((is_not_5 && is_not_6) || (is_not_7 && is_not_8))
    )
        || (
            ((is_not_9 && is_not_10) || (is_not_11 && is_not_12))
                && ((is_not_13 && is_not_14) || (is_not_15 && is_not_16))
        );
    let any_holds_2 = (
        ((is_not && is_not_12) || (is_not_9 && is_not_4))
            && ((is_not_15 && is_not_6) || (is_not_7 && is_not_14))
    )
        || (
            ((is_not_3 && is_not_10) || (is_not_11 && is_not_2))
                && ((is_not_13 && is_not_8) || (is_not_5 && is_not_16))
        );
    let any_holds_3 = (
        ((is_not && is_not_10) || (is_not_11 && is_not_4))
            && ((is_not_15 && is_not_8) || (is_not_5 && is_not_14))
    )
        || (
            ((is_not_3 && is_not_12) || (is_not_9 && is_not_2))
                && ((is_not_13 && is_not_6) || (is_not_7 && is_not_16))
        );
    let has_pivots = min(min(min(min(3.4028234663852886e38f, size), size_2), size_3), size_4)
        >= 1.1754944e-38f
        && (any_holds || any_holds_2 || any_holds_3);
    let exists = is_sound && has_pivots;
    let chosen_37 = select(
        select(fallback[0], vec4f(difference_38, difference_39, difference_40, scaled_19), exists),
        inverse[0],
        is_accurate,
    );
    let chosen_38 = select(
        select(fallback[1], vec4f(difference_41, difference_42, difference_43, scaled_20), exists),
        inverse[1],
        is_accurate,
    );
    let chosen_39 = select(
        select(fallback[2], vec4f(difference_44, difference_45, difference_46, scaled_21), exists),
        inverse[2],
        is_accurate,
    );
    let chosen_40 = select(
        select(fallback[3], vec4f(difference_47, difference_48, difference_49, scaled_22), exists),
        inverse[3],
        is_accurate,
    );
    return mat4x4f(chosen_37, chosen_38, chosen_39, chosen_40);
}

// The inverse of a matrix whose last row is 0, 0, 0, 1.
fn mat4_inverse_affine(m: mat4x4f) -> mat4x4f {
    let inverse = affine3_inverse(mat4x3f(m[0].xyz, m[1].xyz, m[2].xyz, m[3].xyz));
    return mat4x4f(
        vec4f(inverse[0], 0.0f),
        vec4f(inverse[1], 0.0f),
        vec4f(inverse[2], 0.0f),
        vec4f(inverse[3], 1.0f),
    );
}

// The inverse transpose of the upper 3×3, which transforms normals.
fn mat4_normal_matrix(m: mat4x4f) -> mat3x3f {
    return transpose(mat3_inverse(mat3x3f(m[0].xyz, m[1].xyz, m[2].xyz)));
}

// A point through an affine matrix.
fn mat4_transform_point3(m: mat4x4f, point: vec3f) -> vec3f {
    return affine3_transform_point3(mat4x3f(m[0].xyz, m[1].xyz, m[2].xyz, m[3].xyz), point);
}

// A direction through an affine matrix, with no translation.
fn mat4_transform_vector3(m: mat4x4f, v: vec3f) -> vec3f {
    return mat3x3f(m[0].xyz, m[1].xyz, m[2].xyz) * v;
}

// A point through any matrix, divided by its w.
fn mat4_project_point3(m: mat4x4f, point: vec3f) -> vec3f {
    let sum = m[0] * point.x + m[1] * point.y + m[2] * point.z + m[3];
    return sum.xyz / sum.w;
}

// The rotation of a unit quaternion.
// @unit(q)
fn mat4_from_quat(q: vec4f) -> mat4x4f {
    let matrix = mat3_from_quat(q);
    return mat4x4f(
        vec4f(matrix[0], 0.0f),
        vec4f(matrix[1], 0.0f),
        vec4f(matrix[2], 0.0f),
        vec4f(0.0f, 0.0f, 0.0f, 1.0f),
    );
}

// A scale, then a rotation, then a translation.
// @unit(rotation)
fn mat4_from_scale_rotation_translation(
    scale: vec3f,
    rotation: vec4f,
    translation: vec3f,
) -> mat4x4f {
    let matrix = mat3_from_quat(rotation);
    return mat4x4f(
        vec4f(matrix[0] * scale.x, 0.0f),
        vec4f(matrix[1] * scale.y, 0.0f),
        vec4f(matrix[2] * scale.z, 0.0f),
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
    let scale_rotation = mat3_to_scale_rotation(mat3x3f(m[0].xyz, m[1].xyz, m[2].xyz));
    return Mat4ToScaleRotationTranslationResult(
        scale_rotation.scale,
        scale_rotation.rotation,
        m[3].xyz,
    );
}

// A point through a transform.
fn affine3_transform_point3(a: mat4x3f, point: vec3f) -> vec3f {
    return mat3x3f(a[0], a[1], a[2]) * point + a[3];
}

// The product: `b`, then `a`.
fn affine3_mul(a: mat4x3f, b: mat4x3f) -> mat4x3f {
    let product = mat3x3f(a[0], a[1], a[2]) * mat3x3f(b[0], b[1], b[2]);
    return mat4x3f(product[0], product[1], product[2], affine3_transform_point3(a, b[3]));
}

// The inverse of a transform that has one.
fn affine3_inverse(a: mat4x3f) -> mat4x3f {
    let inverse = mat3_inverse(mat3x3f(a[0], a[1], a[2]));
    return mat4x3f(inverse[0], inverse[1], inverse[2], -(inverse * a[3]));
}
