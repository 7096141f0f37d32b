//! Links only if the single-value math and the tile coordinate functions hold no panic path.
#![no_std]
#![no_main]

mod support {
    mod forbid_panics;
}

#[cortex_m_rt::entry]
fn main() -> ! {
    let keep = &mut |line| _ = core::hint::black_box(line);
    loop {
        isoquat_cross::single_f32(keep);
        isoquat_cross::single_f64(keep);
        isoquat_cross::tile_coordinates(keep);
    }
}
