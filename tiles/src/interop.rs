//! Traits of other crates that cannot be derived.

#[cfg(feature = "arbitrary")]
mod arbitrary;
#[cfg(feature = "serde")]
mod serde;
#[cfg(any(feature = "glam", feature = "mint"))]
mod vectors;
