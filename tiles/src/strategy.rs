//! [proptest](https://docs.rs/proptest) strategies, for your own property tests.
//!
//! ```
//! use isoquat_tiles::{Hex, strategy};
//! use proptest::prelude::*;
//!
//! proptest!(|(a in strategy::cell::<Hex>(), b in strategy::cell::<Hex>())| {
//!     prop_assert_eq!(a.distance(b), b.distance(a));
//! });
//! ```

use proptest::{prelude::*, sample::select};

use crate::{Direction, GridCell, MAX_COORD, MAX_PIXEL, Pixel, Pose, Stagger};

/// A number within `limit` of zero: often near zero, and sometimes at the limit. Shrinks to zero.
fn coordinate(limit: i32) -> impl Strategy<Value = i32> + Clone {
    prop_oneof![4 => -16..=16, 3 => -limit..=limit, 1 => Just(limit), 1 => Just(-limit)]
}

/// A cell anywhere in the coordinate range, favouring the origin and the range's edges.
pub fn cell<C: GridCell>() -> impl Strategy<Value = C> + Clone {
    [coordinate(MAX_COORD), coordinate(MAX_COORD)].prop_map(C::from)
}

/// A cell at most `radius` steps from `center`, which it shrinks to.
pub fn cell_within<C: GridCell>(center: C, radius: u32) -> impl Strategy<Value = C> + Clone {
    let reach = radius.min(MAX_COORD as u32) as i32;
    [-reach..=reach, -reach..=reach].prop_map(move |[a, b]| {
        // On hexes two corners of the square are too far away, and mirror to cells that are not.
        let too_far = C::ZERO.distance([a, b].into()) > radius;
        center + C::from([a, if too_far { -b } else { b }])
    })
}

/// Any [`HexDir`](crate::HexDir) or [`IsoDir`](crate::IsoDir).
pub fn direction<D: Direction>() -> impl Strategy<Value = D> + Clone {
    (0..D::COUNT).prop_map(D::from_index)
}

/// Any turn between directions of type `D`.
pub fn turn<D: Direction>() -> impl Strategy<Value = D::Turn> + Clone {
    direction().prop_map(|dir| D::from_index(0).turn_to(dir))
}

/// Any facing on a [`cell`].
pub fn pose<C: GridCell>() -> impl Strategy<Value = Pose<C>> + Clone {
    (cell(), direction()).prop_map(|(cell, facing)| Pose::new(cell, facing))
}

/// A pixel anywhere in the pixel range, favouring the origin and the range's edges.
pub fn pixel() -> impl Strategy<Value = Pixel> + Clone {
    [coordinate(MAX_PIXEL), coordinate(MAX_PIXEL)].prop_map(Pixel::from)
}

/// Any [`Stagger`].
pub fn stagger() -> impl Strategy<Value = Stagger> + Clone {
    select(&Stagger::ALL[..])
}
