//! Records a generic formula as a list of operations, and prints that as WGSL.

mod body;
mod builtin;
mod calls;
mod expression;
mod layout;
mod lower;
mod names;
mod scope;
mod simplify;
mod symbol;
mod tape;
mod vectors;

pub(crate) use calls::Callee;
pub(crate) use lower::write_function;
pub(crate) use names::escape_signature;
pub use symbol::Symbol;
pub(crate) use symbol::record;
pub(crate) use tape::{Operand, Tape};
