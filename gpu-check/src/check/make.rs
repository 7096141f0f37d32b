//! Makes checks of functions, recorded or written by hand.

use super::{Check, Function, Origin, Subject, Tolerance};
use crate::Inputs;
use crate::record::{Operand, escape_signature, record};
use crate::value::{Signature, Value};

/// A formula at both of its number types, as a [`Check`].
#[doc(hidden)]
#[macro_export]
macro_rules! recorded {
    ($name:ident($($parameter:ident),+) $(-> ($($member:ident),+))? = $function:expr, $inputs:expr) => {{
        #[allow(unused_parens, clippy::redundant_closure_call, clippy::double_parens)]
        let check = $crate::Check::record(
            stringify!($name),
            &[$(stringify!($parameter)),+],
            &[$($(stringify!($member)),+)?],
            {
                type T = f32;
                move |($($parameter),+)| ($function)($($parameter),+)
            },
            {
                type T = $crate::Symbol;
                move |($($parameter),+)| ($function)($($parameter),+)
            },
            $inputs,
        );
        check
    }};
}

impl Check {
    /// Checks the function `name` of your own WGSL `source` against a Rust closure.
    ///
    /// `inputs` draws one set of arguments: a tuple, or the value itself for a single parameter. [`Value`]
    /// lists the types. `source` holds no bindings, and may call any function of the library.
    ///
    /// ```
    /// use isoquat_gpu_check::{Check, Tolerance};
    ///
    /// let check = Check::handwritten(
    ///     "mean",
    ///     "fn mean(a: f32, b: f32) -> f32 { return mix(a, b, 0.5); }",
    ///     |i| (i.fraction(), i.fraction()),
    ///     |(a, b)| (a + b) / 2.0,
    ///     Tolerance::new(1e-6, 0.0),
    /// );
    /// assert_eq!(check.name(), "mean");
    /// ```
    pub fn handwritten<A: Value<Word = u32>, R: Value<Word = u32>>(
        name: &str,
        source: &str,
        inputs: impl Fn(&mut Inputs) -> A + Send + Sync + 'static,
        cpu: impl Fn(A) -> R + Send + Sync + 'static,
        tolerance: Tolerance,
    ) -> Self {
        let signature = Signature::new(name, &[], A::shape(), &[], R::shape());
        Self::new(
            name,
            Subject::Function(Function::new(
                signature,
                cpu,
                inputs,
                Origin::Handwritten {
                    source: source.into(),
                    tolerance,
                },
            )),
        )
    }

    #[doc(hidden)]
    pub fn record<A, R, SymbolicA, SymbolicR>(
        name: &str,
        parameters: &[&str],
        members: &[&str],
        cpu: impl Fn(A) -> R + Send + Sync + 'static,
        symbolic: impl Fn(SymbolicA) -> SymbolicR,
        inputs: impl Fn(&mut Inputs) -> A + Send + Sync + 'static,
    ) -> Self
    where
        A: Value<Word = u32>,
        R: Value<Word = u32>,
        SymbolicA: Value<Word = Operand>,
        SymbolicR: Value<Word = Operand>,
    {
        let mut signature = Signature::new(name, parameters, A::shape(), members, R::shape());
        escape_signature(&mut signature);
        Self::new(
            name,
            Subject::Function(Function::new(
                signature,
                cpu,
                inputs,
                Origin::Recorded(record(symbolic)),
            )),
        )
    }

    /// Lets a recorded function call those of `library`.
    #[doc(hidden)]
    pub fn calling(self, library: fn() -> &'static [Check]) -> Self {
        Self {
            callable: library,
            ..self
        }
    }
}
