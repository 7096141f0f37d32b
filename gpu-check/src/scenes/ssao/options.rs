//! What to draw a model with.

use isoquat_math::ssao::{Preset, Settings};
use isoquat_scene::DEFAULT_RADIUS;

use crate::scenes::model::Model;
use crate::scenes::raster::Camera;
use crate::{Drawing, Error, Fault};

/// The settings of [`Gpu::ssao`](crate::Gpu::ssao). An artist's value that is `None` comes from the preset.
///
/// ```
/// use isoquat_gpu_check::ssao::{Options, Preset};
///
/// let mut options = Options::default();
/// (options.preset, options.intensity) = (Preset::Mobile, Some(4.0));
/// ```
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// The default is `High`.
    pub preset: Preset,
    /// In pixels. The default is 900.
    pub width: u32,
    /// In pixels. The default is 650.
    pub height: u32,
    /// The default is `Perspective`.
    pub camera: Camera,
    /// [`Settings::radius`], in the model's units. The default is an eighth of the model's radius.
    pub radius: Option<f64>,
    /// [`Settings::intensity`].
    pub intensity: Option<f32>,
    /// [`Settings::scale`], per unit of the model.
    pub scale: Option<f64>,
    /// [`Settings::bias`].
    pub bias: Option<f32>,
    /// A fault to put into the shaders.
    pub fault: Option<Fault>,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            preset: Preset::High,
            width: 900,
            height: 650,
            camera: Camera::Perspective,
            radius: None,
            intensity: None,
            scale: None,
            bias: None,
            fault: None,
        }
    }
}

impl Options {
    /// The most pixels along a side: the texture size that every adapter has.
    pub const MAX_SIDE: u32 = 2048;

    /// The settings for the model as it is drawn, in the unit sphere.
    pub(super) fn settings(&self, model: &Model) -> Result<Settings, Error> {
        let Self { width, height, .. } = *self;
        if width.min(height) == 0 || width.max(height) > Self::MAX_SIDE {
            return Err(Error::Input(format!(
                "the size is {width}x{height}, and each side must be from 1 to {}",
                Self::MAX_SIDE
            )));
        }
        let radius = self
            .radius
            .map_or(DEFAULT_RADIUS, |radius| (radius / model.radius) as f32);
        if !(1e-6..=100.0).contains(&radius) {
            return Err(Error::Input(format!(
                "`radius` must be from 1e-6 to 100 times the model's own, which is {:?}",
                model.radius as f32
            )));
        }
        let mut settings = Settings::new(self.preset, radius);
        settings.intensity = self.intensity.unwrap_or(settings.intensity);
        settings.scale = self
            .scale
            .map_or(settings.scale, |scale| (scale * model.radius) as f32);
        settings.bias = self.bias.unwrap_or(settings.bias);
        Ok(settings)
    }

    pub(super) fn describe(&self, model: &Model) -> Result<Drawing, Error> {
        let settings = self.settings(model)?;
        let radius = self
            .radius
            .unwrap_or(f64::from(settings.radius) * model.radius);
        Ok(Drawing {
            model: None,
            triangles: model.triangle_count() as u64,
            width: self.width,
            height: self.height,
            camera: if self.camera == Camera::Iso {
                "iso"
            } else {
                "perspective"
            }
            .into(),
            preset: self.preset.name().into(),
            radius,
            intensity: settings.intensity,
            scale: self
                .scale
                .unwrap_or(f64::from(settings.scale) / model.radius),
            bias: settings.bias,
        })
    }
}
