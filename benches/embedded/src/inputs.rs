//! The same arguments for every library, made with no help from any.

use core::array::from_fn;

pub struct Inputs {
    pub from: [f32; 4],
    pub to: [f32; 4],
    pub t: f32,
    pub angles: [f32; 3],
    /// Affine, and invertible.
    pub matrix: [f32; 16],
    pub projection: [f32; 16],
    pub point: [f32; 2],
    pub pixel: [i32; 2],
}

/// A number from -1 to 1.
fn signed(state: &mut u32) -> f32 {
    *state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
    *state as i32 as f32 / 2_147_483_648.0
}

/// A unit quaternion, by stereographic projection.
fn rotation(state: &mut u32) -> [f32; 4] {
    let [x, y, z] = from_fn(|_| signed(state));
    let square = x * x + y * y + z * z;
    [x + x, y + y, z + z, 1.0 - square].map(|part| part / (1.0 + square))
}

impl Inputs {
    #[inline(never)]
    pub fn next(state: &mut u32) -> Self {
        let point = [160.0, 120.0].map(|middle| middle + middle * signed(state));
        Self {
            from: rotation(state),
            to: rotation(state),
            t: signed(state).abs(),
            angles: from_fn(|_| signed(state) * core::f32::consts::PI),
            matrix: from_fn(|index| match index {
                3 | 7 | 11 => 0.0,
                15 => 1.0,
                0 | 5 | 10 => 4.0 + signed(state),
                _ => signed(state),
            }),
            projection: from_fn(|index| match index {
                0 | 5 => 2.0 + signed(state),
                10 => -1.001,
                11 => -1.0,
                14 => -0.1001,
                _ => 0.0,
            }),
            point,
            pixel: point.map(|coordinate| coordinate as i32),
        }
    }
}
