//! Lowers naga's statements.

use naga::{
    AtomicFunction, Block, Expression, Function, Handle, Statement, SwitchCase, SwitchValue,
};

use super::inputs::Role;
use super::lower::{Call, Item, Lowerer};
use super::places::Outside;
use crate::error::Error;
use crate::program::{Code, Label, Origin, Register, Step};
use crate::types::{Kind, Type};

/// Gives `visit` the function of each call in a block.
pub(super) fn calls(block: &Block, visit: &mut impl FnMut(Handle<Function>)) {
    for statement in block {
        match statement {
            Statement::Call { function, .. } => visit(*function),
            Statement::Block(inner) => calls(inner, visit),
            Statement::If {
                accept: first,
                reject: second,
                ..
            }
            | Statement::Loop {
                body: first,
                continuing: second,
                ..
            } => {
                calls(first, visit);
                calls(second, visit);
            }
            Statement::Switch { cases, .. } => {
                cases.iter().for_each(|case| calls(&case.body, visit))
            }
            _ => {}
        }
    }
}

/// A store of a value through a pointer.
type Store = [Handle<Expression>; 2];

/// naga turns `a && b` and `a || b` into branches that store to a variable with no name. These are the two stores.
fn short_circuit(call: &Call, accept: &Block, reject: &Block) -> Option<[Store; 2]> {
    let (
        Some(&Statement::Store { pointer, value }),
        [
            Statement::Store {
                value: otherwise, ..
            },
        ],
    ) = (accept.last(), &reject[..])
    else {
        return None;
    };
    let Expression::LocalVariable(variable) = call.expressions[pointer] else {
        return None;
    };
    call.function?.local_variables[variable]
        .name
        .is_none()
        .then_some([[pointer, value], [pointer, *otherwise]])
}

impl<'a> Lowerer<'a> {
    /// `is_last` says that nothing of the function follows the block, so that a `return` in it needs no exit.
    pub(super) fn block(
        &mut self,
        call: &mut Call<'a>,
        block: &'a Block,
        is_last: bool,
    ) -> Result<(), Error> {
        self.first_of(call, block, block.len(), is_last)
    }

    fn first_of(
        &mut self,
        call: &mut Call<'a>,
        block: &'a Block,
        count: usize,
        is_last: bool,
    ) -> Result<(), Error> {
        self.nesting += 1;
        self.within_limits()?;
        for (index, (statement, &span)) in block.span_iter().take(count).enumerate() {
            if self.b.is_unreachable {
                break;
            }
            self.at(call.frame, span, "");
            self.statement(call, statement, is_last && index + 1 == block.len())?;
        }
        self.nesting -= 1;
        Ok(())
    }

    fn statement(
        &mut self,
        call: &mut Call<'a>,
        statement: &'a Statement,
        is_last: bool,
    ) -> Result<(), Error> {
        match *statement {
            Statement::Emit(ref range) => {
                for handle in range.clone() {
                    let item = self.expression(call, handle)?;
                    call.items.insert(handle, item);
                }
            }
            Statement::Block(ref block) => self.block(call, block, is_last)?,
            Statement::If {
                condition,
                ref accept,
                ref reject,
            } => self.branch(call, condition, accept, reject, is_last)?,
            Statement::Switch {
                selector,
                ref cases,
            } => self.switch(call, selector, cases)?,
            Statement::Loop {
                ref body,
                ref continuing,
                break_if,
            } => self.repeat(call, body, continuing, break_if)?,
            Statement::Break => call
                .breaks
                .last()
                .into_iter()
                .for_each(|&label| self.b.exit(label)),
            Statement::Continue => call
                .continues
                .last()
                .into_iter()
                .for_each(|&label| self.b.exit(label)),
            Statement::Kill => self.b.exit(self.invocation),
            Statement::Return { value } => {
                if let Some(result) = call.result.clone() {
                    let numbers = self.numbers(call, [value])?;
                    self.store(&Item::Local(result), &numbers)?;
                }
                if !is_last {
                    self.b.exit(call.end);
                }
            }
            Statement::Store { pointer, value } => self.assign(call, [pointer, value])?,
            Statement::Call {
                function,
                ref arguments,
                result,
            } => {
                let function = &self.shader.module.functions[function];
                let arguments = arguments
                    .iter()
                    .map(|&argument| self.item(call, argument))
                    .collect::<Result<_, _>>()?;
                self.calls += 1;
                self.within_limits()?;
                let frame = self.frame(function);
                let value = self.inline(function, arguments, frame)?;
                self.calls -= 1;
                call.items.extend(result.zip(value.map(Item::Value)));
            }
            Statement::ControlBarrier(_) | Statement::MemoryBarrier(_) => {
                self.b.push(Step::Barrier)
            }
            Statement::DebugPrintf { .. } => {}
            _ => self.shared(call, statement)?,
        }
        Ok(())
    }

    fn assign(&mut self, call: &mut Call<'a>, [pointer, value]: Store) -> Result<(), Error> {
        let (place, value) = (self.item(call, pointer)?, self.value(call, value)?);
        self.store(&place, &value.numbers)
    }

    fn branch(
        &mut self,
        call: &mut Call<'a>,
        test: Handle<Expression>,
        accept: &'a Block,
        reject: &'a Block,
        is_last: bool,
    ) -> Result<(), Error> {
        let condition = self.value(call, test)?.numbers[0];
        if let Some(holds) = self.b.value_of(condition) {
            return self.block(call, if holds != 0.0 { accept } else { reject }, is_last);
        }
        let site = self.at(call.frame, call.expressions.get_span(test), "");
        let mut nest = self.b.begin();
        if let Some([[pointer, value], [_, otherwise]]) = short_circuit(call, accept, reject) {
            self.first_of(call, accept, accept.len() - 1, false)?;
            nest = match self.b.end_as_part(nest) {
                Ok(()) => {
                    let [right, otherwise] =
                        self.numbers(call, [Some(value), Some(otherwise)])?[..]
                    else {
                        return Err(self.unmodelled("`&&` or `||` on vectors"));
                    };
                    let is_and = self.b.value_of(otherwise) == Some(0.0);
                    let left = if is_and {
                        condition
                    } else {
                        self.b.like(Code::Not, &[condition])
                    };
                    let both = self
                        .b
                        .like(if is_and { Code::And } else { Code::Or }, &[left, right]);
                    let place = self.item(call, pointer)?;
                    return self.store(&place, &[both]);
                }
                Err(nest) => nest,
            };
            if !self.b.is_unreachable {
                self.assign(call, [pointer, value])?;
            }
        } else {
            self.block(call, accept, is_last)?;
        }
        let (accept, nest) = (self.b.end(nest), self.b.begin());
        self.block(call, reject, is_last)?;
        let reject = self.b.end(nest);
        self.b.branch(condition, site, accept, reject);
        Ok(())
    }

    /// Runs `body` and leaves a scope, if a condition holds.
    fn exit_if(
        &mut self,
        condition: Register,
        site: u32,
        label: Label,
        body: impl FnOnce(&mut Self) -> Result<(), Error>,
    ) -> Result<(), Error> {
        let nest = self.b.begin();
        body(self)?;
        if !self.b.is_unreachable {
            self.b.exit(label);
        }
        let (accept, nest) = (self.b.end(nest), self.b.begin());
        let reject = self.b.end(nest);
        self.b.branch(condition, site, accept, reject);
        Ok(())
    }

    fn switch(
        &mut self,
        call: &mut Call<'a>,
        selector: Handle<Expression>,
        cases: &'a [SwitchCase],
    ) -> Result<(), Error> {
        let site = self.at(call.frame, call.expressions.get_span(selector), "");
        let selector = self.value(call, selector)?.numbers[0];
        let (end, nest) = self.b.begin_scope();
        call.breaks.push(end);
        let mut otherwise = None;
        // In WGSL a case falls through only to share the body of the next.
        for group in cases.split_inclusive(|case| !case.fall_through) {
            let (body, mut tests) = (&group[group.len() - 1].body, Vec::new());
            self.b.site = site;
            for case in group {
                let value = match case.value {
                    SwitchValue::I32(value) => self.b.constant(Kind::I32, value.into()),
                    SwitchValue::U32(value) => self.b.constant(Kind::U32, value.into()),
                    SwitchValue::Default => break,
                };
                tests.push(self.b.op(Code::Equal, Kind::Bool, &[selector, value]));
            }
            if tests.len() < group.len() {
                otherwise = Some(body);
            } else {
                let matches = self.fold(Code::Or, &tests);
                self.exit_if(matches, site, end, |this| this.block(call, body, false))?;
            }
        }
        otherwise.map_or(Ok(()), |body| self.block(call, body, false))?;
        call.breaks.pop();
        self.b.end_scope(nest);
        Ok(())
    }

    fn repeat(
        &mut self,
        call: &mut Call<'a>,
        body: &'a Block,
        continuing: &'a Block,
        break_if: Option<Handle<Expression>>,
    ) -> Result<(), Error> {
        let site = self.b.site;
        let (end, whole) = self.b.begin_scope();
        let rounds = self.b.begin_loop();
        let (next, round) = self.b.begin_scope();
        call.breaks.push(end);
        call.continues.push(next);
        self.block(call, body, false)?;
        call.breaks.pop();
        call.continues.pop();
        self.b.end_scope(round);
        self.block(call, continuing, false)?;
        if let Some(test) = break_if.filter(|_| !self.b.is_unreachable) {
            let site = self.at(call.frame, call.expressions.get_span(test), "");
            let condition = self.value(call, test)?.numbers[0];
            self.exit_if(condition, site, end, |_| Ok(()))?;
        }
        self.b.end_loop(rounds, site);
        self.b.end_scope(whole);
        Ok(())
    }

    /// A statement that involves other invocations. What it hands them is an output, and what it gets is an input.
    fn shared(&mut self, call: &mut Call<'a>, statement: &Statement) -> Result<(), Error> {
        // What chooses where a value goes, which must be defined too.
        let mut keys = Vec::new();
        let (given, result) = match *statement {
            Statement::ImageStore {
                image,
                coordinate,
                array_index,
                value,
            } => {
                let (image, keys) = (
                    self.place(call, image)?,
                    self.numbers(call, [Some(coordinate), array_index])?,
                );
                let (place, numbers) = (
                    self.texel_place(image, keys, "load")?,
                    self.numbers(call, [Some(value)])?,
                );
                return self.store_outside(&place, &numbers);
            }
            Statement::WorkGroupUniformLoad { pointer, result } => {
                self.b.push(Step::Barrier);
                let place = self.item(call, pointer)?;
                let value = self.load(&place)?;
                call.items.insert(result, Item::Value(value));
                return Ok(());
            }
            Statement::Atomic {
                pointer,
                fun,
                value,
                result,
            } => {
                keys = self.place(call, pointer)?.keys;
                if let AtomicFunction::Exchange { compare } = fun {
                    keys.extend(self.numbers(call, [compare])?);
                }
                (Some(value), result)
            }
            Statement::ImageAtomic {
                coordinate,
                array_index,
                value,
                ..
            } => {
                keys = self.numbers(call, [Some(coordinate), array_index])?;
                (Some(value), None)
            }
            Statement::SubgroupBallot { predicate, result } => (predicate, Some(result)),
            Statement::SubgroupGather {
                argument, result, ..
            }
            | Statement::SubgroupCollectiveOperation {
                argument, result, ..
            }
            | Statement::SubgroupBallotFindBit {
                argument, result, ..
            } => (Some(argument), Some(result)),
            Statement::CooperativeStore { .. } => {
                return Err(self.unmodelled("a cooperative matrix"));
            }
            _ => return Err(self.unmodelled("ray tracing")),
        };
        if let Some(given) = given {
            let given = self.value(call, given)?;
            self.store_outside(
                &Outside {
                    keys,
                    ..Outside::new("another invocation", given.ty, Origin::Volatile)
                },
                &given.numbers,
            )?;
        }
        self.b.push(Step::Barrier);
        if let Some(result) = result {
            let ty = match call.expressions[result] {
                Expression::AtomicResult { ty, .. }
                | Expression::SubgroupOperationResult { ty } => self.ty(ty)?,
                _ => Type::Vector(Kind::U32, 4),
            };
            let value = self.unnamed_input(ty, Role::Plain, Origin::Volatile, Vec::new())?;
            call.items.insert(result, Item::Value(value));
        }
        Ok(())
    }
}
