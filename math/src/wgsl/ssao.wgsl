// The loops and fetches of SSAO. The arithmetic that they call is recorded from Rust.
//
// Textures come in as arguments, so bind them where you like, as unfilterable floats. A depth buffer can be
// bound in that way too. A frame is `ssao_pixel`, then `ssao_blur` if the settings have a blur, and then
// `ssao_upsample` if they are for half resolution. The first two run at the working size, and return the
// occlusion in x and the view depth in y. Store both for the next pass.

// The contents come from `Ssao::uniform`.
struct SsaoParams {
    // View x and y per texel, then those of texel (0, 0). In perspective they are for a depth of 1.
    lens: vec4f,
    // A stored depth d is at the view depth (x * d + y) / (z * d + w).
    depth_map: vec4f,
    // The near and far depths, the view z of the way ahead, and 1 for perspective or 0. With `depth_bits` the
    // last is the step of the depth buffer, negated unless in perspective.
    view: vec4f,
    // The last texel, the texels from one computed pixel to the next, and the stored depth of the sky.
    image: vec4f,
    // Intensity, scale, bias, and 1 / range².
    look: vec4f,
    // The radius of each pass.
    radii: vec4f,
    // Directions at the camera, directions lost per unit of depth, the fewest directions, and passes.
    counts: vec4f,
}

// `front` holds view-space positions. Join these flags with `|`, as a constant, so that unused paths fold away.
const SSAO_POSITIONS = 0u;

// `front` is a depth buffer.
const SSAO_DEPTH = 1u;

// `normals` holds view-space unit normals. Without this they come from the neighbours in `front`.
const SSAO_NORMALS = 2u;

// `back` holds the view-space positions of back faces.
const SSAO_BACK_POSITIONS = 4u;

// `back` is a depth buffer of back faces.
const SSAO_BACK_DEPTH = 8u;

// What the taps of one pixel and one radius share.
struct SsaoProbe {
    pixel: vec2f,
    centre: vec3f,
    normal: vec3f,
    look: vec4f,
    per_radius: f32,
}

// How far above a pixel's plane its own surface may seem to lie. `helper_ssao_raise` takes the numbers.
struct HelperDoubt {
    is_exact: bool,
    depth: f32,
    sides: vec4f,
}

// The view depth at a texel.
fn ssao_fetch_depth(params: SsaoParams, layer: texture_2d<f32>, is_depth: bool, texel: vec2i) -> f32 {
    let stored = textureLoad(layer, texel, 0);
    if is_depth {
        return ssao_linear_depth(params.depth_map, params.view, params.image, stored.x);
    }
    return ssao_depth_of(params.view, stored.xyz);
}

// The view-space position at a texel.
fn ssao_fetch(params: SsaoParams, layer: texture_2d<f32>, is_depth: bool, texel: vec2f) -> vec3f {
    if is_depth {
        return ssao_position(params.lens, params.view, texel, ssao_fetch_depth(params, layer, true, vec2i(texel)));
    }
    return textureLoad(layer, vec2i(texel), 0).xyz;
}

// The positions to the left of a texel, to its right, above it and below it. The edge of the image repeats.
fn helper_ssao_fetch_around(params: SsaoParams, front: texture_2d<f32>, is_depth: bool, pixel: vec2f) -> array<vec3f, 4> {
    let low = max(pixel - 1.0, vec2f());
    let high = min(pixel + 1.0, params.image.xy);
    return array(
        ssao_fetch(params, front, is_depth, vec2f(low.x, pixel.y)),
        ssao_fetch(params, front, is_depth, vec2f(high.x, pixel.y)),
        ssao_fetch(params, front, is_depth, vec2f(pixel.x, low.y)),
        ssao_fetch(params, front, is_depth, vec2f(pixel.x, high.y)),
    );
}

// The normal at a texel, from its four neighbours.
fn ssao_derive_normal(params: SsaoParams, front: texture_2d<f32>, is_depth: bool, pixel: vec2f, centre: vec3f) -> vec3f {
    let around = helper_ssao_fetch_around(params, front, is_depth, pixel);
    return ssao_normal(params.lens, params.view, params.image.xy, pixel, centre, around[0], around[1], around[2], around[3]);
}

// What is in doubt about the plane of `probe`. A compiler shares these fetches with `ssao_derive_normal`.
fn helper_ssao_find_doubt(params: SsaoParams, inputs: u32, front: texture_2d<f32>, probe: SsaoProbe) -> HelperDoubt {
    var doubt: HelperDoubt;
    doubt.is_exact = (inputs & (SSAO_NORMALS | SSAO_DEPTH | SSAO_BACK_DEPTH)) == SSAO_NORMALS;
    doubt.depth = helper_ssao_depth_doubt(params.depth_map, params.view, probe.centre, probe.normal);
    if (inputs & SSAO_NORMALS) == 0u {
        let around = helper_ssao_fetch_around(params, front, (inputs & SSAO_DEPTH) != 0u, probe.pixel);
        // Rounding tilts a derived normal too, by up to a step for each texel.
        doubt.sides = doubt.depth + vec4f(
            helper_ssao_side_doubt(params.lens, params.view, probe.centre, probe.normal, around[0]),
            helper_ssao_side_doubt(params.lens, params.view, probe.centre, probe.normal, around[1]),
            helper_ssao_side_doubt(params.lens, params.view, probe.centre, probe.normal, around[2]),
            helper_ssao_side_doubt(params.lens, params.view, probe.centre, probe.normal, around[3]),
        );
    }
    return doubt;
}

// One tap, `reach` of the way along `arm`.
fn ssao_sample(params: SsaoParams, layer: texture_2d<f32>, is_depth: bool, probe: SsaoProbe, arm: vec2f, reach: f32) -> f32 {
    let texel = ssao_texel(params.image.xy, probe.pixel, arm, reach);
    let occluder = ssao_fetch(params, layer, is_depth, texel);
    return ssao_tap(params.view, probe.look, probe.per_radius, probe.centre, probe.normal, occluder, texel - probe.pixel);
}

// `ssao_sample`, counting only what lies above the surface beyond `doubt`.
fn helper_ssao_sample_beyond(
    params: SsaoParams,
    layer: texture_2d<f32>,
    is_depth: bool,
    probe: SsaoProbe,
    doubt: HelperDoubt,
    arm: vec2f,
    reach: f32,
) -> f32 {
    if doubt.is_exact {
        return ssao_sample(params, layer, is_depth, probe, arm, reach);
    }
    let texel = ssao_texel(params.image.xy, probe.pixel, arm, reach);
    let occluder = ssao_fetch(params, layer, is_depth, texel);
    let apart = texel - probe.pixel;
    let raised = helper_ssao_raise(params.view, doubt.depth, doubt.sides, probe.centre, probe.normal, occluder, apart);
    return ssao_tap(params.view, probe.look, probe.per_radius, raised, probe.normal, occluder, apart);
}

// The occlusion and view depth of a pixel. Pass `front` again for a texture that `inputs` does not name.
// @range(params.image.xy, 0.0, 65535.0) @range(params.image.z, 1.0, 2.0)
// @range(params.radii, 1e-12, 1e12) @range(params.look.x, 0.0, 1000.0) @range(params.look.z, 0.0, 1.0)
// @range(params.counts.xz, 1.0, 6.0) @range(params.counts.w, 1.0, 4.0)
fn ssao_pixel(
    params: SsaoParams,
    inputs: u32,
    front: texture_2d<f32>,
    normals: texture_2d<f32>,
    back: texture_2d<f32>,
    pixel: vec2u,
) -> vec2f {
    let is_depth = (inputs & SSAO_DEPTH) != 0u;
    var probe: SsaoProbe;
    probe.pixel = min(vec2f(pixel) * params.image.z, params.image.xy);
    probe.centre = ssao_fetch(params, front, is_depth, probe.pixel);
    let depth = ssao_depth_of(params.view, probe.centre);
    if !ssao_is_surface(params.view, depth) {
        return vec2f(0.0, depth);
    }
    if (inputs & SSAO_NORMALS) != 0u {
        probe.normal = textureLoad(normals, vec2i(probe.pixel), 0).xyz;
    } else {
        probe.normal = ssao_derive_normal(params, front, is_depth, probe.pixel, probe.centre);
    }
    let doubt = helper_ssao_find_doubt(params, inputs, front, probe);
    let noise = ssao_noise(f32((pixel.x * 36u + pixel.y * 21u) & 63u));
    let texels_per_unit = ssao_texels_per_unit(params.lens, params.view, depth);
    let directions = ssao_direction_count(params.counts, depth);

    var total = 0.0;
    for (var ring = 0u; ring < u32(params.counts.w); ring++) {
        let radius = params.radii[ring];
        let in_radii = ssao_look_in_radii(params.look, radius);
        probe.look = in_radii.look;
        probe.per_radius = in_radii.per_radius;
        for (var number = 0u; number < u32(directions); number++) {
            // Choices are cheaper than a table, which a phone may keep in memory.
            let axis = select(select(vec2f(1.0, 0.0), vec2f(0.0, 1.0), number >= 2u), vec2f(0.9238795, 0.38268343), number >= 4u);
            let arms = ssao_arms(select(axis, -axis, (number & 1u) != 0u), noise, texels_per_unit * radius);
            total += helper_ssao_sample_beyond(params, front, is_depth, probe, doubt, arms.straight, 0.25);
            total += helper_ssao_sample_beyond(params, front, is_depth, probe, doubt, arms.turned, 0.5);
            total += helper_ssao_sample_beyond(params, front, is_depth, probe, doubt, arms.straight, 0.75);
            total += helper_ssao_sample_beyond(params, front, is_depth, probe, doubt, arms.turned, 1.0);
            if (inputs & (SSAO_BACK_POSITIONS | SSAO_BACK_DEPTH)) != 0u {
                let back_is_depth = (inputs & SSAO_BACK_DEPTH) != 0u;
                var plain = probe;
                plain.look.x = 1.0;
                total += helper_ssao_sample_beyond(params, back, back_is_depth, plain, doubt, arms.straight, 0.375);
                total += helper_ssao_sample_beyond(params, back, back_is_depth, plain, doubt, arms.turned, 0.625);
                total += helper_ssao_sample_beyond(params, back, back_is_depth, plain, doubt, arms.straight, 0.875);
                total += helper_ssao_sample_beyond(params, back, back_is_depth, plain, doubt, arms.turned, 1.125);
            }
        }
    }
    return vec2f(ssao_mean(params.view, depth, vec2f(total, directions * params.counts.w * 4.0)), depth);
}

// `ssao_pixel` on a depth buffer alone, always with the `mobile` preset's two directions and one radius, so that
// the loops unroll.
// @range(params.image.xy, 0.0, 65535.0) @range(params.image.z, 1.0, 2.0)
// @range(params.radii, 1e-12, 1e12) @range(params.look.x, 0.0, 1000.0) @range(params.look.z, 0.0, 1.0)
fn ssao_pixel_mobile(params: SsaoParams, depth: texture_2d<f32>, pixel: vec2u) -> vec2f {
    var fixed = params;
    fixed.counts = vec4f(2.0, 0.0, 2.0, 1.0);
    return ssao_pixel(fixed, SSAO_DEPTH, depth, depth, depth, pixel);
}

// The occlusion and view depth of a computed pixel. The edge of the image repeats.
fn ssao_fetch_computed(params: SsaoParams, computed: texture_2d<f32>, pixel: vec2i) -> vec2f {
    let last = vec2i(params.image.xy) >> vec2u(u32(params.image.z) - 1u);
    return textureLoad(computed, clamp(pixel, vec2i(), last), 0).xy;
}

// The 3×3 blur of what `ssao_pixel` gave.
// @range(params.image.xy, 0.0, 65535.0) @range(params.image.z, 1.0, 2.0)
fn ssao_blur(params: SsaoParams, computed: texture_2d<f32>, pixel: vec2u) -> vec2f {
    let view = params.view;
    let at = vec2i(pixel);
    let middle = ssao_fetch_computed(params, computed, at);
    let depth = middle.y;
    if !ssao_is_surface(view, depth) {
        return vec2f(0.0, depth);
    }
    let sharpness = ssao_sharpness(params.lens, view, params.image.z, depth);
    var total = ssao_weigh(view, sharpness, depth, ssao_fetch_computed(params, computed, at + vec2i(-1, -1)));
    total += ssao_weigh(view, sharpness, depth, ssao_fetch_computed(params, computed, at + vec2i(0, -1)));
    total += ssao_weigh(view, sharpness, depth, ssao_fetch_computed(params, computed, at + vec2i(1, -1)));
    total += ssao_weigh(view, sharpness, depth, ssao_fetch_computed(params, computed, at + vec2i(-1, 0)));
    total += ssao_weigh(view, sharpness, depth, middle);
    total += ssao_weigh(view, sharpness, depth, ssao_fetch_computed(params, computed, at + vec2i(1, 0)));
    total += ssao_weigh(view, sharpness, depth, ssao_fetch_computed(params, computed, at + vec2i(-1, 1)));
    total += ssao_weigh(view, sharpness, depth, ssao_fetch_computed(params, computed, at + vec2i(0, 1)));
    total += ssao_weigh(view, sharpness, depth, ssao_fetch_computed(params, computed, at + vec2i(1, 1)));
    return vec2f(ssao_mean(view, depth, total), depth);
}

// The occlusion at `depth` from a 2×2 square of computed pixels. `between` says along which axes the pixel lies
// between two of them.
fn ssao_interpolate(params: SsaoParams, depth: f32, between: vec2<bool>, square: array<vec2f, 4>) -> f32 {
    let sharpness = ssao_sharpness(params.lens, params.view, params.image.z, depth);
    var total = ssao_weigh(params.view, sharpness, depth, square[0]);
    total += select(vec2f(), ssao_weigh(params.view, sharpness, depth, square[1]), between.x);
    total += select(vec2f(), ssao_weigh(params.view, sharpness, depth, square[2]), between.y);
    total += select(vec2f(), ssao_weigh(params.view, sharpness, depth, square[3]), all(between));
    return ssao_mean(params.view, depth, total);
}

// The computed pixels at `corner`, to its right, below it, and on the diagonal.
fn ssao_fetch_square(params: SsaoParams, computed: texture_2d<f32>, corner: vec2i) -> array<vec2f, 4> {
    return array(
        ssao_fetch_computed(params, computed, corner),
        ssao_fetch_computed(params, computed, corner + vec2i(1, 0)),
        ssao_fetch_computed(params, computed, corner + vec2i(0, 1)),
        ssao_fetch_computed(params, computed, corner + vec2i(1, 1)),
    );
}

// The occlusion of a full-resolution pixel. A lighting pass can call this, and so needs no full-size texture.
// @range(params.image.xy, 0.0, 65535.0) @range(params.image.z, 1.0, 2.0)
fn ssao_upsample(params: SsaoParams, inputs: u32, front: texture_2d<f32>, computed: texture_2d<f32>, pixel: vec2u) -> f32 {
    let texel = min(vec2i(pixel), vec2i(params.image.xy));
    let depth = ssao_fetch_depth(params, front, (inputs & SSAO_DEPTH) != 0u, texel);
    return ssao_interpolate(params, depth, (pixel & vec2u(1u)) != vec2u(), ssao_fetch_square(params, computed, vec2i(pixel / 2u)));
}

// `ssao_upsample` for the pixel at `2 * block`, and those to its right, below it and on the diagonal, with 7
// fetches in place of 20.
// @range(params.image.xy, 0.0, 65535.0) @range(params.image.z, 1.0, 2.0)
fn ssao_upsample_block(params: SsaoParams, inputs: u32, front: texture_2d<f32>, computed: texture_2d<f32>, block: vec2u) -> vec4f {
    let is_depth = (inputs & SSAO_DEPTH) != 0u;
    let square = ssao_fetch_square(params, computed, vec2i(block));
    let low = min(vec2i(block * 2u), vec2i(params.image.xy));
    let high = min(low + 1, vec2i(params.image.xy));
    return vec4f(
        square[0].x,
        ssao_interpolate(params, ssao_fetch_depth(params, front, is_depth, vec2i(high.x, low.y)), vec2(true, false), square),
        ssao_interpolate(params, ssao_fetch_depth(params, front, is_depth, vec2i(low.x, high.y)), vec2(false, true), square),
        ssao_interpolate(params, ssao_fetch_depth(params, front, is_depth, high), vec2(true, true), square),
    );
}
