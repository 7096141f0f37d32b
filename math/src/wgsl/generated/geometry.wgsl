// Recorded from the Rust formulas by scripts/record-wgsl. Edit those, not this.

// The height of a point above a plane, which is a unit normal and then an offset.
fn plane_signed_distance(plane: vec4f, point: vec3f) -> f32 {
    return vec3_dot(plane.xyz, point) + plane.w;
}

// The point of a plane that is nearest to `point`.
fn plane_closest_point(plane: vec4f, point: vec3f) -> vec3f {
    return point - plane.xyz * plane_signed_distance(plane, point);
}

// Whether a point is in or on a sphere, which is a centre and then a radius.
fn sphere_contains_point(sphere: vec4f, point: vec3f) -> bool {
    let v_1 = sphere.xyz - point;
    return vec3_dot(v_1, v_1) <= sphere.w * sphere.w;
}

// Whether two spheres touch.
fn sphere_intersects_sphere(a: vec4f, b: vec4f) -> bool {
    return sphere_contains_point(vec4f(a.xyz, a.w + b.w), b.xyz);
}

// Whether the box from `low` to `high` touches a sphere.
fn aabb_intersects_sphere(low: vec3f, high: vec3f, sphere: vec4f) -> bool {
    let is_1 = !((low.x <= high.x && low.y <= high.y) && low.z <= high.z);
    let contains_point_1 = sphere_contains_point(sphere, min(max(sphere.xyz, low), high));
    return !is_1 && contains_point_1;
}

struct AabbTransformedResult {
    low: vec3f,
    high: vec3f,
}

// The smallest box around a box under an affine matrix.
fn aabb_transformed(low: vec3f, high: vec3f, m: mat4x4f) -> AabbTransformedResult {
    let mul_vec3_1 = mat3_mul_vec3(
        mat3x3f(abs(m[0].xyz), abs(m[1].xyz), abs(m[2].xyz)),
        high * 0.5f - low * 0.5f,
    );
    let transform_point3_1 = mat4_transform_point3(m, low * 0.5f + high * 0.5f);
    let v_1 = transform_point3_1 + mul_vec3_1;
    let is_1 = !((low.x <= high.x && low.y <= high.y) && low.z <= high.z);
    let v_2 = select(vec4f(transform_point3_1 - mul_vec3_1, v_1.x), vec4f(low, high.x), is_1);
    let v_3 = select(v_1.yz, high.yz, is_1);
    return AabbTransformedResult(v_2.xyz, vec3f(v_2.w, v_3.x, v_3.y));
}

// The inward planes of a projection, or of a projection times a view: left, right, bottom, top, near, far.
fn frustum_from_matrix(m: mat4x4f, clip: vec4f) -> array<vec4f, 6> {
    let s_1 = m[0].y * clip.z;
    let s_2 = m[1].y * clip.z;
    let s_3 = m[2].y * clip.z;
    let s_4 = m[3].y * clip.z;
    let s_5 = select(1.0f, -1.0f, clip.y - clip.x < 0.0f);
    let s_6 = m[0].w * clip.y;
    let s_7 = m[1].w * clip.y;
    let s_8 = m[2].w * clip.y;
    let s_9 = m[0].w + m[0].x;
    let s_10 = m[1].w + m[1].x;
    let s_11 = m[2].w + m[2].x;
    let s_12 = max(max(abs(s_9), abs(s_10)), abs(s_11));
    let rescaling_1 = helper_rescaling(s_12);
    let s_13 = s_9 * rescaling_1;
    let s_14 = s_10 * rescaling_1;
    let s_15 = s_11 * rescaling_1;
    let s_16 = max(sqrt(s_13 * s_13 + s_14 * s_14 + s_15 * s_15), 1.1754944e-38f);
    let v_1 = select(
        vec4f(s_9 * rescaling_1 / s_16, s_10 * rescaling_1 / s_16, s_11 * rescaling_1 / s_16, (m[3].w + m[3].x) / s_16 * rescaling_1),
        vec4f(0.0f, 0.0f, 0.0f, 3.4028234663852886e38f),
        s_12 <= 0.0f,
    );
    let s_17 = m[0].w - m[0].x;
    let s_18 = m[1].w - m[1].x;
    let s_19 = m[2].w - m[2].x;
    let s_20 = max(max(abs(s_17), abs(s_18)), abs(s_19));
    let rescaling_2 = helper_rescaling(s_20);
    let s_21 = s_17 * rescaling_2;
    let s_22 = s_18 * rescaling_2;
    let s_23 = s_19 * rescaling_2;
    let s_24 = max(sqrt(s_21 * s_21 + s_22 * s_22 + s_23 * s_23), 1.1754944e-38f);
    let v_2 = select(
        vec4f(s_17 * rescaling_2 / s_24, s_18 * rescaling_2 / s_24, s_19 * rescaling_2 / s_24, (m[3].w - m[3].x) / s_24 * rescaling_2),
        vec4f(0.0f, 0.0f, 0.0f, 3.4028234663852886e38f),
        s_20 <= 0.0f,
    );
    let s_25 = m[0].w + s_1;
    let s_26 = m[1].w + s_2;
    let s_27 = m[2].w + s_3;
    let s_28 = max(max(abs(s_25), abs(s_26)), abs(s_27));
    let rescaling_3 = helper_rescaling(s_28);
    let s_29 = s_25 * rescaling_3;
    let s_30 = s_26 * rescaling_3;
    let s_31 = s_27 * rescaling_3;
    let s_32 = max(sqrt(s_29 * s_29 + s_30 * s_30 + s_31 * s_31), 1.1754944e-38f);
    let v_3 = select(
        vec4f(s_25 * rescaling_3 / s_32, s_26 * rescaling_3 / s_32, s_27 * rescaling_3 / s_32, (m[3].w + s_4) / s_32 * rescaling_3),
        vec4f(0.0f, 0.0f, 0.0f, 3.4028234663852886e38f),
        s_28 <= 0.0f,
    );
    let s_33 = m[0].w - s_1;
    let s_34 = m[1].w - s_2;
    let s_35 = m[2].w - s_3;
    let s_36 = max(max(abs(s_33), abs(s_34)), abs(s_35));
    let rescaling_4 = helper_rescaling(s_36);
    let s_37 = s_33 * rescaling_4;
    let s_38 = s_34 * rescaling_4;
    let s_39 = s_35 * rescaling_4;
    let s_40 = max(sqrt(s_37 * s_37 + s_38 * s_38 + s_39 * s_39), 1.1754944e-38f);
    let v_4 = select(
        vec4f(s_33 * rescaling_4 / s_40, s_34 * rescaling_4 / s_40, s_35 * rescaling_4 / s_40, (m[3].w - s_4) / s_40 * rescaling_4),
        vec4f(0.0f, 0.0f, 0.0f, 3.4028234663852886e38f),
        s_36 <= 0.0f,
    );
    let s_41 = (m[0].z - m[0].w * clip.x) * s_5;
    let s_42 = (m[1].z - m[1].w * clip.x) * s_5;
    let s_43 = (m[2].z - m[2].w * clip.x) * s_5;
    let s_44 = max(max(abs(s_41), abs(s_42)), abs(s_43));
    let rescaling_5 = helper_rescaling(s_44);
    let s_45 = s_41 * rescaling_5;
    let s_46 = s_42 * rescaling_5;
    let s_47 = s_43 * rescaling_5;
    let s_48 = max(sqrt(s_45 * s_45 + s_46 * s_46 + s_47 * s_47), 1.1754944e-38f);
    let v_5 = select(
        vec4f(s_41 * rescaling_5 / s_48, s_42 * rescaling_5 / s_48, s_43 * rescaling_5 / s_48, (m[3].z - m[3].w * clip.x) * s_5 / s_48 * rescaling_5),
        vec4f(0.0f, 0.0f, 0.0f, 3.4028234663852886e38f),
        s_44 <= 0.0f,
    );
    let s_49 = (s_6 - m[0].z) * s_5;
    let s_50 = (s_7 - m[1].z) * s_5;
    let s_51 = (s_8 - m[2].z) * s_5;
    let s_52 = max(max(abs(s_49), abs(s_50)), abs(s_51));
    let rescaling_6 = helper_rescaling(s_52);
    let s_53 = s_49 * rescaling_6;
    let s_54 = s_50 * rescaling_6;
    let s_55 = s_51 * rescaling_6;
    let s_56 = max(sqrt(s_53 * s_53 + s_54 * s_54 + s_55 * s_55), 1.1754944e-38f);
    let is_1 = s_52 <= max(max(abs(s_6), abs(s_7)), abs(s_8)) * 3.8146973e-6f;
    let v_6 = select(
        vec4f(s_49 * rescaling_6 / s_56, s_50 * rescaling_6 / s_56, s_51 * rescaling_6 / s_56, (m[3].w * clip.y - m[3].z) * s_5 / s_56 * rescaling_6),
        vec4f(0.0f, 0.0f, 0.0f, 3.4028234663852886e38f),
        is_1,
    );
    return array<vec4f, 6>(v_1, v_2, v_3, v_4, v_5, v_6);
}

// Whether a sphere may be visible.
fn frustum_intersects_sphere(frustum: array<vec4f, 6>, sphere: vec4f) -> bool {
    let s_1 = min(plane_signed_distance(frustum[0], sphere.xyz), plane_signed_distance(frustum[1], sphere.xyz));
    let s_2 = min(min(s_1, plane_signed_distance(frustum[2], sphere.xyz)), plane_signed_distance(frustum[3], sphere.xyz));
    let s_3 = min(min(s_2, plane_signed_distance(frustum[4], sphere.xyz)), plane_signed_distance(frustum[5], sphere.xyz));
    return -sphere.w <= s_3;
}

// Whether a point is visible.
fn frustum_contains_point(frustum: array<vec4f, 6>, point: vec3f) -> bool {
    return frustum_intersects_sphere(frustum, vec4f(point, 0.0f));
}

// Whether the box from `low` to `high` may be visible.
fn frustum_intersects_aabb(frustum: array<vec4f, 6>, low: vec3f, high: vec3f) -> bool {
    let s_1 = frustum[0].x * select(high.x, low.x, frustum[0].x < 0.0f);
    let s_2 = frustum[0].y * select(high.y, low.y, frustum[0].y < 0.0f);
    let s_3 = frustum[0].z * select(high.z, low.z, frustum[0].z < 0.0f);
    let s_4 = frustum[1].x * select(high.x, low.x, frustum[1].x < 0.0f);
    let s_5 = frustum[1].y * select(high.y, low.y, frustum[1].y < 0.0f);
    let s_6 = frustum[1].z * select(high.z, low.z, frustum[1].z < 0.0f);
    let is_1 = 0.0f <= s_1 + s_2 + s_3 + frustum[0].w && 0.0f <= s_4 + s_5 + s_6 + frustum[1].w;
    let s_7 = frustum[2].x * select(high.x, low.x, frustum[2].x < 0.0f);
    let s_8 = frustum[2].y * select(high.y, low.y, frustum[2].y < 0.0f);
    let s_9 = frustum[2].z * select(high.z, low.z, frustum[2].z < 0.0f);
    let s_10 = frustum[3].x * select(high.x, low.x, frustum[3].x < 0.0f);
    let s_11 = frustum[3].y * select(high.y, low.y, frustum[3].y < 0.0f);
    let s_12 = frustum[3].z * select(high.z, low.z, frustum[3].z < 0.0f);
    let is_2 = (is_1 && 0.0f <= s_7 + s_8 + s_9 + frustum[2].w) && 0.0f <= s_10 + s_11 + s_12 + frustum[3].w;
    let s_13 = frustum[4].x * select(high.x, low.x, frustum[4].x < 0.0f);
    let s_14 = frustum[4].y * select(high.y, low.y, frustum[4].y < 0.0f);
    let s_15 = frustum[4].z * select(high.z, low.z, frustum[4].z < 0.0f);
    let s_16 = frustum[5].x * select(high.x, low.x, frustum[5].x < 0.0f);
    let s_17 = frustum[5].y * select(high.y, low.y, frustum[5].y < 0.0f);
    let s_18 = frustum[5].z * select(high.z, low.z, frustum[5].z < 0.0f);
    return (is_2 && 0.0f <= s_13 + s_14 + s_15 + frustum[4].w) && 0.0f <= s_16 + s_17 + s_18 + frustum[5].w;
}

// The t at which `origin + t * direction` meets a plane, or `miss`.
fn ray_intersect_plane_or(origin: vec3f, direction: vec3f, plane: vec4f, miss: f32) -> f32 {
    let s_1 = -vec3_dot(plane.xyz, direction);
    let is_1 = 1.1754944e-38f <= abs(s_1);
    let s_2 = plane_signed_distance(plane, origin) / select(1.0f, s_1, is_1);
    return select(miss, s_2, is_1 && (0.0f <= s_2 && s_2 <= 3.4028234663852886e38f));
}

// The t at which a ray enters a sphere, 0 if it starts inside, or `miss`.
fn ray_intersect_sphere_or(origin: vec3f, direction: vec3f, sphere: vec4f, miss: f32) -> f32 {
    let normalize_and_length_1 = vec3_normalize_and_length(direction);
    let v_1 = sphere.xyz - origin;
    let dot_1 = vec3_dot(v_1, normalize_and_length_1.unit);
    let v_2 = v_1 - normalize_and_length_1.unit * dot_1;
    let s_1 = sphere.w * sphere.w - vec3_dot(v_2, v_2);
    let is_1 = 1.1754944e-38f <= abs(normalize_and_length_1.length);
    let s_2 = max(dot_1 - sqrt(max(s_1, 0.0f)), 0.0f) / select(1.0f, normalize_and_length_1.length, is_1);
    let contains_point_1 = sphere_contains_point(sphere, origin);
    let is_2 = ((is_1 && 0.0f <= s_1) && 0.0f <= dot_1) && (0.0f <= s_2 && s_2 <= 3.4028234663852886e38f);
    let is_3 = !(direction.x == direction.x) || !(direction.y == direction.y);
    let is_4 = contains_point_1 && !(is_3 || !(direction.z == direction.z));
    return select(miss, select(s_2, 0.0f, contains_point_1), is_4 || is_2);
}

// The t at which a ray enters a box, 0 if it starts inside, or `miss`.
fn ray_intersect_aabb_or(origin: vec3f, direction: vec3f, low: vec3f, high: vec3f, miss: f32) -> f32 {
    let v_1 = vec4f(low, high.x) - origin.xyzx;
    let v_2 = high.yz - origin.yz;
    let is_1 = 1.1754944e-38f <= abs(direction.x);
    let s_1 = v_1.x / select(1.0f, direction.x, is_1);
    let s_2 = select(1.0f, direction.x, 1.1754944e-38f <= abs(direction.x));
    let s_3 = v_1.w / s_2;
    let is_2 = (direction.x == direction.x && v_1.x <= 0.0f) && 0.0f <= v_1.w;
    let is_3 = 1.1754944e-38f <= abs(direction.y);
    let s_4 = v_1.y / select(1.0f, direction.y, is_3);
    let s_5 = select(1.0f, direction.y, 1.1754944e-38f <= abs(direction.y));
    let s_6 = v_2.x / s_5;
    let is_4 = (direction.y == direction.y && v_1.y <= 0.0f) && 0.0f <= v_2.x;
    let is_5 = 1.1754944e-38f <= abs(direction.z);
    let s_7 = v_1.z / select(1.0f, direction.z, is_5);
    let s_8 = select(1.0f, direction.z, 1.1754944e-38f <= abs(direction.z));
    let s_9 = v_2.y / s_8;
    let is_6 = (direction.z == direction.z && v_1.z <= 0.0f) && 0.0f <= v_2.y;
    let s_10 = max(max(0.0f, select(0.0f, min(s_1, s_3), is_1)), select(0.0f, min(s_4, s_6), is_3));
    let s_11 = max(s_10, select(0.0f, min(s_7, s_9), is_5));
    let s_12 = min(3.4028234663852886e38f, select(3.4028234663852886e38f, max(s_1, s_3), is_1));
    let s_13 = min(s_12, select(3.4028234663852886e38f, max(s_4, s_6), is_3));
    let s_14 = min(s_13, select(3.4028234663852886e38f, max(s_7, s_9), is_5));
    let is_7 = ((is_1 && v_1.x <= v_1.w) || is_2) && ((is_3 && v_1.y <= v_2.x) || is_4);
    let is_8 = (is_7 && ((is_5 && v_1.z <= v_2.y) || is_6)) && s_11 <= s_14;
    return select(miss, s_11, is_8);
}

struct RayIntersectTriangleOrResult {
    t: f32,
    weights: vec2f,
}

// The t at which a ray meets either face of a triangle, or `miss`, and the weights of `b` and `c` there.
fn ray_intersect_triangle_or(origin: vec3f, direction: vec3f, a: vec3f, b: vec3f, c: vec3f, miss: f32) -> RayIntersectTriangleOrResult {
    let normalize_and_length_1 = vec3_normalize_and_length(direction);
    let any_orthonormal_pair_1 = vec3_any_orthonormal_pair(normalize_and_length_1.unit);
    let v_1 = a - origin;
    let dot_1 = vec3_dot(v_1, any_orthonormal_pair_1[0]);
    let dot_2 = vec3_dot(v_1, any_orthonormal_pair_1[1]);
    let v_2 = b - origin;
    let dot_3 = vec3_dot(v_2, any_orthonormal_pair_1[0]);
    let dot_4 = vec3_dot(v_2, any_orthonormal_pair_1[1]);
    let v_3 = c - origin;
    let dot_5 = vec3_dot(v_3, any_orthonormal_pair_1[0]);
    let dot_6 = vec3_dot(v_3, any_orthonormal_pair_1[1]);
    let s_1 = dot_3 * dot_6 - dot_4 * dot_5;
    let s_2 = dot_5 * dot_2 - dot_6 * dot_1;
    let s_3 = dot_1 * dot_4 - dot_2 * dot_3;
    let is_1 = ((0.0f <= s_1 && 0.0f <= s_2) && 0.0f <= s_3) || ((s_1 <= 0.0f && s_2 <= 0.0f) && s_3 <= 0.0f);
    let s_4 = s_1 + s_2 + s_3;
    let is_2 = 1.1754944e-38f <= abs(s_4);
    let s_5 = select(1.0f, s_4, is_2);
    let s_6 = s_2 / s_5;
    let s_7 = s_3 / s_5;
    let s_8 = s_1 / s_5 * vec3_dot(v_1, normalize_and_length_1.unit) + s_6 * vec3_dot(v_2, normalize_and_length_1.unit);
    let is_3 = 1.1754944e-38f <= abs(normalize_and_length_1.length);
    let s_9 = (s_8 + s_7 * vec3_dot(v_3, normalize_and_length_1.unit)) / select(1.0f, normalize_and_length_1.length, is_3);
    let is_4 = ((is_1 && is_2) && is_3) && (0.0f <= s_9 && s_9 <= 3.4028234663852886e38f);
    let v_4 = select(vec3f(miss, 0.0f, 0.0f), vec3f(s_9, s_6, s_7), is_4);
    return RayIntersectTriangleOrResult(v_4.x, v_4.yz);
}
