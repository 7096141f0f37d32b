//! Integrates gyro rates into an orientation, and walks a unit to a tapped hex, with no allocator.
//!
//! The sensor and the touch screen are stand-ins, and the output goes to the debugger or to QEMU.
#![no_std]
#![no_main]

mod attitude;
mod board;
mod ram;

use isoquat_tiles::Pixel;
use semihosting::{println, process::exit};

#[cortex_m_rt::entry]
fn main() -> ! {
    let [yaw, pitch, roll] = attitude::degrees(attitude::track(attitude::gyro_samples()));
    println!("yaw {yaw}, pitch {pitch}, roll {roll} degrees");

    if let Err(error) = board::walk_to(Pixel::new(210, 15)) {
        println!("the unit stays: {error}");
        exit(1);
    }

    println!("RAM: {} bytes", ram::peak_use());
    exit(0)
}
