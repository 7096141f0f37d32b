//! A function to check, with its inputs and its CPU twin.

use std::sync::Arc;

use isoquat_wgsl_check::Program;

use super::Tolerance;
use crate::Inputs;
use crate::record::Tape;
use crate::value::{Signature, Value};

type Generate = Box<dyn Fn(&mut Inputs, &mut Vec<u32>) + Send + Sync>;
type Compute = Box<dyn Fn(&[u32], &mut [u32]) + Send + Sync>;

pub(crate) struct Function {
    pub signature: Signature,
    /// Appends the words of one case.
    pub generate: Generate,
    /// Computes any number of cases on the CPU.
    pub compute: Compute,
    pub origin: Origin,
}

impl Function {
    pub(super) fn new<A: Value<Word = u32>, R: Value<Word = u32>>(
        signature: Signature,
        cpu: impl Fn(A) -> R + Send + Sync + 'static,
        inputs: impl Fn(&mut Inputs) -> A + Send + Sync + 'static,
        origin: Origin,
    ) -> Self {
        let generate: Generate =
            Box::new(move |source, words| inputs(source).write(&mut |word| words.push(word)));
        let compute: Compute = Box::new(move |inputs, outputs| {
            for (input, output) in inputs
                .chunks_exact(A::WORDS)
                .zip(outputs.chunks_exact_mut(R::WORDS))
            {
                cpu(A::from_words(input)).to_words(output);
            }
        });
        Self {
            signature,
            generate,
            compute,
            origin,
        }
    }

    /// The input and output words of one case.
    pub(crate) fn words(&self) -> [usize; 2] {
        [
            self.signature.input_kinds().len(),
            self.signature.output_kinds().len(),
        ]
    }
}

pub(crate) enum Origin {
    Recorded(Tape),
    /// A function of a whole shader, which has no Rust twin.
    Text {
        source: String,
        program: Arc<Program>,
    },
    /// The source is empty for a function that the library ships.
    Handwritten {
        source: String,
        tolerance: Tolerance,
    },
}
