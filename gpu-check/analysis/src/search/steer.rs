//! Climbs towards each hazard, and towards each outcome of each comparison, so that guarded code runs too.

use std::cmp::Reverse;
use std::collections::{BTreeMap, BinaryHeap};
use std::rc::Rc;

use rustc_hash::FxHashMap;

use super::genome::{Gene, Genome};
use super::mutate::Mutator;
use super::trial::{Budget, Fault, SETTLED, Target, Trial, Witness};
use crate::evaluate::Stop;
use crate::rules::Hazard;

/// Tries from one start before another target has its turn.
const BURST: u64 = 48;

/// A climb towards one target.
pub(super) struct Climb<'a> {
    pub target: Target,
    /// The genes that mostly change, and those that sometimes do.
    pub near: &'a [usize],
    pub far: &'a [usize],
    pub varies_liberties: bool,
    /// Whether to go on past a hazard that did no harm.
    pub goes_past: bool,
}

impl Climb<'_> {
    /// Keeps each change that comes no further from the target. It ends early if `after_run` returns true, and then so
    /// does this.
    pub(super) fn run(
        &self,
        trial: &mut Trial,
        mutator: &mut Mutator,
        best: &mut Genome,
        budget: Budget,
        after_run: &mut impl FnMut(&mut Trial, &Genome) -> bool,
    ) -> bool {
        trial.distances().focus = self.target;
        trial.attempt(best);
        let (mut nearest, mut next) = (trial.distances().approach, best.clone());
        let mut is_done = after_run(trial, best);
        // A number that was just moved, and where a straight line through its two results meets the target.
        let mut secant = None::<(&Gene, usize, f64)>;
        while !is_done && trial.is_within(budget) {
            next.numbers.copy_from_slice(&best.numbers);
            next.liberties = best.liberties;
            let scale = mutator.scale;
            let moved = match secant.take() {
                Some((gene, axis, value)) => {
                    gene.set(
                        &mut next,
                        |index, old| if index == axis { value } else { old },
                    );
                    Some((gene, axis))
                }
                // At the very edge, another rounding is the likeliest thing to cross it.
                None if self.varies_liberties
                    && mutator.once_in(if nearest.distance < 1e-6 { 3 } else { 12 }) =>
                {
                    next.liberties = mutator.liberties();
                    None
                }
                None => {
                    let among = if self.near.is_empty() || mutator.once_in(6) {
                        self.far
                    } else {
                        self.near
                    };
                    let first = mutator.once_in(5).then(|| mutator.mutate(&mut next, among));
                    mutator.mutate(&mut next, among).filter(|_| first.is_none())
                }
            };
            trial.attempt(&next);
            let approach = trial.distances().approach;
            is_done = after_run(trial, &next);
            if let Some((gene, axis)) = moved.filter(|_| !mutator.once_in(4)) {
                let (from, to) = (gene.of(best)[axis], gene.of(&next)[axis]);
                let value = to - approach.signed * (to - from) / (approach.signed - nearest.signed);
                secant = (value.is_finite() && value != to).then_some((gene, axis, value));
            }
            let is_guarded =
                !self.goes_past
                    && trial.run.machine.raised.iter().any(|raised| {
                        Target::hazard(raised.register, raised.hazard) == self.target
                    });
            if approach.distance <= nearest.distance && !is_guarded {
                std::mem::swap(best, &mut next);
                nearest = approach;
            } else {
                mutator.scale = scale;
            }
        }
        is_done
    }
}

/// What a search has learnt.
#[derive(Default)]
struct Archive {
    witnesses: BTreeMap<Fault, Witness>,
    /// The genome that came nearest to each target.
    nearest: FxHashMap<Target, Rc<Genome>>,
    /// Targets by the effort that they have had.
    waiting: BinaryHeap<Reverse<(u32, Target)>>,
    /// The effort of the target whose turn it is. A new one starts level with it.
    effort: u32,
    /// Runs that came to their end.
    finished: u64,
}

impl Archive {
    fn learn(&mut self, trial: &mut Trial, genome: &Genome) {
        self.finished += u64::from(!matches!(trial.ending, Err(Stop::TooLong(_))));
        let new: Vec<_> = trial
            .faults()
            .map(|(fault, _)| fault)
            .filter(|fault| !self.witnesses.contains_key(fault))
            .collect();
        for witness in new.into_iter().filter_map(|fault| trial.witness(fault)) {
            self.witnesses.insert(witness.fault, witness);
        }
        let mut shared = None::<Rc<Genome>>;
        for &target in &trial.run.machine.observer.improved {
            let genome = shared
                .get_or_insert_with(|| Rc::new(genome.clone()))
                .clone();
            if self.nearest.insert(target, genome).is_none() {
                self.waiting.push(Reverse((self.effort, target)));
            }
        }
    }

    /// The open target that has had the least effort.
    fn next(&mut self, trial: &mut Trial) -> Option<(u32, Target)> {
        loop {
            let Reverse((effort, target)) = self.waiting.pop()?;
            if !self.is_settled(trial, target) {
                self.effort = effort;
                return Some((effort, target));
            }
        }
    }

    /// Whether there is nothing more to gain from a target.
    fn is_settled(&self, trial: &mut Trial, target: Target) -> bool {
        let op = trial.space.program.op(target.register());
        let hazards = [
            Hazard::Zero,
            Hazard::Outside,
            Hazard::Overflow,
            Hazard::Misfit,
        ];
        let is_found = |hazard| {
            Target::hazard(op.out, hazard) == target
                && self.witnesses.contains_key(&Fault {
                    site: op.site,
                    hazard,
                })
        };
        if !op.code.compares() && hazards.into_iter().any(is_found) {
            trial.distances().settle(target);
        }
        trial.distances().best(target) == SETTLED
    }
}

/// Searches until the budget is spent. Returns a witness of each fault that it found, and how many runs ended.
///
/// `suspects` says which operations may meet a hazard at all.
pub(crate) fn hunt(
    trial: &mut Trial,
    first: &Genome,
    suspects: &[bool],
    seed: u64,
    budget: Budget,
) -> (Vec<Witness>, u64) {
    let (mut mutator, mut archive) = (Mutator::new(trial.space, seed), Archive::default());
    let (all, mut genome, mut behind) = (
        Vec::from_iter(0..trial.space.genes.len()),
        first.clone(),
        FxHashMap::<_, Vec<usize>>::default(),
    );
    let burst = |trial: &Trial, tries: u64| Budget {
        tries: (trial.spent.tries + tries).min(budget.tries),
        ..budget
    };
    trial.track(suspects);
    loop {
        let fresh = burst(trial, BURST / 4);
        while trial.is_within(fresh) {
            mutator.restart(&mut genome, &all);
            genome.liberties = if mutator.once_in(2) {
                mutator.liberties()
            } else {
                first.liberties
            };
            trial.spent.steps += 2 * genome.numbers.len() as u64;
            trial.attempt(&genome);
            archive.learn(trial, &genome);
        }
        // With no inputs, only the liberties are left to try.
        if !trial.is_within(budget) || (all.is_empty() && trial.spent.tries > 4 * BURST) {
            return (archive.witnesses.into_values().collect(), archive.finished);
        }
        let Some((effort, target)) = archive.next(trial) else {
            continue;
        };
        let near = behind.entry(target).or_insert_with(|| {
            trial.spent.steps += trial.space.program.ops.len() as u64;
            trial.behind(target)
        });
        // The nearest genome may sit in a dead end, so some climbs start afresh and take longer.
        let (before, restarts) = (trial.distances().best(target), mutator.once_in(6));
        genome.clone_from(&archive.nearest[&target]);
        if restarts {
            for &gene in near.iter() {
                trial.space.genes[gene].draw_ordinary(&mut genome, &mut mutator.random);
            }
        }
        let climb = Climb {
            target,
            near,
            far: &all,
            varies_liberties: true,
            goes_past: false,
        };
        let budget = burst(trial, if restarts { 4 * BURST } else { BURST });
        climb.run(
            trial,
            &mut mutator,
            &mut genome,
            budget,
            &mut |trial, genome| {
                archive.learn(trial, genome);
                archive.is_settled(trial, target)
            },
        );
        let after = trial.distances().best(target);
        let is_hazard =
            !trial.space.program.op(target.register()).code.compares() && !target.is_overflow();
        let cost = match (after < before * 0.75, is_hazard) {
            (true, _) => 1,
            (false, true) => 4,
            (false, false) => 16,
        };
        archive.waiting.push(Reverse((effort + cost, target)));
    }
}
