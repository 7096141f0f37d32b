//! Records the generic formulas as WGSL, into the folder that it is given. `cargo regenerate wgsl` runs it.

use std::path::PathBuf;
use std::{env, fs, io};

fn main() -> io::Result<()> {
    let folder = env::args_os().nth(1).map(PathBuf::from);
    let folder = folder.ok_or_else(|| io::Error::other("usage: record-wgsl FOLDER"))?;
    for (name, text) in isoquat_gpu_check::recorded_files() {
        let file = folder.join(name);
        // Touching a file that is current would rebuild everything.
        if fs::read_to_string(&file).ok().as_ref() != Some(&text) {
            fs::write(&file, text)?;
            println!("Wrote {}", file.display());
        }
    }
    Ok(())
}
