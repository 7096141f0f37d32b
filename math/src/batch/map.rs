//! The syntax of `map!`.

/// Runs a function that is generic over [`Real`](crate::Real) on whole slices, in SIMD lanes.
///
/// `map!(formula(&a, &b) => &mut out)` sets each `out[i]` to the bits of `formula(a[i], b[i])`.
///
/// ```
/// use isoquat_math::{Quat, Quaternion, Real, Vec3, Vector3, batch};
///
/// #[inline(always)]
/// fn aim<T: Real>(pose: Quaternion<T>, turn: Vector3<T>, forward: Vector3<T>) -> Vector3<T> {
///     (Quaternion::from_scaled_axis(turn) * pose).normalize() * forward
/// }
///
/// let (poses, turns) = (vec![Quat::IDENTITY; 100], vec![Vec3::Y; 100]);
/// let mut aims = vec![Vec3::ZERO; 100];
/// batch::map!(aim(&poses, &turns, Vec3::NEG_Z) => &mut aims);
/// assert_eq!(aims[99], aim(poses[99], turns[99], Vec3::NEG_Z));
/// ```
///
/// | You write | The formula gets or gives |
/// | --- | --- |
/// | a slice, array or `Vec` of an [`Item`](crate::batch::Item), or of a [`Pack`](crate::batch::Pack) of one | each item |
/// | a slice of `bool`, or of `u64` with item `i` as bit `i % 64` of word `i / 64` | a `T::Mask` |
/// | one `Item`, such as `0.5` or `&matrix` | that value for every item |
/// | one `bool`, `i32`, `u32`, `usize`, `Clip` or `EulerRot` | that value as it is |
/// | `=> (&mut a, &mut b)` | a tuple of results |
/// | an argument that starts with `&mut` | each item, which a result replaces. These results come first |
///
/// The formula may take a vector, matrix or shape by value or by reference.
///
/// ```
/// use isoquat_math::{Real, Vec3, Vector3, batch};
///
/// #[inline(always)]
/// fn fall<T: Real>(place: Vector3<T>, drop: T) -> (Vector3<T>, T::Mask) {
///     let y = place.y - drop;
///     (place.with_y(y.max(T::ZERO)), y.cmple(T::ZERO))
/// }
///
/// let mut places = [Vec3::Y, Vec3::Y * 5.0];
/// let mut has_landed = [false; 2];
/// batch::map!(fall(&mut places, 2.0) => &mut has_landed);
/// assert_eq!((places, has_landed), ([Vec3::ZERO, Vec3::Y * 3.0], [true, false]));
/// ```
///
/// # Speed
///
/// Mark the formula, and the functions and closures that it calls, `#[inline(always)]`. Where AVX2 is found
/// at run time, a formula that makes a call runs in four lanes instead of eight.
///
/// The formula must have no side effects: it runs once for a group of items, and a debug build also runs it on each
/// item alone, to check preconditions.
///
/// # Panics
///
/// Before it writes anything, if the slices do not hold the same number of items.
#[doc(hidden)]
#[macro_export]
macro_rules! __batch_map {
    ($($call:tt)+) => {
        $crate::__batch_run!(@formula (IN_STEP, {
            static WATCH: $crate::batch::__private::Watch = $crate::batch::__private::Watch::new();
            ::core::option::Option::Some(&WATCH)
        }) [] $($call)+)
    };
}

/// `map!` for a batch function, whose formula is always inlined. It may first say when groups are read.
macro_rules! each {
    ($read:ident: $($call:tt)+) => {
        $crate::__batch_run!(@formula ($read, None) [] $($call)+)
    };
    ($($call:tt)+) => {
        each!(IN_STEP: $($call)+)
    };
}

/// Takes a call apart. Each operand becomes `{expression, name, what it gives, what it takes}`, and the lists
/// beside them hold the formula's arguments and results. Each step's `x` is a variable of its own.
#[doc(hidden)]
#[macro_export]
macro_rules! __batch_run {
    (@formula $how:tt $formula:tt ($($arguments:tt)*)) => {
        $crate::__batch_run!(@arguments ($how $formula) [] [] [] [$($arguments)*] [])
    };
    (@formula $how:tt $formula:tt ($($arguments:tt)*) => ($($outputs:expr),+ $(,)?)) => {
        $crate::__batch_run!(@arguments ($how $formula) [] [] [] [$($arguments)*] [$($outputs,)+])
    };
    (@formula $how:tt $formula:tt ($($arguments:tt)*) => $($outputs:expr),+ $(,)?) => {
        $crate::__batch_run!(@arguments ($how $formula) [] [] [] [$($arguments)*] [$($outputs,)+])
    };
    (@formula $how:tt [$($formula:tt)*] $next:tt $($rest:tt)+) => {
        $crate::__batch_run!(@formula $how [$($formula)* $next] $($rest)+)
    };
    (@formula $($rest:tt)*) => {
        ::core::compile_error!("expected `formula(&a, &b) => &mut out`, or `formula(&mut a, &b)`")
    };

    (@arguments $head:tt [$($operands:tt)*] [$($ins:tt)*] [$($outs:tt)*]
     [&mut $slice:expr $(, $($rest:tt)*)?] $outputs:tt) => {
        $crate::__batch_run!(@arguments $head
            [$($operands)* {$slice.as_batch_update(), $slice, x, x}]
            [$($ins)* x] [$($outs)* x] [$($($rest)*)?] $outputs)
    };
    (@arguments $head:tt [$($operands:tt)*] [$($ins:tt)*] $outs:tt
     [$argument:expr $(, $($rest:tt)*)?] $outputs:tt) => {
        $crate::__batch_run!(@arguments $head
            [$($operands)* {$argument.as_batch_argument(), $argument, x, ()}]
            [$($ins)* x] $outs [$($($rest)*)?] $outputs)
    };
    (@arguments $head:tt [$($operands:tt)*] $ins:tt [$($outs:tt)*] [] [$output:expr, $($rest:tt)*]) => {
        $crate::__batch_run!(@arguments $head
            [$($operands)* {$output.as_batch_output(), $output, (), x}]
            $ins [$($outs)* x] [] [$($rest)*])
    };
    (@arguments $head:tt $operands:tt $ins:tt [] [] []) => {
        ::core::compile_error!("the results have nowhere to go: add `=> &mut out`, or mark an argument `&mut`")
    };
    (@arguments (($read:ident, $watch:expr) $formula:tt)
     [$({$operand:expr, $name:expr, $gives:tt, $takes:tt})+] $ins:tt $outs:tt [] []) => {{
        use $crate::batch::__private::methods::*;
        $crate::batch::__private::run::<{ $crate::batch::__private::$read }, _>(
            $crate::__batch_run!(@nest $(($operand))+),
            &[$(::core::stringify!($name)),+],
            $watch,
            #[inline(always)]
            |inputs| $crate::__batch_run!(@call inputs [$($gives)+] $formula $ins $outs [$($takes)+]),
            #[inline(always)]
            |inputs| $crate::__batch_run!(@call inputs [$($gives)+] $formula $ins $outs [$($takes)+]),
            #[inline(always)]
            |inputs| $crate::__batch_run!(@call inputs [$($gives)+] $formula $ins $outs [$($takes)+]),
        );
    }};

    (@call $inputs:ident [$($gives:tt)+] [$($formula:tt)+] [$($ins:tt)*] [$($outs:tt)+] [$($takes:tt)+]) => {{
        let $crate::__batch_run!(@nest $($gives)+) = $inputs;
        let $crate::__batch_run!(@tuple $($outs)+) = $($formula)+($($crate::batch::__private::Pass::pass(&$ins)),*);
        $crate::__batch_run!(@nest $($takes)+)
    }};
    (@tuple $only:tt) => { $only };
    (@tuple $($each:tt)+) => { ($($each),+) };
    (@nest) => { () };
    (@nest $first:tt $($rest:tt)*) => { ($first, $crate::__batch_run!(@nest $($rest)*)) };
}
