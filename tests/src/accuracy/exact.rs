//! Textbook formulas in [`Wide`] numbers. They share no code with the library.

use std::array::from_fn;
use std::ops::{Add, Mul, Neg, Sub};

use isoquat_math::{EulerRot, Matrix2, Matrix3, Matrix4, Quaternion, Vector2, Vector3, Vector4};

use super::wide::{Wide, wide};
use super::{Number, largest};

/// A vector, or a quaternion as `x, y, z, w`.
#[derive(Clone, Copy, Debug)]
pub struct Vector<const N: usize>(pub [Wide; N]);

/// A matrix of columns.
#[derive(Clone, Copy, Debug)]
pub struct Matrix<const N: usize>(pub [Vector<N>; N]);

/// A value of the library that has a wide twin.
pub trait Exact {
    /// That twin.
    type Twin;
    /// The same value, exactly.
    fn exact(self) -> Self::Twin;
}

impl<T: Number> Exact for T {
    type Twin = Wide;
    fn exact(self) -> Wide {
        wide(self)
    }
}

macro_rules! twins {
    ($twin:ident, |$value:ident| $parts:expr, $($name:ident $size:literal),+) => {$(
        impl<T: Number> Exact for $name<T> {
            type Twin = $twin<$size>;
            fn exact(self) -> Self::Twin {
                let $value = self;
                $twin($parts)
            }
        }
    )+};
}

twins!(Vector, |v| v.to_array().map(wide), Vector2 2, Vector3 3, Vector4 4, Quaternion 4);
twins!(Matrix, |m| m.to_cols_array_2d().map(Vector::of), Matrix2 2, Matrix3 3, Matrix4 4);

impl<const N: usize> Vector<N> {
    /// A vector of these numbers.
    pub fn of(elements: [impl Into<f64>; N]) -> Self {
        Self(elements.map(wide))
    }

    /// The unit vector along an axis.
    pub fn axis(index: usize) -> Self {
        Self(from_fn(|i| wide(i == index)))
    }

    /// The nearest numbers of type `T`.
    pub fn round<T: Number>(self) -> [T; N] {
        self.0.map(|x| T::from_f64(x.to_f64()))
    }

    /// The first `M` elements, followed by `filler` if there are too few.
    pub fn resize<const M: usize>(self, filler: impl Into<Wide> + Copy) -> Vector<M> {
        Vector(from_fn(|i| if i < N { self.0[i] } else { filler.into() }))
    }

    /// The dot product.
    pub fn dot(self, rhs: Self) -> Wide {
        (0..N).fold(Wide::ZERO, |sum, i| sum + self.0[i] * rhs.0[i])
    }

    /// The largest magnitude of an element.
    pub fn peak(self) -> f64 {
        largest(self.0.map(Wide::size))
    }

    /// The magnitudes of the elements.
    pub fn abs(self) -> Self {
        Self::of(self.0.map(Wide::size))
    }

    /// The vector scaled exactly to an ordinary size, and the power of two that undoes that.
    fn levelled(self) -> (Self, f64) {
        let power = self.peak().log2().floor().clamp(-1074.0, 1023.0);
        (Self(self.0.map(|x| x.shifted(-power))), power)
    }

    /// The length, at any size.
    pub fn length(self) -> Wide {
        let (vector, power) = self.levelled();
        vector.dot(vector).sqrt().shifted(power)
    }

    /// The length, as an `f64`.
    pub fn size(self) -> f64 {
        self.length().to_f64()
    }

    /// The unit vector, at any size.
    pub fn unit(self) -> Self {
        let (vector, _) = self.levelled();
        vector * (Wide::ONE / vector.dot(vector).sqrt())
    }

    /// The angle between two directions, by Kahan's formula.
    pub fn angle(self, rhs: Self) -> Wide {
        let (a, b) = (self.unit(), rhs.unit());
        (a - b).length().atan2((a + b).length()) * 2.0
    }

    /// The direction a fraction `t` of the angle to `rhs`.
    pub fn slerp(self, rhs: Self, t: Wide) -> Self {
        let (a, b) = (self.unit(), rhs.unit());
        let across = b - a * a.dot(b);
        if across.peak() == 0.0 {
            return a;
        }
        let (sin, cos) = (a.angle(b) * t).sin_cos();
        a * cos + across.unit() * sin
    }

    /// `rhs` or its negation, whichever is nearer.
    pub fn nearer(self, rhs: Self) -> Self {
        if self.dot(rhs) < Wide::ZERO {
            -rhs
        } else {
            rhs
        }
    }
}

impl Vector<3> {
    /// The cross product.
    pub fn cross(self, rhs: Self) -> Self {
        Self(from_fn(|i| {
            self.0[(i + 1) % 3] * rhs.0[(i + 2) % 3] - self.0[(i + 2) % 3] * rhs.0[(i + 1) % 3]
        }))
    }

    /// The quaternion of a turn about this axis.
    pub fn turn(self, angle: Wide) -> Vector<4> {
        if self.peak() == 0.0 {
            return Vector::axis(3);
        }
        let (sin, cos) = (angle / 2.0).sin_cos();
        (self.unit() * sin).resize(cos)
    }
}

impl Vector<4> {
    /// The first three elements.
    pub fn xyz(self) -> Vector<3> {
        self.resize(0.0)
    }

    /// The quaternion with its vector part negated.
    pub fn conjugate(self) -> Self {
        (-self.xyz()).resize(self.0[3])
    }

    /// Hamilton's product.
    pub fn times(self, rhs: Self) -> Self {
        let (a, b, a_w, b_w) = (self.xyz(), rhs.xyz(), self.0[3], rhs.0[3]);
        (b * a_w + a * b_w + a.cross(b)).resize(a_w * b_w - a.dot(b))
    }

    /// `v` turned by this quaternion.
    pub fn rotate(self, v: Vector<3>) -> Vector<3> {
        let q = self.unit();
        q.times(v.resize(0.0)).times(q.conjugate()).xyz()
    }

    /// The rotation matrix of this quaternion.
    pub fn matrix(self) -> Matrix<3> {
        Matrix(from_fn(|i| self.rotate(Vector::axis(i))))
    }

    /// The angle of the shortest rotation between two quaternions.
    pub fn rotation_angle(self, rhs: Self) -> Wide {
        self.angle(self.nearer(rhs)) * 2.0
    }

    /// How far `result` is from being this rotation: in radians, or in length if that is more.
    pub fn rotation_error<T: Number>(self, result: Quaternion<T>) -> f64 {
        let result = result.exact();
        largest([
            self.rotation_angle(result).size(),
            (result.length() - 1.0).size(),
        ])
    }
}

/// Whether the first and last axes of an order are the same.
pub fn repeats_an_axis(order: EulerRot) -> bool {
    let name = format!("{order:?}");
    name[..1] == name[2..3]
}

/// The quaternion of Euler angles, as the name of the order spells it out.
pub fn euler(order: EulerRot, angles: [Wide; 3]) -> Vector<4> {
    let name = format!("{order:?}");
    let [a, b, c] =
        from_fn(|i| Vector::axis(usize::from(name.as_bytes()[i] - b'X')).turn(angles[i]));
    if name.ends_with("Ex") {
        c.times(b).times(a)
    } else {
        a.times(b).times(c)
    }
}

impl<const N: usize> Matrix<N> {
    /// The nearest columns of type `T`.
    pub fn round<T: Number>(self) -> [[T; N]; N] {
        self.0.map(Vector::round)
    }

    /// The matrix with rows and columns exchanged.
    pub fn transpose(self) -> Self {
        Self(from_fn(|i| Vector(from_fn(|j| self.0[j].0[i]))))
    }

    /// The product with a vector.
    pub fn apply(self, v: Vector<N>) -> Vector<N> {
        Vector(self.transpose().0.map(|row| row.dot(v)))
    }

    /// The magnitudes of the elements.
    pub fn abs(self) -> Self {
        Self(self.0.map(Vector::abs))
    }

    /// The Frobenius norm.
    pub fn size(self) -> f64 {
        Vector::of(self.0.map(Vector::size)).size()
    }

    /// The difference of two matrices.
    pub fn minus(self, rhs: Self) -> Self {
        Self(from_fn(|i| self.0[i] - rhs.0[i]))
    }

    /// The largest magnitude of an element.
    pub fn peak(self) -> f64 {
        largest(self.0.map(Vector::peak))
    }

    /// Laplace's expansion from `column` on, without the rows of a bit set. A `sign` of -1 gives the
    /// determinant, and 1 the permanent.
    fn expand(&self, column: usize, used_rows: u32, sign: f64) -> Wide {
        if column == N {
            return Wide::ONE;
        }
        (0..N)
            .rev()
            .filter(|row| used_rows & 1 << row == 0)
            .fold(Wide::ZERO, |rest, row| {
                self.0[column].0[row] * self.expand(column + 1, used_rows | 1 << row, sign)
                    + rest * sign
            })
    }

    /// The determinant.
    pub fn determinant(self) -> Wide {
        self.expand(0, 0, -1.0)
    }

    /// The summed size of the determinant's terms.
    pub fn determinant_terms(self) -> f64 {
        self.abs().expand(0, 0, 1.0).size()
    }

    /// The vector that this matrix takes to `v`, by Cramer's rule.
    pub fn solve(self, v: Vector<N>) -> Vector<N> {
        let replaced = |i| Self(from_fn(|j| if i == j { v } else { self.0[j] }));
        Vector(from_fn(|i| replaced(i).determinant())) * (Wide::ONE / self.determinant())
    }

    /// The inverse.
    pub fn inverse(self) -> Self {
        Self(from_fn(|i| self.solve(Vector::axis(i))))
    }
}

impl<const N: usize> Add for Vector<N> {
    type Output = Self;
    fn add(self, rhs: Self) -> Self {
        Self(from_fn(|i| self.0[i] + rhs.0[i]))
    }
}

impl<const N: usize> Sub for Vector<N> {
    type Output = Self;
    fn sub(self, rhs: Self) -> Self {
        Self(from_fn(|i| self.0[i] - rhs.0[i]))
    }
}

impl<const N: usize> Neg for Vector<N> {
    type Output = Self;
    fn neg(self) -> Self {
        Self(self.0.map(Neg::neg))
    }
}

impl<const N: usize, R: Into<Wide> + Copy> Mul<R> for Vector<N> {
    type Output = Self;
    fn mul(self, rhs: R) -> Self {
        Self(self.0.map(|x| x * rhs))
    }
}
