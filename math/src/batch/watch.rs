//! Keeps a formula that was not inlined out of AVX2 lanes.
//!
//! When AVX2 is found at run time, only code that is inlined into the loop is compiled for it. Elsewhere each
//! operation on eight lanes is a call, and the formula is several times slower than a plain loop. Four lanes
//! need no such help. Rust cannot ask whether a function was inlined, but a call leaves its return address just
//! below the stack. So the loop clears that word, and moves to four lanes if it is ever filled.
//!
//! Both widths give the same bits, so a wrong guess costs only time.

use core::sync::atomic::{AtomicU32, Ordering};

use super::Level;

/// Whether eight lanes can be slow. The stack is out of Miri's sight.
const IS_NEEDED: bool = cfg!(all(
    feature = "simd",
    feature = "std",
    target_feature = "sse2",
    not(target_feature = "avx2"),
    not(miri)
));

/// How many items run in four lanes after a call was seen. It may have come from a rare path, such as that of a
/// huge angle, so eight lanes get another try. This many make the cost of that try about 1%.
const PENALTY: u32 = 1 << 15;

/// What one use of `map!` remembers: the items that are left of its penalty.
#[derive(Default)]
pub struct Watch(AtomicU32);

impl Watch {
    /// A watch that has seen nothing.
    pub const fn new() -> Self {
        Self(AtomicU32::new(0))
    }

    /// Whether `len` items may start in eight lanes. Threads may lose each other's counts, which is harmless.
    #[inline(always)]
    pub(super) fn allows(&self, len: usize) -> bool {
        if !IS_NEEDED {
            return true;
        }
        let left = self.0.load(Ordering::Relaxed);
        if left == 0 {
            return true;
        }
        let served = u32::try_from(len).unwrap_or(u32::MAX);
        self.0.store(left.saturating_sub(served), Ordering::Relaxed);
        false
    }

    /// Forgets the calls so far. It must be inlined into the same function as `has_seen_call`.
    #[inline(always)]
    pub(super) fn start(&self) {
        if IS_NEEDED {
            below_stack::clear();
        }
    }

    #[inline(always)]
    pub(super) fn has_seen_call(&self) -> bool {
        let has_seen = IS_NEEDED && below_stack::read() != 0 && !Level::is_insisted_on();
        if has_seen {
            self.0.store(PENALTY, Ordering::Relaxed);
        }
        has_seen
    }
}

#[cfg(target_feature = "sse2")]
#[allow(unsafe_code)]
mod below_stack {
    use core::arch::asm;

    /// The low half of the word that a call would write.
    #[cfg(target_arch = "x86_64")]
    macro_rules! word {
        () => {
            "dword ptr [rsp - 8]"
        };
    }

    #[cfg(target_arch = "x86")]
    macro_rules! word {
        () => {
            "dword ptr [esp - 4]"
        };
    }

    #[inline(always)]
    pub(super) fn clear() {
        // SAFETY: without the option `nostack`, assembly may use the memory below the stack pointer.
        unsafe {
            asm!(
                concat!("mov ", word!(), ", 0"),
                options(nomem, preserves_flags)
            )
        }
    }

    #[inline(always)]
    pub(super) fn read() -> u32 {
        let word;
        // SAFETY: as in `clear`. Nothing promises what the word holds, and any value will do.
        unsafe {
            asm!(concat!("mov {:e}, ", word!()), out(reg) word, options(nomem, preserves_flags))
        }
        word
    }
}

#[cfg(not(target_feature = "sse2"))]
mod below_stack {
    pub(super) fn clear() {}

    pub(super) fn read() -> u32 {
        0
    }
}
