//! Routes, movement ranges, flow fields and sight, in memory that the caller lends.

mod batch;
mod course;
mod error;
mod fields;
mod goal;
mod jump;
mod neighbors;
mod nodes;
mod path;
mod poses;
mod queue;
mod regions;
mod routes;
mod rules;
mod run;
mod shadows;
mod sight;

pub use error::SearchError;
pub use fields::{Flow, Reach};
pub use nodes::Slot;
pub use path::Path;
pub use rules::{IsoMoves, Search, Step};
pub use shadows::{Beam, field_of_view};
pub use sight::Sight;
