//! Traits and conversions of other crates, each behind the feature of its name.

#[cfg(feature = "bytemuck")]
mod bytemuck;
