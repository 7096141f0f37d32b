//! Says what the inputs with no stated domain must not be.

use super::genome::{Gene, Genome};
use super::level::redraw;
use super::mutate::Mutator;
use super::simplify::plain_number;
use super::trial::{Fault, Trial, Verdict, Witness};
use crate::rules::Hazard;
use crate::types::{Kind, Type, short, with_digits};

/// No more inputs than this are examined.
const MOST_SUBJECTS: usize = 12;

pub(crate) enum Precondition {
    /// Such as "`radius` must not be 0".
    Rule(String),
    /// The names of the inputs, where no short rule was found.
    Inputs(String),
}

struct Probe<'a, 'b> {
    trial: &'a mut Trial<'b>,
    fault: Fault,
    genome: &'a Genome,
}

/// The least size, to three digits, at which `fails` holds, given one at which it does not and one at which it does.
pub(super) fn threshold(
    mut safe: f64,
    mut unsafe_size: f64,
    mut fails: impl FnMut(f64) -> bool,
) -> f64 {
    for _ in 0..40 {
        let middle = if safe * unsafe_size > 0.0 {
            (safe * unsafe_size).sqrt().copysign(safe)
        } else {
            safe.midpoint(unsafe_size)
        };
        if (unsafe_size - safe).abs() < 2e-4 * middle.abs() {
            break;
        }
        *(if fails(middle) {
            &mut unsafe_size
        } else {
            &mut safe
        }) = middle;
    }
    // It is rounded towards the safe side.
    let nearest = with_digits(unsafe_size, 3);
    let unit = libm::pow(10.0, libm::log10(nearest.abs()).floor() - 2.0);
    match () {
        () if unsafe_size.abs() < 2e-6 => 0.0,
        () if (nearest - unsafe_size) * (unsafe_size - safe) > 0.0
            && (nearest - unsafe_size).abs() > 1e-3 * nearest.abs() =>
        {
            with_digits(nearest - unit.copysign(unsafe_size - safe), 3)
        }
        () => nearest,
    }
}

fn name(gene: &Gene) -> String {
    format!("`{}`", gene.field.name)
}

fn names(genes: &[&Gene]) -> String {
    let mut names: Vec<_> = genes.iter().map(|gene| name(gene)).collect();
    names.dedup();
    match &names[..] {
        [first @ .., last] if (1..4).contains(&first.len()) => {
            format!("{} and {last}", first.join(", "))
        }
        [_, _, _, _, ..] => format!("{} and {} more", names[..3].join(", "), names.len() - 3),
        _ => names.concat(),
    }
}

impl Probe<'_, '_> {
    fn with(&mut self, change: impl FnOnce(&mut Genome)) -> Verdict {
        let mut genome = self.genome.clone();
        change(&mut genome);
        self.trial.verdict(self.fault, &genome)
    }

    fn shows_with(&mut self, change: impl FnOnce(&mut Genome)) -> bool {
        self.with(change) == Verdict::Shows
    }

    /// The size that every number of `genes` must stay under, if it is size that does the harm.
    fn size_limit(&mut self, genes: &[&Gene]) -> Option<f64> {
        let largest = genes
            .iter()
            .flat_map(|gene| gene.of(self.genome))
            .fold(0.0, |largest, number| number.abs().max(largest));
        let mut shows_at = |size: f64| {
            self.shows_with(|genome| {
                genes
                    .iter()
                    .for_each(|gene| _ = gene.set(genome, |_, old| size.copysign(old)))
            })
        };
        let safe = [1.0, 0.01]
            .into_iter()
            .find(|&size| size < largest && !shows_at(size))?;
        shows_at(largest).then(|| threshold(safe, largest, shows_at))
    }

    /// Whether each component alone does the harm that the one at `axis` does.
    fn is_any_component(&mut self, gene: &Gene, axis: usize) -> bool {
        let (value, count) = (gene.of(self.genome)[axis], gene.numbers.len());
        let mut shows_at = |bad: Option<usize>| {
            let number = |index, _| match bad == Some(index) {
                true => value,
                false => plain_number(gene, index),
            };
            self.shows_with(|genome| _ = gene.set(genome, number))
        };
        count > 1 && !shows_at(None) && (0..count).all(|index| shows_at(Some(index)))
    }

    fn one_number(&mut self, gene: &Gene, axis: usize) -> Option<String> {
        let subject = match self.is_any_component(gene, axis) {
            true => format!("each component of {}", name(gene)),
            false => format!("`{}{}`", gene.field.name, gene.field.ty.selector(axis)),
        };
        let (value, domain, hazard) = (
            gene.of(self.genome)[axis],
            gene.field.domains[axis],
            self.fault.hazard,
        );
        let mut at = |value: f64| {
            self.with(|genome| {
                _ = gene.set(genome, |index, old| if index == axis { value } else { old })
            })
        };
        let reach = value.abs().max(1.0);
        let [below, above] = [-1.0, 1.0].map(|sign| {
            let beyond =
                [0.6, 2.7].map(|step| (value + sign * step * reach).clamp(domain.low, domain.high));
            // Zero at the end of a range is better named than bounded.
            beyond
                .into_iter()
                .all(|beyond| (beyond != 0.0 || value != 0.0) && at(beyond) != Verdict::Cured)
        });
        let away = if below { 1.0 } else { -1.0 };
        let further = [0.5, 0.99, 1.0, 2.0, 30.0, 1000.0]
            .map(|step| (value + away * step * reach).clamp(domain.low, domain.high));
        let safe = further
            .into_iter()
            .find(|&other| below != above && at(other) == Verdict::Cured);
        // Far outside a narrow band, every step leads over it.
        let in_band = [0.0, 0.5].map(|other| f64::clamp(other, domain.low, domain.high));
        let in_band = in_band.into_iter().filter(|_| below && above);
        let safe = safe.or_else(|| {
            in_band
                .into_iter()
                .find(|&other| at(other) == Verdict::Cured)
        });
        let below = safe.is_some_and(|safe| safe > value);
        let limit = safe.map(|safe| threshold(safe, value, |other| at(other) != Verdict::Cured));
        let nudge = if gene.field.kind.is_float() {
            1e-3 * reach
        } else {
            1.0
        };
        let rule = match (limit, below) {
            (Some(limit), _)
                if limit * value > 0.0
                    && limit.abs() <= value.abs()
                    && at(-1.01 * limit) == Verdict::Shows
                    && at(-0.99 * limit) == Verdict::Cured =>
            {
                format!("stay within ±{}", short(limit.abs()))
            }
            (Some(0.0), true) if at(0.0) == Verdict::Cured => "not be negative".into(),
            (Some(0.0), true) => "be positive".into(),
            (Some(limit), _) if at(limit) == Verdict::Cured && hazard == Hazard::Outside => {
                format!(
                    "be at {} {}",
                    if below { "least" } else { "most" },
                    short(limit)
                )
            }
            (Some(limit), _) => format!(
                "stay {} {}",
                if below { "above" } else { "under" },
                short(limit)
            ),
            (None, _) if hazard == Hazard::Overflow && value.abs() < 1.0 => {
                format!("not be as small as {}", short(with_digits(value, 3)))
            }
            (None, _) if gene.field.kind == Kind::Bool => format!("not be {}", value != 0.0),
            (None, _)
                if [-nudge, nudge]
                    .iter()
                    .all(|by| at(value + by) == Verdict::Shows) =>
            {
                return None;
            }
            (None, _) => format!("not be {}", short(value)),
        };
        Some(format!("{subject} must {rule}"))
    }

    fn one_gene(&mut self, gene: &Gene) -> Option<String> {
        let value = gene.of(self.genome);
        let matters = |&axis: &usize| {
            [0.37, -1.9, 410.0].into_iter().any(|by| {
                self.with(|genome| {
                    _ = gene.set(genome, |index, old| {
                        old + if index == axis { by } else { 0.0 }
                    })
                }) == Verdict::Cured
            })
        };
        let axes: Vec<_> = (0..value.len()).filter(matters).collect();
        let is_zero = axes.iter().all(|&axis| value[axis] == 0.0);
        match axes[..] {
            _ if matches!(gene.field.ty, Type::Matrix(..)) => None,
            _ if value.len() == 1 => self.one_number(gene, 0),
            [axis] => self.one_number(gene, axis),
            _ if is_zero && axes.len() == value.len() => {
                Some(format!("{} must not be zero", name(gene)))
            }
            [_, ..] if is_zero && value.len() <= 4 => {
                let swizzle: String = axes
                    .iter()
                    .map(|&axis| gene.field.ty.selector(axis).replace('.', ""))
                    .collect();
                Some(format!("`{}.{swizzle}` must not be zero", gene.field.name))
            }
            _ => None,
        }
    }

    fn two_genes(&mut self, a: &Gene, b: &Gene) -> Option<String> {
        let mut shows_as = |sign| {
            self.shows_with(|genome| {
                a.set(genome, |index, _| plain_number(a, index));
                b.copy(genome, a, sign);
            })
        };
        let (first, second) = if a.field_number == b.field_number {
            (format!("one of {}", name(a)), "another".into())
        } else {
            (name(a), name(b))
        };
        match (shows_as(1.0), shows_as(-1.0)) {
            (true, false) if self.fault.hazard == Hazard::Zero => {
                Some(format!("{first} must not equal {second}"))
            }
            (false, true) if self.fault.hazard == Hazard::Zero => {
                Some(format!("{first} must not be the opposite of {second}"))
            }
            (true, true) if a.numbers.len() > 1 => {
                Some(format!("{first} must not be parallel to {second}"))
            }
            _ => None,
        }
    }
}

/// What must hold for a simplified witness's fault not to happen. `needed` are the genes that could not be made plain.
pub(crate) fn precondition(
    trial: &mut Trial,
    witness: &Witness,
    needed: &[usize],
) -> Option<Precondition> {
    let (space, causes) = (trial.space, trial.causes(witness));
    let mutator = &mut Mutator::new(space, 1);
    let read = Vec::from_iter(
        trial
            .genes_read(&witness.genome)
            .into_iter()
            .map(|(gene, _)| gene),
    );
    let mut probe = Probe {
        trial,
        fault: witness.fault,
        genome: &witness.genome,
    };
    let mut curing = |genes: &[usize]| -> Vec<&Gene> {
        let unstated = genes
            .iter()
            .copied()
            .filter(|gene| read.contains(gene) && !space.genes[*gene].is_stated())
            .take(MOST_SUBJECTS);
        let cures = |&gene: &usize| {
            (0..8).any(|round| {
                probe.with(|genome| redraw(mutator, genome, gene, round >= 4)) == Verdict::Cured
            })
        };
        unstated
            .filter(cures)
            .map(|gene| &space.genes[gene])
            .collect()
    };
    let direct = Vec::from_iter(needed.iter().copied().filter(|gene| causes.contains(gene)));
    let subjects = [&direct[..], needed, &causes]
        .into_iter()
        .map(&mut curing)
        .find(|subjects| !subjects.is_empty())?;
    if matches!(witness.fault.hazard, Hazard::Overflow | Hazard::Endless)
        && let Some(limit) = probe.size_limit(&subjects)
    {
        return Some(Precondition::Rule(format!(
            "{} must stay under {}",
            names(&subjects),
            short(limit)
        )));
    }
    let specific = match subjects[..] {
        [gene] => probe.one_gene(gene),
        [a, b] => probe.two_genes(a, b),
        _ => None,
    };
    Some(specific.map_or_else(
        || Precondition::Inputs(names(&subjects)),
        Precondition::Rule,
    ))
}
