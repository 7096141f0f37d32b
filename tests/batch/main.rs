//! The batch functions and the SIMD twins give the bits of the formulas, at every level and length.

mod agreement;
mod bad_input;
mod formula;
mod support;
mod twins;
