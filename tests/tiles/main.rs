//! `isoquat-tiles` against plain geometry, drawn outlines and textbook algorithms.

#[macro_use]
mod grid;

mod autotile;
mod cases;
mod coordinates;
mod drawing;
mod facing;
mod maps;
mod order;
mod outlines;
mod picking;
mod redraw;
mod routes;
mod search;
mod shapes;
mod sight;
mod world;
