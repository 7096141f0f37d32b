//! A formula as straight-line code.

use isoquat_math::Real;

/// One operation of [`Real`] or of its mask.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub(crate) enum Op {
    Add,
    Sub,
    Mul,
    Div,
    Neg,
    Abs,
    Sqrt,
    Min,
    Max,
    Floor,
    Round,
    Exp2,
    Log2,
    Less,
    LessEqual,
    Equal,
    And,
    Or,
    Not,
    /// Mask, value if true, value if false.
    Select,
}

impl Op {
    pub(crate) fn arity(self) -> usize {
        use Op::*;
        match self {
            Neg | Abs | Sqrt | Floor | Round | Exp2 | Log2 | Not => 1,
            Select => 3,
            _ => 2,
        }
    }

    pub(crate) fn gives_mask(self) -> bool {
        use Op::*;
        matches!(self, Less | LessEqual | Equal | And | Or | Not)
    }

    /// What the CPU computes. Masks are 0 or 1.
    pub(crate) fn apply(self, [a, b, c]: [f32; 3]) -> f32 {
        match self {
            Op::Add => a + b,
            Op::Sub => a - b,
            Op::Mul | Op::And => a * b,
            Op::Div => a / b,
            Op::Neg => -a,
            Op::Abs => a.abs(),
            Op::Sqrt => a.sqrt(),
            Op::Min => Real::min(a, b),
            Op::Max | Op::Or => Real::max(a, b),
            Op::Floor => a.floor(),
            Op::Round => a.round_small(),
            Op::Exp2 => Real::exp2(a),
            Op::Log2 => Real::log2(a),
            Op::Less => f32::from(a < b),
            Op::LessEqual => f32::from(a <= b),
            Op::Equal => f32::from(a == b),
            Op::Not => 1.0 - a,
            Op::Select => f32::select(a != 0.0, b, c),
        }
    }
}

/// Where a number comes from. It is public only because [`crate::Value`] names it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
pub enum Operand {
    /// The bits of an `f32`.
    Constant(u32),
    /// A number of the arguments, counted through all of them.
    Input(usize),
    /// The result of an earlier step.
    Step(usize),
}

impl Operand {
    pub(crate) const ZERO: Self = Self::constant(0.0);

    pub(crate) const fn constant(value: f32) -> Self {
        Self::Constant(value.to_bits())
    }

    pub(crate) fn as_constant(self) -> Option<f32> {
        match self {
            Self::Constant(bits) => Some(f32::from_bits(bits)),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Step {
    pub op: Op,
    /// Padded with zeros beyond the operation's arity.
    pub operands: [Operand; 3],
}

impl Step {
    pub(crate) fn used_operands(&self) -> &[Operand] {
        &self.operands[..self.op.arity()]
    }
}

/// What a formula said about itself.
#[derive(Clone, Debug, PartialEq)]
pub(crate) enum Note {
    /// The steps of this shipped function follow, or those of this variant of a group of them.
    Call(&'static str, Option<u8>),
    /// The Rust name of a number, a mask or a vector.
    Name(&'static str, Vec<Operand>),
}

/// Every operation that a formula performed, in order, on both sides of each choice.
#[derive(Clone, Debug, Default)]
pub(crate) struct Tape {
    pub inputs: usize,
    pub steps: Vec<Step>,
    pub outputs: Vec<Operand>,
    /// Each with the number of steps before it.
    pub notes: Vec<(usize, Note)>,
}
