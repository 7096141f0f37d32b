//! Speeds, and how much work to submit at a time.

use std::time::Duration;

/// Phones kill a submission at about 500 ms, and a page must stay responsive. Chunks grow until one takes this
/// long from inputs to verdict.
pub(super) const CHUNK_TIME: Duration = Duration::from_millis(100);
/// The first chunk is short enough for the slowest device, and absorbs any late compilation.
pub(super) const FIRST_CHUNK: usize = 256;
pub(super) const LARGEST_CHUNK: usize = 32_768;

/// Items per second, or 0 if the clock was too coarse to tell.
pub(crate) fn rate(items: usize, time: Duration) -> f64 {
    if time.is_zero() {
        0.0
    } else {
        items as f64 / time.as_secs_f64()
    }
}

/// The size of chunk that should take about [`CHUNK_TIME`], growing by a limited step.
pub(super) fn next_chunk(last: usize, took: Duration) -> usize {
    let growth = CHUNK_TIME.div_duration_f64(took).min(32.0);
    ((last as f64 * growth) as usize).clamp(FIRST_CHUNK / 4, LARGEST_CHUNK)
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn chunks_aim_at_the_watchdog_budget() {
        assert_eq!(next_chunk(1000, Duration::from_millis(50)), 2000);
        assert_eq!(next_chunk(1000, Duration::from_millis(400)), 250);
        assert_eq!(next_chunk(256, Duration::ZERO), 8192);
        assert_eq!(next_chunk(30_000, Duration::from_millis(1)), LARGEST_CHUNK);
    }
}
