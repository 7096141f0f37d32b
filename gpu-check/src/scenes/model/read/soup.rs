//! Triangles in a file's own coordinates, on their way to a model.

use isoquat_math::{DVec3, Vec3};
use isoquat_scene::Triangle;

use super::{Cause, ensure_room};
use crate::scenes::model::Model;

/// The colour of a model whose materials are not read.
const CLAY: [u8; 3] = [226, 208, 188];

/// Corners stay in `f64` until they are centred, since survey data can lie far from the origin.
pub(super) struct Soup {
    corners: Vec<[DVec3; 3]>,
    normals: Vec<[Vec3; 3]>,
}

pub(super) fn check_triangle_count(count: usize) -> Result<(), Cause> {
    if count > Model::MAX_TRIANGLES {
        return Err(format!(
            "it has more than the limit of {} triangles",
            Model::MAX_TRIANGLES
        ));
    }
    Ok(())
}

pub(super) fn check_position(position: DVec3) -> Result<DVec3, Cause> {
    if !position.is_finite() || position.abs().max_element() > f32::MAX.into() {
        return Err(format!(
            "the position {:?} is NaN, infinite or beyond single precision",
            position.to_array()
        ));
    }
    Ok(position)
}

fn single(vector: DVec3) -> Vec3 {
    vector.map(|coordinate| coordinate as f32)
}

impl Soup {
    pub(super) fn with_capacity(triangles: usize) -> Result<Self, Cause> {
        ensure_room(triangles * (size_of::<[DVec3; 3]>() + size_of::<[Vec3; 3]>()))?;
        Ok(Self {
            corners: Vec::with_capacity(triangles),
            normals: Vec::with_capacity(triangles),
        })
    }

    /// Each corner is a position and a normal, which is zero if the file has none.
    pub(super) fn push(&mut self, [a, b, c]: [(DVec3, DVec3); 3]) -> Result<(), Cause> {
        self.corners.push([
            check_position(a.0)?,
            check_position(b.0)?,
            check_position(c.0)?,
        ]);
        self.normals
            .push([a.1, b.1, c.1].map(|normal| single(normal.normalize_or_zero())));
        Ok(())
    }

    pub(super) fn into_model(self) -> Result<Model, Cause> {
        let points = || self.corners.iter().flatten();
        let (low, high) = points().fold((DVec3::MAX, DVec3::MIN), |(low, high), &point| {
            (low.min(point), high.max(point))
        });
        let middle = low.midpoint(high);
        let radius = points()
            .map(|point| point.distance(middle))
            .fold(0.0, f64::max);
        let place = |(corners, normals): (&[DVec3; 3], &[Vec3; 3])| {
            let flat = Triangle::flat(
                corners.map(|corner| single((corner - middle) / radius)),
                CLAY,
            )?;
            let face = flat.normals[0];
            // The winding says which side is the front. A normal that lies in the face, or is missing, says nothing.
            let on_front = |normal: Vec3| {
                if normal.dot(face).abs() < 0.01 {
                    face
                } else {
                    normal * normal.dot(face).signum()
                }
            };
            Some(Triangle {
                normals: normals.map(on_front),
                ..flat
            })
        };
        ensure_room(self.corners.len() * size_of::<Triangle>())?;
        let mut triangles = Vec::with_capacity(self.corners.len());
        triangles.extend(self.corners.iter().zip(&self.normals).filter_map(place));
        if triangles.is_empty() {
            return Err("the model is empty: it has no face with an area".into());
        }
        Ok(Model { triangles, radius })
    }
}
