//! What comparing two vectors gives, and the bit operations that integer vectors share with it.

macro_rules! bit_operator {
    ($name:ident { $($field:ident),+ }, $trait:ident::$method:ident, $assign:ident::$assign_method:ident,
     |$a:ident, $b:ident| $body:expr) => {
        operator!([T: Bits] $trait::$method, $assign::$assign_method, |a: $name<T>, b: $name<T>| {
            $name { $($field: { let ($a, $b) = (a.$field, b.$field); $body }),+ }
        });
        operator!([T: Bits] $trait::$method, $assign::$assign_method, |a: $name<T>, b: T| {
            core::ops::$trait::$method(a, $name::splat(b))
        });
    };
}

macro_rules! vector_mask {
    ($name:ident { $($field:ident),+ }, $size:literal, $alias:ident) => {
        #[doc = concat!("The result of comparing two [`", stringify!($name), "`] of plain numbers.")]
        ///
        /// ```
        #[doc = concat!("use isoquat_math::{", stringify!($alias), ", ", stringify!($name), "};")]
        ///
        #[doc = concat!("let is_positive: ", stringify!($alias), " = ", stringify!($name), "::<f32>::X.cmpgt(", stringify!($name), "::ZERO);")]
        /// assert!(is_positive.any() && !is_positive.all());
        /// ```
        pub type $alias = $name<bool>;

        /// The result of comparing two vectors. Combine results with `&`, `|`, `^` and `!`.
        impl<M: Mask> $name<M> {
            /// Whether the comparison holds for every element.
            #[inline(always)]
            pub fn all(self) -> M {
                join!(&; $(self.$field),+)
            }

            /// Whether the comparison holds for some element.
            #[inline(always)]
            pub fn any(self) -> M {
                join!(|; $(self.$field),+)
            }
        }

        impl $name<bool> {
            /// All true.
            pub const TRUE: Self = Self::splat(true);
            /// All false.
            pub const FALSE: Self = Self::splat(false);

            /// One bit for each element, with `x` in the lowest.
            #[inline]
            pub fn bitmask(self) -> u32 {
                self.to_array().iter().rfold(0, |bits, &holds| bits << 1 | u32::from(holds))
            }

            /// One element.
            ///
            /// # Panics
            ///
            /// If there is no such element.
            #[inline]
            pub fn test(&self, index: usize) -> bool {
                self[index]
            }

            /// Changes one element.
            ///
            /// # Panics
            ///
            /// If there is no such element.
            #[inline]
            pub fn set(&mut self, index: usize, value: bool) {
                self[index] = value;
            }
        }

        /// 1 where the mask holds, and 0 elsewhere.
        impl<T: Element<Mask = bool>> From<$name<bool>> for $name<T> {
            #[inline]
            fn from(mask: $name<bool>) -> Self {
                Self::select(mask, Self::ONE, Self::ZERO)
            }
        }

        /// Every bit set where the mask holds, and none elsewhere.
        impl From<$name<bool>> for [u32; $size] {
            #[inline]
            fn from(mask: $name<bool>) -> Self {
                $name::select(mask, $name::MAX, $name::ZERO).to_array()
            }
        }

        bit_operator!($name { $($field),+ }, BitAnd::bitand, BitAndAssign::bitand_assign, |a, b| a & b);
        bit_operator!($name { $($field),+ }, BitOr::bitor, BitOrAssign::bitor_assign, |a, b| a | b);
        bit_operator!($name { $($field),+ }, BitXor::bitxor, BitXorAssign::bitxor_assign, |a, b| (a | b) & !(a & b));
        unary_operator!([T: Bits] Not::not, |a: $name<T>| Self { $($field: !a.$field),+ });
    };
}
