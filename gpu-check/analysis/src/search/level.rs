//! Decides whether a fault is the shader's own, or takes a particular value of an input with no stated domain.

use super::genome::{Genome, ordinary};
use super::mutate::Mutator;
use super::simplify::simplify;
use super::steer::Climb;
use super::trial::{Budget, Target, Trial, Verdict, Witness};
use crate::evaluate::Liberties;
use crate::finding::Level;
use crate::number::Format;
use crate::program::Basis;
use crate::rules::Hazard;

/// Gives each number of a gene that has no stated domain another value: an ordinary one, or one of any size.
pub(super) fn redraw(mutator: &mut Mutator, genome: &mut Genome, gene: usize, is_wild: bool) {
    let gene = &mutator.space.genes[gene];
    gene.set(genome, |index, old| match &gene.field.domains[index] {
        domain if domain.basis == Basis::Stated => old,
        domain if is_wild => mutator.wild(domain),
        domain => ordinary(domain, gene.field.kind, &mut mutator.random),
    });
}

/// Gives all elements of an array the stated value of the one that was read, where the fault stays. Another index then
/// does not pass for a cure.
fn spread_stated(trial: &mut Trial, witness: &mut Witness) {
    let (space, causes) = (trial.space, trial.causes(witness));
    for (gene, _) in trial.genes_read(&witness.genome) {
        if causes.contains(&gene) && space.genes[gene].is_stated() {
            let spread = space.spread(&witness.genome, gene);
            if spread != witness.genome && trial.shows(witness.fault, &spread) {
                witness.genome = spread;
            }
        }
    }
}

/// Whether other values of the inputs with no stated domain make the operation safe.
fn needs_unstated(trial: &mut Trial, mutator: &mut Mutator, witness: &Witness) -> bool {
    let unstated = |genes: Vec<usize>| {
        Vec::from_iter(
            genes
                .into_iter()
                .filter(|&gene| !mutator.space.genes[gene].is_stated()),
        )
    };
    let (causes, all) = (
        unstated(trial.causes(witness)),
        unstated((0..trial.space.genes.len()).collect()),
    );
    // Changing only some leaves more of the branches as they were.
    let plans = [(&causes, 1), (&all, 1), (&causes, 3), (&all, 3), (&all, 10)];
    let mut persisted = 0;
    for (round, (genes, one_in)) in plans
        .into_iter()
        .cycle()
        .take(if all.is_empty() { 0 } else { 60 })
        .enumerate()
    {
        let mut genome = witness.genome.clone();
        for &gene in genes {
            if mutator.once_in(one_in) {
                redraw(mutator, &mut genome, gene, round % 2 == 1);
            }
        }
        match trial.verdict(witness.fault, &genome) {
            Verdict::Cured => return true,
            Verdict::Shows if one_in == 1 => persisted += 1,
            _ => {}
        }
    }
    !causes.is_empty() && persisted < 3
}

/// Climbs from `start`, and then from fresh genomes, until `is_done`.
fn climb(
    trial: &mut Trial,
    mutator: &mut Mutator,
    climb: &Climb,
    start: &Genome,
    budget: Budget,
    is_done: &mut impl FnMut(&mut Trial, &Genome) -> bool,
) -> bool {
    const STARTS: u64 = 8;
    let mut genome = start.clone();
    (0..STARTS).any(|_| {
        let share = trial.allowing(Budget {
            steps: budget.steps / STARTS,
            tries: budget.tries / STARTS,
        });
        let is_found = climb.run(trial, mutator, &mut genome, share, is_done);
        mutator.restart(&mut genome, climb.near);
        is_found
    })
}

/// Looks for a witness that changes only the `near` genes of `start`, and the liberties if that is allowed.
fn another(
    trial: &mut Trial,
    mutator: &mut Mutator,
    witness: &Witness,
    (start, near, varies_liberties): (&Genome, &[usize], bool),
    budget: Budget,
) -> Option<Witness> {
    let (plan, mut found) = (
        Climb {
            target: witness.target().unwrap_or(Target::NONE),
            near,
            far: near,
            varies_liberties,
            goes_past: false,
        },
        None,
    );
    climb(trial, mutator, &plan, start, budget, &mut |trial, _| {
        found = trial.witness(witness.fault);
        found.is_some()
    });
    found
}

/// Inputs for which the operation is undefined in exact arithmetic too, if any are found.
fn exact_cause(
    trial: &mut Trial,
    mutator: &mut Mutator,
    witness: &Witness,
    target: Target,
    budget: Budget,
) -> Option<Genome> {
    let format = Format::of(trial.space.program.op(target.register()).kind);
    // A flushed guard is tiny, and not zero.
    let zero = if witness.genome.liberties.flushes {
        0.0
    } else {
        1e-13
    };
    let (near, far) = (
        trial.behind(target),
        Vec::from_iter(0..trial.space.genes.len()),
    );
    let plan = Climb {
        target,
        near: &near,
        far: &far,
        varies_liberties: false,
        goes_past: true,
    };
    let (start, mut signs, mut found) = (
        Genome {
            liberties: Liberties::WIDE,
            ..witness.genome.clone()
        },
        [false; 2],
        None,
    );
    climb(
        trial,
        mutator,
        &plan,
        &start,
        budget,
        &mut |trial, genome| {
            let approach = trial.distances().approach;
            signs = [
                signs[0] || approach.signed < 0.0,
                signs[1] || approach.signed > 0.0,
            ];
            let is_exact = match witness.fault.hazard {
                Hazard::Zero => approach.distance <= zero || signs == [true; 2],
                // A unit vector is itself off by a few roundings.
                _ => approach.distance < -32.0 * format.epsilon,
            };
            found = is_exact.then(|| Genome {
                liberties: witness.genome.liberties,
                ..genome.clone()
            });
            is_exact
        },
    );
    found
}

/// Whether the witness lies where the exact value itself reaches the hazard, so that rounding only moves the spot.
///
/// A climb can miss that in a long shader, where few inputs reach the operation at all.
fn is_at_exact_edge(
    trial: &mut Trial,
    mutator: &mut Mutator,
    witness: &Witness,
    target: Target,
) -> bool {
    const MOST_GENES: usize = 12;
    let (space, is_zero) = (trial.space, witness.fault.hazard == Hazard::Zero);
    let start = Genome {
        liberties: Liberties::WIDE,
        ..witness.genome.clone()
    };
    let unstated = Vec::from_iter(
        trial
            .behind(target)
            .into_iter()
            .filter(|&gene| !space.genes[gene].is_stated()),
    );
    let mut approach = |genome: &Genome| {
        trial.distances().focus = target;
        trial.attempt(genome);
        trial.distances().approach
    };
    let there = approach(&start);
    if is_zero && !witness.genome.liberties.flushes && there.distance == f64::INFINITY {
        return true;
    }
    let epsilon = Format::of(space.program.op(target.register()).kind).epsilon;
    let mut groups = std::iter::once(&unstated[..]).chain(unstated.chunks(1).take(MOST_GENES));
    groups.any(|genes| {
        let mut sides = [start.clone(), start.clone()];
        for gene in genes
            .iter()
            .map(|&gene| &space.genes[gene])
            .filter(|gene| gene.field.kind.is_float())
        {
            let steps = Vec::from_iter(
                gene.field
                    .domains
                    .iter()
                    .map(|_| mutator.wobble() * epsilon.sqrt() * 8.0),
            );
            for (side, sign) in sides.iter_mut().zip([1.0, -1.0]) {
                gene.set(side, |index, old| match gene.field.domains[index].basis {
                    Basis::Stated => old,
                    _ => old * (1.0 + sign * steps[index]),
                });
            }
        }
        let [one, other] = sides.map(|side| approach(&side));
        let (near, far) = (
            one.distance.min(other.distance),
            one.distance.max(other.distance),
        );
        match is_zero {
            // It changes sign, or runs straight at zero until a guard stops it.
            true => {
                one.signed * other.signed < 0.0
                    || (far.is_infinite()
                        && near.is_finite()
                        && near > 100.0 * there.distance
                        && !witness.genome.liberties.flushes)
            }
            false => near < -32.0 * epsilon,
        }
    })
}

/// Whether the inputs with no stated domain are zero or of an everyday size.
fn is_everyday(trial: &Trial, witness: &Witness) -> bool {
    let genes = trial
        .causes(witness)
        .into_iter()
        .map(|gene| &trial.space.genes[gene]);
    let mut numbers =
        genes.flat_map(|gene| gene.field.domains.iter().zip(gene.of(&witness.genome)));
    numbers.all(|(domain, number)| {
        let largest = domain.ordinary[1].abs().max(1.0) * 8.0;
        domain.basis == Basis::Stated || *number == 0.0 || (1e-3..=largest).contains(&number.abs())
    })
}

/// The level of a fault, with the witness that shows it best.
pub(crate) fn level(
    trial: &mut Trial,
    mut witness: Witness,
    seed: u64,
    budget: Budget,
) -> (Level, Witness) {
    let (mutator, hazard) = (&mut Mutator::new(trial.space, seed), witness.fault.hazard);
    let (all, part) = (
        Vec::from_iter(0..trial.space.genes.len()),
        Budget {
            steps: budget.steps / 4,
            tries: budget.tries / 4,
        },
    );
    let own = if hazard == Hazard::Misfit {
        Level::Warning
    } else {
        Level::Error
    };
    let plain = Genome {
        liberties: Liberties::IEEE,
        ..witness.genome.clone()
    };
    if witness.genome.liberties != Liberties::IEEE {
        witness = another(trial, mutator, &witness, (&plain, &all, false), part).unwrap_or(witness);
    }
    if hazard == Hazard::NotFinite {
        return (Level::Note, witness);
    }
    spread_stated(trial, &mut witness);
    if !needs_unstated(trial, mutator, &witness) {
        return (own, witness);
    }

    let stated = Vec::from_iter(
        all.iter()
            .copied()
            .filter(|&gene| trial.space.genes[gene].has_stated()),
    );
    if !stated.is_empty() {
        let mut start = witness.genome.clone();
        trial
            .causes(&witness)
            .into_iter()
            .for_each(|gene| redraw(mutator, &mut start, gene, false));
        if let Some(other) = another(trial, mutator, &witness, (&start, &stated, true), part)
            .filter(|other| !needs_unstated(trial, mutator, other))
        {
            return (own, other);
        }
    }
    let Some(target) = witness
        .target()
        .filter(|_| matches!(hazard, Hazard::Zero | Hazard::Outside))
    else {
        return (Level::Note, witness);
    };
    if let Some(genome) = exact_cause(trial, mutator, &witness, target, part) {
        trial.attempt(&genome);
        return (Level::Note, trial.witness(witness.fault).unwrap_or(witness));
    }
    if is_at_exact_edge(trial, mutator, &witness, target) {
        return (Level::Note, witness);
    }
    let (simple, _) = simplify(trial, witness, part);
    // A divisor that underflows needs an extreme input, and that is no fault of rounding.
    let is_rounding = (hazard == Hazard::Outside || is_everyday(trial, &simple))
        && !is_at_exact_edge(trial, mutator, &simple, target);
    (
        if is_rounding {
            Level::Error
        } else {
            Level::Note
        },
        simple,
    )
}
