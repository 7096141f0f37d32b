// Recorded from the Rust formulas by scripts/record-wgsl. Edit those, not this.

// The height of a point above a plane, which is a unit normal and then an offset.
fn plane_signed_distance(plane: vec4f, point: vec3f) -> f32 {
    return dot(plane.xyz, point) + plane.w;
}

// The point of a plane that is nearest to `point`.
fn plane_closest_point(plane: vec4f, point: vec3f) -> vec3f {
    return point - plane.xyz * plane_signed_distance(plane, point);
}

// Whether a point is in or on a sphere, which is a centre and then a radius.
fn sphere_contains_point(sphere: vec4f, point: vec3f) -> bool {
    let difference = sphere.xyz - point;
    return dot(difference, difference) <= sphere.w * sphere.w;
}

// Whether two spheres touch.
fn sphere_intersects_sphere(a: vec4f, b: vec4f) -> bool {
    return sphere_contains_point(vec4f(a.xyz, a.w + b.w), b.xyz);
}

// Whether the box from `low` to `high` touches a sphere.
fn aabb_intersects_sphere(low: vec3f, high: vec3f, sphere: vec4f) -> bool {
    return all(low <= high) && sphere_contains_point(sphere, min(max(sphere.xyz, low), high));
}

struct AabbTransformedResult {
    low: vec3f,
    high: vec3f,
}

// The smallest box around a box under an affine matrix.
fn aabb_transformed(low: vec3f, high: vec3f, m: mat4x4f) -> AabbTransformedResult {
    let product = high * 0.5f;
    let product_2 = low * 0.5f;
    let half_size = mat3x3f(abs(m[0].xyz), abs(m[1].xyz), abs(m[2].xyz)) * (product - product_2);
    let transform_point3 = mat4_transform_point3(m, product_2 + product);
    let is_not = !all(low <= high);
    return AabbTransformedResult(
        select(transform_point3 - half_size, low, is_not),
        select(transform_point3 + half_size, high, is_not),
    );
}

// The inward planes of a projection, or of a projection times a view: left, right, bottom, top, near, far.
fn frustum_from_matrix(m: mat4x4f, clip: vec4f) -> array<vec4f, 6> {
    let y = vec4f(m[0].y, m[1].y, m[2].y, m[3].y) * clip.z;
    let deeper = select(1.0f, -1.0f, clip.y - clip.x < 0.0f);
    let far = vec4f(m[0].w, m[1].w, m[2].w, m[3].w) * clip.y;
    let noise = max(max(abs(far.x), abs(far.y)), abs(far.z)) * 3.8146973e-6f;
    let bounding_plane = helper_bounding_plane(
        (vec4f(m[0].z, m[1].z, m[2].z, m[3].z) - vec4f(m[0].w, m[1].w, m[2].w, m[3].w) * clip.x)
            * deeper,
        0.0f,
    );
    return array<vec4f, 6>(
        helper_bounding_plane(
            vec4f(m[0].w + m[0].x, m[1].w + m[1].x, m[2].w + m[2].x, m[3].w + m[3].x),
            0.0f,
        ),
        helper_bounding_plane(
            vec4f(m[0].w - m[0].x, m[1].w - m[1].x, m[2].w - m[2].x, m[3].w - m[3].x),
            0.0f,
        ),
        helper_bounding_plane(vec4f(m[0].w, m[1].w, m[2].w, m[3].w) + y, 0.0f),
        helper_bounding_plane(vec4f(m[0].w, m[1].w, m[2].w, m[3].w) - y, 0.0f),
        bounding_plane,
        helper_bounding_plane((far - vec4f(m[0].z, m[1].z, m[2].z, m[3].z)) * deeper, noise),
    );
}

// Whether a sphere may be visible.
fn frustum_intersects_sphere(frustum: array<vec4f, 6>, sphere: vec4f) -> bool {
    let least = min(
        min(
            plane_signed_distance(frustum[0], sphere.xyz),
            plane_signed_distance(frustum[1], sphere.xyz),
        ),
        plane_signed_distance(frustum[2], sphere.xyz),
    );
    let least_2 = min(
        min(
            min(least, plane_signed_distance(frustum[3], sphere.xyz)),
            plane_signed_distance(frustum[4], sphere.xyz),
        ),
        plane_signed_distance(frustum[5], sphere.xyz),
    );
    return -sphere.w <= least_2;
}

// Whether a point is visible.
fn frustum_contains_point(frustum: array<vec4f, 6>, point: vec3f) -> bool {
    return frustum_intersects_sphere(frustum, vec4f(point, 0.0f));
}

// Whether the box from `low` to `high` may be visible.
fn frustum_intersects_aabb(frustum: array<vec4f, 6>, low: vec3f, high: vec3f) -> bool {
    let foremost = select(high, low, frustum[0].xyz < vec3f(0.0f));
    let foremost_2 = select(high, low, frustum[1].xyz < vec3f(0.0f));
    let foremost_3 = select(high, low, frustum[2].xyz < vec3f(0.0f));
    let all_hold = plane_signed_distance(frustum[0], foremost) >= 0.0f
        && plane_signed_distance(frustum[1], foremost_2) >= 0.0f
        && plane_signed_distance(frustum[2], foremost_3) >= 0.0f;
    let foremost_4 = select(high, low, frustum[3].xyz < vec3f(0.0f));
    let foremost_5 = select(high, low, frustum[4].xyz < vec3f(0.0f));
    let all_hold_2 = all_hold
        && plane_signed_distance(frustum[3], foremost_4) >= 0.0f
        && plane_signed_distance(frustum[4], foremost_5) >= 0.0f;
    let foremost_6 = select(high, low, frustum[5].xyz < vec3f(0.0f));
    return all_hold_2 && plane_signed_distance(frustum[5], foremost_6) >= 0.0f;
}

// The t at which `origin + t * direction` meets a plane, or `miss`.
fn ray_intersect_plane_or(origin: vec3f, direction: vec3f, plane: vec4f, miss: f32) -> f32 {
    let negated = -dot(plane.xyz, direction);
    let exists = abs(negated) >= 1.1754944e-38f;
    let t = plane_signed_distance(plane, origin) / select(1.0f, negated, exists);
    return select(miss, t, exists && (t >= 0.0f && t <= 3.4028234663852886e38f));
}

// The t at which a ray enters a sphere, 0 if it starts inside, or `miss`.
fn ray_intersect_sphere_or(origin: vec3f, direction: vec3f, sphere: vec4f, miss: f32) -> f32 {
    let split = vec3_normalize_and_length(direction);
    let offset = sphere.xyz - origin;
    let along = dot(offset, split.unit);
    let difference = offset - split.unit * along;
    let half_chord_squared = sphere.w * sphere.w - dot(difference, difference);
    let entry = max(along - sqrt(max(half_chord_squared, 0.0f)), 0.0f);
    let exists = abs(split.length) >= 1.1754944e-38f;
    let t = entry / select(1.0f, split.length, exists);
    let starts_inside = sphere_contains_point(sphere, origin);
    let enters = exists
        && half_chord_squared >= 0.0f
        && along >= 0.0f
        && (t >= 0.0f && t <= 3.4028234663852886e38f);
    return select(
        miss,
        select(t, 0.0f, starts_inside),
        (
            starts_inside
                && !(
                    direction.x != direction.x
                        || direction.y != direction.y
                        || direction.z != direction.z
                )
        )
            || enters,
    );
}

// The t at which a ray enters a box, 0 if it starts inside, or `miss`.
fn ray_intersect_aabb_or(
    origin: vec3f,
    direction: vec3f,
    low: vec3f,
    high: vec3f,
    miss: f32,
) -> f32 {
    let low_2 = low - origin;
    let high_2 = high - origin;
    let exists = abs(direction.x) >= 1.1754944e-38f;
    let chosen = select(1.0f, direction.x, exists);
    let to_low = low_2.x / chosen;
    let to_high = high_2.x / chosen;
    let rests_inside = direction.x == direction.x && low_2.x <= 0.0f && high_2.x >= 0.0f;
    let exists_2 = abs(direction.y) >= 1.1754944e-38f;
    let chosen_2 = select(1.0f, direction.y, exists_2);
    let to_low_2 = low_2.y / chosen_2;
    let to_high_2 = high_2.y / chosen_2;
    let rests_inside_2 = direction.y == direction.y && low_2.y <= 0.0f && high_2.y >= 0.0f;
    let exists_3 = abs(direction.z) >= 1.1754944e-38f;
    let chosen_3 = select(1.0f, direction.z, exists_3);
    let to_low_3 = low_2.z / chosen_3;
    let to_high_3 = high_2.z / chosen_3;
    let rests_inside_3 = direction.z == direction.z && low_2.z <= 0.0f && high_2.z >= 0.0f;
    let entry = max(
        max(
            max(0.0f, select(0.0f, min(to_low, to_high), exists)),
            select(0.0f, min(to_low_2, to_high_2), exists_2),
        ),
        select(0.0f, min(to_low_3, to_high_3), exists_3),
    );
    let least = min(
        min(3.4028234663852886e38f, select(3.4028234663852886e38f, max(to_low, to_high), exists)),
        select(3.4028234663852886e38f, max(to_low_2, to_high_2), exists_2),
    );
    let exit = min(least, select(3.4028234663852886e38f, max(to_low_3, to_high_3), exists_3));
    let all_hold = ((exists && low_2.x <= high_2.x) || rests_inside)
        && ((exists_2 && low_2.y <= high_2.y) || rests_inside_2)
        && ((exists_3 && low_2.z <= high_2.z) || rests_inside_3);
    return select(miss, entry, all_hold && entry <= exit);
}

struct RayIntersectTriangleOrResult {
    t: f32,
    weights: vec2f,
}

// The t at which a ray meets either face of a triangle, or `miss`, and the weights of `b` and `c` there.
fn ray_intersect_triangle_or(
    origin: vec3f,
    direction: vec3f,
    a: vec3f,
    b: vec3f,
    c: vec3f,
    miss: f32,
) -> RayIntersectTriangleOrResult {
    let split = vec3_normalize_and_length(direction);
    let any_orthonormal_pair = vec3_any_orthonormal_pair(split.unit);
    let offset = a - origin;
    let a_2 = vec3f(
        dot(offset, any_orthonormal_pair[0]),
        dot(offset, any_orthonormal_pair[1]),
        dot(offset, split.unit),
    );
    let offset_2 = b - origin;
    let b_2 = vec3f(
        dot(offset_2, any_orthonormal_pair[0]),
        dot(offset_2, any_orthonormal_pair[1]),
        dot(offset_2, split.unit),
    );
    let offset_3 = c - origin;
    let c_2 = vec3f(
        dot(offset_3, any_orthonormal_pair[0]),
        dot(offset_3, any_orthonormal_pair[1]),
        dot(offset_3, split.unit),
    );
    let areas = vec3f(
        vec2_perp_dot(b_2.xy, c_2.xy),
        vec2_perp_dot(c_2.xy, a_2.xy),
        vec2_perp_dot(a_2.xy, b_2.xy),
    );
    let is_inside = all(vec3f(0.0f) <= areas) || all(areas <= vec3f(0.0f));
    let total = areas.x + areas.y + areas.z;
    let has_area = abs(total) >= 1.1754944e-38f;
    let weights = areas / select(1.0f, total, has_area);
    let exists = abs(split.length) >= 1.1754944e-38f;
    let t = dot(weights, vec3f(a_2.z, b_2.z, c_2.z)) / select(1.0f, split.length, exists);
    let all_hold = is_inside && has_area && exists && (t >= 0.0f && t <= 3.4028234663852886e38f);
    return RayIntersectTriangleOrResult(
        select(miss, t, all_hold),
        select(vec2f(0.0f), weights.yz, all_hold),
    );
}
