//! Looks for results that are defined, but far from those of exact arithmetic.

use rustc_hash::FxHashMap;

use super::blame::{Blame, blame};
use super::genome::Genome;
use super::level::redraw;
use super::mutate::Mutator;
use super::simplify::Simplifier;
use super::trial::{Budget, Trial};
use crate::evaluate::Liberties;
use crate::number::Format;
use crate::types::Kind;

/// An error over this share of a result's size is worth a warning.
const TOLERATED: f64 = 0.01;
const SURVEYED: usize = 48;
/// Of so many inputs near to one that loses precision, a third must lose it too.
const NEIGHBOURS: usize = 24;
const MOST_LOSSES: usize = 3;

/// The number of an output that is furthest from its exact value.
#[derive(Clone, Copy, Debug, Default)]
pub(crate) struct Miss {
    /// In units of what is tolerated.
    pub error: f64,
    /// Its place among the outputs of the run.
    pub output: usize,
    pub field: u32,
    pub index: u32,
    pub value: f64,
    pub exact: f64,
}

pub(crate) struct Loss {
    pub genome: Genome,
    pub needed: Vec<usize>,
    pub miss: Miss,
    pub blame: Blame,
}

/// Runs a program beside its wide reference.
pub(super) struct Comparison<'a, 'b> {
    pub trial: &'a mut Trial<'b>,
    narrow: Vec<(u32, u32, f64)>,
    /// The size of each number of each output, by which it is judged near a zero crossing.
    typical: FxHashMap<(u32, u32), f64>,
}

impl<'a, 'b> Comparison<'a, 'b> {
    /// Takes typical sizes from some genomes.
    pub(super) fn new(trial: &'a mut Trial<'b>, survey: &[Genome]) -> Self {
        let mut sizes = FxHashMap::<_, Vec<f64>>::default();
        for genome in survey {
            trial.attempt(&Genome {
                liberties: Liberties::WIDE,
                ..genome.clone()
            });
            for written in trial
                .run
                .outputs
                .iter()
                .take(1024)
                .filter(|written| written.value.value.is_normal())
            {
                sizes
                    .entry((written.field, written.index))
                    .or_default()
                    .push(written.value.value.abs());
            }
        }
        let upper_quartile = |(key, mut sizes): (_, Vec<f64>)| {
            sizes.sort_by(f64::total_cmp);
            (key, sizes[sizes.len() * 3 / 4])
        };
        Self {
            trial,
            narrow: Vec::new(),
            typical: sizes.into_iter().map(upper_quartile).collect(),
        }
    }

    fn is_defined(&self) -> bool {
        self.trial.ending.is_ok() && self.trial.faults().next().is_none()
    }

    /// `None` where either run is undefined, or they store different things.
    pub(super) fn miss(&mut self, genome: &Genome) -> Option<Miss> {
        self.trial.attempt(genome);
        self.narrow.clear();
        self.narrow.extend(
            self.trial
                .run
                .outputs
                .iter()
                .map(|written| (written.field, written.index, written.value.value)),
        );
        self.is_defined().then(|| {
            self.trial.attempt(&Genome {
                liberties: Liberties::WIDE,
                ..genome.clone()
            })
        })?;
        let wide = &self.trial.run.outputs;
        let is_alike = wide
            .iter()
            .map(|written| (written.field, written.index))
            .eq(self.narrow.iter().map(|&(field, index, _)| (field, index)));
        let miss = |output: usize| {
            let ((field, index, value), exact) = (self.narrow[output], wide[output].value.value);
            let kind = self.trial.space.program.fields[field as usize].kind;
            // Underflow in a result is harmless.
            let least = if kind.is_float() {
                Format::of(kind).smallest_normal / TOLERATED
            } else {
                1.0
            };
            let size = exact
                .abs()
                .max(self.typical.get(&(field, index)).copied().unwrap_or(1.0))
                .max(least);
            Miss {
                error: (value - exact).abs() / size / TOLERATED,
                output,
                field,
                index,
                value,
                exact,
            }
        };
        let misses = (0..wide.len().min(self.narrow.len()))
            .filter(|&output| self.narrow[output].2 != wide[output].value.value)
            .map(miss);
        (self.is_defined() && is_alike).then(|| {
            misses
                .max_by(|a, b| a.error.total_cmp(&b.error))
                .unwrap_or_default()
        })
    }

    pub(super) fn loses(&mut self, genome: &Genome) -> bool {
        self.miss(genome).is_some_and(|miss| miss.error > 1.0)
    }

    /// Whether a loss is more than the chance of landing on a jump or a pole, which no shader can avoid.
    fn is_lasting(&mut self, mutator: &mut Mutator, genome: &Genome) -> bool {
        let mut misses = Vec::<Miss>::new();
        for tried in 0..NEIGHBOURS {
            if misses.iter().filter(|miss| miss.error > 1.0).count() + 2 < tried / 4 {
                return false;
            }
            let mut neighbour = genome.clone();
            for (number, gene) in mutator.space.genes.iter().enumerate() {
                let reach = if gene.field.kind == Kind::F16 {
                    1.0 / 16.0
                } else {
                    1.0 / 8192.0
                };
                // The end of a range is a value that really comes up.
                let is_fixed = |index: usize, old: f64| {
                    !gene.field.kind.is_float()
                        || old == gene.field.domains[index].low
                        || old == gene.field.domains[index].high
                };
                gene.set(&mut neighbour, |index, old| {
                    if is_fixed(index, old) {
                        old
                    } else {
                        old * (1.0 + reach * mutator.wobble())
                    }
                });
                if gene.field.kind.is_float() {
                    redraw(mutator, &mut neighbour, number, false);
                }
            }
            misses.extend(self.miss(&neighbour));
        }
        // Near a zero crossing, the typical size is that of the results around it.
        let is_lost = |miss: &&Miss| {
            let around = misses
                .iter()
                .filter(|other| (other.field, other.index) == (miss.field, miss.index));
            let dwarfing = around
                .clone()
                .filter(|other| other.exact.abs() * TOLERATED > (miss.value - miss.exact).abs());
            miss.error > 1.0 && dwarfing.count() * 4 < around.count()
        };
        misses.iter().filter(is_lost).count() * 3 >= NEIGHBOURS
    }
}

/// Searches until the budget is spent. Inputs with no stated domain take only ordinary values.
pub(crate) fn losses(trial: &mut Trial, first: &Genome, seed: u64, budget: Budget) -> Vec<Loss> {
    let (space, budget) = (trial.space, trial.allowing(budget));
    let (mut mutator, mut genome) = (Mutator::new(space, seed), first.clone());
    let stated =
        Vec::from_iter((0..space.genes.len()).filter(|&gene| space.genes[gene].is_stated()));
    let surveyed = (budget.steps / 4 / trial.run_steps).clamp(2, SURVEYED as u64);
    let survey = (0..surveyed).map(|_| {
        mutator.restart(&mut genome, &[]);
        genome.clone()
    });
    let mut comparison = Comparison::new(trial, &survey.collect::<Vec<_>>());
    let mut found = Vec::<Loss>::new();
    // Ordinary values alone show all that they can in few tries.
    let starts = if stated.is_empty() { 512 } else { usize::MAX };
    for _ in 0..starts {
        if !comparison.trial.is_within(budget) || found.len() == MOST_LOSSES {
            break;
        }
        mutator.restart(&mut genome, &stated);
        let mut worst = comparison.miss(&genome).unwrap_or_default();
        for _ in 0..if stated.is_empty() { 0 } else { 12 } {
            if worst.error > 1.0 {
                break;
            }
            let mut next = genome.clone();
            mutator.mutate(&mut next, &stated);
            if let Some(miss) = comparison
                .miss(&next)
                .filter(|miss| miss.error >= worst.error)
            {
                (genome, worst) = (next, miss);
            }
        }
        let line_of = |blame: &Blame| {
            space
                .program
                .sources
                .place(&space.program.site_of(blame.register).span)
                .line
        };
        let is_new = |blame: &Blame| {
            found.iter().all(|loss| {
                line_of(&loss.blame) != line_of(blame) && loss.miss.field != worst.field
            })
        };
        let Some(cause) = (worst.error > 1.0)
            .then(|| blame(space, &genome, worst.output))
            .flatten()
            .filter(is_new)
        else {
            continue;
        };
        if comparison.is_lasting(&mut mutator, &genome) {
            found.push(simplified(
                &mut comparison,
                Loss {
                    genome: genome.clone(),
                    needed: Vec::new(),
                    miss: worst,
                    blame: cause,
                },
            ));
        }
    }
    found
}

fn simplified(comparison: &mut Comparison, loss: Loss) -> Loss {
    let (space, site) = (
        comparison.trial.space,
        comparison.trial.space.program.op(loss.blame.register).site,
    );
    let (read, mut last) = (
        Vec::from_iter(
            comparison
                .trial
                .genes_read(&loss.genome)
                .into_iter()
                .map(|(gene, _)| gene),
        ),
        (loss.miss, loss.blame),
    );
    let budget = comparison.trial.allowing(Budget {
        steps: 4_000_000,
        tries: 400,
    });
    let test = |genome: &Genome| {
        let miss = comparison
            .trial
            .is_within(budget)
            .then(|| comparison.miss(genome))?
            .filter(|miss| miss.error > 1.0);
        let shown = miss.and_then(|miss| Some((miss, blame(space, genome, miss.output)?)));
        let shown = shown.filter(|(_, blame)| space.program.op(blame.register).site == site);
        last = shown.unwrap_or(last);
        Some(shown.is_some())
    };
    let mut simplifier = Simplifier {
        space,
        genome: loss.genome,
        test,
    };
    let needed = simplifier.run(&read);
    Loss {
        genome: simplifier.genome,
        needed,
        miss: last.0,
        blame: last.1,
    }
}
