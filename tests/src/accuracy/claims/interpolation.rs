//! Rotations between rotations, powers, and steps in time.

use isoquat_math::{Quaternion, Vector3};

use super::{ABSOLUTE, RADIANS, claim, distance, epsilon};
use crate::accuracy::exact::{Exact, Vector};
use crate::accuracy::wide::Wide;
use crate::accuracy::{Claim, Inputs, Number, largest};

type Blend<T> = fn(Quaternion<T>, Quaternion<T>, T) -> Quaternion<T>;

/// A slerp along the shorter arc, with `t` in `[0, 1]`.
pub fn slerp<T: Number>(inputs: &mut Inputs<T>, operation: Blend<T>) -> f64 {
    let ((a, b), t) = (inputs.rotations(), inputs.fraction());
    shorter_arc_error(a, b, operation(a, b, t), |a, b| a.slerp(b, t.exact()))
}

/// The error against `truth` along the shorter arc, or along either if they are equal within rounding.
fn shorter_arc_error<T: Number>(
    a: Quaternion<T>,
    b: Quaternion<T>,
    result: Quaternion<T>,
    truth: impl Fn(Vector<4>, Vector<4>) -> Vector<4>,
) -> f64 {
    let (a, b) = (a.exact().unit(), a.exact().nearer(b.exact().unit()));
    let error = truth(a, b).rotation_error(result);
    if a.dot(b).size() < 2.0 * epsilon::<T>() {
        error.min(truth(a, -b).rotation_error(result))
    } else {
        error
    }
}

/// The axis times the angle, in `[0, 2π]`.
fn scaled_axis(q: Vector<4>) -> Vector<3> {
    if q.xyz().peak() == 0.0 {
        q.xyz()
    } else {
        q.xyz().unit() * (q.xyz().length().atan2(q.0[3]) * 2.0)
    }
}

fn turn_by(v: Vector<3>) -> Vector<4> {
    v.turn(v.length())
}

/// A number of either sign, up to 65,536.
fn any_factor<T: Number>(inputs: &mut Inputs<T>) -> T {
    let reach = inputs.pick(&[2.0, 8.0, 65_536.0]);
    inputs.within(-reach, reach)
}

/// A key within `reach` radians of `key`, of either sign.
fn neighbour<T: Number>(inputs: &mut Inputs<T>, key: Quaternion<T>, reach: f64) -> Quaternion<T> {
    let turn = inputs
        .direction()
        .turn(inputs.raw_angle() / Wide::PI * reach)
        * inputs.sign();
    inputs.quaternion(key.exact().unit().times(turn))
}

/// The claims of this family.
#[allow(
    clippy::approx_constant,
    reason = "keys must be under a half turn apart"
)]
pub fn all<T: Number>() -> Vec<Claim<T>> {
    vec![
        claim("`Quat::slerp`", 1e-6, RADIANS, |i| {
            slerp(i, Quaternion::slerp)
        }),
        claim("`Quat::slerp`, any `t`", 1e-6, "rad, per 1 + abs(t)", |i| {
            let ((a, b), t): ((Quaternion<T>, _), T) = (i.rotations(), any_factor(i));
            shorter_arc_error(a, b, a.slerp(b, t), |a, b| a.slerp(b, t.exact()))
                / (1.0 + t.exact().size())
        }),
        claim(
            "`Quat::slerp`, small rotations",
            1e-6,
            "of the larger angle",
            |i| {
                let (size, t): (T, T) = (i.small_angle(), i.fraction());
                let ends =
                    [size, size * i.fraction()].map(|angle| i.direction().turn(angle.exact()));
                let [a, b] = ends.map(|end| i.quaternion(end));
                let truth = (a.exact().unit()).times(turn_by(
                    scaled_axis(a.exact().conjugate().times(b.exact())) * t.exact(),
                ));
                (a.slerp(b, t).exact().unit() - truth).size() * 2.0 / size.exact().size()
            },
        ),
        claim("`Quat::nlerp`", 1e-6, RADIANS, |i| {
            let ((a, b), t): ((Quaternion<T>, _), T) = (i.rotations(), i.fraction());
            shorter_arc_error(a, b, a.nlerp(b, t), |a, b| a + (b - a) * t.exact())
        }),
        claim("`Quat::slerp_long`", 2e-6, RADIANS, |i| {
            let ((a, b), t): ((Quaternion<T>, _), T) = (i.rotations(), i.fraction());
            let result = a.slerp_long(b, t);
            // Within rounding of a full turn any axis is right, but the angle must still be.
            if (a.exact() + b.exact()).size() < 16.0 * epsilon::<T>() {
                let truth = a.exact().angle(b.exact()) * t.exact();
                return (a.exact().angle(result.exact()) - truth).size() * 2.0;
            }
            a.exact().slerp(b.exact(), t.exact()).rotation_error(result)
        }),
        claim("`Quat::rotate_towards`", 1e-6, RADIANS, |i| {
            let ((a, b), step): ((Quaternion<T>, _), T) = (i.rotations(), i.angle().abs());
            shorter_arc_error(a, b, a.rotate_towards(b, step), |a, b| {
                let angle = a.angle(b) * 2.0;
                if angle <= step.exact() {
                    b
                } else {
                    a.slerp(b, step.exact() / angle)
                }
            })
        }),
        claim("`Quat::rotate_towards`, away", 1e-6, RADIANS, |i| {
            let (a, b): (Quaternion<T>, _) = i.rotations();
            let step = (a.angle_between(b) - T::PI) * i.fraction();
            let (turned, apart) = (
                a.rotate_towards(b, step).exact(),
                a.exact().rotation_angle(b.exact()),
            );
            largest([
                (turned.rotation_angle(a.exact()) + step.exact()).size(),
                (turned.rotation_angle(b.exact()) - apart + step.exact()).size(),
            ])
        }),
        claim(
            "`Quat::squad`, keys up to a quarter turn apart",
            2e-6,
            RADIANS,
            |i| {
                let (a, t): (Quaternion<T>, T) = (i.rotation(), i.fraction());
                let b = neighbour(i, a, 1.57);
                let (control, end_control) = (neighbour(i, a, 0.79), neighbour(i, b, 0.79));
                let (start, end, s) = (a.exact(), a.exact().nearer(b.exact()), t.exact());
                let inner = start
                    .nearer(control.exact())
                    .slerp(end.nearer(end_control.exact()), s);
                let truth = start.slerp(end, s).slerp(inner, s * (Wide::ONE - s) * 2.0);
                truth.rotation_error(a.squad(control, end_control, b, t))
            },
        ),
        claim("`Quat::squad_control`", 1e-6, RADIANS, |i| {
            let key: Quaternion<T> = i.rotation();
            let (previous, next) = (neighbour(i, key, 3.14), neighbour(i, key, 3.14));
            let q = key.exact();
            let [back, on] = [previous, next]
                .map(|other| scaled_axis(q.conjugate().times(q.nearer(other.exact()))));
            q.times(turn_by((back + on) * -0.25))
                .rotation_error(key.squad_control(previous, next))
        }),
        claim("`Quat::ln`", 1e-6, ABSOLUTE, |i| {
            let q: Quaternion<T> = i.rotation();
            let half_turn = if q.xyz() == Vector3::ZERO && q.w < T::ZERO {
                Wide::PI
            } else {
                Wide::ZERO
            };
            let vector = scaled_axis(q.exact()) * 0.5 + Vector::axis(0) * half_turn;
            distance(q.ln(), vector.resize(q.exact().length().ln()))
        }),
        claim("`Quat::exp`, up to π", 1e-6, ABSOLUTE, |i| {
            let v = (i.direction::<3>() * i.raw_angle()).resize::<4>(0.0);
            let q = Quaternion::<T>::from_array(i.rounded(v));
            distance(q.exp(), turn_by(q.exact().xyz() * 2.0))
        }),
        claim("`Quat::powf`", 1e-6, "rad, per 1 + abs(n)", |i| {
            let (q, n): (Quaternion<T>, T) = (i.rotation(), any_factor(i));
            if q.xyz() == Vector3::ZERO {
                return 0.0;
            }
            turn_by(scaled_axis(q.exact()) * n.exact()).rotation_error(q.powf(n))
                / (1.0 + n.exact().size())
        }),
        claim(
            "`Quat::integrate`, `integrate_local`, up to a radian",
            1e-6,
            RADIANS,
            |i| {
                let (q, velocity, dt): (Quaternion<T>, Vector3<T>, T) =
                    (i.rotation(), i.vector(-12.0, 4.0), i.positive(-10.0, -4.0));
                let step = turn_by(velocity.exact() * dt.exact());
                largest([
                    step.times(q.exact())
                        .rotation_error(q.integrate(velocity, dt)),
                    q.exact()
                        .times(step)
                        .rotation_error(q.integrate_local(velocity, dt)),
                ])
            },
        ),
    ]
}
