//! Tests that span the layers, and need their private parts.

mod device;
mod drivers;
mod fast_math;
mod layers;
mod mutation;
mod recording;
mod same_bits;
mod shipped;
mod verdicts;

use isoquat_math::Real;
use isoquat_wgsl_check::{Arithmetic, Bindings, Precision, Shader};

use crate::check::{Function, Subject};
use crate::value::Kind;
use crate::verdict::{Case, Judge, Standing};
use crate::{Check, Inputs, Row};

fn function_of(check: &Check) -> Option<&Function> {
    match &check.subject {
        Subject::Function(function) => Some(function),
        Subject::Scene { .. } => None,
    }
}

/// The first cases of a check, and the CPU's results.
struct Cases<'a> {
    check: &'a Check,
    function: &'a Function,
    inputs: Vec<u32>,
    cpu: Vec<u32>,
}

impl<'a> Cases<'a> {
    /// `None` for a scene.
    fn of(check: &'a Check, count: u64) -> Option<Self> {
        let (function, mut inputs) = (function_of(check)?, Vec::new());
        for case in 0..count {
            (function.generate)(
                &mut Inputs::new(1, &check.name, case, Inputs::is_hard_case(case)),
                &mut inputs,
            );
        }
        let mut cpu = vec![0; count as usize * function.words()[1]];
        (function.compute)(&inputs, &mut cpu);
        Some(Self {
            check,
            function,
            inputs,
            cpu,
        })
    }

    /// What `text` gives, rounded to words. `None` if it is not valid, or does not end.
    fn evaluate(&self, text: &str, arithmetic: Arithmetic) -> Option<Vec<u32>> {
        /// The CPU has its own polynomials where the WGSL calls these built-ins.
        struct AsOnCpu;
        impl Bindings for AsOnCpu {
            fn read(&mut self, _: &str, _: &[f64], _: &mut [f64]) -> bool {
                false
            }

            fn built_in(&mut self, name: &str, argument: f64) -> Option<f64> {
                match name {
                    "exp2" => Some(Real::exp2(argument as f32).into()),
                    "log2" => Some(Real::log2(argument as f32).into()),
                    _ => None,
                }
            }
        }
        let program = Shader::parse("test", text)
            .ok()?
            .program(&self.check.name, Precision::F32)
            .ok()?;
        let (signature, mut evaluator) = (&self.function.signature, program.evaluator(arithmetic));
        let (input_kinds, output_kinds, mut words) = (
            signature.input_kinds(),
            signature.output_kinds(),
            Vec::new(),
        );
        for input in self.inputs.chunks(input_kinds.len()) {
            let outcome = evaluator
                .run(
                    &Vec::from_iter(Kind::decode_all(&input_kinds, input)),
                    &mut AsOnCpu,
                )
                .ok()?;
            words.extend(Kind::encode_all(&output_kinds, outcome.numbers));
        }
        Some(words)
    }

    /// Judges `gpu` by the shipped text, up to the first case for which `stop` holds.
    fn judge(&self, gpu: &[u32], mut stop: impl FnMut(Standing) -> bool) -> Row {
        let program = self.check.program().unwrap();
        let (mut judge, [input_words, output_words]) = (
            Judge::new(self.function, program.as_deref()),
            self.function.words(),
        );
        let results = self.cpu.chunks(output_words).zip(gpu.chunks(output_words));
        for ((index, input), (cpu, gpu)) in (0..).zip(self.inputs.chunks(input_words)).zip(results)
        {
            if stop(
                judge
                    .judge(Case {
                        index,
                        is_hard: Inputs::is_hard_case(index),
                        input,
                        cpu,
                        gpu,
                    })
                    .unwrap(),
            ) {
                break;
            }
        }
        judge.finish()
    }
}
