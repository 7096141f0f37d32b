//! Preconditions, and the operator boilerplate that the types share.

/// In a debug build on `f32` or `f64`, panics if the mask `$broken` holds.
///
/// The mask states the fault, not the rule, so that NaN passes and reaches the result.
macro_rules! forbid {
    ($broken:expr, $function:expr, $rule:literal) => {
        if cfg!(debug_assertions)
            && T::CHECKS_PRECONDITIONS
            && $crate::Mask::known($broken) != Some(false)
        {
            panic!(concat!($function, ": ", $rule));
        }
    };
}

/// In a debug build, panics if any of the vectors or quaternions is not unit length.
macro_rules! require_unit {
    ($function:expr, $($value:expr),+) => {$(
        if cfg!(debug_assertions)
            && T::CHECKS_PRECONDITIONS
            && $crate::Mask::known(($value.length_squared() - T::ONE).abs().cmpgt(T::from_f32(2e-4)))
                != Some(false)
        {
            panic!(concat!($function, ": `", stringify!($value), "` must be unit length; see `normalize`"));
        }
    )+};
}

/// A binary operator, for values and for references. It is generic over `T: Real`, unless other
/// parameters come first, in brackets.
macro_rules! operator {
    ($trait:ident::$($rest:tt)+) => {
        operator!([T: $crate::Real] $trait::$($rest)+);
    };
    ([$($generics:tt)*] $trait:ident::$method:ident,
     |$a:ident: $left:ty, $b:ident: $right:ty| -> $output:ty $body:block) => {
        impl<$($generics)*> core::ops::$trait<$right> for $left {
            type Output = $output;
            #[inline(always)]
            #[allow(unused_braces, reason = "rustfmt wraps a long body in braces")]
            fn $method(self, $b: $right) -> $output {
                let $a = self;
                $body
            }
        }
        operator!(@forward [$($generics)*] $trait::$method, $left, $right, $output, [] [&] |a, b| (a, *b));
        operator!(@forward [$($generics)*] $trait::$method, $left, $right, $output, [&] [] |a, b| (*a, b));
        operator!(@forward [$($generics)*] $trait::$method, $left, $right, $output, [&] [&] |a, b| (*a, *b));
    };
    ([$($generics:tt)*] $trait:ident::$method:ident, $assign:ident::$assign_method:ident,
     |$a:ident: $left:ty, $b:ident: $right:ty| $body:expr) => {
        operator!([$($generics)*] $trait::$method, |$a: $left, $b: $right| -> $left { $body });
        impl<$($generics)*> core::ops::$assign<$right> for $left {
            #[inline(always)]
            fn $assign_method(&mut self, rhs: $right) {
                *self = <Self as core::ops::$trait<$right>>::$method(*self, rhs);
            }
        }
        impl<$($generics)*> core::ops::$assign<&$right> for $left {
            #[inline(always)]
            fn $assign_method(&mut self, rhs: &$right) {
                *self = <Self as core::ops::$trait<$right>>::$method(*self, *rhs);
            }
        }
    };
    (@forward [$($generics:tt)*] $trait:ident::$method:ident, $left:ty, $right:ty, $output:ty,
     [$($left_borrow:tt)?] [$($right_borrow:tt)?] |$a:ident, $b:ident| ($first:expr, $second:expr)) => {
        impl<$($generics)*> core::ops::$trait<$($right_borrow)? $right> for $($left_borrow)? $left {
            type Output = $output;
            #[inline(always)]
            fn $method(self, $b: $($right_borrow)? $right) -> $output {
                let $a = self;
                <$left as core::ops::$trait<$right>>::$method($first, $second)
            }
        }
    };
}

/// `Neg` or `Not`, for a value and for a reference.
macro_rules! unary_operator {
    ([$($generics:tt)*] $trait:ident::$method:ident, |$a:ident: $type:ty| $body:expr) => {
        impl<$($generics)*> core::ops::$trait for $type {
            type Output = Self;
            #[inline(always)]
            fn $method(self) -> Self {
                let $a = self;
                $body
            }
        }
        impl<$($generics)*> core::ops::$trait for &$type {
            type Output = $type;
            #[inline(always)]
            fn $method(self) -> $type {
                core::ops::$trait::$method(*self)
            }
        }
    };
}

/// `Sum` or `Product`, over values and over references, from left to right.
macro_rules! fold {
    ($trait:ident::$method:ident for $name:ident, $($rest:tt)+) => {
        fold!([T: $crate::Real] $trait::$method for $name<T>, $($rest)+);
    };
    ([$($generics:tt)*] $trait:ident::$method:ident for $type:ty, $start:expr, $op:tt) => {
        impl<$($generics)*> core::iter::$trait for $type {
            #[inline]
            fn $method<I: Iterator<Item = Self>>(items: I) -> Self {
                items.fold($start, |total, item| total $op item)
            }
        }
        impl<'a, $($generics)*> core::iter::$trait<&'a Self> for $type {
            #[inline]
            fn $method<I: Iterator<Item = &'a Self>>(items: I) -> Self {
                items.copied().$method()
            }
        }
    };
}

/// glam's short constructor functions, such as `vec3`.
macro_rules! shorthands {
    ($constructor:ident $arguments:tt: $($function:ident -> $output:ident of $part:ty),+) => {
        $(shorthands!(@one $function $arguments $part, $output::$constructor);)+
    };
    (@one $function:ident($($argument:ident),+) $part:ty, $output:ident::$constructor:ident) => {
        #[doc = concat!("Short for [`", stringify!($output), "::", stringify!($constructor), "`].")]
        #[inline(always)]
        pub const fn $function($($argument: $part),+) -> $output {
            $output::$constructor($($argument),+)
        }
    };
}

/// `Select`, for a struct whose fields all implement it.
macro_rules! select_fields {
    ($name:ident { $($field:ident),+ }) => {
        impl<T: $crate::Real> $crate::Select<T> for $name<T> {
            #[inline(always)]
            fn select_parts(mask: T::Mask, if_true: Self, if_false: Self) -> Self {
                Self {
                    $($field: $crate::Select::<T>::select_parts(mask, if_true.$field, if_false.$field)),+
                }
            }
        }
    };
}

/// `Display` as a bracketed list. Width and precision apply to each number.
macro_rules! display_fields {
    ($name:ident { $first:ident $(, $field:ident)* }) => {
        impl<T: core::fmt::Display> core::fmt::Display for $name<T> {
            fn fmt(&self, f: &mut core::fmt::Formatter<'_>) -> core::fmt::Result {
                f.write_str("[")?;
                core::fmt::Display::fmt(&self.$first, f)?;
                $(
                    f.write_str(", ")?;
                    core::fmt::Display::fmt(&self.$field, f)?;
                )*
                f.write_str("]")
            }
        }
    };
}

/// Joins the expressions with an operator, from left to right.
macro_rules! join {
    ($op:tt; $first:expr $(, $rest:expr)*) => { $first $($op $rest)* };
}

/// The conversions between the `f32` and `f64` forms of a type, under glam's names.
macro_rules! precision_casts {
    ($name:ident, $widen:ident, $narrow:ident, |$value:ident| { $($field:ident: $wide:expr, $thin:expr;)+ }) => {
        impl $name<f32> {
            /// The same value in `f64`.
            #[inline]
            pub const fn $widen(self) -> $name<f64> {
                let $value = self;
                $name { $($field: $wide),+ }
            }
        }
        impl $name<f64> {
            /// The nearest value in `f32`.
            #[inline]
            pub const fn $narrow(self) -> $name<f32> {
                let $value = self;
                $name { $($field: $thin),+ }
            }
        }
        impl From<$name<f32>> for $name<f64> {
            #[inline]
            fn from(value: $name<f32>) -> Self {
                value.$widen()
            }
        }
    };
    ($name:ident, $widen:ident, $narrow:ident, numbers $($field:ident),+) => {
        precision_casts!($name, $widen, $narrow, |v| { $($field: v.$field as f64, v.$field as f32;)+ });
    };
}
