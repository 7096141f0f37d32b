//! The shipped functions that WGSL has built in.
//!
//! One stands in for a formula only if its plain definition does the same operations in the same order, so the
//! bounds are no wider, and the text still gives the CPU's bits in IEEE arithmetic.

use super::calls::Callee;
use super::expression::Expression;
use super::tape::{Op, Operand, Tape};
use crate::value::Shape;

#[derive(Clone, Copy, PartialEq)]
pub(super) enum BuiltIn {
    Dot,
    Cross,
    /// A matrix times a vector or a matrix.
    Product,
}

impl BuiltIn {
    pub(super) fn of(Callee { signature, tape }: Callee) -> Option<Self> {
        let [(_, left), _] = &signature.parameters[..] else {
            return None;
        };
        let operation = signature.name.split_once('_')?.1;
        let second = left.words().len();
        let product = |a: usize, b: usize| {
            let [a, b] = [a, second + b].map(|index| tree(tape, Operand::Input(index)));
            node(Op::Mul, vec![a, b])
        };
        let sum = |size, term: &dyn Fn(usize) -> String| {
            (1..size).fold(term(0), |total, at| node(Op::Add, vec![total, term(at)]))
        };
        let (built_in, definition): (_, Vec<_>) = match *left {
            Shape::Vector(_, size) if operation == "dot" => {
                (Self::Dot, vec![sum(size, &|at| product(at, at))])
            }
            Shape::Vector(_, 3) if operation == "cross" => {
                let part = |(a, b)| node(Op::Sub, vec![product(a, b), product(b, a)]);
                (Self::Cross, [(1, 2), (2, 0), (0, 1)].map(part).into())
            }
            Shape::Matrix(columns, rows) if operation.starts_with("mul_") => {
                let part = |at| {
                    sum(columns, &|k| {
                        product(k * rows + at % rows, at / rows * columns + k)
                    })
                };
                (Self::Product, (0..tape.outputs.len()).map(part).collect())
            }
            _ => return None,
        };
        let formula = tape.outputs.iter().map(|&output| tree(tape, output));
        formula.eq(definition).then_some(built_in)
    }

    pub(super) fn apply(self, arguments: Vec<Expression>) -> Expression {
        match self {
            Self::Dot => Expression::Call("dot".into(), arguments),
            Self::Cross => Expression::Call("cross".into(), arguments),
            Self::Product => Expression::Operation(Op::Mul, arguments),
        }
    }
}

/// Text that is equal for two operations only if they give the same bits.
fn node(op: Op, mut operands: Vec<String>) -> String {
    if matches!(op, Op::Add | Op::Mul) {
        operands.sort();
    }
    format!("{op:?}({})", operands.join(","))
}

fn tree(tape: &Tape, operand: Operand) -> String {
    let Operand::Step(index) = operand else {
        return format!("{operand:?}");
    };
    let step = &tape.steps[index];
    node(
        step.op,
        step.used_operands()
            .iter()
            .map(|&operand| tree(tape, operand))
            .collect(),
    )
}
