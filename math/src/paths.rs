//! glam's module paths, so that its users' imports resolve.

/// The `f32` types.
pub mod f32 {
    pub use crate::affine::{Affine2, Affine3};
    pub use crate::aligned::*;
    pub use crate::matrix::{Mat2, Mat3, Mat4, mat2, mat3, mat4};
    pub use crate::quaternion::{Quat, quat};
    pub use crate::vector::{Vec2, Vec3, Vec4, vec2, vec3, vec4};
}

/// The `f64` types.
pub mod f64 {
    pub use crate::affine::{DAffine2, DAffine3};
    pub use crate::matrix::{DMat2, DMat3, DMat4, dmat2, dmat3, dmat4};
    pub use crate::quaternion::{DQuat, dquat};
    pub use crate::vector::{DVec2, DVec3, DVec4, dvec2, dvec3, dvec4};
}

/// The `i32` vectors.
pub mod i32 {
    pub use crate::vector::{IVec2, IVec3, IVec4, ivec2, ivec3, ivec4};
}

/// The `u32` vectors.
pub mod u32 {
    pub use crate::vector::{UVec2, UVec3, UVec4, uvec2, uvec3, uvec4};
}

/// The results of comparisons.
pub mod bool {
    pub use crate::vector::{BVec2, BVec3, BVec3A, BVec4, BVec4A};
    pub use crate::vector::{bvec2, bvec3, bvec3a, bvec4, bvec4a};
}

/// The traits that have every swizzle.
pub mod swizzles {
    pub use crate::vector::{Vec2Swizzles, Vec3Swizzles, Vec4Swizzles};
}

/// Everything that glam's prelude has.
pub mod prelude {
    pub use super::{bool::*, f32::*, f64::*, i32::*, swizzles::*, u32::*};
    pub use crate::{EulerRot, FloatExt};
}
