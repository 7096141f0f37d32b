//! Gives the linker the memory map of the emulated board.

fn main() {
    println!("cargo::rerun-if-changed=memory");
    let memory = concat!(env!("CARGO_MANIFEST_DIR"), "/memory");
    match std::env::var("CARGO_CFG_TARGET_ARCH").as_deref() {
        Ok("arm") => println!("cargo::rustc-link-search={memory}/arm"),
        Ok("riscv32") => println!("cargo::rustc-link-arg=-T{memory}/riscv/memory.x"),
        _ => return,
    }
    println!("cargo::rustc-link-arg=-Tlink.x");
}
