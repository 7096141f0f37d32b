//! Prints the digests from WebAssembly, through `run-wasm.mjs`.
#![no_std]
#![no_main]

use core::fmt::{self, Write};

#[link(wasm_import_module = "host")]
unsafe extern "C" {
    safe fn print(text: *const u8, len: usize);
}

struct Host;

impl Write for Host {
    fn write_str(&mut self, text: &str) -> fmt::Result {
        print(text.as_ptr(), text.len());
        Ok(())
    }
}

#[unsafe(no_mangle)]
extern "C" fn run() {
    isoquat_cross::run(&mut |line| _ = writeln!(Host, "{line}"));
}

#[panic_handler]
fn panic(info: &core::panic::PanicInfo) -> ! {
    _ = writeln!(Host, "{info}");
    core::arch::wasm32::unreachable()
}
