//! Helpers shared by the property and oracle tests.

pub mod accuracy;

#[cfg(doctest)]
#[doc = include_str!("../../docs/tiles.md")]
struct TilesManual;
