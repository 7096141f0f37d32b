//! Prints the digests from a Cortex-M or RISC-V board, through semihosting.
#![no_std]
#![no_main]

#[cfg(target_arch = "arm")]
use cortex_m_rt::entry;
#[cfg(target_arch = "riscv32")]
use riscv_rt::entry;
use semihosting::{eprintln, println, process::exit};

#[entry]
fn main() -> ! {
    isoquat_cross::run(&mut |line| println!("{line}"));
    exit(0)
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo) -> ! {
    eprintln!("{info}");
    exit(1)
}
