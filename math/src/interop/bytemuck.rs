//! Casts to and from bytes.
// bytemuck's derive refuses generic `repr(C)` types, so the marker traits are written out.
#![allow(unsafe_code)]

use bytemuck::{Pod, Zeroable};

use crate::{Aabb, Frustum, PaddedMat3, PaddedVec3, Plane, Ray, Sphere, Viewport};
use crate::{Affine, Matrix2, Matrix3, Matrix4, Quaternion, Vector2, Vector3, Vector4};
use crate::{Affine3A, Mat3A, PlanarAffine, Vec3A};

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
plain_data!(PlanarAffine, Plane, Ray, Sphere, Aabb, Frustum, Viewport);

const _: () = assert!(size_of::<PaddedVec3>() == 16 && size_of::<PaddedMat3>() == 48);

// SAFETY: zeros are a valid `f32` and `u32`.
unsafe impl Zeroable for PaddedVec3 {}
// SAFETY: three `f32` and a `u32` fill its 16 bytes, and any bits are valid for them.
unsafe impl Pod for PaddedVec3 {}
// SAFETY: it is an array of `PaddedVec3`.
unsafe impl Zeroable for PaddedMat3 {}
// SAFETY: it is `repr(C)`, and an array of `PaddedVec3`.
unsafe impl Pod for PaddedMat3 {}

macro_rules! aligned_data {
    ($($name:ident),+) => {$(
        // SAFETY: zeros are a valid `f32`.
        unsafe impl Zeroable for $name {}
        // SAFETY: the type is `repr(C)`, and each 16 bytes of it are four `f32`.
        unsafe impl Pod for $name {}
    )+};
}

aligned_data!(Vec3A, Mat3A, Affine3A);
