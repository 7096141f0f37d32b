//! What only vectors of `i32` and `u32` have: shifts, grid distances, overflow handling and casts.

use core::num::TryFromIntError;
use core::ops::{Shl, ShlAssign, Shr, ShrAssign};

use super::{Vector2, Vector3, Vector4};

/// An integer, or a reference to one.
pub trait ShiftCount: Copy {}

macro_rules! shift_counts {
    ($($integer:ty),+) => { $(impl ShiftCount for $integer {})+ };
}

shift_counts!(i8, i16, i32, i64, isize, u8, u16, u32, u64, usize);
impl<S: ShiftCount> ShiftCount for &S {}

macro_rules! shift {
    ($name:ident { $($field:ident),+ }, $trait:ident::$method:ident, $assign:ident::$assign_method:ident) => {
        operator!([T: Copy + $trait<S, Output = T>, S: ShiftCount] $trait::$method, $assign::$assign_method,
            |a: $name<T>, b: $name<S>| $name { $($field: a.$field.$method(b.$field)),+ });

        impl<T: Copy + $trait<S, Output = T>, S: ShiftCount> $trait<S> for $name<T> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, count: S) -> Self {
                Self { $($field: self.$field.$method(count)),+ }
            }
        }

        impl<T: Copy + $trait<S, Output = T>, S: ShiftCount> $trait<S> for &$name<T> {
            type Output = $name<T>;
            #[inline(always)]
            fn $method(self, count: S) -> $name<T> {
                (*self).$method(count)
            }
        }

        impl<T: Copy + $trait<S, Output = T>, S: ShiftCount> $assign<S> for $name<T> {
            #[inline(always)]
            fn $assign_method(&mut self, count: S) {
                *self = (*self).$method(count);
            }
        }
    };
}

/// Methods that apply the integer's method of the same name to each element.
macro_rules! by_element {
    ($integer:ident, $rhs:ty, $fields:tt: checked [$($checked:ident)+] plain [$($plain:ident)+]) => {
        $(by_element!(@checked $integer, $checked, $rhs, $fields);)+
        $(by_element!(@plain $integer, $plain, $rhs, $fields);)+
    };
    (@checked $integer:ident, $method:ident, $rhs:ty, { $($field:ident),+ }) => {
        #[doc = concat!("[`", stringify!($integer), "::", stringify!($method), "`] of each element, or `None` if any fails.")]
        #[inline]
        #[must_use]
        pub const fn $method(self, rhs: $rhs) -> Option<Self> {
            match ($(self.$field.$method(rhs.$field)),+) {
                ($(Some($field)),+) => Some(Self { $($field),+ }),
                _ => None,
            }
        }
    };
    (@plain $integer:ident, $method:ident, $rhs:ty, { $($field:ident),+ }) => {
        #[doc = concat!("[`", stringify!($integer), "::", stringify!($method), "`] of each element.")]
        #[inline]
        pub const fn $method(self, rhs: $rhs) -> Self {
            Self { $($field: self.$field.$method(rhs.$field)),+ }
        }
    };
}

/// What `i32` and `u32` both have. `$other` is the one that `$integer` is not.
macro_rules! either_sign {
    ($name:ident { $($field:ident),+ }, $integer:ident, $other:ident) => {
        impl $name<$integer> {
            by_element!($integer, Self, { $($field),+ }:
                checked [checked_add checked_sub checked_mul checked_div]
                plain [
                    wrapping_add wrapping_sub wrapping_mul wrapping_div
                    saturating_add saturating_sub saturating_mul saturating_div
                ]
            );

            #[inline(always)]
            fn abs_diff(self, rhs: Self) -> $name<u32> {
                $name { $($field: self.$field.abs_diff(rhs.$field)),+ }
            }

            /// The sum of the distances along the axes. It can overflow.
            #[inline]
            #[must_use]
            pub fn manhattan_distance(self, rhs: Self) -> u32 {
                self.abs_diff(rhs).element_sum()
            }

            /// [`manhattan_distance`](Self::manhattan_distance), or `None` if that overflows.
            #[inline]
            #[must_use]
            pub fn checked_manhattan_distance(self, rhs: Self) -> Option<u32> {
                self.abs_diff(rhs).to_array().into_iter().try_fold(0, u32::checked_add)
            }

            /// The largest of the distances along the axes.
            #[inline]
            #[must_use]
            pub fn chebyshev_distance(self, rhs: Self) -> u32 {
                self.abs_diff(rhs).max_element()
            }
        }

        impl TryFrom<$name<$other>> for $name<$integer> {
            type Error = TryFromIntError;
            #[inline]
            fn try_from(vector: $name<$other>) -> Result<Self, TryFromIntError> {
                Ok(Self { $($field: vector.$field.try_into()?),+ })
            }
        }

        impl From<$name<$integer>> for $name<f64> {
            #[inline]
            fn from(vector: $name<$integer>) -> Self {
                vector.map(f64::from)
            }
        }
    };
}

macro_rules! casts {
    ($name:ident $fields:tt: $($from:ident => $($method:ident $to:ident),+;)+) => {$(
        impl $name<$from> {
            $(casts!(@one $name $fields $method $to);)+
        }
    )+};
    (@one $name:ident { $($field:ident),+ } $method:ident $to:ident) => {
        #[doc = concat!("Each element cast with `as ", stringify!($to), "`.")]
        #[inline]
        pub const fn $method(self) -> $name<$to> {
            $name { $($field: self.$field as $to),+ }
        }
    };
}

macro_rules! integer_vector {
    ($name:ident $fields:tt, $as_vec:ident, $as_dvec:ident, $as_ivec:ident, $as_uvec:ident) => {
        shift!($name $fields, Shl::shl, ShlAssign::shl_assign);
        shift!($name $fields, Shr::shr, ShrAssign::shr_assign);
        either_sign!($name $fields, i32, u32);
        either_sign!($name $fields, u32, i32);
        casts!($name $fields:
            f32 => $as_ivec i32, $as_uvec u32;
            f64 => $as_ivec i32, $as_uvec u32;
            i32 => $as_vec f32, $as_dvec f64, $as_uvec u32;
            u32 => $as_vec f32, $as_dvec f64, $as_ivec i32;
        );

        impl $name<i32> {
            by_element!(i32, $name<u32>, $fields:
                checked [checked_add_unsigned checked_sub_unsigned]
                plain [wrapping_add_unsigned wrapping_sub_unsigned saturating_add_unsigned saturating_sub_unsigned]
            );
        }

        impl $name<u32> {
            by_element!(u32, $name<i32>, $fields:
                checked [checked_add_signed] plain [wrapping_add_signed saturating_add_signed]
            );
        }
    };
}

integer_vector!(Vector2 { x, y }, as_vec2, as_dvec2, as_ivec2, as_uvec2);
integer_vector!(Vector3 { x, y, z }, as_vec3, as_dvec3, as_ivec3, as_uvec3);
integer_vector!(
    Vector4 { x, y, z, w },
    as_vec4,
    as_dvec4,
    as_ivec4,
    as_uvec4
);
