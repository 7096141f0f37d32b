//! Looks for inputs that make a program undefined or inaccurate.
//!
//! Uniform random inputs miss most faults, which sit at a zero, at the end of a range, or where two vectors are equal.
//! So inputs start from such values, and each operation's distance from its hazard steers them on.

mod blame;
mod genome;
mod level;
mod loss;
mod mutate;
mod precondition;
mod simplify;
mod sizes;
mod steer;
mod trial;

pub(crate) use genome::{Genome, Space};
pub(crate) use level::level;
pub(crate) use loss::{Loss, losses};
pub(crate) use precondition::{Precondition, precondition};
pub(crate) use simplify::simplify;
pub(crate) use sizes::largest_size;
pub(crate) use steer::hunt;
pub(crate) use trial::{Budget, Trial, Witness};
