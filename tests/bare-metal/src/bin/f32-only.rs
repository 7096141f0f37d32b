//! Everything but the `f64` types. Its symbols show which routines `f32` code pulls in.
#![no_std]
#![no_main]

#[cortex_m_rt::entry]
fn main() -> ! {
    let keep = &mut |line| _ = core::hint::black_box(line);
    loop {
        isoquat_cross::single_f32(keep);
        isoquat_cross::slices(isoquat_math::batch::Level::Plain, keep);
        isoquat_cross::tile_coordinates(keep);
        isoquat_cross::tile_buffers(keep);
    }
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    semihosting::process::exit(1)
}
