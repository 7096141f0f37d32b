//! What is refused, so that no input can hang the analysis or exhaust memory.

/// Bytes of all the files of one shader.
pub(crate) const SOURCE_BYTES: usize = 4 << 20;
/// Operators in one expression, or `else` branches in one declaration. naga recurses on each.
pub(crate) const CHAIN: usize = 4096;
/// Types inside types.
pub(crate) const TYPE_DEPTH: usize = 255;
/// Members of one struct, with those of the structs inside it.
pub(crate) const MEMBERS: usize = 1 << 16;
/// Bytes of one variable or value. Buffers and workgroup memory have no limit.
pub(crate) const VALUE_BYTES: u32 = 1 << 18;
/// Calls inside calls.
pub(crate) const CALL_DEPTH: usize = 64;
/// Blocks inside blocks, through calls too.
pub(crate) const NESTING: usize = 1024;
/// Scalar operations in one function, with its calls written out.
pub(crate) const OPERATIONS: usize = 2_000_000;
/// The same, over all the functions that a check starts from.
pub(crate) const ALL_OPERATIONS: usize = 20_000_000;
/// Scalar operations in one run.
pub(crate) const STEPS: u64 = 20_000_000;
