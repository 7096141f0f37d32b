//! `gpu-check wgsl --package`: the library as a WESL package.

use std::path::Path;

use isoquat_gpu_check::Error;

use crate::files::{about_file, write_atomically};

const MANIFEST: &str = "[package]\nedition = \"2026_pre\"\nroot = \".\"\n";

/// WESL lets another package import only what is marked `public`.
fn exported(source: &str) -> String {
    let line = |line: &str| {
        let is_declaration = ["fn ", "struct ", "const "]
            .iter()
            .any(|word| line.starts_with(word));
        let is_helper = line.starts_with("fn helper_") || line.starts_with("struct Helper");
        let visibility = if is_declaration && !is_helper {
            "public "
        } else {
            ""
        };
        format!("{visibility}{line}\n")
    };
    source.lines().map(line).collect()
}

pub fn write_package(folder: &Path) -> Result<(), Error> {
    std::fs::create_dir_all(folder).map_err(|error| about_file(folder, error))?;
    // One that is there already may be the user's own.
    let manifest = folder.join("wesl.toml");
    if !manifest.exists() {
        write_atomically(&manifest, MANIFEST.as_bytes())?;
    }
    for (name, source) in [
        ("math.wesl", isoquat_math::wgsl::SOURCE),
        ("tiles.wesl", isoquat_tiles::wgsl::SOURCE),
    ] {
        let (path, header) = (
            folder.join(name),
            "// Written by `gpu-check wgsl --package`.\n",
        );
        if std::fs::read(&path).is_ok_and(|old| !old.starts_with(header.trim_end().as_bytes())) {
            return Err(about_file(
                &path,
                "this command did not write it, and will not replace it",
            ));
        }
        write_atomically(&path, format!("{header}\n{}", exported(source)).as_bytes())?;
    }
    Ok(())
}
