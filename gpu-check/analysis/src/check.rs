//! Checks a whole shader: searches, proves and explains each function, within a budget that its length sets.

mod causes;
mod explain;
mod words;

use std::ops::ControlFlow;
use std::sync::atomic::{AtomicBool, AtomicUsize, Ordering};

use rayon::prelude::*;

use crate::error::Error;
use crate::evaluate::Stop;
use crate::finding::{Finding, Function, Level, Proof, Report};
use crate::limits;
use crate::program::Program;
use crate::prove::Prover;
use crate::read::{Imports, Privates, Shader};
use crate::search::{Budget, Space, Trial, hunt, largest_size, losses};
use crate::threads::with_cores;
use crate::types::Precision;
use explain::Explainer;

/// Steps of search for each line of source, and the least number of lines that a shader counts as.
const STEPS_PER_LINE: u64 = 900_000;
const LEAST_LINES: u64 = 50;
const MOST_TRIES: u64 = 200_000;
/// A function is searched in this many independent parts, however many cores there are.
const SEARCHES: u64 = 2;

/// The settings of a check.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Options {
    /// The one function to start from. By default, each that nothing calls, and each with a stated domain.
    pub function: Option<String>,
    /// The width at which floats are judged.
    pub precision: Precision,
    /// The same text and seed give the same findings on any machine. The default is 1.
    pub seed: u64,
    /// Used where files are read: by [`Shader::all_at`] and [`check_paths`](crate::check_paths).
    pub imports: Imports,
}

impl Default for Options {
    fn default() -> Self {
        Self {
            function: None,
            precision: Precision::F32,
            seed: 1,
            imports: Imports::default(),
        }
    }
}

impl Report {
    /// The report on no shader, for others to be [merged](Self::merge) into.
    pub fn empty(options: &Options) -> Self {
        Self::new(options.precision, options.seed)
    }

    /// The report on a shader that could not be read.
    pub fn unread(error: Error, options: &Options) -> Self {
        Self {
            unchecked: vec![error],
            ..Self::empty(options)
        }
    }
}

impl Shader {
    /// Looks for inputs that make it undefined or inaccurate, and tries to prove that there are none.
    pub fn check(&self, options: &Options) -> Report {
        self.check_with_progress(options, &|_, _| ControlFlow::Continue(()))
    }

    /// As [`check`](Self::check), giving `progress` the name of each function as it begins, and the share that is
    /// done. `Break` leaves the rest unchecked.
    pub fn check_with_progress(
        &self,
        options: &Options,
        progress: &(dyn Fn(&str, f64) -> ControlFlow<()> + Sync),
    ) -> Report {
        let roots = options
            .function
            .as_deref()
            .map_or_else(|| self.roots(), |name| vec![name]);
        let precision = if self.uses_f16() {
            Precision::F32
        } else {
            options.precision
        };
        let (mut report, options) = (
            Report::new(precision, options.seed),
            &Options {
                precision,
                ..options.clone()
            },
        );
        let lower = |name: &str| self.lower(name, precision, Privates::Inputs);
        let (done, is_stopped) = (AtomicUsize::new(0), AtomicBool::new(false));
        let check = |(name, steps): (&&str, Result<u64, Error>)| {
            if is_stopped.load(Ordering::Relaxed)
                || progress(
                    name,
                    done.load(Ordering::Relaxed) as f64 / roots.len() as f64,
                )
                .is_break()
            {
                is_stopped.store(true, Ordering::Relaxed);
                return Err(Error::new("the check was stopped before its end"));
            }
            let checked = steps.and_then(|steps| self.check_program(&lower(name)?, options, steps));
            done.fetch_add(1, Ordering::Relaxed);
            checked
        };
        let results: Vec<_> = with_cores(|| match self.budgets(&roots, &lower) {
            Ok(budgets) => roots
                .par_iter()
                .zip(budgets)
                .with_max_len(1)
                .map(check)
                .collect(),
            Err(error) => vec![Err(error)],
        });
        for result in results {
            match result {
                Ok((function, findings)) => {
                    report.functions.push(function);
                    report.findings.extend(findings);
                }
                Err(error) if !report.unchecked.contains(&error) => report.unchecked.push(error),
                Err(_) => {}
            }
        }
        report.assumptions.clone_from(&self.assumptions);
        report.sort();
        report.count();
        report
    }

    /// Shares the steps out among the functions. A larger one gets more steps, but fewer tries.
    fn budgets(
        &self,
        roots: &[&str],
        lower: &(impl Fn(&str) -> Result<Program, Error> + Sync),
    ) -> Result<Vec<Result<u64, Error>>, Error> {
        let total = AtomicUsize::new(0);
        let weigh = |name: &&str| {
            let size = lower(name).map(|program| program.ops.len());
            let so_far = total.fetch_add(*size.as_ref().unwrap_or(&0), Ordering::Relaxed);
            (so_far <= limits::ALL_OPERATIONS)
                .then_some(size.map(|size| (size as u64 + 64).isqrt()))
        };
        let weights = roots
            .par_iter()
            .map(weigh)
            .collect::<Option<Vec<_>>>()
            .filter(|_| total.into_inner() <= limits::ALL_OPERATIONS);
        let weights = weights.ok_or_else(|| {
            let error = Error::new(format!(
                "the functions have over {} operations in all, with their calls written out",
                limits::ALL_OPERATIONS
            ));
            error.note("that is the limit; check one function at a time")
        })?;
        let lines = (self.lines as u64).max(LEAST_LINES);
        let sum: u64 = weights.iter().flatten().sum();
        Ok(weights
            .into_iter()
            .map(|weight| Ok(lines * STEPS_PER_LINE * weight? / sum))
            .collect())
    }

    fn check_program(
        &self,
        program: &Program,
        options: &Options,
        steps: u64,
    ) -> Result<(Function, Vec<Finding>), Error> {
        let (space, seed) = (Space::new(program), options.seed);
        let place = program.sources.place(&program.sites[0].span);
        let first = space
            .try_ordinary(&mut fastrand::Rng::with_seed(seed))
            .map_err(|gene| {
                Error::new(format!(
                    "the domain of `{}` is empty: no unit vector lies in its ranges",
                    gene.field.name
                ))
                .at(place.clone())
            })?;
        let share = |tenths: u64| Budget {
            steps: steps / 10 * tenths,
            tries: MOST_TRIES / 10 * tenths,
        };

        let mut prover = Prover::new(program);
        let suspects = &prover.suspects;
        let searched = if prover.may_fail() {
            Budget {
                steps: share(7).steps / SEARCHES,
                tries: MOST_TRIES / SEARCHES,
            }
        } else {
            share(0)
        };
        let search = |part| {
            hunt(
                &mut Trial::new(&space, &first),
                &first,
                suspects,
                seed.wrapping_mul(SEARCHES).wrapping_add(part),
                searched,
            )
        };
        let (parts, lost): (Vec<_>, _) = rayon::join(
            || (0..SEARCHES).into_par_iter().map(search).collect(),
            || losses(&mut Trial::new(&space, &first), &first, seed, share(2)),
        );
        let tries = parts.iter().map(|(_, finished)| finished).sum();
        let witnesses: Vec<_> = parts
            .into_iter()
            .flat_map(|(witnesses, _)| witnesses)
            .collect();
        if prover.may_fail() && tries == 0 && witnesses.is_empty() {
            let stop = Trial::new(&space, &first).ending.err();
            return Err(program.error_for(stop.unwrap_or(Stop::Lost)));
        }
        let is_undefined = witnesses
            .iter()
            .any(|witness| witness.fault.hazard != crate::rules::Hazard::Misfit);
        let proof = if is_undefined {
            Proof::None
        } else {
            prover.prove(&space.graph, share(3).steps)
        };

        let explainer = Explainer {
            shader: self,
            space: &space,
            first: &first,
            is_demoted: options.precision == Precision::F16,
        };
        let causes = causes::distinct(&explainer, &witnesses, seed, share(3).steps);
        let mut findings: Vec<_> = causes
            .par_iter()
            .map(|cause| explainer.fault(cause))
            .collect();
        findings.extend(
            lost.iter()
                .filter(|loss| !causes::explains(&explainer, &causes, loss))
                .map(|loss| explainer.loss(loss)),
        );
        let largest_input = (options.precision == Precision::F16).then(|| {
            let harmful = causes.iter().filter(|cause| {
                cause.level == Level::Error && !explainer.is_accepted(&cause.witness)
            });
            let harmful: Vec<_> = harmful.map(|cause| cause.witness.clone()).collect();
            largest_size(
                &mut Trial::new(&space, &first),
                &first,
                &witnesses,
                &harmful,
                share(2),
            )
        });
        Ok((
            Function {
                name: program.name().into(),
                place,
                level: None,
                accepted: 0,
                blames: findings
                    .iter()
                    .map(|finding| (finding.place.to_string(), finding.level))
                    .collect(),
                proof,
                tries,
                largest_input: largest_input.flatten(),
            },
            findings,
        ))
    }
}
