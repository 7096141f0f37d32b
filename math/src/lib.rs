#![doc = include_str!("../README.md")]
#![no_std]

#[cfg(feature = "std")]
extern crate std;

#[macro_use]
mod macros;
#[macro_use]
mod recording;
#[macro_use]
#[cfg_attr(
    all(
        feature = "simd",
        any(
            target_feature = "sse2",
            all(target_arch = "aarch64", target_feature = "neon"),
            all(target_arch = "wasm32", target_feature = "simd128"),
        )
    ),
    path = "simd/present.rs"
)]
mod simd;
#[macro_use]
mod matrix;

mod affine;
mod aligned;
mod geometry;
mod interop;
mod item;
mod layout;
mod padded;
mod paths;
mod quaternion;
mod real;
mod stack;
mod vector;
mod width;

pub mod batch;
pub mod camera;
pub mod shading;
pub mod sound;
pub mod ssao;
#[cfg(feature = "proptest")]
pub mod strategy;
#[cfg(feature = "wgsl")]
pub mod wgsl;

pub use affine::{Affine, Affine2, Affine3, DAffine2, DAffine3, PlanarAffine};
pub use aligned::{Affine3A, Mat3A, Vec3A, mat3a, vec3a};
pub use camera::paths::dcamera;
pub use camera::{Clip, ClipSpace, FreeCamera, Viewport};
pub use geometry::{Aabb, Frustum, Plane, Ray, Sphere};
pub use matrix::{DMat2, DMat3, DMat4, Mat2, Mat3, Mat4, Matrix2, Matrix3, Matrix4};
pub use matrix::{dmat2, dmat3, dmat4, mat2, mat3, mat4};
pub use padded::{PaddedMat3, PaddedVec3};
pub use paths::{bool, f32, f64, i32, prelude, swizzles, u32};
pub use quaternion::{DQuat, EulerRot, Quat, Quaternion, dquat, quat};
pub use real::{Float, FloatExt, Mask, Real, Select};
#[doc(hidden)]
pub use recording::Note;
pub use stack::{MatrixStack, StackError};
pub use vector::*;
