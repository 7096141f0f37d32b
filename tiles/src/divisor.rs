//! Division by a number that is known ahead of time.

/// Divides by multiplying with a reciprocal (Granlund and Montgomery, 1994).
///
/// That is several times faster than dividing, vectorises, and has no panic path.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
pub(crate) struct Divisor {
    value: i32,
    multiplier: u32,
    shift: u32,
}

impl Divisor {
    /// `value` must be in `1..=2^30`.
    #[inline]
    pub const fn new(value: u32) -> Self {
        let shift = 32 - (value - 1).leading_zeros();
        // ceil(2^(31 + shift) / value) by long division: 32-bit cores lack a 64-bit divide.
        let (mut multiplier, mut remainder, mut bit) = (0u32, 1u32 << shift, 0);
        while bit < 32 {
            let fits = remainder >= value;
            multiplier = (multiplier << 1) | fits as u32;
            remainder = (remainder - if fits { value } else { 0 }) << 1;
            bit += 1;
        }
        Self {
            value: value as i32,
            multiplier: multiplier + (remainder != 0) as u32,
            shift,
        }
    }

    #[inline]
    pub const fn get(self) -> i32 {
        self.value
    }

    /// The quotient of a number under 2³¹.
    #[inline]
    pub const fn div(self, n: u32) -> u32 {
        (((n << 1) as u64 * self.multiplier as u64) >> 32) as u32 >> self.shift
    }

    /// The quotient rounded down, and the remainder, which is never negative.
    #[inline]
    pub const fn div_rem(self, n: i32) -> (i32, i32) {
        // For negative n, floor(n / d) = !(!n / d), and !n is not negative.
        let sign = n >> 31;
        let quotient = self.div((n ^ sign) as u32) as i32 ^ sign;
        (quotient, n.wrapping_sub(quotient.wrapping_mul(self.value)))
    }
}

#[cfg(test)]
mod tests {
    use super::Divisor;

    #[test]
    fn matches_euclidean_division_where_the_quotient_changes() {
        let near_powers = (2..30).flat_map(|p| [(1 << p) - 1, 1 << p, (1 << p) + 1]);
        for d in (1..=16_384).chain(near_powers).chain([1 << 30]) {
            let divisor = Divisor::new(d as u32);
            let top = i32::MAX / d * d;
            for n in [
                0,
                -1,
                d - 1,
                d,
                -d,
                -d - 1,
                top - 1,
                top,
                -top,
                -top - 1,
                i32::MAX,
                i32::MIN,
            ] {
                assert_eq!(
                    divisor.div_rem(n),
                    (n.div_euclid(d), n.rem_euclid(d)),
                    "{n} / {d}"
                );
            }
        }
    }
}
