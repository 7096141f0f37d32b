//! What a condition tells about the values that it was computed from.

use super::ranges::{Range, Ranges};
use crate::evaluate::Run;
use crate::number::{Format, Interval};
use crate::program::{Code, Op, Register};
use crate::rules::Function;
use crate::types::Kind;

/// How many operations are looked at, back from a condition or a value.
const REACH: u32 = 16;
/// The same, for a value that may be undefined.
const LONG_REACH: u32 = 192;

const ANYTHING: Interval = Interval::new(f64::NEG_INFINITY, f64::INFINITY);

/// Narrows values to those for which a condition has this truth. Returns whether there are any.
pub(super) fn assume(run: &mut Run<Ranges>, condition: Register, holds: bool) -> bool {
    narrow(
        run,
        condition,
        Interval::point(holds.into()),
        &mut (4 * REACH),
    )
}

fn narrow(run: &mut Run<Ranges>, register: Register, within: Interval, fuel: &mut u32) -> bool {
    let (old, op) = (*run.get(register), run.program.op(register));
    // A sum that is fused with a product gets it unrounded, which is not what a condition saw.
    let within = if run.machine.may_fuse[register as usize] {
        within.widen_share(2.0, Format::of(op.kind))
    } else {
        within
    };
    let whole = Interval::new(within.low.ceil(), within.high.floor());
    let Some(interval) = old
        .interval
        .meet(if op.kind.is_float() { within } else { whole })
    else {
        return old.doubt.is_some();
    };
    if interval == old.interval || old.doubt.is_some() || op.code == Code::Constant || *fuel == 0 {
        return true;
    }
    *fuel -= 1;
    run.assign(register, Range::sure(interval));
    if !op.code.is_pure() {
        return true;
    }
    let operands = [0, 1].map(|index| run.span(op.operands[index]));
    let narrowed = backwards(op, run.program.op(op.operands[0]).kind, interval, operands);
    op.used()
        .iter()
        .zip(narrowed)
        .all(|(&operand, within)| narrow(run, operand, within, fuel))
}

/// Where the first two operands must lie for an operation to give `result`. They are of this kind.
fn backwards(op: &Op, kind: Kind, result: Interval, [a, b]: [Interval; 2]) -> [Interval; 2] {
    let at_least = |low| Interval::new(low, f64::INFINITY);
    let at_most = |high| Interval::new(f64::NEG_INFINITY, high);
    let holds = result.low != 0.0;
    // The gap that makes a comparison strict. Half of it would do, since a value is a float.
    let format = Format::of(kind);
    let gap = |end: f64| {
        if kind.is_float() {
            format.ulp(end) / 2.0
        } else {
            1.0
        }
    };
    let ordered = |lesser: Interval, greater: Interval, is_strict: bool| {
        let gap = |end| if is_strict { gap(end) } else { 0.0 };
        [
            at_most(greater.high - gap(greater.high)),
            at_least(lesser.low + gap(lesser.low)),
        ]
    };
    let without = |x: Interval, other: Interval| match other.is_point() {
        true if x.low == other.low => at_least(x.low + gap(x.low)),
        true if x.high == other.low => at_most(x.high - gap(x.high)),
        _ => ANYTHING,
    };
    // Before rounding, the result lay in here.
    let unrounded = result
        .widen_share(8.0, format)
        .widen(format.smallest_normal);
    let sized = |size: Interval| match () {
        () if a.low > -size.low => size,
        () if a.high < size.low => size.negate(),
        () => Interval::around(0.0, size.high),
    };
    match op.code {
        Code::Not => [result.map(|truth| 1.0 - truth), ANYTHING],
        Code::And | Code::Or if holds == (op.code == Code::And) => [result; 2],
        Code::And | Code::Or => [b, a].map(|other| {
            if other.overlaps(result) {
                ANYTHING
            } else {
                result
            }
        }),
        Code::Less | Code::LessEqual if holds => ordered(a, b, op.code == Code::Less),
        Code::Less | Code::LessEqual => {
            let [b, a] = ordered(b, a, op.code == Code::LessEqual);
            [a, b]
        }
        Code::Equal if holds => [b, a],
        Code::Equal => [without(a, b), without(b, a)],
        Code::After => [result, ANYTHING],
        Code::Min => [at_least(result.low); 2],
        Code::Max => [at_most(result.high); 2],
        _ if !(kind.is_float() && op.kind == kind) => [ANYTHING; 2],
        Code::Negate => [result.negate(), ANYTHING],
        Code::Abs => [sized(result), ANYTHING],
        Code::Add => [unrounded.plus(b.negate()), unrounded.plus(a.negate())],
        Code::Subtract => [unrounded.plus(b), a.plus(unrounded.negate())],
        Code::Multiply if op.operands[0] == op.operands[1] => {
            [sized(unrounded.map(|square| square.max(0.0).sqrt())); 2]
        }
        Code::Call(Function::Sqrt) => [unrounded.map(|root| root * root.max(0.0)), ANYTHING],
        _ => [ANYTHING; 2],
    }
}

/// A value computed again from what is now known of its operands.
pub(super) fn refreshed(run: &mut Run<Ranges>, register: Register) -> Range {
    let reach = if run.get(register).doubt.is_some() {
        LONG_REACH
    } else {
        REACH
    };
    let mut fuel = reach;
    let range = refresh(run, register, &mut fuel, REACH);
    run.steps += u64::from(reach - fuel);
    range
}

/// It goes on through whatever is in doubt, and `depth` operations into what is not.
fn refresh(run: &Run<Ranges>, register: Register, fuel: &mut u32, depth: u32) -> Range {
    let (old, op) = (*run.get(register), run.program.op(register));
    let depth = if old.doubt.is_some() { 4 } else { depth.min(4) };
    if !op.code.is_pure()
        || *fuel == 0
        || depth == 0
        || old.interval.is_point() && old.doubt.is_none()
    {
        return old;
    }
    *fuel -= 1;
    let [a, b, c] = op
        .operands
        .map(|operand| refresh(run, operand, fuel, depth - 1));
    let (new, _) = run.machine.apply(op, [&a, &b, &c]);
    Range {
        interval: new.interval.meet(old.interval).unwrap_or(old.interval),
        doubt: old.doubt.and(new.doubt),
    }
}
