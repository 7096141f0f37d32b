//! glTF and GLB, through the `gltf` crate.

use std::path::{Path, PathBuf};

use gltf::json::accessor::Type;
use gltf::json::mesh::{Mode, Primitive, Semantic};
use gltf::json::validation::Checked::Valid;
use gltf::json::{Accessor, Index, Node, Root};
use isoquat_math::{DMat4, DQuat, DVec4};

use super::Cause;
use super::accessor::{Buffers, find};
use super::document::{Document, Instancing, other_version};
use super::soup::{Soup, check_triangle_count};

/// The most vertices, counting each instance of a mesh. Primitives that share vertices count them again.
const MOST_VERTICES: usize = 20_000_000;
const GLB_HEADER_BYTES: u32 = 12;

fn compose(scale: [f64; 3], rotation: [f64; 4], translation: [f64; 3]) -> DMat4 {
    let rotation = DVec4::from(rotation).normalize_or(DVec4::W);
    DMat4::from_scale_rotation_translation(
        scale.into(),
        DQuat::from_vec4(rotation),
        translation.into(),
    )
}

fn transform_of(node: &Node) -> DMat4 {
    if let Some(matrix) = node.matrix {
        return DMat4::from_cols_array(&matrix.map(f64::from));
    }
    compose(
        node.scale.unwrap_or([1.0; 3]).map(f64::from),
        node.rotation.unwrap_or_default().0.map(f64::from),
        node.translation.unwrap_or_default().map(f64::from),
    )
}

impl Instancing {
    fn count(&self, buffers: &Buffers) -> Result<usize, Cause> {
        let counts = self
            .attributes
            .values()
            .map(|&accessor| buffers.count(accessor));
        let counts: Vec<_> = counts.collect::<Result<_, _>>()?;
        if counts.windows(2).any(|pair| pair[0] != pair[1]) {
            return Err("the attributes of EXT_mesh_gpu_instancing differ in their counts".into());
        }
        Ok(counts.first().copied().unwrap_or(1))
    }

    /// The transform of each copy within its node. The caller limits their [`count`](Self::count).
    fn transforms(&self, buffers: &Buffers) -> Result<impl Iterator<Item = DMat4>, Cause> {
        let find = |name| self.attributes.get(name).copied();
        let vectors = |name| {
            find(name)
                .map(|at| buffers.read::<3>(at, Type::Vec3))
                .transpose()
        };
        let (scales, translations) = (vectors("SCALE")?, vectors("TRANSLATION")?);
        let rotations = find("ROTATION")
            .map(|at| buffers.read::<4>(at, Type::Vec4))
            .transpose()?;
        Ok((0..self.count(buffers)?).map(move |copy| {
            compose(
                scales.as_ref().map_or([1.0; 3], |scales| scales[copy]),
                rotations
                    .as_ref()
                    .map_or([0.0, 0.0, 0.0, 1.0], |rotations| rotations[copy]),
                translations
                    .as_ref()
                    .map_or([0.0; 3], |translations| translations[copy]),
            )
        }))
    }
}

/// The nodes at the top of the default scene or, with no scene, all that have no parent.
fn top_nodes(root: &Root) -> Result<Vec<Index<Node>>, Cause> {
    if root.scene.is_some() || !root.scenes.is_empty() {
        return Ok(find(root, root.scene.unwrap_or(Index::new(0)), "scene")?
            .nodes
            .clone());
    }
    let children = root
        .nodes
        .iter()
        .flat_map(|node| node.children.iter().flatten());
    let children: std::collections::HashSet<_> = children.map(Index::value).collect();
    Ok((0..root.nodes.len())
        .filter(|node| !children.contains(node))
        .map(|node| Index::new(node as u32))
        .collect())
}

/// A primitive of triangles, placed in the world.
struct Instance<'a> {
    primitive: &'a Primitive,
    positions: Index<Accessor>,
    transform: DMat4,
    copies: &'a Instancing,
    /// In each copy.
    triangles: usize,
}

/// Walks the scene, and counts its triangles. Limits are checked here, before any triangle is made.
fn instances<'a>(
    document: &'a Document,
    buffers: &Buffers,
) -> Result<(Vec<Instance<'a>>, usize), Cause> {
    let root = &document.root;
    let mut pending: Vec<_> = top_nodes(root)?
        .into_iter()
        .map(|node| (node, DMat4::IDENTITY))
        .collect();
    let (mut seen, mut instances) = (vec![false; root.nodes.len()], Vec::new());
    let (mut all_triangles, mut all_vertices) = (0_usize, 0_usize);
    while let Some((index, parent)) = pending.pop() {
        let node = find(root, index, "node")?;
        if std::mem::replace(&mut seen[index.value()], true) {
            return Err(format!(
                "node {index} has two parents, or is its own ancestor"
            ));
        }
        let extensions = &document.extensions[index.value()];
        if extensions.is_hidden() {
            continue;
        }
        let transform = parent * transform_of(node);
        pending.extend(
            node.children
                .iter()
                .flatten()
                .map(|&child| (child, transform)),
        );
        let Some(mesh) = node.mesh else { continue };
        // Only its joints move a skinned mesh, and without them it is in its bind pose.
        let transform = if node.skin.is_some() {
            DMat4::IDENTITY
        } else {
            transform
        };
        let copies = extensions.instancing.count(buffers)?;
        for primitive in &find(root, mesh, "mesh")?.primitives {
            let positions = primitive
                .attributes
                .get(&Valid(Semantic::Positions))
                .copied();
            let vertices = positions.map_or(Ok(0), |positions| buffers.count(positions))?;
            // An empty primitive counts too, so that the walk itself is bounded.
            all_vertices = all_vertices.saturating_add(vertices.max(1));
            if all_vertices > MOST_VERTICES {
                return Err(format!(
                    "it has more than the limit of {MOST_VERTICES} vertices"
                ));
            }
            let corners = primitive
                .indices
                .map_or(Ok(vertices), |indices| buffers.count(indices))?;
            let triangles = match primitive.mode {
                Valid(Mode::Triangles) => corners / 3,
                Valid(Mode::TriangleStrip | Mode::TriangleFan) => corners.saturating_sub(2),
                _ => 0,
            };
            if let Some(positions) = positions.filter(|_| triangles > 0 && copies > 0) {
                all_triangles = all_triangles.saturating_add(triangles.saturating_mul(copies));
                check_triangle_count(all_triangles)?;
                instances.push(Instance {
                    primitive,
                    positions,
                    transform,
                    copies: &extensions.instancing,
                    triangles,
                });
            }
        }
    }
    Ok((instances, all_triangles))
}

impl Instance<'_> {
    fn add_to(&self, soup: &mut Soup, buffers: &Buffers) -> Result<(), Cause> {
        let positions = buffers.read::<3>(self.positions, Type::Vec3)?;
        let normals = match self.primitive.attributes.get(&Valid(Semantic::Normals)) {
            Some(&normals) if buffers.count(normals)? == positions.len() => {
                buffers.read::<3>(normals, Type::Vec3)?
            }
            _ => Vec::new(),
        };
        let indices = self
            .primitive
            .indices
            .map(|indices| buffers.read::<1>(indices, Type::Scalar))
            .transpose()?;

        for copy in self.copies.transforms(buffers)? {
            let transform = self.transform * copy;
            // Cofactors turn normals even where a scale of zero leaves no inverse.
            let [x, y, z] = [0, 1, 2].map(|axis| transform.col(axis).truncate());
            let is_mirrored = x.cross(y).dot(z) < 0.0;
            let turn = |&[a, b, c]: &[f64; 3]| y.cross(z) * a + z.cross(x) * b + x.cross(y) * c;
            let corner = |corner: usize| {
                let index = indices
                    .as_ref()
                    .map_or(corner as f64, |indices| indices[corner][0]);
                let position = positions.get(index as usize).filter(|_| index >= 0.0);
                let position = position.ok_or_else(|| {
                    format!(
                        "the index {index} is out of range: there are {} positions",
                        positions.len()
                    )
                })?;
                Ok::<_, Cause>((
                    transform.transform_point3((*position).into()),
                    normals.get(index as usize).map(turn).unwrap_or_default(),
                ))
            };
            for at in 0..self.triangles {
                let [a, b, c] = match self.primitive.mode {
                    Valid(Mode::TriangleStrip) => [at, at + 1 + at % 2, at + 2 - at % 2],
                    Valid(Mode::TriangleFan) => [0, at + 1, at + 2],
                    _ => [at * 3, at * 3 + 1, at * 3 + 2],
                };
                let (b, c) = if is_mirrored { (c, b) } else { (b, c) };
                soup.push([corner(a)?, corner(b)?, corner(c)?])?;
            }
        }
        Ok(())
    }
}

/// Also gives the files of its buffers.
pub(super) fn read(bytes: &[u8], folder: Option<&Path>) -> Result<(Soup, Vec<PathBuf>), Cause> {
    let glb = match *bytes {
        [b'g', b'l', b'T', b'F', 1, 0, 0, 0, ..] => return Err(other_version("1.0")),
        // The crate subtracts the header from this length unchecked.
        [b'g', b'l', b'T', b'F', _, _, _, _, a, b, c, d, ..]
            if u32::from_le_bytes([a, b, c, d]) < GLB_HEADER_BYTES =>
        {
            return Err("it is not valid GLB: its length is less than its header's".into());
        }
        [b'g', b'l', b'T', b'F', ..] => Some(
            gltf::Glb::from_slice(bytes)
                .map_err(|error| format!("it is not valid GLB: {error}"))?,
        ),
        _ => None,
    };
    let document = Document::parse(glb.as_ref().map_or(bytes, |glb| &glb.json))?;
    let buffers = Buffers::new(
        &document.root,
        glb.as_ref().and_then(|glb| glb.bin.as_deref()),
        folder,
    );
    let (instances, triangles) = instances(&document, &buffers)?;
    let mut soup = Soup::with_capacity(triangles)?;
    for instance in instances {
        instance.add_to(&mut soup, &buffers)?;
    }
    Ok((soup, buffers.files))
}
