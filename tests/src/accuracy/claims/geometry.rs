//! Planes, boxes and ray hits. Each ray is aimed at a point well inside its target, so it must hit.

use isoquat_math::{Aabb, Matrix4, Plane, Ray, Sphere, Vector3};

use super::{absolute, claim, distance};
use crate::accuracy::exact::{Exact, Vector};
use crate::accuracy::wide::Wide;
use crate::accuracy::{Claim, Inputs, Number, largest};

const OF_COORDINATES: &str = "of the size of the coordinates";

/// A ray at any speed that reaches `target` after `range`, and the size of the coordinates involved.
fn aimed<T: Number>(
    inputs: &mut Inputs<T>,
    target: Vector<3>,
    direction: Vector<3>,
    range: f64,
) -> (Ray<T>, f64) {
    let speed = inputs.magnitude(-10.0, 10.0);
    (
        Ray::new(
            inputs.rounded(target - direction * range),
            inputs.rounded(direction * speed),
        ),
        target.size() + range,
    )
}

fn point_at<T: Number>(ray: Ray<T>, t: Option<T>) -> Vector<3> {
    ray.origin.exact() + ray.direction.exact() * t.unwrap_or(T::NAN).exact()
}

/// A direction that meets a surface with this normal from either side, at 3° or more.
fn crossing<T: Number>(inputs: &mut Inputs<T>, normal: Vector<3>) -> Vector<3> {
    let angle = inputs.between(0.0, 1.52);
    inputs.direction_from(normal, angle.into()) * inputs.sign()
}

/// The claims of this family.
pub fn all<T: Number>() -> Vec<Claim<T>> {
    vec![
        claim(
            "`Plane::signed_distance`, `closest_point`",
            1e-6,
            OF_COORDINATES,
            |i| {
                let [origin, normal, point]: [Vector3<T>; 3] =
                    [(); 3].map(|()| i.vector(-4.0, 4.0));
                let (plane, n) = (
                    Plane::from_point_normal(origin, normal),
                    normal.exact().unit(),
                );
                let height = n.dot(point.exact() - origin.exact());
                let errors = [
                    absolute(plane.signed_distance(point), height),
                    distance(plane.closest_point(point), point.exact() - n * height),
                ];
                largest(errors) / (origin.exact().size() + point.exact().size())
            },
        ),
        claim("`Aabb::transformed`", 1e-6, OF_COORDINATES, |i| {
            let (bounds, linear) = (
                Aabb::<T>::from_points([i.vector(-4.0, 8.0), i.vector(-4.0, 8.0)]),
                i.raw_matrix(),
            );
            let m: Matrix4<T> = i.translated(linear);
            let (result, ends) = (bounds.transformed(&m), [bounds.min, bounds.max]);
            let corners = [0, 1, 2, 3, 4, 5, 6, 7].map(|bits| {
                m.exact().apply(
                    Vector::of([0, 1, 2].map(|axis| ends[bits >> axis & 1][axis])).resize(1.0),
                )
            });
            let error = largest((0..3).flat_map(|axis| {
                let mut values = corners.map(|corner| corner.0[axis]);
                values.sort_by(|a, b| a.partial_cmp(b).expect("the corners are finite"));
                [
                    absolute(result.min[axis], values[0]),
                    absolute(result.max[axis], values[7]),
                ]
            }));
            error
                / (bounds.min.exact().size() + bounds.max.exact().size() + m.w_axis.exact().size())
        }),
        claim("`Ray::intersect_plane`", 2e-6, OF_COORDINATES, |i| {
            let (point, normal): (Vector3<T>, _) = (i.vector(-4.0, 4.0), i.unit_vector());
            let (direction, range) = (crossing(i, normal.exact().unit()), i.magnitude(-2.0, 12.0));
            let (ray, size) = aimed(i, point.exact(), direction, range);
            let hit = point_at(
                ray,
                ray.intersect_plane(Plane::from_point_normal(point, normal)),
            );
            normal.exact().dot(hit - point.exact()).size() / size
        }),
        claim(
            "`Ray::intersect_sphere`, from up to 100,000 radii",
            2e-6,
            OF_COORDINATES,
            |i| {
                let sphere = Sphere::<T>::new(i.vector(-4.0, 4.0), i.positive(-4.0, 4.0));
                let (center, radius) = (sphere.center.exact(), sphere.radius.exact());
                let target = center + i.direction() * (radius * i.between(0.0, 0.95));
                let (direction, range) = (i.direction(), radius.size() * i.magnitude(1.0, 17.0));
                let (ray, size) = aimed(i, target, direction, range);
                let offset = point_at(ray, ray.intersect_sphere(sphere)) - center;
                // The exit is on the surface too, but is not the first hit.
                largest([
                    (offset.length() - radius).size(),
                    offset.dot(direction).to_f64(),
                ]) / size
            },
        ),
        claim("`Ray::intersect_aabb`", 2e-6, OF_COORDINATES, |i| {
            let half_size = Vector3::<T>::ONE.map(|_| i.positive(-2.0, 2.0));
            let bounds = Aabb::from_center_half_size(i.vector(-4.0, 4.0), half_size);
            let target = bounds.center() + half_size.map(|half| half * i.within(-0.95, 0.95));
            let (direction, range) = (i.direction(), i.magnitude(4.0, 12.0));
            let (ray, size) = aimed(i, target.exact(), direction, range);
            let hit = point_at(ray, ray.intersect_aabb(bounds));
            let outside = (0..3).flat_map(|axis| {
                [
                    bounds.min[axis].exact() - hit.0[axis],
                    hit.0[axis] - bounds.max[axis].exact(),
                ]
            });
            let height = outside.map(Wide::to_f64).fold(f64::NEG_INFINITY, f64::max);
            largest([height.abs(), (hit - target.exact()).dot(direction).to_f64()]) / size
        }),
        claim(
            "`Ray::intersect_triangle`, point and weights",
            2e-6,
            OF_COORDINATES,
            |i| {
                let (first, along, opening) = (
                    i.direction() * i.magnitude(-4.0, 4.0),
                    i.direction(),
                    i.between(0.3, 2.8),
                );
                let across = i.direction_from(along, opening.into());
                let corners = [
                    first,
                    first + along * i.between(1.0, 4.0),
                    first + across * i.between(1.0, 4.0),
                ];
                let [a, b, c]: [Vector3<T>; 3] = corners.map(|corner| i.rounded(corner));
                let blend = |u: Wide, v: Wide| {
                    a.exact() + (b.exact() - a.exact()) * u + (c.exact() - a.exact()) * v
                };
                let target = blend(i.between(0.05, 0.45).into(), i.between(0.05, 0.45).into());
                let (direction, range) = (
                    crossing(i, along.cross(across).unit()),
                    i.magnitude(2.0, 8.0),
                );
                let (ray, size) = aimed(i, target, direction, range);
                ray.intersect_triangle(a, b, c)
                    .map_or(f64::INFINITY, |(t, weights)| {
                        (point_at(ray, Some(t)) - blend(weights.x.exact(), weights.y.exact()))
                            .size()
                            / size
                    })
            },
        ),
    ]
}
