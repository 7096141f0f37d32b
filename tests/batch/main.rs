//! The batch functions and the SIMD twins give the bits of the formulas, at every level and length.

mod agreement;
mod aligned;
mod bad_input;
mod formula;
mod map;
mod support;
mod twins;
