//! Draws and changes inputs, with a liking for the values at which shaders break.

use fastrand::Rng;

use super::genome::{Gene, Genome, Space, ordinary};
use crate::evaluate::{Liberties, Way};
use crate::number::{Format, Rounding};
use crate::program::{Domain, Origin, Program};
use crate::types::Kind;

pub(super) struct Mutator<'a> {
    pub space: &'a Space<'a>,
    pub random: Rng,
    /// The power of two of the last step, as a share of a value's size. A step that helped is tried again.
    pub scale: i32,
}

impl<'a> Mutator<'a> {
    pub(super) fn new(space: &'a Space<'a>, seed: u64) -> Self {
        Self {
            space,
            random: Rng::with_seed(seed),
            scale: -2,
        }
    }

    /// True once in so many times.
    pub(super) fn once_in(&mut self, times: u32) -> bool {
        self.random.u32(..times) == 0
    }

    /// An index below `length`. It is drawn as a `u32`, so that 32-bit machines draw the same.
    pub(super) fn below(&mut self, length: usize) -> usize {
        self.random.u32(..length.max(1) as u32) as usize
    }

    pub(super) fn sign(&mut self) -> f64 {
        if self.random.bool() { 1.0 } else { -1.0 }
    }

    /// From -1 to 1.
    pub(super) fn wobble(&mut self) -> f64 {
        self.random.f64() * 2.0 - 1.0
    }

    fn power_of_two(&mut self, powers: std::ops::RangeInclusive<i32>) -> f64 {
        libm::ldexp(1.0, self.random.i32(powers))
    }

    /// Any size that the domain has, with each power of two as likely as the next.
    pub(super) fn wild(&mut self, domain: &Domain) -> f64 {
        let deepest = if self.once_in(4) { -80 } else { -20 };
        let size = domain.low.abs().max(domain.high.abs())
            * self.power_of_two(deepest..=0)
            * (0.5 + self.random.f64() / 2.0);
        if domain.low >= 0.0 || (domain.high > 0.0 && self.random.bool()) {
            size
        } else {
            -size
        }
    }

    fn special(&mut self, domain: &Domain, kind: Kind) -> f64 {
        match self.below(12) {
            0..=2 => 0.0,
            3 => domain.low,
            4 => domain.high,
            5 => self.sign(),
            6 => [0.5, 1.0, 2.0, 3.0, -0.5, 0.25][self.below(6)],
            7 => {
                let constant = self.space.constants[self.below(self.space.constants.len())];
                let beside = if kind.is_float() {
                    Format::of(kind).ulp(constant)
                } else {
                    1.0
                };
                (constant + beside * f64::from(self.random.i32(-1..=1)))
                    * if self.once_in(4) { -1.0 } else { 1.0 }
            }
            8 => domain.low + (domain.high - domain.low) * self.random.f64(),
            9 => ordinary(domain, kind, &mut self.random).round(),
            _ => self.wild(domain),
        }
    }

    /// Another gene, of the same width if one is found soon.
    fn partner(&mut self, gene: &Gene, among: &[usize]) -> &'a Gene<'a> {
        let mut draw = || &self.space.genes[among[self.below(among.len())]];
        let is_alike = |other: &&Gene| {
            other.numbers != gene.numbers
                && other.numbers.len().abs_diff(gene.numbers.len())
                    <= usize::from(gene.numbers.len() > 2)
        };
        (0..4).map(|_| draw()).find(is_alike).unwrap_or_else(draw)
    }

    /// Gives a whole gene a special value.
    fn reshape(&mut self, genome: &mut Genome, gene: &Gene, among: &[usize]) {
        let (domains, kind) = (&gene.field.domains, gene.field.kind);
        let (axis, sign, same) = (
            self.below(domains.len()),
            self.sign(),
            self.special(&domains[0], kind),
        );
        let spread = self.power_of_two(-24..=-4);
        match self.below(12) {
            0 => gene.set(genome, |_, _| 0.0),
            1 => gene.set(genome, |index, _| if index == axis { sign } else { 0.0 }),
            2 => gene.set(genome, |index, _| {
                if self.random.bool() {
                    domains[index].low
                } else {
                    domains[index].high
                }
            }),
            3 => gene.set(genome, |_, _| same),
            4 => gene.set(genome, |_, _| same * (1.0 + spread * self.wobble())),
            5 => gene.set(genome, |index, old| if index == axis { 0.0 } else { old }),
            6 => gene.set(genome, |index, _| self.special(&domains[index], kind)),
            7 => gene.set(genome, |_, _| f64::from(self.random.i32(-3..=3))),
            8 => gene.set(genome, |_, old| old * same),
            choice => {
                gene.copy(
                    genome,
                    self.partner(gene, among),
                    if choice == 9 { -1.0 } else { 1.0 },
                );
                !self.once_in(4) || gene.set(genome, |_, old| old * (1.0 + spread * self.wobble()))
            }
        };
    }

    pub(super) fn liberties(&mut self) -> Liberties {
        let way = match self.below(6) {
            0 => Way::Always(Rounding::Up),
            1 => Way::Always(Rounding::Down),
            2 => Way::Always(Rounding::TowardsZero),
            3 => Way::Mixed(self.random.u32(..)),
            _ => Way::Always(Rounding::Nearest),
        };
        Liberties {
            way,
            flushes: self.random.bool(),
            fuses: self.random.bool(),
            inverts: self.random.bool(),
        }
    }

    /// Draws every gene again. Some of those in `special` get special values.
    pub(super) fn restart(&mut self, genome: &mut Genome, special: &[usize]) {
        for gene in &self.space.genes {
            gene.draw_ordinary(genome, &mut self.random);
        }
        // From one or two of them up to all.
        let count = 1 + self.below(special.len() * 2) / (1 + self.below(8));
        for _ in 0..count.min(special.len() * 2) {
            let gene = &self.space.genes[special[self.below(special.len())]];
            self.reshape(genome, gene, special);
        }
    }

    /// Moves a number by a small share of its size, or of the ordinary range if it is zero.
    fn nudged(&mut self, domain: &Domain, kind: Kind, old: f64, size: f64) -> f64 {
        let size = if size == 0.0 {
            domain.ordinary[1] - domain.ordinary[0]
        } else {
            size
        };
        let step = size * libm::ldexp(self.wobble(), self.scale);
        old + if kind.is_float() {
            step
        } else {
            step + step.signum()
        }
    }

    /// Changes one of the genes `among`. If that moves one number a little, it returns the gene and the index.
    pub(super) fn mutate(
        &mut self,
        genome: &mut Genome,
        among: &[usize],
    ) -> Option<(&'a Gene<'a>, usize)> {
        let gene = &self.space.genes[*among.get(self.below(among.len()))?];
        let (domains, kind) = (&gene.field.domains, gene.field.kind);
        let axis = self.below(domains.len());
        let size = gene
            .of(genome)
            .iter()
            .fold(0.0, |size, number| number.abs().max(size));
        let finest = if kind == Kind::F16 { -11 } else { -24 };
        self.scale = if self.once_in(3) {
            self.random.i32(finest..=1)
        } else {
            (self.scale + self.random.i32(-2..=2)).clamp(finest, 1)
        };
        let one = |genome: &mut Genome, value: f64| {
            gene.set(genome, |index, old| if index == axis { value } else { old })
        };
        match self.below(16) {
            0..=3 => {
                let old = gene.of(genome)[axis];
                one(genome, self.nudged(&domains[axis], kind, old, size));
                return Some((gene, axis));
            }
            4..=6 => gene.set(genome, |index, old| {
                self.nudged(&domains[index], kind, old, size)
            }),
            7 | 8 => one(genome, self.special(&domains[axis], kind)),
            9 => {
                let other = self.partner(gene, among).of(genome);
                let value = other[self.below(other.len())] * [1.0, 1.0, -1.0, 2.0][self.below(4)];
                one(genome, value)
            }
            10 => {
                let factor = self.power_of_two(-12..=6);
                gene.set(genome, |_, old| old * factor)
            }
            11 => gene.draw_ordinary(genome, &mut self.random),
            12 => {
                // Genes that are equal move together.
                let is_twin = |other: &&Gene| {
                    other.numbers != gene.numbers && other.of(genome) == gene.of(genome)
                };
                let twins: Vec<_> = among
                    .iter()
                    .map(|&other| &self.space.genes[other])
                    .filter(is_twin)
                    .collect();
                gene.draw_ordinary(genome, &mut self.random);
                twins
                    .into_iter()
                    .for_each(|twin| twin.copy(genome, gene, 1.0));
                true
            }
            _ => {
                self.reshape(genome, gene, among);
                true
            }
        };
        None
    }
}

impl Space<'_> {
    /// The arguments of a call, with 0 for any that the function never reads.
    pub(crate) fn arguments(&self, genome: &Genome) -> Vec<f64> {
        let mut arguments = vec![
            0.0;
            self.program
                .parameters
                .iter()
                .map(|(_, ty)| ty.count())
                .sum()
        ];
        for gene in &self.genes {
            if let Origin::Argument(offset) = gene.field.origin {
                arguments[offset..][..gene.numbers.len()].copy_from_slice(gene.of(genome));
            }
        }
        arguments
    }
}

impl Program {
    /// The arguments of each of `count` calls, drawn from the stated domains or the default ones. In every
    /// fourth call some are zeros, ends of ranges, equal vectors and the like.
    pub fn draw_arguments(&self, seed: u64, count: usize) -> Vec<Vec<f64>> {
        let space = Space::new(self);
        let (mut mutator, all) = (
            Mutator::new(&space, seed),
            Vec::from_iter(0..space.genes.len()),
        );
        let Ok(mut genome) = space.try_ordinary(&mut mutator.random) else {
            return Vec::new();
        };
        let draw = |case| {
            mutator.restart(&mut genome, if case % 4 == 3 { &all } else { &[] });
            space.arguments(&genome)
        };
        (0..count).map(draw).collect()
    }
}
