//! Presets, and the values that an artist tunes.

use super::Error;

/// A trade of quality against cost.
///
/// ```
/// use isoquat_math::ssao::{Preset, Settings};
///
/// assert_eq!(Preset::Mobile.name(), "mobile");
/// assert!(Settings::new(Preset::Mobile, 0.5).half_resolution);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum Preset {
    /// 8 taps at half resolution, blurred. It is meant for [depth alone](super::GBuffer::from_depths).
    Mobile,
    /// 8 taps.
    Low,
    /// 16 taps.
    Medium,
    /// 16 taps on front faces and 16 on back faces, blurred.
    High,
}

impl Preset {
    /// Every preset, cheapest first.
    pub const ALL: &[Self] = &[Self::Mobile, Self::Low, Self::Medium, Self::High];

    /// The name in lower case.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Mobile => "mobile",
            Self::Low => "low",
            Self::Medium => "medium",
            Self::High => "high",
        }
    }
}

/// How many directions a pixel samples. Each has four taps.
///
/// ```
/// use isoquat_math::ssao::{Directions, Preset, Settings};
///
/// let mut settings = Settings::new(Preset::Medium, 0.5);
/// settings.directions = Directions::ByDistance { far: 100.0 };
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub enum Directions {
    /// The same number everywhere, from 1 to 6.
    Fixed(u32),
    /// Level of detail: 6 at the camera, falling evenly to 2.
    ByDistance {
        /// The depth at which 2 are left, usually that of the far plane.
        far: f32,
    },
}

/// What SSAO computes. Start from a preset, and change any field.
///
/// ```
/// use isoquat_math::ssao::{Preset, Settings};
///
/// let mut settings = Settings::new(Preset::Medium, 0.5);
/// settings.intensity *= 1.5;
/// settings.blur = true;
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Settings {
    /// How far the taps reach across the view, in view-space units. From 1e-12 to 1e12.
    pub radius: f32,
    /// The factor on occlusion by front faces. From 0 to 1000.
    pub intensity: f32,
    /// How fast occlusion falls with distance, as `1 / (1 + distance * scale)`. From 0 to `1e6 / radius`.
    pub scale: f32,
    /// The sine of the angle above the surface below which nothing occludes. From 0 to 1.
    pub bias: f32,
    /// The distance, in radii, at which an occluder has faded out, so that a near object casts no dark halo on
    /// a distant one. At least 0.01. Infinity gives the classic method, which has no fade.
    pub range: f32,
    /// The radii of further passes, with 0 for none. The result is the mean of all passes.
    pub extra_radii: [f32; 3],
    /// The number of directions.
    pub directions: Directions,
    /// Whether each direction has four more taps, on the back faces.
    pub back_faces: bool,
    /// Whether to compute every other pixel of every other row, and fill in the rest by depth.
    pub half_resolution: bool,
    /// Whether to apply a 3×3 blur that stops at steps in depth.
    pub blur: bool,
    /// Whether the first row of the buffers is the bottom of the view, as in OpenGL, and not the top.
    pub bottom_up: bool,
    /// The bits of a fixed-point depth buffer, from 8 to 24, so that its steps are not taken for occluders. A float
    /// buffer that is not reversed counts as 24. `None` takes depths as exact.
    pub depth_bits: Option<u32>,
}

impl Settings {
    /// A preset for a radius in view-space units. It looks the same on a scene and radius of any scale.
    pub const fn new(preset: Preset, radius: f32) -> Self {
        let is_cheap = matches!(preset, Preset::Mobile | Preset::Low);
        let back_faces = matches!(preset, Preset::High);
        Self {
            radius,
            // Back faces add occlusion of their own.
            intensity: if back_faces { 2.5 } else { 3.0 },
            scale: 0.5 / radius,
            bias: 0.05,
            range: 2.5,
            extra_radii: [0.0; 3],
            directions: Directions::Fixed(if is_cheap { 2 } else { 4 }),
            back_faces,
            half_resolution: matches!(preset, Preset::Mobile),
            blur: matches!(preset, Preset::Mobile | Preset::High),
            bottom_up: false,
            depth_bits: None,
        }
    }

    pub(super) fn validate(&self) -> Result<(), Error> {
        let is_length = |length: f32| (1e-12..=1e12).contains(&length);
        let has_directions = match self.directions {
            Directions::Fixed(count) => (1..=6).contains(&count),
            Directions::ByDistance { far } => far >= 1e-12,
        };
        let rules = [
            (is_length(self.radius), "radius", "from 1e-12 to 1e12"),
            (
                (0.0..=1000.0).contains(&self.intensity),
                "intensity",
                "from 0 to 1000",
            ),
            (
                (0.0..=1e6 / self.radius).contains(&self.scale),
                "scale",
                "from 0 to 1e6 / radius",
            ),
            ((0.0..=1.0).contains(&self.bias), "bias", "from 0 to 1"),
            (self.range >= 0.01, "range", "at least 0.01"),
            (
                self.extra_radii
                    .iter()
                    .all(|&radius| radius == 0.0 || is_length(radius)),
                "extra_radii",
                "0, or from 1e-12 to 1e12",
            ),
            (
                has_directions,
                "directions",
                "from 1 to 6, or by a distance of at least 1e-12",
            ),
            (
                self.depth_bits.is_none_or(|bits| (8..=24).contains(&bits)),
                "depth_bits",
                "from 8 to 24",
            ),
        ];
        match rules.into_iter().find(|(holds, ..)| !holds) {
            Some((_, name, rule)) => Err(Error::Setting { name, rule }),
            None => Ok(()),
        }
    }
}
