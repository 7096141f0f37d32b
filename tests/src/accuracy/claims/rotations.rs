//! Products and conversions of quaternions.

use isoquat_math::{EulerRot, Matrix3, Quaternion, Vector2, Vector3};

use super::{ABSOLUTE, OF_INPUT, RADIANS, RELATIVE, absolute, claim, distance, epsilon, share};
use crate::accuracy::exact::{Exact, Matrix, Vector, euler, repeats_an_axis};
use crate::accuracy::wide::Wide;
use crate::accuracy::{Claim, Inputs, Number, largest};

/// A rotation to Euler angles in `order` and back.
pub fn euler_round_trip<T: Number>(
    inputs: &mut Inputs<T>,
    order: EulerRot,
    operation: fn(Quaternion<T>, EulerRot) -> Quaternion<T>,
) -> f64 {
    let q = inputs.rotation_near_lock(order);
    q.exact().rotation_error(operation(q, order))
}

/// A rotation to some other form and back.
pub fn round_trip<T: Number>(
    inputs: &mut Inputs<T>,
    operation: fn(Quaternion<T>) -> Quaternion<T>,
) -> f64 {
    let q = inputs.rotation();
    q.exact().rotation_error(operation(q))
}

/// The angle between two rotations.
pub fn angle_between<T: Number>(
    inputs: &mut Inputs<T>,
    operation: fn(Quaternion<T>, Quaternion<T>) -> T,
) -> f64 {
    let (a, b) = inputs.rotations();
    absolute(operation(a, b), a.exact().rotation_angle(b.exact()))
}

/// How far the arc between two unit vectors leaves the first from the second, or is from the shortest.
pub fn arc<T: Number>(
    inputs: &mut Inputs<T>,
    operation: fn(Vector3<T>, Vector3<T>) -> Quaternion<T>,
) -> f64 {
    let (from, to) = inputs.unit_vectors();
    let (q, from, to) = (operation(from, to).exact(), from.exact(), to.exact());
    let detour = q.rotation_angle(Vector::axis(3)) - from.angle(to);
    largest([
        q.rotate(from).angle(to).size(),
        detour.size(),
        (q.length() - 1.0).size(),
    ])
}

/// A vector turned by a quaternion.
pub fn rotate<T: Number>(
    inputs: &mut Inputs<T>,
    operation: fn(Quaternion<T>, Vector3<T>) -> Vector3<T>,
) -> f64 {
    let (q, v): (_, Vector3<T>) = (inputs.rotation(), inputs.vector(-20.0, 20.0));
    distance(operation(q, v), q.exact().rotate(v.exact())) / v.exact().size()
}

/// The quaternion of a rotation matrix.
pub fn from_mat3<T: Number>(
    inputs: &mut Inputs<T>,
    operation: fn(&Matrix3<T>) -> Quaternion<T>,
) -> f64 {
    let q = inputs.raw_rotation();
    q.rotation_error(operation(
        &inputs.note(Matrix3::from_cols_array_2d(&q.matrix().round())),
    ))
}

/// The angle between the true rotation matrix and the rotation that is nearest to `result`.
fn matrix_angle<T: Number>(result: Matrix3<T>, truth: Matrix<3>) -> f64 {
    let [x, y, z] = [0, 1, 2].map(|axis| truth.0[axis].cross(result.exact().0[axis]));
    (x + y + z).size() / 2.0
}

/// The claims of this family.
pub fn all<T: Number>() -> Vec<Claim<T>> {
    vec![
        claim("`Quat::mul_quat`", 4e-7, RADIANS, |i| {
            let (a, b): (Quaternion<T>, _) = (i.rotation(), i.rotation());
            a.exact()
                .times(b.exact())
                .rotation_angle((a * b).exact())
                .size()
        }),
        claim("`Quat::mul_vec3`", 1e-6, OF_INPUT, |i| {
            rotate(i, Quaternion::mul_vec3)
        }),
        claim("`Quat::angle_between`", 1e-6, RADIANS, |i| {
            angle_between(i, Quaternion::angle_between)
        }),
        claim("`Quat::angle_between`, small angles", 1e-6, RELATIVE, |i| {
            let a: Quaternion<T> = i.rotation();
            let turn = i
                .direction()
                .turn(i.magnitude(1.0 - T::DIGITS, -2.0).into())
                * i.sign();
            let b = i.quaternion(a.exact().unit().times(turn));
            let truth = a.exact().rotation_angle(b.exact());
            absolute(a.angle_between(b), truth) / truth.size().max(epsilon::<T>())
        }),
        claim("`Quat::from_euler`", 1e-6, RADIANS, |i| {
            let (order, [a, b, c]) = (i.order(), [(); 3].map(|()| i.any_angle()));
            euler(order, [a, b, c].map(T::exact))
                .rotation_error(Quaternion::from_euler(order, a, b, c))
        }),
        claim("`Quat::to_euler`", 1e-6, RADIANS, |i| {
            let order = i.order();
            let q: Quaternion<T> = i.rotation_near_lock(order);
            euler(order, <[T; 3]>::from(q.to_euler(order)).map(T::exact))
                .rotation_angle(q.exact())
                .size()
        }),
        claim("`Quat::to_euler` and back", 2e-6, RADIANS, |i| {
            let order = i.order();
            euler_round_trip(i, order, |q, order| {
                let (a, b, c) = q.to_euler(order);
                Quaternion::from_euler(order, a, b, c)
            })
        }),
        claim("`Quat::from_axis_angle`, any axis", 1e-6, RADIANS, |i| {
            let (direction, angle): (_, T) = (i.direction(), i.any_angle());
            let axis: Vector3<T> = i.any_length(direction);
            axis.exact()
                .turn(angle.exact())
                .rotation_error(Quaternion::from_axis_angle(axis, angle))
        }),
        claim("`Quat::to_axis_angle`", 1e-6, RADIANS, |i| {
            let q: Quaternion<T> = i.rotation();
            let (axis, angle) = q.to_axis_angle();
            axis.exact()
                .turn(angle.exact())
                .rotation_angle(q.exact())
                .size()
        }),
        claim("`Quat::from_scaled_axis`, up to π", 1e-6, RADIANS, |i| {
            let v = i.direction() * i.raw_angle();
            let v: Vector3<T> = i.rounded(v);
            v.exact()
                .turn(v.exact().length())
                .rotation_error(Quaternion::from_scaled_axis(v))
        }),
        claim("`Quat::to_scaled_axis`", 1e-6, RADIANS, |i| {
            let q: Quaternion<T> = i.rotation();
            let v = q.to_scaled_axis().exact();
            v.turn(v.length()).rotation_angle(q.exact()).size()
        }),
        claim("`Quat::from_rotation_arc`", 1e-6, RADIANS, |i| {
            arc(i, Quaternion::from_rotation_arc)
        }),
        claim(
            "`Quat::from_rotation_arc`, axis included",
            1e-6,
            RADIANS,
            |i| {
                let (from, to): (Vector3<T>, _) = i.unit_vectors();
                let (a, b) = (from.exact(), to.exact());
                if (a.unit() + b.unit()).size() < 8.0 * epsilon::<T>() {
                    return 0.0;
                }
                a.cross(b)
                    .turn(a.angle(b))
                    .rotation_error(Quaternion::from_rotation_arc(from, to))
            },
        ),
        claim("`Quat::from_rotation_arc_2d`", 1e-6, RADIANS, |i| {
            let (from, to) = i.directions();
            let (from, to): (Vector2<T>, Vector2<T>) = (i.unit(from), i.unit(to));
            let q = Quaternion::from_rotation_arc_2d(from, to).exact();
            q.rotate(from.exact().resize(0.0))
                .angle(to.exact().resize(0.0))
                .size()
        }),
        claim("`Quat::from_mat3`", 1e-6, RADIANS, |i| {
            from_mat3(i, Quaternion::from_mat3)
        }),
        claim("`Quat::from_mat3`, with a scale", 1e-6, RADIANS, |i| {
            let q = i.raw_rotation();
            let choices = [
                1.0 + i.offset(),
                1.0 + i.offset(),
                i.magnitude(-80.0, 120.0),
            ];
            let scaled = Matrix(q.matrix().0.map(|axis| axis * i.pick(&choices)));
            q.rotation_error(Quaternion::<T>::from_mat3(
                &i.note(Matrix3::from_cols_array_2d(&scaled.round())),
            ))
        }),
        claim("`Mat3::from_quat`", 1e-6, RADIANS, |i| {
            let q: Quaternion<T> = i.rotation();
            matrix_angle(Matrix3::from_quat(q), q.exact().matrix())
        }),
        claim("`Mat3::from_quat`, each element", 1e-6, ABSOLUTE, |i| {
            let q: Quaternion<T> = i.rotation();
            Matrix3::from_quat(q)
                .exact()
                .minus(q.exact().matrix())
                .peak()
        }),
        claim(
            "`Mat3::from_axis_angle`, each element",
            1e-6,
            ABSOLUTE,
            |i| {
                let (axis, angle): (Vector3<T>, T) = (i.vector(-4.0, 4.0), i.any_angle());
                Matrix3::from_axis_angle(axis, angle)
                    .exact()
                    .minus(axis.exact().turn(angle.exact()).matrix())
                    .peak()
            },
        ),
        claim("`Mat3::from_euler`, each element", 1e-6, ABSOLUTE, |i| {
            let (order, [a, b, c]) = (i.order(), [(); 3].map(|()| i.any_angle()));
            Matrix3::from_euler(order, a, b, c)
                .exact()
                .minus(euler(order, [a, b, c].map(T::exact)).matrix())
                .peak()
        }),
        claim("`Mat3::to_euler`", 1e-6, RADIANS, |i| {
            let order = i.order();
            let q = i.rotation_near_lock(order).exact();
            let angles = Matrix3::<T>::from_cols_array_2d(&q.matrix().round()).to_euler(order);
            euler(order, <[T; 3]>::from(angles).map(T::exact))
                .rotation_angle(q)
                .size()
        }),
        claim(
            "`Quat::look_rotation`, `up` at least 15° away",
            1e-6,
            RADIANS,
            |i| {
                let (q, tilt) = (i.raw_rotation(), Wide::PI * i.between(-75.0, 75.0) / 180.0);
                let up = q.times(Vector::axis(0).turn(tilt)).rotate(Vector::axis(1));
                let (forward, up): (Vector3<T>, Vector3<T>) =
                    (i.rounded(q.rotate(-Vector::axis(2))), i.rounded(up));
                let z = -forward.exact().unit();
                let x = up.exact().cross(z).unit();
                let result = Quaternion::look_rotation(forward, up).exact().matrix();
                // The norm of the difference of close rotations is √2 times their angle.
                result.minus(Matrix([x, z.cross(x), z])).size() / 2f64.sqrt()
            },
        ),
        claim("`Quat::to_swing_twist`", 1e-6, RADIANS, |i| {
            let (q, axis): (Quaternion<T>, _) = (i.rotation(), i.unit_vector());
            let (swing, twist) = q.to_swing_twist(axis);
            let (swing, twist, axis) = (swing.exact(), twist.exact(), axis.exact());
            let product = swing.times(twist).rotation_angle(q.exact());
            largest([
                product.size(),
                swing.xyz().dot(axis).size(),
                twist.xyz().cross(axis).size(),
            ])
        }),
        claim(
            "Every conversion of a small rotation, there and back",
            1e-6,
            RELATIVE,
            |i| {
                let (angle, order): (T, _) = (i.small_angle(), i.order());
                let turn = i.direction().turn(angle.exact());
                let q = i.quaternion(turn);
                let ((axis, about), (a, b, c)) = (q.to_axis_angle(), q.to_euler(order));
                let mut results = vec![
                    Quaternion::from_axis_angle(axis, about),
                    Quaternion::from_scaled_axis(q.to_scaled_axis()),
                    Quaternion::from_mat3(&Matrix3::from_quat(q)),
                    q.ln().exp(),
                ];
                // An order that repeats an axis is in gimbal lock here, where the angles are not small.
                if !repeats_an_axis(order) {
                    results.push(Quaternion::from_euler(order, a, b, c));
                }
                let error =
                    |result: Quaternion<T>| (result.exact().unit() - q.exact().unit()).size() * 2.0;
                share(
                    largest(results.into_iter().map(error)),
                    angle.exact().size(),
                )
            },
        ),
        claim(
            "`Quat::from_rotation_arc`, small angles",
            1e-6,
            RELATIVE,
            |i| {
                let (a, angle) = (i.direction(), i.magnitude(1.0 - T::DIGITS, -2.0));
                let b = i.direction_from(a, angle.into());
                let (from, to): (Vector3<T>, Vector3<T>) = (i.unit(a), i.unit(b));
                let truth = from.exact().angle(to.exact());
                let turn = from.exact().cross(to.exact()).turn(truth);
                turn.rotation_angle(Quaternion::from_rotation_arc(from, to).exact())
                    .size()
                    / truth.size().max(epsilon::<T>())
            },
        ),
    ]
}
