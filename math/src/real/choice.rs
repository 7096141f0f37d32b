//! Conditions, and the values that they choose between.

use core::ops::{BitAnd, BitOr, Not};

use super::Real;

/// The result of comparing two [`Real`] numbers. Combine masks with `&`, `|` and `!`.
///
/// ```
/// use isoquat_math::Real;
///
/// fn is_fraction<T: Real>(x: T) -> T::Mask {
///     x.cmpge(T::ZERO) & x.cmple(T::ONE)
/// }
///
/// assert!(is_fraction(0.25f32));
/// ```
pub trait Mask: Copy + BitAnd<Output = Self> + BitOr<Output = Self> + Not<Output = Self> {
    /// The truth value, if there is a single one: `None` for lanes that differ, or in a recording.
    fn known(self) -> Option<bool>;
}

impl Mask for bool {
    #[inline(always)]
    fn known(self) -> Option<bool> {
        Some(self)
    }
}

/// A value made of `T` numbers, which [`Real::choose`] can pick as a whole.
///
/// ```
/// use isoquat_math::Real;
///
/// fn sorted<T: Real>(a: T, b: T) -> (T, T) {
///     T::choose(a.cmple(b), || (a, b), || (b, a))
/// }
///
/// assert_eq!(sorted(2.0f32, 1.0), (1.0, 2.0));
/// ```
pub trait Select<T: Real>: Copy {
    /// Applies [`Real::select`] to each number.
    fn select_parts(mask: T::Mask, if_true: Self, if_false: Self) -> Self;
}

impl<T: Real> Select<T> for T {
    #[inline(always)]
    fn select_parts(mask: T::Mask, if_true: Self, if_false: Self) -> Self {
        T::select(mask, if_true, if_false)
    }
}

macro_rules! select_tuple {
    ($($part:ident $index:tt),+) => {
        impl<T: Real, $($part: Select<T>),+> Select<T> for ($($part,)+) {
            #[inline(always)]
            fn select_parts(mask: T::Mask, if_true: Self, if_false: Self) -> Self {
                ($($part::select_parts(mask, if_true.$index, if_false.$index),)+)
            }
        }
    };
}

select_tuple!(A 0, B 1);
select_tuple!(A 0, B 1, C 2);
