//! What every vector does to each element alone: operators, comparisons and rounding.

macro_rules! vector_operator {
    ($name:ident { $($field:ident),+ }, $trait:ident::$method:ident, $assign:ident::$assign_method:ident, $op:tt) => {
        operator!($trait::$method, $assign::$assign_method, |a: $name<T>, b: $name<T>| {
            $name { $($field: a.$field $op b.$field),+ }
        });
        operator!($trait::$method, $assign::$assign_method, |a: $name<T>, b: T| {
            $name { $($field: a.$field $op b),+ }
        });
        vector_operator!(@left f32, $name, $trait::$method);
        vector_operator!(@left f64, $name, $trait::$method);
    };
    (@left $float:ty, $name:ident, $trait:ident::$method:ident) => {
        impl core::ops::$trait<$name<$float>> for $float {
            type Output = $name<$float>;
            #[inline(always)]
            fn $method(self, rhs: $name<$float>) -> $name<$float> {
                core::ops::$trait::$method($name::splat(self), rhs)
            }
        }
        impl core::ops::$trait<&$name<$float>> for $float {
            type Output = $name<$float>;
            #[inline(always)]
            fn $method(self, rhs: &$name<$float>) -> $name<$float> {
                core::ops::$trait::$method(self, *rhs)
            }
        }
    };
}

macro_rules! reduce {
    ($method:ident; $first:expr $(, $rest:expr)*) => { $first$(.$method($rest))* };
}

macro_rules! vector_elementwise {
    ($name:ident { $($field:ident),+ }, $wgsl:literal) => {
        vector_operator!($name { $($field),+ }, Add::add, AddAssign::add_assign, +);
        vector_operator!($name { $($field),+ }, Sub::sub, SubAssign::sub_assign, -);
        vector_operator!($name { $($field),+ }, Mul::mul, MulAssign::mul_assign, *);
        vector_operator!($name { $($field),+ }, Div::div, DivAssign::div_assign, /);
        fold!(Sum::sum for $name, Self::ZERO, +);
        fold!(Product::product for $name, Self::ONE, *);

        impl<T: Real> core::ops::Neg for $name<T> {
            type Output = Self;
            #[inline(always)]
            fn neg(self) -> Self {
                Self { $($field: -self.$field),+ }
            }
        }

        impl<T: Real> core::ops::Neg for &$name<T> {
            type Output = $name<T>;
            #[inline(always)]
            fn neg(self) -> $name<T> {
                -*self
            }
        }

        impl<T: Float> $name<T> {
            /// The index of the first smallest element.
            #[inline]
            pub fn min_position(self) -> usize {
                let least = self.min_element();
                self.to_array().iter().position(|&x| x == least).unwrap_or(0)
            }

            /// The index of the first largest element.
            #[inline]
            pub fn max_position(self) -> usize {
                (-self).min_position()
            }
        }

        /// Functions of each element. They are exact, or correctly rounded, unless they say otherwise.
        impl<T: Real> $name<T> {
            /// `self == rhs`.
            #[inline(always)]
            pub fn cmpeq(self, rhs: Self) -> $name<T::Mask> {
                $name { $($field: self.$field.cmpeq(rhs.$field)),+ }
            }

            /// `self != rhs`.
            #[inline(always)]
            pub fn cmpne(self, rhs: Self) -> $name<T::Mask> {
                $name { $($field: !self.$field.cmpeq(rhs.$field)),+ }
            }

            /// `self < rhs`.
            #[inline(always)]
            pub fn cmplt(self, rhs: Self) -> $name<T::Mask> {
                $name { $($field: self.$field.cmplt(rhs.$field)),+ }
            }

            /// `self <= rhs`.
            #[inline(always)]
            pub fn cmple(self, rhs: Self) -> $name<T::Mask> {
                $name { $($field: self.$field.cmple(rhs.$field)),+ }
            }

            /// `self > rhs`.
            #[inline(always)]
            pub fn cmpgt(self, rhs: Self) -> $name<T::Mask> {
                rhs.cmplt(self)
            }

            /// `self >= rhs`.
            #[inline(always)]
            pub fn cmpge(self, rhs: Self) -> $name<T::Mask> {
                rhs.cmple(self)
            }

            /// `if_true` in the elements where `mask` holds, and `if_false` in the others.
            #[inline(always)]
            pub fn select(mask: $name<T::Mask>, if_true: Self, if_false: Self) -> Self {
                Self { $($field: T::select(mask.$field, if_true.$field, if_false.$field)),+ }
            }

            /// Whether no element is infinite or NaN.
            #[inline]
            pub fn is_finite(self) -> T::Mask {
                self.map(scalar::is_finite).all()
            }

            /// Whether some element is NaN.
            #[inline]
            pub fn is_nan(self) -> T::Mask {
                self.cmpne(self).any()
            }

            /// Whether every element is within `max_abs_diff` of its counterpart.
            #[inline]
            pub fn abs_diff_eq(self, rhs: Self, max_abs_diff: T) -> T::Mask {
                (self - rhs).abs().cmple(Self::splat(max_abs_diff)).all()
            }

            /// The smaller of each pair, as in [`Real::min`].
            #[inline(always)]
            pub fn min(self, rhs: Self) -> Self {
                Self { $($field: self.$field.min(rhs.$field)),+ }
            }

            /// The larger of each pair, as in [`Real::max`].
            #[inline(always)]
            pub fn max(self, rhs: Self) -> Self {
                Self { $($field: self.$field.max(rhs.$field)),+ }
            }

            /// Each element limited to `[min, max]`. `min` must not be above `max`.
            #[inline(always)]
            pub fn clamp(self, min: Self, max: Self) -> Self {
                forbid!(min.cmpgt(max).any(), concat!(stringify!($name), "::clamp"), "`min` must not be above `max`");
                self.max(min).min(max)
            }

            /// Each element limited to `[0, 1]`.
            #[inline(always)]
            pub fn saturate(self) -> Self {
                self.max(Self::ZERO).min(Self::ONE)
            }

            /// The smallest element.
            #[inline(always)]
            pub fn min_element(self) -> T {
                reduce!(min; $(self.$field),+)
            }

            /// The largest element.
            #[inline(always)]
            pub fn max_element(self) -> T {
                reduce!(max; $(self.$field),+)
            }

            /// The product of the elements, rounded at each step.
            #[inline(always)]
            pub fn element_product(self) -> T {
                join!(*; $(self.$field),+)
            }

            /// The magnitudes.
            #[inline(always)]
            pub fn abs(self) -> Self {
                Self { $($field: self.$field.abs()),+ }
            }

            /// -1 below zero, 1 for zero of either sign and above, and NaN for NaN.
            #[inline]
            pub fn signum(self) -> Self {
                self.map(|x| T::select(x.cmpeq(x), scalar::sign(x), x))
            }

            /// The magnitudes of `self` with the signs of `rhs`, where either zero counts as positive.
            #[inline]
            pub fn copysign(self, rhs: Self) -> Self {
                self.abs() * rhs.map(scalar::sign)
            }

            /// Rounded down.
            #[inline]
            pub fn floor(self) -> Self {
                self.map(T::floor)
            }

            /// Rounded up.
            #[inline]
            pub fn ceil(self) -> Self {
                -(-self).floor()
            }

            /// Rounded to the nearest integer, with ties away from zero, in a shader too.
            #[inline]
            pub fn round(self) -> Self {
                self.map(scalar::round)
            }

            /// Rounded towards zero.
            #[inline]
            pub fn trunc(self) -> Self {
                self.map(scalar::trunc)
            }

            /// `self - self.trunc()`, which has the sign of `self`.
            #[inline]
            pub fn fract(self) -> Self {
                self - self.trunc()
            }

            /// `self - self.floor()`, in `[0, 1]`, as `fract` is in a shader.
            #[inline]
            pub fn fract_gl(self) -> Self {
                self - self.floor()
            }

            /// `1 / self`.
            #[inline]
            pub fn recip(self) -> Self {
                Self::ONE / self
            }

            /// The square roots. NaN below zero.
            #[inline]
            pub fn sqrt(self) -> Self {
                self.map(T::sqrt)
            }

            /// `e` to the power of each element. The relative `f32` error is at most `2e-7 * (1 + |x|)`.
            #[inline]
            pub fn exp(self) -> Self {
                self.map(scalar::exp)
            }

            /// The natural logarithms. The relative `f32` error is at most 4e-7. NaN below zero.
            #[inline]
            pub fn ln(self) -> Self {
                self.map(scalar::ln)
            }

            /// Each element to the power `n`. NaN for a negative element, unless `n` is whole.
            ///
            /// The relative `f32` error is at most `3e-7 * (1 + |log2 of the result|)`, where the result is
            /// normal. Whole powers from 1 to 4 are plain products.
            #[inline]
            pub fn powf(self, n: T) -> Self {
                self.map(|x| scalar::signed_powf(x, n))
            }

            /// 0 where `rhs` is below the edge `self`, else 1.
            #[inline]
            pub fn step(self, rhs: Self) -> Self {
                Self::select(rhs.cmplt(self), Self::ZERO, Self::ONE)
            }

            /// A smooth ramp from 0 at `edge0` to 1 at `edge1`, which must differ.
            ///
            /// The `f32` error is at most 5e-7.
            #[inline]
            pub fn smoothstep(self, edge0: Self, edge1: Self) -> Self {
                forbid!(edge0.cmpeq(edge1).any(), concat!(stringify!($name), "::smoothstep"), "the edges must differ");
                Self { $($field: $crate::FloatExt::smoothstep(self.$field, edge0.$field, edge1.$field)),+ }
            }

            /// The point a fraction `t` of the way to `rhs`, exact at 0 and 1. Other `t` extrapolate.
            ///
            /// The `f32` error is at most 1e-6 of the size of the input.
            #[inline(always)]
            pub fn lerp(self, rhs: Self, t: T) -> Self {
                announce!($wgsl, "_lerp");
                self * (T::ONE - t) + rhs * t
            }

            /// The point halfway to `rhs`. It does not overflow.
            #[inline]
            pub fn midpoint(self, rhs: Self) -> Self {
                self * T::HALF + rhs * T::HALF
            }
        }
    };
}
