//! Prints the digests, on any target with an operating system.

fn main() {
    isoquat_cross::run(&mut |line| println!("{line}"));
}
