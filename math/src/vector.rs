//! Vectors of two, three and four numbers.

#[macro_use]
mod arithmetic;
#[macro_use]
mod elementwise;
#[macro_use]
mod mask;
#[macro_use]
mod metric;
#[macro_use]
mod storage;

mod element;
mod integer;
mod swizzle;
mod vec2;
mod vec3;
mod vec4;

pub use swizzle::{Vec2Swizzles, Vec3Swizzles, Vec4Swizzles};
pub use vec2::*;
pub use vec3::*;
pub use vec4::*;
