//! Quantiles of any number of values, in fixed memory.

/// A bin is the sign, exponent and top four mantissa bits of an `f32`: about 6% wide.
const DROPPED_BITS: u32 = 19;

/// Counts non-negative values in logarithmic bins.
#[derive(Default)]
pub(super) struct Spread {
    bins: std::collections::BTreeMap<u32, u64>,
}

impl Spread {
    pub(super) fn add(&mut self, value: f64) {
        let bits = (value.abs() as f32).min(1e38).to_bits();
        *self
            .bins
            .entry(bits.div_ceil(1 << DROPPED_BITS))
            .or_default() += 1;
    }

    /// A value that `share` of the values do not exceed, rounded up to its bin. Zero if there are none.
    pub(super) fn quantile(&self, share: f64) -> f64 {
        let wanted = share * self.bins.values().sum::<u64>() as f64;
        let mut seen = 0;
        let bin = self.bins.iter().find(|&(_, count)| {
            seen += count;
            seen as f64 >= wanted
        });
        bin.map_or(0.0, |(bin, _)| f32::from_bits(bin << DROPPED_BITS).into())
    }
}
