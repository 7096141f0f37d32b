//! The number type that every formula is written over.

#[cfg(not(feature = "std"))]
mod bare_metal;
mod blend;
mod choice;
mod coefficients;
pub(crate) mod exponential;
mod far_angle;
mod float;
pub(crate) mod scalar;
pub(crate) mod trig;

use core::fmt::Debug;
use core::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use crate::Note;

pub use blend::FloatExt;
pub use choice::{Mask, Select};
pub use float::Float;

/// A number that a formula can run on: `f32`, `f64`, SIMD lanes, or the recorder that writes WGSL.
///
/// Write a function over `Real`, and `isoquat-gpu-check` can turn it into WGSL and check it on a GPU.
/// Comparisons give a [`Mask`] in place of a `bool`, and choices go through [`select`](Self::select)
/// or [`choose`](Self::choose) in place of `if`.
///
/// ```
/// use isoquat_math::Real;
///
/// fn ease_out<T: Real>(t: T) -> T {
///     T::choose(t.cmplt(T::ONE), || (t * T::FRAC_PI_2).sin(), || T::ONE)
/// }
///
/// assert!((ease_out(1.0f32 / 3.0) - 0.5).abs() < 1e-6);
/// assert_eq!(ease_out(2.0f64), 1.0);
/// ```
///
/// On a plain `f32` or `f64`, `x.sin()` finds the standard library's method first, and that one differs
/// between platforms. Call `Real::sin(x)` there.
///
/// The errors stated here are for `f32`. `f64` takes its transcendental functions from `libm`, and its
/// errors are at most 2^-29 of these.
#[diagnostic::on_unimplemented(
    message = "`{Self}` is not a number that isoquat can compute with",
    note = "use `f32` or `f64`: write `1.0`, not `1`"
)]
pub trait Real:
    Copy
    + Debug
    + Add<Output = Self>
    + Sub<Output = Self>
    + Mul<Output = Self>
    + Div<Output = Self>
    + Neg<Output = Self>
    + AddAssign
    + SubAssign
    + MulAssign
    + DivAssign
{
    /// The result of a comparison: `bool` for `f32` and `f64`.
    type Mask: Mask;

    /// 0.
    const ZERO: Self;
    /// 1/2.
    const HALF: Self;
    /// 1.
    const ONE: Self;
    /// -1.
    const NEG_ONE: Self;
    /// 2.
    const TWO: Self;
    /// π/2.
    const FRAC_PI_2: Self;
    /// π.
    const PI: Self;
    /// The distance from 1 to the next larger number.
    const EPSILON: Self;
    /// The smallest positive number that has full precision.
    const MIN_POSITIVE: Self;
    /// The largest finite number.
    const MAX: Self;

    /// Whether debug builds assert preconditions on this type. A recorder has no values to test.
    #[doc(hidden)]
    const CHECKS_PRECONDITIONS: bool = false;

    /// Whether operations run as they are written. A shader compiler may rearrange them.
    #[doc(hidden)]
    const KEEPS_ORDER: bool = false;

    /// Whether this type is more precise than the `f32` polynomials, and has a wider range.
    #[doc(hidden)]
    const IS_DOUBLE: bool = false;

    /// A constant that `f32` holds exactly, or that needs no more precision than that.
    fn from_f32(value: f32) -> Self;

    /// A constant, rounded to this type's precision. An optimised build rounds it at compile time.
    #[inline(always)]
    fn from_f64(value: f64) -> Self {
        Self::from_f32(value as f32)
    }

    /// The square root, correctly rounded. NaN below zero.
    fn sqrt(self) -> Self;

    /// The magnitude.
    fn abs(self) -> Self;

    /// The smaller number. It is `self` if they are equal or either is NaN.
    fn min(self, other: Self) -> Self;

    /// The larger number. It is `self` if they are equal or either is NaN.
    fn max(self, other: Self) -> Self;

    /// The largest integer that is not above `self`.
    fn floor(self) -> Self;

    /// The nearest integer, with ties to even, for a magnitude up to 2^22. Cheaper than `floor`.
    fn round_small(self) -> Self;

    /// 2 to the power `self`, with a relative error of at most 1.5e-7 where the result is normal.
    fn exp2(self) -> Self;

    /// The base-2 logarithm, with a relative error of at most 3e-7. -∞ at zero and NaN below it.
    fn log2(self) -> Self;

    /// `self < other`.
    fn cmplt(self, other: Self) -> Self::Mask;

    /// `self <= other`.
    fn cmple(self, other: Self) -> Self::Mask;

    /// `self == other`.
    fn cmpeq(self, other: Self) -> Self::Mask;

    /// `if_true` where `mask` holds, else `if_false`. A NaN on the other side does not leak.
    fn select(mask: Self::Mask, if_true: Self, if_false: Self) -> Self;

    /// `self > other`.
    #[inline(always)]
    fn cmpgt(self, other: Self) -> Self::Mask {
        other.cmplt(self)
    }

    /// `self >= other`.
    #[inline(always)]
    fn cmpge(self, other: Self) -> Self::Mask {
        other.cmple(self)
    }

    /// [`select`](Self::select) for whole values, which computes only the side that it needs if it can.
    #[inline(always)]
    fn choose<V: Select<Self>>(
        mask: Self::Mask,
        if_true: impl FnOnce() -> V,
        if_false: impl FnOnce() -> V,
    ) -> V {
        // Each closure is called from one place, so that it is inlined once.
        let known = mask.known();
        let taken = if known == Some(false) {
            None
        } else {
            Some(if_true())
        };
        match taken {
            Some(value) if known.is_some() => value,
            _ => {
                let other = if_false();
                match taken {
                    Some(value) => V::select_parts(mask, value, other),
                    None => other,
                }
            }
        }
    }

    /// `self` limited to `[min, max]`. NaN stays NaN, and `max` wins if the limits cross.
    #[inline(always)]
    fn clamp(self, min: Self, max: Self) -> Self {
        self.max(min).min(max)
    }

    /// The sine and cosine of an angle in radians.
    ///
    /// The error is at most 1.2e-7 for every finite angle, and the sine of a small angle keeps its relative
    /// accuracy. Infinity gives NaN. In a shader, and on a number type of your own, that holds for angles
    /// up to 8192: beyond, the results lose accuracy, but stay within `[-1, 1]`.
    #[inline(always)]
    fn sin_cos(self) -> (Self, Self) {
        trig::sin_cos(self)
    }

    /// The sine, as in [`sin_cos`](Self::sin_cos).
    #[inline(always)]
    fn sin(self) -> Self {
        Self::note(Note::Call("real_sin", None));
        self.sin_cos().0
    }

    /// The cosine, as in [`sin_cos`](Self::sin_cos).
    #[inline(always)]
    fn cos(self) -> Self {
        Self::note(Note::Call("real_cos", None));
        self.sin_cos().1
    }

    /// The tangent, with a relative error of at most 3e-7 on `(-π/2, π/2)`.
    #[inline(always)]
    fn tan(self) -> Self {
        Self::note(Note::Call("real_tan", None));
        let (sin, cos) = self.sin_cos();
        sin / cos
    }

    /// The angle, in `[-π, π]`, of the finite point `(x, self)`.
    ///
    /// The error is at most 3e-7, and small angles keep their relative accuracy. The sign of a zero is
    /// ignored, as a GPU may ignore it: the origin gives 0, and the negative x axis gives π.
    #[inline(always)]
    fn atan2(self, x: Self) -> Self {
        trig::atan2(self, x)
    }

    /// The arcsine, with an error of at most 3e-7. Input beyond `[-1, 1]` counts as the nearer end.
    #[inline(always)]
    fn asin(self) -> Self {
        Self::note(Note::Call("real_asin", None));
        self.atan2(trig::other_leg(self))
    }

    /// The arccosine, with an error of at most 4e-7. Input beyond `[-1, 1]` counts as the nearer end.
    #[inline(always)]
    fn acos(self) -> Self {
        Self::note(Note::Call("real_acos", None));
        trig::other_leg(self).atan2(self)
    }

    /// Tells a recorder about the formula that is running.
    #[doc(hidden)]
    #[inline(always)]
    fn note(_: Note<'_, Self>) {}

    /// Takes a faster route to the bits of a hot formula. `None` runs the formula.
    #[doc(hidden)]
    #[inline(always)]
    fn twin<W: Twin>(_: W::In<'_, Self>) -> Option<W::Out<Self>> {
        None
    }
}

/// A hot formula, as `f32` can run it with its parts spread over SIMD lanes.
pub trait Twin {
    type In<'a, T: Real + 'a>;
    type Out<T: Real>;

    fn run(arguments: Self::In<'_, f32>) -> Self::Out<f32>;
}
