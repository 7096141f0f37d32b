//! Runs a program on a genome, and watches how near each operation comes to its hazards.

use super::genome::{Genome, Reader, Space};
use crate::evaluate::{Observer, Points, Raised, Run, Sink, Stop};
use crate::limits;
use crate::number::{Format, margins};
use crate::program::{Code, Op, Register};
use crate::rules::Hazard;

/// One hazard of one place in the source, as one chain of calls reaches it.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(crate) struct Fault {
    pub site: u32,
    pub hazard: Hazard,
}

/// A fault, and inputs that show it.
#[derive(Clone, Debug)]
pub(crate) struct Witness {
    pub fault: Fault,
    pub genome: Genome,
    /// The operation, or the sum that has stalled in an endless loop.
    pub register: Option<Register>,
    pub operands: [f64; 2],
    pub sink: Option<Sink>,
}

/// Work that is counted, and not timed, so that every machine finds the same.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Budget {
    pub steps: u64,
    pub tries: u64,
}

/// Something to steer towards: a hazard of an operation, or one outcome of a comparison.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub(super) struct Target(u32);

impl Target {
    const KINDS: u32 = 3;
    pub(super) const NONE: Self = Self(0);

    pub(super) fn hazard(register: Register, hazard: Hazard) -> Self {
        let kind = match hazard {
            Hazard::Zero => 0,
            Hazard::Overflow => 1,
            _ => 2,
        };
        Self(register * Self::KINDS + kind)
    }

    fn outcome(register: Register, holds: bool) -> Self {
        Self(register * Self::KINDS + u32::from(holds))
    }

    pub(super) fn register(self) -> Register {
        self.0 / Self::KINDS
    }

    pub(super) fn is_overflow(self) -> bool {
        self.0 % Self::KINDS == 1
    }
}

/// The distance of a target that has been reached, or cannot be.
pub(super) const SETTLED: f64 = f64::NEG_INFINITY;

/// How near a run came to one target.
#[derive(Clone, Copy, Debug)]
pub(super) struct Approach {
    pub distance: f64,
    /// The same with a sign, where the target lies at a zero crossing.
    pub signed: f64,
}

const NOWHERE: Approach = Approach {
    distance: f64::INFINITY,
    signed: f64::NAN,
};

pub(super) struct Distances {
    /// The least distance so far from each target. It is empty where only the focus matters.
    best: Vec<f64>,
    /// The targets that this run came nearer to than any before.
    pub improved: Vec<Target>,
    pub focus: Target,
    pub approach: Approach,
    /// A site, and whether an operation there has run on defined operands.
    watched: (u32, bool),
}

impl Distances {
    pub(super) fn best(&self, target: Target) -> f64 {
        self.best[target.0 as usize]
    }

    pub(super) fn settle(&mut self, target: Target) {
        self.best[target.0 as usize] = SETTLED;
    }

    /// A target that is crossed but does no harm counts as no nearer, since a guard stands there.
    #[inline(always)]
    fn note(&mut self, target: Target, distance: f64, signed: f64, counts: bool) {
        if target == self.focus && distance < self.approach.distance {
            self.approach = Approach { distance, signed };
        }
        if let Some(best) = self
            .best
            .get_mut(target.0 as usize)
            .filter(|best| counts && distance < **best)
        {
            *best = distance;
            self.improved.push(target);
        }
    }
}

impl Observer for Distances {
    #[inline(always)]
    fn observe(&mut self, op: &Op, [a, b]: [f64; 2], result: f64) {
        self.watched.1 |= op.site == self.watched.0;
        match op.code {
            Code::Less | Code::LessEqual | Code::Equal => {
                self.note(Target::outcome(op.out, result != 0.0), SETTLED, 0.0, true);
                return self.note(
                    Target::outcome(op.out, result == 0.0),
                    (a - b).abs(),
                    a - b,
                    true,
                );
            }
            Code::Divide | Code::Call(_) | Code::Convert(_) => margins(op, a, b, |margin| {
                let distance = if margin.hazard == Hazard::Zero {
                    margin.distance.abs()
                } else {
                    margin.distance
                };
                self.note(
                    Target::hazard(op.out, margin.hazard),
                    distance,
                    margin.distance,
                    !margin.is_crossed(),
                );
            }),
            _ => {}
        }
        // A result is steered towards overflow only once it is large.
        let largest = Format::of(op.kind).largest;
        if result * result > largest && op.kind.is_float() {
            self.note(
                Target::hazard(op.out, Hazard::Overflow),
                largest / result.abs(),
                f64::NAN,
                result.is_finite(),
            );
        }
    }
}

/// What a run says of one fault.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(super) enum Verdict {
    Shows,
    /// The operation ran, and was safe.
    Cured,
    /// It did not run, or its result was not used.
    Avoided,
}

pub(crate) struct Trial<'a> {
    pub space: &'a Space<'a>,
    pub(super) run: Run<'a, Points<'a, Reader<'a>, Distances>>,
    pub ending: Result<(), Stop>,
    pub spent: Budget,
    /// How long an ordinary run is.
    pub(super) run_steps: u64,
}

impl<'a> Trial<'a> {
    /// `first` is an ordinary genome, which shows how long a run takes.
    pub(crate) fn new(space: &'a Space<'a>, first: &Genome) -> Self {
        let distances = Distances {
            best: Vec::new(),
            improved: Vec::new(),
            focus: Target::NONE,
            approach: NOWHERE,
            watched: (0, false),
        };
        let machine = Points::new(
            space.program,
            first.liberties,
            Reader::new(space, first.clone()),
            distances,
        );
        let spent = Budget { steps: 0, tries: 0 };
        let mut trial = Self {
            space,
            run: Run::new(space.program, machine),
            ending: Ok(()),
            spent,
            run_steps: 1,
        };
        trial.attempt(first);
        trial.spent = spent;
        trial.run_steps = trial.run.steps.max(1);
        // A large count from an input must not take the whole budget.
        trial.run.step_limit = (trial.run.steps * 16 + space.program.ops.len() as u64 * 64)
            .clamp(50_000, limits::STEPS);
        trial
    }

    /// Starts to keep the least distance from every comparison, and from each hazard of the `suspects`.
    pub(super) fn track(&mut self, suspects: &[bool]) {
        let ops = self.space.program.ops.iter().zip(suspects);
        let start = |(op, &is_suspect): (&Op, &bool)| {
            [if is_suspect || op.code.compares() {
                f64::INFINITY
            } else {
                SETTLED
            }; Target::KINDS as usize]
        };
        self.run.machine.observer.best = ops.flat_map(start).collect();
    }

    pub(super) fn distances(&mut self) -> &mut Distances {
        &mut self.run.machine.observer
    }

    pub(super) fn is_within(&self, budget: Budget) -> bool {
        self.spent.steps < budget.steps && self.spent.tries < budget.tries
    }

    /// A budget that allows so much more.
    pub(super) fn allowing(&self, more: Budget) -> Budget {
        Budget {
            steps: self.spent.steps + more.steps,
            tries: self.spent.tries + more.tries,
        }
    }

    pub(super) fn attempt(&mut self, genome: &Genome) {
        let machine = &mut self.run.machine;
        machine.supply.load(genome);
        machine.forget_faults();
        machine.observer.improved.clear();
        (machine.observer.approach, machine.observer.watched.1) = (NOWHERE, false);
        let before = std::mem::replace(&mut machine.liberties, genome.liberties);
        if !before.loads_as(genome.liberties) {
            self.run.load_constants();
        }
        self.ending = self.run.run();
        // Drawing the inputs costs about this much.
        self.spent.steps += self.run.steps + 32 + genome.numbers.len() as u64 / 2;
        self.spent.tries += 1;
    }

    /// The faults that the last run showed.
    pub(super) fn faults(&self) -> impl Iterator<Item = (Fault, Option<&Raised>)> {
        let harmful = self
            .run
            .machine
            .raised
            .iter()
            .filter(|raised| raised.sink.is_some());
        let faults = harmful.map(|raised| {
            (
                Fault {
                    site: self.space.program.op(raised.register).site,
                    hazard: raised.hazard,
                },
                Some(raised),
            )
        });
        // After an undefined value the course of a loop means nothing.
        let endless = match self.ending {
            Err(Stop::Endless { site, .. }) if faults.clone().next().is_none() => Some((
                Fault {
                    site,
                    hazard: Hazard::Endless,
                },
                None,
            )),
            _ => None,
        };
        faults.chain(endless)
    }

    /// The last run, if it showed a fault.
    pub(super) fn witness(&self, fault: Fault) -> Option<Witness> {
        let (_, raised) = self.faults().find(|(shown, _)| *shown == fault)?;
        let genome = self.run.machine.supply.genome.clone();
        Some(match (raised, self.ending) {
            (Some(raised), _) => Witness {
                fault,
                genome,
                register: Some(raised.register),
                operands: raised.operands,
                sink: raised.sink,
            },
            (
                None,
                Err(Stop::Endless {
                    stalled: Some(sum), ..
                }),
            ) => {
                let operands = [0, 1].map(|index| {
                    self.run
                        .get(self.space.program.op(sum).operands[index])
                        .value
                });
                Witness {
                    fault,
                    genome,
                    register: Some(sum),
                    operands,
                    sink: None,
                }
            }
            (None, _) => Witness {
                fault,
                genome,
                register: None,
                operands: [0.0; 2],
                sink: None,
            },
        })
    }

    pub(super) fn verdict(&mut self, fault: Fault, genome: &Genome) -> Verdict {
        self.distances().watched.0 = fault.site;
        self.attempt(genome);
        let is_raised = |raised: &Raised| self.space.program.op(raised.register).site == fault.site;
        match () {
            () if self.faults().any(|(shown, _)| shown == fault) => Verdict::Shows,
            () if self.ending.is_err() || self.run.machine.raised.iter().any(is_raised) => {
                Verdict::Avoided
            }
            () if self.run.machine.observer.watched.1 || fault.hazard == Hazard::Endless => {
                Verdict::Cured
            }
            () => Verdict::Avoided,
        }
    }

    pub(crate) fn shows(&mut self, fault: Fault, genome: &Genome) -> bool {
        self.verdict(fault, genome) == Verdict::Shows
    }

    /// Runs a genome, and gives the genes that it read, each with the keys of its first read.
    pub(crate) fn genes_read(&mut self, genome: &Genome) -> Vec<(usize, Vec<f64>)> {
        self.run.machine.supply.log = Some(Vec::new());
        self.attempt(genome);
        self.run.machine.supply.log.take().unwrap_or_default()
    }

    /// The genes that decide how near a target is, as far as the flow of data tells.
    pub(super) fn behind(&self, target: Target) -> Vec<usize> {
        let op = self.space.program.op(target.register());
        match op.code {
            Code::Divide if target == Target::hazard(op.out, Hazard::Zero) => {
                self.space.behind([op.operands[1]])
            }
            Code::Call(_) if target == Target::hazard(op.out, Hazard::Outside) => {
                self.space.behind([op.operands[0]])
            }
            _ => self.space.behind(op.used().iter().copied()),
        }
    }

    pub(super) fn causes(&self, witness: &Witness) -> Vec<usize> {
        witness.target().map_or_else(
            || (0..self.space.genes.len()).collect(),
            |target| self.behind(target),
        )
    }
}

impl Witness {
    /// `None` for an endless loop.
    pub(super) fn target(&self) -> Option<Target> {
        let register = self
            .register
            .filter(|_| self.fault.hazard != Hazard::Endless)?;
        Some(Target::hazard(register, self.fault.hazard))
    }
}
