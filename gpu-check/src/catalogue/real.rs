//! The trigonometry that stands in for WGSL's built-ins.

use isoquat_math::Real;

use crate::Check;

pub(super) fn checks() -> Vec<Check> {
    formulas! { i =>
        /// The sine and the cosine. The built-ins may be off by 2^-11, and by anything beyond ±π.
        real_sin_cos(angle: T) = Real::sin_cos(angle), i.angle();
        /// The sine.
        real_sin(angle: T) = Real::sin(angle), i.angle();
        /// The cosine.
        real_cos(angle: T) = Real::cos(angle), i.angle();
        /// The tangent.
        real_tan(angle: T) = Real::tan(angle), i.angle();
        /// The angle of the point (x, y), from -π to π. It is defined on both axes, and is 0 at the origin.
        real_atan2(y: T, x: T) = Real::atan2(y, x), i.vec2().into();
        /// The arcsine. Arguments beyond ±1 count as ±1.
        real_asin(x: T) = Real::asin(x), i.range(-1.0, 1.0);
        /// The arccosine. Arguments beyond ±1 count as ±1.
        real_acos(x: T) = Real::acos(x), i.range(-1.0, 1.0);
    }
}
