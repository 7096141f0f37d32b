//! An `f32` that has no twins, so that it runs each formula as it is written.

use std::ops::{Add, AddAssign, Div, DivAssign, Mul, MulAssign, Neg, Sub, SubAssign};

use isoquat_math::Real;

#[derive(Clone, Copy, Debug)]
pub struct Formula(pub f32);

macro_rules! operators {
    ($($trait:ident::$method:ident, $assign:ident::$assign_method:ident;)+) => {$(
        impl $trait for Formula {
            type Output = Self;
            fn $method(self, rhs: Self) -> Self {
                Self(self.0.$method(rhs.0))
            }
        }
        impl $assign for Formula {
            fn $assign_method(&mut self, rhs: Self) {
                self.0.$assign_method(rhs.0);
            }
        }
    )+};
}

operators! {
    Add::add, AddAssign::add_assign;
    Sub::sub, SubAssign::sub_assign;
    Mul::mul, MulAssign::mul_assign;
    Div::div, DivAssign::div_assign;
}

impl Neg for Formula {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

macro_rules! as_f32 {
    (constants $($name:ident),+) => { $(const $name: Self = Self(<f32 as Real>::$name);)+ };
    (numbers $($method:ident($($other:ident)?)),+) => {$(
        fn $method(self $(, $other: Self)?) -> Self {
            Self(Real::$method(self.0 $(, $other.0)?))
        }
    )+};
    (masks $($method:ident),+) => {$(
        fn $method(self, other: Self) -> bool {
            self.0.$method(other.0)
        }
    )+};
}

impl Real for Formula {
    type Mask = bool;

    as_f32!(constants ZERO, HALF, ONE, NEG_ONE, TWO, FRAC_PI_2, PI, EPSILON, MIN_POSITIVE, MAX);
    as_f32!(numbers sqrt(), abs(), floor(), round_small(), exp2(), log2(), min(other), max(other));
    as_f32!(masks cmplt, cmple, cmpeq);

    fn from_f32(value: f32) -> Self {
        Self(value)
    }

    fn select(mask: bool, if_true: Self, if_false: Self) -> Self {
        if mask { if_true } else { if_false }
    }
}
