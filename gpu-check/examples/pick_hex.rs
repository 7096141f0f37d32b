//! Finds the hex under the mouse in a 3D view, with `isoquat-math` and `isoquat-tiles`.
//!
//! `cargo run --example pick_hex -- 500 250` picks at that pixel of an 800×600 window, and draws the view.

use std::process::ExitCode;

use isoquat_math::{Clip, Mat4, Plane, Vec2, Vec3, Viewport};
use isoquat_tiles::{FloatLayout, Hex, Orientation};

const WINDOW: Viewport = Viewport::new(Vec2::ZERO, Vec2::new(800.0, 600.0));
const GROUND: Plane = Plane::new(Vec3::Y, 0.0);
const MAP_RADIUS: u32 = 3;

fn hex_under(
    mouse: Vec2,
    view: &Mat4,
    projection: &Mat4,
    layout: &FloatLayout<Hex>,
) -> Option<Hex> {
    let ray = WINDOW.ray(mouse, view, projection, Clip::WEBGPU);
    let point = ray.at(ray.intersect_plane(GROUND)?);
    // The map's y points down the screen, which on the ground is z.
    let hex = layout.checked_pick([point.x, point.z])?;
    (hex.distance(Hex::ZERO) <= MAP_RADIUS).then_some(hex)
}

fn main() -> ExitCode {
    let numbers: Result<Vec<f32>, _> = std::env::args().skip(1).map(|word| word.parse()).collect();
    let mouse = match numbers.as_deref() {
        Ok([]) => Vec2::new(500.0, 250.0),
        Ok(&[x, y]) if x.is_finite() && y.is_finite() => Vec2::new(x, y),
        _ => {
            eprintln!("usage: pick_hex [X Y], a pixel of an 800×600 window");
            return ExitCode::from(2);
        }
    };
    let layout = FloatLayout::hex(Orientation::Pointy, 1.0).expect("the radius is positive");
    let view = Mat4::look_at_rh(Vec3::new(0.0, 9.0, 9.0), Vec3::ZERO, Vec3::Y);
    let projection = Mat4::perspective(0.8, WINDOW.aspect_ratio(), 0.1, 100.0, Clip::WEBGPU);

    let picked = hex_under(mouse, &view, &projection, &layout);
    for row in 0..30 {
        let shade = |column| {
            let pixel = Vec2::new(column as f32 + 0.5, row as f32 + 0.5) * Vec2::new(10.0, 20.0);
            match hex_under(pixel, &view, &projection, &layout) {
                None => ' ',
                hex if hex == picked => '@',
                Some(hex) => ['.', '-', 'o'][(hex.q - hex.r).rem_euclid(3) as usize],
            }
        };
        println!("{}", (0..80).map(shade).collect::<String>().trim_end());
    }
    match picked {
        Some(hex) => println!("{mouse} is over the hex q = {}, r = {}", hex.q, hex.r),
        None => println!("{mouse} is off the map"),
    }
    ExitCode::SUCCESS
}
