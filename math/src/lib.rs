//! Game math that gives the same answer everywhere.
#![no_std]

#[cfg(feature = "std")]
extern crate std;

mod real;

pub use real::{Float, Mask, Real, Select};
