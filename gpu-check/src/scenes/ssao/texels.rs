//! The textures of a frame, as the evaluator reads them.

use isoquat_math::{Vec2, Vec3};
use isoquat_wgsl_check::Bindings;

use crate::scenes::raster::Buffers;

/// What each texture that a kernel names holds.
#[derive(Clone, Copy)]
pub(super) struct Texels<'a> {
    pub buffers: &'a Buffers,
    pub width: usize,
    pub reads_depth: bool,
    /// The occlusion and depth from the pass before, and the width of that picture.
    pub computed: (&'a [Vec2], usize),
}

impl Bindings for Texels<'_> {
    fn read(&mut self, name: &str, keys: &[f64], numbers: &mut [f64]) -> bool {
        let (&[x, y, _], buffers) = (keys, self.buffers) else {
            return false;
        };
        let at = |width: usize| y as usize * width + x as usize;
        let stored = |depths: &[f32]| depths.get(at(self.width)).map(|&depth| Vec3::X * depth);
        let texel = match (name, self.reads_depth) {
            ("front[]", true) => stored(&buffers.depths),
            ("back[]", true) => stored(&buffers.back_depths),
            ("front[]", false) => buffers.positions.get(at(self.width)).copied(),
            ("back[]", false) => buffers.back_positions.get(at(self.width)).copied(),
            ("normals[]", _) => buffers.normals.get(at(self.width)).copied(),
            ("computed[]", _) => self
                .computed
                .0
                .get(at(self.computed.1))
                .map(|texel| texel.extend(0.0)),
            _ => None,
        };
        texel
            .map(|texel| numbers.copy_from_slice(&texel.extend(0.0).to_array().map(f64::from)))
            .is_some()
    }
}
