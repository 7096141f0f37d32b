//! Lighting, blending, combiners and colour.

use isoquat_math::shading::{self, BlendFactor};
use isoquat_math::{Matrix3, Matrix4, Vec3, Vec4, Vector3, Vector4};

use crate::scenes::blend_unit;
use crate::{Check, Inputs};

fn rgb(i: &mut Inputs) -> Vec3 {
    Vec3::new(i.fraction(), i.fraction(), i.fraction())
}

fn rgba(i: &mut Inputs) -> Vec4 {
    rgb(i).extend(i.fraction())
}

/// A colour that often has a channel on the straight foot of the sRGB curve.
fn dim(i: &mut Inputs) -> Vec3 {
    rgb(i) * i.pick(&[1.0, 1.0, 0.08, 0.006])
}

fn scale(i: &mut Inputs) -> f32 {
    i.pick(&[1.0, 1.0, 2.0, 4.0])
}

fn shininess(i: &mut Inputs) -> f32 {
    let most = i.pick(&[4.0, 128.0]);
    i.range(0.0, most)
}

fn highlight(i: &mut Inputs) -> (Vec3, Vec3, Vec3, f32, f32) {
    let (to_light, to_eye) = i.direction_pair();
    (i.direction(), to_light, to_eye, shininess(i), i.fraction())
}

pub(super) fn checks() -> Vec<Check> {
    let mut checks = formulas! { i =>
        /// The direction from a model-space position to a light that is already in view space.
        shading_light_direction(model_view: Matrix4<T>, position: Vector3<T>, light: Vector3<T>) =
            shading::light_direction(&model_view, position, light), (i.transform(), i.vec3(), i.vec3());
        /// Lambert's term. Directions are unit vectors that point away from the surface.
        shading_diffuse(normal: Vector3<T>, to_light: Vector3<T>) = shading::diffuse(normal, to_light), i.direction_pair();
        /// texel * vertex_color * diffuse * light + specular * light + ambient.
        shading_point_light(
            texel: Vector3<T>, vertex_color: Vector3<T>, normal: Vector3<T>, to_light: Vector3<T>,
            light: Vector3<T>, specular: T, ambient: Vector3<T>
        ) = shading::point_light(texel, vertex_color, normal, to_light, light, specular, ambient),
            (rgb(i), rgb(i), i.direction(), i.direction(), rgb(i), i.fraction(), rgb(i));
        /// The ambient light that reaches a pixel with this occlusion.
        shading_occluded_ambient(ambient: Vector3<T>, occlusion: T) =
            shading::occluded_ambient(ambient, occlusion), (rgb(i), i.fraction());
        /// Phong's highlight. `factor` is the value of the specular map, or 1.
        shading_phong(normal: Vector3<T>, to_light: Vector3<T>, to_eye: Vector3<T>, shininess: T, factor: T) =
            shading::phong(normal, to_light, to_eye, shininess, factor), highlight(i);
        /// Blinn's highlight. `factor` is the value of the specular map, or 1.
        shading_blinn_phong(normal: Vector3<T>, to_light: Vector3<T>, to_eye: Vector3<T>, shininess: T, factor: T) =
            shading::blinn_phong(normal, to_light, to_eye, shininess, factor), highlight(i);
        /// A highlight that ignores the eye. It is 0 on the far side from the light.
        shading_cheap_specular(normal: Vector3<T>, to_light: Vector3<T>, shininess: T, factor: T) =
            shading::cheap_specular(normal, to_light, shininess, factor),
            (i.direction(), i.direction(), shininess(i), i.fraction());
        /// 1 above 0.75, 0.75 above 0.5, and else 0.5.
        shading_toon(diffuse: T) = shading::toon(diffuse), i.fraction();
        /// The level of the last of the rising edges that `diffuse` is above, or `darkest`.
        shading_toon_bands(diffuse: T, edges: [T; 4], levels: [T; 4], darkest: T) =
            shading::toon_bands(diffuse, edges, levels, darkest),
            (i.fraction(), [0.0, 0.25, 0.5, 0.75].map(|low| i.range(low, low + 0.25)), rgba(i).to_array(), i.fraction());
        /// The unit normal that a texel stands for. Mid-grey gives +z.
        shading_decode_normal(rgb: Vector3<T>) = shading::decode_normal(rgb), rgb(i);
        /// The unit normal from an object-space map.
        shading_object_space_normal(rgb: Vector3<T>, normal_matrix: Matrix3<T>) =
            shading::object_space_normal(rgb, &normal_matrix), (rgb(i), i.transform().normal_matrix());
        /// The unit normal from a tangent-space map. `tangent.w` is the sign of the bitangent, as in glTF.
        shading_tangent_space_normal(rgb: Vector3<T>, normal: Vector3<T>, tangent: Vector4<T>) =
            shading::tangent_space_normal(rgb, normal, tangent),
            { let frame = i.rotation(); (rgb(i), frame * Vec3::Z, (frame * Vec3::X).extend(i.pick(&[-1.0, 1.0]))) };
        /// The weights of the blend factor with this `BlendFactor::code`.
        shading_blend_factor(code: T, source: Vector4<T>, destination: Vector4<T>, constant: Vector4<T>) =
            shading::blend_factor(code, source, destination, constant),
            (i.pick(BlendFactor::ALL).code(), rgba(i), rgba(i), rgba(i));
        /// The weighted sum of two colours, unclamped.
        shading_blend(source: Vector4<T>, destination: Vector4<T>, source_factor: Vector4<T>, destination_factor: Vector4<T>) =
            shading::blend(source, destination, source_factor, destination_factor), (rgba(i), rgba(i), rgba(i), rgba(i));
        /// The blend with factors One and Zero.
        shading_blend_replace(source: Vector4<T>, destination: Vector4<T>) =
            shading::blend_replace(source, destination), (rgba(i), rgba(i));
        /// The blend with factors SrcAlpha and OneMinusSrcAlpha.
        shading_blend_alpha(source: Vector4<T>, destination: Vector4<T>) =
            shading::blend_alpha(source, destination), (rgba(i), rgba(i));
        /// The blend with factors One and OneMinusSrcAlpha.
        shading_blend_premultiplied(source: Vector4<T>, destination: Vector4<T>) =
            shading::blend_premultiplied(source, destination), (rgba(i), rgba(i));
        /// The blend with factors One and One.
        shading_blend_additive(source: Vector4<T>, destination: Vector4<T>) =
            shading::blend_additive(source, destination), (rgba(i), rgba(i));
        /// `a`, times a scale of 1, 2 or 4, and clamped.
        shading_combine_replace(a: Vector4<T>, scale: T) = shading::combine_replace(a, scale), (rgba(i), scale(i));
        /// a * b, scaled and clamped.
        shading_combine_modulate(a: Vector4<T>, b: Vector4<T>, scale: T) =
            shading::combine_modulate(a, b, scale), (rgba(i), rgba(i), scale(i));
        /// a + b, scaled and clamped.
        shading_combine_add(a: Vector4<T>, b: Vector4<T>, scale: T) =
            shading::combine_add(a, b, scale), (rgba(i), rgba(i), scale(i));
        /// a + b - 0.5, scaled and clamped.
        shading_combine_add_signed(a: Vector4<T>, b: Vector4<T>, scale: T) =
            shading::combine_add_signed(a, b, scale), (rgba(i), rgba(i), scale(i));
        /// a - b, scaled and clamped.
        shading_combine_subtract(a: Vector4<T>, b: Vector4<T>, scale: T) =
            shading::combine_subtract(a, b, scale), (rgba(i), rgba(i), scale(i));
        /// a * c + b * (1 - c), scaled and clamped.
        shading_combine_interpolate(a: Vector4<T>, b: Vector4<T>, c: Vector4<T>, scale: T) =
            shading::combine_interpolate(a, b, c, scale), (rgba(i), rgba(i), rgba(i), scale(i));
        /// 4 * dot(a.rgb - 0.5, b.rgb - 0.5) in every channel, scaled and clamped.
        shading_combine_dot3(a: Vector4<T>, b: Vector4<T>, scale: T) =
            shading::combine_dot3(a, b, scale), (rgba(i), rgba(i), scale(i));
        /// The texel, times the colour where the mask is 1.
        shading_mask_tint(texel: Vector3<T>, color: Vector3<T>, mask: T) =
            shading::mask_tint(texel, color, mask), (rgb(i), rgb(i), i.fraction());
        /// The part of a texel that takes the colour, and the rest.
        shading_mask_tint_split(texel: Vector3<T>, mask: T) -> (tinted, plain) =
            shading::mask_tint_split(texel, mask), (rgb(i), i.fraction());
        /// color * tinted + plain.
        shading_mask_tint_apply(tinted: Vector3<T>, plain: Vector3<T>, color: Vector3<T>) =
            shading::mask_tint_apply(tinted, plain, color), (rgb(i), rgb(i), rgb(i));
        /// Decodes an sRGB colour.
        shading_srgb_to_linear(color: Vector3<T>) = shading::srgb_to_linear(color), dim(i);
        /// Encodes a colour as sRGB.
        shading_linear_to_srgb(color: Vector3<T>) = shading::linear_to_srgb(color), dim(i);
    };
    checks.push(blend_unit::check());
    checks
}
