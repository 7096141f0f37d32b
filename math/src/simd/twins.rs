//! Single-value operations on `f32` that spread their own parts over four lanes.
//!
//! Each keeps its formula's order of operations, and most call that formula's own pieces.

use core::slice;

use super::group::transpose;
use super::{Columns, Lanes, Lanes4, pick};
use crate::item::{numbers, numbers_mut};
use crate::matrix::conditioning::{is_enough, is_in_range, margin};
use crate::matrix::mat4::{cofactors, minors};
use crate::real::Twin;
use crate::width::Width;
use crate::{Mat3, Mat4, Matrix3, Matrix4, Quat, Quaternion, Real, Vec3, Vec4, Vector3, Vector4};

/// The result of this twin, if the number type `T` has twins.
macro_rules! twin {
    ($name:ident($($argument:expr),+)) => {
        T::twin::<$crate::simd::twins::$name>(($($argument,)+))
    };
}

/// `Real::twin`, for `f32`.
macro_rules! twins {
    () => {
        #[inline(always)]
        fn twin<W: $crate::real::Twin>(arguments: W::In<'_, f32>) -> Option<W::Out<f32>> {
            Some(W::run(arguments))
        }
    };
}

macro_rules! declare {
    ($($name:ident = $function:ident($($argument:ident: $type:ty),+) -> $output:ty;)+) => {$(
        pub(crate) struct $name;

        impl Twin for $name {
            type In<'a, T: Real + 'a> = ($($type,)+);
            type Out<T: Real> = $output;

            #[inline(always)]
            fn run(($($argument,)+): Self::In<'_, f32>) -> Self::Out<f32> {
                $function($($argument),+)
            }
        }
    )+};
}

declare! {
    MulVec4 = mul_vec4(matrix: &'a Matrix4<T>, vector: Vector4<T>) -> Vector4<T>;
    Inverse = inverse(matrix: &'a Matrix4<T>) -> Matrix4<T>;
    QuickInverse = quick_inverse(matrix: &'a Matrix4<T>) -> (Matrix4<T>, T::Mask);
    FromMat3 = quat_from_mat3(matrix: &'a Matrix3<T>) -> Quaternion<T>;
    MulQuat = mul_quat(a: Quaternion<T>, b: Quaternion<T>) -> Quaternion<T>;
    IsSafeSquare = is_safe_square(square: T) -> T::Mask;
    SinCos = sin_cos(angles: [T; 3]) -> [(T, T); 3];
    Atan2 = atan2(points: [(T, T); 3]) -> [T; 3];
}

/// Forced inlining would put a copy of the twin's every step at each call in a debug build.
macro_rules! out_of_line_in_debug {
    ($($function:item)*) => {$(
        #[cfg_attr(not(debug_assertions), inline(always))]
        #[cfg_attr(debug_assertions, inline)]
        $function
    )*};
}

#[inline(always)]
pub(crate) fn load(vector: &Vec4) -> Lanes4 {
    Lanes4::load(numbers(slice::from_ref(vector)))
}

#[inline(always)]
pub(crate) fn unload(lanes: Lanes4) -> Vec4 {
    let mut vector = [Vec4::ZERO];
    lanes.store(numbers_mut(&mut vector));
    vector[0]
}

#[inline(always)]
pub(crate) fn transposed([a, b, c, d]: [Vec4; 4]) -> [Vec4; 4] {
    let [a, b, c, d] = transpose([load(&a), load(&b), load(&c), load(&d)]);
    [unload(a), unload(b), unload(c), unload(d)]
}

/// Positive numbers are in the order of their bits, so one integer comparison tests both ends.
#[inline(always)]
fn is_safe_square(square: f32) -> bool {
    let (least, end) = (((127 - 92) << 23) + 1, (127 + 92) << 23);
    (least..end).contains(&square.to_bits())
}

/// For each row, the lanes `a a b b`.
#[inline(always)]
fn doubled_rows(a: Lanes4, b: Lanes4) -> Vector4<Lanes4> {
    Vector4::new(
        a.shuffle::<{ pick(0, 0, 0, 0) }>(b),
        a.shuffle::<{ pick(1, 1, 1, 1) }>(b),
        a.shuffle::<{ pick(2, 2, 2, 2) }>(b),
        a.shuffle::<{ pick(3, 3, 3, 3) }>(b),
    )
}

/// The quaternion of a rotation matrix, from its diagonal and the elements on either side.
#[inline(always)]
fn quat_from_elements(diagonal: Vec3, upper: Lanes4, lower: Lanes4) -> Lanes4 {
    let [xx, yy, zz] = diagonal.to_array();
    let signs = |x: f32, y: f32, z: f32| Lanes4::load(&[x, y, z, z]);
    let (pivot, scaled);
    if zz <= 0.0 {
        pivot = Lanes4::from_f32(1.0 - zz + (xx - yy).abs());
        scaled = if xx - yy >= 0.0 {
            let rest = upper + lower * signs(1.0, 1.0, -1.0);
            pivot.zip(rest).0.shuffle::<{ pick(0, 1, 1, 2) }>(rest)
        } else {
            let rest = upper * signs(1.0, -1.0, 1.0) + lower;
            rest.zip(pivot).0.shuffle::<{ pick(0, 1, 2, 1) }>(rest)
        };
    } else {
        pivot = Lanes4::from_f32(1.0 + zz + (xx + yy).abs());
        scaled = if xx + yy <= 0.0 {
            let rest = upper + lower * signs(-1.0, 1.0, 1.0);
            rest.shuffle::<{ pick(1, 2, 0, 1) }>(pivot.zip(rest).0)
        } else {
            let rest = upper * signs(1.0, -1.0, 1.0) + lower * signs(-1.0, 1.0, -1.0);
            rest.shuffle::<{ pick(2, 1, 0, 1) }>(rest.zip(pivot).0)
        };
    }
    scaled * (Lanes4::HALF / pivot.sqrt())
}

out_of_line_in_debug! {
    fn mul_vec4(matrix: &Mat4, vector: Vec4) -> Vec4 {
        unload(Columns::new(matrix).mul_vec4(load(&vector)))
    }

    fn inverse(matrix: &Mat4) -> Mat4 {
        quick_inverse(matrix).0
    }

    /// The formula's four calls of `cofactors` are the four lanes, so they come out as columns.
    fn quick_inverse(matrix: &Mat4) -> (Mat4, bool) {
        let (x, y) = (load(&matrix.x_axis), load(&matrix.y_axis));
        let (z, w) = (load(&matrix.z_axis), load(&matrix.w_axis));
        let minors = minors(doubled_rows(z, x), doubled_rows(w, y));
        let rows = Vector4::from_array(transpose([y, x, w, z]));
        let columns = cofactors(rows, minors);
        let terms = x * transpose(columns.to_array())[0];
        let halves = terms + terms.swizzle::<{ pick(2, 3, 0, 1) }>();
        let determinant = halves + halves.swizzle::<{ pick(1, 0, 3, 2) }>();
        let inverse = columns * (Lanes4::load(&[1.0, -1.0, 1.0, -1.0]) / determinant);

        let (sizes, last) = (rows.xyz().abs().element_sum(), rows.w.abs());
        let partners = sizes.swizzle::<{ pick(1, 0, 3, 2) }>();
        let term = last * (partners * (sizes * partners).swizzle::<{ pick(2, 3, 0, 1) }>());
        let is_accurate = is_in_range(sizes + last) & is_enough(margin(determinant, term));
        (
            Mat4::from_cols(unload(inverse.x), unload(inverse.y), unload(inverse.z), unload(inverse.w)),
            Lanes4::bits(is_accurate) == 0b1111,
        )
    }

    fn quat_from_mat3(matrix: &Mat3) -> Quat {
        // `head` is `xx xy xz yx`, and `tail` is `yy yz zx zy`.
        let elements = numbers(slice::from_ref(matrix));
        let (head, tail, last) = (Lanes4::load(elements), Lanes4::load(&elements[4..]), matrix.z_axis.z);
        let middle = head.shuffle::<{ pick(1, 2, 0, 1) }>(tail);
        let axes = Vector3::new(
            head.shuffle::<{ pick(0, 3, 2, 2) }>(tail),
            middle.shuffle::<{ pick(0, 2, 3, 3) }>(tail),
            middle.shuffle::<{ pick(1, 3, 0, 0) }>(Lanes4::from_f32(last)),
        );
        let next_axes = axes.map(Lanes4::swizzle::<{ pick(1, 2, 0, 0) }>);
        let rotation = if Lanes4::bits(axes.is_axis_beside(next_axes)) == 0b1111 {
            // The elements `xy xz yz`, and their mirror images.
            let upper = head.shuffle::<{ pick(1, 2, 1, 1) }>(tail);
            let lower = axes.x.shuffle::<{ pick(1, 2, 3, 3) }>(tail);
            quat_from_elements(Vector3::new(unload(head).x, unload(tail).x, last), upper, lower)
        } else {
            // A copy made here spares the usual path from keeping the matrix in memory.
            let (head, tail) = (unload(head), unload(tail));
            let copy = [head.x, head.y, head.z, head.w, tail.x, tail.y, tail.z, tail.w, last];
            load(&Quat::from_scaled_mat3(&Mat3::from_cols_array(&copy)).to_vec4())
        };
        Quat::from_vec4(unload(rotation))
    }

    fn mul_quat(a: Quat, b: Quat) -> Quat {
        let (a, b, flip) = (load(&a.to_vec4()), load(&b.to_vec4()), Lanes4::load(&[1.0, 1.0, 1.0, -1.0]));
        let along = a.swizzle::<{ pick(3, 3, 3, 3) }>() * b
            + a.swizzle::<{ pick(0, 1, 2, 0) }>() * b.swizzle::<{ pick(3, 3, 3, 0) }>() * flip;
        let across = a.swizzle::<{ pick(1, 2, 0, 1) }>() * b.swizzle::<{ pick(2, 0, 1, 1) }>()
            - a.swizzle::<{ pick(2, 0, 1, 2) }>() * b.swizzle::<{ pick(1, 2, 0, 2) }>() * flip;
        Quat::from_vec4(unload(along + across * flip))
    }

    fn sin_cos([a, b, c]: [f32; 3]) -> [(f32, f32); 3] {
        let (sin, cos) = Lanes4::load(&[a, b, c, c]).sin_cos();
        let (sin, cos) = (unload(sin), unload(cos));
        [(sin.x, cos.x), (sin.y, cos.y), (sin.z, cos.z)]
    }

    fn atan2([a, b, c]: [(f32, f32); 3]) -> [f32; 3] {
        let angles = Lanes4::load(&[a.0, b.0, c.0, c.0]).atan2(Lanes4::load(&[a.1, b.1, c.1, c.1]));
        unload(angles).xyz().to_array()
    }
}
