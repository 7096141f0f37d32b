//! The arithmetic of SSAO function by function, and then whole frames.

use isoquat_math::ssao::formula::{self, Params};
use isoquat_math::ssao::{Directions, Preset, Settings, Ssao};
use isoquat_math::{Clip, Mat4, Vec2, Vec3, Vec4, Vector2, Vector3, Vector4};

use crate::{Check, Inputs};

/// A camera and settings, with a pixel on a surface.
struct Draw {
    params: Params<f32>,
    pixel: Vec2,
    depth: f32,
}

impl Draw {
    fn new(i: &mut Inputs) -> Self {
        let clip = i.pick(&[
            Clip::WEBGPU,
            Clip::OPENGL,
            Clip::VULKAN.reversed_depth(),
            Clip::WEBGPU.left_handed(),
        ]);
        let (side, top) = (i.uniform(0.5, 2.0), i.uniform(0.5, 2.0));
        let projection = match i.pick(&[true, false]) {
            true => Mat4::frustum(-1.0, side, -1.0, top, 1.0, 20.0, clip),
            false => Mat4::orthographic(-9.0, side, -9.0, top, i.pick(&[-5.0, 1.0]), 20.0, clip),
        };
        let mut settings = Settings::new(i.pick(Preset::ALL), i.uniform(0.2, 2.0));
        settings.range = i.pick(&[settings.range, f32::INFINITY]);
        settings.directions = i.pick(&[settings.directions, Directions::ByDistance { far: 15.0 }]);
        settings.depth_bits = i.pick(&[None, Some(8), Some(12)]);
        let [width, height] = [(); 2].map(|()| i.integer(16, 2048));
        let ssao = Ssao::new(
            &settings,
            &projection,
            clip,
            width as usize,
            height as usize,
        )
        .expect("it is all in range");
        Self {
            params: Params::from_uniform(ssao.uniform()),
            pixel: Vec2::new(
                i.integer(0, width - 1) as f32,
                i.integer(0, height - 1) as f32,
            ),
            depth: i.uniform(1.5, 19.0),
        }
    }

    fn centre(&self) -> Vec3 {
        formula::position(self.params.lens, self.params.view, self.pixel, self.depth)
    }

    /// A depth within a few pixels' widths of this one, or sometimes the sky's.
    fn nearby_depth(&self, i: &mut Inputs) -> f32 {
        let width =
            1.0 / formula::texels_per_unit(self.params.lens, self.params.view, self.depth).x;
        let depth = self.depth + i.range(-10.0, 10.0) * width;
        i.pick(&[depth, depth, depth, -10.0])
    }

    fn neighbour(&self, i: &mut Inputs, side: Vec2) -> Vec3 {
        formula::position(
            self.params.lens,
            self.params.view,
            self.pixel + side,
            self.nearby_depth(i),
        )
    }
}

fn tap(i: &mut Inputs) -> (Vec4, Vec4, f32, Vec3, Vec3, Vec3, Vec2) {
    let draw = Draw::new(i);
    let radius = draw.params.radii.x;
    let (look, per_radius) = formula::look_in_radii(draw.params.look, radius);
    let occluder = draw.centre() + i.direction() * i.range(0.0, 3.0) * radius;
    let apart = Vec2::new(i.integer(-2, 2) as f32, i.integer(-2, 2) as f32);
    (
        draw.params.view,
        look,
        per_radius,
        draw.centre(),
        i.direction(),
        occluder,
        apart,
    )
}

pub(super) fn checks() -> Vec<Check> {
    let mut checks = formulas! { i =>
        /// The occlusion from one point at `offset` from a surface. A zero offset gives 0.
        ssao_occlusion(normal: Vector3<T>, offset: Vector3<T>, intensity: T, scale: T, bias: T) =
            formula::occlusion(normal, offset, intensity, scale, bias),
            (i.direction(), i.vec3(), i.range(0.0, 4.0), i.range(0.0, 2.0), i.range(0.0, 0.3));
        /// The unit vector of a level, below 64, of the noise tile.
        ssao_noise(level: T) = formula::noise(level), i.integer(0, 63) as f32;
        /// Whether a view depth lies between the near and far planes. Anything else is sky.
        ssao_is_surface(view: Vector4<T>, depth: T) = formula::is_surface(view, depth),
            (Draw::new(i).params.view, i.range(-10.0, 30.0));
        /// The distance of a position ahead of the camera.
        ssao_depth_of(view: Vector4<T>, position: Vector3<T>) = formula::depth_of(view, position),
            (Draw::new(i).params.view, i.vec3());
        /// The view depth of a value in a depth buffer.
        ssao_linear_depth(depth_map: Vector4<T>, view: Vector4<T>, image: Vector4<T>, stored: T) =
            formula::linear_depth(depth_map, view, image, stored),
            { let p = Draw::new(i).params; (p.depth_map, p.view, p.image, i.range(-0.1, 1.1).clamp(0.0, 1.0)) };
        /// The view-space position at the centre of a texel.
        ssao_position(lens: Vector4<T>, view: Vector4<T>, texel: Vector2<T>, depth: T) =
            formula::position(lens, view, texel, depth),
            { let d = Draw::new(i); (d.params.lens, d.params.view, d.pixel, d.depth) };
        /// The texels that a unit of length covers at a depth.
        ssao_texels_per_unit(lens: Vector4<T>, view: Vector4<T>, depth: T) = formula::texels_per_unit(lens, view, depth),
            { let d = Draw::new(i); (d.params.lens, d.params.view, d.depth) };
        /// The step along a surface to the next texel. `place` is the coordinate on this axis, and the last one.
        ssao_tangent(view: Vector4<T>, place: Vector2<T>, before: Vector3<T>, centre: Vector3<T>, after: Vector3<T>) =
            formula::tangent(view, place, before, centre, after),
            {
                let (d, place) = (Draw::new(i), Vec2::new(i.integer(0, 7) as f32, 7.0));
                (d.params.view, place, d.neighbour(i, Vec2::NEG_X), d.centre(), d.neighbour(i, Vec2::X))
            };
        /// The unit normal from four neighbours, or zero if there is only sky along an axis.
        ssao_normal(
            lens: Vector4<T>, view: Vector4<T>, last: Vector2<T>, pixel: Vector2<T>, centre: Vector3<T>,
            left: Vector3<T>, right: Vector3<T>, up: Vector3<T>, down: Vector3<T>
        ) = formula::normal(lens, view, last, pixel, centre, [left, right, up, down]),
            {
                let d = Draw::new(i);
                let [left, right, up, down] = [Vec2::NEG_X, Vec2::X, Vec2::NEG_Y, Vec2::Y].map(|side| d.neighbour(i, side));
                (d.params.lens, d.params.view, d.params.last(), d.pixel, d.centre(), left, right, up, down)
            };
        /// How far above its plane a point may seem to lie because the depth buffer rounds. In perspective, every
        /// doubt is per unit of the point's depth.
        helper_ssao_depth_doubt(depth_map: Vector4<T>, view: Vector4<T>, centre: Vector3<T>, normal: Vector3<T>) =
            formula::depth_doubt(depth_map, view, centre, normal),
            { let d = Draw::new(i); (d.params.depth_map, d.params.view, d.centre(), i.direction()) };
        /// How much faster than the plane of a derived normal the surface may rise, for each texel away from `neighbour`.
        helper_ssao_side_doubt(lens: Vector4<T>, view: Vector4<T>, centre: Vector3<T>, normal: Vector3<T>, neighbour: Vector3<T>) =
            formula::side_doubt(lens, view, centre, normal, neighbour),
            { let d = Draw::new(i); (d.params.lens, d.params.view, d.centre(), i.direction(), d.neighbour(i, Vec2::X)) };
        /// `centre`, raised by all that is in doubt at `occluder`. `sides` is for the left, right, upper and lower neighbours.
        helper_ssao_raise(
            view: Vector4<T>, depth_doubt: T, sides: Vector4<T>, centre: Vector3<T>, normal: Vector3<T>,
            occluder: Vector3<T>, apart: Vector2<T>
        ) = formula::raise(view, depth_doubt, sides, centre, normal, occluder, apart),
            {
                let (view, _, _, centre, normal, occluder, apart) = tap(i);
                let sides = Vec4::from_array([(); 4].map(|()| i.range(0.0, 0.1)));
                (view, i.range(0.0, 0.1), sides, centre, normal, occluder, apart)
            };
        /// The number of directions at a depth.
        ssao_direction_count(counts: Vector4<T>, depth: T) = formula::direction_count(counts, depth),
            (Draw::new(i).params.counts, i.range(-5.0, 20.0));
        /// A direction reflected about the noise, and that turned by 45°, each `reach` texels long.
        ssao_arms(direction: Vector2<T>, noise: Vector2<T>, reach: Vector2<T>) -> (straight, turned) =
            formula::arms(direction, noise, reach),
            (i.pick(&formula::DIRECTIONS).into(), i.unit().into(), Vec2::new(i.range(0.0, 64.0), i.range(0.0, 64.0)));
        /// The texel of the image that is nearest to pixel + arm * reach.
        ssao_texel(last: Vector2<T>, pixel: Vector2<T>, arm: Vector2<T>, reach: T) = formula::texel(last, pixel, arm, reach),
            { let d = Draw::new(i); (d.params.last(), d.pixel, i.vec2() * 10.0, i.pick(&formula::BACK_STEPS)) };
        /// What a pass with this radius gives to `ssao_tap`.
        ssao_look_in_radii(look: Vector4<T>, radius: T) -> (look, per_radius) = formula::look_in_radii(look, radius),
            { let p = Draw::new(i).params; (p.look, p.radii.x) };
        /// The occlusion of `centre` by `occluder`, which lies `apart` texels from it.
        ssao_tap(
            view: Vector4<T>, look: Vector4<T>, per_radius: T, centre: Vector3<T>, normal: Vector3<T>,
            occluder: Vector3<T>, apart: Vector2<T>
        ) = formula::tap(view, look, per_radius, centre, normal, occluder, apart), tap(i);
        /// The reciprocal of the step in depth at which the filters stop.
        ssao_sharpness(lens: Vector4<T>, view: Vector4<T>, stride: T, depth: T) = formula::sharpness(lens, view, stride, depth),
            { let d = Draw::new(i); (d.params.lens, d.params.view, d.params.image.z, d.depth) };
        /// The weighted occlusion, and the weight, that a computed pixel adds to a filter at `depth`.
        ssao_weigh(view: Vector4<T>, sharpness: T, depth: T, computed: Vector2<T>) =
            formula::weigh(view, sharpness, depth, computed),
            {
                let d = Draw::new(i);
                let sharpness = formula::sharpness(d.params.lens, d.params.view, d.params.image.z, d.depth);
                (d.params.view, sharpness, d.depth, Vec2::new(i.fraction(), d.nearby_depth(i)))
            };
        /// A total of occlusion over its total weight, from 0 to 1. It is 0 for sky.
        ssao_mean(view: Vector4<T>, depth: T, total: Vector2<T>) = formula::mean(view, depth, total),
            { let d = Draw::new(i); (d.params.view, d.nearby_depth(i), Vec2::new(i.range(0.0, 9.0), i.range(0.0, 16.0))) };
    };
    checks.extend(super::frames::checks());
    checks
}
