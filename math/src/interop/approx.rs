//! Approximate comparisons, element by element. They tell a quaternion from its negation.

use approx::{AbsDiffEq, RelativeEq, UlpsEq};

use crate::{Affine, Matrix2, Matrix3, Matrix4, Quaternion, Vector2, Vector3, Vector4};

macro_rules! approximate {
    ($($name:ident $elements:ident),+) => {$(
        impl<T: Copy + AbsDiffEq<Epsilon = T>> AbsDiffEq for $name<T> {
            type Epsilon = T;

            fn default_epsilon() -> T {
                T::default_epsilon()
            }

            fn abs_diff_eq(&self, other: &Self, epsilon: T) -> bool {
                self.$elements()[..].abs_diff_eq(&other.$elements()[..], epsilon)
            }
        }

        impl<T: Copy + RelativeEq<Epsilon = T>> RelativeEq for $name<T> {
            fn default_relative_epsilon() -> T {
                T::default_relative_epsilon()
            }

            fn default_max_relative() -> T {
                T::default_max_relative()
            }

            fn relative_eq(&self, other: &Self, epsilon: T, max_relative: T) -> bool {
                self.$elements()[..].relative_eq(&other.$elements()[..], epsilon, max_relative)
            }
        }

        impl<T: Copy + UlpsEq<Epsilon = T>> UlpsEq for $name<T> {
            fn default_max_ulps() -> u32 {
                T::default_max_ulps()
            }

            fn ulps_eq(&self, other: &Self, epsilon: T, max_ulps: u32) -> bool {
                self.$elements()[..].ulps_eq(&other.$elements()[..], epsilon, max_ulps)
            }
        }
    )+};
}

approximate!(Vector2 to_array, Vector3 to_array, Vector4 to_array, Quaternion to_array);
approximate!(Matrix2 to_cols_array, Matrix3 to_cols_array, Matrix4 to_cols_array, Affine to_cols_array);
