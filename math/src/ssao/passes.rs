//! The passes of a frame, whole or by rows.

use core::ops::Range;

use super::formula::Params;
use super::{Error, GBuffer, Settings, filter, taps};
use crate::{Clip, Mat4, Vec2};

/// SSAO for one camera, image size and set of [`Settings`]. It is cheap to make each frame.
///
/// [`render`](Self::render) does a whole frame. To use threads, give each some rows of one pass at a time:
///
/// ```
/// use isoquat_math::ssao::{GBuffer, Preset, Settings, Ssao};
/// use isoquat_math::{Clip, Mat4};
///
/// let projection = Mat4::perspective(1.0, 1.0, 0.1, 100.0, Clip::WEBGPU);
/// let ssao = Ssao::new(&Settings::new(Preset::Medium, 0.5), &projection, Clip::WEBGPU, 64, 64)?;
/// let (depths, mut occlusion) = ([0.9; 64 * 64], [1.0; 64 * 64]);
/// let gbuffer = GBuffer::from_depths(&depths);
/// std::thread::scope(|scope| {
///     for (band, out) in occlusion.chunks_mut(16 * 64).enumerate() {
///         scope.spawn(move || ssao.occlusion_rows(&gbuffer, band * 16..band * 16 + 16, out).unwrap());
///     }
/// });
/// assert_eq!(occlusion, [0.0; 64 * 64]);
/// # Ok::<(), isoquat_math::ssao::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Ssao {
    pub(super) params: Params<f32>,
    pub(super) width: usize,
    height: usize,
    /// Texels from one computed pixel to the next.
    pub(super) stride: usize,
    pub(super) back_faces: bool,
    pub(super) has_depth_steps: bool,
    blur: bool,
}

impl Ssao {
    /// The most pixels along a side of the image.
    pub const MAX_SIDE: usize = 16_384;

    /// Prepares for a G-buffer of `width` by `height` pixels that was drawn with `projection`.
    ///
    /// The projection may be off-centre, reversed or infinite, but not sheared or turned.
    ///
    /// # Errors
    ///
    /// If a setting, the projection or the size is out of range.
    pub fn new(
        settings: &Settings,
        projection: &Mat4,
        clip: Clip,
        width: usize,
        height: usize,
    ) -> Result<Self, Error> {
        settings.validate()?;
        if ![width, height]
            .iter()
            .all(|side| (1..=Self::MAX_SIDE).contains(side))
        {
            return Err(Error::ImageSize);
        }
        Ok(Self {
            params: Params::new(
                settings,
                projection,
                clip,
                Vec2::new(width as f32, height as f32),
            )?,
            width,
            height,
            stride: 1 + usize::from(settings.half_resolution),
            back_faces: settings.back_faces,
            has_depth_steps: settings.depth_bits.is_some(),
            blur: settings.blur,
        })
    }

    /// The width and height at which occlusion is computed and blurred: the image's, or half that, rounded up.
    #[inline]
    pub const fn working_size(&self) -> (usize, usize) {
        if self.stride == 1 {
            (self.width, self.height)
        } else {
            (self.width.div_ceil(2), self.height.div_ceil(2))
        }
    }

    /// The length of the scratch buffer that [`render`](Self::render) needs. It is 0 with a single pass.
    pub const fn scratch_len(&self) -> usize {
        self.working_len() * (self.blur as usize + self.stride - 1)
    }

    const fn working_len(&self) -> usize {
        let (width, height) = self.working_size();
        width * height
    }

    /// The contents of a uniform buffer of the WGSL type `SsaoParams`.
    pub fn uniform(&self) -> [[f32; 4]; 7] {
        let Params {
            lens,
            depth_map,
            view,
            image,
            look,
            radii,
            counts,
        } = self.params;
        [lens, depth_map, view, image, look, radii, counts].map(|field| field.to_array())
    }

    /// Runs every pass that the settings ask for, and writes a value for each pixel to `out`.
    ///
    /// # Errors
    ///
    /// If `scratch` is shorter than [`scratch_len`](Self::scratch_len), another buffer is not the size of the
    /// image, or back faces are missing.
    pub fn render(
        &self,
        gbuffer: &GBuffer,
        scratch: &mut [f32],
        out: &mut [f32],
    ) -> Result<(), Error> {
        Error::check_length("out", self.width * self.height, out.len())?;
        Error::check_length(
            "scratch",
            self.scratch_len(),
            scratch.len().min(self.scratch_len()),
        )?;
        let rows = 0..self.working_size().1;
        let mut buffers = scratch.chunks_exact_mut(self.working_len().max(1));
        let (first, second) = (
            buffers.next().unwrap_or_default(),
            buffers.next().unwrap_or_default(),
        );
        let is_half = self.stride == 2;
        if !(self.blur || is_half) {
            return self.occlusion_rows(gbuffer, rows, out);
        }
        self.occlusion_rows(gbuffer, rows.clone(), first)?;
        if !is_half {
            return self.blur_rows(gbuffer, first, rows, out);
        }
        if self.blur {
            self.blur_rows(gbuffer, first, rows, second)?;
        }
        self.upsample_rows(
            gbuffer,
            if self.blur { second } else { first },
            0..self.height,
            out,
        )
    }

    /// The first pass, for some `rows` at the [working size](Self::working_size). `out` holds just those rows.
    ///
    /// # Errors
    ///
    /// If a buffer has the wrong length, the rows are not in the image, or back faces are missing.
    pub fn occlusion_rows(
        &self,
        gbuffer: &GBuffer,
        rows: Range<usize>,
        out: &mut [f32],
    ) -> Result<(), Error> {
        gbuffer.check_lengths(self.width * self.height)?;
        if self.back_faces && gbuffer.back.is_none() {
            return Err(Error::NoBackFaces);
        }
        fill(
            self.working_size(),
            rows,
            out,
            #[inline(always)]
            |first, row| taps::occlusion_block(self, gbuffer, first, row),
        )
    }

    /// The blur, for some `rows` at the [working size](Self::working_size). `input` holds every row of the first
    /// pass, and `out` just these.
    ///
    /// # Errors
    ///
    /// If a buffer has the wrong length, or the rows are not in the image.
    pub fn blur_rows(
        &self,
        gbuffer: &GBuffer,
        input: &[f32],
        rows: Range<usize>,
        out: &mut [f32],
    ) -> Result<(), Error> {
        gbuffer.check_lengths(self.width * self.height)?;
        Error::check_length("input", self.working_len(), input.len())?;
        fill(
            self.working_size(),
            rows,
            out,
            #[inline(always)]
            |first, row| filter::blur_block(self, gbuffer.front, input, first, row),
        )
    }

    /// The step from half to full resolution, for some `rows` of the image. `input` holds every row of the pass
    /// before, and `out` just these.
    ///
    /// # Errors
    ///
    /// If a buffer has the wrong length, the rows are not in the image, or the settings are for full resolution.
    pub fn upsample_rows(
        &self,
        gbuffer: &GBuffer,
        input: &[f32],
        rows: Range<usize>,
        out: &mut [f32],
    ) -> Result<(), Error> {
        if self.stride == 1 {
            return Err(Error::Setting {
                name: "half_resolution",
                rule: "set in order to upsample",
            });
        }
        gbuffer.check_lengths(self.width * self.height)?;
        Error::check_length("input", self.working_len(), input.len())?;
        fill(
            (self.width, self.height),
            rows,
            out,
            #[inline(always)]
            |first, row| filter::upsample_block(self, gbuffer.front, input, first, row),
        )
    }
}

/// Fills `rows` of an image with blocks of pixels, given the column and row at which each begins.
fn fill<const N: usize>(
    (width, height): (usize, usize),
    rows: Range<usize>,
    out: &mut [f32],
    block: impl Fn(usize, usize) -> [f32; N],
) -> Result<(), Error> {
    if rows.start > rows.end || rows.end > height {
        return Err(Error::Rows);
    }
    Error::check_length("out", rows.len() * width, out.len())?;
    at_widest_level(
        #[inline(always)]
        || {
            for (row, line) in rows.zip(out.chunks_exact_mut(width.max(1))) {
                for (number, pixels) in line.chunks_mut(N).enumerate() {
                    for (pixel, value) in pixels.iter_mut().zip(block(number * N, row)) {
                        *pixel = value;
                    }
                }
            }
        },
    );
    Ok(())
}

/// Runs `work`, which is inlined here, with AVX2 if the CPU has it. Narrower SIMD needs no detection.
#[inline(always)]
fn at_widest_level(work: impl FnOnce()) {
    let mut waiting = Some(work);
    crate::simd::with_avx2(
        &mut waiting,
        #[inline(always)]
        |waiting| {
            if let Some(work) = waiting.take() {
                work();
            }
        },
    );
    if let Some(work) = waiting {
        work();
    }
}
