//! One value for every input of a program, and how a run reads them.

use std::ops::Range;

use fastrand::Rng;

use crate::evaluate::{Liberties, Supply, hash_of};
use crate::number::Format;
use crate::program::{Basis, Domain, Field, Graph, Program, Register};
use crate::types::Kind;

/// How many different values the elements of an array take, and the texels of a texture.
const ELEMENT_VALUES: u32 = 16;
const TEXEL_VALUES: u32 = 5;
/// An `f32` with no stated domain is 0, or at least this large.
const SMALLEST_ASSUMED: f64 = 1e-6;

#[derive(Clone, Debug, PartialEq)]
pub(crate) struct Genome {
    pub numbers: Vec<f64>,
    pub liberties: Liberties,
}

/// One value of one field.
#[derive(Clone, Debug)]
pub(crate) struct Gene<'a> {
    pub field: &'a Field,
    pub field_number: u32,
    pub numbers: Range<usize>,
}

/// The inputs of a program.
pub(crate) struct Space<'a> {
    pub program: &'a Program,
    pub graph: Graph<'a>,
    pub genes: Vec<Gene<'a>>,
    /// The genes of each field.
    of_field: Vec<Range<usize>>,
    /// The constants of the program, which a shader often compares its inputs with.
    pub constants: Vec<f64>,
    length: usize,
}

impl Gene<'_> {
    pub(crate) fn is_stated(&self) -> bool {
        self.field
            .domains
            .iter()
            .all(|domain| domain.basis == Basis::Stated)
    }

    pub(crate) fn has_stated(&self) -> bool {
        self.field
            .domains
            .iter()
            .any(|domain| domain.basis == Basis::Stated)
    }

    pub(crate) fn is_unit(&self) -> bool {
        self.field
            .domains
            .iter()
            .any(|domain| domain.unit.is_some())
    }

    pub(crate) fn of<'a>(&self, genome: &'a Genome) -> &'a [f64] {
        &genome.numbers[self.numbers.clone()]
    }

    /// The nearest value that one number can have.
    fn nearest(&self, domain: &Domain, value: f64) -> f64 {
        let (kind, format) = (self.field.kind, Format::of(self.field.kind));
        let smallest = if domain.basis == Basis::Stated {
            0.0
        } else {
            SMALLEST_ASSUMED
        };
        let value = if value.is_nan() {
            0.0
        } else {
            value.clamp(domain.low, domain.high)
        };
        let rounded = match kind {
            Kind::F32 | Kind::F16 if value.abs() < format.smallest_normal.max(smallest) => 0.0,
            Kind::F32 | Kind::F16 => format.nearest(value),
            _ => value.round() + 0.0,
        };
        rounded.clamp(domain.low, domain.high)
    }

    /// Gives each number the nearest that it can have to `value`, which gets the index and the old number. Returns
    /// whether it could: a unit vector may have no direction, or leave its ranges.
    pub(crate) fn set(
        &self,
        genome: &mut Genome,
        mut value: impl FnMut(usize, f64) -> f64,
    ) -> bool {
        let (domains, format) = (&self.field.domains, Format::of(self.field.kind));
        let mut new = [0.0; 16];
        let new = &mut new[..domains.len()];
        for (index, &old) in self.of(genome).iter().enumerate() {
            new[index] = value(index, old);
        }
        for first in self.field.units() {
            let unit = || (0..domains.len()).filter(|&index| domains[index].unit == Some(first));
            let largest = unit().map(|index| new[index].abs()).fold(0.0, f64::max);
            if !largest.is_normal() {
                return false;
            }
            // A vector of a fair size is normalised as it is, so that (2, 3, 0) gives what a shader would make of it.
            let scale = if (0.25..16.0).contains(&largest) {
                1.0
            } else {
                largest
            };
            unit().for_each(|index| new[index] = format.nearest(new[index] / scale));
            let square = unit().fold(0.0, |sum, index| {
                format.nearest(sum + format.nearest(new[index] * new[index]))
            });
            unit().for_each(|index| {
                new[index] = format.nearest(new[index] / format.nearest(square.sqrt()))
            });
            if unit().any(|index| !(domains[index].low..=domains[index].high).contains(&new[index]))
            {
                return false;
            }
        }
        for (at, (domain, &number)) in self.numbers.clone().zip(domains.iter().zip(&*new)) {
            genome.numbers[at] = self.nearest(domain, number);
        }
        true
    }

    /// A value with nothing special about it.
    pub(crate) fn draw_ordinary(&self, genome: &mut Genome, random: &mut Rng) -> bool {
        (0..256).any(|failures: i32| {
            self.set(genome, |index, _| {
                let domain = &self.field.domains[index];
                // Ranges may hold a unit vector to a narrow cone, which leaves its other components little room.
                let is_free = domain.unit.is_some() && domain.low <= 0.0 && domain.high >= 0.0;
                let halvings = if is_free {
                    (failures / 8 - 4).max(0)
                } else {
                    0
                };
                libm::ldexp(ordinary(domain, self.field.kind, random), -halvings)
            })
        })
    }

    /// Takes the value of another gene. Between two unit vectors it keeps the very bits.
    pub(crate) fn copy(&self, genome: &mut Genome, from: &Gene, sign: f64) {
        let mut source = [0.0; 16];
        let width = from.numbers.len();
        source[..width].copy_from_slice(from.of(genome));
        let is_symmetric = |domain: &Domain| sign > 0.0 || domain.low == -domain.high;
        if self.is_unit()
            && self.field.kind == from.field.kind
            && self.field.domains == from.field.domains
            && self.field.domains.iter().all(is_symmetric)
        {
            self.numbers
                .clone()
                .zip(source)
                .for_each(|(at, number)| genome.numbers[at] = number * sign + 0.0);
        } else {
            self.set(genome, |index, old| {
                if index < width || width == 1 {
                    source[index % width] * sign
                } else {
                    old
                }
            });
        }
    }
}

pub(super) fn ordinary(domain: &Domain, kind: Kind, random: &mut Rng) -> f64 {
    let [low, high] = domain.ordinary;
    if kind.is_float() {
        low + (high - low) * random.f64()
    } else {
        (low + (high - low + 1.0) * random.f64()).floor()
    }
}

impl<'a> Space<'a> {
    pub(crate) fn new(program: &'a Program) -> Self {
        let (mut genes, mut of_field, mut length) =
            (Vec::new(), vec![0..0; program.fields.len()], 0);
        for field_number in program.fetched_fields() {
            let field = &program.fields[field_number as usize];
            let count = field
                .elements
                .map_or(TEXEL_VALUES, |elements| elements.min(ELEMENT_VALUES))
                as usize;
            of_field[field_number as usize] = genes.len()..genes.len() + count;
            for _ in 0..count {
                genes.push(Gene {
                    field,
                    field_number,
                    numbers: length..length + field.domains.len(),
                });
                length += field.domains.len();
            }
        }
        let constants = program.constants.iter().map(|&(_, value)| value).collect();
        Self {
            program,
            graph: Graph::new(program, &program.body),
            genes,
            of_field,
            constants,
            length,
        }
    }

    /// Ordinary values, or the gene whose domain has none.
    pub(crate) fn try_ordinary(&self, random: &mut Rng) -> Result<Genome, &Gene<'a>> {
        let mut genome = Genome {
            numbers: vec![0.0; self.length],
            liberties: Liberties::IEEE,
        };
        match self
            .genes
            .iter()
            .find(|gene| !gene.draw_ordinary(&mut genome, random))
        {
            Some(empty) => Err(empty),
            None => Ok(genome),
        }
    }

    /// `genome` with the value of `gene` in every element of its field.
    pub(super) fn spread(&self, genome: &Genome, gene: usize) -> Genome {
        let (mut spread, gene) = (genome.clone(), &self.genes[gene]);
        for element in &self.genes[self.of_field[gene.field_number as usize].clone()] {
            spread.numbers[element.numbers.clone()].copy_from_slice(gene.of(genome));
        }
        spread
    }

    /// The genes that the values of some registers come from.
    pub(crate) fn behind(&self, registers: impl IntoIterator<Item = Register>) -> Vec<usize> {
        let mut fields: Vec<_> = self
            .graph
            .inputs_behind(registers)
            .map(|(field, _)| field)
            .collect();
        fields.sort_unstable();
        fields.dedup();
        fields
            .into_iter()
            .flat_map(|field| self.of_field[field as usize].clone())
            .collect()
    }
}

/// Supplies a run from a genome.
pub(super) struct Reader<'a> {
    space: &'a Space<'a>,
    pub genome: Genome,
    /// The coordinates at which fields have been read in this run.
    seen: Vec<(u32, u64)>,
    /// If it is kept: each gene that was read, with the keys of its first read.
    pub log: Option<Vec<(usize, Vec<f64>)>>,
}

impl<'a> Reader<'a> {
    pub(super) fn new(space: &'a Space<'a>, genome: Genome) -> Self {
        Self {
            space,
            genome,
            seen: Vec::new(),
            log: None,
        }
    }

    pub(super) fn load(&mut self, genome: &Genome) {
        self.genome.numbers.copy_from_slice(&genome.numbers);
        self.genome.liberties = genome.liberties;
        self.seen.clear();
    }

    /// Which of a field's values some keys choose. The same keys always choose the same.
    fn choose(&mut self, field: u32, keys: &[f64]) -> usize {
        /// Coordinates are remembered for this many reads.
        const MEMORY: usize = 256;
        if !self.space.program.fields[field as usize].has_coordinates {
            return keys.iter().fold(0u32, |sum, &key| {
                sum.wrapping_mul(7).wrapping_add(key as i64 as u32)
            }) as usize;
        }
        // Coordinates choose by their order and not their value, so that rounding them changes no texel.
        // Two that differ by rounding alone are one place.
        let snapped = keys.iter().map(|key| (key * 16384.0).round());
        let (read, mut order) = ((field, hash_of(snapped)), 0);
        for &earlier in &self.seen {
            if earlier == read {
                return order;
            }
            order += usize::from(earlier.0 == field);
        }
        if self.seen.len() < MEMORY {
            self.seen.push(read);
        }
        order
    }
}

impl Supply for Reader<'_> {
    fn read(&mut self, field: u32, keys: &[f64], numbers: &mut [f64]) -> bool {
        let genes = self.space.of_field[field as usize].clone();
        let gene = genes.start
            + if genes.len() == 1 {
                0
            } else {
                self.choose(field, keys) % genes.len()
            };
        numbers.copy_from_slice(self.space.genes[gene].of(&self.genome));
        if let Some(log) = self
            .log
            .as_mut()
            .filter(|log| log.iter().all(|(read, _)| *read != gene))
        {
            log.push((gene, keys.into()));
        }
        true
    }
}
