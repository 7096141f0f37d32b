//! Lays expressions out as the statements of a function.

use super::expression::{Expression, Text, print, word};
use super::layout::Layout;
use super::names::Names;
use super::scope::Binding;
use super::tape::Op;

/// A value that has no name in Rust and is used once is written in place, up to this length.
const INLINE_LIMIT: usize = 120;
/// A final choice becomes an `if` when one side alone needs this many values, so that a GPU can skip them.
const BRANCH_WORTHY: usize = 12;

/// The statements that compute and return `result`, leaving out whatever it does not need.
pub(super) fn write_body(bindings: &[Binding], result: &Expression, names: Names) -> String {
    let result = unwrapped(bindings, result);
    let mut body = Body {
        bindings,
        uses: uses_by(bindings, result),
        texts: bindings.iter().map(|binding| word(&binding.role)).collect(),
        names,
        text: String::new(),
    };
    if let Expression::Operation(Op::Select, operands) = result {
        let [condition, if_true, if_false] = [0, 1, 2].map(|at| uses_by(bindings, &operands[at]));
        let only_true = |at: usize| if_true[at] > 0 && condition[at] + if_false[at] == 0;
        let only_false = |at: usize| if_false[at] > 0 && condition[at] + if_true[at] == 0;
        let count =
            |side: &dyn Fn(usize) -> bool| (0..bindings.len()).filter(|&at| side(at)).count();
        if count(&only_true).max(count(&only_false)) >= BRANCH_WORTHY {
            body.define(1, |at| !only_true(at) && !only_false(at));
            body.text += &print(&operands[0], &body.texts).0.lines(1, "if ", " {");
            body.finish(2, &operands[1], only_true);
            body.text += "    }\n";
            body.finish(1, &operands[2], only_false);
            return body.text;
        }
    }
    body.finish(1, result, |_| true);
    body.text
}

/// What `expression` is computed from, if it is just a binding.
fn unwrapped<'a>(bindings: &'a [Binding], expression: &'a Expression) -> &'a Expression {
    match expression {
        Expression::Part(whole, part) if part.is_empty() => {
            bindings[*whole].expression.as_ref().unwrap_or(expression)
        }
        _ => expression,
    }
}

/// How often each binding is read in computing `expression`.
fn uses_by(bindings: &[Binding], expression: &Expression) -> Vec<usize> {
    let mut uses = vec![0; bindings.len()];
    count_uses(expression, &mut uses);
    for (index, binding) in bindings.iter().enumerate().rev() {
        if let Some(expression) = binding.expression.as_ref().filter(|_| uses[index] > 0) {
            count_uses(expression, &mut uses);
        }
    }
    uses
}

fn count_uses(expression: &Expression, uses: &mut [usize]) {
    match expression {
        Expression::Literal(_) | Expression::Truth(_) => {}
        Expression::Part(binding, _) => uses[*binding] += 1,
        Expression::Call(_, operands) | Expression::Operation(_, operands) => {
            operands
                .iter()
                .for_each(|operand| count_uses(operand, uses));
        }
    }
}

struct Body<'a> {
    bindings: &'a [Binding],
    uses: Vec<usize>,
    texts: Vec<Text>,
    names: Names,
    text: String,
}

impl Body<'_> {
    /// Gives each needed binding that is `wanted` a `let`, or the text to write in its place.
    fn define(&mut self, depth: usize, wanted: impl Fn(usize) -> bool) {
        for (index, binding) in self.bindings.iter().enumerate() {
            let Some(expression) = binding
                .expression
                .as_ref()
                .filter(|_| self.uses[index] > 0 && wanted(index))
            else {
                continue;
            };
            let inline = print(expression, &self.texts);
            if self.uses[index] == 1
                && binding.name.is_none()
                && inline.0.flat().len() <= INLINE_LIMIT
            {
                self.texts[index] = inline;
                continue;
            }
            let name = self.names.claim(&self.name_for(binding));
            self.statement(depth, &format!("let {name} = "), expression);
            self.texts[index] = word(&name);
        }
    }

    /// Defines what is `wanted`, and returns `result`. That needs no name if nothing else uses it.
    fn finish(&mut self, depth: usize, result: &Expression, wanted: impl Fn(usize) -> bool) {
        let own = match result {
            Expression::Part(at, part) if part.is_empty() && wanted(*at) && self.uses[*at] == 1 => {
                Some(*at)
            }
            _ => None,
        };
        self.define(depth, |at| wanted(at) && own != Some(at));
        let result = own.map_or(result, |_| unwrapped(self.bindings, result));
        self.statement(depth, "return ", result);
    }

    /// `abs_x` says more than `magnitude`.
    fn name_for(&self, binding: &Binding) -> String {
        let derived = match &binding.expression {
            Some(Expression::Operation(op @ (Op::Abs | Op::Neg), operands)) => {
                match print(&operands[0], &self.texts).0 {
                    Layout::Word(operand) => {
                        let operand = operand.replace(['[', ']', '-'], "").replace('.', "_");
                        Some(format!(
                            "{}_{operand}",
                            if *op == Op::Abs { "abs" } else { "minus" }
                        ))
                    }
                    _ => None,
                }
            }
            _ => None,
        };
        binding
            .name
            .clone()
            .or(derived)
            .unwrap_or_else(|| binding.role.clone())
    }

    fn statement(&mut self, depth: usize, lead: &str, expression: &Expression) {
        self.text += &print(expression, &self.texts).0.lines(depth, lead, ";");
    }
}
