//! The buffers that SSAO reads.

use super::formula::{self, Params};
use super::{Error, LANES, lanes};
use crate::{Vec2, Vec3};

/// A view of the scene, with one value per pixel, row after row.
///
/// Positions and unit normals are in view space. A position is sky unless it lies strictly between the near and
/// far planes, so a buffer cleared to zero or NaN is sky. Depths are as a depth buffer holds them, from 0 to 1,
/// and the value of the far plane is sky.
///
/// ```
/// use isoquat_math::ssao::GBuffer;
///
/// let (front, back) = ([0.5; 64], [0.6; 64]);
/// let gbuffer = GBuffer::from_depths(&front).with_back_depths(&back);
/// ```
#[derive(Clone, Copy, Debug)]
#[must_use]
pub struct GBuffer<'a> {
    pub(super) front: Layer<'a>,
    pub(super) normals: Option<&'a [Vec3]>,
    pub(super) back: Option<Layer<'a>>,
}

impl<'a> GBuffer<'a> {
    /// The classic input.
    pub const fn from_positions(positions: &'a [Vec3], normals: &'a [Vec3]) -> Self {
        Self {
            front: Layer::Positions(positions),
            normals: Some(normals),
            back: None,
        }
    }

    /// A depth buffer alone. Normals then come from neighbouring depths, so curved surfaces look faceted.
    pub const fn from_depths(depths: &'a [f32]) -> Self {
        Self {
            front: Layer::Depths(depths),
            normals: None,
            back: None,
        }
    }

    /// This with normals.
    pub const fn with_normals(self, normals: &'a [Vec3]) -> Self {
        Self {
            normals: Some(normals),
            ..self
        }
    }

    /// This with the positions of the nearest back faces.
    pub const fn with_back_positions(self, positions: &'a [Vec3]) -> Self {
        Self {
            back: Some(Layer::Positions(positions)),
            ..self
        }
    }

    /// This with the depths of the nearest back faces.
    pub const fn with_back_depths(self, depths: &'a [f32]) -> Self {
        Self {
            back: Some(Layer::Depths(depths)),
            ..self
        }
    }

    pub(super) fn check_lengths(&self, pixels: usize) -> Result<(), Error> {
        self.front.check_length(["positions", "depths"], pixels)?;
        self.normals.map_or(Ok(()), |normals| {
            Error::check_length("normals", pixels, normals.len())
        })?;
        self.back.map_or(Ok(()), |back| {
            back.check_length(["back positions", "back depths"], pixels)
        })
    }
}

/// The front or the back faces.
#[derive(Clone, Copy, Debug)]
pub(super) enum Layer<'a> {
    Positions(&'a [Vec3]),
    Depths(&'a [f32]),
}

/// A vector for each lane, stored by coordinate.
#[derive(Clone, Copy)]
pub(super) struct Vectors([[f32; LANES]; 3]);

impl Vectors {
    #[inline(always)]
    pub(super) fn from_fn(mut vector: impl FnMut(usize) -> Vec3) -> Self {
        let [mut x, mut y, mut z] = [[0.0; LANES]; 3];
        for lane in 0..LANES {
            [x[lane], y[lane], z[lane]] = vector(lane).to_array();
        }
        Self([x, y, z])
    }

    #[inline(always)]
    pub(super) fn at(&self, lane: usize) -> Vec3 {
        Vec3::new(self.0[0][lane], self.0[1][lane], self.0[2][lane])
    }
}

/// A texel of the image for each lane.
pub(super) struct Texels {
    x: [f32; LANES],
    y: [f32; LANES],
    index: [u32; LANES],
}

impl Texels {
    #[inline(always)]
    pub(super) fn from_fn(width: usize, mut texel: impl FnMut(usize) -> Vec2) -> Self {
        // `as u32` saturates, which does not vectorise. Adding 2^23 leaves a whole number in the low bits.
        let integer = |whole: f32| (whole + 8_388_608.0).to_bits() & 0xffff;
        let mut texels = Self {
            x: [0.0; LANES],
            y: [0.0; LANES],
            index: [0; LANES],
        };
        for lane in 0..LANES {
            let Vec2 { x, y } = texel(lane);
            (texels.x[lane], texels.y[lane]) = (x, y);
            texels.index[lane] = integer(y) * width as u32 + integer(x);
        }
        texels
    }

    #[inline(always)]
    pub(super) fn at(&self, lane: usize) -> Vec2 {
        Vec2::new(self.x[lane], self.y[lane])
    }

    #[inline(always)]
    pub(super) fn gather(&self, vectors: &[Vec3]) -> Vectors {
        Vectors::from_fn(
            #[inline(always)]
            |lane| fetch(vectors, self.index[lane] as usize),
        )
    }
}

/// `values[index]`, with no path that panics. The lengths have been checked.
#[inline(always)]
pub(super) fn fetch<V: Copy + Default>(values: &[V], index: usize) -> V {
    values.get(index).copied().unwrap_or_default()
}

impl Layer<'_> {
    fn check_length(
        self,
        [positions, depths]: [&'static str; 2],
        pixels: usize,
    ) -> Result<(), Error> {
        match self {
            Self::Positions(values) => Error::check_length(positions, pixels, values.len()),
            Self::Depths(values) => Error::check_length(depths, pixels, values.len()),
        }
    }

    #[inline(always)]
    pub(super) fn positions(self, params: &Params<f32>, texels: &Texels) -> Vectors {
        match self {
            Self::Positions(positions) => texels.gather(positions),
            Self::Depths(_) => {
                let depths: [f32; LANES] = self.depths(
                    params,
                    #[inline(always)]
                    |lane| texels.index[lane] as usize,
                );
                Vectors::from_fn(
                    #[inline(always)]
                    |lane| {
                        formula::position(params.lens, params.view, texels.at(lane), depths[lane])
                    },
                )
            }
        }
    }

    /// The view depth at the `index` of each lane.
    #[inline(always)]
    pub(super) fn depths<const N: usize>(
        self,
        params: &Params<f32>,
        index: impl Fn(usize) -> usize,
    ) -> [f32; N] {
        match self {
            Self::Positions(positions) => lanes(
                #[inline(always)]
                |lane| formula::depth_of(params.view, fetch(positions, index(lane))),
            ),
            Self::Depths(depths) => {
                let stored: [f32; N] = lanes(
                    #[inline(always)]
                    |lane| fetch(depths, index(lane)),
                );
                lanes(
                    #[inline(always)]
                    |lane| {
                        formula::linear_depth(
                            params.depth_map,
                            params.view,
                            params.image,
                            stored[lane],
                        )
                    },
                )
            }
        }
    }
}
