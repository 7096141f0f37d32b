//! Remainders. They are exact on every CPU, but not on GPUs, so they are for `f32` and `f64` alone.

macro_rules! vector_remainder {
    ($name:ident { $($field:ident),+ }) => {
        impl<T: Float> $name<T> {
            /// The remainder in `[0, |rhs|]`, correctly rounded. NaN where `rhs` is zero.
            #[inline]
            pub fn rem_euclid(self, rhs: Self) -> Self {
                let rest = self % rhs;
                Self::select(rest.cmplt(Self::ZERO), rest + rhs.abs(), rest)
            }

            /// The whole quotient that goes with [`rem_euclid`](Self::rem_euclid).
            ///
            /// In `f32` it is exact up to 2^22. NaN where `rhs` is zero.
            #[inline]
            pub fn div_euclid(self, rhs: Self) -> Self {
                // Truncating `self / rhs` would disagree with the remainder when it rounds up to an integer.
                let rest = self % rhs;
                let whole = ((self - rest) / rhs).round();
                Self::select(rest.cmplt(Self::ZERO), whole - rhs.signum(), whole)
            }
        }

        impl<T: Float> core::ops::Rem for $name<T> {
            type Output = Self;
            #[inline]
            fn rem(self, rhs: Self) -> Self {
                Self { $($field: self.$field % rhs.$field),+ }
            }
        }

        impl<T: Float> core::ops::Rem<T> for $name<T> {
            type Output = Self;
            #[inline]
            fn rem(self, rhs: T) -> Self {
                self % Self::splat(rhs)
            }
        }

        impl<T: Float> core::ops::RemAssign for $name<T> {
            #[inline]
            fn rem_assign(&mut self, rhs: Self) {
                *self = *self % rhs;
            }
        }

        impl<T: Float> core::ops::RemAssign<T> for $name<T> {
            #[inline]
            fn rem_assign(&mut self, rhs: T) {
                *self = *self % rhs;
            }
        }
    };
}
