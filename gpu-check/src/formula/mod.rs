//! Records a generic formula as a list of operations, and describes the values that it takes.

mod shape;
mod symbol;
mod tape;
mod value;

pub use shape::Shape;
pub(crate) use shape::{Kind, Signature};
pub use symbol::Symbol;
pub(crate) use symbol::record;
pub(crate) use tape::{Op, Operand, Step, Tape};
pub use value::Value;
