//! Makes a check of a function that has only its WGSL: no Rust twin, and no tolerance.

use std::sync::Arc;

use isoquat_wgsl_check::{self as wgsl, Arithmetic, Precision, Program, Shader, Type};

use super::{Check, Function, Origin, Subject};
use crate::Inputs;
use crate::value::{Kind, Shape, Signature};

/// So that the largest dispatch fits the smallest buffer that a phone allows.
const MOST_WORDS: usize = 120;
const DISTINCT_CASES: usize = 4096;

fn shape_of(ty: &Type) -> Option<Shape> {
    let kind_of = |kind: &wgsl::Kind| match kind {
        wgsl::Kind::F32 => Some(Kind::Float),
        wgsl::Kind::F16 => Some(Kind::Half),
        wgsl::Kind::I32 => Some(Kind::Int),
        wgsl::Kind::U32 => Some(Kind::Unsigned),
        wgsl::Kind::Bool => Some(Kind::Bool),
        _ => None,
    };
    Some(match ty {
        Type::Scalar(kind) => Shape::Scalar(kind_of(kind)?),
        Type::Vector(kind, size) => Shape::Vector(kind_of(kind)?, *size),
        Type::Matrix(wgsl::Kind::F32, columns, rows) => Shape::Matrix(*columns, *rows),
        Type::Array(element, Some(length @ ..=MOST_WORDS)) => {
            Shape::Array(shape_of(element)?.into(), *length)
        }
        Type::Struct(name, members) => Shape::Struct(name.to_string(), shapes_of(members)?),
        _ => return None,
    })
}

fn shapes_of(named: &[(String, Type)]) -> Option<Vec<(String, Shape)>> {
    named
        .iter()
        .map(|(name, ty)| Some((name.clone(), shape_of(ty)?)))
        .collect()
}

/// `None` unless it is a pure function whose arguments and result fit a kernel.
pub(crate) fn signature_of(program: &Program) -> Option<Signature> {
    let signature = Signature {
        name: program.name().into(),
        parameters: shapes_of(program.parameters())?,
        result: shape_of(program.result()?)?,
    };
    let words = [
        signature.input_kinds().len(),
        signature.output_kinds().len(),
    ];
    (program.is_pure() && words.iter().all(|words| (1..=MOST_WORDS).contains(words)))
        .then_some(signature)
}

/// The words of each case. `None` if an ordinary call does not end, since it could hang the GPU too.
fn cases_of(program: &Program, kinds: &[Kind], seed: u64) -> Option<Vec<Vec<u32>>> {
    let (mut evaluator, mut cases, mut refused) = (
        program.evaluator(Arithmetic::Ieee),
        Vec::<Vec<u32>>::new(),
        0,
    );
    for arguments in program.draw_arguments(seed, DISTINCT_CASES) {
        let ends = refused < 8 && evaluator.run(&arguments, &mut ()).is_ok();
        refused += usize::from(!ends);
        cases.push(if ends {
            Kind::encode_all(kinds, &arguments).collect()
        } else {
            cases.first()?.clone()
        });
    }
    Some(cases).filter(|cases| !cases.is_empty())
}

impl Check {
    /// `None` unless the function is pure, and small enough to run.
    pub(crate) fn of_text(shader: &Shader, name: &str, seed: u64) -> Option<Self> {
        let program = Arc::new(shader.program(name, Precision::F32).ok()?);
        let signature = signature_of(&program)?;
        let (input_kinds, output_kinds) = (signature.input_kinds(), signature.output_kinds());
        let cases = cases_of(&program, &input_kinds, seed)?;
        let generate = move |inputs: &mut Inputs, words: &mut Vec<u32>| {
            words.extend(&cases[inputs.case as usize % cases.len()])
        };
        let evaluated = program.clone();
        let compute = move |inputs: &[u32], outputs: &mut [u32]| {
            let mut evaluator = evaluated.evaluator(Arithmetic::Ieee);
            for (input, output) in inputs
                .chunks_exact(input_kinds.len())
                .zip(outputs.chunks_exact_mut(output_kinds.len()))
            {
                if let Ok(outcome) = evaluator.run(
                    &Vec::from_iter(Kind::decode_all(&input_kinds, input)),
                    &mut (),
                ) {
                    output
                        .iter_mut()
                        .zip(Kind::encode_all(&output_kinds, outcome.numbers))
                        .for_each(|(word, result)| *word = result);
                }
            }
        };
        let origin = Origin::Text {
            source: shader.text().into(),
            program,
        };
        Some(Self::new(
            name,
            Subject::Function(Function {
                signature,
                generate: Box::new(generate),
                compute: Box::new(compute),
                origin,
            }),
        ))
    }
}
