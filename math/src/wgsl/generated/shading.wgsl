// Recorded from the Rust formulas by `cargo regenerate wgsl`. Edit those, not this.

// The direction from a model-space position to a light that is already in view space.
fn shading_light_direction(model_view: mat4x4f, position: vec3f, light: vec3f) -> vec3f {
    return vec3_normalize_or_zero(light - mat4_transform_point3(model_view, position));
}

// Lambert's term. Directions are unit vectors that point away from the surface.
// @unit(normal) @unit(to_light)
fn shading_diffuse(normal: vec3f, to_light: vec3f) -> f32 {
    return clamp(dot(normal, to_light), 0.0f, 1.0f);
}

// texel * vertex_color * diffuse * light + specular * light + ambient.
// @range(texel, 0, 1) @range(vertex_color, 0, 1) @unit(normal)
// @unit(to_light)
fn shading_point_light(
    texel: vec3f,
    vertex_color: vec3f,
    normal: vec3f,
    to_light: vec3f,
    light: vec3f,
    specular: f32,
    ambient: vec3f,
) -> vec3f {
    return (texel * vertex_color * shading_diffuse(normal, to_light) + specular) * light + ambient;
}

// The ambient light that reaches a pixel with this occlusion.
// @range(occlusion, 0, 1)
fn shading_occluded_ambient(ambient: vec3f, occlusion: f32) -> vec3f {
    return ambient * (1.0f - occlusion);
}

// Phong's highlight. `factor` is the value of the specular map, or 1.
// @unit(normal) @unit(to_light) @unit(to_eye)
// @range(shininess, 0, 1024) @range(factor, 0, 1)
fn shading_phong(
    normal: vec3f,
    to_light: vec3f,
    to_eye: vec3f,
    shininess: f32,
    factor: f32,
) -> f32 {
    let facing = dot(normal, to_light);
    if facing > 0.0f {
        let mirrored = normal * (facing * 2.0f) - to_light;
        let clamped = clamp(dot(mirrored, to_eye), 0.0f, 1.0f);
        let vanishes = clamped == 0.0f && shininess > 0.0f;
        let power = exp2(log2(select(clamped, 1.0f, vanishes || shininess == 0.0f)) * shininess);
        return max(select(power, 0.0f, vanishes), 0.0f) * factor;
    }
    return 0.0f;
}

// Blinn's highlight. `factor` is the value of the specular map, or 1.
// @unit(normal) @unit(to_light) @unit(to_eye)
// @range(shininess, 0, 1024) @range(factor, 0, 1)
fn shading_blinn_phong(
    normal: vec3f,
    to_light: vec3f,
    to_eye: vec3f,
    shininess: f32,
    factor: f32,
) -> f32 {
    if dot(normal, to_light) > 0.0f {
        let halfway = vec3_normalize_or_zero(to_light + to_eye);
        let clamped = clamp(dot(normal, halfway), 0.0f, 1.0f);
        let vanishes = clamped == 0.0f && shininess > 0.0f;
        let power = exp2(log2(select(clamped, 1.0f, vanishes || shininess == 0.0f)) * shininess);
        return max(select(power, 0.0f, vanishes), 0.0f) * factor;
    }
    return 0.0f;
}

// A highlight that ignores the eye. It is 0 on the far side from the light.
// @unit(normal) @unit(to_light) @range(shininess, 0, 1024)
// @range(factor, 0, 1)
fn shading_cheap_specular(normal: vec3f, to_light: vec3f, shininess: f32, factor: f32) -> f32 {
    let facing = dot(normal, to_light);
    if facing > 0.0f {
        let clamped = clamp(facing, 0.0f, 1.0f);
        let vanishes = clamped == 0.0f && shininess > 0.0f;
        let power = exp2(log2(select(clamped, 1.0f, vanishes || shininess == 0.0f)) * shininess);
        return max(select(power, 0.0f, vanishes), 0.0f) * factor;
    }
    return 0.0f;
}

// 1 above 0.75, 0.75 above 0.5, and else 0.5.
// @range(diffuse, 0, 1)
fn shading_toon(diffuse: f32) -> f32 {
    return select(select(0.5f, 0.75f, diffuse > 0.5f), 1.0f, diffuse > 0.75f);
}

// The level of the last of the rising edges that `diffuse` is above, or `darkest`.
// @range(diffuse, 0, 1)
fn shading_toon_bands(diffuse: f32, edges: vec4f, levels: vec4f, darkest: f32) -> f32 {
    return select(
        select(
            select(select(darkest, levels.x, edges.x < diffuse), levels.y, edges.y < diffuse),
            levels.z,
            edges.z < diffuse,
        ),
        levels.w,
        edges.w < diffuse,
    );
}

// The unit normal that a texel stands for. Mid-grey gives +z.
// @range(rgb, 0, 1)
fn shading_decode_normal(rgb: vec3f) -> vec3f {
    return vec3_normalize_or(rgb * 2.0f - 1.0f, vec3f(0.0f, 0.0f, 1.0f));
}

// The unit normal from an object-space map.
// @range(rgb, 0, 1)
fn shading_object_space_normal(rgb: vec3f, normal_matrix: mat3x3f) -> vec3f {
    return vec3_normalize_or(normal_matrix * (rgb * 2.0f - 1.0f), vec3f(0.0f, 0.0f, 1.0f));
}

// The unit normal from a tangent-space map. `tangent.w` is the sign of the bitangent, as in glTF.
// @range(rgb, 0, 1) @unit(normal)
fn shading_tangent_space_normal(rgb: vec3f, normal: vec3f, tangent: vec4f) -> vec3f {
    let bitangent = cross(normal, tangent.xyz) * tangent.w;
    return vec3_normalize_or(mat3x3f(tangent.xyz, bitangent, normal) * (rgb * 2.0f - 1.0f), normal);
}

// The weights of the blend factor with this `BlendFactor::code`.
// @range(source, 0, 1) @range(destination, 0, 1) @range(constant, 0, 1)
fn shading_blend_factor(code: f32, source: vec4f, destination: vec4f, constant: vec4f) -> vec4f {
    let least = min(source.w, 1.0f - destination.w);
    let weights = select(vec4f(0.0f), vec4f(least, least, least, 1.0f), code == 14.0f);
    let inverts = code == 3.0f;
    let weights_2 = select(weights, source, code == 2.0f || inverts);
    let inverts_2 = code == 5.0f;
    let weights_3 = select(weights_2, vec4f(source.w), code == 4.0f || inverts_2);
    let inverts_3 = code == 7.0f;
    let weights_4 = select(weights_3, destination, code == 6.0f || inverts_3);
    let inverts_4 = code == 9.0f;
    let weights_5 = select(weights_4, vec4f(destination.w), code == 8.0f || inverts_4);
    let inverts_5 = code == 11.0f;
    let weights_6 = select(weights_5, constant, code == 10.0f || inverts_5);
    let inverts_6 = code == 13.0f;
    let chosen = select(weights_6, vec4f(constant.w), code == 12.0f || inverts_6);
    return select(
        chosen,
        1.0f - chosen,
        code == 1.0f || inverts || inverts_2 || inverts_3 || inverts_4 || inverts_5 || inverts_6,
    );
}

// The weighted sum of two colours, unclamped.
// @range(source, 0, 1) @range(destination, 0, 1)
fn shading_blend(
    source: vec4f,
    destination: vec4f,
    source_factor: vec4f,
    destination_factor: vec4f,
) -> vec4f {
    return source * source_factor + destination * destination_factor;
}

// The blend with factors One and Zero.
// @range(source, 0, 1) @range(destination, 0, 1)
fn shading_blend_replace(source: vec4f, destination: vec4f) -> vec4f {
    return source;
}

// The blend with factors SrcAlpha and OneMinusSrcAlpha.
// @range(source, 0, 1) @range(destination, 0, 1)
fn shading_blend_alpha(source: vec4f, destination: vec4f) -> vec4f {
    return shading_blend(source, destination, vec4f(source.w), vec4f(1.0f - source.w));
}

// The blend with factors One and OneMinusSrcAlpha.
// @range(source, 0, 1) @range(destination, 0, 1)
fn shading_blend_premultiplied(source: vec4f, destination: vec4f) -> vec4f {
    return source + destination * (1.0f - source.w);
}

// The blend with factors One and One.
// @range(source, 0, 1) @range(destination, 0, 1)
fn shading_blend_additive(source: vec4f, destination: vec4f) -> vec4f {
    return source + destination;
}

// `a`, times a scale of 1, 2 or 4, and clamped.
// @range(a, 0, 1) @range(scale, 1, 4)
fn shading_combine_replace(a: vec4f, scale: f32) -> vec4f {
    return clamp(a * scale, vec4f(0.0f), vec4f(1.0f));
}

// a * b, scaled and clamped.
// @range(a, 0, 1) @range(b, 0, 1) @range(scale, 1, 4)
fn shading_combine_modulate(a: vec4f, b: vec4f, scale: f32) -> vec4f {
    return shading_combine_replace(a * b, scale);
}

// a + b, scaled and clamped.
// @range(a, 0, 1) @range(b, 0, 1) @range(scale, 1, 4)
fn shading_combine_add(a: vec4f, b: vec4f, scale: f32) -> vec4f {
    return shading_combine_replace(a + b, scale);
}

// a + b - 0.5, scaled and clamped.
// @range(a, 0, 1) @range(b, 0, 1) @range(scale, 1, 4)
fn shading_combine_add_signed(a: vec4f, b: vec4f, scale: f32) -> vec4f {
    return shading_combine_replace(a + b - 0.5f, scale);
}

// a - b, scaled and clamped.
// @range(a, 0, 1) @range(b, 0, 1) @range(scale, 1, 4)
fn shading_combine_subtract(a: vec4f, b: vec4f, scale: f32) -> vec4f {
    return shading_combine_replace(a - b, scale);
}

// a * c + b * (1 - c), scaled and clamped.
// @range(a, 0, 1) @range(b, 0, 1) @range(c, 0, 1)
// @range(scale, 1, 4)
fn shading_combine_interpolate(a: vec4f, b: vec4f, c: vec4f, scale: f32) -> vec4f {
    return shading_combine_replace(a * c + b * (1.0f - c), scale);
}

// 4 * dot(a.rgb - 0.5, b.rgb - 0.5) in every channel, scaled and clamped.
// @range(a, 0, 1) @range(b, 0, 1) @range(scale, 1, 4)
fn shading_combine_dot3(a: vec4f, b: vec4f, scale: f32) -> vec4f {
    return shading_combine_replace(vec4f(dot(a.xyz - 0.5f, b.xyz - 0.5f) * 4.0f), scale);
}

// The texel, times the colour where the mask is 1.
// @range(texel, 0, 1) @range(color, 0, 1) @range(mask, 0, 1)
fn shading_mask_tint(texel: vec3f, color: vec3f, mask: f32) -> vec3f {
    let mask_tint_split = shading_mask_tint_split(texel, mask);
    return shading_mask_tint_apply(mask_tint_split.tinted, mask_tint_split.plain, color);
}

struct ShadingMaskTintSplitResult {
    tinted: vec3f,
    plain: vec3f,
}

// The part of a texel that takes the colour, and the rest.
// @range(texel, 0, 1) @range(mask, 0, 1)
fn shading_mask_tint_split(texel: vec3f, mask: f32) -> ShadingMaskTintSplitResult {
    let tinted = texel * mask;
    return ShadingMaskTintSplitResult(tinted, texel - tinted);
}

// color * tinted + plain.
// @range(color, 0, 1)
fn shading_mask_tint_apply(tinted: vec3f, plain: vec3f, color: vec3f) -> vec3f {
    return color * tinted + plain;
}

// Decodes an sRGB colour.
// @range(color, 0, 1)
fn shading_srgb_to_linear(color: vec3f) -> vec3f {
    let base = (max(color.x, 0.04045f) - 1.0f) * 0.9478673f + 1.0f;
    let base_2 = (max(color.y, 0.04045f) - 1.0f) * 0.9478673f + 1.0f;
    let base_3 = (max(color.z, 0.04045f) - 1.0f) * 0.9478673f + 1.0f;
    return vec3f(
        select(exp2(log2(base) * 2.4f), color.x * 0.07739938f, color.x <= 0.04045f),
        select(exp2(log2(base_2) * 2.4f), color.y * 0.07739938f, color.y <= 0.04045f),
        select(exp2(log2(base_3) * 2.4f), color.z * 0.07739938f, color.z <= 0.04045f),
    );
}

// Encodes a colour as sRGB.
// @range(color, 0, 1)
fn shading_linear_to_srgb(color: vec3f) -> vec3f {
    let power = exp2(log2(max(color.x, 0.0031308f)) * 0.41666666f);
    let power_2 = exp2(log2(max(color.y, 0.0031308f)) * 0.41666666f);
    let power_3 = exp2(log2(max(color.z, 0.0031308f)) * 0.41666666f);
    return vec3f(
        select((power - 1.0f) * 1.055f + 1.0f, color.x * 12.92f, color.x <= 0.0031308f),
        select((power_2 - 1.0f) * 1.055f + 1.0f, color.y * 12.92f, color.y <= 0.0031308f),
        select((power_3 - 1.0f) * 1.055f + 1.0f, color.z * 12.92f, color.z <= 0.0031308f),
    );
}
