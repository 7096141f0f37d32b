//! Turns what a search found into findings.

use super::causes::Cause;
use super::words::{self, Words};
use crate::evaluate::{Liberties, Sink};
use crate::finding::{Finding, Level, Replay};
use crate::program::{Origin, Program};
use crate::read::Shader;
use crate::rules::Hazard;
use crate::search::{Genome, Loss, Space, Trial, Witness, precondition};
use crate::source::Place;
use crate::types::{Kind, short};

/// A function with no more inputs than this has them all listed, so that the call can be typed in again.
const FEW_INPUTS: usize = 6;
const MOST_INPUTS: usize = 8;

pub(super) struct Explainer<'a> {
    pub shader: &'a Shader,
    pub space: &'a Space<'a>,
    /// Ordinary inputs.
    pub first: &'a Genome,
    /// Whether `f32` is judged as `f16`, so that a GPU would run something else.
    pub is_demoted: bool,
}

/// A field's name with the keys of one read.
fn with_keys(name: &str, keys: &[f64]) -> String {
    let (mut parts, mut keys) = (
        name.split("[]").peekable(),
        keys.iter().map(|&key| short(key)),
    );
    let mut text = String::from(parts.next().unwrap_or_default());
    while let Some(part) = parts.next() {
        // The last index of a texture has all the coordinates.
        let own: Vec<_> = keys
            .by_ref()
            .take(if parts.peek().is_none() { 2 } else { 1 })
            .collect();
        text += &format!("[{}]{part}", own.join(", "));
    }
    text
}

impl Explainer<'_> {
    fn program(&self) -> &Program {
        self.space.program
    }

    fn place(&self, site: u32) -> Place {
        self.program()
            .sources
            .place(&self.program().sites[site as usize].span)
    }

    /// For an endless loop that is the sum which has stalled, if there is one.
    fn site(&self, witness: &Witness) -> u32 {
        witness.register.map_or(witness.fault.site, |register| {
            self.program().op(register).site
        })
    }

    fn reason_to_accept(&self, place: &Place) -> Option<String> {
        let mut allowed = self.shader.allowed.iter();
        allowed
            .find(|(line, _)| (&line.file, line.line) == (&place.file, place.line))
            .map(|(_, reason)| reason.clone())
    }

    pub(super) fn is_accepted(&self, witness: &Witness) -> bool {
        self.reason_to_accept(&self.place(self.site(witness)))
            .is_some()
    }

    fn inputs(
        &self,
        trial: &mut Trial,
        genome: &Genome,
        needed: &[usize],
    ) -> Vec<(String, String)> {
        let mut read = trial.genes_read(genome);
        // A read at an undefined place comes after the fault.
        read.retain(|(_, keys)| keys.iter().all(|key| key.is_finite()));
        if read.len() > FEW_INPUTS {
            read.retain(|(gene, _)| needed.contains(gene));
        }
        read.sort_by_key(|&(gene, _)| {
            (
                !matches!(self.space.genes[gene].field.origin, Origin::Argument(_)),
                gene,
            )
        });
        let named = read.iter().take(MOST_INPUTS).map(|(gene, keys)| {
            let gene = &self.space.genes[*gene];
            (
                with_keys(&gene.field.name, keys),
                gene.field.show(gene.of(genome)),
            )
        });
        named.collect()
    }

    /// A finding with its place, its calls and its inputs.
    fn finding(
        &self,
        level: Level,
        site: u32,
        words: Words,
        inputs: Vec<(String, String)>,
    ) -> Finding {
        let program = self.program();
        let frame = |site: u32| &program.frames[program.sites[site as usize].frame as usize];
        let callers = std::iter::successors(frame(site).caller, |&call| frame(call).caller);
        let place = self.place(site);
        Finding {
            level,
            rule: words.rule.into(),
            message: words.message,
            accepted: self.reason_to_accept(&place),
            place,
            function: frame(site).function.to_string(),
            label: words.label,
            calls: callers
                .map(|call| (frame(call).function.to_string(), self.place(call)))
                .collect(),
            inputs,
            notes: Vec::new(),
            help: words.help.map(String::from),
            replay: None,
            on_adapter: None,
            echoes: Vec::new(),
        }
    }

    fn replay(
        &self,
        genome: &Genome,
        operation: Option<String>,
        operands: [f64; 2],
        kind: Kind,
    ) -> Replay {
        let arguments =
            (self.program().is_pure() && !self.is_demoted).then(|| self.space.arguments(genome));
        Replay {
            arguments,
            operation,
            operands: operands.map(|operand| if operand.is_finite() { operand } else { 0.0 }),
            is_half: kind == Kind::F16,
        }
    }

    pub(super) fn fault(&self, cause: &Cause) -> Finding {
        let (program, witness, trial) = (
            self.program(),
            &cause.witness,
            &mut Trial::new(self.space, self.first),
        );
        let condition =
            (cause.level == Level::Note).then(|| precondition(trial, witness, &cause.needed));
        let words = words::fault(program, witness, cause.level, condition.flatten());
        let mut finding = self.finding(
            cause.level,
            self.site(witness),
            words,
            self.inputs(trial, &witness.genome, &cause.needed),
        );
        let (own_line, line) = (finding.place.line, |site| self.place(site).line);
        if witness.genome.liberties != Liberties::IEEE {
            finding
                .notes
                .push(words::liberties(witness.genome.liberties));
        }
        if witness.fault.hazard == Hazard::Endless && line(witness.fault.site) != own_line {
            finding.notes.push(format!(
                "the loop begins on line {}",
                line(witness.fault.site)
            ));
        }
        if let Some(Sink::Branch(site)) = witness.sink {
            finding
                .notes
                .push(format!("it decides the branch on line {}", line(site)));
        }
        let places = cause.echoes.iter().map(|echo| self.place(self.site(echo)));
        finding.echoes = places.collect();
        let mut echoes: Vec<_> = finding
            .echoes
            .iter()
            .map(|echo| echo.line)
            .filter(|&line| line != own_line)
            .collect();
        echoes.dedup();
        if !echoes.is_empty() {
            let lines: Vec<_> = echoes.iter().map(usize::to_string).collect();
            let lines = format!(
                "line{} {}",
                if lines.len() == 1 { "" } else { "s" },
                lines.join(", ")
            );
            // A note shows only its message.
            match cause.level {
                Level::Note => finding.message += &format!(" (also {lines})"),
                _ => finding.notes.push(format!("the same inputs break {lines}")),
            }
        }
        finding.replay = witness
            .register
            .filter(|_| witness.fault.hazard != Hazard::Endless)
            .map(|register| {
                let op = program.op(register);
                self.replay(
                    &witness.genome,
                    words::operation(program, op),
                    witness.operands,
                    program.op(op.operands[0]).kind,
                )
            });
        finding
    }

    pub(super) fn loss(&self, loss: &Loss) -> Finding {
        let (program, op) = (self.program(), self.program().op(loss.blame.register));
        let inputs = self.inputs(
            &mut Trial::new(self.space, self.first),
            &loss.genome,
            &loss.needed,
        );
        let finding = self.finding(Level::Warning, op.site, words::loss(program, loss), inputs);
        Finding {
            replay: Some(self.replay(&loss.genome, None, [0.0; 2], op.kind)),
            ..finding
        }
    }
}
