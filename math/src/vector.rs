//! Vectors of two, three and four numbers.

#[macro_use]
mod elementwise;
#[macro_use]
mod mask;
#[macro_use]
mod metric;
#[macro_use]
mod remainder;
#[macro_use]
mod storage;

mod swizzle;
mod vec2;
mod vec3;
mod vec4;

pub use swizzle::{Vec2Swizzles, Vec3Swizzles, Vec4Swizzles};
pub use vec2::{BVec2, DVec2, Vec2, Vector2, dvec2, vec2};
pub use vec3::{BVec3, DVec3, Vec3, Vector3, dvec3, vec3};
pub use vec4::{BVec4, DVec4, Vec4, Vector4, dvec4, vec4};
