//! What each operation gives: on single numbers, and on intervals that hold all that WGSL allows.

mod chain;
mod exact;
mod format;
mod functions;
mod interval;
mod ranges;
mod rewritten;

pub(crate) use chain::Chain;
pub(crate) use exact::{exact, margins};
pub(crate) use format::{Format, Rounding};
pub use interval::Interval;
pub(crate) use ranges::{Unbounded, range};
pub(crate) use rewritten::Rewritten;

use crate::program::Op;

/// A set of results that remembers enough of its history to allow for a compiler's reordering.
pub(crate) trait Bound: Copy {
    /// A value that no reordering can look inside.
    fn leaf(interval: Interval) -> Self;

    fn interval(&self) -> Interval;

    /// A sum, difference, product, quotient or negation of floats whose intervals are specified.
    fn arithmetic(op: &Op, a: &Self, b: &Self) -> Self;
}
