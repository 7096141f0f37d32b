//! One thing to check: a function with its inputs and its CPU twin, or a whole scene.

mod function;
mod make;
mod session;
mod text;
mod tolerance;

use std::fmt;
use std::pin::Pin;
use std::sync::Arc;

use isoquat_wgsl_check::{Precision, Program, Shader};

pub(crate) use function::{Function, Origin};
pub(crate) use session::Session;
pub(crate) use text::signature_of;
pub use tolerance::Tolerance;

use crate::library::Library;
use crate::record::{Callee, write_function};
use crate::{Error, Row};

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
    /// The comment above a recorded function: what follows `//` on each line.
    pub(crate) about: String,
    pub(crate) subject: Subject,
    /// The checks whose functions a user's recorded function may call.
    callable: fn() -> &'static [Check],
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

impl Check {
    pub(crate) fn new(name: &str, subject: Subject) -> Self {
        Self {
            name: name.into(),
            family: None,
            about: String::new(),
            subject,
            callable: || &[],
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

    pub(crate) fn in_family(self, family: &'static str) -> Self {
        Self {
            family: Some(family),
            ..self
        }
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
            (
                Subject::Function(Function {
                    origin: Origin::Text { source, .. },
                    ..
                }),
                _,
            ) => return source.clone(),
            _ if self.family.is_some() => return library.extract(&[&self.name]),
            (
                Subject::Function(Function {
                    origin: Origin::Handwritten { source, .. },
                    ..
                }),
                _,
            ) => source.clone(),
            (_, callee) => callee
                .map(|callee| write_function(callee, &self.about, &callees((self.callable)())))
                .unwrap_or_default(),
        };
        library.link(&own)
    }

    /// Its function as the shipped text has it, whatever is injected. `None` if it has a stated tolerance.
    pub(crate) fn program(&self) -> Result<Option<Arc<Program>>, Error> {
        let Subject::Function(function) = &self.subject else {
            return Ok(None);
        };
        let text = match (&function.origin, self.family.is_some()) {
            (Origin::Text { program, .. }, _) => return Ok(Some(program.clone())),
            (Origin::Handwritten { .. }, false) => return Ok(None),
            (_, true) => self.wgsl(),
            (_, false) => with_far_angles_open(&self.wgsl(), &function.signature.name),
        };
        let program =
            Shader::parse(&self.name, &text)?.program(&function.signature.name, Precision::F32)?;
        Ok(Some(program.into()))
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

/// The recorded functions among `checks`.
pub(crate) fn callees(checks: &[Check]) -> Vec<Callee<'_>> {
    checks.iter().filter_map(Check::callee).collect()
}

impl fmt::Debug for Check {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.debug_struct("Check")
            .field("name", &self.name)
            .field("family", &self.family())
            .finish_non_exhaustive()
    }
}

/// A user's formula may take the sine of any angle, which only a CPU reduces. Beyond the library's range this text calls
/// a built-in, which has no bound there. A formula's `name` may hide one of the two.
fn with_far_angles_open(text: &str, name: &str) -> String {
    const SINE: &str = "fn real_sin_cos(angle: f32) -> vec2f {";
    let wave = if name == "sin" { "cos" } else { "sin" };
    let far = format!("if abs(angle) > 8192.0 {{ return vec2f({wave}(angle)); }}");
    text.replace(SINE, &format!("{SINE} {far}"))
}
