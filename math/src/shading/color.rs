//! sRGB, and tinting through a mask.

use crate::{Real, Vector3};

/// Decodes an sRGB colour. Values above 1 continue the curve, and values below 0 its straight foot.
#[inline]
pub fn srgb_to_linear<T: Real>(color: Vector3<T>) -> Vector3<T> {
    announce!("shading_srgb_to_linear");
    let knee = T::from_f64(0.04045);
    color.map(|channel| {
        T::choose(
            channel.cmple(knee),
            || channel * T::from_f64(1.0 / 12.92),
            || {
                // Written from 1, so that white stays exactly white.
                let base = (channel.max(knee) - T::ONE) * T::from_f64(1.0 / 1.055) + T::ONE;
                name!(base);
                (base.log2() * T::from_f64(2.4)).exp2()
            },
        )
    })
}

/// Encodes a colour as sRGB. Values above 1 continue the curve, and values below 0 its straight foot.
#[inline]
pub fn linear_to_srgb<T: Real>(color: Vector3<T>) -> Vector3<T> {
    announce!("shading_linear_to_srgb");
    let knee = T::from_f64(0.0031308);
    color.map(|channel| {
        T::choose(
            channel.cmple(knee),
            || channel * T::from_f64(12.92),
            || {
                let power = (channel.max(knee).log2() * T::from_f64(1.0 / 2.4)).exp2();
                name!(power);
                (power - T::ONE) * T::from_f64(1.055) + T::ONE
            },
        )
    })
}

/// `mask * color * texel + (1 - mask) * texel`: a team colour where the mask is 1.
///
/// Premultiplying a texture destroys a mask that is kept in its alpha. Use [`mask_tint_split`] first.
#[inline]
pub fn mask_tint<T: Real>(texel: Vector3<T>, color: Vector3<T>, mask: T) -> Vector3<T> {
    announce!("shading_mask_tint");
    let (tinted, plain) = mask_tint_split(texel, mask);
    mask_tint_apply(tinted, plain, color)
}

/// The part of `texel` that takes the colour, and the rest. Make both ahead of time, for [`mask_tint_apply`].
#[inline(always)]
pub fn mask_tint_split<T: Real>(texel: Vector3<T>, mask: T) -> (Vector3<T>, Vector3<T>) {
    announce!("shading_mask_tint_split");
    let tinted = texel * mask;
    name!(tinted);
    (tinted, texel - tinted)
}

/// `color * tinted + plain`, which is [`combine_modulate`](super::combine_modulate) and then
/// [`combine_add`](super::combine_add).
#[inline(always)]
pub fn mask_tint_apply<T: Real>(
    tinted: Vector3<T>,
    plain: Vector3<T>,
    color: Vector3<T>,
) -> Vector3<T> {
    announce!("shading_mask_tint_apply");
    color * tinted + plain
}
