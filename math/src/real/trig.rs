//! Single-precision trigonometry from operations that WGSL bounds tightly.

use super::Real;
use super::coefficients::{ATAN, COS, QUARTER_TURN, SIN};
use super::scalar::fence;

/// Horner's rule, for coefficients from the lowest power up.
#[inline(always)]
pub(super) fn polynomial<T: Real, const N: usize>(x: T, coefficients: &[f32; N]) -> T {
    let mut power = N - 1;
    let mut sum = T::from_f32(coefficients[power]);
    while power > 0 {
        power -= 1;
        sum = sum * x + T::from_f32(coefficients[power]);
    }
    sum
}

/// `sin(x) / x` from `x²`, in single precision, for `x` up to π/4.
#[inline(always)]
pub(crate) fn sin_ratio<T: Real>(square: T) -> T {
    T::ONE + square * polynomial(square, &SIN)
}

/// `cos(x)` from `x²`, in single precision, for `x` up to π/4.
#[inline(always)]
pub(crate) fn cos_of_square<T: Real>(square: T) -> T {
    T::ONE + square * polynomial(square, &COS)
}

/// `atan(x) / x` from `x²`, in single precision, for `x` up to 1.
#[inline(always)]
pub(crate) fn atan_ratio<T: Real>(square: T) -> T {
    // Estrin's scheme: slerp waits on this, and Horner's chain is twice as long.
    let [a, b, c, d, e, f, g, h] = ATAN;
    let fourth = square * square;
    let low = polynomial(square, &[a, b]) + fourth * polynomial(square, &[c, d]);
    let high = polynomial(square, &[e, f]) + fourth * polynomial(square, &[g, h]);
    name!(fourth, low, high);
    T::ONE + square * (low + fourth * fourth * high)
}

/// [`Real::sin_cos`] of each angle.
#[inline(always)]
pub(crate) fn three_sin_cos<T: Real>([a, b, c]: [T; 3]) -> [(T, T); 3] {
    match twin!(SinCos([a, b, c])) {
        Some(results) => results,
        None => [a.sin_cos(), b.sin_cos(), c.sin_cos()],
    }
}

/// [`Real::atan2`] of each `(y, x)`.
#[inline(always)]
pub(crate) fn three_atan2<T: Real>([a, b, c]: [(T, T); 3]) -> [T; 3] {
    match twin!(Atan2([a, b, c])) {
        Some(angles) => angles,
        None => [a.0.atan2(a.1), b.0.atan2(b.1), c.0.atan2(c.1)],
    }
}

/// The largest angle that `reduce` is accurate for.
pub(crate) const NEAR_ANGLE: f32 = 8192.0;

/// For a type that has no other way to reduce an angle beyond [`NEAR_ANGLE`], such as a shader's.
#[inline(always)]
pub(super) fn sin_cos<T: Real>(angle: T) -> (T, T) {
    announce!("real_sin_cos");
    // Keeps `round_small` in its range. Neighbouring angles there are half a radian apart.
    let angle = angle.clamp(T::from_f32(-4_194_304.0), T::from_f32(4_194_304.0));
    name!(angle);
    sin_cos_of_reduced(reduce(angle))
}

/// The nearest whole number of quarter turns, and the angle that is left.
#[inline(always)]
pub(crate) fn reduce<T: Real>(angle: T) -> (T, T) {
    let quarters = (angle * T::from_f32(core::f32::consts::FRAC_2_PI)).round_small();
    // The first two steps are exact. Fast math would fold the three constants into one.
    let coarse = fence(angle - quarters * T::from_f32(QUARTER_TURN[0]), 4096.0);
    let fine = fence(coarse - quarters * T::from_f32(QUARTER_TURN[1]), 4.0);
    name!(coarse, fine);
    (quarters, fine - quarters * T::from_f32(QUARTER_TURN[2]))
}

#[inline(always)]
pub(crate) fn sin_cos_of_reduced<T: Real>((quarters, rest): (T, T)) -> (T, T) {
    let square = rest * rest;
    let sin = rest + rest * square * polynomial(square, &SIN);
    let cos = cos_of_square(square);
    name!(quarters, rest, square, sin, cos);

    // The quadrant runs from -2 to 2, so its own sine and cosine are exact and need no branch.
    let turns = (quarters * T::from_f32(0.25)).round_small();
    let quadrant = fence(quarters - turns * T::from_f32(4.0), 4.0);
    let size = quadrant.abs();
    let (turn_sin, turn_cos) = (quadrant * (T::TWO - size), T::ONE - size);
    name!(quadrant, size, turn_sin, turn_cos);
    (
        sin * turn_cos + cos * turn_sin,
        cos * turn_cos - sin * turn_sin,
    )
}

#[inline(always)]
pub(super) fn atan2<T: Real>(y: T, x: T) -> T {
    announce!("real_atan2");
    let (rise, run) = (y.abs(), x.abs());
    // The order of the operands lets a NaN in either argument reach the result.
    let (short, long) = (rise.min(run), run.max(rise));
    let slope = short / T::select(long.cmpeq(T::ZERO), T::ONE, long);
    let square = slope * slope;
    let from_axis = slope + slope * square * polynomial(square, &ATAN);
    name!(rise, run, long, slope, square, from_axis);

    let leftward = x.cmplt(T::ZERO);
    let signed = T::select(leftward, -from_axis, from_axis);
    let shallow = T::select(leftward, T::PI, T::ZERO) + signed;
    let angle = T::select(run.cmplt(rise), T::FRAC_PI_2 - signed, shallow);
    name!(leftward, signed, shallow, angle);
    T::select(y.cmplt(T::ZERO), -angle, angle)
}

/// `sqrt(1 - x²)`, factored so that it does not cancel near ±1.
#[inline(always)]
pub(super) fn other_leg<T: Real>(x: T) -> T {
    let size = x.abs().min(T::ONE);
    name!(size);
    (fence(T::ONE - size, 2.0) * (T::ONE + size)).sqrt()
}
