//! Seeded inputs, of which about half lie where formulas tend to break.

use std::array::from_fn;
use std::fmt::{Debug, Write};
use std::marker::PhantomData;

use isoquat_math::{Clip, EulerRot, Matrix4, Quaternion, Vector3};

use super::Number;
use super::exact::{Exact, Matrix, Vector, euler};
use super::wide::{Wide, wide};

/// A source of inputs of type `T` for one trial.
pub struct Inputs<T> {
    random: fastrand::Rng,
    record: Option<String>,
    number: PhantomData<T>,
}

/// Raw material, before it is rounded to `T`.
impl<T: Number> Inputs<T> {
    pub(super) fn new(seed: u64) -> Self {
        // Neighbouring seeds would start out alike.
        let random = fastrand::Rng::with_seed(seed.wrapping_mul(0x9e37_79b9_7f4a_7c15));
        Self {
            random,
            record: None,
            number: PhantomData,
        }
    }

    pub(super) fn recording(seed: u64) -> Self {
        Self {
            record: Some(String::new()),
            ..Self::new(seed)
        }
    }

    pub(super) fn record(self) -> String {
        self.record.unwrap_or_default()
    }

    /// Keeps `value` for the message of a failure.
    pub fn note<V: Debug>(&mut self, value: V) -> V {
        if let Some(record) = &mut self.record {
            write!(record, "{value:?}; ").expect("a string takes any text");
        }
        value
    }

    /// One of the choices.
    pub fn pick<V: Copy>(&mut self, choices: &[V]) -> V {
        choices[self.random.usize(..choices.len())]
    }

    /// True once in `times`.
    pub fn one_in(&mut self, times: u32) -> bool {
        self.random.u32(..times) == 0
    }

    /// An evenly spread number.
    pub fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.random.f64()
    }

    /// 2 to an evenly spread power.
    pub fn magnitude(&mut self, lowest: f64, highest: f64) -> f64 {
        self.between(lowest, highest).floor().exp2() * self.between(1.0, 2.0)
    }

    /// 1 or -1.
    pub fn sign(&mut self) -> f64 {
        self.pick(&[1.0, -1.0])
    }

    /// A size from the smallest subnormal number to nearly the largest number.
    pub fn any_magnitude(&mut self) -> f64 {
        self.magnitude(5.0 - T::MAX_EXPONENT - T::DIGITS, T::MAX_EXPONENT)
    }

    /// Zero, or a number of either sign from far below the rounding of 1 up to a half.
    pub fn offset(&mut self) -> f64 {
        let digits = self.pick(&[12.0, T::DIGITS + 3.0, T::DIGITS + 3.0, T::DIGITS * 2.5]);
        self.magnitude(-digits, -1.0) * self.pick(&[0.0, 1.0, -1.0, 1.0, -1.0])
    }

    /// An angle in about `[-π, π]`, often on or near a multiple of a quarter turn.
    pub fn raw_angle(&mut self) -> Wide {
        if self.one_in(2) {
            return Wide::PI * self.between(-1.0, 1.0);
        }
        Wide::PI * self.pick(&[-1.0, -0.5, 0.0, 0.0, 0.5, 1.0]) + self.offset()
    }

    /// A unit vector, often on or near an axis, a diagonal, or a plane of two axes.
    pub fn direction<const N: usize>(&mut self) -> Vector<N> {
        let is_aligned = self.one_in(3);
        let vector = Vector::of(from_fn(|_| {
            if is_aligned {
                self.pick(&[-1.0, 0.0, 1.0]) + self.offset()
            } else {
                self.between(-1.0, 1.0)
            }
        }));
        if vector.peak() == 0.0 {
            Vector::axis(0)
        } else {
            vector.unit()
        }
    }

    /// A unit vector at `angle` from the unit vector `from`.
    pub fn direction_from<const N: usize>(&mut self, from: Vector<N>, angle: Wide) -> Vector<N> {
        loop {
            let other = self.direction();
            let across = other - from * from.dot(other);
            if across.peak() > 1e-3 {
                let (sin, cos) = angle.sin_cos();
                return from * cos + across.unit() * sin;
            }
        }
    }

    /// A unit quaternion of either sign, often near the identity, a quarter turn or a half turn.
    pub fn raw_rotation(&mut self) -> Vector<4> {
        self.direction().turn(self.raw_angle()) * self.sign()
    }

    /// A matrix with elements in `[-1, 1]`, often sparse or nearly singular.
    pub fn raw_matrix<const N: usize>(&mut self) -> Matrix<N> {
        let mut columns: [Vector<N>; N] = from_fn(|_| self.direction());
        if self.one_in(3) {
            let blend =
                columns[1] * self.between(-0.5, 0.5) + columns[N - 1] * self.between(-0.5, 0.5);
            columns[0] = blend + columns[0] * self.offset();
            self.random.shuffle(&mut columns);
        }
        Matrix(columns)
    }
}

/// Finished inputs.
impl<T: Number> Inputs<T> {
    /// The number nearest to `value`.
    pub fn number(&mut self, value: f64) -> T {
        self.note(T::from_f64(value))
    }

    /// An evenly spread number.
    pub fn within(&mut self, low: f64, high: f64) -> T {
        let value = self.between(low, high);
        self.number(value)
    }

    /// A positive number between two powers of two.
    pub fn positive(&mut self, lowest: f64, highest: f64) -> T {
        let value = self.magnitude(lowest, highest);
        self.number(value)
    }

    /// A number in `[0, 1]`, often on or near an end.
    pub fn fraction(&mut self) -> T {
        let (even, near) = (self.between(0.0, 1.0), self.offset().abs());
        let value = self.pick(&[even, even, even, near, 1.0 - near]);
        self.number(value)
    }

    /// As [`raw_angle`](Self::raw_angle).
    pub fn angle(&mut self) -> T {
        let angle = self.raw_angle();
        self.number(angle.to_f64())
    }

    /// An angle of up to 8192, often on or near a multiple of a quarter turn.
    pub fn large_angle(&mut self) -> T {
        let turns = if self.one_in(3) {
            0
        } else {
            self.random.i32(-1302..=1302)
        };
        let angle = self.raw_angle() + Wide::PI * f64::from(turns * 2);
        self.number(angle.to_f64())
    }

    /// As [`large_angle`](Self::large_angle), or of any size that the oracle can reduce.
    pub fn any_angle(&mut self) -> T {
        if self.one_in(2) {
            return self.large_angle();
        }
        let angle = self.magnitude(12.0, 44.0) * self.sign();
        self.number(angle)
    }

    /// An angle of either sign from 1e-15 to a quarter.
    pub fn small_angle(&mut self) -> T {
        let angle = self.magnitude(-50.0, -2.0) * self.sign();
        self.number(angle)
    }

    /// The vector nearest to `value`.
    pub fn rounded<V: From<[T; N]>, const N: usize>(&mut self, value: Vector<N>) -> V {
        self.note(value.round()).into()
    }

    /// A vector with a length between two powers of two.
    pub fn vector<V: From<[T; N]>, const N: usize>(&mut self, lowest: f64, highest: f64) -> V {
        let vector = self.direction() * self.magnitude(lowest, highest);
        self.rounded(vector)
    }

    /// A vector along `direction`, of any finite length but zero.
    pub fn any_length<V: From<[T; N]>, const N: usize>(&mut self, direction: Vector<N>) -> V {
        let length = if self.one_in(2) {
            self.any_magnitude()
        } else {
            self.magnitude(-4.0, 4.0)
        };
        self.rounded(Vector::of(direction.0.map(|x| x.to_f64() * length)))
    }

    /// The unit vector along `direction`: correctly rounded, or as `normalize` leaves it.
    pub fn unit<V: From<[T; N]>, const N: usize>(&mut self, direction: Vector<N>) -> V {
        if self.one_in(2) {
            return self.rounded(direction);
        }
        let long: [T; N] = (direction * self.between(1.0, 2.0)).round();
        let scale = T::ONE / long.iter().fold(T::ZERO, |sum, &x| sum + x * x).sqrt();
        self.note(long.map(|x| x * scale)).into()
    }

    /// A unit vector.
    pub fn unit_vector(&mut self) -> Vector3<T> {
        let direction = self.direction();
        self.unit(direction)
    }

    /// Two directions, often nearly parallel, perpendicular or opposite.
    pub fn directions<const N: usize>(&mut self) -> (Vector<N>, Vector<N>) {
        let (from, angle) = (self.direction(), self.raw_angle());
        (from, self.direction_from(from, angle))
    }

    /// The unit vectors of [`directions`](Self::directions).
    pub fn unit_vectors(&mut self) -> (Vector3<T>, Vector3<T>) {
        let (from, to) = self.directions();
        (self.unit(from), self.unit(to))
    }

    /// The unit quaternion of `rotation`, made as in [`unit`](Self::unit).
    pub fn quaternion(&mut self, rotation: Vector<4>) -> Quaternion<T> {
        Quaternion::from_array(self.unit(rotation))
    }

    /// As [`raw_rotation`](Self::raw_rotation).
    pub fn rotation(&mut self) -> Quaternion<T> {
        let rotation = self.raw_rotation();
        self.quaternion(rotation)
    }

    /// Two rotations, often nearly equal, nearly negations of each other, or a half turn apart.
    pub fn rotations(&mut self) -> (Quaternion<T>, Quaternion<T>) {
        let from = self.rotation();
        let to = from.exact().unit().times(self.raw_rotation());
        (from, self.quaternion(to))
    }

    /// One of the 24 Euler orders.
    pub fn order(&mut self) -> EulerRot {
        let order = self.pick(&EulerRot::ALL);
        self.note(order)
    }

    /// A rotation that is often in or near gimbal lock in `order`.
    pub fn rotation_near_lock(&mut self, order: EulerRot) -> Quaternion<T> {
        let rotation = euler(order, from_fn(|_| self.raw_angle()));
        self.quaternion(rotation)
    }

    /// A rotation after a scale of either sign, of up to 2 to the power `range`, along each axis.
    pub fn scaled_rotation(&mut self, range: f64) -> Matrix<3> {
        Matrix(
            self.raw_rotation()
                .matrix()
                .0
                .map(|axis| axis * (self.magnitude(-range, range) * self.sign())),
        )
    }

    /// `linear`, and then a translation of up to 4096.
    pub fn translated(&mut self, linear: Matrix<3>) -> Matrix4<T> {
        let [x, y, z] = linear.0.map(|axis| axis.resize(0.0));
        let w = (self.direction::<3>() * self.magnitude(-4.0, 12.0)).resize(wide(1.0));
        self.note(Matrix4::from_cols_array_2d(&Matrix([x, y, z, w]).round()))
    }

    /// A clip convention, and from its definition the near depth, the far depth, the clip y of the top
    /// of the view, and the view z of the way ahead.
    pub fn clip(&mut self) -> (Clip, [f64; 4]) {
        let (clip, mut numbers) = self.pick(&[
            (Clip::OPENGL, [-1.0, 1.0, 1.0, -1.0]),
            (Clip::WEBGPU, [0.0, 1.0, 1.0, -1.0]),
            (Clip::VULKAN, [0.0, 1.0, -1.0, -1.0]),
        ]);
        let (left_handed, reversed) = (self.one_in(2), self.one_in(2));
        if left_handed {
            numbers[3] = 1.0;
        }
        if reversed {
            numbers.swap(0, 1);
        }
        let clip = if left_handed {
            clip.left_handed()
        } else {
            clip
        };
        (
            self.note(if reversed {
                clip.reversed_depth()
            } else {
                clip
            }),
            numbers,
        )
    }
}
