//! `isoquat-tiles` against plain geometry, drawn outlines and textbook algorithms.

#[macro_use]
mod grid;

mod cases;
mod coordinates;
mod drawing;
mod facing;
mod maps;
mod outlines;
mod picking;
mod search;
mod shapes;
mod sight;
