//! Lays expressions out as the statements of a function.

use std::collections::HashMap;
use std::fmt::Write;

use super::expression::{Expression, Precedence, Text, print};
use super::tape::Op;

/// A value used once is written in place, up to this length. Longer ones get a `let`.
const INLINE_LIMIT: usize = 56;
const LINE_LIMIT: usize = 100;
/// A final choice becomes an `if` when one side alone needs this many values, so that a GPU can skip them.
const BRANCH_WORTHY: usize = 12;

/// A parameter, which has no expression, or an intermediate value.
pub(super) struct Binding {
    pub name: String,
    pub expression: Option<Expression>,
}

/// The statements that compute and return `result`, leaving out whatever it does not need.
pub(super) fn write_body(bindings: &[Binding], result: &Expression) -> String {
    let result = match result {
        Expression::Part(whole, part) if part.is_empty() => {
            bindings[*whole].expression.as_ref().unwrap_or(result)
        }
        _ => result,
    };
    let mut body = Body {
        bindings,
        uses: uses_by(bindings, result),
        texts: bindings
            .iter()
            .map(|binding| (binding.name.clone(), Precedence::Atom))
            .collect(),
        counts: HashMap::new(),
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
            let _ = writeln!(
                body.text,
                "    if {} {{",
                print(&operands[0], &body.texts).0
            );
            body.define(2, only_true);
            body.statement(2, "return", &operands[1]);
            body.text += "    }\n";
            body.define(1, only_false);
            body.statement(1, "return", &operands[2]);
            return body.text;
        }
    }
    body.define(1, |_| true);
    body.statement(1, "return", result);
    body.text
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
        Expression::Literal(_) => {}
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
    /// How many `let`s have each name so far.
    counts: HashMap<&'a str, usize>,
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
            if self.uses[index] == 1 && inline.0.len() <= INLINE_LIMIT {
                self.texts[index] = inline;
                continue;
            }
            let count = self.counts.entry(&binding.name).or_insert(0);
            *count += 1;
            let name = format!("{}_{count}", binding.name);
            self.statement(depth, &format!("let {name} ="), expression);
            self.texts[index].0 = name;
        }
    }

    fn statement(&mut self, depth: usize, lead: &str, expression: &Expression) {
        let indent = "    ".repeat(depth);
        let line = format!("{indent}{lead} {};\n", print(expression, &self.texts).0);
        let (name, arguments): (&str, Vec<_>) = match expression {
            Expression::Call(name, arguments) if line.len() > LINE_LIMIT => {
                (name, arguments.iter().collect())
            }
            Expression::Operation(Op::Select, operands) if line.len() > LINE_LIMIT => {
                ("select", operands.iter().rev().collect())
            }
            _ => return self.text += &line,
        };
        let _ = writeln!(self.text, "{indent}{lead} {name}(");
        for argument in arguments {
            let _ = writeln!(self.text, "{indent}    {},", print(argument, &self.texts).0);
        }
        let _ = writeln!(self.text, "{indent});");
    }
}
