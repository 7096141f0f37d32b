struct Camera {
    view: mat4x4f,
    projection: mat4x4f,
}

@group(0) @binding(0) var<uniform> camera: Camera;
@group(0) @binding(1) var occlusion: texture_2d<f32>;

struct Vertex {
    @builtin(position) place: vec4f,
    @location(0) position: vec3f,
    @location(1) normal: vec3f,
    @location(2) color: vec3f,
}

@vertex
fn vertex(@location(0) position: vec3f, @location(1) normal: vec3f, @location(2) color: vec4f) -> Vertex {
    let seen = camera.view * vec4f(position, 1.0);
    let turned = camera.view * vec4f(normal, 0.0);
    return Vertex(camera.projection * seen, seen.xyz, turned.xyz, shading_srgb_to_linear(color.rgb));
}

// Models have single-sided walls and reversed faces, so both sides are drawn.
fn visible_normal(normal: vec3f, is_front: bool) -> vec3f {
    return vec3_normalize_or(select(-normal, normal, is_front), vec3f(0.0, 0.0, 1.0));
}

// Every adapter can draw to integer targets, but not to 32-bit floats. So these hold the floats' bits.
struct Surface {
    @location(0) position: vec4u,
    @location(1) normal: vec4u,
}

@fragment
fn front(in: Vertex, @builtin(front_facing) is_front: bool) -> Surface {
    // The spare channel tells the judge how steep the depth is here.
    let position = vec4f(in.position, fwidth(in.place.z));
    return Surface(bitcast<vec4u>(position), bitcast<vec4u>(vec4f(visible_normal(in.normal, is_front), 0.0)));
}

@fragment
fn back(in: Vertex) -> @location(0) vec4u {
    return bitcast<vec4u>(vec4f(in.position, 1.0));
}

@fragment
fn lit(in: Vertex, @builtin(front_facing) is_front: bool) -> @location(0) vec4f {
    let normal = visible_normal(in.normal, is_front);
    let to_light = normalize(vec3f(-4.0, 5.0, 0.5) - in.position);
    let specular = shading_blinn_phong(normal, to_light, normalize(-in.position), 24.0, 0.1);
    let sky = mix(vec3f(0.42, 0.42, 0.46), vec3f(0.72, 0.75, 0.82), normal.y * 0.5 + 0.5);
    let ambient = shading_occluded_ambient(sky * in.color, textureLoad(occlusion, vec2i(in.place.xy), 0).x);
    let color = shading_point_light(vec3f(1.0), in.color, normal, to_light, vec3f(0.4, 0.36, 0.29), specular, ambient);
    return vec4f(shading_linear_to_srgb(color), 1.0);
}
