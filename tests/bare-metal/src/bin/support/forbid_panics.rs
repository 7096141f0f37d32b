//! A panic handler that cannot be linked. The linker drops it, unless some code can panic.

unsafe extern "C" {
    safe fn a_panic_path_remains() -> !;
}

#[panic_handler]
fn panic(_: &core::panic::PanicInfo) -> ! {
    a_panic_path_remains()
}
