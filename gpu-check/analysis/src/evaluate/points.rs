//! Single numbers, rounded as one GPU might round them, with each undefined value traced to its cause.

use super::{Machine, Run, Sink};
use crate::number::{Format, Interval, Rounding, exact, margins};
use crate::program::{Code, Op, Program, Register};
use crate::rules::{Function, Hazard};

/// How results are rounded.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Way {
    Always(Rounding),
    /// Up for some operations and down for others, as this seed picks them.
    Mixed(u32),
    /// Not at all, beyond `f64`: the reference.
    Wide,
}

/// The choices that WGSL leaves to an implementation.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) struct Liberties {
    pub way: Way,
    pub flushes: bool,
    pub fuses: bool,
    /// Divides by multiplying with a reciprocal, and takes a root as `x * inverseSqrt(x)`.
    pub inverts: bool,
}

impl Liberties {
    pub(crate) const IEEE: Self = Self {
        way: Way::Always(Rounding::Nearest),
        flushes: false,
        fuses: false,
        inverts: false,
    };
    pub(crate) const WIDE: Self = Self {
        way: Way::Wide,
        ..Self::IEEE
    };

    /// Whether constants come out the same under both.
    pub(crate) fn loads_as(self, other: Self) -> bool {
        (self.way == Way::Wide, self.flushes) == (other.way == Way::Wide, other.flushes)
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct Point {
    pub value: f64,
    /// 0, or 1 more than the index in [`Points::raised`] of what it comes from. [`UNDEFINED`] may be added.
    /// With [`JOINED`], the index is into [`Points::joined`].
    fault: u32,
}

/// Marks a fault that leaves a value undefined, which outranks one that only makes it wrong.
const UNDEFINED: u32 = 1 << 31;
const JOINED: u32 = 1 << 30;
/// After this many meetings in one run, a value keeps only one of its faults.
const MOST_JOINED: usize = 1024;

/// A hazard that an operation met.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Raised {
    pub register: Register,
    pub hazard: Hazard,
    pub operands: [f64; 2],
    /// What its result reached. It is harmless until it does.
    pub sink: Option<Sink>,
}

/// Where inputs come from.
pub(crate) trait Supply {
    /// Fills `numbers`, and returns whether it could.
    fn read(&mut self, field: u32, keys: &[f64], numbers: &mut [f64]) -> bool;

    /// The result to take for a primitive, in place of the true one.
    fn call(&mut self, _: &Op, _: f64) -> Option<f64> {
        None
    }
}

/// Sees each operation whose operands are defined.
pub(crate) trait Observer {
    #[inline(always)]
    fn observe(&mut self, _: &Op, _operands: [f64; 2], _result: f64) {}
}

impl Observer for () {}

pub(crate) struct Points<'a, S, O> {
    program: &'a Program,
    pub liberties: Liberties,
    pub supply: S,
    pub observer: O,
    pub raised: Vec<Raised>,
    /// Faults that met in one value, so that neither hides the other.
    joined: Vec<[u32; 2]>,
}

impl<'a, S: Supply, O: Observer> Points<'a, S, O> {
    pub(crate) fn new(program: &'a Program, liberties: Liberties, supply: S, observer: O) -> Self {
        Self {
            program,
            liberties,
            supply,
            observer,
            raised: Vec::new(),
            joined: Vec::new(),
        }
    }

    pub(crate) fn forget_faults(&mut self) {
        self.raised.clear();
        self.joined.clear();
    }

    /// An input or a constant.
    fn given(&self, kind: crate::types::Kind, value: f64) -> Point {
        let format = Format::of(kind);
        let value = match self.liberties {
            _ if !kind.is_float() || !value.is_finite() => value,
            Liberties { way: Way::Wide, .. } => value,
            Liberties { flushes: true, .. } if value.abs() < format.smallest_normal => 0.0,
            _ => format.nearest(value),
        };
        Point { value, fault: 0 }
    }

    #[inline(always)]
    fn round(&self, op: &Op, value: f64) -> f64 {
        let rounding = match self.liberties.way {
            _ if op.fuses && self.liberties.fuses => return value,
            Way::Always(rounding) => rounding,
            Way::Mixed(seed)
                if (op.out ^ seed)
                    .wrapping_mul(0x9e37_79b9 | seed)
                    .cast_signed()
                    < 0 =>
            {
                Rounding::Up
            }
            Way::Mixed(_) => Rounding::Down,
            Way::Wide => return value,
        };
        let format = Format::of(op.kind);
        let rounded = format.round(value, rounding);
        if self.liberties.flushes && rounded.abs() < format.smallest_normal {
            0.0
        } else {
            rounded
        }
    }

    /// A division or a primitive, as this implementation does it.
    fn approximate(&mut self, op: &Op, [a, b]: [f64; 2], exact: f64) -> f64 {
        let format = Format::of(op.kind);
        let reciprocal = match op.code {
            Code::Divide if self.liberties.inverts => b.recip(),
            Code::Call(Function::Sqrt) if self.liberties.inverts => exact.recip(),
            Code::Call(_) => return self.supply.call(op, a).unwrap_or(exact),
            _ => return exact,
        };
        if (format.smallest_normal..format.largest).contains(&reciprocal.abs()) {
            a * format.nearest(reciprocal)
        } else {
            exact
        }
    }

    #[cold]
    fn raise(&mut self, op: &Op, hazard: Hazard, operands: [f64; 2]) -> u32 {
        let known = self
            .raised
            .iter()
            .rposition(|raised| raised.register == op.out && raised.hazard == hazard);
        let index = known.unwrap_or_else(|| {
            self.raised.push(Raised {
                register: op.out,
                hazard,
                operands,
                sink: None,
            });
            self.raised.len() - 1
        });
        (index as u32 + 1)
            | if hazard == Hazard::Misfit {
                0
            } else {
                UNDEFINED
            }
    }

    fn both(&mut self, first: u32, second: u32) -> u32 {
        if first == 0 || second & UNDEFINED > first & UNDEFINED {
            return second;
        }
        if second & UNDEFINED == 0 || first == second || self.joined.len() == MOST_JOINED {
            return first;
        }
        self.joined.push([first, second]);
        self.joined.len() as u32 | JOINED | UNDEFINED
    }

    /// Takes note that a value with this fault is used.
    #[cold]
    fn reach(&mut self, fault: u32, sink: Sink) {
        let Some(index) = (fault & !(UNDEFINED | JOINED)).checked_sub(1) else {
            return;
        };
        if fault & JOINED == 0 {
            self.raised[index as usize].sink.get_or_insert(sink);
        } else {
            // Each fault keeps its first sink, so a pair is needed only once.
            let pair = std::mem::take(&mut self.joined[index as usize]);
            pair.into_iter().for_each(|each| self.reach(each, sink));
        }
    }

    /// The fault of a result, from those of its operands.
    #[cold]
    fn inherit(&mut self, op: &Op, [a, b, c]: [&Point; 3]) -> u32 {
        let decides =
            |point: &Point| point.fault == 0 && (point.value != 0.0) == (op.code == Code::Or);
        match op.code {
            // An undefined condition chooses no side to blame.
            Code::Select if a.fault & UNDEFINED != 0 => a.fault,
            Code::Select => self.both(a.fault, if a.value != 0.0 { b.fault } else { c.fault }),
            Code::And | Code::Or if decides(a) || decides(b) => 0,
            Code::Either => a.fault,
            _ => {
                let first_two = self.both(a.fault, b.fault);
                self.both(first_two, c.fault)
            }
        }
    }
}

impl<S: Supply, O: Observer> Machine for Points<'_, S, O> {
    type Value = Point;

    fn constant(&mut self, op: &Op, value: f64) -> Point {
        self.given(op.kind, value)
    }

    #[inline(always)]
    fn compute(&mut self, op: &Op, operands @ [a, b, c]: [&Point; 3]) -> Point {
        let pair = [a.value, b.value];
        let mut fault = if a.fault | b.fault | c.fault == 0 {
            0
        } else {
            self.inherit(op, operands)
        };
        let mut value = exact(op, [a.value, b.value, c.value]);
        let mut hazard = None;
        if matches!(op.code, Code::Divide | Code::Call(_) | Code::Convert(_)) {
            margins(op, a.value, b.value, |margin| {
                hazard = hazard.or(margin.is_crossed().then_some(margin.hazard))
            });
            if op.kind.is_float() {
                value = self.approximate(op, pair, value);
            }
        }
        if op.kind.is_float() {
            let (format, unrounded) = (Format::of(op.kind), value);
            value = self.round(op, value);
            // Written so that NaN fails it too.
            let is_finite = unrounded.abs() <= format.largest
                || format.nearest(unrounded).abs() <= format.largest;
            if !is_finite {
                hazard = hazard.or(Some(if matches!(op.code, Code::Bitcast(_)) {
                    Hazard::NotFinite
                } else {
                    Hazard::Overflow
                }));
                value = unrounded * f64::INFINITY;
            } else if value.abs() > format.largest {
                value = format.largest.copysign(value);
            }
        }
        if fault & UNDEFINED == 0 {
            self.observer.observe(op, pair, value);
            if let Some(hazard) = hazard {
                fault = self.raise(op, hazard, pair);
            }
        }
        Point { value, fault }
    }

    fn fetch(&mut self, field: u32, keys: &[f64], out: &mut [Point]) -> bool {
        let (mut numbers, kind) = ([0.0; 16], self.program.fields[field as usize].kind);
        let is_supplied = self.supply.read(field, keys, &mut numbers[..out.len()]);
        for (point, value) in out.iter_mut().zip(numbers) {
            *point = self.given(kind, value);
        }
        is_supplied
    }

    #[inline(always)]
    fn span(point: &Point) -> Interval {
        Interval::point(point.value)
    }

    #[inline(always)]
    fn sink(run: &mut Run<Self>, register: Register, sink: Sink) {
        let fault = run.get(register).fault;
        if fault != 0 {
            run.machine.reach(fault, sink);
        }
    }
}
