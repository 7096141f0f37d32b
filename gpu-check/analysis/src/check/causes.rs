//! Boils the faults of one function down to their distinct causes.

use std::cmp::Reverse;

use rayon::prelude::*;

use super::explain::Explainer;
use crate::evaluate::Liberties;
use crate::finding::Level;
use crate::program::Register;
use crate::rules::Hazard;
use crate::search::{Budget, Loss, Trial, Witness, level, simplify};

/// Of the chains of calls that reach one fault, this many are looked at.
const MOST_CHAINS: usize = 4;

pub(super) struct Cause {
    pub level: Level,
    pub witness: Witness,
    /// The genes that must have their values.
    pub needed: Vec<usize>,
    /// Other operations that break exactly when this one does.
    pub echoes: Vec<Witness>,
}

pub(super) fn distinct(
    explainer: &Explainer,
    witnesses: &[Witness],
    seed: u64,
    steps: u64,
) -> Vec<Cause> {
    let (space, program) = (explainer.space, explainer.space.program);
    let trial = || Trial::new(space, explainer.first);
    let span = |witness: &Witness| {
        let span = &program.sites[witness.fault.site as usize].span;
        (span.start, span.end)
    };
    let mut chosen: Vec<_> = witnesses.iter().collect();
    chosen.sort_by_key(|witness| {
        (
            span(witness),
            witness.fault.hazard,
            witness.fault.site,
            witness.genome.liberties != Liberties::IEEE,
        )
    });
    chosen.dedup_by_key(|witness| witness.fault);
    let groups = chosen.chunk_by(|a, b| (span(a), a.fault.hazard) == (span(b), b.fault.hazard));
    let chosen: Vec<_> = groups
        .flat_map(|chains| chains.iter().take(MOST_CHAINS))
        .collect();

    let each = |count: usize| Budget {
        steps: (steps / count.max(1) as u64).max(400 * program.ops.len() as u64),
        tries: 8000,
    };
    let budget = each(chosen.len());
    let mut levelled: Vec<_> = chosen
        .par_iter()
        .map_init(trial, |trial, &&witness| {
            level(trial, witness.clone(), seed, budget)
        })
        .collect();
    levelled.sort_by_key(|(level, witness)| {
        (
            span(witness),
            Reverse(*level),
            witness.fault.hazard,
            witness.fault.site,
        )
    });
    levelled.dedup_by_key(|(_, witness)| span(witness));

    // A divisor near zero, or a product that is too large, makes what follows it overflow too.
    let follows_another = |(level, witness): &(Level, Witness)| {
        let sources = || {
            space
                .graph
                .sources(witness.register, |_| true)
                .into_iter()
                .map(|register| program.op(register).site)
                .collect::<rustc_hash::FxHashSet<_>>()
        };
        matches!(witness.fault.hazard, Hazard::Overflow | Hazard::Misfit) && {
            let sites = sources();
            levelled.iter().any(|(other_level, other)| {
                let is_before =
                    other.fault.site < witness.fault.site && sites.contains(&other.fault.site);
                is_before
                    && other_level >= level
                    && matches!(other.fault.hazard, Hazard::Zero | Hazard::Overflow)
            })
        }
    };
    let first_ones: Vec<_> = levelled
        .iter()
        .filter(|each| !follows_another(each))
        .collect();
    let budget = each(first_ones.len());
    let simplified = first_ones
        .par_iter()
        .map_init(trial, |trial, (level, witness)| {
            let (witness, needed) = simplify(trial, witness.clone(), budget);
            Cause {
                level: *level,
                witness,
                needed,
                echoes: Vec::new(),
            }
        });

    let (mut causes, mut trial) = (Vec::<Cause>::new(), trial());
    for cause in simplified.collect::<Vec<_>>() {
        let frame = |cause: &Cause| program.sites[cause.witness.fault.site as usize].frame;
        let is_same = |other: &&mut Cause| {
            let (ours, theirs) = (&cause.witness, &other.witness);
            (
                frame(other),
                other.level,
                &other.needed,
                theirs.fault.hazard,
            ) == (frame(&cause), cause.level, &cause.needed, ours.fault.hazard)
                && explainer.is_accepted(ours) == explainer.is_accepted(theirs)
                && trial.shows(ours.fault, &theirs.genome)
                && trial.shows(theirs.fault, &ours.genome)
        };
        match causes
            .iter_mut()
            .find(is_same)
            .filter(|_| !cause.needed.is_empty())
        {
            Some(first) => first.echoes.push(cause.witness),
            None => causes.push(cause),
        }
    }
    causes
}

/// Whether precision is lost on the way to an error, or after one. It is then the same trouble, in a milder form.
pub(super) fn explains(explainer: &Explainer, causes: &[Cause], loss: &Loss) -> bool {
    let (graph, program) = (&explainer.space.graph, explainer.space.program);
    let feeds = |from: Register, to: Register| {
        graph
            .sources([to], |_| true)
            .into_iter()
            .any(|source| program.op(source).site == program.op(from).site)
    };
    let errors = causes
        .iter()
        .filter(|cause| cause.level == Level::Error && !explainer.is_accepted(&cause.witness));
    errors
        .filter_map(|cause| cause.witness.register)
        .any(|error| feeds(error, loss.blame.register) || feeds(loss.blame.register, error))
}
