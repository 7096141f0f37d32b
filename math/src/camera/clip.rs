//! The conventions of a graphics API, as a value.

use crate::{Real, Vector4};

/// How a projection maps view space to clip space: the depth range, the direction of y and the handedness.
///
/// Each preset is right-handed, so that the camera looks along -z, and has +y up in view space.
///
/// ```
/// use isoquat_math::{Clip, Mat4, Vec3};
///
/// const CLIP: Clip = Clip::WEBGPU.reversed_depth();
/// let projection = Mat4::perspective(1.0, 16.0 / 9.0, 0.5, f32::INFINITY, CLIP);
/// assert_eq!(projection.project_point3(Vec3::new(0.0, 0.0, -0.5)).z, 1.0);
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
#[must_use]
pub struct Clip {
    depth_from_zero: bool,
    y_down: bool,
    left_handed: bool,
    reversed_depth: bool,
}

impl Clip {
    /// OpenGL and WebGL: depth from -1 to 1, and y up.
    pub const OPENGL: Self = Self {
        depth_from_zero: false,
        y_down: false,
        left_handed: false,
        reversed_depth: false,
    };
    /// WebGPU, and wgpu on every back end: depth from 0 to 1, and y up.
    pub const WEBGPU: Self = Self {
        depth_from_zero: true,
        ..Self::OPENGL
    };
    /// Direct3D, which is the same as [`WEBGPU`](Self::WEBGPU).
    pub const DIRECT3D: Self = Self::WEBGPU;
    /// Metal, which is the same as [`WEBGPU`](Self::WEBGPU).
    pub const METAL: Self = Self::WEBGPU;
    /// Vulkan: depth from 0 to 1, and y down.
    pub const VULKAN: Self = Self {
        y_down: true,
        ..Self::WEBGPU
    };

    /// This convention for a camera that looks along +z.
    #[inline]
    pub const fn left_handed(self) -> Self {
        Self {
            left_handed: true,
            ..self
        }
    }

    /// This convention with the near plane at depth 1, which spreads a float depth buffer evenly.
    #[inline]
    pub const fn reversed_depth(self) -> Self {
        Self {
            reversed_depth: true,
            ..self
        }
    }
}

/// A [`Clip`], or the four numbers that stand for one in a shader.
///
/// ```
/// use isoquat_math::{Clip, ClipSpace, Vec4};
///
/// let uniform: Vec4 = Clip::VULKAN.to_vec4();
/// assert_eq!(uniform, Vec4::new(0.0, 1.0, -1.0, -1.0));
/// ```
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a clip convention",
    note = "pass a `Clip`, such as `Clip::WEBGPU` or `Clip::OPENGL`"
)]
pub trait ClipSpace<T>: Copy {
    /// The depth of the near plane, the depth of the far plane, the clip y of the top of the view, and
    /// the view z of the direction in which the camera looks.
    fn to_vec4(self) -> Vector4<T>;
}

impl<T: Real> ClipSpace<T> for Clip {
    #[inline(always)]
    fn to_vec4(self) -> Vector4<T> {
        let lowest = if self.depth_from_zero {
            T::ZERO
        } else {
            T::NEG_ONE
        };
        let (near, far) = if self.reversed_depth {
            (T::ONE, lowest)
        } else {
            (lowest, T::ONE)
        };
        let top = if self.y_down { T::NEG_ONE } else { T::ONE };
        let forward = if self.left_handed { T::ONE } else { T::NEG_ONE };
        Vector4::new(near, far, top, forward)
    }
}

impl<T: Real> ClipSpace<T> for Vector4<T> {
    #[inline(always)]
    fn to_vec4(self) -> Self {
        self
    }
}

/// The numbers of a [`ClipSpace`], by name.
#[derive(Clone, Copy)]
pub(crate) struct Convention<T> {
    pub near_depth: T,
    pub far_depth: T,
    pub top: T,
    pub forward: T,
}

impl<T: Real> Convention<T> {
    #[inline(always)]
    pub fn of(clip: impl ClipSpace<T>) -> Self {
        let [near_depth, far_depth, top, forward] = clip.to_vec4().to_array();
        Self {
            near_depth,
            far_depth,
            top,
            forward,
        }
    }
}
