//! Tests the bounds against arithmetic that takes every liberty WGSL allows, and against the CPU.

use crate::check::{Function, Origin, Subject};
use crate::record::{Op, Operand, Tape};
use crate::verdict::bounds::Bounds;
use crate::verdict::judge::{decode, misses};
use crate::verdict::{Case, Judge};
use crate::{Check, Inputs, Row, Verdict, catalogue};

/// A conforming compiler and GPU with no wish to be accurate.
struct Sloppy<'a> {
    tape: &'a Tape,
    inputs: &'a [f64],
    results: Vec<Option<f64>>,
    random: fastrand::Rng,
}

impl Sloppy<'_> {
    /// Rounds in either direction, and flushes a subnormal if it likes.
    fn round(&mut self, exact: f64) -> f64 {
        let nearest = exact as f32;
        let rounded = match (f64::from(nearest).total_cmp(&exact), self.random.bool()) {
            (std::cmp::Ordering::Less, true) => nearest.next_up(),
            (std::cmp::Ordering::Greater, true) => nearest.next_down(),
            _ => nearest,
        };
        if rounded.is_subnormal() && self.random.bool() {
            0.0
        } else {
            rounded.into()
        }
    }

    /// The `f32` that lies furthest from `exact`, on either side, within `error`.
    fn miss_by(&mut self, exact: f64, error: f64) -> f64 {
        let limit = exact + if self.random.bool() { error } else { -error };
        let nearest = limit as f32;
        let inward = if limit > exact {
            nearest.next_down()
        } else {
            nearest.next_up()
        };
        self.round(
            if (f64::from(nearest) - exact).abs() <= error {
                nearest
            } else {
                inward
            }
            .into(),
        )
    }

    fn miss_by_ulps(&mut self, exact: f64, ulps: f64) -> f64 {
        let size = (exact as f32).abs();
        if size == 0.0 {
            0.0
        } else {
            self.miss_by(exact, ulps * f64::from(size - size.next_down()))
        }
    }

    /// The terms of a chain of additions. Some products stay unrounded, as under a fused multiply-add.
    fn terms(&mut self, operand: Operand, sign: f64, terms: &mut Vec<f64>) {
        let Operand::Step(index) = operand else {
            return terms.push(sign * self.read(operand));
        };
        let step = self.tape.steps[index];
        let [a, b, _] = step.operands;
        match step.op {
            Op::Add | Op::Sub => {
                self.terms(a, sign, terms);
                self.terms(b, if step.op == Op::Sub { -sign } else { sign }, terms);
            }
            Op::Neg => self.terms(a, -sign, terms),
            Op::Mul if self.random.bool() => terms.push(sign * self.read(a) * self.read(b)),
            _ => terms.push(sign * self.read(operand)),
        }
    }

    fn read(&mut self, operand: Operand) -> f64 {
        match operand {
            Operand::Constant(bits) => f32::from_bits(bits).into(),
            Operand::Input(index) => self.inputs[index],
            Operand::Step(index) => self.results[index].unwrap_or_else(|| {
                let result = self.compute(index);
                *self.results[index].insert(result)
            }),
        }
    }

    fn compute(&mut self, index: usize) -> f64 {
        let step = self.tape.steps[index];
        if matches!(step.op, Op::Add | Op::Sub) {
            let mut terms = Vec::new();
            self.terms(Operand::Step(index), 1.0, &mut terms);
            while terms.len() > 1 {
                self.random.shuffle(&mut terms);
                let sum = terms.pop().unwrap() + terms.pop().unwrap();
                terms.push(self.round(sum));
            }
            return terms[0];
        }
        let [a, b, c] = step.operands.map(|operand| self.read(operand));
        match step.op {
            Op::Mul => self.round(a * b),
            Op::Div => self.miss_by_ulps(a / b, 2.5),
            Op::Sqrt if a == 0.0 => 0.0,
            Op::Sqrt => {
                let inverse = self.miss_by_ulps(a.sqrt().recip(), 2.0);
                self.miss_by_ulps(inverse.recip(), 2.5)
            }
            Op::Exp2 => self.miss_by_ulps(a.exp2(), 3.0 + 2.0 * a.abs().min(200.0)),
            Op::Log2 if (0.5..=2.0).contains(&a) => self.miss_by(a.log2(), 0.5f64.powi(21)),
            Op::Log2 => self.miss_by_ulps(a.log2(), 3.0),
            op => op.apply([a, b, c].map(|operand| operand as f32)).into(),
        }
    }
}

fn recorded() -> impl Iterator<Item = (&'static Check, &'static Function, &'static Tape)> {
    catalogue().iter().filter_map(|check| match &check.subject {
        Subject::Function(
            function @ Function {
                origin: Origin::Recorded(tape),
                ..
            },
        ) => Some((check, function, tape)),
        _ => None,
    })
}

fn draw(check: &Check, function: &Function, case: u64, is_hard: bool) -> Vec<u32> {
    let mut words = Vec::new();
    (function.generate)(&mut Inputs::new(7, &check.name, case, is_hard), &mut words);
    words
}

#[test]
fn sloppy_but_legal_arithmetic_stays_inside_the_bounds() {
    let (mut escapes, mut differing) = (Vec::new(), 0);
    for (check, function, tape) in recorded() {
        let mut bounds = Bounds::new(tape);
        for case in 0..400 {
            let words = draw(check, function, case, case % 2 == 1);
            let inputs: Vec<_> = decode(&function.signature.input_kinds(), &words).collect();
            let (results, random) = (vec![None; tape.steps.len()], fastrand::Rng::with_seed(case));
            let mut sloppy = Sloppy {
                tape,
                inputs: &inputs,
                results,
                random,
            };
            let outputs: Vec<_> = tape
                .outputs
                .iter()
                .map(|&output| sloppy.read(output))
                .collect();
            if bounds
                .derive(inputs.iter().copied())
                .chunks(outputs.len())
                .all(|path| misses(path, &outputs) > 0)
            {
                escapes.push(format!("{}{inputs:?} gave {outputs:?}", check.name));
            }
            let singles: Vec<_> = inputs.iter().map(|&input| input as f32).collect();
            let exact = tape.evaluate(&singles, |x| x, |x| x);
            differing += usize::from(exact.iter().zip(&outputs).any(|(&a, &b)| f64::from(a) != b));
        }
    }
    assert!(
        escapes.is_empty(),
        "{} escaped: {:#?}",
        escapes.len(),
        &escapes[..escapes.len().min(10)]
    );
    assert!(
        differing > recorded().count() * 200,
        "the simulation is too accurate to test anything"
    );
}

/// The row that the CPU's own results get on ordinary inputs, after `spoil`.
fn judge_ordinary(check: &Check, function: &Function, spoil: fn(u32) -> u32) -> Row {
    let mut judge = Judge::new(function);
    for index in 0..1000 {
        let (input, mut cpu) = (
            draw(check, function, index, false),
            vec![0; function.words()[1]],
        );
        (function.compute)(&input, &mut cpu);
        let gpu: Vec<_> = cpu.iter().copied().map(spoil).collect();
        judge.judge(Case {
            index,
            is_hard: false,
            input: &input,
            cpu: &cpu,
            gpu: &gpu,
        });
    }
    judge.finish()
}

#[test]
fn bounds_exist_for_ordinary_inputs_and_are_tight_for_rotations() {
    let mut complaints = Vec::new();
    for (check, function, _) in recorded() {
        let row = judge_ordinary(check, function, |word| word);
        let is_rotation = check.family() == "quat" || check.name.ends_with("from_quat");
        if row.verdict != Verdict::Agrees
            || row.unspecified >= 10
            || (is_rotation && row.median_half_width >= 5e-6)
        {
            let Row {
                verdict,
                unspecified,
                median_half_width,
                ..
            } = row;
            complaints.push(format!(
                "{}: {verdict:?}, {unspecified} unspecified, {median_half_width:.1e}",
                check.name
            ));
        }
    }
    assert!(complaints.is_empty(), "{complaints:#?}");
}

#[test]
fn an_error_of_256_units_in_the_last_place_fails() {
    let (check, function, _) = recorded()
        .find(|(check, ..)| check.name == "quat_slerp")
        .unwrap();
    let row = judge_ordinary(check, function, |word| word + 256);
    assert_eq!(row.failed, row.cases);
}
