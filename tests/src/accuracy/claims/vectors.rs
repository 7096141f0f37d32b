//! Lengths, directions and angles of vectors.

use isoquat_math::{Vector2, Vector3, Vector4};

use super::{ABSOLUTE, OF_INPUT, RADIANS, RELATIVE, absolute, claim, distance, epsilon, relative};
use crate::accuracy::exact::{Exact, Vector};
use crate::accuracy::wide::Wide;
use crate::accuracy::{Claim, Inputs, Number, largest};

const OF_LENGTHS: &str = "of the product of the lengths";

/// The direction of a vector of any finite length but zero.
pub fn try_normalize<T: Number>(
    inputs: &mut Inputs<T>,
    operation: fn(Vector3<T>) -> Option<Vector3<T>>,
) -> f64 {
    let direction = inputs.direction();
    let v: Vector3<T> = inputs.any_length(direction);
    operation(v).map_or(f64::INFINITY, |unit| distance(unit, v.exact().unit()))
}

/// The angle between two vectors of ordinary length.
pub fn angle_between<T: Number>(
    inputs: &mut Inputs<T>,
    operation: fn(Vector3<T>, Vector3<T>) -> T,
) -> f64 {
    let (a, b) = pair(inputs);
    absolute(operation(a, b), a.exact().angle(b.exact()))
}

fn pair<T: Number>(inputs: &mut Inputs<T>) -> (Vector3<T>, Vector3<T>) {
    let (a, b) = inputs.directions();
    let (a, b) = (
        a * inputs.magnitude(-20.0, 20.0),
        b * inputs.magnitude(-20.0, 20.0),
    );
    (inputs.rounded(a), inputs.rounded(b))
}

/// The error of an angle, where -π is as good as π.
fn signed_angle_error<T: Number>(result: T, truth: Wide) -> f64 {
    let error = result.exact() - truth;
    (error - Wide::PI * (2.0 * (error / Wide::PI / 2.0).to_f64().round())).size()
}

/// A turn towards a direction that is `angle` away, or away from it as far as its opposite.
fn step_within<T: Number>(inputs: &mut Inputs<T>, angle: T) -> T {
    inputs.pick(&[angle, angle - T::PI]) * inputs.fraction()
}

/// Whether the plane of two directions is lost in their rounding, or nearly so.
fn nearly_opposite(a: Vector<3>, b: Vector<3>) -> bool {
    (a.unit() + b.unit()).size() < 0.5
}

/// The claims of this family.
pub fn all<T: Number>() -> Vec<Claim<T>> {
    vec![
        claim("`Vec4::dot`", 2e-7, OF_LENGTHS, |i| {
            let (a, b) = i.directions();
            let length = i.magnitude(-20.0, 20.0);
            let (a, b): (Vector4<T>, Vector4<T>) = (i.rounded(a * length), i.rounded(b));
            absolute(a.dot(b), a.exact().dot(b.exact())) / length
        }),
        claim("`Vec3::dot`, `cross`", 2e-7, OF_LENGTHS, |i| {
            let (a, b): (Vector3<T>, _) = pair(i);
            let (x, y) = (a.exact(), b.exact());
            largest([
                absolute(a.dot(b), x.dot(y)),
                distance(a.cross(b), x.cross(y)),
            ]) / (x.size() * y.size())
        }),
        claim("`Vec4::length`, from 1e-18 to 1e18", 2e-7, RELATIVE, |i| {
            let v: Vector4<T> = i.vector(-60.0, 60.0);
            relative(v.length(), v.exact().length())
        }),
        claim("`Vec3::try_normalize`, any length", 2.5e-7, ABSOLUTE, |i| {
            try_normalize(i, Vector3::try_normalize)
        }),
        claim(
            "`Vec2::normalize`, `Vec3::normalize`, `Vec4::normalize`, any length",
            2.5e-7,
            ABSOLUTE,
            |i| {
                let directions = (i.direction(), i.direction(), i.direction());
                let a: Vector2<T> = i.any_length(directions.0);
                let b: Vector3<T> = i.any_length(directions.1);
                let c: Vector4<T> = i.any_length(directions.2);
                largest([
                    distance(a.normalize(), a.exact().unit()),
                    distance(b.normalize(), b.exact().unit()),
                    distance(c.normalize(), c.exact().unit()),
                ])
            },
        ),
        claim("`Vec3::angle_between`, any lengths", 1e-6, RADIANS, |i| {
            let (a, b) = i.directions();
            let (a, b): (Vector3<T>, Vector3<T>) = (i.any_length(a), i.any_length(b));
            absolute(a.angle_between(b), a.exact().angle(b.exact()))
        }),
        claim(
            "`Vec3::angle_between`, small angles of unit vectors",
            1e-6,
            RELATIVE,
            |i| {
                let (a, angle) = (i.direction(), i.magnitude(1.0 - T::DIGITS, -2.0));
                let b = i.direction_from(a, angle.into());
                let (a, b): (Vector3<T>, Vector3<T>) = (i.unit(a), i.unit(b));
                // Vectors that differ by less than their lengths do are not of equal length.
                let truth = a.exact().angle(b.exact());
                absolute(a.angle_between(b), truth) / truth.size().max(epsilon::<T>())
            },
        ),
        claim("`Vec2::angle_to`, any lengths", 1e-6, RADIANS, |i| {
            let (a, b) = i.directions();
            let (a, b): (Vector2<T>, Vector2<T>) = (i.any_length(a), i.any_length(b));
            let heading = |v: Vector2<T>| v.y.exact().atan2(v.x.exact());
            signed_angle_error(a.angle_to(b), heading(b) - heading(a))
        }),
        claim("`Vec2::rotate`, `perp_dot`", 2e-7, OF_LENGTHS, |i| {
            let (a, b): (Vector2<T>, Vector2<T>) = (i.vector(-20.0, 20.0), i.vector(-20.0, 20.0));
            let ([cos, sin], [x, y]) = (a.exact().0, b.exact().0);
            let errors = [
                distance(a.rotate(b), Vector([x * cos - y * sin, x * sin + y * cos])),
                absolute(a.perp_dot(b), cos * y - sin * x),
            ];
            largest(errors) / (a.exact().size() * b.exact().size())
        }),
        claim("`Vec2::rotate_angle`", 5e-7, OF_INPUT, |i| {
            let (v, angle): (Vector2<T>, T) = (i.vector(-20.0, 20.0), i.any_angle());
            let truth = Vector::axis(2)
                .turn(angle.exact())
                .rotate(v.exact().resize(0.0));
            distance(v.rotate_angle(angle).extend(T::ZERO), truth) / truth.size()
        }),
        claim("`Vec2::rotate_towards`", 1e-6, RADIANS, |i| {
            let (a, b) = i.directions();
            let (a, b): (Vector2<T>, Vector2<T>) = (i.rounded(a), i.rounded(b));
            let step = step_within(i, a.angle_between(b));
            let left = a.exact().angle(b.exact()) - step.exact();
            (a.rotate_towards(b, step).exact().angle(b.exact()) - left).size()
        }),
        claim("`Vec3::angle_to`", 1e-6, RADIANS, |i| {
            let (axis, angle) = (i.direction(), i.raw_angle());
            let from = i.direction_from(axis, Wide::PI / 2.0);
            let (a, b): (Vector3<T>, Vector3<T>) = (
                i.rounded(from * 3.0),
                i.rounded(axis.turn(angle).rotate(from)),
            );
            signed_angle_error(a.angle_to(b, i.unit(axis)), angle)
        }),
        claim("`project_onto`, `reject_from`", 1e-6, OF_INPUT, |i| {
            let (a, b) = i.directions();
            let (a, b): (Vector3<T>, Vector3<T>) = (i.rounded(a), i.any_length(b));
            let along = b.exact().unit() * b.exact().unit().dot(a.exact());
            largest([
                distance(a.project_onto(b), along),
                distance(a.reject_from(b), a.exact() - along),
            ])
        }),
        claim("`reflect`", 1e-6, OF_INPUT, |i| {
            let (v, normal): (Vector3<T>, _) = i.unit_vectors();
            let n = normal.exact().unit();
            distance(v.reflect(normal), v.exact() - n * (n.dot(v.exact()) * 2.0))
        }),
        claim(
            "`refract`, `eta` up to 2",
            4e-6,
            "absolute, times the cosine of the exit angle",
            |i| {
                let ((v, normal), eta): ((Vector3<T>, _), T) =
                    (i.unit_vectors(), i.within(0.0, 2.0));
                let normal = if v.dot(normal) > T::ZERO {
                    -normal
                } else {
                    normal
                };
                let (d, n) = (v.exact().unit(), normal.exact().unit());
                // Snell's law scales the part along the surface.
                let along = (d - n * d.dot(n)) * eta.exact();
                let cos_squared = Wide::ONE - along.dot(along);
                if cos_squared.to_f64() < 64.0 * epsilon::<T>() {
                    return 0.0;
                }
                distance(v.refract(normal, eta), along - n * cos_squared.sqrt())
                    * cos_squared.sqrt().size()
            },
        ),
        claim("`move_towards`, `clamp_length_max`", 1e-6, OF_INPUT, |i| {
            let (a, b): (Vector3<T>, _) = pair(i);
            let step = a.distance(b) * i.fraction();
            let moved = (b.exact() - a.exact()).unit() * step.exact();
            let errors = [
                distance(a.move_towards(b, step), a.exact() + moved),
                distance((b - a).clamp_length_max(step), moved),
            ];
            largest(errors) / (a.exact().size() + b.exact().size())
        }),
        claim("`Vec3::any_orthonormal_pair`", 1e-6, ABSOLUTE, |i| {
            let v: Vector3<T> = i.unit_vector();
            let (a, b) = v.any_orthonormal_pair();
            let (a, b, v) = (a.exact(), b.exact(), v.exact());
            let handedness = (a.unit().cross(b.unit()) - v.unit()).size();
            largest([
                a.dot(b).size(),
                a.dot(v).size(),
                b.dot(v).size(),
                (a.length() - 1.0).size(),
                (b.length() - 1.0).size(),
                handedness,
            ])
        }),
        claim("`Vec3::rotate_axis`", 1.5e-6, OF_INPUT, |i| {
            let ((v, axis), angle): ((Vector3<T>, _), T) = (pair(i), i.any_angle());
            distance(
                v.rotate_axis(axis, angle),
                axis.exact().turn(angle.exact()).rotate(v.exact()),
            ) / v.exact().size()
        }),
        claim("`Vec3::slerp`, up to 150° apart", 2e-6, OF_INPUT, |i| {
            let ((a, b), t): ((Vector3<T>, _), T) = (pair(i), i.fraction());
            let (x, y) = (a.exact(), b.exact());
            if nearly_opposite(x, y) {
                return 0.0;
            }
            let length = x.length() + (y.length() - x.length()) * t.exact();
            distance(a.slerp(b, t), x.slerp(y, t.exact()) * length) / x.size().max(y.size())
        }),
        claim(
            "`Vec3::rotate_towards`, angles from both ends",
            2e-6,
            RADIANS,
            |i| {
                let (a, b): (Vector3<T>, _) = pair(i);
                let step = step_within(i, a.angle_between(b));
                let turned = a.rotate_towards(b, step).exact();
                let left = a.exact().angle(b.exact()) - step.exact();
                largest([
                    absolute(step.abs(), turned.angle(a.exact())),
                    (turned.angle(b.exact()) - left).size(),
                ])
            },
        ),
    ]
}
