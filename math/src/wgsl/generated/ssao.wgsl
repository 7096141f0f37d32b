// Recorded from the Rust formulas by scripts/record-wgsl. Edit those, not this.

// The occlusion from one point at `offset` from a surface. A zero offset gives 0.
fn ssao_occlusion(normal: vec3f, offset: vec3f, intensity: f32, scale: f32, bias: f32) -> f32 {
    let s_1 = sqrt(max(vec3_dot(offset, offset), 1.1754944e-38f));
    let s_2 = max(0.0f, vec3_dot(normal, offset) - bias * s_1) * intensity;
    return s_2 / (s_1 * (1.0f + s_1 * scale));
}

// The unit vector of a level, below 64, of the noise tile.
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
    let s_1 = (depth_map.x * stored + depth_map.y) / max(depth_map.z * stored + depth_map.w, 8.271806e-25f);
    return select(s_1, min(view.x * 2.0f, 0.0f), stored == image.w);
}

// The view-space position at the centre of a texel.
fn ssao_position(lens: vec4f, view: vec4f, texel: vec2f, depth: f32) -> vec3f {
    let v_1 = (texel * lens.xy + lens.zw) * select(1.0f, depth, 0.0f < view.w);
    return vec3f(v_1.x, v_1.y, depth * view.z);
}

// The texels that a unit of length covers at a depth.
fn ssao_texels_per_unit(lens: vec4f, view: vec4f, depth: f32) -> vec2f {
    let v_1 = max(abs(lens.xy * select(1.0f, depth, 0.0f < view.w)), vec2f(8.271806e-25f));
    return 1.0f / v_1;
}

// The step along a surface to the next texel. `place` is the coordinate on this axis, and the last one.
fn ssao_tangent(view: vec4f, place: vec2f, before: vec3f, centre: vec3f, after: vec3f) -> vec3f {
    let is_1 = 0.0f < place.x && ssao_is_surface(view, before.z * view.z);
    let is_2 = place.x < place.y && ssao_is_surface(view, after.z * view.z);
    let v_1 = centre - before;
    let v_2 = after - centre;
    return select(
        select(vec3f(0.0f), v_1, is_1),
        v_2,
        is_2 && (!is_1 || abs(v_2.z) <= abs(v_1.z)),
    );
}

// The unit normal from four neighbours, or zero if there is only sky along an axis.
fn ssao_normal(lens: vec4f, view: vec4f, last: vec2f, pixel: vec2f, centre: vec3f, left: vec3f, right: vec3f, up: vec3f, down: vec3f) -> vec3f {
    let tangent_1 = ssao_tangent(view, vec2f(pixel.x, last.x), left, centre, right);
    let tangent_2 = ssao_tangent(view, vec2f(pixel.y, last.y), up, centre, down);
    let texels_per_unit_1 = ssao_texels_per_unit(lens, view, centre.z * view.z);
    let v_1 = tangent_1 * (texels_per_unit_1.x * select(1.0f, -1.0f, lens.x < 0.0f));
    let v_2 = tangent_2 * (texels_per_unit_1.y * select(1.0f, -1.0f, lens.y < 0.0f));
    let cross_1 = vec3_cross(v_1, v_2);
    let s_1 = -view.z / sqrt(max(vec3_dot(cross_1, cross_1), 1.1754944e-38f));
    return cross_1 * s_1;
}

// The number of directions at a depth.
fn ssao_direction_count(counts: vec4f, depth: f32) -> f32 {
    let s_1 = min(max(counts.z, counts.x - depth * counts.y), counts.x);
    return round(s_1);
}

struct SsaoArmsResult {
    straight: vec2f,
    turned: vec2f,
}

// A direction reflected about the noise, and that turned by 45°, each `reach` texels long.
fn ssao_arms(direction: vec2f, noise: vec2f, reach: vec2f) -> SsaoArmsResult {
    let reflect_1 = vec2_reflect(direction, noise);
    return SsaoArmsResult(
        reflect_1 * reach,
        vec2f((reflect_1.x - reflect_1.y) * 0.70710677f * reach.x, (reflect_1.x + reflect_1.y) * 0.70710677f * reach.y),
    );
}

// The texel of the image that is nearest to pixel + arm * reach.
fn ssao_texel(last: vec2f, pixel: vec2f, arm: vec2f, reach: f32) -> vec2f {
    return round(min(max(vec2f(0.0f), pixel + arm * reach), last));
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
fn ssao_tap(view: vec4f, look: vec4f, per_radius: f32, centre: vec3f, normal: vec3f, occluder: vec3f, apart: vec2f) -> f32 {
    let v_1 = (occluder - centre) * per_radius;
    let dot_1 = vec3_dot(v_1, v_1);
    let s_1 = ssao_occlusion(normal, v_1, look.x, look.y, look.z) * max(0.0f, 1.0f - dot_1 * look.w);
    let is_1 = !(apart.x == 0.0f && apart.y == 0.0f) && ssao_is_surface(view, occluder.z * view.z);
    return select(0.0f, s_1, is_1 && dot_1 < 32768.0f);
}

// The reciprocal of the step in depth at which the filters stop.
fn ssao_sharpness(lens: vec4f, view: vec4f, stride: f32, depth: f32) -> f32 {
    let s_1 = abs(lens.x * select(1.0f, depth, 0.0f < view.w)) * (stride * 4.0f);
    return 1.0f / max(s_1, 8.271806e-25f);
}

// The weighted occlusion, and the weight, that a computed pixel adds to a filter at `depth`.
fn ssao_weigh(view: vec4f, sharpness: f32, depth: f32, computed: vec2f) -> vec2f {
    let s_1 = max(0.0009765625f, 1.0f - abs(computed.y - depth) * sharpness);
    let s_2 = select(0.0f, s_1, ssao_is_surface(view, computed.y));
    return vec2f(computed.x * s_2, s_2);
}

// A total of occlusion over its total weight, from 0 to 1. It is 0 for sky.
fn ssao_mean(view: vec4f, depth: f32, total: vec2f) -> f32 {
    let s_1 = min(max(0.0f, total.x / max(total.y, 0.0009765625f)), 1.0f);
    return select(0.0f, s_1, ssao_is_surface(view, depth));
}
