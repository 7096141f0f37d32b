//! Reads models from files: shapes and normals only.

mod accessor;
mod document;
mod gltf;
mod obj;
mod soup;
#[cfg(test)]
mod tests;

use std::borrow::Cow;
use std::fs::{self, File};
use std::io::Read;
use std::path::{Path, PathBuf};

use super::Model;
use crate::Error;

/// Why a file was refused.
type Cause = String;

/// A kind of model file.
///
/// ```
/// use isoquat_gpu_check::ssao::{Format, Model};
///
/// let model = Model::from_bytes(b"v 0 0 0\nv 2 0 0\nv 2 2 0\nv 0 2 0\nf 1 2 3 4", Format::Obj)?;
/// assert_eq!(model.triangle_count(), 2);
/// # Ok::<(), isoquat_gpu_check::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Format {
    /// Wavefront OBJ.
    Obj,
    /// glTF 2.0, as JSON or as GLB.
    Gltf,
}

impl Model {
    /// The most bytes in a model file, and in the buffers that it names.
    pub const MAX_BYTES: usize = 256 << 20;
    /// The most triangles, counting each instance of a mesh.
    pub const MAX_TRIANGLES: usize = 2_000_000;

    /// Reads an OBJ, glTF or GLB file, by its extension in any case. It needs the `cli` feature.
    ///
    /// Node transforms, instancing and visibility are applied. Materials, textures, skins, morph targets, points and lines are ignored. A face
    /// with no usable normals is flat. A buffer must be embedded, or a local file named by a relative path,
    /// which may lead out of the model's folder.
    ///
    /// # Errors
    ///
    /// [`Error::Input`], with the file and the cause.
    pub fn read(path: &Path) -> Result<Self, Error> {
        Self::read_with_buffers(path).map(|(model, _)| model)
    }

    /// As [`read`](Self::read), with the other files that it opened. The command must not write over those.
    #[doc(hidden)]
    pub fn read_with_buffers(path: &Path) -> Result<(Self, Vec<PathBuf>), Error> {
        let read = || {
            let bytes = read_file(path, Self::MAX_BYTES)?;
            let format = match path
                .extension()
                .unwrap_or_default()
                .to_string_lossy()
                .to_lowercase()
                .as_str()
            {
                "obj" => Format::Obj,
                "gltf" | "glb" => Format::Gltf,
                _ => return Err("the name must end in .obj, .gltf or .glb".into()),
            };
            parse(&bytes, format, path.parent())
        };
        read().map_err(|cause| Error::Input(format!("{}: {cause}", path.display())))
    }

    /// As [`read`](Self::read), for a model that is all in `bytes`. It opens no file.
    ///
    /// # Errors
    ///
    /// [`Error::Input`], with the cause.
    pub fn from_bytes(bytes: &[u8], format: Format) -> Result<Self, Error> {
        parse(bytes, format, None)
            .map(|(model, _)| model)
            .map_err(Error::Input)
    }
}

fn parse(
    bytes: &[u8],
    format: Format,
    folder: Option<&Path>,
) -> Result<(Model, Vec<PathBuf>), Cause> {
    if bytes.len() > Model::MAX_BYTES {
        return Err(too_large());
    }
    if bytes.is_empty() {
        return Err("the file is empty".into());
    }
    let unmarked = bytes.strip_prefix("\u{feff}".as_bytes()).unwrap_or(bytes);
    check_not_pointer(unmarked)?;
    if let Some(kind) = stand_in(unmarked) {
        return Err(format!("it is {kind}, not a model"));
    }
    // Each reader starts with a copy of the text, which may grow by doubling.
    ensure_room(bytes.len() * if bytes.starts_with(b"glTF") { 1 } else { 3 })?;
    let (soup, files) = match format {
        Format::Obj => (obj::read(&decode(bytes))?, Vec::new()),
        Format::Gltf => gltf::read(bytes, folder)?,
    };
    Ok((soup.into_model()?, files))
}

fn check_not_pointer(bytes: &[u8]) -> Result<(), Cause> {
    if bytes.starts_with(b"version https://git-lfs.") {
        return Err("it is a Git LFS pointer: run `git lfs pull` to fetch the file itself".into());
    }
    Ok(())
}

/// What a download often leaves under a model's name.
fn stand_in(bytes: &[u8]) -> Option<&'static str> {
    let starts = |tag: &str| {
        bytes
            .trim_ascii_start()
            .get(..tag.len())
            .is_some_and(|start| start.eq_ignore_ascii_case(tag.as_bytes()))
    };
    match bytes {
        [b'P', b'K', 3, 4, ..] => Some("a zip archive"),
        [0x1f, 0x8b, ..] => Some("a gzip archive"),
        _ => (starts("<!doctype html") || starts("<html")).then_some("a web page"),
    }
}

/// For work that would abort if it ran out of memory.
fn ensure_room(bytes: usize) -> Result<(), Cause> {
    crate::device::ensure_room(bytes).map_err(|error| error.to_string())
}

fn too_large() -> Cause {
    format!("it is past the limit of {} MiB", Model::MAX_BYTES >> 20)
}

fn read_file(path: &Path, limit: usize) -> Result<Vec<u8>, Cause> {
    let unreadable = |error: std::io::Error| format!("cannot read it: {error}");
    // Opening a pipe could wait for ever.
    let metadata = fs::metadata(path).map_err(unreadable)?;
    if !metadata.is_file() {
        return Err("it is not an ordinary file".into());
    }
    if metadata.len() > limit as u64 {
        return Err(too_large());
    }
    let mut bytes = Vec::new();
    File::open(path)
        .and_then(|file| file.take(metadata.len()).read_to_end(&mut bytes))
        .map_err(unreadable)?;
    Ok(bytes)
}

/// Text by its byte-order mark, or else UTF-8. Only names and comments can hold other bytes, so those are replaced.
fn decode(bytes: &[u8]) -> Cow<'_, str> {
    let utf16 = |bytes: &[u8], unit: fn([u8; 2]) -> u16| {
        let units: Vec<_> = bytes.as_chunks().0.iter().copied().map(unit).collect();
        String::from_utf16_lossy(&units).into()
    };
    match bytes {
        [0xff, 0xfe, rest @ ..] => utf16(rest, u16::from_le_bytes),
        [0xfe, 0xff, rest @ ..] => utf16(rest, u16::from_be_bytes),
        [0xef, 0xbb, 0xbf, rest @ ..] | rest => String::from_utf8_lossy(rest),
    }
}
