//! Numbers of about 31 digits, each the sum of two `f64`, which can judge `f64` results.
//!
//! The `twofloat` crate would not do: its division is only as accurate as `f64`'s.

use std::f64::consts;
use std::ops::{Add, Div, Mul, Neg, Sub};

/// The sum of two `f64`, of which the second is under half a unit in the last place of the first.
#[derive(Clone, Copy, Debug, PartialEq, PartialOrd)]
pub struct Wide(f64, f64);

/// The same number, exactly.
pub fn wide(x: impl Into<f64>) -> Wide {
    Wide(x.into(), 0.0)
}

fn exact_sum(a: f64, b: f64) -> Wide {
    let sum = a + b;
    let from_b = sum - a;
    Wide(sum, (a - (sum - from_b)) + (b - from_b))
}

impl Wide {
    /// 0.
    pub const ZERO: Self = Self(0.0, 0.0);
    /// 1.
    pub const ONE: Self = Self(1.0, 0.0);
    /// π.
    pub const PI: Self = Self(consts::PI, 1.224_646_799_147_353_2e-16);
    /// The natural logarithm of 2.
    pub const LN_2: Self = Self(consts::LN_2, 2.319_046_813_846_299_6e-17);

    /// The nearest `f64`.
    pub fn to_f64(self) -> f64 {
        self.0
    }

    /// The magnitude, as an `f64`.
    pub fn size(self) -> f64 {
        self.0.abs()
    }

    /// `self` times 2 to a whole power, which may itself be out of range.
    pub fn shifted(self, power: f64) -> Self {
        let half = (power / 2.0).floor();
        let (first, second) = (half.exp2(), (power - half).exp2());
        Self(self.0 * first * second, self.1 * first * second)
    }

    /// The square root.
    pub fn sqrt(self) -> Self {
        if self.0 == 0.0 {
            return Self::ZERO;
        }
        let root = self.0.sqrt();
        exact_sum(root, (self - wide(root) * root).0 / (2.0 * root))
    }

    /// The sine and cosine, by Taylor's series.
    pub fn sin_cos(self) -> (Self, Self) {
        let quarters = (self.0 / consts::FRAC_PI_2).round();
        let rest = self - Self::PI * (quarters / 2.0);
        let (mut term, mut sin, mut power) = (rest, rest, 1.0);
        while term.size() > sin.size() * 1e-32 {
            power += 2.0;
            term = term * rest * rest / (power * (1.0 - power));
            sin = sin + term;
        }
        let cos = (Self::ONE - sin * sin).sqrt();
        [(sin, cos), (cos, -sin), (-sin, -cos), (-cos, sin)][quarters.rem_euclid(4.0) as usize]
    }

    /// The angle of the point `(x, self)`, by one Newton step from `f64`'s. Zeros have no sign.
    pub fn atan2(self, x: Self) -> Self {
        let size = self.size().max(x.size());
        if size == 0.0 {
            return Self::ZERO;
        }
        let power = -size.log2().floor();
        let (y, x) = (self.shifted(power), x.shifted(power));
        let guess = wide((self.0 + 0.0).signum() * y.size().atan2(x.0));
        let (sin, cos) = guess.sin_cos();
        guess + (y * cos - x * sin) / (x * cos + y * sin)
    }

    /// `e` to this power, by Taylor's series.
    pub fn exp(self) -> Self {
        let doublings = (self.0 / consts::LN_2).round();
        let rest = self - Self::LN_2 * doublings;
        let (mut term, mut sum, mut power) = (Self::ONE, Self::ONE, 0.0);
        while term.size() > 1e-33 {
            power += 1.0;
            term = term * rest / power;
            sum = sum + term;
        }
        sum.shifted(doublings)
    }

    /// The natural logarithm, by one Newton step from `f64`'s.
    pub fn ln(self) -> Self {
        let doublings = self.0.log2().round();
        let rest = self.shifted(-doublings);
        let guess = wide(rest.0.ln());
        let excess = rest * (-guess).exp() - 1.0;
        guess + excess - excess * excess / 2.0 + Self::LN_2 * doublings
    }
}

impl From<f64> for Wide {
    fn from(x: f64) -> Self {
        wide(x)
    }
}

impl Neg for Wide {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0, -self.1)
    }
}

impl<R: Into<Wide>> Add<R> for Wide {
    type Output = Self;
    fn add(self, rhs: R) -> Self {
        let rhs = rhs.into();
        let (high, low) = (exact_sum(self.0, rhs.0), exact_sum(self.1, rhs.1));
        let sum = exact_sum(high.0, high.1 + low.0);
        exact_sum(sum.0, sum.1 + low.1)
    }
}

impl<R: Into<Wide>> Sub<R> for Wide {
    type Output = Self;
    fn sub(self, rhs: R) -> Self {
        self.add(-rhs.into())
    }
}

impl<R: Into<Wide>> Mul<R> for Wide {
    type Output = Self;
    fn mul(self, rhs: R) -> Self {
        let rhs = rhs.into();
        let product = self.0 * rhs.0;
        exact_sum(
            product,
            self.0.mul_add(rhs.0, -product) + (self.0 * rhs.1 + self.1 * rhs.0),
        )
    }
}

impl<R: Into<Wide>> Div<R> for Wide {
    type Output = Self;
    fn div(self, rhs: R) -> Self {
        let rhs = rhs.into();
        let quotient = self.0 / rhs.0;
        exact_sum(quotient, (self - rhs * quotient).0 / rhs.0)
    }
}
