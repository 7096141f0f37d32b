//! The state of lowering one function, and how it starts and ends.

use std::rc::Rc;
use std::sync::Arc;

use naga::valid::GlobalUse;
use naga::{AddressSpace, Binding, Function, GlobalVariable, Handle, StorageAccess, TypeInner};
use rustc_hash::FxHashMap;

use super::builder::Builder;
use super::domains::{self, Scope};
use super::inputs::Role;
use super::places::{Local, Outside};
use super::types::Unmodelled;
use super::{Privates, Shader};
use crate::error::Error;
use crate::limits;
use crate::program::{Frame, Label, Origin, Program, Register, Site, Span};
use crate::types::{Kind, Precision, Type};

/// The numbers of a value, in order.
#[derive(Clone)]
pub(super) struct Value {
    pub ty: Type,
    pub numbers: Rc<[Register]>,
}

/// What an expression stands for.
#[derive(Clone)]
pub(super) enum Item {
    Value(Value),
    Local(Local),
    /// Memory that is not the program's own, or a texture or sampler.
    Outside(Outside),
}

/// One call, or the expressions of the module.
pub(super) struct Call<'a> {
    pub expressions: &'a naga::Arena<naga::Expression>,
    pub items: FxHashMap<Handle<naga::Expression>, Item>,
    pub arguments: Vec<Item>,
    pub locals: Vec<Local>,
    pub function: Option<&'a Function>,
    pub frame: u32,
    pub result: Option<Local>,
    pub end: Label,
    /// What `break` and `continue` leave.
    pub breaks: Vec<Label>,
    pub continues: Vec<Label>,
}

impl<'a> Call<'a> {
    pub(super) fn new(expressions: &'a naga::Arena<naga::Expression>, frame: u32) -> Self {
        let (items, arguments, locals, breaks, continues) = Default::default();
        Self {
            expressions,
            items,
            arguments,
            locals,
            function: None,
            frame,
            result: None,
            end: 0,
            breaks,
            continues,
        }
    }
}

pub(super) struct Lowerer<'a> {
    pub shader: &'a Shader,
    pub b: Builder,
    /// What an `f32` is taken to be.
    pub float: Kind,
    pub globals: FxHashMap<Handle<GlobalVariable>, Result<Item, Error>>,
    pub constants: FxHashMap<Handle<naga::Constant>, Item>,
    pub overrides: Vec<Result<Item, Error>>,
    pub fields: FxHashMap<(String, bool, Role), u32>,
    /// The names of the samplers that have been used.
    pub samplers: Vec<String>,
    /// What `discard` leaves.
    pub invocation: Label,
    pub calls: usize,
    pub nesting: usize,
}

/// naga gives a call of a built-in only the span of its name.
fn with_arguments(text: &str, span: Span) -> Span {
    /// A longer call keeps the span of its name.
    const REACH: usize = 400;
    let Some(after) = text
        .as_bytes()
        .get(span.end..)
        .filter(|after| after.starts_with(b"("))
    else {
        return span;
    };
    let mut depth = 0;
    let closes = |&byte: &u8| {
        depth += i32::from(byte == b'(') - i32::from(byte == b')');
        depth == 0
    };
    span.start
        ..after
            .iter()
            .take(REACH)
            .position(closes)
            .map_or(span.end, |at| span.end + at + 1)
}

pub(super) fn lower(
    shader: &Shader,
    name: &str,
    precision: Precision,
    privates: Privates,
) -> Result<Program, Error> {
    let span = shader.span_of(name)?;
    let module = &shader.module;
    let entry = module
        .entry_points
        .iter()
        .position(|entry| entry.name == name);
    let helper = module
        .functions
        .iter()
        .find(|(_, function)| function.name.as_deref() == Some(name));
    let (function, uses) = match (entry, helper) {
        (Some(entry), _) => (
            &module.entry_points[entry].function,
            shader.info.get_entry_point(entry),
        ),
        (_, Some((handle, function))) => (function, &shader.info[handle]),
        _ => return Err(Error::new(format!("there is no function `{name}`"))),
    };
    let program = Program {
        sources: shader.sources.clone(),
        is_entry_point: entry.is_some(),
        sites: vec![Site {
            span,
            frame: 0,
            name: "",
        }],
        frames: vec![Frame {
            function: name.into(),
            caller: None,
        }],
        ..Program::default()
    };
    let (globals, constants, overrides, fields) = Default::default();
    let is_demoted = precision == Precision::F16 && !shader.uses_f16();
    let float = if is_demoted { Kind::F16 } else { Kind::F32 };
    let mut lowerer = Lowerer {
        shader,
        b: Builder::new(program),
        float,
        globals,
        constants,
        overrides,
        fields,
        samplers: Vec::new(),
        invocation: 0,
        calls: 0,
        nesting: 0,
    };

    for (_, each) in module.overrides.iter() {
        let item = lowerer.pipeline_constant(each);
        lowerer.overrides.push(item);
    }
    lowerer.b.program.override_fields = lowerer.b.program.fields.len();
    let privates = if entry.is_some() {
        Privates::Initial
    } else {
        privates
    };
    for (handle, _) in module
        .global_variables
        .iter()
        .filter(|(handle, _)| !uses[*handle].is_empty())
    {
        let item = lowerer.global(handle, privates);
        lowerer.globals.insert(handle, item);
    }
    // An override in the size of a workgroup leaves only the limit of the API.
    let fixed_size = entry
        .map(|entry| &module.entry_points[entry])
        .filter(|entry| entry.workgroup_size_overrides.is_none());
    lowerer.root(
        function,
        fixed_size.map_or([1024, 1024, 64], |entry| {
            entry.workgroup_size.map(|size| size.max(1))
        }),
    )?;
    Ok(lowerer.b.finish())
}

impl<'a> Lowerer<'a> {
    fn root(&mut self, function: &'a Function, workgroup: [u32; 3]) -> Result<(), Error> {
        self.b.site = 0;
        let (mut arguments, mut offset) = (Vec::new(), 0);
        for parameter in &function.arguments {
            let name = parameter.name.clone().unwrap_or_default();
            let (ty, inner) = (
                self.ty(parameter.ty)?,
                &self.shader.module.types[parameter.ty].inner,
            );
            arguments.push(match *inner {
                TypeInner::Pointer { base, .. } => {
                    Item::Outside(self.outside(&name, base, Origin::Volatile, true)?)
                }
                _ if ty == Type::Opaque => {
                    Item::Outside(self.outside(&name, parameter.ty, Origin::Binding, true)?)
                }
                _ => {
                    let ty = self.value_type(parameter.ty)?;
                    let roles = |bindings: &mut dyn Iterator<Item = &Option<Binding>>| {
                        let role = |binding: &Option<Binding>| match binding {
                            Some(Binding::BuiltIn(built_in)) => Role::BuiltIn(*built_in, workgroup),
                            _ => Role::Plain,
                        };
                        bindings.map(role).collect::<Vec<_>>()
                    };
                    let roles = match inner {
                        TypeInner::Struct { members, .. } => {
                            roles(&mut members.iter().map(|member| &member.binding))
                        }
                        _ => roles(&mut [&parameter.binding].into_iter()),
                    };
                    let numbers = self.argument(&name, &ty, &roles, &mut offset);
                    Item::Value(Value {
                        ty,
                        numbers: numbers.into(),
                    })
                }
            });
            self.b.program.parameters.push((name, ty));
        }
        self.b.program.result = function
            .result
            .as_ref()
            .map(|result| self.value_type(result.ty))
            .transpose()?;

        let (invocation, nest) = self.b.begin_scope();
        self.invocation = invocation;
        if let Some(result) = self
            .inline(function, arguments, 0)?
            .filter(|_| !self.b.is_unreachable)
        {
            self.b.site = 0;
            let place = Outside::new("", result.ty.clone(), Origin::Result);
            self.store_outside(&place, &result.numbers)?;
        }
        self.b.end_scope(nest);
        Ok(())
    }

    /// Gives each scalar, vector and matrix of a parameter a field of its own. `roles` has one for each member.
    fn argument(
        &mut self,
        name: &str,
        ty: &Type,
        roles: &[Role],
        offset: &mut usize,
    ) -> Vec<Register> {
        if ty.kind().is_some() {
            let place = Outside {
                is_parameter: true,
                role: roles[0],
                ..Outside::new(name, ty.clone(), Origin::Argument(*offset))
            };
            *offset += ty.count();
            return self.read_field(&place, ty);
        }
        let part = |index: usize| {
            let selector = match ty {
                Type::Struct(_, members) => format!(".{}", members[index].0),
                _ => format!("[{index}]"),
            };
            let role = roles.get(index).unwrap_or(&roles[0]);
            self.argument(
                &format!("{name}{selector}"),
                &ty.part(index),
                &[*role],
                offset,
            )
        };
        (0..ty.length().unwrap_or(0)).flat_map(part).collect()
    }

    /// An override keeps its default, unless a comment says what else it may be.
    fn pipeline_constant(&mut self, declared: &naga::Override) -> Result<Item, Error> {
        let name = declared.name.as_deref().unwrap_or_default();
        let scope = Scope {
            function: self.b.program.name(),
            is_parameter: false,
        };
        match declared.init {
            Some(init) if domains::about(&self.shader.statements, name, scope).is_empty() => {
                self.module_expression(init)
            }
            _ => {
                let place = self.outside(name, declared.ty, Origin::Binding, false)?;
                self.load(&Item::Outside(place)).map(Item::Value)
            }
        }
    }

    fn global(
        &mut self,
        handle: Handle<GlobalVariable>,
        privates: Privates,
    ) -> Result<Item, Error> {
        let Shader { module, info, .. } = self.shader;
        let global = &module.global_variables[handle];
        self.at(0, module.global_variables.get_span(handle), "");
        let is_written = || {
            module
                .functions
                .iter()
                .any(|(each, _)| info[each][handle].contains(GlobalUse::WRITE))
                || (0..module.entry_points.len())
                    .any(|entry| info.get_entry_point(entry)[handle].contains(GlobalUse::WRITE))
        };
        let origin = match global.space {
            AddressSpace::Private
                if privates == Privates::Initial || (global.init.is_some() && !is_written()) =>
            {
                let local = self.declare(global.ty)?;
                let init = global
                    .init
                    .map(|init| self.module_expression(init))
                    .transpose()?;
                self.initialise(&local, init)?;
                return Ok(Item::Local(local));
            }
            AddressSpace::Uniform | AddressSpace::Handle | AddressSpace::Immediate => {
                Origin::Binding
            }
            AddressSpace::Storage { access } if !access.contains(StorageAccess::STORE) => {
                Origin::Binding
            }
            _ => Origin::Volatile,
        };
        self.outside(
            global.name.as_deref().unwrap_or_default(),
            global.ty,
            origin,
            false,
        )
        .map(Item::Outside)
    }

    pub(super) fn module_expression(
        &mut self,
        handle: Handle<naga::Expression>,
    ) -> Result<Item, Error> {
        let site = self.b.site;
        let item = self.item(
            &mut Call::new(&self.shader.module.global_expressions, 0),
            handle,
        );
        self.b.site = site;
        item
    }

    /// Writes out a call here, and returns its result.
    pub(super) fn inline(
        &mut self,
        function: &'a Function,
        arguments: Vec<Item>,
        frame: u32,
    ) -> Result<Option<Value>, Error> {
        let mut call = Call {
            arguments,
            function: Some(function),
            ..Call::new(&function.expressions, frame)
        };
        call.result = function
            .result
            .as_ref()
            .map(|result| self.declare(result.ty))
            .transpose()?;
        for (handle, variable) in function.local_variables.iter() {
            self.at(frame, function.local_variables.get_span(handle), "");
            let local = self.declare(variable.ty)?;
            if variable.name.is_none() {
                self.b.temporaries.extend(self.b.program.cells.last());
            }
            let init = variable
                .init
                .map(|init| self.item(&mut call, init))
                .transpose()?;
            self.initialise(&local, init)?;
            call.locals.push(local);
        }
        let (end, nest) = self.b.begin_scope();
        call.end = end;
        self.block(&mut call, &function.body, true)?;
        self.b.end_scope(nest);
        call.result
            .map(|result| self.load(&Item::Local(result)))
            .transpose()
    }

    /// Begins a new frame for a call from the current site.
    pub(super) fn frame(&mut self, function: &Function) -> u32 {
        let function = Arc::from(function.name.as_deref().unwrap_or_default());
        self.b.program.frames.push(Frame {
            function,
            caller: Some(self.b.site),
        });
        self.b.program.frames.len() as u32 - 1
    }

    /// Makes this the site of whatever is emitted next.
    pub(super) fn at(&mut self, frame: u32, span: naga::Span, name: &'static str) -> u32 {
        let span = span.to_range().map_or_else(
            || self.span(),
            |span| with_arguments(&self.shader.sources.text, span),
        );
        self.b.program.sites.push(Site { span, frame, name });
        self.b.size += 1;
        self.b.site = self.b.program.sites.len() as u32 - 1;
        self.b.site
    }

    pub(super) fn span(&self) -> Span {
        self.b.program.sites[self.b.site as usize].span.clone()
    }

    pub(super) fn error(&self, message: String) -> Error {
        Error::new(message).at(self.shader.sources.place(&self.span()))
    }

    pub(super) fn unmodelled(&self, what: Unmodelled) -> Error {
        self.error(format!(
            "`{}` uses {what}, which cannot be modelled",
            self.b.program.name()
        ))
    }

    pub(super) fn within_limits(&self) -> Result<(), Error> {
        let passed = match () {
            () if self.b.size > limits::OPERATIONS => format!(
                "has over {} operations, with its calls written out",
                limits::OPERATIONS
            ),
            () if self.calls > limits::CALL_DEPTH => {
                format!("makes calls over {} deep", limits::CALL_DEPTH)
            }
            () if self.nesting > limits::NESTING => {
                format!("has blocks over {} deep", limits::NESTING)
            }
            () => return Ok(()),
        };
        Err(self.error(format!(
            "`{}` {passed}, which is the limit",
            self.b.program.name()
        )))
    }

    pub(super) fn ty(&self, handle: Handle<naga::Type>) -> Result<Type, Error> {
        self.shader
            .types
            .get(handle, self.float)
            .map_err(|what| self.unmodelled(what))
    }

    /// A type that is small enough for each of its numbers to have a register.
    pub(super) fn value_type(&self, handle: Handle<naga::Type>) -> Result<Type, Error> {
        let (ty, module) = (self.ty(handle)?, &self.shader.module);
        if module.types[handle].inner.size(module.to_ctx()) > limits::VALUE_BYTES {
            let error = self.error(format!(
                "this value is larger than the limit of {} KiB",
                limits::VALUE_BYTES >> 10
            ));
            return Err(
                error.note("buffers and workgroup memory have no limit, if they are read in parts")
            );
        }
        Ok(ty)
    }
}
