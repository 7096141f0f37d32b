//! `isoquat-tiles` beside its peers.

#[cfg(feature = "peers")]
mod crates;
mod hexes;
mod maps;
mod routes;
mod textbook;

use criterion::Criterion;

fn main() {
    let mut criterion = Criterion::default().configure_from_args();
    hexes::race(&mut criterion);
    routes::race(&mut criterion);
    criterion.final_summary();
}
