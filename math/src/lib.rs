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
mod camera;
mod geometry;
mod interop;
mod padded;
mod quaternion;
mod real;
mod stack;
mod vector;

pub mod batch;
pub mod shading;
pub mod sound;
pub mod ssao;
#[cfg(feature = "proptest")]
pub mod strategy;
#[cfg(feature = "wgsl")]
pub mod wgsl;

pub use affine::{Affine, Affine3, DAffine3};
pub use camera::{Clip, ClipSpace, FreeCamera, Viewport};
pub use geometry::{Aabb, Frustum, Plane, Ray, Sphere};
pub use matrix::{DMat2, DMat3, DMat4, Mat2, Mat3, Mat4, Matrix2, Matrix3, Matrix4};
pub use padded::{PaddedMat3, PaddedVec3};
pub use quaternion::{DQuat, EulerRot, Quat, Quaternion};
pub use real::{Float, FloatExt, Mask, Real, Select};
#[doc(hidden)]
pub use recording::Note;
pub use stack::{MatrixStack, StackError};
pub use vector::{BVec2, BVec3, BVec4};
pub use vector::{DVec2, DVec3, DVec4, Vec2, Vec3, Vec4, Vector2, Vector3, Vector4};
pub use vector::{Vec2Swizzles, Vec3Swizzles, Vec4Swizzles};
pub use vector::{dvec2, dvec3, dvec4, vec2, vec3, vec4};
