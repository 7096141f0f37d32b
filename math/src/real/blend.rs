//! Blends and ramps of single numbers.

use super::{Real, scalar};

/// Blends and ramps on `f32`, `f64` and every other [`Real`], under glam's names.
///
/// Unless stated, the `f32` error is at most 1e-6 of the size of the input, between the ends of a range.
/// Differences must not overflow.
///
/// ```
/// use isoquat_math::FloatExt;
///
/// assert_eq!(10.0f32.lerp(20.0, 0.25), 12.5);
/// assert_eq!(12.5f32.remap(10.0, 20.0, 0.0, 100.0), 25.0);
/// ```
pub trait FloatExt: Sized {
    /// The number a fraction `t` of the way to `rhs`, exact at 0 and 1. Other `t` extrapolate.
    #[must_use]
    fn lerp(self, rhs: Self, t: Self) -> Self;

    /// `self + (rhs - self) * t`. Unlike [`lerp`](Self::lerp) it never steps back as `t` grows, but may
    /// miss `rhs` at 1.
    #[must_use]
    #[inline(always)]
    fn lerp_monotonic(self, rhs: Self, t: Self) -> Self
    where
        Self: Real,
    {
        self + (rhs - self) * t
    }

    /// The fraction of the way from `a` to `b`, which must differ, at which `value` lies.
    ///
    /// The relative `f32` error is at most 2e-7.
    #[must_use]
    fn inverse_lerp(a: Self, b: Self, value: Self) -> Self;

    /// [`inverse_lerp`](Self::inverse_lerp) in one range, and then [`lerp`](Self::lerp) in another.
    #[must_use]
    fn remap(self, in_start: Self, in_end: Self, out_start: Self, out_end: Self) -> Self;

    /// A smooth ramp from 0 at `edge0` to 1 at `edge1`, which must differ. The `f32` error is at most 5e-7.
    #[must_use]
    fn smoothstep(self, edge0: Self, edge1: Self) -> Self;

    /// 0 if `value` is below the edge `self`, else 1.
    #[must_use]
    fn step(self, value: Self) -> Self;

    /// `self` limited to `[0, 1]`. NaN stays NaN.
    #[must_use]
    fn saturate(self) -> Self;

    /// `self - self.floor()`, in `[0, 1]`, as `fract` is in a shader.
    #[must_use]
    fn fract_gl(self) -> Self;

    /// The number `distance` nearer to `target`, or exactly `target` if that is within reach.
    #[must_use]
    fn move_towards(self, target: Self, distance: Self) -> Self;
}

impl<T: Real> FloatExt for T {
    #[inline(always)]
    fn lerp(self, rhs: T, t: T) -> T {
        self * (T::ONE - t) + rhs * t
    }

    #[inline(always)]
    fn inverse_lerp(a: T, b: T, value: T) -> T {
        forbid!(a.cmpeq(b), "FloatExt::inverse_lerp", "the ends must differ");
        (value - a) / (b - a)
    }

    #[inline(always)]
    fn remap(self, in_start: T, in_end: T, out_start: T, out_end: T) -> T {
        forbid!(
            in_start.cmpeq(in_end),
            "FloatExt::remap",
            "`in_start` and `in_end` must differ"
        );
        out_start.lerp(out_end, T::inverse_lerp(in_start, in_end, self))
    }

    #[inline(always)]
    fn smoothstep(self, edge0: T, edge1: T) -> T {
        forbid!(
            edge0.cmpeq(edge1),
            "FloatExt::smoothstep",
            "the edges must differ"
        );
        let t = T::inverse_lerp(edge0, edge1, self).saturate();
        t * t * (T::from_f32(3.0) - (t + t))
    }

    #[inline(always)]
    fn step(self, value: T) -> T {
        T::select(value.cmplt(self), T::ZERO, T::ONE)
    }

    #[inline(always)]
    fn saturate(self) -> T {
        self.clamp(T::ZERO, T::ONE)
    }

    #[inline(always)]
    fn fract_gl(self) -> T {
        self - self.floor()
    }

    #[inline(always)]
    fn move_towards(self, target: T, distance: T) -> T {
        let offset = target - self;
        let arrives = offset.abs().cmple(distance.max(T::ZERO));
        T::select(arrives, target, self + scalar::sign(offset) * distance)
    }
}
