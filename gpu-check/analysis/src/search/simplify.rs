//! Makes inputs as plain as they can be while they still show something.

use super::genome::{Gene, Genome, Space};
use super::trial::{Budget, Trial, Witness};
use crate::evaluate::{Liberties, Way};
use crate::number::Rounding;
use crate::types::with_digits;

/// A short value that is not zero, not at an end of the range, and unlike its neighbours.
pub(super) fn plain_number(gene: &Gene, index: usize) -> f64 {
    const SHARES: [f64; 7] = [0.5, 0.6, 0.8, 0.7, 0.9, 0.55, 0.75];
    let ([low, high], share) = (
        gene.field.domains[index].ordinary,
        SHARES[(gene.numbers.start + index) % SHARES.len()],
    );
    let value = low + (high - low) * share;
    if gene.is_unit() {
        [1.0, 2.0, 2.0, 4.0][(gene.numbers.start / 3 + index) % 4] * value.signum()
    } else {
        with_digits(value, 2)
    }
}

/// Keeps each change to a genome after which a test still holds.
pub(super) struct Simplifier<'a, T> {
    pub space: &'a Space<'a>,
    pub genome: Genome,
    /// `None` when the budget is spent.
    pub test: T,
}

impl<'a, T: FnMut(&Genome) -> Option<bool>> Simplifier<'a, T> {
    fn keeps(&mut self, change: impl FnOnce(&mut Genome)) -> bool {
        let mut changed = self.genome.clone();
        change(&mut changed);
        let holds = changed == self.genome || (self.test)(&changed) == Some(true);
        if holds {
            self.genome = changed;
        }
        holds
    }

    fn liberties(&mut self) {
        let changes: [fn(&mut Liberties); 7] = [
            |liberties| *liberties = Liberties::IEEE,
            |liberties| liberties.inverts = false,
            |liberties| liberties.fuses = false,
            |liberties| liberties.flushes = false,
            |liberties| liberties.way = Way::Always(Rounding::Down),
            |liberties| liberties.way = Way::Always(Rounding::Up),
            |liberties| liberties.way = Way::Always(Rounding::Nearest),
        ];
        for change in changes.into_iter().chain(changes[1..4].iter().copied()) {
            if self.genome.liberties != Liberties::IEEE {
                self.keeps(|genome| change(&mut genome.liberties));
            }
        }
    }

    /// Makes as many of `genes` plain as it can, by halves, and adds the rest to `needed`.
    fn free(&mut self, genes: &[usize], needed: &mut Vec<usize>) {
        let all = &self.space.genes;
        if self.keeps(|genome| {
            genes.iter().for_each(|&gene| {
                _ = all[gene].set(genome, |index, _| plain_number(&all[gene], index))
            })
        }) {
            return;
        }
        match genes {
            [gene] => needed.push(*gene),
            _ => genes
                .chunks(genes.len().div_ceil(2))
                .for_each(|half| self.free(half, needed)),
        }
    }

    /// The genes among `needed` that are within `reach` of a gene or its opposite, each with its sign.
    fn twins(&self, gene: &Gene, needed: &[usize], reach: f64) -> Vec<(&'a Gene<'a>, f64)> {
        let (space, value) = (self.space, gene.of(&self.genome));
        let size = value
            .iter()
            .fold(0.0, |size, number| number.abs().max(size));
        let twin = |other: &'a Gene<'a>| {
            let is_near = |sign: &f64| {
                other
                    .of(&self.genome)
                    .iter()
                    .zip(value)
                    .all(|(theirs, ours)| (theirs * sign - ours).abs() <= reach * size)
            };
            [1.0, -1.0]
                .into_iter()
                .find(is_near)
                .map(|sign| (other, sign))
        };
        let others = needed.iter().map(|&other| &space.genes[other]);
        others
            .filter(|other| other.numbers != gene.numbers && other.numbers.len() == value.len())
            .filter_map(twin)
            .collect()
    }

    /// Shortens the numbers of a gene. Its twins change with it.
    fn shorten(&mut self, gene: &Gene, twins: &[(&Gene, f64)]) {
        let value = gene.of(&self.genome).to_vec();
        let mut takes = |value: &dyn Fn(usize, f64) -> f64| {
            self.keeps(|genome| {
                gene.set(genome, value);
                twins
                    .iter()
                    .for_each(|(twin, sign)| twin.copy(genome, gene, *sign));
            })
        };
        if takes(&|index, _| plain_number(gene, index)) {
            return;
        }
        if gene.is_unit() {
            let largest = value
                .iter()
                .fold(0.0, |largest, number| number.abs().max(largest));
            let near = |size: u32| {
                Vec::from_iter(
                    value
                        .iter()
                        .map(|number| (number / largest * f64::from(size)).round()),
                )
            };
            let pairs = (2..8).flat_map(|y| (1..y).map(move |x| [f64::from(x), f64::from(y)]));
            let flat = pairs.flat_map(|[x, y]| {
                [
                    vec![x, y, 0.0, 0.0],
                    vec![x, 0.0, y, 0.0],
                    vec![0.0, x, y, 0.0],
                ]
            });
            (1..4)
                .map(near)
                .chain(flat)
                .chain((4..20).map(near))
                .any(|whole| takes(&|index, _| whole[index]));
            return;
        }
        takes(&|_, _| 0.0);
        for (axis, &number) in value.iter().enumerate() {
            let simple = [plain_number(gene, axis), 0.0, number.signum()].into_iter();
            let mut candidates = simple.chain((1..=5).map(|digits| with_digits(number, digits)));
            candidates
                .any(|candidate| takes(&|index, old| if index == axis { candidate } else { old }));
        }
    }

    /// Returns the genes that could not be made plain. `read` are those that the run reads.
    pub(super) fn run(&mut self, read: &[usize]) -> Vec<usize> {
        self.liberties();
        // A zero vector explains more than a zero matrix does, so wide genes are freed first.
        let (mut genes, mut needed) = (read.to_vec(), Vec::new());
        genes.sort_by_key(|&gene| {
            (
                self.space.genes[gene].is_stated(),
                std::cmp::Reverse(self.space.genes[gene].numbers.len()),
            )
        });
        if !genes.is_empty() {
            self.free(&genes, &mut needed);
        }
        needed.sort_unstable();
        for &gene in &needed {
            let gene = &self.space.genes[gene];
            let near = self.twins(gene, &needed, 0.01);
            if near.len() > self.twins(gene, &needed, 0.0).len() {
                self.shorten(gene, &near);
            }
            self.shorten(gene, &self.twins(gene, &needed, 0.0));
        }
        self.liberties();
        needed
    }
}

/// A plainer witness of the same fault, and the genes that it needs.
pub(crate) fn simplify(
    trial: &mut Trial,
    witness: Witness,
    budget: Budget,
) -> (Witness, Vec<usize>) {
    let (space, budget, fault) = (trial.space, trial.allowing(budget), witness.fault);
    let read = Vec::from_iter(
        trial
            .genes_read(&witness.genome)
            .into_iter()
            .map(|(gene, _)| gene),
    );
    let test = |genome: &Genome| trial.is_within(budget).then(|| trial.shows(fault, genome));
    let mut simplifier = Simplifier {
        space,
        genome: witness.genome.clone(),
        test,
    };
    let needed = simplifier.run(&read);
    let genome = simplifier.genome;
    trial.attempt(&genome);
    (trial.witness(fault).unwrap_or(witness), needed)
}
