//! The control for `no-panic`: an unchecked index, which must fail to link.
#![no_std]
#![no_main]

use core::hint::black_box;

mod support {
    mod forbid_panics;
}

#[cortex_m_rt::entry]
fn main() -> ! {
    loop {
        _ = black_box(isoquat_math::Mat4::IDENTITY.col(black_box(0)));
    }
}
