//! Runs a program on single numbers, for a caller who supplies its inputs.

use super::{Liberties, Points, Run, Stop, Supply};
use crate::error::Error;
use crate::limits;
use crate::program::{Op, Origin, Program};
use crate::rules::Hazard;

/// Supplies what a function reads besides its arguments. `()` supplies nothing.
pub trait Bindings {
    /// Fills `numbers` with the scalar, vector or matrix called `name`, and returns whether it has one.
    ///
    /// A name is written as in the source, with `[]` for each index: `lights[].colour`, or `shadow_map[]` for a
    /// texel. `keys` holds those indices, or the coordinates and then the level of a texel.
    fn read(&mut self, name: &str, keys: &[f64], numbers: &mut [f64]) -> bool;

    /// The result that an [`Evaluator`] is to take for a built-in of one argument, such as `exp2`. By default it
    /// takes the true one, rounded.
    #[doc(hidden)]
    fn built_in(&mut self, _name: &str, _argument: f64) -> Option<f64> {
        None
    }
}

impl Bindings for () {
    fn read(&mut self, _: &str, _: &[f64], _: &mut [f64]) -> bool {
        false
    }
}

/// A caller's arguments and bindings.
pub(crate) struct Supplied<'a> {
    pub program: &'a Program,
    pub arguments: &'a [f64],
    pub bindings: &'a mut dyn Bindings,
}

impl Supply for Supplied<'_> {
    fn read(&mut self, field: u32, keys: &[f64], numbers: &mut [f64]) -> bool {
        let field = &self.program.fields[field as usize];
        match field.origin {
            Origin::Argument(offset) => self
                .arguments
                .get(offset..offset + numbers.len())
                .map(|given| numbers.copy_from_slice(given))
                .is_some(),
            _ => self.bindings.read(&field.name, keys, numbers),
        }
    }

    fn call(&mut self, op: &Op, argument: f64) -> Option<f64> {
        self.bindings
            .built_in(self.program.site_of(op.out).name, argument)
            .filter(|_| op.code.arity() == 1)
    }
}

impl Program {
    /// What to tell a caller of why a run ended early.
    pub(crate) fn error_for(&self, stop: Stop) -> Error {
        let too_long = || {
            format!(
                "`{}` runs for over {} steps, which is the limit",
                self.name(),
                limits::STEPS
            )
        };
        let (message, site) = match stop {
            Stop::Missing(register) => {
                let graph = crate::program::Graph::new(self, &self.body);
                let name = graph
                    .inputs
                    .get(&register)
                    .map_or("", |&(field, _)| &self.fields[field as usize].name);
                (
                    format!("no value was supplied for `{name}`"),
                    self.op(register).site,
                )
            }
            Stop::Endless { site, .. } => ("this loop never ends".into(), site),
            Stop::TooLong(site) => (too_long(), site),
            Stop::Lost => (too_long(), 0),
        };
        Error::new(message).at(self.sources.place(&self.sites[site as usize].span))
    }

    /// Prepares to run it many times on single numbers.
    pub fn evaluator(&self, arithmetic: Arithmetic) -> Evaluator<'_> {
        let liberties = match arithmetic {
            Arithmetic::Ieee => Liberties::IEEE,
            Arithmetic::Flushing => Liberties {
                flushes: true,
                ..Liberties::IEEE
            },
            Arithmetic::Wide => Liberties::WIDE,
        };
        Evaluator {
            program: self,
            liberties,
            memory: None,
            numbers: Vec::new(),
        }
    }
}

/// How an [`Evaluator`] rounds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Arithmetic {
    /// Each operation to the nearest value of its type, in the order written.
    Ieee,
    /// The same, with every subnormal number flushed to zero.
    Flushing,
    /// Every float is an `f64`.
    Wide,
}

/// What one run gave.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Outcome<'a> {
    /// The result. It is empty after `discard`.
    pub numbers: &'a [f64],
    /// Whether an undefined value, such as an overflow, reached a result, a store or a branch.
    pub is_undefined: bool,
}

/// Runs a [`Program`] on single numbers. See [`Shader`](crate::Shader) for an example.
pub struct Evaluator<'a> {
    program: &'a Program,
    liberties: Liberties,
    memory: Option<super::Memory<super::Point>>,
    numbers: Vec<f64>,
}

impl Evaluator<'_> {
    /// Runs it once. It fails if an input is missing, or the run does not end.
    pub fn run(
        &mut self,
        arguments: &[f64],
        bindings: &mut dyn Bindings,
    ) -> Result<Outcome<'_>, Error> {
        let program = self.program;
        let machine = Points::new(
            program,
            self.liberties,
            Supplied {
                program,
                arguments,
                bindings,
            },
            (),
        );
        let mut run = Run::resume(program, machine, self.memory.take());
        let ending = run.run();
        self.numbers.clear();
        self.numbers.extend(run.results().map(|point| point.value));
        let is_undefined = run
            .machine
            .raised
            .iter()
            .any(|raised| raised.sink.is_some() && raised.hazard != Hazard::Misfit);
        self.memory = Some(run.suspend());
        ending.map_err(|stop| program.error_for(stop))?;
        Ok(Outcome {
            numbers: &self.numbers,
            is_undefined,
        })
    }
}
