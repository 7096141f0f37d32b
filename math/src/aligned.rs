//! glam's 16-byte-aligned types. Each function is that of the plain type, run on a copy or with the
//! three elements in SIMD lanes. A few hot ones have twins, which tests hold to the same bits.

/// Functions that convert their arguments, call the function of that name on `$plain`, and convert its result.
macro_rules! forward {
    ($plain:ident: $([$($name:ident)+] $parameters:tt -> $output:ty;)+) => {
        $($(forward!(@one $plain $name $parameters $output);)+)+
    };
    (@one $plain:ident $name:ident (self $(, $argument:ident: $type:ty)*) $output:ty) => {
        #[doc = concat!("As [`", stringify!($plain), "::", stringify!($name), "`].")]
        #[inline(always)]
        pub fn $name(self $(, $argument: $type)*) -> $output {
            $plain::from(self).$name($($argument.into()),*).into()
        }
    };
    (@one $plain:ident $name:ident (&self $(, $argument:ident: $type:ty)*) $output:ty) => {
        #[doc = concat!("As [`", stringify!($plain), "::", stringify!($name), "`].")]
        #[inline(always)]
        pub fn $name(&self $(, $argument: $type)*) -> $output {
            $plain::from(*self).$name($($argument.into()),*).into()
        }
    };
    (@one $plain:ident $name:ident ($($argument:ident: $type:ty),+) $output:ty) => {
        #[doc = concat!("As [`", stringify!($plain), "::", stringify!($name), "`].")]
        #[inline(always)]
        pub fn $name($($argument: $type),+) -> $output {
            $plain::$name($($argument.into()),+).into()
        }
    };
}

/// `From` in both directions between an aligned type and its plain one, and what follows from that.
macro_rules! like_plain {
    ($name:ident::$from_plain:ident, $plain:ident = $to_plain:ident, [$($constant:ident)+]) => {
        impl $name {$(
            #[doc = concat!("As [`", stringify!($plain), "::", stringify!($constant), "`].")]
            pub const $constant: Self = Self::$from_plain($plain::$constant);
        )+}

        impl From<$plain> for $name {
            #[inline(always)]
            fn from(plain: $plain) -> Self {
                Self::$from_plain(plain)
            }
        }

        impl From<$name> for $plain {
            #[inline(always)]
            fn from(aligned: $name) -> Self {
                aligned.$to_plain()
            }
        }

        impl Default for $name {
            #[inline]
            fn default() -> Self {
                $plain::default().into()
            }
        }

        impl core::fmt::Display for $name {
            #[inline]
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                core::fmt::Display::fmt(&self.$to_plain(), f)
            }
        }

        #[cfg(feature = "arbitrary")]
        impl<'a> arbitrary::Arbitrary<'a> for $name {
            #[inline]
            fn arbitrary(source: &mut arbitrary::Unstructured<'a>) -> arbitrary::Result<Self> {
                source.arbitrary().map(Self::$from_plain)
            }
        }

        #[cfg(feature = "defmt")]
        impl defmt::Format for $name {
            fn format(&self, f: defmt::Formatter<'_>) {
                self.$to_plain().format(f);
            }
        }
    };
}

mod affine3a;
mod mat3a;
mod vec3a;

pub use affine3a::Affine3A;
pub use mat3a::{Mat3A, mat3a};
pub use vec3a::{Vec3A, vec3a};
