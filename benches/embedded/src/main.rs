//! Calls one operation on seeded inputs. The `SUBJECT` variable chooses it at compile time, so that
//! the image holds no other.
#![no_std]
#![no_main]

mod inputs;
mod subjects;

use core::hint::black_box;

use inputs::Inputs;
use semihosting::process::exit;

#[cortex_m_rt::entry]
fn main() -> ! {
    let mut state = 1;
    for _ in 0..256 {
        harness(&Inputs::next(&mut state), &mut [0.0; 16]);
    }
    exit(0)
}

/// The script counts the instructions from the entry of `measured` until this runs again.
#[unsafe(no_mangle)]
#[inline(never)]
fn harness(inputs: &Inputs, out: &mut [f32; 16]) {
    black_box(measured as fn(&Inputs, &mut [f32; 16]))(inputs, out);
    black_box(out);
}

#[unsafe(no_mangle)]
#[inline(never)]
fn measured(inputs: &Inputs, out: &mut [f32; 16]) {
    subjects::run(option_env!("SUBJECT").unwrap_or("nothing"), inputs, out);
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    exit(1)
}
