//! Checks that draw: SSAO frames and the blend unit, with the rasteriser and the models that they need.

pub(crate) mod blend_unit;
mod gbuffer;
pub(crate) mod model;
pub(crate) mod raster;
pub(crate) mod ssao;
mod texture;
