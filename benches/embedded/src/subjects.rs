//! Each operation, as a user of each library would write it.

use isoquat_math::{Clip, EulerRot, Mat4, Quat, Vec2, Viewport};
use isoquat_tiles::{HexLayout, IsoLayout, Stagger};

use crate::inputs::Inputs;

const HEXES: HexLayout = match HexLayout::new(40, 40, 20, Stagger::OddRows) {
    Ok(layout) => layout,
    Err(_) => panic!("the tile size is out of range"),
};
const RHOMBI: IsoLayout = match IsoLayout::pixel_art(40, 21, Stagger::OddRows) {
    Ok(layout) => layout,
    Err(_) => panic!("the tile size is out of range"),
};
const SCREEN: [f32; 2] = [320.0, 240.0];

#[inline(always)]
fn put<const N: usize>(out: &mut [f32; 16], values: impl Into<[f32; N]>) {
    out[..N].copy_from_slice(&values.into());
}

#[inline(always)]
fn put_cell(out: &mut [f32; 16], cell: [i32; 2]) {
    put(
        out,
        cell.map(|coordinate| f32::from_bits(coordinate as u32)),
    );
}

#[inline(always)]
pub fn run(subject: &str, inputs: &Inputs, out: &mut [f32; 16]) {
    let Inputs {
        from,
        to,
        t,
        angles: [a, b, c],
        matrix,
        projection,
        point,
        pixel,
    } = inputs;
    match subject {
        "nothing" => {}
        "slerp isoquat" => put(
            out,
            Quat::from_array(*from).slerp(Quat::from_array(*to), *t),
        ),
        "slerp glam" => put(
            out,
            glam::Quat::from_array(*from).slerp(glam::Quat::from_array(*to), *t),
        ),
        "from_euler isoquat" => put(out, Quat::from_euler(EulerRot::ZYX, *a, *b, *c)),
        "from_euler glam" => put(out, glam::Quat::from_euler(glam::EulerRot::ZYX, *a, *b, *c)),
        "to_euler isoquat" => put(out, Quat::from_array(*from).to_euler(EulerRot::ZYX)),
        "to_euler glam" => put(
            out,
            glam::Quat::from_array(*from).to_euler(glam::EulerRot::ZYX),
        ),
        "to_euler micromath" => put(
            out,
            micromath::Quaternion::new(from[3], from[0], from[1], from[2]).to_euler(),
        ),
        "inverse isoquat" => put(out, Mat4::from_cols_array(matrix).inverse().to_cols_array()),
        "inverse glam" => put(
            out,
            glam::Mat4::from_cols_array(matrix)
                .inverse()
                .to_cols_array(),
        ),
        "ray isoquat" => {
            let (view, projection) = (
                Mat4::from_cols_array(matrix),
                Mat4::from_cols_array(projection),
            );
            let ray = Viewport::from_size(SCREEN.into()).ray(
                Vec2::from(*point),
                &view,
                &projection,
                Clip::WEBGPU,
            );
            put_ray(out, ray.origin.into(), ray.direction.into());
        }
        // glam has no such function. This is the usual recipe.
        "ray glam" => {
            let inverse = (glam::Mat4::from_cols_array(projection)
                * glam::Mat4::from_cols_array(matrix))
            .inverse();
            let (x, y) = (
                point[0] * (2.0 / SCREEN[0]) - 1.0,
                1.0 - point[1] * (2.0 / SCREEN[1]),
            );
            let near = inverse.project_point3(glam::vec3(x, y, 0.0));
            let far = inverse.project_point3(glam::vec3(x, y, 1.0));
            put_ray(out, near.into(), (far - near).normalize().into());
        }
        "hex_pick isoquat" => put_cell(out, HEXES.pick((*pixel).into()).into()),
        "iso_pick isoquat" => put_cell(out, RHOMBI.pick((*pixel).into()).into()),
        _ => panic!("there is no such subject"),
    }
}

#[inline(always)]
fn put_ray(out: &mut [f32; 16], [x, y, z]: [f32; 3], [dx, dy, dz]: [f32; 3]) {
    put(out, [x, y, z, dx, dy, dz]);
}
