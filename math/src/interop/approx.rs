//! Approximate comparisons, element by element. They tell a quaternion from its negation.

use approx::{AbsDiffEq, RelativeEq, UlpsEq};

use crate::{Affine, Matrix2, Matrix3, Matrix4, Quaternion, Vector2, Vector3, Vector4};
use crate::{Affine3A, Mat3A, PlanarAffine, Vec3A};

macro_rules! approximate {
    ($elements:ident of T: $($name:ident),+) => {
        $(approximate!([T] $name<T>, T, $elements);)+
    };
    ([$($generic:ident)?] $type:ty, $number:ty, $elements:ident) => {
        impl<$($generic: Copy + AbsDiffEq<Epsilon = T>)?> AbsDiffEq for $type {
            type Epsilon = $number;

            fn default_epsilon() -> $number {
                <$number>::default_epsilon()
            }

            fn abs_diff_eq(&self, other: &Self, epsilon: $number) -> bool {
                self.$elements()[..].abs_diff_eq(&other.$elements()[..], epsilon)
            }
        }

        impl<$($generic: Copy + RelativeEq<Epsilon = T>)?> RelativeEq for $type {
            fn default_relative_epsilon() -> $number {
                <$number>::default_relative_epsilon()
            }

            fn default_max_relative() -> $number {
                <$number>::default_max_relative()
            }

            fn relative_eq(&self, other: &Self, epsilon: $number, max_relative: $number) -> bool {
                self.$elements()[..].relative_eq(&other.$elements()[..], epsilon, max_relative)
            }
        }

        impl<$($generic: Copy + UlpsEq<Epsilon = T>)?> UlpsEq for $type {
            fn default_max_ulps() -> u32 {
                <$number>::default_max_ulps()
            }

            fn ulps_eq(&self, other: &Self, epsilon: $number, max_ulps: u32) -> bool {
                self.$elements()[..].ulps_eq(&other.$elements()[..], epsilon, max_ulps)
            }
        }
    };
}

approximate!(to_array of T: Vector2, Vector3, Vector4, Quaternion);
approximate!(to_cols_array of T: Matrix2, Matrix3, Matrix4, Affine, PlanarAffine);
approximate!([] Vec3A, f32, to_array);
approximate!([] Mat3A, f32, to_cols_array);
approximate!([] Affine3A, f32, to_cols_array);
