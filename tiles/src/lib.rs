//! Isometric and hexagonal tile logic.
