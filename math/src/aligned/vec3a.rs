//! Three numbers in one SIMD register.

use core::ops::{Index, IndexMut};

use crate::real::scalar;
use crate::{BVec3, DVec3, IVec3, Quat, Quaternion, Real, UVec3};
use crate::{Vec2, Vec3, Vec3Swizzles, Vec4, Vector3};

/// A [`Vec3`] in 16 aligned bytes, so that its arithmetic takes one SIMD instruction for all three elements.
///
/// Every function gives the bits that it gives for `Vec3`. The elements are the fields `x`, `y` and `z`.
/// The last four bytes mean nothing.
///
/// ```
/// use isoquat_math::{Vec3, Vec3A, vec3a};
///
/// let normal = Vec3A::X.cross(vec3a(0.0, 2.0, 0.0)).normalize();
/// assert_eq!(normal.z, 1.0);
/// assert_eq!(Vec3::from(normal), Vec3::Z);
/// ```
#[derive(Clone, Copy)]
#[repr(C, align(16))]
#[must_use]
pub struct Vec3A(pub(super) Vec4);

shorthands!(new(x, y, z): vec3a -> Vec3A of f32);
like_plain!(Vec3A::from_plain, Vec3 = to_vec3, [
    ZERO ONE NEG_ONE MIN MAX NAN INFINITY NEG_INFINITY X Y Z NEG_X NEG_Y NEG_Z
]);

macro_rules! three_swizzles {
    ($($name:ident)+) => {$(
        #[doc = concat!("The elements `", stringify!($name), "`.")]
        #[inline(always)]
        pub fn $name(self) -> Self {
            Vec3Swizzles::$name(self.to_vec3()).into()
        }
    )+};
}

impl Vec3A {
    /// The unit vectors along the axes.
    pub const AXES: [Self; 3] = [Self::X, Self::Y, Self::Z];

    /// A vector of these elements.
    #[inline(always)]
    pub const fn new(x: f32, y: f32, z: f32) -> Self {
        // A copy of `z` is never slower to compute with than `z` is.
        Self(Vec4::new(x, y, z, z))
    }

    /// A vector with `value` in every element.
    #[inline(always)]
    pub const fn splat(value: f32) -> Self {
        Self(Vec4::splat(value))
    }

    #[inline(always)]
    pub(super) const fn from_plain(Vec3 { x, y, z }: Vec3) -> Self {
        Self::new(x, y, z)
    }

    /// The same vector in 12 bytes.
    #[inline(always)]
    pub const fn to_vec3(self) -> Vec3 {
        self.0.xyz()
    }

    /// The vector without `w`, at no cost.
    #[inline(always)]
    pub const fn from_vec4(vector: Vec4) -> Self {
        Self(vector)
    }

    /// A vector of the array's elements.
    #[inline(always)]
    pub const fn from_array([x, y, z]: [f32; 3]) -> Self {
        Self::new(x, y, z)
    }

    /// The elements in order.
    #[inline(always)]
    pub const fn to_array(&self) -> [f32; 3] {
        self.to_vec3().to_array()
    }

    /// As [`Vec3::from_slice`].
    #[inline]
    pub const fn from_slice(slice: &[f32]) -> Self {
        Self::from_plain(Vec3::from_slice(slice))
    }

    /// The result of `f` on each element.
    #[inline(always)]
    pub fn map(self, f: impl FnMut(f32) -> f32) -> Self {
        self.to_vec3().map(f).into()
    }

    /// As [`Vec3::min`].
    #[inline(always)]
    pub fn min(self, rhs: Self) -> Self {
        let (a, b) = (self.0, rhs.0);
        Self(in_block!(|a, b| Real::min(a, b)))
    }

    /// As [`Vec3::max`].
    #[inline(always)]
    pub fn max(self, rhs: Self) -> Self {
        let (a, b) = (self.0, rhs.0);
        Self(in_block!(|a, b| Real::max(a, b)))
    }

    /// As [`Vec3::abs`].
    #[inline(always)]
    pub fn abs(self) -> Self {
        let a = self.0;
        Self(in_block!(|a| Real::abs(a)))
    }

    /// As [`Vec3::lerp`].
    #[inline(always)]
    pub fn lerp(self, rhs: Self, t: f32) -> Self {
        let (a, b, t) = (self.0, rhs.0, Vec4::splat(t));
        Self(in_block!(|a, b, t| crate::FloatExt::lerp(a, b, t)))
    }

    /// The vector with its axes renamed in three ways, one to a lane.
    ///
    /// A formula that treats the axes alike then has all three of its results in the lanes of its `x`.
    #[inline(always)]
    fn cycled(self) -> [Vec4; 3] {
        let Vec4 { x, y, z, w } = self.0;
        [self.0, Vec4::new(y, z, x, w), Vec4::new(z, x, y, w)]
    }

    /// As [`Vec3::cross`].
    #[inline(always)]
    pub fn cross(self, rhs: Self) -> Self {
        let ([a, b, c], [x, y, z]) = (self.cycled(), rhs.cycled());
        // Each lane's `y` needs one shuffle of either side, and one more puts them in order.
        let shifted = Self(in_block!(|a, b, c, x, y, z| Vector3::new(a, b, c)
            .cross(Vector3::new(x, y, z))
            .y));
        Self(shifted.cycled()[2])
    }

    /// As [`Vec3::dot`].
    #[inline(always)]
    pub fn dot(self, rhs: Self) -> f32 {
        (self * rhs).element_sum()
    }

    /// As [`Vec3::normalize`].
    #[inline(always)]
    pub fn normalize(self) -> Self {
        let (mut vector, mut square) = (self, self.dot(self));
        if !scalar::is_safe_square(square) {
            scalar::rarely();
            if cfg!(debug_assertions) {
                // Checks the precondition.
                let _ = self.to_vec3().normalize();
            }
            vector *= scalar::rescaling(self.abs().max_element());
            square = vector.dot(vector);
        }
        vector * (1.0 / Real::sqrt(square))
    }

    /// As [`Vec3::try_normalize`].
    #[inline]
    pub fn try_normalize(self) -> Option<Self> {
        self.to_vec3().try_normalize().map(Self::from)
    }

    /// As [`Vec3::normalize_and_length`].
    #[inline]
    pub fn normalize_and_length(self) -> (Self, f32) {
        let (unit, length) = self.to_vec3().normalize_and_length();
        (unit.into(), length)
    }

    /// As [`Vec3::sin_cos`].
    #[inline]
    pub fn sin_cos(self) -> (Self, Self) {
        let (sin, cos) = self.to_vec3().sin_cos();
        (sin.into(), cos.into())
    }

    /// As [`Vec3::any_orthonormal_pair`].
    #[inline]
    pub fn any_orthonormal_pair(self) -> (Self, Self) {
        let (a, b) = self.to_vec3().any_orthonormal_pair();
        (a.into(), b.into())
    }

    forward! { Vec3:
        [select] (mask: BVec3, if_true: Self, if_false: Self) -> Self;
        [from_homogeneous] (vector: Vec4) -> Self;
        [write_to_slice] (self, slice: &mut [f32]) -> ();
        [extend] (self, w: f32) -> Vec4;
        [to_homogeneous] (self) -> Vec4;
        [truncate] (self) -> Vec2;
        [as_dvec3] (self) -> DVec3;
        [as_ivec3] (self) -> IVec3;
        [as_uvec3] (self) -> UVec3;
        [with_x with_y with_z] (self, value: f32) -> Self;

        [cmpeq cmpne cmplt cmple cmpgt cmpge] (self, rhs: Self) -> BVec3;
        [is_negative_mask is_finite_mask is_nan_mask] (self) -> BVec3;
        [is_negative_bitmask] (self) -> u32;
        [is_finite is_nan is_normalized] (self) -> bool;
        [abs_diff_eq] (self, rhs: Self, max_abs_diff: f32) -> bool;
        [min_position max_position] (self) -> usize;
        [min_element max_element element_sum element_product] (self) -> f32;

        [signum saturate round floor ceil trunc fract fract_gl recip sqrt] (self) -> Self;
        [exp exp2 ln log2 sin cos] (self) -> Self;
        [powf] (self, n: f32) -> Self;
        [copysign div_euclid rem_euclid step midpoint dot_into_vec] (self, rhs: Self) -> Self;
        [clamp] (self, min: Self, max: Self) -> Self;
        [smoothstep] (self, edge0: Self, edge1: Self) -> Self;
        [mul_add] (self, a: Self, b: Self) -> Self;
        [lerp_monotonic slerp] (self, rhs: Self, t: f32) -> Self;

        [length length_squared length_recip] (self) -> f32;
        [distance distance_squared angle_between] (self, rhs: Self) -> f32;
        [angle_to] (self, rhs: Self, axis: Self) -> f32;
        [normalize_or_zero any_orthogonal_vector any_orthonormal_vector] (self) -> Self;
        [normalize_or] (self, fallback: Self) -> Self;
        [project_onto reject_from project_onto_normalized reject_from_normalized] (self, rhs: Self) -> Self;
        [reflect] (self, normal: Self) -> Self;
        [refract] (self, normal: Self, eta: f32) -> Self;
        [move_towards] (self, target: Self, distance: f32) -> Self;
        [clamp_length] (self, min: f32, max: f32) -> Self;
        [clamp_length_min clamp_length_max] (self, limit: f32) -> Self;
        [rotate_x rotate_y rotate_z] (self, angle: f32) -> Self;
        [rotate_axis] (self, axis: Self, angle: f32) -> Self;
        [rotate_towards] (self, rhs: Self, max_angle: f32) -> Self;
    }

    // These hide the trait's, which give a `Vec3`.
    three_swizzles!(
        xxx xxy xxz xyx xyy xyz xzx xzy xzz yxx yxy yxz yyx yyy
        yyz yzx yzy yzz zxx zxy zxz zyx zyy zyz zzx zzy zzz
    );
}

impl Vec3Swizzles<f32> for Vec3A {}

impl Vec3 {
    /// The same vector in 16 aligned bytes.
    #[inline(always)]
    pub const fn to_vec3a(self) -> Vec3A {
        Vec3A::from_plain(self)
    }
}

macro_rules! casts {
    ($($name:ident),+) => {$(
        impl $name {
            /// Each element cast with `as f32`.
            #[inline]
            pub const fn as_vec3a(self) -> Vec3A {
                self.as_vec3().to_vec3a()
            }
        }
    )+};
}

casts!(DVec3, IVec3, UVec3);

impl Quat {
    /// As [`mul_vec3`](Self::mul_vec3).
    #[inline(always)]
    pub fn mul_vec3a(self, rhs: Vec3A) -> Vec3A {
        type T = f32;
        require_unit!("Quaternion::mul_vec3", self);
        let Self { x, y, z, w } = self;
        // The last lane repeats the third, so that every lane holds a unit quaternion.
        let (a, b, c) = (
            Vec4::new(x, y, z, z),
            Vec4::new(y, z, x, x),
            Vec4::new(z, x, y, y),
        );
        let (w, [x, y, z]) = (Vec4::splat(w), rhs.cycled());
        Vec3A(in_block!(|a, b, c, w, x, y, z| {
            Quaternion::from_xyzw(a, b, c, w)
                .mul_vec3(Vector3::new(x, y, z))
                .x
        }))
    }
}

macro_rules! arithmetic {
    ($trait:ident::$method:ident, $assign:ident::$assign_method:ident, $op:tt, |$a:ident, $b:ident| $body:expr) => {
        operator!([] $trait::$method, $assign::$assign_method, |a: Vec3A, b: Vec3A| {
            let ($a, $b) = (a.0, b.0);
            Vec3A($body)
        });
        operator!([] $trait::$method, $assign::$assign_method, |a: Vec3A, b: f32| a $op Vec3A::splat(b));
        operator!([] $trait::$method, |a: f32, b: Vec3A| -> Vec3A { Vec3A::splat(a) $op b });
    };
}

arithmetic!(Add::add, AddAssign::add_assign, +, |a, b| in_block!(|a, b| a + b));
arithmetic!(Sub::sub, SubAssign::sub_assign, -, |a, b| in_block!(|a, b| a - b));
arithmetic!(Mul::mul, MulAssign::mul_assign, *, |a, b| in_block!(|a, b| a * b));
arithmetic!(Div::div, DivAssign::div_assign, /, |a, b| in_block!(|a, b| a / b));
arithmetic!(Rem::rem, RemAssign::rem_assign, %, |a, b| (a.xyz() % b.xyz()).to_vec3a().0);
unary_operator!([] Neg::neg, |a: Vec3A| {
    let a = a.0;
    Vec3A(in_block!(|a| -a))
});
operator!([] Mul::mul, |a: Quat, b: Vec3A| -> Vec3A { a.mul_vec3a(b) });
fold!([] Sum::sum for Vec3A, Self::ZERO, +);
fold!([] Product::product for Vec3A, Self::ONE, *);

impl PartialEq for Vec3A {
    #[inline]
    fn eq(&self, other: &Self) -> bool {
        self.to_vec3() == other.to_vec3()
    }
}

impl core::fmt::Debug for Vec3A {
    fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
        f.debug_tuple("Vec3A")
            .field(&self.x)
            .field(&self.y)
            .field(&self.z)
            .finish()
    }
}

impl Index<usize> for Vec3A {
    type Output = f32;
    #[inline]
    fn index(&self, index: usize) -> &f32 {
        &self.as_ref()[index]
    }
}

impl IndexMut<usize> for Vec3A {
    #[inline]
    fn index_mut(&mut self, index: usize) -> &mut f32 {
        &mut self.as_mut()[index]
    }
}

macro_rules! conversions {
    ($($from:ty => $to:ty, |$value:pat_param| $plain:expr;)+) => {$(
        impl From<$from> for $to {
            #[inline]
            fn from($value: $from) -> Self {
                $plain.into()
            }
        }
    )+};
}

conversions! {
    [f32; 3] => Vec3A, |array| Vec3::from(array);
    (f32, f32, f32) => Vec3A, |tuple| Vec3::from(tuple);
    (Vec2, f32) => Vec3A, |parts| Vec3::from(parts);
    BVec3 => Vec3A, |mask| Vec3::from(mask);
    Vec3A => [f32; 3], |vector| vector.to_vec3();
    Vec3A => (f32, f32, f32), |vector| vector.to_vec3();
    (Vec3A, f32) => Vec4, |(xyz, w)| (xyz.to_vec3(), w);
    (f32, Vec3A) => Vec4, |(x, yzw)| (x, yzw.to_vec3());
}
