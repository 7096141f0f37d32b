//! The check that a batch function's slices are equally long.

/// Panics unless the slices are equally long.
macro_rules! require_same_length {
    ($function:literal, $first:ident $(, $other:ident)+) => {$(
        if $first.len() != $other.len() {
            $crate::batch::lengths::differ(
                &[$function, stringify!($first), stringify!($other)],
                $first.len(),
                $other.len(),
            );
        }
    )+};
}

#[cold]
#[track_caller]
pub(super) fn differ([function, first, other]: &[&str; 3], len: usize, other_len: usize) -> ! {
    panic!("batch::{function}: `{first}` has {len} items, but `{other}` has {other_len}")
}

/// For a slice whose every slot holds `per_slot` items.
#[cold]
#[track_caller]
pub(super) fn wrong_slots(
    function: &str,
    name: &str,
    slots: usize,
    per_slot: usize,
    len: usize,
) -> ! {
    let unit = if per_slot == 64 { "words" } else { "packs" };
    let needed = len.div_ceil(per_slot);
    panic!("batch::{function}: `{name}` has {slots} {unit}, but {len} items need {needed}")
}

/// Panics unless `slots` of `per_slot` items each are just enough for `len` items.
#[inline]
#[track_caller]
pub(super) fn require_slots(function: &str, name: &str, slots: usize, per_slot: usize, len: usize) {
    if slots != len.div_ceil(per_slot) {
        wrong_slots(function, name, slots, per_slot, len);
    }
}
