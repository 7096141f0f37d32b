//! Links for the example firmware's board.

fn main() {
    println!("cargo::rerun-if-changed=../../tests/firmware/memory.x");
    println!(
        "cargo::rustc-link-search={}/../../tests/firmware",
        env!("CARGO_MANIFEST_DIR")
    );
    println!("cargo::rustc-link-arg=-Tlink.x");
}
