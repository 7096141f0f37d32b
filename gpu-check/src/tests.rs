//! Tests that span the layers, and need their private parts.

mod device;
mod layers;
mod mutation;
mod recording;
mod shipped;
mod sloppy;
