//! A model that is ready to draw.

#[cfg(feature = "cli")]
mod read;

use isoquat_scene::{Triangle, hex_scene};

#[cfg(feature = "cli")]
pub use read::Format;

/// Triangles with normals, moved and scaled to fit the unit sphere.
///
/// ```
/// let scene = isoquat_gpu_check::ssao::Model::built_in();
/// assert!(scene.triangle_count() > 1000);
/// ```
#[derive(Clone, Debug, PartialEq)]
pub struct Model {
    pub(super) triangles: Vec<Triangle>,
    pub(super) radius: f64,
}

impl Model {
    /// A terraced island of hex tiles, with a keep, houses and trees. Its radius is 1.
    pub fn built_in() -> Self {
        Self {
            triangles: hex_scene(),
            radius: 1.0,
        }
    }

    /// The triangles that have an area. There is at least one.
    pub fn triangle_count(&self) -> usize {
        self.triangles.len()
    }

    /// The radius of a sphere around the model, in the model's own units. It is finite and positive.
    pub fn radius(&self) -> f64 {
        self.radius
    }
}
