//! WGSL's buffer layouts: `vec2f` to `vec4u`, `mat2x2f` to `mat4x4f`, and a quaternion as a `vec4f`.

use encase::matrix::{AsMutMatrixParts, AsRefMatrixParts, FromMatrixParts, impl_matrix};
use encase::vector::{FromVectorParts, impl_vector};

use crate::{Mat2, Mat3, Mat4, Quat, Vec3A, Vector2, Vector3, Vector4};

impl_vector!(2, Vector2<T>; using AsRef AsMut From);
impl_vector!(3, Vector3<T>; using AsRef AsMut From);
impl_vector!(4, Vector4<T>; using AsRef AsMut From);
impl_vector!(3, Vec3A, f32; using AsRef AsMut From);
impl_vector!(4, Quat, f32; using AsRef AsMut);

impl FromVectorParts<f32, 4> for Quat {
    #[inline]
    fn from_parts(parts: [f32; 4]) -> Self {
        Self::from_array(parts)
    }
}

macro_rules! matrices {
    ($($name:ident $size:literal),+) => {$(
        impl_matrix!($size, $size, $name, f32);

        impl AsRefMatrixParts<f32, $size, $size> for $name {
            #[inline]
            fn as_ref_parts(&self) -> &[[f32; $size]; $size] {
                bytemuck::cast_ref(self)
            }
        }

        impl AsMutMatrixParts<f32, $size, $size> for $name {
            #[inline]
            fn as_mut_parts(&mut self) -> &mut [[f32; $size]; $size] {
                bytemuck::cast_mut(self)
            }
        }

        impl FromMatrixParts<f32, $size, $size> for $name {
            #[inline]
            fn from_parts(columns: [[f32; $size]; $size]) -> Self {
                Self::from_cols_array_2d(&columns)
            }
        }
    )+};
}

matrices!(Mat2 2, Mat3 3, Mat4 4);
