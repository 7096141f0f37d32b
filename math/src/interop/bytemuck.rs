//! Casts to and from bytes.
// bytemuck's derive refuses generic `repr(C)` types, so the marker traits are written out.
#![allow(unsafe_code)]

use bytemuck::{Pod, Zeroable};

use crate::{Affine, Matrix2, Matrix3, Matrix4, Quaternion, Vector2, Vector3, Vector4};

macro_rules! plain_data {
    ($($name:ident),+) => {$(
        // SAFETY: every field is made of `T` alone, and zeros are a valid `T`.
        unsafe impl<T: Zeroable> Zeroable for $name<T> {}
        // SAFETY: the type is `repr(C)` and made of `T` alone, so it has no padding and no invalid bits.
        unsafe impl<T: Pod> Pod for $name<T> {}
    )+};
}

plain_data!(
    Vector2, Vector3, Vector4, Quaternion, Matrix2, Matrix3, Matrix4, Affine
);
