//! Lighting, normal maps, blending, texture combiners and sRGB.
//!
//! Colours are linear unless a name says otherwise. Directions are unit vectors that point away from the
//! surface, all in one space. For inputs from 0 to 1 the `f32` error is at most 1e-6, except in highlights,
//! where it is at most `1e-6 * max(shininess, 1)`.
//!
//! ```
//! use isoquat_math::{Vec3, shading};
//!
//! let (normal, to_light, to_eye) = (Vec3::Z, Vec3::new(0.6, 0.0, 0.8), Vec3::Z);
//! let texel = shading::srgb_to_linear(Vec3::new(0.8, 0.4, 0.2));
//! let specular = shading::blinn_phong(normal, to_light, to_eye, 32.0, 0.5);
//! let ambient = shading::occluded_ambient(texel * 0.2, 0.25);
//! let lit = shading::point_light(texel, Vec3::ONE, normal, to_light, Vec3::ONE, specular, ambient);
//! assert!(shading::linear_to_srgb(lit).x > 0.8);
//! ```

mod blending;
mod color;
mod combiners;
mod lighting;
mod normal_map;

pub use blending::{BlendFactor, blend, blend_factor};
pub use blending::{blend_additive, blend_alpha, blend_premultiplied, blend_replace};
pub use color::{linear_to_srgb, mask_tint, mask_tint_apply, mask_tint_split, srgb_to_linear};
pub use combiners::{combine_add, combine_add_signed, combine_dot3, combine_interpolate};
pub use combiners::{combine_modulate, combine_replace, combine_subtract};
pub use lighting::{blinn_phong, cheap_specular, diffuse, light_direction, phong, point_light};
pub use lighting::{occluded_ambient, toon, toon_bands};
pub use normal_map::{decode_normal, object_space_normal, tangent_space_normal};
