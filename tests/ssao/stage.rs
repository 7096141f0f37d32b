//! G-buffers of planes, worked out in f64 through the inverse of the projection.

use glam::{DMat4, DVec3};
use isoquat_math::ssao::{GBuffer, Preset, Settings, Ssao};
use isoquat_math::{Clip, ClipSpace, Mat4, Vec3};

/// A point on a plane, and its unit normal, for a camera that looks along -z.
pub type Plane = (DVec3, DVec3);

#[derive(Clone, Copy, Debug)]
pub struct Camera {
    pub projection: Mat4,
    pub clip: Clip,
    pub width: usize,
    pub height: usize,
}

impl Camera {
    pub fn perspective(width: usize, height: usize) -> Self {
        let projection =
            Mat4::perspective(0.8, width as f32 / height as f32, 0.5, 50.0, Clip::WEBGPU);
        Self {
            projection,
            clip: Clip::WEBGPU,
            width,
            height,
        }
    }

    /// A view 4 units high.
    pub fn orthographic(width: usize, height: usize) -> Self {
        let side = 2.0 * width as f32 / height as f32;
        let projection = Mat4::orthographic(-side, side, -2.0, 2.0, 0.0, 50.0, Clip::WEBGPU);
        Self {
            projection,
            clip: Clip::WEBGPU,
            width,
            height,
        }
    }

    pub fn both(width: usize, height: usize) -> [Self; 2] {
        [
            Self::perspective(width, height),
            Self::orthographic(width, height),
        ]
    }

    pub fn ssao(&self, settings: &Settings) -> Ssao {
        Ssao::new(
            settings,
            &self.projection,
            self.clip,
            self.width,
            self.height,
        )
        .unwrap()
    }
}

/// The back faces lie a little behind the front ones.
pub struct Stage {
    pub camera: Camera,
    pub positions: Vec<Vec3>,
    pub normals: Vec<Vec3>,
    pub depths: Vec<f32>,
    pub back_positions: Vec<Vec3>,
    pub back_depths: Vec<f32>,
}

impl Stage {
    /// Each pixel shows the nearest of the `planes` given for its column and row.
    pub fn new(camera: Camera, planes: impl Fn(usize, usize) -> Vec<Plane>) -> Self {
        Self::traced(camera, planes, |_| true)
    }

    /// The body that lies behind all of its `faces`.
    pub fn convex(camera: Camera, faces: &[Plane]) -> Self {
        let is_behind = |at: DVec3, &(point, normal): &Plane| normal.dot(at - point) < 1e-9;
        Self::traced(
            camera,
            |_, _| faces.to_vec(),
            |at| faces.iter().all(|face| is_behind(at, face)),
        )
    }

    fn traced(
        camera: Camera,
        planes: impl Fn(usize, usize) -> Vec<Plane>,
        is_solid: impl Fn(DVec3) -> bool,
    ) -> Self {
        let Camera { width, height, .. } = camera;
        let [near, far, top, forward] = ClipSpace::<f64>::to_vec4(camera.clip).to_array();
        let mirror = DVec3::new(1.0, 1.0, -forward);
        let projection = DMat4::from_cols_array(&camera.projection.to_cols_array().map(f64::from))
            * DMat4::from_scale(mirror);
        let inverse = projection.inverse();
        // Short of the far plane, for the back faces too.
        let farthest = inverse.project_point3(DVec3::Z * far).z.abs();
        let reach = if (100.0..1e4).contains(&farthest) {
            farthest * 0.8
        } else {
            40.0
        };
        let stored = |ndc: f64| ((ndc - near.min(far)) / (near - far).abs()) as f32;
        let single = |vector: DVec3| Vec3::from_array((vector * mirror).as_vec3().to_array());
        let mut stage = Self {
            camera,
            positions: vec![],
            normals: vec![],
            depths: vec![],
            back_positions: vec![],
            back_depths: vec![],
        };
        for (row, column) in (0..height).flat_map(|row| (0..width).map(move |column| (row, column)))
        {
            let x = (column as f64 + 0.5) / width as f64 * 2.0 - 1.0;
            let y = (1.0 - (row as f64 + 0.5) / height as f64 * 2.0) * top;
            let [origin, ahead] =
                [near, (near + far) / 2.0].map(|z| inverse.project_point3(DVec3::new(x, y, z)));
            let ray = (ahead - origin).normalize();
            let hits = planes(column, row)
                .into_iter()
                .map(|(point, normal)| (normal.dot(point - origin) / normal.dot(ray), normal));
            let hit = hits
                .filter(|(distance, _)| {
                    (0.0..reach).contains(distance) && is_solid(origin + ray * distance)
                })
                .min_by(|a, b| a.0.total_cmp(&b.0));
            let place = |behind: f64| hit.map(|(distance, _)| origin + ray * (distance + behind));
            let depth = |behind: f64| {
                stored(place(behind).map_or(far, |point| projection.project_point3(point).z))
            };
            stage.positions.push(single(place(0.0).unwrap_or_default()));
            stage
                .back_positions
                .push(single(place(0.05).unwrap_or_default()));
            stage.normals.push(single(hit.unwrap_or_default().1));
            stage.depths.push(depth(0.0));
            stage.back_depths.push(depth(0.05));
        }
        stage
    }

    /// Two walls and a floor that meet in the middle of the view, with some sky at the top left.
    pub fn corner(camera: Camera) -> Self {
        let normals = [
            DVec3::new(0.8, -0.3, 0.6),
            DVec3::new(-0.7, -0.4, 0.6),
            DVec3::new(0.1, 0.8, 0.55),
        ];
        let planes = normals.map(|normal| (DVec3::new(0.1, -0.2, -6.0), normal.normalize()));
        Self::new(camera, |column, row| {
            if column + row < camera.height / 3 {
                vec![]
            } else {
                planes.to_vec()
            }
        })
    }

    pub fn by_position(&self) -> GBuffer<'_> {
        GBuffer::from_positions(&self.positions, &self.normals)
            .with_back_positions(&self.back_positions)
    }

    pub fn by_depth(&self) -> GBuffer<'_> {
        GBuffer::from_depths(&self.depths).with_back_depths(&self.back_depths)
    }

    pub fn render(&self, settings: &Settings, gbuffer: &GBuffer) -> Vec<f32> {
        render(&self.camera.ssao(settings), gbuffer, self.depths.len())
    }

    /// The image of each preset from each kind of input.
    pub fn every_image(&self, radius: f32) -> impl Iterator<Item = (Preset, Vec<f32>)> {
        Preset::ALL.iter().flat_map(move |&preset| {
            [self.by_position(), self.by_depth()].map(|gbuffer| {
                (
                    preset,
                    self.render(&Settings::new(preset, radius), &gbuffer),
                )
            })
        })
    }
}

pub fn render(ssao: &Ssao, gbuffer: &GBuffer, pixels: usize) -> Vec<f32> {
    let (mut scratch, mut out) = (vec![f32::NAN; ssao.scratch_len()], vec![f32::NAN; pixels]);
    ssao.render(gbuffer, &mut scratch, &mut out).unwrap();
    assert!(out.iter().all(|value| (0.0..=1.0).contains(value)));
    out
}

pub fn largest(image: &[f32]) -> f32 {
    image.iter().copied().fold(0.0, f32::max)
}

/// Asserts that there is something to see, and that only the few pixels with a tap on a boundary differ.
#[track_caller]
pub fn assert_alike(a: &[f32], b: &[f32], tolerance: f32) {
    assert!(largest(a) > 0.1, "the image is blank");
    let differing = a
        .iter()
        .zip(b)
        .filter(|&(a, b)| (a - b).abs() > tolerance)
        .count();
    assert!(
        differing * 200 <= a.len(),
        "{differing} of {} pixels differ",
        a.len()
    );
}
