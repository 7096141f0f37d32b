//! What comparing two vectors gives: a vector of masks.

macro_rules! mask_operator {
    ($name:ident { $($field:ident),+ }, $trait:ident::$method:ident, $assign:ident::$assign_method:ident,
     |$a:ident, $b:ident| $body:expr) => {
        impl<M: Mask> core::ops::$trait for $name<M> {
            type Output = Self;
            #[inline(always)]
            fn $method(self, rhs: Self) -> Self {
                Self { $($field: { let ($a, $b) = (self.$field, rhs.$field); $body }),+ }
            }
        }

        impl<M: Mask> core::ops::$assign for $name<M> {
            #[inline(always)]
            fn $assign_method(&mut self, rhs: Self) {
                *self = core::ops::$trait::$method(*self, rhs);
            }
        }
    };
}

macro_rules! vector_mask {
    ($name:ident { $($field:ident),+ }, $alias:ident) => {
        #[doc = concat!("The result of comparing two [`", stringify!($name), "`] of `f32` or `f64`.")]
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
        }

        mask_operator!($name { $($field),+ }, BitAnd::bitand, BitAndAssign::bitand_assign, |a, b| a & b);
        mask_operator!($name { $($field),+ }, BitOr::bitor, BitOrAssign::bitor_assign, |a, b| a | b);
        mask_operator!($name { $($field),+ }, BitXor::bitxor, BitXorAssign::bitxor_assign, |a, b| (a | b) & !(a & b));

        impl<M: Mask> core::ops::Not for $name<M> {
            type Output = Self;
            #[inline(always)]
            fn not(self) -> Self {
                Self { $($field: !self.$field),+ }
            }
        }
    };
}
