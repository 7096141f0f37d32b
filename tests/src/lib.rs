//! Helpers shared by the property and oracle tests.

pub mod accuracy;
