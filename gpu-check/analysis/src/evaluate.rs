//! Runs a program at any number type.

mod drift;
mod plain;
mod points;

use std::borrow::Borrow;
use std::hash::Hasher;

use rustc_hash::{FxHashMap, FxHasher};

use crate::limits;
use crate::number::{Format, Interval};
use crate::program::{Code, Label, Loop, Op, Origin, Program, Register, Step};
pub(crate) use plain::Supplied;
pub use plain::{Arithmetic, Bindings, Evaluator, Outcome};
pub(crate) use points::{Liberties, Observer, Point, Points, Raised, Supply, Way};

/// Why a run ended early.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Stop {
    /// The steps ran out in the loop at this site.
    TooLong(u32),
    /// The loop at this site repeats for ever, perhaps because this sum no longer changes anything.
    Endless {
        site: u32,
        stalled: Option<Register>,
    },
    /// Nothing was supplied for the input in this register.
    Missing(Register),
    /// It cannot be told what happens next.
    Lost,
}

/// How a block ends.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Flow {
    Next,
    Exit(Label),
    /// No way leads on from here. Only a machine that follows several at once gives this.
    Dead,
    Stop(Stop),
}

/// What uses a value in the end.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Sink {
    Branch(u32),
    Output(u32),
}

/// A number type, with whatever it keeps track of during a run.
///
/// The methods that take a [`Run`] are needed only where a value may stand for several numbers.
pub(crate) trait Machine: Sized {
    type Value: Copy;

    fn constant(&mut self, op: &Op, value: f64) -> Self::Value;

    fn compute(&mut self, op: &Op, operands: [&Self::Value; 3]) -> Self::Value;

    /// Reads a field, and returns whether it could. A key that is not one number is NaN.
    fn fetch(&mut self, field: u32, keys: &[f64], out: &mut [Self::Value]) -> bool;

    /// The numbers that a value may be.
    fn span(value: &Self::Value) -> Interval;

    /// A value that stands for both.
    fn join(a: &Self::Value, _: &Self::Value) -> Self::Value {
        *a
    }

    fn sink(_: &mut Run<Self>, _: Register, _: Sink) {}

    /// Takes note of a store, and returns whether that is all. If not, the run keeps it, and a fetch sees it.
    fn absorbs_store(&mut self, _field: u32, _number: u32, _: &Self::Value) -> bool {
        false
    }

    /// The value that an assignment takes from a register.
    #[inline(always)]
    fn assigned(run: &mut Run<Self>, register: Register) -> Self::Value {
        *run.get(register)
    }

    /// Called before a slot is assigned to.
    fn overwrite(&mut self, _: Register, _: &Self::Value) {}

    /// A `select` whose condition may be either.
    fn undecided_select(run: &mut Run<Self>, op: &Op) -> Self::Value {
        Self::join(run.get(op.operands[1]), run.get(op.operands[2]))
    }

    /// A branch whose condition may be either.
    fn undecided_branch(_: &mut Run<Self>, _: Register, _: [&[Step]; 2]) -> Flow {
        Flow::Stop(Stop::Lost)
    }

    fn scope(run: &mut Run<Self>, label: Label, body: &[Step]) -> Flow {
        match run.block(body) {
            Flow::Exit(left) if left == label => Flow::Next,
            flow => flow,
        }
    }

    fn repeat(run: &mut Run<Self>, repeated: &Loop) -> Flow {
        run.repeat(repeated)
    }
}

/// One number of a result or a store.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Written<V> {
    pub field: u32,
    pub index: u32,
    pub value: V,
}

/// What a [`Run`] has allocated: its registers, outputs and keys.
pub(crate) type Memory<V> = (Vec<V>, Vec<Written<V>>, Vec<f64>);

/// A program with its registers. It keeps its memory from run to run.
pub(crate) struct Run<'a, M: Machine> {
    pub program: &'a Program,
    pub machine: M,
    pub registers: Vec<M::Value>,
    pub outputs: Vec<Written<M::Value>>,
    /// Operations in this run.
    pub steps: u64,
    pub step_limit: u64,
    /// What this run has stored, by field, hash of the keys and index.
    stored: FxHashMap<(u32, u64, u32), M::Value>,
    keys: Vec<f64>,
}

pub(crate) fn hash_of(keys: impl IntoIterator<Item = impl Borrow<f64>>) -> u64 {
    let mut hasher = FxHasher::default();
    keys.into_iter()
        .for_each(|key| hasher.write_u64((key.borrow() + 0.0).to_bits().rotate_left(32)));
    hasher.finish()
}

impl<'a, M: Machine> Run<'a, M> {
    pub(crate) fn new(program: &'a Program, machine: M) -> Self {
        Self::resume(program, machine, None)
    }

    /// Takes over the memory of an earlier run of the same program, if there was one.
    pub(crate) fn resume(
        program: &'a Program,
        machine: M,
        memory: Option<Memory<M::Value>>,
    ) -> Self {
        let (registers, outputs, keys) = memory.unwrap_or_default();
        let stored = FxHashMap::default();
        let mut run = Self {
            program,
            machine,
            registers,
            outputs,
            steps: 0,
            step_limit: limits::STEPS,
            stored,
            keys,
        };
        if run.registers.is_empty() {
            run.registers = vec![run.machine.constant(&program.ops[0], 0.0); program.ops.len()];
            run.load_constants();
        }
        run
    }

    pub(crate) fn suspend(self) -> Memory<M::Value> {
        (self.registers, self.outputs, self.keys)
    }

    /// The numbers that the function returned.
    pub(crate) fn results(&self) -> impl Iterator<Item = &M::Value> {
        let is_result = |written: &&Written<_>| {
            self.program.fields[written.field as usize].origin == Origin::Result
        };
        self.outputs
            .iter()
            .filter(is_result)
            .map(|written| &written.value)
    }

    /// Needed again if the machine comes to round them in another way.
    pub(crate) fn load_constants(&mut self) {
        for &(register, value) in &self.program.constants {
            self.registers[register as usize] =
                self.machine.constant(self.program.op(register), value);
        }
    }

    #[inline(always)]
    pub(crate) fn get(&self, register: Register) -> &M::Value {
        &self.registers[register as usize]
    }

    #[inline(always)]
    pub(crate) fn span(&self, register: Register) -> Interval {
        M::span(self.get(register))
    }

    /// Whether a condition is sure to hold, or sure not to.
    #[inline(always)]
    pub(crate) fn truth(&self, condition: Register) -> Option<bool> {
        let span = self.span(condition);
        span.is_point().then_some(span.low != 0.0)
    }

    pub(crate) fn run(&mut self) -> Result<(), Stop> {
        self.outputs.clear();
        self.stored.clear();
        self.steps = 0;
        match self.block(&self.program.body) {
            Flow::Stop(stop) => Err(stop),
            _ => Ok(()),
        }
    }

    pub(crate) fn block(&mut self, steps: &[Step]) -> Flow {
        self.steps += steps.len() as u64;
        for step in steps {
            let flow = match step {
                Step::Compute(ops) => {
                    self.steps += ops.len() as u64;
                    for op in ops {
                        self.registers[op.out as usize] = self.compute(op);
                    }
                    continue;
                }
                Step::Assign { slot, value } => {
                    let value = M::assigned(self, *value);
                    self.assign(*slot, value);
                    continue;
                }
                Step::If {
                    condition,
                    accept,
                    reject,
                    site,
                } => {
                    M::sink(self, *condition, Sink::Branch(*site));
                    match self.truth(*condition) {
                        Some(holds) => self.block(if holds { accept } else { reject }),
                        None => M::undecided_branch(self, *condition, [accept, reject]),
                    }
                }
                Step::Scope(label, body) => M::scope(self, *label, body),
                Step::Exit(label) => Flow::Exit(*label),
                Step::Loop(repeated) => M::repeat(self, repeated),
                Step::Fetch { field, keys, out } => self.fetch(*field, keys, *out),
                Step::Output {
                    field,
                    keys,
                    first,
                    values,
                    site,
                } => self.output(*field, keys, *first, values, *site),
                Step::Scatter {
                    table,
                    index,
                    value,
                } => {
                    self.scatter(*table, *index, *value);
                    continue;
                }
                Step::Barrier => {
                    self.stored.clear();
                    continue;
                }
            };
            if flow != Flow::Next {
                return flow;
            }
        }
        Flow::Next
    }

    #[inline(always)]
    fn compute(&mut self, op: &Op) -> M::Value {
        let [a, b, c] = op.operands;
        match op.code {
            Code::Load => *self.get(a),
            Code::Gather => self.gather(b, a),
            Code::Select if self.truth(a).is_none() => M::undecided_select(self, op),
            _ => {
                let registers = &self.registers;
                self.machine.compute(
                    op,
                    [
                        &registers[a as usize],
                        &registers[b as usize],
                        &registers[c as usize],
                    ],
                )
            }
        }
    }

    #[inline(always)]
    pub(crate) fn assign(&mut self, slot: Register, value: M::Value) {
        let old = &mut self.registers[slot as usize];
        self.machine.overwrite(slot, old);
        *old = value;
    }

    /// The places in a table that an index may choose.
    fn choices(&mut self, table: u32, index: Register) -> std::ops::RangeInclusive<u32> {
        let (span, last) = (
            self.span(index),
            self.program.tables[table as usize].length - 1,
        );
        let (low, high) = if span.is_specified() {
            ((span.low as u32).min(last), (span.high as u32).min(last))
        } else {
            (0, last)
        };
        self.steps += u64::from(high - low);
        low..=high
    }

    fn gather(&mut self, table: u32, index: Register) -> M::Value {
        let choices = self.choices(table, index);
        let first = *self.get(self.program.cell(table, *choices.start()));
        choices.skip(1).fold(first, |all, index| {
            M::join(&all, self.get(self.program.cell(table, index)))
        })
    }

    fn scatter(&mut self, table: u32, index: Register, value: Register) {
        let choices = self.choices(table, index);
        let is_sure = choices.start() == choices.end();
        for index in choices {
            let slot = self.program.cell(table, index);
            self.assign(
                slot,
                if is_sure {
                    *self.get(value)
                } else {
                    M::join(self.get(value), self.get(slot))
                },
            );
        }
    }

    fn read_keys(&mut self, keys: &[Register]) {
        self.keys.clear();
        for &key in keys {
            let span = self.span(key);
            self.keys
                .push(if span.is_point() { span.low } else { f64::NAN });
        }
    }

    fn fetch(&mut self, field: u32, keys: &[Register], out: Register) -> Flow {
        self.read_keys(keys);
        let described = &self.program.fields[field as usize];
        let numbers = &mut self.registers[out as usize..][..described.domains.len()];
        self.steps += numbers.len() as u64;
        let mut is_supplied = self.machine.fetch(field, &self.keys, numbers);
        if described.is_written && !self.stored.is_empty() {
            let (hash, mut remembered) = (hash_of(&self.keys), 0);
            for (index, number) in (0..).zip(numbers.iter_mut()) {
                if let Some(&stored) = self.stored.get(&(field, hash, index)) {
                    (*number, remembered) = (stored, remembered + 1);
                }
            }
            is_supplied |= remembered == numbers.len();
        }
        if is_supplied {
            Flow::Next
        } else {
            Flow::Stop(Stop::Missing(out))
        }
    }

    fn output(
        &mut self,
        field: u32,
        keys: &[Register],
        first: u32,
        values: &[Register],
        site: u32,
    ) -> Flow {
        for &register in keys.iter().chain(values) {
            M::sink(self, register, Sink::Output(site));
        }
        let absorbed = (first..).zip(values).filter(|&(number, &value)| {
            self.machine
                .absorbs_store(field, number, &self.registers[value as usize])
        });
        if absorbed.count() > 0 {
            return Flow::Next;
        }
        self.read_keys(keys);
        let is_memory = self.program.fields[field as usize].origin == Origin::Volatile;
        if is_memory && keys.iter().any(|&key| !self.span(key).is_point()) {
            return Flow::Stop(Stop::Lost);
        }
        // A store costs as much as many operations, and takes memory.
        self.steps += values.len() as u64 * if is_memory { 16 } else { 1 };
        for (index, &register) in (first..).zip(values) {
            let value = *self.get(register);
            self.outputs.push(Written {
                field,
                index,
                value,
            });
            if is_memory {
                self.stored
                    .insert((field, hash_of(&self.keys), index), value);
            }
        }
        Flow::Next
    }

    /// Runs a loop to its end, or until it is plain that there is none.
    fn repeat(&mut self, repeated: &Loop) -> Flow {
        /// Most loops end sooner than this, and then cost nothing more.
        const FIRST_LOOK: u64 = 64;
        const FIRST_LOOK_AHEAD: u64 = 1024;
        let mut earlier = Vec::new();
        for round in 1u64.. {
            match self.block(&repeated.body) {
                Flow::Next if self.steps < self.step_limit => self.steps += 1,
                Flow::Next => break,
                flow => return flow,
            }
            let Some(steering) = repeated.steering.as_ref().filter(|_| round >= FIRST_LOOK) else {
                continue;
            };
            let is_same = |(&slot, earlier): (&Register, &Interval)| {
                earlier.is_point() && self.span(slot) == *earlier
            };
            if round > FIRST_LOOK && steering.iter().zip(&earlier).all(is_same) {
                let is_stalled = |&sum: &Register| {
                    let (op, total) = (self.program.op(sum), self.span(sum));
                    let [a, b] = [0, 1].map(|term| self.span(op.operands[term]));
                    // A sum that these rounds skip still holds an old value.
                    let least_step = match op.kind.is_float() {
                        true => Format::of(op.kind).ulp(total.magnitude()),
                        false => 1.0,
                    };
                    (a == total && b.magnitude() < least_step)
                        || (b == total && a.magnitude() < least_step)
                };
                return Flow::Stop(Stop::Endless {
                    site: repeated.site,
                    stalled: repeated.advances.iter().copied().find(is_stalled),
                });
            }
            // Looking back over twice the distance each time finds a cycle of any length.
            if round.is_power_of_two() {
                if round >= FIRST_LOOK_AHEAD
                    && drift::cannot_end(self, repeated, steering, &earlier)
                {
                    return Flow::Stop(Stop::Endless {
                        site: repeated.site,
                        stalled: None,
                    });
                }
                earlier = steering.iter().map(|&slot| self.span(slot)).collect();
            }
        }
        Flow::Stop(Stop::TooLong(repeated.site))
    }
}
