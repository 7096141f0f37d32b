//! Emits the operations and steps of a program, and avoids those whose result it already has.

use std::mem;

use rustc_hash::{FxHashMap, FxHashSet};

use crate::number::{Format, exact};
use crate::program::{Code, Label, Loop, NOTHING, Op, Origin, Program, Register, Step, Table};
use crate::types::Kind;

/// Beyond this many slots, what they hold is no longer tracked, since each branch copies the record.
const MOST_KNOWN: usize = 256;

/// The register that each slot is sure to equal.
type Known = FxHashMap<Register, Register>;

#[derive(Clone, PartialEq, Eq, Hash)]
enum Computation {
    Op(Code, Kind, [Register; 3]),
    Fetch(u32, Vec<Register>),
}

struct OpenScope {
    label: Label,
    /// How many loops were open around it.
    loops: usize,
    /// What is known at every exit so far. `None` if there is none.
    at_exits: Option<Known>,
}

/// Where a nested block began.
pub(super) struct Nest {
    outer: Vec<Step>,
    first_register: Register,
    computed: usize,
    known: Known,
}

/// A finished block, and what is known at its end if that can be reached.
pub(super) struct Branch(Vec<Step>, Option<Known>);

#[derive(Default)]
pub(super) struct Builder {
    pub program: Program,
    /// The site of whatever is emitted next.
    pub site: u32,
    /// Operations, steps and entries of tables so far.
    pub size: usize,
    pub is_unreachable: bool,
    /// The slots that only carry the result of a `&&` or `||`.
    pub temporaries: FxHashSet<Register>,
    prologue: Vec<Step>,
    block: Vec<Step>,
    constants: FxHashMap<(Kind, u64), Register>,
    values: FxHashMap<Register, f64>,
    tables: FxHashMap<Table, u32>,
    /// Results that are at hand here, and the order in which they came.
    computed: FxHashMap<Computation, Register>,
    history: Vec<Computation>,
    known: Known,
    scopes: Vec<OpenScope>,
    loops: usize,
}

fn common(a: Option<Known>, b: Option<Known>) -> Option<Known> {
    match (a, b) {
        (Some(mut a), Some(b)) => {
            a.retain(|slot, value| b.get(slot) == Some(value));
            Some(a)
        }
        (a, b) => a.or(b),
    }
}

impl Builder {
    pub(super) fn new(program: Program) -> Self {
        let mut builder = Self {
            program,
            ..Self::default()
        };
        let nothing = builder.constant(Kind::Bool, 0.0);
        debug_assert_eq!(nothing, NOTHING);
        builder
    }

    pub(super) fn finish(mut self) -> Program {
        self.prologue.append(&mut self.block);
        Program {
            body: self.prologue,
            ..self.program
        }
    }

    fn define(&mut self, code: Code, kind: Kind, operands: [Register; 3]) -> Op {
        let op = Op {
            code,
            kind,
            fuses: false,
            out: self.program.ops.len() as Register,
            operands,
            site: self.site,
        };
        self.program.ops.push(op);
        self.size += 1;
        op
    }

    fn emit(&mut self, code: Code, kind: Kind, operands: [Register; 3]) -> Register {
        let op = self.define(code, kind, operands);
        self.push(Step::Compute(vec![op]));
        op.out
    }

    pub(super) fn push(&mut self, step: Step) {
        match (self.block.last_mut(), step) {
            (Some(Step::Compute(ops)), Step::Compute(more)) => ops.extend(more),
            (_, step) => {
                self.size += 1;
                self.block.push(step);
            }
        }
    }

    pub(super) fn kind(&self, register: Register) -> Kind {
        self.program.op(register).kind
    }

    pub(super) fn value_of(&self, register: Register) -> Option<f64> {
        self.values.get(&register).copied()
    }

    /// `value` may have more precision than `kind`. Then it is rounded as the arithmetic of a run rounds.
    pub(super) fn constant(&mut self, kind: Kind, value: f64) -> Register {
        if kind == Kind::F16 && Format::of(kind).nearest(value).abs() > kind.limits()[1] {
            let wide = self.constant(Kind::F32, value);
            return self.op(Code::Convert(Kind::F32), kind, &[wide]);
        }
        if let Some(&register) = self.constants.get(&(kind, value.to_bits())) {
            return register;
        }
        let register = self.define(Code::Constant, kind, [NOTHING; 3]).out;
        self.program.constants.push((register, value));
        self.constants.insert((kind, value.to_bits()), register);
        self.values.insert(register, value);
        register
    }

    /// A pure operation with a result of this kind.
    pub(super) fn op(&mut self, code: Code, kind: Kind, used: &[Register]) -> Register {
        let mut operands = [NOTHING; 3];
        operands[..used.len()].copy_from_slice(used);
        if let Some(register) = self.fold(code, kind, operands) {
            return register;
        }
        if matches!(code, Code::Add | Code::Multiply | Code::Equal) {
            operands[..2].sort_unstable();
        }
        // An operation that can be undefined keeps its own place in the source, where it may lack a guard.
        if matches!(code, Code::Divide | Code::Call(_) | Code::Convert(_)) {
            return self.emit(code, kind, operands);
        }
        let computation = Computation::Op(code, kind, operands);
        self.computed.get(&computation).copied().unwrap_or_else(|| {
            let register = self.emit(code, kind, operands);
            self.computed.insert(computation.clone(), register);
            self.history.push(computation);
            register
        })
    }

    /// An operation whose result has the kind of its last operand.
    pub(super) fn like(&mut self, code: Code, used: &[Register]) -> Register {
        self.op(code, self.kind(used[used.len() - 1]), used)
    }

    /// Floats are left alone, since their results depend on the arithmetic of a run.
    fn fold(&mut self, code: Code, kind: Kind, operands: [Register; 3]) -> Option<Register> {
        let values = operands.map(|operand| self.value_of(operand));
        match (code, values) {
            (Code::Select, [Some(condition), ..]) => {
                Some(operands[if condition != 0.0 { 1 } else { 2 }])
            }
            (Code::After, [_, Some(_), _]) => Some(operands[0]),
            (Code::Convert(from) | Code::Bitcast(from), _) if from == kind => Some(operands[0]),
            (Code::Not, _) if self.program.op(operands[0]).code == Code::Not => {
                Some(self.program.op(operands[0]).operands[0])
            }
            (Code::Index, [Some(index), Some(length), _]) if !(0.0..length).contains(&index) => {
                None
            }
            (_, [Some(a), Some(b), Some(c)])
                if !kind.is_float() && operands.iter().all(|&each| !self.kind(each).is_float()) =>
            {
                let op = Op {
                    code,
                    kind,
                    fuses: false,
                    out: NOTHING,
                    operands,
                    site: 0,
                };
                Some(self.constant(kind, exact(&op, [a, b, c])))
            }
            _ => None,
        }
    }

    /// Lists registers in [`Program::cells`], and returns where they start.
    pub(super) fn cells(&mut self, registers: &[Register]) -> u32 {
        self.size += registers.len() / 4;
        self.program.cells.extend(registers);
        (self.program.cells.len() - registers.len()) as u32
    }

    /// A new variable, as the start of its slots in [`Program::cells`].
    pub(super) fn variable(&mut self, kinds: &[Kind]) -> u32 {
        let slots: Vec<_> = kinds
            .iter()
            .map(|&kind| self.define(Code::Slot, kind, [NOTHING; 3]).out)
            .collect();
        self.cells(&slots)
    }

    fn table(&mut self, table: Table) -> u32 {
        *self.tables.entry(table).or_insert_with(|| {
            self.size += table.length as usize / 4;
            self.program.tables.push(table);
            self.program.tables.len() as u32 - 1
        })
    }

    pub(super) fn load(&mut self, cell: u32) -> Register {
        let slot = self.program.cells[cell as usize];
        self.known.get(&slot).copied().unwrap_or_else(|| {
            let value = self.emit(Code::Load, self.kind(slot), [slot, NOTHING, NOTHING]);
            self.remember(slot, value);
            value
        })
    }

    pub(super) fn assign(&mut self, cell: u32, value: Register) {
        let slot = self.program.cells[cell as usize];
        self.push(Step::Assign { slot, value });
        self.remember(slot, value);
    }

    fn remember(&mut self, slot: Register, value: Register) {
        if self.known.len() >= MOST_KNOWN {
            // The newest slots are those of the function at hand.
            let mut slots: Vec<_> = self.known.keys().copied().collect();
            let middle = *slots.select_nth_unstable(MOST_KNOWN / 2).1;
            self.known.retain(|&slot, _| slot >= middle);
        }
        self.known.insert(slot, value);
    }

    pub(super) fn gather(&mut self, table: Table, index: Register) -> Register {
        let (kind, table) = (
            self.kind(self.program.cells[table.start as usize]),
            self.table(table),
        );
        let value = self.emit(Code::Gather, kind, [index, table, NOTHING]);
        self.op(Code::After, kind, &[value, index])
    }

    pub(super) fn scatter(&mut self, table: Table, index: Register, value: Register) {
        let value = self.op(Code::After, self.kind(value), &[value, index]);
        let table = self.table(table);
        self.push(Step::Scatter {
            table,
            index,
            value,
        });
        let slots = self.program.cell(table, 0)..=self.program.cell(table, u32::MAX);
        self.known.retain(|slot, _| !slots.contains(slot));
    }

    /// Reads a field. Each number is undefined if a key is.
    pub(super) fn fetch(&mut self, field: u32, keys: &[Register]) -> Vec<Register> {
        let described = &self.program.fields[field as usize];
        let (kind, count, is_fixed) = (
            described.kind,
            described.domains.len(),
            described.origin != Origin::Volatile,
        );
        let computation = Computation::Fetch(field, keys.into());
        let out = self.computed.get(&computation).copied().unwrap_or_else(|| {
            let out = self.program.ops.len() as Register;
            for _ in 0..count {
                self.define(Code::Input, kind, [NOTHING; 3]);
            }
            let step = Step::Fetch {
                field,
                keys: keys.into(),
                out,
            };
            if is_fixed && keys.iter().all(|&key| self.value_of(key).is_some()) {
                self.prologue.push(step);
            } else {
                self.push(step);
                self.history.push(computation.clone());
            }
            if is_fixed {
                self.computed.insert(computation, out);
            }
            out
        });
        let all_keys = keys.iter().fold(NOTHING, |all, &key| {
            self.op(Code::After, self.kind(all), &[all, key])
        });
        (out..)
            .take(count)
            .map(|number| self.op(Code::After, kind, &[number, all_keys]))
            .collect()
    }

    pub(super) fn begin(&mut self) -> Nest {
        self.size += self.known.len() / 16;
        Nest {
            outer: mem::take(&mut self.block),
            first_register: self.program.ops.len() as Register,
            computed: self.history.len(),
            known: self.known.clone(),
        }
    }

    /// Ends a block, and goes back to how things stood before it.
    pub(super) fn end(&mut self, nest: Nest) -> Branch {
        for computation in self.history.drain(nest.computed..) {
            self.computed.remove(&computation);
        }
        let known = mem::replace(&mut self.known, nest.known);
        let is_reached = !mem::take(&mut self.is_unreachable);
        Branch(
            mem::replace(&mut self.block, nest.outer),
            is_reached.then_some(known),
        )
    }

    /// Ends a block that turned out to need no step of its own.
    fn splice(&mut self, nest: Nest) {
        for step in mem::replace(&mut self.block, nest.outer) {
            self.push(step);
        }
    }

    /// Ends a block by making it part of the one around it, if it only computes. That does no harm where its results
    /// are not used.
    pub(super) fn end_as_part(&mut self, nest: Nest) -> Result<(), Nest> {
        let only_computes = |step: &Step| match step {
            Step::Assign { slot, .. } => {
                *slot >= nest.first_register || self.temporaries.contains(slot)
            }
            _ => matches!(step, Step::Compute(_)),
        };
        if self.is_unreachable || !self.block.iter().all(only_computes) {
            return Err(nest);
        }
        self.splice(nest);
        Ok(())
    }

    fn resume(&mut self, known: Option<Known>) {
        self.is_unreachable = known.is_none();
        self.known = known.unwrap_or_default();
    }

    pub(super) fn branch(
        &mut self,
        condition: Register,
        site: u32,
        accept: Branch,
        reject: Branch,
    ) {
        self.push(Step::If {
            condition,
            accept: accept.0,
            reject: reject.0,
            site,
        });
        self.resume(common(accept.1, reject.1));
    }

    pub(super) fn begin_scope(&mut self) -> (Label, Nest) {
        let label = self.program.labels;
        self.program.labels += 1;
        self.scopes.push(OpenScope {
            label,
            loops: self.loops,
            at_exits: None,
        });
        (label, self.begin())
    }

    pub(super) fn exit(&mut self, label: Label) {
        self.push(Step::Exit(label));
        self.is_unreachable = true;
        let known = mem::take(&mut self.known);
        if let Some(scope) = self.scopes.iter_mut().rfind(|scope| scope.label == label) {
            // A register of a loop's body has a value for each round, and any of them may be the last.
            let known = if scope.loops == self.loops {
                known
            } else {
                Known::default()
            };
            scope.at_exits = common(scope.at_exits.take(), Some(known));
        }
    }

    pub(super) fn end_scope(&mut self, nest: Nest) {
        match self.scopes.pop() {
            Some(OpenScope {
                label,
                at_exits: at_exits @ Some(_),
                ..
            }) => {
                let Branch(body, at_end) = self.end(nest);
                self.push(Step::Scope(label, body));
                self.resume(common(at_exits, at_end));
            }
            _ => self.splice(nest),
        }
    }

    pub(super) fn begin_loop(&mut self) -> Nest {
        self.loops += 1;
        self.known.clear();
        self.begin()
    }

    pub(super) fn end_loop(&mut self, nest: Nest, site: u32) {
        self.loops -= 1;
        let Branch(body, _) = self.end(nest);
        self.push(Step::Loop(
            Loop {
                body,
                site,
                ..Loop::default()
            }
            .into(),
        ));
        self.resume(None);
    }
}
