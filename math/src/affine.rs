//! Compact transforms: a linear part and a translation.

/// What the 2D and 3D transforms share.
macro_rules! affine_common {
    ($name:ident { $linear:ident: $matrix:ident }, $count:literal, $new:ident, { $($axis:ident),+ }) => {
        impl<T: Copy> $name<T> {
            /// A transform of the slice's first elements, in column-major order.
            ///
            /// # Panics
            ///
            /// If the slice is too short.
            #[inline]
            pub const fn from_cols_slice(slice: &[T]) -> Self {
                Self::from_cols_array(slice.first_chunk().expect("the slice is shorter than the transform"))
            }

            /// Writes the elements to the start of the slice, in column-major order.
            ///
            /// # Panics
            ///
            /// If the slice is too short.
            #[inline]
            pub fn write_cols_to_slice(&self, slice: &mut [T]) {
                slice[..$count].copy_from_slice(&self.to_cols_array());
            }
        }

        impl<T: Real> $name<T> {
            /// All zeros.
            pub const ZERO: Self = Self::$new($matrix::ZERO);
            /// The transform that changes nothing.
            pub const IDENTITY: Self = Self::$new($matrix::IDENTITY);

            #[inline(always)]
            fn inverse_from(&self, linear_inverse: $matrix<T>) -> Self {
                Self { $linear: linear_inverse, translation: -(linear_inverse * self.translation) }
            }

            /// Whether no element is infinite or NaN.
            #[inline]
            pub fn is_finite(&self) -> T::Mask {
                self.$linear.is_finite() & self.translation.is_finite()
            }

            /// Whether some element is NaN.
            #[inline]
            pub fn is_nan(&self) -> T::Mask {
                self.$linear.is_nan() | self.translation.is_nan()
            }

            /// Whether every element is within `max_abs_diff` of its counterpart.
            #[inline]
            pub fn abs_diff_eq(&self, rhs: Self, max_abs_diff: T) -> T::Mask {
                self.$linear.abs_diff_eq(rhs.$linear, max_abs_diff)
                    & self.translation.abs_diff_eq(rhs.translation, max_abs_diff)
            }
        }

        impl<T: Float> $name<T> {
            /// All NaN.
            pub const NAN: Self = Self::from_cols_array(&[T::NAN; $count]);

            #[doc = concat!("The inverse, or `None` if [`", stringify!($matrix), "::try_inverse`] finds none or the result is not finite.")]
            #[inline]
            pub fn try_inverse(&self) -> Option<Self> {
                Some(self.inverse_from(self.$linear.try_inverse()?)).filter(Self::is_finite)
            }
        }

        impl<T: Real> Default for $name<T> {
            #[inline]
            fn default() -> Self {
                Self::IDENTITY
            }
        }

        fold!(Product::product for $name, Self::IDENTITY, *);
        select_fields!($name { $linear, translation });
        display_fields!($name { $($axis),+ });
    };
}

mod planar;
mod spatial;

pub use planar::{Affine2, DAffine2, PlanarAffine};
pub use spatial::{Affine, Affine3, DAffine3};
