//! What square matrices of every size share.

macro_rules! matrix_common {
    ($name:ident, $vector:ident, $size:literal, $count:literal, $mul_vec:ident $(or $twin:ident)?, $mul_mat:ident,
     [$add_mat:ident $sub_mat:ident $transpose_mul:ident $mul_transpose:ident],
     $(inverse or $inverse_twin:ident,)?
     $($index:literal $axis:ident $field:ident $unit:ident [$($element:ident),+]),+) => {
        impl<T: Copy> $name<T> {
            /// A matrix of these columns.
            #[inline(always)]
            pub const fn from_cols($($axis: $vector<T>),+) -> Self {
                Self { $($axis),+ }
            }

            /// A matrix of these rows.
            #[inline(always)]
            pub const fn from_rows($($field: $vector<T>),+) -> Self {
                Self::from_cols($($field),+).transpose()
            }

            /// A matrix of elements in column-major order.
            #[inline(always)]
            pub const fn from_cols_array(elements: &[T; $count]) -> Self {
                let [$($($element),+),+] = *elements;
                Self::from_cols($($vector::new($($element),+)),+)
            }

            /// The elements in column-major order, as graphics APIs take them without transposing.
            #[inline(always)]
            pub const fn to_cols_array(&self) -> [T; $count] {
                let [$([$($element),+]),+] = self.to_cols_array_2d();
                [$($($element),+),+]
            }

            /// A matrix of elements in row-major order.
            #[inline]
            pub const fn from_rows_array(elements: &[T; $count]) -> Self {
                Self::from_cols_array(elements).transpose()
            }

            /// The elements in row-major order.
            #[inline]
            pub const fn to_rows_array(&self) -> [T; $count] {
                self.transpose().to_cols_array()
            }

            /// A matrix of an array of columns.
            #[inline(always)]
            pub const fn from_cols_array_2d(columns: &[[T; $size]; $size]) -> Self {
                Self::from_cols($($vector::from_array(columns[$index])),+)
            }

            /// The array of columns.
            #[inline(always)]
            pub const fn to_cols_array_2d(&self) -> [[T; $size]; $size] {
                [$(self.$axis.to_array()),+]
            }

            /// A matrix of the slice's first elements, in column-major order.
            ///
            /// # Panics
            ///
            /// If the slice is too short.
            #[inline]
            pub const fn from_cols_slice(slice: &[T]) -> Self {
                Self::from_cols_array(slice.first_chunk().expect("the slice is shorter than the matrix"))
            }

            /// A matrix of the slice's first elements, in row-major order.
            ///
            /// # Panics
            ///
            /// If the slice is too short.
            #[inline]
            pub const fn from_rows_slice(slice: &[T]) -> Self {
                Self::from_cols_slice(slice).transpose()
            }

            /// Writes the elements to the start of the slice, in column-major order.
            ///
            /// # Panics
            ///
            /// If the slice is too short.
            #[inline]
            pub fn write_cols_to_slice(&self, slice: &mut [T]) {
                slice[..$count].copy_from_slice(&self.to_cols_array());
            }

            /// One column.
            ///
            /// # Panics
            ///
            /// If there is no such column.
            #[inline(always)]
            pub const fn col(&self, index: usize) -> $vector<T> {
                [$(self.$axis),+][index]
            }

            /// One column, to change.
            ///
            /// # Panics
            ///
            /// If there is no such column.
            #[inline]
            pub fn col_mut(&mut self, index: usize) -> &mut $vector<T> {
                match index {
                    $($index => &mut self.$axis,)+
                    _ => panic!("index out of bounds: the len is {} but the index is {index}", $size),
                }
            }

            /// One row.
            ///
            /// # Panics
            ///
            /// If there is no such row.
            #[inline(always)]
            pub const fn row(&self, index: usize) -> $vector<T> {
                $vector::new($(self.$axis.to_array()[index]),+)
            }

            /// Changes one row.
            ///
            /// # Panics
            ///
            /// If there is no such row.
            #[inline]
            pub fn set_row(&mut self, index: usize, row: $vector<T>) {
                $(self.$axis[index] = row.$field;)+
            }

            /// The matrix with rows and columns exchanged.
            #[inline(always)]
            pub const fn transpose(&self) -> Self {
                Self::from_cols($(self.row($index)),+)
            }

            /// The elements on the diagonal.
            #[inline(always)]
            pub const fn diagonal(&self) -> $vector<T> {
                $vector::new($(self.$axis.$field),+)
            }
        }

        impl<T: Real> $name<T> {
            /// All zeros.
            pub const ZERO: Self = Self { $($axis: $vector::ZERO),+ };
            /// The matrix that changes nothing.
            pub const IDENTITY: Self = Self { $($axis: $vector::$unit),+ };

            /// A matrix with this diagonal, and zeros elsewhere.
            #[inline(always)]
            pub const fn from_diagonal(diagonal: $vector<T>) -> Self {
                let mut matrix = Self::ZERO;
                $(matrix.$axis.$field = diagonal.$field;)+
                matrix
            }

            /// `self * rhs`. The `f32` error of an element is at most 2.5e-7 of the summed size of its terms.
            #[inline(always)]
            pub fn $mul_vec(&self, rhs: $vector<T>) -> $vector<T> {
                announce!("mat", $size, "_mul_vec", $size);
                $(if let Some(product) = twin!($twin(self, rhs)) {
                    return product;
                })?
                join!(+; $(self.$axis * rhs.$field),+)
            }

            /// `self * rhs`, which applies `rhs` first. Each column is as accurate as a product with a vector.
            #[inline(always)]
            pub fn $mul_mat(&self, rhs: &Self) -> Self {
                announce!("mat", $size, "_mul_mat", $size);
                Self::from_cols($(self.$mul_vec(rhs.$axis)),+)
            }

            /// `self.transpose() * rhs`, as the dot product of each column with `rhs`.
            #[inline(always)]
            pub fn $transpose_mul(&self, rhs: $vector<T>) -> $vector<T> {
                $vector::new($(self.$axis.dot(rhs)),+)
            }

            #[doc = concat!("glam's older name for [`", stringify!($transpose_mul), "`](Self::", stringify!($transpose_mul), ").")]
            #[inline(always)]
            pub fn $mul_transpose(&self, rhs: $vector<T>) -> $vector<T> {
                self.$transpose_mul(rhs)
            }

            /// `self * Self::from_diagonal(scale)`, which scales each column.
            #[inline(always)]
            pub fn mul_diagonal_scale(&self, scale: $vector<T>) -> Self {
                Self::from_cols($(self.$axis * scale.$field),+)
            }

            /// `self + rhs`.
            #[inline(always)]
            pub fn $add_mat(&self, rhs: &Self) -> Self {
                self + rhs
            }

            /// `self - rhs`.
            #[inline(always)]
            pub fn $sub_mat(&self, rhs: &Self) -> Self {
                self - rhs
            }

            /// `self * rhs`.
            #[inline(always)]
            pub fn mul_scalar(&self, rhs: T) -> Self {
                self * rhs
            }

            /// `self / rhs`.
            #[inline(always)]
            pub fn div_scalar(&self, rhs: T) -> Self {
                self / rhs
            }

            /// 1 over each element. This is not the inverse.
            #[inline]
            pub fn recip(&self) -> Self {
                Self::from_cols($(self.$axis.recip()),+)
            }

            /// [`try_inverse`](Self::try_inverse), with `fallback` in place of `None`.
            #[inline]
            pub fn inverse_or(&self, fallback: Self) -> Self {
                announce!("mat", $size, "_inverse_or");
                let (inverse, is_accurate) = self.quick_inverse();
                name!(is_accurate);
                T::choose(is_accurate, || inverse, || {
                    let (inverse, exists) = self.careful_inverse();
                    name!(exists);
                    Self::select_parts(exists, inverse, fallback)
                })
            }

            /// The inverse by cofactors, and whether it can be trusted.
            #[inline(always)]
            fn quick_inverse(&self) -> (Self, T::Mask) {
                $(if let Some(result) = twin!($inverse_twin(self)) {
                    return result;
                })?
                let is_accurate = conditioning::suits_cofactors(&self.to_cols_array_2d(), self.determinant());
                (self.cofactor_inverse(), is_accurate)
            }

            /// The inverse by elimination, and whether there is one.
            #[inline(always)]
            fn careful_inverse(&self) -> (Self, T::Mask) {
                // A copy made here spares the usual path from keeping the matrix in memory.
                let (columns, exists) = elimination::invert(self.to_cols_array_2d());
                (Self::from_cols_array_2d(&columns), exists)
            }

            /// [`try_inverse`](Self::try_inverse), with zeros in place of `None`.
            #[inline]
            pub fn inverse_or_zero(&self) -> Self {
                self.inverse_or(Self::ZERO)
            }

            /// Whether no element is infinite or NaN.
            #[inline]
            pub fn is_finite(&self) -> T::Mask {
                join!(&; $(self.$axis.is_finite()),+)
            }

            /// Whether some element is NaN.
            #[inline]
            pub fn is_nan(&self) -> T::Mask {
                join!(|; $(self.$axis.is_nan()),+)
            }

            /// Whether every element is within `max_abs_diff` of its counterpart.
            #[inline]
            pub fn abs_diff_eq(&self, rhs: Self, max_abs_diff: T) -> T::Mask {
                join!(&; $(self.$axis.abs_diff_eq(rhs.$axis, max_abs_diff)),+)
            }

            /// The magnitude of each element.
            #[inline]
            pub fn abs(&self) -> Self {
                Self::from_cols($(self.$axis.abs()),+)
            }
        }

        impl<T: Float> $name<T> {
            /// All NaN.
            pub const NAN: Self = Self { $($axis: $vector::NAN),+ };

            /// The inverse, or `None` if the matrix is singular to within rounding, or not finite.
            ///
            /// The test is the condition number `Σ |m[i][j] * inverse[j][i]|`, which no scaling of rows or
            /// columns changes: a tiny scale or a far translation is not singular. It must be under
            /// `1 / (16 * EPSILON)`. A perspective times a view, which is never singular, may be ten times
            /// worse. In `f32` that allows an eye 1,000,000 times `near` from the origin.
            ///
            /// The result is always finite. For a well-conditioned matrix it is [`inverse`](Self::inverse).
            /// Any other takes pivoted elimination, which is about ten times slower. The relative `f32`
            /// error is at most 2.5e-7 times the product of the norms of the matrix and its inverse, after
            /// any scaling of rows and columns that makes that product smaller.
            #[inline]
            pub fn try_inverse(&self) -> Option<Self> {
                let (inverse, is_accurate) = self.quick_inverse();
                if is_accurate {
                    return Some(inverse);
                }
                let (inverse, exists) = self.careful_inverse();
                exists.then_some(inverse)
            }
        }

        impl<T: Real> Default for $name<T> {
            #[inline]
            fn default() -> Self {
                Self::IDENTITY
            }
        }

        unary_operator!([T: Real] Neg::neg, |a: $name<T>| Self::from_cols($(-a.$axis),+));
        matrix_common!(@scalar_first $name, f32, $($axis),+);
        matrix_common!(@scalar_first $name, f64, $($axis),+);
        operator!(Add::add, AddAssign::add_assign, |a: $name<T>, b: $name<T>| $name::from_cols($(a.$axis + b.$axis),+));
        operator!(Sub::sub, SubAssign::sub_assign, |a: $name<T>, b: $name<T>| $name::from_cols($(a.$axis - b.$axis),+));
        operator!(Mul::mul, MulAssign::mul_assign, |a: $name<T>, b: T| $name::from_cols($(a.$axis * b),+));
        operator!(Div::div, DivAssign::div_assign, |a: $name<T>, b: T| $name::from_cols($(a.$axis / b),+));
        operator!(Mul::mul, MulAssign::mul_assign, |a: $name<T>, b: $name<T>| a.$mul_mat(&b));
        operator!(Mul::mul, |a: $name<T>, b: $vector<T>| -> $vector<T> { a.$mul_vec(b) });
        fold!(Sum::sum for $name, Self::ZERO, +);
        fold!(Product::product for $name, Self::IDENTITY, *);
        select_fields!($name { $($axis),+ });
        display_fields!($name { $($axis),+ });
    };
    (@scalar_first $name:ident, $float:ty, $($axis:ident),+) => {
        operator!([] Mul::mul, |a: $float, b: $name<$float>| -> $name<$float> { b * a });
        operator!([] Div::div, |a: $float, b: $name<$float>| -> $name<$float> { $name::from_cols($(a / b.$axis),+) });
    };
}
