//! Exact conversions to and from mint's types, which many libraries accept.

use crate::{Affine, Matrix2, Matrix3, Matrix4, Quaternion, Vector2, Vector3, Vector4};
use crate::{Mat3, Mat3A, PlanarAffine, Vec3, Vec3A};

macro_rules! convert {
    ($ours:ident = $theirs:ident, |$a:ident| $to_mint:expr, |$b:ident| $from_mint:expr) => {
        impl<T: Copy> From<$ours<T>> for mint::$theirs<T> {
            #[inline]
            fn from($a: $ours<T>) -> Self {
                $to_mint.into()
            }
        }

        impl<T: Copy> From<mint::$theirs<T>> for $ours<T> {
            #[inline]
            fn from($b: mint::$theirs<T>) -> Self {
                $from_mint
            }
        }
    };
    (elements $($ours:ident = $theirs:ident),+) => {$(
        convert!($ours = $theirs, |v| v.to_array(), |v| Self::from_array(v.into()));
    )+};
    (columns $($ours:ident = $theirs:ident),+) => {$(
        convert!($ours = $theirs, |m| m.to_cols_array_2d(), |m| Self::from_cols_array_2d(&m.into()));
    )+};
    (rows $($ours:ident = $theirs:ident),+) => {$(
        convert!(
            $ours = $theirs,
            |m| m.transpose().to_cols_array_2d(),
            |m| Self::from_cols_array_2d(&m.into()).transpose()
        );
    )+};
    (preferred $($ours:ident = $theirs:ident),+) => {$(
        impl<T: Copy> mint::IntoMint for $ours<T> {
            type MintType = mint::$theirs<T>;
        }
    )+};
}

convert!(elements Vector2 = Vector2, Vector3 = Vector3, Vector4 = Vector4, Quaternion = Quaternion);
convert!(elements Vector2 = Point2, Vector3 = Point3);
convert!(columns Matrix2 = ColumnMatrix2, Matrix3 = ColumnMatrix3, Matrix4 = ColumnMatrix4);
convert!(columns Affine = ColumnMatrix3x4, PlanarAffine = ColumnMatrix2x3);
convert!(rows Matrix2 = RowMatrix2, Matrix3 = RowMatrix3, Matrix4 = RowMatrix4);
convert!(preferred Vector2 = Vector2, Vector3 = Vector3, Vector4 = Vector4, Quaternion = Quaternion);
convert!(preferred Matrix2 = ColumnMatrix2, Matrix3 = ColumnMatrix3, Matrix4 = ColumnMatrix4);
convert!(preferred Affine = ColumnMatrix3x4, PlanarAffine = ColumnMatrix2x3);

macro_rules! through_plain {
    ($ours:ident, $plain:ident: $($theirs:ident),+) => {$(
        impl From<$ours> for mint::$theirs<f32> {
            #[inline]
            fn from(value: $ours) -> Self {
                $plain::from(value).into()
            }
        }

        impl From<mint::$theirs<f32>> for $ours {
            #[inline]
            fn from(value: mint::$theirs<f32>) -> Self {
                $plain::from(value).into()
            }
        }
    )+};
}

through_plain!(Vec3A, Vec3: Vector3, Point3);
through_plain!(Mat3A, Mat3: ColumnMatrix3, RowMatrix3);

impl mint::IntoMint for Vec3A {
    type MintType = mint::Vector3<f32>;
}

impl mint::IntoMint for Mat3A {
    type MintType = mint::ColumnMatrix3<f32>;
}
