//! What vectors of integers and of real numbers share: operators, comparisons and products.

macro_rules! vector_operator {
    ($name:ident { $($field:ident),+ }, $bound:ident, $trait:ident::$method:ident,
     $assign:ident::$assign_method:ident, $op:tt) => {
        operator!([T: $bound] $trait::$method, $assign::$assign_method, |a: $name<T>, b: $name<T>| {
            $name { $($field: a.$field $op b.$field),+ }
        });
        operator!([T: $bound] $trait::$method, $assign::$assign_method, |a: $name<T>, b: T| {
            $name { $($field: a.$field $op b),+ }
        });
        vector_operator!(@left $name, $trait::$method, $op: f32 f64 i32 u32);
    };
    (@left $name:ident, $trait:ident::$method:ident, $op:tt: $($number:ident)+) => {$(
        operator!([] $trait::$method, |a: $number, b: $name<$number>| -> $name<$number> { $name::splat(a) $op b });
    )+};
}

macro_rules! reduce {
    ($method:ident; $first:expr $(, $rest:expr)*) => { $first$(.$method($rest))* };
}

macro_rules! vector_arithmetic {
    ($name:ident { $($field:ident $unit:ident $negative:ident),+ }, $size:literal, $wgsl:literal) => {
        vector_operator!($name { $($field),+ }, Element, Add::add, AddAssign::add_assign, +);
        vector_operator!($name { $($field),+ }, Element, Sub::sub, SubAssign::sub_assign, -);
        vector_operator!($name { $($field),+ }, Element, Mul::mul, MulAssign::mul_assign, *);
        vector_operator!($name { $($field),+ }, Element, Div::div, DivAssign::div_assign, /);
        vector_operator!($name { $($field),+ }, Primitive, Rem::rem, RemAssign::rem_assign, %);
        unary_operator!([T: Signed] Neg::neg, |a: $name<T>| Self { $($field: -a.$field),+ });
        fold!([T: Element] Sum::sum for $name<T>, Self::ZERO, +);
        fold!([T: Element] Product::product for $name<T>, Self::ONE, *);

        /// For any [`Real`], `i32` and `u32`. Integers overflow and divide as they do alone.
        impl<T: Element> $name<T> {
            /// All zeros.
            pub const ZERO: Self = Self::splat(T::ZERO);
            /// All ones.
            pub const ONE: Self = Self::splat(T::ONE);
            /// The largest finite number in every element.
            pub const MAX: Self = Self::splat(T::MAX);
            $(
                #[doc = concat!("The unit vector along +", stringify!($field), ".")]
                pub const $unit: Self = Self { $field: T::ONE, ..Self::ZERO };
            )+
            /// The unit vectors along the axes.
            pub const AXES: [Self; $size] = [$(Self::$unit),+];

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

            /// The dot product. The `f32` error is at most 2e-7 of the product of the lengths.
            #[inline(always)]
            pub fn dot(self, rhs: Self) -> T {
                T::announce(concat!($wgsl, "_dot"));
                (self * rhs).element_sum()
            }

            /// The dot product, in every element.
            #[inline(always)]
            pub fn dot_into_vec(self, rhs: Self) -> Self {
                Self::splat(self.dot(rhs))
            }

            /// The square of the length.
            #[inline(always)]
            pub fn length_squared(self) -> T {
                self.dot(self)
            }
        }

        /// For any [`Real`], and `i32`.
        impl<T: Signed> $name<T> {
            /// All minus ones.
            pub const NEG_ONE: Self = Self::splat(T::NEG_ONE);
            $(
                #[doc = concat!("The unit vector along -", stringify!($field), ".")]
                pub const $negative: Self = Self { $field: T::NEG_ONE, ..Self::ZERO };
            )+

            /// The magnitudes.
            #[inline(always)]
            pub fn abs(self) -> Self {
                Self { $($field: self.$field.abs()),+ }
            }

            /// -1 below zero and 1 above. A real zero of either sign gives 1, an integer zero gives 0, and
            /// NaN stays NaN.
            #[inline]
            pub fn signum(self) -> Self {
                self.map(T::signum)
            }

            /// The square of the distance between two points.
            #[inline(always)]
            pub fn distance_squared(self, rhs: Self) -> T {
                (self - rhs).length_squared()
            }
        }

        /// For `f32`, `f64`, `i32` and `u32`.
        impl<T: Primitive> $name<T> {
            /// The lowest finite number in every element.
            pub const MIN: Self = Self::splat(T::MIN);

            /// The index of the first smallest element.
            #[inline]
            pub fn min_position(self) -> usize {
                let least = self.min_element();
                self.to_array().iter().position(|&x| x == least).unwrap_or(0)
            }

            /// The index of the first largest element.
            #[inline]
            pub fn max_position(self) -> usize {
                let most = self.max_element();
                self.to_array().iter().position(|&x| x == most).unwrap_or(0)
            }

            /// Which elements are below zero, or are -0. NaN is neither, whatever its sign.
            #[inline]
            pub fn is_negative_mask(self) -> $name<bool> {
                self.map(T::has_minus_sign)
            }

            /// [`is_negative_mask`](Self::is_negative_mask) as bits, with `x` in the lowest.
            #[inline]
            pub fn is_negative_bitmask(self) -> u32 {
                self.is_negative_mask().bitmask()
            }

            /// The remainder in `[0, |rhs|]`, correctly rounded. Where `rhs` is zero a float gives NaN, and
            /// an integer panics.
            #[inline]
            pub fn rem_euclid(self, rhs: Self) -> Self {
                Self { $($field: self.$field.rem_euclid(rhs.$field)),+ }
            }

            /// The whole quotient that goes with [`rem_euclid`](Self::rem_euclid). In `f32` it is exact
            /// up to 2^22.
            #[inline]
            pub fn div_euclid(self, rhs: Self) -> Self {
                Self { $($field: self.$field.div_euclid(rhs.$field)),+ }
            }
        }
    };
}
