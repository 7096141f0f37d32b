//! Vectors, quaternions and matrices as flat sequences of numbers, which is also how glam writes them.

use serde::{Deserialize, Deserializer, Serialize, Serializer};

use crate::{Affine, Matrix2, Matrix3, Matrix4, Quaternion, Vector2, Vector3, Vector4};
use crate::{Affine3, Affine3A, Mat3, Mat3A, PlanarAffine, Vec3, Vec3A};

// Neither impl asks for `T: Copy`, so that a generic struct of these types can derive serde's traits.
macro_rules! flat {
    ($name:ident { $($field:ident),+ }) => {
        flat!($name, [$($field),+], { $name { $($field),+ } });
    };
    ($name:ident { $($axis:ident: $column:ident [$($field:ident: $element:ident),+]),+ }) => {
        flat!($name, [$($($element),+),+], { $name { $($axis: $column { $($field: $element),+ }),+ } });
    };
    ($name:ident, [$($element:ident),+], { $($shape:tt)+ }) => {
        impl<T: Serialize> Serialize for $name<T> {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                let $($shape)+ = self;
                [$($element),+].serialize(serializer)
            }
        }

        impl<'de, T: Deserialize<'de>> Deserialize<'de> for $name<T> {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                let [$($element),+] = Deserialize::deserialize(deserializer)?;
                Ok($($shape)+)
            }
        }
    };
}

flat!(Vector2 { x, y });
flat!(Vector3 { x, y, z });
flat!(Vector4 { x, y, z, w });
flat!(Quaternion { x, y, z, w });
flat!(Matrix2 {
    x_axis: Vector2 [x: xx, y: xy],
    y_axis: Vector2 [x: yx, y: yy]
});
flat!(Matrix3 {
    x_axis: Vector3 [x: xx, y: xy, z: xz],
    y_axis: Vector3 [x: yx, y: yy, z: yz],
    z_axis: Vector3 [x: zx, y: zy, z: zz]
});
flat!(Matrix4 {
    x_axis: Vector4 [x: xx, y: xy, z: xz, w: xw],
    y_axis: Vector4 [x: yx, y: yy, z: yz, w: yw],
    z_axis: Vector4 [x: zx, y: zy, z: zz, w: zw],
    w_axis: Vector4 [x: wx, y: wy, z: wz, w: ww]
});
flat!(Affine, [xx, xy, xz, yx, yy, yz, zx, zy, zz, x, y, z], {
    Affine {
        matrix3: Matrix3 {
            x_axis: Vector3 {
                x: xx,
                y: xy,
                z: xz,
            },
            y_axis: Vector3 {
                x: yx,
                y: yy,
                z: yz,
            },
            z_axis: Vector3 {
                x: zx,
                y: zy,
                z: zz,
            },
        },
        translation: Vector3 { x, y, z },
    }
});
flat!(PlanarAffine, [xx, xy, yx, yy, x, y], {
    PlanarAffine {
        matrix2: Matrix2 {
            x_axis: Vector2 { x: xx, y: xy },
            y_axis: Vector2 { x: yx, y: yy },
        },
        translation: Vector2 { x, y },
    }
});

macro_rules! as_plain {
    ($($name:ident = $plain:ident),+) => {$(
        impl Serialize for $name {
            fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
                $plain::from(*self).serialize(serializer)
            }
        }

        impl<'de> Deserialize<'de> for $name {
            fn deserialize<D: Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
                $plain::deserialize(deserializer).map(Self::from)
            }
        }
    )+};
}

as_plain!(Vec3A = Vec3, Mat3A = Mat3, Affine3A = Affine3);
