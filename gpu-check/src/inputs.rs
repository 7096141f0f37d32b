//! Seeded arguments for a case: ordinary ones, or ones from the regions where formulas break.

use std::f32::consts::{FRAC_PI_2, FRAC_PI_4, PI, TAU};

use isoquat_math::{Mat2, Mat3, Mat4, Quat, Real, Vec2, Vec3, Vec4};

/// The source of one case's arguments.
///
/// Every fourth case is *hard*: the methods then lean towards zeros, tiny and huge sizes, right angles, half
/// turns, and nearly parallel or opposite directions. The same seed gives the same bits on every platform.
///
/// ```
/// use isoquat_gpu_check::Inputs;
///
/// fn speed(inputs: &mut Inputs) -> f32 {
///     if inputs.is_hard() { inputs.pick(&[0.0, 343.3]) } else { inputs.uniform(0.0, 100.0) }
/// }
/// ```
#[derive(Debug)]
pub struct Inputs {
    random: fastrand::Rng,
    hard: bool,
    pub(crate) case: u64,
}

impl Inputs {
    pub(crate) fn new(seed: u64, name: &str, case: u64, hard: bool) -> Self {
        let absorb = |state: u64, word: u64| fastrand::Rng::with_seed(state ^ word).u64(..);
        let state = name
            .bytes()
            .map(u64::from)
            .chain([case])
            .fold(absorb(0, seed), absorb);
        Self {
            random: fastrand::Rng::with_seed(state),
            hard,
            case,
        }
    }

    pub(crate) fn is_hard_case(case: u64) -> bool {
        case % 4 == 3
    }

    /// Whether this case should come from a hard region.
    pub fn is_hard(&self) -> bool {
        self.hard
    }

    /// True for half of the draws of a hard case, so that hard and ordinary arguments also meet.
    pub(crate) fn leans_hard(&mut self) -> bool {
        self.hard && self.random.bool()
    }

    /// One of `choices`.
    ///
    /// # Panics
    ///
    /// If there are none.
    pub fn pick<V: Copy>(&mut self, choices: &[V]) -> V {
        choices[self.random.u32(..choices.len() as u32) as usize]
    }

    /// Any 32 bits.
    pub fn bits(&mut self) -> u32 {
        self.random.u32(..)
    }

    /// An integer from `low` to `high`, both included. Hard: at an end, or next to zero.
    ///
    /// # Panics
    ///
    /// If `low > high`.
    pub fn integer(&mut self, low: i32, high: i32) -> i32 {
        if self.leans_hard() {
            return self
                .pick(&[low, 0, high])
                .saturating_add(self.random.i32(-2..=2))
                .clamp(low, high);
        }
        self.random.i32(low..=high)
    }

    /// A number spread evenly from `low` to `high`, in hard cases too.
    pub fn uniform(&mut self, low: f32, high: f32) -> f32 {
        (low + (high - low) * ((self.bits() >> 8) as f32 / 16_777_216.0)).min(high)
    }

    /// A positive number whose logarithm is spread evenly from `low` to `high`, in hard cases too.
    pub fn logarithmic(&mut self, low: f32, high: f32) -> f32 {
        Real::exp2(self.uniform(Real::log2(low), Real::log2(high)))
    }

    /// Zero, or a number of either sign from 1e-8 to 1e-2.
    pub(crate) fn nudge(&mut self) -> f32 {
        self.pick(&[-1.0, 0.0, 1.0]) * self.logarithmic(1e-8, 1e-2)
    }

    /// A number from `low` to `high`. Hard: at or near an end, the middle or zero.
    pub fn range(&mut self, low: f32, high: f32) -> f32 {
        if self.leans_hard() {
            return Real::clamp(
                self.pick(&[low, high, 0.0, (low + high) / 2.0]) + self.nudge(),
                low,
                high,
            );
        }
        self.uniform(low, high)
    }

    /// A [`range`](Self::range) from 0 to 1.
    pub fn fraction(&mut self) -> f32 {
        self.range(0.0, 1.0)
    }

    /// An angle from -π to π. Hard: at or near a multiple of π/4, or up to 8192.
    pub fn angle(&mut self) -> f32 {
        if !self.leans_hard() {
            return self.uniform(-PI, PI);
        }
        let far = self.uniform(-8192.0, 8192.0);
        self.pick(&[-1.0, 1.0])
            * self.pick(&[0.0, 0.0, FRAC_PI_4, FRAC_PI_2, FRAC_PI_2, PI, TAU, far])
            + self.nudge()
    }

    fn coordinates<const N: usize>(&mut self) -> [f32; N] {
        let scale = if self.leans_hard() {
            self.logarithmic(1e-9, 1e9)
        } else {
            1.0
        };
        std::array::from_fn(|_| self.range(-10.0, 10.0) * scale)
    }

    /// Components from -10 to 10. Hard: some near zero, and the whole scaled by 1e-9 to 1e9.
    pub fn vec2(&mut self) -> Vec2 {
        Vec2::from_array(self.coordinates())
    }

    /// As [`vec2`](Self::vec2).
    pub fn vec3(&mut self) -> Vec3 {
        Vec3::from_array(self.coordinates())
    }

    /// As [`vec2`](Self::vec2).
    pub fn vec4(&mut self) -> Vec4 {
        Vec4::from_array(self.coordinates())
    }

    /// A point of the unit sphere in `N` dimensions. Hard: at or near an axis or a diagonal.
    pub(crate) fn unit<const N: usize>(&mut self) -> [f32; N] {
        let aligned = self.leans_hard();
        loop {
            let mut draw = |_| {
                if aligned {
                    self.pick(&[-0.5, 0.0, 0.0, 0.5]) + self.nudge()
                } else {
                    self.uniform(-1.0, 1.0)
                }
            };
            let point: [f32; N] = std::array::from_fn(&mut draw);
            let length = point.iter().map(|x| x * x).sum::<f32>().sqrt();
            if (0.1..=1.0).contains(&length) {
                return point.map(|x| x / length);
            }
        }
    }

    /// A point that is not the origin. Hard: from 1e-30 to 1e30 away from it, where its square is out of range.
    pub(crate) fn of_any_size<const N: usize>(&mut self) -> [f32; N] {
        let size = if self.hard {
            self.logarithmic(1e-30, 1e30)
        } else {
            self.logarithmic(0.1, 10.0)
        };
        self.unit().map(|coordinate| coordinate * size)
    }

    /// A factor of one. Hard: sometimes zero.
    pub(crate) fn mostly_one(&mut self) -> f32 {
        if self.leans_hard() {
            self.pick(&[0.0, 1.0, 1.0])
        } else {
            1.0
        }
    }

    /// A unit vector. Hard: at or near an axis or a diagonal.
    pub fn direction(&mut self) -> Vec3 {
        Vec3::from_array(self.unit())
    }

    /// Two unit vectors. Hard: nearly or exactly parallel or opposite.
    pub fn direction_pair(&mut self) -> (Vec3, Vec3) {
        let first = self.direction();
        if !self.hard {
            return (first, self.direction());
        }
        let close = (first + self.direction() * self.nudge()).normalize();
        (first, close * self.pick(&[-1.0, 1.0]))
    }

    /// A unit quaternion. Hard: at or near the identity, a half turn or gimbal lock.
    pub fn rotation(&mut self) -> Quat {
        if self.leans_hard() {
            return Quat::from_axis_angle(self.direction(), self.angle());
        }
        Quat::from_array(self.unit())
    }

    /// Two unit quaternions. Hard: nearly or exactly equal, opposite, or a half turn apart.
    pub fn rotation_pair(&mut self) -> (Quat, Quat) {
        let first = self.rotation();
        if !self.hard {
            return (first, self.rotation());
        }
        let apart = self.pick(&[0.0, PI, TAU]) + self.nudge();
        (
            first,
            first * Quat::from_axis_angle(self.direction(), apart),
        )
    }

    /// A scale from 1/4 to 4 on each axis. Hard: from 1e-3 to 1e3, and mirrored.
    pub(crate) fn scale(&mut self) -> Vec3 {
        Vec3::from_array(std::array::from_fn(|_| match self.leans_hard() {
            true => self.pick(&[-1.0, 1.0]) * self.logarithmic(1e-3, 1e3),
            false => self.logarithmic(0.25, 4.0),
        }))
    }

    /// A scale, then a rotation, then a translation. Hard: uneven, mirrored and distant.
    pub fn transform(&mut self) -> Mat4 {
        Mat4::from_scale_rotation_translation(self.scale(), self.rotation(), self.vec3())
    }

    /// Elements drawn as the components of [`vec2`](Self::vec2) are.
    pub fn mat2(&mut self) -> Mat2 {
        Mat2::from_cols_array(&self.coordinates())
    }

    /// As [`mat2`](Self::mat2).
    pub fn mat3(&mut self) -> Mat3 {
        Mat3::from_cols_array(&self.coordinates())
    }

    /// As [`mat2`](Self::mat2).
    pub fn mat4(&mut self) -> Mat4 {
        Mat4::from_cols_array(&self.coordinates())
    }
}
