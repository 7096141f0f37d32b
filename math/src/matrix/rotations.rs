//! The constructors that a 3D transform with a translation takes from its 3×3 part.

/// Needs `from_mat3_translation` on the type.
macro_rules! transform_constructors {
    ($name:ident, $wgsl:literal) => {
        impl<T: Real> $name<T> {
            /// A linear transform, with no translation.
            #[inline(always)]
            pub const fn from_mat3(matrix: Matrix3<T>) -> Self {
                Self::from_mat3_translation(matrix, Vector3::ZERO)
            }

            /// A translation.
            #[inline(always)]
            pub const fn from_translation(translation: Vector3<T>) -> Self {
                Self::from_mat3_translation(Matrix3::IDENTITY, translation)
            }

            /// A scale along the axes.
            #[inline(always)]
            pub const fn from_scale(scale: Vector3<T>) -> Self {
                Self::from_mat3(Matrix3::from_diagonal(scale))
            }

            /// As [`Matrix3::from_quat`].
            #[inline(always)]
            pub fn from_quat(rotation: Quaternion<T>) -> Self {
                announce!($wgsl, "_from_quat");
                Self::from_mat3(Matrix3::from_quat(rotation))
            }

            /// As [`Matrix3::from_axis_angle`].
            #[inline]
            pub fn from_axis_angle(axis: Vector3<T>, angle: T) -> Self {
                Self::from_mat3(Matrix3::from_axis_angle(axis, angle))
            }

            /// As [`Matrix3::from_euler`].
            #[inline]
            pub fn from_euler(order: EulerRot, a: T, b: T, c: T) -> Self {
                Self::from_mat3(Matrix3::from_euler(order, a, b, c))
            }

            /// A turn of `angle` radians about +x.
            #[inline]
            pub fn from_rotation_x(angle: T) -> Self {
                Self::from_mat3(Matrix3::from_rotation_x(angle))
            }

            /// A turn of `angle` radians about +y.
            #[inline]
            pub fn from_rotation_y(angle: T) -> Self {
                Self::from_mat3(Matrix3::from_rotation_y(angle))
            }

            /// A turn of `angle` radians about +z.
            #[inline]
            pub fn from_rotation_z(angle: T) -> Self {
                Self::from_mat3(Matrix3::from_rotation_z(angle))
            }

            /// A rotation by a unit quaternion, and then a translation.
            #[inline(always)]
            pub fn from_rotation_translation(
                rotation: Quaternion<T>,
                translation: Vector3<T>,
            ) -> Self {
                Self::from_mat3_translation(Matrix3::from_quat(rotation), translation)
            }

            /// A scale, then a rotation by a unit quaternion, and then a translation.
            ///
            /// The `f32` error of each column is at most 1e-6 of its scale.
            #[inline(always)]
            pub fn from_scale_rotation_translation(
                scale: Vector3<T>,
                rotation: Quaternion<T>,
                translation: Vector3<T>,
            ) -> Self {
                announce!($wgsl, "_from_scale_rotation_translation");
                let Matrix3 {
                    x_axis,
                    y_axis,
                    z_axis,
                } = Matrix3::from_quat(rotation);
                let linear =
                    Matrix3::from_cols(x_axis * scale.x, y_axis * scale.y, z_axis * scale.z);
                Self::from_mat3_translation(linear, translation)
            }
        }
    };
}
