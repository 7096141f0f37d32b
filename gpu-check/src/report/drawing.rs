//! What a run of SSAO drew.

use std::fmt;

use serde::{Deserialize, Serialize};

/// The model and the settings behind the rows of [`Gpu::ssao`](crate::Gpu::ssao). Lengths are in the model's units.
///
/// ```
/// fn pixels(report: &isoquat_gpu_check::Report) -> Option<u32> {
///     report.drawing.as_ref().map(|drawing| drawing.width * drawing.height)
/// }
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Drawing {
    /// The model's name. The command fills it in.
    pub model: Option<String>,
    /// How many were drawn.
    pub triangles: u64,
    /// In pixels.
    pub width: u32,
    /// In pixels.
    pub height: u32,
    /// As `--camera` names it.
    pub camera: String,
    /// As `--preset` names it.
    pub preset: String,
    /// How far the taps reach.
    pub radius: f64,
    /// The factor on occlusion.
    pub intensity: f32,
    /// How fast occlusion falls with distance.
    pub scale: f64,
    /// The sine of the angle below which nothing occludes.
    pub bias: f32,
}

impl fmt::Display for Drawing {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        let Self {
            triangles,
            width,
            height,
            camera,
            preset,
            intensity,
            bias,
            ..
        } = self;
        let model = self.model.as_deref().unwrap_or("a model");
        let plural = if *triangles == 1 { "" } else { "s" };
        let [radius, scale] = [self.radius, self.scale].map(|value| value as f32);
        write!(
            f,
            "Drew {model}, of {triangles} triangle{plural}, at {width}x{height} with the {camera} camera. \
             Preset {preset}, radius {radius:?}, intensity {intensity:?}, scale {scale:?}, bias {bias:?}."
        )
    }
}
