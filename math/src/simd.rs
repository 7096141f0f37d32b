//! Stands in for `simd/present.rs` when the `simd` feature is off, or the target has no SIMD.

use crate::batch::Level;

macro_rules! in_lanes {
    (|$lanes:ident| $body:block) => {
        0usize
    };
}

macro_rules! twins {
    () => {};
}

pub(crate) fn best_level() -> Level {
    Level::Plain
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
