//! Euler angles. Every order is XYZ or XYX, seen from a frame with its axes renamed.

use super::Quaternion;
use crate::real::scalar::{fence_unit, power_of_two};
use crate::real::trig;
use crate::{Real, Select, Vector2};

/// The axes of three Euler angles `(a, b, c)`.
///
/// A plain name is intrinsic: each turn is about an axis that the turns before it have moved. A name
/// that ends in `Ex` is extrinsic, about the fixed axes. The default, `YXZ`, is yaw, pitch and roll.
///
/// ```
/// use isoquat_math::{EulerRot, Quat};
///
/// let q = Quat::from_euler(EulerRot::YXZ, 0.5, 0.25, 0.0);
/// assert!(q.angle_between(Quat::from_rotation_y(0.5) * Quat::from_rotation_x(0.25)) < 1e-6);
///
/// let (yaw, pitch, _roll) = q.to_euler(EulerRot::YXZ);
/// assert!((yaw - 0.5).abs() < 1e-6 && (pitch - 0.25).abs() < 1e-6);
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "arbitrary", derive(arbitrary::Arbitrary))]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[cfg_attr(feature = "serde", derive(serde::Serialize, serde::Deserialize))]
pub enum EulerRot {
    /// `Rz(a) * Ry(b) * Rx(c)`.
    ZYX,
    /// `Rz(a) * Rx(b) * Ry(c)`.
    ZXY,
    /// `Ry(a) * Rx(b) * Rz(c)`.
    #[default]
    YXZ,
    /// `Ry(a) * Rz(b) * Rx(c)`.
    YZX,
    /// `Rx(a) * Ry(b) * Rz(c)`.
    XYZ,
    /// `Rx(a) * Rz(b) * Ry(c)`.
    XZY,
    /// `Rz(a) * Ry(b) * Rz(c)`.
    ZYZ,
    /// `Rz(a) * Rx(b) * Rz(c)`.
    ZXZ,
    /// `Ry(a) * Rx(b) * Ry(c)`.
    YXY,
    /// `Ry(a) * Rz(b) * Ry(c)`.
    YZY,
    /// `Rx(a) * Ry(b) * Rx(c)`.
    XYX,
    /// `Rx(a) * Rz(b) * Rx(c)`.
    XZX,
    /// `Rx(c) * Ry(b) * Rz(a)`.
    ZYXEx,
    /// `Ry(c) * Rx(b) * Rz(a)`.
    ZXYEx,
    /// `Rz(c) * Rx(b) * Ry(a)`.
    YXZEx,
    /// `Rx(c) * Rz(b) * Ry(a)`.
    YZXEx,
    /// `Rz(c) * Ry(b) * Rx(a)`.
    XYZEx,
    /// `Ry(c) * Rz(b) * Rx(a)`.
    XZYEx,
    /// `Rz(c) * Ry(b) * Rz(a)`.
    ZYZEx,
    /// `Rz(c) * Rx(b) * Rz(a)`.
    ZXZEx,
    /// `Ry(c) * Rx(b) * Ry(a)`.
    YXYEx,
    /// `Ry(c) * Rz(b) * Ry(a)`.
    YZYEx,
    /// `Rx(c) * Ry(b) * Rx(a)`.
    XYXEx,
    /// `Rx(c) * Rz(b) * Rx(a)`.
    XZXEx,
}

/// The two axes that play the parts of x and y.
#[derive(Clone, Copy)]
enum Frame {
    XY,
    YZ,
    ZX,
    XZ,
    YX,
    ZY,
}

impl EulerRot {
    /// All 24 orders.
    pub const ALL: [Self; 24] = [
        Self::ZYX,
        Self::ZXY,
        Self::YXZ,
        Self::YZX,
        Self::XYZ,
        Self::XZY,
        Self::ZYZ,
        Self::ZXZ,
        Self::YXY,
        Self::YZY,
        Self::XYX,
        Self::XZX,
        Self::ZYXEx,
        Self::ZXYEx,
        Self::YXZEx,
        Self::YZXEx,
        Self::XYZEx,
        Self::XZYEx,
        Self::ZYZEx,
        Self::ZXZEx,
        Self::YXYEx,
        Self::YZYEx,
        Self::XYXEx,
        Self::XZXEx,
    ];

    #[inline(always)]
    const fn is_extrinsic(self) -> bool {
        self as u8 >= Self::ZYXEx as u8
    }

    #[inline(always)]
    const fn repeats_an_axis(self) -> bool {
        use EulerRot::*;
        matches!(
            self,
            ZYZ | ZXZ | YXY | YZY | XYX | XZX | ZYZEx | ZXZEx | YXYEx | YZYEx | XYXEx | XZXEx
        )
    }

    #[inline(always)]
    const fn frame(self) -> Frame {
        use EulerRot::*;
        match self {
            XYZ | ZYXEx | XYX | XYXEx => Frame::XY,
            YZX | XZYEx | YZY | YZYEx => Frame::YZ,
            ZXY | YXZEx | ZXZ | ZXZEx => Frame::ZX,
            XZY | YZXEx | XZX | XZXEx => Frame::XZ,
            YXZ | ZXYEx | YXY | YXYEx => Frame::YX,
            ZYX | XYZEx | ZYZ | ZYZEx => Frame::ZY,
        }
    }
}

impl Frame {
    /// An angle about the remaining axis, as one about the frame's z, or the other way round.
    #[inline(always)]
    fn third_angle<T: Real>(self, angle: T) -> T {
        match self {
            Self::XY | Self::YZ | Self::ZX => angle,
            Self::XZ | Self::YX | Self::ZY => -angle,
        }
    }

    #[inline(always)]
    fn enter<T: Real>(self, Quaternion { x, y, z, w }: Quaternion<T>) -> Quaternion<T> {
        Quaternion::from_array(match self {
            Self::XY => [x, y, z, w],
            Self::YZ => [y, z, x, w],
            Self::ZX => [z, x, y, w],
            Self::XZ => [x, z, -y, w],
            Self::YX => [y, x, -z, w],
            Self::ZY => [z, y, -x, w],
        })
    }

    #[inline(always)]
    fn leave<T: Real>(self, Quaternion { x, y, z, w }: Quaternion<T>) -> Quaternion<T> {
        Quaternion::from_array(match self {
            Self::XY => [x, y, z, w],
            Self::YZ => [z, x, y, w],
            Self::ZX => [y, z, x, w],
            Self::XZ => [x, -z, y, w],
            Self::YX => [y, x, -z, w],
            Self::ZY => [-z, y, x, w],
        })
    }
}

impl<T: Real> Quaternion<T> {
    /// The rotation of three angles in radians. The `f32` error is at most 1e-6.
    #[inline(always)]
    pub fn from_euler(order: EulerRot, a: T, b: T, c: T) -> Self {
        announce!("quat_from_euler"; order);
        let (a, c) = if order.is_extrinsic() { (c, a) } else { (a, c) };
        let (frame, repeats) = (order.frame(), order.repeats_an_axis());
        let c = if repeats { c } else { frame.third_angle(c) };
        let [(sin_a, cos_a), (sin_b, cos_b), (sin, cos)] =
            trig::three_sin_cos([a * T::HALF, b * T::HALF, c * T::HALF]);
        let (x, y, z, w) = (sin_a * cos_b, cos_a * sin_b, sin_a * sin_b, cos_a * cos_b);
        name!(x, y, z, w);
        frame.leave(if repeats {
            Self::from_xyzw(
                x * cos + w * sin,
                y * cos + z * sin,
                z * cos - y * sin,
                w * cos - x * sin,
            )
        } else {
            Self::from_xyzw(
                x * cos + y * sin,
                y * cos - x * sin,
                z * cos + w * sin,
                w * cos - z * sin,
            )
        })
    }

    /// The angles `(a, b, c)` that [`from_euler`](Self::from_euler) turns back into this unit quaternion.
    ///
    /// `a` and `c` are in `[-π, π]`. `b` is in `[-π/2, π/2]`, or in `[0, π]` if the order repeats an
    /// axis. At the ends of that range, gimbal lock, only their sum or difference is defined, and `c`
    /// is 0 (`a`, if the order is extrinsic). The `f32` error there and back is at most 2e-6, at any
    /// distance from gimbal lock.
    #[inline(always)]
    pub fn to_euler(self, order: EulerRot) -> (T, T, T) {
        announce!("quat_to_euler"; order);
        require_unit!("Quaternion::to_euler", self);
        let frame = order.frame();
        let q = frame.enter(self);
        let (a, b, c) = if order.repeats_an_axis() {
            q.to_xyx()
        } else {
            let (a, b, c) = q.to_xyz();
            (a, b, frame.third_angle(c))
        };
        if order.is_extrinsic() {
            (c, b, a)
        } else {
            (a, b, c)
        }
    }

    // Both forms follow Bernardes and Viollet (2022). The quaternion splits into two plane vectors,
    // at the angles `(a + c) / 2` and `(a - c) / 2`, whose lengths depend on `b` alone.

    #[inline(always)]
    pub(crate) fn to_xyz(self) -> (T, T, T) {
        announce!("helper_to_xyz");
        let Self { x, y, z, w } = self;
        // Near gimbal lock one of these cancels, exactly.
        let sum = Vector2::new(w + y, x + z).map(fence_unit);
        let difference = Vector2::new(w - y, x - z).map(fence_unit);
        let cos_squared = sum.length_squared() * difference.length_squared();
        // Closer than this, the shorter vector is rounding noise.
        let is_locked = cos_squared.cmplt(T::EPSILON * T::EPSILON * T::from_f32(8.0));
        let sin = (w * y + x * z) * T::TWO;
        let (a, c) = outer_angles(sum, difference, is_locked, sin.cmpgt(T::ZERO));
        let cos = T::select(is_locked, T::ZERO, cos_squared).sqrt();
        name!(sum, difference, cos_squared, is_locked, sin, cos);
        trig::three_atan2([a, (sin, cos), c]).into()
    }

    #[inline(always)]
    pub(crate) fn to_xyx(self) -> (T, T, T) {
        announce!("helper_to_xyx");
        let Self { x, y, z, w } = self;
        let (sum, difference) = (Vector2::new(w, x), Vector2::new(y, z));
        let (cos, sin) = (sum.length(), difference.length());
        let is_locked = cos.min(sin).cmplt(power_of_two!(-60, -500));
        name!(sum, difference, cos, sin, is_locked);
        let (a, c) = outer_angles(sum, difference, is_locked, sin.cmplt(cos));
        let [a, half_b, c] = trig::three_atan2([a, (sin, cos), c]);
        (a, half_b * T::TWO, c)
    }
}

/// The sum and the difference of the angles of two vectors, each as the `(y, x)` of `atan2`.
///
/// In gimbal lock the longer vector stands for both.
#[inline(always)]
fn outer_angles<T: Real>(
    sum: Vector2<T>,
    difference: Vector2<T>,
    is_locked: T::Mask,
    sum_is_longer: T::Mask,
) -> ((T, T), (T, T)) {
    let (sum, difference) = T::choose(
        is_locked,
        #[inline(always)]
        || {
            let longer = Vector2::select_parts(sum_is_longer, sum, difference);
            name!(longer);
            (longer, longer)
        },
        #[inline(always)]
        || (sum, difference),
    );
    // Complex products add the angles with no wrapping to do afterwards.
    let (xx, yy) = (sum.x * difference.x, sum.y * difference.y);
    let (yx, xy) = (sum.y * difference.x, sum.x * difference.y);
    name!(sum, difference, xx, yy, yx, xy);
    ((yx + xy, xx - yy), (yx - xy, xx + yy))
}
