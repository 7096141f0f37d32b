//! The number type that writes down what is done to it.

use std::cell::RefCell;
use std::f32::consts;
use std::ops;

use isoquat_math::{Mask, Real};

use super::tape::{Note, Op, Operand, Step, Tape};
use crate::value::{Kind, Shape, Value, scalars};

thread_local! {
    // Operators take no context, and `Real` needs constants, so the tape cannot travel with the numbers.
    static TAPE: RefCell<Tape> = RefCell::default();
}

/// A [`Real`] that records operations in place of computing them.
#[derive(Clone, Copy, Debug)]
pub struct Symbol(pub(super) Operand);

/// The [`Mask`] of a [`Symbol`].
#[derive(Clone, Copy, Debug)]
pub struct SymbolMask(pub(super) Operand);

scalars! {
    Symbol: Float, Operand, Symbol, |symbol: Symbol| symbol.0;
    SymbolMask: Bool, Operand, SymbolMask, |mask: SymbolMask| mask.0;
}

/// Runs `formula` once on symbolic arguments.
pub(crate) fn record<A, R>(formula: impl Fn(A) -> R) -> Tape
where
    A: Value<Word = Operand>,
    R: Value<Word = Operand>,
{
    let mut inputs = 0;
    let arguments = A::read(&mut || {
        inputs += 1;
        Operand::Input(inputs - 1)
    });
    TAPE.take();
    let mut outputs = Vec::new();
    formula(arguments).write(&mut |output| outputs.push(output));
    Tape {
        inputs,
        outputs,
        ..TAPE.take()
    }
}

fn push(op: Op, used: &[Operand]) -> Operand {
    let mut operands = [Operand::ZERO; 3];
    operands[..used.len()].copy_from_slice(used);
    TAPE.with_borrow_mut(|Tape { steps, .. }| {
        steps.push(Step { op, operands });
        Operand::Step(steps.len() - 1)
    })
}

macro_rules! methods {
    ($($name:ident($($other:ident)?) -> $result:ident = $op:ident;)+) => {$(
        fn $name(self $(, $other: Self)?) -> $result {
            $result(push(Op::$op, &[self.0 $(, $other.0)?]))
        }
    )+};
}

macro_rules! operators {
    ($($type:ident: $trait:ident::$name:ident($($other:ident)?) = $op:ident;)+) => {$(
        impl ops::$trait for $type {
            type Output = Self;
            methods!($name($($other)?) -> $type = $op;);
        }
    )+};
}

operators! {
    Symbol: Add::add(other) = Add;
    Symbol: Sub::sub(other) = Sub;
    Symbol: Mul::mul(other) = Mul;
    Symbol: Div::div(other) = Div;
    Symbol: Neg::neg() = Neg;
    SymbolMask: BitAnd::bitand(other) = And;
    SymbolMask: BitOr::bitor(other) = Or;
    SymbolMask: Not::not() = Not;
}

macro_rules! assignments {
    ($($trait:ident::$name:ident = $op:ident;)+) => {$(
        impl ops::$trait for Symbol {
            fn $name(&mut self, other: Self) {
                self.0 = push(Op::$op, &[self.0, other.0]);
            }
        }
    )+};
}

assignments! {
    AddAssign::add_assign = Add;
    SubAssign::sub_assign = Sub;
    MulAssign::mul_assign = Mul;
    DivAssign::div_assign = Div;
}

impl Mask for SymbolMask {
    fn known(self) -> Option<bool> {
        None
    }
}

impl Real for Symbol {
    type Mask = SymbolMask;

    const ZERO: Self = Self(Operand::ZERO);
    const HALF: Self = Self(Operand::constant(0.5));
    const ONE: Self = Self(Operand::constant(1.0));
    const NEG_ONE: Self = Self(Operand::constant(-1.0));
    const TWO: Self = Self(Operand::constant(2.0));
    const FRAC_PI_2: Self = Self(Operand::constant(consts::FRAC_PI_2));
    const PI: Self = Self(Operand::constant(consts::PI));
    const EPSILON: Self = Self(Operand::constant(f32::EPSILON));
    const MIN_POSITIVE: Self = Self(Operand::constant(f32::MIN_POSITIVE));
    const MAX: Self = Self(Operand::constant(f32::MAX));

    fn from_f32(value: f32) -> Self {
        Self(Operand::constant(value))
    }

    fn note(note: isoquat_math::Note<'_, Self>) {
        use isoquat_math::Note::{Call, Condition, Value};
        let note = match note {
            Call(name, variant) => Note::Call(name, variant),
            Value(name, parts) => Note::Name(name, parts.iter().map(|part| part.0).collect()),
            Condition(name, mask) => Note::Name(name, vec![mask.0]),
        };
        TAPE.with_borrow_mut(|tape| tape.notes.push((tape.steps.len(), note)));
    }

    fn select(mask: SymbolMask, if_true: Self, if_false: Self) -> Self {
        Self(push(Op::Select, &[mask.0, if_true.0, if_false.0]))
    }

    methods! {
        sqrt() -> Symbol = Sqrt;
        abs() -> Symbol = Abs;
        min(other) -> Symbol = Min;
        max(other) -> Symbol = Max;
        floor() -> Symbol = Floor;
        round_small() -> Symbol = Round;
        exp2() -> Symbol = Exp2;
        log2() -> Symbol = Log2;
        cmplt(other) -> SymbolMask = Less;
        cmple(other) -> SymbolMask = LessEqual;
        cmpeq(other) -> SymbolMask = Equal;
    }
}
