//! Skeletal animation with `batch`: blend two poses, walk the joints, and skin a mesh.
//!
//! The mesh is a tail of four bones, printed from the side as it curls.

use isoquat_math::{Mat4, Quat, Vec3, Vec4, batch};

const BONES: usize = 4;
const VERTICES: usize = 41;

/// Where each joint sits in its parent's space. Every bone is one unit long, along x.
const OFFSETS: [Vec3; BONES] = [Vec3::ZERO, Vec3::X, Vec3::X, Vec3::X];

/// The matrix of each joint that takes the mesh from its bind pose to `rotations`.
fn palette(rotations: &[Quat; BONES]) -> [Mat4; BONES] {
    let mut joints = [Mat4::IDENTITY; BONES];
    batch::compose_transforms(&[Vec3::ONE; BONES], rotations, &OFFSETS, &mut joints);
    for child in 1..BONES {
        joints[child] = joints[child - 1] * joints[child];
    }
    let inverse_bind: [Mat4; BONES] =
        std::array::from_fn(|bone| Mat4::from_translation(Vec3::NEG_X * bone as f32));
    let mut palette = [Mat4::IDENTITY; BONES];
    batch::mul_mat4s(&joints, &inverse_bind, &mut palette);
    palette
}

/// A vertex follows the two bones whose middles it lies between.
fn influences(point: Vec3) -> ([u16; 4], Vec4) {
    let along = (point.x - 0.5).clamp(0.0, BONES as f32 - 1.0);
    let first = (along as u16).min(BONES as u16 - 2);
    let blend = along - f32::from(first);
    (
        [first, first + 1, 0, 0],
        Vec4::new(1.0 - blend, blend, 0.0, 0.0),
    )
}

fn main() {
    let mesh: [Vec3; VERTICES] = std::array::from_fn(|index| Vec3::X * (index as f32 / 10.0));
    let (joints, weights): (Vec<_>, Vec<_>) = mesh.into_iter().map(influences).unzip();
    let (straight, curled) = ([Quat::IDENTITY; BONES], [Quat::from_rotation_z(0.7); BONES]);

    let mut canvas = [[' '; 56]; 16];
    for (frame, t) in ('0'..).zip([0.0, 0.25, 0.5, 0.75, 1.0]) {
        let mut pose = straight;
        batch::slerp(&straight, &curled, t, &mut pose);
        let mut skinned = mesh;
        batch::skin_points(&palette(&pose), &joints, &weights, &mesh, &mut skinned);
        for point in skinned {
            canvas[15 - (point.y * 4.5).round() as usize]
                [(point.x * 10.0 + 10.0).round() as usize] = frame;
        }
        println!("frame {frame}: the tip is at {:.3}", skinned[VERTICES - 1]);
    }
    for row in canvas {
        println!("{}", String::from_iter(row).trim_end());
    }
}
