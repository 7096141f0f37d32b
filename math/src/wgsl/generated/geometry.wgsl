// Recorded from the Rust formulas by `cargo regenerate wgsl`. Edit those, not this.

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
    let is_equal = m[0].xyz == vec3f(0.0f);
    let from_ = select(m[0].xyz * low.x, vec3f(0.0f), is_equal);
    let to = select(m[0].xyz * high.x, vec3f(0.0f), is_equal);
    let is_equal_2 = m[1].xyz == vec3f(0.0f);
    let from_2 = select(m[1].xyz * low.y, vec3f(0.0f), is_equal_2);
    let to_2 = select(m[1].xyz * high.y, vec3f(0.0f), is_equal_2);
    let is_equal_3 = m[2].xyz == vec3f(0.0f);
    let from_3 = select(m[2].xyz * low.z, vec3f(0.0f), is_equal_3);
    let to_3 = select(m[2].xyz * high.z, vec3f(0.0f), is_equal_3);
    let is_not = !all(low <= high);
    return AabbTransformedResult(
        select(min(from_, to) + min(from_2, to_2) + min(from_3, to_3) + m[3].xyz, low, is_not),
        select(max(from_, to) + max(from_2, to_2) + max(from_3, to_3) + m[3].xyz, high, is_not),
    );
}

// The inward planes of a projection, or of a projection times a view: left, right, bottom, top, near, far.
fn frustum_from_matrix(m: mat4x4f, clip: vec4f) -> array<vec4f, 6> {
    let y = vec4f(m[0].y, m[1].y, m[2].y, m[3].y) * clip.z;
    let deeper = select(1.0f, -1.0f, clip.y - clip.x < 0.0f);
    let near = vec4f(m[0].w, m[1].w, m[2].w, m[3].w) * clip.x;
    let far = vec4f(m[0].w, m[1].w, m[2].w, m[3].w) * clip.y;
    let bounding_plane = helper_bounding_plane(
        (vec4f(m[0].z, m[1].z, m[2].z, m[3].z) - near) * deeper,
        max(max(abs(near.x), abs(near.y)), abs(near.z)) * 3.8146973e-6f,
    );
    let bounding_plane_2 = helper_bounding_plane(
        (far - vec4f(m[0].z, m[1].z, m[2].z, m[3].z)) * deeper,
        max(max(abs(far.x), abs(far.y)), abs(far.z)) * 3.8146973e-6f,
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
        bounding_plane_2,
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
    let min_ = max(low, vec3f(-8.507059e37f));
    let max_ = min(high, vec3f(8.507059e37f));
    let foremost = select(max_, min_, frustum[0].xyz < vec3f(0.0f));
    let foremost_2 = select(max_, min_, frustum[1].xyz < vec3f(0.0f));
    let foremost_3 = select(max_, min_, frustum[2].xyz < vec3f(0.0f));
    let all_hold = plane_signed_distance(frustum[0], foremost) >= 0.0f
        && plane_signed_distance(frustum[1], foremost_2) >= 0.0f
        && plane_signed_distance(frustum[2], foremost_3) >= 0.0f;
    let foremost_4 = select(max_, min_, frustum[3].xyz < vec3f(0.0f));
    let foremost_5 = select(max_, min_, frustum[4].xyz < vec3f(0.0f));
    let all_hold_2 = all_hold
        && plane_signed_distance(frustum[3], foremost_4) >= 0.0f
        && plane_signed_distance(frustum[4], foremost_5) >= 0.0f;
    let foremost_6 = select(max_, min_, frustum[5].xyz < vec3f(0.0f));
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
    let product = split.unit * along;
    let across = offset - product;
    let half_chord_squared = sphere.w * sphere.w - dot(across, across);
    let noise = min(
        dot(abs(across), abs(offset) + abs(product)) * 4.7683716e-7f,
        3.4028234663852886e38f,
    );
    let entry = max(along - sqrt(max(half_chord_squared, 0.0f)), 0.0f);
    let exists = abs(split.length) >= 1.1754944e-38f;
    let t = entry / select(1.0f, split.length, exists);
    let starts_inside = sphere_contains_point(sphere, origin);
    let enters = exists
        && -noise <= half_chord_squared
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
    return select(miss, entry, all_hold && entry * 0.99999905f <= exit);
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
    let low = min(min(a, b), c) - origin;
    let high = max(max(a, b), c) - origin;
    let exists = abs(direction.x) >= 1.1754944e-38f;
    let chosen = select(1.0f, direction.x, exists);
    let to_low = low.x / chosen;
    let to_high = high.x / chosen;
    let rests_inside = direction.x == direction.x && low.x <= 0.0f && high.x >= 0.0f;
    let exists_2 = abs(direction.y) >= 1.1754944e-38f;
    let chosen_2 = select(1.0f, direction.y, exists_2);
    let to_low_2 = low.y / chosen_2;
    let to_high_2 = high.y / chosen_2;
    let rests_inside_2 = direction.y == direction.y && low.y <= 0.0f && high.y >= 0.0f;
    let exists_3 = abs(direction.z) >= 1.1754944e-38f;
    let chosen_3 = select(1.0f, direction.z, exists_3);
    let to_low_3 = low.z / chosen_3;
    let to_high_3 = high.z / chosen_3;
    let rests_inside_3 = direction.z == direction.z && low.z <= 0.0f && high.z >= 0.0f;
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
    let all_hold = ((exists && low.x <= high.x) || rests_inside)
        && ((exists_2 && low.y <= high.y) || rests_inside_2)
        && ((exists_3 && low.z <= high.z) || rests_inside_3);
    let meets_bounds = all_hold && entry * 0.99999905f <= exit;
    let difference = c.x - a.x;
    let difference_2 = c.yz - a.yz;
    let unit = vec3_normalize_or_zero(direction);
    let first = helper_rescaled(b - a);
    let forward = first.yzx * vec3f(difference_2.y, difference, difference_2.x);
    let backward = first.zxy * vec3f(difference_2, difference);
    let noise = dot(abs(forward) + abs(backward), abs(unit));
    let is_across = noise * 4.7683716e-7f < abs(dot(forward - backward, unit));
    let size = abs(direction);
    let is_along_x = max(size.y, size.z) <= size.x;
    let is_along_y = size.z <= size.y;
    let direction_2 = select(
        select(direction, direction.zxy, is_along_y),
        direction.yzx,
        is_along_x,
    );
    let difference_3 = a - origin;
    let a_2 = select(
        select(difference_3, difference_3.zxy, is_along_y),
        difference_3.yzx,
        is_along_x,
    );
    let difference_4 = b - origin;
    let b_2 = select(
        select(difference_4, difference_4.zxy, is_along_y),
        difference_4.yzx,
        is_along_x,
    );
    let difference_5 = c - origin;
    let c_2 = select(
        select(difference_5, difference_5.zxy, is_along_y),
        difference_5.yzx,
        is_along_x,
    );
    let slope = helper_rescaled(direction_2);
    let reach = max(max(abs(a_2), abs(b_2)), abs(c_2));
    let abs_slope_z = abs(slope.z);
    let largest_term = max(
        max(reach.x * abs_slope_z, abs(slope.x) * reach.z),
        max(reach.y * abs_slope_z, abs(slope.y) * reach.z),
    );
    let factor = helper_rescaling(largest_term);
    let noise_2 = largest_term * factor * 7.1525574e-7f;
    let a_3 = (a_2.xy * slope.z - slope.xy * a_2.z) * factor;
    let b_3 = (b_2.xy * slope.z - slope.xy * b_2.z) * factor;
    let c_3 = (c_2.xy * slope.z - slope.xy * c_2.z) * factor;
    let product = noise_2 * noise_2;
    let difference_6 = c_3 - a_3;
    let difference_7 = b_3 - a_3;
    let is_swapped = dot(difference_7, difference_7) < dot(difference_6, difference_6);
    let long = select(difference_7, difference_6, is_swapped);
    let short = select(difference_6, difference_7, is_swapped);
    let area = vec2_perp_dot(long, short);
    let abs_area = abs(area);
    let rise = min(max(0.0f, vec2_perp_dot(a_3, long) * select(1.0f, -1.0f, area < 0.0f)), abs_area)
        / max(abs_area, 1.1754944e-38f);
    let product_2 = short * rise;
    let dot_product = dot(long, long);
    let difference_8 = 1.0f - rise;
    let run = min(
        min(max(0.0f, -dot(a_3 + product_2, long)), dot_product) / max(dot_product, 1.1754944e-38f),
        difference_8,
    );
    let weights = vec2f(run, rise);
    let sum = a_3 + long * run + product_2;
    let residue = dot(sum, sum);
    let margin = min(min(run, rise), difference_8 - run);
    let is_inside = margin > 0.0009765625f && abs_area >= 1.1754944e-38f;
    let chosen_4 = select(residue, 0.0f, is_inside);
    let is_below = chosen_4 <= product;
    let dot_product_2 = dot(short, short);
    let on_short = min(max(0.0f, -dot(a_3, short)), dot_product_2)
        / max(dot_product_2, 1.1754944e-38f);
    let weights_2 = vec2f(0.0f, on_short);
    let difference_9 = short - long;
    let dot_product_3 = dot(difference_9, difference_9);
    let on_third = min(max(0.0f, -dot(a_3 + long, difference_9)), dot_product_3)
        / max(dot_product_3, 1.1754944e-38f);
    let sum_2 = a_3 + long * 0.0f + short * on_short;
    let dot_product_4 = dot(sum_2, sum_2);
    let is_below_2 = dot_product_4 < chosen_4;
    let chosen_5 = select(chosen_4, dot_product_4, is_below_2);
    let weights_3 = vec2f(1.0f - on_third, on_third);
    let sum_3 = a_3 + long * weights_3.x + short * on_third;
    let dot_product_5 = dot(sum_3, sum_3);
    let is_below_3 = dot_product_5 < chosen_5;
    let chosen_6 = select(
        select(select(weights, weights_2, is_below_2), weights_3, is_below_3),
        weights,
        is_below,
    );
    let gap_squared = select(select(chosen_5, dot_product_5, is_below_3), chosen_4, is_below);
    let chosen_7 = select(chosen_6, chosen_6.yx, is_swapped);
    let depth = a_2.z + (b_2.z - a_2.z) * chosen_7.x + (c_2.z - a_2.z) * chosen_7.y;
    let exists_4 = abs(direction_2.z) >= 1.1754944e-38f;
    let t = depth / select(1.0f, direction_2.z, exists_4);
    let in_bounds = min(max(t, entry), max(exit, entry));
    let shift = abs((in_bounds - t) * direction_2.z);
    let is_near_bounds = shift <= reach.z * 4.7683716e-7f;
    let hits = is_across && exists_4 && gap_squared <= product;
    let t_2 = select(
        -1.0f,
        select(-1.0f, select(t, in_bounds, is_near_bounds), hits),
        meets_bounds,
    );
    let weights_4 = select(vec2f(0.0f), chosen_7, meets_bounds);
    let all_hold_2 = t_2 >= 0.0f && t_2 <= 3.4028234663852886e38f;
    return RayIntersectTriangleOrResult(
        select(miss, t_2, all_hold_2),
        select(vec2f(0.0f), weights_4, all_hold_2),
    );
}
