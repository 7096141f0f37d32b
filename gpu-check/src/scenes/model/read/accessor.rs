//! The buffers of a glTF file, and the numbers in them.
//!
//! The `gltf` crate's own readers panic on a bad count, stride or type, so this goes from its parsed JSON.

use std::borrow::Cow;
use std::path::{Path, PathBuf};

use base64::Engine;
use gltf::json::accessor::{ComponentType, Type};
use gltf::json::root::Get;
use gltf::json::validation::{Checked, USize64};
use gltf::json::{Accessor, Index, Root, buffer};

use super::{Cause, check_not_pointer, ensure_room, read_file};
use crate::scenes::model::Model;

/// The item at `index`, or an error that calls it a `kind`.
pub(super) fn find<'a, V>(root: &'a Root, index: Index<V>, kind: &str) -> Result<&'a V, Cause>
where
    Root: Get<V>,
{
    root.get(index)
        .ok_or_else(|| format!("the index {index} is out of range: there is no such {kind}"))
}

fn size(value: Option<USize64>) -> usize {
    value.map_or(0, |value| value.0.try_into().unwrap_or(usize::MAX))
}

/// Adds any file that it opens to `files`.
fn load(
    uri: &str,
    folder: Option<&Path>,
    limit: usize,
    files: &mut Vec<PathBuf>,
) -> Result<Vec<u8>, Cause> {
    if let Some(data) = uri.strip_prefix("data:") {
        let (_, encoded) = data
            .split_once(";base64,")
            .ok_or("its data is not base64")?;
        let decoded =
            base64::engine::general_purpose::STANDARD_NO_PAD.decode(encoded.trim_end_matches('='));
        return decoded.map_err(|error| format!("its data is not base64: {error}"));
    }
    let name = percent_encoding::percent_decode_str(uri)
        .decode_utf8_lossy()
        .replace('\\', "/");
    let is_relative = !name.starts_with('/')
        && !name
            .split('/')
            .next()
            .is_some_and(|first| first.contains(':'));
    let folder = folder.filter(|_| is_relative);
    let folder = folder.ok_or_else(|| {
        format!("{uri:?} is not a local file named by a path relative to the model, and only those are read")
    })?;
    // Some exporters do not escape a name that has a percent sign.
    let path = [folder.join(&name), folder.join(uri)]
        .into_iter()
        .find(|path| path.exists());
    let path = path.ok_or_else(|| format!("{name:?} is missing"))?;
    files.push(path.clone());
    read_file(&path, limit)
        .and_then(|bytes| check_not_pointer(&bytes).map(|()| bytes))
        .map_err(|cause| format!("{name:?}: {cause}"))
}

pub(super) struct Buffers<'a> {
    root: &'a Root,
    /// One that could not be loaded is an error only if a mesh needs it.
    contents: Vec<Result<Cow<'a, [u8]>, Cause>>,
    pub files: Vec<PathBuf>,
}

/// Elements of `N` numbers in a buffer.
struct Elements<'a, const N: usize> {
    bytes: &'a [u8],
    stride: usize,
    component: ComponentType,
}

impl<const N: usize> Elements<'_, N> {
    fn get(&self, index: usize, is_normalized: bool) -> [f64; N] {
        std::array::from_fn(|part| {
            let at = &self.bytes[index * self.stride + part * self.component.size()..];
            let (value, largest): (f64, f64) = match self.component {
                ComponentType::I8 => (at[0].cast_signed().into(), i8::MAX.into()),
                ComponentType::U8 => (at[0].into(), u8::MAX.into()),
                ComponentType::I16 => (i16::from_le_bytes([at[0], at[1]]).into(), i16::MAX.into()),
                ComponentType::U16 => (u16::from_le_bytes([at[0], at[1]]).into(), u16::MAX.into()),
                ComponentType::U32 => (
                    u32::from_le_bytes([at[0], at[1], at[2], at[3]]).into(),
                    u32::MAX.into(),
                ),
                ComponentType::F32 => {
                    return f32::from_le_bytes([at[0], at[1], at[2], at[3]]).into();
                }
            };
            if is_normalized {
                (value / largest).max(-1.0)
            } else {
                value
            }
        })
    }
}

impl<'a> Buffers<'a> {
    /// `binary` is the chunk of a GLB file.
    pub(super) fn new(root: &'a Root, binary: Option<&'a [u8]>, folder: Option<&Path>) -> Self {
        let (mut room, mut files) = (Model::MAX_BYTES, Vec::new());
        let load = |buffer: &buffer::Buffer| match &buffer.uri {
            Some(uri) => load(uri, folder, room, &mut files)
                .inspect(|bytes| room = room.saturating_sub(bytes.len()))
                .map(Cow::from),
            None => binary
                .map(Cow::from)
                .ok_or("it is missing: it has no `uri`, and there is no GLB chunk".into()),
        };
        Self {
            root,
            contents: root.buffers.iter().map(load).collect(),
            files,
        }
    }

    fn elements<const N: usize>(
        &self,
        view: Index<buffer::View>,
        offset: Option<USize64>,
        count: usize,
        component: ComponentType,
    ) -> Result<Elements<'_, N>, Cause> {
        let view = find(self.root, view, "buffer view")?;
        find(self.root, view.buffer, "buffer")?;
        let buffer = self.contents[view.buffer.value()]
            .as_ref()
            .map_err(|cause| format!("buffer {}: {cause}", view.buffer))?;
        let bytes = buffer
            .get(size(view.byte_offset)..)
            .and_then(|rest| rest.get(..size(Some(view.byte_length))));
        let bytes = bytes.ok_or_else(|| {
            format!(
                "buffer {} is too short: it has {} bytes",
                view.buffer,
                buffer.len()
            )
        })?;
        let width = N * component.size();
        let stride = view.byte_stride.map_or(width, |stride| stride.0.max(width));
        let needed = count
            .checked_sub(1)
            .map_or(0, |last| last.saturating_mul(stride).saturating_add(width));
        let bytes = bytes
            .get(size(offset)..)
            .filter(|bytes| bytes.len() >= needed);
        Ok(Elements {
            bytes: bytes.ok_or("an accessor runs past the end of its buffer view")?,
            stride,
            component,
        })
    }

    pub(super) fn count(&self, accessor: Index<Accessor>) -> Result<usize, Cause> {
        Ok(size(Some(find(self.root, accessor, "accessor")?.count)))
    }

    /// Every element of an accessor of the type `shape`. The caller limits its [`count`](Self::count).
    pub(super) fn read<const N: usize>(
        &self,
        index: Index<Accessor>,
        shape: Type,
    ) -> Result<Vec<[f64; N]>, Cause> {
        let (accessor, count) = (find(self.root, index, "accessor")?, self.count(index)?);
        let wrong_type = || format!("accessor {index} has the wrong type");
        let component = match (accessor.component_type, accessor.type_) {
            (Checked::Valid(component), Checked::Valid(found)) if found == shape => component.0,
            _ => return Err(wrong_type()),
        };
        ensure_room(count.saturating_mul(size_of::<[f64; N]>()))?;
        let mut values = match accessor.buffer_view {
            Some(view) => {
                let elements = self.elements(view, accessor.byte_offset, count, component)?;
                (0..count)
                    .map(|at| elements.get(at, accessor.normalized))
                    .collect()
            }
            None => vec![[0.0; N]; count],
        };
        if let Some(sparse) = &accessor.sparse {
            let Checked::Valid(index_type) = sparse.indices.component_type else {
                return Err(wrong_type());
            };
            let changes = size(Some(sparse.count)).min(count);
            let places = self.elements::<1>(
                sparse.indices.buffer_view,
                Some(sparse.indices.byte_offset),
                changes,
                index_type.0,
            )?;
            let elements = self.elements(
                sparse.values.buffer_view,
                Some(sparse.values.byte_offset),
                changes,
                component,
            )?;
            for change in 0..changes {
                let slot = values.get_mut(places.get(change, false)[0] as usize);
                *slot.ok_or_else(|| {
                    format!("a sparse index of accessor {index} is out of range")
                })? = elements.get(change, accessor.normalized);
            }
        }
        Ok(values)
    }
}
