//! Awkward inputs, and comparison by bits.

use std::f32::consts::{FRAC_PI_2, PI};
use std::fmt::Debug;
use std::sync::{Mutex, PoisonError};

use fastrand::Rng;
use isoquat_math::batch::Level;
use isoquat_math::{EulerRot, Mat4, Quat, Vec3, Vec4};

/// Runs `test` at each level that this CPU has. The level is global, so tests take turns.
pub fn at_every_level(mut test: impl FnMut(Level)) {
    static TURN: Mutex<()> = Mutex::new(());
    let _turn = TURN.lock().unwrap_or_else(PoisonError::into_inner);
    for level in Level::available() {
        level.insist();
        assert_eq!(Level::current(), level);
        test(level);
    }
}

/// Every remainder of every group size, and one long run.
pub fn lengths() -> impl Iterator<Item = usize> {
    (0..=72).chain([127, 128, 129, 2003])
}

#[track_caller]
pub fn assert_same_bits<T: bytemuck::Pod + Debug>(
    found: &[T],
    expected: &[T],
    context: impl Debug,
) {
    assert_eq!(found.len(), expected.len());
    for (index, (found, expected)) in found.iter().zip(expected).enumerate() {
        let numbers = |item| bytemuck::cast_slice::<T, f32>(std::slice::from_ref(item));
        let is_same =
            |(a, b): (&f32, &f32)| a.to_bits() == b.to_bits() || (a.is_nan() && b.is_nan());
        assert!(
            numbers(found).iter().zip(numbers(expected)).all(is_same),
            "{context:?}, item {index}: {found:?} is not {expected:?}"
        );
    }
}

/// Seeded values. Most are ordinary, so that groups come both with and without an awkward lane.
pub struct Values(pub Rng);

impl Values {
    pub fn new(seed: usize) -> Self {
        Self(Rng::with_seed(seed as u64))
    }

    pub fn list<T>(&mut self, len: usize, make: impl Fn(&mut Self) -> T) -> Vec<T> {
        (0..len).map(|_| make(self)).collect()
    }

    fn one_of<T: Copy>(&mut self, choices: &[T]) -> T {
        choices[self.0.usize(..choices.len())]
    }

    fn ordinary(&mut self) -> f32 {
        self.0.f32() * 2.0 - 1.0
    }

    fn numbers<const N: usize>(&mut self) -> [f32; N] {
        const EDGES: [f32; 10] = [
            0.0,
            -0.0,
            1.0,
            -1.0,
            1e-42,
            1e-25,
            -1e25,
            f32::MAX,
            f32::INFINITY,
            f32::NAN,
        ];
        let (kind, size) = (self.0.u8(..24), self.one_of(&[1e-40, 1e-20, 1e20, 1e37]));
        [(); N].map(|()| match kind {
            0 => self.ordinary() * size,
            1 => self.one_of(&EDGES[..4]),
            2 if self.0.usize(..N) == 0 => self.one_of(&EDGES),
            _ => self.ordinary() * 10.0,
        })
    }

    pub fn vec3(&mut self) -> Vec3 {
        Vec3::from_array(self.numbers())
    }

    pub fn vec4(&mut self) -> Vec4 {
        Vec4::from_array(self.numbers())
    }

    pub fn mat4(&mut self) -> Mat4 {
        Mat4::from_cols_array(&self.numbers())
    }

    /// A value that passes `is_allowed`, for calls that have a precondition.
    pub fn such_that<T: Copy>(&mut self, make: fn(&mut Self) -> T, is_allowed: fn(T) -> bool) -> T {
        std::iter::repeat_with(|| make(self))
            .find(|&value| is_allowed(value))
            .unwrap()
    }

    pub fn invertible(&mut self) -> Mat4 {
        self.such_that(Self::mat4, |matrix| matrix.determinant() != 0.0)
    }

    pub fn any_quat(&mut self) -> Quat {
        Quat::from_vec4(self.such_that(Self::vec4, |v| v != Vec4::ZERO))
    }

    /// Unit length or NaN, with gimbal lock and half turns among them.
    pub fn rotation(&mut self) -> Quat {
        let (a, c, order) = (
            self.ordinary(),
            self.ordinary(),
            self.one_of(&EulerRot::ALL),
        );
        let corner = self.one_of(&[0.0, FRAC_PI_2, -FRAC_PI_2, PI]);
        match self.0.u8(..24) {
            0 | 1 => Quat::from_euler(order, a, corner, c),
            2 => Quat::from_vec4(self.one_of(&Vec4::AXES) * self.one_of(&[1.0, -1.0])),
            3 => Quat::from_array([(); 4].map(|()| self.one_of(&[0.5, -0.5]))),
            _ => self.any_quat().normalize(),
        }
    }

    /// A rotation that is sometimes the same as `start`, or very near it.
    pub fn partner(&mut self, start: Quat) -> Quat {
        match self.0.u8(..12) {
            0 => start,
            1 => -start,
            2 => start * Quat::from_rotation_x(1e-4),
            _ => self.rotation(),
        }
    }

    /// Mostly from 0 to 1.
    pub fn fraction(&mut self) -> f32 {
        match self.0.u8(..16) {
            0 => self.one_of(&[0.0, 1.0, -0.25, 1.5, f32::NAN]),
            _ => self.0.f32(),
        }
    }
}
