//! SSAO and shading against closed forms, plain ports in f64, and a ray tracer.

mod buffers;
mod classic;
mod quality;
mod shading;
mod stage;
mod traps;
