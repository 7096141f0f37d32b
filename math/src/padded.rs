//! `Vec3` and `Mat3` as uniform and storage buffers lay them out.

use crate::{Mat3, Vec3};

/// A [`Vec3`] in 16 aligned bytes, as an element of `array<vec3f>` is.
///
/// With the `bytemuck` feature it is `Pod`. In a struct, WGSL packs a following `f32` into the last four
/// bytes: give the member `@size(16)` there, or use a plain `Vec3` and that `f32` here.
///
/// ```
/// use isoquat_math::{PaddedVec3, Vec3};
///
/// let lights = [Vec3::X, Vec3::Y].map(PaddedVec3::from);
/// assert_eq!(size_of_val(&lights), 32);
/// assert_eq!(Vec3::from(lights[1]), Vec3::Y);
/// ```
#[derive(Clone, Copy, Debug, Default)]
#[repr(C, align(16))]
pub struct PaddedVec3 {
    /// The vector.
    pub value: Vec3,
    padding: u32,
}

impl PaddedVec3 {
    /// The vector, followed by four zero bytes.
    #[inline]
    pub const fn new(value: Vec3) -> Self {
        Self { value, padding: 0 }
    }
}

/// The padding is ignored, since a shader may leave anything there.
impl PartialEq for PaddedVec3 {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.value == other.value
    }
}

impl From<Vec3> for PaddedVec3 {
    #[inline]
    fn from(value: Vec3) -> Self {
        Self::new(value)
    }
}

impl From<PaddedVec3> for Vec3 {
    #[inline]
    fn from(padded: PaddedVec3) -> Self {
        padded.value
    }
}

/// A [`Mat3`] in 48 aligned bytes, as a `mat3x3f` is. With the `bytemuck` feature it is `Pod`.
///
/// ```
/// use isoquat_math::{Mat3, Mat4, PaddedMat3};
///
/// let normal_matrix = PaddedMat3::from(Mat4::IDENTITY.normal_matrix());
/// assert_eq!(size_of_val(&normal_matrix), 48);
/// assert_eq!(Mat3::from(normal_matrix), Mat3::IDENTITY);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
#[repr(C)]
pub struct PaddedMat3 {
    /// The columns.
    pub columns: [PaddedVec3; 3],
}

impl PaddedMat3 {
    /// The matrix, with four zero bytes after each column.
    #[inline]
    pub const fn new(matrix: Mat3) -> Self {
        let Mat3 {
            x_axis,
            y_axis,
            z_axis,
        } = matrix;
        Self {
            columns: [
                PaddedVec3::new(x_axis),
                PaddedVec3::new(y_axis),
                PaddedVec3::new(z_axis),
            ],
        }
    }
}

impl Default for PaddedMat3 {
    #[inline]
    fn default() -> Self {
        Self::new(Mat3::IDENTITY)
    }
}

impl From<Mat3> for PaddedMat3 {
    #[inline]
    fn from(matrix: Mat3) -> Self {
        Self::new(matrix)
    }
}

impl From<PaddedMat3> for Mat3 {
    #[inline]
    fn from(PaddedMat3 { columns: [x, y, z] }: PaddedMat3) -> Self {
        Self::from_cols(x.value, y.value, z.value)
    }
}
