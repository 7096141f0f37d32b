//! Vectors. Element-wise operations are left to WGSL's own operators.

use isoquat_math::{Vec2, Vec3, Vec4, Vector2, Vector3, Vector4};

use crate::{Check, Inputs};

/// Gives the functions of one vector type their prefix.
fn prefixed(prefix: &str, checks: Vec<Check>) -> Vec<Check> {
    let rename = |check: Check| {
        let name = format!("{prefix}_{}", check.name);
        check.named(&name)
    };
    checks.into_iter().map(rename).collect()
}

macro_rules! every_size {
    ($generic:ident, $vector:ident, $any:ident) => {
        formulas! { i =>
            /// The dot product.
            dot(a: $generic<T>, b: $generic<T>) = a.dot(b), (i.$any(), i.$any());
            /// The length.
            length(v: $generic<T>) = v.length(), i.$any();
            /// The unit vector along `v`, which must not be zero. Beyond a length of 1e19, use `normalize_or`.
            normalize(v: $generic<T>) = v.normalize(), $vector::from_array(i.of_any_size());
            /// The unit vector along `v`, or `fallback` if `v` is zero.
            normalize_or(v: $generic<T>, fallback: $generic<T>) = v.normalize_or(fallback),
                ($vector::from_array(i.of_any_size()) * i.mostly_one(), i.$any());
            /// The unit vector along `v`, or zero if `v` is zero. The built-in gives NaN there.
            normalize_or_zero(v: $generic<T>) = v.normalize_or_zero(), i.$any() * i.mostly_one();
        }
    };
}

macro_rules! plane_and_space {
    ($generic:ident, $vector:ident, $any:ident) => {
        formulas! { i =>
            /// The unit vector along `v`, and the length. Zero gives the x axis and 0.
            normalize_and_length(v: $generic<T>) -> (unit, length) = v.normalize_and_length(), i.$any();
            /// The distance between two points.
            distance(a: $generic<T>, b: $generic<T>) = a.distance(b), (i.$any(), i.$any());
            /// `a` at t = 0, and `b` at t = 1.
            lerp(a: $generic<T>, b: $generic<T>, t: T) = a.lerp(b, t), (i.$any(), i.$any(), i.fraction());
            /// The part of `v` along `onto`, which must not be zero.
            project_onto(v: $generic<T>, onto: $generic<T>) = v.project_onto(onto),
                (i.$any(), $vector::from_array(i.of_any_size()));
            /// The part of `v` at right angles to `axis`, which must not be zero.
            reject_from(v: $generic<T>, axis: $generic<T>) = v.reject_from(axis),
                (i.$any(), $vector::from_array(i.of_any_size()));
            /// `v` mirrored in the surface with the unit `normal`.
            reflect(v: $generic<T>, normal: $generic<T>) = v.reflect(normal), (i.$any(), $vector::from_array(i.unit()));
            /// The unit `v` bent at the unit `normal` by the ratio of indices `eta`. Total reflection gives zero.
            refract(v: $generic<T>, normal: $generic<T>, eta: T) = v.refract(normal, eta),
                ($vector::from_array(i.unit()), $vector::from_array(i.unit()), i.range(0.5, 1.5));
            /// `v` moved `step` towards `goal`, and no further than it.
            move_towards(v: $generic<T>, goal: $generic<T>, step: T) = v.move_towards(goal, step),
                (i.$any(), i.$any(), i.range(0.0, 15.0));
            /// `v` with its length brought between the limits.
            clamp_length(v: $generic<T>, shortest: T, longest: T) = v.clamp_length(shortest, longest),
                (i.$any(), i.range(0.0, 6.0), i.range(6.0, 12.0));
        }
    };
}

fn flat_pair(inputs: &mut Inputs) -> (Vec2, Vec2) {
    let first = Vec2::from_array(inputs.unit()) * inputs.logarithmic(0.1, 10.0);
    (
        first,
        first.rotate_angle(inputs.angle()) * inputs.logarithmic(0.1, 10.0),
    )
}

fn flat() -> Vec<Check> {
    formulas! { i =>
        /// The z of the cross product.
        perp_dot(a: Vector2<T>, b: Vector2<T>) = a.perp_dot(b), flat_pair(i);
        /// `v` turned a quarter turn anticlockwise.
        perp(v: Vector2<T>) = v.perp(), i.vec2();
        /// The unit vector at `angle` from the x axis.
        from_angle(angle: T) = Vector2::from_angle(angle), i.angle();
        /// The angle from the x axis, from -π to π.
        to_angle(v: Vector2<T>) = v.to_angle(), i.vec2();
        /// The signed angle from `a` to `b`, from -π to π.
        angle_to(a: Vector2<T>, b: Vector2<T>) = a.angle_to(b), flat_pair(i);
        /// The angle between two vectors, from 0 to π.
        angle_between(a: Vector2<T>, b: Vector2<T>) = a.angle_between(b), flat_pair(i);
        /// `v` turned by the angle of `turn` and scaled by its length.
        rotate(turn: Vector2<T>, v: Vector2<T>) = turn.rotate(v), (i.vec2(), i.vec2());
        /// `v` turned anticlockwise by `angle`.
        rotate_angle(v: Vector2<T>, angle: T) = v.rotate_angle(angle), (i.vec2(), i.angle());
    }
}

fn spatial() -> Vec<Check> {
    formulas! { i =>
        /// The cross product.
        cross(a: Vector3<T>, b: Vector3<T>) = a.cross(b), (i.vec3(), i.vec3());
        /// The angle between two vectors, from 0 to π.
        angle_between(a: Vector3<T>, b: Vector3<T>) = a.angle_between(b), i.direction_pair();
        /// The signed angle from `a` to `b` about the unit `axis`.
        angle_to(a: Vector3<T>, b: Vector3<T>, axis: Vector3<T>) = a.angle_to(b, axis),
            (i.direction(), i.direction(), i.direction());
        /// Some vector at right angles to `v`.
        any_orthogonal_vector(v: Vector3<T>) = v.any_orthogonal_vector(), i.vec3();
        /// Two unit vectors that make an orthonormal basis with the unit `v`.
        any_orthonormal_pair(v: Vector3<T>) = v.any_orthonormal_pair(), i.direction();
    }
}

pub(super) fn checks() -> Vec<Check> {
    [
        ("vec2", every_size!(Vector2, Vec2, vec2)),
        ("vec2", plane_and_space!(Vector2, Vec2, vec2)),
        ("vec2", flat()),
        ("vec3", every_size!(Vector3, Vec3, vec3)),
        ("vec3", plane_and_space!(Vector3, Vec3, vec3)),
        ("vec3", spatial()),
        ("vec4", every_size!(Vector4, Vec4, vec4)),
    ]
    .into_iter()
    .flat_map(|(prefix, checks)| prefixed(prefix, checks))
    .collect()
}
