//! SSAO and shading against closed forms, plain ports in f64, and a ray tracer.

#[path = "../../gpu-check/src/ssao/hex_scene.rs"]
mod hex_scene;
#[path = "../../gpu-check/src/ssao/mesh.rs"]
mod mesh;

mod buffers;
mod classic;
mod quality;
mod raycast;
mod shading;
mod stage;
mod traps;
