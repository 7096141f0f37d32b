//! Finds the size of input up to which a program holds in half precision.

use super::genome::Genome;
use super::loss::Comparison;
use super::mutate::Mutator;
use super::precondition::threshold;
use super::trial::{Budget, Trial, Witness};
use crate::evaluate::Liberties;
use crate::rules::Hazard;

/// Keeps every number within `size`, as far as its domain allows. `number` gets the old one, and the ends.
fn limit(
    trial: &Trial,
    genome: &mut Genome,
    size: f64,
    mut number: impl FnMut(f64, [f64; 2]) -> f64,
) {
    for gene in trial
        .space
        .genes
        .iter()
        .filter(|gene| !gene.is_unit() && gene.field.kind.is_float())
    {
        let domains = &gene.field.domains;
        gene.set(genome, |index, old| {
            number(
                old,
                [domains[index].low, domains[index].high].map(|end| end.clamp(-size, size)),
            )
        });
    }
}

/// Whether inputs of up to this size overflow at a corner of their range, or often lose their precision.
fn fails(
    trial: &mut Trial,
    first: &Genome,
    witnesses: &[Witness],
    size: f64,
    samples: usize,
) -> bool {
    let (mut mutator, mut genome) = (Mutator::new(trial.space, 1), first.clone());
    let mut draw = |at_corner: bool| {
        mutator.restart(&mut genome, &[]);
        let share = |mutator: &mut Mutator| {
            if at_corner {
                f64::from(mutator.random.bool())
            } else {
                mutator.random.f64()
            }
        };
        limit(trial, &mut genome, size, |_, [low, high]| {
            low + (high - low) * share(&mut mutator)
        });
        genome.clone()
    };
    let (mut corners, inside): (Vec<_>, Vec<_>) =
        (0..samples).map(|_| (draw(true), draw(false))).unzip();
    for witness in witnesses {
        let mut corner = Genome {
            liberties: Liberties::IEEE,
            ..witness.genome.clone()
        };
        limit(trial, &mut corner, size, |old, [low, high]| {
            if old.abs() < 1.0 {
                old
            } else if old < 0.0 {
                low
            } else {
                high
            }
        });
        corners.push(corner);
    }
    // Equal corners may divide by zero, but that is not a matter of size.
    let breaks = |corner: &Genome| {
        trial.attempt(corner);
        trial
            .faults()
            .any(|(fault, _)| matches!(fault.hazard, Hazard::Overflow | Hazard::Endless))
    };
    if corners.iter().any(breaks) {
        return true;
    }
    let mut comparison = Comparison::new(trial, &inside);
    inside
        .iter()
        .filter(|genome| comparison.loses(genome))
        .count()
        * 4
        > samples
}

/// The size that float inputs must stay under, if their domains have larger ones. It is 0 if none is small enough, or
/// if one of `harmful` shows its fault within that size too.
pub(crate) fn largest_size(
    trial: &mut Trial,
    first: &Genome,
    all: &[Witness],
    harmful: &[Witness],
    budget: Budget,
) -> Option<f64> {
    let domains = trial
        .space
        .genes
        .iter()
        .filter(|gene| gene.field.kind.is_float())
        .flat_map(|gene| &gene.field.domains);
    let top = domains.fold(1.0, |top, domain| {
        domain.low.abs().max(domain.high.abs()).max(top)
    });
    let samples = (budget.steps / 128 / trial.run_steps).clamp(4, 64) as usize;
    let large = Vec::from_iter(
        all.iter()
            .filter(|witness| matches!(witness.fault.hazard, Hazard::Overflow | Hazard::Endless))
            .take(samples)
            .cloned(),
    );
    let mut fails_at = |size: f64| fails(trial, first, &large, size, samples);
    // Small inputs can fail too, as divisors, so the search goes down from the top.
    let sizes = || {
        std::iter::successors(Some(top), |size| Some(size / 4.0)).take_while(|&size| size > 0.25)
    };
    let size = match sizes().find(|&size| !fails_at(size)) {
        Some(safe) if safe == top => None,
        Some(safe) => Some(threshold(safe, safe * 4.0, fails_at)),
        None => return Some(0.0),
    };
    let remains = |witness: &Witness| {
        let mut genome = witness.genome.clone();
        limit(
            trial,
            &mut genome,
            size.unwrap_or(top) * 0.99,
            |old, [low, high]| old.clamp(low, high),
        );
        size.is_none() || trial.shows(witness.fault, &genome)
    };
    if harmful.iter().any(remains) {
        Some(0.0)
    } else {
        size
    }
}
