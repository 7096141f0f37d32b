//! The built-ins that work on bits: fields, packing and `bitcast`.

use naga::MathFunction;

use crate::program::{Code, Register};
use crate::read::lower::{Lowerer, Value};
use crate::types::{Kind, Type};

/// How a number is stored in part of a word.
#[derive(Clone, Copy, PartialEq, Eq)]
enum Packing {
    /// An integer of this kind, which stands for a fraction of its largest value.
    Normalised(Kind),
    Half,
    Wrapped(Kind),
    Clamped(Kind),
}

/// The least and the greatest integer of so many bits.
fn limits(kind: Kind, bits: u32) -> [f64; 2] {
    let values = f64::from(1u32 << bits);
    if kind == Kind::I32 {
        [-values / 2.0, values / 2.0 - 1.0]
    } else {
        [0.0, values - 1.0]
    }
}

impl Lowerer<'_> {
    fn shift(&mut self, code: Code, x: Register, by: Register) -> Register {
        self.b.op(code, self.b.kind(x), &[x, by])
    }

    fn shift_by(&mut self, code: Code, x: Register, by: u32) -> Register {
        let by = self.b.constant(Kind::U32, by.into());
        self.shift(code, x, by)
    }

    fn reinterpret(&mut self, x: Register, kind: Kind) -> Register {
        self.b.op(Code::Bitcast(self.b.kind(x)), kind, &[x])
    }

    fn ones(&mut self, kind: Kind) -> Register {
        self.b.constant(
            kind,
            if kind == Kind::I32 {
                -1.0
            } else {
                u32::MAX.into()
            },
        )
    }

    pub(in crate::read) fn complement(&mut self, x: Register) -> Register {
        let ones = self.ones(self.b.kind(x));
        self.b.like(Code::BitXor, &[x, ones])
    }

    /// `value`, or `otherwise` where `x` is zero.
    fn unless_zero(&mut self, x: Register, value: Register, otherwise: Register) -> Register {
        let zero = self.number(x, 0.0);
        let is_zero = self.b.op(Code::Equal, Kind::Bool, &[x, zero]);
        self.b.like(Code::Select, &[is_zero, otherwise, value])
    }

    /// The offset and count of a bit field, kept within the word, and the number of bits that it leaves.
    fn bit_field(&mut self, offset: Register, count: Register) -> [Register; 3] {
        let width = self.b.constant(Kind::U32, 32.0);
        let offset = self.b.like(Code::Min, &[offset, width]);
        let room = self.b.like(Code::Subtract, &[width, offset]);
        let count = self.b.like(Code::Min, &[count, room]);
        [offset, count, self.b.like(Code::Subtract, &[width, count])]
    }

    fn pack(&mut self, numbers: &[Register], packing: Packing) -> Register {
        let bits = 32 / numbers.len() as u32;
        let part = |(index, &x): (u32, &Register)| {
            let stored = match packing {
                Packing::Normalised(kind) => {
                    let [low, high] = limits(kind, bits);
                    let fraction = self.convert(x, Kind::F32);
                    let fraction = self.clamp(fraction, low.max(-1.0), 1.0);
                    let scaled = self.with(Code::Multiply, fraction, high);
                    let raised = self.with(Code::Add, scaled, 0.5);
                    let whole = self.b.like(Code::Floor, &[raised]);
                    self.convert(whole, kind)
                }
                Packing::Half => self.convert(x, Kind::F16),
                Packing::Wrapped(_) => x,
                Packing::Clamped(kind) => {
                    self.clamp(x, limits(kind, bits)[0], limits(kind, bits)[1])
                }
            };
            let word = self.reinterpret(stored, Kind::U32);
            let low_bits = self.with(Code::BitAnd, word, limits(Kind::U32, bits)[1]);
            self.shift_by(Code::ShiftLeft, low_bits, index * bits)
        };
        let parts: Vec<_> = (0..).zip(numbers).map(part).collect();
        self.fold(Code::BitOr, &parts)
    }

    fn unpack(&mut self, word: Register, count: u32, packing: Packing) -> Vec<Register> {
        let bits = 32 / count;
        let (Packing::Normalised(kind) | Packing::Wrapped(kind) | Packing::Clamped(kind)) = packing
        else {
            let halves = self.unpack(word, count, Packing::Wrapped(Kind::U32));
            return halves
                .into_iter()
                .map(|half| self.reinterpret(half, Kind::F16))
                .collect();
        };
        let word = self.reinterpret(word, kind);
        let part = |index: u32| {
            let raised = self.shift_by(Code::ShiftLeft, word, 32 - bits * (index + 1));
            let stored = self.shift_by(Code::ShiftRight, raised, 32 - bits);
            if packing != Packing::Normalised(kind) {
                return stored;
            }
            // WGSL allows 3 ULPs, which is a little more than a division has, and less than a reciprocal.
            let (whole, largest) = (self.convert(stored, Kind::F32), limits(kind, bits)[1]);
            let one = self.number(whole, 1.0);
            let (quotient, reciprocal) = (
                self.with(Code::Divide, whole, largest),
                self.with(Code::Divide, one, largest),
            );
            let product = self.b.like(Code::Multiply, &[whole, reciprocal]);
            let fraction = self.b.like(Code::Either, &[quotient, product]);
            self.with(Code::Max, fraction, -1.0)
        };
        (0..count).map(part).collect()
    }

    pub(super) fn bit_function(
        &mut self,
        function: MathFunction,
        arguments: &[Value],
    ) -> Option<Value> {
        use Kind::{I32, U32};
        use MathFunction as M;
        let (x, kind) = (&arguments[0], arguments[0].kind());
        let pack = |this: &mut Self, packing| Value::of(U32, &[this.pack(&x.numbers, packing)]);
        let unpack = |this: &mut Self, count, packing, kind| {
            let parts = this.unpack(x.numbers[0], count, packing);
            this.each([&Value::of(kind, &parts)], |this, [part]| {
                this.convert(part, kind)
            })
        };
        Some(match function {
            M::FirstTrailingBit => self.each([x], |this, [x]| {
                let (place, none) = (this.b.like(Code::TrailingZeros, &[x]), this.ones(kind));
                this.unless_zero(x, place, none)
            }),
            M::FirstLeadingBit => self.each([x], |this, [x]| {
                let sign = if kind == I32 {
                    this.shift_by(Code::ShiftRight, x, 31)
                } else {
                    this.number(x, 0.0)
                };
                let differing = this.b.like(Code::BitXor, &[x, sign]);
                let operands = [
                    this.number(x, 31.0),
                    this.b.like(Code::LeadingZeros, &[differing]),
                ];
                this.b.like(Code::Subtract, &operands)
            }),
            M::ExtractBits => {
                let [offset, count, rest] =
                    self.bit_field(arguments[1].numbers[0], arguments[2].numbers[0]);
                let above = self.b.like(Code::Subtract, &[rest, offset]);
                self.each([x], |this, [x]| {
                    let raised = this.shift(Code::ShiftLeft, x, above);
                    let (field, zero) = (
                        this.shift(Code::ShiftRight, raised, rest),
                        this.number(x, 0.0),
                    );
                    this.unless_zero(count, field, zero)
                })
            }
            M::InsertBits => {
                let [offset, count, rest] =
                    self.bit_field(arguments[2].numbers[0], arguments[3].numbers[0]);
                let ones = self.ones(U32);
                let low_mask = self.shift(Code::ShiftRight, ones, rest);
                let mask = self.shift(Code::ShiftLeft, low_mask, offset);
                let mask = self.reinterpret(mask, kind);
                self.each([x, &arguments[1]], |this, [x, new]| {
                    let placed = this.shift(Code::ShiftLeft, new, offset);
                    let differing = this.b.like(Code::BitXor, &[x, placed]);
                    let changes = this.b.like(Code::BitAnd, &[differing, mask]);
                    let inserted = this.b.like(Code::BitXor, &[x, changes]);
                    this.unless_zero(count, inserted, x)
                })
            }
            M::Dot4I8Packed | M::Dot4U8Packed => {
                let kind = if function == M::Dot4I8Packed {
                    I32
                } else {
                    U32
                };
                let [a, b] = [0, 1].map(|index| {
                    self.unpack(arguments[index].numbers[0], 4, Packing::Wrapped(kind))
                });
                Value::of(kind, &[self.dot(&a, &b)])
            }
            M::Pack4x8snorm | M::Pack2x16snorm => pack(self, Packing::Normalised(I32)),
            M::Pack4x8unorm | M::Pack2x16unorm => pack(self, Packing::Normalised(U32)),
            M::Pack2x16float => pack(self, Packing::Half),
            M::Pack4xI8 | M::Pack4xU8 => pack(self, Packing::Wrapped(kind)),
            M::Pack4xI8Clamp | M::Pack4xU8Clamp => pack(self, Packing::Clamped(kind)),
            M::Unpack4x8snorm => unpack(self, 4, Packing::Normalised(I32), self.float),
            M::Unpack4x8unorm => unpack(self, 4, Packing::Normalised(U32), self.float),
            M::Unpack2x16snorm => unpack(self, 2, Packing::Normalised(I32), self.float),
            M::Unpack2x16unorm => unpack(self, 2, Packing::Normalised(U32), self.float),
            M::Unpack2x16float => unpack(self, 2, Packing::Half, self.float),
            M::Unpack4xI8 => unpack(self, 4, Packing::Wrapped(I32), I32),
            M::Unpack4xU8 => unpack(self, 4, Packing::Wrapped(U32), U32),
            _ => return None,
        })
    }

    pub(in crate::read) fn bitcast(&mut self, value: &Value, ty: Type) -> Value {
        if value.ty == ty {
            return value.clone();
        }
        // An `f32` that is only taken to be an `f16` still has the bits of an `f32`.
        let float = self.float;
        let stored = |kind: Kind| if kind == float { Kind::F32 } else { kind };
        let (from, to) = (stored(value.kind()), ty.kind().unwrap_or(Kind::U32));
        let words: Vec<_> = match from {
            Kind::F16 => value
                .numbers
                .chunks(2)
                .map(|pair| self.pack(pair, Packing::Half))
                .collect(),
            _ => value
                .numbers
                .iter()
                .map(|&number| self.convert(number, from))
                .collect(),
        };
        let numbers = words.into_iter().flat_map(|word| match stored(to) {
            Kind::F16 => self.unpack(word, 2, Packing::Half),
            kind => {
                let number = self.reinterpret(word, kind);
                vec![self.convert(number, to)]
            }
        });
        Value {
            numbers: numbers.collect(),
            ty,
        }
    }
}
