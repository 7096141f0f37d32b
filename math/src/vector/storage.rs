//! What every vector has as a container: constructors, constants, conversions and indexing.

macro_rules! vector_storage {
    ($name:ident, $size:literal, $tuple:ty, $($index:literal $field:ident $with:ident),+) => {
        impl<T: Copy> $name<T> {
            /// A vector of these elements.
            #[inline(always)]
            pub const fn new($($field: T),+) -> Self {
                Self { $($field),+ }
            }

            /// A vector with `value` in every element.
            #[inline(always)]
            pub const fn splat(value: T) -> Self {
                Self { $($field: value),+ }
            }

            /// A vector of the array's elements.
            #[inline(always)]
            pub const fn from_array([$($field),+]: [T; $size]) -> Self {
                Self { $($field),+ }
            }

            /// The elements in order.
            #[inline(always)]
            pub const fn to_array(&self) -> [T; $size] {
                [$(self.$field),+]
            }

            /// A vector of the slice's first elements.
            ///
            /// # Panics
            ///
            /// If the slice is too short.
            #[inline]
            pub const fn from_slice(slice: &[T]) -> Self {
                Self { $($field: slice[$index]),+ }
            }

            /// Writes the elements to the start of the slice.
            ///
            /// # Panics
            ///
            /// If the slice is too short.
            #[inline]
            pub fn write_to_slice(self, slice: &mut [T]) {
                slice[..$size].copy_from_slice(&self.to_array());
            }

            /// The result of `f` on each element.
            #[inline(always)]
            pub fn map<U>(self, mut f: impl FnMut(T) -> U) -> $name<U> {
                $name { $($field: f(self.$field)),+ }
            }

            $(
                #[doc = concat!("This vector with another `", stringify!($field), "`.")]
                #[inline(always)]
                pub const fn $with(mut self, $field: T) -> Self {
                    self.$field = $field;
                    self
                }
            )+
        }

        impl<T: Float> $name<T> {
            /// All NaN.
            pub const NAN: Self = Self::splat(T::NAN);
            /// All positive infinity.
            pub const INFINITY: Self = Self::splat(T::INFINITY);
            /// All negative infinity.
            pub const NEG_INFINITY: Self = Self::splat(T::NEG_INFINITY);
        }

        impl<T> core::ops::Index<usize> for $name<T> {
            type Output = T;
            #[inline]
            fn index(&self, index: usize) -> &T {
                [$(&self.$field),+][index]
            }
        }

        impl<T> core::ops::IndexMut<usize> for $name<T> {
            #[inline]
            fn index_mut(&mut self, index: usize) -> &mut T {
                match index {
                    $($index => &mut self.$field,)+
                    _ => panic!("index out of bounds: the len is {} but the index is {index}", $size),
                }
            }
        }

        impl<T> From<[T; $size]> for $name<T> {
            #[inline]
            fn from([$($field),+]: [T; $size]) -> Self {
                Self { $($field),+ }
            }
        }

        impl<T> From<$name<T>> for [T; $size] {
            #[inline]
            fn from(vector: $name<T>) -> Self {
                [$(vector.$field),+]
            }
        }

        impl<T> From<$tuple> for $name<T> {
            #[inline]
            fn from(($($field),+): $tuple) -> Self {
                Self { $($field),+ }
            }
        }

        impl<T> From<$name<T>> for $tuple {
            #[inline]
            fn from(vector: $name<T>) -> Self {
                ($(vector.$field),+)
            }
        }

        select_fields!($name { $($field),+ });
        display_fields!($name { $($field),+ });
    };
}

macro_rules! swizzles {
    ($name:ident: $($method:ident -> $output:ident($($field:ident),+)),+) => {
        impl<T: Copy> $name<T> {$(
            #[doc = concat!("The elements `", stringify!($($field),+), "`.")]
            #[inline(always)]
            pub const fn $method(self) -> $output<T> {
                $output::new($(self.$field),+)
            }
        )+}
    };
}
