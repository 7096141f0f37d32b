//! The choice of instruction set.

use core::sync::atomic::{AtomicBool, AtomicU8, Ordering};

use crate::simd;

/// A way to run the batch functions. Tests and benchmarks force each in turn; it is not a stable API.
///
/// ```
/// use isoquat_math::batch::Level;
///
/// for level in Level::available() {
///     level.force();
///     assert_eq!(Level::current(), level);
/// }
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Level {
    /// A loop over the single-value call.
    Plain,
    /// Four lanes: SSE2, NEON or WebAssembly's SIMD128.
    Simd128,
    /// Eight lanes, on x86-64-v3 and later.
    Avx2,
}

static CEILING: AtomicU8 = AtomicU8::new(u8::MAX);
static IS_INSISTED_ON: AtomicBool = AtomicBool::new(false);

impl Level {
    /// The levels that this build can run on this CPU. The last is the default.
    pub fn available() -> impl Iterator<Item = Self> {
        [Self::Plain, Self::Simd128, Self::Avx2]
            .into_iter()
            .filter(|&level| level as u8 <= simd::best_level() as u8)
    }

    /// The level in use.
    pub fn current() -> Self {
        let usable = Self::available().filter(|level| level.is_allowed());
        usable.last().unwrap_or(Self::Plain)
    }

    /// Keeps every thread at or below this level, until the next call.
    pub fn force(self) {
        CEILING.store(self as u8, Ordering::Relaxed);
        IS_INSISTED_ON.store(false, Ordering::Relaxed);
    }

    /// As [`force`](Self::force), and `map!` stays at this level even where a lower one is faster.
    pub fn insist(self) {
        self.force();
        IS_INSISTED_ON.store(true, Ordering::Relaxed);
    }

    #[inline(always)]
    pub(super) fn is_insisted_on() -> bool {
        IS_INSISTED_ON.load(Ordering::Relaxed)
    }

    /// A short lower-case name.
    pub const fn name(self) -> &'static str {
        match self {
            Self::Plain => "plain",
            Self::Simd128 => "simd128",
            Self::Avx2 => "avx2",
        }
    }

    #[inline]
    pub(crate) fn is_allowed(self) -> bool {
        self as u8 <= CEILING.load(Ordering::Relaxed)
    }
}
