//! One thing to check: a function with its inputs and its CPU twin, or a whole scene.

use std::fmt;
use std::pin::Pin;

use crate::formula::{Operand, Signature, Tape, Value, record};
use crate::run::Session;
use crate::wgsl::{Callee, Library, write_function};
use crate::{Error, Inputs, Row};

/// A WGSL function, the inputs to try it on, and the rule that judges its results.
///
/// Make one with [`formula!`](crate::formula) or [`Check::handwritten`], or take the library's own from
/// [`catalogue`](crate::catalogue()).
///
/// ```
/// let checks = isoquat_gpu_check::catalogue();
/// let slerp = checks.iter().find(|check| check.name() == "quat_slerp").unwrap();
/// assert!(slerp.wgsl().contains("fn quat_slerp("));
/// ```
pub struct Check {
    pub(crate) name: String,
    /// `None` for a user's check.
    pub(crate) family: Option<&'static str>,
    /// The comment above a recorded function.
    #[cfg_attr(
        not(test),
        expect(dead_code, reason = "a test writes the shipped WGSL")
    )]
    pub(crate) about: String,
    pub(crate) subject: Subject,
}

pub(crate) enum Subject {
    Function(Function),
    /// An image kernel or a render, which brings its own buffers and comparison.
    Scene {
        /// Its entry points. They name the shipped functions that it covers.
        entry: String,
        run: Box<dyn Fn(Session) -> SceneRun + Send + Sync>,
    },
}

pub(crate) type SceneRun<'a> = Pin<Box<dyn Future<Output = Result<Row, Error>> + 'a>>;
type Generate = Box<dyn Fn(&mut Inputs, &mut Vec<u32>) + Send + Sync>;
type Compute = Box<dyn Fn(&[u32], &mut [u32]) + Send + Sync>;

pub(crate) struct Function {
    pub signature: Signature,
    /// Appends the words of one case.
    pub generate: Generate,
    /// Computes any number of cases on the CPU.
    pub compute: Compute,
    pub origin: Origin,
}

impl Function {
    /// The input and output words of one case.
    pub(crate) fn words(&self) -> [usize; 2] {
        [
            self.signature.input_kinds().len(),
            self.signature.output_kinds().len(),
        ]
    }
}

pub(crate) enum Origin {
    Recorded(Tape),
    /// The source is empty for a function that the library ships.
    Handwritten {
        source: String,
        tolerance: Tolerance,
    },
}

/// How far a hand-written function's float results may lie from the CPU's. Integers must always be equal.
///
/// ```
/// use isoquat_gpu_check::Tolerance;
///
/// let loose_near_zero = Tolerance::new(1e-6, 1e-5);
/// assert_ne!(loose_near_zero, Tolerance::EXACT);
/// ```
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tolerance {
    absolute: f64,
    relative: f64,
}

impl Tolerance {
    /// No difference at all.
    pub const EXACT: Self = Self::new(0.0, 0.0);

    /// A difference of up to `absolute + relative * |cpu|` in each number.
    pub const fn new(absolute: f64, relative: f64) -> Self {
        Self { absolute, relative }
    }

    pub(crate) fn at(self, expected: f64) -> f64 {
        self.absolute + self.relative * expected.abs()
    }
}

/// Makes a [`Check`] with derived bounds from a function that is generic over
/// [`Real`](isoquat_math::Real).
///
/// Give the function's name and parameter names, then a closure that draws one set of arguments from
/// [`Inputs`]: a tuple, or the value itself for a single parameter.
///
/// ```
/// use isoquat_gpu_check::formula;
/// use isoquat_math::{Real, Vector3};
///
/// fn bounce<T: Real>(velocity: Vector3<T>, normal: Vector3<T>, grip: T) -> Vector3<T> {
///     velocity.reflect(normal) * grip
/// }
///
/// let check = formula!(bounce(velocity, normal, grip), |i| (i.vec3(), i.direction(), i.fraction()));
/// assert!(check.wgsl().contains("fn bounce(velocity: vec3f, normal: vec3f, grip: f32) -> vec3f"));
/// ```
///
/// After `=` can come a method or closure to record under that name, in which `T` is the number type. After
/// `->` can come names for the parts of a tuple result, which then becomes a WGSL struct.
///
/// ```
/// # use isoquat_gpu_check::formula;
/// # use isoquat_math::Quaternion;
/// let check = formula!(split(q) -> (axis, angle) = Quaternion::<T>::to_axis_angle, |i| i.rotation());
/// assert!(check.wgsl().contains("struct SplitResult"));
/// ```
#[macro_export]
macro_rules! formula {
    ($name:ident($($parameter:ident),+) $(-> ($($member:ident),+))?, $inputs:expr $(,)?) => {
        $crate::formula!($name($($parameter),+) $(-> ($($member),+))? = $name::<T>, $inputs)
    };
    ($name:ident($($parameter:ident),+) $(-> ($($member:ident),+))? = $function:expr, $inputs:expr $(,)?) => {{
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
        Self::function(
            signature,
            cpu,
            inputs,
            Origin::Handwritten {
                source: source.into(),
                tolerance,
            },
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
        let signature = Signature::new(name, parameters, A::shape(), members, R::shape());
        Self::function(signature, cpu, inputs, Origin::Recorded(record(symbolic)))
    }

    fn function<A: Value<Word = u32>, R: Value<Word = u32>>(
        signature: Signature,
        cpu: impl Fn(A) -> R + Send + Sync + 'static,
        inputs: impl Fn(&mut Inputs) -> A + Send + Sync + 'static,
        origin: Origin,
    ) -> Self {
        let generate: Generate =
            Box::new(move |source, words| inputs(source).write(&mut |word| words.push(word)));
        let compute: Compute = Box::new(move |inputs, outputs| {
            for (input, output) in inputs
                .chunks_exact(A::WORDS)
                .zip(outputs.chunks_exact_mut(R::WORDS))
            {
                cpu(A::from_words(input)).to_words(output);
            }
        });
        Self::new(
            &signature.name.clone(),
            Subject::Function(Function {
                signature,
                generate,
                compute,
                origin,
            }),
        )
    }

    pub(crate) fn new(name: &str, subject: Subject) -> Self {
        Self {
            name: name.into(),
            family: None,
            about: String::new(),
            subject,
        }
    }

    /// Renames a recorded function, for a name that is known only at run time.
    pub(crate) fn named(mut self, name: &str) -> Self {
        self.name = name.into();
        if let Subject::Function(function) = &mut self.subject {
            function.signature.rename(name);
        }
        self
    }

    /// Sets the comment above a recorded function.
    pub(crate) fn about(self, about: &str) -> Self {
        Self {
            about: about.into(),
            ..self
        }
    }

    /// The name of its row in a report.
    pub fn name(&self) -> &str {
        &self.name
    }

    /// The group of its row in a report, such as `quat`. It is `user` for your own checks.
    pub fn family(&self) -> &str {
        self.family.unwrap_or("user")
    }

    /// The WGSL under test, after the library functions that it calls.
    pub fn wgsl(&self) -> String {
        self.wgsl_from(Library::shipped())
    }

    pub(crate) fn wgsl_from(&self, library: &Library) -> String {
        let own = match (&self.subject, self.callee()) {
            (Subject::Scene { entry, .. }, _) => entry.clone(),
            _ if self.family.is_some() => return library.prelude_for(&self.name),
            (
                Subject::Function(Function {
                    origin: Origin::Handwritten { source, .. },
                    ..
                }),
                _,
            ) => source.clone(),
            (_, callee) => callee
                .map(|callee| write_function(callee, &super::callees()))
                .unwrap_or_default(),
        };
        library.prelude_for(&own) + &own
    }

    /// Its recording, if it has one.
    pub(crate) fn callee(&self) -> Option<Callee<'_>> {
        match &self.subject {
            Subject::Function(Function {
                signature,
                origin: Origin::Recorded(tape),
                ..
            }) => Some(Callee { signature, tape }),
            _ => None,
        }
    }
}

impl fmt::Debug for Check {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Check")
            .field("name", &self.name)
            .field("family", &self.family())
            .finish_non_exhaustive()
    }
}
