//! The same numbers, borrowed in another shape: as an array, or as glam's column fields.
//!
//! Safe Rust cannot make these references, so every such cast is here.
#![allow(unsafe_code)]

use core::ops::{Deref, DerefMut};
use core::ptr;

use crate::{Affine, Affine3A, PlanarAffine, Vec3, Vec3A};
use crate::{Matrix2, Matrix3, Matrix4, Quaternion, Vector2, Vector3, Vector4};

/// The columns of a 2D affine transform.
#[repr(C)]
pub struct ThreeColumns<V> {
    pub x_axis: V,
    pub y_axis: V,
    pub z_axis: V,
}

/// The columns of a 3D affine transform.
#[repr(C)]
pub struct FourColumns<V> {
    pub x_axis: V,
    pub y_axis: V,
    pub z_axis: V,
    pub w_axis: V,
}

/// A type whose first bytes are a valid `View`.
///
/// # Safety
///
/// Both must be `repr(C)` or arrays, and made of one type of number alone, with no padding.
unsafe trait StartsWith<View>: Sized {
    const FITS: () =
        assert!(size_of::<View>() <= size_of::<Self>() && align_of::<View>() <= align_of::<Self>());

    #[inline(always)]
    fn view(&self) -> &View {
        let () = Self::FITS;
        // SAFETY: by the trait's contract and `FITS`, these bytes are an aligned, valid `View`.
        unsafe { &*ptr::from_ref(self).cast() }
    }

    #[inline(always)]
    fn view_mut(&mut self) -> &mut View {
        let () = Self::FITS;
        // SAFETY: as in `view`, and any numbers written there leave a valid `Self`.
        unsafe { &mut *ptr::from_mut(self).cast() }
    }
}

macro_rules! views {
    ($shared:path { $borrow:ident $(, $target:ident)? }, $unique:path { $borrow_mut:ident },
     [$($generics:tt)*] $type:ty => $view:ty) => {
        // SAFETY: each pair below is made of `T` or `f32` alone, in `repr(C)` structs and arrays.
        unsafe impl<$($generics)*> StartsWith<$view> for $type {}

        impl<$($generics)*> $shared for $type {
            $(type $target = $view;)?
            #[inline(always)]
            fn $borrow(&self) -> &$view {
                self.view()
            }
        }

        impl<$($generics)*> $unique for $type {
            #[inline(always)]
            fn $borrow_mut(&mut self) -> &mut $view {
                self.view_mut()
            }
        }
    };
}

macro_rules! arrays {
    ($($generics:tt $type:ty => $view:ty),+) => {
        $(views!(AsRef<$view> { as_ref }, AsMut<$view> { as_mut }, $generics $type => $view);)+
    };
}

macro_rules! fields {
    ($($generics:tt $type:ty => $view:ty),+) => {
        $(views!(Deref { deref, Target }, DerefMut { deref_mut }, $generics $type => $view);)+
    };
}

arrays!([T] Vector2<T> => [T; 2], [T] Vector3<T> => [T; 3], [T] Vector4<T> => [T; 4]);
arrays!([T] Matrix2<T> => [T; 4], [T] Matrix3<T> => [T; 9], [T] Matrix4<T> => [T; 16]);
arrays!([T] Quaternion<T> => [T; 4], [] Vec3A => [f32; 3]);
fields!([T] PlanarAffine<T> => ThreeColumns<Vector2<T>>, [T] Affine<T> => FourColumns<Vector3<T>>);
fields!([] Affine3A => FourColumns<Vec3A>, [] Vec3A => Vec3);
