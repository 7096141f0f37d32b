//! Reads WGSL, and lowers its functions to programs.

mod builder;
mod built_ins;
mod comments;
mod dialects;
mod domains;
mod expressions;
mod files;
mod guards;
mod inputs;
#[cfg(feature = "wesl")]
mod linking;
mod lower;
mod places;
mod prune;
mod statements;
mod types;

use std::sync::Arc;

use naga::valid::{Capabilities, ModuleInfo, ValidationFlags, Validator};

use crate::error::Error;
use crate::program::{Program, Span};
use crate::source::{Place, Sources};
use crate::threads::with_room;
use crate::types::Precision;
use comments::{Comments, Owner};
use domains::Statement;
pub use files::{File, Imports};
use types::Types;

/// A valid WGSL module, with the domains that its comments state.
///
/// ```
/// use isoquat_wgsl_check::{Arithmetic, Precision, Shader};
///
/// let shader = Shader::parse("half.wgsl", "fn half(v: vec2f) -> vec2f { return v * 0.5; }")?;
/// let program = shader.program("half", Precision::F32)?;
/// let mut evaluator = program.evaluator(Arithmetic::Ieee);
/// assert_eq!(evaluator.run(&[1.0, 3.0], &mut ())?.numbers, [0.5, 1.5]);
/// # Ok::<(), isoquat_wgsl_check::Error>(())
/// ```
pub struct Shader {
    pub(crate) sources: Arc<Sources>,
    module: naga::Module,
    info: ModuleInfo,
    types: Types,
    statements: Vec<Statement>,
    /// The lines whose findings are accepted, each with the reason.
    pub(crate) allowed: Vec<(Place, String)>,
    /// What linking had to make up.
    pub(crate) assumptions: Vec<String>,
    /// The file whose functions any other may import, and so pass anything.
    exports: Option<String>,
    /// The length of the code, in typical lines.
    pub(crate) lines: usize,
    /// Every function, in the order of the text.
    declared: Vec<(String, Span)>,
}

/// What a function that is not an entry point finds in `var<private>` when it starts.
#[derive(Clone, Copy, PartialEq, Eq)]
pub(crate) enum Privates {
    Initial,
    /// Whatever its callers left there.
    Inputs,
}

impl Shader {
    /// Reads one text. `name` is used in messages.
    pub fn parse(name: &str, text: &str) -> Result<Self, Error> {
        Self::from_files(&[File::new(name, text)])
    }

    /// Reads several files as one module. Each keeps its own line numbers.
    pub fn from_files(files: &[File]) -> Result<Self, Error> {
        Self::read(files, &Imports::default())
    }

    pub(crate) fn read(files: &[File], imports: &Imports) -> Result<Self, Error> {
        let shader = with_room(|| files::combine(files, imports, Self::from_sources))?;
        let exports = files
            .iter()
            .find(|file| file.is_wesl() && shader.module.entry_points.is_empty());
        Ok(Self {
            exports: exports.map(|file| file.name.clone()),
            ..shader
        })
    }

    fn from_sources(sources: Sources) -> Result<Self, Error> {
        guards::refuse_vast_types(&sources)?;
        let allowed = comments::allowed(&sources)?;
        let Comments {
            domains,
            lines,
            functions,
        } = comments::scan(&sources)?;
        let placed =
            |error: Error, span: Option<naga::Span>| match span.and_then(naga::Span::to_range) {
                Some(span) => error.at(sources.place(&span)),
                None => error,
            };
        let module = naga::front::wgsl::parse_str(&sources.text).map_err(|error| {
            let labels = error.labels().map(|(_, label)| label).chain(error.notes());
            let labels =
                labels.filter(|label| !label.is_empty() && !error.message().contains(label));
            let first = error.labels().next().map(|(span, _)| span);
            labels.fold(placed(Error::new(error.message()), first), Error::note)
        })?;
        // The layout of memory, and whether control flow is uniform, change no arithmetic.
        let mut flags = ValidationFlags::all()
            - ValidationFlags::CONTROL_FLOW_UNIFORMITY
            - ValidationFlags::STRUCT_LAYOUTS;
        // Constants that were made up may give two bindings one number.
        flags.set(ValidationFlags::BINDINGS, !sources.is_rewritten());
        let info = Validator::new(flags, Capabilities::all())
            .validate(&module)
            .map_err(|error| {
                let first: &dyn std::error::Error = error.as_inner();
                let causes = std::iter::successors(first.source(), |cause| cause.source());
                let narrowest = error
                    .spans()
                    .map(|(span, _)| *span)
                    .filter(naga::Span::is_defined)
                    .last();
                causes.fold(
                    placed(Error::new(first.to_string()), narrowest),
                    |error, cause| error.note(cause.to_string()),
                )
            })?;
        let types = Types::new(&module);
        Ok(Self {
            statements: domains::parse_all(&domains, &module, &types, &sources)?,
            sources: sources.into(),
            module,
            info,
            types,
            allowed,
            assumptions: Vec::new(),
            exports: None,
            lines,
            declared: functions,
        })
    }

    /// The names of its functions and entry points, in the order of the text.
    pub fn functions(&self) -> impl Iterator<Item = &str> {
        self.declared.iter().map(|(name, _)| name.as_str())
    }

    /// The text that was read, with all its files joined.
    pub fn text(&self) -> &str {
        &self.sources.text
    }

    /// Lowers a function or an entry point, with all that it calls.
    ///
    /// It fails, with the line, on what cannot be modelled: ray queries, cooperative matrices, and scalars that WGSL
    /// itself lacks.
    pub fn program(&self, function: &str, precision: Precision) -> Result<Program, Error> {
        with_room(|| self.lower(function, precision, Privates::Initial))
    }

    pub(crate) fn lower(
        &self,
        function: &str,
        precision: Precision,
        privates: Privates,
    ) -> Result<Program, Error> {
        let mut program = lower::lower(self, function, precision, privates)?;
        prune::prune(&mut program);
        Ok(program)
    }

    pub(crate) fn uses_f16(&self) -> bool {
        let is_half = |literal: &naga::Expression| match literal {
            naga::Expression::Literal(literal) => literal.scalar() == naga::Scalar::F16,
            naga::Expression::As { target, .. } => *target == naga::Scalar::F16,
            _ => false,
        };
        self.module
            .types
            .iter()
            .any(|(_, ty)| ty.inner.scalar() == Some(naga::Scalar::F16))
            || self
                .all_functions()
                .any(|function| function.expressions.iter().any(|(_, each)| is_half(each)))
    }

    fn all_functions(&self) -> impl Iterator<Item = &naga::Function> {
        let helpers = self.module.functions.iter().map(|(_, function)| function);
        helpers.chain(self.module.entry_points.iter().map(|entry| &entry.function))
    }

    /// The functions that a check starts from: those that nothing calls, those with a stated domain, and all those of a
    /// WESL module that has no entry point.
    pub(crate) fn roots(&self) -> Vec<&str> {
        let mut helpers = rustc_hash::FxHashSet::default();
        for function in self.all_functions() {
            statements::calls(&function.body, &mut |callee| {
                helpers.extend(self.module.functions[callee].name.as_deref());
            });
        }
        for statement in &self.statements {
            if let Owner::Function(name) = &statement.owner {
                helpers.remove(name.as_str());
            }
        }
        let is_exported = |span| {
            self.exports
                .as_ref()
                .is_some_and(|file| *file == self.sources.place(span).file)
        };
        let roots = self
            .declared
            .iter()
            .filter(|(name, span)| !helpers.contains(name.as_str()) || is_exported(span));
        roots.map(|(name, _)| name.as_str()).collect()
    }

    /// The span of the name of a function.
    pub(crate) fn span_of(&self, function: &str) -> Result<Span, Error> {
        let found = self.declared.iter().find(|(name, _)| name == function);
        found.map(|(_, span)| span.clone()).ok_or_else(|| {
            let names: Vec<_> = self.functions().take(20).collect();
            let more = if self.declared.len() > names.len() {
                ", …"
            } else {
                ""
            };
            let error = Error::new(format!("there is no function `{function}`"));
            error.note(format!("the functions are: {}{more}", names.join(", ")))
        })
    }
}

impl std::fmt::Debug for Shader {
    fn fmt(&self, f: &mut std::fmt::Formatter) -> std::fmt::Result {
        f.debug_list().entries(self.functions()).finish()
    }
}
