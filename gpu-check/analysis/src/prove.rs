//! Shows that nothing undefined can happen, by running a program on intervals over its whole domain.
//!
//! A proof allows any rounding, fusing and flushing of the text as it is written. It takes a subnormal to be flushed
//! everywhere or nowhere, and a built-in whose error has no bound, such as `sin(100.0)`, to stay within its range.

mod branches;
mod narrow;
mod ranges;

use crate::evaluate::Run;
use crate::finding::Proof;
use crate::number::{Format, Interval};
use crate::program::{Basis, Field, Graph, Program, Register};
use ranges::{Failure, Ranges};

/// A part of the domain that has been halved this often is given up on.
const DEEPEST: u32 = 96;

/// An interval for each number of each field, and how often it has been halved.
type Part = Vec<Vec<(Interval, u32)>>;

pub(crate) struct Prover<'a> {
    run: Run<'a, Ranges<'a>>,
    /// What one pass over the whole domain met.
    first_failure: Option<Failure>,
    /// For each register, whether its operation may meet a hazard anywhere in the domain.
    pub suspects: Vec<bool>,
}

fn domain_of(program: &Program, widens: bool) -> Part {
    let numbers = |field: &Field| {
        let widened = |basis| widens && basis == Basis::Assumed;
        let each = field.domains.iter().map(|domain| match () {
            () if widened(domain.basis) => Interval::all(field.kind),
            // Rounding can leave a component of a unit vector a little past 1.
            () if domain.unit.is_some() => {
                Interval::new(domain.low, domain.high).widen_share(2.0, Format::of(field.kind))
            }
            () => Interval::new(domain.low, domain.high),
        });
        each.map(|interval| (interval, 0)).collect()
    };
    program.fields.iter().map(numbers).collect()
}

impl<'a> Prover<'a> {
    /// Makes one pass over the whole domain.
    pub(crate) fn new(program: &'a Program) -> Self {
        let mut run = Run::new(program, Ranges::new(program));
        run.step_limit = 500_000 + 8 * program.ops.len() as u64;
        let mut prover = Self {
            run,
            first_failure: None,
            suspects: Vec::new(),
        };
        prover.first_failure = prover.pass(&domain_of(program, false));
        prover.suspects = prover.run.machine.suspects.clone();
        prover
    }

    fn pass(&mut self, part: &Part) -> Option<Failure> {
        self.run.machine.begin(
            part.iter()
                .map(|field| field.iter().map(|&(interval, _)| interval)),
        );
        if self.run.run().is_err() {
            self.run.machine.suspects.fill(true);
            return Some(Failure::Loop);
        }
        self.run.machine.failure
    }

    /// Whether the first pass left anything for a search to find.
    pub(crate) fn may_fail(&self) -> bool {
        self.first_failure.is_some()
            || self
                .run
                .program
                .ops
                .iter()
                .zip(&self.suspects)
                .any(|(op, &is_suspect)| is_suspect && !op.kind.is_float())
    }

    /// Halves the domain until each part is safe, within a budget of steps.
    pub(crate) fn prove(&mut self, graph: &Graph, budget: u64) -> Proof {
        let program = self.run.program;
        let (mut parts, mut spent) = (
            Vec::from_iter(self.first_failure.map(|_| domain_of(program, false))),
            0,
        );
        while let Some(mut part) = parts.pop() {
            if !may_be_unit(program, &part) {
                continue;
            }
            let failure = self.pass(&part);
            spent +=
                4 * (self.run.steps + part.iter().map(|field| field.len() as u64).sum::<u64>());
            let split = match failure {
                None => continue,
                Some(Failure::Undefined(cause)) if spent < budget => {
                    widest(program, graph, &part, cause)
                }
                Some(_) => None,
            };
            let Some((field, number)) = split else {
                return Proof::None;
            };
            let (whole, halvings) = part[field][number];
            for half in halves(whole, program.fields[field].kind.is_float()) {
                part[field][number] = (half, halvings + 1);
                parts.push(part.clone());
            }
        }
        let is_assumed = |field: u32| {
            program.fields[field as usize]
                .domains
                .iter()
                .any(|domain| domain.basis == Basis::Assumed)
        };
        if program.fetched_fields().into_iter().any(is_assumed)
            && self.pass(&domain_of(program, true)).is_some()
        {
            return Proof::InDefaultRanges;
        }
        Proof::Proved
    }
}

/// Whether each vector that is stated to have unit length can have it in this part.
fn may_be_unit(program: &Program, part: &Part) -> bool {
    let fields = program.fields.iter().zip(part);
    let mut units =
        fields.flat_map(|(field, numbers)| field.units().map(move |unit| (field, numbers, unit)));
    units.all(|(field, numbers, unit)| {
        let sizes = field
            .domains
            .iter()
            .zip(numbers)
            .filter(|(domain, _)| domain.unit == Some(unit))
            .map(|(_, (interval, _))| interval.abs());
        let square = sizes.map(|size| size.times(size)).reduce(Interval::plus);
        square.is_none_or(|square| {
            square.overlaps(Interval::around(1.0, 16.0 * Format::of(field.kind).epsilon))
        })
    })
}

/// The least divided number that the value of `cause` depends on.
fn widest(
    program: &Program,
    graph: &Graph,
    part: &Part,
    cause: Register,
) -> Option<(usize, usize)> {
    // Each element of an array takes its own value, so those cannot be halved together.
    let numbers = graph
        .inputs_behind([cause])
        .map(|(field, number)| (field as usize, number as usize));
    let divisible = numbers.filter(|&(field, number)| {
        program.fields[field].elements == Some(1) && !part[field][number].0.is_point()
    });
    let halvings: u32 = part.iter().flatten().map(|&(_, halvings)| halvings).sum();
    divisible
        .min_by_key(|&(field, number)| (part[field][number].1, field, number))
        .filter(|_| halvings < DEEPEST)
}

/// Trouble mostly lies at zero or at a small size, so the parts there shrink fastest.
fn halves(whole: Interval, is_float: bool) -> [Interval; 2] {
    let Interval { low, high } = whole;
    let size = whole.abs();
    let middle = match () {
        () if low < 0.0 && high > 0.0 => 0.0,
        () if size.low == 0.0 => (low + high) / 8.0,
        () => (size.low * size.high).sqrt().copysign(low),
    };
    let (below, above) = if is_float {
        (middle, middle)
    } else {
        (
            middle.floor().min(high - 1.0),
            middle.floor().min(high - 1.0) + 1.0,
        )
    };
    [Interval::new(low, below), Interval::new(above, high)]
}
