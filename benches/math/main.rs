//! isoquat-math beside its peers. `scripts/bench` runs this and prints the ratios.

mod batch;
mod formulas;
mod frame;
mod inputs;
mod large;
#[cfg(feature = "nalgebra")]
mod nalgebra;
mod race;
mod single;
mod timer;
#[cfg(feature = "ultraviolet")]
mod ultraviolet;

fn main() {
    let timer = &timer::Timer::from_arguments();
    single::benchmarks(timer);
    formulas::benchmarks(timer);
    frame::benchmarks(timer);
    batch::benchmarks(timer);
    large::benchmarks(timer);
    #[cfg(feature = "nalgebra")]
    nalgebra::benchmarks(timer);
    #[cfg(feature = "ultraviolet")]
    ultraviolet::benchmarks(timer);
}
