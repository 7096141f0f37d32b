//! A program as C, so that a test can send it through an optimising compiler.

use std::fmt::Write;

use super::{Code, Op, Origin, Program, Step};
use crate::rules::Function;
use crate::types::Kind;

/// `$0`, `$1` and `$2` stand for the operands.
fn expression(op: &Op) -> Option<&'static str> {
    Some(match op.code {
        Code::Load | Code::After | Code::Either | Code::Unbounded => "$0",
        Code::Select => "$0 ? $1 : $2",
        Code::Add => "$0 + $1",
        Code::Subtract => "$0 - $1",
        Code::Multiply => "$0 * $1",
        Code::Divide => "$0 / $1",
        Code::Negate => "-$0",
        Code::Abs => "fabsf($0)",
        Code::Min => "fminf($0, $1)",
        Code::Max => "fmaxf($0, $1)",
        Code::Clamp => "fminf(fmaxf($0, $1), $2)",
        Code::Floor => "floorf($0)",
        Code::Round => "rintf($0)",
        Code::Call(Function::Sqrt) => "sqrtf($0)",
        Code::Call(Function::Exp2) => "exp2f($0)",
        Code::Call(Function::Log2) => "log2f($0)",
        Code::Less => "$0 < $1",
        Code::LessEqual => "$0 <= $1",
        Code::Equal => "$0 == $1",
        Code::And => "$0 & $1",
        Code::Or => "$0 | $1",
        Code::Not => "!$0",
        _ => return None,
    })
}

impl Program {
    /// `void NAME(const float *in, float *out)`, if it has only what a recorded formula can have. This is not an API.
    #[doc(hidden)]
    pub fn to_c(&self) -> Option<String> {
        let mut text = format!("void {}(const float *in, float *out) {{\n", self.name());
        for op in &self.ops {
            writeln!(
                text,
                "{} r{};",
                if op.kind == Kind::F32 { "float" } else { "int" },
                op.out
            )
            .ok()?;
        }
        for (register, value) in &self.constants {
            writeln!(text, "r{register} = {value:e};").ok()?;
        }
        self.write_c(&self.body, &mut text)?;
        Some(text + "}\n")
    }

    fn write_c(&self, steps: &[Step], text: &mut String) -> Option<()> {
        for step in steps {
            match step {
                Step::Compute(ops) => {
                    for op in ops {
                        let fill = |filled: String, (index, operand)| {
                            filled.replace(&format!("${index}"), &format!("r{operand}"))
                        };
                        writeln!(
                            text,
                            "r{} = {};",
                            op.out,
                            op.used()
                                .iter()
                                .enumerate()
                                .fold(expression(op)?.into(), fill)
                        )
                        .ok()?;
                    }
                }
                Step::Assign { slot, value } => writeln!(text, "r{slot} = r{value};").ok()?,
                Step::Fetch { field, out, .. } => {
                    let field = &self.fields[*field as usize];
                    let Origin::Argument(offset) = field.origin else {
                        return None;
                    };
                    for (register, index) in (*out..).zip(offset..offset + field.domains.len()) {
                        writeln!(text, "r{register} = in[{index}];").ok()?;
                    }
                }
                Step::Output { values, .. } => values
                    .iter()
                    .try_for_each(|value| writeln!(text, "*out++ = r{value};"))
                    .ok()?,
                Step::If {
                    condition,
                    accept,
                    reject,
                    ..
                } => {
                    writeln!(text, "if (r{condition}) {{").ok()?;
                    self.write_c(accept, text)?;
                    text.push_str("} else {\n");
                    self.write_c(reject, text)?;
                    text.push_str("}\n");
                }
                Step::Scope(label, body) => {
                    self.write_c(body, text)?;
                    writeln!(text, "end{label}:;").ok()?;
                }
                Step::Exit(label) => writeln!(text, "goto end{label};").ok()?,
                _ => return None,
            }
        }
        Some(())
    }
}
