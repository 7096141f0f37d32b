//! Stands in for `simd/present.rs` when the `simd` feature is off, or the target has no SIMD.

use crate::batch::Level;
use crate::{Mat4, Vec4};

pub(crate) type Narrow = f32;
pub(crate) type Wide = f32;

macro_rules! in_lanes {
    (|$lanes:ident| $body:block) => {
        0usize
    };
}

macro_rules! twin {
    ($name:ident($($argument:expr),+)) => {
        None
    };
}

macro_rules! twins {
    () => {};
}

#[inline]
pub(crate) fn best_level() -> Level {
    Level::Plain
}

#[inline(always)]
pub(crate) fn with_avx2<S, R>(_: &mut S, _work: impl FnOnce(&mut S) -> R) -> Option<R> {
    None
}

#[inline(always)]
pub(crate) fn transposed([x, y, z, w]: [Vec4; 4]) -> [Vec4; 4] {
    let rows = Mat4::from_rows(x, y, z, w);
    [rows.x_axis, rows.y_axis, rows.z_axis, rows.w_axis]
}

macro_rules! in_block {
    (|$($vector:ident),+| $body:expr) => {
        $crate::Vec4::new(
            { $(let $vector = $vector.x;)+ $body },
            { $(let $vector = $vector.y;)+ $body },
            { $(let $vector = $vector.z;)+ $body },
            { $(let $vector = $vector.w;)+ $body },
        )
    };
}
