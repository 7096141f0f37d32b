//! Conversions to and from the integer vectors of glam and mint.
//!
//! Their `f32` vectors need none: `FloatLayout` takes whatever converts to `[f32; 2]`.

use crate::{Hex, Iso, Offset, Pixel};

macro_rules! through_array {
    ($foreign:ty: $($own:ty),*) => {$(
        impl From<$foreign> for $own {
            #[inline]
            fn from(vector: $foreign) -> Self {
                Self::from_array(vector.into())
            }
        }

        impl From<$own> for $foreign {
            #[inline]
            fn from(value: $own) -> Self {
                value.to_array().into()
            }
        }
    )*};
}

#[cfg(feature = "glam")]
through_array!(glam::IVec2: Hex, Iso, Offset, Pixel);
#[cfg(feature = "mint")]
through_array!(mint::Point2<i32>: Hex, Iso, Offset, Pixel);
#[cfg(feature = "mint")]
through_array!(mint::Vector2<i32>: Hex, Iso, Offset, Pixel);

#[cfg(feature = "glam")]
impl From<Pixel> for glam::Vec2 {
    /// The pixel's top-left corner, rounded if it is beyond 2²⁴.
    #[inline]
    fn from(pixel: Pixel) -> Self {
        Self::new(pixel.x as f32, pixel.y as f32)
    }
}
