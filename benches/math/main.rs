//! isoquat-math beside glam. `scripts/bench` runs this and prints the ratios.
#![allow(missing_docs, reason = "criterion's macros make public functions")]

mod batch;
mod inputs;
mod large;
mod race;
mod single;

criterion::criterion_group!(
    math,
    single::benchmarks,
    batch::benchmarks,
    large::benchmarks
);
criterion::criterion_main!(math);
