//! WGSL text: writing it from a recording, and taking it apart again.

mod body;
mod calls;
mod expression;
mod lower;
mod source;

pub(crate) use calls::Callee;
pub(crate) use lower::write_function;
#[cfg(test)]
pub(crate) use source::Declaration;
pub(crate) use source::{Library, tokens};
