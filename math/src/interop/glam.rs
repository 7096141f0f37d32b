//! Exact conversions to and from glam's types.

macro_rules! convert {
    ($from:ident($($borrow:tt)?) $to:ident: $($ours:ident = $theirs:ident),+) => {
        convert!(@each $from, $to, [$($borrow)?] $(, $ours $theirs)+);
    };
    (@each $from:ident, $to:ident, $borrow:tt $(, $ours:ident $theirs:ident)+) => {$(
        convert!(@one $from, $to, $borrow, crate::$ours, glam::$theirs);
        convert!(@one $from, $to, $borrow, glam::$theirs, crate::$ours);
    )+};
    (@one $from:ident, $to:ident, [$($borrow:tt)?], $source:ty, $target:ty) => {
        impl From<$source> for $target {
            #[inline]
            fn from(value: $source) -> Self {
                Self::$from($($borrow)? value.$to())
            }
        }
    };
}

convert!(from_array() to_array: Vec2 = Vec2, Vec3 = Vec3, Vec3 = Vec3A, Vec4 = Vec4, Quat = Quat);
convert!(from_array() to_array: DVec2 = DVec2, DVec3 = DVec3, DVec4 = DVec4, DQuat = DQuat);
convert!(from_cols_array(&) to_cols_array: Mat2 = Mat2, Mat3 = Mat3, Mat3 = Mat3A, Mat4 = Mat4);
convert!(from_cols_array(&) to_cols_array: DMat2 = DMat2, DMat3 = DMat3, DMat4 = DMat4);
convert!(from_cols_array(&) to_cols_array: Affine3 = Affine3, Affine3 = Affine3A, DAffine3 = DAffine3);
convert!(from_cols_array(&) to_cols_array: Affine2 = Affine2, DAffine2 = DAffine2);
convert!(from_cols_array(&) to_cols_array: Mat3A = Mat3A, Affine3A = Affine3A);
convert!(from_array() to_array: Vec3A = Vec3A, IVec2 = IVec2, IVec3 = IVec3, IVec4 = IVec4);
convert!(from_array() to_array: UVec2 = UVec2, UVec3 = UVec3, UVec4 = UVec4);
