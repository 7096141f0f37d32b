//! The JSON of a glTF file: its version, its extensions, and the parts that shapes need.

use std::collections::BTreeMap;

use gltf::json::{Accessor, Index, Root};
use serde::Deserialize;
use serde::de::DeserializeOwned;
use serde_json::{Map, Value, json};

use super::{Cause, decode};

/// Only these are parsed, so that a fault in a material or an animation does no harm.
const NEEDED: [&str; 9] = [
    "accessors",
    "asset",
    "buffers",
    "bufferViews",
    "extensionsRequired",
    "meshes",
    "nodes",
    "scene",
    "scenes",
];
const SUPPORTED: [&str; 3] = [
    "EXT_mesh_gpu_instancing",
    "KHR_mesh_quantization",
    "KHR_node_visibility",
];
/// An extension whose name goes on so, after its vendor, leaves the shapes alone.
const HARMLESS_TOPICS: [&str; 7] = [
    "animation",
    "image",
    "light",
    "material",
    "technique",
    "texture",
    "xmp",
];

pub(super) struct Document {
    pub root: Root,
    /// One for each node.
    pub extensions: Vec<NodeExtensions>,
}

#[derive(Default, Deserialize)]
pub(super) struct NodeExtensions {
    #[serde(rename = "EXT_mesh_gpu_instancing", default)]
    pub instancing: Instancing,
    #[serde(rename = "KHR_node_visibility")]
    visibility: Option<Visibility>,
}

/// Copies of a node's mesh. With no attributes there is just the mesh.
#[derive(Default, Deserialize)]
pub(super) struct Instancing {
    #[serde(default)]
    pub attributes: BTreeMap<String, Index<Accessor>>,
}

#[derive(Deserialize)]
struct Visibility {
    visible: Option<bool>,
}

impl NodeExtensions {
    /// Whether the node and all below it are left out.
    pub(super) fn is_hidden(&self) -> bool {
        matches!(
            self.visibility,
            Some(Visibility {
                visible: Some(false)
            })
        )
    }
}

pub(super) fn other_version(version: &str) -> Cause {
    format!("it is glTF {version}, and only 2.0 is read: convert it, or export it again")
}

fn check_version(parts: &Map<String, Value>) -> Result<(), Cause> {
    let field = |name| match &parts.get("asset")?[name] {
        Value::String(version) => Some(version.clone()),
        Value::Number(version) => Some(version.to_string()),
        _ => None,
    };
    match (field("version"), field("minVersion")) {
        (Some(version), _) if version.split('.').next() != Some("2") => {
            Err(other_version(&version))
        }
        (_, Some(least)) if least.parse().is_ok_and(|least: f64| least > 2.0) => {
            Err(other_version(&least))
        }
        // Version 1 need not say so, and has objects where version 2 has arrays.
        (None, _) if parts.get("meshes").is_some_and(Value::is_object) => Err(other_version("1.0")),
        _ => Ok(()),
    }
}

fn is_understood(extension: &str) -> bool {
    let topic = extension.split_once('_').map_or("", |(_, topic)| topic);
    SUPPORTED.contains(&extension)
        || HARMLESS_TOPICS
            .iter()
            .any(|harmless| topic.starts_with(harmless))
}

/// The format lets an integer be written as `3.0` or `3e0`.
fn mend_integers(value: &mut Value) {
    match value {
        Value::Number(number) if number.is_f64() => {
            let is_whole =
                |float: &f64| float.is_sign_positive() && float.fract() == 0.0 && *float < 1e19;
            if let Some(whole) = number.as_f64().filter(is_whole) {
                *number = (whole as u64).into();
            }
        }
        Value::Array(items) => items.iter_mut().for_each(mend_integers),
        Value::Object(members) => members.values_mut().for_each(mend_integers),
        _ => {}
    }
}

fn typed<V: DeserializeOwned>(value: &Value) -> Result<V, Cause> {
    serde_path_to_error::deserialize(value)
        .map_err(|error| format!("it is not valid glTF 2.0: {error}"))
}

impl Document {
    pub(super) fn parse(json: &[u8]) -> Result<Self, Cause> {
        #[derive(Deserialize)]
        struct Nodes {
            #[serde(default)]
            nodes: Vec<Node>,
        }
        #[derive(Deserialize)]
        struct Node {
            extensions: Option<NodeExtensions>,
        }

        let mut parts: Map<_, _> = serde_json::from_str(decode(json).trim_end_matches('\0'))
            .map_err(|error| format!("it is not valid glTF 2.0: {error}"))?;
        check_version(&parts)?;
        parts.retain(|name, _| NEEDED.contains(&name.as_str()));
        // The format lets a scene leave out its nodes, and the crate does not.
        let scenes = parts.get_mut("scenes").and_then(Value::as_array_mut);
        for scene in scenes
            .into_iter()
            .flatten()
            .filter_map(Value::as_object_mut)
        {
            scene.entry("nodes").or_insert(json!([]));
        }
        let mut parts = Value::Object(parts);
        mend_integers(&mut parts);

        let root: Root = typed(&parts)?;
        if let Some(name) = root
            .extensions_required
            .iter()
            .find(|name| !is_understood(name))
        {
            return Err(format!(
                "it needs {name}, which is not supported: export it without that"
            ));
        }
        let nodes = typed::<Nodes>(&parts)?.nodes.into_iter();
        Ok(Self {
            root,
            extensions: nodes
                .map(|node| node.extensions.unwrap_or_default())
                .collect(),
        })
    }
}
