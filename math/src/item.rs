//! The types that are nothing but numbers, seen as those numbers.
#![allow(unsafe_code)]

use core::{mem, ptr, slice};

use crate::{Aabb, Affine, Frustum, PlanarAffine, Plane, Quaternion, Ray, Sphere};
use crate::{Matrix2, Matrix3, Matrix4, Vector2, Vector3, Vector4};

/// A type that [`map!`](crate::batch::map) can put in lanes, and that a [`Pack`](crate::batch::Pack) can hold.
///
/// These are `f32`, and the vectors, quaternions, matrices, transforms and shapes that are made of it.
#[diagnostic::on_unimplemented(
    message = "`{Self}` cannot be put in SIMD lanes",
    note = "use `f32`, or one of isoquat's plain `f32` types such as `Vec3`"
)]
pub trait Item: Copy + Sealed {
    /// The same type with `T` in place of each `f32`.
    #[doc(hidden)]
    type Of<T: Copy>: Copy;

    /// How many numbers it has.
    #[doc(hidden)]
    const COUNT: usize = size_of::<Self>() / size_of::<f32>();
}

/// # Safety
///
/// The type must be its own `Of<f32>`, and each `Of<T>` must be laid out as `[T; COUNT]`.
pub unsafe trait Sealed {}

/// An item at some number type, unless it is a single number.
pub trait Compound {}

// SAFETY: `T` is laid out as `[T; 1]`.
unsafe impl Sealed for f32 {}

impl Item for f32 {
    type Of<T: Copy> = T;
}

macro_rules! items {
    ($($name:ident)+) => {$(
        // SAFETY: the struct is `repr(C)`, and made of `T` and other types in this list.
        unsafe impl Sealed for $name<f32> {}

        impl Item for $name<f32> {
            type Of<T: Copy> = $name<T>;
        }

        impl<T> Compound for $name<T> {}
    )+};
}

items!(Vector2 Vector3 Vector4 Quaternion Matrix2 Matrix3 Matrix4 PlanarAffine Affine);
items!(Aabb Frustum Plane Ray Sphere);

#[inline(always)]
pub(crate) fn numbers<I: Item>(items: &[I]) -> &[f32] {
    // SAFETY: by the contract of `Sealed`, the same bytes are this many aligned, valid numbers.
    unsafe { slice::from_raw_parts(items.as_ptr().cast(), items.len() * I::COUNT) }
}

#[inline(always)]
#[allow(dead_code, reason = "only SIMD builds call it")]
pub(crate) fn numbers_mut<I: Item>(items: &mut [I]) -> &mut [f32] {
    // SAFETY: as in `numbers`, and any numbers written make valid items.
    unsafe { slice::from_raw_parts_mut(items.as_mut_ptr().cast(), items.len() * I::COUNT) }
}

/// The numbers of a value, in the order of its fields.
#[inline(always)]
pub(crate) fn parts<I: Item, T: Copy>(value: &I::Of<T>) -> &[T] {
    // SAFETY: by the contract of `Sealed`.
    unsafe { slice::from_raw_parts(ptr::from_ref(value).cast(), I::COUNT) }
}

#[inline(always)]
pub(crate) fn parts_mut<I: Item, T: Copy>(value: &mut I::Of<T>) -> &mut [T] {
    // SAFETY: by the contract of `Sealed`.
    unsafe { slice::from_raw_parts_mut(ptr::from_mut(value).cast(), I::COUNT) }
}

/// The value whose number at each index is `part(index)`.
#[inline(always)]
pub(crate) fn from_parts<I: Item, T: Copy>(part: impl Fn(usize) -> T) -> I::Of<T> {
    let mut value = mem::MaybeUninit::<I::Of<T>>::uninit();
    // SAFETY: by the contract of `Sealed`, these writes are in bounds and fill the value.
    unsafe {
        for index in 0..I::COUNT {
            value.as_mut_ptr().cast::<T>().add(index).write(part(index));
        }
        value.assume_init()
    }
}

/// The item that an `Of<f32>` is.
#[inline(always)]
pub(crate) fn itself<I: Item>(value: I::Of<f32>) -> I {
    // SAFETY: by the contract of `Sealed`, the two are one type.
    unsafe { mem::transmute_copy(&value) }
}

/// Undoes [`itself`].
#[inline(always)]
pub(crate) fn of_f32<I: Item>(item: I) -> I::Of<f32> {
    // SAFETY: as in `itself`.
    unsafe { mem::transmute_copy(&item) }
}
