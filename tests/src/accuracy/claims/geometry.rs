//! Planes, boxes and ray hits. Rays graze, and aim at outlines: one may miss only if it does so exactly.

use isoquat_math::{Aabb, Matrix4, Plane, Ray, Sphere, Vector3};

use super::{absolute, claim, distance, epsilon};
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

fn point_at<T: Number>(ray: Ray<T>, t: T) -> Vector<3> {
    ray.origin.exact() + ray.direction.exact() * t.exact()
}

/// A direction that meets a surface with this normal from either side, often at a grazing angle.
fn crossing<T: Number>(inputs: &mut Inputs<T>, normal: Vector<3>) -> Vector<3> {
    let angle = Wide::PI / 2.0 * inputs.fraction().exact();
    inputs.direction_from(normal, angle) * inputs.sign()
}

/// The error of a miss. `would_hit` is the exact answer.
fn missed(would_hit: bool) -> f64 {
    if would_hit { f64::INFINITY } else { 0.0 }
}

/// Whether the ray is more than rounding from parallel to a surface with this unit normal.
fn is_across<T: Number>(ray: Ray<T>, normal: Vector<3>, margin: f64) -> bool {
    ray.direction.exact().unit().dot(normal).size() > 8.0 * epsilon::<T>() * margin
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
        claim(
            "`Aabb::transformed`",
            2.5e-7,
            "of the summed size of the terms",
            |i| {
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
                let furthest = bounds.min.abs().max(bounds.max.abs()).extend(T::ONE);
                error / m.exact().abs().apply(furthest.exact()).xyz().peak()
            },
        ),
        claim(
            "`Sphere::contains_point`, where it is wrong",
            1e-6,
            "of the radius, from touching",
            |i| {
                let center: Vector3<T> = i.vector(-40.0, 40.0);
                let offset = i.direction() * (center.exact().size() * i.magnitude(-12.0, 12.0));
                let point: Vector3<T> = i.rounded(center.exact() + offset);
                let apart = (point.exact() - center.exact()).length();
                let wanted = apart.to_f64() * (1.0 + i.offset());
                let radius = i.number(wanted);
                let is_right =
                    Sphere::new(center, radius).contains_point(point) == (apart <= radius.exact());
                if is_right {
                    0.0
                } else {
                    absolute(radius, apart) / radius.into()
                }
            },
        ),
        claim("`Ray::intersect_plane`", 2e-6, OF_COORDINATES, |i| {
            let (point, normal): (Vector3<T>, _) = (i.vector(-4.0, 4.0), i.unit_vector());
            let (direction, range) = (crossing(i, normal.exact().unit()), i.magnitude(-2.0, 12.0));
            let (ray, size) = aimed(i, point.exact(), direction, range);
            let Some(t) = ray.intersect_plane(Plane::from_point_normal(point, normal)) else {
                // Nearer than this, the ray starts on the plane.
                return missed(is_across(ray, normal.exact(), size / range));
            };
            let hit = point_at(ray, t);
            normal.exact().dot(hit - point.exact()).size() / size.max(hit.size())
        }),
        claim("`Ray::intersect_sphere`", 2e-6, OF_COORDINATES, |i| {
            let sphere = Sphere::<T>::new(i.vector(-4.0, 4.0), i.positive(-4.0, 4.0));
            let (center, radius, direction) =
                (sphere.center.exact(), sphere.radius.exact(), i.direction());
            let aside =
                i.direction_from(direction, Wide::PI / 2.0) * (radius * i.fraction().exact());
            let range = radius.size() * i.magnitude(0.1, 30.0).max(1.01);
            let (ray, size) = aimed(i, center + aside, direction, range);
            let Some(t) = ray.intersect_sphere(sphere) else {
                let passing = (center - ray.origin.exact()).cross(ray.direction.exact().unit());
                return missed(passing.length() <= radius);
            };
            let offset = point_at(ray, t) - center;
            // The exit is on the surface too, but is not the first hit.
            largest([
                (offset.length() - radius).size(),
                offset.dot(direction).to_f64(),
            ]) / size
        }),
        claim("`Ray::intersect_aabb`", 2e-6, OF_COORDINATES, |i| {
            let half_size = Vector3::<T>::ONE.map(|_| i.positive(-20.0, 2.0));
            let bounds = Aabb::from_center_half_size(i.vector(-4.0, 4.0), half_size);
            let target = bounds.min + bounds.size() * Vector3::<T>::ONE.map(|_| i.fraction());
            let (direction, range) = (i.direction(), i.magnitude(4.0, 12.0));
            let (ray, size) = aimed(i, target.exact(), direction, range);
            let Some(t) = ray.intersect_aabb(bounds) else {
                let times = |axis: usize| {
                    let time = |end: T| {
                        (end.exact() - ray.origin[axis].exact()) / ray.direction[axis].exact()
                    };
                    let (low, high) = (time(bounds.min[axis]), time(bounds.max[axis]));
                    if low < high { (low, high) } else { (high, low) }
                };
                // A ray that rests on some axis has no times there, and is another test's case.
                return missed((0..9).all(|pair| times(pair / 3).0 <= times(pair % 3).1));
            };
            let hit = point_at(ray, t);
            let outside = (0..3).flat_map(|axis| {
                [
                    bounds.min[axis].exact() - hit.0[axis],
                    hit.0[axis] - bounds.max[axis].exact(),
                ]
            });
            outside
                .map(Wide::to_f64)
                .fold(f64::NEG_INFINITY, f64::max)
                .abs()
                / size
        }),
        claim(
            "`Ray::intersect_triangle`, point and weights",
            2e-6,
            OF_COORDINATES,
            |i| {
                let (first, along) = (i.direction() * i.magnitude(-4.0, 4.0), i.direction());
                let opening = i.raw_angle();
                let across = i.direction_from(along, opening);
                let corners = [
                    first,
                    first + along * i.magnitude(-8.0, 2.0),
                    first + across * i.magnitude(-8.0, 2.0),
                ];
                let [a, b, c]: [Vector3<T>; 3] = corners.map(|corner| i.rounded(corner));
                let edges = (b.exact() - a.exact(), c.exact() - a.exact());
                let blend = |u: Wide, v: Wide| a.exact() + edges.0 * u + edges.1 * v;
                let u = i.fraction().exact();
                let target = blend(u, (Wide::ONE - u) * i.fraction().exact());
                let normal = edges.0.cross(edges.1);
                let facing = if normal.peak() == 0.0 {
                    along
                } else {
                    normal.unit()
                };
                let (direction, range) = (crossing(i, facing), i.magnitude(-2.0, 12.0));
                let (ray, size) = aimed(i, target, direction, range);
                let Some((t, weights)) = ray.intersect_triangle(a, b, c) else {
                    let (offset, direction) =
                        (ray.origin.exact() - a.exact(), ray.direction.exact());
                    let [u, v, t] = [
                        offset.cross(edges.1).dot(direction),
                        edges.0.cross(offset).dot(direction),
                        -normal.dot(offset),
                    ]
                    .map(|volume| volume / normal.dot(direction));
                    let is_inside = u >= Wide::ZERO && v >= Wide::ZERO && u + v <= Wide::ONE;
                    let thinness = edges.0.size() * edges.1.size() / normal.size();
                    let is_ahead = t * direction.length() > (range / 2.0).into();
                    return missed(is_inside && is_ahead && is_across(ray, facing, 2.0 * thinness));
                };
                let on_triangle = blend(weights.x.exact(), weights.y.exact());
                let size = [a, b, c]
                    .iter()
                    .fold(size, |size, corner| size.max(corner.exact().size()));
                (point_at(ray, t) - on_triangle).size() / size
            },
        ),
    ]
}
