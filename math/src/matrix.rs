//! Square column-major matrices.

#[macro_use]
mod common;
#[macro_use]
mod rotations;

pub(crate) mod conditioning;
mod elimination;
mod mat2;
mod mat3;
pub(crate) mod mat4;

pub use mat2::{DMat2, Mat2, Matrix2};
pub use mat3::{DMat3, Mat3, Matrix3};
pub use mat4::{DMat4, Mat4, Matrix4};
