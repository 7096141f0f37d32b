//! Which registers the value of each register comes from.

use rustc_hash::{FxHashMap, FxHashSet};

use super::{Code, Program, Register, Step, walk};

/// The flow of data through some steps, in any order of execution.
///
/// After the registers come two more nodes for each table: what a gather reads, and what scatters have written.
pub(crate) struct Graph<'a> {
    program: &'a Program,
    /// The edges that no operation shows: assignments to slots, and the keys of fetches.
    edges: FxHashMap<u32, Vec<u32>>,
    /// The field that each input is read from, and which of its numbers it is.
    pub inputs: FxHashMap<Register, (u32, u32)>,
}

impl<'a> Graph<'a> {
    pub(crate) fn new(program: &'a Program, steps: &[Step]) -> Self {
        let (mut edges, mut inputs) = (FxHashMap::<u32, Vec<u32>>::default(), FxHashMap::default());
        walk(steps, &mut |step| match step {
            Step::Assign { slot, value } => edges.entry(*slot).or_default().push(*value),
            Step::Scatter {
                table,
                index,
                value,
            } => {
                let written = program.ops.len() as u32 + table * 2 + 1;
                if !edges.contains_key(&written) {
                    for slot in program.cells_of(*table) {
                        edges.entry(slot).or_default().push(written);
                    }
                }
                edges.entry(written).or_default().extend([*index, *value]);
            }
            Step::Fetch { field, keys, out } => {
                for register in (*out..).take(program.fields[*field as usize].domains.len()) {
                    inputs.insert(register, (*field, register - out));
                    edges.entry(register).or_default().extend(keys);
                }
            }
            _ => {}
        });
        Self {
            program,
            edges,
            inputs,
        }
    }

    /// The given registers, and all that their values come from. It does not look behind those that fail `follows`.
    pub(crate) fn sources(
        &self,
        of: impl IntoIterator<Item = Register>,
        follows: impl Fn(Register) -> bool,
    ) -> FxHashSet<Register> {
        self.search(of, follows, true)
    }

    /// The field and number of each input that the values of some registers are made of. A key only chooses among
    /// the values of a field, and so does not count.
    pub(crate) fn inputs_behind(
        &self,
        of: impl IntoIterator<Item = Register>,
    ) -> impl Iterator<Item = (u32, u32)> {
        let sources = self.search(
            of,
            |register| self.program.op(register).code != Code::Input,
            false,
        );
        sources
            .into_iter()
            .filter_map(|register| self.inputs.get(&register).copied())
    }

    fn search(
        &self,
        of: impl IntoIterator<Item = Register>,
        follows: impl Fn(Register) -> bool,
        follows_keys: bool,
    ) -> FxHashSet<Register> {
        let registers = self.program.ops.len() as u32;
        let (mut seen, mut pending) = (FxHashSet::default(), Vec::from_iter(of));
        while let Some(node) = pending.pop() {
            if !seen.insert(node) || (node < registers && !follows(node)) {
                continue;
            }
            pending.extend(self.edges.get(&node).into_iter().flatten());
            match node.checked_sub(registers) {
                None => {
                    let op = self.program.op(node);
                    pending.extend(if op.code == Code::After && !follows_keys {
                        &op.operands[..1]
                    } else {
                        op.used()
                    });
                    pending
                        .extend((op.code == Code::Gather).then(|| registers + op.operands[1] * 2));
                }
                Some(table) if table % 2 == 0 => pending.extend(self.program.cells_of(table / 2)),
                Some(_) => {}
            }
        }
        seen.retain(|&node| node < registers);
        seen
    }
}
