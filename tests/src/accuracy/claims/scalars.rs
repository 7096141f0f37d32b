//! `Real`, `FloatExt`, and the functions of each element of a vector.

use isoquat_math::{FloatExt, Vector2};

use super::{ABSOLUTE, OF_INPUT, RADIANS, RELATIVE, absolute, claim, relative};
use crate::accuracy::exact::Exact;
use crate::accuracy::wide::{Wide, wide};
use crate::accuracy::{Claim, Inputs, Number, largest};

/// The sine and cosine of angles up to 8192.
pub fn sin_cos<T: Number>(inputs: &mut Inputs<T>, operation: fn(T) -> (T, T)) -> f64 {
    let angle = inputs.large_angle();
    let (result, truth) = (operation(angle), angle.exact().sin_cos());
    largest([absolute(result.0, truth.0), absolute(result.1, truth.1)])
}

/// A number in `[-1, 1]`, and the other leg of its right triangle.
fn legs<T: Number>(inputs: &mut Inputs<T>) -> (T, Wide) {
    let x = inputs.fraction() * T::from_f64(inputs.sign());
    (x, (Wide::ONE - x.exact() * x.exact()).sqrt())
}

/// Any positive number, often near 1.
fn logarithm_input<T: Number>(inputs: &mut Inputs<T>) -> T {
    let choices = [
        inputs.any_magnitude(),
        inputs.magnitude(-2.0, 2.0),
        1.0 + inputs.offset(),
    ];
    let x = inputs.pick(&choices);
    inputs.number(x)
}

/// The claims of this family.
pub fn all<T: Number>() -> Vec<Claim<T>> {
    vec![
        claim("`Real::sin_cos`, up to 8192", 1.2e-7, ABSOLUTE, |i| {
            sin_cos(i, T::sin_cos)
        }),
        claim("`Real::sin_cos`, any angle", 1.2e-7, ABSOLUTE, |i| {
            let angle: T = i.any_angle();
            let (result, truth) = (angle.sin_cos(), angle.exact().sin_cos());
            largest([absolute(result.0, truth.0), absolute(result.1, truth.1)])
        }),
        claim("`Real::sin`, small angles", 1.2e-7, RELATIVE, |i| {
            let angle: T = i.small_angle();
            relative(angle.sin(), angle.exact().sin_cos().0)
        }),
        claim("`Real::tan`", 3e-7, RELATIVE, |i| {
            let angle = i.angle() * T::HALF;
            let (sin, cos) = angle.exact().sin_cos();
            relative(angle.tan(), sin / cos)
        }),
        claim("`Real::atan2`", 3e-7, RADIANS, |i| {
            let direction = i.direction();
            let [x, y]: [T; 2] = i.any_length(direction);
            absolute(y.atan2(x), y.exact().atan2(x.exact()))
        }),
        claim("`Real::atan2`, small angles", 3e-7, RELATIVE, |i| {
            let x: T = i.positive(-30.0, 30.0);
            let y = x * i.small_angle();
            relative(y.atan2(x), y.exact().atan2(x.exact()))
        }),
        claim("`Real::asin`", 3e-7, RADIANS, |i| {
            let (x, other): (T, _) = legs(i);
            absolute(x.asin(), x.exact().atan2(other))
        }),
        claim("`Real::acos`", 4e-7, RADIANS, |i| {
            let (x, other): (T, _) = legs(i);
            absolute(x.acos(), other.atan2(x.exact()))
        }),
        claim("`Real::exp2`", 1.5e-7, RELATIVE, |i| {
            let reach = i.pick(&[1.0, T::MAX_EXPONENT - 2.0]);
            let x: T = i.within(-reach, reach);
            // The second half of a wide number underflows before the first does.
            let power = x.into().round();
            let truth = ((x.exact() - power) * Wide::LN_2).exp();
            ((x.exp2().exact().shifted(-power) - truth) / truth).size()
        }),
        claim("`Real::log2`", 3e-7, RELATIVE, |i| {
            let x: T = logarithm_input(i);
            relative(x.log2(), x.exact().ln() / Wide::LN_2)
        }),
        claim("`Vec::exp`", 2e-7, "relative, per 1 + abs(x)", |i| {
            let reach = i.pick(&[1.0, 87.0]);
            let x: T = i.within(-reach, reach);
            relative(Vector2::splat(x).exp().x, x.exact().exp()) / (1.0 + x.exact().size())
        }),
        claim("`Vec::ln`", 4e-7, RELATIVE, |i| {
            let x: T = logarithm_input(i);
            relative(Vector2::splat(x).ln().x, x.exact().ln())
        }),
        claim(
            "`Vec::powf`",
            3e-7,
            "relative, per 1 + abs(log2 of the result)",
            |i| {
                let x: T = logarithm_input(i);
                let reach = (120.0 / x.into().log2().abs()).min(1e9) * i.pick(&[1.0, 0.01, 1e-4]);
                let (n, sign): (T, _) = match i.one_in(2) {
                    true => (i.within(-reach, reach), 1.0),
                    false => {
                        let reach = reach.min(i.pick(&[6.0, 1e6]));
                        let whole = i.between(-reach, reach).trunc();
                        (i.number(whole), i.sign())
                    }
                };
                let size = (x.exact().ln() * n.exact()).exp();
                let truth = if n.into() % 2.0 == 0.0 {
                    size
                } else {
                    size * sign
                };
                relative(Vector2::splat(x * T::from_f64(sign)).powf(n).x, truth)
                    / (1.0 + truth.size().log2().abs())
            },
        ),
        claim("`smoothstep`", 5e-7, ABSOLUTE, |i| {
            let low: T = i.within(-100.0, 100.0);
            let width = i.positive(-8.0, 8.0) * T::from_f64(i.sign());
            let (high, x) = (low + width, low + width * i.fraction());
            let t = (x.exact() - low.exact()) / (high.exact() - low.exact());
            absolute(x.smoothstep(low, high), t * t * (wide(3.0) - t * 2.0))
        }),
        claim("`FloatExt::inverse_lerp`", 2e-7, RELATIVE, |i| {
            let (a, x): (T, T) = (i.within(-100.0, 100.0), i.within(-100.0, 100.0));
            let b = a + i.positive(-8.0, 8.0);
            relative(
                T::inverse_lerp(a, b, x),
                (x.exact() - a.exact()) / (b.exact() - a.exact()),
            )
        }),
        claim("`lerp`, `lerp_monotonic`, `remap`", 1e-6, OF_INPUT, |i| {
            let (ends, t): (Vector2<T>, T) = (i.vector(-20.0, 20.0), i.fraction());
            let [a, b] = ends.exact().0;
            let results = [
                ends.x.lerp(ends.y, t),
                ends.x.lerp_monotonic(ends.y, t),
                (t + t).remap(T::ZERO, T::TWO, ends.x, ends.y),
            ];
            largest(results.map(|result| absolute(result, a + (b - a) * t.exact())))
                / ends.exact().size()
        }),
    ]
}
