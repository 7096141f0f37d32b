//! Traits and conversions of other crates, each behind the feature of its name.
//!
//! What a derive can give is derived where the type is defined.

#[cfg(feature = "approx")]
mod approx;
#[cfg(feature = "bytemuck")]
mod bytemuck;
#[cfg(feature = "encase")]
mod encase;
#[cfg(feature = "glam")]
mod glam;
#[cfg(feature = "mint")]
mod mint;
#[cfg(feature = "serde")]
mod serde;
