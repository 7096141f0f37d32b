//! glam's `camera` and `dcamera` functions, as calls of the views and projections here.

/// `look_at_*` and `look_to_*`, for results with a translation, and then for those without.
macro_rules! views {
    ($look_to:ident, $float:ty, placed [$($at:ident $to:ident $placed:ty),+]
     turned [$($turn_at:ident $turn_to:ident $turned:ty = $convert:path),+]) => {
        $(
            /// The view from `eye` towards `center`.
            #[inline]
            pub fn $at(eye: Vector3<$float>, center: Vector3<$float>, up: Vector3<$float>) -> $placed {
                $to(eye, center - eye, up)
            }

            /// The view from `eye` along `direction`.
            #[inline]
            pub fn $to(eye: Vector3<$float>, direction: Vector3<$float>, up: Vector3<$float>) -> $placed {
                <$placed>::$look_to(eye, direction, up)
            }
        )+
        $(
            /// The rotation of the view from `eye` towards `center`.
            #[inline]
            pub fn $turn_at(eye: Vector3<$float>, center: Vector3<$float>, up: Vector3<$float>) -> $turned {
                $turn_to(center - eye, up)
            }

            /// The rotation of the view along `direction`.
            #[inline]
            pub fn $turn_to(direction: Vector3<$float>, up: Vector3<$float>) -> $turned {
                $convert(Affine::$look_to(Vector3::ZERO, direction, up).matrix3)
            }
        )+
    };
}

macro_rules! projections {
    ($float:ty, $($api:ident $clip:expr),+) => {$(
        #[doc = concat!("Projections for `", stringify!($clip), "`.")]
        pub mod $api {
            use crate::{Clip, Matrix4};

            /// As [`Matrix4::perspective`].
            #[inline]
            pub fn perspective(fov_y: $float, aspect_ratio: $float, near: $float, far: $float) -> Matrix4<$float> {
                Matrix4::perspective(fov_y, aspect_ratio, near, far, $clip)
            }

            /// As [`Matrix4::perspective_infinite`].
            #[inline]
            pub fn perspective_infinite(fov_y: $float, aspect_ratio: $float, near: $float) -> Matrix4<$float> {
                Matrix4::perspective_infinite(fov_y, aspect_ratio, near, $clip)
            }

            /// As [`Matrix4::perspective_infinite`], with [`Clip::reversed_depth`].
            #[inline]
            pub fn perspective_infinite_reverse(fov_y: $float, aspect_ratio: $float, near: $float) -> Matrix4<$float> {
                Matrix4::perspective_infinite(fov_y, aspect_ratio, near, $clip.reversed_depth())
            }

            projections!(@volume orthographic, $float, $clip);
            projections!(@volume frustum, $float, $clip);
        }
    )+};
    (@volume $name:ident, $float:ty, $clip:expr) => {
        #[doc = concat!("As [`Matrix4::", stringify!($name), "`].")]
        #[inline]
        pub fn $name(left: $float, right: $float, bottom: $float, top: $float, near: $float, far: $float) -> Matrix4<$float> {
            Matrix4::$name(left, right, bottom, top, near, far, $clip)
        }
    };
}

macro_rules! hands {
    ($float:ty, $($views:tt)+) => {
        hands!(@one rh "-z", look_to_rh, [], $float, $($views)+);
        hands!(@one lh "+z", look_to_lh, [.left_handed()], $float, $($views)+);
    };
    (@one $hand:ident $ahead:literal, $look_to:ident, [$($mirror:tt)*], $float:ty, $($views:tt)+) => {
        #[doc = concat!("For a camera that looks along ", $ahead, ".")]
        pub mod $hand {
            #[doc = concat!("Views, as in [`Matrix4::", stringify!($look_to), "`](crate::Matrix4::", stringify!($look_to), ").")]
            pub mod view {
                use crate::{Affine, Vector3};

                views!($look_to, $float, $($views)+);
            }

            /// Projections, by graphics API.
            pub mod proj {
                projections!(
                    $float,
                    opengl Clip::OPENGL $($mirror)*,
                    vulkan Clip::VULKAN $($mirror)*,
                    directx Clip::DIRECT3D $($mirror)*
                );
            }
        }
    };
}

#[inline]
fn quaternion<T: crate::Real>(rotation: crate::Matrix3<T>) -> crate::Quaternion<T> {
    crate::Quaternion::from_mat3(&rotation)
}

/// The contents of `camera`.
pub mod single {
    hands!(f32,
        placed [
            look_at_mat4 look_to_mat4 crate::Mat4,
            look_at_affine3 look_to_affine3 crate::Affine3,
            look_at_affine3a look_to_affine3a crate::Affine3A
        ]
        turned [
            look_at_mat3 look_to_mat3 crate::Mat3 = From::from,
            look_at_mat3a look_to_mat3a crate::Mat3A = From::from,
            look_at_quat look_to_quat crate::Quat = crate::camera::paths::quaternion
        ]
    );
}

/// Views and projections in `f64`, under glam's names.
pub mod dcamera {
    hands!(f64,
        placed [look_at_mat4 look_to_mat4 crate::DMat4, look_at_affine3 look_to_affine3 crate::DAffine3]
        turned [
            look_at_mat3 look_to_mat3 crate::DMat3 = From::from,
            look_at_quat look_to_quat crate::DQuat = crate::camera::paths::quaternion
        ]
    );
}
