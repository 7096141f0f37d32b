//! Operators and built-ins, spelled out in scalar operations as WGSL defines their accuracy.

mod bits;

use std::f64::consts::PI;

use naga::{BinaryOperator, MathFunction};

use super::lower::{Lowerer, Value};
use crate::error::Error;
use crate::program::{Code, Register};
use crate::rules::Function;
use crate::types::{Kind, Type};

/// The one operation that a built-in is for each component, if it is one.
fn primitive(function: MathFunction) -> Option<Code> {
    use MathFunction as M;
    Some(match function {
        M::Abs => Code::Abs,
        M::Min => Code::Min,
        M::Max => Code::Max,
        M::Clamp => Code::Clamp,
        M::Sign => Code::Sign,
        M::Floor => Code::Floor,
        M::Ceil => Code::Ceil,
        M::Round => Code::Round,
        M::Trunc => Code::Trunc,
        M::Fract => Code::Fract,
        M::Ldexp => Code::Ldexp,
        M::CountOneBits => Code::CountOnes,
        M::CountLeadingZeros => Code::LeadingZeros,
        M::CountTrailingZeros => Code::TrailingZeros,
        M::ReverseBits => Code::ReverseBits,
        M::Sqrt => Code::Call(Function::Sqrt),
        M::InverseSqrt => Code::Call(Function::InverseSqrt),
        M::Exp => Code::Call(Function::Exp),
        M::Exp2 => Code::Call(Function::Exp2),
        M::Log => Code::Call(Function::Log),
        M::Log2 => Code::Call(Function::Log2),
        M::Pow => Code::Call(Function::Pow),
        M::Sin => Code::Call(Function::Sin),
        M::Cos => Code::Call(Function::Cos),
        M::Tan => Code::Call(Function::Tan),
        M::Asin => Code::Call(Function::Asin),
        M::Acos => Code::Call(Function::Acos),
        M::Atan => Code::Call(Function::Atan),
        M::Atan2 => Code::Call(Function::Atan2),
        M::Sinh => Code::Call(Function::Sinh),
        M::Cosh => Code::Call(Function::Cosh),
        M::Tanh => Code::Call(Function::Tanh),
        M::Asinh => Code::Call(Function::Asinh),
        M::Acosh => Code::Call(Function::Acosh),
        M::Atanh => Code::Call(Function::Atanh),
        _ => return None,
    })
}

fn rows_of(matrix: &[Register], rows: usize) -> Vec<Vec<Register>> {
    (0..rows)
        .map(|row| matrix.iter().skip(row).step_by(rows).copied().collect())
        .collect()
}

impl Lowerer<'_> {
    /// Applies an operation to each component. A scalar stands for each component of a vector.
    pub(super) fn each<const N: usize>(
        &mut self,
        values: [&Value; N],
        mut apply: impl FnMut(&mut Self, [Register; N]) -> Register,
    ) -> Value {
        let widest = values.iter().fold(values[0], |widest, value| {
            if value.numbers.len() > widest.numbers.len() {
                value
            } else {
                widest
            }
        });
        let at = |index: usize| values.map(|value| value.numbers[index % value.numbers.len()]);
        let numbers: Vec<_> = (0..widest.numbers.len())
            .map(|index| apply(self, at(index)))
            .collect();
        match (&widest.ty, self.b.kind(numbers[0])) {
            (&Type::Matrix(_, columns, rows), kind) => Value {
                ty: Type::Matrix(kind, columns, rows),
                numbers: numbers.into(),
            },
            (_, kind) => Value::of(kind, &numbers),
        }
    }

    /// Joins numbers from the left.
    pub(super) fn fold(&mut self, code: Code, numbers: &[Register]) -> Register {
        numbers[1..].iter().fold(numbers[0], |so_far, &next| {
            self.b.like(code, &[so_far, next])
        })
    }

    /// A constant of the same kind as `like`.
    fn number(&mut self, like: Register, value: f64) -> Register {
        self.b.constant(self.b.kind(like), value)
    }

    /// An operation on a number and a constant of its kind.
    fn with(&mut self, code: Code, x: Register, constant: f64) -> Register {
        let constant = self.number(x, constant);
        self.b.like(code, &[x, constant])
    }

    fn one_minus(&mut self, x: Register) -> Register {
        let one = self.number(x, 1.0);
        self.b.like(Code::Subtract, &[one, x])
    }

    fn clamp(&mut self, x: Register, low: f64, high: f64) -> Register {
        let (low, high) = (self.number(x, low), self.number(x, high));
        self.b.like(Code::Clamp, &[x, low, high])
    }

    fn is_negative(&mut self, x: Register) -> Register {
        let zero = self.number(x, 0.0);
        self.b.op(Code::Less, Kind::Bool, &[x, zero])
    }

    pub(super) fn convert(&mut self, x: Register, kind: Kind) -> Register {
        match self.b.kind(x) {
            Kind::Bool if kind != Kind::Bool => {
                let (one, zero) = (self.b.constant(kind, 1.0), self.b.constant(kind, 0.0));
                self.b.like(Code::Select, &[x, one, zero])
            }
            from => self.b.op(Code::Convert(from), kind, &[x]),
        }
    }

    fn dot(&mut self, a: &[Register], b: &[Register]) -> Register {
        let products: Vec<_> = a
            .iter()
            .zip(b)
            .map(|(&a, &b)| self.b.like(Code::Multiply, &[a, b]))
            .collect();
        self.fold(Code::Add, &products)
    }

    fn length(&mut self, v: &Value) -> Value {
        let square = self.dot(&v.numbers, &v.numbers);
        Value::of(
            v.kind(),
            &[self.b.like(Code::Call(Function::Sqrt), &[square])],
        )
    }

    /// `a * b - c * d`.
    fn minor(&mut self, [a, b, c, d]: [Register; 4]) -> Register {
        let products = [[a, b], [c, d]].map(|pair| self.b.like(Code::Multiply, &pair));
        self.b.like(Code::Subtract, &products)
    }

    fn determinant(&mut self, rows: &[Vec<Register>]) -> Register {
        let [top, below @ ..] = rows else {
            unreachable!("a matrix has rows")
        };
        if below.is_empty() {
            return top[0];
        }
        let mut sum = None;
        for (column, &entry) in top.iter().enumerate() {
            let without: Vec<_> = below
                .iter()
                .map(|row| [&row[..column], &row[column + 1..]].concat())
                .collect();
            let minor = self.determinant(&without);
            let term = self.b.like(Code::Multiply, &[entry, minor]);
            let code = if column % 2 == 0 {
                Code::Add
            } else {
                Code::Subtract
            };
            sum = Some(sum.map_or(term, |sum| self.b.like(code, &[sum, term])));
        }
        sum.unwrap_or(top[0])
    }

    pub(super) fn binary(&mut self, op: BinaryOperator, left: &Value, right: &Value) -> Value {
        let kind = left.kind();
        let product = |this: &mut Self, rows: &[Vec<Register>], columns: &Value| -> Vec<Register> {
            let pairs = columns
                .numbers
                .chunks(rows[0].len())
                .flat_map(|column| rows.iter().map(move |row| (row, column)));
            pairs.map(|(row, column)| this.dot(row, column)).collect()
        };
        match (op, &left.ty, &right.ty) {
            (BinaryOperator::Multiply, &Type::Matrix(_, _, rows), &Type::Matrix(_, columns, _)) => {
                Value {
                    ty: Type::Matrix(kind, columns, rows),
                    numbers: product(self, &rows_of(&left.numbers, rows), right).into(),
                }
            }
            (BinaryOperator::Multiply, &Type::Matrix(_, _, rows), Type::Vector(..)) => {
                Value::of(kind, &product(self, &rows_of(&left.numbers, rows), right))
            }
            (BinaryOperator::Multiply, Type::Vector(..), Type::Matrix(..)) => {
                Value::of(kind, &product(self, &[left.numbers.to_vec()], right))
            }
            _ => self.each([left, right], |this, [a, b]| this.operator(op, a, b)),
        }
    }

    fn operator(&mut self, op: BinaryOperator, a: Register, b: Register) -> Register {
        use BinaryOperator as B;
        let kind = self.b.kind(a);
        let code = match op {
            B::Greater => return self.operator(B::Less, b, a),
            B::GreaterEqual => return self.operator(B::LessEqual, b, a),
            B::NotEqual => {
                let equal = self.operator(B::Equal, a, b);
                return self.b.like(Code::Not, &[equal]);
            }
            B::Modulo if kind.is_float() => {
                let quotient = self.b.like(Code::Divide, &[a, b]);
                let whole = self.b.like(Code::Trunc, &[quotient]);
                let multiple = self.b.like(Code::Multiply, &[b, whole]);
                return self.b.like(Code::Subtract, &[a, multiple]);
            }
            B::Add => Code::Add,
            B::Subtract => Code::Subtract,
            B::Multiply => Code::Multiply,
            B::Divide => Code::Divide,
            B::Modulo => Code::Remainder,
            B::Equal => Code::Equal,
            B::Less => Code::Less,
            B::LessEqual => Code::LessEqual,
            B::And if kind != Kind::Bool => Code::BitAnd,
            B::InclusiveOr if kind != Kind::Bool => Code::BitOr,
            B::And | B::LogicalAnd => Code::And,
            B::InclusiveOr | B::LogicalOr => Code::Or,
            B::ExclusiveOr => Code::BitXor,
            B::ShiftLeft => Code::ShiftLeft,
            B::ShiftRight => Code::ShiftRight,
        };
        self.b.op(
            code,
            if code.compares() { Kind::Bool } else { kind },
            &[a, b],
        )
    }

    pub(super) fn built_in(
        &mut self,
        function: MathFunction,
        arguments: &[Value],
    ) -> Result<Value, Error> {
        use MathFunction as M;
        let [x, y, z] = [0, 1, 2].map(|index| arguments.get(index).unwrap_or(&arguments[0]));
        let kind = x.kind();
        if let Some(code) = primitive(function) {
            return Ok(self.each([x, y, z], |this, operands| {
                this.b.op(code, kind, &operands[..code.arity()])
            }));
        }
        let pair = |names: [&str; 2], parts: [Value; 2]| {
            let members = names
                .into_iter()
                .map(String::from)
                .zip(parts.iter().map(|part| part.ty.clone()));
            Value {
                ty: Type::Struct("".into(), members.collect()),
                numbers: [&*parts[0].numbers, &parts[1].numbers].concat().into(),
            }
        };
        Ok(match function {
            M::Saturate => self.each([x], |this, [x]| this.clamp(x, 0.0, 1.0)),
            M::Radians => self.each([x], |this, [x]| this.with(Code::Multiply, x, PI / 180.0)),
            M::Degrees => self.each([x], |this, [x]| this.with(Code::Multiply, x, 180.0 / PI)),
            M::Step => self.each([x, y], |this, operands| {
                let is_past = this.b.op(Code::LessEqual, Kind::Bool, &operands);
                this.convert(is_past, kind)
            }),
            M::Fma => {
                let product = self.binary(BinaryOperator::Multiply, x, y);
                self.binary(BinaryOperator::Add, &product, z)
            }
            M::Mix => self.each([x, y, z], Self::mix),
            M::SmoothStep => self.each([x, y, z], Self::smoothstep),
            M::Modf => {
                let whole = self.each([x], |this, operand| this.b.like(Code::Trunc, &operand));
                pair(
                    ["fract", "whole"],
                    [self.binary(BinaryOperator::Subtract, x, &whole), whole],
                )
            }
            M::Frexp => {
                let parts = [(Code::Mantissa, kind), (Code::Exponent, Kind::I32)];
                pair(
                    ["fract", "exp"],
                    parts.map(|(code, kind)| {
                        self.each([x], |this, operand| this.b.op(code, kind, &operand))
                    }),
                )
            }
            M::QuantizeToF16 => self.each([x], |this, [x]| {
                let half = this.convert(x, Kind::F16);
                this.convert(half, kind)
            }),
            M::Dot => Value::of(kind, &[self.dot(&x.numbers, &y.numbers)]),
            M::Cross => {
                let (a, b) = (&x.numbers, &y.numbers);
                Value::of(
                    kind,
                    &[(1, 2), (2, 0), (0, 1)].map(|(i, j)| self.minor([a[i], b[j], a[j], b[i]])),
                )
            }
            M::Length => self.length(x),
            M::Distance => {
                let offset = self.binary(BinaryOperator::Subtract, x, y);
                self.length(&offset)
            }
            M::Normalize => {
                let length = self.length(x);
                self.binary(BinaryOperator::Divide, x, &length)
            }
            M::FaceForward => {
                let facing = self.dot(&z.numbers, &y.numbers);
                let keeps = self.is_negative(facing);
                self.each([x], |this, [x]| {
                    let flipped = this.b.like(Code::Negate, &[x]);
                    this.b.like(Code::Select, &[keeps, x, flipped])
                })
            }
            M::Reflect => {
                let along = self.dot(&x.numbers, &y.numbers);
                let twice = Value::of(kind, &[self.with(Code::Multiply, along, 2.0)]);
                let change = self.binary(BinaryOperator::Multiply, &twice, y);
                self.binary(BinaryOperator::Subtract, x, &change)
            }
            M::Refract => self.refract(x, y, z.numbers[0]),
            M::Transpose | M::Determinant => {
                let Type::Matrix(_, columns, rows) = x.ty else {
                    return Err(self.unmodelled("a cooperative matrix"));
                };
                let by_rows = rows_of(&x.numbers, rows);
                if function == M::Transpose {
                    return Ok(Value {
                        ty: Type::Matrix(kind, rows, columns),
                        numbers: by_rows.concat().into(),
                    });
                }
                let determinant = self.determinant(&by_rows);
                Value::of(kind, &[self.b.like(Code::Unbounded, &[determinant])])
            }
            _ => self
                .bit_function(function, arguments)
                .ok_or_else(|| self.unmodelled("a built-in that is not WGSL's"))?,
        })
    }

    fn mix(&mut self, [x, y, t]: [Register; 3]) -> Register {
        let rest = self.one_minus(t);
        let weighted = self.dot(&[x, y], &[rest, t]);
        let difference = self.b.like(Code::Subtract, &[y, x]);
        let change = self.b.like(Code::Multiply, &[difference, t]);
        let stepped = self.b.like(Code::Add, &[x, change]);
        self.b.like(Code::Either, &[weighted, stepped])
    }

    fn smoothstep(&mut self, [low, high, x]: [Register; 3]) -> Register {
        let [past, width] = [x, high].map(|end| self.b.like(Code::Subtract, &[end, low]));
        let share = self.b.like(Code::Divide, &[past, width]);
        let t = self.clamp(share, 0.0, 1.0);
        let (three, twice) = (self.number(t, 3.0), self.with(Code::Multiply, t, 2.0));
        let ease = self.b.like(Code::Subtract, &[three, twice]);
        self.fold(Code::Multiply, &[t, t, ease])
    }

    fn refract(&mut self, incident: &Value, normal: &Value, ratio: Register) -> Value {
        let cosine = self.dot(&normal.numbers, &incident.numbers);
        let cosine_squared = self.b.like(Code::Multiply, &[cosine, cosine]);
        let sine_squared = self.one_minus(cosine_squared);
        let bent = self.fold(Code::Multiply, &[ratio, ratio, sine_squared]);
        let k = self.one_minus(bent);
        let (reflects, zero) = (self.is_negative(k), self.number(k, 0.0));
        let parts = [
            self.b.like(Code::Multiply, &[ratio, cosine]),
            self.b.like(Code::Call(Function::Sqrt), &[k]),
        ];
        let along = self.b.like(Code::Add, &parts);
        self.each([incident, normal], |this, [x, n]| {
            let refracted = this.minor([ratio, x, along, n]);
            this.b.like(Code::Select, &[reflects, zero, refracted])
        })
    }
}
