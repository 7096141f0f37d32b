//! Decides whether a GPU's results are ones that WGSL allows.

mod half;
mod judge;
mod spread;
mod standing;
mod tally;

pub(crate) use half::{HalfJudge, round_to_half};
pub(crate) use isoquat_wgsl_check::Interval;
pub(crate) use judge::{Case, Judge};
pub(crate) use standing::{Standing, Ways, standing};
pub(crate) use tally::Tally;
