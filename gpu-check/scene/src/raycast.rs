//! A small ray tracer in glam, which makes G-buffers and true ambient occlusion.

use glam::{Mat4, Vec3};

use crate::mesh::{Framing, Triangle};

/// A box around a triangle or around two more boxes.
pub struct Node {
    low: Vec3,
    high: Vec3,
    content: Content,
}

enum Content {
    Triangle([Vec3; 3]),
    Halves(Box<[Node; 2]>),
}

impl Node {
    /// The triangles, in the view space of `framing`.
    pub fn new(triangles: &[Triangle], framing: &Framing) -> Self {
        let view = Mat4::from_cols_array(&framing.view.to_cols_array());
        let seen = |triangle: &Triangle| {
            triangle
                .corners
                .map(|corner| view.transform_point3(corner.to_array().into()))
        };
        Self::split(&mut triangles.iter().map(seen).collect::<Vec<_>>())
    }

    fn split(triangles: &mut [[Vec3; 3]]) -> Self {
        let corners = triangles.iter().flatten();
        let (low, high) = corners.fold((Vec3::MAX, Vec3::MIN), |(low, high), &corner| {
            (low.min(corner), high.max(corner))
        });
        if let [triangle] = triangles {
            return Self {
                low,
                high,
                content: Content::Triangle(*triangle),
            };
        }
        let axis = (high - low).max_position();
        let place = |[a, b, c]: &[Vec3; 3]| (a + b + c)[axis];
        triangles.sort_by(|a, b| place(a).total_cmp(&place(b)));
        let (first, second) = triangles.split_at_mut(triangles.len() / 2);
        Self {
            low,
            high,
            content: Content::Halves(Box::new([Self::split(first), Self::split(second)])),
        }
    }

    /// The distance and normal of the nearest front face, or back face, within `reach`.
    pub fn hit(
        &self,
        origin: Vec3,
        direction: Vec3,
        reach: f32,
        back: bool,
    ) -> Option<(f32, Vec3)> {
        let (a, b) = (
            (self.low - origin) / direction,
            (self.high - origin) / direction,
        );
        if a.min(b).max_element().max(0.0) > a.max(b).min_element().min(reach) + 1e-5 {
            return None;
        }
        match &self.content {
            Content::Halves(halves) => {
                let first = halves[0].hit(origin, direction, reach, back);
                halves[1]
                    .hit(
                        origin,
                        direction,
                        first.map_or(reach, |(distance, _)| distance),
                        back,
                    )
                    .or(first)
            }
            &Content::Triangle([a, b, c]) => {
                let normal = (b - a).cross(c - a);
                let distance = normal.dot(a - origin) / normal.dot(direction);
                let point = origin + direction * distance;
                let is_inside = |from: Vec3, to: Vec3| {
                    (to - from).cross(point - from).dot(normal) >= -1e-5 * normal.length_squared()
                };
                let is_hit = (normal.dot(direction) > 0.0) == back
                    && (0.0..reach).contains(&distance)
                    && is_inside(a, b)
                    && is_inside(b, c)
                    && is_inside(c, a);
                is_hit.then(|| (distance, normal.normalize()))
            }
        }
    }
}

/// What a renderer would draw. Sky has a zero position and a depth of 1.
#[derive(Default)]
pub struct Buffers {
    /// In view space.
    pub positions: Vec<isoquat_math::Vec3>,
    /// In view space.
    pub normals: Vec<isoquat_math::Vec3>,
    /// As a depth buffer stores them.
    pub depths: Vec<f32>,
}

impl Buffers {
    /// Traces the front faces, or the `back` ones, through the middle of each pixel.
    pub fn trace(scene: &Node, framing: &Framing, [width, height]: [usize; 2], back: bool) -> Self {
        let projection = Mat4::from_cols_array(&framing.projection.to_cols_array());
        let inverse = projection.inverse();
        let mut buffers = Self::default();
        for at in 0..width * height {
            let x = ((at % width) as f32 + 0.5) / width as f32 * 2.0 - 1.0;
            let y = 1.0 - ((at / width) as f32 + 0.5) / height as f32 * 2.0;
            let [near, far] =
                [0.0, 1.0].map(|depth| inverse.project_point3(Vec3::new(x, y, depth)));
            let hit = scene
                .hit(near, far - near, 1.0, back)
                .map(|(share, normal)| (near.lerp(far, share), normal));
            let (position, normal) = hit.unwrap_or_default();
            buffers.positions.push(position.to_array().into());
            buffers.normals.push(normal.to_array().into());
            buffers
                .depths
                .push(hit.map_or(1.0, |_| projection.project_point3(position).z));
        }
        buffers
    }
}
