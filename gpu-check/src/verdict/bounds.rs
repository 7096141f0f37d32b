//! Runs a recorded formula on intervals, once for each way that its close decisions can go.

use super::interval::{Bound, Interval};
use crate::record::{Op, Operand, Tape};

/// A case with more ways than this through its decisions counts as unspecified.
const MOST_PATHS: usize = 64;

/// Derives the results that WGSL allows for a formula. It keeps its memory from case to case.
pub(crate) struct Bounds<'a> {
    tape: &'a Tape,
    inputs: Vec<Bound>,
    results: Vec<Option<Bound>>,
    /// The side taken at each close decision on the current path, in the order met.
    decisions: Vec<bool>,
    decisions_met: usize,
    paths: Vec<Interval>,
}

impl<'a> Bounds<'a> {
    pub(crate) fn new(tape: &'a Tape) -> Self {
        let results = vec![None; tape.steps.len()];
        Self {
            tape,
            inputs: Vec::new(),
            results,
            decisions: Vec::new(),
            decisions_met: 0,
            paths: Vec::new(),
        }
    }

    /// An interval for each output, path after path. A legal result lies wholly inside one path.
    pub(crate) fn derive(&mut self, inputs: impl IntoIterator<Item = f64>) -> &[Interval] {
        self.inputs.clear();
        self.inputs.extend(
            inputs
                .into_iter()
                .map(|input| Bound::from(Interval::point(input))),
        );
        self.decisions.clear();
        self.paths.clear();
        for _ in 0..MOST_PATHS {
            self.results.fill(None);
            self.decisions_met = 0;
            for &output in &self.tape.outputs {
                let interval = self.read(output).interval;
                self.paths.push(interval);
            }
            while self.decisions.pop_if(|taken| *taken).is_some() {}
            match self.decisions.last_mut() {
                Some(taken) => *taken = true,
                None => return &self.paths,
            }
        }
        self.paths = vec![Interval::UNSPECIFIED; self.tape.outputs.len()];
        &self.paths
    }

    /// Works back from the outputs, so the side of a choice that is not taken costs and poisons nothing.
    fn read(&mut self, operand: Operand) -> Bound {
        match operand {
            Operand::Constant(bits) => Interval::point(f32::from_bits(bits).into()).into(),
            Operand::Input(index) => self.inputs[index],
            Operand::Step(index) => self.results[index].unwrap_or_else(|| {
                let bound = self.compute(index);
                self.results[index] = Some(bound);
                bound
            }),
        }
    }

    fn compute(&mut self, index: usize) -> Bound {
        let step = &self.tape.steps[index];
        let (op, [first, second, third]) = (step.op, step.operands);
        let a = self.read(first);
        let x = a.interval;
        if op == Op::Select && x.is_specified() {
            return self.read(if x.low == 1.0 { second } else { third });
        }
        let deciding = Interval::point(f64::from(op == Op::Or));
        let is_logic = matches!(op, Op::And | Op::Or);
        if is_logic && x == deciding {
            return a;
        }
        let b = if op.arity() == 2 {
            self.read(second)
        } else {
            a
        };
        let y = b.interval;
        if is_logic && y == deciding {
            return b;
        }
        if !(x.is_specified() && y.is_specified()) {
            return Interval::UNSPECIFIED.into();
        }
        Bound::from(match op {
            Op::Add => return a.add(b),
            Op::Sub => return a.add(b.negate()),
            Op::Neg => return a.negate(),
            Op::Mul if first == second => return a.square(),
            Op::Mul => return a.multiply(b),
            Op::And | Op::Or | Op::Select => y,
            Op::Div => x.divide(y),
            Op::Abs => x.abs(),
            Op::Sqrt => x.sqrt(),
            Op::Min => x.zip(y, f64::min),
            Op::Max => x.zip(y, f64::max),
            Op::Exp2 => x.exp2(),
            Op::Log2 => x.log2(),
            Op::Floor => self.whole(x.map(f64::floor)),
            Op::Round => self.whole(x.map(f64::round_ties_even)),
            Op::Less => self.truth(x.high < y.low, x.low < y.high),
            Op::LessEqual => self.truth(x.high <= y.low, x.low <= y.high),
            Op::Equal => self.truth(x.is_point() && x == y, x.low <= y.high && y.low <= x.high),
            Op::Not => Interval::point(1.0 - x.low),
        })
    }

    fn decide(&mut self) -> bool {
        if self.decisions_met == self.decisions.len() {
            self.decisions.push(false);
        }
        self.decisions_met += 1;
        self.decisions[self.decisions_met - 1]
    }

    fn truth(&mut self, certain: bool, possible: bool) -> Interval {
        Interval::point(f64::from(certain || (possible && self.decide())))
    }

    /// Treats a choice between two neighbouring integers as a decision.
    fn whole(&mut self, integers: Interval) -> Interval {
        if integers.high - integers.low != 1.0 {
            return integers;
        }
        Interval::point(if self.decide() {
            integers.high
        } else {
            integers.low
        })
    }
}
