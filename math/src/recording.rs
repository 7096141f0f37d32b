//! What a formula tells the recorder that prints it as WGSL. Every other number type ignores it, at no cost.

use crate::{Quaternion, Real, Vector2, Vector3, Vector4};

/// A fact about a formula that its operations do not show. It is not an API, and may change.
#[doc(hidden)]
#[derive(Clone, Copy)]
pub enum Note<'a, T: Real> {
    /// The operations of the WGSL function of this name follow. A variant picks one of a group of functions, whose
    /// names all start so.
    Call(&'static str, Option<u8>),
    /// The Rust name of a number or a vector.
    Value(&'static str, &'a [T]),
    /// The Rust name of a mask.
    Condition(&'static str, T::Mask),
}

/// Opens a formula that ships as the WGSL function of this name, so that recorded callers call it too. Without
/// this they repeat its operations.
macro_rules! announce {
    ($($part:literal),+) => {
        T::note($crate::Note::Call(concat!($($part),+), None))
    };
    ($group:literal; $variant:expr) => {
        T::note($crate::Note::Call($group, Some($variant as u8)))
    };
}

/// Gives these numbers, vectors, quaternions and masks the same names in WGSL.
macro_rules! name {
    ($($value:ident),+) => {
        $($crate::recording::Named::<T, _>::name($value, stringify!($value));)+
    };
}

/// What `name!` takes. `Kind` only keeps the implementations apart, since a mask might be any type.
pub(crate) trait Named<T: Real, Kind> {
    fn name(self, name: &'static str);
}

impl<T: Real> Named<T, bool> for T::Mask {
    #[inline(always)]
    fn name(self, name: &'static str) {
        T::note(Note::Condition(name, self));
    }
}

impl<T: Real> Named<T, f32> for T {
    #[inline(always)]
    fn name(self, name: &'static str) {
        T::note(Note::Value(name, &[self]));
    }
}

macro_rules! named_vectors {
    ($($name:ident),+) => {$(
        impl<T: Real> Named<T, f32> for $name<T> {
            #[inline(always)]
            fn name(self, name: &'static str) {
                T::note(Note::Value(name, &self.to_array()));
            }
        }
    )+};
}

named_vectors!(Vector2, Vector3, Vector4, Quaternion);
