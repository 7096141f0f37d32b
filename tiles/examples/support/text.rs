//! Reading text files, for the examples that take them.

use std::{fs, io, path::Path};

/// The text of a file in UTF-8 or UTF-16, without its byte-order mark.
pub fn read_text(path: &Path) -> io::Result<String> {
    fs::read(path).map(|bytes| decode(&bytes))
}

/// These formats keep their meaning in ASCII, so a legacy code page can only garble names.
pub fn decode(bytes: &[u8]) -> String {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let units: Vec<u16> = bytes.as_chunks().0.iter().copied().map(unit).collect();
        String::from_utf16_lossy(&units)
    };
    match bytes {
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, rest @ ..] | rest => String::from_utf8_lossy(rest).into_owned(),
    }
}

/// A file of the outside data, which is in `ISOQUAT_DATA` or beside the checkout.
#[cfg(test)]
pub fn outside_data(name: &str) -> std::path::PathBuf {
    let beside_checkout = concat!(env!("CARGO_MANIFEST_DIR"), "/../../shared/data");
    let folder = std::env::var_os("ISOQUAT_DATA").unwrap_or(beside_checkout.into());
    let path = Path::new(&folder).join(name);
    assert!(path.exists(), "{path:?} is missing: set ISOQUAT_DATA");
    path
}
