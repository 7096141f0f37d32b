//! The camera and the settings, boiled down to the numbers that the formulas take.

use super::{Directions, Error, Settings};
use crate::{Clip, ClipSpace, Mat4, Real, Vec2, Vec4, Vector2, Vector4};

/// The depth that stands for an infinite far plane.
const FARTHEST: f32 = 1e18;

/// `SsaoParams` in WGSL, field for field.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Params<T> {
    /// View x and y per texel, then those of texel (0, 0). In perspective they are for a depth of 1.
    pub lens: Vector4<T>,
    /// A stored depth `d` is at the view depth `(x * d + y) / (z * d + w)`.
    pub depth_map: Vector4<T>,
    /// The near and far depths, the view z of the way ahead, and 1 for perspective or 0. With
    /// [`Settings::depth_bits`] the last is the step of the depth buffer, negated unless in perspective.
    pub view: Vector4<T>,
    /// The last texel, the texels from one computed pixel to the next, and the stored depth of the sky.
    pub image: Vector4<T>,
    /// Intensity, scale, bias, and `1 / range²`.
    pub look: Vector4<T>,
    /// The radius of each pass.
    pub radii: Vector4<T>,
    /// Directions at the camera, directions lost per unit of depth, the fewest directions, and passes.
    pub counts: Vector4<T>,
}

impl<T: Real> Params<T> {
    /// Reads [`Ssao::uniform`](super::Ssao::uniform) back, as any number type.
    pub fn from_uniform(uniform: [[f32; 4]; 7]) -> Self {
        let [lens, depth_map, view, image, look, radii, counts] =
            uniform.map(|field| Vector4::from_array(field.map(T::from_f32)));
        Self {
            lens,
            depth_map,
            view,
            image,
            look,
            radii,
            counts,
        }
    }

    /// The coordinates of the last texel.
    #[inline(always)]
    pub fn last(&self) -> Vector2<T> {
        Vector2::new(self.image.x, self.image.y)
    }
}

impl Params<f32> {
    pub(super) fn new(
        settings: &Settings,
        projection: &Mat4,
        clip: Clip,
        size: Vec2,
    ) -> Result<Self, Error> {
        let [near_ndc, far_ndc, top, forward] = ClipSpace::<f32>::to_vec4(clip).to_array();
        let Mat4 {
            x_axis,
            y_axis,
            z_axis,
            w_axis,
        } = *projection;
        let is_perspective = z_axis.w == forward && w_axis == Vec4::Z * w_axis.z;
        let is_orthographic = w_axis.w == 1.0 && z_axis == Vec4::Z * z_axis.z;
        let is_upright = x_axis == Vec4::X * x_axis.x && y_axis == Vec4::Y * y_axis.y;

        // A depth buffer holds 0 to 1 in every convention.
        let lowest = Real::min(near_ndc, far_ndc);
        let (span, slope) = (1.0 - lowest, z_axis.z * forward);
        let (shift, depth_map) = if is_perspective {
            let map = Vec4::new(0.0, w_axis.z, span, lowest - slope);
            (
                Vec2::new(z_axis.x, z_axis.y) * forward,
                if w_axis.z < 0.0 { -map } else { map },
            )
        } else {
            (
                Vec2::new(w_axis.x, w_axis.y),
                Vec4::new(span / slope, (lowest - w_axis.z) / slope, 0.0, 1.0),
            )
        };
        let sky = (far_ndc - lowest) / span;
        let [near, far] = [1.0 - sky, sky].map(|stored| {
            let divisor = Real::max(depth_map.z * stored + depth_map.w, f32::MIN_POSITIVE);
            Real::min((depth_map.x * stored + depth_map.y) / divisor, FARTHEST)
        });

        let first_edge = Vec2::new(-1.0, if settings.bottom_up { -top } else { top });
        let zoom = Vec2::new(x_axis.x, y_axis.y);
        let step = first_edge * -2.0 / size / zoom;
        let origin = (first_edge - first_edge / size - shift) / zoom;
        let lens = Vec4::new(step.x, step.y, origin.x, origin.y);

        let is_finite = projection.is_finite() && lens.is_finite() && depth_map.is_finite();
        let has_volume =
            -FARTHEST < near && near < far && step.abs().min_element() >= f32::MIN_POSITIVE;
        if !((is_perspective || is_orthographic) && is_upright && is_finite && has_volume) {
            return Err(Error::Projection);
        }

        let (mut radii, mut passes) = ([settings.radius; 4], 1.0);
        let extra_radii = settings
            .extra_radii
            .into_iter()
            .filter(|&radius| radius > 0.0);
        for (slot, radius) in radii.iter_mut().skip(1).zip(extra_radii) {
            *slot = radius;
            passes += 1.0;
        }
        // The uniform's layout is fixed and has no spare number, so this one says two things.
        let kind = match settings.depth_bits {
            None => is_perspective.into(),
            Some(bits) => {
                (if is_perspective { 1.0 } else { -1.0 }) / (u32::MAX >> (32 - bits)) as f32
            }
        };
        Ok(Self {
            lens,
            depth_map,
            view: Vec4::new(near, far, forward, kind),
            image: Vec4::new(
                size.x - 1.0,
                size.y - 1.0,
                if settings.half_resolution { 2.0 } else { 1.0 },
                sky,
            ),
            look: Vec4::new(
                settings.intensity,
                settings.scale,
                settings.bias,
                1.0 / (settings.range * settings.range),
            ),
            radii: Vec4::from_array(radii),
            counts: match settings.directions {
                Directions::Fixed(count) => Vec4::new(count as f32, 0.0, count as f32, passes),
                Directions::ByDistance { far } => Vec4::new(6.0, 4.0 / far, 2.0, passes),
            },
        })
    }
}
