//! What every vector of real numbers does to each element alone.

macro_rules! vector_elementwise {
    ($name:ident { $($field:ident),+ }, $wgsl:literal) => {
        /// Functions of each element. They are exact, or correctly rounded, unless they say otherwise.
        impl<T: Real> $name<T> {
            /// Whether no element is infinite or NaN.
            #[inline(always)]
            pub fn is_finite(self) -> T::Mask {
                self.is_finite_mask().all()
            }

            /// Whether some element is NaN.
            #[inline(always)]
            pub fn is_nan(self) -> T::Mask {
                self.is_nan_mask().any()
            }

            /// Which elements are neither infinite nor NaN.
            #[inline(always)]
            pub fn is_finite_mask(self) -> $name<T::Mask> {
                self.map(scalar::is_finite)
            }

            /// Which elements are NaN.
            #[inline(always)]
            pub fn is_nan_mask(self) -> $name<T::Mask> {
                self.cmpne(self)
            }

            /// Whether every element is within `max_abs_diff` of its counterpart.
            #[inline(always)]
            pub fn abs_diff_eq(self, rhs: Self, max_abs_diff: T) -> T::Mask {
                (self - rhs).abs().cmple(Self::splat(max_abs_diff)).all()
            }

            /// Each element limited to `[0, 1]`.
            #[inline(always)]
            pub fn saturate(self) -> Self {
                self.max(Self::ZERO).min(Self::ONE)
            }

            /// The magnitudes of `self` with the signs of `rhs`, where either zero counts as positive.
            #[inline(always)]
            pub fn copysign(self, rhs: Self) -> Self {
                self.abs() * rhs.map(scalar::sign)
            }

            /// Rounded down.
            #[inline(always)]
            pub fn floor(self) -> Self {
                self.map(T::floor)
            }

            /// Rounded up.
            #[inline(always)]
            pub fn ceil(self) -> Self {
                -(-self).floor()
            }

            /// Rounded to the nearest integer, with ties away from zero, in a shader too.
            #[inline(always)]
            pub fn round(self) -> Self {
                self.map(scalar::round)
            }

            /// Rounded towards zero.
            #[inline(always)]
            pub fn trunc(self) -> Self {
                self.map(scalar::trunc)
            }

            /// `self - self.trunc()`, which has the sign of `self`.
            #[inline(always)]
            pub fn fract(self) -> Self {
                self - self.trunc()
            }

            /// `self - self.floor()`, in `[0, 1]`, as `fract` is in a shader.
            #[inline(always)]
            pub fn fract_gl(self) -> Self {
                self - self.floor()
            }

            /// `1 / self`.
            #[inline(always)]
            pub fn recip(self) -> Self {
                Self::ONE / self
            }

            /// The square roots. NaN below zero.
            #[inline(always)]
            pub fn sqrt(self) -> Self {
                self.map(T::sqrt)
            }

            /// `e` to the power of each element.
            ///
            /// The relative `f32` error is at most `2e-7 * (1 + |x|)`, where the result is normal.
            #[inline(always)]
            pub fn exp(self) -> Self {
                self.map(scalar::exp)
            }

            /// The natural logarithms. The relative `f32` error is at most 4e-7. NaN below zero.
            #[inline(always)]
            pub fn ln(self) -> Self {
                self.map(scalar::ln)
            }

            /// 2 to the power of each element, as in [`Real::exp2`].
            #[inline(always)]
            pub fn exp2(self) -> Self {
                self.map(T::exp2)
            }

            /// The base-2 logarithms, as in [`Real::log2`].
            #[inline(always)]
            pub fn log2(self) -> Self {
                self.map(T::log2)
            }

            /// The sines and the cosines, as in [`Real::sin_cos`].
            #[inline(always)]
            pub fn sin_cos(self) -> (Self, Self) {
                let pairs = self.map(T::sin_cos);
                (pairs.map(|pair| pair.0), pairs.map(|pair| pair.1))
            }

            /// The sines, as in [`Real::sin_cos`].
            #[inline(always)]
            pub fn sin(self) -> Self {
                self.map(T::sin)
            }

            /// The cosines, as in [`Real::sin_cos`].
            #[inline(always)]
            pub fn cos(self) -> Self {
                self.map(T::cos)
            }

            /// `self * a + b`, rounded twice. It is never fused, so that it is as fast, and the same, on
            /// CPUs that have no such instruction.
            #[inline(always)]
            pub fn mul_add(self, a: Self, b: Self) -> Self {
                self * a + b
            }

            /// Each element to the power `n`. NaN for a negative element, unless `n` is whole.
            ///
            /// The relative `f32` error is at most `3e-7 * (1 + |log2 of the result|)`, where the result is
            /// normal. Whole powers from 1 to 4 are plain products.
            #[inline(always)]
            pub fn powf(self, n: T) -> Self {
                self.map(|x| scalar::signed_powf(x, n))
            }

            /// 0 where `rhs` is below the edge `self`, else 1.
            #[inline(always)]
            pub fn step(self, rhs: Self) -> Self {
                Self::select(rhs.cmplt(self), Self::ZERO, Self::ONE)
            }

            /// A smooth ramp from 0 at `edge0` to 1 at `edge1`, which must differ.
            ///
            /// The `f32` error is at most 5e-7.
            #[inline(always)]
            pub fn smoothstep(self, edge0: Self, edge1: Self) -> Self {
                forbid!(edge0.cmpeq(edge1).any(), concat!(stringify!($name), "::smoothstep"), "the edges must differ");
                Self { $($field: $crate::FloatExt::smoothstep(self.$field, edge0.$field, edge1.$field)),+ }
            }

            /// The point a fraction `t` of the way to `rhs`, exact at 0 and 1. Other `t` extrapolate.
            ///
            /// For `t` in `[0, 1]` the `f32` error is at most 1e-6 of the size of the input.
            #[inline(always)]
            pub fn lerp(self, rhs: Self, t: T) -> Self {
                announce!($wgsl, "_lerp");
                self * (T::ONE - t) + rhs * t
            }

            /// As [`FloatExt::lerp_monotonic`](crate::FloatExt::lerp_monotonic).
            #[inline(always)]
            pub fn lerp_monotonic(self, rhs: Self, t: T) -> Self {
                Self { $($field: $crate::FloatExt::lerp_monotonic(self.$field, rhs.$field, t)),+ }
            }

            /// The point halfway to `rhs`. It does not overflow.
            #[inline(always)]
            pub fn midpoint(self, rhs: Self) -> Self {
                self * T::HALF + rhs * T::HALF
            }
        }
    };
}
