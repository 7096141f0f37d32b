//! Every check of the library's own WGSL.

/// Lists recorded functions: a comment for the WGSL, a signature in the number type `T`, a body, and then one
/// set of arguments drawn from the [`Inputs`](crate::Inputs) named first.
macro_rules! formulas {
    ($inputs:ident => $(
        $(#[doc = $about:literal])+
        $name:ident($($parameter:ident: $type:ty),+) $(-> ($($member:ident),+))? = $body:expr, $draw:expr;
    )+) => {
        vec![$(
            $crate::recorded!(
                $name($($parameter),+) $(-> ($($member),+))? = |$($parameter: $type),+| $body,
                move |$inputs: &mut $crate::Inputs| $draw
            )
            .about(concat!($($about, "\n"),+))
        ),+]
    };
}

mod domains;
mod frames;
mod geometry;
mod helpers;
mod matrix;
mod projection;
mod quaternion;
mod real;
mod shading;
mod sound;
mod ssao;
mod tiles;
mod vector;

use std::sync::LazyLock;

pub(crate) use domains::{DOMAINS, Domain};
pub(crate) use projection::clip_constants;

use crate::Check;

/// A family's recorded functions ship in a file of its name.
type Family = (&'static str, fn() -> Vec<Check>);

pub(crate) const FAMILIES: &[Family] = &[
    ("real", real::checks),
    ("vec", vector::checks),
    ("quat", quaternion::checks),
    ("mat", matrix::checks),
    ("projection", projection::checks),
    ("geometry", geometry::checks),
    ("sound", sound::checks),
    ("helper", helpers::checks),
    ("shading", shading::checks),
    ("ssao", ssao::checks),
    ("iso", tiles::iso_checks),
    ("hex", tiles::hex_checks),
];

/// The checks of all the WGSL that isoquat ships, family by family.
pub fn catalogue() -> &'static [Check] {
    static CHECKS: LazyLock<Vec<Check>> = LazyLock::new(|| {
        let of_family = |&(family, checks): &Family| {
            checks()
                .into_iter()
                .map(move |check| check.in_family(family))
        };
        FAMILIES.iter().flat_map(of_family).collect()
    });
    &CHECKS
}
