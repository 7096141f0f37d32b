//! Wavefront OBJ, through `tobj`.

use std::fmt::Write;

use isoquat_math::DVec3;

use super::soup::{Soup, check_position, check_triangle_count};
use super::{Cause, ensure_room};

/// Cutting a polygon into triangles can take the square of this.
const MOST_CORNERS: usize = 10_000;

/// A file cut down to its positions, normals and faces.
///
/// `tobj` names no line in an error, stops at oddities in parts that are not needed here, and lends a neighbour's
/// normal to a face that has none.
#[derive(Default)]
struct Shapes {
    text: String,
    positions: usize,
    normals: usize,
    triangles: usize,
    /// For each face.
    has_normals: Vec<bool>,
    /// The highest index of a position and of a normal, each with its line. It may point ahead in the file.
    highest: [(usize, usize); 2],
}

impl Shapes {
    fn add(&mut self, statement: &str, line: usize) -> Result<(), Cause> {
        let mut words = statement.split_whitespace();
        match words
            .next()
            .map(|keyword| keyword.trim_start_matches('\u{feff}'))
        {
            Some("v") => {
                let DVec3 { x, y, z } = check_position(vector(words)?)?;
                let _ = writeln!(self.text, "v {x:e} {y:e} {z:e}");
                self.positions += 1;
            }
            Some("vn") => {
                // Exporters spell the normal of a face with no area in many ways, such as `-1.#IND`.
                let DVec3 { x, y, z } = vector(words).unwrap_or_default();
                let _ = writeln!(self.text, "vn {x:e} {y:e} {z:e}");
                self.normals += 1;
            }
            Some("f") => self.add_face(&words.take(MOST_CORNERS + 1).collect::<Vec<_>>(), line)?,
            _ => {}
        }
        Ok(())
    }

    fn add_face(&mut self, corners: &[&str], line: usize) -> Result<(), Cause> {
        if !(3..=MOST_CORNERS).contains(&corners.len()) {
            return Err(format!("a face must have from 3 to {MOST_CORNERS} corners"));
        }
        self.triangles += corners.len() - 2;
        check_triangle_count(self.triangles)?;
        let mut has_normals = true;
        self.text += "f";
        for corner in corners {
            let mut parts = corner.split('/');
            let position = resolve(parts.next().unwrap_or_default(), self.positions)?;
            let normal = parts.nth(1).filter(|normal| !normal.is_empty());
            let normal = normal
                .map(|normal| resolve(normal, self.normals))
                .transpose()?;
            has_normals &= normal.is_some();
            for (highest, index) in self.highest.iter_mut().zip([position, normal.unwrap_or(0)]) {
                *highest = if index > highest.0 {
                    (index, line)
                } else {
                    *highest
                };
            }
            let _ = write!(self.text, " {position}//{}", normal.unwrap_or(1));
        }
        self.text += "\n";
        self.has_normals.push(has_normals);
        Ok(())
    }

    fn check_indices(&self) -> Result<(), Cause> {
        let kinds = [("positions", self.positions), ("normals", self.normals)];
        for ((index, line), (kind, count)) in self.highest.into_iter().zip(kinds) {
            // A file that has lost all of its normals is still a whole shape.
            if index > count && (kind, count) != ("normals", 0) {
                return Err(format!(
                    "line {line}: the index {index} is out of range: there are {count} {kind}"
                ));
            }
        }
        Ok(())
    }
}

fn quoted(word: &str) -> String {
    format!("{:?}", word.chars().take(40).collect::<String>())
}

fn vector<'a>(mut words: impl Iterator<Item = &'a str>) -> Result<DVec3, Cause> {
    let mut number = || {
        let word = words.next().ok_or("a position needs three numbers")?;
        word.parse()
            .map_err(|_| format!("{} is not a number", quoted(word)))
    };
    Ok(DVec3::new(number()?, number()?, number()?))
}

/// An index from 1. A negative one counts back from the `count` items so far.
fn resolve(word: &str, count: usize) -> Result<usize, Cause> {
    let index: isize = word
        .parse()
        .map_err(|_| format!("{} is not an index", quoted(word)))?;
    let resolved = if index < 0 {
        (count + 1).saturating_add_signed(index)
    } else {
        index as usize
    };
    if resolved == 0 {
        return Err(format!(
            "the index {index} is out of range: indices run from 1, or back from -1 to -{count}"
        ));
    }
    Ok(resolved)
}

fn shapes(text: &str) -> Result<Shapes, Cause> {
    let (mut shapes, mut statement) = (Shapes::default(), String::new());
    // The blank line at the end completes a last line that is continued.
    for (line, content) in (1..).zip(text.lines().flat_map(|line| line.split('\r')).chain([""])) {
        let content = content.split('#').next().unwrap_or_default().trim();
        // A path may end in a backslash too, so only shapes are continued.
        let can_continue = !statement.is_empty() || content.starts_with(['v', 'f']);
        if let Some(start) = content.strip_suffix('\\').filter(|_| can_continue) {
            statement.extend([start, " "]);
        } else {
            statement += content;
            shapes
                .add(&statement, line)
                .map_err(|cause| format!("line {line}: {cause}"))?;
            statement.clear();
        }
    }
    shapes.check_indices()?;
    Ok(shapes)
}

/// Triangles that cover a polygon, which may be concave, and that keep its winding.
fn triangulate(polygon: &[DVec3]) -> Vec<[usize; 3]> {
    if polygon.len() == 3 {
        return vec![[0, 1, 2]];
    }
    let area = |[a, b, c]: [usize; 3]| (polygon[b] - polygon[a]).cross(polygon[c] - polygon[a]);
    let fan = (2..polygon.len()).map(|corner| [0, corner - 1, corner]);
    let Some(normal) = fan.clone().map(area).sum::<DVec3>().try_normalize() else {
        return fan.collect();
    };
    let (right, up) = normal.any_orthonormal_pair();
    let flat = polygon
        .iter()
        .map(|corner| [right, up].map(|axis| axis.dot(corner - polygon[0])));
    let mut indices = Vec::<usize>::new();
    earcut::Earcut::new().earcut(flat, &[], &mut indices);
    let wound = |&[a, b, c]: &[usize; 3]| {
        if area([a, b, c]).dot(normal) < 0.0 {
            [a, c, b]
        } else {
            [a, b, c]
        }
    };
    indices.as_chunks().0.iter().map(wound).collect()
}

pub(super) fn read(text: &str) -> Result<Soup, Cause> {
    let shapes = shapes(text)?;
    // About what `tobj` takes at its peak.
    ensure_room(shapes.triangles * 200 + (shapes.positions + shapes.normals) * 150)?;
    let no_materials = |_: &_| Err(tobj::LoadError::OpenFileFailed);
    let (models, _) = tobj::load_obj_buf(
        &mut shapes.text.as_bytes(),
        &Default::default(),
        no_materials,
    )
    .map_err(|error| error.to_string())?;
    drop(shapes.text);
    let mut soup = Soup::with_capacity(shapes.triangles)?;
    // With no groups left there is one mesh.
    let Some(tobj::Model { mesh, .. }) = models.first() else {
        return Ok(soup);
    };
    let item = |values: &[f64], index: u32| DVec3::from_slice(&values[index as usize * 3..]);
    let mut first = 0;
    for (face, has_normals) in shapes.has_normals.into_iter().enumerate() {
        let count = mesh
            .face_arities
            .get(face)
            .map_or(3, |&count| count as usize);
        let polygon: Vec<_> = mesh.indices[first..first + count]
            .iter()
            .map(|&index| item(&mesh.positions, index))
            .collect();
        let normal = |corner: usize| {
            mesh.normal_indices
                .get(first + corner)
                .filter(|_| has_normals)
                .map(|&index| item(&mesh.normals, index))
        };
        for triangle in triangulate(&polygon) {
            soup.push(
                triangle.map(|corner| (polygon[corner], normal(corner).unwrap_or_default())),
            )?;
        }
        first += count;
    }
    Ok(soup)
}
