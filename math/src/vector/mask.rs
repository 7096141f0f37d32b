//! What comparing two vectors gives: a vector of masks.

macro_rules! vector_mask {
    ($name:ident { $($field:ident),+ }, $alias:ident) => {
        #[doc = concat!("The result of comparing two [`", stringify!($name), "`] of `f32` or `f64`.")]
        pub type $alias = $name<bool>;

        /// The result of comparing two vectors. Combine results with `&`, `|` and `!`.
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

        impl<M: Mask> core::ops::BitAnd for $name<M> {
            type Output = Self;
            #[inline(always)]
            fn bitand(self, rhs: Self) -> Self {
                Self { $($field: self.$field & rhs.$field),+ }
            }
        }

        impl<M: Mask> core::ops::BitOr for $name<M> {
            type Output = Self;
            #[inline(always)]
            fn bitor(self, rhs: Self) -> Self {
                Self { $($field: self.$field | rhs.$field),+ }
            }
        }

        impl<M: Mask> core::ops::Not for $name<M> {
            type Output = Self;
            #[inline(always)]
            fn not(self) -> Self {
                Self { $($field: !self.$field),+ }
            }
        }
    };
}
