//! Inputs for `math`, and digests of its types.
//!
//! Inputs are made with the four arithmetic operations, so a change to one function does not reach
//! the digests of the others. They meet the preconditions that debug builds assert.

use core::hint::black_box;

use isoquat_math::sound::Heard;
use isoquat_math::*;

use crate::digest::{Absorb, Digest, mix};
use crate::source::{Mood, Source};

pub trait Number: Float + Absorb + Numbers<Number = Self> {
    /// A number of the sample's mood.
    fn any(s: &mut Source) -> Self;

    /// A number of the sample's mood that is at most 4 in size.
    fn tame(s: &mut Source) -> Self;
}

/// A value that is a list of numbers.
pub trait Numbers: Copy {
    type Number: Number;

    fn from_fn(next: &mut dyn FnMut() -> Self::Number) -> Self;
}

macro_rules! number {
    ($float:ident, $bits:ident) => {
        impl Numbers for $float {
            type Number = Self;

            fn from_fn(next: &mut dyn FnMut() -> Self) -> Self {
                next()
            }
        }

        impl Number for $float {
            #[inline(never)]
            fn any(s: &mut Source) -> Self {
                use core::$float::consts::{FRAC_1_SQRT_2, FRAC_PI_2, FRAC_PI_4, PI};
                const EDGES: [$float; 20] = [
                    0.0,
                    $float::from_bits(1),
                    $float::MIN_POSITIVE.next_down(),
                    $float::MIN_POSITIVE,
                    1e-20,
                    $float::EPSILON,
                    $float::next_down(0.5),
                    FRAC_1_SQRT_2,
                    FRAC_PI_4,
                    $float::next_down(1.0),
                    1.0,
                    $float::next_up(1.0),
                    FRAC_PI_2,
                    PI,
                    8192.0,
                    1.0 / $float::EPSILON,
                    1e20,
                    $float::MAX,
                    $float::INFINITY,
                    $float::NAN,
                ];
                let mood = s.mood;
                match mood {
                    Mood::Scaled => Self::tame(s) * $float::from_bits(s.theme as $bits),
                    Mood::Edge if s.below(3) == 0 => s.one_of(EDGES) * s.one_of([1.0, -1.0]),
                    // Random bits are seldom a signalling NaN.
                    Mood::Wild => match s.bits() as $bits {
                        bits if bits % 16 == 0 => {
                            $float::from_bits($float::INFINITY.to_bits() | bits >> 12 | 1)
                        }
                        bits => $float::from_bits(bits),
                    },
                    _ => Self::tame(s),
                }
            }

            #[inline(never)]
            fn tame(s: &mut Source) -> Self {
                const DIGITS: u32 = $float::MANTISSA_DIGITS - 1;
                let signed_fraction = |bits: u64| {
                    $float::from_bits($float::to_bits(2.0) | (bits >> (64 - DIGITS)) as $bits) - 3.0
                };
                // A product of two has every bit of the mantissa in use, even when it is small.
                let ordinary =
                    |bits: u64| signed_fraction(bits) * (3.0 + signed_fraction(mix(bits)));
                let tiny =
                    $float::from_bits($float::to_bits(1.0) - ((s.theme as $bits % 32) << DIGITS));
                s.position += 1;
                match s.mood {
                    Mood::Round => s.one_of([0.0, 0.0, -0.0, 1.0, 1.0, -1.0, 0.5, -0.5, 2.0, -2.5]),
                    Mood::Echo => {
                        ordinary(mix(s.theme ^ s.position))
                            * (1.0 - tiny * signed_fraction(s.bits()).abs())
                    }
                    Mood::Scaled => ordinary(s.bits()) * tiny,
                    _ => ordinary(s.bits()),
                }
            }
        }
    };
}

number!(f32, u32);
number!(f64, u64);

macro_rules! absorb_fields {
    ($($name:ident { $($field:ident),+ })+) => {$(
        impl<T: Absorb> Absorb for $name<T> {
            #[inline(never)]
            fn absorb(&self, digest: &mut Digest) {
                $(self.$field.absorb(digest);)+
            }
        }
    )+};
}

macro_rules! numbers {
    ($($name:ident { $($field:ident),+ })+) => {$(
        absorb_fields!($name { $($field),+ });

        impl<T: Number> Numbers for $name<T> {
            type Number = T;

            #[inline(never)]
            fn from_fn(next: &mut dyn FnMut() -> T) -> Self {
                Self { $($field: Numbers::from_fn(next)),+ }
            }
        }
    )+};
}

numbers! {
    Vector2 { x, y }
    Vector3 { x, y, z }
    Vector4 { x, y, z, w }
    Quaternion { x, y, z, w }
    Matrix2 { x_axis, y_axis }
    Matrix3 { x_axis, y_axis, z_axis }
    Matrix4 { x_axis, y_axis, z_axis, w_axis }
    Affine { matrix3, translation }
    PlanarAffine { matrix2, translation }
    Aabb { min, max }
    Plane { normal, d }
    Ray { origin, direction }
}

absorb_fields! {
    Frustum { planes }
    FreeCamera { position, orientation }
    Heard { gain, pitch, direction }
}

impl Source {
    /// Any value at all.
    #[inline(never)]
    pub fn any<V: Numbers>(&mut self) -> V {
        self.position = 0;
        let is_opposite = self.mood == Mood::Echo && self.flip();
        black_box(V::from_fn(&mut || {
            let number = V::Number::any(self);
            if is_opposite { -number } else { number }
        }))
    }

    /// A value whose numbers are at most 4 in size.
    #[inline(never)]
    pub fn tame<V: Numbers>(&mut self) -> V {
        self.position = 0;
        black_box(V::from_fn(&mut || V::Number::tame(self)))
    }

    /// Any value that has no zero in it.
    #[inline(never)]
    pub fn nonzero<V: Numbers>(&mut self) -> V {
        self.position = 0;
        black_box(V::from_fn(&mut || match V::Number::any(self) {
            zero if zero == Real::ZERO => Real::ONE,
            number => number,
        }))
    }

    /// A value of ordinary numbers in any mood. As a matrix it has an inverse.
    #[inline(never)]
    pub fn regular<V: Numbers>(&mut self) -> V {
        let mood = core::mem::replace(&mut self.mood, Mood::Ordinary);
        let value = self.tame();
        self.mood = mood;
        value
    }

    /// A unit vector or quaternion, by stereographic projection.
    #[inline(never)]
    pub fn unit<T: Number, V: Numbers<Number = T>>(&mut self) -> V {
        let point: Vector3<T> = self.tame();
        let count = size_of::<V>() / size_of::<T>() - 1;
        let mut flat = point.to_array().into_iter().take(count);
        let square = flat
            .clone()
            .fold(T::ZERO, |sum, number| sum + number * number);
        let divisor = (T::ONE + square) * self.one_of([T::ONE, T::NEG_ONE]);
        black_box(V::from_fn(&mut || {
            flat.next()
                .map_or(T::ONE - square, |number| number + number)
                / divisor
        }))
    }

    /// A number from 0 to 1.
    #[inline(never)]
    pub fn fraction<T: Number>(&mut self) -> T {
        let size = self.tame::<T>().abs();
        black_box(if size > T::ONE {
            size * T::from_f32(0.25)
        } else {
            size
        })
    }

    /// A number from about 0.01 to 16.
    #[inline(never)]
    pub fn positive<T: Number>(&mut self) -> T {
        let root: T = self.tame();
        black_box(root * root + T::from_f32(0.01))
    }

    /// A rotation, with a positive scale along each axis if `is_scaled`.
    #[inline(never)]
    pub fn basis<T: Number>(&mut self, is_scaled: bool) -> Matrix3<T> {
        let Quaternion::<T> { x, y, z, w } = self.unit();
        let mut column = |a: T, b: T, c: T| {
            let scale = if is_scaled { self.positive() } else { T::ONE };
            Vector3::new(a, b, c) * (scale + scale)
        };
        black_box(Matrix3::from_cols(
            column(T::HALF - y * y - z * z, x * y + w * z, x * z - w * y),
            column(x * y - w * z, T::HALF - x * x - z * z, y * z + w * x),
            column(x * z + w * y, y * z - w * x, T::HALF - x * x - y * y),
        ))
    }

    /// A scale, a rotation and a translation.
    #[inline(never)]
    pub fn transform<T: Number>(&mut self) -> Matrix4<T> {
        black_box(Matrix4::from_mat3_translation(
            self.basis(true),
            self.tame(),
        ))
    }

    pub fn sphere<T: Number>(&mut self) -> Sphere<T> {
        Sphere::new(self.any(), self.any::<T>().abs())
    }

    /// A box that is empty only if it has a NaN.
    #[inline(never)]
    pub fn aabb<T: Number>(&mut self) -> Aabb<T> {
        let corner: Vector3<T> = self.any();
        black_box(Aabb::new(corner, corner + self.any::<Vector3<T>>().abs()))
    }

    #[inline(never)]
    pub fn order(&mut self) -> EulerRot {
        self.one_of(EulerRot::ALL)
    }

    #[inline(never)]
    pub fn clip(&mut self) -> Clip {
        let clip = self.one_of([Clip::OPENGL, Clip::WEBGPU, Clip::VULKAN]);
        let clip = self.one_of([clip, clip.left_handed()]);
        self.one_of([clip, clip.reversed_depth()])
    }

    /// The left, right, bottom, top, near and far of a view.
    #[inline(never)]
    pub fn volume<T: Number>(&mut self) -> [T; 6] {
        let (left, bottom, near): (T, T, T) = (self.tame(), self.tame(), self.positive());
        let depth = self.positive::<T>() * T::from_f32(64.0);
        black_box([
            left,
            left + self.positive(),
            bottom,
            bottom + self.positive(),
            near,
            near + depth,
        ])
    }

    #[inline(never)]
    pub fn projection<T: Number>(&mut self, clip: Clip) -> Matrix4<T> {
        let [left, right, bottom, top, near, far] = self.volume();
        let far_or_endless = self.one_of([far, far, T::INFINITY]);
        black_box(if self.below(3) == 0 {
            Matrix4::orthographic(left, right, bottom, top, near, far, clip)
        } else {
            Matrix4::frustum(left, right, bottom, top, near, far_or_endless, clip)
        })
    }

    #[inline(never)]
    pub fn frustum<T: Number>(&mut self) -> Frustum<T> {
        let mut plane = || Plane::new(self.unit(), self.positive());
        Frustum {
            planes: [plane(), plane(), plane(), plane(), plane(), plane()],
        }
    }
}
