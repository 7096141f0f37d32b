//! What a GPU's blend unit computes.

use crate::{Real, Select, Vector4};

/// One of OpenGL's blend factors.
///
/// ```
/// use isoquat_math::Vec4;
/// use isoquat_math::shading::{BlendFactor, blend};
///
/// let (source, destination) = (Vec4::splat(0.5), Vec4::new(1.0, 0.5, 0.0, 1.0));
/// let weights = |factor: BlendFactor| factor.weights(source, destination, Vec4::ZERO);
/// let multiplied = blend(source, destination, weights(BlendFactor::Dst), weights(BlendFactor::Zero));
/// assert_eq!(multiplied, Vec4::new(0.5, 0.25, 0.0, 0.5));
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[non_exhaustive]
pub enum BlendFactor {
    /// 0.
    Zero = 0,
    /// 1.
    One = 1,
    /// The source.
    Src = 2,
    /// 1 minus the source.
    OneMinusSrc = 3,
    /// The source's alpha.
    SrcAlpha = 4,
    /// 1 minus the source's alpha.
    OneMinusSrcAlpha = 5,
    /// The destination.
    Dst = 6,
    /// 1 minus the destination.
    OneMinusDst = 7,
    /// The destination's alpha.
    DstAlpha = 8,
    /// 1 minus the destination's alpha.
    OneMinusDstAlpha = 9,
    /// The constant colour.
    Constant = 10,
    /// 1 minus the constant colour.
    OneMinusConstant = 11,
    /// The constant colour's alpha.
    ConstantAlpha = 12,
    /// 1 minus the constant colour's alpha.
    OneMinusConstantAlpha = 13,
    /// `min(source alpha, 1 - destination alpha)` for colour, and 1 for alpha.
    SrcAlphaSaturated = 14,
}

impl BlendFactor {
    /// Every factor, in the order of its [`code`](Self::code).
    pub const ALL: &[Self] = &[
        Self::Zero,
        Self::One,
        Self::Src,
        Self::OneMinusSrc,
        Self::SrcAlpha,
        Self::OneMinusSrcAlpha,
        Self::Dst,
        Self::OneMinusDst,
        Self::DstAlpha,
        Self::OneMinusDstAlpha,
        Self::Constant,
        Self::OneMinusConstant,
        Self::ConstantAlpha,
        Self::OneMinusConstantAlpha,
        Self::SrcAlphaSaturated,
    ];

    /// The number that stands for this factor in [`blend_factor`], and so in a shader.
    #[inline(always)]
    pub fn code<T: Real>(self) -> T {
        T::from_f32((self as u8).into())
    }

    /// The weight of each channel, for [`blend`]. `constant` is the colour of `glBlendColor`.
    #[inline(always)]
    pub fn weights<T: Real>(
        self,
        source: Vector4<T>,
        destination: Vector4<T>,
        constant: Vector4<T>,
    ) -> Vector4<T> {
        blend_factor(self.code(), source, destination, constant)
    }
}

/// [`BlendFactor::weights`] for the factor with this [`code`](BlendFactor::code). Any other number gives zero.
#[inline(always)]
pub fn blend_factor<T: Real>(
    code: T,
    source: Vector4<T>,
    destination: Vector4<T>,
    constant: Vector4<T>,
) -> Vector4<T> {
    announce!("shading_blend_factor");
    use BlendFactor::*;
    let saturated = Vector4::splat(source.w.min(T::ONE - destination.w)).with_w(T::ONE);
    let mut weights = Vector4::select_parts(
        code.cmpeq(SrcAlphaSaturated.code()),
        saturated,
        Vector4::ZERO,
    );
    let mut is_inverse = code.cmpeq(One.code());
    for (plain, inverse, value) in [
        (Src, OneMinusSrc, source),
        (SrcAlpha, OneMinusSrcAlpha, Vector4::splat(source.w)),
        (Dst, OneMinusDst, destination),
        (DstAlpha, OneMinusDstAlpha, Vector4::splat(destination.w)),
        (Constant, OneMinusConstant, constant),
        (
            ConstantAlpha,
            OneMinusConstantAlpha,
            Vector4::splat(constant.w),
        ),
    ] {
        let inverts = code.cmpeq(inverse.code());
        name!(inverts, weights);
        weights = Vector4::select_parts(code.cmpeq(plain.code()) | inverts, value, weights);
        is_inverse = is_inverse | inverts;
    }
    Vector4::select_parts(is_inverse, Vector4::ONE - weights, weights)
}

/// `source * source_factor + destination * destination_factor`.
///
/// A float target keeps this as it is. For a fixed-point one, [`saturate`](Vector4::saturate) it.
#[inline(always)]
pub fn blend<T: Real>(
    source: Vector4<T>,
    destination: Vector4<T>,
    source_factor: Vector4<T>,
    destination_factor: Vector4<T>,
) -> Vector4<T> {
    announce!("shading_blend");
    source * source_factor + destination * destination_factor
}

/// The blend with factors `One` and `Zero`: the source.
#[inline(always)]
pub fn blend_replace<T: Real>(source: Vector4<T>, _destination: Vector4<T>) -> Vector4<T> {
    announce!("shading_blend_replace");
    source
}

/// The blend with factors `SrcAlpha` and `OneMinusSrcAlpha`, on alpha too, as `glBlendFunc` sets it.
#[inline]
pub fn blend_alpha<T: Real>(source: Vector4<T>, destination: Vector4<T>) -> Vector4<T> {
    announce!("shading_blend_alpha");
    blend(
        source,
        destination,
        Vector4::splat(source.w),
        Vector4::splat(T::ONE - source.w),
    )
}

/// The blend with factors `One` and `OneMinusSrcAlpha`, for a source whose colour already holds its alpha.
#[inline]
pub fn blend_premultiplied<T: Real>(source: Vector4<T>, destination: Vector4<T>) -> Vector4<T> {
    announce!("shading_blend_premultiplied");
    source + destination * (T::ONE - source.w)
}

/// The blend with factors `One` and `One`.
#[inline]
pub fn blend_additive<T: Real>(source: Vector4<T>, destination: Vector4<T>) -> Vector4<T> {
    announce!("shading_blend_additive");
    source + destination
}
