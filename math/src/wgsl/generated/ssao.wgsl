// Recorded from the Rust formulas by `cargo regenerate wgsl`. Edit those, not this.

// The occlusion from one point at `offset` from a surface. A zero offset gives 0.
// @unit(normal) @range(intensity, 0, 1000) @range(scale, 0, 1000)
// @range(bias, 0, 1)
fn ssao_occlusion(normal: vec3f, offset: vec3f, intensity: f32, scale: f32, bias: f32) -> f32 {
    let length_ = sqrt(max(dot(offset, offset), 1.1754944e-38f));
    let rise = max(0.0f, dot(normal, offset) - bias * length_);
    return rise * intensity / (length_ * (1.0f + length_ * scale));
}

// The unit vector of a level, below 64, of the noise tile.
// @range(level, 0, 63)
fn ssao_noise(level: f32) -> vec2f {
    return real_sin_cos((level + 0.5f) * 0.024543693f).yx;
}

// Whether a view depth lies between the near and far planes. Anything else is sky.
fn ssao_is_surface(view: vec4f, depth: f32) -> bool {
    return view.x < depth && depth < view.y;
}

// The distance of a position ahead of the camera.
fn ssao_depth_of(view: vec4f, position: vec3f) -> f32 {
    return position.z * view.z;
}

// The view depth of a value in a depth buffer.
fn ssao_linear_depth(depth_map: vec4f, view: vec4f, image: vec4f, stored: f32) -> f32 {
    let divisor = max(depth_map.z * stored + depth_map.w, 8.271806e-25f);
    let depth = (depth_map.x * stored + depth_map.y) / divisor;
    let sky = min(view.x * 2.0f, 0.0f);
    return select(depth, sky, stored == image.w);
}

// The view-space position at the centre of a texel.
fn ssao_position(lens: vec4f, view: vec4f, texel: vec2f, depth: f32) -> vec3f {
    let across = texel * lens.xy + lens.zw;
    return vec3f(across * select(1.0f, depth, view.w > 0.0f), depth * view.z);
}

// The texels that a unit of length covers at a depth.
fn ssao_texels_per_unit(lens: vec4f, view: vec4f, depth: f32) -> vec2f {
    let size = abs(lens.xy * select(1.0f, depth, view.w > 0.0f));
    return 1.0f / max(size, vec2f(8.271806e-25f));
}

// The step along a surface to the next texel. `place` is the coordinate on this axis, and the last one.
fn ssao_tangent(view: vec4f, place: vec2f, before: vec3f, centre: vec3f, after: vec3f) -> vec3f {
    let has_before = place.x > 0.0f && ssao_is_surface(view, ssao_depth_of(view, before));
    let has_after = place.x < place.y && ssao_is_surface(view, ssao_depth_of(view, after));
    let backward = centre - before;
    let forward = after - centre;
    let prefers_after = !has_before || abs(forward.z) <= abs(backward.z);
    return select(select(vec3f(0.0f), backward, has_before), forward, has_after && prefers_after);
}

// The unit normal from four neighbours, or zero if there is only sky along an axis.
fn ssao_normal(
    lens: vec4f,
    view: vec4f,
    last: vec2f,
    pixel: vec2f,
    centre: vec3f,
    left: vec3f,
    right: vec3f,
    up: vec3f,
    down: vec3f,
) -> vec3f {
    let depth = ssao_depth_of(view, centre);
    let along_x = ssao_tangent(view, vec2f(pixel.x, last.x), left, centre, right);
    let along_y = ssao_tangent(view, vec2f(pixel.y, last.y), up, centre, down);
    let unit = ssao_texels_per_unit(lens, view, depth);
    let across = cross(
        along_x * (unit.x * select(1.0f, -1.0f, lens.x < 0.0f)),
        along_y * (unit.y * select(1.0f, -1.0f, lens.y < 0.0f)),
    );
    return across * (-view.z / sqrt(max(dot(across, across), 1.1754944e-38f)));
}

// How far above its plane a point may seem to lie because the depth buffer rounds. In perspective, every
// doubt is per unit of the point's depth.
fn helper_ssao_depth_doubt(depth_map: vec4f, view: vec4f, centre: vec3f, normal: vec3f) -> f32 {
    let abs_view_w = abs(view.w);
    let rounding = select(0.0f, abs_view_w, abs_view_w < 1.0f);
    let in_parallel = abs(normal.z * depth_map.x);
    let in_perspective = abs(dot(normal, centre) * depth_map.z)
        / max(abs(depth_map.y), 8.271806e-25f);
    return (in_parallel + in_perspective) * rounding;
}

// How much faster than the plane of a derived normal the surface may rise, for each texel away from `neighbour`.
fn helper_ssao_side_doubt(
    lens: vec4f,
    view: vec4f,
    centre: vec3f,
    normal: vec3f,
    neighbour: vec3f,
) -> f32 {
    let depth = ssao_depth_of(view, neighbour);
    let fall = max(0.0f, dot(normal, centre - neighbour))
        / max(select(1.0f, depth, view.w > 0.0f), 8.271806e-25f);
    let cliff = abs(lens.x) * 4096.0f;
    return select(cliff, fall, ssao_is_surface(view, depth));
}

// `centre`, raised by all that is in doubt at `occluder`. `sides` is for the left, right, upper and lower neighbours.
fn helper_ssao_raise(
    view: vec4f,
    depth_doubt: f32,
    sides: vec4f,
    centre: vec3f,
    normal: vec3f,
    occluder: vec3f,
    apart: vec2f,
) -> vec3f {
    let along_x = max(apart.x * sides.x, -apart.x * sides.y);
    let along_y = max(apart.y * sides.z, -apart.y * sides.w);
    let height = (depth_doubt + along_x + along_y)
        * select(1.0f, ssao_depth_of(view, occluder), view.w > 0.0f);
    return centre + normal * height;
}

// The number of directions at a depth.
fn ssao_direction_count(counts: vec4f, depth: f32) -> f32 {
    return round(min(max(counts.z, counts.x - depth * counts.y), counts.x));
}

struct SsaoArmsResult {
    straight: vec2f,
    turned: vec2f,
}

// A direction reflected about the noise, and that turned by 45°, each `reach` texels long.
fn ssao_arms(direction: vec2f, noise: vec2f, reach: vec2f) -> SsaoArmsResult {
    let straight = direction - noise * (dot(direction, noise) * 2.0f);
    let turned = vec2f(straight.x - straight.y, straight.x + straight.y) * 0.70710677f;
    return SsaoArmsResult(straight * reach, turned * reach);
}

// The texel of the image that is nearest to pixel + arm * reach.
fn ssao_texel(last: vec2f, pixel: vec2f, arm: vec2f, reach: f32) -> vec2f {
    let inside = min(max(vec2f(0.0f), pixel + arm * reach), last);
    return round(inside);
}

struct SsaoLookInRadiiResult {
    look: vec4f,
    per_radius: f32,
}

// What a pass with this radius gives to `ssao_tap`.
fn ssao_look_in_radii(look: vec4f, radius: f32) -> SsaoLookInRadiiResult {
    return SsaoLookInRadiiResult(vec4f(look.x, look.y * radius, look.z, look.w), 1.0f / radius);
}

// The occlusion of `centre` by `occluder`, which lies `apart` texels from it.
fn ssao_tap(
    view: vec4f,
    look: vec4f,
    per_radius: f32,
    centre: vec3f,
    normal: vec3f,
    occluder: vec3f,
    apart: vec2f,
) -> f32 {
    let offset = (occluder - centre) * per_radius;
    let square = dot(offset, offset);
    let fade = max(0.0f, 1.0f - square * look.w);
    let amount = ssao_occlusion(normal, offset, look.x, look.y, look.z) * fade;
    let is_other = !all(apart == vec2f(0.0f));
    let counts = is_other
        && ssao_is_surface(view, ssao_depth_of(view, occluder))
        && square < 32768.0f;
    return select(0.0f, amount, counts);
}

// The reciprocal of the step in depth at which the filters stop.
fn ssao_sharpness(lens: vec4f, view: vec4f, stride: f32, depth: f32) -> f32 {
    let width = abs(lens.x * select(1.0f, depth, view.w > 0.0f)) * (stride * 4.0f);
    return 1.0f / max(width, 8.271806e-25f);
}

// The weighted occlusion, and the weight, that a computed pixel adds to a filter at `depth`.
fn ssao_weigh(view: vec4f, sharpness: f32, depth: f32, computed: vec2f) -> vec2f {
    let likeness = max(0.0009765625f, 1.0f - abs(computed.y - depth) * sharpness);
    let weight = select(0.0f, likeness, ssao_is_surface(view, computed.y));
    return vec2f(computed.x * weight, weight);
}

// A total of occlusion over its total weight, from 0 to 1. It is 0 for sky.
fn ssao_mean(view: vec4f, depth: f32, total: vec2f) -> f32 {
    let mean = total.x / max(total.y, 0.0009765625f);
    return select(0.0f, min(max(0.0f, mean), 1.0f), ssao_is_surface(view, depth));
}
