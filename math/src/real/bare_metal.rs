//! The `f32` square root without `std`.

/// `libm` has the instruction on x86-64 and AArch64, but not on 32-bit Arm.
#[cfg(all(target_arch = "arm", target_abi = "eabihf"))]
#[inline(always)]
#[allow(unsafe_code)]
pub(super) fn sqrt(mut value: f32) -> f32 {
    // rustc allows no `sreg` operand on a single-precision FPU, so the value goes by a core register.
    // SAFETY: every `eabihf` target has these instructions, and they touch only the listed
    // registers and the FPU's exception flags.
    unsafe {
        core::arch::asm!(
            "vmov s15, {value}",
            "vsqrt.f32 s15, s15",
            "vmov {value}, s15",
            value = inout(reg) value,
            out("s15") _,
            options(pure, nomem, nostack),
        );
    }
    value
}

#[cfg(not(all(target_arch = "arm", target_abi = "eabihf")))]
pub(super) use libm::sqrtf as sqrt;
