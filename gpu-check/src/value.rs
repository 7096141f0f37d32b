//! Rust values as sequences of words.

mod shape;

use isoquat_math::{
    Affine, Frustum, Matrix2, Matrix3, Matrix4, Plane, Quaternion, Real, Sphere, Vector2, Vector3,
    Vector4, Viewport,
};

pub use shape::Shape;
pub(crate) use shape::{Kind, Signature};

/// A type that a checked function can take or return.
///
/// | Rust | WGSL |
/// | --- | --- |
/// | `f32`, `i32`, `u32`, `bool` | the same |
/// | `Vec2`, `Vec3`, `Vec4`, `Quat` | `vec2f`, `vec3f`, `vec4f`, `vec4f` |
/// | `Mat2`, `Mat3`, `Mat4`, `Affine3` | `mat2x2f`, `mat3x3f`, `mat4x4f`, `mat4x3f` |
/// | `Plane`, `Sphere`, `Viewport` | `vec4f`, of their fields in order |
/// | `Frustum` | `array<vec4f, 6>` |
/// | an array of two to four numbers | a vector |
/// | any other array | `array<_, N>` |
/// | a tuple of arguments | one parameter each |
/// | a tuple result | as an array if its parts are alike and unnamed, else a struct |
///
/// Its items are internal, so it is not for other crates to implement.
#[diagnostic::on_unimplemented(
    message = "`{Self}` has no WGSL type",
    note = "use `f32`, `i32`, `u32`, `bool`, isoquat's vectors, quaternions and matrices, or arrays and tuples of them"
)]
pub trait Value: Sized + 'static {
    #[doc(hidden)]
    type Word: Copy;
    #[doc(hidden)]
    const WORDS: usize;
    #[doc(hidden)]
    fn shape() -> Shape;
    #[doc(hidden)]
    fn read(next: &mut impl FnMut() -> Self::Word) -> Self;
    #[doc(hidden)]
    fn write(self, put: &mut impl FnMut(Self::Word));

    #[doc(hidden)]
    #[inline]
    fn from_words(words: &[Self::Word]) -> Self {
        let mut read = 0;
        Self::read(&mut || {
            read += 1;
            words[read - 1]
        })
    }

    #[doc(hidden)]
    #[inline]
    fn to_words(self, words: &mut [Self::Word]) {
        let mut written = 0;
        self.write(&mut |word| {
            words[written] = word;
            written += 1;
        });
    }
}

macro_rules! scalars {
    ($($type:ty: $kind:ident, $word:ty, $read:expr, $write:expr;)+) => {$(
        impl Value for $type {
            type Word = $word;
            const WORDS: usize = 1;

            fn shape() -> Shape {
                Shape::Scalar(Kind::$kind)
            }

            #[inline]
            fn read(next: &mut impl FnMut() -> $word) -> Self {
                $read(next())
            }

            #[inline]
            fn write(self, put: &mut impl FnMut($word)) {
                put($write(self));
            }
        }
    )+};
}
pub(crate) use scalars;

scalars! {
    f32: Float, u32, f32::from_bits, f32::to_bits;
    i32: Int, u32, u32::cast_signed, i32::cast_unsigned;
    u32: Unsigned, u32, u32::from, u32::from;
    bool: Bool, u32, |word| word != 0, u32::from;
}

impl<V: Value, const N: usize> Value for [V; N] {
    type Word = V::Word;
    const WORDS: usize = V::WORDS * N;

    fn shape() -> Shape {
        Shape::sequence(V::shape(), N)
    }

    #[inline]
    fn read(next: &mut impl FnMut() -> V::Word) -> Self {
        std::array::from_fn(|_| V::read(next))
    }

    #[inline]
    fn write(self, put: &mut impl FnMut(V::Word)) {
        for element in self {
            element.write(put);
        }
    }
}

macro_rules! math_types {
    ($($type:ident: $shape:expr, $from:expr, $to:expr;)+) => {$(
        impl<T: Real + Value> Value for $type<T> {
            type Word = T::Word;
            const WORDS: usize = size_of::<Self>() / size_of::<T>();

            fn shape() -> Shape {
                $shape
            }

            #[inline]
            fn read(next: &mut impl FnMut() -> T::Word) -> Self {
                $from(Value::read(next))
            }

            #[inline]
            fn write(self, put: &mut impl FnMut(T::Word)) {
                $to(self).write(put);
            }
        }
    )+};
}

math_types! {
    Vector2: Shape::Vector(Kind::Float, 2), Self::from_array, |value: Self| value.to_array();
    Vector3: Shape::Vector(Kind::Float, 3), Self::from_array, |value: Self| value.to_array();
    Vector4: Shape::Vector(Kind::Float, 4), Self::from_array, |value: Self| value.to_array();
    Quaternion: Shape::Vector(Kind::Float, 4), Self::from_array, |value: Self| value.to_array();
    Matrix2: Shape::Matrix(2, 2), |numbers| Self::from_cols_array(&numbers), |value: Self| value.to_cols_array();
    Matrix3: Shape::Matrix(3, 3), |numbers| Self::from_cols_array(&numbers), |value: Self| value.to_cols_array();
    Matrix4: Shape::Matrix(4, 4), |numbers| Self::from_cols_array(&numbers), |value: Self| value.to_cols_array();
    Affine: Shape::Matrix(4, 3), |numbers| Self::from_cols_array(&numbers), |value: Self| value.to_cols_array();
    Plane: Shape::Vector(Kind::Float, 4), |(normal, d)| Self::new(normal, d), |plane: Self| (plane.normal, plane.d);
    Sphere: Shape::Vector(Kind::Float, 4), |(center, radius)| Self::new(center, radius), |s: Self| (s.center, s.radius);
    Viewport: Shape::Vector(Kind::Float, 4), |(origin, size)| Self::new(origin, size), |v: Self| (v.origin, v.size);
    Frustum: <[Plane<T>; 6]>::shape(), |planes| Self { planes }, |frustum: Self| frustum.planes;
}

/// Implements tuples of this length and of every shorter one, down to pairs.
macro_rules! tuples {
    ($last:ident) => {};
    ($first:ident $($rest:ident)+) => {
        impl<$first: Value, $($rest: Value<Word = $first::Word>),+> Value for ($first, $($rest),+) {
            type Word = $first::Word;
            const WORDS: usize = $first::WORDS $(+ $rest::WORDS)+;

            fn shape() -> Shape {
                Shape::tuple(vec![$first::shape(), $($rest::shape()),+])
            }

            #[inline]
            fn read(next: &mut impl FnMut() -> Self::Word) -> Self {
                ($first::read(next), $($rest::read(next)),+)
            }

            #[inline]
            #[allow(non_snake_case, reason = "each part is named after its type")]
            fn write(self, put: &mut impl FnMut(Self::Word)) {
                let ($first, $($rest),+) = self;
                $first.write(put);
                $($rest.write(put);)+
            }
        }
        tuples!($($rest)+);
    };
}

tuples!(A B C D E F G H I J K L);
