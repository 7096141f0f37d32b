//! The two float formats, and rounding to them.

use crate::types::Kind;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Rounding {
    Nearest,
    Up,
    Down,
    TowardsZero,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Format {
    /// The bits of an `f64`'s significand that it lacks.
    dropped: u32,
    /// The gap above 1. One unit in the last place is at most this share of a normal number.
    pub epsilon: f64,
    pub smallest_normal: f64,
    pub largest: f64,
}

impl Format {
    #[inline(always)]
    pub(crate) const fn of(kind: Kind) -> Self {
        match kind {
            Kind::F16 => Self {
                dropped: 42,
                epsilon: 1.0 / 1024.0,
                smallest_normal: 1.0 / 16384.0,
                largest: 65504.0,
            },
            _ => Self {
                dropped: 29,
                epsilon: f32::EPSILON as f64,
                smallest_normal: f32::MIN_POSITIVE as f64,
                largest: f32::MAX as f64,
            },
        }
    }

    /// The gap between subnormal numbers.
    #[inline(always)]
    pub(crate) fn smallest(self) -> f64 {
        self.smallest_normal * self.epsilon
    }

    /// Rounds a number that is not NaN. The exponent has no upper limit, so overflow shows in the result's size.
    #[inline(always)]
    pub(crate) fn round(self, value: f64, rounding: Rounding) -> f64 {
        if value.abs() < self.smallest_normal && value != 0.0 {
            return self.round_subnormal(value, rounding);
        }
        let (bits, mask) = (value.to_bits(), (1u64 << self.dropped) - 1);
        let push = match rounding {
            Rounding::Nearest => mask / 2 + (bits >> self.dropped & 1),
            Rounding::Up if value > 0.0 => mask,
            Rounding::Down if value < 0.0 => mask,
            _ => 0,
        };
        f64::from_bits(bits.wrapping_add(push) & !mask)
    }

    #[cold]
    fn round_subnormal(self, value: f64, rounding: Rounding) -> f64 {
        let steps = value / self.smallest();
        let whole = match rounding {
            Rounding::Nearest => steps.round_ties_even(),
            Rounding::Up => steps.ceil(),
            Rounding::Down => steps.floor(),
            Rounding::TowardsZero => steps.trunc(),
        };
        whole * self.smallest()
    }

    pub(crate) fn nearest(self, value: f64) -> f64 {
        self.round(value, Rounding::Nearest)
    }

    /// The gap between numbers of this size.
    #[inline(always)]
    pub(crate) fn ulp(self, size: f64) -> f64 {
        let power = f64::from_bits(size.to_bits() & f64::INFINITY.to_bits());
        power.max(self.smallest_normal) * self.epsilon
    }
}

/// The largest power of two that divides `value`.
#[inline(always)]
pub(crate) fn grain(value: f64) -> f64 {
    let size = value.abs();
    let bits = size.to_bits();
    match bits.trailing_zeros() {
        64 => f64::INFINITY,
        52.. => size,
        _ => size - f64::from_bits(bits & (bits - 1)),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn rounding_matches_the_hardware_and_the_half_crate() {
        let mut random = fastrand::Rng::with_seed(1);
        for _ in 0..20_000 {
            // Few bits, so that ties are common.
            let digits = f64::from(random.i32(-(1 << 26)..1 << 26) >> random.u32(0..16));
            let single = libm::ldexp(digits, random.i32(-180..90));
            assert_eq!(
                Format::of(Kind::F32).nearest(single),
                f64::from(single as f32)
            );
            let half = f64::from(libm::ldexp(digits, random.i32(-56..-10)) as f32);
            let format = Format::of(Kind::F16);
            let nearest = half::f16::from_f64(half).to_f64();
            assert!(nearest.is_infinite() || format.nearest(half) == nearest);
            let [down, up] = [Rounding::Down, Rounding::Up].map(|way| format.round(half, way));
            assert!(down <= half && half <= up && up - down <= format.ulp(half));
        }
    }
}
