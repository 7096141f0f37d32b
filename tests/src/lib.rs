//! Helpers shared by the property and oracle tests.
