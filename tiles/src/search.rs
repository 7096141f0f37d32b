//! Routes, movement range and field of view, in memory that the caller lends.

mod error;
mod frontier;
mod neighbors;
mod results;
mod routes;
mod rules;
mod sight;

pub use error::SearchError;
pub use frontier::Slot;
pub use results::{Path, Reach};
pub use rules::{IsoMoves, Search, Step};
pub use sight::{Beam, field_of_view};
