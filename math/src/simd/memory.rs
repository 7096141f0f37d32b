//! Slices of the math types, seen as slices of numbers.
#![allow(unsafe_code)]

use crate::{Aabb, Affine3, Mat3, Mat4, Quat, Sphere, Vec3, Vec4};

/// A type that is nothing but numbers.
///
/// # Safety
///
/// It must be `repr(C)` and made of `f32` alone, so that it has no padding and no invalid bits.
pub(crate) unsafe trait Floats: Copy {
    const COUNT: usize = size_of::<Self>() / size_of::<f32>();
}

macro_rules! floats {
    ($($name:ty),+) => {$(
        // SAFETY: the type is `f32`, or a `repr(C)` struct of other types in this list.
        unsafe impl Floats for $name {}
    )+};
}

floats!(f32, Vec3, Vec4, Quat, Mat3, Mat4, Affine3, Sphere, Aabb);

#[inline(always)]
pub(super) fn numbers<T: Floats>(items: &[T]) -> &[f32] {
    // SAFETY: by the contract of `Floats`, the same bytes are this many aligned, valid numbers.
    unsafe { core::slice::from_raw_parts(items.as_ptr().cast(), items.len() * T::COUNT) }
}

#[inline(always)]
pub(super) fn numbers_mut<T: Floats>(items: &mut [T]) -> &mut [f32] {
    // SAFETY: as in `numbers`, and any numbers written make valid items.
    unsafe { core::slice::from_raw_parts_mut(items.as_mut_ptr().cast(), items.len() * T::COUNT) }
}
