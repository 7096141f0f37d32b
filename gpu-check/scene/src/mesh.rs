//! Triangles, and a camera that frames them.

use isoquat_math::{Clip, Mat4, Vec2, Vec3};

/// The convention of every matrix here.
pub const CLIP: Clip = Clip::WEBGPU;
/// The SSAO radius that suits a whole model, as a share of the model's own radius.
pub const DEFAULT_RADIUS: f32 = 0.125;
/// How far the camera stands from the middle of the model.
pub const EYE_DISTANCE: f32 = 3.0;

/// A face of a model, in the unit sphere.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Triangle {
    /// Anticlockwise, seen from the front.
    pub corners: [Vec3; 3],
    /// Unit vectors on the front side.
    pub normals: [Vec3; 3],
    /// In sRGB.
    pub color: [u8; 3],
}

impl Triangle {
    /// A flat triangle, or `None` if it has no area.
    pub fn flat(corners @ [a, b, c]: [Vec3; 3], color: [u8; 3]) -> Option<Self> {
        let normal = (b - a).cross(c - a).try_normalize()?;
        Some(Self {
            corners,
            normals: [normal; 3],
            color,
        })
    }
}

/// A camera above and to the right of the front of a model, which fills the picture but for a margin.
#[derive(Clone, Copy, Debug)]
pub struct Framing {
    /// From the model to view space.
    pub view: Mat4,
    /// From view space to clip space.
    pub projection: Mat4,
}

impl Framing {
    /// Frames `triangles` with a perspective or an orthographic projection.
    pub fn new(triangles: &[Triangle], is_perspective: bool, aspect_ratio: f32) -> Self {
        // 30° above the horizon gives the 2:1 tiles of isometric games.
        let eye = Vec3::new(0.612_372_46, 0.5, 0.612_372_46) * EYE_DISTANCE;
        let view = Mat4::look_at_rh(eye, Vec3::ZERO, Vec3::Y);
        let (near, far) = (EYE_DISTANCE - 1.5, EYE_DISTANCE + 1.5);
        let (mut low, mut high) = (Vec2::MAX, Vec2::MIN);
        for corner in triangles.iter().flat_map(|triangle| triangle.corners) {
            let seen = view.transform_point3(corner);
            let on_near_plane = seen.truncate() * if is_perspective { near / -seen.z } else { 1.0 };
            (low, high) = (low.min(on_near_plane), high.max(on_near_plane));
        }
        let (middle, size) = (low.midpoint(high), high - low);
        let half =
            Vec2::new(aspect_ratio, 1.0) * size.y.max(size.x / aspect_ratio).max(1e-3) * 0.53;
        let (low, high) = (middle - half, middle + half);
        let project = if is_perspective {
            Mat4::frustum
        } else {
            Mat4::orthographic
        };
        Self {
            view,
            projection: project(low.x, high.x, low.y, high.y, near, far, CLIP),
        }
    }
}
