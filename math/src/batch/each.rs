//! The loop that the batch functions share.

/// Panics unless the slices are equally long.
macro_rules! require_same_length {
    ($function:literal, $first:ident $(, $other:ident)+) => {$(
        if $first.len() != $other.len() {
            $crate::batch::each::lengths_differ(
                &[$function, stringify!($first), stringify!($other)],
                $first.len(),
                $other.len(),
            );
        }
    )+};
}

#[cold]
#[track_caller]
pub(super) fn lengths_differ(
    [function, first, other]: &[&str; 3],
    len: usize,
    other_len: usize,
) -> ! {
    panic!("batch::{function}: `{first}` has {len} items, but `{other}` has {other_len}")
}

/// Sets each item of `$out` to `$formula`, in which the name of a slice stands for its item.
///
/// A slice after `or_out` is an `Option`, and `None` reads `$out` itself. Values after `shared` are the
/// same for every item. `ahead` reads each group one step early, which helps a short formula that has
/// registers to spare. `just_ahead` needs fewer of them, as it reads between the formula and its store.
macro_rules! each {
    ($(or_out $first:ident,)? [$($slice:ident),*] $(shared [$($shared:ident),+])? $(, $ahead:ident)?
     => $out:ident = $formula:expr) => {{
        let len = $out.len();
        $(let $first = $first.map(|slice| &slice[..len]);)?
        $(let $slice = &$slice[..len];)*
        let done = in_lanes!(|L| {
            use $crate::simd::{Load, Order, Store};
            let order = Order::of($out)$(.and(Order::of($slice)))*;
            let groups = $out.len() / L::LEN;
            if groups == 0 {
                return 0;
            }
            let $out = &mut $out.as_chunks_mut::<{ L::LEN }>().0[..groups];
            $(let $slice = &$slice.as_chunks::<{ L::LEN }>().0[..groups];)*
            $(let $first = $first.map(|slice| &slice.as_chunks::<{ L::LEN }>().0[..groups]);)?
            $($(let $shared = { use $crate::simd::Widen; $shared.widen::<L>() };)+)?
            each!(@loop $($ahead)?, index in groups,
                ($($first,)? $($slice,)*) = (
                    $(Load::load::<L>(&$first.unwrap_or($out)[index], order),)?
                    $(Load::load::<L>(&$slice[index], order),)*
                ),
                result = $formula,
                Store::store::<L>(result, &mut $out[index], order));
            groups * L::LEN
        });
        for index in done..len {
            $(let $first = $first.unwrap_or($out)[index];)?
            $(let $slice = $slice[index];)*
            $out[index] = $formula;
        }
    }};
    (@loop, $index:ident in $groups:ident, $inputs:pat = $load:expr, $result:ident = $formula:expr, $store:expr) => {
        for $index in 0..$groups {
            let $inputs = $load;
            let $result = $formula;
            $store;
        }
    };
    (@loop ahead, $index:ident in $groups:ident, $inputs:pat = $load:expr, $result:ident = $formula:expr, $store:expr) => {
        let mut next = { let $index = 0; $load };
        for $index in 0..$groups {
            let after = { let $index = ($index + 1).min($groups - 1); $load };
            let $result = { let $inputs = core::mem::replace(&mut next, after); $formula };
            $store;
        }
    };
    (@loop just_ahead, $index:ident in $groups:ident, $inputs:pat = $load:expr, $result:ident = $formula:expr, $store:expr) => {
        let mut next = { let $index = 0; $load };
        for $index in 0..$groups {
            let $result = { let $inputs = next; $formula };
            next = { let $index = ($index + 1).min($groups - 1); $load };
            $store;
        }
    };
}
