//! Trait implementations for the types that are a pair of `i32`.

macro_rules! array_conversions {
    ($name:ident) => {
        impl From<[i32; 2]> for $name {
            #[inline]
            fn from(array: [i32; 2]) -> Self {
                Self::from_array(array)
            }
        }

        impl From<$name> for [i32; 2] {
            #[inline]
            fn from(value: $name) -> Self {
                value.to_array()
            }
        }
    };
}

macro_rules! addition {
    ($name:ident) => {
        crate::pair::addition!($name, Add, add, AddAssign, add_assign);
        crate::pair::addition!($name, Sub, sub, SubAssign, sub_assign);
    };
    ($name:ident, $op:ident, $method:ident, $assign:ident, $assign_method:ident) => {
        impl core::ops::$op for $name {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                Self::from_array(crate::lattice::$method(self.to_array(), other.to_array()))
            }
        }

        impl core::ops::$assign for $name {
            #[inline]
            fn $assign_method(&mut self, other: Self) {
                *self = core::ops::$op::$method(*self, other);
            }
        }
    };
}

pub(crate) use {addition, array_conversions};
