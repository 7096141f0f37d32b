//! Turns a fuzzer's bytes into arguments. When the bytes run out, the rest are zeros.

use core::array::from_fn;

use isoquat_math::{Clip, DQuat, DVec3, Mat4, Quat, Vec3};

pub struct Input<'a>(pub &'a [u8]);

impl Input<'_> {
    pub fn byte(&mut self) -> u8 {
        self.0.split_off_first().copied().unwrap_or(0)
    }

    pub fn word(&mut self) -> u32 {
        u32::from_le_bytes(from_fn(|_| self.byte()))
    }

    pub fn flag(&mut self) -> bool {
        self.byte() & 1 == 1
    }

    /// A number from 0 to `count - 1`.
    pub fn below(&mut self, count: u32) -> u32 {
        if count <= 256 {
            u32::from(self.byte()) % count
        } else {
            self.word() % count
        }
    }

    pub fn one_of<V: Copy>(&mut self, options: &[V]) -> V {
        options[self.below(options.len() as u32) as usize]
    }

    /// A number up to `limit` in size, which is often small or near the limit.
    pub fn integer(&mut self, limit: i32) -> i32 {
        let size = match self.below(3) {
            0 => self.below(limit.min(40) as u32 + 1) as i32,
            1 => limit - self.below(limit.min(4) as u32 + 1) as i32,
            _ => self.below(limit as u32 + 1) as i32,
        };
        if self.flag() { -size } else { size }
    }

    /// A number from 0 to 1.
    pub fn fraction(&mut self) -> f32 {
        (f64::from(self.word()) / f64::from(u32::MAX)) as f32
    }

    /// A number up to 8 in size: a round one, or any multiple of 2^-28.
    pub fn moderate(&mut self) -> f32 {
        match self.byte() {
            round @ 0..64 => f32::from(round % 8) * if round & 8 == 0 { 0.5 } else { -0.5 },
            _ => self.word() as i32 as f32 / (1 << 28) as f32,
        }
    }

    /// A number from `2^-octaves` to `2^octaves`.
    pub fn positive(&mut self, octaves: f32) -> f32 {
        ((self.fraction() * 2.0 - 1.0) * octaves).exp2()
    }

    /// Any bits, though often those of a moderate number.
    pub fn any(&mut self) -> f32 {
        if self.flag() {
            f32::from_bits(self.word())
        } else {
            self.moderate()
        }
    }

    pub fn finite(&mut self) -> f32 {
        Some(self.any())
            .filter(|number| number.is_finite())
            .unwrap_or(f32::MAX)
    }

    pub fn vec3(&mut self, number: fn(&mut Self) -> f32) -> Vec3 {
        Vec3::from_array(from_fn(|_| number(self)))
    }

    pub fn mat4(&mut self, number: fn(&mut Self) -> f32) -> Mat4 {
        Mat4::from_cols_array(&from_fn(|_| number(self)))
    }

    pub fn direction(&mut self) -> Vec3 {
        let direction = wide_vec3(self.vec3(Self::finite)).normalize_or(glam::DVec3::X);
        DVec3::from_array(direction.to_array()).as_vec3()
    }

    pub fn rotation(&mut self) -> Quat {
        let parts = glam::DVec4::from_array(from_fn(|_| self.finite().into()));
        DQuat::from_array(parts.normalize_or(glam::DVec4::W).to_array()).as_quat()
    }

    /// A rotation that is often very near to `other`, with either sign.
    pub fn rotation_near(&mut self, other: Quat) -> Quat {
        let step = wide_vec3(self.vec3(Self::moderate)) * 0.5f64.powi(self.below(32) as i32);
        let near = wide_quat(other) * glam::DQuat::from_scaled_axis(step);
        DQuat::from_array(near.to_array()).as_quat() * self.one_of(&[1.0, -1.0])
    }

    pub fn clip(&mut self) -> Clip {
        let clip = self.one_of(&[Clip::OPENGL, Clip::WEBGPU, Clip::VULKAN]);
        let clip = self.one_of(&[clip, clip.left_handed()]);
        self.one_of(&[clip, clip.reversed_depth()])
    }
}

/// The same vector in the oracle's type.
pub fn wide_vec3(vector: Vec3) -> glam::DVec3 {
    vector.to_array().map(f64::from).into()
}

/// The same rotation in the oracle's type, at exactly unit length.
pub fn wide_quat(rotation: Quat) -> glam::DQuat {
    glam::DQuat::from_array(rotation.to_array().map(f64::from)).normalize()
}

/// The same matrix in the oracle's type.
pub fn wide_mat4(matrix: Mat4) -> glam::DMat4 {
    glam::DMat4::from_cols_array(&matrix.to_cols_array().map(f64::from))
}

/// Panics if `error` is over `limit`, or NaN.
#[macro_export]
macro_rules! assert_within {
    ($error:expr, $limit:expr, $($context:tt)+) => {{
        let (error, limit): (f64, f64) = ($error, $limit);
        assert!(error <= limit, "{}: off by {error:e}, over {limit:e}", format_args!($($context)+));
    }};
}

/// Panics if `text` is empty, or has a control character other than a line feed.
pub fn assert_printable(text: &str) {
    let control = text.chars().find(|&c| c.is_control() && c != '\n');
    assert!(
        !text.is_empty() && control.is_none(),
        "{control:?} would reach a terminal"
    );
}
