//! Normals from the texels of a normal map.

use crate::{Matrix3, Real, Vector3, Vector4};

#[inline(always)]
fn expand<T: Real>(rgb: Vector3<T>) -> Vector3<T> {
    rgb * T::TWO - Vector3::ONE
}

/// `normalize(2 * rgb - 1)`. Mid-grey has no direction, and gives +z.
#[inline]
pub fn decode_normal<T: Real>(rgb: Vector3<T>) -> Vector3<T> {
    announce!("shading_decode_normal");
    expand(rgb).normalize_or(Vector3::Z)
}

/// The unit normal from an object-space map, after a [normal matrix](crate::Matrix4::normal_matrix).
///
/// It is +z if there is no direction.
#[inline]
pub fn object_space_normal<T: Real>(rgb: Vector3<T>, normal_matrix: &Matrix3<T>) -> Vector3<T> {
    announce!("shading_object_space_normal");
    (normal_matrix * expand(rgb)).normalize_or(Vector3::Z)
}

/// The unit normal from a tangent-space map, in the space of the interpolated `normal` and `tangent`.
///
/// As in glTF, the bitangent is `cross(normal, tangent.xyz) * tangent.w`, where `w` is 1 or -1. The frame is
/// used as it comes, which is what MikkTSpace bakers assume. The result is `normal` if there is no direction.
#[inline]
pub fn tangent_space_normal<T: Real>(
    rgb: Vector3<T>,
    normal: Vector3<T>,
    tangent: Vector4<T>,
) -> Vector3<T> {
    announce!("shading_tangent_space_normal");
    let bitangent = normal.cross(tangent.truncate()) * tangent.w;
    name!(bitangent);
    (Matrix3::from_cols(tangent.truncate(), bitangent, normal) * expand(rgb)).normalize_or(normal)
}
