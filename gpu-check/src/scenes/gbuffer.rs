//! Judges a G-buffer against the camera that drew it.

use super::raster::{Buffers, Stage};
use crate::Failure;
use crate::verdict::{Interval, Tally, standing};

/// A rasteriser may snap vertices to a sixteenth of a pixel, which is OpenGL ES's least precision.
const SNAP_IN_PIXELS: f64 = 1.0 / 16.0;
/// One step of a 16-bit depth buffer. No API states how precisely depth is interpolated.
const DEPTH_STEP: f64 = 1.0 / 65_536.0;

/// Projects each drawn position on the CPU. It must land on its own pixel, at the depth that was stored.
pub(super) fn judge_gbuffer(tally: &mut Tally, stage: &Stage, buffers: &Buffers) {
    let [width, height] = stage.size.map(f64::from);
    let drawn = buffers
        .positions
        .iter()
        .zip(&buffers.depths)
        .enumerate()
        .filter(|(_, (_, depth))| **depth < 1.0);
    for (at, (&position, &depth)) in drawn {
        let (x, y) = (at % stage.size[0] as usize, at / stage.size[0] as usize);
        let gpu = [
            (x as f64 + 0.5) / width * 2.0 - 1.0,
            1.0 - (y as f64 + 0.5) / height * 2.0,
            depth.into(),
        ];
        let cpu = stage
            .framing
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
