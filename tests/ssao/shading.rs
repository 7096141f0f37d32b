//! Shading against its definitions in f64, and against known values.

use glam::{DMat3, DVec3, DVec4};
use isoquat_math::shading::*;
use isoquat_math::{Mat3, Mat4, Vec3, Vec4, vec3, vec4};

struct Draw(fastrand::Rng);

impl Draw {
    fn number(&mut self) -> (f32, f64) {
        let number = self.0.f32();
        (number, number.into())
    }

    fn rgba(&mut self) -> (Vec4, DVec4) {
        let channels = [(); 4].map(|()| self.0.f32());
        (channels.into(), channels.map(f64::from).into())
    }

    fn rgb(&mut self) -> (Vec3, DVec3) {
        let (single, double) = self.rgba();
        (single.truncate(), double.truncate())
    }

    fn direction(&mut self) -> (Vec3, DVec3) {
        let unit = (self.rgb().1 - 0.5).normalize().as_vec3();
        (unit.to_array().into(), unit.as_dvec3())
    }
}

fn for_many(check: impl Fn(&mut Draw)) {
    let mut draw = Draw(fastrand::Rng::with_seed(3));
    (0..5000).for_each(|_| check(&mut draw));
}

#[track_caller]
fn close<const N: usize>(ours: impl Into<[f32; N]>, expected: impl Into<[f64; N]>, tolerance: f64) {
    let (ours, expected) = (ours.into(), expected.into());
    assert!(
        ours.iter()
            .zip(expected)
            .all(|(&ours, expected)| (f64::from(ours) - expected).abs() <= tolerance),
        "{ours:?} is not {expected:?}"
    );
}

#[test]
fn lighting_follows_its_definitions() {
    for_many(|draw| {
        let [(n, dn), (l, dl), (e, de)] = [(); 3].map(|()| draw.direction());
        let [
            (texel, dtexel),
            (vertex, dvertex),
            (light, dlight),
            (ambient, dambient),
        ] = [(); 4].map(|()| draw.rgb());
        let ((factor, dfactor), shininess) = (draw.number(), 1.0 + draw.number().0 * 127.0);
        let expected =
            dtexel * dvertex * dn.dot(dl).clamp(0.0, 1.0) * dlight + dfactor * dlight + dambient;
        close(
            point_light(texel, vertex, n, l, light, factor, ambient),
            expected,
            1e-6,
        );
        close(
            occluded_ambient(ambient, factor),
            dambient * (1.0 - dfactor),
            1e-6,
        );

        let highlight = |cosine: f64| {
            [if dn.dot(dl) > 0.0 {
                cosine.max(0.0).powf(shininess.into()) * dfactor
            } else {
                0.0
            }]
        };
        let tolerance = 1e-6 * f64::from(shininess);
        close(
            [phong(n, l, e, shininess, factor)],
            highlight((-dl).reflect(dn.normalize()).dot(de)),
            tolerance,
        );
        close(
            [blinn_phong(n, l, e, shininess, factor)],
            highlight(dn.dot((dl + de).normalize())),
            tolerance,
        );
        close(
            [cheap_specular(n, l, shininess, factor)],
            highlight(dn.dot(dl)),
            tolerance,
        );
    });
}

#[test]
fn highlights_survive_negative_bases_zero_powers_and_opposite_directions() {
    assert_eq!(cheap_specular(Vec3::Z, Vec3::NEG_Z, 2.5, 1.0), 0.0);
    assert_eq!(cheap_specular(Vec3::Z, Vec3::X, 0.0, 1.0), 0.0);
    assert_eq!(phong(Vec3::Z, Vec3::Z, Vec3::X, 0.0, 0.5), 0.5);
    assert_eq!(blinn_phong(Vec3::Z, Vec3::Z, Vec3::NEG_Z, 8.0, 1.0), 0.0);
    assert_eq!(phong(Vec3::Z, Vec3::Z * 1.0001, Vec3::Z, 1e9, 1.0), 1.0);
}

#[test]
fn the_model_view_matrix_moves_the_position_once_and_the_light_never() {
    let model_view = Mat4::from_translation(vec3(0.0, 0.0, -5.0));
    close(
        light_direction(&model_view, Vec3::X, vec3(4.0, 0.0, -1.0)),
        [0.6, 0.0, 0.8],
        1e-7,
    );
    assert_eq!(
        light_direction(&model_view, Vec3::ZERO, vec3(0.0, 0.0, -5.0)),
        Vec3::ZERO
    );
}

#[test]
fn toon_bands_begin_strictly_above_their_edges() {
    assert_eq!(
        [-1.0, 0.5, 0.500_001, 0.75, 0.750_001, 2.0].map(toon::<f32>),
        [0.5, 0.5, 0.75, 0.75, 1.0, 1.0]
    );
    let banded = [0.0, 0.2, 0.5, 1.0]
        .map(|diffuse| toon_bands(diffuse, [0.1, 0.4, 0.9], [1.0, 2.0, 3.0], -1.0));
    assert_eq!(banded, [-1.0, 1.0, 2.0, 3.0]);
}

#[test]
fn normal_maps_give_unit_normals() {
    for_many(|draw| {
        let ((rgb, drgb), (normal, dnormal)) = (draw.rgb(), draw.direction());
        let decoded = (2.0 * drgb - 1.0).normalize();
        close(decode_normal(rgb), decoded, 1e-6);
        let stretch = DMat3::from_diagonal(DVec3::new(2.0, 0.5, -1.0));
        let matrix = Mat3::from_diagonal(vec3(2.0, 0.5, -1.0)).normal_matrix();
        close(
            object_space_normal(rgb, &matrix),
            (stretch.inverse().transpose() * decoded).normalize(),
            1e-6,
        );
        let tangent = dnormal.normalize().any_orthonormal_vector();
        for side in [1.0, -1.0] {
            let expected = tangent * decoded.x
                + dnormal.cross(tangent) * side * decoded.y
                + dnormal * decoded.z;
            close(
                tangent_space_normal(
                    rgb,
                    normal,
                    tangent.extend(side).as_vec4().to_array().into(),
                ),
                expected,
                1e-6,
            );
        }
    });
    assert_eq!(decode_normal(Vec3::splat(0.5)), Vec3::Z);
    assert_eq!(
        tangent_space_normal(Vec3::splat(0.5), Vec3::Y, vec4(1.0, 0.0, 0.0, 1.0)),
        Vec3::Y
    );
}

#[test]
fn blend_factors_follow_the_opengl_table() {
    for_many(|draw| {
        let [(s, ds), (d, dd), (c, dc)] = [(); 3].map(|()| draw.rgba());
        let alpha = |color: DVec4| DVec4::splat(color.w);
        for (factor, expected) in [
            (BlendFactor::Zero, DVec4::ZERO),
            (BlendFactor::One, DVec4::ONE),
            (BlendFactor::Src, ds),
            (BlendFactor::OneMinusSrc, 1.0 - ds),
            (BlendFactor::SrcAlpha, alpha(ds)),
            (BlendFactor::OneMinusSrcAlpha, 1.0 - alpha(ds)),
            (BlendFactor::Dst, dd),
            (BlendFactor::OneMinusDst, 1.0 - dd),
            (BlendFactor::DstAlpha, alpha(dd)),
            (BlendFactor::OneMinusDstAlpha, 1.0 - alpha(dd)),
            (BlendFactor::Constant, dc),
            (BlendFactor::OneMinusConstant, 1.0 - dc),
            (BlendFactor::ConstantAlpha, alpha(dc)),
            (BlendFactor::OneMinusConstantAlpha, 1.0 - alpha(dc)),
            (
                BlendFactor::SrcAlphaSaturated,
                DVec3::splat(ds.w.min(1.0 - dd.w)).extend(1.0),
            ),
        ] {
            close(
                blend(s, d, factor.weights(s, d, c), c),
                ds * expected + dd * dc,
                1e-6,
            );
        }
        assert_eq!(blend_factor(15.0, s, d, c), Vec4::ZERO);
        close(blend_replace(s, d), ds, 0.0);
        close(blend_alpha(s, d), dd.lerp(ds, ds.w), 1e-6);
        close(blend_premultiplied(s, d), ds + dd * (1.0 - ds.w), 1e-6);
        close(blend_additive(s, d), ds + dd, 1e-6);
    });
}

#[test]
fn combiners_scale_and_then_clamp() {
    for_many(|draw| {
        let [(a, da), (b, db), (c, dc)] = [(); 3].map(|()| draw.rgba());
        for scale in [1.0, 2.0, 4.0] {
            for (ours, expected) in [
                (combine_replace(a, scale), da),
                (combine_modulate(a, b, scale), da * db),
                (combine_add(a, b, scale), da + db),
                (combine_add_signed(a, b, scale), da + db - 0.5),
                (combine_subtract(a, b, scale), da - db),
                (combine_interpolate(a, b, c, scale), db + (da - db) * dc),
                (
                    combine_dot3(a, b, scale),
                    DVec4::splat((2.0 * da - 1.0).truncate().dot((2.0 * db - 1.0).truncate())),
                ),
            ] {
                close(
                    ours,
                    (expected * f64::from(scale)).clamp(DVec4::ZERO, DVec4::ONE),
                    1e-6,
                );
            }
        }
    });
}

#[test]
fn a_mask_tint_is_two_combiner_stages() {
    for_many(|draw| {
        let ((texel, dtexel), (color, dcolor), (mask, dmask)) =
            (draw.rgb(), draw.rgb(), draw.number());
        let expected = dmask * dcolor * dtexel + (1.0 - dmask) * dtexel;
        close(mask_tint(texel, color, mask), expected, 1e-6);
        let (tinted, plain) = mask_tint_split(texel, mask);
        let staged = combine_add(
            combine_modulate(tinted.extend(1.0), color.extend(1.0), 1.0),
            plain.extend(0.0),
            1.0,
        );
        close(staged.truncate(), expected, 1e-6);
    });
}

#[test]
fn srgb_follows_the_standard_and_keeps_every_byte() {
    for step in 0..=255 * 64 {
        let value = step as f32 / (255.0 * 64.0);
        let x = f64::from(value);
        let decoded = if x <= 0.04045 {
            x / 12.92
        } else {
            ((x + 0.055) / 1.055).powf(2.4)
        };
        let encoded = if x <= 0.003_130_8 {
            x * 12.92
        } else {
            1.055 * x.powf(1.0 / 2.4) - 0.055
        };
        let linear = srgb_to_linear(Vec3::splat(value));
        close(linear, [decoded; 3], 1e-6);
        close(linear_to_srgb(Vec3::splat(value)), [encoded; 3], 1e-6);
        close(linear_to_srgb(linear), [x; 3], 2e-6);
    }
    assert_eq!(srgb_to_linear(Vec3::X), Vec3::X);
    assert_eq!(linear_to_srgb(Vec3::X), Vec3::X);
}
