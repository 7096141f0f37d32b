//! Decides whether a GPU's results are ones that WGSL allows.

pub(crate) mod bounds;
mod half;
mod interval;
pub(crate) mod judge;
mod span;
mod spread;
mod tally;

pub(crate) use half::{HalfJudge, half_constant, round_to_half, simulate_half};
pub(crate) use interval::Interval;
pub(crate) use judge::{Case, Judge};
pub(crate) use span::Span;
pub(crate) use tally::Tally;
