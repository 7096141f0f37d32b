//! Integer vectors: the forms that cannot overflow or divide by zero, and casts.

use core::hint::black_box;

use isoquat_math::{IVec3, UVec3, Vec3};

use crate::source::Source;
use crate::suite::Suite;

#[inline(never)]
fn signed(s: &mut Source) -> IVec3 {
    black_box(IVec3::ZERO.map(|_| s.bits() as i32 >> s.one_of([0, 16, 30])))
}

fn unsigned(s: &mut Source) -> UVec3 {
    signed(s).as_uvec3()
}

macro_rules! either_sign {
    ($suite:ident, $($vector:ident $any:ident),+) => {$(
        cases!($suite, s, stringify!($vector), $vector {
            bits = {
                let (a, b) = ($any(s), $any(s));
                [a & b, a | b, a ^ b, !a, a << (b & 31), a >> (b.x & 31)]
            };
            checked = {
                let (a, b) = ($any(s), $any(s));
                [a.checked_add(b), a.checked_sub(b), a.checked_mul(b), a.checked_div(b)]
            };
            wrapping = {
                let (a, b) = ($any(s), $any(s));
                [a.wrapping_add(b), a.wrapping_sub(b), a.wrapping_mul(b)]
            };
            saturating = {
                let (a, b) = ($any(s), $any(s));
                [a.saturating_add(b), a.saturating_sub(b), a.saturating_mul(b)]
            };
            min($any(s), $any(s));
            max_position($any(s));
            checked_manhattan_distance($any(s), $any(s));
            chebyshev_distance($any(s), $any(s));
            as_vec3($any(s));
        });
    )+};
}

pub fn integers(suite: &mut Suite) {
    either_sign!(suite, IVec3 signed, UVec3 unsigned);
    cases!(suite, s, "Vec3", Vec3 { as_ivec3(s.any()); as_uvec3(s.any()); });
}
