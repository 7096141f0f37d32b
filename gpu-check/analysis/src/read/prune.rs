//! Removes what no result depends on, and notes what the evaluator needs to know of products and loops.

use std::mem;

use rustc_hash::FxHashSet;

use crate::program::{Code, Graph, Loop, Op, Origin, Program, Register, Step, walk};

/// The registers that steps use, other than as the operands of operations.
fn used_by(step: &Step) -> Vec<Register> {
    match step {
        Step::Assign { value, .. } => vec![*value],
        Step::Scatter { index, value, .. } => vec![*index, *value],
        Step::Fetch { keys, .. } => keys.clone(),
        Step::Output { keys, values, .. } => [&keys[..], values].concat(),
        Step::If { condition, .. } => vec![*condition],
        _ => Vec::new(),
    }
}

fn each_block(steps: &mut Vec<Step>, visit: &mut impl FnMut(&mut Vec<Step>)) {
    for step in steps.iter_mut() {
        match step {
            Step::If { accept, reject, .. } => {
                each_block(accept, visit);
                each_block(reject, visit);
            }
            Step::Scope(_, body) => each_block(body, visit),
            Step::Loop(repeated) => each_block(&mut repeated.body, visit),
            _ => {}
        }
    }
    visit(steps);
}

pub(super) fn prune(program: &mut Program) {
    let mut body = mem::take(&mut program.body);
    let mut ends = Vec::new();
    walk(&body, &mut |step| {
        if matches!(step, Step::Output { .. } | Step::If { .. }) {
            ends.extend(used_by(step));
        }
    });
    let live = Graph::new(program, &body).sources(ends, |_| true);
    each_block(&mut body, &mut |block| remove_dead(program, &live, block));
    mark_fusions(program, &body);
    each_block(&mut body, &mut |block| {
        for step in block {
            match step {
                Step::Compute(ops) => ops.iter_mut().for_each(|op| *op = *program.op(op.out)),
                Step::Loop(repeated) => describe(program, repeated),
                _ => {}
            }
        }
    });
    program.body = body;
}

fn remove_dead(program: &Program, live: &FxHashSet<Register>, block: &mut Vec<Step>) {
    for mut step in mem::take(block) {
        let is_live = match &mut step {
            Step::Compute(ops) => {
                ops.retain(|op| live.contains(&op.out));
                if let Some(Step::Compute(before)) = block.last_mut() {
                    before.append(ops);
                }
                !ops.is_empty()
            }
            Step::Assign { slot, .. } => live.contains(slot),
            Step::Scatter { table, .. } => {
                program.cells_of(*table).any(|slot| live.contains(&slot))
            }
            Step::Fetch { field, out, .. } => (*out..)
                .take(program.fields[*field as usize].domains.len())
                .any(|each| live.contains(&each)),
            _ => true,
        };
        block.extend(is_live.then_some(step));
    }
}

fn mark_fusions(program: &mut Program, body: &[Step]) {
    let (mut uses, mut sums) = (vec![0u32; program.ops.len()], Vec::<&Op>::new());
    let mut count = |registers: &[Register]| {
        registers
            .iter()
            .for_each(|&register| uses[register as usize] += 1)
    };
    count(&program.cells);
    walk(body, &mut |step| match step {
        Step::Compute(ops) => {
            ops.iter().for_each(|op| count(op.used()));
            sums.extend(
                ops.iter().filter(|op| {
                    op.kind.is_float() && matches!(op.code, Code::Add | Code::Subtract)
                }),
            );
        }
        _ => count(&used_by(step)),
    });
    for sum in sums {
        let is_lone_product = |&&operand: &&Register| {
            program.op(operand).code == Code::Multiply && uses[operand as usize] == 1
        };
        if let Some(&product) = sum.used().iter().find(is_lone_product) {
            program.ops[product as usize].fuses = true;
        }
    }
}

fn describe(program: &Program, repeated: &mut Loop) {
    let (mut inside, mut conditions, mut assignments) =
        (FxHashSet::default(), Vec::new(), Vec::new());
    let mut tables = FxHashSet::default();
    walk(&repeated.body, &mut |step| match step {
        Step::Compute(ops) => inside.extend(ops.iter().map(|op| op.out)),
        Step::If { condition, .. } => conditions.push(*condition),
        Step::Assign { slot, value } => assignments.push((*slot, *value)),
        Step::Scatter { table, .. } => drop(tables.insert(*table)),
        _ => {}
    });
    let scattered = tables.into_iter().flat_map(|table| program.cells_of(table));
    let mut assigned: Vec<_> = assignments
        .iter()
        .map(|&(slot, _)| slot)
        .chain(scattered)
        .collect();
    assigned.sort_unstable();
    assigned.dedup();

    let graph = Graph::new(program, &repeated.body);
    let changes = |register| {
        inside.contains(&register) || matches!(program.op(register).code, Code::Slot | Code::Input)
    };
    let sources = graph.sources(conditions, changes);
    let may_wait = graph.inputs.iter().any(|(input, &(field, _))| {
        sources.contains(input) && program.fields[field as usize].origin == Origin::Volatile
    });
    let is_advance = |&(slot, value): &(Register, Register)| {
        sources.contains(&slot)
            && inside.contains(&value)
            && matches!(program.op(value).code, Code::Add | Code::Subtract)
    };
    repeated.advances = assignments
        .into_iter()
        .filter(is_advance)
        .map(|(_, value)| value)
        .collect();
    repeated.steering = (!may_wait).then(|| {
        assigned
            .iter()
            .copied()
            .filter(|slot| sources.contains(slot))
            .collect()
    });
    repeated.assigned = assigned;
}
