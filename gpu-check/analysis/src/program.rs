//! A WGSL function, lowered once to something that is quick to run many times.
//!
//! Calls are inlined, and every value is taken apart into scalars. Each scalar has a *register*, which is the index
//! of the one [`Op`] that defines it. So swizzles, constructors, arguments and pointers cost nothing when the program
//! runs, and each operation knows the whole chain of calls that leads to it.
//!
//! - A variable is a row of *slots*: registers that [`Step::Assign`] may write again.
//! - Whatever comes from outside is a [`Field`], which [`Step::Fetch`] reads: a parameter, a member of a buffer, a
//!   texel, a built-in value or a derivative.
//! - Control flow stays structured. `return`, `break`, `continue` and `discard` all leave a labelled [`Step::Scope`].
//! - Most built-ins are spelled out in simpler operations, as WGSL defines their accuracy.

mod c_source;
mod graph;

use std::ops::Range;
use std::sync::Arc;

use crate::rules::Function;
use crate::source::Sources;
use crate::types::{Kind, Type};

pub(crate) use graph::Graph;

pub(crate) type Register = u32;
pub(crate) type Label = u32;
/// Bytes of the joined text of the sources.
pub(crate) type Span = Range<usize>;

/// The constant 0, which also pads the operands of an operation.
pub(crate) const NOTHING: Register = 0;

/// A scalar operation. Arithmetic on integers wraps.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Code {
    /// An entry of [`Program::constants`].
    Constant,
    /// Written by a fetch.
    Input,
    Slot,
    /// What a slot holds now.
    Load,
    /// An entry of a [`Table`], whose number stands in place of a second operand.
    Gather,
    /// An index and a length. It gives some index within that length.
    Index,
    /// A condition, the value if it holds, and the value if not.
    Select,
    /// The first operand, which is undefined if the second is.
    After,
    /// WGSL allows either operand. Plain arithmetic takes the first.
    Either,
    /// The operand, with no promise of accuracy.
    Unbounded,
    Add,
    Subtract,
    Multiply,
    Divide,
    /// For integers only.
    Remainder,
    Negate,
    Abs,
    Sign,
    Min,
    Max,
    Clamp,
    Floor,
    Ceil,
    Trunc,
    Round,
    Fract,
    Call(Function),
    Ldexp,
    Mantissa,
    Exponent,
    Less,
    LessEqual,
    Equal,
    And,
    Or,
    Not,
    BitAnd,
    BitOr,
    BitXor,
    ShiftLeft,
    ShiftRight,
    CountOnes,
    LeadingZeros,
    TrailingZeros,
    ReverseBits,
    /// From this kind.
    Convert(Kind),
    /// From this kind. An `f16` has the low half of the bits.
    Bitcast(Kind),
}

impl Code {
    pub(crate) fn arity(self) -> usize {
        use Code::*;
        match self {
            Constant | Input | Slot => 0,
            Select | Clamp => 3,
            Index
            | After
            | Either
            | Add
            | Subtract
            | Multiply
            | Divide
            | Remainder
            | Min
            | Max
            | Ldexp
            | Less
            | LessEqual
            | Equal
            | And
            | Or
            | BitAnd
            | BitOr
            | BitXor
            | ShiftLeft
            | ShiftRight
            | Call(Function::Pow | Function::Atan2) => 2,
            _ => 1,
        }
    }

    /// Whether its result depends on its operands alone, and not on when it runs.
    pub(crate) fn is_pure(self) -> bool {
        use Code::*;
        !matches!(self, Constant | Input | Slot | Load | Gather)
    }

    pub(crate) fn compares(self) -> bool {
        matches!(self, Code::Less | Code::LessEqual | Code::Equal)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Op {
    pub code: Code,
    /// Of the result.
    pub kind: Kind,
    /// A product that only one sum uses, so that a compiler is likely to fuse them.
    pub fuses: bool,
    pub out: Register,
    pub operands: [Register; 3],
    pub site: u32,
}

impl Op {
    pub(crate) fn used(&self) -> &[Register] {
        &self.operands[..self.code.arity()]
    }
}

/// The registers among which an index chooses: every `stride`th of [`Program::cells`] from `start`.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) struct Table {
    pub start: u32,
    pub stride: u32,
    pub length: u32,
}

#[derive(Clone, Debug)]
pub(crate) enum Step {
    Compute(Vec<Op>),
    Assign {
        slot: Register,
        value: Register,
    },
    /// Assigns to the slot of a table that `index` chooses.
    Scatter {
        table: u32,
        index: Register,
        value: Register,
    },
    /// Reads each number of a field, into the registers from `out` on. `keys` are indices or coordinates.
    Fetch {
        field: u32,
        keys: Vec<Register>,
        out: Register,
    },
    /// A result, or a store that others can see. It covers the numbers of the field from `first` on.
    Output {
        field: u32,
        keys: Vec<Register>,
        first: u32,
        values: Vec<Register>,
        site: u32,
    },
    /// Other invocations may now have changed what this one stored.
    Barrier,
    If {
        condition: Register,
        accept: Vec<Step>,
        reject: Vec<Step>,
        site: u32,
    },
    Scope(Label, Vec<Step>),
    /// Leaves the scope with this label.
    Exit(Label),
    Loop(Box<Loop>),
}

/// A body that repeats until it exits a scope around it.
#[derive(Clone, Debug, Default)]
pub(crate) struct Loop {
    pub body: Vec<Step>,
    pub site: u32,
    /// Every slot that the body may assign to.
    pub assigned: Vec<Register>,
    /// Those that bear on a branch. If they repeat, it never ends. `None` if it may wait for other invocations.
    pub steering: Option<Vec<Register>>,
    /// The sums that advance them.
    pub advances: Vec<Register>,
}

/// Calls `visit` on each step, and then on those inside it.
pub(crate) fn walk<'a>(steps: &'a [Step], visit: &mut impl FnMut(&'a Step)) {
    for step in steps {
        visit(step);
        match step {
            Step::If { accept, reject, .. } => {
                walk(accept, visit);
                walk(reject, visit);
            }
            Step::Scope(_, body) => walk(body, visit),
            Step::Loop(repeated) => walk(&repeated.body, visit),
            _ => {}
        }
    }
}

/// An expression or statement of the source, as one chain of calls reaches it.
#[derive(Clone, Debug)]
pub(crate) struct Site {
    pub span: Span,
    pub frame: u32,
    /// The built-in or operator written there.
    pub name: &'static str,
}

/// One inlined call. The first is the function itself.
#[derive(Clone, Debug)]
pub(crate) struct Frame {
    pub function: Arc<str>,
    /// The site of the call.
    pub caller: Option<u32>,
}

/// Where the numbers of a field come from, or go.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Origin {
    /// Part of a parameter, from this number of the arguments on.
    Argument(usize),
    Result,
    /// Memory, a texture or a value of the pipeline, which never changes.
    Binding,
    /// Memory that this invocation or another may write.
    Volatile,
}

/// Where the range of an input comes from.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Basis {
    /// A comment states it.
    Stated,
    /// The API promises it.
    Promised,
    /// It is a sensible default.
    Assumed,
}

/// The values that one number of an input may have.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(crate) struct Domain {
    pub low: f64,
    pub high: f64,
    /// Where most values lie.
    pub ordinary: [f64; 2],
    pub basis: Basis,
    /// If it is part of a vector of unit length, the first component of that. A `vec4f` can hold two.
    pub unit: Option<usize>,
}

/// A scalar, vector or matrix outside the program.
#[derive(Clone, Debug)]
pub(crate) struct Field {
    /// As the source would write it, with `[]` where a key goes.
    pub name: String,
    pub ty: Type,
    pub kind: Kind,
    pub origin: Origin,
    /// One for each number.
    pub domains: Vec<Domain>,
    /// How many elements it has, if the source says.
    pub elements: Option<u32>,
    /// Whether floats are among its keys.
    pub has_coordinates: bool,
    /// Whether the program stores to it.
    pub is_written: bool,
}

impl Field {
    /// The first component of each vector of unit length in it.
    pub(crate) fn units(&self) -> impl Iterator<Item = usize> {
        (0..4).filter(|&first| self.domains.iter().any(|domain| domain.unit == Some(first)))
    }

    /// One value as WGSL.
    pub(crate) fn show(&self, numbers: &[f64]) -> String {
        self.ty.show(&Vec::from_iter(
            numbers.iter().map(|&number| self.kind.show(number)),
        ))
    }
}

/// One function of a [`Shader`](crate::Shader), with all that it calls, ready to run.
///
/// Its arguments and results are flat lists of numbers, in the order that a constructor would list them. Every
/// value of every WGSL scalar is exact in `f64`, and `true` is 1.
#[derive(Clone, Debug, Default)]
pub struct Program {
    pub(crate) sources: Arc<Sources>,
    pub(crate) parameters: Vec<(String, Type)>,
    pub(crate) result: Option<Type>,
    pub(crate) is_entry_point: bool,
    pub(crate) ops: Vec<Op>,
    pub(crate) constants: Vec<(Register, f64)>,
    pub(crate) tables: Vec<Table>,
    pub(crate) cells: Vec<Register>,
    pub(crate) fields: Vec<Field>,
    /// How many of the first fields are overrides.
    pub(crate) override_fields: usize,
    pub(crate) sites: Vec<Site>,
    pub(crate) frames: Vec<Frame>,
    pub(crate) labels: u32,
    pub(crate) body: Vec<Step>,
}

impl Program {
    /// The name of the function.
    pub fn name(&self) -> &str {
        &self.frames[0].function
    }

    /// The name and type of each parameter.
    pub fn parameters(&self) -> &[(String, Type)] {
        &self.parameters
    }

    /// The type that it returns.
    pub fn result(&self) -> Option<&Type> {
        self.result.as_ref()
    }

    /// Whether another function could call it to turn plain arguments into a result, with no binding or variable.
    pub fn is_pure(&self) -> bool {
        let is_own = |field: &Field| matches!(field.origin, Origin::Argument(_) | Origin::Result);
        // Every override is a field, whether or not this function reads it.
        let read = self
            .fetched_fields()
            .into_iter()
            .map(|field| &self.fields[field as usize]);
        let others = &self.fields[self.override_fields..];
        !self.is_entry_point
            && self.result.is_some()
            && self.parameters.iter().all(|(_, ty)| ty.is_plain())
            && read.chain(others).all(is_own)
    }

    pub(crate) fn op(&self, register: Register) -> &Op {
        &self.ops[register as usize]
    }

    pub(crate) fn site_of(&self, register: Register) -> &Site {
        &self.sites[self.op(register).site as usize]
    }

    /// The register at `index` in a table.
    pub(crate) fn cell(&self, table: u32, index: u32) -> Register {
        let table = self.tables[table as usize];
        self.cells[(table.start + table.stride * index.min(table.length - 1)) as usize]
    }

    pub(crate) fn cells_of(&self, table: u32) -> impl Iterator<Item = Register> {
        (0..self.tables[table as usize].length).map(move |index| self.cell(table, index))
    }

    /// The numbers of the fields that it can read.
    pub(crate) fn fetched_fields(&self) -> Vec<u32> {
        let mut fields = Vec::new();
        walk(&self.body, &mut |step| {
            if let Step::Fetch { field, .. } = step {
                fields.push(*field);
            }
        });
        fields.sort_unstable();
        fields.dedup();
        fields
    }
}
