//! Records a generic formula as a list of operations, and prints that as WGSL.

mod body;
mod calls;
mod expression;
mod lower;
mod symbol;
mod tape;

pub(crate) use calls::Callee;
pub(crate) use lower::write_function;
pub use symbol::Symbol;
pub(crate) use symbol::record;
pub(crate) use tape::{Op, Operand, Tape};
