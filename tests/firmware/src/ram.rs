//! How much RAM has been used, from the paint that cortex-m-rt puts on the stack at reset.

use cortex_m_rt::STACK_PAINT_VALUE;

unsafe extern "C" {
    static _ram_start: u32;
    static _stack_end: u32;
    static _stack_start: u32;
}

/// The bytes of the statics and of the deepest stack so far.
pub fn peak_use() -> usize {
    let (bottom, top) = (&raw const _stack_end, &raw const _stack_start);
    let mut word = bottom;
    // SAFETY: the words from `bottom` to `top` are RAM, and the scan stops below the live stack.
    while word < top && unsafe { word.read_volatile() } == STACK_PAINT_VALUE {
        word = word.wrapping_add(1);
    }
    (bottom.addr() - (&raw const _ram_start).addr()) + (top.addr() - word.addr())
}
