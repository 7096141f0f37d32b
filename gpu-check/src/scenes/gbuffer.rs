//! Judges a G-buffer against the camera that drew it.

use isoquat_math::Vec2;
use isoquat_scene::{Framing, Triangle};

use super::raster::Buffers;
use crate::verdict::{Interval, Tally, standing};
use crate::{Failure, Row, Verdict};

/// A rasteriser may snap vertices to a sixteenth of a pixel, which is OpenGL ES's least precision.
const SNAP_IN_PIXELS: f64 = 1.0 / 16.0;
/// One step of a 16-bit depth buffer. No API states how precisely depth is interpolated.
const DEPTH_STEP: f64 = 1.0 / 65_536.0;

/// A blank picture agrees with anything, so it is a failure.
pub(super) fn blank() -> Row {
    Row {
        verdict: Verdict::Disagrees,
        note: "The rasteriser left nearly all of the picture blank.".into(),
        ..Row::default()
    }
}

/// Whether every rasteriser has to draw some of `triangle`, judging by the pixel at its middle.
pub(super) fn must_show(triangle: &Triangle, framing: &Framing, size: [u32; 2]) -> bool {
    let size = Vec2::from_array(size.map(|side| side as f32));
    let [a, b, c] = triangle.corners.map(|corner| {
        let seen = framing.view.transform_point3(corner);
        (framing.projection.project_point3(seen).truncate() + 1.0) * 0.5 * size
    });
    let centre = ((a + b + c) / 3.0).floor() + 0.5;
    let inward = [(a, b), (b, c), (c, a)]
        .map(|(from, to)| (to - from).normalize_or_zero().perp_dot(centre - from));
    [1.0, -1.0].iter().any(|winding| {
        inward
            .iter()
            .all(|depth| f64::from(depth * winding) > 2.0 * SNAP_IN_PIXELS)
    })
}

/// Projects each drawn position on the CPU. It must land on its own pixel, at the depth that was stored.
pub(super) fn judge_gbuffer(
    tally: &mut Tally,
    framing: &Framing,
    size: [u32; 2],
    buffers: &Buffers,
) {
    let [width, height] = size.map(f64::from);
    let drawn = buffers
        .positions
        .iter()
        .zip(&buffers.depths)
        .enumerate()
        .filter(|(_, (_, depth))| **depth < 1.0);
    for (at, (&position, &depth)) in drawn {
        let (x, y) = (at % size[0] as usize, at / size[0] as usize);
        let gpu = [
            (x as f64 + 0.5) / width * 2.0 - 1.0,
            1.0 - (y as f64 + 0.5) / height * 2.0,
            depth.into(),
        ];
        let cpu = framing
            .projection
            .project_point3(position)
            .to_array()
            .map(f64::from);
        // On a face that is nearly edge-on, a move of that much is a long way in depth.
        let depth_room = DEPTH_STEP + SNAP_IN_PIXELS * f64::from(buffers.slopes[at]);
        let room = [
            SNAP_IN_PIXELS * 2.0 / width,
            SNAP_IN_PIXELS * 2.0 / height,
            depth_room,
        ];
        let allowed = [0, 1, 2].map(|axis| Interval::around(cpu[axis], room[axis]));
        tally.add(
            standing(&allowed, &cpu, &gpu),
            false,
            [&cpu, &gpu],
            &allowed,
            |_| Failure {
                case: at as u64,
                cause: "the rasteriser drew this position somewhere else".into(),
                input: format!("{position} at ({x}, {y})"),
                cpu: format!("{:?}", cpu.map(|value| value as f32)),
                gpu: format!("{:?}", gpu.map(|value| value as f32)),
                interval: allowed.map(format).join(", "),
                replay: String::new(),
            },
        );
    }
}

pub(super) fn format(interval: Interval) -> String {
    format!("[{:?}, {:?}]", interval.low as f32, interval.high as f32)
}
