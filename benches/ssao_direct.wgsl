// The baseline on an adapter: the 16-tap method as it is usually ported, on position and normal textures.
// It skips sky, as the library does, and computes its noise, which saves it the usual texture.

// The usual port has no fade. The benchmark turns it on only to compare the pictures.
const FADES = false;

fn direct_tap(params: SsaoParams, positions: texture_2d<f32>, place: vec2f, position: vec3f, normal: vec3f) -> f32 {
    let occluder = textureLoad(positions, vec2i(clamp(place, vec2f(), params.image.xy)), 0).xyz;
    let offset = occluder - position;
    let apart = length(offset);
    var amount = max(0.0, dot(normal, normalize(offset)) - params.look.z) * params.look.x / (1.0 + apart * params.look.y);
    if FADES {
        amount *= max(0.0, 1.0 - apart * apart / (params.radii.x * params.radii.x) * params.look.w);
    }
    return select(0.0, amount, apart > 0.0 && occluder.z != 0.0);
}

fn rival(params: SsaoParams, positions: texture_2d<f32>, normals: texture_2d<f32>, id: vec2u) -> f32 {
    let texel = min(id, vec2u(params.image.xy));
    let position = textureLoad(positions, texel, 0).xyz;
    if position.z == 0.0 {
        return 0.0;
    }
    let normal = textureLoad(normals, texel, 0).xyz;
    let angle = (f32((id.x * 36u + id.y * 21u) & 63u) + 0.5) * 0.024543693;
    let noise = vec2f(cos(angle), sin(angle));
    let radius = params.radii.x / (params.lens.x * -position.z);
    let pixel = vec2f(texel) + 0.5;
    let directions = array(vec2f(1.0, 0.0), vec2f(-1.0, 0.0), vec2f(0.0, 1.0), vec2f(0.0, -1.0));
    var total = 0.0;
    for (var number = 0; number < 4; number++) {
        let a = reflect(directions[number], noise) * radius;
        let b = vec2f(a.x - a.y, a.x + a.y) * 0.70710677;
        total += direct_tap(params, positions, pixel + a * 0.25, position, normal);
        total += direct_tap(params, positions, pixel + b * 0.5, position, normal);
        total += direct_tap(params, positions, pixel + a * 0.75, position, normal);
        total += direct_tap(params, positions, pixel + b, position, normal);
    }
    return min(total / 16.0, 1.0);
}
