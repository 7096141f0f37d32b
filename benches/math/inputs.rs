//! Seeded inputs, the same for every library.

use std::f32::consts::PI;
use std::iter::repeat_with;

use fastrand::Rng;
use isoquat_math::batch::{self, Item, Pack};
use isoquat_math::{Mat4, Quat, Vec3, Vec4};

pub struct Inputs {
    rng: Rng,
    len: usize,
}

impl Inputs {
    pub fn new(len: usize) -> Self {
        Self {
            rng: Rng::with_seed(1),
            len,
        }
    }

    pub fn list<T>(&mut self, make: impl Fn(&mut Self) -> T) -> Vec<T> {
        let len = self.len;
        repeat_with(|| make(self)).take(len).collect()
    }

    /// From 0 to 1.
    pub fn fraction(&mut self) -> f32 {
        self.rng.f32()
    }

    /// Each element from -1 to 1.
    pub fn vec4(&mut self) -> Vec4 {
        Vec4::from_array([(); 4].map(|()| self.fraction() * 2.0 - 1.0))
    }

    pub fn point(&mut self) -> Vec3 {
        self.vec4().xyz() * 10.0
    }

    pub fn scale(&mut self) -> Vec3 {
        self.vec4().xyz() * 0.5 + 1.0
    }

    pub fn angles(&mut self) -> Vec3 {
        self.vec4().xyz() * PI
    }

    pub fn quat(&mut self) -> Quat {
        Quat::from_vec4(self.vec4().normalize())
    }

    pub fn transform(&mut self) -> Mat4 {
        Mat4::from_scale_rotation_translation(self.scale(), self.quat(), self.point())
    }

    pub fn joints(&mut self, palette_len: u16) -> [u16; 4] {
        [(); 4].map(|()| self.rng.u16(..palette_len))
    }

    pub fn weights(&mut self) -> Vec4 {
        let sizes = self.vec4().abs();
        sizes / sizes.element_sum()
    }
}

pub fn packed<I: Item>(items: &[I]) -> Vec<Pack<I>> {
    let mut packs = vec![Pack::splat(items[0]); items.len().div_ceil(8)];
    batch::pack(items, &mut packs);
    packs
}

/// The same value in glam's type.
pub trait ToGlam {
    type Glam;
    fn to_glam(&self) -> Self::Glam;
}

macro_rules! to_glam {
    ($($name:ident => $glam:ident, |$value:ident| $body:expr;)+) => {$(
        impl ToGlam for isoquat_math::$name {
            type Glam = glam::$glam;
            fn to_glam(&self) -> glam::$glam {
                let $value = self;
                $body
            }
        }
    )+};
}

to_glam! {
    Vec3 => Vec3, |v| v.to_array().into();
    Vec3A => Vec3A, |v| v.to_array().into();
    Affine3A => Affine3A, |a| glam::Affine3A::from_cols_array(&a.to_cols_array());
    Vec4 => Vec4, |v| v.to_array().into();
    Quat => Quat, |q| glam::Quat::from_array(q.to_array());
    Mat3 => Mat3, |m| glam::Mat3::from_cols_array(&m.to_cols_array());
    Mat4 => Mat4, |m| glam::Mat4::from_cols_array(&m.to_cols_array());
    Affine3 => Affine3A, |a| glam::Affine3A::from_cols_array(&a.to_cols_array());
}

macro_rules! as_it_is {
    ($($name:ty),+) => {$(
        impl ToGlam for $name {
            type Glam = Self;
            fn to_glam(&self) -> Self {
                *self
            }
        }
    )+};
}

as_it_is!(f32, [u16; 4]);

impl<T: ToGlam> ToGlam for Vec<T> {
    type Glam = Vec<T::Glam>;
    fn to_glam(&self) -> Self::Glam {
        self.iter().map(T::to_glam).collect()
    }
}
